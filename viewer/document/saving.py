"""The one way to write a file: it appears whole or not at all, and never over an input."""

import contextlib
import errno
import os
from collections.abc import Collection, Iterable
from pathlib import Path

from viewer.language import _


class SaveError(Exception):
    """Nothing was written. The text tells the user why."""


def write_atomically(path: Path, data: bytes, *, protect: Iterable[Path] = ()) -> None:
    """`protect` names the files that must not be replaced, under whatever name."""
    if any(is_same_file(path, original) for original in protect):
        raise SaveError(
            _("{name} is the original, which is never changed. Choose another name.").format(name=path.name)
        )
    temporary = path.parent / f".{os.urandom(6).hex()}.part"
    try:
        if path.exists() and not path.is_file():
            raise OSError(errno.EINVAL, _("a folder or a device has that name"))
        with temporary.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        os.replace(temporary, path)
    except OSError as error:
        raise SaveError(_("{name} could not be saved: {cause}.").format(name=path, cause=_cause(error))) from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def is_same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return False


def free_path(path: Path, taken: Collection[Path] = ()) -> Path:
    """The path itself, or else `name-2.xml`, `name-3.xml` and so on."""
    candidate, number = path, 1
    while candidate in taken or os.path.lexists(candidate):
        number += 1
        candidate = path.with_name(f"{path.stem}-{number}{path.suffix}")
    return candidate


def _cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return _("the disk is full")
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return _("the folder is read-only, or the file is open in another program")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return _("the folder does not exist")
    return error.strerror or str(error)
