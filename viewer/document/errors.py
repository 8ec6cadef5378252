"""The one exception for a file that cannot be read. A problem inside an invoice is a finding instead."""

from viewer.document import limits
from viewer.language import _


class Unreadable(Exception):
    """`code` is one of the command line's error codes, and `message` tells the user the cause."""

    def __init__(self, code: str, message: str, member: str = "", pages: bytes | None = None) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message
        self.member = member  # the file inside an archive or a mail
        self.pages = pages  # a PDF whose pages can be shown all the same

    def __str__(self) -> str:
        return self.message


class LockedPdf(Unreadable):
    """The user can enter its password. That of an archive is of no use here."""


def too_large_unpacked(name: str, limit: int = limits.UNPACKED_BYTES) -> Unreadable:
    message = _("{name} unpacks to more than {limit} MB, which is the most that can be opened.")
    return Unreadable("too-large", message.format(name=name, limit=limit // limits.MEGABYTE))


def too_many_files() -> Unreadable:
    message = _("This holds more than {limit} files, which is the most that can be opened.")
    return Unreadable("too-large", message.format(limit=limits.ARCHIVE_MEMBERS))


def not_an_invoice() -> Unreadable:
    return Unreadable("not-an-invoice", _("This is no electronic invoice: it is neither a PDF nor an XML file."))
