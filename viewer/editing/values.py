"""Sets values by their keys, adding what is absent."""

import re
from collections.abc import Iterator, Mapping

from viewer.editing.admission import admitted
from viewer.editing.errors import EditError
from viewer.editing.removing import take_out
from viewer.editing.work import Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.invoice.paths import Element
from viewer.invoice.terms import ROOT, SCOPE_OF, SECTIONS, TERMS
from viewer.invoice.view import Field, Scope, split_key
from viewer.language import _

_EVERY = re.compile(r"(BT-[0-9-]+)@((?:[0-9]{1,9}|\*)(?:\.(?:[0-9]{1,9}|\*))*)")


@refusals()
def set_values(file: InvoiceFile, values: Mapping[str, str], *, invoice: int = 1, title: str = "") -> InvoiceFile:
    """The file with these values, as one undo step. An empty value removes its field. Raises `EditError`."""
    work = Work(file, invoice)
    named = _matching(work, next(iter(values))) if len(values) == 1 else []
    write_values(work, values)
    return work.finish(title or (_("Change “{name}”").format(name=named[0].label) if named else _("Change values")))


def write_values(work: Work, values: Mapping[str, str]) -> None:
    """Removals come last, so that positions keep their meaning."""
    for key, text in values.items():
        if text.strip():
            _write(work, key, text)
    work.reread()
    for field in [field for key, text in values.items() if not text.strip() for field in _matching(work, key) if field]:
        take_out(work, field)
    work.reread()


def _write(work: Work, key: str, text: str) -> None:
    fields = _matching(work, key)
    term = fields[0].term if fields else TERMS[split_key(key.replace("*", "1"))[0]]
    try:
        text = admitted(work.file, term, text)
    except EditError as error:
        error.key = key
        raise
    if not fields:
        work.writer.put(_new_group(work, key), term.id, text)
    for field in fields:
        if text != field.text:
            work.writer.set(field, text)
            _follow_currency(work, field, text)
    if not fields or any(field.node is None or field.derived for field in fields):
        work.reread()


def _follow_currency(work: Work, field: Field, text: str) -> None:
    """Amounts repeat their currency, and the window shows it only once."""
    if field.term.id in ("BT-5", "BT-6") and field and work.invoice.currency.text != work.invoice.vat_currency.text:
        for amount in work.invoice.node.iterfind(".//*[@currencyID]"):
            if amount.get("currencyID", "").strip() == field.text:
                work.writer.draft.set(amount, text, "currencyID")


def _new_group(work: Work, key: str) -> Element:
    """A position just past the last one adds an occurrence of the group."""
    term, position = split_key(key.replace("*", "1"))
    group = SCOPE_OF[term]
    depth = len(_groups_down_to(group))
    full = (*position, *[1] * depth)[:depth]
    above = "@" + ".".join(map(str, full[:-1])) if depth > 1 else ""
    parent = work.invoice.scope(SCOPE_OF[group] + above) if depth and len(position) <= depth else None
    if parent is None or full[-1] != len(parent.scopes(group)) + 1:
        message = _("{key} names no place in this invoice: there is no “{group}” at that position.")
        raise EditError(message.format(key=key, group=_(SECTIONS[group].label) if depth else _(TERMS[term].label)))
    if not work.writer.can_add(parent.node, group):
        message = _("This format and profile have no place for “{field}” here.")
        raise EditError(message.format(field=_(TERMS[term].label)))
    return work.writer.add_group(parent.node, group)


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
