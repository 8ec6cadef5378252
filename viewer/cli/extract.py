"""`invoice-viewer extract`: an invoice's XML and attachments, as files."""

import argparse
from pathlib import Path

from viewer.cli import flags, output
from viewer.document.errors import Unreadable
from viewer.document.saving import SaveError, free_path, write_atomically
from viewer.document.source import safe_name
from viewer.formats.file import InvoiceFile
from viewer.language import _


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="FOLDER", help="made where it is missing")
    parser.add_argument("--json", action="store_true", help="list what was written as JSON")
    flags.add_password(parser)


def run(options: argparse.Namespace) -> int:
    status = output.DONE
    for argument, file in output.opened([options.file], options.password):
        if isinstance(file, Unreadable):
            status = output.report_unreadable(argument, file, options.json)
            continue
        try:
            written = _extract(file, options.output)
        except SaveError as error:
            failure = Unreadable("cannot-write", str(error), file.source.member)
            status = output.report_unreadable(argument, failure, options.json)
            continue
        if options.json:
            output.print_json(output.record_for(argument, file.source.member) | {"outputs": list(map(str, written))})
        else:
            output.say("\n".join(map(str, written)))
    return status


def _extract(file: InvoiceFile, folder: Path) -> list[Path]:
    """Replaces no file: a name that is taken gets a number."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = _("The folder {name} could not be made: {cause}.").format(name=folder, cause=error.strerror)
        raise SaveError(message) from error
    xml_name = safe_name(file.source.xml_name or f"{Path(file.source.name).stem}.xml")
    written = []
    for name, data in [(xml_name, file.source.xml), *((found.safe_name, found.data) for found in file.attachments)]:
        written.append(free_path(folder / name))
        write_atomically(written[-1], data)
    return written
