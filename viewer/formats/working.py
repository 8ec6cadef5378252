"""Spells a calculation for people."""

from collections.abc import Sequence
from decimal import Decimal

from viewer.invoice.display import format_amount, format_number
from viewer.language import _

LONGEST_WORKING = 6


def percentage(base: Decimal, percent: Decimal) -> str:
    return f"{format_amount(base)} × {format_number(percent)} %"


def step(number: Decimal) -> str:
    return f" {'−' if number < 0 else '+'} {format_amount(abs(number))}"


def chain(parts: Sequence[Decimal]) -> str:
    if not 1 < len(parts) <= LONGEST_WORKING:
        return _("the sum of {count} amounts").format(count=len(parts)) if len(parts) > 1 else _("the sum")
    return format_amount(parts[0]) + "".join(map(step, parts[1:]))
