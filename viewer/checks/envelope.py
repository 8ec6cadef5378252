"""Reads what a hybrid PDF says of itself and of its XML."""

import zlib
from dataclasses import dataclass

import pikepdf
from lxml import etree

from viewer.document.embedded import file_streams, open_pdf
from viewer.document.errors import Unreadable
from viewer.document.parsing import parse_text
from viewer.document.source import Source
from viewer.invoice.paths import Element

PDFA = "http://www.aiim.org/pdfa/ns/id/"
INVOICE_NAMESPACES = ("urn:factur-x:pdfa:", "urn:zugferd:pdfa:", "urn:ferd:pdfa:")
METADATA_BYTES = 10_000_000


@dataclass(frozen=True)
class Envelope:
    file_name: str
    mime_type: str
    relationship: str
    associated: bool  # in the document's /AF
    listed: bool  # in the name tree
    encrypted: bool
    pdfa: str  # such as "3b"
    namespace: str  # of the invoice's entries in XMP
    claims: dict[str, str]  # those entries
    declares_schema: bool

    @property
    def is_zugferd_2_0(self) -> bool:
        return self.namespace.startswith("urn:zugferd:")


def read_envelope(source: Source) -> Envelope:
    with open_pdf(source.data, source.password) as pdf:
        specification, stream = next(found[1:] for found in file_streams(pdf) if found[0] == source.xml_name)
        xmp = _metadata(pdf)
        properties = _properties(xmp)
        namespace = next((space for space in properties if space.startswith(INVOICE_NAMESPACES)), "")
        pdfa = properties.get(PDFA, {})
        associated = pdf.Root.get("/AF")
        return Envelope(
            file_name=source.xml_name,
            mime_type=_name(stream.get("/Subtype")),
            relationship=_name(specification.get("/AFRelationship")),
            associated=isinstance(associated, pikepdf.Array) and any(_holds(item, stream) for item in associated),
            listed=_is_listed(pdf, stream),
            encrypted=pdf.is_encrypted,
            pdfa=pdfa.get("part", "") + pdfa.get("conformance", "").lower(),
            namespace=namespace,
            claims=properties.get(namespace, {}) if namespace else {},
            declares_schema=any(namespace == text.strip() for text in xmp.xpath("//text() | //@*")),
        )


def _name(value: pikepdf.Object | None) -> str:
    return bytes(value).decode(errors="replace").lstrip("/") if isinstance(value, pikepdf.Name) else ""


def _holds(specification: pikepdf.Object, stream: pikepdf.Stream) -> bool:
    streams = specification.get("/EF") if isinstance(specification, pikepdf.Dictionary) else None
    return isinstance(streams, pikepdf.Dictionary) and any(
        isinstance(other, pikepdf.Stream) and other.objgen == stream.objgen for _key, other in streams.items()
    )


def _is_listed(pdf: pikepdf.Pdf, stream: pikepdf.Stream) -> bool:
    try:
        return any(_holds(item, stream) for _key, item in pikepdf.NameTree(pdf.Root.Names.EmbeddedFiles).items())
    except (pikepdf.PdfError, AttributeError, TypeError, ValueError, RuntimeError):
        return False


def _metadata(pdf: pikepdf.Pdf) -> Element:
    """The XMP packet, through the one safe parser. It is empty where there is none that can be read."""
    stream = pdf.Root.get("/Metadata")
    if isinstance(stream, pikepdf.Stream):
        try:
            data = stream.read_raw_bytes()
            if "/Filter" in stream:
                data = zlib.decompressobj().decompress(data, METADATA_BYTES)
            return parse_text(data.decode("utf-8", "replace"))
        except (Unreadable, pikepdf.PdfError, zlib.error):
            pass
    return etree.Element("xmpmeta")


def _properties(xmp: Element) -> dict[str, dict[str, str]]:
    """By namespace and name. XMP writes a property as an attribute or as an element."""
    found: dict[str, dict[str, str]] = {}
    for description in xmp.iter("{*}Description"):
        for tag, value in [*description.items(), *((str(child.tag), child.text or "") for child in description)]:
            namespace, _brace, name = tag.lstrip("{").rpartition("}")
            found.setdefault(namespace, {}).setdefault(name, value.strip())
    return found
