"""The pages of an export: the sender's where they may stay, or else drawn ones."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from viewer.checks.run import check_file
from viewer.document.errors import Unreadable
from viewer.export.losses import Fate, stated_values
from viewer.export.result import Loss, Outcome, Refusal
from viewer.export.verifying import CHECK
from viewer.formats.file import InvoiceFile
from viewer.invoice.codes import code_name
from viewer.invoice.display import display
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.terms import Kind
from viewer.invoice.view import Field, Invoice
from viewer.language import _

if TYPE_CHECKING:
    from viewer.pages.seen import SeenPages

_WORD = re.compile(r"\w+")


class SendersPages:
    """The pages that came with an invoice, if any did."""

    def __init__(self, file: InvoiceFile, invoice: Invoice) -> None:
        self.data = file.pages_of(invoice)
        self._file, self._index = file, invoice.index
        self._objections: dict[InvoiceFile, str] = {}

    @cached_property
    def seen(self) -> "SeenPages | None":
        if not self.data:
            return None
        from viewer.pages.reading import read_pages

        try:
            return read_pages(self.data, self._file.source.password)
        except Unreadable:
            return None

    def objection(self, result: InvoiceFile, index: int = 1, *, as_pdfa: bool = False) -> str:
        """Why the pages cannot stand with the exported data, or ""."""
        if result not in self._objections:
            self._objections[result] = self._objection(result, index, as_pdfa)
        return self._objections[result]

    def contradiction(self) -> Iterator[Finding]:
        """An export holds the data. Whoever has read something else on the pages must be told."""
        findings = (
            []
            if self.seen is None
            else check_file(self._file, ["picture"], pages=self.seen, invoice=self._index).findings
        )
        for finding in findings:
            if finding.check == "picture" and finding.severity is Severity.ERROR:
                message = _("The export follows the data, and the sender's pages say otherwise. {difference}")
                yield Finding(
                    CHECK, "pages-disagree", Severity.WARNING, message.format(difference=finding.message), finding.at
                )

    def loss(self, outcome: Outcome, message: str) -> Loss:
        return Loss("", "", _("Pages"), _("The sender's pages"), outcome, message, self._index)

    def _objection(self, result: InvoiceFile, index: int, as_pdfa: bool) -> str:
        if self.seen is None or self.data is None or self._file.source.password:
            return _("The sender's pages need a password, or are damaged.")
        from viewer.export.hybrid import is_pdfa

        if as_pdfa and not is_pdfa(self.data):
            return _("The old ones are not PDF/A, which Factur-X demands.")
        report = check_file(result, ["picture"], pages=self.seen, invoice=index)
        if "picture" not in report.checked:
            return _("The sender's pages could not be compared with the data.")
        doubts = [each for each in report.findings if each.check == "picture" and each.severity is not Severity.NOTE]
        return _("The sender's pages do not agree with the data.") if doubts else ""


def drawn_pages(invoice: Invoice, language: str) -> bytes:
    from viewer.export.drawing import MissingGlyph, draw_invoice

    try:
        return draw_invoice(invoice, language=language, complete=True)
    except MissingGlyph as error:
        raise Refusal("missing-glyph", error.message) from error


def missing_from_pages(invoice: Invoice, pages: bytes, language: str) -> Iterator[Fate]:
    """The values whose words are not on the pages."""
    from viewer.pages.pdf import Pdf

    with Pdf(pages) as pdf:
        text = " ".join(word.text for index in range(pdf.page_count) for word in pdf.words(index)).casefold()
    words = _WORD.findall(text)
    whole_words, letters = set(words), "".join(words)  # a long word may be broken over two lines

    def is_printed(value: str) -> bool:
        return all(word in whole_words or word in letters for word in _WORD.findall(value.casefold()))

    for field in stated_values(invoice):
        if field.kind is Kind.BINARY or not any(map(is_printed, _spellings(field, language))):
            yield Fate(field, Outcome.DROPPED, _("The pages do not show it."))


def _spellings(field: Field, language: str) -> list[str]:
    name = code_name(field.term.code_list, field.text, language) if field.kind is Kind.CODE else ""
    return list(filter(None, (display(field, language), field.text, name)))
