import sys

import pytest

from viewer.desktop import requirements

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack Qt's libraries")


@pytest.fixture(autouse=True)
def no_session(monkeypatch):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", "sudo apt-get install libxcb-cursor0\n"),
        ("dnf", "sudo dnf install 'libxcb-cursor.so.0()(64bit)'\n"),
        ("pacman", "sudo pacman -S --needed xcb-util-cursor\n"),
    ],
)
def test_a_missing_library_is_answered_with_the_command(monkeypatch, manager, command):
    monkeypatch.setattr(requirements, "_loads", lambda file: "xcb-cursor" not in file)
    monkeypatch.setattr(requirements.shutil, "which", lambda name: name == manager)
    assert requirements.window_obstacle().endswith(command)
    assert requirements.window_obstacle("offscreen") == ""


def test_a_missing_display_is_named(monkeypatch):
    monkeypatch.setattr(requirements, "_loads", lambda file: True)
    monkeypatch.setattr(requirements.shutil, "which", lambda name: name == "apt-get")
    assert "no display" in requirements.window_obstacle()
    assert "apt-get install xvfb xauth\n" in requirements.window_obstacle()
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    assert requirements.window_obstacle() == ""
