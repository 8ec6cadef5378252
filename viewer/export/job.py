"""One export under way: which invoices go into which target."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from viewer.document.source import safe_name
from viewer.export.answers import Answer
from viewer.export.losses import Fate, ReadBack
from viewer.export.pages import SendersPages
from viewer.export.result import Export, Outcome
from viewer.export.same_format import with_answers
from viewer.export.targets import Target
from viewer.formats.file import InvoiceFile
from viewer.invoice.terms import NUMERIC
from viewer.invoice.view import Invoice
from viewer.language import _


@dataclass(frozen=True)
class Item:
    invoice: Invoice
    answers: Sequence[Answer]
    pages: SendersPages

    def fates(self, back: ReadBack) -> Iterator[Fate]:
        """A value that the user took out, or a number that they corrected, must not come back in a note."""
        for fate in back.fates():
            answer = next((each for each in self.answers if each.names(fate.field)), None)
            if answer and not answer.text and fate.outcome is Outcome.DROPPED:
                fate = replace(fate, message=_("Removed, as you asked."))
            is_withdrawn = answer and (not answer.text or answer.term.kind in NUMERIC)
            yield replace(fate, is_lacking=False) if is_withdrawn else fate


@dataclass(frozen=True)
class Job:
    file: InvoiceFile
    items: list[Item]  # more than one only where the target holds many
    target: Target
    profile: str
    language: str
    force: bool

    @property
    def title(self) -> str:
        return self.target.title_in(self.profile)

    @property
    def has_pages(self) -> bool:
        return self.target.suffix == ".pdf"

    @property
    def is_whole_file(self) -> bool:
        return len(self.items) == len(self.file.invoices)

    @property
    def blank(self) -> Export:
        """The export's name, and nothing else yet."""
        places = tuple(item.invoice.index for item in self.items)
        stem = Path(self.file.source.name).stem + ("" if self.is_whole_file else f"-{places[0]}")
        return Export(safe_name(stem + self.target.suffix), places)

    def answered(self) -> InvoiceFile:
        """The source with the answers in it. Raises `CannotWrite`."""
        file = self.file
        for item in self.items:
            file = with_answers(file, file.invoices[item.invoice.index - 1], item.answers)
        return file

    def read_back(self, result: InvoiceFile, files: Collection[bytes] = ()) -> list[ReadBack]:
        pairs = zip(self.items, result.invoices, strict=True)
        return [ReadBack(item.invoice, invoice, self.title, self.language, files) for item, invoice in pairs]
