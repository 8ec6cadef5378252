import os
import time

import pytest

from tests.ui.conftest import FIXTURES
from viewer.formats.opening import open_file
from viewer.language import _, set_language
from viewer.ui import worker
from viewer.ui.worker import Worker, WorkerFailed


def number_and_copy(file):
    return file.invoices[0].number.text, id(file)


def die(_file):
    os._exit(1)


def fail(_file):
    raise ValueError("out of ink")


def hang(_file):
    time.sleep(600)


def test_the_worker_keeps_its_file_and_outlives_errors_deaths_and_unwanted_work(monkeypatch):
    own, file, never = Worker(), open_file(FIXTURES / "ubl.xml"), lambda _waited: False
    try:
        first = own.call(never, number_and_copy, file)
        assert own.call(never, number_and_copy, file) == first
        with pytest.raises(WorkerFailed, match="out of ink"):
            own.call(never, fail, file)
        with pytest.raises(WorkerFailed):
            own.call(never, die, file)
        assert own.call(never, number_and_copy, file)[0] == file.invoices[0].number.text
        monkeypatch.setattr(worker, "PATIENCE", 0.01)
        with pytest.raises(WorkerFailed):
            own.call(lambda waited: waited > 0.05, hang, file)
        assert own.process is None
    finally:
        own.stop()


def test_the_worker_imports_nothing_from_the_current_folder(tmp_path, monkeypatch):
    (tmp_path / "pickle.py").write_text("raise SystemExit(1)")
    monkeypatch.chdir(tmp_path)
    own, file = Worker(), open_file(FIXTURES / "ubl.xml")
    try:
        assert own.call(lambda _waited: False, number_and_copy, file)[0] == file.invoices[0].number.text
    finally:
        own.stop()


def in_words(_file):
    return _("Invoice")


def test_a_worker_speaks_the_language_that_was_chosen_after_its_start():
    own, file = Worker(), open_file(FIXTURES / "ubl.xml")
    try:
        own.start()
        set_language("de")
        assert own.call(lambda _waited: False, in_words, file) == "Rechnung"
    finally:
        own.stop()
