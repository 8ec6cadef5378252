"""Writes content through a format's binding table, the same that reads it."""

from collections.abc import Collection
from contextlib import suppress

from viewer.export.content import GROUPS_IN, Content, Part
from viewer.formats.writing import CannotWrite, Writer
from viewer.invoice.paths import Element
from viewer.invoice.terms import OWNER_OF, TERMS

# Amounts name their currency and accounts their means, so those come first.
_ORDER = {term: place for place, term in enumerate(dict.fromkeys(("BT-5", "BT-6", "BT-81", *TERMS)))}
_IN_OR_AFTER_BREAKDOWN = frozenset({"BT-7", "BT-8", "BT-111"})
_LINES = "BG-25"


def write_content(writer: Writer, content: Content, left_out: Collection[str] = ()) -> None:
    """What the profile has no place for is left out too, and turns up as a loss when the result is read back."""
    content.number_parts()
    root = writer.root
    _put(writer, root, content, {*left_out, *_IN_OR_AFTER_BREAKDOWN})
    for group in GROUPS_IN[content.group]:
        if group != _LINES:
            _write_group(writer, root, content, group, left_out)
    _put(writer, root, content, {*left_out, *TERMS.keys() - _IN_OR_AFTER_BREAKDOWN})
    # The lines come last, so that no other value has to look past them for its place.
    _write_group(writer, root, content, _LINES, left_out)


def _write_group(writer: Writer, node: Element, holder: Part, group: str, left_out: Collection[str]) -> None:
    for part in holder.members(group):
        try:
            element = node if group in TERMS else writer.add_group(node, group)
        except CannotWrite:
            return
        _put(writer, element, part, left_out)
        for inner in GROUPS_IN.get(group, ()):
            _write_group(writer, element, part, inner, left_out)


def _put(writer: Writer, node: Element, part: Part, left_out: Collection[str]) -> None:
    values = {part.term(name).id: text for name, text in part.values.items()}
    for term in sorted(values, key=_ORDER.__getitem__):
        if term not in OWNER_OF and term not in left_out:
            qualifiers = {other: values[other] for other in (f"{term}-1", f"{term}-2") if other in values}
            with suppress(CannotWrite):
                writer.put(node, term, values[term], qualifiers)
