"""A PDF as the window needs it: page sizes at hand, images and words fetched off the UI thread."""

from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING

from viewer.pages.geometry import Box

if TYPE_CHECKING:
    from viewer.pages.pdf import Image, Word

# MuPDF does one thing at a time, so more threads would only wait for each other.
page_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="pages")


class Sheets:
    """Make one, and call its methods, off the UI thread. `sizes` and `known_words` can be read anywhere."""

    def __init__(self, data: bytes, password: str = "") -> None:
        from viewer.pages.pdf import Pdf

        self.data = data
        self.password = password
        self._pdf = Pdf(data, password)
        self.sizes = [self._pdf.page_size(index) for index in range(self._pdf.page_count)]
        self.known_words: dict[int, list[Word]] = {}

    def render(self, page: int, scale: float, clip: Box | None = None) -> "Image":
        return self._pdf.render(page, scale, clip)

    def words(self, page: int) -> "list[Word]":
        if page not in self.known_words:
            self.known_words[page] = self._pdf.words(page)
        return self.known_words[page]
