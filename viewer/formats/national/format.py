"""The base of the formats that bring an outline and labels of their own."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from functools import cache

from viewer.document.draft import Draft
from viewer.formats.base import Format
from viewer.formats.binding import Table
from viewer.formats.national.faults import FaultReader
from viewer.formats.national.terms import Translated, release, release_repeats
from viewer.formats.national.vocabulary import Vocabulary
from viewer.formats.national.writer import NationalWriter
from viewer.formats.notation import Part, Shape, read_outline
from viewer.formats.outline import Slot
from viewer.formats.structure import Fault, Grammar, find_faults
from viewer.invoice.findings import Finding
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import TERMS, BusinessTerm
from viewer.invoice.view import Invoice
from viewer.language import _


class NationalFormat(Format):
    versions: tuple[str, ...]  # those of the outline, oldest first
    vocabulary: Vocabulary
    sections: Mapping[str, str]  # by element name, for values outside the table's groups
    writer_class: type[NationalWriter]

    @abstractmethod
    def grammar(self, root: Element) -> Grammar: ...

    @abstractmethod
    def derive(self, invoice: Invoice) -> None:
        """Add what the format only implies."""

    def outline_version(self, root: Element) -> str:
        """A version that we don't know is taken for the latest."""
        version = self.version(root)
        return version if version in self.versions else self.versions[-1]

    def shape(self, root: Element) -> Shape:
        return read_outline(self.name, self.versions, self.outline_version(root), local_name(root.tag))

    def outline(self, root: Element) -> Slot:
        return _slot(Part(local_name(root.tag), 1, 1, self.shape(root)), self.grammar(root))

    def describe(self, names: tuple[str, ...], text: str) -> BusinessTerm:
        return self.vocabulary.describe(names, text)

    def finish(self, invoice: Invoice) -> None:
        self._mark_translations(invoice)
        self.derive(invoice)
        for scope in invoice.all_scopes():
            for term, fields in scope.terms.items():
                if len(fields) > 1 and not TERMS[term].repeats and term != "BT-154":
                    release_repeats(scope, term)
        self._sort_into_sections(invoice)

    def structure_findings(self, root: Element, invoices: list[Invoice]) -> Iterator[Finding] | None:
        reader = FaultReader(f"{_(self.title)} {self.version(root)}", self.vocabulary, self.table(root), invoices)
        return self.word_faults(root, find_faults(root, self.shape(root), self.grammar(root)), reader)

    def word_faults(self, root: Element, faults: list[Fault], reader: FaultReader) -> Iterator[Finding]:
        return map(reader.finding, faults)

    def writer(self, draft: Draft, root: Element, invoice_node: Element | None = None) -> NationalWriter:
        return self.writer_class(draft, self, root, invoice_node)

    def _mark_translations(self, invoice: Invoice) -> None:
        terms = _translated_terms(self.table(invoice.node))
        for scope in invoice.all_scopes():
            for field in [field for term, same in scope.terms.items() if term in terms for field in same]:
                node, term, text = field.node, field.term.id, field.text
                assert node is not None
                written = ((node.get(field.attribute) if field.attribute else node.text) or "").strip()
                if written != text:
                    name = f"@{local_name(field.attribute)}" if field.attribute else local_name(node.tag)
                    release(field, self.describe((name,), written))
                    field.text = written
                    field.technical = name in self.table(invoice.node).technical
                    scope.derive(term, text, field)
                    for number, same in enumerate(scope.terms[term], 1):
                        same.occurrence = number

    def _sort_into_sections(self, invoice: Invoice) -> None:
        for field in invoice.extras:
            if field.section == invoice.group and field.node is not None:
                names = (local_name(node.tag) for node in (field.node, *field.node.iterancestors()))
                field.section = next((self.sections[name] for name in names if name in self.sections), field.section)


@cache
def _translated_terms(table: Table) -> frozenset[str]:
    routes = table.routes.items()
    return frozenset(term for term, found in routes if any(isinstance(route.row, Translated) for route in found))


def _holds_values(shape: Shape) -> bool:
    return shape.value is not None or any(_holds_values(part.shape) for part in shape.parts.values())


def _slot(part: Part, grammar: Grammar, optional: bool = False) -> Slot:
    def children() -> Iterator[Slot]:
        shape = part.shape
        chosen = {name for choice in shape.choices for name in choice.names}
        parts = {name: found for variant in (shape, *shape.variants.values()) for name, found in variant.parts.items()}
        for name, found in parts.items():
            if name in chosen or _holds_values(found.shape):  # nothing is ever written into a signature or an extension
                yield _slot(found, grammar, name in chosen or name not in shape.parts)

    return Slot(grammar.tag(part.name), 0 if optional else part.minimum, part.maximum, children)
