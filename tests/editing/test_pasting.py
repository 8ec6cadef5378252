import pytest

from viewer.editing.errors import EditError
from viewer.editing.pasting import line_values, read_table


def pasted(text):
    table = read_table(text)
    return line_values(table.rows, table.columns, table.decimal_mark)


def test_headings_name_the_columns_in_any_order():
    text = "Einzelpreis (EUR)\tBezeichnung\tMenge\tMwSt. %\tLager\r\n1.234,50\tPumpe\t1,250\t19\tA3\r\n"
    assert pasted(text) == [{"BT-146": "1234.50", "BT-153": "Pumpe", "BT-129": "1.250", "BT-152": "19"}]


def test_without_headings_the_content_decides():
    assert pasted('1\t"Oak shelf\noiled"\t2\tHUR\t10.50\t7 %\t21.00\n\n') == [
        {
            "BT-153": "Oak shelf\noiled",
            "BT-129": "2",
            "BT-130": "HUR",
            "BT-146": "10.50",
            "BT-152": "7",
            "BT-131": "21.00",
        }
    ]


def test_a_doubtful_or_wrong_number_names_its_row():
    with pytest.raises(EditError, match=r"Row 2: .*can mean"):
        pasted("Nails\t2\t3\nScrews\t1,000\t4")
    with pytest.raises(EditError, match=r"Row 1: .*not a number"):
        pasted("Item\tQuantity\nNails\tmany")


@pytest.mark.parametrize("text", ["", "just a sentence"])
def test_what_is_no_table_is_refused(text):
    with pytest.raises(EditError, match="no rows"):
        read_table(text)


def test_a_quotation_mark_is_text_unless_it_holds_a_cell_together():
    rows = pasted('"Deluxe" chair\t2\t10,00\n"5 inch pipe\t3\t4,00\nNut\t1\t2,00\n')
    assert [row["BT-153"] for row in rows] == ['"Deluxe" chair', '"5 inch pipe', "Nut"]
    assert [row["BT-153"] for row in pasted('"Chair,\n""Deluxe"""\t2\t10,00\n')] == ['Chair,\n"Deluxe"']
