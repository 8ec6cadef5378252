"""`invoice-viewer edit`: change values, and save the result as a new file."""

import argparse
from pathlib import Path

from viewer.cli import flags, output
from viewer.document.errors import Unreadable
from viewer.document.saving import SaveError, is_same_file, write_atomically
from viewer.editing.changes import Change, list_changes
from viewer.editing.errors import EditError
from viewer.editing.recalculation import is_outdated, moves_sums, recalculate
from viewer.editing.saving import SavePlan, prepare_save, proposed_path
from viewer.editing.values import set_values
from viewer.formats.opening import InvoiceFile, open_all
from viewer.language import _

MOST_LISTED = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    flags.add_output(parser)
    flags.add_set(parser, "such as BT-1=2026-17, BT-129@3=5 or BT-152@*=19; an empty value removes the field")
    parser.add_argument("--recalculate", action="store_true", help="let the changed lines, VAT and totals follow")
    parser.add_argument("--invoice", type=int, default=1, metavar="N", help="which invoice of a file that holds many")
    parser.add_argument("--attach-original", action="store_true", help="where new pages are drawn, attach the old PDF")
    parser.add_argument(
        "--redraw-attached", action="store_true", help="replace the PDF inside an Estonian invoice if it is outdated"
    )
    parser.add_argument("--json", action="store_true", help="print what was done as JSON")
    flags.add_password(parser)


def run(options: argparse.Namespace) -> int:
    try:
        original, options.invoice = _holder(options)
        plan = prepare_save(_edited(original, options), original)
        path = _destination(original, options.output)
        data = plan.data(attach_original=options.attach_original, redraw_attached=options.redraw_attached)
        write_atomically(path, data, protect=[original.source.path])
    except Unreadable as error:
        return output.report_unreadable(options.file, error, options.json)
    except EditError as error:
        reason = f"{error.key}: {error}" if error.key else str(error)
        return output.report_unreadable(options.file, Unreadable("cannot-edit", reason), options.json)
    except SaveError as error:
        return output.report_unreadable(options.file, Unreadable("cannot-save", str(error)), options.json)
    if plan.contradicted and not _is_redrawn(options, plan):
        output.complain(_("The attached PDF does not show the new values. Add --redraw-attached to replace it."))
    changes = list_changes(original, plan.file)
    (_print_record if options.json else _tell)(options, plan, changes, path)
    return output.DONE


def _holder(options: argparse.Namespace) -> tuple[InvoiceFile, int]:
    """The file with the chosen invoice, and its place there. The count runs through the members of an archive."""
    passed = 0
    for file in open_all(options.file, options.password):
        count = 1 if isinstance(file, Unreadable) else len(file.invoices)
        if passed < options.invoice <= passed + count:
            if isinstance(file, Unreadable):
                raise file
            return file, options.invoice - passed
        if isinstance(file, Unreadable) and not file.member:
            raise file
        passed += count
    message = _("There is no invoice {number} in this file: it holds {count}.")
    raise EditError(message.format(number=options.invoice, count=passed))


def _edited(original: InvoiceFile, options: argparse.Namespace) -> InvoiceFile:
    values = dict(options.set)
    file = set_values(original, values, invoice=options.invoice)
    return recalculate(file, original, invoice=options.invoice, keep=values) if options.recalculate else file


def _destination(file: InvoiceFile, given: Path) -> Path:
    if not given.is_dir():
        return given
    path = given / file.source.name
    return proposed_path(file) if is_same_file(path, file.source.path) else path


def _is_redrawn(options: argparse.Namespace, plan: SavePlan) -> bool:
    return bool(plan.contradicted) and (plan.file.source.container == "pdf" or options.redraw_attached)


def _print_record(options: argparse.Namespace, plan: SavePlan, changes: list[Change], path: Path) -> None:
    def record(change: Change) -> dict[str, str]:
        old, new = (field.text if field else "" for field in (change.before, change.after))
        return {"key": change.key, "label": change.label, "old": old, "new": new}

    done = {
        "outputs": [str(path)],
        "changes": list(map(record, changes)),
        "redrawn": _is_redrawn(options, plan),
        "signature_removed": plan.breaks_signature,
        "dropped": list(plan.dropped),
    }
    output.print_json(output.record_for(options.file, plan.file.source.member) | done)


def _tell(options: argparse.Namespace, plan: SavePlan, changes: list[Change], path: Path) -> None:
    width = max((len(change.label) for change in changes[:MOST_LISTED]), default=0)
    for change in changes[:MOST_LISTED]:
        old, new = (" ".join(text.split())[:60] or "–" for text in (change.old, change.new))
        output.say(f"  {change.label:<{width}}  ", (old, "dim"), " → ", (new, "bold"))
    if len(changes) > MOST_LISTED:
        output.say("  ", _("… and {count} more").format(count=len(changes) - MOST_LISTED))
    if _is_redrawn(options, plan):
        output.say((_("The pages did not show the new values, so new pages were drawn."), "yellow"))
    for loss in plan.losses:
        output.say((loss, "yellow"))
    may_lag = not options.recalculate and any(map(moves_sums, changes))
    if may_lag and is_outdated(plan.file, plan.original, invoice=options.invoice):
        output.say((_("Other figures depend on these. Add --recalculate to let them follow."), "yellow"))
    output.say(_("Saved to {path}").format(path=path))
