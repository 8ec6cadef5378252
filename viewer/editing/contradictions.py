"""Tells which edits the sender's pages do not bear out."""

from collections.abc import Sequence

from viewer.compare.result import Comparison, Status
from viewer.editing.changes import Change
from viewer.invoice.terms import NUMERIC, OWNER_OF, Kind
from viewer.invoice.view import Field

_NEVER_PRINTED = ("BG-2", "BG-24")  # technical details and attached files


def contradicted(changes: Sequence[Change], before: Comparison, after: Comparison) -> list[Change]:
    """`before` and `after` compare the same pages with the original data and with the edited data."""
    visible = [change for change in changes if _could_be_printed(change)]
    if after.skipped:
        return visible
    doubtful = [change for change in visible if not _is_borne_out(change, before, after)]
    is_mended = len(doubtful) < len(visible)
    # Pages that show the mended values needn't also show each subtotal that follows from them.
    return [change for change in doubtful if not (is_mended and _is_unprinted_sum(change, before, after))]


def _could_be_printed(change: Change) -> bool:
    field, old = change.after or change.before, change.before
    if field is None or field.technical or field.kind is Kind.BINARY:
        return False
    if field.section in _NEVER_PRINTED or field.term.id in OWNER_OF:
        return False
    is_respelt = old and change.after and old.number is not None and old.number == change.after.number
    return not (is_respelt and field.kind in NUMERIC)


def _is_borne_out(change: Change, before: Comparison, after: Comparison) -> bool:
    was = _status(change.before, before)
    if not change.after:
        return was in (Status.NOT_SHOWN, Status.DIFFERS) or _left_with_a_phantom(change, before)
    # Where the pages showed the old figure, the new one can only be somewhere else on them, by chance.
    is_figure = change.after.kind in (*NUMERIC, Kind.DATE)
    return _status(change.after, after) is Status.AGREES and not (is_figure and was is Status.AGREES)


def _left_with_a_phantom(change: Change, before: Comparison) -> bool:
    """Whether the value was part of a removed line or group that the pages never showed."""
    if change.key or change.before is None or change.before.scope.parent is None:
        return False
    found = {_status(field, before) for field in change.before.scope.all_fields()}
    return Status.NOT_SHOWN in found and Status.AGREES not in found


def _is_unprinted_sum(change: Change, before: Comparison, after: Comparison) -> bool:
    field = change.after or change.before
    found = {_status(change.before, before), _status(change.after, after)}
    is_sum = field is not None and field.kind is Kind.AMOUNT and field.section in ("BG-22", "BG-23")
    return is_sum and not found & {Status.AGREES, Status.DIFFERS}


def _status(field: Field | None, comparison: Comparison) -> Status | None:
    match = comparison.matches.get(field.key) if field else None
    return match.status if match else None
