"""Derives the amounts that the source only implies. A stated amount is never replaced."""

from collections import defaultdict
from decimal import Decimal
from itertools import chain, repeat

from viewer.export.amounts import CENT, ZERO, apportioned, fits, limited, percent_of, total
from viewer.export.content import Adjustment, Content, Line, Taxed, VatGroup
from viewer.export.needs import Needs
from viewer.export.vat import OUTSIDE_SCOPE, ZERO_RATED, Vat, signed_amounts, sums_by_vat
from viewer.invoice.terms import Kind
from viewer.invoice.values import parse_number, rounded
from viewer.language import N_

NET_SUMS = ("line_total", "allowance_total", "charge_total", "net_total")
ROUNDING = N_("Rounding")


def complete_lines(content: Content, needs: Needs) -> None:
    """Each line gets a number, an amount, a quantity and a price."""
    for line in content.lines:
        for adjustment, _sign in line.adjustments:
            _complete_adjustment(adjustment, line.quantity * line.unit_price)
        if not line.has("net_amount") and line.has("price"):
            product = line.unit_price * (line.quantity if line.has("quantity") else 1)
            line.net_amount = limited(product, 4) + line.adjustment_total
    for adjustment, _sign in content.adjustments:
        _complete_adjustment(adjustment, total(line.net_amount for line in content.lines))
    if content.lines and not any(line.has("net_amount") for line in content.lines):
        _share_out_total(content, needs)
    for number, line in enumerate(content.lines, 1):
        line.id = line.id or str(number)
        if not line.has("net_amount"):
            line.net_amount = rounded(ZERO)
        if not line.has("quantity"):
            line.quantity = _implied_quantity(line)
        if not line.has("price"):
            per_unit = line.amount_before_adjustments / line.quantity if line.quantity else ZERO
            line.price = limited(per_unit * (line.base_quantity or 1), 8)


def round_to_cents(content: Content) -> None:
    """EN 16931 has two decimals for an amount. The odd cents go where they keep each stated sum."""
    taxes = [group.tax_amount for group in content.vat_breakdown]
    shares = apportioned(taxes, content.vat_total if content.has("vat_total") else total(taxes))
    for group, share in zip(content.vat_breakdown, shares, strict=True):
        if group.has("tax_amount"):
            group.tax_amount = share
    stated = {group.vat: group.taxable_amount for group in content.vat_breakdown if group.has("taxable_amount")}
    by_vat: dict[Vat, list[tuple[Line | Adjustment, Decimal]]] = defaultdict(list)
    for item, amount in signed_amounts(content):
        by_vat[item.vat].append((item, amount))
    for vat, items in by_vat.items():
        amounts = [amount for _item, amount in items]
        if not all(fits(amount, 2) for amount in amounts):
            shares = apportioned(amounts, stated.get(vat, total(amounts)))
            for (item, _amount), share in zip(items, shares, strict=True):
                if isinstance(item, Line):
                    item.net_amount = share
                else:
                    item.amount = share.copy_sign(item.amount)
    for part in content.parts():
        for name, text in part.values.items():
            if part.term(name).kind is Kind.AMOUNT and (number := parse_number(text)) is not None:
                part.values[name] = f"{limited(number, 2):f}"


def complete_totals(content: Content, *, close_gaps: bool) -> None:
    """`close_gaps` is for formats that let their sums be off by rounding, which EN 16931 does not."""
    if content.lines and all(item.category for item in content.taxed_items):
        _complete_breakdown(content)
        if close_gaps:
            _close_gaps(content)
    derive_sums(content)


def derive_sums(content: Content) -> None:
    if content.lines:
        _default(content, "line_total", total(line.net_amount for line in content.lines))
    if content.allowances:
        _default(content, "allowance_total", total(each.amount for each in content.allowances))
    if content.charges:
        _default(content, "charge_total", total(each.amount for each in content.charges))
    if content.has("line_total"):
        _default(content, "net_total", content.line_total - content.allowance_total + content.charge_total)
    if content.vat_breakdown:
        _default(content, "vat_total", total(group.tax_amount for group in content.vat_breakdown))
    _default(content, "gross_total", content.net_total + content.vat_total)
    _default(content, "amount_due", content.gross_total - content.prepaid + content.rounding)


def add_without_vat(content: Content, amount: Decimal, reason: str, category: str = ZERO_RATED) -> VatGroup:
    """Add a charge or an allowance that bears no VAT. The sums before VAT must then be derived again."""
    if any(group.category == OUTSIDE_SCOPE for group in content.vat_breakdown):
        category = OUTSIDE_SCOPE
    group = next((group for group in content.vat_breakdown if group.vat == (category, ZERO)), None)
    if group is None:
        group = VatGroup.of(category=category, rate=ZERO, tax_amount=rounded(ZERO))
        content.vat_breakdown.append(group)
    if group.has("taxable_amount"):
        group.taxable_amount += amount
    content.adjust_by(amount, reason).tax_like(group)
    if not group.has("taxable_amount"):
        group.taxable_amount = sums_by_vat(content)[group.vat]
    content.drop(*NET_SUMS)
    return group


def _default(part: Content | Taxed, name: str, amount: Decimal) -> None:
    if not part.has(name):
        part.put(name, f"{rounded(amount):f}")


def _complete_adjustment(adjustment: Adjustment, usual_base: Decimal) -> None:
    base = adjustment.base_amount if adjustment.has("base_amount") else usual_base
    _default(adjustment, "amount", percent_of(base, adjustment.percent))


def _implied_quantity(line: Line) -> Decimal:
    if not line.amount_before_adjustments:
        return ZERO
    if line.price and fits(exact := line.amount_before_adjustments / line.unit_price, 4):
        return exact
    return Decimal(1)


def _share_out_total(content: Content, needs: Needs) -> None:
    """No line states an amount. A single line has it all, and for several the user must say."""
    vat = content.vat_total if content.has("vat_total") else total(each.tax_amount for each in content.vat_breakdown)
    whole = content.gross_total - vat - content.adjustment_total
    # The examples must add up, so each rate's share goes to one line.
    bases = [
        group.taxable_amount - total(sign * each.amount for each, sign in content.adjustments if each.vat == group.vat)
        for group in content.vat_breakdown
    ]
    is_divisible = total(bases) and len(bases) <= len(content.lines)
    shares = apportioned([whole * base / total(bases) for base in bases], whole) if is_divisible else [whole]
    for line, share in zip(content.lines, chain(shares, repeat(ZERO)), strict=False):
        line.net_amount = rounded(share)
        if len(content.lines) > 1:
            needs.ask(line, "net_amount", line.get("net_amount"))


def _complete_breakdown(content: Content) -> None:
    groups = {group.vat: group for group in content.vat_breakdown}
    sums = sums_by_vat(content)
    for item in content.taxed_items:
        if item.vat not in groups:
            groups[item.vat] = VatGroup()
            groups[item.vat].tax_like(item)
            content.vat_breakdown.append(groups[item.vat])
    untold = [group for group in content.vat_breakdown if not group.has("tax_amount")]
    for group in content.vat_breakdown:
        _default(group, "taxable_amount", sums.get(group.vat, ZERO))
    whole = content.vat_total if content.has("vat_total") else content.gross_total - total(sums.values())
    rest = whole - total(group.tax_amount for group in content.vat_breakdown)
    taxes = [percent_of(group.taxable_amount, group.rate) for group in untold]
    for group, tax in zip(untold, apportioned(taxes, rest), strict=True):
        _default(group, "tax_amount", tax)
    # A sender who rounds the VAT line by line may be further off.
    gap = whole - total(group.tax_amount for group in content.vat_breakdown)
    if any(taxes) and abs(gap) <= _slack(content) / 2:
        max(untold, key=lambda group: abs(group.tax_amount)).tax_amount += gap


def _close_gaps(content: Content) -> None:
    sums, slack = sums_by_vat(content), _slack(content)
    for group in content.vat_breakdown:
        gap = group.taxable_amount - sums.get(group.vat, ZERO)
        if 0 < abs(gap) <= slack:
            content.adjust_by(gap, content.say(ROUNDING)).tax_like(group)
            content.drop(*NET_SUMS)
    vat = total(group.tax_amount for group in content.vat_breakdown)
    gap = content.gross_total - total(group.taxable_amount for group in content.vat_breakdown) - vat
    if content.has("gross_total") and 0 < abs(gap) <= slack:
        add_without_vat(content, gap, content.say(ROUNDING))
        content.drop("vat_total")


def _slack(content: Content) -> Decimal:
    """The most that rounding explains: a cent for each amount."""
    return CENT * (1 + len(content.taxed_items))
