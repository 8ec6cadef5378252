"""`invoice-viewer convert`: export invoices to another format."""

import argparse
from collections import Counter
from pathlib import Path
from typing import Any

from viewer.cli import flags, output
from viewer.document.errors import Unreadable
from viewer.document.saving import SaveError, free_path, write_atomically
from viewer.export.result import BadAnswer, Export, Loss, Outcome
from viewer.export.targets import DEFAULT_PROFILE, PROFILES, TARGETS
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Severity
from viewer.language import LANGUAGES, _

_SHOWN_LOSSES = 12
_LONGEST_VALUE = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--to", required=True, choices=TARGETS, metavar="FORMAT", help=", ".join(TARGETS))
    flags.add_output(parser)
    parser.add_argument(
        "--profile",
        choices=PROFILES,
        default=DEFAULT_PROFILE,
        metavar="NAME",
        help=f"for factur-x and cii: {', '.join(PROFILES)} (default: %(default)s)",
    )
    flags.add_set(parser, "give a value that is missing, or replace one")
    flags.add_invoice(parser)
    parser.add_argument("--language", choices=LANGUAGES, help="of drawn pages and of the words that are added")
    parser.add_argument("--force", action="store_true", help="write the result although it has errors")
    parser.add_argument("--all-losses", action="store_true", help="list every loss, not just the first ones")
    parser.add_argument("--json", action="store_true", help="one JSON object for each file")
    flags.add_password(parser)


def run(options: argparse.Namespace) -> int:
    if len(options.files) > 1 and not options.output.is_dir():
        output.complain(_("For several files, -o must name an existing folder."))
        return output.UNREADABLE
    destination = _Destination(options.output, [Path(name) for name in options.files])
    status = output.DONE
    for argument, file in output.opened(options.files, options.password):
        if isinstance(file, Unreadable):
            status = output.report_unreadable(argument, file, options.json)
        else:
            status = max(status, _convert(argument, file, destination, options))
    return status


class _Destination:
    """In a folder nothing is replaced. A named file is, and further outputs get a number after its name."""

    def __init__(self, path: Path, inputs: list[Path]) -> None:
        self._path = path
        self._inputs = inputs
        self._is_used = False

    def write(self, name: str, data: bytes) -> Path:
        if self._path.is_dir():
            path = free_path(self._path / name, self._inputs)
        else:
            path = free_path(self._path) if self._is_used else self._path
        write_atomically(path, data, protect=self._inputs if path.exists() else ())
        self._is_used = True
        return path


def _convert(argument: str, file: InvoiceFile, destination: _Destination, options: argparse.Namespace) -> int:
    record = output.record_for(argument, file.source.member)
    title = output.title_of(argument, file.source.member)
    exports: list[Export] = []
    written: dict[int, Path] = {}
    error = {}
    try:
        exports = _exports(file, options)
        for place, export in enumerate(exports):
            if export.data is not None:
                written[place] = destination.write(export.name, export.data)
    except (BadAnswer, SaveError) as problem:
        error = {
            "error": {
                "code": "bad-value" if isinstance(problem, BadAnswer) else "cannot-write",
                "message": str(problem),
            }
        }
    if options.json:
        output.print_json(record | _members(exports, list(written.values())) | error)
    elif error:
        output.complain(f"{title}: {error['error']['message']}")
    else:
        for place, export in enumerate(exports):
            _tell(
                title if len(exports) == 1 else f"{title} ({export.invoices[0]})", export, written.get(place), options
            )
    if error:
        return output.UNREADABLE
    return output.PROBLEMS if any(export.data is None or export.errors for export in exports) else output.DONE


def _exports(file: InvoiceFile, options: argparse.Namespace) -> list[Export]:
    from viewer.export.convert import convert

    answers = dict(options.set)
    # A value without a term has no counterpart in the target, so it is changed in the source.
    if by_path := {key: answers.pop(key) for key in list(answers) if key.startswith("/")}:
        from viewer.editing.errors import EditError
        from viewer.editing.values import set_values

        try:
            file = set_values(file, by_path, invoice=options.invoice or 1)
        except EditError as error:
            raise BadAnswer(str(error)) from error
    return convert(
        file,
        options.to,
        profile=options.profile,
        answers=answers,
        only=() if options.invoice is None else [options.invoice],
        language=options.language,
        force=options.force,
    )


def _members(exports: list[Export], written: list[Path]) -> dict[str, Any]:
    return {
        "outputs": list(map(str, written)),
        "missing": [
            {"key": each.key, "message": each.message, "example": each.example, "invoice": each.invoice}
            for export in exports
            for each in export.missing
        ],
        "losses": [_loss_record(loss) for export in exports for loss in export.losses],
        "derived": [
            {"key": each.key, "value": each.value, "derived": True, "invoice": each.invoice}
            for export in exports
            for each in export.derived
        ],
        "findings": [output.finding_record(finding) for export in exports for finding in export.findings],
    }


def _loss_record(loss: Loss) -> dict[str, Any]:
    return {
        "key": loss.key or None,
        "path": loss.path or None,
        "label": loss.label,
        "value": loss.value,
        "outcome": loss.outcome.value,
        "message": loss.message,
        "invoice": loss.invoice,
    }


def _tell(title: str, export: Export, path: Path | None, options: argparse.Namespace) -> None:
    output.say((title, "bold"), " → ", (str(path), "green") if path else (_("not exported"), "red"))
    for each in export.missing:
        output.say(
            "  ", (f"{_('missing'):<8}", "red"), f" {each.message}", (f'  --set "{each.key}={each.example}"', "dim")
        )
    for finding in export.findings:
        if finding.severity is not Severity.NOTE:
            output.say_finding(finding)
    if path is None:
        if export.forced_data is not None:
            output.say("  ", (_("--force writes it all the same."), "dim"))
        return
    words = {Outcome.DROPPED: _("dropped"), Outcome.CHANGED: _("changed"), Outcome.MOVED: _("moved")}
    losses = sorted(export.losses, key=lambda loss: (loss.is_implied, list(words).index(loss.outcome)))
    shown = losses if options.all_losses else [loss for loss in losses if not loss.is_implied][:_SHOWN_LOSSES]
    for loss in shown:
        value = " ".join(loss.value.split())
        value = value if len(value) <= _LONGEST_VALUE else value[: _LONGEST_VALUE - 1] + "…"
        output.say("  ", (f"{words[loss.outcome]:<8}", "yellow"), f" {loss.label}: {value}  ", (loss.message, "dim"))
    if rest := Counter(words[loss.outcome] for loss in losses[len(shown) :]):
        counts = ", ".join(f"{count} {word}" for word, count in rest.items())
        output.say("  ", (_("And more: {counts}. --all-losses lists them.").format(counts=counts), "dim"))
    if export.derived:
        labels = ", ".join(dict.fromkeys(each.label.partition(",")[0] for each in export.derived))
        output.say("  ", (f"{_('derived'):<8}", "cyan"), f" {labels}")
