"""Keeps unsaved edits on disk, so that they can be offered back after a crash.

Each edited file has a folder with `edits.json`, and with the original and any added attachment under its SHA-256.
"""

import contextlib
import hashlib
import json
import re
import secrets
import shutil
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import pairwise
from pathlib import Path
from typing import Any

from viewer.document.edits import Step
from viewer.document.saving import SaveError, write_atomically
from viewer.document.source import Attachment
from viewer.editing.errors import EditError
from viewer.editing.history import History, Version
from viewer.folders import data_folder
from viewer.formats.opening import open_bytes
from viewer.language import _

FORMAT_VERSION = 1
_EDITS = "edits.json"
_DAMAGE = (OSError, ValueError, LookupError, TypeError, AttributeError)


class Journal:
    """The recovery files of one open invoice. They hold the original too, as it may be gone by then."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or data_folder() / "recovery" / secrets.token_hex(8)

    def create(self) -> None:
        try:
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            message = _("The folder {name} could not be made: {cause}.")
            raise SaveError(message.format(name=self.folder, cause=error.strerror)) from error

    def write(self, history: History, *, is_new: bool = False) -> None:
        """`is_new` marks a document that has no file yet. Raises `SaveError`."""
        self.create()
        source = history.original.source
        record = {
            "format": FORMAT_VERSION,
            "time": datetime.now().isoformat(timespec="seconds"),
            "path": str(source.path.absolute()),
            "member": source.member,
            "xml_name": source.xml_name,
            "original": self._keep(source.data, source.sha256),
            "new": is_new,
            "versions": list(self._versions(history.versions[: history.position + 1])),
        }
        write_atomically(self.folder / _EDITS, json.dumps(record).encode())

    def discard(self) -> None:
        with contextlib.suppress(OSError):
            (self.folder / _EDITS).unlink()  # first, so that half a folder is never offered
        shutil.rmtree(self.folder, ignore_errors=True)

    def _versions(self, versions: list[Version]) -> Iterator[dict[str, Any]]:
        for before, version in pairwise(versions):
            steps = [step.to_json() for step in version.steps[len(before.steps) :]]
            record = {"title": version.title, "steps": steps, "settled": version.settled}
            if version.source.attachments != before.source.attachments:
                record["attachments"] = [
                    {
                        "name": each.name,
                        "type": each.type,
                        "description": each.description,
                        "data": self._keep(each.data),
                    }
                    for each in version.source.attachments
                ]
            yield record

    def _keep(self, data: bytes, name: str = "") -> str:
        name = name or hashlib.sha256(data).hexdigest()
        if not (self.folder / name).exists():
            write_atomically(self.folder / name, data)
        return name


@dataclass(frozen=True)
class Unsaved:
    journal: Journal
    name: str
    time: datetime
    is_new: bool
    record: dict[str, Any]

    def restore(self, password: str = "") -> History:
        """Raises `Unreadable` where a password is needed, which is never stored, and `EditError` for damage."""
        record = self.record
        try:
            data, path = self._kept(record["original"]), record["path"]
            original = open_bytes(data, path, member=record["member"], password=password, xml_name=record["xml_name"])
            history = History(original)
            for stored in record["versions"]:
                history.versions.append(self._version(stored, history.versions[-1]))
            history.go_to(len(history.versions) - 1)
        except _DAMAGE as error:
            message = _("The unsaved changes to {name} are damaged, and cannot be restored. They are kept in {folder}.")
            raise EditError(message.format(name=self.name, folder=self.journal.folder)) from error
        return history

    def _version(self, stored: dict[str, Any], before: Version) -> Version:
        source = before.source
        if "attachments" in stored:
            files = stored["attachments"]
            kept = (Attachment(f["name"], f["type"], self._kept(f["data"]), f["description"]) for f in files)
            source = replace(source, attachments=tuple(kept))
        steps = (*before.steps, *map(Step.from_json, stored["steps"]))
        return Version(stored["title"], source, steps, stored["settled"])

    def _kept(self, name: str) -> bytes:
        data = (self.journal.folder / name).read_bytes() if re.fullmatch("[0-9a-f]{64}", name) else b""
        if hashlib.sha256(data).hexdigest() != name:
            raise ValueError(f"{name} does not match its checksum")
        return data


def find_unsaved() -> list[Unsaved]:
    """Oldest first. What a later release wrote, or what cannot be read, is left alone."""
    found = []
    for path in (data_folder() / "recovery").glob(f"*/{_EDITS}"):
        with contextlib.suppress(*_DAMAGE):
            record = json.loads(path.read_bytes())
            if record["format"] == FORMAT_VERSION:
                name, time = Path(record["member"] or record["path"]).name, datetime.fromisoformat(record["time"])
                found.append(Unsaved(Journal(path.parent), name, time, record["new"], record))
    return sorted(found, key=lambda unsaved: unsaved.time)
