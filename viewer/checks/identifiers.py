"""Check digits of accounts, VAT ids and references, and dates that cannot be right. All are warnings."""

import re
from collections.abc import Callable, Iterator

from viewer.checks import check_digits
from viewer.formats.profiles import XRECHNUNG
from viewer.invoice.display import display
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.paths import local_name
from viewer.invoice.view import Field, Invoice
from viewer.language import _

# Identifiers whose scheme (ISO 6523, or Peppol's list of electronic addresses) says what they are.
WITH_SCHEME = ("BT-29", "BT-30", "BT-34", "BT-46", "BT-47", "BT-49", "BT-60", "BT-61", "BT-71")
SCHEMES: dict[str, tuple[str, str, Callable[[str], bool]]] = {
    "0002": ("siren-invalid", "SIREN", check_digits.is_french_register_number),
    "0009": ("siret-invalid", "SIRET", check_digits.is_siret),
    "0088": ("gln-invalid", "GLN", check_digits.is_gln),
    "0204": ("leitweg-id-invalid", "Leitweg-ID", check_digits.is_leitweg_id),
}
SEPA_PAYMENTS = ("58", "59")
_IBAN_START = re.compile(r"[A-Z]{2}[0-9]{2}[A-Z0-9]{8,}")
# With a state's number and both hyphens. Plain order references and dates must not be taken for one.
_LEITWEG_ID = re.compile(r"(?=.{10})(?:0[1-9]|1[0-6]|99)[0-9]{0,10}-[0-9A-Za-z]{1,30}-[0-9]{2}")


def identifier_findings(invoice: Invoice) -> Iterator[Finding]:
    yield from _accounts(invoice)
    yield from _vat_ids(invoice)
    yield from _with_scheme(invoice)
    for reference in filter(None, invoice.every("BT-83")):
        yield from _payment_reference(reference, invoice)
    yield from _by_element_name(invoice)
    yield from _dates(invoice)


def _wrong(code: str, field: Field, kind: str) -> Finding:
    message = _("{label}: “{value}” is not a valid {kind}. Look for a slip, and ask the sender if in doubt.")
    text = message.format(label=field.label, value=field.text, kind=kind)
    return Finding("identifiers", code, Severity.WARNING, text, field.location)


def _compact(field: Field) -> str:
    return re.sub(r"[\s.-]", "", field.text).upper()


def _accounts(invoice: Invoice) -> Iterator[Finding]:
    for account in filter(None, [*(scope.account for scope in invoice.accounts), *invoice.every("BT-91")]):
        number = _compact(account)
        if _IBAN_START.fullmatch(number) or _is_called_iban(account, invoice):
            if not check_digits.is_iban(number):
                message = _("“{value}” is not a valid IBAN. Do not pay to it before the sender has confirmed it.")
                if account.term.id == "BT-91":
                    yield _wrong("iban-invalid", account, "IBAN")
                else:
                    text = message.format(value=account.text)
                    yield Finding("identifiers", "iban-invalid", Severity.WARNING, text, account.location)
        elif _is_norwegian(invoice) and number.isdecimal() and not check_digits.is_norwegian_account(number):
            yield _wrong("account-invalid", account, _("Norwegian account number"))


def _is_called_iban(account: Field, invoice: Invoice) -> bool:
    in_iban_element = account.node is not None and "IBAN" in local_name(account.node.tag).upper()
    return in_iban_element or invoice.payment_means.text in SEPA_PAYMENTS


def _is_norwegian(invoice: Invoice) -> bool:
    return invoice.seller_country.text == "NO" or (invoice.syntax == "xbd" and not invoice.seller_country)


def _vat_ids(invoice: Invoice) -> Iterator[Finding]:
    for field in (invoice.seller_vat_id, invoice.buyer_vat_id, invoice.representative_vat_id):
        if field and not field.derived and not check_digits.may_be_vat_id(_compact(field)):
            yield _wrong("vat-id-invalid", field, _("VAT ID"))


def _with_scheme(invoice: Invoice) -> Iterator[Finding]:
    for term in WITH_SCHEME:
        for field in filter(None, invoice.every(term)):
            if scheme := SCHEMES.get(invoice.nth(f"{term}-1", field.occurrence).text):
                code, kind, is_valid = scheme
                if not is_valid("".join(field.text.split())):
                    yield _wrong(code, field, kind)
    reference = invoice.buyer_reference
    for_germany = invoice.profile == XRECHNUNG or invoice.buyer_country.text == "DE"
    if for_germany and _LEITWEG_ID.fullmatch(reference.text) and not check_digits.is_leitweg_id(reference.text):
        yield _wrong("leitweg-id-invalid", reference, "Leitweg-ID")


def _payment_reference(field: Field, invoice: Invoice) -> Iterator[Finding]:
    """Outside the national formats, digits alone are as likely to be an invoice number."""
    reference = "".join(field.text.split()).upper()
    if re.fullmatch(r"RF[0-9]{2}[0-9A-Z]{1,21}", reference):
        if not check_digits.is_creditor_reference(reference):
            yield _wrong("reference-invalid", field, _("RF creditor reference"))
    elif invoice.syntax == "estonian" and _is_reference_element(field):
        if not check_digits.is_estonian_reference(reference):
            yield _wrong("reference-invalid", field, _("Estonian reference number"))
    elif invoice.syntax == "xbd" and not check_digits.is_kid(reference):
        yield _wrong("kid-invalid", field, "KID")


def _is_reference_element(field: Field) -> bool:
    return field.node is not None and "Ref" in local_name(field.node.tag)


def _by_element_name(invoice: Invoice) -> Iterator[Finding]:
    """The national formats have more accounts, parties and references than EN 16931 has terms."""
    for field in filter(None, invoice.extras):
        name = "" if field.node is None or field.attribute else local_name(field.node.tag).upper()
        if name in ("IBAN", "IBANID") and not check_digits.is_iban(_compact(field)):
            yield _wrong("iban-invalid", field, "IBAN")
        elif name == "GLN" and not check_digits.is_gln(field.text):
            yield _wrong("gln-invalid", field, "GLN")
        elif name == "PAYMENTREFERENCENUMBER":
            yield from _payment_reference(field, invoice)


def _dates(invoice: Invoice) -> Iterator[Finding]:
    issued, due = invoice.issue_date, invoice.due_date
    if issued.date and due.date and due.date < issued.date:
        message = _("The due date {due} is before the invoice date {issued}.")
        text = message.format(due=display(due), issued=display(issued))
        yield Finding("identifiers", "due-before-issue", Severity.WARNING, text, due.location)
