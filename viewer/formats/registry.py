"""Every format. A new one is one module and one line here."""

from collections.abc import Collection, Iterator
from functools import cache
from importlib import import_module

from viewer.formats.base import Format
from viewer.invoice.paths import Element

_CLASSES = (
    "cii.Cii",
    "ubl.Ubl",
    "zugferd1.Zugferd1",
    "ebinterface.format.EbInterface",
    "estonian.format.Estonian",
    "xbd.format.Xbd",
)
_ENVELOPE_DEPTH = 6


class _Formats(Collection[Format]):
    """Imports each format when its turn comes, so the common ones open without loading the others."""

    def __iter__(self) -> Iterator[Format]:
        return map(_load, _CLASSES)

    def __len__(self) -> int:
        return len(_CLASSES)

    def __contains__(self, format: object) -> bool:
        return any(format is known for known in self)


FORMATS = _Formats()


@cache
def _load(place: str) -> Format:
    module, _dot, name = place.rpartition(".")
    loaded: Format = getattr(import_module(f"viewer.formats.{module}"), name)()
    return loaded


def find_roots(element: Element, depth: int = 0) -> Iterator[tuple[Format, Element]]:
    """Each format's root in a tree: the tree's own, or what an envelope (Peppol, SOAP, a signature) holds."""
    found = next((candidate for candidate in FORMATS if candidate.recognises(element)), None)
    if found is not None:
        yield found, element
    elif depth < _ENVELOPE_DEPTH:
        for child in element:
            if len(child):
                yield from find_roots(child, depth + 1)
