"""What is wrong with an invoice, as plain data that can cross processes and be stored."""

from dataclasses import dataclass
from enum import StrEnum


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"

    @property
    def rank(self) -> int:
        """0 for the worst."""
        return list(Severity).index(self)


@dataclass(frozen=True)
class Location:
    """A place in a file: a value's key, its XML path, and which of the file's invoices, from 1."""

    key: str = ""
    path: str = ""
    invoice: int = 1


@dataclass(frozen=True)
class Finding:
    check: str
    code: str
    severity: Severity
    message: str
    at: Location = Location()
    detail: str = ""  # the official text, where the message is our own
    fix: tuple[tuple[str, str], ...] = ()  # the keys and values to set, where there is just one fix
    page: int | None = None  # from 1, for what has a place on the pages but no field
    box: tuple[float, float, float, float] | None = None
    cause: str = ""  # the key of the value whose fault this one merely follows from

    def is_about_file(self, invoice_path: str) -> bool:
        """As with a wrong footer. The first invoice carries these, and its XML paths start with `invoice_path`."""
        at = self.at
        return at.invoice == 1 and not (self.page or at.key.startswith("B") or at.path.startswith(invoice_path))
