"""Moves values between terms and plain fields while a format finishes reading, for what a table cannot say."""

from collections.abc import Callable
from decimal import Decimal

from viewer.formats.binding import Term
from viewer.invoice.paths import local_name
from viewer.invoice.terms import SECTION_OF, TERMS, BusinessTerm
from viewer.invoice.values import rounded
from viewer.invoice.view import Field, Invoice, Scope


class Translated(Term):
    """The file states the term in other words, as "Eesti" for EE. The view has both, and the term as derived."""


def release(field: Field, term: BusinessTerm | None = None) -> None:
    """Take a value's term from it. It is still shown, under the same label unless `term` gives another."""
    same = field.scope.terms[field.term.id]
    same.remove(field)
    if not same:
        del field.scope.terms[field.term.id]
    _keep_without_term(field, field.scope, term)


def release_repeats(scope: Scope, term: str) -> None:
    """Only the first value keeps a term that the standard allows once."""
    same = scope.terms[term]
    for field in same[1:]:
        if not field.derived:
            _keep_without_term(field, scope)
    del same[1:]


def release_groups(scope: Scope, group: str, unwanted: Callable[[Scope], bool], section: str) -> None:
    """Dissolve some occurrences of a group. What they state goes to a section of their parent."""
    kept = []
    for member in scope.scopes(group):
        if not unwanted(member):
            kept.append(member)
            continue
        for field in member.fields():
            if field and not field.derived:
                field.section = section
                _keep_without_term(field, scope)
    set_groups(scope, group, kept)


def set_groups(scope: Scope, group: str, members: list[Scope]) -> None:
    """Give a group, which must hold no groups itself, other members or another order."""
    for number, member in enumerate(members, 1):
        member.position = (*scope.position, number)
    if members:
        scope.groups[group] = members
    else:
        scope.groups.pop(group, None)


def promote(field: Field | None, scope: Scope, term: str) -> None:
    """Give a term to a value that has none, unless the scope has that term already."""
    if not field or field.term.id or scope[term]:
        return
    for empty in list(scope.every(term)):
        release(empty)
    field.scope.extras.remove(field)
    field.term, field.scope, field.section, field.technical = TERMS[term], scope, SECTION_OF[term], False
    scope.terms[term] = [field]


def imply(scope: Scope, term: str, value: str | Decimal | None, basis: Field | None = None) -> None:
    """Derive a term unless the file states it."""
    if value is not None and not scope[term].present:
        scope.derive(term, value, basis)


def imply_amount(change: Scope, base: Decimal | None) -> None:
    """The amount of a discount or a charge that states only its rate."""
    if base is not None and (percent := change.percent.number) is not None:
        imply(change, change.amount.term.id, rounded(base * percent / 100))


def imply_gln(invoice: Invoice, name: str) -> None:
    """Identifiers in elements of this name are global location numbers."""
    for identifier in (*invoice.every("BT-29"), invoice.buyer_id, invoice.delivery_location_id):
        if identifier.node is not None and local_name(identifier.node.tag) == name and identifier.text.isdigit():
            imply_scheme(identifier, "0088")


def imply_scheme(identifier: Field, scheme: str) -> None:
    if identifier:
        identifier.scope.derive(f"{identifier.term.id}-1", scheme).occurrence = identifier.occurrence


def _keep_without_term(field: Field, scope: Scope, term: BusinessTerm | None = None) -> None:
    old = field.term
    field.term = term or BusinessTerm("", "" if old.id else old.name, old.label, old.kind, old.code_list)
    field.scope, field.occurrence = scope, 1
    scope.extras.append(field)
