"""The XML is the document: the bytes as received, and a list of edits."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from viewer.document.decoding import decode
from viewer.document.draft import Draft
from viewer.document.edits import Edit, Rewrite, Step
from viewer.document.markup import Markup, element_spans
from viewer.document.parsing import XmlText, parse, split
from viewer.invoice.paths import Element


class Document:
    """Never changes: an edit gives a new document. Making one raises `Unreadable` where the XML is not sound."""

    def __init__(self, original: bytes, steps: Iterable[Step] = ()) -> None:
        self.original = original
        self.steps = tuple(steps)
        text, self.encoding = decode(original)
        self.written = _edited(split(text), [edit for step in self.steps for edit in step.edits])
        self.root = parse(self.written)

    @property
    def edited(self) -> bool:
        return bool(self.steps)

    @cached_property
    def text(self) -> str:
        return self.written.head + self.written.body + self.written.tail

    @cached_property
    def xml(self) -> bytes:
        """The XML to save. With no edits it is the bytes as received."""
        return self.encoding.encode(self.text) if self.steps else self.original

    def draft(self) -> Draft:
        return Draft(self.root)

    def apply(self, draft: Draft, title: str = "") -> Document:
        """The document with a draft's edits, as one step."""
        return self._with([*self.steps, Step(title, tuple(draft.edits))]) if draft.edits else self

    def rewrite(self, text: str, title: str = "") -> Document:
        return self if text == self.text else self._with([*self.steps, Step(title, (Rewrite(text),))])

    def undo(self) -> Document:
        return self._with(self.steps[:-1])

    def squash(self, since: Document, title: str) -> Document:
        """The same content and tree, with all the steps made after `since` as one."""
        edits = tuple(edit for step in self.steps[len(since.steps) :] for edit in step.edits)
        squashed = object.__new__(Document)
        squashed.__dict__.update(self.__dict__, steps=(*since.steps, Step(title, edits)) if edits else since.steps)
        return squashed

    def span(self, node: Element) -> tuple[int, int]:
        """Where an element starts and ends in `text`."""
        start, end = self._spans[node]
        return start + len(self.written.head), end + len(self.written.head)

    @cached_property
    def _spans(self) -> dict[Element, tuple[int, int]]:
        return dict(zip(self.root.iter(), element_spans(self.written.body), strict=True))

    def _with(self, steps: Iterable[Step]) -> Document:
        return Document(self.original, steps)


def _edited(xml: XmlText, edits: list[Edit]) -> XmlText:
    markup = None
    for edit in edits:
        if isinstance(edit, Rewrite):
            xml, markup = split(edit.text), None
        else:
            markup = markup or Markup(xml.body)
            markup.apply(edit)
    return XmlText(xml.head, str(markup), xml.tail) if markup else xml
