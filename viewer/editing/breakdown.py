"""Keeps one row in the VAT breakdown for each rate that is in use. The formulas then fill in the amounts."""

from decimal import Decimal

from viewer.editing.work import EN16931_SYNTAXES, Work
from viewer.formats.en16931_sums import counted_lines
from viewer.invoice.view import Invoice, Scope

Rate = tuple[str, Decimal]  # the category, where the format states one, and the percentage


def needs_regrouping(invoice: Invoice, before: Invoice) -> bool:
    missing, unused = _gaps(invoice, before)
    return bool(missing or unused)


def regroup(work: Work, before: Invoice) -> None:
    missing, unused = _gaps(work.invoice, before)
    for user in missing:
        # A row whose rate has merely changed stays, with whatever else it holds.
        row = next((row for row in unused if row.category.text == user.category.text and user.rate), None)
        if row is None:
            _add_row(work, user)
        else:
            unused.remove(row)
            work.writer.set(row.rate, user.rate.text)
    for row in unused:
        work.writer.remove(row)
    work.reread()


def _gaps(invoice: Invoice, before: Invoice) -> tuple[list[Scope], list[Scope]]:
    """One user of each rate that has no row, and the rows that have lost their last user."""
    rows = [row for row in invoice.vat_breakdown if row.node is not invoice.node]  # the others are derived
    if not invoice.lines or not (rows or invoice.syntax in EN16931_SYNTAXES):
        return [], []
    by_category = all(row.category and not row.category.derived for row in rows)
    used, used_before = _users(invoice, by_category), _users(before, by_category)
    stated = {_rate(row, by_category) for row in rows}
    unused = [row for row in rows if _rate(row, by_category) in used_before.keys() - used.keys()]
    # An amount that states no rate may belong to any row.
    is_known = used and all(line.rate or line.category or not line.net_amount.number for line in counted_lines(invoice))
    return [user for rate, user in used.items() if rate not in stated], unused if is_known else []


def _users(invoice: Invoice, by_category: bool) -> dict[Rate, Scope]:
    scopes = (*counted_lines(invoice), *invoice.allowances, *invoice.charges)
    return {_rate(scope, by_category): scope for scope in scopes if (scope.category if by_category else scope.rate)}


def _rate(scope: Scope, by_category: bool) -> Rate:
    return scope.category.text if by_category else "", scope.rate.number or Decimal(0)


def _add_row(work: Work, user: Scope) -> None:
    writer = work.writer
    row = writer.add_group(work.invoice.node, "BG-23")
    for term, text in (
        ("BT-119", user.rate.text),
        ("BT-118", user.category.text),
        ("BT-116", "0.00"),
        ("BT-117", "0.00"),
    ):
        if text and writer.can_add(row, term):
            writer.put(row, term, text)
