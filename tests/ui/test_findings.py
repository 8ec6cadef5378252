import re

from PySide6.QtCore import Qt

from tests.ui.conftest import EXAMPLE, FIXTURES
from tests.ui.helpers import banners, example_xml, hybrid, press, written
from viewer.formats.opening import open_bytes, open_file
from viewer.invoice.findings import Finding, Location, Severity
from viewer.ui import background
from viewer.ui.data.cells import FIELD_ROLE, SPOKEN
from viewer.ui.tab import InvoiceTab
from viewer.ui.worker import CHECKER, WorkerFailed


def test_one_cause_is_one_entry_with_its_rule_ids_and_the_official_text(open_tab):
    tab = open_tab(EXAMPLE)
    assert [cause.severity for cause in tab.state.causes].count(Severity.ERROR) == 1
    assert "BR-CO-16" in tab.findings.list.model().index(0).data(SPOKEN)
    tab.findings.step(1)
    details = tab.findings.details
    assert not details.official.isVisible()
    details.official_button.click()
    assert details.official.isVisible()
    assert "BT-115" in details.official.text()


def test_f8_goes_through_the_findings_worst_first(qtbot, window, open_tab, tmp_path):
    wrong = (
        example_xml().replace(b"DE999417354", b"DE999417355").replace(b"Amount>529.87</ram:Due", b"Amount>1</ram:Due")
    )
    tab = open_tab(written(tmp_path, "a.xml", wrong))
    visited = []
    for _press in range(3):
        qtbot.keyClick(window, Qt.Key.Key_F8)
        visited.append(tab.tree.currentIndex().data(FIELD_ROLE).key)
    assert visited == ["BT-115", "BT-31", "BT-115"]


def test_agreement_is_said_beside_a_warning_about_something_else(open_tab, tmp_path):
    assert not open_tab(EXAMPLE).agreement.isVisible()
    tab = open_tab(written(tmp_path, "a.pdf", hybrid({"factur-x.xml": example_xml()})))  # it lacks its metadata
    assert tab.banner.tone != "ok"
    assert (tab.agreement.isVisible(), tab.agreement.tone) == (True, "ok")


def test_the_checks_tab_names_rule_sets_and_what_did_not_run(open_tab):
    tab = open_tab(FIXTURES / "cii.xml")
    tab.results.setCurrentWidget(tab.checks_panel)
    assert "EN 16931" in tab.checks_panel.content.texts["rules"].text()
    assert "no pages" in tab.checks_panel.content.texts["picture"].text()


def test_nothing_is_green_before_every_check_has_answered(window, settle):
    tab = window.open_file(open_bytes(example_xml()))
    seen = [(tab.verdict.tone, bool(tab.state.pending))]
    tab.judged.connect(lambda: seen.append((tab.verdict.tone, bool(tab.state.pending))))
    settle()
    assert tab.verdict.tone == "ok"
    tab.state.replace(open_file(EXAMPLE))
    assert tab.verdict.tone != "ok"
    settle()
    assert ("ok", True) not in seen


def test_a_peppol_file_without_its_rules_is_not_green(open_tab, tmp_path):
    peppol = b"urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0<"
    tab = open_tab(written(tmp_path, "a.xml", example_xml().replace(b"urn:cen.eu:en16931:2017<", peppol)))
    assert tab.verdict.title == "Not fully checked"
    assert "Peppol" in tab.banner.text


def test_a_check_that_is_missing_and_a_warning_do_not_hide_each_other(open_tab, tmp_path):
    xml = re.sub(rb">DE[0-9]{9}<", b">DE123456789<", (FIXTURES / "zugferd1.xml").read_bytes())
    tab = open_tab(written(tmp_path, "a.xml", xml))
    assert "DE123456789" in tab.banner.text
    assert any(text.startswith("Not checked: Rules.") for text in banners(tab))


def test_a_dead_worker_is_named_and_the_next_try_works(window, open_tab, settle, tmp_path, monkeypatch):
    def die(*_arguments):
        raise WorkerFailed

    with monkeypatch.context() as patched:
        patched.setattr(CHECKER, "call", die)
        tab = open_tab(EXAMPLE)
    assert any("Pages against data" in text and "stopped unexpectedly" in text for text in banners(tab))
    assert tab.pages.view.is_rendered
    press(tab, "Check again")
    settle()
    assert tab.verdict.title == "Pages and data differ"
    assert banners(tab) == [tab.banner.text]


def test_findings_from_outside_count_until_they_are_accepted(qtbot):
    tab = InvoiceTab(open_bytes(example_xml()))
    qtbot.addWidget(tab)
    twice = Finding("desk", "duplicate", Severity.WARNING, "Seen before.", Location("BT-1"))
    tab.state.set_desk([twice], {})
    tab.await_pages()
    qtbot.waitUntil(lambda: not tab.state.pending and background.is_idle())
    assert (tab.banner.tone, tab.banner.text) == ("warning", "Seen before.")
    tab.state.set_desk([twice], {twice: "Accepted: a reminder"})
    assert tab.verdict.title == "Findings accepted"
    assert tab.findings.list.model().index(0).data(SPOKEN) == "Accepted: a reminder"
