"""What an export gives: the file, or what stands in its way, and what became of the source's values."""

from dataclasses import dataclass, field
from enum import StrEnum

from viewer.invoice.findings import Finding, Severity


class Outcome(StrEnum):
    """What became of a value that was not simply kept."""

    DROPPED = "dropped"
    MOVED = "moved"
    CHANGED = "changed"


@dataclass(frozen=True)
class Loss:
    key: str
    path: str
    label: str
    value: str
    outcome: Outcome
    message: str
    invoice: int = 1
    is_implied: bool = False  # the result does not state it, but it follows from what is stated


@dataclass(frozen=True)
class Missing:
    """A value that the target needs and the source lacks. The example is never written unless it is given."""

    key: str
    label: str
    message: str
    example: str
    invoice: int = 1
    is_explained: bool = False  # the message says more than that the value is needed


@dataclass(frozen=True)
class Derived:
    """A value of the result that the source only implies."""

    key: str
    label: str
    value: str
    invoice: int = 1


@dataclass(frozen=True)
class Export:
    name: str
    invoices: tuple[int, ...]  # the source's invoices that it holds, from 1
    data: bytes | None = field(default=None, repr=False)  # None where the export is refused
    missing: tuple[Missing, ...] = ()
    losses: tuple[Loss, ...] = ()
    derived: tuple[Derived, ...] = ()
    findings: tuple[Finding, ...] = ()  # of the result, or why there can be none
    forced_data: bytes | None = field(default=None, repr=False)  # what `force` would write

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity is Severity.ERROR]


class Refusal(Exception):
    """The target cannot state this invoice. Insisting does not help."""

    def __init__(self, code: str, message: str, key: str = "") -> None:
        super().__init__(message)
        self.code, self.message, self.key = code, message, key


class BadAnswer(ValueError):
    """A given key names no field, or its value is not of the field's kind. The text tells the user which."""
