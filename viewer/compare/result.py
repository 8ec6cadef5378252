"""What a comparison says: a status for each value, and the findings."""

from dataclasses import dataclass, field
from enum import StrEnum

from viewer.invoice.findings import Finding
from viewer.pages.geometry import Box


class Status(StrEnum):
    AGREES = "agrees"
    DIFFERS = "differs"  # another value stands in its place
    NOT_SHOWN = "not-shown"
    UNCHECKED = "unchecked"  # a technical code, or unreadable pages


@dataclass(frozen=True, slots=True)
class Match:
    """One value of the data, and what the pages show for it."""

    key: str
    status: Status
    value: str
    printed: str = ""  # as the page spells it
    page: int | None = None  # from 1
    box: Box | None = None
    printed_value: str = ""  # in the data's spelling, ready to be set

    def __reduce__(self) -> tuple[object, ...]:
        """Thousands travel to the window at once, and the default way would hold it up."""
        return Match, (self.key, self.status, self.value, self.printed, self.page, self.box, self.printed_value)


@dataclass(frozen=True)
class Comparison:
    matches: dict[str, Match] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    skipped: str = ""  # why nothing could be compared
    used_ocr: bool = False
