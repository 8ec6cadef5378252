"""The files inside a PDF, wherever it keeps them, unpacked within the limits."""

import io
import zlib
from collections.abc import Iterator

import pikepdf
import pikepdf.settings

from viewer.document import limits
from viewer.document.errors import LockedPdf, Unreadable, too_large_unpacked, too_many_files
from viewer.document.source import Attachment
from viewer.language import _

# The most that one byte can grow under a filter that cannot be stopped half way.
_GROWTH = {"/LZWDecode": 1400, "/LZW": 1400, "/RunLengthDecode": 64, "/RL": 64, "/ASCII85Decode": 4, "/A85": 4}
_PDF_ERRORS = (pikepdf.PdfError, RuntimeError, ValueError, TypeError, LookupError, AttributeError)


def open_pdf(data: bytes, password: str = "") -> pikepdf.Pdf:
    pikepdf.settings.set_qpdf_limits(flate_max_memory=limits.FILE_BYTES)  # for the streams that it unpacks unasked
    try:
        return pikepdf.open(io.BytesIO(data[max(data.find(b"%PDF-"), 0) :]), password=password)
    except pikepdf.PasswordError:
        message = _("The password is wrong.") if password else _("This PDF is protected by a password.")
        raise LockedPdf("password-needed", message) from None
    except _PDF_ERRORS:
        raise _damaged() from None


def embedded_files(data: bytes, password: str = "") -> list[Attachment | Unreadable]:
    """Each file once. One that cannot be unpacked is an error with its name as `member`."""
    files: list[Attachment | Unreadable] = []
    room = limits.FILE_BYTES
    with open_pdf(data, password) as pdf:
        try:
            if not len(pdf.pages):
                raise _damaged()
            _measure_pages(pdf)
            for name, specification, stream in file_streams(pdf):
                content = _unpacked(stream, name)
                if content is None:
                    message = _("The file {name} inside this PDF is damaged.").format(name=name)
                    files.append(Unreadable("damaged-pdf", message, name))
                    continue
                room -= len(content)
                if room < 0:
                    raise too_large_unpacked(_("The PDF"), limits.FILE_BYTES)
                mime_type = _text(stream.get("/Subtype")).lstrip("/")
                files.append(Attachment(name, mime_type, content, _text(specification.get("/Desc"))))
        except _PDF_ERRORS:
            raise _damaged() from None
    return files


def file_streams(pdf: pikepdf.Pdf) -> Iterator[tuple[str, pikepdf.Dictionary, pikepdf.Stream]]:
    """The name, file specification and stream of each file: from the name tree, /AF and annotations."""
    seen, names = set(), set()
    for key, specification in _specifications(pdf):
        streams = specification.get("/EF") if isinstance(specification, pikepdf.Dictionary) else None
        if not isinstance(specification, pikepdf.Dictionary) or not isinstance(streams, pikepdf.Dictionary):
            continue
        # /F and /UF should be one stream. Where they are not, readers differ, so both count.
        for stream in (streams.get("/F"), streams.get("/UF")):
            if isinstance(stream, pikepdf.Stream) and stream.objgen not in seen:
                seen.add(stream.objgen)
                if len(seen) > limits.ARCHIVE_MEMBERS:
                    raise too_many_files()
                name = _text(specification.get("/UF")) or _text(specification.get("/F")) or key or "attachment"
                name = name if name not in names else f"{len(seen)}/{name}"
                names.add(name)
                yield name, specification, stream


def _measure_pages(pdf: pikepdf.Pdf) -> None:
    """The renderer would unpack a page's drawing instructions whatever their size."""
    pending: list[pikepdf.Object] = [page.obj for page in pdf.pages]
    seen, room = set(), limits.UNPACKED_BYTES
    while pending:
        holder = pending.pop()
        if not isinstance(holder, pikepdf.Dictionary | pikepdf.Stream) or holder.objgen in seen:
            continue
        seen.add(holder.objgen)
        if isinstance(holder, pikepdf.Stream) and holder.get("/Subtype") != pikepdf.Name.Image:
            room -= len(_unpacked(holder, _("The PDF")) or b"")
            if room < 0:
                raise too_large_unpacked(_("The PDF"))
        resources = holder.get("/Resources")
        forms = resources.get("/XObject") if isinstance(resources, pikepdf.Dictionary) else None
        pending += _items(holder.get("/Contents"))
        pending += [form for _name, form in forms.items()] if isinstance(forms, pikepdf.Dictionary) else []


def _specifications(pdf: pikepdf.Pdf) -> Iterator[tuple[str, pikepdf.Object | None]]:
    names = pdf.Root.get("/Names")
    pending = [names.get("/EmbeddedFiles")] if isinstance(names, pikepdf.Dictionary) else []
    visited = set()
    while pending:
        node = pending.pop()
        if isinstance(node, pikepdf.Dictionary) and not (node.is_indirect and node.objgen in visited):
            visited.add(node.objgen)
            pairs = _items(node.get("/Names"))
            yield from zip(map(_text, pairs[::2]), pairs[1::2], strict=False)
            pending.extend(reversed(_items(node.get("/Kids"))))
    for holder in (pdf.Root, *(page.obj for page in pdf.pages)):
        yield from (("", specification) for specification in _items(holder.get("/AF")))
        for annotation in _items(holder.get("/Annots")):
            if isinstance(annotation, pikepdf.Dictionary):
                yield "", annotation.get("/FS")


def _items(value: pikepdf.Object | None) -> list[pikepdf.Object]:
    if isinstance(value, pikepdf.Array):
        return list(value)
    return [] if value is None else [value]


def _text(value: pikepdf.Object | None) -> str:
    try:
        return str(value) if isinstance(value, pikepdf.String | pikepdf.Name) else ""
    except UnicodeDecodeError:
        return ""


def _unpacked(stream: pikepdf.Stream, name: str) -> bytes | None:
    """One filter at a time, since the library would unpack any size. None where the data is damaged."""
    parameters = _items(stream.get("/DecodeParms"))
    try:
        data = stream.read_raw_bytes()
        for place, kind in enumerate(_items(stream.get("/Filter"))):
            if str(kind) in ("/FlateDecode", "/Fl"):
                most = len(zlib.decompressobj().decompress(data, limits.UNPACKED_BYTES + 1))
            else:
                most = len(data) * _GROWTH.get(str(kind), 1) // 4  # real data stays far below the worst case
            if most > limits.UNPACKED_BYTES:
                raise too_large_unpacked(name)
            if str(kind) != "/Crypt":
                given = parameters[place] if place < len(parameters) else None
                options = given if isinstance(given, pikepdf.Dictionary) else None
                stream.write(data, filter=pikepdf.Name(str(kind)), decode_parms=options)
                data = stream.read_bytes(pikepdf.StreamDecodeLevel.specialized)
    except (zlib.error, *_PDF_ERRORS):
        return None
    if len(data) > limits.UNPACKED_BYTES:
        raise too_large_unpacked(name)
    return data


def _damaged() -> Unreadable:
    return Unreadable("damaged-pdf", _("This PDF is damaged or incomplete. Ask the sender for a new copy."))
