"""XRechnung's national rules, on the invoice view, so that an export can ask them too."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal

from viewer.checks import releases
from viewer.checks.check_digits import has_iban_digits
from viewer.checks.peppol_core import broken, broken_at, peppol_findings
from viewer.checks.places import is_within
from viewer.checks.rule_findings import as_newer_rule
from viewer.formats import naming
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.paths import Element
from viewer.invoice.terms import SECTIONS, TERMS, Kind
from viewer.invoice.values import parse_number
from viewer.invoice.view import Field, Invoice, Scope

VERSION = "3.0.2"
SPECIFICATION = "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0"
_SPECIFICATIONS = (
    SPECIFICATION,
    f"{SPECIFICATION}#conformant#urn:xeinkauf.de:kosit:extension:xrechnung_3.0",
    f"{SPECIFICATION}#compliant#urn:xeinkauf.de:kosit:xrechnung:cvd_0.9",
)
# The version that brought each of the later rules.
_SINCE = {
    r"BR-DE-22": (2, 0),
    r"BR-DE-2[345]-[ab]": (2, 1),
    r"BR-DE-3[01]|BR-DEX-(09|1[0-4])": (2, 3),
    r"PEPPOL-.*|BR-TMP-.*": (3, 0),
}
DOCUMENT_TYPES = ("326", "380", "381", "384", "389", "875", "876", "877")
_TAXED = ("S", "Z", "E", "AE", "K", "G", "L", "M")
_REQUIRED_IN = {
    "BG-5": {"BT-37": "BR-DE-3", "BT-38": "BR-DE-4"},
    "BG-6": {"BT-41": "BR-DE-5", "BT-42": "BR-DE-6", "BT-43": "BR-DE-7"},
    "BG-8": {"BT-52": "BR-DE-8", "BT-53": "BR-DE-9"},
    "BG-15": {"BT-77": "BR-DE-10", "BT-78": "BR-DE-11"},
}
CASH_DISCOUNT = re.compile(r"#SKONTO#TAGE=[0-9]+#PROZENT=[0-9]+\.[0-9]{2}(#BASISBETRAG=-?[0-9]+\.[0-9]{2})?#")
_EMAIL = re.compile(r"[^@\s]+@([^@.\s]+\.)+[^@.\s]+")
_WARNING = Severity.WARNING


def xrechnung_findings(invoice: Invoice) -> Iterator[Finding]:
    """By the version in force, whichever the invoice claims."""
    yield from _head(invoice)
    yield from _parties(invoice)
    yield from _payment(invoice)
    yield from _documents(invoice)
    yield from _dates(invoice)
    yield from peppol_findings(invoice)
    if invoice.syntax == "cii":
        yield from _price_quantities(invoice)
    if releases.is_xrechnung_extension(invoice):
        yield from _extension(invoice)
    if releases.is_for_clean_vehicles(invoice):
        yield from _clean_vehicles(invoice)


def as_claimed(findings: Iterable[Finding], invoice: Invoice) -> Iterator[Finding]:
    """A rule that is newer than the version that the invoice claims only warns."""
    claimed = releases.xrechnung_version(invoice)
    for finding in findings:
        since = next((version for rules, version in _SINCE.items() if re.fullmatch(rules, finding.code)), (0, 0))
        yield as_newer_rule(finding) if claimed and claimed < since else finding


def _has(invoice: Invoice, group: str) -> bool:
    stated = any(invoice[term.id].present for term in SECTIONS[group].terms)
    return stated or any(field.section == group for field in invoice.extras)


def _head(invoice: Invoice) -> Iterator[Finding]:
    if not invoice.buyer_reference:
        yield broken("BR-DE-15", invoice.buyer_reference)
    if invoice.type_code.text not in DOCUMENT_TYPES:
        yield broken("BR-DE-17", invoice.type_code, _WARNING)
    if invoice.specification.text not in _SPECIFICATIONS:
        yield broken("BR-DE-21", invoice.specification, _WARNING)
    if invoice.type_code.text == "384" and not invoice.preceding_invoices:
        yield broken("BR-DE-26", _in_new_group(invoice, "BG-3", "BT-25"), _WARNING)
    for row in invoice.vat_breakdown:
        if not row.rate:
            yield broken("BR-DE-14", row.rate)


def _in_new_group(invoice: Invoice, group: str, term: str) -> Field:
    return Field(TERMS[term], Scope(group, invoice.node, invoice, invoice, (len(invoice.scopes(group)) + 1,)))


def _parties(invoice: Invoice) -> Iterator[Finding]:
    if not _has(invoice, "BG-6"):
        yield broken("BR-DE-2", invoice.seller_contact)
    for group, rules in _REQUIRED_IN.items():
        if _has(invoice, group):
            yield from (broken(rule, invoice[term]) for term, rule in rules.items() if not any(invoice.every(term)))
    if invoice.seller_phone and len(re.findall("[0-9]", invoice.seller_phone.text)) < 3:
        yield broken("BR-DE-27", invoice.seller_phone, _WARNING)
    if invoice.seller_email and not _EMAIL.fullmatch(invoice.seller_email.text):
        yield broken("BR-DE-28", invoice.seller_email, _WARNING)
    taxed = any(scope.category.text in _TAXED for scope in invoice.lines + invoice.allowances + invoice.charges)
    if taxed and not (invoice.seller_vat_id or invoice.seller_tax_number or _has(invoice, "BG-11")):
        yield broken("BR-DE-16", invoice.seller_vat_id)


def _payment(invoice: Invoice) -> Iterator[Finding]:
    if not (invoice.payment_means.present or invoice.accounts):
        yield broken("BR-DE-1", invoice.payment_means)
    for means in invoice.every("BT-81"):
        yield from _payment_means(means, invoice)
    # UBL keeps the creditor identifier with the seller, where it says nothing of a direct debit.
    debit = [invoice.mandate, invoice.debited_account, *([invoice.creditor_id] if invoice.syntax != "ubl" else [])]
    if any(field.present for field in debit):
        if not invoice.creditor_id.present:
            yield broken("BR-DE-30", invoice.creditor_id)
        if not invoice.debited_account.present:
            yield broken("BR-DE-31", invoice.debited_account)
    for terms in invoice.every("BT-20"):
        yield from _cash_discounts(terms)


def _payment_means(means: Field, invoice: Invoice) -> Iterator[Finding]:
    """Each payment method is held to the details in its own element."""
    element = means.node.getparent() if means.node is not None and invoice.syntax in ("cii", "ubl") else None

    def own(fields: Iterable[Field]) -> list[Field]:
        return [field for field in fields if element is None or is_within(field.node, element)]

    accounts = [scope.account for scope in invoice.accounts if element is None or is_within(scope.node, element)]
    card = own(invoice.every("BT-87") + invoice.every("BT-88"))
    debited = own(invoice.every("BT-91"))
    mandate = invoice.every("BT-89") + invoice.every("BT-90")
    debit = debited + (own(mandate) if invoice.syntax == "ubl" else mandate)
    if means.text in ("30", "58"):
        needed, others, rule = accounts, card + debit, "BR-DE-23"
        lacking = _in_new_group(invoice, "BG-17", "BT-84")
    elif means.text in ("48", "54", "55"):
        needed, others, rule, lacking = card, accounts + debit, "BR-DE-24", invoice.card_number
    elif means.text == "59":
        needed, others, rule, lacking = debit, accounts + card, "BR-DE-25", invoice.mandate
    else:
        return
    if not needed:
        yield broken(f"{rule}-a", lacking)
    if others:
        yield broken(f"{rule}-b", means)
    sepa_rule, numbers = {"58": ("BR-DE-19", accounts), "59": ("BR-DE-20", debited)}.get(means.text, ("", []))
    yield from (broken(sepa_rule, number, _WARNING) for number in numbers if not has_iban_digits(number.text))


def _cash_discounts(terms: Field) -> Iterator[Finding]:
    written = terms.text + "\n" if terms.node is None or terms.derived else terms.node.text or ""
    discounts = [line.strip() for line in written.split("\n") if line.strip().startswith("#")]
    ends_its_line = re.match(r"\s*\n", re.split(r"#.+#", written)[-1])
    if discounts and not (ends_its_line and all(map(CASH_DISCOUNT.fullmatch, discounts))):
        yield broken("BR-DE-18", terms)


def _documents(invoice: Invoice) -> Iterator[Finding]:
    names = set()
    for document in invoice.documents:
        if document.file_name.present and document.file_name.text in names:
            yield broken("BR-DE-22", document.file_name)
        names.add(document.file_name.text if document.file_name.present else None)
        if document.link.present and not re.match(r"[A-Za-z][A-Za-z0-9+.-]+:", document.link.text):
            yield broken("BR-TMP-2", document.link)


def _dates(invoice: Invoice) -> Iterator[Finding]:
    def has_period(scope: Scope) -> bool:
        return scope.period_start.present or scope.period_end.present

    if not (invoice.delivery_date.present or has_period(invoice) or all(map(has_period, invoice.lines))):
        yield broken("BR-DE-TMP-32", invoice.delivery_date, Severity.NOTE)
    if invoice.syntax not in ("cii", "ubl"):
        return
    rule, plain = ("BR-TMP-7", r"[0-9]{8}") if invoice.syntax == "cii" else ("BR-TMP-6", r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
    for field in (field for scope in invoice.all_scopes() for same in scope.terms.values() for field in same):
        written = field.node.text if field.kind is Kind.DATE and field.node is not None else None
        if written and not re.fullmatch(plain, written.strip()):
            yield broken(rule, field, _WARNING)


def _price_quantities(invoice: Invoice) -> Iterator[Finding]:
    for line in invoice.lines:
        gross = line.node.find("*/{*}GrossPriceProductTradePrice/{*}BasisQuantity")
        if gross is not None and line.base_quantity.present:
            units = {gross.get("unitCode"), line.base_unit.text or None} - {None}
            if (gross.text or "").strip() != line.base_quantity.text or len(units) > 1:
                yield broken("BR-TMP-3", line.base_quantity)


def _extension(invoice: Invoice) -> Iterator[Finding]:
    """Sub-lines and third parties' amounts have no terms. The extension's wider code lists are in `rule_findings`."""
    root = invoice.node
    if (parent := root.find(".//{*}ParentLineID")) is not None:
        yield broken_at("BR-DEX-15", invoice, parent, _WARNING)
    for line in root.iter("{*}InvoiceLine", "{*}SubInvoiceLine"):
        parts, amount = line.findall("{*}SubInvoiceLine"), line.find("{*}LineExtensionAmount")
        total = sum(_number(part, "LineExtensionAmount") for part in parts)
        if parts and amount is not None and _number(line, "LineExtensionAmount") != total:
            yield broken_at("BR-DEX-02", invoice, amount, _WARNING)
    for item in root.iterfind(".//{*}SubInvoiceLine/{*}Item"):
        if len(item.findall("{*}ClassifiedTaxCategory")) != 1:
            yield broken_at("BR-DEX-03", invoice, item)
    payments = root.findall("{*}PrepaidPayment")
    for payment in payments:
        yield from _third_party_payment(payment, invoice)
    gross, due = invoice.gross_total.number, invoice.amount_due.number
    if invoice.syntax == "ubl" and gross is not None and due is not None:
        others = sum(_number(payment, "PaidAmount") for payment in payments)
        if due != gross - (invoice.prepaid.number or 0) + (invoice.rounding.number or 0) + others:
            yield broken("BR-DEX-09", invoice.amount_due)


def _third_party_payment(payment: Element, invoice: Invoice) -> Iterator[Finding]:
    for rule, name in (("BR-DEX-10", "ID"), ("BR-DEX-11", "PaidAmount"), ("BR-DEX-12", "InstructionID")):
        if not payment.findtext("{*}" + name, "").strip():
            yield broken_at(
                rule, invoice, payment, label=f"{naming.translated('PrepaidPayment')} › {naming.translated(name)}"
            )
    if (amount := payment.find("{*}PaidAmount")) is not None:
        if len((amount.text or "").strip().partition(".")[2]) > 2:
            yield broken_at("BR-DEX-13", invoice, amount)
        if amount.get("currencyID") != invoice.currency.text:
            yield broken_at("BR-DEX-14", invoice, amount)


def _number(parent: Element, name: str) -> Decimal:
    return parse_number(parent.findtext("{*}" + name, "").strip()) or Decimal(0)


def _clean_vehicles(invoice: Invoice) -> Iterator[Finding]:
    for rule, field in (("BR-DE-CVD-01", invoice.contract_reference), ("BR-DE-CVD-02", invoice.tender_reference)):
        if not field:
            yield broken(rule, field)
    has_vehicle = False
    for line in invoice.lines:
        classes = [field for field in line.every("BT-158") if line.nth("BT-158-1", field.occurrence).text == "CVD"]
        kinds = [attribute.value for attribute in line.attributes if attribute.name.text == "cva"]
        has_vehicle |= bool(classes and kinds)
        yield from (broken("BR-DE-CVD-04", field) for field in classes if not re.fullmatch("[MN][123]", field.text))
        yield from (
            broken("BR-DE-CVD-05", kind) for kind in kinds if kind.text not in ("clean", "zero-emission", "other")
        )
        if classes and len(kinds) != 1:
            yield broken("BR-DE-CVD-06-a", classes[0])
        if kinds and len(classes) != 1:
            yield broken("BR-DE-CVD-06-b", kinds[0])
    if not has_vehicle:
        yield broken_at("BR-DE-CVD-03", invoice, invoice.node)
