"""What editing must do in the same way in every format."""

import contextlib
from decimal import Decimal
from difflib import ndiff
from functools import partial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.editing.support import SAMPLES, problems
from tests.samples import fixture, opened
from viewer.document.source import Attachment
from viewer.editing.adding import add, additions
from viewer.editing.attachments import add_attachment, remove_attachment
from viewer.editing.changes import list_changes
from viewer.editing.corrections import CORRECTED_INVOICE, CREDIT_NOTE, Correction, make_correction
from viewer.editing.errors import EditError
from viewer.editing.history import History
from viewer.editing.lines import add_lines, duplicate_lines, move_lines
from viewer.editing.recalculation import is_outdated, recalculate
from viewer.editing.removing import remove
from viewer.editing.retyping import retype
from viewer.editing.saving import prepare_save
from viewer.editing.values import set_values
from viewer.formats.opening import open_bytes
from viewer.invoice.terms import Kind

every_format = pytest.mark.parametrize("name", SAMPLES)
VALUES = st.one_of(st.sampled_from(["", "7", "1.234,50", "31.01.2027", "DE", "a & <b>\n€ ő"]), st.text(max_size=8))


def amounts(file):
    return [line.net_amount.number for line in file.invoices[0].lines]


def any_edit(draw, file):
    invoice = file.invoices[0]
    scope = draw(st.sampled_from(list(invoice.all_scopes())))
    keys = st.sampled_from([field.key for field in scope.fields()] or ["BT-1"])
    line = draw(st.integers(1, len(invoice.lines)))

    def add_any(file):
        offered = additions(file, scope)
        addition = draw(st.sampled_from(offered)) if offered else None
        return add(file, scope, addition, {term: draw(VALUES) for term in addition.terms}) if addition else file

    edits = [
        partial(set_values, values={draw(keys): draw(VALUES)}),
        partial(remove, keys=[draw(st.one_of(keys, st.just(scope.key)))]),
        partial(add_lines, rows=[{"BT-146": "2.50"}], after=line),
        partial(duplicate_lines, positions=[line]),
        partial(move_lines, positions=[line], step=draw(st.sampled_from([-1, 1]))),
        partial(add_attachment, attachment=Attachment("a.csv", "text/csv", b"1;2")),
        partial(retype, shown=file.document.text, typed=file.document.text + "<!-- seen -->"),
        recalculate,
        add_any,
    ]
    return draw(st.sampled_from(edits))


@every_format
@settings(max_examples=12)
@given(data=st.data())
def test_undoing_any_edits_gives_the_original_bytes(name, data):
    history = History(opened(name))
    seen = [fixture(name)]
    for _number in range(data.draw(st.integers(1, 6))):
        with contextlib.suppress(EditError):
            edited = any_edit(data.draw, history.file)(history.file)
            if edited is not history.file:
                history.add(edited)
                seen.append(edited.document.xml)
    assert open_bytes(seen[-1]).document.text == history.file.document.text
    for expected in reversed(seen[:-1]):
        history.undo()
        assert history.file.document.xml == expected
    assert prepare_save(history.file, history.original).data() == fixture(name)
    while history.to_redo:
        history.redo()
    assert history.file.document.xml == seen[-1]


@every_format
def test_one_value_changes_one_line_of_the_file(name):
    file = opened(name)
    edited = set_values(file, {"BT-44": 'Őrs & <Søn> "1"'})
    assert open_bytes(edited.document.xml).invoices[0].buyer_name.text == 'Őrs & <Søn> "1"'
    differing = ndiff(file.document.text.splitlines(), edited.document.text.splitlines())
    assert [line[0] for line in differing if line[0] in "+-"] in (["-", "+"], ["+", "-"])


@every_format
def test_totals_follow_a_quantity_in_one_step_and_other_lines_stay(name):
    file = opened(name)
    edited = set_values(file, {"BT-129@1": str(file.invoices[0].lines[0].quantity.number + 7)})
    assert is_outdated(edited, file)
    result = recalculate(edited, file)
    assert len(result.document.steps) == 2 and not is_outdated(result, file)
    assert amounts(result)[0] > amounts(file)[0] and amounts(result)[1:] == amounts(file)[1:]
    assert result.invoices[0].gross_total.number > file.invoices[0].gross_total.number
    assert problems(result) == []


@every_format
def test_the_vat_breakdown_is_regrouped(name):
    file = opened(name)
    split = recalculate(add_lines(file, [{"BT-129": "2", "BT-146": "350", "BT-152": "11"}], after=1), file)
    row = next(row for row in split.invoices[0].vat_breakdown if row.rate.number == 11)
    assert (row.taxable_amount.number, row.tax_amount.number) == (700, 77)
    assert problems(split) == []

    joined = recalculate(remove(split, ["BG-25@2"]), split)
    assert 11 not in [row.rate.number for row in joined.invoices[0].vat_breakdown]
    assert joined.invoices[0].gross_total.number == file.invoices[0].gross_total.number
    assert problems(joined) == []


@every_format
def test_lines_are_duplicated_and_moved(name):
    file = opened(name)
    doubled = recalculate(duplicate_lines(file, [1]), file)
    assert amounts(doubled) == [amounts(file)[0], *amounts(file)] and problems(doubled) == []
    longer = add_lines(file, [{"BT-146": "0.77"}])
    moved = move_lines(longer, [len(amounts(longer))], -1)
    assert amounts(moved)[-2:] == [Decimal("0.77"), amounts(file)[-1]]
    assert "Order of the lines" in [change.label for change in list_changes(longer, moved)]


@every_format
def test_every_term_on_offer_can_be_added_and_reads_back(name):
    file = set_values(opened(name), {"BT-10": "", "BT-127@1": ""})
    invoice = file.invoices[0]
    samples = {Kind.DATE: "2027-01-31", Kind.TEXT: "Text", Kind.LONG_TEXT: "Text", Kind.ID: "4711"}
    added = 0
    for scope in (invoice, invoice.lines[0]):
        for addition in additions(file, scope):
            term = addition.terms[0]
            if term.id and len(addition.terms) == 1 and not addition.group and term.kind in samples:
                with contextlib.suppress(EditError):  # such as a text where an e-mail address is demanded
                    edited = add(file, scope, addition, {term: samples[term.kind]})
                    found = edited.invoices[0].scope(scope.key).every(term.id)
                    assert any(samples[term.kind] in field.text for field in found), term.id
                    added += 1
    assert added


@pytest.mark.parametrize("name", ["cii.xml", "ubl.xml"])
def test_a_file_is_attached_inside_the_xml_and_removed_again(name):
    file = opened(name)
    edited = add_attachment(file, Attachment("more.csv", "text/csv", b"1;2"))
    assert edited.attachments[-1].data == b"1;2" and problems(edited) == []
    assert remove_attachment(edited, edited.attachments[-1]).document.xml == fixture(name)
    with pytest.raises(EditError, match="allows only"):
        add_attachment(file, Attachment("run.exe", "application/octet-stream", b"MZ"))


@pytest.mark.parametrize("type_code", [CORRECTED_INVOICE, CREDIT_NOTE])
@pytest.mark.parametrize("name", [name for name in SAMPLES if "credit" not in name])
def test_a_correction_is_a_new_valid_document_that_cites_the_original(name, type_code):
    file = opened(name)
    old = file.invoices[0]
    made = make_correction(file, file, Correction(type_code, "N-2", "2030-01-02", "2030-02-01"))
    (new,) = made.invoices
    assert (new.number.text, new.issue_date.text) == ("N-2", "2030-01-02")
    assert any(old.number.text in field.text for field in new.all_fields() if field.term.id in ("BT-25", "BT-22"))
    assert new.is_credit == (type_code == CREDIT_NOTE)
    is_negated = type_code == CREDIT_NOTE and file.format.name in ("zugferd1", "estonian", "xbd")
    assert new.gross_total.number == old.gross_total.number * (-1 if is_negated else 1)
    assert problems(made) == []
    if file.format.name in ("cii", "ubl"):
        assert (new.type_code.text, new.due_date.text) == (type_code, "2030-02-01")
