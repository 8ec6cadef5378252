"""The VAT breakdown and the totals: derived where a format leaves them out, and checked where it states them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from viewer.formats.national.figures import CENT, ZERO, Figure, Ledger, fixed, in_cents, negated, share, total
from viewer.formats.national.terms import imply
from viewer.invoice.formulas import Formula
from viewer.invoice.values import rounded
from viewer.invoice.view import Field, Invoice, Scope

VAT_SLACK = Decimal(1)  # as in EN 16931, a VAT row is an error only when it is off by more
_RATE_AND_CATEGORY = {
    "BG-25": ("BT-152", "BT-151"),
    "BG-20": ("BT-96", "BT-95"),
    "BG-21": ("BT-103", "BT-102"),
    "BG-23": ("BT-119", "BT-118"),
}
RATES = frozenset(rate for rate, _category in _RATE_AND_CATEGORY.values())
CATEGORIES = frozenset(category for _rate, category in _RATE_AND_CATEGORY.values())


class Taxed(NamedTuple):
    """A line, a discount or a charge, with what it adds to the net total."""

    scope: Scope
    amount: Figure | None


def taxed_scopes(invoice: Invoice) -> list[Scope]:
    return [*invoice.lines, *invoice.allowances, *invoice.charges]


def net_effect(scope: Scope) -> Decimal | None:
    number = (scope.net_amount if scope.group == "BG-25" else scope.amount).number
    return -number if number and scope.group == "BG-20" else number


def imply_vat(scope: Scope, rate: Field | str | None = None, category: str | None = None) -> None:
    """Give a scope a rate and a category where it states none. Without `category`, the rate tells it."""
    rate_term, category_term = _RATE_AND_CATEGORY[scope.group]
    imply(scope, rate_term, (rate.text or None) if isinstance(rate, Field) else rate)
    if category is None and (percent := scope.rate.number) is not None:
        category = "S" if percent else "Z"
    imply(scope, category_term, category)


def imply_missing_rates(invoice: Invoice) -> None:
    """What states no rate has the rate of the one VAT row that has room for it."""
    open_scopes = [scope for scope in taxed_scopes(invoice) if not scope.rate.present and net_effect(scope)]
    if not open_scopes:
        return
    room = {row: _base_of(row) for row in invoice.vat_breakdown}
    by_rate = {row.rate.number: row for row in room}
    for scope in taxed_scopes(invoice):
        if scope.rate and (row := by_rate.get(_rate_in_rows(scope, by_rate))) and (left := room[row]) is not None:
            room[row] = left - (net_effect(scope) or 0)
    roomy = [row for row, left in room.items() if left is None or abs(left) > (2 if row.taxable_amount else 20) * CENT]
    by_room = {rounded(left): row for row, left in room.items() if left}
    for scope in open_scopes:
        row = roomy[0] if len(roomy) == 1 else by_room.pop(rounded(net_effect(scope) or Decimal(0)), None)
        if row is not None and row.rate:
            imply_vat(scope, row.rate, row.category.text or None)


def derive_breakdown(invoice: Invoice) -> None:
    """One VAT row for each rate and category. A scope's stated VAT is its own value "vat_amount"."""
    groups: dict[tuple[Decimal, str], list[Scope]] = defaultdict(list)
    for scope in taxed_scopes(invoice):
        if (percent := scope.rate.number) is not None and net_effect(scope) is not None:
            groups[percent, scope.category.text].append(scope)
    for (percent, category), scopes in groups.items():
        base = add_up(map(net_effect, scopes))
        taxes = [scope.own("vat_amount").number for scope in scopes]
        tax = base * percent / 100 if None in taxes else add_up(taxes)
        row = invoice.open("BG-23", invoice.node)
        imply_vat(row, scopes[0].rate, category)
        row.derive("BT-116", in_full(base))
        row.derive("BT-117", rounded(tax))


def derive_totals(invoice: Invoice) -> None:
    """The sums up to the net total, and the VAT total."""
    sums = (
        ("BT-106", [line.net_amount for line in invoice.lines if line.net_amount]),
        ("BT-107", [allowance.amount for allowance in invoice.allowances]),
        ("BT-108", [charge.amount for charge in invoice.charges]),
        ("BT-110", [row.tax_amount for row in invoice.vat_breakdown]),
    )
    for term, fields in sums:
        imply(invoice, term, _sum(fields) if fields else None)
    added = _sum([invoice.line_total, *filter(None, [invoice.charge_total])])
    taken = _sum(filter(None, [invoice.allowance_total]))
    if added is not None and taken is not None:
        imply(invoice, "BT-109", added - taken)


def add_up(numbers: Iterable[Decimal | None]) -> Decimal:
    """What is absent counts as zero."""
    return sum(filter(None, numbers), Decimal(0))


def in_full(number: Decimal) -> Decimal:
    """With two decimals, or with more where they are not zero."""
    return rounded(number) if rounded(number) == number else number.normalize()


def breakdown_formulas(ledger: Ledger, parts: list[Taxed], rounding: Figure | None = ZERO) -> Iterator[Formula]:
    """Each stated row's base and tax. What has no rate is spread over the rows, in any way that adds up."""
    rows = [row for row in ledger.invoice.vat_breakdown if row.node is not ledger.invoice.node]
    members = _members(rows, parts)
    unrated = total(part.amount for part in parts if not part.scope.rate)
    fractions = _fractions(members, unrated) if unrated and (unrated.now or unrated.stated) else {}
    for row in rows:
        own = members[row]
        count = max(1, len(own))
        bases: list[Figure | None] = []
        if parts and (base := total(own)) is not None and unrated is not None:
            bases = [base, total([base, rounding])]
            if row in fractions:  # or else it is outside VAT
                portion = fixed(unrated.stated * fractions[row], rounded(unrated.now * fractions[row]))
                bases.insert(0, total([base, portion]))
        tolerance = CENT / 2 * (count + 1)
        yield from ledger.equals("vat-base", row.taxable_amount, *bases, tolerance=tolerance, error_above=VAT_SLACK)
        if not row.taxable_amount.derived:
            bases = [ledger.figure(row.taxable_amount)]
        taxes = [share(taxable, ledger.figure(row.rate)) for taxable in bases]
        tolerance = min(CENT * count, VAT_SLACK)
        yield from ledger.equals("vat-amount", row.tax_amount, *taxes, tolerance=tolerance, error_above=VAT_SLACK)


def rounding_slack(parts: list[Taxed]) -> Decimal:
    """The most that rounding explains in a total: a cent for each amount."""
    return min(CENT * (len(parts) + 1), VAT_SLACK)


def stated_vat(ledger: Ledger, parts: list[Taxed]) -> Figure | None:
    """The VAT of all rows. A row may leave out its amount, and a file its rows."""
    rows = ledger.invoice.vat_breakdown
    members = _members(rows, parts) if any(row.taxable_amount.derived for row in rows) else {}
    taxes = []
    for row in rows:
        if row.tax_amount.present and not row.tax_amount.derived:
            taxes.append(ledger.figure(row.tax_amount))
        else:
            base = total(members[row]) if row.taxable_amount.derived else ledger.figure(row.taxable_amount)
            taxes.append(in_cents(share(base, ledger.figure(row.rate))))
    return total(taxes)


def _base_of(row: Scope) -> Decimal | None:
    """As stated, or roughly from the tax."""
    tax, percent = row.tax_amount.number, row.rate.number
    return 100 * tax / percent if not row.taxable_amount and tax is not None and percent else row.taxable_amount.number


def _rate_in_rows(scope: Scope, rates: Iterable[Decimal | None]) -> Decimal | None:
    """The rate at which the rows count a line. Until an edited rate is recalculated, its VAT amount tells that."""
    net, tax = net_effect(scope), scope.own("vat_amount").number
    if not net or not tax:
        return scope.rate.number
    fitting = (rate for rate in (scope.rate.number, *rates) if rate and abs(net * rate / 100 - tax) <= CENT)
    return next(fitting, scope.rate.number)


def _members(rows: list[Scope], parts: list[Taxed]) -> dict[Scope, list[Figure | None]]:
    """The amounts of each row. Where rows share rate and category, the last takes what the others leave."""
    by_rate = {row.rate.number: row for row in rows}
    by_both = {(row.rate.number, row.category.text): row for row in rows}
    members: dict[Scope, list[Figure | None]] = {row: [] for row in rows}
    for scope, amount in parts:
        percent = scope.rate.number
        if scope.rate and (row := by_both.get((percent, scope.category.text)) or by_rate.get(percent)):
            members[row].append(amount)
    for row in rows:
        last = by_both[row.rate.number, row.category.text]
        if last is not row and not row.taxable_amount.derived and (number := row.taxable_amount.number) is not None:
            members[row].append(own := fixed(number, number))
            members[last].append(negated(own))
    return members


def _fractions(members: dict[Scope, list[Figure | None]], unrated: Figure) -> dict[Scope, Decimal]:
    """How much of what has no rate each row takes: as the file splits it, or else as its other amounts are split."""
    bases = {row: (total(amounts) or ZERO).stated for row, amounts in members.items()}
    if unrated.stated:
        own = {row: ((row.taxable_amount.number or Decimal(0)) - base) / unrated.stated for row, base in bases.items()}
        slack = CENT * len(own) / abs(unrated.stated)
        if own and min(own.values()) + slack >= 0 and abs(add_up(own.values()) - 1) <= slack:
            return own
    whole = sum(bases.values())
    return {row: base / whole if whole else Decimal(1) / len(bases) for row, base in bases.items()}


def _sum(fields: Iterable[Field]) -> Decimal | None:
    numbers = [field.number for field in fields]
    return None if None in numbers else in_full(add_up(numbers))
