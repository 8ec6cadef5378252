"""ebInterface 6.1, and what 4.0 has in common with it."""

from decimal import Decimal

from viewer.export import cash_discounts
from viewer.export.amounts import fits, limited, spelt
from viewer.export.builders.tree import Node, cut, whole
from viewer.export.content import Adjustment, Content, Line, Party, Taxed
from viewer.export.identifiers import GTIN_SCHEME, gln_of, is_bic, is_iban, own_id_of
from viewer.export.needs import Needs
from viewer.export.payment import note_no_transfer
from viewer.export.prices import explain_gap, follows_from_percent
from viewer.export.signs import without_double_negative
from viewer.export.vat import sums_by_vat
from viewer.formats.ebinterface.table import NO_VAT_ID
from viewer.formats.transfer import NoTransfer
from viewer.invoice.codes import code_name
from viewer.invoice.paths import Element

_DOCUMENT_TYPES = {
    "326": "InvoiceForPartialDelivery",
    "383": "SubsequentDebit",
    "386": "InvoiceForAdvancePayment",
    "389": "SelfBilling",
    "875": "InvoiceForPartialDelivery",
    "877": "FinalSettlement",
}


def adapt(content: Content, needs: Needs) -> None:
    without_double_negative(content)
    if _payment_element(content) == "NoPayment":
        note_no_transfer(content)
    for line in content.lines:
        _scale_price(line)
        line.quantity = limited(line.quantity, 4)
        explain_gap(content, line)
    needs.require_within(content, "number", 255)
    require_basics(content, needs)


def build(content: Content) -> Element:
    return Builder(content).build()


def require_basics(content: Content, needs: Needs) -> None:
    needs.require(content, "issue_date", "currency")
    for party in (content.seller, content.buyer):
        needs.require(party, "name", "postcode", "city", "country")
    for line in content.lines:
        if not line.description:
            needs.require(line, "name")


def _payment_element(content: Content) -> str:
    if content.no_transfer is NoTransfer.DIRECT_DEBIT:
        return "SEPADirectDebit"
    if content.no_transfer is NoTransfer.CARD and content.card_number:  # the schema demands the number
        return "PaymentCard"
    if content.no_transfer:
        return "NoPayment"
    return "UniversalBankTransaction" if content.accounts else "OtherPayment"


def _scale_price(line: Line) -> None:
    """A price has four decimals. One with more is stated exactly, for 10, 100 or more units."""
    for power in range(1, 7):
        if not fits(line.price, 4) and fits(line.price.scaleb(power), 4):
            line.price, line.base_quantity = line.price.scaleb(power), (line.base_quantity or 1) * Decimal(10) ** power
    line.price = limited(line.price, 4)


class Builder:
    namespace = "http://www.ebinterface.at/schema/6p1/"

    def __init__(self, content: Content) -> None:
        self.content = content

    def build(self) -> Element:
        content, root = self.content, self.root()
        kind = "CreditMemo" if content.is_credit_note else _DOCUMENT_TYPES.get(content.type_code, "Invoice")
        root.set(GeneratingSystem="Invoice Viewer", DocumentType=kind, InvoiceCurrency=content.currency)
        root.put("InvoiceNumber", content.number)
        root.put("InvoiceDate", content.issue_date)
        self.related_documents(root)
        self.delivery(root)
        self.biller(root.open("Biller"))
        self.recipient(root.open("InvoiceRecipient"))
        self.details(root.open("Details"))
        self.adjustments(root.open("ReductionAndSurchargeDetails"))
        self.tax(root.open("Tax"))
        self.totals(root)
        self.payment_method(root)
        self.payment_conditions(root.open("PaymentConditions"))
        self.comment(root)
        return root.element

    def root(self) -> Node:
        return Node.root(f"{{{self.namespace}}}Invoice", {None: self.namespace}, self.namespace)

    def identifier(self, text: str) -> str:
        return whole(text, 255)

    @property
    def notes(self) -> str:
        return "\n".join(note.note for note in self.content.notes)

    def related_documents(self, root: Node) -> None:
        for preceding in self.content.preceding_invoices:
            if self.identifier(preceding.preceding_number):
                related = root.open("RelatedDocument")
                related.put("InvoiceNumber", preceding.preceding_number)
                related.put("InvoiceDate", preceding.preceding_date)

    def delivery(self, root: Node) -> None:
        content, place = self.content, self.content.delivery
        if not (content.delivery_date or (content.period_start and content.period_end)):
            return
        delivery = root.open("Delivery")
        delivery.put("DeliveryID", self.identifier(content.despatch_reference))
        if content.delivery_date:
            delivery.put("Date", content.delivery_date)
        else:
            self.period(delivery, content.period_start, content.period_end)
        if self.is_whole_address(place):
            self.address(delivery, place, place.name or content.buyer.name)

    def period(self, delivery: Node, start: str, end: str) -> None:
        period = delivery.open("Period")
        period.put("FromDate", start)
        period.put("ToDate", end)

    def is_whole_address(self, party: Party) -> bool:
        return bool(party.city and party.postcode and party.country)

    def biller(self, biller: Node) -> None:
        content = self.content
        self.party(biller, content.seller, content.sales_order_reference)
        biller.put("InvoiceRecipientsBillerID", self.identifier(own_id_of(content, content.seller)))

    def recipient(self, recipient: Node) -> None:
        content = self.content
        self.party(recipient, content.buyer, content.order_reference)
        recipient.put("BillersInvoiceRecipientID", self.identifier(own_id_of(content, content.buyer)))
        recipient.put("AccountingArea", whole(content.accounting_reference, 20))

    def party(self, node: Node, party: Party, order: str) -> None:
        node.put("VATIdentificationNumber", party.vat_id or NO_VAT_ID)
        self.further_identification(node, party)
        self.order_reference(node, order)
        self.address(node, party, party.name)
        if party.contact:
            contact = node.open("Contact")
            contact.put("Name", party.contact)
            contact.put("Phone", party.phone)
            contact.put("Email", party.email)

    def further_identification(self, node: Node, party: Party) -> None:
        register = "FN" if party.country == "AT" else "RegistrationNumber"
        node.put("FurtherIdentification", self.identifier(party.registration), IdentificationType=register)
        node.put("FurtherIdentification", self.identifier(party.tax_number), IdentificationType="TaxNumber")

    def order_reference(self, node: Node, order: str) -> None:
        if self.identifier(order):
            node.open("OrderReference").put("OrderID", order)

    def address(self, parent: Node, party: Party, name: str) -> None:
        address = parent.open("Address")
        address.put("AddressIdentifier", gln_of(self.content, party), AddressIdentifierType="GLN")
        address.put("Name", name)
        address.put("TradingName", party.trading_name)
        self.place(address, party)
        if not party.contact:
            address.put("Phone", party.phone)
            address.put("Email", party.email)
        for more in party.address_lines[1:]:
            address.put("AdditionalInformation", more)

    def place(self, address: Node, party: Party) -> None:
        address.put("Street", next(iter(party.address_lines), ""))
        address.put("Town", party.city)
        address.put("ZIP", party.postcode)
        name = code_name("country", party.country, self.content.language)
        address.put("Country", name or party.country, CountryCode=party.country)

    def details(self, details: Node) -> None:
        items = details.open("ItemList")
        for line in self.content.lines:
            self.line(items.open("ListLineItem"), line)

    def line(self, item: Node, line: Line) -> None:
        self.article(item, line)
        item.put(
            "UnitPrice", spelt(line.price, 4), BaseQuantity=spelt(line.base_quantity, 4) if line.base_quantity else ""
        )
        self.line_adjustments(item.open("ReductionAndSurchargeListLineItemDetails"), line)
        self.line_references(item, line)
        for each in line.classifications:
            item.put("Classification", each.classification, ClassificationSchema=each.classification_scheme)
        for attribute in line.attributes:
            item.put("AdditionalInformation", attribute.value, Key=attribute.name)
        self.tax_item(item, line, line.net_amount)
        item.put("LineItemAmount", spelt(line.net_amount, 2))

    def article(self, item: Node, line: Line) -> None:
        if line.id.isascii() and line.id.isdecimal() and line.id.strip("0"):
            item.put("PositionNumber", line.id)
        for text in (line.name, line.description, line.note):
            item.put("Description", text)
        item.put("ArticleNumber", line.seller_item_id, ArticleNumberType="BillersArticleNumber")
        item.put("ArticleNumber", line.buyer_item_id, ArticleNumberType="InvoiceRecipientsArticleNumber")
        if line.standard_item_scheme == GTIN_SCHEME:
            item.put("ArticleNumber", line.standard_item_id, ArticleNumberType="GTIN")
        item.put("Quantity", spelt(line.quantity, 4), Unit=line.unit)

    def line_adjustments(self, details: Node, line: Line) -> None:
        for adjustment, sign in line.adjustments:
            node = details.open("ReductionListLineItem" if sign < 0 else "SurchargeListLineItem")
            self.adjustment(node, adjustment, line.amount_before_adjustments)
        details.remove_if_empty()

    def line_references(self, item: Node, line: Line) -> None:
        if line.period_start and line.period_end:
            self.period(item.open("Delivery"), line.period_start, line.period_end)
        if self.identifier(line.order_line) and self.identifier(self.content.order_reference):
            order = item.open("InvoiceRecipientsOrderReference")
            order.put("OrderID", self.content.order_reference)
            order.put("OrderPositionNumber", line.order_line)

    def adjustments(self, details: Node) -> None:
        lines_by_vat = sums_by_vat(Content(lines=self.content.lines))
        for adjustment, sign in self.content.adjustments:
            node = details.open("Reduction" if sign < 0 else "Surcharge")
            self.adjustment(node, adjustment, lines_by_vat[adjustment.vat])
            self.tax_item(node, adjustment, adjustment.amount)
        details.remove_if_empty()

    def adjustment(self, node: Node, adjustment: Adjustment, usual_base: Decimal) -> None:
        adjustment = Adjustment({"base_amount": spelt(usual_base), **adjustment.values})
        node.put("BaseAmount", spelt(adjustment.base_amount, 2))
        if follows_from_percent(adjustment) and fits(adjustment.percent, 2) and 0 <= adjustment.percent <= 100:
            node.put("Percentage", spelt(adjustment.percent, 2))
        node.put("Amount", spelt(adjustment.amount, 2))
        self.reason(node, adjustment)

    def reason(self, node: Node, adjustment: Adjustment) -> None:
        node.put("Comment", adjustment.reason)

    def tax_item(self, parent: Node, taxed: Taxed, amount: Decimal) -> Node:
        item = parent.open("TaxItem")
        item.put("TaxableAmount", spelt(amount, 2))
        item.put("TaxPercent", spelt(taxed.rate, 2), TaxCategoryCode=taxed.category)
        return item

    def tax(self, tax: Node) -> None:
        for group in self.content.vat_breakdown:
            item = self.tax_item(tax, group, group.taxable_amount)
            item.put("TaxAmount", spelt(group.tax_amount, 2))
            item.put("Comment", group.exemption_reason)

    def totals(self, root: Node) -> None:
        content = self.content
        root.put("TotalGrossAmount", spelt(content.gross_total, 2))
        root.put("PrepaidAmount", content.get("prepaid"))
        root.put("RoundingAmount", content.get("rounding"))
        root.put("PayableAmount", spelt(content.amount_due, 2))

    def payment_method(self, root: Node) -> None:
        content = self.content
        if not content.has("payment_means", "payment_means_text"):
            return
        method = root.open("PaymentMethod")
        method.put("Comment", content.payment_means_text)
        kind = _payment_element(content)
        details = method.open(kind)
        if kind == "SEPADirectDebit":
            details.put("IBAN", whole(content.debited_account, 34))
            details.put("CreditorID", whole(content.creditor_id, 35))
            details.put("MandateReference", whole(content.mandate, 35))
        elif kind == "PaymentCard":
            details.put("PrimaryAccountNumber", content.card_number)
            details.put("CardHolderName", content.card_holder)
        elif kind == "UniversalBankTransaction":
            self.accounts(details)
            details.put("PaymentReference", whole(content.payment_reference, 35))

    def accounts(self, transfer: Node) -> None:
        for account in self.content.accounts:
            node = transfer.open("BeneficiaryAccount")
            node.put("BIC", account.bic if is_bic(account.bic) else "")
            node.put("IBAN" if is_iban(account.account) else "BankAccountNr", account.account)
            node.put("BankAccountOwner", cut(account.account_name, 70))

    def payment_conditions(self, conditions: Node) -> None:
        conditions.put("DueDate", self.content.due_date)
        for discount in cash_discounts.dated(self.content):
            node = conditions.open("Discount")
            node.put("PaymentDate", str(discount.date))
            for name, number in (
                ("BaseAmount", discount.base),
                ("Percentage", discount.percent),
                ("Amount", discount.amount),
            ):
                node.put(name, "" if number is None else spelt(number, 2))
        conditions.put("Comment", cash_discounts.terms_without_discounts(self.content))
        conditions.remove_if_empty()

    def comment(self, root: Node) -> None:
        root.put("Comment", self.notes)
