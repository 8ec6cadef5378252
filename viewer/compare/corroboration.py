"""Weighs each apparent difference against the sums: where the pages print the total that the data's values add up to,
one label or column that says otherwise is likelier to be misread than true."""

from viewer.compare.case import ZERO, Case
from viewer.compare.printed import Number
from viewer.compare.printed_sums import amounts, data_adds_up, stated
from viewer.compare.printed_totals import PrintedTotals
from viewer.compare.result import Status
from viewer.compare.sheet import Row
from viewer.compare.text import is_slip
from viewer.invoice.view import Field, Scope


def corroborate_lines(case: Case, blocks: dict[Scope, list[Row]]) -> None:
    if _total_is_borne_out(case) and _lines_make_the_net_total(case):
        _corroborate_line_amounts(case, blocks)
        _corroborate_line_rates(case)


def _total_is_borne_out(case: Case) -> bool:
    return data_adds_up(case) and case.verdicts.agrees(case.invoice.gross_total)


def _rival(case: Case, field: Field) -> Number | None:
    spot = case.verdicts.spots.get(field)
    return spot if isinstance(spot, Number) and case.verdicts.status(field) is Status.DIFFERS else None


def corroborate_net_and_vat(totals: PrintedTotals) -> None:
    """Beside the total, either gives the other."""
    case = totals.case
    if not _total_is_borne_out(case):
        return
    invoice, verdicts = case.invoice, case.verdicts
    for field, other in ((invoice.net_total, invoice.vat_total), (invoice.vat_total, invoice.net_total)):
        if not field.number or verdicts.agrees(field) or not (verdicts.agrees(other) or not other.number):
            continue
        places, rival = amounts(case, field.number, any_sign=True), _rival(case, field)
        if places:
            verdicts.agree(field, places[-1])
        elif (rival is None or totals.is_explained(rival)) and not totals.slips(field.number):
            verdicts.agree(field, verdicts.spots[invoice.gross_total])


def _lines_make_the_net_total(case: Case) -> bool:
    net = case.sum_of_lines - stated(case, "BT-107") + stated(case, "BT-108")
    return bool(case.invoice.lines) and net == stated(case, "BT-109")


def _corroborate_line_amounts(case: Case, blocks: dict[Scope, list[Row]]) -> None:
    """Other line amounts would make another total, unless what one line has too much another lacks.

    Where row and column are certain, nothing was misread: the pages contradict themselves, and the data too.
    """
    rivals = {line: rival for line in case.invoice.lines if (rival := _rival(case, line.net_amount))}
    if sum(case.as_printed(line.net_amount) - (line.net_amount.number or ZERO) for line in rivals) == 0:
        return
    for line, rival in rivals.items():
        field, value = line.net_amount, line.net_amount.number or ZERO
        if field in case.sure_amounts:
            continue
        numbers = (number for row in blocks[line] for number in case.evidence.numbers_of(row))
        place = next((number for number in numbers if number.is_money and number.shows(value, any_sign=True)), None)
        if place or not is_slip(value, rival.value):
            case.verdicts.settle(field, place)


def _corroborate_line_rates(case: Case) -> None:
    """A percentage that is no VAT rate of this invoice is a discount or a share."""
    invoice = case.invoice
    rates = {line["BT-152"].number or ZERO for line in invoice.lines}
    if rates - {scope.rate.number or ZERO for scope in invoice.vat_breakdown}:
        return
    for line in invoice.lines:
        rival = _rival(case, line["BT-152"])
        if rival and rival.readings[0] not in rates:
            case.verdicts.withdraw(line["BT-152"])
