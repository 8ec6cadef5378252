"""Takes an invoice out of its envelope, and takes off XML signatures, which any edit breaks."""

import re
from xml.sax.saxutils import quoteattr

from viewer.editing.work import Work
from viewer.formats.file import InvoiceFile
from viewer.invoice.paths import Element, local_name

_SIGNATURE = "{http://www.w3.org/2000/09/xmldsig#}Signature"
# What holds nothing but a signature, from the inside out.
_HOLDERS = ("SignatureInformation", "UBLDocumentSignatures", "ExtensionContent", "UBLExtension", "Security")


def without_signatures(file: InvoiceFile) -> InvoiceFile:
    if next(file.document.root.iter(_SIGNATURE), None) is None:
        return file
    work = Work(file)
    remove_signatures(work)
    return work.finish("")


def remove_signatures(work: Work) -> None:
    work.reread()
    if next(work.file.root.iterancestors(_SIGNATURE), None) is not None:
        unwrap(work)
    signatures = list(work.file.document.root.iter(_SIGNATURE))
    # UBL announces its signature in an element of its own.
    announcements = work.file.root.findall("{*}Signature") if signatures and work.file.format.name == "ubl" else []
    for node in (*map(_with_holders, signatures), *announcements):
        if work.holds(node):
            work.writer.draft.remove(node)
    work.reread()


def unwrap(work: Work) -> None:
    """Make the format's own root the document's root. It inherits the envelope's namespace declarations."""
    work.reread()
    document, root = work.file.document, work.file.root
    if root is document.root:
        return
    start, end = document.span(root)
    text = document.text[start:end]
    tag = re.match(r"""(?:[^>"']|"[^"]*"|'[^']*')*""", text)  # a value may hold ">"
    assert tag is not None
    names = {f"xmlns:{prefix}" if prefix else "xmlns": uri for prefix, uri in root.nsmap.items()}
    declared = "".join(tag[0].split())
    inherited = "".join(f" {name}={quoteattr(uri)}" for name, uri in names.items() if f"{name}=" not in declared)
    work.rewrite(document.written.head + tag[0] + inherited + text[tag.end() :] + document.written.tail)


def _with_holders(node: Element) -> Element:
    while (parent := node.getparent()) is not None:
        is_emptied = local_name(parent.tag) == "UBLExtensions" and len(parent) == 1
        if local_name(parent.tag) not in _HOLDERS and not is_emptied:
            break
        node = parent
    return node
