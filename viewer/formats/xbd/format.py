"""Recognises XBD, derives what it only implies, and holds it to the rules of its specification."""

import re
from collections.abc import Iterator
from decimal import Decimal
from types import MappingProxyType

from viewer.formats.binding import Table
from viewer.formats.national.figures import Ledger
from viewer.formats.national.format import NationalFormat
from viewer.formats.national.nodes import is_blank
from viewer.formats.national.rules import common_findings, note, warning
from viewer.formats.national.terms import imply, imply_gln, release_groups
from viewer.formats.national.vat import derive_breakdown, derive_totals, imply_vat, taxed_scopes
from viewer.formats.structure import Grammar
from viewer.formats.xbd import sums
from viewer.formats.xbd.table import TABLE, VOCABULARY
from viewer.formats.xbd.writer import JUST_OPENED, XbdWriter
from viewer.invoice.findings import Finding
from viewer.invoice.formulas import Amounts, Formula, stated
from viewer.invoice.paths import Element, local_name
from viewer.invoice.values import rounded
from viewer.invoice.view import CashDiscount, Invoice, Scope
from viewer.language import _

_NAMESPACE = "{http://ns.yggdra.no/xbd"
_CHARGE_REASONS = {"freight": "FC", "environmentalTax": "AEV"}  # UNTDID 7161
_CASH_DISCOUNT = re.compile(
    r"\D*([0-9]{1,2}(?:[.,][0-9]{1,2})?) ?%\D*([0-9]{1,3}) ?(?:d|dg|dgr|dag|dager|days?)\b\D*", re.I
)


class Xbd(NationalFormat):
    name = "xbd"
    title = "XBD"
    versions = ("1.0", "1.1", "1.2")
    vocabulary = VOCABULARY
    sections = MappingProxyType({"cashDisc": "BG-16", "deliveryTerm": "BG-13", "deliveryRef": "BG-13"})
    writer_class = XbdWriter

    def recognises(self, root: Element) -> bool:
        return str(root.tag).startswith(_NAMESPACE) and local_name(root.tag) == "invoice"

    def version(self, root: Element) -> str:
        return root.get("version", "").strip()[:10] or self.versions[-1]

    def table(self, root: Element) -> Table:
        return TABLE

    def grammar(self, root: Element) -> Grammar:
        # Only the root should be in the namespace, but some writers make it the default.
        inner = str(root[0].tag).partition("}")[0][1:] if len(root) and str(root[0].tag).startswith(_NAMESPACE) else ""
        return Grammar({"": inner}, ordered=False, empty_is_absent=True, extensible=bool(root.get("extension")))

    def derive(self, invoice: Invoice) -> None:
        ledger = Ledger(invoice, stated)
        for group in ("BG-1", "BG-3", "BG-17", "BG-21"):
            release_groups(invoice, group, _is_empty, invoice.group)
        for line in invoice.lines:
            imply(line, "BT-126", str(line.position[0]))
            release_groups(line, "BG-27", _is_no_discount, line.group)
            _derive_discounts(ledger, line)
        for charge in invoice.charges:
            imply(charge, "BT-105", _CHARGE_REASONS.get(local_name(charge.node.tag)))
        for scope in taxed_scopes(invoice):
            imply_vat(scope)
        imply_gln(invoice, "gln")
        derive_breakdown(invoice)
        derive_totals(invoice)
        due = invoice.amount_due.number
        invoice.derive("BT-3", "381" if due and due < 0 else "380")
        if due is not None and not invoice.rounding.unreadable:
            invoice.derive("BT-112", due - (invoice.rounding.number or 0))
        if any(account.account for account in invoice.accounts):
            invoice.derive("BT-81", "30")
        if terms := _CASH_DISCOUNT.fullmatch(invoice.own("cash_discount").text):
            invoice.cash_discounts.append(CashDiscount(Decimal(terms[1].replace(",", ".")), int(terms[2])))

    def formulas(self, invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
        return sums.formulas(invoice, amounts)

    def rule_findings(self, root: Element, invoices: list[Invoice]) -> Iterator[Finding]:
        """The lengths and the mandatory fields are in the outline."""
        invoice = invoices[0]
        yield from common_findings(invoice)
        if self.version(root) not in self.versions and (field := invoice.field_at(root, "version")):
            message = _("Version {version} is not known. The file was checked as version {latest}.")
            yield warning(
                "version-unknown", message.format(version=self.version(root), latest=self.versions[-1]), field
            )
        for earlier in () if invoice.is_credit else invoice.preceding_invoices:
            if earlier.preceding_number:
                message = _("Only a credit note refers to an earlier invoice, but the amounts here are not negative.")
                yield note("reference-without-credit", message, earlier.preceding_number)
        for line in invoice.lines if invoice.is_credit else ():
            if (line.price.number or 0) < 0 < (line.quantity.number or 0):
                message = _("In a credit note the quantity is negative, and the price is not.")
                yield warning("credit-sign", message, line.price)
                break
        for gln in (invoice.seller_id, invoice.buyer_id, invoice.delivery_location_id):
            if gln and not re.fullmatch("[0-9]{13,}", gln.text):
                yield warning("gln-form", _("“{field}” should be a GLN of 13 digits.").format(field=gln.label), gln)


def _is_empty(scope: Scope) -> bool:
    return scope.node.text != JUST_OPENED and is_blank(scope.node)


def _is_no_discount(discount: Scope) -> bool:
    return discount.node.text != JUST_OPENED and all(not field or field.number == 0 for field in discount.fields())


def _derive_discounts(ledger: Ledger, line: Scope) -> None:
    gross, by_amount, by_percent = sums.line_parts(ledger, line) if line.allowances else (None, None, None)
    if gross is None or by_amount is None or by_percent is None:
        return
    # The line is rounded once, so the percentage takes what the rounded parts leave.
    base = rounded(gross.stated) - rounded(by_amount.stated)
    for discount in line.allowances:
        if discount.percent:
            discount.derive("BT-137", base)
            discount.derive("BT-136", base - rounded(gross.stated - by_amount.stated - by_percent.stated))
        elif discount.own("unit_discount"):
            discount.derive("BT-136", rounded(by_amount.stated))
