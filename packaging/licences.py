"""Gathers the licences of all that the frozen app contains: Python, its packages and the system's libraries."""

import re
import shutil
import subprocess
import sys
import sysconfig
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
# Debian's copyright files refer to these, and so do the wheels of Qt and Saxon. MuPDF's is the project's own.
COMMON_LICENCES = Path("/usr/share/common-licenses")


def dependencies(project: str, extras: frozenset[str] = frozenset()) -> dict[str, Distribution]:
    """The installed packages that the project needs, directly or not, with itself."""
    found, seen, pending = {}, set(), [(project, extras)]
    while pending:
        name, wanted = pending.pop()
        if (canonicalize_name(name), wanted) in seen:
            continue
        seen.add((canonicalize_name(name), wanted))
        package = found[canonicalize_name(name)] = distribution(name)
        for needed in map(Requirement, package.requires or ()):
            if not needed.marker or any(needed.marker.evaluate({"extra": extra}) for extra in ("", *wanted)):
                pending.append((needed.name, frozenset(needed.extras)))
    return dict(sorted(found.items()))


def collect_licences(folder: Path, libraries: list[Path]) -> list[Path]:
    """Writes one text file for each component."""
    packages = dependencies("invoice-viewer") | {"pyinstaller": distribution("pyinstaller")}
    texts = {name: _package_licence(package) for name, package in packages.items()}
    texts["python"] = _python_licence()
    texts |= _debian_licences(libraries)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name, text in texts.items():
        (folder / f"{name}.txt").write_text(text, encoding="utf-8")
    return sorted(folder.iterdir())


def _package_licence(package: Distribution) -> str:
    facts = package.metadata
    stated = [facts.get("License-Expression"), facts.get("License")]
    stated += [line for line in facts.get_all("Classifier", []) if line.startswith("License")]
    links = [facts.get("Home-page"), *facts.get_all("Project-URL", [])]
    parts = [f"{package.name} {package.version}", "\n".join(filter(None, stated)), "\n".join(filter(None, links))]
    for file in package.files or ():
        if LICENCE_FILE.search(file.as_posix()) and file.suffix not in (".py", ".pyc", ".pyi"):
            parts.append(f"--- {file.name} ---\n{_read(Path(file.locate()))}")
    return "\n\n".join(filter(None, parts)) + "\n"


def _python_licence() -> str:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (path := Path(folder, "LICENSE.txt")).exists():
            return _read(path)
    raise FileNotFoundError("This Python has no LICENSE.txt to ship with the app.")


def _debian_licences(libraries: list[Path]) -> dict[str, str]:
    if not shutil.which("dpkg-query"):
        return {}
    patterns = [f"*/{path.name}" for path in libraries if path.is_relative_to("/usr") or path.is_relative_to("/lib")]
    owners = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True).stdout
    names = {re.split("[:,]", line)[0] for line in owners.splitlines()}
    files = {name: Path("/usr/share/doc", name, "copyright") for name in names}
    files |= {f"text-of-{path.name}": path for path in COMMON_LICENCES.glob("*") if not path.is_symlink()}
    return {name: _read(path) for name, path in files.items() if path.exists()}


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
