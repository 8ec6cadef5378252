"""A PDF as the window needs it: page sizes at hand, images and words fetched from the rendering process."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from viewer.document.errors import Unreadable
from viewer.document.source import Attachment
from viewer.language import _
from viewer.pages.geometry import Box
from viewer.ui.worker import RENDERER, WorkerFailed

if TYPE_CHECKING:
    from viewer.pages.pdf import Pdf

T = TypeVar("T")

TIME_LIMIT = 20.0  # seconds for one page

# The process does one thing at a time, so more threads would only wait for each other.
page_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="pages")


# These two mirror `viewer.pages.pdf`, which the window never imports: loading MuPDF would delay the first paint.
class Image(NamedTuple):
    rgb: bytes
    width: int
    height: int
    stride: int


class Word(NamedTuple):
    text: str
    box: Box


@dataclass
class _File:
    data: bytes
    password: str

    @cached_property
    def pdf(self) -> "Pdf":
        from viewer.pages.pdf import Pdf

        return Pdf(self.data, self.password)


class Sheets:
    """Make one, and call its methods, off the UI thread. `sizes` and `known_words` can be read anywhere."""

    def __init__(self, data: bytes, password: str = "") -> None:
        self.data = data
        self._file = _File(data, password)
        self.sizes = _ask(self._file, _sizes)
        self.known_words: dict[int, list[Word]] = {}

    def render(self, page: int, scale: float, clip: Box | None = None) -> Image:
        return _ask(self._file, _render, page, scale, clip)

    def words(self, page: int) -> list[Word]:
        if page not in self.known_words:
            try:
                self.known_words[page] = _ask(self._file, _words, page)
            except Unreadable:  # the page itself says that it is damaged
                self.known_words[page] = []
        return self.known_words[page]


def unpack(data: bytes, password: str) -> list[Attachment | Unreadable]:
    """The files in a PDF. The window itself is then spared the loading of a PDF library, and its crashes."""
    return _ask(_File(data, password), _embedded)


def _ask(file: _File, function: Callable[..., T], *arguments: object) -> T:
    try:
        return RENDERER.call(lambda waited: waited >= TIME_LIMIT, function, file, *arguments)
    except WorkerFailed as failure:
        raise Unreadable("damaged-pdf", _("The PDF is damaged or too complex.")) from failure


def _embedded(file: _File) -> list[Attachment | Unreadable]:
    from viewer.document.embedded import embedded_files

    return embedded_files(file.data, file.password)


def _sizes(file: _File) -> list[tuple[float, float]]:
    return [file.pdf.page_size(page) for page in range(file.pdf.page_count)]


def _render(file: _File, page: int, scale: float, clip: Box | None) -> Image:
    image = file.pdf.render(page, scale, clip)
    return Image(image.rgb, image.width, image.height, image.stride)


def _words(file: _File, page: int) -> list[Word]:
    return [Word(word.text, word.box) for word in file.pdf.words(page)]
