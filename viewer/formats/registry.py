"""Every format. A new one is one module and one line here."""

from collections.abc import Iterator

from viewer.formats.base import Format
from viewer.formats.cii import Cii
from viewer.formats.ebinterface.format import EbInterface
from viewer.formats.estonian.format import Estonian
from viewer.formats.ubl import Ubl
from viewer.formats.xbd.format import Xbd
from viewer.formats.zugferd1 import Zugferd1
from viewer.invoice.paths import Element

FORMATS: tuple[Format, ...] = (
    Cii(),
    Ubl(),
    Zugferd1(),
    EbInterface(),
    Estonian(),
    Xbd(),
)
_ENVELOPE_DEPTH = 6


def format_named(name: str) -> Format:
    return next(candidate for candidate in FORMATS if candidate.name == name)


def find_roots(element: Element, depth: int = 0) -> Iterator[tuple[Format, Element]]:
    """Each format's root in a tree: the tree's own, or what an envelope (Peppol, SOAP, a signature) holds."""
    found = next((candidate for candidate in FORMATS if candidate.recognises(element)), None)
    if found is not None:
        yield found, element
    elif depth < _ENVELOPE_DEPTH:
        for child in element:
            if len(child):
                yield from find_roots(child, depth + 1)
