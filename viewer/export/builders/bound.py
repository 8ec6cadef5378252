"""Writes content through a format's binding table, the same that reads it."""

from contextlib import suppress

from viewer.export.content import GROUPS_IN, Content, Part
from viewer.formats.writing import CannotWrite, Writer
from viewer.invoice.paths import Element
from viewer.invoice.terms import OWNER_OF, TERMS

# Amounts name their currency, so that comes first. The last ones stand in, or after, the VAT breakdown.
_FIRST = ("BT-5", "BT-6", "BT-81")
_LAST = ("BT-7", "BT-8", "BT-111")
_ORDER = {term: place for place, term in enumerate(dict.fromkeys((*_FIRST, *TERMS)))}


def write_content(writer: Writer, content: Content) -> None:
    """What the profile has no place for is left out, and turns up as a loss when the result is read back."""
    content.number_parts()
    values = _values(content)
    _put(writer, writer.root, {term: text for term, text in values.items() if term not in _LAST})
    # The lines come last, so that no other value has to look past them for its place.
    _write_groups(writer, writer.root, content, [group for group in GROUPS_IN[content.group] if group != "BG-25"])
    _put(writer, writer.root, {term: text for term, text in values.items() if term in _LAST})
    _write_groups(writer, writer.root, content, ["BG-25"])


def _write_groups(writer: Writer, node: Element, part: Part, groups: list[str]) -> None:
    for group in groups:
        for member in part.members(group):
            try:
                element = node if group in TERMS else writer.add_group(node, group)
            except CannotWrite:
                break
            _put(writer, element, _values(member))
            _write_groups(writer, element, member, GROUPS_IN.get(group, []))


def _values(part: Part) -> dict[str, str]:
    values = {part.term(name).id: text for name, text in part.values.items()}
    return dict(sorted(values.items(), key=lambda item: _ORDER[item[0]]))


def _put(writer: Writer, node: Element, values: dict[str, str]) -> None:
    for term, text in values.items():
        if term not in OWNER_OF:
            qualifiers = {other: values[other] for other in (f"{term}-1", f"{term}-2") if other in values}
            with suppress(CannotWrite):
                writer.put(node, term, text, qualifiers)
