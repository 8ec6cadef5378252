import pickle

import pymupdf
import pytest

from tests.pages.pdfs import drawn, typeset
from viewer.document.errors import Unreadable
from viewer.pages.pdf import MAX_PIXELS, Pdf
from viewer.pages.reading import read_pages

AT, PATCH, WHITE = (100, 100), pymupdf.Rect(95, 88, 200, 104), (1, 1, 1)


def seen(draw, rotation=0):
    page = read_pages(drawn(draw, rotation), ocr=False).pages[0]
    return [word.text for word in page.words], [word.text for word in page.hidden]


def covered(page):
    page.insert_text(AT, "629,87")
    page.draw_rect(PATCH, color=None, fill=WHITE)


def covered_but_for_its_tips(page):
    page.insert_text(AT, "629,87")
    page.draw_rect(pymupdf.Rect(95, 93.8, 200, 104), color=None, fill=WHITE)


def covered_by_image(page):
    page.insert_text(AT, "629,87")
    stripes = pymupdf.Pixmap(pymupdf.csGRAY, 40, 4, bytes([0, 255] * 80), False)
    page.insert_image(PATCH, pixmap=stripes, keep_proportion=False)


def covered_by_annotation(page):
    page.insert_text(AT, "629,87")
    note = page.add_rect_annot(PATCH)
    note.set_colors(stroke=WHITE, fill=WHITE)
    note.update()


def in_background_colour(page):
    page.draw_rect(PATCH, color=None, fill=(0.2, 0.3, 0.6))
    page.insert_text(AT, "629,87", color=(0.2, 0.3, 0.6))


def clipped(page):
    page.insert_text(AT, "629,87")
    stream = page.get_contents()[0]
    page.parent.update_stream(stream, b"q 0 0 10 10 re W n " + page.parent.xref_stream(stream) + b" Q")


@pytest.mark.parametrize(
    "draw",
    [
        lambda page: page.insert_text(AT, "629,87", render_mode=3),
        lambda page: page.insert_text(AT, "629,87", fill_opacity=0),
        lambda page: page.insert_text(AT, "629,87", color=(0.98, 0.98, 0.98)),
        lambda page: page.insert_text(AT, "629,87", fontsize=1),
        lambda page: page.insert_text((100, 900), "629,87"),
        *(covered, covered_but_for_its_tips, covered_by_image, covered_by_annotation, in_background_colour, clipped),
    ],
)
def test_text_that_nobody_can_see_is_hidden(draw):
    assert seen(draw) == ([], ["629,87"])


def test_white_on_dark_and_light_grey_are_visible():
    def draw(page):
        page.draw_rect(PATCH, color=None, fill=(0, 0, 0.3))
        page.insert_text(AT, "white", color=WHITE)
        page.insert_text((100, 200), "grey", color=(0.75, 0.75, 0.75), fontsize=6)

    assert seen(draw) == (["white", "grey"], [])


def test_text_that_differs_only_in_hue_is_visible():
    def draw(page):
        page.draw_rect(PATCH, color=None, fill=(0, 0.51, 0))
        page.insert_text(AT, "red", color=(1, 0, 0))
        page.insert_text((100, 200), "cream", color=(1, 1, 0.8))

    assert seen(draw) == (["red"], ["cream"])


def test_new_text_on_a_patch_does_not_vouch_for_the_old():
    def draw(page):
        covered(page)
        page.insert_text(AT, "529,87")

    assert seen(draw) == (["529,87"], ["629,87"])


def test_a_patch_over_one_digit_leaves_the_rest():
    def draw(page):
        page.insert_text(AT, "1529,87", fontsize=10)
        page.draw_rect((98, 88, 105.4, 104), color=None, fill=WHITE)

    assert seen(draw) == (["529,87"], ["1"])


def test_a_watermark_neither_hides_text_nor_reveals_it():
    def draw(page):
        page.insert_text(AT, "529,87")
        page.insert_text((100, 115), "629,87", color=WHITE)
        page.insert_text((90, 125), "COPY", fontsize=60, color=(0.6, 0.6, 0.6), fill_opacity=0.4)

    assert seen(draw) == (["529,87", "COPY"], ["629,87"])


def test_letters_drawn_backwards_and_twice_make_one_word():
    def draw(page):
        for shift in (0, 0.3):
            for place, letter in reversed(list(enumerate("52987"))):
                page.insert_text((100 + shift + 5.56 * place, 100), letter, fontsize=10)

    assert seen(draw) == (["52987"], [])


def test_form_fields_and_annotations_are_read():
    def draw(page):
        field = pymupdf.Widget()
        field.field_type, field.field_name, field.field_value = pymupdf.PDF_WIDGET_TYPE_TEXT, "total", "529,87"
        field.rect = PATCH
        page.add_widget(field)
        page.add_freetext_annot((100, 200, 200, 220), "paid")

    assert seen(draw) == (["529,87", "paid"], [])


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("direction", [0, 90])
def test_boxes_are_on_the_page_as_displayed(rotation, direction):
    data = drawn(lambda page: page.insert_text(AT, "529,87", rotate=direction), rotation)
    (word,) = read_pages(data).pages[0].words
    (shown,) = Pdf(data).words(0)
    assert word.text == shown.text == "529,87"
    assert word.box == pytest.approx(shown.box, abs=4)
    assert word.turn == (rotation - direction) // 90 % 4


def test_a_cropped_page_hides_what_is_outside():
    def draw(page):
        page.insert_text(AT, "629,87")
        page.insert_text((300, 400), "529,87")
        page.set_cropbox(pymupdf.Rect(200, 200, 500, 600))

    assert seen(draw) == (["529,87"], ["629,87"])


def test_seen_pages_can_cross_processes():
    pages = read_pages(typeset("Total  529,87"))
    assert pickle.loads(pickle.dumps(pages)) == pages


def test_a_page_image_stays_within_the_pixel_limit():
    with Pdf(typeset("Total")) as pdf:
        image = pdf.render(0, 100)
    assert 0.99 * MAX_PIXELS < image.width * image.height < 1.01 * MAX_PIXELS


def test_damaged_and_locked_files_are_refused_by_name():
    with pymupdf.open(stream=typeset("Total")) as document:
        locked = document.tobytes(encryption=pymupdf.PDF_ENCRYPT_AES_256, user_pw="secret")
    for data, code in ((b"%PDF-1.7 and no more", "damaged-pdf"), (locked, "password-needed")):
        with pytest.raises(Unreadable) as refusal:
            read_pages(data)
        assert refusal.value.code == code
    assert read_pages(locked, "secret").pages[0].words[0].text == "Total"
