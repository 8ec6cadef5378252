"""Reports text that nobody can see and that looks like a payment detail: software may read it, and pay it."""

from collections.abc import Iterator
from dataclasses import replace

from viewer.compare.evidence import Evidence
from viewer.compare.roles import Role
from viewer.compare.shapes import compact, find_ibans
from viewer.compare.sheet import Sheet, Spot
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.view import Invoice
from viewer.language import _
from viewer.pages.seen import SeenPage

_MOST_FINDINGS = 5
_SCAN_LAYER = 30  # words; the invisible layer of a scan is ordinary


def hidden_details(invoice: Invoice, pages: list[SeenPage], visible: Evidence) -> Iterator[Finding]:
    layers = [
        replace(page, words=[] if page.is_scan and len(page.hidden) > _SCAN_LAYER else page.hidden) for page in pages
    ]
    if not any(page.words for page in layers):
        return
    told: set[str] = set()
    for spot in _details(invoice, Evidence(Sheet(layers)), visible):
        if spot.text not in told and len(told) < _MOST_FINDINGS:
            told.add(spot.text)
            message = _(
                "Page {page} holds text that you cannot see: “{text}”. It looks like a payment detail. "
                "Ask the sender before you pay."
            ).format(page=spot.row.page, text=spot.cell.text[:120])
            at = Location(invoice=invoice.index)
            yield Finding("picture", "hidden-text", Severity.WARNING, message, at, page=spot.row.page, box=spot.box)


def _details(invoice: Invoice, hidden: Evidence, visible: Evidence) -> Iterator[Spot]:
    """Accounts and totals. One that the pages also show openly deceives nobody."""
    shown = {compact(spot.text) for spot in find_ibans(visible.sheet, visible.sheet.cells)}
    yield from (spot for spot in find_ibans(hidden.sheet, hidden.sheet.cells) if compact(spot.text) not in shown)
    totals = {abs(total) for term in ("BT-112", "BT-115") if (total := invoice[term].number)}
    for number in hidden.numbers:
        if number.is_money and number.readings[0] and not visible.printed(number.value):
            is_total = hidden.amount_role(number).has(Role.DUE, Role.GROSS, Role.TOTAL)
            if is_total or number.readings[0] in totals:
                yield number
