"""The application bundle on macOS, whose document types put the program under "Open With"."""

import plistlib
import shlex
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path
from typing import Any

from viewer.desktop.identity import APPLICATION_ID, COMMAND, NAME, icon_file, is_frozen, window_command
from viewer.document.saving import write_atomically
from viewer.language import _

_REGISTER = Path(
    "/System/Library/Frameworks/CoreServices.framework/Frameworks/LaunchServices.framework/Support/lsregister"
)
# Marks a bundle that `install` wrote. A downloaded app of the same name is never replaced or deleted.
_LAUNCHER = "Contents/MacOS/launcher"


def bundle_info() -> dict[str, Any]:
    """The Info.plist members that the frozen app and the launcher bundle share."""
    return {
        "CFBundleName": NAME,
        "CFBundleDisplayName": NAME,
        "CFBundleIdentifier": APPLICATION_ID,
        "CFBundlePackageType": "APPL",
        "CFBundleShortVersionString": version(COMMAND),
        "CFBundleLocalizations": ["en", "de", "fr"],
        "LSApplicationCategoryType": "public.app-category.finance",
        "NSHighResolutionCapable": True,
        "CFBundleDocumentTypes": [
            {
                "CFBundleTypeName": "Electronic invoice",
                "CFBundleTypeRole": "Viewer",
                "LSHandlerRank": "Alternate",
                "LSItemContentTypes": ["com.adobe.pdf", "public.xml"],
            }
        ],
    }


def install() -> list[str]:
    """Returns notes for the user."""
    if is_frozen():
        _register("-f", Path(sys.executable).parents[2])
        return []
    bundle = _launcher_bundle()
    if bundle.exists() and not (bundle / _LAUNCHER).exists():
        return [_("{path} is another copy of the program, and was left as it is.").format(path=bundle)]
    info = {**bundle_info(), "CFBundleExecutable": Path(_LAUNCHER).name, "CFBundleIconFile": "icon.icns"}
    files = {
        _LAUNCHER: f'#!/bin/sh\nexec {shlex.join(window_command())} "$@"\n'.encode(),
        "Contents/Info.plist": plistlib.dumps(info),
        "Contents/Resources/icon.icns": icon_file("ICNS", 1024),
    }
    for name, content in files.items():
        (bundle / name).parent.mkdir(parents=True, exist_ok=True)
        write_atomically(bundle / name, content)
    (bundle / _LAUNCHER).chmod(0o755)
    _register("-f", bundle)
    return []


def remove() -> list[str]:
    if is_frozen():
        _register("-u", Path(sys.executable).parents[2])
    elif (_launcher_bundle() / _LAUNCHER).exists():
        _register("-u", _launcher_bundle())
        shutil.rmtree(_launcher_bundle())
    return []


def _launcher_bundle() -> Path:
    return Path.home() / "Applications" / f"{NAME}.app"


def _register(flag: str, bundle: Path) -> None:
    if _REGISTER.exists():
        subprocess.run([_REGISTER, flag, bundle], capture_output=True)
