"""Opens a file as it arrives: XML, a hybrid PDF, or an archive or a mail that holds those."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from viewer.document import limits, unwrap
from viewer.document.document import Document
from viewer.document.errors import Unreadable
from viewer.document.source import Attachment, Source, is_pdf, safe_name
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Finding, Severity
from viewer.language import _

__all__ = ["InvoiceFile", "open_all", "open_bytes", "open_embedded", "open_file"]

# The names that the specifications give the XML in a PDF, the current one first.
_STANDARD_NAMES = ("factur-x.xml", "xrechnung.xml", "zugferd-invoice.xml")
_MAIN_TERMS = ("BT-1", "BT-2", "BT-5", "BT-9", "BT-27", "BT-44", "BT-112", "BT-115", "BT-83")
_BYSTANDERS = ("not-an-invoice", "empty-file", "no-invoice-in-pdf")


# Takes the files out of a PDF, given its bytes and password. The window has another process do that.
Unpack = Callable[[bytes, str], list[Attachment | Unreadable]]


def unpack_here(data: bytes, password: str) -> list[Attachment | Unreadable]:
    from viewer.document.embedded import embedded_files

    return embedded_files(data, password)


def open_file(path: Path | str, password: str = "", xml_name: str = "") -> InvoiceFile:
    """The file's invoice, or the first in an archive or a mail. Raises `Unreadable`."""
    first = next(open_all(path, password, xml_name))
    if isinstance(first, Unreadable):
        raise first
    return first


def open_all(
    path: Path | str, password: str = "", xml_name: str = "", unpack: Unpack = unpack_here
) -> Iterator[InvoiceFile | Unreadable]:
    """One result for a file, and one for each invoice in an archive or a mail. There is always at least one."""
    path = Path(path)
    try:
        data = unwrap.read_file(path)
        if unwrap.is_bundle(data):
            yield from _open_members(path, data, password, xml_name)
        else:
            yield open_bytes(data, path, password=password, xml_name=xml_name, unpack=unpack)
    except Unreadable as error:
        yield error


def open_bytes(
    data: bytes,
    path: Path | str = "invoice",
    *,
    member: str = "",
    password: str = "",
    xml_name: str = "",
    unpack: Unpack = unpack_here,
) -> InvoiceFile:
    """Open an XML or a PDF from memory. `xml_name` picks one of several invoices in a PDF. Raises `Unreadable`."""
    if not data.strip(b" \t\r\n\0\xef\xbb\xbf"):
        raise Unreadable("empty-file", _("The file is empty. Perhaps it was not copied or downloaded in full."))
    source = Source(Path(path), data, data, member=member)
    if not is_pdf(data):
        return _open_xml(source)
    try:
        return _open_pdf(replace(source, container="pdf", password=password), unpack(data, password), xml_name)
    except Unreadable as error:
        if error.code not in ("password-needed", "damaged-pdf", "too-large"):
            error.pages = data
        raise


def open_embedded(source: Source, xml_name: str) -> InvoiceFile:
    """Another invoice of the same PDF: one of `source.other_invoices` or `source.copies`."""
    return open_bytes(source.data, source.path, member=source.member, password=source.password, xml_name=xml_name)


def _open_xml(source: Source) -> InvoiceFile:
    if len(source.xml) > limits.UNPACKED_BYTES:
        message = _("The file is larger than {limit} MB, which is the most that can be opened.")
        raise Unreadable("too-large", message.format(limit=limits.UNPACKED_BYTES // limits.MEGABYTE))
    return InvoiceFile(source, Document(source.xml))


def _open_members(path: Path, data: bytes, password: str, xml_name: str) -> Iterator[InvoiceFile | Unreadable]:
    """Logos, letters and terms of business are passed over, unless there is nothing else."""
    plain_pdf, found = None, False
    for name, content in unwrap.members(data):
        try:
            if isinstance(content, Unreadable):
                raise content
            yield open_bytes(content, path, member=name, password=password, xml_name=xml_name)
        except Unreadable as error:
            error.member = name
            if error.code == "no-invoice-in-pdf":
                plain_pdf = plain_pdf or error
            if error.code in _BYSTANDERS or (error.code.endswith("-xml") and _is_other_markup(name, error)):
                continue
            yield error
        found = True
    if not found:
        yield plain_pdf or Unreadable("not-an-invoice", _("This archive or mail holds no electronic invoice."))


def _is_other_markup(name: str, error: Unreadable) -> bool:
    return error.pages is None and not name.lower().endswith(".xml")


def _open_pdf(source: Source, files: list[Attachment | Unreadable], wanted: str) -> InvoiceFile:
    attachments = [file for file in files if isinstance(file, Attachment)]
    damaged = [file for file in files if isinstance(file, Unreadable)]
    invoices, broken = _invoices_among(source, sorted(attachments, key=lambda file: _rank(file.name, wanted)))
    failures = [error for error in (*broken, *damaged) if error.member.lower().endswith(".xml")]
    # A booking system takes the file with the standard name, so no other may stand in for a broken one.
    fatal = [error for error in failures if not invoices or _rank(error.member, wanted) < _rank(invoices[0][0], wanted)]
    if fatal:
        raise Unreadable(fatal[0].code, f"{safe_name(fatal[0].member)}: {fatal[0].message}")
    if not invoices:
        raise Unreadable("no-invoice-in-pdf", _("This is a plain PDF: it holds no invoice data."))

    (name, chosen), *rest = invoices
    others = tuple(other for other, file in rest if _essence(file) != _essence(chosen))
    notices = [Finding("container", "damaged-attachment", Severity.WARNING, error.message) for error in damaged]
    if others:
        message = _("This PDF holds different invoices. {shown} is shown; it also holds {others}.")
        message = message.format(shown=name, others=", ".join(others))
        notices.append(Finding("container", "several-invoices", Severity.WARNING, message))
    chosen.source = replace(
        chosen.source,
        xml_name=name,
        attachments=tuple(file for file in attachments if file.name != name),
        other_invoices=others,
        copies=tuple(other for other, _file in rest if other not in others),
    )
    chosen.notices = tuple(notices)
    return chosen


def _invoices_among(source: Source, files: list[Attachment]) -> tuple[list[tuple[str, InvoiceFile]], list[Unreadable]]:
    invoices, broken = [], []
    for file in files:
        if file.is_pdf or b"<" not in file.data[:4096]:
            continue
        try:
            invoices.append((file.name, _open_xml(replace(source, xml=file.data))))
        except Unreadable as error:
            meant = safe_name(file.name).lower() in _STANDARD_NAMES or re.search(rb"Invoice|CrossInd", file.data[:4096])
            if error.code != "not-an-invoice" and meant:
                error.member = file.name
                broken.append(error)
    return invoices, broken


def _rank(name: str, wanted: str) -> int:
    if name == wanted:
        return -1
    return _STANDARD_NAMES.index(name.lower()) if name.lower() in _STANDARD_NAMES else len(_STANDARD_NAMES)


def _essence(file: InvoiceFile) -> list[object]:
    """What makes two files the same invoice, also across formats."""
    invoice = file.invoices[0]
    fields = [*(invoice[term] for term in _MAIN_TERMS), *(account.account for account in invoice.accounts)]
    return [field.text if field.number is None else field.number for field in fields]
