"""Reads a file for the window, with all that its first paint needs. It runs off the UI thread and needs no Qt."""

import os
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from viewer.document.errors import Unreadable
from viewer.ui.pages.sheets import Sheets, unpack

if TYPE_CHECKING:
    from viewer.formats.file import InvoiceFile

# One at a time, so that tabs appear in the order in which they were asked for.
_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="opening")


@dataclass(frozen=True)
class Request:
    path: Path
    member: str | None = None  # of an archive or a mail
    invoice: int | None = None  # of a file with many
    xml_name: str = ""  # of a PDF with several
    password: str = field(default="", repr=False)


@dataclass
class Loaded:
    """No results means that the path is a folder."""

    results: "list[InvoiceFile | Unreadable]"
    sheets: Sheets | None = None


def start_loading(request: Request) -> Future[Loaded]:
    return _thread.submit(_load, request)


def member_of(result: "InvoiceFile | Unreadable") -> str:
    return result.member if isinstance(result, Unreadable) else result.source.member


def _load(request: Request) -> Loaded:
    from viewer.formats.opening import open_all
    from viewer.invoice.display import date_pattern

    if os.path.isdir(request.path):
        return Loaded([])
    date_pattern()  # loads the locale's data, which would stall the window as it makes its first tab
    results = []
    for result in open_all(request.path, request.password, request.xml_name, unpack):
        if request.member and member_of(result) == request.member:
            results = [result]
            break
        results.append(result)
    loaded, first = Loaded(results), results[0]
    if len(results) == 1 and not isinstance(first, Unreadable):
        first.attachments  # noqa: B018 - decoded here, and not when the tab counts them
        if first.pages and (request.invoice or 1) == 1:
            with suppress(Unreadable):  # the tab tries again, and says why
                loaded.sheets = Sheets(first.pages, first.source.password)
    return loaded
