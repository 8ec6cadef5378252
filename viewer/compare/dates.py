"""Compares the dates of the invoice's head."""

import re
from datetime import date
from decimal import Decimal

from viewer.compare.case import Case, both_ends
from viewer.compare.labels import read_label
from viewer.compare.printed import Day
from viewer.compare.roles import Fit, Role
from viewer.compare.sheet import Spot
from viewer.invoice.view import Field

_OwnOrRival = tuple[Spot | None, Spot | None]  # where a date is printed, or else what stands in its place


def compare_dates(case: Case) -> None:
    invoice = case.invoice
    days = both_ends([day for day in case.evidence.days if not case.evidence.in_lines(day.cell)])
    minor = [(invoice.delivery_date, Role.DELIVERY)]
    minor += [(invoice.period_start, Role.PERIOD), (invoice.period_end, Role.PERIOD)]
    minor += [(scope.preceding_date, Role.PRECEDING) for scope in invoice.preceding_invoices]
    for field, role in minor:
        if value := field.date:
            _compare_minor(case, field, value, role, days)
    if value := invoice.issue_date.date:
        case.verdicts.settle(invoice.issue_date, *_find_issue_date(case, value, days))
    if value := invoice.due_date.date:
        case.verdicts.settle(invoice.due_date, *_find_due_date(case, value, days))


def _compare_minor(case: Case, field: Field, value: date, role: Role, days: list[Day]) -> None:
    role_of = case.evidence.date_role
    places = both_ends([day for day in case.evidence.days if value in day.readings])
    own = next((day for day in places if role_of(day).has(role)), None)
    rivals = [day for day in days if role_of(day).firmly(role) and role_of(day).roles == {role}]
    if role is Role.PERIOD:
        # Of one printed period, the other end must be the data's. Else it may be any period.
        is_start = field.term.id == "BT-73"
        ends = rivals if is_start else rivals[::-1]
        other = case.invoice.period_end if is_start else case.invoice.period_start
        rivals = ends[:1] if len(ends) == 2 and other.date in ends[1].readings else []
    elif role is Role.DELIVERY:
        rivals = [day for day in rivals if _is_plain_delivery_date(case, day)]
    is_clear = len({day.readings for day in rivals}) == 1 and all(map(role_of, places))
    if own is None and is_clear:
        case.verdicts.differ(field, rivals[0])
    elif own := own or next(iter(places), None):
        case.verdicts.agree(field, own, claim=role_of(own).has(role))
    else:
        case.verdicts.miss(field)


def _is_plain_delivery_date(case: Case, day: Day) -> bool:
    """Not the date of a delivery note, as in "Delivery note 17 of …"."""
    label = case.evidence.lead_in(day) + case.evidence.label_beside(day)
    return label.has("date") and not label.unknown and not label.has("number")


def _find_issue_date(case: Case, value: date, days: list[Day]) -> _OwnOrRival:
    role_of, number = case.evidence.date_role, case.verdicts.spots.get(case.invoice.number)

    def fit(day: Day) -> Fit:
        reading = role_of(day)
        if number and number.text not in day.row.text and _is_of_a_number(day):
            return Fit.AGAINST  # "for invoice 0388 of 2 February"
        if reading.from_above and not reading.is_firm and _is_in_a_priced_row(case, day):
            return Fit.UNLABELLED  # "Date" heads a column of lines or of earlier invoices
        if reading.firmly(Role.ISSUE) or (not reading.is_firm and _follows(day, number)):
            return Fit.IMPLIED
        return Fit.VAGUE if reading.has(Role.ISSUE) else Fit.AGAINST if reading else Fit.UNLABELLED

    own = max((day for day in days if value in day.readings), key=fit, default=None)
    others = [day for day in days if value not in day.readings and fit(day)]
    latest = max(value, case.invoice.due_date.date or date.max)
    others = [
        d for d in others if fit(d) is Fit.IMPLIED or (case.unclaimed(d) and (role_of(d) or min(d.readings) <= latest))
    ]
    rival = max(others, key=fit, default=None)
    if rival is None and (own is None or role_of(own).firmly(Role.DUE)):
        # Every invoice prints its date, if only as that of printing or of delivery.
        spare = (day for day in days if value not in day.readings)
        if rival := next((day for day in spare if _may_date_the_invoice(case, day)), None):
            return None, rival
    # A date labelled as something else may serve twice. Only the due date may not, while another is left over.
    lead = 1 if own and role_of(own).has(Role.DUE) else 2
    if own and not (rival and fit(rival) >= fit(own) + lead):
        return own, None
    if rival and rival.text.isdigit() and fit(rival) is Fit.UNLABELLED:
        return own, None  # eight digits without a label may be any number
    return None, rival


def _may_date_the_invoice(case: Case, day: Day) -> bool:
    is_another = case.evidence.date_role(day).has(Role.DUE, Role.PERIOD, Role.ORDER, Role.PRECEDING, Role.CONTRACT)
    return day.row.page == 1 and day.row.height_on_page < 0.45 and not is_another


def _is_in_a_priced_row(case: Case, day: Day) -> bool:
    return sum(number.is_money for number in case.evidence.numbers_of(day.row)) > 1


def _is_of_a_number(day: Day) -> bool:
    link = re.search(r"\d{3}\S* (\D{1,12}) $", day.before)
    return link is not None and read_label(link[1]).has("dated") and not read_label(link[1]).has("date", "issue")


def _follows(day: Day, number: Spot | None) -> bool:
    """Whether a date stands right after the invoice number, as in "No. 17 of 5 March"."""
    if number is None or number.row is not day.row or number.right > day.left:
        return False
    between = day.row.text.partition(number.text)[2].partition(day.text)[0]
    return not re.search(r"\d", between) and read_label(between).has("dated") and len(between) < 16


def _find_due_date(case: Case, value: date, days: list[Day]) -> _OwnOrRival:
    role_of, verdicts = case.evidence.date_role, case.verdicts
    places = [day for day in days if value in day.readings]
    if own := next((day for day in places if role_of(day).firmly(Role.DUE)), None):
        return own, None
    issued = verdicts.spots.get(case.invoice.issue_date)
    start = issued.readings[0] if isinstance(issued, Day) else date.min
    others = [day for day in days if value not in day.readings and case.unclaimed(day)]
    due = [day for day in others if role_of(day).has(Role.DUE)]
    free = [day for day in places if not role_of(day).is_firm and case.unclaimed(day) and value != start]
    rivals = [day for day in due if role_of(day).is_firm]
    if not rivals and not free:
        rivals = [day for day in due if max(day.readings) > start and not role_of(day).has(Role.OTHER)]
        rivals = rivals or [day for day in others if max(day.readings) > start and _is_about_paying(case, day)]
    # Of several, the earlier ones are instalments or earn a discount.
    is_last = all(day.readings[0] < value for day in rivals)
    if rivals and not (free and (is_last or role_of(rivals[0]).from_above)):
        rivals += [day for day in due if role_of(day).from_above]
        return None, max(rivals, key=lambda day: (_is_by_the_amount_due(case, day), day.readings[0]))
    if places:
        return (free or places)[0], None
    term = _printed_term(case, (value - start).days)
    # In a language that we don't know, the one later date that nothing else explains is the due date.
    unlabelled = [day for day in others if issued and not role_of(issued) and not role_of(day)]
    later = [day for day in unlabelled if 0 < (day.readings[0] - start).days <= 120]
    return term, later[0] if len(later) == 1 and not later[0].text.isdigit() else None


def _is_about_paying(case: Case, day: Day) -> bool:
    """Whether a date stands in a sentence on the payment, or beside an instalment."""
    sentence = case.evidence.sentence_of(day)
    is_other = sentence.has("cash_discount", "allowance", "next") or case.evidence.date_role(day).has(Role.PERIOD)
    return not is_other and sentence.has("pay", "due", "due_date", "direct_debit", "account", "instalment")


def _is_by_the_amount_due(case: Case, day: Day) -> bool:
    """Of several deadlines, the one that is printed with this invoice's amount is this invoice's."""
    due = case.invoice.amount_due.number
    return bool(due and any(number.shows(due, any_sign=True) for number in case.evidence.numbers_of(day.row)))


def _printed_term(case: Case, days: int) -> Spot | None:
    """The "30 days" from which a due date follows."""
    for number in case.evidence.printed(Decimal(days)) if days > 0 else []:
        unit = re.match(r" ?[^\W\d]+", number.after)
        if unit and read_label(unit[0]).has("days"):
            return Spot(number.cell, number.start, number.end + unit.end())
    return None
