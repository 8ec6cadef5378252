"""What a received PDF must be, and must lose, before its pages are used again."""

import re
from collections.abc import Callable, Iterator

import pikepdf
from pikepdf import Array, Dictionary, Name

_PART = re.compile(rb"""pdfaid:part\s*(?:=\s*["']|[^<>]*>)\s*[123]\b""")
_FONT_FILES = ("/FontFile", "/FontFile2", "/FontFile3")
_SIMPLE_FONTS = (Name.Type1, Name.MMType1, Name.TrueType, Name.CIDFontType0, Name.CIDFontType2)
_ACTIVE = (Name.JavaScript, Name.Launch, Name.Sound, Name.Movie, Name.ResetForm, Name.ImportData, Name.Hide)


def claims_pdfa(pdf: pikepdf.Pdf) -> bool:
    metadata = pdf.Root.get("/Metadata")
    return isinstance(metadata, pikepdf.Stream) and bool(_PART.search(metadata.read_bytes()))


def keeps_main_rules(pdf: pikepdf.Pdf) -> bool:
    """No full validation: no encryption, defined colours, embedded fonts, and nothing active (ISO 19005-3 §6)."""
    return not pdf.is_encrypted and _defines_colours(pdf) and not any(map(_is_forbidden, _all_dictionaries(pdf)))


def remove_signatures(pdf: pikepdf.Pdf) -> None:
    """With their stamps on the pages, which would go on saying that the file is signed."""
    for key in ("/Perms", "/DSS"):
        if key in pdf.Root:
            del pdf.Root[key]
    remove_annotations(pdf, _is_signature)
    form = pdf.Root.get("/AcroForm")
    if not isinstance(form, Dictionary):
        return
    if "/SigFlags" in form:
        del form["/SigFlags"]
    pending = [(form, "/Fields")]
    seen: set[tuple[int, int]] = set()
    while pending:
        holder, key = pending.pop()
        fields = _dictionaries(holder.get(key))
        kept = [field for field in fields if not _is_signature(field)]
        if len(kept) < len(fields):
            holder[key] = Array(kept)
        pending += [(field, "/Kids") for field in kept if field.objgen not in seen]
        seen.update(field.objgen for field in kept)


def remove_annotations(pdf: pikepdf.Pdf, unwanted: Callable[[Dictionary], bool]) -> None:
    for page in pdf.pages:
        annotations = _dictionaries(page.obj.get("/Annots"))
        if any(map(unwanted, annotations)):
            page.obj.Annots = Array([annotation for annotation in annotations if not unwanted(annotation)])


def _is_signature(field: Dictionary) -> bool:
    """A signed field, or its widget. An empty signature field stays."""
    candidates = [field, *_dictionaries(Array([field.get("/Parent")]))]
    return any(one.get("/FT") == Name.Sig for one in candidates) and any("/V" in one for one in candidates)


def _defines_colours(pdf: pikepdf.Pdf) -> bool:
    """By an output intent, or else by colour spaces on every page."""
    if any("/DestOutputProfile" in intent for intent in _dictionaries(pdf.Root.get("/OutputIntents"))):
        return True
    return all("/ColorSpace" in page.obj.get("/Resources", Dictionary()) for page in pdf.pages)


def _is_forbidden(entry: pikepdf.Object) -> bool:
    if entry.get("/Type") == Name.Font and entry.get("/Subtype") in _SIMPLE_FONTS:
        descriptor = entry.get("/FontDescriptor")
        return not (isinstance(descriptor, Dictionary) and any(key in descriptor for key in _FONT_FILES))
    is_smoothed_image = entry.get("/Subtype") == Name.Image and bool(entry.get("/Interpolate", False))
    return is_smoothed_image or entry.get("/S") in _ACTIVE or "/XFA" in entry


def _all_dictionaries(pdf: pikepdf.Pdf) -> Iterator[pikepdf.Object]:
    """Those that the pages use, and the document's actions. A form's default fonts need not be embedded."""
    pending: list[object] = [page.obj for page in pdf.pages]
    pending += [pdf.Root.get("/OpenAction"), pdf.Root.get("/Names"), pdf.Root.get("/AA")]
    seen = set()
    while pending:
        entry = pending.pop()
        if not isinstance(entry, Dictionary | Array | pikepdf.Stream) or entry.objgen in seen:
            continue
        if entry.is_indirect:
            seen.add(entry.objgen)
        if isinstance(entry, Array):
            pending.extend(entry)
        else:
            yield entry
            pending.extend(value for key, value in entry.items() if key not in ("/Widths", "/W"))


def _dictionaries(array: pikepdf.Object | None) -> list[Dictionary]:
    return [item for item in array if isinstance(item, Dictionary)] if isinstance(array, Array) else []
