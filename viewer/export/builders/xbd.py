"""XBD 1.2: VAT on each line and markup, short texts, and a credit as negative amounts."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from viewer.checks.check_digits import is_kid
from viewer.export import cash_discounts
from viewer.export.amounts import CENT, ZERO, apportioned, fits, percent_of, spelt, total
from viewer.export.builders.tree import Node, cut, whole
from viewer.export.content import Adjustment, Content, Line, Party
from viewer.export.examples import BUYER_GLN, DELIVERY_GLN, SELLER_GLN
from viewer.export.identifiers import gln_of
from viewer.export.needs import Needs
from viewer.export.payment import note_no_transfer
from viewer.export.prices import explain_gap, price_per_unit
from viewer.export.refusals import refuse_prepayment
from viewer.export.result import Refusal
from viewer.export.signs import as_plain_invoice
from viewer.formats.units import unit_to_xbd
from viewer.invoice.display import format_number
from viewer.invoice.paths import Element
from viewer.invoice.values import parse_date, rounded
from viewer.language import N_, _

NAMESPACE = "http://ns.yggdra.no/xbd/"
_ID, _TEXT = 20, 30
_KINDS = ("environmentalTax", "freight", "miscCharges")
_KIND_BY_REASON = {"AEV": "environmentalTax", "FC": "freight"}


@dataclass
class _Amount:
    """A line's own amount, or a markup."""

    amount: Decimal
    rate: Decimal
    reasons: list[str] = field(default_factory=list)
    vat: Decimal = ZERO


_Markups = dict[str, _Amount]


def adapt(content: Content, needs: Needs) -> None:
    refuse_prepayment(content, needs)
    as_plain_invoice(content)
    cash_discounts.write_into_note(content)
    note_no_transfer(content)
    for line in content.lines:
        price_per_unit(line, 10)
        explain_gap(content, line)
        needs.require(line, "seller_item_id")
        if not line.description:
            needs.require(line, "name")
    needs.require(content, "issue_date", "delivery_date", "due_date", "currency")
    needs.require_within(content, "number", _ID)
    needs.require_within(content, "order_reference", _ID)
    needs.require_within(content, "despatch_reference", _TEXT)
    needs.require_account()
    for account in content.accounts[:1]:
        needs.require_within(account, "account", _TEXT)
    _require_organisations(content, needs)


def _require_organisations(content: Content, needs: Needs) -> None:
    seller, buyer, delivery = content.seller, content.buyer, _delivery(content)
    for party in (seller, buyer, delivery):
        needs.require(party, "city", "country")
        needs.require_within(party, "postcode", 10)
    needs.require(seller, "name")
    needs.require(buyer, "name")
    if not gln_of(content, seller):
        needs.ask_for_another("BT-29", "seller_id", SELLER_GLN, label=_("Seller's Global Location Number (GLN)"))
    if not gln_of(content, buyer):
        needs.ask(buyer, "id", BUYER_GLN, label=_("Buyer's Global Location Number (GLN)"))
    if delivery.prefix != buyer.prefix and not gln_of(content, delivery):
        needs.ask(delivery, "location_id", DELIVERY_GLN, label=_("Global Location Number (GLN) of the delivery"))


def _delivery(content: Content) -> Party:
    """An invoice names the place of delivery only where it is not the buyer's."""
    delivery = content.delivery
    return delivery if delivery.has("street", "postcode", "city") else content.buyer


def build(content: Content) -> Element:
    own_amounts, (head_markups, *line_markups) = _amounts(content)
    markups = [markup for holder in (head_markups, *line_markups) for markup in holder.values()]
    _share_vat(content, own_amounts + markups)

    root = Node.root(f"{{{NAMESPACE}}}invoice", {"xbd": NAMESPACE})
    root.set(version="1.2")
    root.put("invoiceId", content.number)
    root.put("invoiceDate", content.issue_date)
    root.put("deliveryDate", content.delivery_date)
    root.put("dueDate", content.due_date)
    if is_kid(content.payment_reference):  # a bank refuses a payment with any other reference in this place
        root.put("paymentId", content.payment_reference)
    for account in content.accounts[:1]:
        root.put("bankAccountNum", account.account)
    root.put("currencyCode", content.currency)
    root.put("invoiceAmount", spelt(content.amount_due))
    root.put("sumLineAmount", spelt(total(each.amount for each in own_amounts)))
    root.put("sumMarkupAmount", spelt(rounded(total(each.amount for each in markups))))
    root.put("sumVatAmount", spelt(content.vat_total))
    root.put("roundOff", content.get("rounding"))
    _references(root, content)
    _organisation(root.open("issuer"), content, content.seller, content.seller.name)
    _organisation(root.open("receiver"), content, content.buyer, content.buyer.name)
    _organisation(root.open("delivery"), content, _delivery(content), content.delivery.name or content.buyer.name)
    _markups(root, head_markups)
    for line, own, holder in zip(content.lines, own_amounts, line_markups, strict=True):
        _line(root.open("line"), line, own, holder)
    return root.element


def _references(root: Node, content: Content) -> None:
    root.put("paymentTerm", cut(cash_discounts.terms_without_discounts(content), _TEXT))
    root.put("cashDisc", _cash_discount(content))
    root.put("purchaseId", content.order_reference)
    root.put("projId", content.project_reference)
    root.put("packingSlipId", content.despatch_reference)
    if content.preceding_invoices and content.amount_due < 0:  # it is for credit notes alone
        root.put("invoiceRef", whole(content.preceding_invoices[0].preceding_number, _ID))
    root.put("yourRef", whole(content.buyer_reference or content.buyer.contact, _TEXT))
    root.put("ourRef", content.seller.contact)
    root.put("note", "\n".join(note.note for note in content.notes))


def _cash_discount(content: Content) -> str:
    """There is room for a few words. The note has each discount in full."""
    issued = parse_date(content.issue_date)
    for discount in cash_discounts.dated(content):
        if issued and discount.date and discount.percent and discount.base is None:
            percent = format_number(discount.percent, language=content.language)
            words = content.say(N_("{percent} % within {days} days"))
            return whole(words.format(percent=percent, days=(discount.date - issued).days), _TEXT)
    return ""


def _organisation(node: Node, content: Content, party: Party, name: str) -> None:
    node.put("vatNum", whole(party.vat_id, _ID))
    node.put("gln", gln_of(content, party))
    node.put("name", cut(name, _TEXT))
    node.put("street", cut(", ".join(party.address_lines), 250))
    node.put("zipCode", party.postcode)
    node.put("city", cut(party.city, 60))
    node.put("countryCode", party.country)


def _line(node: Node, line: Line, own: _Amount, markups: _Markups) -> None:
    node.put("itemId", cut(line.seller_item_id, _ID))
    node.put("description", cut(line.name or line.description, _TEXT))
    node.put("unitCode", unit_to_xbd(line.unit))
    node.put("quantity", spelt(line.quantity))
    node.put("unitPrice", spelt(line.price))
    if discount := _discount(line):
        node.put(*discount)
    node.put("lineAmount", spelt(own.amount))
    node.put("vatPercent", spelt(own.rate))
    node.put("vatAmount", spelt(own.vat))
    _markups(node, markups)
    node.put("note", "\n".join(filter(None, (line.description, line.note))))


def _markups(parent: Node, markups: _Markups) -> None:
    for kind in _KINDS:
        if markup := markups.get(kind):
            node = parent.open(kind)
            node.put("description", cut(", ".join(dict.fromkeys(markup.reasons)), _TEXT))
            node.put("markupAmount", spelt(markup.amount))
            node.put("vatPercent", spelt(markup.rate))
            node.put("vatAmount", spelt(markup.vat))


def _discount(line: Line) -> tuple[str, str] | None:
    """The line's allowances as a rate or an amount per unit, where one of those gives them exactly."""
    amount = total(each.amount for each in line.allowances)
    if not amount or not line.quantity:
        return None
    percent = total(each.percent for each in line.allowances)
    exact = line.quantity * line.price
    if percent and abs(exact - percent_of(exact, percent) - (line.amount_before_adjustments - amount)) <= CENT / 2:
        return "discountPercent", spelt(percent)
    per_unit = amount / line.quantity
    return ("discountAmount", spelt(per_unit, 4)) if per_unit > 0 and fits(per_unit, 4) else None


def _amounts(content: Content) -> tuple[list[_Amount], list[_Markups]]:
    """Each line's own amount, and the markups of the head and of each line."""
    own_amounts: list[_Amount] = []
    holders: list[_Markups] = [{}]
    for line in content.lines:
        has_discount = _discount(line) is not None
        outside = [(each, sign) for each, sign in line.adjustments if sign > 0 or not has_discount]
        own_amounts.append(_Amount(line.net_amount - total(sign * each.amount for each, sign in outside), line.rate))
        holders.append({})
        for adjustment, sign in outside:
            _place(content, holders[-1:], adjustment, sign, line.rate)
    for adjustment, sign in content.adjustments:
        _place(content, holders, adjustment, sign, adjustment.rate)
    return own_amounts, holders


def _place(content: Content, holders: list[_Markups], adjustment: Adjustment, sign: int, rate: Decimal) -> None:
    """Each kind of markup stands once, with one VAT rate. One at another rate goes to the next line with room."""
    own_kind = _KIND_BY_REASON.get(adjustment.reason_code, "miscCharges")
    for kind in (own_kind, *reversed(_KINDS)):
        for holder in holders:
            markup = holder.setdefault(kind, _Amount(ZERO, rate))
            if markup.rate == rate:
                markup.amount += sign * adjustment.amount
                markup.reasons.append(content.reason_for(adjustment, sign))
                return
    raise Refusal("too-many-rates", _("XBD has no room for discounts and charges at this many VAT rates."))


def _share_vat(content: Content, amounts: list[_Amount]) -> None:
    """XBD adds up the VAT of the lines, so theirs must come to the stated VAT of each rate."""
    stated: dict[Decimal, Decimal] = defaultdict(Decimal)
    for group in content.vat_breakdown:
        stated[group.rate] += group.tax_amount
    by_rate: dict[Decimal, list[_Amount]] = defaultdict(list)
    for each in amounts:
        by_rate[each.rate].append(each)
    for rate, same in by_rate.items():
        shares = apportioned([percent_of(each.amount, rate) for each in same], stated[rate])
        for each, share in zip(same, shares, strict=True):
            each.vat = rounded(share)
        max(same, key=lambda each: abs(each.amount)).vat += stated[rate] - total(shares)
