"""What an ebInterface invoice only implies: categories, amounts from rates, totals and the way of payment."""

import re

from viewer.formats.ebinterface.labels import VOCABULARY
from viewer.formats.national.nodes import attribute_of, child, children, field_of, text_of
from viewer.formats.national.terms import imply, imply_amount, imply_gln, imply_scheme, promote, release, release_groups
from viewer.formats.national.vat import (
    add_up,
    derive_breakdown,
    derive_totals,
    imply_missing_rates,
    imply_vat,
    taxed_scopes,
)
from viewer.formats.steps import attribute_named
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import TERMS
from viewer.invoice.values import parse_date, parse_number, rounded
from viewer.invoice.view import CashDiscount, Invoice, Scope

# UNTDID 4461, by the element or the xsi:type that names the way of payment
PAYMENT_MEANS = {
    "UniversalBankTransaction": "30",
    "SEPADirectDebit": "59",
    "DirectDebit": "49",
    "PaymentCard": "48",
    "OtherPayment": "ZZZ",
    "NoPayment": "1",
}
_REVERSE_CHARGE = re.compile(r"reverse.?charge|übergang der steuerschuld|\bRCH\b", re.IGNORECASE)


def derive(invoice: Invoice) -> None:
    _head(invoice)
    for line in invoice.lines:
        _line(line)
    _list_texts(invoice)
    for change in invoice.allowances + invoice.charges:
        imply_amount(change, change.base_amount.number)
    _vat(invoice)
    derive_totals(invoice)
    if not invoice.amount_due.present and invoice.gross_total.number is not None and _has_no_payable(invoice):
        invoice.derive("BT-115", invoice.gross_total.text, invoice.gross_total)
    _payment(invoice)


def payment_kind(method: Element | None) -> str:
    """Up to 4.0 an xsi:type names it, and later a child."""
    names = [attribute_of(method, "type").rpartition(":")[2].removesuffix("Type")]
    names += [] if method is None else [local_name(element.tag) for element in method]
    return next((name for name in names if name in PAYMENT_MEANS), "")


def _has_no_payable(invoice: Invoice) -> bool:
    """Up to 4.0 the total is what is due. Later the amount due is mandatory, and a lacking one is not made up."""
    return re.search("/(3p[0-9]+|4p0)", str(invoice.node.tag)) is not None


def _head(invoice: Invoice) -> None:
    if name := attribute_named(invoice.node, "CancelledOriginalDocument"):
        invoice.extras = [field for field in invoice.extras if field.attribute != name]
        invoice.open("BG-3", invoice.node).add("BT-25", invoice.node.get(name, "").strip(), invoice.node, name)
    for field in invoice.extras:
        if field.technical and field.text in ("FinalSettlement", "SubsequentCredit"):
            field.technical = False  # these say more than their type code does
    imply_gln(invoice, "AddressIdentifier")


def _line(line: Scope) -> None:
    imply(line, "BT-126", str(line.position[0]))
    if more := line.every("BT-153")[1:]:
        del line.terms["BT-153"][1:]
        line.terms["BT-154"] = more
        for number, description in enumerate(more, 1):
            description.term, description.occurrence = TERMS["BT-154"], number
    imply_scheme(line.standard_item_id, "0160")
    release_groups(line, "BG-27", lambda discount: not len(discount.node) and discount.percent.number == 0, line.group)
    for change in line.allowances + line.charges:
        quantity, price = line.quantity.number, line.price.number
        if local_name(change.node.tag) == "ReductionRate" and quantity is not None and price is not None:
            change.derive("BT-137", rounded(quantity * price))
        imply_amount(change, change.base_amount.number)


def _list_texts(invoice: Invoice) -> None:
    """A list's heading goes with its first line, and its closing text with its last."""
    lines = {line.node: line for line in invoice.lines}
    kept = []
    for field in invoice.extras:
        line = None
        if field.node is not None and field.term.name in ("heading", "closing"):
            beside = field.node.itersiblings("{*}ListLineItem", preceding=field.term.name == "closing")
            line = next((lines.get(node) for node in beside), None)
        if line is None:
            kept.append(field)
        else:
            field.scope, field.section = line, line.group
            line.extras.append(field)
    invoice.extras = kept


def _vat(invoice: Invoice) -> None:
    # From 5.0 a levy may be listed again among the VAT rows, which does not make it VAT.
    levies = {(each.base_amount.number, each.percent.number) for each in invoice.charges if _is_levy(each)}
    release_groups(invoice, "BG-23", lambda row: (row.taxable_amount.number, row.rate.number) in levies, "BG-22")
    exemption = field_of(invoice, invoice.node, "Tax", "VAT", "TaxExemption")  # for the whole invoice, up to 4.0
    for scope in (*taxed_scopes(invoice), *invoice.vat_breakdown):
        own = child(scope.node, "TaxExemption")
        if own is not None:
            imply_vat(scope, "0", _exempt_category(f"{text_of(own)} {attribute_of(own, 'TaxExemptionCode')}"))
        elif scope.rate.number == 0 and attribute_of(scope.rate.node, "TaxCode") == "ATXXX":
            imply_vat(scope, category="O")
        else:
            is_exempt = exemption is not None and scope.rate.number == 0
            imply_vat(scope, category=_exempt_category(exemption.text) if exemption and is_exempt else None)
    for row in invoice.vat_breakdown:
        if row.exemption_reason and (row.rate.number or row.category.text == "Z"):
            release(row.exemption_reason, VOCABULARY.describe(("Comment",)))
        if (base := row.taxable_amount.number) is not None and (percent := row.rate.number) is not None:
            imply(row, "BT-117", rounded(base * percent / 100))
    imply_missing_rates(invoice)
    if not invoice.vat_breakdown:
        derive_breakdown(invoice)
        for row in invoice.vat_breakdown:
            if row.rate.number == 0:
                promote(exemption, row, "BT-120")
    _vat_in_other_currency(invoice)


def _is_levy(charge: Scope) -> bool:
    return bool(charge.percent.number) and child(charge.node, "TaxPercent") is not None


def _exempt_category(reason: str) -> str:
    return "AE" if _REVERSE_CHARGE.search(reason) else "E"


def _vat_in_other_currency(invoice: Invoice) -> None:
    taxed = [row for row in invoice.vat_breakdown if row.tax_amount.number]
    elements = [child(row.node, "AccountingCurrencyAmount") for row in taxed]
    currencies = {attribute_of(element, "Currency") for element in elements}
    numbers = [parse_number(text_of(element)) for element in elements]
    if len(currencies) == 1 and None not in numbers and currencies.isdisjoint({"", invoice.currency.text}):
        invoice.derive("BT-6", currencies.pop())
        invoice.derive("BT-111", add_up(numbers))


def _payment(invoice: Invoice) -> None:
    imply(invoice, "BT-81", PAYMENT_MEANS.get(payment_kind(child(invoice.node, "PaymentMethod"))))
    for account in invoice.accounts:
        promote(field_of(invoice, account.node, "BankAccountNr"), account, "BT-84")
    for discount in children(child(invoice.node, "PaymentConditions"), "Discount"):
        percent, amount, base = (
            parse_number(text_of(discount, name)) for name in ("Percentage", "Amount", "BaseAmount")
        )
        day, issued = parse_date(text_of(discount, "PaymentDate")), invoice.issue_date.date
        days = (day - issued).days if day and issued and day >= issued else None
        invoice.cash_discounts.append(CashDiscount(percent, days, day, amount, base))
