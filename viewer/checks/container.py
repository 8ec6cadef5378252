"""Whether a PDF carries its XML as Factur-X §6 lays down. This is not a full PDF/A validation."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from viewer.checks.signatures import signature_findings
from viewer.formats.file import InvoiceFile
from viewer.formats.profiles import BOOKING_AID, COMFORT, EN16931, WITHOUT_LINES, XRECHNUNG
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.view import Invoice
from viewer.language import _

if TYPE_CHECKING:
    from viewer.checks.envelope import Envelope

ALLOWED_ATTACHMENT = re.compile(r"\.(pdf|txt|edi|gif|tiff?|jpe?g|png|csv|xml|json|xlsx|ods)$", re.IGNORECASE)


def container_findings(file: InvoiceFile) -> Iterator[Finding]:
    yield from signature_findings(file)
    invoice = file.invoices[0]
    if invoice.syntax == "cii":
        yield from _booking_aid(invoice)
    if file.source.container != "pdf":
        return
    if invoice.syntax not in ("cii", "zugferd1"):
        message = _("The PDF holds its invoice in another format than CII, so it is no Factur-X or ZUGFeRD file.")
        yield _finding("not-factur-x", message)
        return
    from viewer.checks.envelope import read_envelope  # a bare XML file needs no PDF library

    envelope = read_envelope(file.source)
    yield from _archive_claim(envelope)
    yield from _embedding(envelope, invoice)
    yield from _relationship(envelope, invoice)
    yield from _metadata(envelope, invoice)
    yield from _attachments(file)


def _finding(code: str, message: str, severity: Severity = Severity.WARNING, at: Location | None = None) -> Finding:
    return Finding("container", code, severity, message, at or Location())


def _is_german(invoice: Invoice) -> bool:
    """MINIMUM has no place for the buyer's country."""
    buyer = invoice.buyer_country.text or invoice.buyer_vat_id.text[:2]
    return invoice.seller_country.text == "DE" and buyer in ("DE", "")


def _booking_aid(invoice: Invoice) -> Iterator[Finding]:
    if invoice.profile in WITHOUT_LINES and _is_german(invoice):
        message = _(
            "In Germany, data in the profile {profile} is a booking aid (document type 751) and not an invoice. "
            "Only the pages count as the invoice."
        ).format(profile=invoice.profile)
        severity = Severity.NOTE if invoice.type_code.text == BOOKING_AID else Severity.WARNING
        yield _finding("booking-aid", message, severity, invoice.type_code.location)


def _archive_claim(envelope: "Envelope") -> Iterator[Finding]:
    if envelope.encrypted:
        yield _finding("pdf-encrypted", _("The PDF is encrypted, which the archive format PDF/A forbids."))
    if envelope.pdfa.startswith(("3", "4f")):
        message = _("The PDF claims to be PDF/A-{level}. The claim was only read: this is not a full PDF/A validation.")
        yield _finding("pdfa-claimed", message.format(level=envelope.pdfa), Severity.NOTE)
    else:
        message = _("The PDF does not claim the archive format PDF/A-3, which Factur-X and ZUGFeRD require.")
        yield _finding("not-pdfa-3", message, Severity.ERROR)


def _embedding(envelope: "Envelope", invoice: Invoice) -> Iterator[Finding]:
    names = _file_names(envelope, invoice)
    if envelope.file_name not in names:
        message = _("The invoice data is attached as “{name}”. Other programs look for “{expected}”.")
        yield _finding("xml-name", message.format(name=envelope.file_name, expected=names[0]))
    if envelope.mime_type != "text/xml":
        message = _("The invoice data is attached with the file type “{stated}”. It should be “text/xml”.")
        severity = Severity.NOTE if envelope.mime_type == "application/xml" else Severity.WARNING
        yield _finding("xml-mime-type", message.format(stated=envelope.mime_type), severity)
    if not envelope.associated:
        message = _("The invoice data is not linked to the PDF as a whole (/AF). Other programs may not find it.")
        yield _finding("xml-not-associated", message)
    if not envelope.listed:
        message = _("The invoice data is not in the PDF's list of attachments. Other programs may not find it.")
        yield _finding("xml-not-listed", message)


def _file_names(envelope: "Envelope", invoice: Invoice) -> tuple[str, ...]:
    if invoice.syntax == "zugferd1":
        return ("ZUGFeRD-invoice.xml",)
    if invoice.profile == XRECHNUNG:
        return ("xrechnung.xml",)
    return ("zugferd-invoice.xml", "factur-x.xml") if envelope.is_zugferd_2_0 else ("factur-x.xml",)


def _relationship(envelope: "Envelope", invoice: Invoice) -> Iterator[Finding]:
    """The table in §6.2.2."""
    stated = envelope.relationship or "Unspecified"
    message = _("The PDF marks its invoice data as “{stated}”. The profile {profile} needs “{expected}”.")
    expected = "Data" if invoice.profile in WITHOUT_LINES else "Alternative"
    if stated == expected:
        return
    if stated not in ("Data", "Source", "Alternative") or invoice.profile == XRECHNUNG:
        severity = Severity.WARNING
    elif invoice.profile in WITHOUT_LINES:
        severity = Severity.NOTE
    elif _is_german(invoice):
        severity = Severity.NOTE
        message = _("The PDF marks its invoice data as “{stated}”. In Germany, {profile} needs “{expected}”.")
    else:
        return
    yield _finding(
        "xml-relationship", message.format(stated=stated, profile=invoice.profile, expected=expected), severity
    )


def _metadata(envelope: "Envelope", invoice: Invoice) -> Iterator[Finding]:
    if not envelope.claims:
        message = _("The PDF's metadata (XMP) does not say that it is a Factur-X or ZUGFeRD invoice.")
        yield _finding("xmp-missing", message, Severity.ERROR)
        return
    right = {
        "DocumentType": ("INVOICE",),
        "DocumentFileName": (envelope.file_name,),
        "ConformanceLevel": (invoice.profile, COMFORT) if invoice.profile == EN16931 else (invoice.profile,),
    }
    for name, values in right.items():
        stated = envelope.claims.get(name, "")
        if values[0] and _plain(stated) not in map(_plain, values):
            message = _("The PDF's metadata (XMP) gives {name} as “{stated}”, but by the data it is “{expected}”.")
            yield _finding("xmp-differs", message.format(name=name, stated=stated, expected=values[0]))
    if not envelope.claims.get("Version"):
        yield _finding("xmp-incomplete", _("The PDF's metadata (XMP) names no version of Factur-X or ZUGFeRD."))
    if not envelope.declares_schema:
        message = _("The PDF's metadata (XMP) lacks the description of its invoice entries, which PDF/A requires.")
        yield _finding("xmp-schema-missing", message)


def _plain(text: str) -> str:
    return text.replace(" ", "").upper()


def _attachments(file: InvoiceFile) -> Iterator[Finding]:
    """§6.4 lists the types. It names PNG only in its prose."""
    for attachment in file.source.attachments:
        if not ALLOWED_ATTACHMENT.search(attachment.name):
            message = _("The attachment “{name}” is of a type that Factur-X does not allow. Open it with care.")
            yield _finding("attachment-type", message.format(name=attachment.name))
