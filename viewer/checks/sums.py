"""Holds each stated amount against its format's formula, and traces knock-on errors to their cause."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal

from viewer.checks.report import Report, Skipped, failed
from viewer.formats.en16931_sums import counted_lines
from viewer.formats.profiles import BASIC
from viewer.invoice.display import display, format_amount
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.formulas import Amounts, Formula, stated
from viewer.invoice.terms import NUMERIC, Kind
from viewer.invoice.values import number_text
from viewer.invoice.view import Field, Invoice
from viewer.language import _

MOST_TRIALS = 6  # each one runs all the arithmetic again

Arithmetic = Callable[[Amounts], Iterable[Formula]]


def sums_report(invoice: Invoice, arithmetic: Arithmetic) -> Report:
    report = Report(_findings(arithmetic), ["sums"])
    if invoice.syntax == "estonian" and len(invoice.node.findall("{*}InvoiceSumGroup")) > 1:
        reason = _("The totals in the second currency were not checked, since the file gives no exchange rate.")
        report.skipped.append(Skipped("sums", reason))
    if invoice.syntax == "zugferd1" and (absent := _absent_input(invoice)) is not None:
        reason = _("Some sums were not checked, since “{label}” is missing.").format(label=absent.label)
        report = report.merged(failed("sums", reason, invoice.index))
    if invoice.syntax == "zugferd1":
        report = report.merged(Report(list(_contradictions(invoice))))
    fields = (field for scope in invoice.all_scopes() for same in scope.terms.values() for field in same)
    if any(field.kind in NUMERIC and field.unreadable for field in fields):
        reason = _("Some sums were not checked, since a number in them cannot be read.")
        return report.merged(failed("sums", reason, invoice.index))
    return report


def _absent_input(invoice: Invoice) -> Field | None:
    """ZUGFeRD 1's schema lets a link in the chain of sums be left out, and it has no rules here that would tell."""
    inputs = [invoice.line_total, invoice.net_total, invoice.gross_total]
    inputs += [field for row in invoice.vat_breakdown for field in (row.taxable_amount, row.tax_amount)]
    if invoice.profile != BASIC:  # its lines have no amounts
        inputs += [line.net_amount for line in counted_lines(invoice)]
    return next((field for field in inputs if not field), None)


def _contradictions(invoice: Invoice) -> Iterator[Finding]:
    """ZUGFeRD 1's schema lets an amount stand again, for another currency. The sums use only the first."""
    repeated = (same for scope in invoice.all_scopes() for same in scope.terms.values() if len(same) > 1)
    for first, *others in repeated:
        for other in others if first.kind is Kind.AMOUNT else ():
            if other.number != first.number and currency_of(other) == currency_of(first):
                message = _("{label} is given twice: as {first} and as {second}.")
                text = message.format(label=first.label, first=display(first), second=display(other))
                yield Finding("sums", "amount-repeated", Severity.ERROR, text, other.location)


def currency_of(amount: Field) -> str:
    """The currency that an amount names beside itself."""
    return "" if amount.node is None else amount.node.get("currencyID", "")


def _findings(arithmetic: Arithmetic) -> list[Finding]:
    """A finding offers the expected value as its fix only if every sum that depends on it then holds."""
    broken = _broken(arithmetic, stated)
    findings = {place: _finding(formula) for place, formula in broken.items()}
    for place, formula in list(broken.items())[:MOST_TRIALS]:
        if findings[place].cause:
            continue
        left = _broken(arithmetic, _with(formula.target, formula.expected))
        others = {other: still.expected for other, still in broken.items() if other != place}
        if all(others.get(other) == still.expected for other, still in left.items()):
            key = formula.target.key
            findings[place] = replace(findings[place], fix=((key, number_text(formula.expected)),))
            for settled in broken.keys() - left.keys():
                if settled[0] != key and not findings[settled].fix:
                    findings[settled] = replace(findings[settled], cause=key)
    return list(findings.values())


def _broken(arithmetic: Arithmetic, amounts: Amounts) -> dict[tuple[str, str], Formula]:
    broken = {}
    for formula in arithmetic(amounts):
        target = formula.target
        number = amounts(target)
        if not (target.derived or target.unreadable or formula.accepts(number or Decimal(0))):
            broken[target.key, formula.code] = formula
    return broken


def _with(changed: Field, number: Decimal) -> Amounts:
    def amounts(field: Field) -> Decimal | None:
        same = field is changed or (not changed.present and field.term is changed.term and field.scope is changed.scope)
        return number if same else field.number

    return amounts


def _finding(formula: Formula) -> Finding:
    target = formula.target
    if target:
        message = _("{label} is {stated}, but {working} gives {expected}.")
    else:
        message = _("{label} is missing, but {working} gives {expected}.")
    text = message.format(
        label=target.label, stated=display(target), working=formula.working(), expected=format_amount(formula.expected)
    )
    return Finding("sums", formula.code, formula.severity, text, target.location)
