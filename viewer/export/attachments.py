"""Files that come with an invoice outside its supporting documents, such as those inside its PDF."""

import base64
import mimetypes
from collections.abc import Collection, Iterator

from viewer.checks.official_codes import official_codes
from viewer.document.source import Attachment
from viewer.export.content import Content, SupportingDocument
from viewer.export.result import Loss, Outcome
from viewer.formats.file import InvoiceFile
from viewer.invoice.view import Invoice
from viewer.language import _


def loose_files(file: InvoiceFile, invoice: Invoice) -> list[Attachment]:
    """A second copy of the invoice's data is none: it could contradict the export."""
    data_files = (*file.source.copies, *file.source.other_invoices)
    of_the_pdf = [each for each in file.source.attachments if each.name not in data_files]
    return of_the_pdf + [each for each in file.format.attachments(invoice) if not each.key.startswith("BT-125")]


def add_as_documents(content: Content, files: list[Attachment]) -> None:
    """EN 16931 takes six types of file."""
    held = {"".join(document.content.split()) for document in content.documents}
    for each in files:
        types = (each.type, mimetypes.guess_type(each.name)[0])
        mime_type = next((name for name in types if name and name in official_codes("mime-type")), "")
        encoded, name = base64.b64encode(each.data).decode(), each.safe_name
        if mime_type and encoded and encoded not in held:
            document = SupportingDocument.of(reference=name, content=encoded, mime_type=mime_type, file_name=name)
            content.documents.append(document)


def lost_files(file: InvoiceFile, kept: Collection[bytes], format_name: str) -> Iterator[Loss]:
    """Of the source's PDF. A file inside the XML is a value like any other."""
    for each in file.source.attachments:
        if each.data not in kept:
            message = _("{format} has no place for it.").format(format=format_name)
            yield Loss("", "", _("Attached file"), each.name, Outcome.DROPPED, message)
