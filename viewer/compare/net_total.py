"""Finds another net total in the block of totals, where a reader takes it from.

The data's own may still stand in the VAT table, or follow from the other totals. That does not vouch for this one.
"""

from decimal import Decimal
from itertools import combinations, product

from viewer.compare.printed import Number
from viewer.compare.printed_sums import amounts, data_adds_up, stated
from viewer.compare.printed_totals import ROLES, PrintedTotals
from viewer.compare.result import Status
from viewer.compare.roles import Role
from viewer.compare.text import is_slip

_BLOCK_ROWS = 8
_ALIGNED = 25  # points
_NEIGHBOURS = 16  # amounts
_CENTS = Decimal("0.02")


def other_net_total(totals: PrintedTotals) -> Number | None:
    case = totals.case
    invoice, verdicts = case.invoice, case.verdicts
    net, vat, gross = (stated(case, term) for term in ("BT-109", "BT-110", "BT-112"))
    is_open = net and verdicts.status(invoice.net_total) is not Status.DIFFERS
    if not (is_open and data_adds_up(case) and verdicts.agrees(invoice.gross_total)):
        return None
    ends = [*amounts(case, gross, any_sign=True)[-4:], *(amounts(case, vat, any_sign=True)[-4:] if vat else ())]
    rivals = [_rival_before(totals, end, net, vat) for end in ends] + _labelled_slips(totals, net)
    return next((rival for rival in rivals if rival and not _is_accounted_for(totals, rival)), None)


def _rival_before(totals: PrintedTotals, end: Number, net: Decimal, vat: Decimal) -> Number | None:
    """Going back from the total or the VAT, what reads as the net total before the data's own is reached."""
    follower = end
    for number in reversed([number for number in totals.money if _leads_to(number, end)]):
        reading = totals.role(number)
        if number.shows(net, any_sign=True) or (reading.from_above and number.row is not end.row):
            return None  # a column's heading stands over parts too
        is_taxed = follower.shows(vat, any_sign=True)
        if is_slip(net, number.value):
            fits = reading.has(*ROLES["BT-109"]) or (is_taxed and not reading.is_firm)
        else:
            fits = reading.firmly(Role.NET) or (is_taxed and reading.firmly(*ROLES["BT-109"]))
        if fits and totals.case.unclaimed(number) and not totals.is_explained(number):
            return number
        follower = number
    return None


def _labelled_slips(totals: PrintedTotals, net: Decimal) -> list[Number]:
    """A page break or the VAT table may part the block. Then only what is nearly the net total counts."""
    labelled = [number for number in totals.labelled(Role.NET) if not totals.role(number).from_above]
    if any(number.shows(net, any_sign=True) for number in labelled):
        return []
    return [number for number in totals.slips(net) if number in labelled and totals.case.unclaimed(number)][-3:]


def _leads_to(number: Number, end: Number) -> bool:
    """Whether an amount stands before another in its row, or shortly above it in its column."""
    if number.row is end.row:
        return number.right < end.left
    is_above = number.row.page == end.row.page and 0 < end.row.index - number.row.index <= _BLOCK_ROWS
    return is_above and abs(number.right - end.right) < _ALIGNED


def _is_accounted_for(totals: PrintedTotals, rival: Number) -> bool:
    """Whether it is a part of the net total, or a step on the way to a total, of which the data need not know."""
    case, size = totals.case, rival.readings[0]
    net, vat, gross = (abs(stated(case, term)) for term in ("BT-109", "BT-110", "BT-112"))
    others = [n for n in totals.money if n is not rival and n.readings[0] not in (0, net, gross)]
    near = sorted(others, key=lambda number: abs(number.row.index - rival.row.index))[:_NEIGHBOURS]
    sizes = [number.readings[0] for number in near]
    for count in (1, 2, 3):
        for steps, signs in product(combinations(sizes, count), product((1, -1), repeat=count)):
            if size + sum(sign * step for sign, step in zip(signs, steps, strict=True)) in (net, gross):
                return True
    rates = {number.readings[0] for number in case.evidence.numbers[-500:] if number.is_percent}
    is_taxed_part = any(abs(size * rate / 100 - vat) <= _CENTS < abs(net * rate / 100 - vat) for rate in rates)
    is_part = any(totals.role(rival).firmly(role) and not totals.rivals(net, role) for role in ROLES["BT-109"])
    return is_part or (is_taxed_part and net - size > 1)
