"""One step of a format's arithmetic. The sums check and recalculation both run on these."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from viewer.invoice.findings import Severity
from viewer.invoice.view import Field

# Gives the number that a formula is to use for a field. The check passes the stated one. Recalculation passes the
# new one, so a format must yield its formulas lazily, each after those that it depends on.
Amounts = Callable[[Field], Decimal | None]


def stated(field: Field) -> Decimal | None:
    return field.number


@dataclass(frozen=True)
class Formula:
    target: Field
    expected: Decimal
    working: Callable[[], str]  # the calculation for people, such as "3 × 4.50"; only spelt out when needed
    code: str
    severity: Severity = Severity.ERROR
    tolerance: Decimal = Decimal(0)
    also_right: tuple[Decimal, ...] = ()  # where a specification can be read in more than one way

    def accepts(self, number: Decimal) -> bool:
        return any(abs(number - right) <= self.tolerance for right in (self.expected, *self.also_right))
