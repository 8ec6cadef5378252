"""Arithmetic that knows both what the file states and what holds after a recalculation, and can show its working.

Having both lets a formula follow whichever reading of a specification the file itself used.
A figure is None where an input is absent or unreadable, and so is all that is made from it.
"""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from viewer.formats.national.nodes import field_of
from viewer.formats.working import chain, percentage, step
from viewer.invoice.display import format_amount, format_number
from viewer.invoice.findings import Severity
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.paths import Element
from viewer.invoice.terms import Kind
from viewer.invoice.values import decimal_places, rounded
from viewer.invoice.view import Field, Invoice

CENT = Decimal("0.01")


class Figure(NamedTuple):
    stated: Decimal
    now: Decimal
    working: Callable[[], str]


ZERO = Figure(Decimal(0), Decimal(0), lambda: "0")


def fixed(stated: Decimal, now: Decimal) -> Figure:
    """A figure that has no working to show."""
    return Figure(stated, now, lambda: format_amount(now))


def total(parts: Iterable[Figure | None]) -> Figure | None:
    known = []
    for part in parts:
        if part is None:
            return None
        if part is not ZERO:
            known.append(part)
    if len(known) <= 1:
        return known[0] if known else ZERO
    stated, now = (sum(numbers, Decimal(0)) for numbers in list(zip(*known, strict=True))[:2])
    return Figure(stated, now, lambda: chain([part.now for part in known]))


def adjusted(first: Figure | None, changes: list[Figure | None]) -> Figure | None:
    """A total whose working also shows how its first part came about."""
    result = total([first, *changes])
    if first is None or result is None:
        return None
    return result._replace(working=lambda: first.working() + "".join(step(part.now) for part in changes if part))


def negated(figure: Figure | None) -> Figure | None:
    if figure is None or figure is ZERO:
        return figure
    return Figure(-figure.stated, -figure.now, lambda: f"−({figure.working()})")


def share(base: Figure | None, percent: Figure | None) -> Figure | None:
    if base is None or percent is None:
        return None
    stated, now = base.stated * percent.stated / 100, base.now * percent.now / 100
    return Figure(stated, now, lambda: percentage(base.now, percent.now))


def product(quantity: Figure | None, price: Figure | None, per: Figure | None = ZERO) -> Figure | None:
    if quantity is None or price is None or per is None:
        return None

    def working() -> str:
        divided = f" ÷ {format_number(per.now)}" if per.now not in (0, 1) else ""
        return f"{format_number(quantity.now)} × {format_amount(price.now)}{divided}"

    stated, now = quantity.stated * price.stated / (per.stated or 1), quantity.now * price.now / (per.now or 1)
    return Figure(stated, now, working)


def in_cents(figure: Figure | None, places: int = 2) -> Figure | None:
    return figure and Figure(rounded(figure.stated, places), rounded(figure.now, places), figure.working)


def rounding_to(figure: Figure | None, places: int) -> Figure | None:
    """What must be added to a figure to round it."""
    return total([in_cents(figure, places), negated(figure)])


def as_if_stated(figure: Figure | None, before: Figure | None) -> Figure | None:
    """An edited quantity is stated already, so what the product was before must be told from the line's amount."""
    return figure and before and figure._replace(stated=before.stated)


def near(figure: Figure | None, other: Figure | None, tolerance: Decimal = CENT) -> bool:
    """Whether two figures agree as the file states them."""
    return figure is not None and other is not None and abs(figure.stated - other.stated) <= tolerance


class Ledger:
    """Gives an invoice's figures, and makes formulas for its stated amounts."""

    def __init__(self, invoice: Invoice, amounts: Amounts, most_places: int = 2) -> None:
        self.invoice = invoice
        self._amounts = amounts
        self._most_places = most_places

    def field(self, node: Element | None, *names: str) -> Field | None:
        return field_of(self.invoice, node, *names)

    def figure(self, field: Field | None) -> Figure | None:
        now = None if field is None else self._amounts(field)
        if field is None or now is None:
            return None
        stated = field.number
        return Figure(now if stated is None else stated, now, lambda: f"“{field.label}”")

    def optional(self, field: Field | None) -> Figure | None:
        """Zero for what is absent or empty."""
        return self.figure(field) or (None if field else ZERO)

    def at(self, node: Element | None, *names: str) -> Figure | None:
        return self.figure(self.field(node, *names))

    def equals(
        self,
        code: str,
        target: Field | None,
        *readings: Figure | None,
        tolerance: Decimal = CENT,
        error_above: Decimal | None = None,
        places: int | None = None,
    ) -> Iterator[Formula]:
        """The target must be one of the readings. Being off by more than `error_above` is more than a warning."""
        known = [reading for reading in readings if reading is not None]
        if target is None or target.node is None or target.derived or not known:
            return
        number = target.number or Decimal(0)
        chosen = next((reading for reading in known if abs(reading.stated - number) <= tolerance), known[0])
        if target.kind is Kind.QUANTITY:
            places = max(decimal_places(number), decimal_places(chosen.now.normalize()))
        elif places is None:
            places = min(max(2, decimal_places(number)), self._most_places)
        expected = rounded(chosen.now, places)
        is_error = error_above is not None and min(abs(reading.now - number) for reading in known) > error_above
        others = tuple(rounded(reading.now, places) for reading in known if reading is not chosen)
        severity = Severity.ERROR if is_error else Severity.WARNING
        yield Formula(target, expected, chosen.working, code, severity, tolerance, others)

    def follows(
        self, code: str, target: Field | None, *readings: Figure | None, tolerance: Decimal = CENT
    ) -> Iterator[Formula]:
        """For an amount that the sender is free to choose: it moves with a reading only if it matches that now."""
        stated = self.figure(target)
        if stated and stated.stated:
            matching = [reading for reading in readings if near(reading, stated, tolerance)]
            yield from self.equals(code, target, *matching[:1], tolerance=tolerance)
