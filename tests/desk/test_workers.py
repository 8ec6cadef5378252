import multiprocessing
import os
import time
from pathlib import Path
from threading import Event

from viewer.desk.workers import Lost, run_in_workers


def living_workers():
    return [child for child in multiprocessing.active_children() if child.name == "batch"]


def work(task):
    if task == "die":
        os._exit(1)
    if task == "hang":
        time.sleep(600)
    if isinstance(task, Path) and not task.exists():
        task.touch()
        os._exit(1)
    return task, os.getpid()


def test_tasks_are_spread_over_the_workers():
    results = dict(run_in_workers(work, range(20), count=2))
    assert [results[index][0] for index in range(20)] == list(range(20))
    assert len({process for _task, process in results.values()} - {os.getpid()}) == 2
    assert not living_workers()


def test_a_worker_is_replaced_after_its_share_of_tasks(monkeypatch):
    monkeypatch.setattr("viewer.desk.workers.TASKS_PER_WORKER", 3)
    processes = [process for _index, (_task, process) in run_in_workers(work, range(5), count=1)]
    assert processes == [processes[0]] * 3 + [processes[-1]] * 2
    assert processes[0] != processes[-1]


def test_a_task_that_kills_its_worker_costs_no_other_its_result():
    results = dict(run_in_workers(work, ["a", "die", "b", "c"], count=2))
    assert results.pop(1) == Lost()
    assert sorted(task for task, _process in results.values()) == ["a", "b", "c"]


def test_a_task_whose_worker_dies_once_is_done_by_the_next(tmp_path):
    [(_index, result)] = run_in_workers(work, [tmp_path / "died"], count=1)
    assert result[0] == tmp_path / "died"


def test_a_task_that_never_ends_is_given_up():
    assert list(run_in_workers(work, ["hang"], count=1, time_limit=0.3)) == [(0, Lost())]
    assert not living_workers()


def test_cancel_ends_the_workers_in_mid_task():
    cancel = Event()
    results = run_in_workers(work, ["a", "hang", "hang", "b"], count=2, cancel=cancel)
    assert next(results)[0] == 0
    cancel.set()
    assert list(results) == []
    assert not living_workers()


def test_a_worker_imports_nothing_from_the_folder_that_it_starts_in(tmp_path, monkeypatch):
    (tmp_path / "signal.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONSAFEPATH", raising=False)
    assert dict(run_in_workers(work, ["a"], count=1))[0] != Lost()
