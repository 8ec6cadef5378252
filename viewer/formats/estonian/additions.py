"""Works out how a file means its discounts and charges, which the specification leaves open.

A discount may lack its minus sign. A line's sum may be before or after its additions. An addition on a group or on
the invoice may be one more, or only repeat those of the lines. The file's other amounts tell which.
"""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from viewer.formats.estonian.labels import VOCABULARY
from viewer.formats.national.figures import CENT
from viewer.formats.national.nodes import child, children, field_of, opposite, text_of
from viewer.formats.national.terms import imply, imply_amount, promote, release, release_groups
from viewer.formats.national.vat import add_up, in_full
from viewer.invoice.paths import Element, local_name
from viewer.invoice.values import parse_number, rounded
from viewer.invoice.view import Invoice, Scope

DISCOUNTS = ("BG-20", "BG-27")


def number_at(node: Element | None, *names: str) -> Decimal | None:
    return parse_number(text_of(node, *names))


def priced_parts(line: Element) -> list[Element]:
    """The elements that hold a quantity and a price. Operators put those on the line itself."""
    return [part for part in (line, *children(line, "ItemDetailInfo")) if child(part, "ItemPrice") is not None]


def effect(addition: Scope) -> Decimal:
    """What an addition adds to its sum."""
    amount = addition.amount.number or Decimal(0)
    return -amount if addition.group in DISCOUNTS else amount


def settle_line(line: Scope) -> None:
    """Make the line's amount the one after its additions."""
    additions, item_sum = line.allowances + line.charges, line.net_amount.number
    if not additions and line.net_amount:
        return
    product, net = _product(line), _stated_net(line.node)
    base = item_sum if item_sum is not None else product
    for addition in additions:
        imply_amount(addition, base)
    if _is_after_additions(line, base, product, net) and item_sum is not None:
        return
    change = _total(additions)
    if line.net_amount.unreadable:
        return
    if line.net_amount.present:
        release(line.net_amount, VOCABULARY.describe(("ItemSum",)))
    taxable = field_of(line.invoice, line.node, "VAT", "SumBeforeVAT")
    if taxable and taxable.number:
        promote(taxable, line, "BT-131")
    elif base is not None:
        line.derive("BT-131", in_full(rounded(base + change, 4)))
    else:
        imply(line, "BT-131", net)


def settle_invoice(invoice: Invoice, vat: Decimal) -> None:
    """Keep as discounts and charges those additions that count, and don't just repeat others."""
    additions = invoice.allowances + invoice.charges
    if not additions:
        return
    lines_of: dict[Element | None, list[Scope]] = defaultdict(list, {None: invoice.lines})
    for line in invoice.lines:
        lines_of[line.node.getparent()].append(line)
    additions_of: dict[Element | None, list[Scope]] = defaultdict(list)
    for addition in additions:
        additions_of[group_of(addition)].append(addition)
    on_invoice = additions_of.pop(None, [])
    on_groups = [new for group, own in additions_of.items() for new in _not_repeating(own, lines_of[group], [])]
    new = on_groups + _not_repeating(on_invoice, invoice.lines, on_groups)

    lines, total, rounding = _net(invoice.lines), invoice.gross_total.number, invoice.rounding.number or 0
    wanted = None if total is None else total - vat - lines - (invoice.own("penalty").number or 0)
    readings = [
        (choice, _lacks_minus(choice, lines) != unusual)
        for choice in (new, on_groups + on_invoice, additions)
        for unusual in (False, True)
    ]
    counted, turned = next(
        (
            (choice, turned)
            for choice, turned in readings
            if any(_agree(_total(choice, turned) + extra, wanted, 2 * CENT) for extra in (rounding, 0))
        ),
        readings[0],
    )
    _turn(counted if turned else [])
    kept = set(counted)
    for group in ("BG-20", "BG-21"):
        release_groups(invoice, group, lambda addition: addition not in kept, "BG-22")


def group_of(addition: Scope) -> Element | None:
    """The group of lines that an addition belongs to, if it is not the whole invoice's."""
    parent = addition.node.getparent()
    return parent.getparent() if parent is not None and local_name(parent.tag) == "GroupEntry" else None


def _not_repeating(additions: list[Scope], lines: list[Scope], lower: list[Scope]) -> list[Scope]:
    """Those additions over some lines that are not the sum of the lines' own, or of `lower` ones."""
    net = _net(lines)
    for addition in additions:
        imply_amount(addition, net)
    own = [addition for line in lines for addition in line.allowances + line.charges]
    # The lines' amounts show what their additions were before an edit that is not yet recalculated.
    implied = net - add_up(number_at(line.node, "ItemSum") or line.net_amount.number for line in lines)
    if own and implied and _agree(abs(_total(additions)), abs(implied)):
        return []
    sums = {
        (is_discount, rounded(abs(_total([each for each in below if (each.group in DISCOUNTS) == is_discount]))))
        for below in (own, lower, own + lower)
        for is_discount in (True, False)
    }
    return [
        addition
        for addition in additions
        if not effect(addition) or (addition.group in DISCOUNTS, rounded(abs(effect(addition)))) not in sums
    ]


def _net(lines: list[Scope]) -> Decimal:
    return add_up(line.net_amount.number for line in lines)


def _is_after_additions(line: Scope, base: Decimal | None, product: Decimal | None, net: Decimal | None) -> bool:
    """Whether the line's sum includes its additions. Also gives its discounts their right sign."""
    additions = line.allowances + line.charges
    if base is None or not additions:
        return False
    usual = _lacks_minus(additions, base)
    for turned in (usual, not usual):
        change = _total(additions, turned)
        before, after = _agree(net, base + change), product is not None and _agree(base, product + change)
        if before or after:
            _turn(additions if turned else [])
            return after and not before
    _turn(additions if usual else [])
    if _agree(base, product):
        return False
    # Nothing adds up, as after an edit of the quantity. The other amounts still show the reading.
    if net is not None:
        return _agree(base, net)
    first, start = additions[0], base - _total(additions)
    return bool(first.percent.number) and _agree(first.amount.number, start * (first.percent.number or 0) / 100)


def _product(line: Scope) -> Decimal | None:
    pairs = [(number_at(part, "ItemAmount"), number_at(part, "ItemPrice")) for part in priced_parts(line.node)]
    products = [quantity * price for quantity, price in pairs if quantity is not None and price is not None]
    return sum(products, Decimal(0)) / (line.base_quantity.number or 1) if products else None


def _stated_net(line: Element) -> Decimal | None:
    total, vat = number_at(line, "ItemTotal"), number_at(line, "VAT", "VATSum")
    return number_at(line, "VAT", "SumBeforeVAT") or (None if total is None or vat is None else total - vat)


def _stated_discounts(additions: Iterable[Scope]) -> list[Scope]:
    return [addition for addition in additions if addition.group in DISCOUNTS and addition.amount.node is not None]


def _lacks_minus(additions: list[Scope], base: Decimal) -> bool:
    return base > 0 and any(effect(discount) > 0 for discount in _stated_discounts(additions))


def _total(additions: list[Scope], turned: bool = False) -> Decimal:
    turning = sum(map(effect, _stated_discounts(additions))) if turned else 0
    return sum(map(effect, additions), Decimal(0)) - 2 * turning


def _turn(additions: list[Scope]) -> None:
    for discount in _stated_discounts(additions):
        discount.amount.text = opposite(discount.amount.text)


def _agree(one: Decimal | None, other: Decimal | None, tolerance: Decimal = CENT) -> bool:
    return one is not None and other is not None and abs(one - other) <= tolerance
