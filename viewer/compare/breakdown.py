"""Compares the VAT breakdown, rate by rate."""

from decimal import Decimal
from itertools import combinations

from viewer.compare.case import ZERO, Case
from viewer.compare.printed import Number
from viewer.compare.printed_sums import amounts
from viewer.compare.result import Status
from viewer.compare.roles import Role
from viewer.invoice.view import Field, Scope

_CENT = Decimal("0.011")


def compare_breakdown(case: Case) -> None:
    breakdown = case.invoice.vat_breakdown
    for scope in breakdown:
        rate = scope.rate.number
        for field, role in ((scope.taxable_amount, Role.BASE), (scope.tax_amount, Role.VAT)):
            if (value := field.number) is not None:
                places = amounts(case, value)
                own = max(places, key=lambda number: _fit(case, number, role, rate), default=None)
                case.verdicts.settle(field, own or _printed_in_parts(case, value, rate))
    for scope in breakdown:
        _compare_rate(case, scope)
        _name_stand_ins(case, scope, is_only=len(breakdown) == 1)


def _printed_in_parts(case: Case, value: Decimal, rate: Decimal | None) -> Number | None:
    """Shops list one rate twice, for the goods and for the shipping."""
    evidence = case.evidence
    rows = {number.row for number in evidence.printed(rate or ZERO)[-20:] if number.is_percent} - evidence.line_rows
    money = [n for row in sorted(rows, key=lambda row: row.index) for n in evidence.numbers_of(row) if n.is_money]
    pairs = (pair for pair in combinations(money, 2) if pair[0].row is not pair[1].row)
    return next((one for one, other in pairs if one.value + other.value == value), None)


def _fit(case: Case, number: Number, role: Role, rate: Decimal | None) -> tuple[bool, bool]:
    beside_rate = rate is not None and any(other.shows(rate) for other in case.evidence.numbers_of(number.row))
    return beside_rate, case.evidence.amount_role(number).has(role)


def _compare_rate(case: Case, scope: Scope) -> None:
    rate, evidence = scope.rate.number, case.evidence
    if rate is None:
        return
    tax, base = (case.verdicts.spots.get(field) for field in (scope.tax_amount, scope.taxable_amount))
    beside = [number for spot in (tax, base) if spot for number in evidence.numbers_of(spot.row)]
    own = next((number for number in beside if number.shows(rate) and (number.is_percent or rate)), None)
    percents = [number for number in beside if number.is_percent and tax and number.row is tax.row]
    rival = next((number for number in percents if _is_tax(scope, number.readings[0])), None)
    if not (own or rival):
        own = next((number for number in evidence.printed(rate) if number.is_percent), None)
    case.verdicts.settle(scope.rate, own, rival)


def _is_tax(scope: Scope, rate: Decimal) -> bool:
    base, tax = scope.taxable_amount.number or ZERO, scope.tax_amount.number or ZERO
    return bool(tax) and abs(base * rate / 100 - tax) <= _CENT


def _name_stand_ins(case: Case, scope: Scope, is_only: bool) -> None:
    """An amount differs where the row of its rate prints another one, which fits that rate."""
    rate, evidence = scope.rate.number, case.evidence
    for field, total in ((scope.taxable_amount, case.invoice.net_total), (scope.tax_amount, case.invoice.vat_total)):
        spot = case.verdicts.spots.get(total)
        if not isinstance(spot, Number) or (case.verdicts.agrees(total) and not spot.shows(total.number or ZERO, True)):
            continue  # it only follows from what is printed
        if is_only and field.number and not spot.shows(field.number, any_sign=True):
            _differ(case, field, spot, is_only)  # with one rate, the totals are the breakdown
    if not rate:
        return
    rows = {number.row for number in evidence.printed(rate)[-20:]} - evidence.line_rows
    base, tax = (abs(field.number or ZERO) for field in (scope.taxable_amount, scope.tax_amount))
    for row in sorted(rows, key=lambda row: row.index):
        money = [number for number in evidence.numbers_of(row) if number.is_money and rate not in number.readings]
        sizes = [number.readings[0] for number in money]
        for number, size in zip(money, sizes, strict=True):
            is_vat = evidence.amount_role(number).has(Role.VAT)
            if any(abs(other * rate / 100 - size) <= _CENT for other in (*sizes, base)) and (is_vat or base in sizes):
                _differ(case, scope.tax_amount, number, is_only)
            elif any(abs(size * rate / 100 - other) <= _CENT for other in sizes if other) and (
                tax in sizes or evidence.amount_role(number).has(Role.BASE, Role.NET)
            ):
                _differ(case, scope.taxable_amount, number, is_only)


def _differ(case: Case, field: Field, number: Number, is_only: bool) -> None:
    if case.verdicts.status(field) is Status.NOT_SHOWN and (is_only or case.unclaimed(number)):
        case.differ_in_number(field, number)
