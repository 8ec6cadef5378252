"""Tells who signed a file and whether it changed since. It makes no claim of trust."""

import warnings
from collections.abc import Iterator

from viewer.checks.signing.result import Integrity, Signature
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.paths import Element
from viewer.language import N_, _

_SIGNED_INFO = "{http://www.w3.org/2000/09/xmldsig#}SignedInfo"
_VERDICTS = {
    Integrity.INTACT: (
        "signature-intact",
        Severity.NOTE,
        N_(
            "The {part} was signed by “{signer}” and has not changed since. The name is the certificate's own claim: "
            "whether the certificate can be trusted was not checked."
        ),
    ),
    Integrity.CHANGED: (
        "signature-broken",
        Severity.ERROR,
        N_("The {part} was changed after “{signer}” signed it. Ask the sender for the original."),
    ),
    Integrity.ADDED_TO: (
        "signature-partial",
        Severity.WARNING,
        N_("The signature of “{signer}” covers only a part of the {part}. The rest may have been added later."),
    ),
    Integrity.UNKNOWN: (
        "signature-unchecked",
        Severity.WARNING,
        N_("The {part} carries a signature that could not be checked. It may have changed since it was signed."),
    ),
}


def is_signed(file: InvoiceFile) -> bool:
    """Whether the PDF or the XML carries a signature, which any edit would break."""
    return _pdf_is_signed(file) or _xml_is_signed(file.document.root)


def signature_findings(file: InvoiceFile) -> Iterator[Finding]:
    """Of the file as it was received. The libraries are slow to import, so only a signed file loads them."""
    signatures: list[tuple[str, Signature]] = []
    if _pdf_is_signed(file):
        with warnings.catch_warnings(action="ignore"):  # pyHanko imports what cryptography has deprecated
            from viewer.checks.signing.pades import pdf_signatures

        signatures += [("PDF", found) for found in pdf_signatures(file.source.data, file.source.password)]
    if _xml_is_signed(file.document.root):
        from viewer.checks.signing.xmldsig import xml_signatures

        invoice_tag = str(file.root.tag)
        signatures += [("XML", found) for found in xml_signatures(file.document.original, invoice_tag)]
    for part, signature in signatures:
        code, severity, message = _VERDICTS[signature.integrity]
        if file.document.edited and signature.integrity is Integrity.INTACT:
            code, message = "signature-outdated", N_("“{signer}” signed the {part} as it was before your edits.")
        yield Finding("container", code, severity, _(message).format(part=part, signer=signature.signer))


def _pdf_is_signed(file: InvoiceFile) -> bool:
    # A signature's dictionary is never compressed, since its byte range must be written in place.
    return file.source.container == "pdf" and b"/ByteRange" in file.source.data


def _xml_is_signed(root: Element) -> bool:
    return next(root.iter(_SIGNED_INFO), None) is not None
