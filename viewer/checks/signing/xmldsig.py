"""XML signatures (XMLDSig core validation).

signxml passes over XPath filters, which Austrian signatures rely on, and would call those invoices changed.
"""

import base64
import copy
import re
from xml.sax.saxutils import escape

from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa, utils
from lxml import etree

from viewer.checks.signing.result import Integrity, Signature, signer_name
from viewer.document.decoding import decode
from viewer.document.parsing import split
from viewer.invoice.paths import Element, local_name

DS = "{http://www.w3.org/2000/09/xmldsig#}"
MOST_SIGNATURES = MOST_REFERENCES = 16
_HASHES: dict[str, type[hashes.HashAlgorithm]] = {
    "1": hashes.SHA1,
    "224": hashes.SHA224,
    "256": hashes.SHA256,
    "384": hashes.SHA384,
    "512": hashes.SHA512,
}
# The XPath of a stranger is never run. These are the forms that signing tools write.
_FROM_ID = re.compile(r"""(?:id\(|//\*\[@Id=)['"]([^'"]+)['"][)\]]((?:/[\w.:-]+)*?)(/node\(\))?""")
_WITHOUT = re.compile(r"not\((?://)?ancestor-or-self::([\w.:-]+)\)|here\(\)/ancestor::([\w.:-]+)\[1\]")

Tree = etree._ElementTree
Signed = Tree | Element | str  # a whole document, an element or a text


class _Unsupported(Exception):
    pass


def xml_signatures(xml: bytes, invoice_tag: str) -> list[Signature]:
    """`xml` has passed the product's parser. It is read again, since comments and instructions can be signed."""
    text = split(decode(xml)[0])
    instructions = "".join(re.findall(r"<\?(?!xml\s).*?\?>", re.sub(r"(?s)<!--.*?-->", "", text.head), re.DOTALL))
    root = _parsed((instructions + text.body).encode("utf-8", "replace"))
    signatures = [node for node in root.iter(DS + "Signature") if node.find(DS + "SignedInfo") is not None]
    return [_checked(signature, invoice_tag) for signature in signatures[:MOST_SIGNATURES]]


def _checked(signature: Element, invoice_tag: str) -> Signature:
    signer = ""
    try:
        encoded = [node.text or "" for node in signature.iterfind(f"{DS}KeyInfo/*/{DS}X509Certificate")]
        certificates = [x509.load_der_x509_certificate(base64.b64decode(text)) for text in encoded]
        if not certificates:
            raise _Unsupported
        certificate = next((candidate for candidate in certificates if _made_with(signature, candidate)), None)
        signer = _name((certificate or certificates[0]).subject)
        references = signature.findall(f"{DS}SignedInfo/{DS}Reference")
        if len(references) > MOST_REFERENCES:
            raise _Unsupported
        signed = [_signed_nodes(reference, signature) for reference in references]
        if certificate is None or not all(map(_digest_holds, references, signed)):
            return Signature(signer, Integrity.CHANGED)
    except (_Unsupported, ValueError, UnsupportedAlgorithm, x509.InvalidVersion, etree.LxmlError):
        return Signature(signer, Integrity.UNKNOWN)
    # A signature on some other part of the file says nothing of the invoice.
    invoices = len(list(signature.getroottree().iter(invoice_tag)))
    covered = any(sum(_count(node, invoice_tag) for node in nodes) == invoices for nodes in signed)
    return Signature(signer, Integrity.INTACT if covered else Integrity.ADDED_TO)


def _made_with(signature: Element, certificate: x509.Certificate) -> bool:
    signed_info = _child(signature, "SignedInfo")
    data = _canonical(signed_info, _child(signed_info, "CanonicalizationMethod"))
    method = _child(signed_info, "SignatureMethod").get("Algorithm", "")
    value, digest, key = _decoded(signature, "SignatureValue"), _hash(method), certificate.public_key()
    half = len(value) // 2
    pair = utils.encode_dss_signature(int.from_bytes(value[:half]), int.from_bytes(value[half:]))
    try:
        if isinstance(key, rsa.RSAPublicKey) and "rsa-pss" not in method:
            pss = padding.PSS(padding.MGF1(digest), digest.digest_size)
            key.verify(value, data, pss if method.endswith("MGF1") else padding.PKCS1v15(), digest)
        elif isinstance(key, ec.EllipticCurvePublicKey):
            key.verify(pair, data, ec.ECDSA(digest))
        else:
            raise _Unsupported
    except InvalidSignature:
        return False
    return True


def _signed_nodes(reference: Element, signature: Element) -> list[Signed]:
    """What a reference covers, in a copy of the document."""
    original = signature.getroottree()
    tree = copy.deepcopy(original)
    own = list(tree.iter(DS + "Signature"))[list(original.iter(DS + "Signature")).index(signature)]
    uri = reference.get("URI")
    if uri is None or uri[:1] not in ("", "#"):
        raise _Unsupported  # it points outside the file
    nodes: list[Signed] = [_by_id(tree, uri[1:]) if uri else tree]
    for transform in reference.iterfind(f"{DS}Transforms/{DS}Transform"):
        algorithm = transform.get("Algorithm", "")
        if algorithm.endswith("#enveloped-signature"):
            _cut(own)
        elif algorithm.endswith(("xmldsig-filter2", "REC-xpath-19991116")) and len(transform) == 1:
            nodes = _filtered(tree, transform[0]) or nodes
        elif "c14n" not in algorithm:
            raise _Unsupported
    return nodes


def _filtered(tree: Tree, xpath: Element) -> list[Signed]:
    """The nodes that a filter selects. One that only takes nodes away does so in the tree."""
    expression, kind = (xpath.text or "").strip(), xpath.get("Filter")
    if (without := _WITHOUT.fullmatch(expression)) and kind == ("subtract" if without[2] else None):
        for node in list(tree.iter("{*}" + (without[1] or without[2]).rpartition(":")[2])):
            _cut(node)
        return []
    if not (path := _FROM_ID.fullmatch(expression)) or kind != "intersect":
        raise _Unsupported
    node = _by_id(tree, path[1])
    for step in path[2].split("/")[1:]:
        node = _child(node, step.rpartition(":")[2])
    if not path[3]:
        return [node]
    return [node.text or "", *(part for child in node for part in (child, child.tail or ""))]


def _digest_holds(reference: Element, nodes: list[Signed]) -> bool:
    transforms = reference.iterfind(f"{DS}Transforms/{DS}Transform")
    method = next((transform for transform in transforms if "c14n" in transform.get("Algorithm", "")), None)
    digest = hashes.Hash(_hash(_child(reference, "DigestMethod").get("Algorithm", "")))
    for node in nodes:
        digest.update(_canonical(node, method, comments=False))  # a reference within the file never covers them
    return digest.finalize() == _decoded(reference, "DigestValue")


def _canonical(node: Signed, method: Element | None, comments: bool = True) -> bytes:
    if isinstance(node, str):
        return escape(node, {"\r": "&#xD;"}).encode()
    if isinstance(node, Element):
        if not isinstance(node.tag, str):
            return b""
        node = _parsed(etree.tostring(node, with_tail=False))  # lxml gets the namespaces of a subtree wrong
    algorithm = "" if method is None else method.get("Algorithm", "")
    kept = None if method is None else method.find("{*}InclusiveNamespaces")
    return etree.tostring(
        node,
        method="c14n",
        exclusive="exc-c14n" in algorithm,
        with_comments=comments and algorithm.endswith("WithComments"),
        inclusive_ns_prefixes=None if kept is None else kept.get("PrefixList", "").split(),
    )


def _count(node: Signed, tag: str) -> int:
    return 0 if isinstance(node, str) else len(list(node.iter(tag)))


def _cut(node: Element) -> None:
    """Remove an element and keep the text after it."""
    parent, before = node.getparent(), node.getprevious()
    if parent is None:
        raise _Unsupported
    if before is None:
        parent.text = (parent.text or "") + (node.tail or "")
    else:
        before.tail = (before.tail or "") + (node.tail or "")
    parent.remove(node)


def _by_id(tree: Tree, wanted: str) -> Element:
    found = [
        node
        for node in tree.iter(etree.Element)
        if any(value == wanted and local_name(name).lower() == "id" for name, value in node.items())
    ]
    if len(found) != 1:
        raise _Unsupported
    return found[0]


def _child(parent: Element, name: str) -> Element:
    child = parent.find("{*}" + name)
    if child is None:
        raise _Unsupported
    return child


def _decoded(parent: Element, name: str) -> bytes:
    return base64.b64decode(_child(parent, name).text or "")


def _hash(algorithm: str) -> hashes.HashAlgorithm:
    bits = re.search(r"sha(1|224|256|384|512)\b(?!-\d)", algorithm.rpartition("#")[2])
    if bits is None:
        raise _Unsupported
    return _HASHES[bits[1]]()


def _name(subject: x509.Name) -> str:
    names = {attribute.oid: attribute.value for attribute in subject}
    return signer_name(names.get(x509.NameOID.COMMON_NAME), names.get(x509.NameOID.ORGANIZATION_NAME))


def _parsed(xml: bytes) -> Element:
    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True))
