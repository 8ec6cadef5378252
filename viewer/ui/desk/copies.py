"""Saving and exporting report their files here, so that those are not taken for duplicates."""

from viewer.desk.edits import edits_of
from viewer.desk.records import Copy, digest_of
from viewer.formats.file import InvoiceFile
from viewer.ui.desk.desk import Desk, user_name


def remember_copy(file: InvoiceFile, data: bytes) -> None:
    """`data` has been written from `file`, with its edits. Any thread may call this."""
    source = file.source
    copy = Copy(digest_of(data), source.sha256, source.name, user_name(), edits_of(file))
    for desk in Desk.at_work[-1:]:  # any other learns of it through the store
        desk.copy_made.emit(copy)
