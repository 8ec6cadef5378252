"""Measures what became of each source value, by comparing the source with the result as it reads back."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from viewer.export.amounts import CENT, ZERO
from viewer.export.result import Derived, Loss, Outcome
from viewer.formats.base import from_base64
from viewer.formats.naming import translated_label
from viewer.invoice.display import display
from viewer.invoice.paths import Element, local_name
from viewer.invoice.skonto import SKONTO
from viewer.invoice.terms import NUMERIC, Kind
from viewer.invoice.view import Field, Invoice, Scope
from viewer.language import _

# They describe the file and not the invoice, so each format has its own.
_OF_THE_FILE = ("BT-24",)
_FILLERS = (("Name", "Project reference"), ("NetworkID", "NA"))
_TEXTS = (Kind.TEXT, Kind.LONG_TEXT)
_SUMS = ("BT-106", "BT-107", "BT-108", "BT-109", "BT-112", "BT-131")
_TELLING_LENGTH = 4  # a shorter value may turn up anywhere by chance
_MOST_CANDIDATES = 20  # so that a value which many lines share is not looked at for each of them
_LONGEST_QUOTE = 60


@dataclass(frozen=True)
class Fate:
    """What became of a value that was not kept. `is_lacking` says that the result holds it in part at most."""

    field: Field
    outcome: Outcome
    message: str
    is_lacking: bool = False
    is_implied: bool = False

    @property
    def loss(self) -> Loss:
        field = self.field
        value = display(field) if field.kind is Kind.BINARY else field.text
        if field.term.id == "BT-22" and field.node is not None:  # in UBL the subject is a part of the text
            value = (field.node.text or value).strip()
        at = field.location
        return Loss(at.key, at.path, label_of(field), value, self.outcome, self.message, at.invoice, self.is_implied)


def stated_values(invoice: Invoice) -> list[Field]:
    return [
        field
        for field in invoice.all_fields()
        if field and not field.derived and not field.technical and field.term.id not in _OF_THE_FILE
    ]


def label_of(field: Field) -> str:
    line = line_of(field.scope)
    return _("{label}, line {number}").format(label=field.label, number=line) if line else field.label


def line_of(scope: Scope) -> int:
    """The position of the line that a scope belongs to, or 0."""
    return scope.position[0] if "BG-25" in (scope.group, scope.parent and scope.parent.group) else 0


def note_line(field: Field, language: str) -> str:
    """How a value reads in a note."""
    return f"{translated_label(field.term.label, language)}: {display(field, language)}"


class ReadBack:
    """One invoice of the source beside its counterpart in the result. Values are looked for line by line."""

    def __init__(
        self, source: Invoice, result: Invoice, format_name: str, language: str, files: Collection[bytes] = ()
    ) -> None:
        self._source, self._result = source, result
        self._format_name, self._language, self._files = format_name, language, files
        self._values = stated_values(source)
        self._terms = {(line_of(field.scope), field.term.id, _essence(field)) for field in self._values}
        self._by_key = {field.key: field for field in result.all_fields() if field}
        self._by_value: dict[tuple[int, str], list[Field]] = defaultdict(list)
        texts: dict[int, list[Field]] = defaultdict(list)
        for field in result.all_fields():
            if field and field.kind is not Kind.BINARY:
                # A line that the source lacks was made from one of its allowances or charges.
                line = line_of(field.scope) if line_of(field.scope) <= len(source.lines) else 0
                self._by_value[line, _essence(field)].append(field)
                if field.kind in _TEXTS and not field.derived:
                    texts[line].append(field)
        self._in_place = {other for field in self._values if (other := self._same_in_place(field)) is not None}
        self._free_texts = {
            line: [(field, _packed(field.text)) for field in fields if field not in self._in_place]
            for line, fields in texts.items()
        }
        self._bases: dict[tuple[Element | None, str], Field] = {
            (field.node, field.attribute): field for field in source.all_fields() if field.derived
        }

    def fates(self) -> Iterator[Fate]:
        for field in self._values:
            if fate := self._fate(field):
                yield fate

    def derived(self, given: Collection[str]) -> Iterator[Derived]:
        """What the result states and the source does not. `given` are the terms that the user supplied."""
        known = {_essence(field) for field in self._values if not field.term.id or field.kind not in NUMERIC}
        keys = {field.key for field in self._values}
        for field in stated_values(self._result):
            term, essence = field.term.id, _essence(field)
            is_new = (
                field.key not in keys
                and (line_of(field.scope), term, essence) not in self._terms
                and essence not in known
            )
            if term and is_new and term not in given and field.kind not in (Kind.LONG_TEXT, Kind.BINARY):
                yield Derived(field.key, label_of(field), field.text, self._source.index)

    def _same_in_place(self, field: Field) -> Field | None:
        other = self._by_key.get(field.key)
        return other if other is not None and not other.derived and _essence(other) == _essence(field) else None

    def _fate(self, field: Field) -> Fate | None:
        if field.kind is Kind.BINARY:
            is_kept = self._same_in_place(field) is not None or from_base64(field.text) in self._files
            return None if is_kept else Fate(field, Outcome.DROPPED, self._no_place())
        if not field.term.id and _says_nothing_new(field):
            return None
        if (same := self._same_in_place(field)) is not None:
            if field.term.id == "BT-112" and same.number != field.number:
                return Fate(field, Outcome.CHANGED, self._turned_sign())
            return None
        # Other groups may be at another position in the result. The invoice's own values and the lines are not.
        has_fixed_place = field.term.id and field.scope.group in ("BG-0", "BG-25") and not field.term.repeats
        other = self._by_key.get(field.key) if field.term.id else None
        if self._is_elsewhere(field, under_its_term=bool(has_fixed_place and other and not other.derived)):
            return None
        holder = self._holder(field)
        if holder is None and self._is_split(field):
            return Fate(field, Outcome.MOVED, _("Spread over several notes."))
        if holder is not None and holder.term is field.term and field.kind is Kind.LONG_TEXT:
            return None  # joined with others of its kind
        if holder is not None and holder is other:
            return self._changed(field, other, holder=None)
        if other is not None and self._is_counterpart(field, other):
            return self._changed(field, other, holder)
        if holder is not None:
            return Fate(field, Outcome.MOVED, _("Moved into “{label}”.").format(label=holder.label))
        return self._not_stated(field)

    def _is_counterpart(self, field: Field, other: Field) -> bool:
        """The value under the same key may be another of the source's, which has moved up."""
        is_another = (line_of(field.scope), field.term.id, _essence(other)) in self._terms
        return not (is_another or other.derived or field.term.id == "BT-22")

    def _is_elsewhere(self, field: Field, *, under_its_term: bool) -> bool:
        """Whether the whole value stands in a place that no other value of the source accounts for."""
        essence, line = _essence(field), line_of(field.scope)
        is_telling = len(field.text) >= _TELLING_LENGTH or field.text == self._source.currency.text
        others = self._by_value.get((line, essence), [])
        # A line's own values may repeat the invoice's, and XBD counts a line's charges among the invoice's.
        if line and is_telling and (not field.term.id or field.scope.group != "BG-25"):
            others = others + self._by_value.get((0, essence), [])[:_MOST_CANDIDATES]
        others = [other for other in others if not (other.derived or other.technical)]
        if not field.term.id:
            return any(is_telling or (other not in self._in_place and _are_alike(field, other)) for other in others)
        if any(other.term is field.term for other in others):
            return True
        if under_its_term or field.term.id in _SUMS:
            return False
        # An element without a term may just repeat another value, as an Estonian payment order does.
        is_repeated = field.kind not in NUMERIC and any(other in self._in_place for other in others)
        return any(
            other not in self._in_place
            and (is_telling or _are_alike(field, other))
            and (other.term.id or not is_repeated)
            for other in others
        )

    def _holder(self, field: Field) -> Field | None:
        """The text of the result that holds the value among other words."""
        if not self._texts_near(field):
            return None
        wanted = [_packed(note_line(field, self._language))]
        if len(field.text) >= _TELLING_LENGTH and field.kind not in NUMERIC:
            wanted.append(_packed(field.text))
        holders = [other for other, text in self._texts_near(field) if any(value in text for value in wanted)]
        return min(holders, key=lambda other: other.key != field.key, default=None)

    def _is_split(self, field: Field) -> bool:
        """A long text may have been broken into several."""
        pieces = (text for _other, text in self._texts_near(field))
        return field.kind in _TEXTS and len(field.text) > _LONGEST_QUOTE and _packed(field.text) in "".join(pieces)

    def _texts_near(self, field: Field) -> list[tuple[Field, str]]:
        is_side_figure = field.kind in NUMERIC and not field.term.id  # those never go into a note
        return [] if is_side_figure else self._free_texts.get(line_of(field.scope), [])

    def _changed(self, field: Field, other: Field, holder: Field | None) -> Fate:
        is_cut = field.kind not in NUMERIC and field.text.startswith(other.text)
        is_rounded = field.kind in (Kind.PRICE, Kind.QUANTITY)
        if field.term.id == "BT-20" and SKONTO.search(field.text):
            message = _("Cash discounts are written in the way of {format}.").format(format=self._format_name)
        elif field.term.id in _SUMS and abs(abs(field.number or ZERO) - abs(other.number or ZERO)) > CENT:
            message = _("Written as “{value}”: {format} adds up its parts in another way.")
            message = message.format(value=other.text, format=self._format_name)
        elif is_cut:
            message = _("Cut to {count} characters.").format(count=len(other.text))
        else:
            shown = other.text if len(other.text) <= _LONGEST_QUOTE else other.text[:_LONGEST_QUOTE] + "…"
            message = _("Written as “{value}”.").format(value=shown)
        if holder is not None:
            message += " " + _("The whole value is in “{label}”.").format(label=holder.label)
        is_vague = field.term.code_list == "unit" and other.text == "ZZ"
        is_unpaid = field.term.id == "BT-115" and not other.number
        is_displaced = field.term.id in ("BT-46", "BT-71") and self._result.syntax == "xbd"  # by a GLN
        is_lacking = is_cut or is_rounded or is_vague or is_unpaid or is_displaced
        return Fate(field, Outcome.CHANGED, message, is_lacking and holder is None)

    def _not_stated(self, field: Field) -> Fate:
        essence, line = _essence(field), line_of(field.scope)
        is_derived = any(other.term is field.term for other in self._by_value.get((line, essence), []))
        if field.term.id and (is_derived or (field.kind is Kind.AMOUNT and field.number == 0)):
            message = _("{format} does not state it, but it follows from other values.")
            return Fate(field, Outcome.CHANGED, message.format(format=self._format_name), is_implied=True)
        if field.term.id and field.kind is Kind.CODE and (nearest := self._by_key.get(field.key)):
            message = _("Written as “{value}”.").format(value=display(nearest))
            return Fate(field, Outcome.CHANGED, message, is_lacking=True)
        meaning = self._bases.get((field.node, field.attribute))
        other = None if meaning is None else self._by_key.get(meaning.key)
        if not field.term.id and meaning is not None and other and _essence(other) == _essence(meaning):
            return Fate(field, Outcome.CHANGED, _("Written as “{value}”.").format(value=other.text))
        return Fate(field, Outcome.DROPPED, self._no_place(), is_lacking=True)

    def _no_place(self) -> str:
        return _("{format} has no place for it.").format(format=self._format_name)

    def _turned_sign(self) -> str:
        return _("All amounts change their sign: that is how {format} states a credit.").format(
            format=self._format_name
        )


def _are_alike(one: Field, other: Field) -> bool:
    return (one.kind in NUMERIC) == (other.kind in NUMERIC)


def _says_nothing_new(field: Field) -> bool:
    """A filler that a schema demands, or CII's second mention of the quantity that a price is for."""
    name = "" if field.node is None else local_name(field.node.tag)
    if name == "BasisQuantity" and field.scope.group == "BG-25":
        return _essence(field) == _essence(field.scope.base_unit if field.attribute else field.scope.base_quantity)
    return (name, field.text) in _FILLERS


def _essence(field: Field) -> str:
    """What stays the same across formats. Signs are a matter of convention; the total's is watched on its own."""
    if field.kind in NUMERIC and (number := field.number) is not None:
        text = f"{abs(number):f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    return " ".join(field.text.split())


def _packed(text: str) -> str:
    return "".join(text.split())
