import pytest

from tests.editing.support import problems, texts
from tests.samples import fixture, opened
from viewer.editing.adding import add, additions
from viewer.editing.changes import list_changes
from viewer.editing.errors import EditError
from viewer.editing.lines import duplicate_lines, move_lines
from viewer.editing.recalculation import recalculate
from viewer.editing.removing import remove
from viewer.editing.retyping import merged
from viewer.editing.values import set_values
from viewer.formats.opening import open_bytes


def edited(name, values):
    return set_values(opened(name), values).invoices[0]


def test_a_star_means_every_position_and_absent_fields_are_added():
    invoice = edited("cii.xml", {"BT-127@*": "Fragile", "BT-25": "R-1", "BT-26@1": "31.1.2026"})
    assert texts(invoice, "BT-127@1", "BT-127@3", "BT-25@1", "BT-26@1") == ["Fragile", "Fragile", "R-1", "2026-01-31"]


def test_a_path_is_a_key():
    path = opened("ubl.xml").invoices[0].buyer_name.path
    assert edited("ubl.xml", {path: "By path"}).buyer_name.text == "By path"


def test_the_same_value_is_no_edit():
    file = opened("cii.xml")
    assert set_values(file, {"BT-2": file.invoices[0].issue_date.text}) is file


def test_amounts_follow_their_currency():
    assert b'"EUR"' not in set_values(opened("ubl.xml"), {"BT-5": "Swiss Franc"}).document.xml


def test_a_character_that_the_encoding_lacks_becomes_a_reference():
    text = fixture("ubl.xml").decode().replace("UTF-8", "ISO-8859-1", 1)
    file = open_bytes(text.encode("latin-1", "xmlcharrefreplace"))
    assert b">\xe9&#337;<" in set_values(file, {"BT-44": "éő"}).document.xml


@pytest.mark.parametrize(
    ("name", "key", "text", "reason"),
    [
        ("cii.xml", "BT-115", "1.005", "two decimals"),
        ("cii.xml", "BT-129@1", "1,005", "can mean"),
        ("cii.xml", "BT-2", "2026-02-30", "no day"),
        ("cii.xml", "BT-40", "Germny", "not in the list"),
        ("cii.xml", "BT-44", "a\x07b", "U\\+0007"),
        ("cii.xml", "BT-1", "", "required"),
        ("cii.xml", "BT-999", "1", "no key"),
        ("cii.xml", "BT-131@9", "1", "no place"),
        ("cii.xml", "/Nothing", "1", "no value at"),
        ("xbd.xml", "BT-44", "x" * 31, "at most 30"),
        ("xbd.xml", "BT-62", "Agent", "no place"),
        ("ebinterface.xml", "BT-1", "", "required"),
        ("ebinterface.xml", "BT-129@1", "", "required"),
        ("ebinterface-4.0.xml", "BT-112", "", "required"),
    ],
)
def test_what_does_not_fit_is_refused_with_the_reason(name, key, text, reason):
    with pytest.raises(EditError, match=reason):
        edited(name, {key: text})


def test_a_section_goes_as_a_whole_and_the_last_line_stays():
    file = opened("cii.xml")
    with_payee = set_values(file, {"BT-59": "Factor", "BT-60": "17"})
    assert remove(with_payee, ["BG-10"]).document.xml == fixture("cii.xml")
    with pytest.raises(EditError, match="at least one line"):
        remove(file, [line.key for line in file.invoices[0].lines])


def test_removing_or_moving_a_line_changes_no_other_line():
    file = opened("cii.xml")
    changes = list_changes(file, remove(file, ["BG-25@1"]))
    assert changes and all(change.label.startswith("Line 1 ›") and not change.new for change in changes)
    assert [(change.old, change.new) for change in list_changes(file, move_lines(file, [1], 1))] == [
        ("1, 2, 3", "2, 1, 3")
    ]


def test_recalculation_leaves_a_wrong_line_that_was_not_edited_and_an_amount_that_was_typed():
    file = open_bytes(set_values(opened("cii.xml"), {"BT-131@3": "1.00"}).document.xml)
    result = recalculate(set_values(file, {"BT-129@1": "2", "BT-131@1": "5.00"}), file).invoices[0]
    assert texts(result, "BT-131@1", "BT-131@3") == ["5.00", "1.00"]
    assert result.line_total.number == sum(line.net_amount.number for line in result.lines)
    assert recalculate(file, mend="BT-131@3").document.xml == fixture("cii.xml")


def test_a_discount_given_by_its_rate_follows_the_quantity_and_the_gross_price_follows_the_net_price():
    file = opened("ubl.xml")
    file = set_values(file, {"BT-129@3": "10", "BT-146@3": "3.00", "BT-148@3": "4.00", "BT-147@3": "1.00"})
    line = file.invoices[0].lines[2]
    discount = next(each for each in additions(file, line) if each.group == "BG-27")
    values = {"BT-138": "10", "BT-139": "Loyalty"}
    file = add(file, line, discount, {term: values.get(term.id, "") for term in discount.terms})
    assert texts(file.invoices[0], "BT-137@3.1", "BT-136@3.1") == ["30.00", "3.00"]

    result = recalculate(set_values(file, {"BT-129@3": "20", "BT-146@3": "5.00"}), file)
    keys = ("BT-146@3", "BT-148@3", "BT-137@3.1", "BT-136@3.1", "BT-131@3")
    assert texts(result.invoices[0], *keys) == ["5.00", "6.00", "100.00", "10.00", "90.00"]
    assert problems(result) == []


def test_the_footer_of_an_estonian_file_follows_any_of_its_invoices():
    file = opened("estonian-batch.xml")
    price = file.invoices[0].lines[0].price.number
    result = recalculate(set_values(file, {"BT-146@1": str(price + 1)}), file)
    assert [field.text for field in result.fields] != [field.text for field in file.fields]
    assert problems(result) == []


def test_a_list_of_lines_goes_with_its_last_line():
    result = remove(opened("ebinterface.xml"), ["BG-25@1"])
    assert len(result.root.findall("*/{*}ItemList")) == 1 and problems(result, ["schema"]) == []


@pytest.mark.parametrize(("doubled", "position", "step"), [([], 1, 1), ([], 2, -1), ([2], 1, 1), ([1], 3, -1)])
def test_moving_the_only_line_of_a_list_keeps_its_heading(doubled, position, step):
    file = duplicate_lines(opened("ebinterface.xml"), doubled)
    moved = move_lines(file, [position], step)
    wanted = [line.id.text for line in file.invoices[0].lines]
    wanted.insert(position - 1 + step, wanted.pop(position - 1))
    assert [line.id.text for line in moved.invoices[0].lines] == wanted
    assert sorted("".join(moved.root.itertext()).split()) == sorted("".join(file.root.itertext()).split())
    assert problems(moved, ["schema"]) == []


def test_typed_xml_keeps_line_ends_and_what_the_editor_did_not_show():
    text = "<a>\r\n<b>QUJDREVG</b><c>1…</c>\r\n<d/></a>"
    shown = "<a>\n<b>QUJD…</b>\n<c>1…</c>\n<d/></a>"
    assert merged(text, shown, shown) == text
    assert merged(text, shown, shown.replace("1", "2")) == text.replace("1", "2")
    assert merged(text, shown, shown.replace("</b>", "</b><e/>")) == text.replace("</b>", "</b><e/>")


FILES = '<a>\n<b n="1">{same}ONE</b>\n<b n="2">{same}TWO</b>\n</a>'.format(same="Q" * 200)
FILES_SHOWN = FILES.replace("ONE", "…").replace("TWO", "…")


@pytest.mark.parametrize("number", ["1", "2"])
def test_attached_files_that_begin_alike_are_not_mixed_up(number):
    assert merged(FILES, FILES_SHOWN, FILES_SHOWN.replace(number, "9")) == FILES.replace(number, "9")


def test_a_shortened_value_moves_with_its_line():
    def swapped(text):
        first, one, two, last = text.split("\n")
        return "\n".join((first, two, one, last))

    assert merged(FILES, FILES_SHOWN, swapped(FILES_SHOWN)) == swapped(FILES)


@pytest.mark.parametrize("typed", [FILES_SHOWN.replace("Q…", "R…", 1), FILES_SHOWN.replace("n=", "m=")])
def test_what_an_ellipsis_hides_is_never_dropped_or_guessed(typed):
    with pytest.raises(EditError, match="shortened"):
        merged(FILES, FILES_SHOWN, typed)


def test_the_fields_of_a_rival_payment_method_are_not_offered():
    file = opened("ebinterface.xml")
    offered = {name for each in additions(file, file.invoices[0]) for name in each.names}
    assert offered and not offered & {"SEPADirectDebit", "NoPayment", "OtherPayment"}
