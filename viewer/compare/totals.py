"""Compares the totals. A total agrees only in its role, which its label and the printed arithmetic tell."""

from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from viewer.compare.amount_due import compare_amount_due
from viewer.compare.case import Case
from viewer.compare.corroboration import corroborate_net_and_vat
from viewer.compare.net_total import other_net_total
from viewer.compare.printed import Number
from viewer.compare.printed_sums import amounts, breakdown_sum, data_adds_up, stated
from viewer.compare.printed_totals import ROLES, PrintedTotals
from viewer.compare.result import Status
from viewer.compare.roles import Role
from viewer.invoice.view import Field

_BY_RATE = {"BT-109": "BT-116", "BT-110": "BT-117"}


class _Found(NamedTuple):
    """The place that shows a total, or else the amount that stands in its place."""

    own: Number | None = None
    rival: Number | None = None


def compare_totals(case: Case) -> None:
    totals, invoice = PrintedTotals(case), case.invoice
    sums = invoice.net_total, invoice.vat_total, invoice.gross_total
    for field, on_page in zip(sums, totals.sums or (None, None, None), strict=True):
        if (value := field.number) is not None:
            _record(case, field, _find_sum(totals, field, value, on_page))
    corroborate_net_and_vat(totals)
    if rival := other_net_total(totals):
        case.differ_in_number(invoice.net_total, rival)
    _name_untaxed_net(case)
    for field in (invoice.allowance_total, invoice.charge_total, invoice.prepaid, invoice.rounding):
        if (value := field.number) is not None:
            _compare_adjustment(totals, field, value)
    if (value := invoice.amount_due.number) is not None:
        compare_amount_due(totals, invoice.amount_due, value)
    if (value := invoice.line_total.number) is not None:
        _record(case, invoice.line_total, _find_line_total(totals, invoice.line_total, value))


def _name_untaxed_net(case: Case) -> None:
    """Without VAT, the amount that stands for the total stands for the net total too."""
    net, gross = case.invoice.net_total, case.invoice.gross_total
    spot = case.verdicts.spots.get(gross)
    is_open = case.verdicts.status(net) is Status.NOT_SHOWN and case.verdicts.status(gross) is Status.DIFFERS
    if is_open and net.number == gross.number and isinstance(spot, Number):
        case.differ_in_number(net, spot)


def _record(case: Case, field: Field, found: _Found) -> None:
    if found.rival:
        case.differ_in_number(field, found.rival)
    else:
        case.verdicts.settle(field, found.own)


def _find_sum(totals: PrintedTotals, field: Field, value: Decimal, on_page: Decimal | None) -> _Found:
    """Net, VAT or gross. `on_page` is what the printed arithmetic makes it."""
    case, roles = totals.case, ROLES[field.term.id]
    own = totals.best_place(field, value)
    if own and totals.role(own).firmly(roles[0]) and (on_page == value or not _is_misleading(totals, own, value)):
        return _Found(own)
    if data_adds_up(case) and value and (slip := totals.slip_of(field, own)):
        return _Found(rival=slip)
    if on_page is not None and (on_page != value or not own):
        stand_in = totals.best_place(field, on_page, any_sign=True)
        if stand_in and not case.shows(stand_in, value):
            return _Found(rival=stand_in)

    rivals = totals.rivals(value, roles[0])
    if on_page == value or data_adds_up(case):
        others = {abs(stated(case, term)) for term in ROLES}
        rivals = [
            number for number in rivals if others.isdisjoint(number.readings) and not totals.is_known_part(number)
        ]
    if own and (on_page == value or _may_serve(totals, own, roles, value)):
        fits = totals.role(own).has(*roles[:2], Role.DUE) or not totals.role(own)
        may_be_lines = on_page == value and not case.invoice.lines  # the data knows none of the line amounts
        if fits or may_be_lines or all(totals.role(number).from_above for number in rivals):
            return _Found(own)
    if (on_page == value or not rivals) and (part := _printed_by_rate(case, field, value)):
        return _Found(part)
    if rivals:
        vague = totals.rivals(value, Role.TOTAL) if field.term.id == "BT-112" else []
        return _Found(rival=_nearest(rivals + list(filter(case.unclaimed, vague)), value))
    if own:
        return _Found()  # printed, but only as something else
    return _find_unprinted_gross(totals, value) if field.term.id == "BT-112" else _Found(_only_line(case, field, value))


def _nearest(numbers: list[Number], value: Decimal) -> Number:
    return min(reversed(numbers), key=lambda number: abs(number.readings[0] - abs(value)))


def _is_misleading(totals: PrintedTotals, own: Number, value: Decimal) -> bool:
    """Arithmetic outranks a label: "Total net" may be what is paid, and "Net amount" may head a column of lines."""
    if not totals.case.invoice.lines and totals.role(own).from_above:
        return True
    # Pages that print the amount under both labels make the data's mistake too.
    readings = [totals.role(number) for number in amounts(totals.case, value) if number is not own]
    is_under_both = any(r.firmly(Role.NET, Role.GROSS) and r.roles.isdisjoint(totals.role(own).roles) for r in readings)
    rivals = totals.rivals(value, Role.NET if totals.role(own).has(Role.NET) else Role.GROSS)
    is_opposed = any(number.value in (totals.sums or ()) for number in rivals)
    return value in (totals.sums or ()) and (is_opposed or not is_under_both)


def _may_serve(totals: PrintedTotals, number: Number, roles: tuple[Role, ...], value: Decimal) -> bool:
    """Whether nothing speaks against an amount: it has no label, a fitting one, or that of an equal total."""
    reading = totals.role(number)
    if not reading.is_firm or reading.has(*roles):
        return True
    equal = [term for term in ROLES if totals.case.invoice[term].number == value]
    return data_adds_up(totals.case) and any(reading.has(*ROLES[term]) for term in equal)


def _printed_by_rate(case: Case, field: Field, value: Decimal) -> Number | None:
    """The first part of a total that the pages print rate by rate."""
    term = _BY_RATE.get(field.term.id)
    if term is None or breakdown_sum(case, term) != value:
        return None
    parts = [part for scope in case.invoice.vat_breakdown if (part := scope[term].number)]
    return amounts(case, parts[0])[-1] if len(parts) > 1 else None


def _find_unprinted_gross(totals: PrintedTotals, gross: Decimal) -> _Found:
    case = totals.case
    rounding, paid, due = (stated(case, term) for term in ("BT-114", "BT-113", "BT-115"))
    # Where cash is rounded, the pages may print the total only after the rounding.
    if rounding and data_adds_up(case) and (places := amounts(case, gross + rounding)):
        return _Found(places[-1])
    rivals = totals.rivals(gross, Role.TOTAL)
    if not rivals and gross == due and not any(number.readings[0] for number in totals.labelled(Role.PAID)):
        rivals = totals.rivals(gross, Role.DUE)
    rivals = [number for number in rivals if not totals.is_explained(number)] or _after_vat(totals) or rivals
    rivals = [number for number in rivals if not (paid and number.shows(due))]
    # Of several totals, the others are sections of the largest.
    return _Found(rival=max(reversed(rivals), key=lambda number: number.readings[0], default=None))


def _after_vat(totals: PrintedTotals) -> list[Number]:
    """Whatever its label, the total is the amount that follows the VAT and exceeds the net total."""
    case = totals.case
    vat = case.verdicts.spots.get(case.invoice.vat_total)
    following = [number for before, number in pairwise(totals.money) if before is vat and case.unclaimed(number)]
    return [
        number
        for number in following
        if number.readings[0] > abs(stated(case, "BT-109")) and not totals.role(number).has(Role.OTHER, Role.PAID)
    ]


def _only_line(case: Case, field: Field, value: Decimal) -> Number | None:
    """The only line's amount is the net total too."""
    lines = case.invoice.lines
    spot = case.verdicts.spots.get(lines[0].net_amount) if len(lines) == 1 and field.term.id != "BT-110" else None
    return spot if isinstance(spot, Number) and case.shows(spot, value) else None


def _compare_adjustment(totals: PrintedTotals, field: Field, value: Decimal) -> None:
    """Discounts, charges, payments and rounding. The pages print them with either sign, or not at all."""
    case, role = totals.case, ROLES[field.term.id][0]
    own = totals.best_place(field, value, any_sign=True)
    dues = totals.labelled(Role.DUE)
    if own is None and dues and role in (Role.PAID, Role.ROUNDING):
        gap = abs(stated(case, "BT-112") - dues[-1].value)
        rivals = (number for number in totals.rivals(value, role) if gap and number.readings[0] == gap)
        if rival := next(filter(case.unclaimed, rivals), None):
            case.verdicts.differ(field, rival, rival.value if role is Role.ROUNDING else gap)
            return
    case.verdicts.settle(field, own if own and (value or totals.role(own).has(role)) else None)


def _find_line_total(totals: PrintedTotals, field: Field, value: Decimal) -> _Found:
    case, invoice = totals.case, totals.case.invoice
    net = case.as_printed(invoice.net_total)
    expected = net + stated(case, "BT-107") - stated(case, "BT-108")
    own = totals.best_place(field, value)
    if own and (value == expected or totals.role(own).has(Role.SUBTOTAL) or totals.is_free(own)):
        return _Found(own)
    is_sum_of_lines = value == case.sum_of_lines
    rival = None
    if value != expected and not (is_sum_of_lines and case.verdicts.agrees(invoice.net_total)):
        subtotals = [] if is_sum_of_lines else totals.rivals(value, Role.SUBTOTAL)
        rival = totals.best_place(field, expected, any_sign=True) or next(reversed(subtotals), None)
    return _Found(own or _only_line(case, field, value), rival)
