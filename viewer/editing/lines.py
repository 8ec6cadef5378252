"""Adds, duplicates and reorders the lines of an invoice. Positions count from 1."""

import copy
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count

from viewer.editing.admission import admitted
from viewer.editing.errors import EditError
from viewer.editing.recalculation import fill_in_lines
from viewer.editing.removing import is_only_line, take_out_line
from viewer.editing.work import Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.formats.writing import CannotWrite
from viewer.invoice.paths import Element
from viewer.invoice.terms import TERMS
from viewer.invoice.view import Invoice, Scope
from viewer.language import _

_FROM_THE_NEIGHBOUR = ("BT-130", "BT-152", "BT-151")


@refusals()
def add_lines(
    file: InvoiceFile, rows: Sequence[Mapping[str, str]], *, after: int | None = None, invoice: int = 1
) -> InvoiceFile:
    """A line for each row of terms and values. Unit and VAT default to the neighbour's, and the amount is computed."""
    work = Work(file, invoice)
    lines, writer = work.invoice.lines, work.writer
    if not writer.can_add(work.invoice.node, "BG-25"):
        raise EditError(_("This profile has no lines. Export the invoice to a higher profile first."))
    after = len(lines) if after is None else after
    neighbour = lines[after - 1] if lines else None
    previous, numbers = None if neighbour is None else writer.draft.own(neighbour.node), _free_numbers(work.invoice)
    number_term = "BT-155" if file.format.name == "xbd" else "BT-126"  # XBD numbers no lines, but demands this
    for row in rows:
        node = writer.add_group(work.invoice.node, "BG-25")
        numbered = {number_term: next(numbers)}
        for term, text in {**numbered, **_defaults(neighbour, row), **row}.items():
            if term in row:
                writer.put(node, term, admitted(file, TERMS[term], text))
            elif writer.can_add(node, term):
                with suppress(CannotWrite):  # a default that the format cannot state is left out
                    writer.put(node, term, text)
        previous = node if previous is None else _move_beside(work, node, previous, after=True)
    work.reread()
    added = work.invoice.lines[after : after + len(rows)]
    given = {line[term].key for line, row in zip(added, rows, strict=True) for term in row}
    fill_in_lines(work, range(after + 1, after + len(rows) + 1), keep=given)
    return work.finish(_("Add a line") if len(rows) == 1 else _("Add lines"))


@refusals()
def duplicate_lines(file: InvoiceFile, positions: Collection[int], *, invoice: int = 1) -> InvoiceFile:
    """Each copy follows its line, and gets the next free number."""
    work = Work(file, invoice)
    numbers = _free_numbers(work.invoice)
    for position in sorted(positions):
        line = work.invoice.lines[position - 1]
        twin = work.writer.draft.duplicate(line.node)
        if line.id.node is not None and not line.id.derived:
            place = list(line.node.iter()).index(line.id.node)
            work.writer.draft.set(list(twin.iter())[place], next(numbers), line.id.attribute)
    return work.finish(_("Duplicate lines"))


@refusals()
def move_lines(file: InvoiceFile, positions: Collection[int], step: int, *, invoice: int = 1) -> InvoiceFile:
    """Move lines one place up (-1) or down (1). They keep their numbers, which other documents may cite."""
    work = Work(file, invoice)
    nodes = [work.writer.draft.own(line.node) for line in work.invoice.lines]
    if not all(1 <= position + step <= len(nodes) for position in positions):
        return file
    for position in sorted(positions, reverse=step > 0):
        here, there = position - 1, position - 1 + step
        nodes[here], nodes[there] = _swapped(work, nodes[here], nodes[there], after=step > 0)
    return work.finish(_("Move lines"))


def _swapped(work: Work, node: Element, neighbour: Element, *, after: bool) -> tuple[Element, Element]:
    """The neighbour and the line, in each other's place. No list is emptied: its heading and totals would go too."""
    home, target = node.getparent(), neighbour.getparent()
    assert home is not None and target is not None
    if is_only_line(node) and not is_only_line(neighbour):
        return _move_beside(work, neighbour, node, after=not after), node
    if is_only_line(node) and home.getparent() is target.getparent():
        _move_beside(work, home, target, after=after)
        return neighbour, node
    return neighbour, _move_beside(work, node, neighbour, after=after)


def _move_beside(work: Work, node: Element, neighbour: Element, *, after: bool) -> Element:
    """The national formats keep lines in several lists, so a line may change its parent."""
    draft, home, target = work.writer.draft, node.getparent(), neighbour.getparent()
    assert home is not None and target is not None
    index = target.index(neighbour) + after
    if home is target:
        index -= home.index(node) < index
        if index != home.index(node):
            draft.move(node, index)
        return node
    moved = draft.insert(target, index, copy.deepcopy(node))
    take_out_line(work, node)
    return moved


def _defaults(neighbour: Scope | None, row: Mapping[str, str]) -> dict[str, str]:
    values = {"BT-153": _("New item"), "BT-129": "1", "BT-130": "C62", "BT-146": "0.00", "BT-131": "0.00"}
    if "BT-131" in row and not {"BT-129", "BT-146"} & set(row):
        values["BT-146"] = row["BT-131"]
    if neighbour is not None:
        values |= {term: neighbour[term].text for term in _FROM_THE_NEIGHBOUR if neighbour[term]}
    if "BT-152" in row:
        is_taxed, was_taxed = bool(row["BT-152"].strip("0.")), bool(neighbour and neighbour.rate.number)
        if is_taxed != was_taxed or "BT-151" not in values:
            values["BT-151"] = "S" if is_taxed else "Z"
    return values


def _free_numbers(invoice: Invoice) -> Iterator[str]:
    texts = [line.id.text for line in invoice.lines]
    numbers = [int(text) for text in texts if text.isdecimal() and len(text) < 10]
    return map(str, count(max([len(texts), *numbers]) + 1))
