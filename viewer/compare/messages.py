"""Turns the statuses into findings that tell a bookkeeper what to look at."""

from collections import defaultdict
from collections.abc import Iterator

from viewer.compare.case import Case
from viewer.compare.result import Match, Status
from viewer.compare.sheet import Spot
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.terms import NUMERIC
from viewer.invoice.view import Field, Invoice
from viewer.language import _

CHECK = "picture"
# What decides a payment or a booking.
DECISIVE = frozenset(
    {"BT-1", "BT-2", "BT-9", "BT-27", "BT-44", "BT-31", "BT-48", "BT-84"}
    | {"BT-109", "BT-110", "BT-112", "BT-115", "BT-131", "BT-146"}
)
_TOLD_ONE_BY_ONE = 5
_IDENTITY = ("BT-1", "BT-2", "BT-27", "BT-44", "BT-31", "BT-109", "BT-112", "BT-115")


def is_decisive(field: Field) -> bool:
    """A zero that is left out decides nothing, and neither does an account's number beside its IBAN."""
    return field.term.id in DECISIVE and field.occurrence == 1 and not (field.kind in NUMERIC and field.number == 0)


def is_another_invoice(case: Case) -> bool:
    """Neither the number nor the total is the data's, and little else is."""
    invoice, agrees = case.invoice, case.verdicts.agrees
    fields = [invoice[term] for term in _IDENTITY if invoice[term]]
    totals = [field for field in (invoice.gross_total, invoice.amount_due) if field.number]
    has_number, has_total = agrees(invoice.number), any(map(agrees, totals))
    if not any(map(agrees, (invoice.issue_date, invoice.seller_name, invoice.buyer_name))):
        return not (has_number and has_total)  # one of them may turn up by chance
    if has_number or has_total or not totals:
        return False
    return not agrees(invoice.issue_date) or sum(map(agrees, fields)) <= len(fields) / 2


def another_invoice(invoice: Invoice, matches: dict[Field, Match]) -> Finding:
    number = matches.get(invoice.number)
    if number and number.status is Status.DIFFERS:
        message = _(
            "These pages belong to another invoice: they show number {printed}, but the data is invoice {value}. "
            "Ask the sender which one is meant."
        ).format(printed=number.printed, value=number.value)
    else:
        message = _(
            "These pages do not fit the data: hardly any value of invoice {value} is on them. "
            "Ask the sender for the right pages."
        ).format(value=invoice.number.text)
    return Finding(CHECK, "another-invoice", Severity.ERROR, message, invoice.number.location)


def value_findings(matches: dict[Field, Match], told: set[str]) -> Iterator[Finding]:
    """`told` holds the keys that already have a finding."""
    missing: dict[tuple[str, bool], list[Field]] = defaultdict(list)
    for field, match in matches.items():
        if match.status is Status.DIFFERS and not (match.key in told and match.printed == match.printed_value):
            yield _differs(field, match)
        elif match.status is Status.NOT_SHOWN and match.printed:
            message = _("{label}: the scan seems to say {printed} but the data says {value}. Please look at the page.")
            yield _finding("value-unclear", Severity.WARNING, message, field, match)
        elif match.status is Status.NOT_SHOWN and not (field.kind in NUMERIC and field.number == 0):
            missing[field.term.id, is_decisive(field)].append(field)
    for fields in missing.values():
        severity = Severity.WARNING if is_decisive(fields[0]) and not fields[0].derived else Severity.NOTE
        if len(fields) > (_TOLD_ONE_BY_ONE if severity is Severity.WARNING else 1):
            message = _("{label}: {count} values of the data are not on the pages.")
            text = message.format(label=fields[0].label, count=len(fields))
            yield Finding(CHECK, "value-not-shown", severity, text, fields[0].location)
        else:
            message = _("{label}: the data says {value}, but the pages do not show it.")
            yield from (_finding("value-not-shown", severity, message, field, matches[field]) for field in fields)


def _differs(field: Field, match: Match) -> Finding:
    if field.term.id == "BT-115":
        message = _("The page asks for {printed} but the data says {value}.")
    elif field.term.id == "BT-84":
        message = _("The page gives the account {printed} but the data says {value}. Ask the sender before you pay.")
    elif field.term.id == "BT-3" and match.printed_value == "381":
        message = _("The page is headed “{printed}” but the data is an invoice to be paid.")
    elif field.term.id == "BT-3":
        message = _("The page is headed “{printed}” but the data is a credit note.")
    else:
        message = _("{label}: the page says {printed} but the data says {value}.")
    fix = () if field.derived else ((match.key, match.printed_value),)
    return _finding("value-differs", Severity.ERROR, message, field, match, fix)


def _finding(
    code: str, severity: Severity, message: str, field: Field, match: Match, fix: tuple[tuple[str, str], ...] = ()
) -> Finding:
    label = field.label
    if field.scope.group == "BG-25":
        label = _("{label} in line {line}").format(label=label, line=field.scope.position[0])
    text = message.format(label=label, printed=_short(match.printed), value=_short(match.value))
    return Finding(CHECK, code, severity, text, field.location, fix=fix, page=match.page, box=match.box)


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= 80 else text[:79] + "…"


def page_findings(case: Case) -> Iterator[Finding]:
    """What the pages show and the data lacks."""
    at = Location(invoice=case.invoice.index)
    for amount in case.extra_lines:
        first = amount.row.cells[0]
        row = Spot(first, 0, len(first.text), tuple(cell.spot() for cell in amount.row.cells[1:]))
        message = _("The page shows a line of {amount} that the data does not have: “{line}”.")
        text = message.format(amount=amount.text, line=_short(row.text))
        yield Finding(CHECK, "line-not-in-data", Severity.ERROR, text, at, page=row.row.page, box=row.box)
    for amount in case.other_demands[:1]:
        message = _("The pages ask for {value}, as the data does, but also for {printed}. Check which is meant.")
        text = message.format(value=case.invoice.amount_due.text, printed=amount.text)
        at = case.invoice.amount_due.location
        yield Finding(CHECK, "second-amount-due", Severity.WARNING, text, at, page=amount.row.page, box=amount.box)
