"""What can be tested of Windows and macOS on any system: what would be written."""

import io
import plistlib
from pathlib import Path, PureWindowsPath

import pytest
from PIL import Image

from viewer.desktop import identity, macos, windows

COMMAND = [r"C:\Program Files\Python\pythonw.exe", "-P", "-m", "viewer"]
VALUES = windows.registry_values(COMMAND, PureWindowsPath(r"C:\icon.ico"))


def test_windows_joins_open_with_and_takes_no_default():
    shared = [(value.key, value.name) for value in VALUES if not value.in_own_key]
    assert shared == [
        (r"Software\Classes\.pdf\OpenWithProgids", windows.PROGRAM_ID),
        (r"Software\Classes\.xml\OpenWithProgids", windows.PROGRAM_ID),
        (r"Software\RegisteredApplications", "Invoice Viewer"),
    ]


def test_windows_quotes_the_program_and_the_file():
    [command] = [value.text for value in VALUES if value.key.endswith(r"\command")]
    assert command == r'"C:\Program Files\Python\pythonw.exe" -P -m viewer "%1"'


def test_windows_removes_only_its_own_keys_and_children_first():
    keys = windows.own_keys(VALUES)
    assert all("InvoiceViewer" in key for key in keys)
    shell = rf"{windows.CLASS_KEY}\shell"
    assert keys.index(rf"{shell}\open\command") < keys.index(shell) < keys.index(windows.CLASS_KEY)


def test_windows_starts_without_a_console(monkeypatch):
    monkeypatch.setattr(identity.sys, "platform", "win32")
    assert Path(identity.window_command()[0]).name == "pythonw.exe"


@pytest.fixture
def bundle(tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setattr(macos, "_REGISTER", tmp_path / "absent")
    return tmp_path / "Applications" / "Invoice Viewer.app"


def test_macos_bundle_offers_itself_without_owning_the_types(bundle):
    macos.install()
    info = plistlib.loads((bundle / "Contents" / "Info.plist").read_bytes())
    assert [kind["LSHandlerRank"] for kind in info["CFBundleDocumentTypes"]] == ["Alternate"]
    assert (bundle / "Contents" / "MacOS" / info["CFBundleExecutable"]).exists()
    macos.remove()
    assert not bundle.exists()


def test_macos_leaves_a_downloaded_app_alone(bundle):
    (bundle / "Contents").mkdir(parents=True)
    assert "left as it is" in macos.install()[0]
    macos.remove()
    assert [path.name for path in bundle.rglob("*")] == ["Contents"]


def test_the_icon_is_a_picture():
    icon = Image.open(io.BytesIO(identity.icon_file("ICO")))
    assert icon.size == (256, 256)
    assert len(icon.getcolors(256 * 256)) > 2
