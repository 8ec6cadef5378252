"""The Start menu entry and "Open with" on Windows, through the user's own registry. No default is taken."""

import contextlib
import ctypes
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from viewer.desktop.identity import COMMAND, NAME, icon_file, window_command
from viewer.document.saving import write_atomically
from viewer.folders import data_folder
from viewer.language import _

PROGRAM_ID = "InvoiceViewer.Invoice"
EXTENSIONS = (".pdf", ".xml")
CLASS_KEY = rf"Software\Classes\{PROGRAM_ID}"
PROGRAM_KEY = r"Software\InvoiceViewer"

_ASSOCIATIONS_CHANGED = 0x08000000
# The paths arrive in variables, so that none is ever read as PowerShell.
_SHORTCUT_SCRIPT = (
    "$link = (New-Object -ComObject WScript.Shell).CreateShortcut($env:LINK); $link.TargetPath = $env:TARGET; "
    "$link.Arguments = [string]$env:ARGUMENTS; $link.IconLocation = $env:ICON; $link.Save()"
)


class Value(NamedTuple):
    """A string below HKEY_CURRENT_USER. An empty name is the key's own value."""

    key: str
    name: str
    text: str

    @property
    def in_own_key(self) -> bool:
        return self.key.startswith((CLASS_KEY, PROGRAM_KEY))


def registry_values(command: list[str], icon: Path) -> list[Value]:
    capabilities = rf"{PROGRAM_KEY}\Capabilities"
    return [
        Value(CLASS_KEY, "", _("Electronic invoice")),
        Value(rf"{CLASS_KEY}\Application", "ApplicationName", NAME),
        Value(rf"{CLASS_KEY}\Application", "ApplicationIcon", str(icon)),
        Value(rf"{CLASS_KEY}\DefaultIcon", "", str(icon)),
        Value(rf"{CLASS_KEY}\shell\open", "FriendlyAppName", NAME),
        Value(rf"{CLASS_KEY}\shell\open\command", "", " ".join([f'"{command[0]}"', *command[1:], '"%1"'])),
        Value(capabilities, "ApplicationName", NAME),
        Value(capabilities, "ApplicationDescription", _("Read, check, correct and convert electronic invoices")),
        *(Value(rf"{capabilities}\FileAssociations", extension, PROGRAM_ID) for extension in EXTENSIONS),
        *(Value(rf"Software\Classes\{extension}\OpenWithProgids", PROGRAM_ID, "") for extension in EXTENSIONS),
        Value(r"Software\RegisteredApplications", NAME, capabilities),
    ]


def own_keys(values: list[Value]) -> list[str]:
    """The keys that belong to this program alone, each before its parent: only an empty key can be deleted."""
    keys = set()
    for value in values:
        while value.in_own_key:
            keys.add(value.key)
            value = value._replace(key=value.key.rpartition("\\")[0])
    return sorted(keys, reverse=True)


def _icon() -> Path:
    return data_folder() / f"{COMMAND}.ico"


def _shortcut() -> Path:
    return Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs", f"{NAME}.lnk")


def _make_shortcut(command: list[str]) -> bool:
    variables = {"LINK": _shortcut(), "TARGET": command[0], "ARGUMENTS": " ".join(command[1:]), "ICON": _icon()}
    powershell = Path(os.environ["SYSTEMROOT"], "System32", "WindowsPowerShell", "v1.0", "powershell.exe")
    result = subprocess.run(
        [powershell, "-NoProfile", "-NonInteractive", "-Command", _SHORTCUT_SCRIPT],
        env={**os.environ, **{name: str(value) for name, value in variables.items()}},
        capture_output=True,
    )
    return result.returncode == 0


if sys.platform == "win32":
    import winreg

    def install() -> list[str]:
        """Returns notes for the user."""
        _icon().parent.mkdir(parents=True, exist_ok=True)
        write_atomically(_icon(), icon_file("ICO"))
        for value in registry_values(window_command(), _icon()):
            with winreg.CreateKey(winreg.HKEY_CURRENT_USER, value.key) as key:
                winreg.SetValueEx(key, value.name, 0, winreg.REG_SZ, value.text)
        ctypes.windll.shell32.SHChangeNotify(_ASSOCIATIONS_CHANGED, 0, None, None)
        return [] if _make_shortcut(window_command()) else [_("The Start menu entry could not be made.")]

    def remove() -> list[str]:
        values = registry_values(window_command(), _icon())
        for value in values:
            with (
                contextlib.suppress(FileNotFoundError),
                winreg.OpenKey(winreg.HKEY_CURRENT_USER, value.key, access=winreg.KEY_SET_VALUE) as key,
            ):
                winreg.DeleteValue(key, value.name)
        for name in own_keys(values):
            with contextlib.suppress(OSError):
                winreg.DeleteKey(winreg.HKEY_CURRENT_USER, name)
        _shortcut().unlink(missing_ok=True)
        _icon().unlink(missing_ok=True)
        ctypes.windll.shell32.SHChangeNotify(_ASSOCIATIONS_CHANGED, 0, None, None)
        return []
