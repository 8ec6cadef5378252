"""The arithmetic of an Estonian invoice, from its groups of lines to its total."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from viewer.formats.estonian import line_sums
from viewer.formats.estonian.additions import group_of
from viewer.formats.estonian.line_sums import Tally, addition_effect, addition_formulas, subtotal_formulas, together
from viewer.formats.estonian.payment_sums import payment_formulas
from viewer.formats.national.figures import CENT, ZERO, Figure, Ledger, rounding_to, total
from viewer.formats.national.nodes import child, children
from viewer.formats.national.vat import Taxed, breakdown_formulas, rounding_slack, stated_vat
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.paths import Element
from viewer.invoice.values import rounded
from viewer.invoice.view import Invoice, Scope

_EXACT = Decimal(0)


def formulas(invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
    sums = _Sums(Ledger(invoice, amounts, most_places=4))
    yield from sums.of_lines()
    yield from sums.of_groups()
    yield from sums.of_additions()
    yield from sums.of_vat()
    yield from sums.of_total()
    yield from payment_formulas(sums.ledger)


class _Sums:
    """Each step leaves the figures that the later ones need."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.invoice = ledger.invoice
        self.block = child(self.invoice.node, "InvoiceSumGroup")
        self.has_amounts = any(line.net_amount.present for line in self.invoice.lines)
        self.parts: list[Taxed] = []
        self.tallies: dict[Element | None, list[Tally]] = defaultdict(list)
        self.lines = Tally()
        self.net: Figure | None = None
        self.vat: Figure | None = None

    def of_lines(self) -> Iterator[Formula]:
        for line in self.invoice.lines:
            yield from line_sums.line_formulas(self.ledger, line)
            tally = line_sums.line_tally(self.ledger, line)
            self.tallies[line.node.getparent()].append(tally)
            if self.has_amounts and tally.net is not ZERO:
                self.parts.append(Taxed(line, tally.net))

    def of_groups(self) -> Iterator[Formula]:
        if not self.has_amounts:
            return
        ledger, count = self.ledger, len(self.invoice.lines)
        additions = defaultdict(list)
        for addition in self._additions():
            additions[group_of(addition)].append(addition)
        groups = {group: together(tallies) for group, tallies in self.tallies.items()}
        self.lines = together(list(groups.values()))
        start = len(self.parts)
        for group, tally in groups.items():
            first = len(self.parts)
            yield from self._add(additions[group], tally)
            if (entry := child(group, "GroupEntry")) is not None:
                own = total(part.amount for part in self.parts[first:])
                yield from subtotal_formulas(ledger, entry, line_sums.GROUP, tally, len(self.tallies[group]), own)
        own = total(part.amount for part in self.parts[start:])
        items = child(self.invoice.node, "InvoiceItem")
        if (entry := child(items, "InvoiceItemTotalGroup")) is not None:
            yield from subtotal_formulas(ledger, entry, line_sums.ALL_LINES, self.lines, count, own)
        if (entry := child(items, "InvoiceTotalGroup", "GroupEntry")) is not None:
            yield from subtotal_formulas(ledger, entry, line_sums.GROUP, self.lines, count, own)
        # A summary line may stand for any lines. It is known to be a group's only by its sum.
        by_sum = {rounded(tally.item_sum.stated): tally for tally in (self.lines, *groups.values()) if tally.item_sum}
        for entry in children(child(items, "InvoiceTotalGroup"), "ItemEntry"):
            if (stated := ledger.at(entry, "ItemSum")) and (found := by_sum.get(rounded(stated.stated))):
                yield from subtotal_formulas(ledger, entry, line_sums.SUMMARY_LINE, found, count)

    def of_additions(self) -> Iterator[Formula]:
        ledger, target = self.ledger, self.ledger.field(self.block, "InvoiceSum")
        counted = [addition for addition in self._additions() if group_of(addition) is None]
        if not self.has_amounts:
            stated = ledger.figure(target)
            yield from self._add(counted, Tally(item_sum=stated, net=stated))
            self.net = total([stated, *(part.amount for part in self.parts)])
            self.parts = []
            return
        after_groups = total(part.amount for part in self.parts)
        yield from self._add(counted, self.lines)
        nodes = {addition.node for addition in counted}
        repeated = (node for node in children(self.block, "Addition") if node not in nodes)
        yield from line_sums.repeated_additions(ledger, repeated, self.lines)
        self.net = total(part.amount for part in self.parts)
        readings = self.lines.item_sum, self.lines.net, after_groups, self.net, total([self.net, self._rounding()])
        yield from ledger.equals("line-total", target, *readings, error_above=rounding_slack(self.parts))

    def of_vat(self) -> Iterator[Formula]:
        ledger, invoice = self.ledger, self.invoice
        yield from breakdown_formulas(ledger, self.parts, self._rounding())
        stated_rows = [row for row in invoice.vat_breakdown if row.node is not invoice.node]
        for row in stated_rows:
            yield from line_sums.gross_formulas(ledger, row.node, ledger.at(row.node, "SumBeforeVAT"))
        target = ledger.field(self.block, "TotalVATSum")
        readings = [stated_vat(ledger, self.parts)] if invoice.vat_breakdown else []
        if not stated_rows and invoice.vat_breakdown:
            # The lines' own VAT is the whole VAT, unless additions have some too.
            readings = [*readings, self.lines.vat] if self._additions() else [self.lines.vat, *readings]
        yield from ledger.equals("vat-total", target, *readings, error_above=rounding_slack(self.parts), places=2)
        self.vat = ledger.figure(target) if target else next(iter(readings), None)

    def of_total(self) -> Iterator[Formula]:
        ledger, invoice = self.ledger, self.invoice
        penalty = ledger.optional(invoice.own("penalty"))
        if self.vat is not None and self.net is not None:
            sums = [total([self.net, self.vat])]
        else:  # no VAT is stated, so only the lines' own totals can tell
            has_totals = any(ledger.field(line.node, "ItemTotal") for line in invoice.lines)
            sums = [total(tally.gross for group in self.tallies.values() for tally in group)] if has_totals else []
            sums += [self.net] if self.net else []
        sums = [total([before, extra]) for before in sums for extra in (penalty, ZERO)]
        if sums:
            ways = rounding_to(sums[0], 2), rounding_to(sums[0], 0)
            yield from ledger.follows("rounding", invoice.rounding, *ways, tolerance=_EXACT)
        readings = [total([before, extra]) for extra in (self._rounding(), ZERO) for before in sums]
        error_above = rounding_slack(self.parts) if self.vat is not None else None
        yield from ledger.equals(
            "gross-total", invoice.gross_total, *readings, tolerance=CENT / 2, error_above=error_above, places=2
        )
        gross = ledger.figure(invoice.gross_total)
        yield from line_sums.booking_formulas(ledger, self.block, self.net, self.vat, gross)

    def _additions(self) -> list[Scope]:
        return self.invoice.allowances + self.invoice.charges

    def _add(self, additions: list[Scope], tally: Tally) -> Iterator[Formula]:
        running = tally.net
        for addition in additions:
            yield from addition_formulas(self.ledger, addition, tally.net, tally.item_sum, running)
            effect = addition_effect(self.ledger, addition, tally.net)
            running = total([running, effect])
            self.parts.append(Taxed(addition, effect))

    def _rounding(self) -> Figure | None:
        return self.ledger.optional(self.invoice.rounding)
