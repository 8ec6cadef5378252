"""Words the faults of the structure check, and points each at its field."""

from functools import cached_property

from viewer.formats.binding import Branch, Table, Term
from viewer.formats.national.nodes import way_to
from viewer.formats.national.vocabulary import Vocabulary
from viewer.formats.structure import Fault, Slip, own_text
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import SCOPE_OF
from viewer.invoice.view import Field, Invoice, Scope
from viewer.language import N_, _

_LONGEST_QUOTE = 60
_MESSAGES = {
    Slip.MISSING: N_("“{field}” is missing, and {format} requires it."),
    Slip.NONE_CHOSEN: N_("“{field}” needs one of these: {names}."),
    Slip.EXCLUDED: N_("“{field}” may hold only one of these: {names}."),
    Slip.UNKNOWN: N_("“{field}” has no place here in {format}."),
    Slip.REPEATED: N_("“{field}” occurs more often than {format} allows."),
    Slip.MISPLACED: N_("“{field}” is not in the order that {format} requires."),
    Slip.WRONG_VALUE: N_("“{field}” holds “{value}”. {demand}"),
    Slip.STRAY_TEXT: N_("“{field}” holds the loose text “{value}”, where only other fields belong."),
    Slip.NAMESPACE: N_("“{field}” is in the wrong XML namespace, so other programs may not find it."),
}


class FaultReader:
    """For the faults of one file."""

    def __init__(self, title: str, vocabulary: Vocabulary, table: Table, invoices: list[Invoice]) -> None:
        self._title = title
        self._vocabulary = vocabulary
        self._table = table
        self._invoices = invoices

    def finding(self, fault: Fault, severity: Severity = Severity.ERROR, message: str = "") -> Finding:
        """`message` replaces the usual sentence, and may use its placeholders."""
        scope = self._scope_of(fault.node)
        invoice = self._invoices[0] if scope is None else scope.invoice
        field, location = invoice.field_at(fault.node, fault.attribute), invoice.locate(fault.node, fault.attribute)
        names = way_to(fault.node, invoice.node)[-2:] or (local_name(fault.node.tag),)
        if fault.attribute:
            names = (*(() if fault.node is invoice.node else names), f"@{local_name(fault.attribute)}")
        others = [name.rpartition(":")[2] for name in fault.names]
        if fault.slip is Slip.MISSING and others:
            field = self._absent_field(scope, fault.node, others[0]) if scope else None
            names = (others[0],) if fault.node is invoice.node else (names[-1], others[0])
            location = location if field is None else Location(field.key, location.path, invoice.index)
        value = fault.node.get(fault.attribute, "") if fault.attribute else own_text(fault.node)
        text = _(message or _MESSAGES[fault.slip]).format(
            field=field.label if field is not None and field.term.id else self._vocabulary.label(*names),
            format=self._title,
            names=", ".join(self._vocabulary.label(name) for name in others),
            value=_shortened(value),
            demand=fault.demand,
        )
        return Finding("schema", fault.slip.value, severity, text, location)

    @cached_property
    def _scopes(self) -> dict[Element, Scope]:
        scopes = [scope for invoice in self._invoices for scope in invoice.all_scopes()]
        return {scope.node: scope for scope in reversed(scopes)}  # a derived group shares its parent's element

    def _scope_of(self, node: Element) -> Scope | None:
        return next((self._scopes[found] for found in (node, *node.iterancestors()) if found in self._scopes), None)

    def _absent_field(self, scope: Scope, parent: Element, name: str) -> Field | None:
        """The term that a missing element would hold."""
        branches: list[Branch] = [self._table.top]
        for step in (*way_to(parent, scope.invoice.node), name):
            branches = [found for branch in branches for found in branch.children.get(step, ())]
        for row in (row for branch in branches for row in branch.values if isinstance(row, Term)):
            home: Scope | None = scope
            while home is not None and home.group != SCOPE_OF[row.id]:
                home = home.parent
            if home is not None:
                return home[row.id]
        return None


def _shortened(text: str) -> str:
    text = " ".join(text[: 10 * _LONGEST_QUOTE].split())
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"
