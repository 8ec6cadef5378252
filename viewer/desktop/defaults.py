"""Reads and changes which program opens a type of file on Linux, leaving the rest of mimeapps.list as it is."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from viewer.document.saving import write_atomically

_SECTION = "[Default Applications]"


def current(mime_type: str) -> str:
    """The desktop entry that opens this type now, or "" if there is none."""
    for command in (["gio", "mime", mime_type], ["xdg-mime", "query", "default", mime_type]):
        if shutil.which(command[0]):
            answer = subprocess.run(command, capture_output=True, text=True, errors="replace").stdout
            found = re.search(r"[^\s:]+\.desktop", answer.partition("\n")[0])
            return found[0] if found else ""
    return ""


def choose(mime_type: str, entry: str) -> None:
    lines = _read()
    if _SECTION not in lines:
        lines.append(_SECTION)
    start = lines.index(_SECTION) + 1
    for index in range(start, len(lines)):
        if lines[index].startswith("["):
            break
        key, entries = _split(lines[index])
        if key == mime_type:
            lines[index] = _join(key, list(dict.fromkeys([entry, *entries])))
            _write(lines)
            return
    lines.insert(start, _join(mime_type, [entry]))
    _write(lines)


def forget(entry: str, default_for: str = "") -> None:
    """Take the entry out of the defaults for one type, or out of the whole file."""
    before, after, section = _read(), [], ""
    for line in before:
        section = line if line.startswith("[") else section
        key, entries = _split(line)
        if entry not in entries or (default_for and (section, key) != (_SECTION, default_for)):
            after.append(line)
        elif others := [other for other in entries if other != entry]:
            after.append(_join(key, others))
    if after == before:
        return
    if after == [_SECTION] and not _path().is_symlink():
        _path().unlink()
    else:
        _write(after)


def _split(line: str) -> tuple[str, list[str]]:
    key, _equals, entries = line.partition("=")
    return key.strip(), [entry.strip() for entry in entries.split(";") if entry.strip()]


def _join(key: str, entries: list[str]) -> str:
    return f"{key}={';'.join(entries)}"


def _read() -> list[str]:
    return _path().read_text("utf-8", "surrogateescape").splitlines() if _path().exists() else []


def _write(lines: list[str]) -> None:
    path = _path().resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, "".join(f"{line}\n" for line in lines).encode("utf-8", "surrogateescape"))


def _path() -> Path:
    return Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "mimeapps.list")
