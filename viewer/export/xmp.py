"""The XMP metadata that makes a PDF/A-3b file a Factur-X invoice, with its extension schema (§6.3)."""

from datetime import datetime
from typing import NamedTuple

from lxml import etree

PRODUCER = "Invoice Viewer"


class Schema(NamedTuple):
    name: str
    prefix: str
    namespace: str


class Declaration(NamedTuple):
    schema: Schema
    file_name: str
    level: str


FACTUR_X = Schema("Factur-X PDFA Extension Schema", "fx", "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#")
ZUGFERD_1 = Schema("ZUGFeRD PDFA Extension Schema", "zf", "urn:ferd:pdfa:CrossIndustryDocument:invoice:1p0#")

_NAMESPACES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "pdf": "http://ns.adobe.com/pdf/1.3/",
    "xmp": "http://ns.adobe.com/xap/1.0/",
    "pdfaid": "http://www.aiim.org/pdfa/ns/id/",
    "pdfaExtension": "http://www.aiim.org/pdfa/ns/extension/",
    "pdfaSchema": "http://www.aiim.org/pdfa/ns/schema#",
    "pdfaProperty": "http://www.aiim.org/pdfa/ns/property#",
    FACTUR_X.prefix: FACTUR_X.namespace,
    ZUGFERD_1.prefix: ZUGFERD_1.namespace,
}
_PROPERTIES = {
    "DocumentType": "The kind of document",
    "DocumentFileName": "The name of the embedded XML file",
    "Version": "The version of this schema",
    "ConformanceLevel": "The profile of the embedded XML file",
}


def xmp_packet(title: str, author: str, made: datetime, declaration: Declaration | None) -> bytes:
    root = etree.Element("{adobe:ns:meta/}xmpmeta", nsmap={"x": "adobe:ns:meta/"})
    rdf = etree.SubElement(root, _name("rdf:RDF"), nsmap={"rdf": _NAMESPACES["rdf"]})
    _add_all(_description(rdf, "pdfaid"), "pdfaid", part="3", conformance="B")
    core = _description(rdf, "dc")
    _add(core, "dc:title/rdf:Alt/rdf:li", title).set("{http://www.w3.org/XML/1998/namespace}lang", "x-default")
    _add(core, "dc:creator/rdf:Seq/rdf:li", author)
    _add_all(_description(rdf, "pdf"), "pdf", Producer=PRODUCER)
    date = made.isoformat()
    _add_all(_description(rdf, "xmp"), "xmp", CreatorTool=PRODUCER, CreateDate=date, ModifyDate=date)
    if declaration:
        schema, file_name, level = declaration
        _define(_description(rdf, "pdfaExtension", "pdfaSchema", "pdfaProperty"), schema)
        values = dict(zip(_PROPERTIES, ("INVOICE", file_name, "1.0", level), strict=True))
        _add_all(_description(rdf, schema.prefix), schema.prefix, **values)
    body = etree.tostring(root, encoding="unicode", pretty_print=True)
    return f'<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n{body}<?xpacket end="w"?>'.encode()


def _define(description: etree._Element, schema: Schema) -> None:
    entry = _resource(_add(description, "pdfaExtension:schemas/rdf:Bag"))
    _add_all(entry, "pdfaSchema", schema=schema.name, namespaceURI=schema.namespace, prefix=schema.prefix)
    properties = _add(entry, "pdfaSchema:property/rdf:Seq")
    for name, meaning in _PROPERTIES.items():
        facts = {"name": name, "valueType": "Text", "category": "external", "description": meaning}
        _add_all(_resource(properties), "pdfaProperty", **facts)


def _description(rdf: etree._Element, *prefixes: str) -> etree._Element:
    used = {prefix: _NAMESPACES[prefix] for prefix in prefixes}
    description: etree._Element = etree.SubElement(rdf, _name("rdf:Description"), nsmap=used)
    description.set(_name("rdf:about"), "")
    return description


def _resource(container: etree._Element) -> etree._Element:
    item: etree._Element = etree.SubElement(container, _name("rdf:li"))
    item.set(_name("rdf:parseType"), "Resource")
    return item


def _add_all(parent: etree._Element, prefix: str, /, **texts: str) -> None:
    for name, text in texts.items():
        _add(parent, f"{prefix}:{name}", text)


def _add(parent: etree._Element, path: str, text: str | None = None) -> etree._Element:
    for step in path.split("/"):
        parent = etree.SubElement(parent, _name(step))
    parent.text = text
    return parent


def _name(prefixed: str) -> str:
    prefix, name = prefixed.split(":")
    return f"{{{_NAMESPACES[prefix]}}}{name}"
