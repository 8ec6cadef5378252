"""Gives each line, allowance and charge the VAT category and rate that the source implies."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import product

from viewer.export.amounts import CENT, ZERO, apportioned, percent_of, total
from viewer.export.content import Adjustment, Content, Line, Taxed, VatGroup
from viewer.export.needs import Needs

Vat = tuple[str, Decimal]

STANDARD, ZERO_RATED, EXEMPT, OUTSIDE_SCOPE = "S", "Z", "E", "O"
WITH_RATE = frozenset({STANDARD, "L", "M", "B"})
WITHOUT_RATE = frozenset({ZERO_RATED, EXEMPT, OUTSIDE_SCOPE, "AE", "K", "G"})
_MOST_COMBINATIONS = 4096


def assign_vat(content: Content, needs: Needs) -> None:
    for group in content.vat_breakdown:
        _name_category(group, EXEMPT if group.has("exemption_reason", "exemption_code") else ZERO_RATED)
    content.vat_breakdown[:] = [
        group for group in content.vat_breakdown if group.category or group.taxable_amount or group.tax_amount
    ]
    _name_item_categories(content)
    untaxed = [(item, amount) for item, amount in signed_amounts(content) if amount and not item.category]
    if untaxed and not (_place(content, untaxed) or _spread_adjustments(content, untaxed)):
        for item, _amount in untaxed:
            needs.ask(item, "rate", content.vat_breakdown[0].get("rate") if content.vat_breakdown else "")
        return
    # A line of text alone has no VAT of its own.
    model = next((each for each in [*content.taxed_items, *content.vat_breakdown] if each.category), None)
    for item in content.taxed_items:
        if not item.category:
            item.tax_like(model or _no_vat(content))


def signed_amounts(content: Content) -> Iterator[tuple[Line | Adjustment, Decimal]]:
    """All that VAT is charged on, with what each adds to the net total."""
    for line in content.lines:
        yield line, line.net_amount
    for adjustment, sign in content.adjustments:
        yield adjustment, sign * adjustment.amount


def sums_by_vat(content: Content) -> dict[Vat, Decimal]:
    sums: dict[Vat, Decimal] = defaultdict(Decimal)
    for item, amount in signed_amounts(content):
        if item.category:
            sums[item.vat] += amount
    return sums


def merge_groups(content: Content) -> None:
    """EN 16931 has one group for each category and rate."""
    merged: dict[Vat, VatGroup] = {}
    for group in content.vat_breakdown:
        first = merged.setdefault(group.vat, group)
        if first is not group:
            first.taxable_amount += group.taxable_amount
            first.tax_amount += group.tax_amount
            reasons = dict.fromkeys(filter(None, (first.exemption_reason, group.exemption_reason)))
            first.exemption_reason = "; ".join(reasons)
    content.vat_breakdown[:] = merged.values()


def _name_category(item: Taxed, at_zero: str) -> None:
    if item.rate and item.category not in WITH_RATE:
        item.category = STANDARD
    elif item.has("rate") and not item.rate and item.category not in WITHOUT_RATE | {"L", "M"}:
        item.category = at_zero
    elif not item.has("rate") and item.category in WITHOUT_RATE - {OUTSIDE_SCOPE}:
        item.rate = ZERO
    elif not item.has("rate") and item.category != OUTSIDE_SCOPE:
        item.drop("category")


def _name_item_categories(content: Content) -> None:
    """Where only the summary says why no VAT is charged, that holds for the lines too."""
    at_zero = {group.category for group in content.vat_breakdown if group.category in WITHOUT_RATE}
    for item in content.taxed_items:
        _name_category(item, ZERO_RATED)
    unexplained = at_zero - {item.category for item in content.taxed_items}
    if len(unexplained) == 1:
        for item in content.taxed_items:
            if item.category == ZERO_RATED and ZERO_RATED not in at_zero:
                item.category = min(unexplained)


def _no_vat(content: Content) -> Taxed:
    """A seller without a VAT ID who charges no VAT is outside its scope."""
    alone = not any(each.category for each in [*content.taxed_items, *content.vat_breakdown])
    if alone and not content.seller.vat_id:
        return Taxed.of(category=OUTSIDE_SCOPE)
    return Taxed.of(category=EXEMPT, rate=ZERO)


def _choices(content: Content) -> list[Taxed]:
    known = {each.vat: each for each in [*content.vat_breakdown, *content.taxed_items] if each.category}
    net = total(amount for _item, amount in signed_amounts(content))
    vat = content.gross_total - net
    if not known and net and vat:
        return [Taxed.of(category=STANDARD, rate=Decimal(round(vat / net * 100)))]
    return [*known.values(), Taxed()]  # the last stands outside the stated breakdown


def _place(content: Content, untaxed: Sequence[tuple[Line | Adjustment, Decimal]]) -> bool:
    """Find for each item the one rate under which the stated VAT and total come out."""
    choices, known = _choices(content), sums_by_vat(content)
    tries: list[tuple[Taxed, ...]] = [(choice,) * len(untaxed) for choice in choices]
    if len(untaxed) <= 12 and len(choices) ** len(untaxed) <= _MOST_COMBINATIONS:
        tries += product(choices, repeat=len(untaxed))
    slack = CENT * (2 + len(content.vat_breakdown))
    for attempt in tries:
        sums = defaultdict(Decimal, known)
        for (_item, amount), choice in zip(untaxed, attempt, strict=True):
            sums[choice.vat] += amount
        if _agrees(content, sums, slack):
            outside = _no_vat(content)
            for (item, amount), choice in zip(untaxed, attempt, strict=True):
                item.tax_like(choice if choice.category else outside)
                for group in content.vat_breakdown:
                    if not choice.category and group.vat == outside.vat and group.has("taxable_amount"):
                        group.taxable_amount += amount
            return True
    return False


def _spread_adjustments(content: Content, untaxed: Sequence[tuple[Line | Adjustment, Decimal]]) -> bool:
    """An allowance on the whole invoice is shared among the rates, as the lines are."""
    known = sums_by_vat(content)
    whole = total(known.values())
    if not whole or any(isinstance(item, Line) for item, _amount in untaxed):
        return False
    factor = 1 + total(amount for _item, amount in untaxed) / whole
    if not _agrees(content, {vat: amount * factor for vat, amount in known.items()}, CENT * (2 + len(known))):
        return False
    for adjustments in (content.allowances, content.charges):
        adjustments[:] = [part for each in adjustments for part in ([each] if each.category else _split(each, known))]
    return True


def _split(adjustment: Adjustment, sums: dict[Vat, Decimal]) -> Iterator[Adjustment]:
    whole = total(sums.values())
    shares = apportioned([adjustment.amount * amount / whole for amount in sums.values()], adjustment.amount)
    for (category, rate), share in zip(sums, shares, strict=True):
        part = Adjustment(dict(adjustment.values))
        part.category, part.rate, part.amount = category, rate, share
        part.drop("base_amount")
        yield part


def _agrees(content: Content, sums: dict[Vat, Decimal], slack: Decimal) -> bool:
    stated = [group for group in content.vat_breakdown if group.has("taxable_amount")]
    if any(abs(group.taxable_amount - sums.get(group.vat, ZERO)) > slack for group in stated):
        return False
    taxes = {vat: percent_of(amount, vat[1]) for vat, amount in sums.items()}
    taxes |= {group.vat: group.tax_amount for group in stated if group.has("tax_amount")}
    return abs(total(sums.values()) + total(taxes.values()) - content.gross_total) <= slack
