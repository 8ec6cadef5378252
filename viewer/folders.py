"""The user's folders. Asking for one does not create it."""

import os
from pathlib import Path

APP = "invoice-viewer"


def config_folder() -> Path:
    return _folder("config")


def data_folder() -> Path:
    return _folder("data")


def _folder(purpose: str) -> Path:
    if home := os.environ.get("INVOICE_VIEWER_HOME"):
        return Path(home, purpose)
    from platformdirs import PlatformDirs

    folders = PlatformDirs(APP, appauthor=False)
    return folders.user_config_path if purpose == "config" else folders.user_data_path
