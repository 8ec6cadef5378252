"""Takes over XML that an expert has typed. Lines that were not touched keep their very characters."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

from viewer.editing.errors import EditError
from viewer.editing.work import Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.language import _

ELLIPSIS = "…"
_BREAK = re.compile("\r\n|[\r\n\u2029]")
_CONTEXT = 60  # characters before an ellipsis by which it is known again


class _Cut(NamedTuple):
    """An ellipsis in the shown text. One that the file itself has hides just that."""

    place: int
    line: str
    context: str
    hidden: str


@refusals()
def retype(file: InvoiceFile, shown: str, typed: str) -> InvoiceFile:
    """`shown` is the document as the editor had it: perhaps with more line breaks, and long values cut short."""
    work = Work(file)
    work.rewrite(merged(file.document.text, shown, typed))
    if file.source.container == "pdf" and work.file.format.name != file.format.name:
        raise EditError(_("The XML of a PDF must keep its format. Use Export to change it."))
    return work.finish(_("Edit the XML"))


def merged(text: str, shown: str, typed: str) -> str:
    old, new = _BREAK.split(shown), _BREAK.split(typed)
    pieces, cuts = _pieces(text, old)
    # Comparing all lines would take quadratic time, and most are the same.
    start = _same_start(old, new)
    end = _same_start(old[start:][::-1], new[start:][::-1])
    old_part, new_part = old[start : len(old) - end], new[start : len(new) - end]
    newline, out = "\r\n" if "\r\n" in text else "\n", pieces[:start]
    for kind, first, last, new_first, new_last in SequenceMatcher(None, old_part, new_part).get_opcodes():
        places = range(start + first, start + last)
        replaced = pieces[places.start : places.stop]
        if kind == "equal":
            out += replaced
        elif lines := new_part[new_first:new_last]:
            ending = newline if not replaced or replaced[-1].endswith(("\n", "\r")) else ""
            out.append(newline.join(_restored(line, cuts, places) for line in lines) + ending)
    return "".join(out + pieces[len(old) - end :])


def _pieces(text: str, lines: list[str]) -> tuple[list[str], list[_Cut]]:
    """The part of the text that each line stands for, and what each ellipsis hides."""
    pieces, cuts, position = [], [], 0
    for place, line in enumerate(lines):
        start, parts = position, line.split(ELLIPSIS)
        for number, part in enumerate(parts, 1):
            if not text.startswith(part, position):
                raise EditError(_("This XML holds characters that cannot be shown, so it cannot be edited here."))
            position += len(part)
            if number < len(parts):
                end = position + 1 if text.startswith(ELLIPSIS, position) else text.index("<", position)
                cuts.append(_Cut(place, line, part[-_CONTEXT:], text[position:end]))
                position = end
        position = found.end() if (found := _BREAK.match(text, position)) else position
        pieces.append(text[start:position])
    pieces[-1] += text[position:]
    return pieces, cuts


def _restored(line: str, cuts: list[_Cut], replaced: range) -> str:
    """`replaced` are the places of the shown lines that were typed over."""
    near = [cut for cut in cuts if cut.place in replaced]
    *parts, last = line.split(ELLIPSIS)
    return "".join(part + _hidden(line, part[-_CONTEXT:], near, cuts) for part in parts) + last


def _hidden(line: str, context: str, near: list[_Cut], cuts: list[_Cut]) -> str:
    """Two PDFs from one program begin alike, so the line and its place must tell them apart."""
    alike = [cut for cut in cuts if cut.context == context]
    same_line = [cut for cut in alike if cut.line == line]
    candidates = same_line or alike
    found = {cut.hidden for cut in [cut for cut in candidates if cut in near] or candidates}
    if len(found) > 1 or (not found and any(cut.hidden != ELLIPSIS for cut in near)):
        raise EditError(_("A shortened value (…) cannot be changed in this way here. Change it in the data instead."))
    return found.pop() if found else ELLIPSIS


def _same_start(one: list[str], other: list[str]) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((number for number, (a, b) in pairs if a != b), min(len(one), len(other)))
