"""The one XML parser. It expands no entity, fetches nothing and repairs nothing."""

import re
from dataclasses import dataclass

from lxml import etree

from viewer.document import limits
from viewer.document.errors import Unreadable, not_an_invoice
from viewer.invoice.paths import Element
from viewer.language import N_, _

_FIRST_MARKUP = re.compile(r"<(?:\?xml|!--|!DOCTYPE|[^\W\d][\w.:-]*[\s/>])", re.IGNORECASE)
_PROLOG = re.compile(
    r"""(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^\["'>]++|"[^"]*+"|'[^']*+')*+(?:\[.*?\]\s*+)?>)*+""",
    re.DOTALL | re.IGNORECASE,
)
_ROOT_NAME = re.compile(r"<([^\s/>!?<]+)")
_HARMLESS = re.compile(r"(?:[\s\0\x1a\ufeff]++|<\?.*?\?>|<!--.*?-->)*+", re.DOTALL)
_JUNK_BEFORE = 4096
# By libxml2's name for the fault, whose own words are English and for programmers.
_CAUSES = {
    "TAG_NOT_FINISHED|ATTRIBUTE_NOT_FINISHED": N_("it ends too early, so perhaps it was not copied in full"),
    "TAG_NAME_MISMATCH": N_("an element is not closed, or is closed under another name"),
    "NAME_REQUIRED|ENTITY": N_("an & or a < stands in a text, where XML does not allow it"),
    "INVALID_CHAR": N_("it holds a character that XML does not allow"),
    "DOCUMENT_END": N_("more follows after its end"),
    "NS_ERR": N_("a namespace is not declared correctly"),
    "": N_("a tag is not written as XML demands"),
}


@dataclass(frozen=True)
class XmlText:
    """A text cut around its root element. Declaration, comments and junk are in `head` and `tail`."""

    head: str
    body: str
    tail: str

    @property
    def has_junk(self) -> bool:
        """Whether text outside the root was passed over. Blank space and padding don't count."""
        return not _HARMLESS.fullmatch(self.head.partition("<")[0]) or not _HARMLESS.fullmatch(self.tail)


def split(text: str) -> XmlText:
    first = _FIRST_MARKUP.search(text, 0, _JUNK_BEFORE + len(text) - len(text.lstrip()))
    if first is None:
        raise not_an_invoice()
    prolog = _PROLOG.match(text, first.start())
    start = prolog.end() if prolog else first.start()
    name = _ROOT_NAME.match(text, start)
    if name and name[1].lower() == "html":
        raise Unreadable("not-an-invoice", _("This is a web page, not an invoice. Perhaps the download failed."))
    if "<!DOCTYPE" in text[: start + 9].upper() and "<!ENTITY" in text:
        raise Unreadable("unsafe-xml", _("This XML declares entities. No invoice needs them, and they are unsafe."))
    if text[: first.start()].strip(" \t\r\n\0\ufeff") and not re.search("<\\?xml|xmlns|E_Invoice", text[: start + 500]):
        raise not_an_invoice()
    last = text.rfind(f"</{name[1]}") if name else -1
    end = (text.find(">", last) + 1 if last >= 0 else 0) or len(text)
    return XmlText(text[:start], text[start:end], text[end:])


def parse(xml: XmlText) -> Element:
    """The tree, without comments: one inside a value would cut it. The text keeps them."""
    if xml.body.count("<") > limits.XML_TAGS:
        raise Unreadable("too-large", _("This XML has more elements than any invoice, and is too large to open."))
    # Blanks stand in for the head, so that lines and columns stay true and no DTD is ever seen.
    blanks = "\n" * xml.head.count("\n") + " " * len(xml.head.rpartition("\n")[2])
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        huge_tree=True,  # for long attachments; the depth is checked below
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    try:
        root = etree.fromstring((blanks + xml.body).encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        raise (_too_deep() if "depth" in error.msg else _malformed(error)) from None
    if root.getroottree().docinfo.internalDTD is not None:  # one that `split` could not take for a prolog
        raise Unreadable("unsafe-xml", _("This XML declares entities. No invoice needs them, and they are unsafe."))
    if root.xpath(f"boolean({'/'.join('*' * limits.XML_DEPTH)})"):
        raise _too_deep()
    return root


def parse_text(text: str) -> Element:
    return parse(split(text))


def _malformed(error: etree.XMLSyntaxError) -> Unreadable:
    line, column = error.position
    fault = next((name for name, code in vars(etree.ErrorTypes).items() if code == error.code), "")
    cause = _(next(cause for names, cause in _CAUSES.items() if re.search(names, fault)))
    message = _("The XML is damaged at line {line}, column {column}: {cause}.")
    return Unreadable("malformed-xml", message.format(line=line, column=column, cause=cause))


def _too_deep() -> Unreadable:
    message = _("This XML is nested more than {limit} levels deep, which no invoice is.")
    return Unreadable("too-large", message.format(limit=limits.XML_DEPTH))
