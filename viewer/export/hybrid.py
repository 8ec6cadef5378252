"""Puts invoice XML into a PDF: a new Factur-X file (§6), or the same PDF with corrected XML."""

import hashlib
import io
import mimetypes
import re
from collections.abc import Collection, Iterable
from datetime import UTC, datetime
from pathlib import Path

import pikepdf
from pikepdf import Array, Dictionary, Name

from viewer.document.embedded import file_streams, open_pdf
from viewer.document.errors import Unreadable
from viewer.document.source import Attachment, Source
from viewer.export.pdfa import claims_pdfa, keeps_main_rules, remove_annotations, remove_signatures
from viewer.export.xmp import FACTUR_X, PRODUCER, ZUGFERD_1, Declaration, xmp_packet
from viewer.formats.profiles import WITHOUT_LINES
from viewer.invoice.view import Invoice
from viewer.language import _

LEVELS = ("MINIMUM", "BASIC WL", "BASIC", "EN 16931", "EXTENDED", "XRECHNUNG")

_MIME_TYPE = re.compile(r"[-\w+.]+/[-\w+.]+", re.ASCII)


def make_hybrid(
    pages: bytes, xml: bytes, invoice: Invoice, profile: str, attachments: Iterable[Attachment] = ()
) -> bytes:
    """Factur-X as PDF/A-3b, from pages that are PDF/A. It holds `xml` and `attachments`, and no file of the pages'."""
    declaration = _declaration(invoice, profile)
    name = declaration.file_name if declaration else "invoice.xml"
    # Without lines the pages say more than the data (§6.2.2). Else Germany demands Alternative, and France allows it.
    relationship = Name.Data if declaration and declaration.level in WITHOUT_LINES else Name.Alternative
    now = datetime.now(UTC).replace(microsecond=0)
    with open_pdf(pages) as pdf:
        remove_signatures(pdf)
        _remove_files(pdf, [stream for _name, _specification, stream in file_streams(pdf)])
        _attach(pdf, Attachment(name, "text/xml", xml, "Invoice data"), name, relationship, now)
        for attachment in attachments:
            _attach(pdf, attachment, _free_name(pdf, attachment.safe_name), Name.Supplement, now)
        _describe(pdf, invoice, declaration, now)
        return _saved(pdf, force_version="1.7")


def replace_xml(
    source: Source, xml: bytes, *, added: Iterable[Attachment] = (), removed: Collection[str] = ()
) -> bytes:
    """The source's PDF with other XML, and with attachments added or removed by name.

    All else is kept, but for signatures, which the change would break, and other invoice data, which would
    contradict it.
    """
    unwanted = {*removed, *source.copies, *source.other_invoices}
    with open_pdf(source.data, source.password) as pdf:
        files = {name: (specification, stream) for name, specification, stream in file_streams(pdf)}
        if source.xml_name not in files:
            raise Unreadable("no-invoice-in-pdf", _("The invoice data is no longer in this PDF."))
        specification, stream = files.pop(source.xml_name)
        _fill(stream, xml, datetime.now(UTC))
        specification.EF = Dictionary(F=stream, UF=stream)  # the two may have been different streams
        _remove_files(pdf, [stream for name, (_specification, stream) in files.items() if name in unwanted])
        for attachment in added:
            _attach(pdf, attachment, _free_name(pdf, attachment.safe_name), Name.Supplement, datetime.now(UTC))
        remove_signatures(pdf)
        return _saved(pdf, keep_password=pdf.is_encrypted)


def is_pdfa(pages: bytes) -> bool:
    """Whether the pages can go into a PDF/A-3 file: they claim PDF/A, and keep the rules most often broken."""
    try:
        with open_pdf(pages) as pdf:
            return claims_pdfa(pdf) and keeps_main_rules(pdf)
    except (Unreadable, pikepdf.PdfError, TypeError, ValueError, AttributeError):
        return False


def _declaration(invoice: Invoice, profile: str) -> Declaration | None:
    """`profile` may be spelt as on the command line or as in the standard."""
    wanted = re.sub(r"[ _-]", "", profile).upper()
    if invoice.syntax == "zugferd1":
        return Declaration(ZUGFERD_1, "ZUGFeRD-invoice.xml", wanted or "EXTENDED")
    level = next((level for level in LEVELS if level.replace(" ", "") == wanted), "EN 16931")
    if wanted.startswith("XRECHNUNG"):
        return Declaration(FACTUR_X, "xrechnung.xml", "XRECHNUNG")
    if invoice.syntax != "cii":
        return None
    return Declaration(FACTUR_X, "factur-x.xml", "EXTENDED" if wanted.startswith("EXTENDED") else level)


def _remove_files(pdf: pikepdf.Pdf, streams: list[pikepdf.Stream]) -> None:
    """From each of the three places that can hold a file: the name tree, /AF and annotations."""
    doomed = {stream.objgen for stream in streams}
    if not doomed:
        return

    def is_doomed(specification: object) -> bool:
        held = specification.get("/EF") if isinstance(specification, Dictionary) else None
        return isinstance(held, Dictionary) and any(held[key].objgen in doomed for key in ("/F", "/UF") if key in held)

    names = pdf.Root.get("/Names")
    if isinstance(names, Dictionary) and isinstance(names.get("/EmbeddedFiles"), Dictionary):
        old, new = pikepdf.NameTree(pdf.make_indirect(names.EmbeddedFiles)), pikepdf.NameTree.new(pdf)
        for name, specification in old.items():
            if not is_doomed(specification):
                new[name] = specification
        names.EmbeddedFiles = new.obj
    for holder in (pdf.Root, *(page.obj for page in pdf.pages)):
        if "/AF" in holder:
            holder.AF = Array([specification for specification in _associated(holder) if not is_doomed(specification)])
    remove_annotations(pdf, lambda annotation: is_doomed(annotation.get("/FS")))


def _associated(holder: pikepdf.Object) -> list[pikepdf.Object]:
    files = holder.get("/AF", Array())
    return list(files) if isinstance(files, Array) else [files]


def _attach(pdf: pikepdf.Pdf, file: Attachment, name: str, relationship: Name, now: datetime) -> None:
    mime_type = file.type if _MIME_TYPE.fullmatch(file.type) else mimetypes.guess_type(name)[0]
    specification = pikepdf.AttachedFileSpec(
        pdf, b"", filename=name, description=file.description or name, mime_type=mime_type or "application/octet-stream"
    )
    specification.obj.AFRelationship = relationship
    _fill(specification.obj.EF.F, file.data, now)
    associated = Array([*_associated(pdf.Root), specification.obj])
    pdf.attachments[name] = specification
    pdf.Root.AF = associated  # only newer versions of pikepdf add it by themselves


def _free_name(pdf: pikepdf.Pdf, name: str) -> str:
    """Readers look for the invoice by name, so no other file may bear one of its names."""
    taken = {"factur-x.xml", "xrechnung.xml", "zugferd-invoice.xml", *(other.lower() for other in pdf.attachments)}
    candidate, number = name, 1
    while candidate.lower() in taken:
        number += 1
        candidate = f"{Path(name).stem}-{number}{Path(name).suffix}"
    return candidate


def _fill(stream: pikepdf.Object, data: bytes, now: datetime) -> None:
    stream.write(data)
    if "/DL" in stream:
        del stream["/DL"]
    if not isinstance(stream.get("/Params"), Dictionary):
        stream.Params = Dictionary()
    stream.Params.Size = len(data)
    stream.Params.ModDate = _pdf_date(now)
    stream.Params.CheckSum = pikepdf.String(hashlib.md5(data, usedforsecurity=False).digest())


def _describe(pdf: pikepdf.Pdf, invoice: Invoice, declaration: Declaration | None, now: datetime) -> None:
    """New metadata, the same in both places. The old may declare another profile, or schemas that it lacks."""
    author = " ".join(invoice.seller_name.text.split())[:500]
    title = " ".join(f"{author} {invoice.number.text[:500]}".split())
    packet = xmp_packet(title, author, now, declaration)
    pdf.Root.Metadata = pdf.make_stream(packet, Type=Name.Metadata, Subtype=Name.XML)
    date = _pdf_date(now)
    info = Dictionary(Title=title, Author=author, Creator=PRODUCER, Producer=PRODUCER, CreationDate=date, ModDate=date)
    pdf.docinfo = pdf.make_indirect(info)


def _pdf_date(moment: datetime) -> str:
    return f"D:{moment:%Y%m%d%H%M%S}+00'00'"


def _saved(pdf: pikepdf.Pdf, force_version: str = "", keep_password: bool = False) -> bytes:
    result = io.BytesIO()
    pdf.save(result, force_version=force_version, fix_metadata_version=False, encryption=keep_password)
    return result.getvalue()
