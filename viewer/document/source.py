"""An invoice as it was received."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]|conin\$|conout\$) *(\.|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Attachment:
    name: str  # as the sender wrote it; only `safe_name` may reach the file system
    type: str
    data: bytes = field(repr=False)
    description: str = ""
    key: str = ""  # of the field that holds it, where it is inside the XML
    invoice: int = 1

    @property
    def size(self) -> int:
        return len(self.data)

    @property
    def is_pdf(self) -> bool:
        return is_pdf(self.data)

    @property
    def safe_name(self) -> str:
        return safe_name(self.name)


@dataclass(frozen=True)
class Source:
    path: Path
    data: bytes = field(repr=False)  # the whole file, or the member of an archive or a mail
    xml: bytes = field(repr=False)
    container: str = "xml"  # or "pdf"
    member: str = ""
    xml_name: str = ""  # under which the PDF holds the XML
    attachments: tuple[Attachment, ...] = ()  # the PDF's other files
    other_invoices: tuple[str, ...] = ()  # the names of those that are a different invoice
    copies: tuple[str, ...] = ()  # and of those that are the same invoice again, as in an older format
    password: str = field(default="", repr=False)

    @property
    def name(self) -> str:
        return safe_name(self.member) if self.member else self.path.name

    @cached_property
    def sha256(self) -> str:
        import hashlib  # loads OpenSSL, which the first paint does not need

        return hashlib.sha256(self.data).hexdigest()


def is_pdf(data: bytes) -> bool:
    """A PDF may have junk before its header. An XML that mentions one is none."""
    start = data.find(b"%PDF-", 0, 4096)
    return start >= 0 and b"<?xml" not in data[:start] and not data[:start].lstrip().startswith(b"<")


def safe_name(name: str) -> str:
    """A name that stays in its folder and is allowed on every system."""
    name = re.split(r"[/\\]", name)[-1]
    name = "".join(letter if letter.isprintable() and letter not in '<>:"|?*' else "_" for letter in name)
    stem, dot, suffix = name.strip(" .").rpartition(".")
    if not dot or len(suffix) > 12:
        stem, dot, suffix = stem + dot + suffix, "", ""
    name = (stem.encode()[:160].decode(errors="ignore") or "attachment") + dot + suffix
    return f"_{name}" if _RESERVED_ON_WINDOWS.match(name) else name
