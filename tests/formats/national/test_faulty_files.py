"""Whatever a faulty exporter does to a national invoice, reading and checking give findings and no exception."""

import copy

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.samples import fixture, fixtures_of
from viewer.document.errors import Unreadable
from viewer.formats.countries import country_code
from viewer.formats.opening import open_bytes
from viewer.invoice.formulas import stated

NAMES = [name for format in ("ebinterface", "estonian", "xbd") for name in fixtures_of(format)]
SLIPS = st.sampled_from(["drop", "double", "empty", "0", "-1", "12,50", "9" * 24])


@pytest.mark.parametrize("name", NAMES)
@given(st.lists(st.tuples(st.integers(0, 10**6), SLIPS), min_size=1, max_size=8))
def test_a_faulty_file_is_read_and_checked(name, slips):
    root = etree.fromstring(fixture(name))
    nodes = list(root.iterdescendants())
    for place, slip in slips:
        node = nodes[place % len(nodes)]
        if slip == "drop" and node.getparent() is not None:
            node.getparent().remove(node)
        elif slip == "double" and node.getparent() is not None:
            node.addnext(copy.deepcopy(node))
        elif slip == "empty":
            node.clear()
        else:
            node.text = slip
    try:
        file = open_bytes(etree.tostring(root))
    except Unreadable as error:
        assert error.code == "not-an-invoice"
        return
    found = [
        *file.format.structure_findings(file.root, file.invoices),
        *file.format.rule_findings(file.root, file.invoices),
    ]
    assert all(finding.message and finding.at.path for finding in found)
    shown = {field.node for view in (file.outside, *file.invoices) for field in view.all_fields() if not field.derived}
    assert [node.tag for node in file.root.iter() if (node.text or "").strip() and node not in shown] == []
    for invoice in file.invoices:
        assert all(formula.working() for formula in file.format.formulas(invoice, stated))
        assert [field for field in invoice.all_fields() if field and invoice.field(field.key) is not field] == []


@pytest.mark.parametrize(
    ("text", "code"),
    [("Österreich", "AT"), ("A", "AT"), ("Eesti Vabariik", "EE"), ("Sverige", "SE"), ("es", "ES"), ("Atlantis", None)],
)
def test_a_country_in_words_has_a_code(text, code):
    assert country_code(text) == code
