"""Moves what a target has no place for into a note, where a person would want to read it."""

from collections.abc import Iterable

from viewer.export import cash_discounts
from viewer.export.content import Content
from viewer.export.losses import Fate, line_of, note_line
from viewer.export.result import Outcome
from viewer.invoice.paths import local_name
from viewer.invoice.terms import OWNER_OF, Kind
from viewer.invoice.view import Field
from viewer.language import _

_WORDS = (Kind.TEXT, Kind.LONG_TEXT, Kind.ID, Kind.DATE)
# Words that mean nothing to a reader: numbering, routing, and a property's name without its value.
_NEVER = frozenset({"BT-22", "BT-23", "BT-34", "BT-49", "BT-126", "BT-160", *OWNER_OF})
# Codes and numbers that say something which the rest of the invoice does not.
_ALSO = frozenset(
    {
        "BT-6",
        "BT-8",
        "BT-69",
        "BT-80",
        "BT-111",
        "BT-113",
        "BT-114",
        "BT-115",
        "BT-121",
        "BT-129",
        "BT-130",
        "BT-146",
        "BT-159",
    }
)
# Among a format's own elements, those that hold a message from the sender.
_MESSAGES = ("Description", "Comment", "Note", "Content", "ContentText", "Term", "cashDisc", "deliveryRef", "POBox")
# Beyond EN 16931, but a tax office may look for them.
_TAX_STATEMENTS = ("tax_number", "line_exemption")
# Parts of an Estonian invoice that repeat the rest, or speak to the bookkeeping program.
_REPETITIONS = ("{*}InvoiceTotalGroup", "{*}GroupEntry", "{*}InvoiceItemTotalGroup", "{*}Accounting", "{*}VAT")
_USUAL_CODES = {"BT-118": ("S", "Z"), "BT-81": ("1", "30", "31", "42", "58", "ZZZ")}


def move_into_notes(content: Content, fates: Iterable[Fate]) -> bool:
    """Whether anything was moved. A line's values go into that line's note."""
    by_line: dict[int, list[str]] = {}
    for fate in fates:
        if fate.is_lacking and _is_worth_a_note(fate.field) and (text := _note_text(content, fate)):
            by_line.setdefault(line_of(fate.field.scope), []).append(text)
    for number, texts in by_line.items():
        (content.lines[number - 1] if number else content).add_note("\n".join(dict.fromkeys(texts)))
    return bool(by_line)


def _is_worth_a_note(field: Field) -> bool:
    term = field.term.id
    if term in _USUAL_CODES:
        return field.text not in _USUAL_CODES[term]
    if term:
        return (term in _ALSO and field.number != 0) or (field.kind in _WORDS and term not in _NEVER)
    if field.term.name in _TAX_STATEMENTS:
        return True
    if field.node is None or field.attribute or field.kind not in _WORDS:
        return False
    return (
        local_name(field.node.tag).endswith(_MESSAGES) and next(field.node.iterancestors(*_REPETITIONS), None) is None
    )


def _note_text(content: Content, fate: Fate) -> str:
    field = fate.field
    if field.term.id == "BT-161":
        return f"{field.scope.name.text}: {field.text}"
    if field.node is not None and not field.term.id:  # an Estonian extension brings its own label
        for label in field.node.itersiblings("{*}InformationName", preceding=True):
            return f"{(label.text or '').strip()}: {field.text}"
    if field.term.id == "BT-20" and content.cash_discounts:  # those have their own place already
        words = cash_discounts.terms_without_discounts(content)
        is_short = len(words) <= 30 and fate.outcome is Outcome.CHANGED
        return f"{_(field.term.label, content.language)}: {words}" if words and not is_short else ""
    if field.term.id == "BT-146" and field.scope.base_quantity:
        return f"{note_line(field, content.language)} / {field.scope.base_quantity.text}"
    return note_line(field, content.language)
