"""The edits of an open file, in the form in which the audit trail keeps them."""

from viewer.desk.records import Edit
from viewer.document.document import Document
from viewer.editing.changes import list_changes
from viewer.formats.file import InvoiceFile


def edits_of(file: InvoiceFile) -> tuple[Edit, ...]:
    if not file.document.edited:
        return ()
    received = file.with_document(Document(file.document.original))
    return tuple(Edit(change.key, change.label, change.old, change.new) for change in list_changes(received, file))
