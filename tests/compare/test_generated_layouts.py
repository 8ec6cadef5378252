import pytest

from tests.compare.layouts.measure import LANGUAGES, Tally, compared, generate, measure
from tests.compare.layouts.wording import KNOWN, UNKNOWN
from viewer.pages.reading import read_pages


@pytest.mark.parametrize("seed", [seed for seed in range(22) if LANGUAGES[seed % len(LANGUAGES)] in KNOWN])
def test_every_planted_difference_is_found_and_named(seed):
    tally = Tally()
    measure(seed, tally)
    assert tally.failures == []


@pytest.mark.parametrize("seed", [seed for seed in range(22) if LANGUAGES[seed % len(LANGUAGES)] in UNKNOWN])
def test_an_unknown_language_raises_no_alarm_and_hides_no_wrong_digit(seed):
    tally = Tally()
    measure(seed, tally)
    assert [failure for failure in tally.failures if failure[0] not in ("decoy", "printed value named")] == []


def test_only_the_wrong_one_of_many_lines_differs():
    facts, pdf, _shown = generate(1, line_count=300)
    comparison = compared({**facts, "BT-131@299": facts["BT-131@299"] + 1}, read_pages(pdf))
    assert [finding.at.key for finding in comparison.findings if finding.severity != "note"] == ["BT-131@299"]
