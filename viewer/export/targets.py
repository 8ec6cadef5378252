"""The formats that an invoice can be exported to."""

from __future__ import annotations

from dataclasses import dataclass

from viewer.language import N_, _

DEFAULT_PROFILE = "en16931"
# As on the command line, and as the standard names them.
PROFILES = {
    "minimum": "MINIMUM",
    "basic-wl": "BASIC WL",
    "basic": "BASIC",
    "en16931": "EN 16931",
    "extended": "EXTENDED",
    "xrechnung": "XRECHNUNG",
}
_EUROPE, _GERMANY, _AUSTRIA, _ESTONIA = N_("Europe"), N_("Germany"), N_("Austria"), N_("Estonia")


@dataclass(frozen=True)
class Target:
    name: str
    title: str
    country: str
    accepted_by: str
    syntax: str  # the format of its data, or ""
    version: str = ""
    suffix: str = ".xml"
    has_profiles: bool = False
    holds_many: bool = False
    holds_pages: bool = False  # inside its XML

    def title_in(self, profile: str) -> str:
        return f"{_(self.title)} {PROFILES[profile]}" if self.has_profiles else _(self.title)


_ALL = (
    Target(
        "factur-x",
        "Factur-X / ZUGFeRD",
        N_("Germany, France"),
        N_("A PDF with the data inside. The usual choice between businesses."),
        "cii",
        suffix=".pdf",
        has_profiles=True,
    ),
    Target("xrechnung-ubl", "XRechnung (UBL)", _GERMANY, N_("For German public authorities, also over Peppol."), "ubl"),
    Target("xrechnung-cii", "XRechnung (CII)", _GERMANY, N_("For German public authorities that ask for CII."), "cii"),
    Target(
        "peppol", "Peppol BIS 3", _EUROPE, N_("For anyone on the Peppol network, through your access point."), "ubl"
    ),
    Target("ubl", "UBL", _EUROPE, N_("For accounting programs that read EN 16931 in UBL."), "ubl"),
    Target("cii", "CII", _EUROPE, N_("The data of Factur-X, without pages."), "cii", has_profiles=True),
    Target(
        "ebinterface-6.1",
        "ebInterface 6.1",
        _AUSTRIA,
        N_("For Austrian businesses and the federal e-invoice portal."),
        "ebinterface",
        "6.1",
    ),
    Target(
        "ebinterface-4.0",
        "ebInterface 4.0",
        _AUSTRIA,
        N_("For older programs. The federal portal no longer takes it."),
        "ebinterface",
        "4.0",
    ),
    Target(
        "estonian-1.2",
        N_("Estonian e-invoice 1.2"),
        _ESTONIA,
        N_("For Estonian banks and e-invoice operators."),
        "estonian",
        "1.2",
        holds_many=True,
        holds_pages=True,
    ),
    Target(
        "estonian-1.1",
        N_("Estonian e-invoice 1.1"),
        _ESTONIA,
        N_("For older Estonian programs."),
        "estonian",
        "1.1",
        holds_many=True,
    ),
    Target("xbd", "XBD", N_("Norway"), N_("For trading partners who use Yggdra's format."), "xbd", "1.2"),
    Target("pdf", N_("Plain PDF"), "", N_("Pages to read and print. It is no electronic invoice."), "", suffix=".pdf"),
)
TARGETS = {target.name: target for target in _ALL}
