"""Does the main job with an installed command, far from the checkout: the proof of a wheel or a frozen app.

python packaging/main_job.py COMMAND
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CHECKS = {"container", "schema", "rules", "sums", "identifiers", "picture"}
WINDOW_SECONDS = 8


def require(holds: object, what: str, evidence: object = "") -> None:
    if not holds:
        sys.exit(f"FAILED: {what}\n{evidence}")
    print(f"ok: {what}", flush=True)


class Installation:
    def __init__(self, command: Path, folder: Path) -> None:
        self.command = command
        self.folder = folder
        self.variables = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
        self.variables |= {
            "INVOICE_VIEWER_HOME": str(folder / "home"),
            "INVOICE_VIEWER_LANGUAGE": "en",
            "XDG_DATA_HOME": str(folder / "share"),
            "XDG_CONFIG_HOME": str(folder / "config"),
            "QT_QPA_PLATFORM": "offscreen",
        }

    def run(self, *arguments: str, status: int = 0) -> str:
        result = subprocess.run(
            [self.command, *arguments], cwd=self.folder, env=self.variables, capture_output=True, timeout=600
        )
        output, errors = (stream.decode(errors="replace") for stream in (result.stdout, result.stderr))
        require(result.returncode == status, f"{' '.join(arguments)} exits with {status}", output + errors)
        return output

    def records(self, *arguments: str, status: int = 0) -> list[dict]:
        return [json.loads(line) for line in self.run(*arguments, "--json", status=status).splitlines()]


def correct_and_export(program: Installation) -> None:
    [report] = program.records("check", "example.pdf", status=1)
    differing = [(entry["key"], entry["printed"]) for entry in report["comparison"] if entry["status"] == "differs"]
    require(differing == [("BT-115", "529,87")], "the amount due differs from the page", differing)
    require(set(report["checked"]) >= CHECKS, "every check ran", report["skipped"])
    require("BR-CO-16" in {finding["code"] for finding in report["findings"]}, "the official rules ran", report)

    program.run("edit", "example.pdf", "-o", "corrected.pdf", "--set", "BT-115=529.87")
    program.run("convert", "corrected.pdf", "--to", "ubl", "-o", "ubl.xml")
    program.run("convert", "ubl.xml", "--to", "factur-x", "-o", "drawn.pdf")
    program.run("convert", "corrected.pdf", "--to", "ebinterface-6.1", "-o", "ebinterface.xml")
    for name in ("corrected.pdf", "ubl.xml", "drawn.pdf"):
        [report] = program.records("check", name)
        require(report["verdict"] == "ok", f"{name} has no warning", report["findings"])


def check_a_folder(program: Installation) -> None:
    """Enough files for worker processes to start, and the reports that only this path imports."""
    (program.folder / "many").mkdir()
    for number in range(40):
        shutil.copy(program.folder / "example.pdf", program.folder / "many" / f"{number}.pdf")
    reports = program.records("check", "many", "--report", "report.xlsx", status=1)
    complete = [report for report in reports if set(report.get("checked", ())) >= CHECKS]
    require(len(complete) == 40, "a folder is checked in full", reports[:1])
    program.run("check", "corrected.pdf", "--report", "report.pdf")


def open_the_window(program: Installation) -> None:
    log = program.folder / "window.log"
    with log.open("wb") as errors:
        window = subprocess.Popen(
            [program.command, "example.pdf"], cwd=program.folder, env=program.variables, stderr=errors
        )
    try:
        window.wait(WINDOW_SECONDS)
    except subprocess.TimeoutExpired:
        program.run("ubl.xml")  # returns only if the first window takes the file
    finally:
        is_open = window.poll() is None
        window.terminate()
        window.wait()
    complaints = log.read_text(errors="replace")
    require(is_open and "Traceback" not in complaints, "the window opens, and takes a second file", complaints)


def prove(command: Path) -> None:
    example = ROOT / "resources" / "examples" / "example.pdf"
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        program = Installation(command.absolute(), Path(name))
        copy = Path(shutil.copy(example, name))
        correct_and_export(program)
        check_a_folder(program)
        open_the_window(program)
        if sys.platform == "linux":  # elsewhere it would change the real user's settings
            program.run("desktop", "install")
            program.run("desktop", "remove")
        require(copy.read_bytes() == example.read_bytes(), "the original is unchanged")


if __name__ == "__main__":
    prove(Path(sys.argv[1]))
