"""Reads and writes what the desk remembers. Any thread may call it, and other instances may share the file."""

import json
import os
import sqlite3
import threading
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from viewer.desk.database import open_database, transaction
from viewer.desk.ledger import Ledger
from viewer.desk.records import Action, Copy, Decision, Edit, InvoiceId, Seen
from viewer.document.saving import SaveError, is_same_file, write_atomically
from viewer.folders import data_folder
from viewer.language import _

_TABLES = ("decisions", "invoices", "copies", "results")


class StoreError(Exception):
    """The database could not be read or written. The message is for people."""


class StoredResult(NamedTuple):
    stamp: str  # changes whenever the file does
    digest: str
    checked_with: str
    result: str


class Counts(NamedTuple):
    decisions: int
    invoices: int
    copies: int
    results: int


def store_path() -> Path:
    return data_folder() / "desk.sqlite"


class Store:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or store_path()
        self._lock = threading.RLock()
        with self._guarded():
            self._connection, self.set_aside = open_database(self.path, verify=_read)
        self._version_read = -1

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    def read_ledger(self) -> Ledger:
        with self._guarded():
            self._version_read = self._data_version()
            invoices, decisions, copies = _read(self._connection)
        return Ledger(invoices, decisions, copies)

    def changed_elsewhere(self) -> bool:
        """Whether another instance has written since `read_ledger`."""
        with self._guarded():
            return self._data_version() != self._version_read

    def add_invoices(self, invoices: Iterable[Seen]) -> None:
        self._write(
            "INSERT OR IGNORE INTO invoices VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
            (
                (
                    *seen.id,
                    os.fsencode(seen.path),
                    seen.member,
                    seen.number,
                    seen.seller,
                    json.dumps(seen.seller_ids),
                    json.dumps(seen.accounts),
                )
                for seen in invoices
            ),
        )

    def add_decisions(self, decisions: Iterable[Decision]) -> None:
        self._write(
            "INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
            (
                (*each.invoice, each.action, each.finding, each.subject, each.remark, each.user, each.time.isoformat())
                for each in decisions
            ),
        )

    def add_copy(self, copy: Copy) -> None:
        row = (copy.digest, copy.original, copy.original_name, json.dumps(copy.edits), copy.user, copy.time.isoformat())
        self._write("INSERT OR IGNORE INTO copies VALUES (?, ?, ?, ?, ?, ?)", [row])

    def result_at(self, path: Path) -> StoredResult | None:
        return self._result("path = ?", os.fsencode(path))

    def result_for(self, digest: str, checked_with: str) -> StoredResult | None:
        return self._result("digest = ? AND checked_with = ?", digest, checked_with)

    def keep_results(self, results: Iterable[tuple[Path, StoredResult]]) -> None:
        rows = ((os.fsencode(path), *result) for path, result in results)
        self._write("INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?, ?)", rows)

    def forget_results(self, paths: Iterable[Path]) -> None:
        self._write("DELETE FROM results WHERE path = ?", ((os.fsencode(path),) for path in paths))

    def counts(self) -> Counts:
        with self._guarded():
            return Counts(*(self._connection.execute(f"SELECT count(*) FROM {name}").fetchone()[0] for name in _TABLES))

    def back_up(self, target: Path) -> None:
        """A whole and consistent copy, even while another instance writes."""
        if is_same_file(target, self.path):
            raise StoreError(_("This is the database itself. Choose another name for the backup."))
        with self._guarded(), TemporaryDirectory() as folder:
            snapshot = Path(folder, "backup.sqlite")
            with closing(sqlite3.connect(snapshot)) as copy:
                self._connection.backup(copy)
            write_atomically(target, snapshot.read_bytes())

    def clear(self) -> None:
        with self._guarded():
            with transaction(self._connection):
                for name in _TABLES:
                    self._connection.execute(f"DELETE FROM {name}")
            self._connection.execute("VACUUM")  # deleted text would otherwise stay in the file's free pages

    def _result(self, condition: str, *values: object) -> StoredResult | None:
        with self._guarded():
            query = f"SELECT stamp, digest, checked_with, result FROM results WHERE {condition} LIMIT 1"
            row = self._connection.execute(query, values).fetchone()
        return StoredResult(*row) if row else None

    def _data_version(self) -> int:
        return int(self._connection.execute("PRAGMA data_version").fetchone()[0])

    def _write(self, statement: str, rows: Iterable[tuple[object, ...]]) -> None:
        if storable := [tuple(map(_storable, row)) for row in rows]:
            with self._guarded(), transaction(self._connection):
                self._connection.executemany(statement, storable)

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            with self._lock:
                yield
        except SaveError as error:
            raise StoreError(str(error)) from error
        except (sqlite3.Error, OSError, ValueError) as error:
            reason = getattr(error, "strerror", None) or str(error)
            message = _("{path} could not be read or written: {reason}")
            raise StoreError(message.format(path=self.path, reason=reason)) from error


def _read(database: sqlite3.Connection) -> tuple[list[Seen], list[Decision], list[Copy]]:
    with database:
        database.execute("BEGIN")  # one consistent view of all three tables
        invoices = database.execute("SELECT * FROM invoices ORDER BY id").fetchall()
        decisions = database.execute("SELECT * FROM decisions ORDER BY id").fetchall()
        copies = database.execute("SELECT * FROM copies ORDER BY rowid").fetchall()
    return (
        [
            Seen(InvoiceId(digest, position), os.fsdecode(path), member, number, seller, _texts(ids), _texts(accounts))
            for _id, digest, position, path, member, number, seller, ids, accounts in invoices
        ],
        [
            Decision(InvoiceId(digest, position), Action(action), user, remark, finding, subject, _time(time))
            for _id, digest, position, action, finding, subject, remark, user, time in decisions
        ],
        [
            Copy(digest, original, name, user, tuple(Edit(*edit) for edit in json.loads(edits)), _time(time))
            for digest, original, name, edits, user, time in copies
        ],
    )


def _storable(value: object) -> object:
    # A file name in a foreign encoding holds surrogates, which SQLite refuses as text.
    return value.encode(errors="replace").decode() if isinstance(value, str) else value


def _texts(stored: str) -> tuple[str, ...]:
    return tuple(json.loads(stored))


def _time(stored: str) -> datetime:
    return datetime.fromisoformat(stored)
