"""Reads the outlines in `resources/outlines`, which describe every version of a national format in one text.

A line is `Name  Type  versions`, and indented lines are its content.

- The name ends in `?` (optional), `*` (any number), `+` (at least one) or `{1,2}`. `@` starts an attribute.
- The type is one of `value_types`, `empty`, `anything`, or a name defined at the left margin. Without a type,
  an element takes the definition of its own name if there is one, and is text if not.
- The versions are `4.0`, `..4.0`, `4.1..` or `4.1..4.3`, with commas between several. Without them: all.
- `one of`, `any of` (any order) and `some of` (at least one, in order) group the lines below them.
- `include Name` stands for that definition's lines, `as Name` adds lines for an `xsi:type`, and
  `any element` or `any foreign element` stands for one element that is not checked.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

from viewer.formats.value_types import ValueType, value_type
from viewer.resources import resource_path

_OCCURRENCES = {"": (1, 1), "?": (0, 1), "*": (0, None), "+": (1, None), "{1,2}": (1, 2)}
_CHOICES = ("one of", "any of", "some of")
_WILDCARDS = ("any element", "any foreign element")


@dataclass(frozen=True, eq=False)
class Part:
    """A child element or an attribute. Children come in the order of their ranks."""

    name: str  # with the outline's prefix, if it has one
    minimum: int
    maximum: int | None
    shape: "Shape"
    rank: int = 0


@dataclass(frozen=True)
class Choice:
    kind: str  # "one of" or "some of"
    names: tuple[str, ...]


@dataclass(eq=False)
class Shape:
    """What an element may hold."""

    value: ValueType | None = None
    attributes: dict[str, Part] = field(default_factory=dict)
    parts: dict[str, Part] = field(default_factory=dict)
    choices: list[Choice] = field(default_factory=list)
    variants: dict[str, "Shape"] = field(default_factory=dict)
    wildcard: str = ""  # "any element" or "any foreign element"
    unchecked: bool = False

    def extended(self) -> "Shape":
        return replace(
            self, attributes=dict(self.attributes), parts=dict(self.parts), choices=list(self.choices), variants={}
        )


@dataclass
class _Line:
    name: str
    type: str = ""
    versions: str = ""
    lines: list["_Line"] = field(default_factory=list)


@cache
def read_outline(name: str, versions: tuple[str, ...], version: str, root: str) -> Shape:
    """The shape of the element `root` in one of a format's `versions`, which are given oldest first."""
    return _Builder(_parse(name), versions, version).named(root)


@cache
def _parse(name: str) -> list[_Line]:
    levels = [_Line(name)]
    for text in resource_path("outlines", f"{name}.txt").read_text(encoding="utf-8").splitlines():
        if not text.strip() or text.lstrip().startswith("#"):
            continue
        words = re.split(r" = |  +", text.strip())
        versions = words.pop() if words[-1][0] in ".0123456789" else ""
        line = _Line(words[0], "".join(words[1:]), versions)
        del levels[(len(text) - len(text.lstrip())) // 2 + 1 :]
        levels[-1].lines.append(line)
        levels.append(line)
    return levels[0].lines


class _Builder:
    def __init__(self, lines: list[_Line], versions: Sequence[str], version: str) -> None:
        self._versions, self._position = versions, versions.index(version)
        self._definitions = {line.name: line for line in self._current(lines)}
        self._shapes: dict[str, Shape] = {"empty": Shape(), "anything": Shape(unchecked=True)}

    def named(self, name: str) -> Shape:
        if name not in self._shapes:
            value = value_type(name)
            self._shapes[name] = Shape(value) if value else self._shape(self._definitions[name], "text")
        return self._shapes[name]

    def _current(self, lines: list[_Line]) -> Iterator[_Line]:
        return (line for line in lines if not line.versions or any(map(self._within, line.versions.split(","))))

    def _within(self, span: str) -> bool:
        first, dots, last = span.partition("..")
        start = self._versions.index(first) if first else 0
        end = start if not dots else self._versions.index(last) if last else len(self._versions)
        return start <= self._position <= end

    def _shape(self, line: _Line, default: str) -> Shape:
        if not line.lines:
            return self.named(line.type or default)
        shape = self.named(line.type).extended() if line.type else Shape()
        self._fill(shape, line.lines)
        return shape

    def _fill(self, shape: Shape, lines: list[_Line]) -> None:
        for line in self._current(lines):
            if line.name in _WILDCARDS:
                shape.wildcard = line.name
            elif line.name in _CHOICES:
                self._add_choice(shape, line)
            elif line.name.startswith("include "):
                self._fill(shape, self._definitions[line.name.split()[1]].lines)
            elif line.name.startswith("as "):
                variant = shape.variants[line.name.split()[1]] = shape.extended()
                self._fill(variant, line.lines)
            else:
                part = self._part(line, len(shape.parts))
                (shape.attributes if line.name.startswith("@") else shape.parts)[part.name] = part

    def _add_choice(self, shape: Shape, line: _Line) -> None:
        first = len(shape.parts)
        parts = [
            self._part(member, first + (index if line.name == "some of" else 0))
            for index, member in enumerate(self._current(line.lines))
        ]
        shape.parts.update((part.name, part) for part in parts)
        if line.name != "any of":
            shape.choices.append(Choice(line.name, tuple(part.name for part in parts)))

    def _part(self, line: _Line, rank: int) -> Part:
        written = line.name.removeprefix("@")
        name = re.split(r"[?*+{]", written)[0]
        minimum, maximum = _OCCURRENCES[written[len(name) :]]
        own = name.rpartition(":")[2]
        return Part(name, minimum, maximum, self._shape(line, own if own in self._definitions else "text"), rank)
