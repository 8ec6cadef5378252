"""The slow work behind an open invoice. Nothing here touches Qt, and most of it runs in the worker process."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from viewer.checks.report import Report, failed
from viewer.document.errors import Unreadable
from viewer.pages.geometry import Box

if TYPE_CHECKING:
    from viewer.formats.opening import InvoiceFile
    from viewer.pages.seen import SeenPages

KEPT_READINGS = 4

Place = tuple[int, Box]  # a page from 1, and a box on it

_readings: "dict[Pages, SeenPages]" = {}


@dataclass(frozen=True)
class Pages:
    """A PDF to compare an invoice with."""

    data: bytes = field(repr=False)
    name: str = ""  # empty for the file's own pages
    password: str = field(default="", repr=False)


def run_checks(file: "InvoiceFile", only: tuple[str, ...], french: bool = False) -> Report:
    from viewer.checks.run import check_file

    return check_file(file, only, french=french)


def compare_pages(file: "InvoiceFile", number: int, pages: Pages, placed: Mapping[str, Place]) -> Report:
    """One invoice of the file against its pages."""
    from viewer.checks.run import check_file

    try:
        seen = _read(pages)
    except Unreadable as error:
        return failed("picture", error.message, number)
    return check_file(file, ("picture",), pages=seen, placed=placed, invoice=number)


def locate_values(file: "InvoiceFile", number: int, drawn: bytes) -> dict[str, Place]:
    """Where each value stands on pages that were drawn from the data."""
    from viewer.compare.comparison import compare
    from viewer.pages.reading import read_pages

    matches = compare(file.invoices[number - 1], read_pages(drawn, ocr=False)).matches
    return {key: (match.page, match.box) for key, match in matches.items() if match.page and match.box}


def _read(pages: Pages) -> "SeenPages":
    """Reading takes the time, and an edit doesn't change the pages: so the last few readings are kept."""
    from viewer.pages.reading import read_pages

    _readings[pages] = _readings.pop(pages) if pages in _readings else read_pages(pages.data, pages.password)
    for old in list(_readings)[:-KEPT_READINGS]:
        del _readings[old]
    return _readings[pages]
