"""ebInterface 4.0: one total, VAT rates without categories, and narrower identifiers."""

import re
from decimal import Decimal

from viewer.export import cash_discounts
from viewer.export.amounts import limited, spelt
from viewer.export.builders import ebinterface
from viewer.export.builders.tree import Node, whole
from viewer.export.content import Adjustment, Content, Line, Party, Taxed
from viewer.export.identifiers import gln_of, own_id_of
from viewer.export.needs import Needs
from viewer.export.payment import note_no_transfer
from viewer.export.prices import explain_gap, price_per_unit
from viewer.export.refusals import refuse_prepayment
from viewer.export.signs import without_double_negative
from viewer.export.totals import ROUNDING, add_without_vat, derive_sums
from viewer.formats.ebinterface.table import NO_VAT_ID
from viewer.formats.transfer import NoTransfer
from viewer.invoice.paths import Element
from viewer.language import _

_IDENTIFIER = re.compile(r"[ -_a-z|äöüÄÖÜß]{1,35}")  # the schema's AlphaNumIDType
_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
_PAYMENT_TYPES = {None: "UniversalBankTransaction", NoTransfer.DIRECT_DEBIT: "DirectDebit"}


def adapt(content: Content, needs: Needs) -> None:
    refuse_prepayment(content, needs)
    without_double_negative(content)
    if content.no_transfer is not NoTransfer.DIRECT_DEBIT:
        note_no_transfer(content)
    if content.rounding:  # the one total must be the amount due
        add_without_vat(content, content.rounding, content.say(ROUNDING))
        content.gross_total += content.rounding
        content.drop("rounding")
        derive_sums(content)
    if not content.due_date:  # without one there are no payment conditions
        cash_discounts.write_into_note(content)
    for line in content.lines:
        price_per_unit(line, 4)
        line.quantity = limited(line.quantity, 4)
        explain_gap(content, line)
    needs.require(content, "number")
    message = _("{format} takes up to 35 letters, digits and common signs for “{label}”.")
    if content.number and not _IDENTIFIER.fullmatch(content.number):
        needs.ask(content, "number", message=message)
    if not _IDENTIFIER.fullmatch(content.buyer.id):
        needs.ask(content.buyer, "id", message=message if content.buyer.id else "")
    ebinterface.require_basics(content, needs)
    for party in (content.seller, content.buyer):
        if not party.address_lines:
            needs.ask(party, "street")


def build(content: Content) -> Element:
    return _Builder(content).build()


class _Builder(ebinterface.Builder):
    namespace = "http://www.ebinterface.at/schema/4p0/"

    def root(self) -> Node:
        prefixes: dict[str | None, str] = {"eb": self.namespace, "xsi": _INSTANCE}
        return Node.root(f"{{{self.namespace}}}Invoice", prefixes, self.namespace, qualified_attributes=True)

    def identifier(self, text: str) -> str:
        return text if _IDENTIFIER.fullmatch(text) else ""

    def related_documents(self, root: Node) -> None:
        """4.0 can only name an invoice that this one cancels, which a reference does not imply."""

    def is_whole_address(self, party: Party) -> bool:
        return bool(party.address_lines) and super().is_whole_address(party)

    def biller(self, biller: Node) -> None:
        content, seller = self.content, self.content.seller
        biller.put("VATIdentificationNumber", seller.vat_id or NO_VAT_ID)
        self.further_identification(biller, seller)
        biller.put("InvoiceRecipientsBillerID", self.identifier(own_id_of(content, seller)))
        self.order_reference(biller, content.sales_order_reference)
        self.address(biller, seller, seller.name)

    def recipient(self, recipient: Node) -> None:
        content, buyer = self.content, self.content.buyer
        recipient.put("VATIdentificationNumber", buyer.vat_id or NO_VAT_ID)
        recipient.put("BillersInvoiceRecipientID", self.identifier(buyer.id))
        recipient.put("AccountingArea", whole(content.accounting_reference, 20))
        self.order_reference(recipient, content.order_reference)
        self.address(recipient, buyer, buyer.name)

    def address(self, parent: Node, party: Party, name: str) -> None:
        address = parent.open("Address")
        address.put("AddressIdentifier", gln_of(self.content, party), AddressIdentifierType="GLN")
        address.put("Name", name)
        self.place(address, party)
        address.put("Phone", party.phone)
        address.put("Email", party.email)
        address.put("Contact", party.contact)
        for more in party.address_lines[1:]:
            address.put("AddressExtension", more)

    def details(self, details: Node) -> None:
        details.put("HeaderDescription", self.notes)
        super().details(details)

    def line(self, item: Node, line: Line) -> None:
        self.article(item, line)
        item.put("UnitPrice", spelt(line.price, 4))
        item.put("TaxRate", spelt(line.rate, 2))
        self.line_adjustments(item.open("ReductionAndSurchargeListLineItemDetails"), line)
        self.line_references(item, line)
        more = item.open("AdditionalInformation")
        for each in line.classifications:
            more.put("Classification", each.classification, ClassificationSchema=each.classification_scheme)
        more.remove_if_empty()
        item.put("LineItemAmount", spelt(line.net_amount, 2))

    def line_adjustments(self, details: Node, line: Line) -> None:
        """A line has reductions or surcharges, never both. Beside a reduction, a surcharge is a negative one."""
        if line.allowances and line.charges:
            negated = [Adjustment.of(amount=-charge.amount) for charge in line.charges]
            line = Line(line.values, allowances=line.allowances + negated)
        super().line_adjustments(details, line)

    def reason(self, node: Node, adjustment: Adjustment) -> None:
        """4.0 has no place for it."""

    def tax_item(self, parent: Node, taxed: Taxed, amount: Decimal) -> Node:
        parent.put("TaxRate", spelt(taxed.rate, 2))
        return parent

    def tax(self, tax: Node) -> None:
        vat, groups = tax.open("VAT"), self.content.vat_breakdown
        if len(groups) == 1 and groups[0].exemption_reason and not groups[0].rate:
            vat.put("TaxExemption", groups[0].exemption_reason)
            return
        for group in groups:
            item = vat.open("Item")
            item.put("TaxedAmount", spelt(group.taxable_amount, 2))
            item.put("TaxRate", spelt(group.rate, 2))
            item.put("Amount", spelt(group.tax_amount, 2))

    def totals(self, root: Node) -> None:
        root.put("TotalGrossAmount", spelt(self.content.gross_total, 2))

    def payment_method(self, root: Node) -> None:
        content = self.content
        if not (content.no_transfer or content.accounts):
            return
        kind = _PAYMENT_TYPES.get(content.no_transfer, "NoPayment")
        method = root.open("PaymentMethod")
        method.element.set(f"{{{_INSTANCE}}}type", f"eb:{kind}Type")
        method.put("Comment", content.payment_means_text)
        if not content.no_transfer:
            self.accounts(method)
            if re.fullmatch(r"[0-9]{1,12}", content.payment_reference):
                method.put("PaymentReference", content.payment_reference)

    def payment_conditions(self, conditions: Node) -> None:
        if self.content.due_date:
            super().payment_conditions(conditions)
        else:
            conditions.remove_if_empty()

    def comment(self, root: Node) -> None:
        """The notes stand above the lines."""
