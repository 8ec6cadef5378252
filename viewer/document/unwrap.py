"""Reads a file, and takes out what an archive or a mail holds. The kind of file is told from its content."""

import io
import re
import stat
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from viewer.document import limits
from viewer.document.errors import Unreadable, too_large_unpacked, too_many_files
from viewer.language import _

_MAIL_START = re.compile(rb"(?:\xef\xbb\xbf)?(?:From .*\n)?[!-9;=?-~]+:")
_MAIL_HEADER = re.compile(rb"^(?:mime-version|from|subject|received|message-id):", re.IGNORECASE | re.MULTILINE)

Member = tuple[str, bytes | Unreadable]


def read_file(path: Path) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise Unreadable("cannot-read", _("This is a folder or a device, not a file."))
        if status.st_size > limits.FILE_BYTES:
            message = _("The file is larger than {limit} MB, which is the most that can be opened.")
            raise Unreadable("too-large", message.format(limit=limits.FILE_BYTES // limits.MEGABYTE))
        return path.read_bytes()
    except FileNotFoundError:
        raise Unreadable("cannot-read", _("The file does not exist.")) from None
    except PermissionError:
        raise Unreadable("cannot-read", _("You have no permission to read this file.")) from None
    except OSError as error:
        raise Unreadable("cannot-read", _("The file cannot be read: {cause}.").format(cause=error.strerror)) from None


def is_bundle(data: bytes) -> bool:
    """Whether this is an archive or a mail."""
    return _is_zip(data) or _is_mail(data)


def members(data: bytes) -> Iterator[Member]:
    """The files of an archive or a mail, and of those inside it, by name. A bad one does not stop the others."""
    return _members(data, _Budget(), 1)


@dataclass
class _Budget:
    size: int = limits.FILE_BYTES
    files: int = limits.ARCHIVE_MEMBERS

    def spend(self, size: int) -> None:
        self.size -= size
        self.files -= 1
        if self.files < 0:
            raise too_many_files()
        if self.size < 0:
            raise too_large_unpacked(_("The archive"), limits.FILE_BYTES)


def _members(data: bytes, budget: _Budget, depth: int) -> Iterator[Member]:
    if depth > limits.ARCHIVE_DEPTH:
        message = _("Archives and mails are nested more than {limit} levels deep here.")
        raise Unreadable("too-large", message.format(limit=limits.ARCHIVE_DEPTH))
    seen: set[str] = set()
    for name, content in _zip_members(data, budget) if _is_zip(data) else _mail_members(data, budget):
        unique = name if name not in seen else f"{len(seen) + 1}/{name}"
        seen.add(unique)
        if isinstance(content, bytes) and is_bundle(content):
            try:
                yield from ((f"{unique}/{inner}", found) for inner, found in _members(content, budget, depth + 1))
            except Unreadable as error:
                if budget.size < 0 or budget.files < 0:
                    raise
                yield unique, error
        else:
            yield unique, content


def _is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def _is_mail(data: bytes) -> bool:
    headers = re.split(rb"\r?\n\r?\n", data[:100_000], maxsplit=1)[0]
    return bool(_MAIL_START.match(headers) and _MAIL_HEADER.search(headers))


def _zip_members(data: bytes, budget: _Budget) -> Iterator[Member]:
    import zipfile
    import zlib

    damage = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OSError, OverflowError)
    if data.count(b"PK\x01\x02") > 2 * limits.ARCHIVE_MEMBERS:  # before the directory is read into memory
        raise too_many_files()
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except damage as error:
        raise _damaged_archive(error) from None
    entries = [entry for entry in archive.infolist() if not entry.filename.endswith("/")]
    if len(entries) > budget.files:
        raise too_many_files()
    if sum(entry.file_size for entry in entries if entry.file_size <= limits.UNPACKED_BYTES) > budget.size:
        raise too_large_unpacked(_("The archive"), limits.FILE_BYTES)
    for entry in entries:
        content: bytes | Unreadable
        if entry.filename.startswith("__MACOSX/"):
            continue
        if entry.flag_bits & 1:
            content = Unreadable("password-needed", _("The archive has a password. Unpack it first."))
        elif entry.file_size > limits.UNPACKED_BYTES:
            content = too_large_unpacked(entry.filename)
        elif entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # the others unpack unbounded
            content = Unreadable("cannot-read", _("The archive is packed in an unusual way. Unpack it first."))
        else:
            budget.spend(entry.file_size)
            try:
                with archive.open(entry) as member:
                    content = member.read(entry.file_size + 1)  # a read to the end would trust the stated size
            except damage as error:
                content = _damaged_archive(error)
        yield entry.filename, content


def _damaged_archive(error: Exception) -> Unreadable:
    return Unreadable("cannot-read", _("The archive is damaged: {cause}.").format(cause=error))


def _mail_members(data: bytes, budget: _Budget) -> Iterator[Member]:
    import email
    from email.errors import MessageError
    from email.header import decode_header, make_header

    if data.count(b"\n--") > 10 * limits.ARCHIVE_MEMBERS or data.count(b"\n") > limits.FILE_BYTES // 50:
        raise too_many_files()
    try:
        parts = list(email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf")).walk())
    except RecursionError:
        raise too_many_files() from None
    for number, part in enumerate(parts):
        content = part.get_payload(decode=True)
        try:
            name = str(make_header(decode_header(part.get_filename() or "")))
        except (MessageError, LookupError, ValueError):
            name = ""
        if isinstance(content, bytes) and (name or part.get_content_type() not in ("text/plain", "text/html")):
            budget.spend(len(content))
            name = name or f"attachment-{number}"
            yield name, content if len(content) <= limits.UNPACKED_BYTES else too_large_unpacked(name)
