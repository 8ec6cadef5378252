"""Exact arithmetic on amounts, and their spelling in XML."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from viewer.invoice.values import decimal_places, number_text, rounded

ZERO = Decimal(0)
CENT = Decimal("0.01")


def total(numbers: Iterable[Decimal]) -> Decimal:
    return sum(numbers, ZERO)


def fits(number: Decimal, places: int) -> bool:
    return rounded(number, places) == number


def limited(number: Decimal, places: int) -> Decimal:
    """With the digits that it has, but at most `places` decimals."""
    return rounded(number, places) if decimal_places(number) > places else number


def spelt(number: Decimal, places: int | None = None) -> str:
    number = number if places is None else limited(number, places)
    return number_text(number or abs(number))


def percent_of(base: Decimal, percent: Decimal) -> Decimal:
    return base * percent / 100


def apportioned(parts: Sequence[Decimal], whole: Decimal) -> list[Decimal]:
    """The parts in cents, so that they add up to `whole` where rounding alone explains the gap.

    The parts that lost most by rounding get the odd cents. One that needs no rounding never changes.
    """
    shares = [limited(part, 2) for part in parts]
    gap = rounded(whole) - total(shares)
    step = CENT.copy_sign(gap)
    movable = [index for index, part in enumerate(parts) if (part - shares[index]) * step > 0]
    if abs(gap) <= CENT * len(movable):
        movable.sort(key=lambda index: (shares[index] - parts[index]) * step)
        for index in movable[: int(gap / step)]:
            shares[index] += step
    return shares
