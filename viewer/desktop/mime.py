"""The MIME rules that tell an XML invoice from other XML by its root element."""

from lxml import etree

from viewer.language import _

INVOICE_TYPE = "application/x-electronic-invoice+xml"
NAMESPACE = "http://www.freedesktop.org/standards/shared-mime-info"

_UBL = "urn:oasis:names:specification:ubl:schema:xsd:"
_EBINTERFACE = "http://www.ebinterface.at/schema/"
ROOTS = (
    ("urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100", "CrossIndustryInvoice"),
    ("urn:ferd:CrossIndustryDocument:invoice:1p0", "CrossIndustryDocument"),
    (f"{_UBL}Invoice-2", "Invoice"),
    (f"{_UBL}CreditNote-2", "CreditNote"),
    *((f"{_EBINTERFACE}{v}/", "Invoice") for v in ("3p0", "3p02", "4p0", "4p1", "4p2", "4p3", "5p0", "6p0", "6p1")),
    ("http://ns.yggdra.no/xbd/", "invoice"),
    ("", "E_Invoice"),
)
# GLib reads no more of a file than this to find its type.
_HEAD = "0:4000"


def mime_package() -> bytes:
    package = etree.Element(f"{{{NAMESPACE}}}mime-info", nsmap={None: NAMESPACE})
    kind = _add(package, "mime-type", type=INVOICE_TYPE)
    _add(kind, "comment").text = _("Electronic invoice", language="en")
    for language in ("de", "fr"):
        comment = _add(kind, "comment", **{"{http://www.w3.org/XML/1998/namespace}lang": language})
        comment.text = _("Electronic invoice", language=language)
    _add(kind, "sub-class-of", type="application/xml")
    _add(kind, "generic-icon", name="x-office-document")
    # Weaker than plain XML's own claim on *.xml: it only makes the desktop look inside the file.
    _add(kind, "glob", pattern="*.xml", weight="10")
    for namespace, name in ROOTS:
        if namespace:
            _add(kind, "root-XML", namespaceURI=namespace, localName=name)
    # GNOME and KDE ignore root-XML, so the same rule is given again as a start tag with its namespace nearby.
    magic = _add(kind, "magic", priority="80")
    for namespace, name in dict.fromkeys((_family(namespace), name) for namespace, name in ROOTS):
        for start_tag in _start_tags(name):
            match = _add(magic, "match", type="string", offset=_HEAD, value=start_tag)
            if namespace:
                _add(match, "match", type="string", offset=_HEAD, value=namespace)
    return etree.tostring(package, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _family(namespace: str) -> str:
    return _EBINTERFACE if namespace.startswith(_EBINTERFACE) else namespace


def _start_tags(name: str) -> list[str]:
    """With any prefix or none. The escapes are shared-mime-info's."""
    return [f"<{name}>", *(f"{before}{name}{after}" for before in "<:" for after in (r"\x20", r"\n", r"\r", r"\t"))]


def _add(parent: etree._Element, tag: str, /, **attributes: str) -> etree._Element:
    element: etree._Element = etree.SubElement(parent, f"{{{NAMESPACE}}}{tag}", attributes)
    return element
