"""Takes an invoice's content from its view."""

from viewer.export.amounts import spelt
from viewer.export.content import GROUP_OF, Content, Part
from viewer.invoice.terms import NUMERIC, OWNER_OF, TERMS, Kind
from viewer.invoice.view import Field, Invoice, Scope


def content_of(invoice: Invoice, language: str) -> Content:
    """Each part is at the same position as its scope, so a key means the same in both."""
    content = Content(language=language, cash_discounts=list(invoice.cash_discounts))
    _fill(content, invoice)
    return content


def _fill(part: Part, scope: Scope) -> None:
    for term_id, fields in scope.terms.items():
        term, stated = TERMS[term_id], [field for field in fields if field and not field.unreadable]
        if term_id in OWNER_OF or not stated:
            continue
        if term.repeats:
            for field in stated:
                _take(part.add(GROUP_OF[term_id]), field)
        elif term.kind is Kind.LONG_TEXT:
            part.put(term.name, "\n".join(dict.fromkeys(field.text for field in stated)))
        else:
            _take(part, stated[0])
    for group, scopes in scope.groups.items():
        for inner in scopes:
            _fill(part.add(group), inner)


def _take(part: Part, field: Field) -> None:
    part.put(field.term.name, _plain(field))
    for qualifier in (f"{field.term.id}-1", f"{field.term.id}-2"):
        if qualifier in field.scope.terms:
            part.put(TERMS[qualifier].name, field.scope.nth(qualifier, field.occurrence).text)


def _plain(field: Field) -> str:
    if field.kind in NUMERIC and field.number is not None:
        return spelt(field.number)
    if field.kind is Kind.DATE and field.date:
        return field.date.isoformat()
    return field.text
