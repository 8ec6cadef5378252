"""What the user chose, kept as one JSON file with a format version in the settings folder."""

import json
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from viewer.document.saving import SaveError, write_atomically
from viewer.folders import config_folder

T = TypeVar("T")

FORMAT_VERSION = 1
RECENT_FILES = 12


class Settings:
    """Named JSON values. Names that this release doesn't know are kept, so that a later release finds them again."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._values = self._read() or {}

    def get(self, name: str, default: T) -> T:
        """The stored value, or `default` where there is none of the same type."""
        value = self._values.get(name)
        return value if isinstance(value, type(default)) else default

    def set(self, name: str, value: object) -> None:
        self.update({name: value})

    def update(self, values: dict[str, Any]) -> None:
        if all(self._values.get(name) == value for name, value in values.items()):
            return
        stored = self._read()  # another window may have written since
        self._values = {"format": FORMAT_VERSION, **self._values, **(stored or {}), **values}
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            if stored is None and self._path.exists():
                self._path.replace(self._path.with_suffix(".damaged.json"))
            write_atomically(self._path, json.dumps(self._values, indent=1).encode())
        except (OSError, SaveError):
            pass  # the choice still holds until the program ends

    @property
    def recent_files(self) -> list[Path]:
        return [Path(name) for name in self.get("recent_files", list[str]()) if isinstance(name, str)]

    def remember_file(self, path: Path) -> None:
        others = [str(each) for each in self.recent_files if each != path]
        self.set("recent_files", [str(path), *others][:RECENT_FILES])

    def _read(self) -> dict[str, Any] | None:
        try:
            values = json.loads(self._path.read_bytes())
        except (OSError, ValueError):
            return None
        return values if isinstance(values, dict) else None


_settings_in = cache(Settings)


def settings() -> Settings:
    return _settings_in(config_folder() / "settings.json")
