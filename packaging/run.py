"""Sets up the project's environment in .venv, then opens the example invoice or runs the tests.

python packaging/run.py example
python packaging/run.py test [arguments for pytest]
"""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
EXAMPLE = ROOT / "resources" / "examples" / "example.pdf"
OLDEST_PYTHON = (3, 11)


def fingerprint() -> str:
    """Changes when the environment has to be installed again."""
    inputs = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes() + os.fsencode(ROOT)
    return hashlib.sha256(inputs).hexdigest()


def has_pip() -> bool:
    return PYTHON.exists() and subprocess.run([PYTHON, "-m", "pip", "--version"], capture_output=True).returncode == 0


def create_environment() -> None:
    if subprocess.run([sys.executable, "-m", "venv", "--clear", ENVIRONMENT]).returncode == 0:
        return
    message = f"Python could not create the environment {ENVIRONMENT}."
    if shutil.which("apt-get"):
        package = f"python{sys.version_info.major}.{sys.version_info.minor}-venv"
        message += f" If its venv module is missing, install it with:\n\n    sudo apt-get install {package}\n"
    sys.exit(message)


def set_up() -> None:
    stamp = ENVIRONMENT / "installed.sha256"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == fingerprint():
        return
    print(f"Installing into {ENVIRONMENT}. This takes a few minutes, once.", flush=True)
    if not has_pip():
        create_environment()
    install = ["install", "--quiet", "--disable-pip-version-check", "-c", "packaging/constraints.txt", "-e", ".[dev]"]
    if subprocess.run([PYTHON, "-m", "pip", *install], cwd=ROOT).returncode:
        sys.exit("The installation failed: see pip's message above. Run the same command again to retry.")
    # Python may be set not to cache bytecode by itself, and would then compile the program at every start.
    subprocess.run([PYTHON, "-m", "compileall", "-q", "viewer"], cwd=ROOT)
    stamp.write_text(fingerprint())


def run(*arguments: str | Path) -> int:
    variables = {**os.environ, "PATH": f"{SCRIPTS}{os.pathsep}{os.environ.get('PATH', '')}"}
    return subprocess.run([PYTHON, *arguments], cwd=ROOT, env=variables).returncode


def main(arguments: list[str]) -> int:
    if arguments[:1] != ["test"] and arguments != ["example"]:
        print(__doc__, file=sys.stderr)
        return 0 if arguments in (["-h"], ["--help"]) else 2
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Invoice Viewer needs Python 3.11 or later. This is Python {sys.version.split()[0]}.")
    set_up()
    if arguments == ["example"]:
        return run("-m", "viewer.desktop.requirements") or run("-m", "viewer", EXAMPLE)
    return run("-m", "viewer.desktop.requirements", "offscreen") or run("-m", "pytest", *arguments[1:])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
