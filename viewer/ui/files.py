"""Asking for files to open and to save, and writing them without harm to an original."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QFileDialog, QMainWindow, QWidget

from viewer.document.saving import free_path, write_atomically
from viewer.language import _
from viewer.ui.background import run_in_background
from viewer.ui.settings import settings
from viewer.ui.widgets import tell


def dropped_paths(dropped: QMimeData) -> list[Path]:
    """Only files of this machine: a dropped link is never fetched."""
    return [Path(url.toLocalFile()) for url in dropped.urls() if url.isLocalFile()]


def namesake(path: Path, suffix: str) -> Path | None:
    """The file beside this one that differs only in its ending: a.pdf or a.xml.pdf for a.xml."""
    names = (stem + ending for stem in (path.stem, path.name) for ending in (suffix, suffix.upper()))
    return next((found for name in names if os.path.isfile(found := path.parent / name) and found != path), None)


def ask_for_invoices(parent: QWidget) -> list[Path]:
    recent = settings().recent_files
    kinds = f"{_('Invoices')} (*.pdf *.xml *.xbd *.zip *.eml);;{_('All files')} (*)"
    names = QFileDialog.getOpenFileNames(parent, _("Open invoices"), str(recent[0].parent) if recent else "", kinds)[0]
    return [Path(name) for name in names]


def ask_for_pdf(parent: QWidget, beside: Path) -> Path | None:
    name = QFileDialog.getOpenFileName(parent, _("Compare with a PDF"), str(beside.parent), "PDF (*.pdf)")[0]
    return Path(name) if name else None


def ask_and_save(parent: QWidget, title: str, original: Path, name: str, data: bytes) -> None:
    """Propose `name` beside the original, which is never overwritten."""
    chosen = QFileDialog.getSaveFileName(parent, title, str(free_path(original.parent / name)))[0]
    if chosen:
        save_all(parent, title, original, lambda: [(Path(chosen), data)])


def save_all(parent: QWidget, title: str, original: Path, files: Callable[[], Iterable[tuple[Path, bytes]]]) -> None:
    window = parent.window()

    def write() -> list[Path]:
        written = []
        for path, data in files():
            write_atomically(path, data, protect=[original])
            written.append(path)
        return written

    def confirm(written: list[Path]) -> None:
        if isinstance(window, QMainWindow) and written:
            place = written[0] if len(written) == 1 else written[0].parent
            window.statusBar().showMessage(_("Saved to {path}").format(path=place), 8000)

    run_in_background(write, confirm, lambda error: tell(window, title, str(error)), owner=window)
