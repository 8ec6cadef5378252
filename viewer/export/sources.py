"""What each source format says in its own way, put into the words of EN 16931."""

from collections.abc import Callable, Iterable
from decimal import Decimal

from viewer.export.amounts import total
from viewer.export.content import Adjustment, Content
from viewer.export.totals import NET_SUMS, ROUNDING, add_without_vat
from viewer.export.vat import EXEMPT
from viewer.formats.en16931_sums import counted_lines
from viewer.formats.units import unit_from_xbd
from viewer.invoice.display import format_amount
from viewer.invoice.values import rounded
from viewer.invoice.view import Field, Invoice
from viewer.language import N_

_IS_TEST = (
    "*[1]/*[local-name()='TestIndicator'][normalize-space()='true']"
    " or ../*[local-name()='Header']/*[local-name()='Test'][normalize-space()='YES']"
)


def translate(content: Content, invoice: Invoice) -> None:
    _TRANSLATIONS[invoice.syntax](content, invoice)
    if invoice.node.xpath(_IS_TEST):  # most formats have no such mark, and a test must not pass for real
        content.add_note(content.say(N_("The sender marks this invoice as a test.")))


def _cross_industry(content: Content, invoice: Invoice) -> None:
    counted = set(counted_lines(invoice))
    for scope, line in zip(invoice.lines, content.lines, strict=True):
        if scope not in counted:  # EXTENDED's subtotals and headings stay as text, or they would count twice
            line.drop("quantity", "price", "gross_price", "price_discount", "net_amount", "category", "rate")
            line.allowances.clear()
            line.charges.clear()
    _add_after_total(content, _amounts_at(invoice, "*/*/{*}SpecifiedFinancialAdjustment/{*}ActualAmount"), "Reason")


def _zugferd1(content: Content, invoice: Invoice) -> None:
    """Its BASIC profile states the sums of discounts and charges without listing them."""
    if content.allowance_total and not content.allowances:
        content.allowances.append(Adjustment.of(amount=content.allowance_total))
    if content.charge_total and not content.charges:
        content.charges.append(Adjustment.of(amount=content.charge_total))


def _ubl(content: Content, invoice: Invoice) -> None:
    if "extension:xrechnung" in content.specification:  # payments for third parties (BR-DEX-09)
        _add_after_total(content, _amounts_at(invoice, "{*}PrepaidPayment/{*}PaidAmount"), "InstructionID")


def _ebinterface(content: Content, invoice: Invoice) -> None:
    content.drop(*NET_SUMS)
    for tax in invoice.every_own("other_tax"):
        _add_untaxed(content, tax.number, _beside(tax, "Comment") or content.say(N_("Other tax")))
    _add_after_total(content, invoice.every_own("below_the_line"), "Description")


def _estonian(content: Content, invoice: Invoice) -> None:
    content.drop(*NET_SUMS)
    content.seller.registration = content.seller.registration or invoice.node.get("sellerRegnumber", "").strip()
    if invoice.node.find("*/{*}RecipientParty") is None:  # the receiver of the file is then the buyer
        content.buyer.registration = content.buyer.registration or invoice.node.get("regNumber", "").strip()
    _add_untaxed(content, invoice.own("penalty").number, content.say(N_("Interest on arrears")))
    stated_total = content.gross_total
    if not content.has("amount_due") or (invoice.is_credit and not content.amount_due):
        content.amount_due = stated_total  # on a credit, 0.00 only says that the buyer has nothing to pay
    if content.amount_due != stated_total:  # paid already, or an earlier balance
        content.prepaid = stated_total - content.amount_due
    if content.prepaid < 0:
        _note_amount(content, content.say(N_("Balance brought forward")), -content.prepaid)
    # The total holds the rounding, and the text leaves open whether that enters before or after VAT.
    rounding = rounded(content.rounding)
    with_vat = total(group.taxable_amount + group.tax_amount for group in content.vat_breakdown)
    content.drop("rounding")
    if not rounding or rounded(with_vat) == stated_total:
        return
    if content.prepaid:  # the total is then not the amount due, and must stay as it is
        add_without_vat(content, rounding, content.say(ROUNDING))
    else:
        content.rounding, content.gross_total = rounding, stated_total - rounding


def _xbd(content: Content, invoice: Invoice) -> None:
    for line in content.lines:
        line.unit = unit_from_xbd(line.unit) or line.unit


def _add_untaxed(content: Content, amount: Decimal | None, reason: str) -> None:
    """A part of the total that bears no VAT becomes a charge (Factur-X §7.1.10)."""
    if amount:
        group = add_without_vat(content, amount, reason, EXEMPT)
        if not group.has("exemption_reason", "exemption_code"):
            group.exemption_reason = content.say(N_("Not subject to VAT"))


def _add_after_total(content: Content, amounts: Iterable[Field], described_by: str) -> None:
    """Between the total and the amount due, EN 16931 has only what was paid before. A note tells what it is."""
    for amount in amounts:
        if amount.number:
            content.prepaid -= amount.number
            _note_amount(content, _beside(amount, described_by) or amount.label, amount.number)


def _note_amount(content: Content, what: str, amount: Decimal) -> None:
    text = content.say(N_("In the amount due, but not in the total: {what}, {amount}"))
    content.add_note(text.format(what=what, amount=format_amount(amount, content.currency, content.language)))


def _amounts_at(invoice: Invoice, path: str) -> list[Field]:
    return [field for node in invoice.node.iterfind(path) if (field := invoice.field_at(node))]


def _beside(field: Field, name: str) -> str:
    parent = None if field.node is None else field.node.getparent()
    return "" if parent is None else parent.findtext(f"{{*}}{name}", "").strip()


_TRANSLATIONS: dict[str, Callable[[Content, Invoice], None]] = {
    "cii": _cross_industry,
    "zugferd1": _zugferd1,
    "ubl": _ubl,
    "ebinterface": _ebinterface,
    "estonian": _estonian,
    "xbd": _xbd,
}
