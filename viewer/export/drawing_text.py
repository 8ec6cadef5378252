"""Spells an invoice's values for drawn pages, and remembers which have been placed so that none is left out."""

from collections.abc import Iterable

from viewer.formats.naming import translated_label
from viewer.invoice.codes import code_name
from viewer.invoice.display import display
from viewer.invoice.terms import OWNER_OF, Kind
from viewer.invoice.view import Field, Scope
from viewer.language import N_

Pair = tuple[str, str]

# Of use to programs more than to people: only complete pages show them.
ROUTING_TERMS = frozenset({"BT-23", "BT-24", "BT-34", "BT-49", "BT-125-1", "BT-158", *OWNER_OF}) - {"BT-125-2"}
# Under a party's heading or an item's name, a label need not say again whose value it is.
SHORT_LABELS = {
    term: label
    for label, terms in {
        N_("Trading name"): "BT-28 BT-45",
        N_("VAT ID"): "BT-31 BT-48 BT-63",
        N_("Tax number"): "BT-32",
        N_("Company number"): "BT-30 BT-47 BT-61",
        N_("Identifier"): "BT-29 BT-60 BT-71",
        N_("Legal information"): "BT-33",
        N_("Electronic address"): "BT-34 BT-49",
        N_("Contact"): "BT-41 BT-56",
        N_("Phone"): "BT-42 BT-57",
        N_("Email"): "BT-43 BT-58",
        N_("Item no."): "BT-155",
    }.items()
    for term in terms.split()
}


class Speller:
    def __init__(self, language: str | None, complete: bool) -> None:
        self.language = language
        self.complete = complete
        self._placed: set[Field] = set()

    def text(self, field: Field) -> str:
        """The value as the page prints it, with its scheme behind it on complete pages."""
        self.skip(field)
        if not field:
            return ""
        text = _tidy(display(field, self.language))
        if self.complete and field.term.id and field.kind is Kind.ID:
            schemes = [self._scheme(field, suffix) for suffix in ("-1", "-2")]
            if any(schemes):
                return f"{text} ({' '.join(filter(None, schemes))})"
        return text

    def name(self, field: Field) -> str:
        """A code by its name alone, where it has one."""
        self.skip(field)
        return code_name(field.term.code_list, field.text, self.language) or field.text

    def label(self, field: Field) -> str:
        return translated_label(SHORT_LABELS.get(field.term.id, field.term.label), self.language)

    def pairs(self, fields: Iterable[Field]) -> list[Pair]:
        """Label and value of each field that has a value and no place yet."""
        return [(self.label(field), self.text(field)) for field in fields if self._is_wanted(field)]

    def rest(self, scope: Scope) -> list[Pair]:
        return self.pairs(scope.fields())

    def skip(self, *fields: Field) -> None:
        self._placed.update(fields)

    def _is_wanted(self, field: Field) -> bool:
        if not field or field.technical or field in self._placed or field.kind is Kind.BINARY:
            return False
        return self.complete or (bool(field.term.id) and field.term.id not in ROUTING_TERMS)

    def _scheme(self, identifier: Field, suffix: str) -> str:
        term = identifier.term.id + suffix
        if term not in OWNER_OF:
            return ""
        scheme = identifier.scope.nth(term, identifier.occurrence)
        self.skip(scheme)
        return scheme.text


def joined(*parts: str, by: str = " ") -> str:
    return by.join(filter(None, parts))


def _tidy(text: str) -> str:
    """Keeps the writer's line breaks, but not the XML's indentation or its empty lines."""
    return joined(*(" ".join(filter(None, line.strip().split(" "))) for line in text.splitlines()), by="\n")
