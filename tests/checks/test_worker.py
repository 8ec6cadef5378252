import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.checks.helpers import found, report_of
from tests.checks.slips import outcome, slipped
from tests.samples import fixture
from viewer.checks import rules, sums
from viewer.checks.schematron import worker
from viewer.checks.schematron.engine import Engine
from viewer.resources import official_path

NEGATIVE_PRICE = fixture("cii.xml", (">189.00<", ">-189.00<"))
BROKEN = [("BR-27", "BT-146@2", "error")]


@pytest.fixture
def own_worker(monkeypatch):
    started = worker.RuleWorker()
    monkeypatch.setattr(rules, "WORKER", started)
    yield started
    started.stop()


def test_a_worker_that_dies_at_work_is_reported_and_replaced(own_worker):
    dying = subprocess.Popen([sys.executable, "-c", "import os; os.read(0, 1)"], stdin=-1, stdout=-1)
    own_worker.process = dying
    report = report_of(NEGATIVE_PRICE, "rules", "sums")
    assert (report.checked, [skipped.check for skipped in report.skipped]) == (["sums"], ["rules"])
    assert "not-checked" in [finding.code for finding in report.findings]
    assert found(NEGATIVE_PRICE, "rules") == BROKEN


def test_a_worker_that_died_while_idle_is_replaced_unnoticed(own_worker):
    own_worker.start()
    own_worker.process.kill()
    own_worker.process.wait()
    assert found(NEGATIVE_PRICE, "rules") == BROKEN


def test_a_worker_that_hangs_is_ended(monkeypatch):
    impatient = worker.RuleWorker(time_limit=0.2)
    impatient.process = hanging = subprocess.Popen(
        [sys.executable, "-c", "import time; time.sleep(60)"], stdin=-1, stdout=-1
    )
    monkeypatch.setattr(rules, "WORKER", impatient)
    assert report_of(NEGATIVE_PRICE, "rules").checked == []
    assert hanging.wait(10) != 0


def test_threads_get_their_own_answers():
    with ThreadPoolExecutor(4) as threads:
        answers = list(threads.map(lambda xml: found(xml, "rules"), [NEGATIVE_PRICE, fixture("cii.xml")] * 4))
    assert answers == [BROKEN, []] * 4


def test_saxon_in_this_process_prints_nothing(own_worker, capfd):
    own_worker.in_process = True
    assert report_of(fixture("cii.xml", (">90.00<", ">90,00<")), "rules").skipped
    assert own_worker.process is None
    assert capfd.readouterr().err == ""


def test_a_fault_in_one_check_spares_the_others(monkeypatch):
    monkeypatch.setattr(sums, "_findings", lambda arithmetic: 1 / 0)
    report = report_of(fixture("cii.xml"), "schema", "sums")
    assert (report.checked, report.verdict) == (["schema"], "review")
    assert "ZeroDivisionError" in report.skipped[0].reason
    assert pickle.loads(pickle.dumps(report)) == report


@pytest.mark.parametrize(
    ("name", "stylesheet"),
    [
        ("cii.xml", "facturx-en16931/FACTUR-X_EN16931.xslt"),
        ("cii.xml", "facturx-minimum/Factur-X_1.09_MINIMUM.xsl"),
        ("ubl.xml", "ubl-2.1/EN16931-UBL-validation.xslt"),
    ],
)
def test_the_lean_stylesheet_fails_the_same_rules_as_the_official_one(name, stylesheet):
    engine, path, failing = Engine(), official_path(*stylesheet.split("/")), 0
    for about, xml in slipped(fixture(name), 30, seed=1):
        official, lean = outcome(engine, path, xml), outcome(engine, path, xml, bundled=True)
        if not official.error:
            assert sorted((f.id, f.flag, f.text) for f in lean.failures) == sorted(
                (f.id, f.flag, f.text) for f in official.failures
            ), about
            failing += bool(official.failures)
    assert failing > 10
