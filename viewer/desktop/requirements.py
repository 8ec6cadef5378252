"""Says what Linux lacks to show a window, with the command that fixes it. Qt itself would only abort."""

import ctypes
import os
import shutil
import sys
from typing import NamedTuple

from viewer.language import _


class Library(NamedTuple):
    file: str
    debian: str
    arch: str


COMMON = (
    Library("libGL.so.1", "libgl1", "libglvnd"),
    Library("libEGL.so.1", "libegl1", "libglvnd"),
    Library("libX11.so.6", "libx11-6", "libx11"),
    Library("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Library("libdbus-1.so.3", "libdbus-1-3", "dbus"),
    Library("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Library("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
)
X11 = (
    Library("libX11-xcb.so.1", "libx11-xcb1", "libx11"),
    Library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
    Library("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Library("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Library("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Library("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Library("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Library("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Library("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Library("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    Library("libxcb-util.so.1", "libxcb-util1", "xcb-util"),
    Library("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    Library("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
)
WAYLAND = (
    Library("libwayland-client.so.0", "libwayland-client0", "wayland"),
    Library("libwayland-cursor.so.0", "libwayland-cursor0", "wayland"),
)
VIRTUAL_SCREEN = Library("/usr/bin/xvfb-run", "xvfb xauth", "xorg-server-xvfb")
LIBRARIES = {"xcb": COMMON + X11, "wayland": COMMON + WAYLAND}


def window_obstacle(platform: str = "") -> str:
    """Why no window can open on this Qt platform (by default the session's), and what to do. Empty if one can."""
    if sys.platform != "linux":
        return ""
    platform = platform or _session_platform()
    missing = [library for library in LIBRARIES.get(platform, COMMON) if not _loads(library.file)]
    if missing:
        message = _("The window needs system libraries that are not installed. Install them with:")
        return f"{message}\n\n    {install_command(missing)}\n"
    if platform == "xcb" and not _x_server_answers():
        return _without_display()
    return ""


def install_command(libraries: list[Library]) -> str:
    """The command for this machine's package manager."""
    if not shutil.which("apt-get"):
        for manager in ("dnf", "zypper"):
            if shutil.which(manager):
                # RPM finds a package by the library or the path that it provides.
                provided = (one.file if one.file.startswith("/") else f"'{one.file}()(64bit)'" for one in libraries)
                return f"sudo {manager} install " + " ".join(provided)
        if shutil.which("pacman"):
            return "sudo pacman -S --needed " + " ".join(dict.fromkeys(library.arch for library in libraries))
    return "sudo apt-get update && sudo apt-get install " + " ".join(library.debian for library in libraries)


def _without_display() -> str:
    return _(
        "There is no display to open the window on. One of these will help.\n\n"
        "On this machine's own screen, put this before the command:\n    DISPLAY=:0\n"
        "From another machine, connect with:\n    ssh -X USER@HOST\n"
        "On a virtual screen, install it and put xvfb-run before the command:\n    {install}\n"
        "Without a window:\n    invoice-viewer check FILE\n"
    ).format(install=install_command([VIRTUAL_SCREEN]))


def _session_platform() -> str:
    chosen = os.environ.get("QT_QPA_PLATFORM", "").split(";")[0].split(":")[0]
    if chosen == "wayland" and not os.environ.get("WAYLAND_DISPLAY") and "xcb" in os.environ["QT_QPA_PLATFORM"]:
        return "xcb"
    return chosen or ("wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb")


def _loads(file: str) -> bool:
    try:
        ctypes.CDLL(file)
    except OSError:
        return False
    return True


def _x_server_answers() -> bool:
    if not os.environ.get("DISPLAY"):
        return False
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: a server that loses its only client resets, and would refuse Qt a moment later.
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    return not xcb.xcb_connection_has_error(connection)


if __name__ == "__main__":
    sys.exit(window_obstacle(*sys.argv[1:2]) or 0)
