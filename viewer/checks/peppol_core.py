"""The rules of Peppol BIS 3 that XRechnung 3 has taken over, on the invoice view."""

from collections.abc import Iterator
from decimal import Decimal

from viewer.checks.explanations import explanation_of
from viewer.checks.sums import currency_of
from viewer.formats import naming
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.paths import Element, local_name
from viewer.invoice.values import parse_number
from viewer.invoice.view import Field, Invoice, Scope

_RULE = "PEPPOL-EN16931-R"
_PRICE_CHANGES = ("*/{*}GrossPriceProductTradePrice/{*}AppliedTradeAllowanceCharge", "{*}Price/{*}AllowanceCharge")


def peppol_findings(invoice: Invoice) -> Iterator[Finding]:
    for number, field in (("001", invoice.business_process), ("010", invoice.buyer_endpoint)):
        if not field.present:
            yield broken(_RULE + number, field)
    if not invoice.seller_endpoint.present:
        yield broken(_RULE + "020", invoice.seller_endpoint)
    if not invoice.mandate.present and any(means.text in ("49", "59") for means in invoice.every("BT-81")):
        yield broken(_RULE + "061", invoice.mandate)
    yield from _vat_currency(invoice)
    slack = Decimal("0.5" if invoice.currency.text == "HUF" else "0.02")
    for scope in (invoice, *invoice.lines):
        for adjustment in scope.allowances + scope.charges:
            yield from _percentage(adjustment, slack)
    for line in invoice.lines:
        yield from _line_period(line, invoice)
        yield from _price(line)
        yield from _line_amount(line, slack)
    if invoice.syntax in ("cii", "ubl"):
        yield from _syntax(invoice)


def broken(rule: str, field: Field, severity: Severity = Severity.ERROR) -> Finding:
    explanation = explanation_of(rule)
    assert explanation is not None, rule
    return Finding("rules", rule, severity, explanation.spell(field), field.location)


def broken_at(
    rule: str, invoice: Invoice, node: Element, severity: Severity = Severity.ERROR, label: str = ""
) -> Finding:
    """For an element that the view may have no field for."""
    explanation = explanation_of(rule)
    assert explanation is not None, rule
    field = None if label else invoice.field_at(node)
    message = explanation.spell(field, label or naming.translated(local_name(node.tag)), (node.text or "").strip())
    return Finding("rules", rule, severity, message, invoice.locate(node))


def _vat_currency(invoice: Invoice) -> Iterator[Finding]:
    currency, total, second_total = invoice.vat_currency, invoice.vat_total, invoice.vat_total_in_vat_currency
    if currency and currency.text == invoice.currency.text:
        yield broken(_RULE + "005", currency)
    if len(invoice.every("BT-110")) > 1:
        is_second_currency = len({currency_of(field) for field in invoice.every("BT-110")}) > 1
        yield broken(_RULE + ("054" if is_second_currency else "053"), invoice.every("BT-110")[-1])
    elif currency.present != second_total.present:
        yield broken(_RULE + "054", second_total)
    if (total.number or 0) * (second_total.number or 0) < 0:
        yield broken(_RULE + "055", second_total)


def _percentage(adjustment: Scope, slack: Decimal) -> Iterator[Finding]:
    base, percent = adjustment.base_amount, adjustment.percent
    if percent.present != base.present:
        yield broken(_RULE + "041", base) if percent.present else broken(_RULE + "042", percent)
    if base.number is None or percent.number is None:
        return
    if abs((adjustment.amount.number or 0) - base.number * percent.number / 100) > slack:
        yield broken(_RULE + "040", adjustment.amount)


def _line_period(line: Scope, invoice: Invoice) -> Iterator[Finding]:
    if (start := line.period_start.date) and (first := invoice.period_start.date) and start < first:
        yield broken(_RULE + "110", line.period_start)
    if (end := line.period_end.date) and (last := invoice.period_end.date) and end > last:
        yield broken(_RULE + "111", line.period_end)


def _price(line: Scope) -> Iterator[Finding]:
    gross, net = line.gross_price.number, line.price.number
    if gross is not None and net != gross - (line.price_discount.number or 0):
        yield broken(_RULE + "046", line.price)
    if line.base_quantity.number is not None and line.base_quantity.number <= 0:
        yield broken(_RULE + "121", line.base_quantity)
    if line.base_unit.present and line.quantity.present and line.base_unit.text != line.unit.text:
        yield broken(_RULE + "130", line.base_unit)


def _line_amount(line: Scope, slack: Decimal) -> Iterator[Finding]:
    quantity = line.quantity.number if line.quantity.present else Decimal(1)
    for_the_gross_price = parse_number(line.node.findtext("*/*/{*}BasisQuantity", "").strip())
    per = line.base_quantity.number or for_the_gross_price or 1
    charges = sum(charge.amount.number or 0 for charge in line.charges)
    allowances = sum(allowance.amount.number or 0 for allowance in line.allowances)
    expected = (quantity or Decimal(0)) * (line.price.number or 0) / per + charges - allowances
    if abs((line.net_amount.number or 0) - expected) > slack:
        yield broken(_RULE + "120", line.net_amount, Severity.WARNING)


def _syntax(invoice: Invoice) -> Iterator[Finding]:
    """What only shows in the XML, since no term holds it."""
    for node in invoice.node.iter():
        if not len(node) and not (node.text or "").strip() and not may_be_empty(node):
            yield broken_at(_RULE + "008", invoice, node)
    for indicator in invoice.node.iter("{*}ChargeIndicator"):
        value = indicator[0] if len(indicator) else indicator
        if (value.text or "").strip() not in ("true", "false"):
            yield broken_at(_RULE + "043", invoice, value)
    for line in invoice.lines:
        for change in (node for path in _PRICE_CHANGES for node in line.node.iterfind(path)):
            if "".join(map(str, change.xpath("*[local-name()='ChargeIndicator']//text()"))).strip() != "false":
                yield broken_at(_RULE + "044", invoice, change)
        references = line.node.findall("*/{*}AdditionalReferencedDocument") + line.node.findall("{*}DocumentReference")
        kinds = [node.findtext("{*}TypeCode") or node.findtext("{*}DocumentTypeCode") for node in references]
        if references and "130" not in kinds:
            yield broken_at(_RULE + "101", invoice, references[0])


def may_be_empty(node: Element) -> bool:
    """The schemas demand these two even where there is nothing to say."""
    parent = node.getparent()
    way = f"{'' if parent is None else local_name(parent.tag)}/{local_name(node.tag)}"
    return way in ("SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery", "OrderReference/ID")
