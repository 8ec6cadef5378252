"""The rows of the data tree. A row makes its children when they are first asked for, so 10,000 lines cost nothing."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from viewer.invoice.display import display
from viewer.invoice.terms import ROOT, SECTION_OF, SECTIONS, Kind, Section
from viewer.invoice.view import Field, Invoice, Scope, split_key
from viewer.language import N_, _
from viewer.ui.wording import cash_discount_text

RUN = 100  # longer lists are folded into runs of this many
FILE_ROW = "file"
PAYMENT = "BG-16"
LIST_TITLES = {
    "BG-1": N_("Notes"),
    "BG-3": N_("Earlier invoices"),
    "BG-25": N_("Lines"),
    "BG-20": N_("Discounts"),
    "BG-21": N_("Charges"),
    "BG-23": N_("VAT"),
    "BG-24": N_("Supporting documents"),
}
# What a folded group says about itself. Others give their first few values.
SUMMARIES = {
    "BG-1": ("BT-22",),
    "BG-25": ("BT-131", "BT-153"),
    "BG-20": ("BT-92", "BT-97"),
    "BG-21": ("BT-99", "BT-104"),
    "BG-23": ("BT-119", "BT-117"),
}
FOLDED = frozenset({"BG-2", "BG-5", "BG-6", "BG-8", "BG-9", "BG-12", "BG-15", FILE_ROW})
_SUBSECTIONS = {
    parent: [section for section in SECTIONS.values() if section.parent == parent] for parent in ("", *SECTIONS)
}


class Row:
    """A value (`field` is set) or a group. Its `name` stays the same when the invoice is edited."""

    def __init__(
        self,
        name: str,
        title: str,
        *,
        field: Field | None = None,
        scope: Scope | None = None,
        children: Callable[[], Iterator["Row"]] | None = None,
        summary: Callable[[], str] = str,
        unfolded: bool = False,
    ) -> None:
        self.name, self.title, self.field, self.scope, self.unfolded = name, title, field, scope, unfolded
        self._make_children, self._summary = children, summary
        self.parent: Row | None = None
        self.number = 0

    @property
    def is_group(self) -> bool:
        return self._make_children is not None

    @cached_property
    def value(self) -> str:
        return self._summary() if self.field is None else display(self.field)

    @cached_property
    def children(self) -> list["Row"]:
        rows = list(self._make_children()) if self._make_children else []
        for number, row in enumerate(rows):
            row.parent, row.number = self, number
        return rows


@dataclass
class Outline:
    """Arranges one invoice as a bookkeeper thinks of it."""

    invoice: Invoice
    file_fields: Sequence[Field] = ()
    missing: Sequence[Field] = ()  # absent, but a finding points at them
    kept: Collection[object] | None = None  # the fields and scopes that pass the filter; None for all
    _missing_in: dict[Scope, list[Field]] = field(init=False)

    def __post_init__(self) -> None:
        self._missing_in = defaultdict(list)
        for absent in self.missing:
            self._missing_in[absent.scope].append(absent)

    def root(self) -> Row:
        return Row("", "", children=self._top_rows)

    def _top_rows(self) -> Iterator[Row]:
        yield from self._sections("", self.invoice, self._by_section(self.invoice))
        if fields := [each for each in self.file_fields if self._passes(each)]:
            yield Row(FILE_ROW, _("Header and footer of the file"), children=lambda: map(_field_row, fields))

    def _passes(self, item: object) -> bool:
        return self.kept is None or item in self.kept

    def _by_section(self, scope: Scope) -> dict[str, list[Field]]:
        found = defaultdict(list)
        for each in (*scope.fields(), *self._missing_in.get(scope, ())):
            if self._passes(each) and not each.technical:
                found[each.section].append(each)
        return found

    def _sections(self, parent: str, scope: Scope, fields: dict[str, list[Field]]) -> Iterator[Row]:
        for section in _SUBSECTIONS[parent]:
            if not section.repeats:
                yield from self._section(section, scope, fields)
            elif scopes := [each for each in scope.scopes(section.id) if self._passes(each)]:
                yield from [self._list(section, scopes)] if not parent else self._scopes(section, scopes)

    def _section(self, section: Section, scope: Scope, fields: dict[str, list[Field]]) -> Iterator[Row]:
        own = fields.get(section.id, [])
        rows = [*map(_field_row, own), *self._sections(section.id, scope, fields)]
        if section.id == PAYMENT and self.kept is None:
            rows += self._cash_discounts()
        if rows:
            yield Row(
                section.id,
                _(section.label),
                scope=scope,
                children=lambda: iter(rows),
                summary=lambda: _joined(own, ", ") if section.parent else "",
                unfolded=section.id not in FOLDED,
            )

    def _cash_discounts(self) -> Iterator[Row]:
        for number, discount in enumerate(self.invoice.cash_discounts):
            text = cash_discount_text(discount, self.invoice.currency.text)
            yield Row(f"cash-discount-{number}", _("Cash discount"), summary=text.__str__)

    def _list(self, section: Section, scopes: list[Scope]) -> Row:
        title = _(LIST_TITLES.get(section.id, section.label))
        return Row(
            _list_name(section.id),
            f"{title} ({len(scopes)})",
            children=lambda: (
                self._runs(section, scopes) if self._is_long(section.id) else self._scopes(section, scopes)
            ),
            unfolded=len(scopes) <= 30,
        )

    def _is_long(self, group: str) -> bool:
        return len(self.invoice.scopes(group)) > RUN

    def _runs(self, section: Section, scopes: list[Scope]) -> Iterator[Row]:
        runs = defaultdict(list)
        for scope in scopes:
            runs[_run_name(scope)].append(scope)
        for name, members in runs.items():
            yield self._run(name, section, members)

    def _run(self, name: str, section: Section, scopes: list[Scope]) -> Row:
        title = f"{scopes[0].position[-1]} – {scopes[-1].position[-1]}"
        return Row(name, title, children=lambda: self._scopes(section, scopes))

    def _scopes(self, section: Section, scopes: list[Scope]) -> Iterator[Row]:
        return (self._scope(section, scope) for scope in scopes)

    def _scope(self, section: Section, scope: Scope) -> Row:
        def children() -> Iterator[Row]:
            fields = self._by_section(scope)
            yield from (_field_row(each) for members in fields.values() for each in members)
            yield from self._sections(section.id, scope, {})

        def summary() -> str:
            terms = SUMMARIES.get(section.id)
            return _joined([scope[term] for term in terms] if terms else scope.fields(), "  ·  ")

        alone = scope.parent is not None and len(scope.parent.scopes(section.id)) == 1 and section.parent
        title = _(section.label) if alone else f"{_(section.label)} {scope.position[-1]}"
        return Row(
            scope.key, title, scope=scope, children=children, summary=summary, unfolded=section.parent == PAYMENT
        )

    def trail(self, target: Field | Scope | str) -> list[str]:
        """The names of the rows that lead to a field or a group, its own last. A mere key leads to its section."""
        if isinstance(target, str):
            term = split_key(target)[0]
            sections = _section_trail(SECTION_OF.get(term, term)) if term in SECTION_OF or term in SECTIONS else []
            return [_list_name(name) if name in LIST_TITLES else name for name in sections]
        if isinstance(target, Field):
            if target.scope.invoice is not self.invoice:
                return [FILE_ROW, target.key]
            above = self.trail(target.scope) if target.scope.group != ROOT else _section_trail(target.section)
            return [*above, target.key]
        if target.parent is None:
            return [ROOT]
        if target.parent.group != ROOT:
            return [*self.trail(target.parent), target.key]
        if parent := SECTIONS[target.group].parent:
            return [*_section_trail(parent), target.key]
        return [_list_name(target.group), *([_run_name(target)] if self._is_long(target.group) else []), target.key]


def passing(invoice: Invoice, file_fields: Sequence[Field], wanted: str) -> set[object]:
    """The fields that hold every word of `wanted` in their name, group, term or value, and the groups around them."""
    words = wanted.casefold().split()
    names: dict[tuple[object, str], str] = {}
    kept: set[object] = set()
    for each in (*invoice.all_fields(), *file_fields):
        if (each.term, each.section) not in names:
            group = " ".join(_(SECTIONS[section].label) for section in _section_trail(each.section))
            names[each.term, each.section] = f"{group} {each.label} {each.term.id}"
        value = "" if each.kind is Kind.BINARY else f"{each.text} {display(each)}"
        text = f"{names[each.term, each.section]} {value}".casefold()
        if all(word in text for word in words):
            kept.add(each)
            scope: Scope | None = each.scope
            while scope is not None and scope not in kept:
                kept.add(scope)
                scope = scope.parent
    return kept


def _field_row(value: Field) -> Row:
    return Row(value.key, value.label, field=value, scope=value.scope)


def _joined(fields: Sequence[Field], separator: str) -> str:
    return separator.join(map(display, [each for each in fields if each and not each.technical][:5]))


def _section_trail(section: str) -> list[str]:
    parent = SECTIONS[section].parent
    return [*_section_trail(parent), section] if parent else [section]


def _list_name(group: str) -> str:
    return f"list of {group}"


def _run_name(scope: Scope) -> str:
    return f"run {(scope.position[-1] - 1) // RUN} of {scope.group}"
