"""What an Estonian invoice only implies, and which of its repeated values takes a term."""

import mimetypes
from decimal import Decimal

from viewer.formats.estonian.additions import settle_invoice, settle_line
from viewer.formats.estonian.labels import SECOND_TOTALS, VOCABULARY
from viewer.formats.estonian.payment_sums import is_payable
from viewer.formats.national.figures import CENT
from viewer.formats.national.nodes import attribute_of, child, children, field_of, text_of, way_to
from viewer.formats.national.terms import imply, imply_gln, imply_scheme, promote, release, release_groups, set_groups
from viewer.formats.national.vat import (
    add_up,
    derive_breakdown,
    derive_totals,
    imply_missing_rates,
    imply_vat,
    in_full,
    net_effect,
    taxed_scopes,
)
from viewer.invoice.paths import Element, local_name
from viewer.invoice.values import rounded
from viewer.invoice.view import Field, Invoice, Scope

_CATEGORIES = {"TAXEX": "E", "NOTTAX": "O"}
_PDF_IN_BASE64 = "JVBERi"
# Much is stated twice. The second takes the term where the first is absent.
_STAND_INS = {
    "BT-5": ("PaymentInfo", "Currency"),
    "BT-9": ("PaymentInfo", "PayDueDate"),
    "BT-115": ("PaymentInfo", "PaymentTotalSum"),
    "BT-83": ("InvoiceInformation", "PaymentReferenceNumber"),
}


def derive(invoice: Invoice) -> None:
    _set_second_totals_aside(invoice)
    imply_gln(invoice, "GLN")
    for line in invoice.lines:
        _line(line)
    settle_invoice(invoice, _vat_total(invoice))
    _vat(invoice)
    _totals(invoice)
    _payment(invoice)
    _accounts(invoice)
    for document in invoice.documents:
        _attachment(document)
    _label_with_context(invoice)


def is_factored(invoice: Invoice) -> bool:
    return attribute_of(invoice.node, "factoring") == "YES" or bool(invoice.payee_name)


def account_numbers(account: Element) -> set[str]:
    return {text_of(account, name).replace(" ", "") for name in ("IBAN", "AccountNumber")} - {""}


def _set_second_totals_aside(invoice: Invoice) -> None:
    """A second block of totals repeats the first in another currency."""
    later = {node for block in list(children(invoice.node, "InvoiceSumGroup"))[1:] for node in block.iter()}
    if not later:
        return
    for field in [field for same in invoice.terms.values() for field in same if field.node in later]:
        release(field)
    for group in ("BG-20", "BG-21", "BG-23"):
        release_groups(invoice, group, lambda scope: scope.node in later, "BG-22")
    for field in invoice.extras:
        if field.node in later:
            field.term, field.section = VOCABULARY.describe((SECOND_TOTALS, *_way(field)[1:])), "BG-22"


def _label_with_context(invoice: Invoice) -> None:
    """What has lost its group needs to say where it stands, and to stand there again."""
    for field in invoice.extras:
        way = _way(field)
        is_second = field.term.label.startswith(VOCABULARY.labels[SECOND_TOTALS])
        if "Addition" in way and not is_second:
            field.term = VOCABULARY.describe(way, field.text)
        elif way[1:3] == ("SellerParty", "AccountInfo"):
            field.term = VOCABULARY.describe(way[2:], field.text)
    places: dict[Element | None, int] = {node: place for place, node in enumerate(invoice.node.iter())}
    invoice.extras.sort(key=lambda field: places[field.node])


def _way(field: Field) -> tuple[str, ...]:
    way = way_to(field.node, field.scope.invoice.node)
    return (*way, f"@{local_name(field.attribute)}") if field.attribute else way


def _line(line: Scope) -> None:
    imply(line, "BT-126", str(line.position[0]))
    if line.standard_item_id.text.isdigit():
        imply_scheme(line.standard_item_id, "0160")
    settle_line(line)
    if len(line.every("BT-129")) > 1:  # such as day and night rates: no one pair is the line's
        for field in [field for term in ("BT-129", "BT-130", "BT-146") for field in line.every(term)]:
            release(field)
    imply_vat(line, category=_CATEGORIES.get(attribute_of(child(line.node, "VAT"), "vatId")))


def _vat_total(invoice: Invoice) -> Decimal:
    taxes = [row.tax_amount for row in invoice.vat_breakdown] or [line.own("vat_amount") for line in invoice.lines]
    return invoice.vat_total.number or add_up(tax.number for tax in taxes)


def _vat(invoice: Invoice) -> None:
    for row in invoice.vat_breakdown:
        category = _CATEGORIES.get(attribute_of(row.node, "vatId"))
        imply_vat(row, "0" if category else _rate_of(row.taxable_amount.number, row.tax_amount.number), category)
        if row.rate.number == 0:
            promote(field_of(invoice, row.node, "Reference", "InformationContent"), row, "BT-120")
    for line in invoice.lines:
        if line.category.text in _CATEGORIES.values():
            imply_vat(line, "0")
    imply_missing_rates(invoice)
    if invoice.vat_breakdown:
        _complete_rows(invoice)
        return
    if not any(line.rate.present for line in invoice.lines):
        scopes = [scope for scope in taxed_scopes(invoice) if net_effect(scope)]
        rate = _rate_of(add_up(map(net_effect, scopes)), invoice.vat_total.number)
        for scope in scopes:
            imply_vat(scope, rate)
    _rate_additions_without_rows(invoice)
    derive_breakdown(invoice)


def _rate_additions_without_rows(invoice: Invoice) -> None:
    """Additions have the lines' only rate, or the one that explains the VAT that the lines leave over."""
    additions = invoice.allowances + invoice.charges
    lines = list({line.rate.number: line for line in invoice.lines if line.net_amount}.values())
    if len(lines) > 1 and (stated := invoice.vat_total.number) is not None:
        left = stated - add_up(line.own("vat_amount").number for line in invoice.lines)
        change = add_up(map(net_effect, additions))
        lines = [line for line in lines if abs(change * (line.rate.number or 0) / 100 - left) <= 2 * CENT]
    for addition in additions if len(lines) == 1 else ():
        imply_vat(addition, lines[0].rate, lines[0].category.text or None)


def _rate_of(base: Decimal | None, tax: Decimal | None) -> str | None:
    """The whole percentage that gives exactly this tax, where the base is large enough to tell."""
    if base is None or tax is None or abs(base) < 2:
        return None
    percent = rounded(100 * tax / base, 0)
    return str(percent) if percent >= 0 and rounded(base * percent / 100) == rounded(tax) else None


def _complete_rows(invoice: Invoice) -> None:
    bases: dict[Decimal | None, Decimal] = {}
    if not all(row.taxable_amount.present for row in invoice.vat_breakdown):
        for scope in taxed_scopes(invoice):
            bases[scope.rate.number] = bases.get(scope.rate.number, Decimal(0)) + (net_effect(scope) or 0)
    for row in invoice.vat_breakdown:
        if (percent := row.rate.number) is not None:
            imply(row, "BT-116", in_full(bases[percent]) if percent in bases else None)
            if (base := row.taxable_amount.number) is not None:
                imply(row, "BT-117", rounded(base * percent / 100))


def _totals(invoice: Invoice) -> None:
    """The sum without VAT may be before or after additions, so it takes a term only where it fits one."""
    stated = field_of(invoice, invoice.node, "InvoiceSumGroup", "InvoiceSum")
    lines = add_up(map(net_effect, invoice.lines))
    changes = add_up(map(net_effect, invoice.allowances + invoice.charges))
    has_additions = any(scope.allowances or scope.charges for scope in (invoice, *invoice.lines))
    if stated and (not has_additions or not lines or stated.number in (lines, rounded(lines))):
        promote(stated, invoice, "BT-106")
    elif stated and stated.number == lines + changes:
        promote(stated, invoice, "BT-109")
    derive_totals(invoice)


def _payment(invoice: Invoice) -> None:
    for term, names in _STAND_INS.items():
        promote(field_of(invoice, invoice.node, *names), invoice, term)
    if is_payable(invoice) and invoice.accounts:
        imply(invoice, "BT-81", "30")
    total = invoice.gross_total
    if (
        not is_payable(invoice)
        and invoice.amount_due.number == 0
        and not invoice.is_credit
        and not invoice.own("balance")
    ):
        imply(invoice, "BT-113", total.text if total.number else None)


def _accounts(invoice: Invoice) -> None:
    """The account of the payment order comes first. The seller's others follow, unless a factor is to be paid."""
    paid = [account for account in invoice.accounts if local_name(account.node.tag) == "PayToAccount"]
    number = paid[0].account.text.replace(" ", "") if paid else ""
    others = [account for account in invoice.accounts if account not in paid]
    same = {account for account in others if number in account_numbers(account.node)}
    for account in others:
        if account in same:
            imply(paid[0], "BT-86", account.bic.text or None)
        else:
            promote(field_of(invoice, account.node, "AccountNumber"), account, "BT-84")
    set_groups(invoice, "BG-17", paid + others)
    unwanted = set(others) if number and is_factored(invoice) else same
    release_groups(invoice, "BG-17", lambda account: account in unwanted, "BG-4")


def _attachment(document: Scope) -> None:
    name = document.file_name.text
    imply(document, "BT-122", name or document.invoice.number.text or None)
    if document.content:
        is_pdf = document.content.text.startswith(_PDF_IN_BASE64)
        kind = "application/pdf" if is_pdf else mimetypes.guess_type(name)[0] or "application/octet-stream"
        imply(document, "BT-125-1", kind)
