"""The baseline: an empty PySide6 window, which takes its title once it is painted."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMainWindow


class EmptyWindow(QMainWindow):
    def paintEvent(self, event):
        QTimer.singleShot(0, lambda: self.setWindowTitle("painted"))


if __name__ == "__main__":
    application = QApplication([])
    window = EmptyWindow()
    window.resize(1400, 900)
    window.show()
    application.exec()
