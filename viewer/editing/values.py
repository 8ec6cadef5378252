"""Sets values by their keys, adding what is absent."""

import re
from collections.abc import Iterator, Mapping

from viewer.editing.admission import admitted
from viewer.editing.errors import EditError
from viewer.editing.removing import take_out
from viewer.editing.work import Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.invoice.terms import ROOT, SCOPE_OF, SECTIONS, TERMS
from viewer.invoice.view import Field, Scope, split_key
from viewer.language import _

_EVERY = re.compile(r"(BT-[0-9-]+)@((?:[0-9]{1,9}|\*)(?:\.(?:[0-9]{1,9}|\*))*)")


@refusals()
def set_values(file: InvoiceFile, values: Mapping[str, str], *, invoice: int = 1, title: str = "") -> InvoiceFile:
    """The file with these values, as one undo step. An empty value removes its field. Raises `EditError`."""
    work = Work(file, invoice)
    written = write_values(work, values)
    if not title:
        title = _("Change “{name}”").format(name=written[0].label) if len(written) == 1 else _("Change values")
    return work.finish(title)


def write_values(work: Work, values: Mapping[str, str]) -> list[Field]:
    """Gives the fields as they were before. Removals come last, so that positions keep their meaning."""
    written, emptied = [], []
    for key, text in values.items():
        if not text.strip():
            emptied.append(key)
            continue
        fields = _fields_for(work, key)
        for field in fields:
            write(work, field, admitted(work.file, field.term, text))
        written += fields
        if any(field.node is None or field.derived for field in fields):
            work.reread()
    work.reread()
    doomed = [field for key in emptied for field in _matching(work, key) if field]
    for field in doomed:
        take_out(work, field)
    work.reread()
    return written + doomed


def write(work: Work, field: Field, text: str) -> None:
    if text == field.text:
        return
    work.writer.set(field, text)
    if field.term.id in ("BT-5", "BT-6") and field and work.invoice.currency.text != work.invoice.vat_currency.text:
        # Amounts repeat their currency, and the window shows it only once.
        for amount in work.invoice.node.iterfind(".//*[@currencyID]"):
            if amount.get("currencyID", "").strip() == field.text:
                work.writer.draft.set(amount, text, "currencyID")


def _fields_for(work: Work, key: str) -> list[Field]:
    """A position just past the last one adds an occurrence of the group."""
    if fields := _matching(work, key):
        return fields
    term, position = split_key(key.replace("*", "1"))
    group = SCOPE_OF[term]
    depth = len(_groups_down_to(group))
    position = (*position, *[1] * depth)[:depth]
    above = "@" + ".".join(map(str, position[:-1])) if depth > 1 else ""
    parent = work.invoice.scope(SCOPE_OF[group] + above) if depth else None
    if parent is not None and position[-1] == len(parent.scopes(group)) + 1:
        work.writer.add_group(parent.node, group)
        work.reread()
    if fields := _matching(work, key):
        return fields
    message = _("{key} names no place in this invoice: there is no “{group}” at that position.")
    raise EditError(message.format(key=key, group=_(SECTIONS[group].label) if depth else _(TERMS[term].label)))


def _matching(work: Work, key: str) -> list[Field]:
    if key.startswith("/"):
        field = work.invoice.field(key)
        field = work.file.outside.field(key) if field is None else field
        if field is None:
            raise EditError(_("This invoice has no value at {path}.").format(path=key))
        return [field]
    every = _EVERY.fullmatch(key) if "*" in key else None
    term = every[1] if every else split_key(key)[0]
    if term not in TERMS:
        raise EditError(_("{key} is no key. A key looks like BT-1 or BT-131@3; `show` lists them.").format(key=key))
    if every:
        return list(_every(work.invoice, _groups_down_to(SCOPE_OF[term]), term, every[2].split(".")))
    field = work.invoice.field(key)
    return [] if field is None else [field]


def _every(scope: Scope, groups: list[str], term: str, position: list[str]) -> Iterator[Field]:
    wanted = position[0] if position else "*"
    if not groups:
        yield from (scope.every(term) or [scope[term]]) if wanted == "*" else [scope.nth(term, int(wanted))]
        return
    for number, inner in enumerate(scope.scopes(groups[0]), 1):
        if wanted in ("*", str(number)):
            yield from _every(inner, groups[1:], term, position[1:])


def _groups_down_to(group: str) -> list[str]:
    return [] if group == ROOT else [*_groups_down_to(SCOPE_OF[group]), group]
