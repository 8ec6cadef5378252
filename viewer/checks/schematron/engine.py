"""Saxon in this process: compiles each stylesheet once, runs it, and reads its SVRL report."""

from dataclasses import dataclass

from lxml import etree
from saxonche import PySaxonApiError, PySaxonProcessor, PyXdmNode, PyXsltExecutable

from viewer.checks.schematron.jobs import Failure, Job, Outcome, Stylesheet
from viewer.checks.schematron.lean import SVRL, lean_stylesheet

FEATURE = "http://saxon.sf.net/feature/"


@dataclass(frozen=True)
class _Compiled:
    executable: PyXsltExecutable
    names: frozenset[str] | None  # the element names that it has rules for; None for all
    modified: int


class Engine:
    def __init__(self, *, many: bool = False) -> None:
        """With `many` documents ahead, every rule is compiled at once. Otherwise the first one gets just its own."""
        self._many = many
        self._saxon = PySaxonProcessor(license=False)
        self._saxon.set_configuration_property(FEATURE + "allowedProtocols", "file")
        self._compiled: dict[tuple[Stylesheet, bool], _Compiled] = {}

    def run(self, job: Job) -> list[Outcome]:
        try:
            document = self._saxon.parse_xml(xml_text=job.xml, encoding="utf-8")
        except PySaxonApiError as error:
            return [Outcome(error=_reason(error))] * len(job.stylesheets)
        return [self._outcome(stylesheet, document, job.names) for stylesheet in job.stylesheets]

    def _outcome(self, sheet: Stylesheet, document: PyXdmNode, names: frozenset[str], guarded: bool = False) -> Outcome:
        try:
            return _read_report(self._executable(sheet, names, guarded).transform_to_string(xdm_node=document))
        except (PySaxonApiError, OSError, etree.XMLSyntaxError) as error:
            if sheet.bundled and not guarded:  # one malformed number must not silence all the other rules
                return self._outcome(sheet, document, names, guarded=True)
            return Outcome(error=_reason(error))

    def _executable(self, sheet: Stylesheet, names: frozenset[str], guarded: bool) -> PyXsltExecutable:
        modified = sheet.path.stat().st_mtime_ns
        known = self._compiled.get((sheet, guarded))
        if known and known.modified == modified and (known.names is None or names <= known.names):
            return known.executable
        whole = known or not sheet.bundled or (self._many and not guarded)
        covered = None if whole else names
        compiler = self._saxon.new_xslt30_processor()  # one that has compiled a text fails on a file
        if sheet.bundled:
            text = lean_stylesheet(sheet.path, covered, guarded=guarded)
            executable = compiler.compile_stylesheet(stylesheet_text=text, encoding="utf-8")
        else:
            executable = compiler.compile_stylesheet(stylesheet_file=str(sheet.path))
        executable.set_property("!encoding", "utf-8")
        self._compiled[sheet, guarded] = _Compiled(executable, covered, modified)
        return executable


def _read_report(svrl: str | None) -> Outcome:
    root = etree.fromstring((svrl or "").encode(), etree.XMLParser(resolve_entities=False, huge_tree=True))
    if root.tag != SVRL + "schematron-output":
        return Outcome(error="no SVRL report")  # a stylesheet that checks nothing must not pass everything
    failures = tuple(
        Failure(
            id=node.get("id", ""),
            flag=node.get("flag") or node.get("role", ""),
            location=node.get("location", ""),
            text=str(node.xpath("normalize-space(*[local-name()='text'])")),
            test=node.get("test", ""),
        )
        for node in root.iter(SVRL + "failed-assert", SVRL + "successful-report")
    )
    unevaluated = tuple(dict.fromkeys(node.get("id", "") for node in root.iter(SVRL + "unevaluated")))
    return Outcome(failures, unevaluated, root.get("title", ""))


def _reason(error: Exception) -> str:
    return " ".join(str(error).split())[:300] or type(error).__name__
