"""What a person sees on the pages, as plain data."""

from dataclasses import dataclass, field
from typing import NamedTuple

from viewer.pages.geometry import Box


class SeenWord(NamedTuple):
    text: str
    box: Box  # as high as the type size
    turn: int = 0  # the text runs right (0), down (1), left (2) or up (3)
    confidence: int | None = None  # 0 to 100 where OCR read it


@dataclass(frozen=True, slots=True)
class Code:
    """The content of a QR code."""

    text: str
    box: Box


@dataclass(frozen=True)
class SeenPage:
    width: float
    height: float
    words: list[SeenWord] = field(default_factory=list)
    hidden: list[SeenWord] = field(default_factory=list)  # in the text layer, where nobody can see them
    codes: list[Code] = field(default_factory=list)
    pictures: list[Box] = field(default_factory=list)  # detail that is not text, and that nobody has read yet
    is_scan: bool = False  # it shows something, but has no usable text
    damaged: bool = False

    @property
    def is_unread(self) -> bool:
        return self.damaged or (self.is_scan and bool(self.pictures))


@dataclass(frozen=True)
class SeenPages:
    """The pages, with the file itself so that their pictures can be read when a value is missed."""

    pages: list[SeenPage]
    data: bytes = field(default=b"", repr=False)
    password: str = field(default="", repr=False)
    ocr: bool = True

    @property
    def used_ocr(self) -> bool:
        return any(word.confidence is not None for page in self.pages for word in page.words)
