"""Findings that only show across invoices: duplicates, copies made here, and a seller's changed account."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path

from viewer.desk.checked import Checked
from viewer.desk.ledger import Ledger
from viewer.desk.records import Seen, file_label, format_time
from viewer.desk.summary import Summary
from viewer.invoice.findings import Finding, Location, Severity
from viewer.language import _

CHECK = "desk"
DUPLICATE = "duplicate"
OWN_COPY = "own-copy"
ACCOUNT_CHANGED = "account-changed"


def flag_duplicates(results: Iterable[Checked]) -> Iterator[Checked]:
    """Add a warning to each invoice that came earlier in the same run. Nothing is stored."""
    ledger = Ledger()
    first_with: dict[str, tuple[Path, str]] = {}
    for checked in results:
        path, member = first_with.setdefault(checked.digest, (checked.path, checked.member))
        identical_to = "" if (path, member) == (checked.path, checked.member) else file_label(path.name, member)
        findings: list[Finding] = []
        for summary in checked.summaries:
            seen = checked.seen(summary)
            ledger.add_invoice(seen)
            findings += across_invoices(ledger, seen, summary, identical_to)
        if findings and checked.report:
            checked = replace(checked, report=replace(checked.report, findings=checked.report.findings + findings))
        yield checked


def across_invoices(ledger: Ledger, seen: Seen, summary: Summary, identical_to: str = "") -> list[Finding]:
    """`identical_to` names another file of the same list with the same bytes: a hash can't tell the two apart."""
    at = Location("BT-1", summary.number_path, summary.position)
    findings = list(_changed_accounts(ledger, seen, summary))
    if message := _duplicate(ledger, seen, identical_to):
        findings.append(Finding(CHECK, DUPLICATE, Severity.WARNING, message, at))
    if message := _own_copy(ledger, seen):
        findings.append(Finding(CHECK, OWN_COPY, Severity.NOTE, message, at))
    return findings


def _duplicate(ledger: Ledger, seen: Seen, identical_to: str) -> str:
    if identical_to:
        return _("This file is an identical copy of {file}. Pay the invoice only once.").format(file=identical_to)
    origin = ledger.origin(seen.id.digest)
    for other in chain(ledger.approved_twins(seen), ledger.earlier_twins(seen)):
        if ledger.origin(other.id.digest) == origin or ledger.is_rejected(other.id):
            continue
        if ledger.standing(other.id):
            message = _("Invoice {number} from {seller} has already been approved, as {file}. Do not pay it twice.")
        else:
            message = _("Invoice {number} from {seller} has come before, as {file}. Pay it only once.")
        return message.format(number=seen.number, seller=seen.seller or other.seller, file=other.name)
    if any(not ledger.is_rejected(other.id) for other in ledger.twins_in_its_file(seen)):
        message = _("Invoice {number} from {seller} stands more than once in this file. Pay it only once.")
        return message.format(number=seen.number, seller=seen.seller)
    return ""


def _own_copy(ledger: Ledger, seen: Seen) -> str:
    steps = ledger.ancestry(seen.id.digest)
    if not steps:
        return ""
    if any(step.edits for step in steps):
        message = _("This is a corrected copy of {file}, made here by {user} on {time}.")
    else:
        message = _("This is a copy of {file}, made here by {user} on {time}.")
    return message.format(file=steps[-1].original_name, user=steps[0].user, time=format_time(steps[0].time))


def _changed_accounts(ledger: Ledger, seen: Seen, summary: Summary) -> Iterator[Finding]:
    known = ledger.approved_accounts(seen)
    if not known:
        return
    usual, earlier = next(reversed(known.items()))
    for account, plain in zip(summary.accounts, seen.accounts, strict=True):
        if plain not in known:
            message = _(
                "The account {account} is new for {seller}: the approved invoice {number} gave {usual}. "
                "This is a common fraud. Before you pay, call the seller on a number that you already know."
            ).format(account=account.number, seller=earlier.seller, number=earlier.number, usual=usual)
            at = Location(account.key, account.path, summary.position)
            yield Finding(CHECK, ACCOUNT_CHANGED, Severity.WARNING, message, at)
