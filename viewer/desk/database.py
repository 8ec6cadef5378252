"""The one SQLite file: its schema, its version, and setting aside a file that can't be used."""

import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from itertools import count
from pathlib import Path

APPLICATION_ID = 0x496E7656  # "InvV": tells our file from another program's
BUSY_SECONDS = 20.0
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)

# One entry for each version, applied in order. A released entry never changes: add the next one.
MIGRATIONS: list[list[str]] = [
    [
        """CREATE TABLE decisions (
            id INTEGER PRIMARY KEY, digest TEXT NOT NULL, position INTEGER NOT NULL, action TEXT NOT NULL,
            finding TEXT NOT NULL, subject TEXT NOT NULL, remark TEXT NOT NULL, user TEXT NOT NULL,
            time TEXT NOT NULL)""",
        "CREATE INDEX decisions_by_digest ON decisions (digest)",
        """CREATE TABLE invoices (
            id INTEGER PRIMARY KEY, digest TEXT NOT NULL, position INTEGER NOT NULL, path BLOB NOT NULL,
            member TEXT NOT NULL, number TEXT NOT NULL, seller TEXT NOT NULL, seller_ids TEXT NOT NULL,
            accounts TEXT NOT NULL, UNIQUE (digest, position))""",
        """CREATE TABLE copies (
            digest TEXT PRIMARY KEY, original TEXT NOT NULL, original_name TEXT NOT NULL, edits TEXT NOT NULL,
            user TEXT NOT NULL, time TEXT NOT NULL)""",
        """CREATE TABLE results (
            path BLOB PRIMARY KEY, stamp TEXT NOT NULL, digest TEXT NOT NULL, checked_with TEXT NOT NULL,
            result TEXT NOT NULL)""",
        "CREATE INDEX results_by_digest ON results (digest)",
    ],
]


@dataclass(frozen=True)
class SetAside:
    """A file that stood in the database's place, and where it is now."""

    path: Path
    newer: bool  # written by a later release; otherwise damaged


class _Unusable(Exception):
    def __init__(self, newer: bool) -> None:
        self.newer = newer


def open_database(
    path: Path, verify: Callable[[sqlite3.Connection], object]
) -> tuple[sqlite3.Connection, SetAside | None]:
    """Open or create the database. `verify` reads it, to find damage that SQLite doesn't know as such.

    Raises OSError or sqlite3.Error where the folder or the disk is at fault.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    seen = _identity(path)
    try:
        return _connect(path, verify), None
    except _Unusable as unusable:
        if _identity(path) != seen:  # a second instance has just set it aside
            time.sleep(0.1)
            return _connect(path, verify), None
        set_aside = SetAside(_move_away(path, "newer" if unusable.newer else "damaged"), unusable.newer)
    return _connect(path, verify), set_aside


@contextmanager
def transaction(connection: sqlite3.Connection) -> Iterator[None]:
    # IMMEDIATE waits for another instance up front, where a lock taken later would fail at once.
    connection.execute("BEGIN IMMEDIATE")
    with connection:
        yield


def _connect(path: Path, verify: Callable[[sqlite3.Connection], object]) -> sqlite3.Connection:
    # The default rollback journal keeps everything in one file, and unlike WAL it works on a network drive.
    connection = sqlite3.connect(path, timeout=BUSY_SECONDS, isolation_level=None, check_same_thread=False)
    try:
        with _telling_damage():
            version = _usable_version(connection)
        if version < len(MIGRATIONS):
            _migrate(connection)
        with _telling_damage():
            verify(connection)
    except BaseException:
        connection.close()
        raise
    return connection


@contextmanager
def _telling_damage() -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError) as error:
        raise _Unusable(newer=False) from error
    except sqlite3.DatabaseError as error:
        # A locked file or a full disk is no damage. Text that can't be decoded has no code, and is.
        if getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF in _DAMAGE:
            raise _Unusable(newer=False) from error
        raise


def _usable_version(connection: sqlite3.Connection) -> int:
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if application != APPLICATION_ID and tables:
        raise _Unusable(newer=False)
    if version > len(MIGRATIONS):
        raise _Unusable(newer=True)
    if connection.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
        raise _Unusable(newer=False)
    return int(version)


def _migrate(connection: sqlite3.Connection) -> None:
    with transaction(connection):
        (version,) = connection.execute("PRAGMA user_version").fetchone()  # another instance may have been first
        for statements in MIGRATIONS[version:]:
            for statement in statements:
                connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {max(version, len(MIGRATIONS))}")


def _identity(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except FileNotFoundError:
        return None


def _move_away(path: Path, reason: str) -> Path:
    stem = f"{path.stem}-{reason}-{datetime.now():%Y%m%d-%H%M%S}"
    names = (path.with_stem(stem if attempt == 1 else f"{stem}-{attempt}") for attempt in count(1))
    target = next(name for name in names if not name.exists())
    path.rename(target)
    for suffix in ("-journal", "-wal", "-shm"):
        if (companion := Path(f"{path}{suffix}")).exists():
            companion.rename(f"{target}{suffix}")
    return target
