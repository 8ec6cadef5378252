"""Adds and removes attached files: in the PDF of a hybrid, and else in the XML."""

import base64
import mimetypes
from dataclasses import replace
from pathlib import Path

from viewer.document import limits
from viewer.document.source import Attachment
from viewer.editing.admission import admitted
from viewer.editing.errors import EditError
from viewer.editing.removing import take_out_group
from viewer.editing.work import EN16931_SYNTAXES, Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.invoice.terms import TERMS
from viewer.language import _

LARGEST = limits.UNPACKED_BYTES // 2  # Base64 adds a third, and the result must open again
# All that EN 16931 allows inside the XML (BR-CL-24).
_TYPES = {
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".csv": "text/csv",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".ods": "application/vnd.oasis.opendocument.spreadsheet",
}


def read_attachment(path: Path) -> Attachment:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST + 1)
    except OSError as error:
        raise EditError(_("{name} could not be read: {cause}.").format(name=path.name, cause=error.strerror)) from error
    if not 0 < len(data) <= LARGEST:
        message = _("{name} cannot be attached: it is empty, or larger than {limit} MB.")
        raise EditError(message.format(name=path.name, limit=LARGEST // limits.MEGABYTE))
    mime_type = _TYPES.get(path.suffix.lower()) or mimetypes.guess_type(path.name)[0]
    return Attachment(path.name, mime_type or "application/octet-stream", data)


@refusals()
def add_attachment(file: InvoiceFile, attachment: Attachment, *, invoice: int = 1) -> InvoiceFile:
    if attachment.name in (file.source.xml_name, *(each.name for each in file.attachments if each.invoice == invoice)):
        raise EditError(_("A file named {name} is attached already.").format(name=attachment.name))
    if file.source.container == "pdf":
        return with_pdf_attachments(file, (*file.source.attachments, attachment))
    work = Work(file, invoice)
    writer = work.writer
    group = writer.add_group(work.invoice.node, "BG-24") if writer.can_add(work.invoice.node, "BG-24") else None
    if group is None or not writer.can_add(group, "BT-125"):
        raise EditError(_("This format and version have no room for another attached file."))
    if file.format.name in EN16931_SYNTAXES and attachment.type not in _TYPES.values():
        raise EditError(_("The standard allows only these attachments: PDF, PNG, JPEG, CSV, XLSX and ODS."))
    name = admitted(file, TERMS["BT-125-2"], attachment.name)
    values = {"BT-122": name, "BT-125": base64.b64encode(attachment.data).decode()}
    for term, text in (values | {"BT-125-1": attachment.type, "BT-125-2": name}).items():
        if writer.can_add(group, term):
            writer.put(group, term, text)
    return work.finish(_("Attach {name}").format(name=name))


@refusals()
def remove_attachment(file: InvoiceFile, attachment: Attachment) -> InvoiceFile:
    if not attachment.key:
        return with_pdf_attachments(file, tuple(each for each in file.source.attachments if each != attachment))
    work = Work(file, attachment.invoice)
    holder = work.invoice.field(attachment.key)
    if holder is None:
        raise EditError(_("This part of the invoice cannot be removed."))
    if holder.scope.parent is None:
        work.writer.remove(holder)
    else:
        take_out_group(work, holder.scope)
    return work.finish(_("Remove “{name}”").format(name=attachment.name))


def with_pdf_attachments(file: InvoiceFile, attachments: tuple[Attachment, ...]) -> InvoiceFile:
    """The PDF's own bytes change only when it is saved."""
    if attachments == file.source.attachments:
        return file
    return InvoiceFile(replace(file.source, attachments=attachments), file.document, file.notices)
