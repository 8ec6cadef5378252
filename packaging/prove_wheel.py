"""Builds the wheel, installs it in a new environment outside the checkout, and does the main job with it.

python packaging/prove_wheel.py         the wheel of the work tree
python packaging/prove_wheel.py --git   the last commit, through pip install git+file://…
"""

import os
import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

from main_job import ROOT, prove, require


def pip(scripts: Path, *arguments: str | Path) -> None:
    subprocess.run([scripts / "python", "-m", "pip", "-q", "--disable-pip-version-check", *arguments], check=True)


def build_wheel(scripts: Path, folder: Path) -> Path:
    pip(scripts, "wheel", "--no-deps", "--wheel-dir", folder, ROOT)
    [wheel] = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        packed = set(archive.namelist())
    resources = [path.relative_to(ROOT / "resources") for path in (ROOT / "resources").rglob("*.*") if path.is_file()]
    missing = [path for path in resources if f"viewer/data/{path.as_posix()}" not in packed]
    require(not missing, f"the wheel holds all {len(resources)} resources", missing)
    return wheel


def main(from_git: bool) -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        venv.create(folder / "environment", with_pip=True, symlinks=os.name != "nt")
        scripts = folder / "environment" / ("Scripts" if os.name == "nt" else "bin")
        package = f"git+{ROOT.as_uri()}" if from_git else build_wheel(scripts, folder)
        pip(scripts, "install", "-c", ROOT / "packaging" / "constraints.txt", package)
        prove(scripts / "invoice-viewer")


if __name__ == "__main__":
    if sys.argv[1:] not in ([], ["--git"]):
        sys.exit(__doc__)
    main(from_git=bool(sys.argv[1:]))
