"""What can be added to an invoice or to one of its groups, and adding it in the right place."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from viewer.editing.admission import admitted
from viewer.editing.errors import EditError
from viewer.editing.removing import MANDATORY, OPTIONAL_SECTIONS
from viewer.editing.values import write_values
from viewer.editing.work import EN16931_SYNTAXES, Work, refusals
from viewer.formats.binding import Branch, Own
from viewer.formats.file import InvoiceFile
from viewer.formats.naming import translated_label
from viewer.formats.national.writer import NationalWriter
from viewer.formats.outline import Slot
from viewer.formats.writing import CannotWrite
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import OWNER_OF, ROOT, SCOPE_OF, SECTION_OF, SECTIONS, TERMS, BusinessTerm, Kind, Section
from viewer.invoice.values import number_text, parse_number, rounded
from viewer.invoice.view import Field, Scope
from viewer.language import _

_FILE_TERMS = ("BT-125", "BT-125-1", "BT-125-2")  # these come with an attachment
_DEPTH = 3  # of new elements below one that exists


@dataclass(frozen=True)
class Addition:
    """A value or a group that a scope has room for, with the terms to ask the user for."""

    label: str
    heading: str
    terms: tuple[BusinessTerm, ...]
    group: str = ""  # where a new occurrence of a repeating group is made
    parent: Element | None = None  # for a value without a term: an element, and the names to make below it
    names: tuple[str, ...] = ()

    def requires(self, term: BusinessTerm) -> bool:
        return len(self.terms) == 1 or term.id in MANDATORY


def additions(file: InvoiceFile, scope: Scope) -> list[Addition]:
    """All that the format and its profile allow in a scope, but for lines and files, which have their own commands."""
    work = Work(file, scope.invoice.index)
    values = [
        Addition(_(term.label), _heading(SECTION_OF[term.id]), (term,))
        for term in TERMS.values()
        if SCOPE_OF[term.id] == scope.group and _has_room(work, scope, term)
    ]
    sections = [] if scope.group != ROOT else list(_new_sections(scope, values))
    return [*_new_groups(work, scope), *sections, *values, *_own_values(work, scope)]


@refusals()
def add(file: InvoiceFile, scope: Scope, addition: Addition, texts: Mapping[BusinessTerm, str]) -> InvoiceFile:
    texts = _with_amount(scope, addition, texts)
    if lacking := next((term for term in addition.terms if addition.requires(term) and not texts.get(term)), None):
        raise EditError(_("“{name}” needs a value.").format(name=label_of(lacking)))
    given = {term: admitted(file, term, text) for term, text in texts.items() if text}
    if not given:
        raise EditError(_("Fill in at least one value."))
    work = Work(file, scope.invoice.index)
    if addition.parent is not None:
        _add_own(work, addition.parent, addition.names, *given.popitem())
    elif addition.group:
        node = work.writer.add_group(scope.node, addition.group)
        by_rate_alone = file.format.name == "xbd" and TERMS["BT-138"] in given  # an amount would be a second discount
        for term, text in given.items():
            if not (by_rate_alone and term.id == "BT-136"):
                work.writer.put(node, term.id, text)
    else:
        write_values(work, {_next_key(scope, term): text for term, text in given.items()})
    return work.finish(_("Add “{name}”").format(name=addition.label))


def label_of(term: BusinessTerm) -> str:
    return translated_label(term.label)


def _with_amount(scope: Scope, addition: Addition, texts: Mapping[BusinessTerm, str]) -> Mapping[BusinessTerm, str]:
    """A discount or a charge may be given by its rate alone. It then applies to the line, or to all lines."""
    terms = {term.name: term for term in addition.terms}
    if not {"amount", "percent"} <= terms.keys() or texts.get(terms["amount"]):
        return texts
    whole = scope.invoice.line_total.number if scope.group == ROOT else _before_discounts(scope)
    percent = parse_number(texts.get(terms["percent"], ""))
    base = parse_number(texts.get(terms["base_amount"], "")) or whole if "base_amount" in terms else whole
    if percent is None or base is None:
        return texts
    computed = {"base_amount": base, "amount": rounded(base * percent / 100)}
    return {**texts, **{terms[name]: number_text(number) for name, number in computed.items() if name in terms}}


def _before_discounts(line: Scope) -> Decimal | None:
    quantity, price = line.quantity.number, line.price.number
    return None if quantity is None or price is None else rounded(quantity * price / (line.base_quantity.number or 1))


def _has_room(work: Work, scope: Scope, term: BusinessTerm) -> bool:
    if term.id in _FILE_TERMS or (term.id == "BT-150" and not scope["BT-149"]):  # a unit needs its quantity
        return False
    if term.id in OWNER_OF:
        owners = scope.every(OWNER_OF[term.id])
        return len(scope.every(term.id)) < len(owners) and term.id in work.writer.table.routes
    return (term.repeats or not scope[term.id]) and work.writer.can_add(scope.node, term.id)


def _next_key(scope: Scope, term: BusinessTerm) -> str:
    if not term.repeats:
        return scope[term.id].key
    taken = {field.occurrence for field in scope.every(term.id)}
    return scope.nth(term.id, min(set(range(1, len(taken) + 2)) - taken)).key


def _new_groups(work: Work, scope: Scope) -> Iterator[Addition]:
    for section in SECTIONS.values():
        fits = section.repeats and SCOPE_OF[section.id] == scope.group and section.id != "BG-25"
        if fits and work.writer.can_add(scope.node, section.id) and (terms := _terms_of_new(work, scope, section)):
            yield Addition(_(section.label), _("Groups"), terms, section.id)


def _terms_of_new(work: Work, scope: Scope, section: Section) -> tuple[BusinessTerm, ...]:
    """Makes the group in a draft that is thrown away, and asks what it has room for."""
    trial = Work(work.file, work.number).writer
    try:
        node = trial.add_group(scope.node, section.id)
    except CannotWrite:
        return ()
    return tuple(term for term in section.terms if term.id not in _FILE_TERMS and trial.can_add(node, term.id))


def _new_sections(invoice: Scope, values: list[Addition]) -> Iterator[Addition]:
    """A payee or a delivery address has several values that only make sense together."""
    for section in SECTIONS.values():
        terms = tuple(each.terms[0] for each in values if _is_inside(SECTION_OF[each.terms[0].id], section))
        is_absent = not any(field for field in invoice.fields() if _is_inside(field.section, section))
        if section.id in OPTIONAL_SECTIONS and section.id != "BG-13" and is_absent and len(terms) > 1:
            yield Addition(_heading(section.id), _("Groups"), terms)


def _is_inside(name: str, section: Section) -> bool:
    return section.id in (name, SECTIONS[name].parent)


def _heading(section: str) -> str:
    parent = SECTIONS[section].parent
    return f"{_heading(parent)} › {_(SECTIONS[section].label)}" if parent else _(SECTIONS[section].label)


def _own_values(work: Work, scope: Scope) -> Iterator[Addition]:
    """What only this format knows. The UBL schema is far wider than its EN 16931 profiles, so they offer none."""
    file, writer = work.file, work.writer
    slot = writer.slot(scope.node)
    if slot is None or (file.format.name in EN16931_SYNTAXES and file.profile not in ("", "EXTENDED", "COMFORT")):
        return
    branches = [writer.table.top]
    for element in reversed([scope.node, *scope.node.iterancestors()]):
        if scope.invoice.node in element.iterancestors():
            branches = _follow(branches, str(element.tag))
    others = {each.node for members in scope.groups.values() for each in members}
    depth = 1 if file.format.name in ("ubl", "zugferd1") else _DEPTH  # their schemas branch without end

    def walk(node: Element, slot: Slot, branches: list[Branch], way: tuple[str, ...]) -> Iterator[Addition]:
        for below in slot.children:
            existing, following = node.findall(f"{{*}}{below.name}"), _follow(branches, below.tag)
            if not existing:
                for names, bound in _leaves(below, following, depth):
                    if (term := _own_term(file, (*way, *names), bound)) and _fits(work, node, below.name):
                        yield Addition(label_of(term), _("More fields of this format"), (term,), "", node, names)
            elif existing[0] not in others:
                yield from walk(existing[0], below, following, (*way, below.name))

    yield from walk(scope.node, slot, branches, ())


def _fits(work: Work, node: Element, name: str) -> bool:
    """Not beside a rival, as a direct debit is to a bank transfer."""
    return not (isinstance(work.writer, NationalWriter) and work.writer.obstacle(work.writer.draft.own(node), name))


def _leaves(slot: Slot, branches: list[Branch], depth: int) -> Iterator[tuple[tuple[str, ...], list[Branch]]]:
    if any(branch.group and SECTIONS[branch.group].repeats for branch in branches):
        return
    if not slot.children:
        yield (slot.name,), branches
    for below in slot.children if depth > 1 else ():
        for names, bound in _leaves(below, _follow(branches, below.tag), depth - 1):
            yield (slot.name, *names), bound


def _follow(branches: list[Branch], tag: str) -> list[Branch]:
    return [found for branch in branches for name in {tag, local_name(tag)} for found in branch.children.get(name, ())]


def _own_term(file: InvoiceFile, names: tuple[str, ...], branches: list[Branch]) -> BusinessTerm | None:
    rows = [row for branch in branches for row in branch.values]
    if not all(isinstance(row, Own) for row in rows):
        return None
    # An unbound value gets its kind from what it holds.
    term = rows[0].term if rows else file.format.describe(names, "2000-01-01" if "Date" in names[-1] else "1")
    return None if term.kind is Kind.BINARY else term


def _add_own(work: Work, node: Element, names: tuple[str, ...], term: BusinessTerm, text: str) -> None:
    writer = work.writer
    for name in names:
        made = writer.draft.own(node).find(f"{{*}}{name}")  # a new element may come with children
        node = writer.add_element(node, name) if made is None else made
    writer.set(Field(term, work.invoice, node=node), text)
