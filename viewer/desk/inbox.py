"""Keeps the results for a folder up to date, and checks only what is new or has changed."""

import os
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, takewhile
from pathlib import Path
from threading import Event
from typing import NamedTuple

from viewer import __version__
from viewer.checks.run import check_file, rules_signature
from viewer.desk.batch import Check, check_in_workers, file_digest, walk
from viewer.desk.checked import Checked, from_json, to_json
from viewer.desk.store import Store, StoredResult, StoreError
from viewer.language import current_language, current_locale

_NEWS_EVERY = 0.25  # seconds
_MOST_FILES_AT_ONCE = 200  # so that the window takes in each piece of news without a stall


@dataclass
class News:
    """A step of one look at the folder."""

    results: dict[Path, list[Checked]] = field(default_factory=dict)
    gone: list[Path] = field(default_factory=list)
    done: int = 0
    total: int = 0  # of the files that are new or have changed


class _Found(NamedTuple):
    path: Path
    results: list[Checked]
    to_store: StoredResult | None


class Inbox:
    def __init__(self, folder: Path, store: Store | None) -> None:
        self.folder = folder
        self.folders = [folder]  # with its subfolders, as last seen
        self._store = store
        self._checked_with = ""
        self._stamps: dict[Path, str] = {}

    def refresh(self, cancel: Event, french: bool = False) -> Iterator[News]:
        """What has changed since the last call. After a cancel, the next call takes up what was left."""
        files, self.folders = walk(self.folder)
        stamps = {path: _stamp(path) for path in files}
        gone = [path for path in self._stamps if path not in stamps]
        for path in gone:
            del self._stamps[path]
        checked_with = f"{__version__} {current_language()} {current_locale()} {french} {rules_signature()}"
        if checked_with != self._checked_with:
            self._checked_with, self._stamps = checked_with, dict.fromkeys(self._stamps, "")
        # Oldest first: of two alike, the one that arrived later is the duplicate.
        changed = sorted((path for path in files if self._stamps.get(path) != stamps[path]), key=_modified)
        if not changed and not gone:
            return
        done, total = 0, len(changed)
        yield News(gone=gone, total=total)
        unknown: dict[Path, str] = {}
        recalled = self._recall(changed, stamps, unknown, cancel)
        checked = self._check(unknown, stamps, partial(check_file, french=french), cancel)
        for piece in chain(_in_pieces(recalled), _in_pieces(checked)):
            self._stamps.update({found.path: stamps[found.path] for found in piece})
            self._keep([(found.path, found.to_store) for found in piece if found.to_store])
            done += len(piece)
            yield News({found.path: found.results for found in piece}, done=done, total=total)
        if self._store:
            with suppress(StoreError):  # only now, since a renamed file has just found its result there
                self._store.forget_results(gone)

    def _recall(
        self, paths: list[Path], stamps: dict[Path, str], unknown: dict[Path, str], cancel: Event
    ) -> Iterator[_Found]:
        """The stored results. Each file without one goes into `unknown`, with its digest."""
        for path in takewhile(lambda _path: not cancel.is_set(), paths):
            digest, stored = self._look_up(path, stamps[path])
            if stored and (results := from_json(stored.result, path)):
                yield _Found(path, results, None if stored.stamp else stored._replace(stamp=stamps[path]))
            else:
                unknown[path] = digest

    def _check(
        self, digests: dict[Path, str], stamps: dict[Path, str], check: Check, cancel: Event
    ) -> Iterator[_Found]:
        for results in check_in_workers(list(digests), check, cancel=cancel, yielding=True):
            path = results[0].path
            lasting = digests[path] and _stamp(path) == stamps[path] and all(map(_is_lasting, results))
            stored = (
                StoredResult(stamps[path], digests[path], self._checked_with, to_json(results)) if lasting else None
            )
            yield _Found(path, results, stored)

    def _look_up(self, path: Path, stamp: str) -> tuple[str, StoredResult | None]:
        """The file's digest, and its stored result. One that was found by the digest has no stamp yet."""
        if self._store:
            with suppress(StoreError):  # without its stored result a file is merely checked again
                stored = self._store.result_at(path)
                if stored and (stored.stamp, stored.checked_with) == (stamp, self._checked_with):
                    return stored.digest, stored
                digest = file_digest(path)
                moved = self._store.result_for(digest, self._checked_with)
                return digest, moved and moved._replace(stamp="")
        return "", None

    def _keep(self, results: list[tuple[Path, StoredResult]]) -> None:
        if self._store:
            with suppress(StoreError):
                self._store.keep_results(results)


def _in_pieces(results: Iterable[_Found]) -> Iterator[list[_Found]]:
    piece: list[_Found] = []
    due = time.monotonic() + _NEWS_EVERY
    for found in results:
        piece.append(found)
        if len(piece) >= _MOST_FILES_AT_ONCE or time.monotonic() >= due:
            yield piece
            piece, due = [], time.monotonic() + _NEWS_EVERY
    if piece:
        yield piece


def _is_lasting(checked: Checked) -> bool:
    """Whether a second try would come to the same: a locked file or a lost worker may be fine next time."""
    if checked.report is None:
        return checked.error is not None and checked.error.code != "cannot-read"
    # Pages that can't be read stay so until OCR is installed, which `rules_signature` notices.
    failed = {finding.check for finding in checked.report.findings if finding.code == "not-checked"}
    return failed <= {"picture", *checked.report.checked}


def _stamp(path: Path) -> str:
    try:
        status = path.stat()
    except OSError:
        return "?"
    # The change time can't be set by a program, so it also shows a file that was swapped and given its old date.
    return f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"


def _modified(path: Path) -> float:
    try:
        return os.path.getmtime(path)
    except OSError:
        return 0.0
