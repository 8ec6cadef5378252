"""How each target is made: what adapts the content to it, and what builds its XML."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from viewer.checks.xrechnung import SPECIFICATION as XRECHNUNG
from viewer.export.builders import cii, ebinterface, ebinterface4, estonian, ubl, xbd
from viewer.export.content import Content
from viewer.export.needs import Needs
from viewer.export.profiles import en16931, facturx, peppol, xrechnung
from viewer.export.targets import Target
from viewer.invoice.paths import Element

Build = Callable[[Sequence[Content]], Element]


@dataclass(frozen=True)
class Recipe:
    adapt: Callable[[Content, Needs], None]  # changes the content, notes what is missing, and may raise `Refusal`
    build: Build  # changes nothing
    specification: str = ""
    needs_lines: bool = True


def _single(build: Callable[[Content], Element]) -> Build:
    return lambda contents: build(contents[0])


def _estonian(version: str) -> Recipe:
    return Recipe(partial(estonian.adapt, version=version), partial(estonian.build, version=version))


_CII, _UBL = _single(cii.build), _single(ubl.build)
_BY_PROFILE = {
    "minimum": Recipe(facturx.adapt_minimum, _CII, facturx.MINIMUM, needs_lines=False),
    "basic-wl": Recipe(facturx.adapt_basic_wl, _CII, facturx.BASIC_WL, needs_lines=False),
    "basic": Recipe(facturx.adapt_basic, _CII, facturx.BASIC),
    "en16931": Recipe(en16931.adapt, _CII, en16931.SPECIFICATION),
    "extended": Recipe(facturx.adapt_extended, _CII, facturx.EXTENDED),
    "xrechnung": Recipe(xrechnung.adapt, _CII, XRECHNUNG),
}
_BY_TARGET = {
    "ubl": Recipe(en16931.adapt, _UBL, en16931.SPECIFICATION),
    "xrechnung-cii": _BY_PROFILE["xrechnung"],
    "xrechnung-ubl": Recipe(xrechnung.adapt, _UBL, XRECHNUNG),
    "peppol": Recipe(peppol.adapt, _UBL, peppol.SPECIFICATION),
    "ebinterface-4.0": Recipe(ebinterface4.adapt, _single(ebinterface4.build)),
    "ebinterface-6.1": Recipe(ebinterface.adapt, _single(ebinterface.build)),
    "estonian-1.1": _estonian("1.1"),
    "estonian-1.2": _estonian("1.2"),
    "xbd": Recipe(xbd.adapt, _single(xbd.build)),
}


def recipe_for(target: Target, profile: str) -> Recipe:
    return _BY_PROFILE[profile] if target.has_profiles else _BY_TARGET[target.name]
