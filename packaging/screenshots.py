"""Regenerates docs/images from invented invoices, by working the real window.

    python packaging/screenshots.py [--language de] [--theme dark] [--to FOLDER]

It needs a display of 1440 x 900 or more. Without one: xvfb-run -s "-screen 0 1600x1000x24" python …
"""

import argparse
import os
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import pymupdf
from invented_month import write_month
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from viewer.language import set_language, usual_locale
from viewer.resources import resource_path
from viewer.ui import background
from viewer.ui.desk.feature import DeskFeature
from viewer.ui.features import install_features
from viewer.ui.settings import settings
from viewer.ui.window import MainWindow

IMAGES = Path(__file__).parents[1] / "docs" / "images"
PATIENCE = 300  # seconds for one step


class Tour:
    def __init__(self, target: Path) -> None:
        self.target = target
        self.window = MainWindow()
        install_features(self.window)
        self.desk = self.window.findChild(DeskFeature)
        self.window.resize(1360, 860)
        self.window.statusBar().hide()  # it would show where this machine keeps the files
        self.window.show()
        self.window.activateWindow()

    def settle(self) -> None:
        started = quiet_since = time.monotonic()
        while time.monotonic() - quiet_since < 0.5:
            QApplication.processEvents()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            time.sleep(0.005)
            if not background.is_idle() or any(tab.state.pending for tab in self.window.tabs):
                quiet_since = time.monotonic()
            if time.monotonic() - started > PATIENCE:
                sys.exit("The window did not come to rest.")

    def shoot(self, name: str, widget: QWidget | None = None) -> None:
        self.settle()

        (widget or self.window).grab().save(str(self.target / f"{name}.png"))

    def do(self, command: str | Callable[[], object]) -> None:
        (self.desk.commands[command].trigger if isinstance(command, str) else command)()
        self.settle()

    def answer(self, remark: str, picture: str = "") -> None:
        dialog = QApplication.activeModalWidget()
        dialog.remark.setText(remark)
        if picture:
            self.shoot(picture, dialog)
        self.do(dialog.accept)

    def select(self, name: str) -> None:
        inbox = self.desk.inboxes[-1]
        self.window.show_page(inbox)
        inbox.table.selectRow([entry.checked.path.name for entry in inbox.model.entries].index(name))

    def open(self, path: Path) -> None:
        self.do(lambda: self.window.open_paths([path]))

    def report(self, path: Path) -> None:
        QFileDialog.getSaveFileName = lambda *_asked: (str(path), "")
        self.do("report")


def show_the_example(tour: Tour) -> None:
    tour.open(resource_path("examples", "example.pdf"))
    tour.do(tour.window.current.show_cause)
    tour.shoot("window")
    tour.do(lambda: tour.window.close_tab(tour.window.current))
    tour.do(tour.desk.desk.clear)  # the month has the same invoice under another name


def go_through_the_month(tour: Tour, folder: Path) -> None:
    tour.open(folder)
    for name in ("Nordlicht-2026-10.pdf", "Kieselbach-5508.xml"):
        tour.select(name)
        tour.do("approve")
    tour.select("Nordlicht-2026-11.pdf")
    tour.shoot("inbox")

    tour.open(folder / "Nordlicht-2026-11.pdf")
    tour.do("pay")
    tour.shoot("changed-account")
    tour.do("accept")
    tour.answer("New bank, confirmed by phone", picture="accept")
    tour.do(lambda: tour.window.close_tab(tour.window.current))

    tour.open(folder / "Morgentau-R-8841.pdf")
    tour.do("approve")
    tour.do("pay")
    tour.shoot("pay")

    tour.open(folder / "Federkiel-0417.pdf")
    tour.do("reject")
    tour.answer("Asked the seller for a corrected invoice")
    tour.report(folder.parent / "audit.pdf")
    with pymupdf.open(folder.parent / "audit.pdf") as report:
        report[0].get_pixmap(dpi=90).save(tour.target / "audit-report.png")


def main() -> None:
    parser = argparse.ArgumentParser(description="Regenerates the pictures of the README and the guide.")
    parser.add_argument("--language", default="en", choices=("en", "de", "fr"))
    parser.add_argument("--theme", default="light", choices=("light", "dark"))
    parser.add_argument("--to", type=Path, default=IMAGES)
    options = parser.parse_args()
    options.to.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="invoices-") as home:
        os.environ["INVOICE_VIEWER_HOME"] = home
        set_language(options.language, usual_locale(options.language))
        settings().update({"user_name": "Accounts payable", "theme": options.theme})
        application = QApplication([])
        tour = Tour(options.to)
        show_the_example(tour)
        go_through_the_month(tour, write_month(Path(home, "Incoming")))
        tour.window.close()
        tour.desk.desk.close()
        application.quit()


if __name__ == "__main__":
    main()
