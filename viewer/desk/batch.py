"""Finds the invoices in folders, and checks many files on all cores."""

import hashlib
import os
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice, zip_longest
from pathlib import Path
from threading import Event
from typing import NamedTuple

from viewer.checks.report import CHECKS, Report
from viewer.checks.run import check_file, keep_rules_in_process
from viewer.desk.checked import Checked, Failure, format_title
from viewer.desk.records import digest_of
from viewer.desk.summary import summarise
from viewer.document import limits
from viewer.document.errors import Unreadable
from viewer.document.source import is_pdf
from viewer.formats.opening import InvoiceFile, open_all
from viewer.language import _

FEW = 8  # files that are checked sooner than workers would start and load the rules
_SUFFIXES = frozenset({".pdf", ".xml", ".zip", ".eml"})
_NEVER = frozenset({".part", ".crdownload", ".download", ".tmp", ".htm", ".html", ".xsd", ".xsl", ".xslt", ".sch"})
_INVOICE_XML = re.compile(rb"(?:\xef\xbb\xbf)?\s*<.*(?:Invoice|CreditNote|CrossIndustry)", re.DOTALL | re.IGNORECASE)

Check = Callable[[InvoiceFile], Report]


class _Share(NamedTuple):
    """One worker's part of a file: of a large archive, every `of`th invoice from the one at `start`."""

    path: Path
    start: int = 0
    of: int = 1


def find_files(paths: Iterable[Path | str]) -> list[Path]:
    """Files as they are given, and from each folder and its subfolders what may be an invoice, by name."""
    found: list[Path] = []
    for path in map(Path, paths):
        found += walk(path)[0] if os.path.isdir(path) else [path]
    return found


def walk(folder: Path) -> tuple[list[Path], list[Path]]:
    """The files to check, and the folders that were searched. A folder that can't be read counts as a file."""
    files: list[Path] = []
    folders: list[Path] = []
    for parent, children, names in os.walk(folder, onerror=lambda error: files.append(Path(error.filename))):
        children[:] = sorted(name for name in children if not name.startswith(".") and name != "__MACOSX")
        folders.append(Path(parent))
        files.extend(filter(_may_be_invoice, (folders[-1] / name for name in sorted(names))))
    return files, folders


def check_many(
    paths: Sequence[Path],
    only: Collection[str] = CHECKS,
    french: bool = False,
    pages: bytes | None = None,
    *,
    password: str = "",
    strict: bool = False,
    invoice: int | None = None,
) -> Iterator[Checked]:
    """One result for each file, or for each invoice in an archive or a mail, in the order given."""
    check = partial(check_file, only=tuple(only), french=french, pages=pages, strict=strict, invoice=invoice)
    if len(paths) <= FEW and not any(map(_is_large_archive, paths)):
        return chain.from_iterable(_check_share(check, password, _Share(path)) for path in paths)
    return chain.from_iterable(check_in_workers(paths, check, password=password))


def check_in_workers(
    paths: Sequence[Path],
    check: Check = check_file,
    *,
    password: str = "",
    cancel: Event | None = None,
    yielding: bool = False,
) -> Iterator[list[Checked]]:
    """The results of each path in turn. `yielding` workers give way to the window."""
    from viewer.desk.workers import Lost, run_in_workers, worker_count

    cores = worker_count()
    parts = [cores if _is_large_archive(path) else 1 for path in paths]
    shares = [_Share(path, start, count) for path, count in zip(paths, parts, strict=True) for start in range(count)]
    owners = [number for number, count in enumerate(parts) for _start in range(count)]
    arrived: dict[int, dict[int, list[Checked]]] = defaultdict(dict)
    turn = 0
    work, prepare = partial(_check_share, check, password), partial(_prepare_worker, yielding)
    for index, results in run_in_workers(work, shares, count=cores, prepare=prepare, cancel=cancel):
        share = shares[index]
        arrived[owners[index]][share.start] = [_lost(share.path)] if isinstance(results, Lost) else results
        while turn < len(paths) and len(arrived[turn]) == parts[turn]:
            dealt = (results for _start, results in sorted(arrived.pop(turn).items()))
            yield list(filter(None, chain.from_iterable(zip_longest(*dealt))))
            turn += 1


def file_digest(path: Path) -> str:
    """Empty for what can't be read, or is too large to be."""
    try:
        if not path.is_file() or path.stat().st_size > limits.FILE_BYTES:
            return ""
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def _may_be_invoice(path: Path) -> bool:
    suffix = path.suffix.lower()
    if path.name.startswith((".", "~$")) or suffix in _NEVER:
        return False
    if suffix in _SUFFIXES:
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            start = file.read(2048)
    except OSError:
        return False
    return is_pdf(start) or _INVOICE_XML.match(start) is not None


def _is_large_archive(path: Path) -> bool:
    try:
        if path.suffix.lower() != ".zip" or not path.is_file() or path.stat().st_size > limits.FILE_BYTES:
            return False
        with path.open("rb") as file:
            file.seek(max(0, path.stat().st_size - 65_536))
            return file.read().count(b"PK\x01\x02") > FEW  # entries of the directory at its end
    except OSError:
        return False


def _prepare_worker(yielding: bool) -> None:
    keep_rules_in_process()
    if yielding and hasattr(os, "nice"):
        os.nice(5)


def _check_share(check: Check, password: str, share: _Share) -> list[Checked]:
    results = []
    try:
        for opened in islice(open_all(share.path, password), share.start, None, share.of):
            results.append(_check_one(check, share.path, opened))
    except Exception as error:  # one bad file never stops the others
        results.append(Checked(share.path, error=_fault(error)))
    return results


def _check_one(check: Check, path: Path, opened: InvoiceFile | Unreadable) -> Checked:
    if isinstance(opened, Unreadable):
        digest = file_digest(path)
        if digest and opened.member:  # a member that can't be unpacked has no bytes of its own to go by
            digest = digest_of(f"{digest}/{opened.member}".encode(errors="replace"))
        return Checked(path, opened.member, digest, error=Failure(opened.code, opened.message))
    source = opened.source
    try:
        summaries = tuple(map(summarise, opened.invoices))
        return Checked(path, source.member, source.sha256, format_title(opened), summaries, check(opened))
    except Exception as error:
        return Checked(path, source.member, source.sha256, error=_fault(error))


def _fault(error: Exception) -> Failure:
    if isinstance(error, Unreadable):
        return Failure(error.code, error.message)
    message = _("This file could not be checked, because of a fault in the program: {fault}")
    return Failure("cannot-read", message.format(fault=f"{type(error).__name__}: {error}"))


def _lost(path: Path) -> Checked:
    message = _("This file could not be checked: the process that read it stopped, or did not come to an end.")
    return Checked(path, error=Failure("cannot-read", message))
