"""From bytes to text and back, whatever the encoding and whatever its declaration claims."""

import codecs
import re
from dataclasses import dataclass

from viewer.document.errors import Unreadable
from viewer.language import _

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_DECLARED = re.compile(r"""<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.:-]{1,40})["']""", re.IGNORECASE)
_LEGACY = re.compile(r"iso8859-|cp[0-9]|mac-|koi8|shift_jis|euc_|gb|big5")


@dataclass(frozen=True)
class Encoding:
    codec: str
    mark: bytes = b""
    falsely_declared: str = ""  # the declared name, where the bytes are something else

    def encode(self, text: str) -> bytes:
        """A character that the encoding lacks becomes a character reference."""
        return self.mark + text.encode(self.codec, "xmlcharrefreplace")


def decode(data: bytes) -> tuple[str, Encoding]:
    mark, codec = next(((mark, codec) for mark, codec in _MARKS if data.startswith(mark)), (b"", _wide_codec(data)))
    data = data[len(mark) :]
    if codec and codec != "utf-8":
        text = _decode_wide(data, codec)
    else:
        text, codec = _decode_narrow(data, _codec_named(_declared(data[:4096].decode("latin-1"))))
    declared = _declared(text[:4096])
    return text, Encoding(codec, mark, "" if _is_true(declared, codec, text) else declared or "UTF-8")


def _declared(start: str) -> str:
    found = _DECLARED.search(start)
    return found[1] if found else ""


def _codec_named(name: str) -> str:
    try:
        return codecs.lookup(name or "utf-8").name
    except LookupError:
        return ""


def _is_true(declared: str, codec: str, text: str) -> bool:
    named = _codec_named(declared)
    if codec.startswith(("utf-16", "utf-32")):
        return not declared or (bool(named) and codec.startswith(named))
    return named == codec or (named == "ascii" and text.isascii())


def _wide_codec(data: bytes) -> str:
    """UTF-16 without a byte-order mark shows in its zero bytes."""
    start = data[:16]
    if len(start) == 16 and all(start[::2]) and not any(start[1::2]):
        return "utf-16-le"
    return "utf-16-be" if len(start) == 16 and all(start[1::2]) and not any(start[::2]) else ""


def _decode_wide(data: bytes, codec: str) -> str:
    try:
        # Not final: a stray last byte, as a line feed added by an 8-bit tool, is left out.
        return codecs.getincrementaldecoder(codec)().decode(data)
    except UnicodeDecodeError as error:
        raise _bad_byte(data[: error.start].decode(codec, "replace"), codec) from None


def _decode_narrow(data: bytes, declared: str) -> tuple[str, str]:
    legacy = declared if _LEGACY.match(declared) else ""
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError as error:
        if not legacy and _is_mostly_utf8(data):
            raise _bad_byte(data[: error.start].decode("utf-8"), "utf-8") from None
    else:
        # Text in a legacy code page is next to never valid UTF-8, unless it is ASCII.
        # A replacement character is damage under either reading, and so no reason to doubt the declaration.
        if not legacy or not text.replace("\ufffd", "").isascii():
            return text, "ascii" if declared == "ascii" and text.isascii() else "utf-8"
    # Windows writes its euro sign and quotes where ISO 8859-1 has control codes.
    windows = legacy == "iso8859-1" and re.search(rb"[\x80-\x9f]", data)
    for codec in ("cp1252",) if windows or not legacy else (legacy, "cp1252"):
        try:
            return data.decode(codec), codec
        except UnicodeDecodeError:
            continue
    return data.decode("iso8859-1"), "iso8859-1"


def _is_mostly_utf8(data: bytes) -> bool:
    """Then a code page would garble the good letters, and the bad byte has to be named instead."""
    text = data[:5_000_000].decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken > broken and text.lstrip()[:1] == "<"


def _bad_byte(before: str, codec: str) -> Unreadable:
    message = _("The XML is damaged at line {line}, column {column}: a byte there is no {encoding} character.")
    line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
    return Unreadable("malformed-xml", message.format(line=line, column=column, encoding=codec.upper()))
