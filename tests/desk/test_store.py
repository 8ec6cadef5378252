import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import datetime
from pathlib import Path

import pytest

from tests.desk.invoices import ACCOUNT, NUMBER, SELLER
from viewer.desk import database
from viewer.desk.records import Action, Decision, Edit, InvoiceId, finding_id
from viewer.desk.store import Store, StoredResult, StoreError, store_path
from viewer.invoice.findings import Finding, Location, Severity

VERSION_1 = Path(__file__).parent / "fixtures" / "desk-version-1.sqlite"
FIRST, SECOND = InvoiceId("a" * 64), InvoiceId("b" * 64, 2)
WRITER = """
import itertools, sys
from viewer.desk.records import Action, Decision, InvoiceId
from viewer.desk.store import Store
store = Store()
for number in itertools.islice(itertools.count(), int(sys.argv[2])):
    store.add_decisions([Decision(InvoiceId(sys.argv[1]), Action.APPROVED, str(number), "x" * 3000)] * 5)
    print(number, flush=True)
"""


@pytest.fixture
def path():
    store_path().parent.mkdir(parents=True)
    return Path(shutil.copy(VERSION_1, store_path()))


def writer(name, count):
    return subprocess.Popen([sys.executable, "-c", WRITER, name, str(count)], stdout=subprocess.PIPE)


def assert_holds_version_1(store):
    assert store.set_aside is None
    ledger = store.read_ledger()
    seen = ledger.invoices[FIRST]
    assert (seen.name, seen.seller, seen.number, seen.accounts) == ("post.zip › a.xml", SELLER, NUMBER, (ACCOUNT,))
    assert seen.seller_ids == ("vat:de123456788", "name:lindenhofburobedarfgmbh")
    time = datetime.fromisoformat("2026-11-30T09:15:00+01:00")
    assert ledger.standing(FIRST) == Decision(FIRST, Action.APPROVED, "Kasse", "Geprüft", time=time)
    assert [decision.action for decision in ledger.history(SECOND)] == [
        "accepted",
        "withdrawn",
        "approved",
        "reopened",
        "rejected",
    ]
    assert ledger.is_rejected(SECOND) and not ledger.accepted(SECOND)
    finding = Finding("picture", "value-differs", Severity.ERROR, "", Location("BT-115", "/Invoice"))
    assert ledger.accepted(FIRST)[finding_id(finding)].remark == "Confirmed by phone"
    assert ledger.ancestry("c" * 64)[0].edits == (Edit("BT-115", "Amount due", "629.87", "529.87"),)
    assert store.counts() == (7, 2, 1, 1)


def test_a_version_1_database_opens_whole(path):
    with closing(Store()) as store:
        assert_holds_version_1(store)


def test_a_later_release_migrates_it_in_one_step_or_not_at_all(path, monkeypatch):
    monkeypatch.setattr(database, "MIGRATIONS", [*database.MIGRATIONS, ["CREATE TABLE later (x)", "NO SQL"]])
    with pytest.raises(StoreError):
        Store()
    assert path.read_bytes() == VERSION_1.read_bytes()
    database.MIGRATIONS[-1].pop()
    with closing(Store()) as store:
        assert_holds_version_1(store)
    with closing(sqlite3.connect(path)) as connection:
        assert connection.execute("PRAGMA user_version").fetchone() == (len(database.MIGRATIONS),)


def run_sql(path, statement):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(statement)


@pytest.mark.parametrize(
    ("spoil", "newer"),
    [
        (lambda path: run_sql(path, "PRAGMA user_version = 99"), True),
        (lambda path: run_sql(path, "PRAGMA application_id = 7"), False),
        (lambda path: run_sql(path, "DROP TABLE copies"), False),
        (lambda path: run_sql(path, "UPDATE decisions SET time = 'noon'"), False),
        (lambda path: path.write_bytes(b"no database at all" * 99), False),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), False),
        (lambda path: path.write_bytes(path.read_bytes()[:4096] + b"\xff" * 4096 + path.read_bytes()[8192:]), False),
    ],
    ids=["newer", "foreign", "table-missing", "bad-value", "garbage", "cut", "bad-page"],
)
def test_an_unusable_file_is_set_aside_untouched(path, spoil, newer):
    spoil(path)
    spoilt = path.read_bytes()
    with closing(Store()) as store:
        assert store.set_aside.newer == newer
        assert store.set_aside.path.read_bytes() == spoilt
        store.add_decisions([Decision(FIRST, Action.APPROVED, "Kasse")])
        assert store.counts().decisions == 1


def test_setting_aside_twice_keeps_both(path):
    for content in (b"first" * 99, b"second" * 99):
        path.write_bytes(content)
        Store().close()
    assert sorted(file.read_bytes()[:5] for file in path.parent.glob("*damaged*")) == [b"first", b"secon"]


def test_a_locked_file_is_not_taken_for_a_damaged_one(path, monkeypatch):
    monkeypatch.setattr(database, "BUSY_SECONDS", 0.01)
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(StoreError, match="locked"):
            Store()
    assert list(path.parent.iterdir()) == [path]


def test_two_instances_create_and_write_it_at_once():
    writers = [writer(name, 20) for name in "ab"]
    assert [each.communicate() and each.returncode for each in writers] == [0, 0]
    with closing(Store()) as store:
        assert (store.set_aside, store.counts().decisions) == (None, 200)


def test_an_instance_notices_what_another_wrote():
    with closing(Store()) as one, closing(Store()) as other:
        one.read_ledger()
        one.add_decisions([Decision(FIRST, Action.APPROVED, "Kasse")])
        assert not one.changed_elsewhere()
        other.add_decisions([Decision(FIRST, Action.REJECTED, "Einkauf")])
        assert one.changed_elsewhere()
        assert one.read_ledger().standing(FIRST).user == "Einkauf"


def test_a_kill_in_mid_write_loses_nothing_that_was_confirmed():
    with writer("a", 100_000) as process:
        confirmed = len([process.stdout.readline() for _each in range(10)])
        process.kill()
    with closing(Store()) as store:
        count = store.counts().decisions
        assert store.set_aside is None
    assert count >= confirmed * 5 and count % 5 == 0


def test_a_backup_opens_as_the_database(path, tmp_path):
    with closing(Store()) as store:
        store.back_up(tmp_path / "backup.sqlite")
        with pytest.raises(StoreError, match="database itself"):
            store.back_up(path)
        with pytest.raises(StoreError, match="does not exist"):
            store.back_up(tmp_path / "missing" / "backup.sqlite")
    with closing(Store(tmp_path / "backup.sqlite")) as backup:
        assert_holds_version_1(backup)


def test_clearing_leaves_no_trace_in_the_file(path):
    assert b"Lindenhof" in path.read_bytes()
    with closing(Store()) as store:
        store.clear()
        assert store.counts() == (0, 0, 0, 0)
    assert b"Lindenhof" not in path.read_bytes()


@pytest.mark.skipif(os.name == "nt", reason="Windows has no file names outside Unicode")
def test_a_file_name_in_a_foreign_encoding_can_be_stored():
    name, result = Path(os.fsdecode(b"M\xfcller.xml")), StoredResult("1", "a", "b", "[]")
    with closing(Store()) as store:
        store.keep_results([(name, result)])
        assert store.result_at(name) == result
