"""The product's own pages never disagree with the data that they were drawn from."""

import pytest

from tests.samples import FIXTURES, opened
from viewer.compare.comparison import compare
from viewer.export.drawing import draw_invoice
from viewer.pages.reading import read_pages

NAMES = sorted(path.name for path in FIXTURES.glob("*.xml"))


@pytest.mark.parametrize("name", NAMES)
def test_drawn_pages_raise_no_alarm(name):
    invoice, language = opened(name).invoices[0], ("en", "de", "fr")[NAMES.index(name) % 3]
    comparison = compare(invoice, read_pages(draw_invoice(invoice, language=language, complete=True)))
    assert comparison.matches["BT-1"].status == "agrees"
    assert [finding.message for finding in comparison.findings if finding.severity != "note"] == []
