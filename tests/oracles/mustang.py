"""Mustang, with its veraPDF and XRechnung rules, as an oracle: fetched by Maven, one warm JVM for many files."""

import base64
import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pytest
from lxml import etree

VERSION = "2.26.0"
CACHE = Path(os.environ.get("INVOICE_VIEWER_ORACLES") or Path.home() / ".cache" / "invoice-viewer-oracles")
RULE_ID = re.compile(r"\[((?:BR|CII|UBL|PEPPOL)-[\w-]+)\]")


@dataclass(frozen=True)
class Verdict:
    valid: bool
    xml_valid: bool
    pdf_valid: bool | None  # None for a file that is no PDF
    errors: tuple[str, ...]
    report: str

    @property
    def broken_rules(self):
        return {rule for error in self.errors for rule in RULE_ID.findall(error)}


def maven_jar(group, artifact, version):
    """The jar of a Maven artifact, fetched once. Skips the test where Java or Maven is absent."""
    if not (shutil.which("java") and shutil.which("mvn")):
        pytest.skip("This oracle needs Java and Maven.")
    jar = CACHE / f"{artifact}-{version}.jar"
    if not jar.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE) as folder:  # so that a broken download leaves no jar behind
            fetch = ["dependency:copy", f"-Dartifact={group}:{artifact}:{version}", f"-DoutputDirectory={folder}"]
            subprocess.run([shutil.which("mvn"), "--batch-mode", "--quiet", *fetch], cwd=folder, check=True)
            (Path(folder) / jar.name).replace(jar)
    return jar


def mustang_jar():
    return maven_jar("org.mustangproject", "Mustang-CLI", VERSION)


class Mustang:
    """One JVM: `with Mustang() as mustang: mustang.validate(path)`."""

    def __init__(self, java_options=("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")):
        # The default options suit a short run. A benchmark passes none, to let the JVM optimise in full.
        self._process = subprocess.Popen(
            ["java", *java_options, "-cp", mustang_jar(), Path(__file__).with_name("Validate.java")],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            encoding="utf-8",
        )

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self._process.communicate()

    def validate(self, path):
        print(Path(path).resolve(), file=self._process.stdin, flush=True)
        answer = self._process.stdout.readline()
        assert answer, f"Mustang ended while validating {path}"
        return _verdict(base64.b64decode(answer))


def validate_all(paths):
    with Mustang() as mustang:
        return {path: mustang.validate(path) for path in paths}


def _verdict(report):
    root = etree.fromstring(report, etree.XMLParser(recover=True, huge_tree=True))

    def is_valid(part):
        return root.xpath(f"string({part}/summary/@status)") == "valid"

    return Verdict(
        valid=is_valid("."),
        xml_valid=is_valid("xml"),
        pdf_valid=is_valid("pdf") if root.find("pdf") is not None else None,
        errors=tuple(" ".join((node.text or "").split()) for node in root.iter("error", "exception", "fatal")),
        report=report.decode(),
    )
