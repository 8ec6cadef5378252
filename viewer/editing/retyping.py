"""Takes over XML that an expert has typed. Lines that were not touched keep their very characters."""

import re
from difflib import SequenceMatcher

from viewer.editing.errors import EditError
from viewer.editing.work import Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.language import _

ELLIPSIS = "…"
_BREAK = re.compile("\r\n|[\r\n\u2029]")
_CONTEXT = 60  # characters before an ellipsis by which it is known again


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
    pieces, hidden = _pieces(text, old)
    # Comparing all lines would take quadratic time, and most are the same.
    start = _same_start(old, new)
    end = _same_start(old[start:][::-1], new[start:][::-1])
    old_part, new_part = old[start : len(old) - end], new[start : len(new) - end]
    newline, out = "\r\n" if "\r\n" in text else "\n", pieces[:start]
    for kind, first, last, new_first, new_last in SequenceMatcher(None, old_part, new_part).get_opcodes():
        replaced = pieces[start + first : start + last]
        if kind == "equal":
            out += replaced
        elif lines := new_part[new_first:new_last]:
            ending = newline if not replaced or replaced[-1].endswith(("\n", "\r")) else ""
            out.append(newline.join(_restored(line, hidden) for line in lines) + ending)
    return "".join(out + pieces[len(old) - end :])


def _pieces(text: str, lines: list[str]) -> tuple[list[str], dict[str, str]]:
    """The part of the text that each line stands for, and what each ellipsis hides."""
    pieces, hidden, position = [], {}, 0
    for line in lines:
        start, parts = position, line.split(ELLIPSIS)
        for number, part in enumerate(parts, 1):
            if not text.startswith(part, position):
                raise EditError(_("This XML holds characters that cannot be shown, so it cannot be edited here."))
            position += len(part)
            if number < len(parts):
                end = position + 1 if text.startswith(ELLIPSIS, position) else text.index("<", position)
                hidden[part[-_CONTEXT:]] = text[position:end]
                position = end
        position = found.end() if (found := _BREAK.match(text, position)) else position
        pieces.append(text[start:position])
    pieces[-1] += text[position:]
    return pieces, hidden


def _restored(line: str, hidden: dict[str, str]) -> str:
    *parts, last = line.split(ELLIPSIS)
    return "".join(part + hidden.get(part[-_CONTEXT:], ELLIPSIS) for part in parts) + last


def _same_start(one: list[str], other: list[str]) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((number for number, (a, b) in pairs if a != b), min(len(one), len(other)))
