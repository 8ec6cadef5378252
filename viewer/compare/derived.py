"""Values that no page prints, and that agree because they follow from others that do."""

from viewer.compare.alignment import Line
from viewer.compare.case import ZERO, Case
from viewer.compare.result import Status
from viewer.invoice.values import rounded
from viewer.invoice.view import Field, Scope

_ALLOWANCE, _CHARGE = ("BT-136", "BT-137", "BT-138"), ("BT-141", "BT-142", "BT-143")


def compare_derived(case: Case) -> None:
    amounts = [line.net_amount for line in case.invoice.lines]
    if amounts and case.invoice.line_total.number == case.sum_of_lines:
        _follows(case, case.invoice.line_total, *reversed(amounts))
    for line in case.invoice.lines:
        price, discount, listed = (line[term] for term in ("BT-146", "BT-147", "BT-148"))
        if discount.number and (listed.number or ZERO) - discount.number == price.number:
            _follows(case, discount, listed, price)
        for scopes, terms in ((line.allowances, _ALLOWANCE), (line.charges, _CHARGE)):
            for scope in scopes:
                _compare_percentage(case, line, *(scope[term] for term in terms))


def _compare_percentage(case: Case, line: Scope, amount: Field, base: Field, percent: Field) -> None:
    """A table prints a line's discount in percent, and the amount that is left."""
    quantity, price = line["BT-129"], line["BT-146"]
    whole = Line.of(line).before_adjustments
    if base.number == whole:
        _follows(case, base, price, quantity)
    if amount.number == rounded(whole * (percent.number or ZERO) / 100):
        _follows(case, amount, percent, price, quantity, line.net_amount)


def _follows(case: Case, field: Field, *sources: Field) -> None:
    """The value is marked at the first of its sources."""
    verdicts = case.verdicts
    if verdicts.status(field) is Status.NOT_SHOWN and all(map(verdicts.agrees, sources)):
        verdicts.agree(field, verdicts.spots[sources[0]], claim=False)
