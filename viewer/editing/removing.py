"""Removes optional values and groups."""

from collections.abc import Sequence

from viewer.editing.errors import EditError
from viewer.editing.work import EN16931_SYNTAXES, Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.invoice.paths import Element
from viewer.invoice.terms import SECTIONS
from viewer.invoice.view import Field, Invoice, Scope
from viewer.language import _

# What EN 16931 demands of an invoice, or of each occurrence of the term's group.
MANDATORY = frozenset(
    f"BT-{number}"
    for numbers in (
        (1, 2, 3, 5, 22, 24, 25, 27, 40, 44, 55, 59, 62, 63, 69, 80, 84, 87, 92, 95, 99, 102, 106, 109, 112, 115),
        (116, 117, 118, 122, 126, 129, 130, 131, 136, 141, 146, 151, 153, 160, 161),
    )
    for number in numbers
)
OPTIONAL_SECTIONS = frozenset({"BG-6", "BG-9", "BG-10", "BG-11", "BG-13", "BG-15", "BG-18", "BG-19"})


@refusals()
def remove(file: InvoiceFile, keys: Sequence[str], *, invoice: int = 1) -> InvoiceFile:
    """Remove values (`BT-10`), occurrences of a group (`BG-25@3`) or optional sections (`BG-10`), as one step."""
    work = Work(file, invoice)
    names = []
    for key in keys:
        if key in OPTIONAL_SECTIONS:
            names.append(_(SECTIONS[key].label))
            _take_out_section(work, key)
        elif (field := work.invoice.field(key)) is not None:
            names.append(field.label)
            take_out(work, field)
        elif (scope := work.invoice.scope(key)) is not None and scope.parent is not None:
            names.append(_(SECTIONS[scope.group].label))
            take_out_group(work, scope)
        else:
            raise EditError(_("This part of the invoice cannot be removed."))
    work.reread()
    if file.invoices[invoice - 1].lines and not work.invoice.lines:
        raise EditError(_("An invoice needs at least one line."))
    return work.finish(_("Remove “{name}”").format(name=", ".join(dict.fromkeys(names))))


def take_out(work: Work, field: Field) -> None:
    if field.node is not None and not field.derived:
        if not work.holds(field.node):
            return
        if _is_required(work, field):
            raise EditError(_("“{name}” is required here. Change it instead.").format(name=field.label))
    alone = field.scope.parent is not None and [each for each in field.scope.all_fields() if each] == [field]
    if alone:
        take_out_group(work, field.scope)
    else:
        work.writer.remove(field)


def take_out_group(work: Work, scope: Scope) -> None:
    if scope.node is work.invoice.node and scope.group == "BG-23":
        raise EditError(_("The file does not state this group. It follows from other values."))
    if not work.holds(scope.node):
        return
    if scope.group == "BG-25":
        take_out_line(work, scope.node)
    else:
        work.writer.remove(scope)


def take_out_line(work: Work, node: Element) -> None:
    """ebInterface and Estonian invoices keep their lines in lists, and a list must not be empty."""
    node = work.writer.draft.own(node)
    home = node.getparent()
    if home is not None and is_only_line(node) and work.file.format.name in ("ebinterface", "estonian"):
        node = home
    work.writer.draft.remove(node)


def is_only_line(node: Element) -> bool:
    return all(next(node.itersiblings(str(node.tag), preceding=back), None) is None for back in (True, False))


def _take_out_section(work: Work, section: str) -> None:
    for field in _in_section(work.invoice, section):
        if field.node is not None and not field.derived and not field.attribute and work.holds(field.node):
            work.writer.remove(field)


def _in_section(invoice: Invoice, section: str) -> list[Field]:
    return [field for field in invoice.fields() if section in (field.section, SECTIONS[field.section].parent)]


def _is_required(work: Work, field: Field) -> bool:
    others = [other for other in field.scope.fields() if other and other is not field]
    if not others:
        return False  # the whole group goes
    if work.file.format.name in EN16931_SYNTAXES and field.term.id in MANDATORY:
        company = [other for other in others if other.section == field.section and not other.technical]
        return len(field.scope.every(field.term.id)) == 1 and bool(company or field.section not in OPTIONAL_SECTIONS)
    # The element's own attributes go with it, and derived values are not in the file.
    others = [other for other in others if not other.derived and not (other.attribute and other.node is field.node)]
    if field.attribute or field.node is None or any(other.node is field.node for other in others):
        return field.technical
    # A required element may go where its optional parent goes with it.
    node = field.node
    while (slot := work.writer.slot(node)) and slot.least and (parent := node.getparent()) is not None:
        if len(parent.findall(str(node.tag))) > slot.least:
            return False
        inside = set(parent.iter())
        if parent is work.invoice.node or any(other.node in inside and not other.technical for other in others):
            return True
        node = parent
    return False
