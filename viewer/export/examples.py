"""Examples of the values that a user may be asked for. Each passes the checks for its field."""

from datetime import timedelta

from viewer.export.content import Content
from viewer.invoice.terms import BusinessTerm, Kind
from viewer.invoice.values import parse_date
from viewer.language import N_, _

# Of a seller, and of a buyer.
_VAT_IDS = {
    "AT": ("ATU12345675", "ATU87654324"),
    "DE": ("DE123456788", "DE987654328"),
    "EE": ("EE101234568", "EE107654320"),
    "FR": ("FR11123456782", "FR14987654324"),
    "NO": ("NO123456785MVA", "NO987654325MVA"),
}
SELLER_GLN, BUYER_GLN, DELIVERY_GLN = "4012345000009", "4098765000003", "4098765000010"
_BY_TERM = {
    "BT-1": "2026-0417",
    "BT-3": "380",
    "BT-5": "EUR",
    "BT-10": "04011000-12345-03",
    "BT-13": "PO-4711",
    "BT-16": "DN-4711",
    "BT-25": "2026-0312",
    "BT-27": "Example Supplies Ltd",
    "BT-30": "12345678",
    "BT-32": "201/113/40209",
    "BT-34": "invoices@seller.example",
    "BT-41": N_("Accounts department"),
    "BT-42": "+49 30 1234567",
    "BT-43": "accounts@seller.example",
    "BT-44": "Example Customer Ltd",
    "BT-46": "C-1042",
    "BT-47": "17654326",
    "BT-49": "invoices@buyer.example",
    "BT-59": "Example Factoring Ltd",
    "BT-62": "Example Tax Agent Ltd",
    "BT-70": "Example Warehouse",
    "BT-81": "1",
    "BT-84": "DE89370400440532013000",
    "BT-87": "1234",
    "BT-89": "MANDATE-4711",
    "BT-90": "DE98ZZZ09999999999",
    "BT-91": "DE02120300000000202051",
    "BT-120": N_("Exempt under Article 132 of the VAT Directive"),
    "BT-153": N_("Office chair"),
    "BT-155": "ART-100",
}
_BY_ENDING = {"street": N_("Example Street 1"), "postcode": "1010", "city": N_("Exampleton"), "rate": "20"}


def example_for(term: BusinessTerm, content: Content, country: str) -> str:
    ending = term.name.rpartition("_")[2]
    if term.name.endswith("vat_id"):
        return _VAT_IDS.get(country, _VAT_IDS["AT"])[term.name.startswith("buyer")]
    if ending == "country":
        return country
    if term.kind is Kind.DATE:
        issued = parse_date(content.issue_date)
        if issued is None or issued.year > 9000:
            return "2026-01-31"
        return (issued + timedelta(30 if term.name == "due_date" else 0)).isoformat()
    return _(_BY_TERM.get(term.id) or _BY_ENDING.get(ending, "1"))
