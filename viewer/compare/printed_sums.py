"""Finds which printed amounts are net, VAT and gross by their arithmetic, which holds in every language."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from viewer.compare.case import ZERO, Case
from viewer.compare.printed import Number
from viewer.compare.roles import Role

HIGHEST_RATE = Decimal("0.28")
_LAST_AMOUNTS = 40


class Sums(NamedTuple):
    """With the signs of the data."""

    net: Decimal
    vat: Decimal
    gross: Decimal


def amounts(case: Case, value: Decimal, any_sign: bool = False) -> list[Number]:
    """Where a value is printed as an amount outside the lines."""
    evidence = case.evidence
    return [
        number
        for number in evidence.printed(value)[-200:]
        if not evidence.in_lines(number.cell)
        and (any_sign or case.shows(number, value))
        and (number.is_money or is_whole_amount(case, number))
    ]


def is_whole_amount(case: Case, number: Number) -> bool:
    """An amount without decimals or currency is known by its label, or by its size."""
    if number.is_percent or number.after.strip(" *"):
        return False
    return number.readings[0] >= 100 or case.evidence.amount_role(number).is_firm


def stated(case: Case, term: str) -> Decimal:
    return case.invoice[term].number or ZERO


def data_adds_up(case: Case) -> bool:
    return stated(case, "BT-109") + stated(case, "BT-110") == stated(case, "BT-112")


def breakdown_sum(case: Case, term: str) -> Decimal | None:
    """The sum of the per-rate amounts, if the pages print each of them."""
    parts = [scope[term].number or ZERO for scope in case.invoice.vat_breakdown]
    return sum(parts, ZERO) if parts and all(not part or amounts(case, part) for part in parts) else None


def find_sums(case: Case) -> Sums | None:
    """The printed net, VAT and gross that add up, as close to the data's as the pages allow."""
    vat_by_rate, net_by_rate = breakdown_sum(case, "BT-117"), breakdown_sum(case, "BT-116")

    def is_printed(sums: Sums) -> bool:
        has_vat = not sums.vat or sums.vat == vat_by_rate or amounts(case, sums.vat, any_sign=True)
        has_net = sums.net == net_by_rate or amounts(case, sums.net, any_sign=True)
        return bool(has_vat and has_net and amounts(case, sums.gross, any_sign=True))

    net, vat, gross = (stated(case, term) for term in ("BT-109", "BT-110", "BT-112"))
    if net + vat == gross and is_printed(Sums(net, vat, gross)):
        return Sums(net, vat, gross)
    # Where one of the three is wrong, the other two tell what the pages should show in its place.
    mended = [Sums(net, vat, net + vat), Sums(gross - vat, vat, gross), Sums(net, gross - net, gross)]
    options = [sums for sums in mended if sums.gross and is_printed(sums)]
    options = options or list(_sums_of_printed_lines(case))
    # Beside the data's own net and VAT, only the total is in question.
    if not options and not (_is_labelled(case, vat, Role.VAT) and amounts(case, net) and net + vat == gross):
        has_net = bool(amounts(case, net, any_sign=True))
        options = [sums for sums in _sums_on_the_page(case) if sums.net == net or not has_net]
    return max(options, key=lambda sums: (_support(case, sums), abs(sums.gross)), default=None)


def _is_labelled(case: Case, value: Decimal, *roles: Role) -> bool:
    return any(case.evidence.amount_role(number).has(*roles) for number in amounts(case, value, any_sign=True))


def _support(case: Case, sums: Sums) -> int:
    """How many labels, and how many other values of the data, bear these sums out."""
    lines_net = stated(case, "BT-106") - stated(case, "BT-107") + stated(case, "BT-108")
    by_rate = sum((scope.tax_amount.number or ZERO for scope in case.invoice.vat_breakdown), ZERO)
    due = stated(case, "BT-115") + stated(case, "BT-113") - stated(case, "BT-114")
    support = (sums.net == lines_net) + (sums.vat == by_rate and bool(by_rate)) + (sums.gross == due)
    for value, roles in zip(sums, ((Role.NET, Role.BASE), (Role.VAT,), (Role.GROSS, Role.DUE)), strict=True):
        support += _is_labelled(case, value, *roles)
    return support - 3 * (abs(sums.vat) > abs(sums.net) or sums.vat * sums.net < 0)


def _sums_of_printed_lines(case: Case) -> Iterator[Sums]:
    """Where the printed lines are not the data's, their own sum leads to the printed totals."""
    lines, own = case.invoice.lines, case.sum_of_lines
    extra = (amount.value.copy_sign(own) if case.either_sign else amount.value for amount in case.extra_lines)
    total = sum((case.as_printed(line.net_amount) for line in lines), ZERO) + sum(extra, ZERO)
    net = total - stated(case, "BT-107") + stated(case, "BT-108")
    if total == own or not amounts(case, net, any_sign=True):
        return
    for vat in _sizes(case) if stated(case, "BT-110") else [ZERO]:
        vat = vat.copy_sign(net)
        if abs(vat) <= HIGHEST_RATE * abs(net) and amounts(case, net + vat, any_sign=True):
            yield Sums(net, vat, net + vat)


def _sizes(case: Case) -> set[Decimal]:
    evidence = case.evidence
    money = [number for number in evidence.numbers if number.is_money and not evidence.in_lines(number.cell)]
    return {number.readings[0] for number in money[-_LAST_AMOUNTS:]} - {ZERO}


def _sums_on_the_page(case: Case) -> Iterator[Sums]:
    """Any three printed amounts of which the second is tax on the first at a rate of the data, or the pages."""
    evidence, sizes = case.evidence, _sizes(case)
    rates = {number.readings[0] / 100 for number in evidence.numbers[-500:] if number.is_percent}
    rates |= {(scope.rate.number or ZERO) / 100 for scope in case.invoice.vat_breakdown}
    rates = {rate for rate in rates if Decimal("0.04") < rate <= HIGHEST_RATE}
    has_untaxed = bool(stated(case, "BT-110")) and any(not scope.rate.number for scope in case.invoice.vat_breakdown)
    sign = -1 if stated(case, "BT-112") < 0 and case.either_sign else 1

    def is_total(size: Decimal) -> bool:
        """A column's heading also stands over the sums of each rate."""
        readings = map(evidence.amount_role, amounts(case, size, any_sign=True))
        return size == max(sizes) or any(r.has(Role.GROSS, Role.DUE, Role.TOTAL) and not r.from_above for r in readings)

    for net in sizes if rates else ():
        for vat in sizes:
            is_tax = (0 if has_untaxed else min(rates) * net - 1) <= vat <= max(rates) * net + 1
            if is_tax and net + vat in sizes and is_total(net + vat):
                yield Sums(sign * net, sign * vat, sign * (net + vat))
