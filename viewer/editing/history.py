"""The versions of one file, for unlimited undo and redo. Only the present one is kept as a tree."""

from dataclasses import dataclass

from viewer.document.document import Document
from viewer.document.edits import Step
from viewer.document.source import Source
from viewer.formats.file import InvoiceFile


@dataclass(frozen=True)
class Version:
    title: str
    source: Source  # differs from the original's in a PDF's attachments
    steps: tuple[Step, ...]
    settled: int | None = None  # the last version whose sums the user had settled, while figures wait to follow


class History:
    def __init__(self, original: InvoiceFile) -> None:
        self.original = self.file = original
        self.versions = [Version("", original.source, original.document.steps)]
        self.position = 0

    @property
    def present(self) -> Version:
        return self.versions[self.position]

    @property
    def to_undo(self) -> Version | None:
        return self.present if self.position else None

    @property
    def to_redo(self) -> Version | None:
        return self.versions[self.position + 1] if self.position + 1 < len(self.versions) else None

    def add(self, file: InvoiceFile, title: str = "", settled: int | None = None) -> None:
        steps = file.document.steps
        self.position += 1
        self.versions[self.position :] = [Version(title or steps[-1].title, file.source, steps, settled)]
        self.file = file

    def undo(self) -> None:
        self.go_to(max(self.position - 1, 0))

    def redo(self) -> None:
        self.go_to(min(self.position + 1, len(self.versions) - 1))

    def go_to(self, position: int) -> None:
        self.file, self.position = self.file_at(position), position

    def file_at(self, position: int) -> InvoiceFile:
        if position in (0, self.position):
            return self.file if position else self.original
        version = self.versions[position]
        return InvoiceFile(version.source, Document(version.source.xml, version.steps), self.original.notices)
