"""Pages that say something else than the data."""

import pymupdf
import pytest
import zxingcpp

from tests.compare.cases import IBAN, OTHER_IBAN, PARTS, alarms, check, differences, page
from tests.pages.pdfs import changed, typeset

SWISS_IBAN = "CH9300762011623852957"
PREPAID = PARTS["totals"] + "    Deposit received      425,62 €\n            Amount due            1.000,00 €\n"


def finding(comparison, code):
    (found,) = [finding for finding in comparison.findings if finding.code == code]
    return found


def test_a_difference_names_both_values_its_place_and_its_fix():
    comparison = check(page(), {"BT-115": "1525.62"})
    (found,) = comparison.findings
    assert found.message == "The page asks for 1.425,62 but the data says 1525.62."
    assert (found.severity, found.fix, found.page) == ("error", (("BT-115", "1425.62"),), 1)
    with pymupdf.open(stream=page()) as document:
        assert found.box == pytest.approx(tuple(document[0].search_for("1.425,62")[0]), abs=3)


@pytest.mark.parametrize(
    ("key", "wrong", "printed"),
    [
        ("BT-1", "RE-2026-041", "RE-2026-0417"),
        ("BT-1", "2026-0417", "RE-2026-0417"),
        ("BT-2", "2026-05-03", "2026-03-05"),
        ("BT-9", "2026-03-05", "2026-04-04"),
        ("BT-5", "USD", "EUR"),
        ("BT-3", "381", "380"),
        ("BT-27", "Lindholm Büro AG", "Lindholm Büro GmbH"),
        ("BT-44", "Quarz Handel KG", "Varnke Bau AG"),
        ("BT-50", "Kaistraße 21", "Kaistraße 12"),
        ("BT-53", "20475", "20457"),
        ("BT-31", "DE999999999", "DE811234567"),
        ("BT-84@1", OTHER_IBAN, IBAN),
        ("BT-109", "198.00", "1198.00"),
        ("BT-110", "27.62", "227.62"),
        ("BT-112", "-1425.62", "1425.62"),
        ("BT-115", "227.62", "1425.62"),
        ("BT-115", "0.00", "1425.62"),
        ("BT-153@1", "Consulting", "Desk lamp"),
        ("BT-129@2", "2", "20"),
        ("BT-146@1", "1000.00", "250.00"),
        ("BT-152@1", "7", "19"),
        ("BT-131@1", "250.00", "1000.00"),
        ("BT-131@2", "-198.00", "198.00"),
    ],
)
def test_one_wrong_value_gives_one_difference(key, wrong, printed):
    assert differences(check(page(), {key: wrong})) == {key: printed}


def test_data_that_adds_up_to_other_totals():
    data = {"BT-146@2": "19.90", "BT-131@2": "398.00", "BT-106": "1398.00", "BT-109": "1398.00", "BT-110": "265.62"}
    data |= {"BT-112": "1663.62", "BT-115": "1663.62", "rates": [(19, "1398.00", "265.62")]}
    assert differences(check(page(), data)) == {
        "BT-146@2": "9.90",
        "BT-131@2": "198.00",
        "BT-106": "1198.00",
        "BT-109": "1198.00",
        "BT-110": "227.62",
        "BT-112": "1425.62",
        "BT-115": "1425.62",
        "BT-116@1": "1198.00",
        "BT-117@1": "227.62",
    }


@pytest.mark.parametrize(
    ("key", "value", "line", "printed"),
    [
        ("BT-13", "PO-5512", "Your order: PO-5521", "PO-5521"),
        ("BT-13", "PO-5512", "Order number: 4500881", "4500881"),
        ("BT-83", "1230045", "Payment reference: 9987112", "9987112"),
        ("BT-72", "2026-03-01", "Delivery date: 02.03.2026", "2026-03-02"),
    ],
)
def test_references_and_other_dates_differ_under_their_label(key, value, line, printed):
    assert differences(check(page(ending="\n\n" + line), {key: value})) == {key: printed}


def test_a_page_headed_credit_note_differs_from_an_invoice():
    pdf = changed(page(("Invoice\n", "\n")), lambda sheet: sheet.insert_text((350, 120), "Gutschrift", fontsize=16))
    assert differences(check(pdf)) == {"BT-3": "381"}


def test_a_payment_that_only_the_page_deducts():
    assert differences(check(page(totals=PREPAID))) == {"BT-115": "1000.00"}


def test_a_payment_that_only_the_data_deducts():
    assert differences(check(page(), {"BT-113": "425.62", "BT-115": "1000.00"})) == {"BT-115": "1425.62"}


def test_the_value_printed_in_passing_does_not_make_it_due():
    pdf = page(totals=PREPAID, ending="Your turnover with us: 1.100,00 €")
    assert differences(check(pdf, {"BT-113": "425.62", "BT-115": "1100.00"})) == {"BT-115": "1000.00"}


def test_two_amounts_due_are_a_warning():
    pdf = page(("Total ", "To pay"), ending="Amount due: 1.525,62 €")
    assert finding(check(pdf), "second-amount-due").severity == "warning"


def test_the_amount_due_of_an_enclosed_receipt_is_no_error():
    (found,) = check(page(ending="\f" + "Parking\n" * 12 + "Amount due     12,50 €")).findings
    assert (found.code, found.severity) == ("second-amount-due", "warning")


def test_seller_and_buyer_swapped_with_their_addresses():
    data = {"BT-27": "Varnke Bau AG", "BT-35": "Kaistraße 12", "BT-44": "Lindholm Büro GmbH", "BT-50": "Mühlweg 4"}
    for pdf in (
        page(),
        page(parties="\nSupplier\nLindholm Büro GmbH\nMühlweg 4\n\n\n\nBill to\nVarnke Bau AG\nKaistraße 12\n"),
    ):
        assert (
            differences(check(pdf, data)).items() >= {"BT-27": "Lindholm Büro GmbH", "BT-44": "Varnke Bau AG"}.items()
        )


@pytest.mark.parametrize(("line", "text"), [(1, "Desk lamp"), (2, "Copy paper")])
def test_a_printed_line_that_the_data_lacks(line, text):
    found = finding(check(page(), {f"BT-131@{line}": None}), "line-not-in-data")
    assert found.severity == "error"
    assert text in found.message


def test_a_line_that_the_page_lacks():
    data = {"BT-153@3": "Express fee", "BT-129@3": "1", "BT-146@3": "75.00", "BT-131@3": "75.00"}
    assert alarms(check(page(), data)) == ["BT-146@3", "BT-131@3"]


def test_what_is_not_shown_is_a_warning_only_where_it_decides_a_payment():
    comparison = check(page(foot="\nVAT ID: DE811234567"), {"BT-13": "PO-5512"})
    assert [(found.at.key, found.severity) for found in comparison.findings] == [
        ("BT-84@1", "warning"),
        ("BT-13", "note"),
    ]


def test_pages_of_another_invoice_give_one_finding():
    pdf = typeset("Quarz Handel KG\nInvoice no. 77120 of 01.02.2025\nChair   2   40,00   80,00\nTotal   95,20")
    (found,) = check(pdf).findings
    assert found.code == "another-invoice"
    assert "77120" in found.message


def test_hidden_text_proves_nothing_and_is_reported():
    pdf = changed(page(), lambda sheet: sheet.insert_text((50, 800), f"IBAN: {OTHER_IBAN}", color=(1, 1, 1)))
    comparison = check(pdf, {"BT-84@1": OTHER_IBAN})
    assert differences(comparison) == {"BT-84@1": IBAN}
    assert OTHER_IBAN in finding(comparison, "hidden-text").message


def test_hidden_text_that_is_no_payment_detail_is_ignored():
    pdf = changed(page(), lambda sheet: sheet.insert_text((50, 800), "template 4.20 v2", render_mode=3))
    assert check(pdf).findings == []


def test_a_dragged_box_decides_for_its_value():
    pdf = page(ending="Xyzzy     5521")
    with pymupdf.open(stream=pdf) as document:
        placed = {"BT-13": (1, tuple(document[0].search_for("5521")[0]))}
    assert differences(check(pdf, {"BT-13": "PO-9"}, placed=placed)) == {"BT-13": "5521"}
    assert check(pdf, {"BT-13": "5521"}, placed=placed).matches["BT-13"].status == "agrees"
    assert differences(check(pdf, placed={"BT-115": placed["BT-13"]})) == {"BT-115": "5521"}
    assert differences(check(pdf, placed={"BT-115": (1, (0, 0, 5, 5))})) == {}


def with_code(text, side=80):
    code = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode).to_image(scale=4)
    image = pymupdf.Pixmap(pymupdf.csGRAY, code.shape[1], code.shape[0], bytes(memoryview(code)), False)
    return changed(page(), lambda sheet: sheet.insert_image((300, 550, 300 + side, 550 + side), pixmap=image))


def epc(account=IBAN, amount="1425.62", reference="RF18539007547034"):
    return f"BCD\n002\n1\nSCT\n\nLindholm Büro GmbH\n{account}\nEUR{amount}\n\n{reference}"


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (epc(), {}),
        (epc(amount=""), {}),
        ("https://lindholm.example", {}),
        (epc(account=OTHER_IBAN), {"BT-84@1": OTHER_IBAN}),
        (epc(amount="1525.62"), {"BT-115": "1525.62"}),
        (epc(reference="RF712348231"), {"BT-83": "RF712348231"}),
    ],
)
def test_a_payment_code_is_compared_although_the_text_agrees(code, expected):
    comparison = check(with_code(code), {"BT-83": "RF18 5390 0754 7034"})
    assert differences(comparison) == expected
    assert alarms(comparison) == list(expected)


@pytest.mark.parametrize("side", [50, 110, 160, 240])
def test_a_payment_code_is_found_at_any_size(side):
    assert differences(check(with_code(epc(amount="1525.62"), side))) == {"BT-115": "1525.62"}


def with_swiss_code(account, amount):
    """As on a QR-bill: 46 mm wide, error correction M, and a Swiss cross of 7 mm over its middle."""
    creditor = ["S", "Lindholm Büro GmbH", "Mühlweg", "4", "8001", "Zürich", "CH"]
    lines = ["SPC", "0200", "1", account, *creditor, *[""] * 7, amount, "EUR", *[""] * 7, "SCOR", "RF18539007547034"]
    code = zxingcpp.create_barcode("\r\n".join([*lines, "", "EPD"]), zxingcpp.BarcodeFormat.QRCode, ec_level="M")
    dots = code.to_image(scale=4, add_quiet_zones=False)
    image = pymupdf.Pixmap(pymupdf.csGRAY, dots.shape[1], dots.shape[0], bytes(memoryview(dots)), False)

    def draw(sheet):
        sheet.insert_image((190, 620, 320, 750), pixmap=image)
        for wide, high, grey in ((10, 10, 1), (8.5, 8.5, 0), (5.5, 1.7, 1), (1.7, 5.5, 1)):
            sheet.draw_rect((255 - wide, 685 - high, 255 + wide, 685 + high), color=None, fill=(grey,) * 3)

    return changed(page(("DE02 1203 0000 0000 2020 51", "CH93 0076 2011 6238 5295 7")), draw)


@pytest.mark.parametrize(
    ("account", "amount", "expected"),
    [
        (SWISS_IBAN, "1425.62", {}),
        (SWISS_IBAN, "1525.62", {"BT-115": "1525.62"}),
        ("CH5604835012345678009", "1425.62", {"BT-84@1": "CH5604835012345678009"}),
    ],
)
def test_a_swiss_code_is_read_through_its_cross(account, amount, expected):
    comparison = check(with_swiss_code(account, amount), {"BT-84@1": SWISS_IBAN, "BT-83": "RF18539007547034"})
    assert differences(comparison) == expected
    assert comparison.matches["BT-83"].status == "agrees"
