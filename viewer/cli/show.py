"""`invoice-viewer show`: the data of invoices."""

import argparse
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from viewer.cli import flags, output
from viewer.document.errors import Unreadable
from viewer.formats.file import InvoiceFile
from viewer.formats.opening import open_embedded
from viewer.invoice.display import display
from viewer.invoice.terms import SECTIONS
from viewer.invoice.view import Field, Invoice
from viewer.language import _

_LABEL_WIDTH = 36


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--json", action="store_true", help="one JSON object a line, one for each file")
    flags.add_invoice(parser)
    flags.add_password(parser)


def run(options: argparse.Namespace) -> int:
    status = output.DONE
    for argument, file in output.opened(options.files, options.password):
        if isinstance(file, Unreadable):
            status = output.report_unreadable(argument, file, options.json)
            continue
        invoices = [invoice for invoice in file.invoices if options.invoice in (None, invoice.index)]
        if not invoices:
            error = output.no_such_invoice(options.invoice, len(file.invoices), file.source.member)
            status = output.report_unreadable(argument, error, options.json)
        elif options.json:
            output.print_json(output.record_for(argument, file.source.member) | _record(file, invoices))
        else:
            _print(argument, file, invoices)
    return status


def _record(file: InvoiceFile, invoices: list[Invoice]) -> dict[str, Any]:
    return {
        "format": file.format.name,
        "version": file.version,
        "profile": file.profile or None,
        "container": file.source.container,
        "fields": [
            *map(_field_record, file.fields),
            *(_field_record(field) | {"attachment": name} for name, more in _only_in_copies(file) for field in more),
        ],
        "invoices": [{"fields": [_field_record(field) for field in invoice.all_fields()]} for invoice in invoices],
        "attachments": [{"name": found.name, "type": found.type, "size": found.size} for found in file.attachments],
        "findings": [output.finding_record(finding) for finding in file.findings],
    }


def _only_in_copies(file: InvoiceFile) -> Iterator[tuple[str, list[Field]]]:
    """Some PDFs hold their invoice in two formats. Which one a booking system reads is not known, so both show."""
    for name in file.source.copies:
        shown = {field.text for field in file.invoices[0].all_fields()}
        copy = open_embedded(file.source, name).invoices[0]
        yield name, [field for field in copy.all_fields() if field.text not in shown]


def _field_record(field: Field) -> dict[str, Any]:
    record: dict[str, Any] = {"key": field.key, "label": field.label, "value": field.text, "path": field.path}
    if field.derived:
        record["derived"] = True
    if field.unreadable:
        record["unreadable"] = True
    return record


def _print(argument: str, file: InvoiceFile, invoices: list[Invoice]) -> None:
    kind = " ".join(filter(None, (file.format.title, file.version, file.profile)))
    output.say((output.title_of(argument, file.source.member), "bold"), (f"  {kind}", "dim"))
    for finding in file.findings:
        output.say_finding(finding)
    _print_section(_("File"), file.fields)
    for invoice in invoices:
        order = list(SECTIONS)
        sections = [
            (scope, section, list(fields))
            for scope in invoice.all_scopes()
            for section, fields in groupby(scope.fields(), key=lambda field: field.section)
        ]
        # A line's discounts stay with their line; everything else follows the order of the sections.
        sections.sort(key=lambda found: order.index("BG-25" if len(found[0].position) > 1 else found[1]))
        for scope, section, fields in sections:
            _print_section(f"{_(SECTIONS[section].label)} {'.'.join(map(str, scope.position))}".strip(), fields)
    for name, fields in _only_in_copies(file):
        _print_section(_("Only in the copy {name}").format(name=name), fields)
    if file.attachments:
        output.say((_("Attachments"), "bold cyan"))
    for attachment in file.attachments:
        output.say(f"  {attachment.name}", (f"  {attachment.type} {attachment.size} B", "dim"))


def _print_section(title: str, fields: list[Field]) -> None:
    shown = [field for field in fields if field and not field.technical]
    if shown:
        output.say((title, "bold cyan"))
    for field in shown:
        value = display(field).replace("\n", "\n" + " " * (_LABEL_WIDTH + 3))
        remark = _("unreadable") if field.unreadable else _("derived") if field.derived else ""
        notes = "  ".join(filter(None, (field.key if field.term.id else "", remark)))
        output.say(
            f"  {field.label:<{_LABEL_WIDTH}} ", (value, "red" if field.unreadable else ""), (f"  {notes}", "dim")
        )
