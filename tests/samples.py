"""The test invoices. Each file in fixtures/ is named after its format, and is valid."""

import io
from pathlib import Path

import pikepdf

from viewer.formats.opening import open_bytes

FIXTURES = Path(__file__).parent / "fixtures"


def fixture(name, *replacements):
    """The bytes of a fixture, with each (old, new) text replaced once."""
    data = (FIXTURES / name).read_bytes()
    for old, new in replacements:
        assert old.encode() in data, old
        data = data.replace(old.encode(), new.encode(), 1)
    return data


def opened(name, *replacements):
    return open_bytes(fixture(name, *replacements), name)


def fixtures_of(format_name):
    return sorted(path.name for path in FIXTURES.glob(f"{format_name}*.xml"))


def pdf_with(files, pages=None, **saving):
    """A PDF that holds {name: bytes}. Without `pages` it has one blank page."""
    pdf = pikepdf.open(io.BytesIO(pages)) if pages else pikepdf.new()
    if not pages:
        pdf.add_blank_page()
    for name, content in files.items():
        pdf.attachments[name] = pikepdf.AttachedFileSpec(pdf, content, filename=name, mime_type="text/xml")
    return saved(pdf, **saving)


def saved(pdf, **options):
    out = io.BytesIO()
    pdf.save(out, **options)
    return out.getvalue()
