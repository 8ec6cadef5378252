"""What the desk remembers: decisions, the invoices that it has seen, and copies made here."""

import getpass
import hashlib
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from viewer.desk.summary import Summary, compact
from viewer.invoice.display import format_date
from viewer.invoice.findings import Finding
from viewer.language import N_, _


class InvoiceId(NamedTuple):
    """An invoice by the content of its file, so that neither a move nor a new name makes it another."""

    digest: str
    position: int = 1


class Action(StrEnum):
    APPROVED = "approved"
    REJECTED = "rejected"
    REOPENED = "reopened"  # takes back an approval or a rejection
    ACCEPTED = "accepted"  # of one finding
    WITHDRAWN = "withdrawn"  # takes back an acceptance

    @property
    def label(self) -> str:
        return _(_ACTION_LABELS[self])


_ACTION_LABELS = {
    Action.APPROVED: N_("Approved"),
    Action.REJECTED: N_("Rejected"),
    Action.REOPENED: N_("Decision taken back"),
    Action.ACCEPTED: N_("Finding accepted"),
    Action.WITHDRAWN: N_("Acceptance taken back"),
}


def now() -> datetime:
    return datetime.now().astimezone().replace(microsecond=0)


@dataclass(frozen=True)
class Decision:
    """One entry of the audit trail. A later one may overrule it, but none is ever changed."""

    invoice: InvoiceId
    action: Action
    user: str
    remark: str = ""
    finding: str = ""  # from `finding_id`
    subject: str = ""  # the finding's message, as the user read it
    time: datetime = field(default_factory=now)

    @property
    def sentence(self) -> str:
        text = _("{action} by {user} on {time}")
        text = text.format(action=self.action.label, user=self.user, time=format_time(self.time))
        return f"{text}: {self.remark}" if self.remark else text


@dataclass(frozen=True)
class Seen:
    """What it takes to know an invoice again, and where it was first met."""

    id: InvoiceId
    path: str
    member: str
    number: str
    seller: str
    seller_ids: tuple[str, ...]
    accounts: tuple[str, ...]

    @classmethod
    def of(cls, digest: str, summary: Summary, path: Path | None, member: str = "") -> "Seen":
        accounts = tuple(compact(account.number).upper() for account in summary.accounts)
        invoice = InvoiceId(digest, summary.position)
        return cls(invoice, str(path or ""), member, summary.number, summary.seller, summary.seller_ids, accounts)

    @property
    def name(self) -> str:
        return file_label(Path(self.path).name, self.member)


class Edit(NamedTuple):
    key: str
    label: str
    old: str
    new: str


@dataclass(frozen=True)
class Copy:
    """A file that was saved or exported here, and the file that it was made from."""

    digest: str
    original: str
    original_name: str
    user: str
    edits: tuple[Edit, ...] = ()
    time: datetime = field(default_factory=now)


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def finding_id(finding: Finding) -> str:
    """Names a finding of one invoice in any language. It is stored, so its form must not change."""
    place = finding.at.key or finding.at.path
    if finding.box and not place.startswith("BT-"):  # a printed line that the data lacks has only its box
        place += f"|{finding.page}:{round(finding.box[0])},{round(finding.box[1])}"
    return f"{finding.check}|{finding.code}|{place}"


def file_label(name: str, member: str) -> str:
    return f"{name} › {member}" if member else name


def format_time(time: datetime) -> str:
    local = time.astimezone()
    return f"{format_date(local.date())} {local:%H:%M}"


def system_user() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "?"
