"""What differs between an invoice as it was and as it is, also when lines have moved."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from dataclasses import field as dataclass_field
from itertools import zip_longest

from viewer.formats.file import InvoiceFile
from viewer.invoice.display import display
from viewer.invoice.terms import ROOT, SECTIONS
from viewer.invoice.view import Field, Scope
from viewer.language import _

Pair = tuple[Scope | None, Scope | None]


@dataclass(frozen=True)
class Change:
    """`old` and `new` are spelt for people, and empty for what was added or removed."""

    key: str  # empty where the place is gone
    label: str
    old: str
    new: str
    invoice: int = 1
    before: Field | None = dataclass_field(default=None, compare=False)
    after: Field | None = dataclass_field(default=None, compare=False)


def list_changes(original: InvoiceFile, edited: InvoiceFile) -> list[Change]:
    changes: list[Change] = []
    if edited.document.text != original.document.text:
        for old, new in zip_longest(original.invoices, edited.invoices):
            changes += sorted(_between(old, new), key=_reading_order)
        changes += _in_fields(original.outside, edited.outside)
    was, now = original.source.attachments, edited.source.attachments
    changes += [Change("", _("Attached file"), each.name, "") for each in was if each not in now]
    changes += [Change("", _("Attached file"), "", each.name) for each in now if each not in was]
    return changes


def counterparts(before: Scope, after: Scope) -> Iterator[tuple[Field | None, Field | None]]:
    """Each value with its earlier self."""
    for old, new in scope_pairs(before, after):
        yield from _field_pairs(old, new)


def scope_pairs(before: Scope | None, after: Scope | None) -> Iterator[Pair]:
    yield before, after
    groups = {*(before.groups if before else ()), *(after.groups if after else ())}
    for group in (group for group in SECTIONS if group in groups):
        for old, new in _aligned(before.scopes(group) if before else [], after.scopes(group) if after else []):
            yield from scope_pairs(old, new)


def label_of(field: Field) -> str:
    """Such as "Line 3 › Quantity"."""
    return " › ".join([*_trail(field.scope), field.label])


def _between(before: Scope | None, after: Scope | None) -> Iterator[Change]:
    order = []
    for old, new in scope_pairs(before, after):
        yield from _in_fields(old, new)
        if old and new and new.group == "BG-25":
            order.append(old.position[0])
    if order != sorted(order) and after is not None:
        yield Change("", _("Order of the lines"), _some(sorted(order)), _some(order), after.invoice.index)


def _reading_order(change: Change) -> int:
    """As in the data tree, which puts the lines before the VAT and the totals."""
    field = change.after or change.before
    section = "BG-25" if field is None else field.section
    return list(SECTIONS).index("BG-25" if SECTIONS[section].parent == "BG-25" else section)


def _in_fields(before: Scope | None, after: Scope | None) -> Iterator[Change]:
    for old, new in _field_pairs(before, after):
        field = new if new is not None else old
        if field is None or (old.text if old else "") == (new.text if new else ""):
            continue
        if (field.technical or field.derived) and not (old and new):
            continue
        shown = [display(each) if each else "" for each in (old, new)]
        if shown[0] == shown[1] and old and new and len(old.text) < 100:  # 2.5 has become 2.50
            shown = [old.text, new.text]
        key = "" if new is None else new.key
        yield Change(key, label_of(field), shown[0], shown[1], field.scope.invoice.index, old, new)


def _field_pairs(before: Scope | None, after: Scope | None) -> Iterator[tuple[Field | None, Field | None]]:
    old, new = _named(before), _named(after)
    for name in new | old:
        yield old.get(name), new.get(name)


def _named(scope: Scope | None) -> dict[Hashable, Field]:
    """A path will not do as a name: it changes with the number of siblings."""
    seen: Counter[Hashable] = Counter()
    named: dict[Hashable, Field] = {}
    for field in scope.fields() if scope else ():
        name = field.term.id or (field.section, field.term.label)
        seen[name] += 1
        named[name, seen[name]] = field
    return named


def _aligned(before: Sequence[Scope], after: Sequence[Scope]) -> list[Pair]:
    """Pairs the same ones first, then those that are ever less alike."""
    partners: dict[Scope, Scope] = {}
    for likeness in _LIKENESSES:
        taken = set(partners.values())
        waiting: dict[Hashable, deque[Scope]] = defaultdict(deque)
        for old in before:
            if old not in taken:
                waiting[likeness(old)].append(old)
        for new in after if waiting else ():
            if new not in partners and (mark := likeness(new)) and (alike := waiting.get(mark)):
                partners[new] = alike.popleft()
    taken = set(partners.values())
    return [*((partners.get(new), new) for new in after), *((old, None) for old in before if old not in taken)]


def _content(scope: Scope) -> Hashable:
    stated = tuple((term, field.text) for term, fields in scope.terms.items() for field in fields if not field.derived)
    inner = tuple(_content(each) for scopes in scope.groups.values() for each in scopes)
    return stated, tuple(field.text for field in scope.extras), inner


def _by_terms(*terms: str) -> Callable[[Scope], Hashable]:
    return lambda scope: tuple((term, scope[term].text) for term in terms if scope.every(term))


def _by_figures(scope: Scope) -> Hashable:
    return _by_terms("BT-129", "BT-146", "BT-131")(scope) if scope.group == "BG-25" else True


_LIKENESSES: tuple[Callable[[Scope], Hashable], ...] = (
    _content,
    _by_terms("BT-126", "BT-153", "BT-118", "BT-119", "BT-122"),
    _by_terms("BT-153"),
    _by_terms("BT-126"),
    _by_figures,
    lambda scope: scope.position,
)


def _trail(scope: Scope) -> list[str]:
    if scope.group == ROOT or scope.parent is None:
        return []
    return [*_trail(scope.parent), f"{_(SECTIONS[scope.group].label)} {scope.position[-1]}"]


def _some(numbers: list[int]) -> str:
    return ", ".join(map(str, numbers[:30])) + (" …" if len(numbers) > 30 else "")
