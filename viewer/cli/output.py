"""What the commands share: opening their inputs, JSON lines, and plain text for a terminal."""

import json
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from viewer.document.errors import Unreadable
from viewer.invoice.findings import Finding
from viewer.language import _

if TYPE_CHECKING:
    from rich.console import Console

    from viewer.formats.file import InvoiceFile

DONE, PROBLEMS, UNREADABLE = 0, 1, 2
# Control characters could steer the terminal, and direction marks could reorder what it shows.
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_STYLES = {"error": "red", "warning": "yellow", "note": "dim"}
Item = TypeVar("Item")


def opened(arguments: Sequence[str], password: str = "") -> Iterator[tuple[str, "InvoiceFile | Unreadable"]]:
    """Each argument with each of its invoice files, or with the reason why it has none."""
    from viewer.formats.opening import open_all

    for argument in with_progress(arguments, len(arguments)):
        for result in open_all(argument, password):
            yield argument, result


def with_progress(items: Iterable[Item], total: int) -> Iterable[Item]:
    """Shows a bar on long work, where a person is watching."""
    if total < 20 or not sys.stderr.isatty():
        return items
    return _tracked(items, total)


def _tracked(items: Iterable[Item], total: int) -> Iterator[Item]:
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=sys.stdout.isatty()) as progress:
        yield from progress.track(items, total, description=_("Working"))


def record_for(argument: str, member: str = "") -> dict[str, Any]:
    return {"file": argument, "member": member} if member else {"file": argument}


def print_json(record: dict[str, Any]) -> None:
    print(json.dumps(record), flush=True)


def finding_record(finding: Finding) -> dict[str, Any]:
    record = {
        "check": finding.check,
        "code": finding.code,
        "severity": finding.severity.value,
        "invoice": finding.at.invoice,
        "key": finding.at.key or None,
        "path": finding.at.path or None,
        "message": finding.message,
    }
    return record | ({"detail": finding.detail} if finding.detail else {})


def report_unreadable(argument: str, error: Unreadable, as_json: bool = False) -> int:
    if as_json:
        print_json(record_for(argument, error.member) | {"error": {"code": error.code, "message": str(error)}})
    else:
        complain(f"{title_of(argument, error.member)}: {error}")
    return UNREADABLE


def no_such_invoice(number: int, count: int, member: str = "") -> Unreadable:
    message = _("There is no invoice {number} in this file: it holds {count}.")
    return Unreadable("cannot-read", message.format(number=number, count=count), member)


def title_of(argument: str, member: str = "") -> str:
    return f"{argument} › {member}" if member else argument


def harmless(text: str) -> str:
    return _CONTROLS.sub("\ufffd", text)


def say(*parts: str | tuple[str, str]) -> None:
    """Print one line. A part is a text, or a text and its style; no text is ever taken for markup."""
    styled = [(harmless(part), "") if isinstance(part, str) else (harmless(part[0]), part[1]) for part in parts]
    if sys.stdout.isatty():
        from rich.text import Text

        _console().print(Text.assemble(*styled), soft_wrap=True)
    else:
        print("".join(text for text, _style in styled))


def say_finding(finding: Finding) -> None:
    severity = {"error": _("error"), "warning": _("warning"), "note": _("note")}[finding.severity]
    place = "" if finding.at.key.startswith("/") else finding.at.key
    about = " ".join(filter(None, (finding.code, place)))
    say(
        "  ",
        (f"{severity:<8}", _STYLES[finding.severity]),
        " ",
        " ".join(finding.message.split()),
        (f"  [{about}]", "dim"),
    )


def complain(message: str) -> None:
    print(harmless(message), file=sys.stderr)


def _console() -> "Console":
    import rich

    return rich.get_console()
