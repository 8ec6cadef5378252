"""Reads words from an image with the Tesseract program, where it is installed."""

import functools
import io
import os
import re
import shutil
import statistics
import subprocess
import sys
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from PIL import Image, ImageChops, ImageDraw, ImageOps

from viewer.language import _
from viewer.pages.geometry import turned
from viewer.pages.seen import SeenWord

SCALE = 300 / 72
_SECONDS = 120
_LANGUAGES = ("deu", "fra", "eng", "nld", "ita", "spa", "pol", "est", "nor")
_MOST_LANGUAGES = 2  # each costs time, and digits read the same in all
# A program started from the desktop lacks the shell's PATH on macOS, and the Windows installer doesn't set it.
_FOLDERS = {"darwin": "/opt/homebrew/bin:/usr/local/bin:/opt/local/bin", "win32": r"C:\Program Files\Tesseract-OCR"}
_ON_BASELINE = re.compile("(?=.*[A-Z0-9bdfhklt])[^gjpqy(/]+")  # a word of full height without descenders
_DARK = [255] * 150 + [0] * 106
_TRANSPOSED = {1: Image.Transpose.ROTATE_90, 2: Image.Transpose.ROTATE_180, 3: Image.Transpose.ROTATE_270}


class _Read(NamedTuple):
    """A word in Tesseract's table, in pixels."""

    text: str
    left: int
    top: int
    width: int
    height: int
    confidence: int

    @property
    def right(self) -> int:
        return self.left + self.width


def is_available() -> bool:
    return bool(_languages(_program()))


def install_advice() -> str:
    if sys.platform == "darwin":
        command = "brew install tesseract"
    elif sys.platform == "win32":
        command = "winget install UB-Mannheim.TesseractOCR"
    else:
        command = "sudo apt install tesseract-ocr tesseract-ocr-deu"
    return _("Install Tesseract to have them read: {command}").format(command=command)


def read_image(image: Image.Image, scale: float, may_be_turned: bool, scattered: bool) -> list[SeenWord] | None:
    """The words of a grey page image, read in lines or as `scattered` words. None where Tesseract fails."""
    best = _read(image, scale, 0, scattered)
    if best is not None and may_be_turned:
        for turn in (1, 3, 2):
            if _sure_letters(best) > 0.4 * sum(len(word.text) for word in best):
                break
            best = max(best, _read(image, scale, turn, scattered) or [], key=_sure_letters)
    return best


def _sure_letters(words: list[SeenWord]) -> int:
    return sum(len(word.text) for word in words if (word.confidence or 0) >= 75 and len(word.text) > 2)


def _program() -> str:
    return shutil.which("tesseract") or shutil.which("tesseract", path=_FOLDERS.get(sys.platform, "")) or ""


@functools.cache
def _languages(program: str) -> str:
    installed = (_run(program, "--list-langs") or "").split() if program else []
    return "+".join([language for language in _LANGUAGES if language in installed][:_MOST_LANGUAGES])


def _run(program: str, *arguments: str, image: bytes = b"") -> str | None:
    try:
        done = subprocess.run(
            [program, *arguments],
            input=image,
            capture_output=True,
            timeout=_SECONDS,
            check=True,
            env={**os.environ, "OMP_THREAD_LIMIT": "1"},  # its threads only slow it down on a busy machine
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except (OSError, subprocess.SubprocessError):
        return None
    return done.stdout.decode("utf-8", "replace")


def _read(image: Image.Image, scale: float, turn: int, scattered: bool) -> list[SeenWord] | None:
    upright = image.transpose(_TRANSPOSED[turn]) if turn else image
    slant = _slant(upright)
    if slant:
        upright = upright.rotate(slant, Image.Resampling.BICUBIC, fillcolor=255)
    file = io.BytesIO()
    _cleaned(upright, scale).save(file, "PPM")
    options = ("--psm", "11" if scattered else "6", "--dpi", str(round(72 * scale)), "-c", "tessedit_create_tsv=1")
    table = _run(_program(), "stdin", "stdout", "-l", _languages(_program()), *options, image=file.getvalue())
    if table is None:
        return None
    left, top, *_rest = turned((0, 0, image.width / scale, image.height / scale), turn)
    words = []
    for text, (x0, y0, x1, y1), confidence in _parse(table):
        box = left + x0 / scale, top + y0 / scale, left + x1 / scale, top + y1 / scale
        words.append(SeenWord(text, turned(box, -turn), turn, confidence))
    return words


def _parse(table: str) -> list[tuple[str, tuple[int, float, int, float], int]]:
    """Tesseract's boxes hug the ink. Words of one line get one height here, as words of a text layer have."""
    lines = defaultdict(list)
    for row in table.splitlines()[1:]:
        cells = row.split("\t")
        if len(cells) == 12 and cells[0] == "5" and (text := cells[11].strip(" |")):
            lines[tuple(cells[2:5])].append(_Read(text, *(int(float(cell)) for cell in cells[6:11])))
    words = []
    for line in map(_rejoined, lines.values()):
        plain = [word for word in line if _ON_BASELINE.fullmatch(word.text)]
        height = statistics.median(word.height for word in plain or line)
        bottom = statistics.median(word.top + word.height for word in plain or line)
        size = height / 0.74
        for text, left, top, width, own_height, confidence in line:
            on_line = abs(top + own_height / 2 - (bottom - height / 2)) < 0.7 * height or not text[0].isalnum()
            baseline = bottom if on_line else top + own_height
            words.append((text, (left, baseline - 0.8 * size, left + width, baseline + 0.2 * size), confidence))
    return words


def _rejoined(line: list[_Read]) -> list[_Read]:
    """Tesseract takes the room beside a narrow 1 for a space. A real one is wider."""
    joined = line[:1]
    for word in line[1:]:
        last = joined[-1]
        is_one_number = last.text[-1] in "0123456789,." and word.text[0].isdigit() and last.text[-2:-1] != ","
        if is_one_number and "1" in last.text[-1] + word.text[0] and word.left - last.right < 0.3 * word.height:
            sure = min(last.confidence, word.confidence)
            joined[-1] = last._replace(text=last.text + word.text, width=word.right - last.left, confidence=sure)
        else:
            joined.append(word)
    return joined


def _cleaned(image: Image.Image, scale: float) -> Image.Image:
    """Dark bands turned light and table rules wiped: Tesseract drops or garbles what touches them."""
    image = ImageOps.autocontrast(image)
    for box in _dark_bands(image, scale):
        image.paste(ImageOps.autocontrast(ImageChops.invert(image.crop(box)), cutoff=(0, 50)), box)
    dark, length = image.point([255] * 200 + [0] * 56), round(18 * scale)
    for across, down in ((1, 0), (0, 1)):
        image.paste(255, mask=_long_strokes(dark, length, across, down))
    return image


def _dark_bands(image: Image.Image, scale: float) -> list[tuple[int, int, int, int]]:
    """Rectangles with a solid dark edge above and below, as high as a line of text or more."""
    step, dark = round(4 * scale), image.point(_DARK)
    strips = dark.reduce((step, 1))
    rows, bands = strips.tobytes(), []
    covered = Image.new("1", strips.size)
    for stroke in re.finditer(rb"[\xf8-\xff]{10,}", rows):
        top, first = divmod(stroke.start(), strips.width)
        last = min(first + len(stroke[0]), strips.width)
        if covered.getpixel(((first + last) // 2, top)):
            continue
        bottom = top
        while bottom < strips.height and _mean(rows, bottom * strips.width, first, last) > 100:
            bottom += 1
        if bottom - top > 8 * scale:
            ImageDraw.Draw(covered).rectangle((first, top, last, bottom), fill=1)
            extent = dark.crop((max(first - 1, 0) * step, top + 2, (last + 1) * step, top + 3)).getbbox()
            if extent:
                left = max(first - 1, 0) * step
                bands.append((left + extent[0], top, left + extent[2], bottom))
    return bands


def _mean(rows: bytes, row: int, first: int, last: int) -> float:
    return sum(rows[row + first : row + last]) / (last - first)


def _long_strokes(dark: Image.Image, length: int, across: int, down: int) -> Image.Image:
    """What is dark for `length` pixels in one direction, but thin: a grey fill is no rule."""
    steps = [2**power for power in range(length.bit_length() - 1)]
    for step in steps:
        dark = ImageChops.darker(dark, ImageChops.offset(dark, -step * across, -step * down))
    for step in steps:
        dark = ImageChops.lighter(dark, ImageChops.offset(dark, step * across, step * down))
    for step in (1, -1):
        dark = ImageChops.lighter(dark, ImageChops.offset(dark, step * down, step * across))
    return dark


def _slant(image: Image.Image) -> float:
    """The angle that sets a crooked scan straight: the one at which its lines stand out most."""
    small = ImageChops.invert(image.reduce(4))

    def sharpness(angle: float) -> int:
        rows = small.rotate(angle).reduce((small.width, 1)).tobytes()
        return sum((one - other) ** 2 for one, other in pairwise(rows))

    return max(sorted((step / 4 for step in range(-12, 13)), key=abs), key=sharpness)
