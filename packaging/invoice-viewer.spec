# The PyInstaller recipe for Linux, Windows and macOS. build_app.py runs it.
import re
import sys
from pathlib import Path

from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from viewer.desktop.identity import APPLICATION_ID, COMMAND, NAME, WINDOWS_PROGRAM, icon_file
from viewer.desktop.macos import bundle_info
from viewer.resources import FONT_PACKAGE, package_path

sys.path.insert(0, SPECPATH)
from licences import collect_licences

ROOT = Path(SPECPATH).parent
WORK = Path(workpath)
# Plugins for GTK's look, and for devices without a desktop.
UNUSED_QT = re.compile(r"PySide6/.*(qgtk3|eglfs|egldevice|linuxfb|vnc|vkkhr|minimalegl|/generic/)", re.I)
OTHER_LANGUAGES = re.compile(r"PySide6/.*translations/(?!qtbase_(de|fr)\.qm)")


def package_files(package, pattern):
    """Data that the program finds by path. The package's code stays out."""
    folder = package_path(package)
    files = [path for path in folder.glob(pattern) if path.is_file() and "orderx" not in path.as_posix()]
    return [(str(path), str(Path(package, path.parent.relative_to(folder)))) for path in files]


def without_unused(binaries):
    """Takes out the unused Qt plugins, and on Linux the system libraries that only they need."""
    unused = [entry for entry in binaries if UNUSED_QT.match(Path(entry[0]).as_posix())]
    kept = [entry for entry in binaries if entry not in unused]
    if sys.platform != "linux":
        return kept
    theirs = {name for _name, source, _kind in unused for name, _path in get_imports(source)}
    ours = {name for own, source, _kind in kept if own not in theirs for name, _path in get_imports(source)}
    return [entry for entry in kept if entry[0] not in theirs - ours]


def is_wanted(name, source, kind):
    is_dangling = kind == "SYMLINK" and UNUSED_QT.match(Path(source).as_posix())
    names_the_builders_folder = name.endswith("direct_url.json")
    return not (is_dangling or names_the_builders_folder or OTHER_LANGUAGES.match(Path(name).as_posix()))


def icon(kind, size):
    path = WORK / f"icon.{kind.lower()}"
    path.write_bytes(icon_file(kind, size))
    return str(path)


def program(name, console):
    picture = icon("ICO", 256) if sys.platform == "win32" else None
    return EXE(code, app.scripts, exclude_binaries=True, name=name, console=console, icon=picture, upx=False)


app = Analysis(
    [str(ROOT / "packaging" / "frozen_start.py")],
    pathex=[str(ROOT)],
    # Commands and country modules are imported by name.
    hiddenimports=[*collect_submodules("viewer"), *collect_submodules("stdnum"), "saxonche"],
    datas=[
        (str(ROOT / "resources"), "viewer/data"),
        *package_files("facturx", "xsd_and_schematron/**/*"),
        *package_files(FONT_PACKAGE, "files/*"),
        *package_files("qtawesome", "fonts/materialdesignicons6-webfont*"),
        *collect_data_files("stdnum"),
        *collect_data_files("signxml"),
        *copy_metadata(COMMAND),
    ],
    excludes=["facturx", FONT_PACKAGE, "qtawesome", "tkinter", "setuptools", "pytest", "hypothesis", "mypy", "readline"],
)
app.binaries = without_unused(app.binaries)
app.datas = [entry for entry in app.datas if is_wanted(*entry)]
libraries = [Path(source) for _name, source, kind in app.binaries if kind == "BINARY"]
app.datas += [(f"licences/{path.name}", str(path), "DATA") for path in collect_licences(WORK / "licences", libraries)]

code = PYZ(app.pure)
programs = [program(COMMAND, console=sys.platform != "darwin")]
if sys.platform == "win32":
    programs.append(program(Path(WINDOWS_PROGRAM).stem, console=False))
folder = COLLECT(*programs, app.binaries, app.datas, name=COMMAND, upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder, name=f"{NAME}.app", icon=icon("ICNS", 1024), bundle_identifier=APPLICATION_ID, info_plist=bundle_info()
    )
