import pymupdf
import pytest
from PIL import Image

from tests.compare.cases import alarms, check, differences, invoice, page
from tests.pages.pdfs import changed, drawn, needs_tesseract, picture_of, scanned, typeset
from viewer.compare.comparison import compare
from viewer.pages import ocr
from viewer.pages.reading import read_pages


@pytest.fixture
def no_tesseract(monkeypatch):
    monkeypatch.setattr(ocr, "is_available", lambda: False)


def with_picture(pdf, text, box):
    """The page with a picture of `text` pasted into the box."""
    picture = picture_of(typeset(text), 300, clip=pymupdf.Rect(38, 30, 38 + box.width, 30 + box.height))
    return changed(pdf, lambda sheet: sheet.insert_image(box, pixmap=picture))


def pictured_footer():
    footer = "VAT ID: DE811234567                    IBAN: DE02 1203 0000 0000 2020 51"
    return with_picture(page(foot=""), footer, pymupdf.Rect(40, 780, 500, 796))


@needs_tesseract
def test_a_scan_is_read_and_its_invisible_layer_proves_nothing():
    layer = [*["word"] * 40, "Total 1.525,62"]
    pdf = changed(scanned(page()), lambda sheet: sheet.insert_text((50, 50), layer, render_mode=3))
    comparison = check(pdf, {"BT-115": "1525.62"})
    assert differences(comparison) == {"BT-115": "1425.62"}
    assert alarms(comparison) == ["BT-115"]
    assert comparison.used_ocr
    assert "read-by-ocr" in [finding.code for finding in comparison.findings]


@needs_tesseract
def test_a_scan_on_its_side_is_read():
    assert alarms(check(scanned(page(), rotation=90))) == []


@needs_tesseract
def test_a_footer_that_is_a_picture_is_read():
    assert alarms(check(pictured_footer())) == []


@needs_tesseract
def test_a_picture_pasted_over_the_total_is_read():
    with pymupdf.open(stream=page()) as document:
        (box,) = document[0].search_for("1.425,62 €")
    assert (
        differences(
            check(with_picture(page(), "1.925,62 €", pymupdf.Rect(box.x0 - 2, box.y0, box.x1 + 4, box.y1 + 2)))
        )["BT-115"]
        == "1925.62"
    )


@needs_tesseract
@pytest.mark.parametrize("first_code", [0xE000, 0x0043], ids=["symbols", "other letters"])
def test_a_font_that_misnames_its_letters_is_read_by_its_looks(first_code):
    ranges = "1 begincodespacerange <0000> <ffff> endcodespacerange "
    ranges += f"1 beginbfrange <0000> <00ff> <{first_code:04x}> endbfrange"

    def damage(sheet):
        for font, *_rest in sheet.get_fonts():
            table = int(sheet.parent.xref_get_key(font, "ToUnicode")[1].split()[0])
            sheet.parent.update_stream(table, f"begincmap {ranges} endcmap".encode())

    comparison = check(changed(page(), damage))
    assert comparison.used_ocr
    assert alarms(comparison) == []


@needs_tesseract
def test_a_crooked_scan_with_a_dark_band_is_read():
    def band(sheet):
        sheet.draw_rect((30, 600, 400, 620), color=None, fill=(0.1, 0.2, 0.3))
        sheet.insert_text((40, 614), "VAT ID: DE811234567", color=(1, 1, 1))

    picture = picture_of(changed(page(("VAT ID: DE811234567", "")), band))
    crooked = Image.frombytes("L", (picture.width, picture.height), picture.samples)
    crooked = crooked.rotate(1.5, Image.Resampling.BICUBIC, fillcolor=255)
    picture = pymupdf.Pixmap(pymupdf.csGRAY, *crooked.size, crooked.tobytes(), False)
    assert alarms(check(drawn(lambda sheet: sheet.insert_image(sheet.rect, pixmap=picture)))) == []


def test_without_tesseract_a_scan_is_unchecked(no_tesseract):
    comparison = compare(invoice(), read_pages(scanned(page())))
    assert "Install Tesseract" in comparison.skipped
    assert {match.status for match in comparison.matches.values()} == {"unchecked"}


def test_without_tesseract_a_pictured_footer_is_not_green(no_tesseract):
    comparison = compare(invoice(), read_pages(pictured_footer()))
    assert alarms(comparison) == ["pages-unread"]
    assert (comparison.matches["BT-84@1"].status, comparison.matches["BT-115"].status) == ("unchecked", "agrees")
