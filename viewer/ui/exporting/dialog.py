"""The export dialog: choose a format, give what is missing, see what is lost, and write the files."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import QComboBox, QDialog, QFileDialog, QMainWindow, QWidget

from viewer.document.saving import SaveError, free_path, write_atomically
from viewer.export.result import Export
from viewer.export.targets import DEFAULT_PROFILE, PROFILES
from viewer.formats.file import InvoiceFile
from viewer.language import LANGUAGES, N_, _, current_language
from viewer.ui.background import run_in_background
from viewer.ui.desk.copies import remember_copy
from viewer.ui.exporting.form import MissingForm
from viewer.ui.exporting.formats import FormatList
from viewer.ui.exporting.outcome import OutcomeTree, name_of, verdict_on
from viewer.ui.exporting.plan import Choice, Picked, Plan
from viewer.ui.settings import settings
from viewer.ui.widgets import Banner, Label, ask, button, column, one_line, row, tell

_TYPING_PAUSE = 400  # milliseconds
_PROFILE_HINTS = {
    "minimum": N_("totals only"),
    "basic-wl": N_("without lines"),
    "basic": N_("simple lines"),
    "en16931": N_("the usual choice"),
    "extended": N_("with further details"),
    "xrechnung": N_("German authorities"),
}


def export_files(parent: QWidget, files: Sequence[InvoiceFile], picked: Picked | None = None) -> "ExportDialog":
    """Opens the dialog, and returns without waiting for it."""
    dialog = ExportDialog(parent, files, picked or {})
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()
    return dialog


class ExportDialog(QDialog):
    def __init__(self, parent: QWidget, files: Sequence[InvoiceFile], picked: Picked) -> None:
        super().__init__(parent)
        invoices = [
            each for file in files for each in file.invoices if file not in picked or each.index in picked[file]
        ]
        self._has_many = len(invoices) > 1
        self._is_writing = False
        if self._has_many:
            self.setWindowTitle(_("Export {count} invoices").format(count=len(invoices)))
        else:
            self.setWindowTitle(_("Export invoice {number}").format(number=one_line(invoices[0].number.text, 60)))
        self.plan = Plan(files, picked, self)
        self.formats = FormatList(settings().get("export_format", ""))
        profiles = {name: f"{title} – {_(_PROFILE_HINTS[name])}" for name, title in PROFILES.items()}
        self.profile = _choice(_("Profile"), profiles, settings().get("export_profile", ""), DEFAULT_PROFILE)
        self.language = _choice(_("Language"), LANGUAGES, settings().get("export_language", ""), current_language())
        self.language.setToolTip(_("The language of drawn pages, and of the words that the export adds."))
        self.banner = Banner()
        self.form = MissingForm(self._has_many)
        self.outcome = OutcomeTree()
        self.export_button = button(_("Export…"), lambda: self._export(insist=False), primary=True)
        self.force_button = button(_("Export anyway…"), lambda: self._export(insist=True))
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE)
        self._lay_out()

        self.formats.currentRowChanged.connect(self._start_anew)
        self.profile.currentIndexChanged.connect(self._start_anew)
        self.language.currentIndexChanged.connect(self._replan)
        self.form.edited.connect(self._await_pause)
        self._pause.timeout.connect(self._replan)
        self.plan.changed.connect(self._show_plan)
        self.finished.connect(self.plan.stop)
        self._start_anew()

    @property
    def choice(self) -> Choice:
        return Choice(self.formats.target.name, self.profile.currentData(), self.language.currentData())

    @property
    def is_busy(self) -> bool:
        return bool(self.plan.pending) or self._pause.isActive() or self._is_writing

    def reject(self) -> None:
        if not self._is_writing:  # writing cannot be stopped, and its failure must be seen
            super().reject()

    def _lay_out(self) -> None:
        self._title = Label(role="heading")
        self._profile_label = Label(_("Profile"), "muted")
        self._form_title = Label(_("Missing values"), "strong")
        options = row(
            self._title, None, self._profile_label, self.profile, Label(_("Language"), "muted"), self.language
        )
        details = column(options, self.banner, self._form_title, self.form, self.outcome, spacing=10)
        details.setStretchFactor(self.outcome, 1)
        cancel = button(_("Cancel"), self.reject)
        for each in (cancel, self.force_button):
            each.setAutoDefault(False)
        self.export_button.setDefault(True)
        promise = Label(_("The original file stays as it is."), "muted")
        buttons = row(promise, None, self.force_button, cancel, self.export_button)
        self.setLayout(column(row(self.formats, details, spacing=16), buttons, margins=(16, 16, 16, 14), spacing=14))
        self.resize(QSize(1180, 740).boundedTo(self.screen().availableSize() * 0.94))

    def _start_anew(self) -> None:
        """What was given for one format is no part of another's export, unless that asks for it too."""
        target = self.formats.target
        self._title.setText(_(target.title))
        for widget in (self._profile_label, self.profile):
            widget.setVisible(target.has_profiles)
        self.form.clear()
        self._replan()

    def _await_pause(self) -> None:
        self._pause.start()
        self._show_buttons()

    def _replan(self) -> None:
        self._pause.stop()
        self.plan.update(self.choice, self.form.answers())

    def _show_plan(self) -> None:
        plan, pending = self.plan, self.plan.pending
        self._show_buttons()
        if pending:
            done = (
                _("Checking the result… {done} of {count} files") if len(plan.files) > 1 else _("Checking the result…")
            )
            self.banner.show_message(done.format(done=len(plan.files) - len(pending), count=len(plan.files)), "neutral")
            if not plan.results:
                self.outcome.clear()
        else:
            self.banner.show_message(*verdict_on([export for _file, export in plan.exports]))
            self.outcome.show_exports(plan.exports, has_many=len(plan.exports) > 1)
            questions = (
                ((place, missing.invoice, missing.key), name_of(plan.files[place], [missing.invoice]), missing)
                for place in sorted(plan.results)
                for export in plan.results[place]
                for missing in export.missing
            )
            if not self._pause.isActive() and self.form.show_missing(questions):
                self._replan()
        for widget in (self._form_title, self.form):
            widget.setVisible(bool(self.form.rows))
        self.form.setFixedHeight(min(self.form.wanted_height, self.height() * 45 // 100))

    def _show_buttons(self) -> None:
        exports = [export for _file, export in self.plan.exports]
        self.export_button.setEnabled(not self.is_busy and any(export.data for export in exports))
        self.force_button.setVisible(any(export.forced_data and not export.data for export in exports))
        self.force_button.setEnabled(not self.is_busy)

    def _export(self, *, insist: bool) -> None:
        warning = _("The result has errors. Its receiver may reject it, or pay a wrong amount.")
        if insist and ask(self, self.windowTitle(), warning, [_("Export anyway")]) is None:
            return
        chosen = [
            (file, export) for file, export in self.plan.exports if (export.forced_data if insist else export.data)
        ]
        paths = self._ask_for_paths(chosen)
        if not paths:
            return
        choice = self.choice
        remembered = {"format": choice.target, "profile": choice.profile, "language": choice.language}
        settings().update({f"export_{name}": value for name, value in remembered.items()})
        settings().set("export_folder", str(paths[0].parent))
        self._is_writing = True
        self._show_buttons()
        originals = [file.source.path for file in self.plan.files]
        run_in_background(lambda: _write(chosen, paths, originals), self._written, self._not_written, owner=self)

    def _ask_for_paths(self, chosen: list[tuple[InvoiceFile, Export]]) -> list[Path]:
        file, first = chosen[0]
        folder = Path(settings().get("export_folder", ""))
        if not (folder.is_absolute() and folder.is_dir()):
            folder = file.source.path.parent
        target = self.formats.target
        if len(self.plan.exports) == 1:
            offer = free_path(folder / f"{Path(first.name).stem}-{target.name}{target.suffix}")
            kind = f"{_(target.title)} (*{target.suffix})"
            name = QFileDialog.getSaveFileName(self, self.windowTitle(), str(offer), kind)[0]
            if not name:
                return []
            return [Path(name) if Path(name).suffix.lower() == target.suffix else free_path(Path(name + target.suffix))]
        name = QFileDialog.getExistingDirectory(self, _("Export into a folder"), str(folder))
        paths: dict[Path, None] = {}
        for _file, export in chosen if name else ():
            paths[free_path(Path(name) / export.name, paths)] = None
        return list(paths)

    def _written(self, paths: list[Path]) -> None:
        parent, left = self.parentWidget(), len(self.plan.exports) - len(paths)
        if len(paths) == 1:
            text = _("Exported as {name}.").format(name=paths[0])
        else:
            text = _("{count} files were exported into {folder}.").format(count=len(paths), folder=paths[0].parent)
        self.accept()
        if left:
            rest = _("Not exported, because they were not ready: {count}.").format(count=left)
            tell(parent, self.windowTitle(), f"{text}\n{rest}", "warning")
        elif parent is not None and isinstance(window := parent.window(), QMainWindow):
            window.statusBar().showMessage(text, 15_000)

    def _not_written(self, error: Exception) -> None:
        self._is_writing = False
        self._show_buttons()
        if not isinstance(error, SaveError):
            raise error
        tell(self, self.windowTitle(), str(error))


def _choice(label: str, options: dict[str, str], remembered: str, usual: str) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(label)
    for name, title in options.items():
        box.addItem(title, name)
    box.setCurrentIndex(box.findData(remembered if remembered in options else usual))
    return box


def _write(chosen: list[tuple[InvoiceFile, Export]], paths: list[Path], originals: list[Path]) -> list[Path]:
    for (file, export), path in zip(chosen, paths, strict=True):
        assert export.forced_data is not None
        write_atomically(path, export.forced_data, protect=originals if path.exists() else ())
        remember_copy(file, export.forced_data)
    return paths
