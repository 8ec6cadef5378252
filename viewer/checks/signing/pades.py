"""PDF signatures, through pyHanko. No certificate is trusted and nothing is fetched."""

import io
import logging

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from viewer.checks.signing.result import Integrity, Signature, signer_name

# Both log a traceback for each certificate without a trusted root, which here is every one.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())


def pdf_signatures(data: bytes, password: str = "") -> list[Signature]:
    try:
        reader = PdfFileReader(io.BytesIO(data), strict=False)
        if reader.encrypted:
            reader.decrypt(password)
        return [_checked(signature) for signature in reader.embedded_regular_signatures]
    except Exception:  # pyHanko and its ASN.1 parser raise errors of every kind on damaged input
        return [Signature("", Integrity.UNKNOWN)]


def _checked(signature: EmbeddedPdfSignature) -> Signature:
    subject = signature.signer_cert.subject.native
    signer = signer_name(subject.get("common_name"), subject.get("organization_name"))
    offline = ValidationContext(trust_roots=[], allow_fetching=False, weak_hash_algos=set())
    try:
        status = validate_pdf_signature(signature, offline)
    except (ValueError, NotImplementedError):
        return Signature(signer, Integrity.UNKNOWN)
    if not (status.intact and status.valid):
        return Signature(signer, Integrity.CHANGED)
    # Filling in a form can change what a page shows, so only time stamps and further signatures are harmless.
    level, changes = status.modification_level, getattr(status.diff_result, "changed_form_fields", ())
    signature_fields = {other.field_name for other in signature.reader.embedded_signatures}
    harmless = level is not None and level <= ModificationLevel.FORM_FILLING and set(changes) <= signature_fields
    return Signature(signer, Integrity.INTACT if harmless else Integrity.ADDED_TO)
