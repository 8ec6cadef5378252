"""The menu entry, icon and file types on Linux, by the freedesktop.org specifications."""

import contextlib
import os
import re
import shutil
import subprocess
from pathlib import Path

from viewer.desktop import defaults
from viewer.desktop.identity import APPLICATION_ID, COMMAND, NAME, icon_file, icon_svg, window_command
from viewer.desktop.mime import INVOICE_TYPE, mime_package
from viewer.document.saving import write_atomically
from viewer.language import N_, _
from viewer.resources import resource_path

ENTRY = f"{COMMAND}.desktop"
PDF_TYPE = "application/pdf"

ENTRY_PATH = f"applications/{ENTRY}"
MIME_PATH = f"mime/packages/{COMMAND}.xml"
APPSTREAM_PATH = f"metainfo/{APPLICATION_ID}.metainfo.xml"
SVG_PATH = f"icons/hicolor/scalable/apps/{COMMAND}.svg"
PNG_PATH = f"icons/hicolor/256x256/apps/{COMMAND}.png"

# Notes in the entry which PDF reader `install` had to name as the default, so that `remove` can take that back.
_PINNED = "X-InvoiceViewer-PinnedReader"
_TRANSLATED = {
    "GenericName": N_("Electronic invoice viewer"),
    "Comment": N_("Read, check, correct and convert electronic invoices"),
}


def install() -> list[str]:
    """Returns notes for the user."""
    share = _data_home()
    pinned = _pinned_reader()
    reader = defaults.current(PDF_TYPE)
    for name, content in shared_files(window_command()).items():
        _write(share / name, content)
    notes = _refresh(share)
    defaults.choose(INVOICE_TYPE, ENTRY)
    # Where no reader was ever chosen, an entry in the user's own folder would win over the system's.
    if reader not in ("", ENTRY) and defaults.current(PDF_TYPE) != reader:
        defaults.choose(PDF_TYPE, reader)
        pinned = reader
    if pinned:
        _write(share / ENTRY_PATH, desktop_entry(window_command()) + f"{_PINNED}={pinned}\n".encode())
    return notes


def remove() -> list[str]:
    share = _data_home()
    if pinned := _pinned_reader():
        defaults.forget(pinned, PDF_TYPE)
    defaults.forget(ENTRY)
    was_installed = (share / MIME_PATH).exists()
    for name in (ENTRY_PATH, MIME_PATH, APPSTREAM_PATH, SVG_PATH, PNG_PATH):
        (share / name).unlink(missing_ok=True)
    if was_installed:
        _refresh(share)
    return []


def shared_files(command: list[str]) -> dict[str, bytes]:
    """What goes below ~/.local/share or /usr/share."""
    return {
        ENTRY_PATH: desktop_entry(command),
        MIME_PATH: mime_package(),
        APPSTREAM_PATH: resource_path("desktop", "metainfo.xml").read_bytes(),
        SVG_PATH: icon_svg(),
        PNG_PATH: icon_file("PNG"),
    }


def desktop_entry(command: list[str], types: tuple[str, ...] = (INVOICE_TYPE, PDF_TYPE)) -> bytes:
    lines = ["[Desktop Entry]", "Type=Application", f"Name={NAME}"]
    for key, text in _TRANSLATED.items():
        lines.append(f"{key}={text}")
        lines += [f"{key}[{language}]={_(text, language=language)}" for language in ("de", "fr")]
    lines += [
        f"Exec={' '.join(map(_quoted, command))} %F",
        f"Icon={COMMAND}",
        "Terminal=false",
        "Categories=Office;Finance;Viewer;",
        "Keywords=invoice;Rechnung;facture;Factur-X;ZUGFeRD;XRechnung;Peppol;UBL;ebInterface;",
        f"MimeType={';'.join(types)};",
        f"StartupWMClass={COMMAND}",
        "InitialPreference=1",
    ]
    return "\n".join(lines).encode() + b"\n"


def _quoted(argument: str) -> str:
    """The Exec key has shell-like quoting, and on top of it the escapes of any string value."""
    if re.fullmatch(r"[\w/.+-]+", argument):
        return argument
    quoted = re.sub(r'(["`$\\])', r"\\\1", argument)
    return '"' + quoted.replace("\\", "\\\\").replace("\n", "\\n").replace("%", "%%") + '"'


def _pinned_reader() -> str:
    with contextlib.suppress(FileNotFoundError):
        if found := re.search(rf"^{_PINNED}=(.+)$", (_data_home() / ENTRY_PATH).read_text("utf-8"), re.MULTILINE):
            return found[1]
    return ""


def _refresh(share: Path) -> list[str]:
    notes = []
    tools = (
        ("update-mime-database", "mime", "shared-mime-info"),
        ("update-desktop-database", "applications", "desktop-file-utils"),
    )
    for tool, folder, package in tools:
        if not shutil.which(tool) or subprocess.run([tool, share / folder], capture_output=True).returncode:
            note = _("{tool} did not run, so the file types may not work yet. Install {package} and try again.")
            notes.append(note.format(tool=tool, package=package))
    with contextlib.suppress(FileNotFoundError):
        os.utime(share / "icons" / "hicolor")  # tells icon caches that they are stale
    return notes


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, content)


def _data_home() -> Path:
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
