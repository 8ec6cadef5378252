"""Turns a typst template and its data into PDF/A pages, with fonts that have every character."""

import json
import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import typst

from viewer.language import _
from viewer.resources import font_path, resource_path

_UNDRAWABLE = re.compile(r'the text `"(.+?)"` could not be displayed')
_ESCAPE = re.compile(r"\\u\{([0-9a-f]+)\}")
# Controls, soft hyphens, zero-width and direction marks: nothing to see, and they would split words for a reader.
_INVISIBLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]")


class MissingGlyph(Exception):
    """No font has these characters."""

    def __init__(self, characters: str) -> None:
        super().__init__(characters)
        self.characters = characters

    @property
    def message(self) -> str:
        listed = ", ".join(f"{character} (U+{ord(character):04X})" for character in self.characters[:8])
        return _(
            "The pages cannot be drawn, because no font on this computer has these characters: {characters}. "
            "Install a font that has them, or take them out of the invoice."
        ).format(characters=listed)

    def __str__(self) -> str:
        return self.message


def render_template(
    name: str, data: Mapping[str, Any], files: Mapping[str, bytes] | None = None, *, strict: bool = False
) -> bytes:
    """Draw `resources/templates/<name>`, which reads `json("data.json")` and any of `files`.

    A character that no font has raises MissingGlyph when `strict`, and is otherwise written as [U+4E2D].
    """
    template = resource_path("templates", name.removesuffix(".typ") + ".typ").read_bytes()
    sources = {**(files or {}), "main.typ": template}
    data = _map_texts(data, _printable)
    try:
        return _compile(sources, data, _fonts(system=False))
    except MissingGlyph:
        pass
    try:
        return _compile(sources, data, _fonts(system=True))
    except MissingGlyph as missing:
        if strict:
            raise
        numbers = {ord(character): f"[U+{ord(character):04X}]" for character in missing.characters}
        return _compile(sources, _map_texts(data, lambda text: text.translate(numbers)), _fonts(system=True))


@cache
def _fonts(system: bool) -> typst.Fonts:
    """The system's fonts are a last resort: without them an invoice looks the same on every machine."""
    return typst.Fonts(system, font_paths=[font_path()])


def _compile(sources: Mapping[str, bytes], data: Mapping[str, Any], fonts: typst.Fonts) -> bytes:
    project: Any = {**sources, "data.json": json.dumps(data, ensure_ascii=False).encode(errors="replace")}
    try:
        # Tags are not needed for level B, and they double the time for a long table.
        return typst.compile(project, font_paths=fonts, format="pdf", pdf_standards=["a-3b"], pdf_tags=False)
    except typst.TypstError as error:
        undrawable = "".join(_UNDRAWABLE.findall(error.diagnostic))
        if not undrawable:
            raise
        characters = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), undrawable)
        raise MissingGlyph("".join(dict.fromkeys(c for c in characters if not c.isascii()))) from None


def _printable(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text.replace("\t", " ")))


def _map_texts(value: Any, change: Callable[[str], str]) -> Any:
    if isinstance(value, str):
        return change(value)
    if isinstance(value, Mapping):
        return {name: _map_texts(item, change) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_map_texts(item, change) for item in value]
    return value
