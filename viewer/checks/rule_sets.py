"""Chooses the Schematron for a file: the bundled official sets, and the user's rule packs."""

import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from viewer.checks.releases import claims_factur_x
from viewer.checks.report import RuleSet
from viewer.checks.schematron.jobs import Stylesheet
from viewer.folders import config_folder
from viewer.formats import profiles
from viewer.formats.file import InvoiceFile
from viewer.resources import official_path

_FACTUR_X = {
    profiles.MINIMUM: ("facturx-minimum/Factur-X_1.09_MINIMUM.xsl", "1.09"),
    profiles.BASIC_WL: ("facturx-basicwl/FACTUR-X_BASIC-WL.xslt", "1.09.2"),
    profiles.BASIC: ("facturx-basic/Factur-X_1.09_BASIC.xsl", "1.09"),
    profiles.EN16931: ("facturx-en16931/FACTUR-X_EN16931.xslt", "1.09.2"),
    profiles.EXTENDED: ("facturx-extended/FACTUR-X_EXTENDED.xslt", "1.09.2"),
}
_FRENCH = {
    "cii": "cii-schematron-fr-ctc/BR-FR-Flux2-Schematron-CII.xslt",
    "ubl": "ubl-2.1/BR-FR-Flux2-Schematron-UBL.xslt",
}
_FRENCH_EXTENDED = {"cii": "cii-extended-ctc-fr/EXTENDED-CTC-FR-CII.xslt", "ubl": "ubl-2.1/EXTENDED-CTC-FR-UBL.xslt"}
_FRENCH_VERSION = "(factur-x 7.8)"  # these stylesheets state no version of their own
_SYNTAX_SIGNS = {"cii": b":CrossIndustryInvoice:100", "ubl": b"urn:oasis:names:specification:ubl:schema:xsd:"}


@dataclass(frozen=True)
class Schematron:
    stylesheet: Stylesheet
    name: RuleSet
    profile: str = ""  # whose rules these are
    is_factur_x: bool = False  # it has Factur-X's own restrictions, and none of CEN's severities
    stands_in_for_cen: bool = False


def packs_folder() -> Path:
    return config_folder() / "rules"


def pack_files() -> list[Path]:
    return sorted(path for path in packs_folder().glob("**/*") if path.suffix.lower() in (".xsl", ".xslt"))


def schematrons_for(file: InvoiceFile, french: bool) -> list[Schematron]:
    """A pack of the same rules as the bundled set is a newer release, and runs in its place."""
    official = _official(file)
    packs = [pack for path in pack_files() if (pack := _pack(path, file, official.profile))]
    chosen = [] if any(pack.profile == official.profile for pack in packs) else [official]
    if french:
        chosen.append(Schematron(_bundled(_FRENCH[file.format.name]), RuleSet("BR-FR Flux 2", _FRENCH_VERSION)))
    return chosen + packs


def _bundled(name: str) -> Stylesheet:
    return Stylesheet(official_path(*name.split("/")))


def _official(file: InvoiceFile) -> Schematron:
    syntax = file.format.name
    if "extended-ctc-fr" in file.invoices[0].specification.text.lower():
        name = RuleSet("EXTENDED-CTC-FR", _FRENCH_VERSION)
        return Schematron(_bundled(_FRENCH_EXTENDED[syntax]), name, profiles.EXTENDED)
    if syntax == "ubl":
        stylesheet = _bundled("ubl-2.1/EN16931-UBL-validation.xslt")
        return Schematron(stylesheet, RuleSet("EN 16931 UBL", "1.3.16"), profiles.EN16931)
    if claims_factur_x(file):
        path, version = _FACTUR_X[file.profile]
        return Schematron(_bundled(path), RuleSet(f"Factur-X {file.profile}", version), file.profile, is_factur_x=True)
    # CEN's stylesheet for CII is in no package of ours, but Factur-X's profile holds its rules.
    path, version = _FACTUR_X[profiles.EN16931]
    name = RuleSet("EN 16931 CII", f"(Factur-X {version})")
    return Schematron(_bundled(path), name, profiles.EN16931, is_factur_x=True, stands_in_for_cen=True)


def _pack(path: Path, file: InvoiceFile, base_profile: str) -> Schematron | None:
    """A pack's file name tells its profile, as the official names do. One that names none runs on every invoice."""
    profile = profiles.profile_of(path.stem)
    if profile not in ("", file.profile, base_profile):
        return None
    try:
        syntaxes = _syntaxes(path, path.stat().st_mtime_ns)
    except OSError:
        syntaxes = frozenset()
    if syntaxes and file.format.name not in syntaxes:  # one that is for neither runs, so that its failure is told
        return None
    is_factur_x = bool(re.search("factur-?x", path.stem, re.IGNORECASE))
    if is_factur_x and file.format.name != "cii":
        return None
    return Schematron(Stylesheet(path, bundled=False), RuleSet(path.name), profile, is_factur_x)


@lru_cache(maxsize=64)
def _syntaxes(path: Path, modified: int) -> frozenset[str]:
    text = path.read_bytes()
    return frozenset(syntax for syntax, sign in _SYNTAX_SIGNS.items() if sign in text)
