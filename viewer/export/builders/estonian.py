"""The Estonian e-invoice, 1.1 and 1.2. One file holds any number of invoices."""

import base64
import hashlib
import re
import textwrap
from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from viewer.checks.check_digits import is_estonian_reference
from viewer.export import cash_discounts
from viewer.export.amounts import ZERO, fits, limited, percent_of, spelt, total
from viewer.export.builders.tree import Node, cut, whole
from viewer.export.content import Adjusted, Content, Line, Party, Taxed
from viewer.export.identifiers import GTIN_SCHEME, compact, gln_of, is_bic, is_iban, own_id_of
from viewer.export.needs import Needs
from viewer.export.payment import note_no_transfer
from viewer.export.prices import explain_gap, price_per_unit
from viewer.export.signs import negate, without_double_negative
from viewer.export.vat import OUTSIDE_SCOPE, WITH_RATE, ZERO_RATED
from viewer.invoice.paths import Element
from viewer.invoice.values import rounded
from viewer.language import _

_SHORT, _NORMAL, _LONG, _REGISTER = 20, 100, 500, 15
_ACCOUNT = re.compile(r"[0-9A-Z]{1,35}")
_PAYMENT_DESCRIPTION = re.compile(r"[ -ÿŠšŽž]{1,210}")


def adapt(content: Content, needs: Needs, version: str) -> None:
    note_no_transfer(content)
    if len({adjustment.vat for adjustment, _sign in content.adjustments}) > 1:
        _adjustments_as_lines(content)
    without_double_negative(content)
    if content.is_credit_note:
        negate(content)
    cash_discounts.write_into_note(content)
    for line in content.lines:
        price_per_unit(line, 4)
        line.quantity = limited(line.quantity, 4)
        explain_gap(content, line)
        if not line.description:
            needs.require(line, "name")
    needs.require_within(content, "number", _NORMAL)
    needs.require(content, "issue_date", "currency")
    needs.require(content.seller, "name")
    needs.require(content.buyer, "name")
    needs.require_within(content.buyer, "registration", _REGISTER)
    if version == "1.2":
        needs.require_within(content.seller, "registration", _REGISTER)
    if _is_payable(content):
        needs.require(content, "due_date")
    needs.require_account()
    if content.accounts and not _ACCOUNT.fullmatch(compact(content.accounts[0].account)):
        needs.ask(content.accounts[0], "account", message=_("{format} takes only letters and digits for an account."))


def _adjustments_as_lines(content: Content) -> None:
    """An addition to the whole invoice has no VAT rate. With several, no reader could tell which has which."""
    for adjustment, sign in content.adjustments:
        amount = sign * adjustment.amount
        line = Line.of(quantity=Decimal(1).copy_sign(amount), price=abs(amount), net_amount=amount)
        line.name = content.reason_for(adjustment, sign)
        line.tax_like(adjustment)
        content.lines.append(line)
    content.allowances.clear()
    content.charges.clear()


def build(contents: Sequence[Content], version: str) -> Element:
    root = Node.root("E_Invoice", {})
    header = root.open("Header")
    header.put("Date", date.today().isoformat())
    # Receivers use the file's id to refuse a second copy, so the same invoices give the same id.
    header.put("FileId", hashlib.sha256(repr([each.values for each in contents]).encode()).hexdigest()[:_SHORT])
    header.put("Version", version)
    numbers = [content.number for content in contents]
    are_unique = len(set(numbers)) == len(numbers)
    for place, content in enumerate(contents, 1):
        _Invoice(content, version).write(
            root, content.number if are_unique else cut(f"{place}-{content.number}", _NORMAL)
        )
    footer = root.open("Footer")
    footer.put("TotalNumberInvoices", str(len(contents)))
    footer.put("TotalAmount", spelt(total(_to_pay(content) for content in contents), 2))
    return root.element


def _to_pay(content: Content) -> Decimal:
    """On a credit it must be 0.00."""
    return rounded(ZERO) if content.gross_total < 0 else content.amount_due


def _is_payable(content: Content) -> bool:
    return not content.no_transfer and _to_pay(content) > 0


class _Invoice:
    def __init__(self, content: Content, version: str) -> None:
        self.content = content
        self.is_current = version == "1.2"

    def write(self, root: Node, invoice_id: str) -> None:
        content = self.content
        invoice = root.open("Invoice", invoiceId=invoice_id, regNumber=content.buyer.registration)
        if self.is_current:
            invoice.set(sellerRegnumber=content.seller.registration)
        self.parties(invoice.open("InvoiceParties"))
        self.information(invoice.open("InvoiceInformation"))
        self.sums(invoice.open("InvoiceSumGroup"))
        group = invoice.open("InvoiceItem").open("InvoiceItemGroup")
        for line in content.lines:
            self.line(group.open("ItemEntry"), line)
        for note in content.notes:
            for piece in _pieces(note.note):
                invoice.open("AdditionalInformation").put("InformationContent", piece)
        if self.is_current and content.pages:
            attachment = invoice.open("AttachmentFile")
            attachment.put("FileName", "invoice.pdf")
            attachment.put("FileBase64", base64.b64encode(content.pages).decode())
            attachment.put("FileSize", str(len(content.pages)))
        self.payment(invoice.open("PaymentInfo"))

    def parties(self, parties: Node) -> None:
        content = self.content
        seller = self.party(parties.open("SellerParty"), content.seller, content.seller.name)
        for account in content.accounts:
            if _ACCOUNT.fullmatch(number := compact(account.account)):
                info = seller.open("AccountInfo")
                info.put("AccountNumber", number)
                info.put("IBAN", number if is_iban(number) else "")
                info.put("BIC", account.bic if is_bic(account.bic) else "")
        self.party(parties.open("BuyerParty"), content.buyer, content.buyer.name)
        if content.delivery.name or (content.delivery.address_lines and content.delivery.city):
            self.party(parties.open("DeliveryParty"), content.delivery, content.delivery.name or content.buyer.name)

    def party(self, node: Node, party: Party, name: str) -> Node:
        if self.is_current:
            node.put("GLN", gln_of(self.content, party))
        node.put("UniqueCode", whole(own_id_of(self.content, party), _SHORT))
        node.put("Name", cut(name, _NORMAL))
        node.put("RegNumber", whole(party.registration, _REGISTER))
        node.put("VATRegNumber", whole(party.vat_id, _REGISTER))
        contact = node.open("ContactData")
        contact.put("ContactName", cut(party.contact, _NORMAL))
        contact.put("PhoneNumber", whole(party.phone, _NORMAL))
        contact.put("E-mailAddress", party.email if re.fullmatch(r".+@.+", party.email) else "")
        if party.address_lines and party.city:
            address = contact.open("LegalAddress")
            address.put("PostalAddress1", cut(party.address_lines[0], _NORMAL))
            address.put("PostalAddress2", cut(", ".join(party.address_lines[1:]), _NORMAL))
            address.put("City", cut(party.city, _NORMAL))
            address.put("PostalCode", whole(party.postcode, 10))
            address.put("Country", party.country)
        contact.remove_if_empty()
        return node

    @property
    def reference_number(self) -> str:
        """A bank refuses a payment whose reference number fails the Estonian check digit."""
        reference = self.content.payment_reference
        return reference if is_estonian_reference(reference) else ""

    def information(self, information: Node) -> None:
        content = self.content
        kind = information.open("Type", type="CRE" if content.is_credit_note else "DEB")
        for preceding in content.preceding_invoices[:1]:
            kind.put("SourceInvoice", whole(preceding.preceding_number, _SHORT))
        information.put("ContractNumber", whole(content.contract_reference, _NORMAL))
        information.put("DocumentName", "Kreeditarve" if content.is_credit_note else "Arve")
        information.put("InvoiceNumber", content.number)
        information.put("PaymentReferenceNumber", self.reference_number)
        information.put("PaymentMethod", cut(content.payment_means_text, _NORMAL))
        information.put("InvoiceDate", content.issue_date)
        information.put("DueDate", content.due_date)
        information.put("PaymentTerm", cut(cash_discounts.terms_without_discounts(content), _NORMAL))
        period = information.open("Period")
        period.put("StartDate", content.period_start)
        period.put("EndDate", content.period_end)
        period.remove_if_empty()

    def sums(self, sums: Node) -> None:
        content = self.content
        # A rounding is part of the total. After a prepayment it rounds what is left, and so is part of the balance.
        rounding = ZERO if content.prepaid else content.rounding
        if content.prepaid and content.gross_total >= 0:
            balance = sums.open("Balance")
            earlier, paid = content.rounding - min(content.prepaid, ZERO), max(content.prepaid, ZERO)
            balance.put("BalanceBegin", spelt(earlier, 2) if earlier else "")
            balance.put("Inbound", spelt(paid, 2) if paid else "")
            balance.put("BalanceEnd", spelt(earlier - paid, 2))
        sums.put("InvoiceSum", spelt(total(line.amount_before_adjustments for line in content.lines), 4))
        self.additions(sums, content)
        sums.put("Rounding", spelt(rounding, 4) if rounding else "")
        for group in content.vat_breakdown:
            vat = self.vat(sums, group, group.taxable_amount, group.tax_amount)
            if group.exemption_reason:
                vat.open("Reference").put("InformationContent", cut(group.exemption_reason, _LONG))
        sums.put("TotalVATSum", spelt(content.vat_total, 2))
        sums.put("TotalSum", spelt(content.gross_total + rounding, 2))
        sums.put("TotalToPay", spelt(_to_pay(content), 2))
        sums.put("Currency", content.currency)

    def additions(self, parent: Node, holder: Adjusted) -> None:
        for adjustment, sign in holder.adjustments:
            addition = parent.open("Addition", addCode="DSC" if sign < 0 else "CHR")
            addition.put("AddContent", cut(self.content.reason_for(adjustment, sign), _NORMAL))
            # There is no base amount: a rate is always of the line's sum.
            base = holder.amount_before_adjustments if isinstance(holder, Line) else ZERO
            if (
                base
                and fits(adjustment.percent, 2)
                and rounded(percent_of(base, adjustment.percent)) == adjustment.amount != 0
            ):
                addition.put("AddRate", spelt(sign * adjustment.percent, 2))
            addition.put("AddSum", spelt(sign * adjustment.amount, 4))

    def vat(self, parent: Node, taxed: Taxed, amount: Decimal, tax: Decimal) -> Node:
        is_taxed = taxed.category in WITH_RATE or taxed.category == ZERO_RATED
        vat = parent.open("VAT", vatId="TAX" if is_taxed else "NOTTAX" if taxed.category == OUTSIDE_SCOPE else "TAXEX")
        vat.put("SumBeforeVAT", spelt(amount, 4))
        vat.put("VATRate", spelt(taxed.rate, 2))
        vat.put("VATSum", spelt(tax, 4))
        return vat

    def line(self, entry: Node, line: Line) -> None:
        entry.put("RowNo", whole(line.id, _NORMAL))
        entry.put("SellerProductId", whole(line.seller_item_id, _SHORT))
        entry.put("BuyerProductId", whole(line.buyer_item_id, _SHORT))
        entry.put("Description", cut(line.name or line.description, _LONG))
        if line.standard_item_scheme == GTIN_SCHEME:
            entry.put("EAN", whole(line.standard_item_id, _NORMAL))
        texts = [("", line.description if line.name else ""), ("", line.note)]
        for name, text in texts + [(each.name, each.value) for each in line.attributes]:
            for piece in _pieces(text):
                reserve = entry.open("ItemReserve")
                reserve.put("InformationName", cut(name, _NORMAL))
                reserve.put("InformationContent", piece)
        detail = entry.open("ItemDetailInfo")
        detail.put("ItemUnit", line.unit)
        detail.put("ItemAmount", spelt(line.quantity, 4))
        detail.put("ItemPrice", spelt(line.price, 4))
        entry.put("ItemSum", spelt(line.amount_before_adjustments, 4))
        self.additions(entry, line)
        tax = limited(percent_of(line.net_amount, line.rate), 4)
        self.vat(entry, line, line.net_amount, tax)
        entry.put("ItemTotal", spelt(line.net_amount + tax, 4))

    def payment(self, payment: Node) -> None:
        content = self.content
        payment.put("Currency", content.currency)
        payment.put("PaymentRefId", self.reference_number)
        if not self.reference_number:
            texts = (content.payment_reference, content.number, "Arve")
            payment.put("PaymentDescription", next(text for text in texts if _PAYMENT_DESCRIPTION.fullmatch(text)))
        payment.put("Payable", "YES" if _is_payable(content) else "NO")
        payment.put("PayDueDate", content.due_date)
        payment.put("PaymentTotalSum", spelt(_to_pay(content), 2))
        payment.put("PayerName", cut(content.buyer.name, _NORMAL))
        payment.put("PaymentId", content.number)
        for account in content.accounts[:1]:
            payment.put("PayToAccount", compact(account.account))
        holder = content.accounts[0].account_name if content.accounts else ""
        payment.put("PayToName", cut(holder or content.payee.name or content.seller.name, _NORMAL))
        if self.is_current and content.accounts and is_bic(content.accounts[0].bic):
            payment.put("PayToBIC", content.accounts[0].bic)


def _pieces(text: str) -> list[str]:
    """A long text goes into several elements, broken between its lines where that is enough."""
    if len(text) <= _LONG:
        return [text] if text else []
    return [piece for line in text.splitlines() for piece in textwrap.wrap(line, _LONG)]
