"""Lets the figures follow an edit, by the format's own formulas. What the edit did not touch stays as stated."""

from collections.abc import Collection, Hashable
from decimal import Decimal

from viewer.editing.breakdown import needs_regrouping, regroup
from viewer.editing.changes import Change, counterparts
from viewer.editing.companions import companions
from viewer.editing.work import EN16931_SYNTAXES, Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Severity
from viewer.invoice.formulas import Formula, stated
from viewer.invoice.terms import NUMERIC, ROOT
from viewer.invoice.values import decimal_places, number_text, rounded
from viewer.invoice.view import Field, Invoice
from viewer.language import _

_SUMMARIES = (ROOT, "BG-23")
_ROUNDS = 4  # a line's discount base, the invoice's discount base, a cash discount's base, and its amount


@refusals()
def recalculate(
    file: InvoiceFile,
    before: InvoiceFile | None = None,
    *,
    invoice: int = 1,
    keep: Collection[str] = (),
    mend: str = "",
) -> InvoiceFile:
    """The lines that changed since `before`, the VAT breakdown and the totals, as one step.

    The keys in `keep` stay as they are. The key `mend` is worked out anew even if its line has not changed.
    """
    work = Work(file, invoice)
    earlier = _earlier(before or file, invoice)
    regroup(work, earlier[1])
    for field, number in _Plan(work, earlier, keep=keep, mend=mend).figures():
        work.writer.set(field, number_text(number))
    return work.finish(_("Recalculate"))


def is_outdated(file: InvoiceFile, before: InvoiceFile, *, invoice: int = 1) -> bool:
    """Whether the edits since `before` have left other figures behind."""
    work, earlier = Work(file, invoice), _earlier(before, invoice)
    return needs_regrouping(work.invoice, earlier[1]) or bool(_Plan(work, earlier, mend=None).figures())


def moves_sums(change: Change) -> bool:
    """Whether other figures follow from this one. A total that the user sets is no reason to offer another."""
    field = change.after if change.after is not None else change.before
    if field is None or (field.kind not in NUMERIC and field.term.code_list != "vat-category"):
        return False
    return field.scope.group not in _SUMMARIES or field.term.id in ("", "BT-113", "BT-114")


def fill_in_lines(work: Work, positions: Collection[int], keep: Collection[str]) -> None:
    """Work out the figures of new lines, and nothing else."""
    figures: dict[Hashable, Decimal] = {}
    for formula in work.file.format.formulas(work.invoice, lambda field: figures.get(_place(field), field.number)):
        target = formula.target
        is_new = target.scope.group == "BG-25" and target.scope.position[0] in positions
        if is_new and not target.derived and target.key not in keep:
            figures[_place(target)] = formula.expected
            work.writer.set(target, number_text(formula.expected))
    work.reread()


def _earlier(file: InvoiceFile, invoice: int) -> tuple[InvoiceFile, Invoice]:
    return file, file.invoices[min(invoice, len(file.invoices)) - 1]


class _Plan:
    """Runs the formulas once on the earlier invoice and once on the present one, to see which results have moved.

    Unless `mend` is None, it also puts right the VAT and the totals that were wrong before.
    """

    def __init__(
        self, work: Work, earlier: tuple[InvoiceFile, Invoice], *, keep: Collection[str] = (), mend: str | None = ""
    ) -> None:
        self._file, self._invoice = work.file, work.invoice
        self._keep, self._mend = keep, mend
        file, self._before = earlier
        self._formulas = {(_place(f.target), f.code): f for f in file.format.formulas(self._before, stated)}
        pairs = [*counterparts(self._before, self._invoice), *counterparts(file.outside, work.file.outside)]
        self._was = {_place(new): old for old, new in pairs if new is not None and old is not None}
        self._new: dict[Hashable, tuple[Field, Decimal]] = {}

    def figures(self) -> list[tuple[Field, Decimal]]:
        self._run_formulas()
        if self._invoice.syntax in EN16931_SYNTAXES:
            for _round in range(_ROUNDS):
                if not self._move_companions():
                    break
                self._run_formulas()
            self._follow_vat_currency()
        return [(field, number) for field, number in self._new.values() if number != field.number and not field.derived]

    def _run_formulas(self) -> None:
        for formula in self._file.format.formulas(self._invoice, self._amount):
            if (number := self._result(formula)) is not None:
                self._put(formula.target, number)

    def _move_companions(self) -> bool:
        known = dict(self._new)
        earlier = {_place(field): readings for field, readings in companions(self._before, stated)}
        for field, readings in companions(self._invoice, self._amount):
            was = self._was.get(_place(field))
            if was is not None and field.number is not None and not self._was_typed(field):
                pairs = zip(earlier.get(_place(was), ()), readings, strict=False)
                if (number := next((new for old, new in pairs if old == was.number), None)) is not None:
                    self._put(field, number)
        return self._new != known

    def _amount(self, field: Field) -> Decimal | None:
        new = self._new.get(_place(field))
        return new[1] if new else field.number

    def _put(self, field: Field, number: Decimal) -> None:
        if number != self._amount(field) and not (self._keep and field.key in self._keep):
            self._new[_place(field)] = (field, number)

    def _result(self, formula: Formula) -> Decimal | None:
        target = formula.target
        is_summary = target.scope.group in _SUMMARIES
        was = self._was.get(_place(target))
        old = None if was is None else self._formulas.get((_place(was), formula.code))
        if self._mend and target.key == self._mend:
            return formula.expected
        if not is_summary and self._was_typed(target):
            return None
        if old is None or _readings(old) != _readings(formula):
            return _same_reading(formula, old)
        if is_summary and self._mend is not None and (target.number is None or not formula.accepts(target.number)):
            has_term = bool(target.term.id)
            return formula.expected if has_term or formula.severity is Severity.ERROR else None
        return None

    def _was_typed(self, field: Field) -> bool:
        was = self._was.get(_place(field))
        return was is not None and was.number != field.number

    def _follow_vat_currency(self) -> None:
        """The file states no exchange rate, so the one that its two VAT totals imply is kept."""
        target, vat = self._invoice.vat_total_in_vat_currency, self._amount(self._invoice.vat_total)
        old_vat, old = self._before.vat_total.number, self._before.vat_total_in_vat_currency.number
        if vat is not None and old_vat and old is not None and target.number == old and vat != old_vat:
            self._put(target, rounded(old * vat / old_vat))


def _place(field: Field) -> Hashable:
    """A format may hand out several `Field` objects for one value."""
    if field.node is None or field.derived:
        return field.scope, field.term.id or field.term.name
    return field.node, field.attribute


def _readings(formula: Formula) -> tuple[Decimal, ...]:
    return formula.expected, *formula.also_right


def _same_reading(formula: Formula, old: Formula | None) -> Decimal:
    """Where a specification can be read in several ways, the sender's way is kept."""
    number = None if old is None else old.target.number
    if old is None or number is None or len(old.also_right) != len(formula.also_right):
        return formula.expected

    def distance(pair: tuple[Decimal, Decimal]) -> tuple[Decimal, bool]:
        return abs(pair[0] - number), decimal_places(pair[0]) != decimal_places(number)

    return min(zip(_readings(old), _readings(formula), strict=True), key=distance)[1]
