"""Applies edits to XML as it is written, so that every other character stays. lxml's own output would not."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from viewer.document.edits import Address, Insert, Move, Remove, Set

# Only text that has been parsed comes here, so it is well-formed.
_TOKEN = re.compile(
    r"""<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|(</[^>]*+>)|(<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>)|[^<]++""", re.DOTALL
)
_ATTRIBUTE = re.compile(r"""\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_NAME = re.compile(r"[\s/>]")
_TEXT_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_VALUE_ESCAPES = _TEXT_ESCAPES | str.maketrans({'"': "&quot;", "'": "&apos;", "\n": "&#10;", "\t": "&#9;"})


@dataclass(eq=False)
class _Tag:
    """Its content is taken apart only when an edit reaches into it, so an edit of a long invoice stays quick."""

    start: str
    content: str = ""
    end: str = ""

    @cached_property
    def parts(self) -> list[_Tag | str]:
        return list(_parts(self.content))

    @cached_property
    def children(self) -> list[_Tag]:
        return [part for part in self.parts if isinstance(part, _Tag)]

    def place(self, index: int) -> int:
        """Where a child element is among the parts."""
        return self.parts.index(self.children[index], index)

    def space_before(self, place: int) -> str:
        part = self.parts[place - 1] if place else ""
        return part if isinstance(part, str) and part.isspace() else ""

    def unfold(self) -> None:
        """Make <a></a> of <a/>."""
        if not self.end:
            self.end = f"</{_name_of(self.start)}>"
            self.start = self.start[:-2].rstrip() + ">"

    def write(self, out: list[str]) -> None:
        out.append(self.start)
        for part in vars(self).get("parts", [self.content]):
            if isinstance(part, str):
                out.append(part)
            else:
                part.write(out)
        out.append(self.end)


class Markup:
    def __init__(self, body: str) -> None:
        self._root = _read(body)
        self._newline = "\r\n" if "\r\n" in body else "\n"

    def __str__(self) -> str:
        out: list[str] = []
        self._root.write(out)
        return "".join(out)

    def apply(self, edit: Set | Insert | Remove | Move) -> None:
        match edit:
            case Set(address, text, ""):
                self._set_text(self._at(address), text)
            case Set(address, text, attribute):
                _set_attribute(self._at(address), attribute, text)
            case Insert(address, xml):
                self._insert(address, _read(xml.replace("\n", self._newline)))
            case Remove(address, ""):
                self._take(address)
            case Remove(address, attribute):
                tag = self._at(address)
                tag.start = _ATTRIBUTE.sub(lambda found: "" if found[1] == attribute else found[0], tag.start)
            case Move(address, index):
                self._insert((*address[:-1], index), self._take(address))

    def _at(self, address: Address) -> _Tag:
        tag = self._root
        for index in address:
            tag = tag.children[index]
        return tag

    def _set_text(self, tag: _Tag, text: str) -> None:
        tag.unfold()
        kept = [part for part in tag.parts if isinstance(part, _Tag) or part.startswith(("<!--", "<?"))]
        tag.parts = [text.translate(_TEXT_ESCAPES).replace("\n", self._newline), *kept]

    def _take(self, address: Address) -> _Tag:
        parent = self._at(address[:-1])
        place = parent.place(address[-1])
        del parent.parts[place - bool(parent.space_before(place)) : place + 1]
        return parent.children.pop(address[-1])

    def _insert(self, address: Address, tag: _Tag) -> None:
        parent, index = self._at(address[:-1]), address[-1]
        if parent.children:
            # Straight after the sibling before it, so that a comment stays with the element that it introduces.
            sibling = parent.place(max(index - 1, 0))
            place = sibling + 1 if index else 0
            new: list[_Tag | str] = [self._indent(parent, sibling), tag]
        else:
            parent.unfold()
            parent.parts = [part for part in parent.parts if isinstance(part, str) and part.strip()]
            outer = self._indent_at(address[:-1])
            step = self._indent_at((0,)).lstrip("\r\n") if len(address) > 1 else ""
            place, new = len(parent.parts), [outer and outer + step, tag, outer]
        parent.parts[place:place] = [part for part in new if part]
        parent.children.insert(index, tag)

    def _indent_at(self, address: Address) -> str:
        if not address:
            return ""
        parent = self._at(address[:-1])
        return self._indent(parent, parent.place(address[-1]))

    def _indent(self, parent: _Tag, place: int) -> str:
        _blank_lines, newline, indent = parent.space_before(place).rpartition("\n")
        return self._newline + indent if newline else indent


def element_spans(body: str) -> list[tuple[int, int]]:
    """Where each element starts and ends, in document order."""
    spans: list[tuple[int, int]] = []
    open_ones: list[int] = []
    for token in _tags(body):
        if token[1]:
            opened = open_ones.pop()
            spans[opened] = (spans[opened][0], token.end())
        else:
            if not token[2].endswith("/>"):
                open_ones.append(len(spans))
            spans.append(token.span())
    return spans


def _tags(body: str, position: int = 0) -> Iterator[re.Match[str]]:
    return (token for token in _TOKEN.finditer(body, position) if token.lastindex)


def _read(text: str) -> _Tag:
    return next(part for part in _parts(text) if isinstance(part, _Tag))


def _parts(text: str) -> Iterator[_Tag | str]:
    position = 0
    while token := _TOKEN.match(text, position):
        position = token.end()
        if token.lastindex is None:
            yield token[0]
        elif token[0].endswith("/>"):
            yield _Tag(token[0])
        else:
            close, position = _end_tag(text, token)
            yield _Tag(token[0], text[token.end() : close], text[close:position])


def _end_tag(text: str, start: re.Match[str]) -> tuple[int, int]:
    name, position = _name_of(start[0]), start.end()
    close = text.find(f"</{name}", position)
    # The first end tag of that name is its own, unless a namesake, a comment or the like comes before it.
    if all(text.find(sign, position, close) < 0 for sign in (f"<{name}", "<!", "<?")):
        return close, text.index(">", close) + 1
    while not (token := next(_tags(text, position)))[1]:
        position = token.end() if token[2].endswith("/>") else _end_tag(text, token)[1]
    return token.span()


def _name_of(start_tag: str) -> str:
    return _NAME.split(start_tag[1:], maxsplit=1)[0]


def _set_attribute(tag: _Tag, name: str, text: str) -> None:
    value = text.translate(_VALUE_ESCAPES)
    for found in _ATTRIBUTE.finditer(tag.start):
        if found[1] == name:
            tag.start = tag.start[: found.start(2) + 1] + value + tag.start[found.end(2) - 1 :]
            return
    end = len(tag.start.rstrip("/> \t\r\n"))
    tag.start = f'{tag.start[:end]} {name}="{value}"{tag.start[end:]}'
