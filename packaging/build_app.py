"""Builds the self-contained app for this system into dist/, and proves it with the main job.

Linux: a .deb and a portable .tar.gz. Windows: an installer (needs Inno Setup) and a .zip. macOS: a .dmg.
Run it with the Python of the project's environment.
"""

import os
import platform
import shutil
import subprocess
import sys
import tarfile
from importlib.metadata import metadata, version
from pathlib import Path

from main_job import ROOT, prove

from viewer.desktop import linux
from viewer.desktop.identity import COMMAND, NAME
from viewer.desktop.mime import INVOICE_TYPE
from viewer.desktop.requirements import COMMON, WAYLAND, X11

BUILD = ROOT / "build"
DIST = ROOT / "dist"
APP = BUILD / "app" / COMMAND
VERSION = version(COMMAND)
STEM = f"{COMMAND}-{VERSION}-{platform.system().lower()}-{platform.machine().lower()}"


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def freeze() -> None:
    folders = ("--distpath", APP.parent, "--workpath", BUILD / "work")
    recipe = ROOT / "packaging" / "invoice-viewer.spec"
    run(sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *folders, recipe)


def build_for_linux() -> None:
    prove(APP / COMMAND)
    with tarfile.open(DIST / f"{STEM}.tar.gz", "w:gz", compresslevel=4) as archive:
        archive.add(APP, COMMAND, filter=without_owner)
    if shutil.which("dpkg-deb"):
        build_deb()


def without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
    return member


def build_deb() -> None:
    tree = BUILD / "deb"
    shutil.rmtree(tree, ignore_errors=True)
    shutil.copytree(APP, tree / "opt" / COMMAND, symlinks=True, copy_function=os.link)
    for name, content in system_files().items():
        (tree / name).parent.mkdir(parents=True, exist_ok=True)
        (tree / name).write_bytes(content)
    (tree / "usr" / "bin").mkdir()
    (tree / "usr" / "bin" / COMMAND).symlink_to(f"/opt/{COMMAND}/{COMMAND}")
    kilobytes = sum(path.lstat().st_size for path in tree.rglob("*")) // 1024
    (tree / "DEBIAN").mkdir()
    (tree / "DEBIAN" / "control").write_text(control_file(kilobytes), encoding="utf-8")
    run("dpkg-deb", "--root-owner-group", "-Zxz", "-z1", "--build", tree, DIST)


def system_files() -> dict[str, bytes]:
    """The system's own triggers refresh the menus and file types, so the package needs no scripts."""
    command = [f"/usr/bin/{COMMAND}"]
    files = linux.shared_files(command) | {
        linux.ENTRY_PATH: linux.desktop_entry(command, (INVOICE_TYPE,)),
        # Where nobody chose a PDF reader, desktops take the first by name. So PDF has an entry that sorts last.
        f"applications/zz-{COMMAND}-pdf.desktop": linux.desktop_entry(command, (linux.PDF_TYPE,)) + b"NoDisplay=true\n",
        f"doc/{COMMAND}/copyright": (
            f"{NAME} is licensed under {metadata(COMMAND)['License-Expression']}.\n"
            f"The licences of all its components are in /opt/{COMMAND}/_internal/licences.\n"
        ).encode(),
    }
    return {f"usr/share/{name}": content for name, content in files.items()}


def control_file(kilobytes: int) -> str:
    # The app runs on the C library that it was built with, or a later one.
    needs = [f"libc6 (>= {platform.libc_ver()[1]})", *(library.debian for library in COMMON + X11 + WAYLAND)]
    fields = {
        "Package": COMMAND,
        "Version": VERSION,
        "Architecture": subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip(),
        "Maintainer": f"The {NAME} developers",
        "Installed-Size": kilobytes,
        "Depends": ", ".join([*needs, "shared-mime-info", "desktop-file-utils"]),
        "Suggests": "tesseract-ocr, tesseract-ocr-deu, tesseract-ocr-fra",
        "Section": "misc",
        "Priority": "optional",
        "Description": "viewer and editor for electronic invoices\n"
        " Shows an invoice's pages beside its data, flags where they disagree, and\n"
        " exports it as Factur-X, XRechnung, Peppol and other formats.",
    }
    return "".join(f"{name}: {value}\n" for name, value in fields.items())


def build_for_windows() -> None:
    prove(APP / f"{COMMAND}.exe")
    shutil.make_archive(str(DIST / STEM), "zip", APP.parent, COMMAND)
    compiler = shutil.which("iscc") or Path(os.environ["PROGRAMFILES(X86)"], "Inno Setup 6", "ISCC.exe")
    recipe = ROOT / "packaging" / "installer.iss"
    run(compiler, f"/DVersion={VERSION}", f"/DApp={APP}", f"/O{DIST}", f"/F{STEM}-setup", recipe)


def build_for_macos() -> None:
    bundle = APP.with_name(f"{NAME}.app")
    prove(bundle / "Contents" / "MacOS" / COMMAND)
    volume = BUILD / "volume"
    shutil.rmtree(volume, ignore_errors=True)
    run("ditto", bundle, volume / bundle.name)
    (volume / "Applications").symlink_to("/Applications")
    run("hdiutil", "create", "-ov", "-format", "UDZO", "-volname", NAME, "-srcfolder", volume, DIST / f"{STEM}.dmg")


if __name__ == "__main__":
    os.umask(0o022)  # the packages keep these permissions, and every user must be able to read them
    DIST.mkdir(exist_ok=True)
    freeze()
    {"linux": build_for_linux, "win32": build_for_windows, "darwin": build_for_macos}[sys.platform]()
    print(*sorted(DIST.iterdir()), sep="\n")
