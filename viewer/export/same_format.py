"""An export into the source's own syntax: the source's XML with the least change, so that its extensions stay."""

import copy
from collections.abc import Iterator, Mapping, Sequence

from lxml import etree

from viewer.document.draft import Draft
from viewer.export.answers import Answer, apply_answer
from viewer.export.builders import ebinterface
from viewer.export.builders.tree import DECLARATION
from viewer.export.content import GROUP_OF
from viewer.export.reading import content_of
from viewer.export.targets import Target
from viewer.formats import profiles
from viewer.formats.file import InvoiceFile
from viewer.invoice.paths import Element
from viewer.invoice.terms import OWNER_OF
from viewer.invoice.view import Invoice, split_key

_SIGNATURES = (
    "{http://www.w3.org/2000/09/xmldsig#}Signature",
    "{urn:oasis:names:specification:ubl:schema:xsd:CommonSignatureComponents-2}UBLDocumentSignatures",
)
# The profiles whose content each profile has room for. Peppol has none for extensions.
_UP_TO_EN16931 = (profiles.BASIC, profiles.EN16931, profiles.XRECHNUNG, profiles.PEPPOL)
_HOLDS = {
    profiles.BASIC: (profiles.BASIC,),
    profiles.EN16931: _UP_TO_EN16931,
    profiles.EXTENDED: (*_UP_TO_EN16931, profiles.EXTENDED),
    profiles.XRECHNUNG: (profiles.XRECHNUNG,),
}
# The versions that need no more than a new number to be the target's.
_FORERUNNERS = {("ebinterface", "6.1"): ("6.0",), ("estonian", "1.2"): ("1.1", "1.11"), ("xbd", "1.2"): ("1.1",)}


def can_keep_xml(file: InvoiceFile, target: Target, specification: str) -> bool:
    if file.format.name != target.syntax:
        return False
    if target.version:
        return file.version in (target.version, *_FORERUNNERS.get((target.syntax, target.version), ()))
    return file.profile in _HOLDS.get(profiles.profile_of(specification), ())


def with_answers(file: InvoiceFile, invoice: Invoice, answers: Sequence[Answer]) -> InvoiceFile:
    """Raises `CannotWrite` where the source's own format has no place for one."""
    if not answers:
        return file
    content = content_of(invoice, "en")
    before = content.by_key()
    for answer in answers:
        apply_answer(content, answer)
    after = content.by_key()
    changes = {key: after.get(key, "") for key in before | after if before.get(key) != after.get(key)}
    # A scheme finds its place only once its identifier stands.
    schemes = {key: changes.pop(key) for key in list(changes) if split_key(key)[0] in OWNER_OF}
    return _with_values(_with_values(file, invoice.index, changes), invoice.index, schemes)


def kept_xml(file: InvoiceFile, target: Target, specification: str) -> bytes:
    """Without an envelope, and without a signature that a change has broken."""
    invoice = file.invoices[0]
    draft = Draft(file.root)
    if specification and not _is_same_specification(invoice.specification.text, specification):
        file.writer(draft, invoice).set(invoice.specification, specification)
    root = draft.root
    is_new_version = bool(target.version) and file.version != target.version
    is_clean = file.root is file.document.root and not file.findings
    if is_clean and not (draft.edits or is_new_version or file.document.edited):
        return file.document.xml
    if is_new_version:
        root = _in_version(root, target)
    for signature in list(_signatures(root)):
        draft.remove(signature)
    root.tail = None
    return DECLARATION + etree.tostring(root, encoding="UTF-8") + b"\n"


def _is_same_specification(stated: str, wanted: str) -> bool:
    """XRechnung's extension, and its variants, go on after the plain identifier."""
    return stated == wanted or (stated.startswith(wanted) and profiles.profile_of(wanted) == profiles.XRECHNUNG)


def _with_values(file: InvoiceFile, index: int, values: Mapping[str, str]) -> InvoiceFile:
    invoice, draft = file.invoices[index - 1], file.document.draft()
    writer = file.writer(draft, invoice)
    added: dict[tuple[str, tuple[int, ...]], Element] = {}
    for key, text in values.items():
        field, (term, position) = invoice.field(key), split_key(key)
        if field is not None and text:
            writer.set(field, text)
        elif field:
            writer.remove(field)
        elif text:
            group = GROUP_OF[term]
            if (group, position) not in added:
                holder = invoice.lines[position[0] - 1] if len(position) > 1 else invoice
                added[group, position] = writer.add_group(holder.node, group)
            writer.put(added[group, position], term, text)
    return file.with_document(file.document.apply(draft))


def _signatures(root: Element) -> Iterator[Element]:
    for tag in _SIGNATURES:
        for signature in root.iter(tag):
            # UBL wraps it in an extension, which must not stay behind empty.
            wrappers = list(signature.iterancestors("{*}UBLExtension", "{*}UBLExtensions"))
            if not wrappers:
                yield signature
            elif tag == _SIGNATURES[1]:
                yield wrappers[-1] if len(wrappers[-1]) == 1 else wrappers[0]


def _in_version(root: Element, target: Target) -> Element:
    if target.syntax == "xbd":
        root.set("version", target.version)
    elif target.syntax == "estonian":
        for version in root.iterfind("Header/Version"):
            version.text = target.version
        for invoice in root.iterfind("Invoice"):
            if number := invoice.findtext("InvoiceParties/SellerParty/RegNumber"):
                invoice.set("sellerRegnumber", number.strip())
    else:
        old, new = f"{{{etree.QName(root).namespace}}}", ebinterface.Builder.namespace
        renamed = etree.Element(f"{{{new}}}Invoice", dict(root.attrib), {None: new})
        renamed.text = root.text
        renamed.extend(copy.deepcopy(child) for child in root)
        for element in renamed.iter(f"{old}*"):
            element.tag = str(element.tag).replace(old, f"{{{new}}}")
        etree.cleanup_namespaces(renamed)
        return renamed
    return root
