"""Compares the amount due: under its own label, or else as the printed total less what was paid."""

from decimal import Decimal

from viewer.compare.case import Case, both_ends
from viewer.compare.labels import read_label
from viewer.compare.printed import Number
from viewer.compare.printed_sums import amounts, stated
from viewer.compare.printed_totals import PrintedTotals
from viewer.compare.roles import Role
from viewer.invoice.values import rounded
from viewer.invoice.view import Field

_HIGHEST_CASH_DISCOUNT = 5  # percent
_LEAST_SHARE = 10  # percent
_CENT = Decimal("0.01")
_OF_THIS_INVOICE = (Role.NET, Role.VAT, Role.BASE, Role.CHARGE, Role.ALLOWANCE, Role.ROUNDING)


def compare_amount_due(totals: PrintedTotals, field: Field, value: Decimal) -> None:
    case = totals.case
    gross = case.as_printed(case.invoice.gross_total, totals.sums.gross if totals.sums else None)
    # The smallest profile has no term for what was paid.
    is_settled = value == 0 and case.invoice.prepaid.number in (None, gross) and _says_paid(totals)
    expected = value if is_settled else _left_to_pay(case, gross)
    is_refund = value < 0 < gross and value == expected  # often printed as a credit, without the minus
    places, own = amounts(case, value, is_refund), totals.best_place(field, value, is_refund)
    rivals = [number for number in _demands(totals, value, expected) if number not in places]
    balances = _account_balances(totals, rivals, expected)
    rivals = [number for number in rivals if number not in balances and not (is_settled and number.shows(gross))]
    if value == expected and own and not own.is_whole and not totals.role(own).firmly(Role.DUE):
        # The pages print the data's sum. Another demand takes its place only where they go on from it to that one.
        case.other_demands = [
            n for n in rivals if _is_unexplained(totals, n, gross) and not _supersedes(totals, n, places)
        ]
        rivals = [number for number in rivals if _supersedes(totals, number, places)]

    is_labelled = own and totals.role(own).has(Role.DUE) and (totals.role(own).is_firm or not rivals)
    # An enclosed receipt has an amount due of its own.
    is_enclosed = value == expected and places and rivals and _is_far_behind(rivals[0], places[-1])
    if own and (is_labelled or is_enclosed):
        case.other_demands += [number for number in rivals if _is_unexplained(totals, number, gross)]
        case.verdicts.agree(field, own)
    elif slip := _slip(totals, value, own):
        case.differ_in_number(field, slip)
    elif (free := list(filter(totals.is_free, places))) and (value == expected or not rivals):
        case.verdicts.agree(field, free[-1])
    elif rivals:
        rival = next((number for number in rivals if case.shows(number, expected)), rivals[-1])
        with_cents = (number for number in amounts(case, rival.value) if rival.is_whole and not number.is_whole)
        case.differ_in_number(field, next(with_cents, rival))
    else:
        _compare_with_total(totals, field, value, gross, expected, own)
    if not case.verdicts.agrees(field):
        case.other_demands = []
    elif balances:
        case.other_demands.append(max(balances, key=lambda number: number.value))


def _left_to_pay(case: Case, gross: Decimal) -> Decimal:
    return gross - stated(case, "BT-113") + stated(case, "BT-114")


def _compare_with_total(
    totals: PrintedTotals, field: Field, value: Decimal, gross: Decimal, expected: Decimal, own: Number | None
) -> None:
    """Where nothing is labelled as due, one printed total serves as both."""
    case = totals.case
    if expected == gross:
        rests = (gross - paid.readings[0].copy_sign(gross) for paid in totals.labelled(Role.PAID))
        expected = next((rest for rest in rests if rest and amounts(case, rest)), gross)
    if own and value == expected:
        case.verdicts.agree(field, own)
        return
    stand_in = totals.best_place(field, expected, any_sign=True)
    if stand_in is None and value and not case.verdicts.agrees(case.invoice.prepaid):
        stand_in = totals.best_place(field, gross, any_sign=True)
    if stand_in:
        case.differ_in_number(field, stand_in)
    else:
        case.verdicts.miss(field)


def _slip(totals: PrintedTotals, value: Decimal, own: Number | None) -> Number | None:
    """Where nothing is wrong with the data's sums, the amount that is nearly its amount due."""
    is_sound = value == _left_to_pay(totals.case, stated(totals.case, "BT-112"))
    return totals.slip_of(totals.case.invoice.amount_due, own) if is_sound else None


def _demands(totals: PrintedTotals, value: Decimal, expected: Decimal) -> list[Number]:
    """The other amounts that the pages ask for."""
    rivals = [number for number in totals.rivals(value, Role.DUE) if not _is_discounted(totals, number, expected)]
    rivals = [number for number in rivals if totals.case.shows(number, expected) or not _is_interim(totals, number)]
    if value == expected and totals.sums and totals.sums.vat:
        misread = abs(totals.sums.net), abs(totals.sums.vat)
        return [number for number in rivals if number.readings[0] not in misread]
    return rivals


def _is_interim(totals: PrintedTotals, number: Number) -> bool:
    """The balance of something unknown, shortly above the total, is a part of it: "Deposit balance"."""
    case = totals.case
    total = case.verdicts.spots.get(case.invoice.gross_total)
    is_above = total is not None and 0 < total.row.index - number.row.index < 10
    return is_above and bool((case.evidence.lead_in(number) + case.evidence.label_beside(number)).unknown)


def _supersedes(totals: PrintedTotals, demand: Number, places: list[Number]) -> bool:
    """Whether a demand is the data's sum with a printed payment or charge, or a plain label sets it right below."""
    gap = abs(demand.readings[0] - places[0].readings[0])
    between = [totals.role(number) for number in amounts(totals.case, gap, any_sign=True) if number is not demand]
    if any(reading.has(Role.PAID, Role.CHARGE, Role.ALLOWANCE, Role.ROUNDING) for reading in between):
        return True
    is_below = any(
        0 < demand.row.index - place.row.index <= 4 and abs(demand.right - place.right) < 25 for place in places
    )
    is_other = bool(demand.value) and any(
        reading.has(Role.OTHER, Role.DUE, Role.VAT) for reading in between
    )  # withheld, or due later
    return is_below and not is_other and not totals.role(demand).from_above


def _says_paid(totals: PrintedTotals) -> bool:
    """Shops print the amount to pay as it was before the payment, and a stamp or a line that says "Paid"."""
    labels = (read_label(cell.text) for cell in both_ends(totals.case.evidence.cells_outside_lines))
    stamps = (label for label in labels if label.has("paid", "paid_by") and not label.has("due", "until", "terms"))
    return any(label.is_crisp or totals.case.invoice.prepaid for label in stamps)


def _account_balances(totals: PrintedTotals, demands: list[Number], due: Decimal) -> list[Number]:
    """The demands that add a printed debt from earlier invoices to this one, and those that are that debt."""
    case = totals.case
    if not demands or due <= 0:
        return []
    spare = [
        number
        for number in totals.money
        if case.unclaimed(number)
        and not totals.is_known_part(number)
        and not totals.role(number).has(*_OF_THIS_INVOICE)
    ]
    debts = {number.value for number in spare if not totals.role(number).has(Role.PAID)}
    payments = {number.readings[0] for number in spare if number.is_negative or totals.role(number).has(Role.PAID)}
    debts |= {debt - payment for debt in debts for payment in payments}
    added = {number.value - due for number in demands if number.value > due} & debts
    return [number for number in demands if number.value - due in added or number.value in added]


def _is_discounted(totals: PrintedTotals, number: Number, due: Decimal) -> bool:
    """Whether an amount is what is left after a cash discount that is printed near it, or is a printed share."""
    sheet, evidence = totals.case.sheet, totals.case.evidence
    rows = (number.row, *sheet.near(number.row, -1, 2), *sheet.near(number.row, 1, 1))
    rates = [other.readings[0] for row in rows for other in evidence.numbers_of(row) if other.is_percent]
    rests = [rounded(abs(due) * (100 - rate) / 100) for rate in rates if 0 < rate <= _HIGHEST_CASH_DISCOUNT]
    rests += [rounded(abs(due) * rate / 100) for rate in rates if rate >= _LEAST_SHARE]
    return any(abs(rest - number.readings[0]) <= _CENT for rest in rests)


def _is_far_behind(number: Number, other: Number) -> bool:
    return number.row.page > other.row.page and number.row.index - other.row.index > 12


def _is_unexplained(totals: PrintedTotals, number: Number, gross: Decimal) -> bool:
    is_explained = number.readings[0] in (0, abs(gross)) or totals.is_known_part(number)
    return not is_explained and not totals.role(number).from_above
