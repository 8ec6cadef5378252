"""The amounts outside the lines as candidates for the totals: by their labels, and by how they add up."""

from decimal import Decimal
from functools import cached_property

from viewer.compare.case import ZERO, Case, both_ends
from viewer.compare.printed import Number
from viewer.compare.printed_sums import amounts, find_sums, is_whole_amount, stated
from viewer.compare.roles import Reading, Role
from viewer.compare.text import is_slip
from viewer.invoice.terms import Kind
from viewer.invoice.view import Field

# The label that is a total's own, then those under which it may stand too.
ROLES = {
    "BT-106": (Role.SUBTOTAL, Role.NET, Role.TOTAL, Role.BASE),
    "BT-109": (Role.NET, Role.BASE, Role.SUBTOTAL, Role.TOTAL),
    "BT-110": (Role.VAT,),
    "BT-112": (Role.GROSS, Role.TOTAL, Role.DUE),
    "BT-115": (Role.DUE, Role.GROSS, Role.TOTAL),
    "BT-107": (Role.ALLOWANCE,),
    "BT-108": (Role.CHARGE,),
    "BT-113": (Role.PAID,),
    "BT-114": (Role.ROUNDING,),
}


class PrintedTotals:
    def __init__(self, case: Case) -> None:
        self.case = case
        self.sums = find_sums(case)

    def role(self, number: Number) -> Reading:
        return self.case.evidence.amount_role(number)

    def best_place(self, field: Field, value: Decimal, any_sign: bool = False) -> Number | None:
        """Where a value is printed under the label that fits a total best. Between equals, the last place."""
        roles = ROLES[field.term.id]

        def fit(number: Number) -> tuple[int, bool, bool]:
            reading = self.role(number)
            rank = next((len(roles) - rank for rank, role in enumerate(roles) if reading.has(role)), -bool(reading))
            return rank, reading.is_firm, not reading.from_above

        return max(reversed(amounts(self.case, value, any_sign)), key=fit, default=None)

    def labelled(self, role: Role) -> list[Number]:
        return [number for number in self._firmly_labelled if self.role(number).has(role)]

    def rivals(self, value: Decimal, role: Role) -> list[Number]:
        """Other amounts under a total's label. Parts that add up to it, by rate or as instalments, are none."""
        found = [number for number in self.labelled(role) if not self.case.shows(number, value)]
        sizes = [number.readings[0] for number in found]
        are_parts = any(len(parts) > 1 and sum(parts) == abs(value) for parts in (sizes, set(sizes)))
        return [] if are_parts else found

    def slip_of(self, field: Field, own: Number | None) -> Number | None:
        """An amount that is nearly a total, where that is printed nowhere or only in whole units."""
        value, roles = abs(field.number or ZERO), ROLES[field.term.id]
        if own and not own.is_whole:
            return None

        def distance(number: Number) -> tuple[bool, Decimal]:
            return not self.role(number).has(*roles), abs(number.readings[0] - value)

        def may_be_it(number: Number) -> bool:
            if self.role(number).has(*roles):
                return True
            # Without a label, only many equal digits tell it from any other round amount.
            is_close = number.readings[0] % 1 and (number.readings[0] >= 100 or distance(number)[1] <= value / 10)
            return bool(is_close) and not self.role(number).is_firm

        return min(filter(may_be_it, self.slips(value)), key=distance, default=None)

    def slips(self, value: Decimal) -> list[Number]:
        return [number for number in self.money if is_slip(value, number.value) and not self.is_explained(number)]

    def is_explained(self, number: Number) -> bool:
        """Whether the data has this amount for something, which then is no rival to anything else."""
        return self.is_known_part(number) or any(abs(stated(self.case, term)) in number.readings for term in ROLES)

    def is_free(self, number: Number) -> bool:
        """Whether an amount is neither labelled as something else nor taken by another total."""
        reading = self.role(number)
        is_taken = number.readings[0] in map(abs, self.sums or ()) or not self.case.unclaimed(number)
        return not is_taken and (not reading or reading.has(Role.TOTAL, Role.DUE))

    def is_known_part(self, number: Number) -> bool:
        """Whether the data has this amount for a line, a rate, an allowance or a charge."""
        return not self._parts.isdisjoint(number.readings)

    @cached_property
    def money(self) -> list[Number]:
        """In the invoice's currency, unless the pages have only another."""
        evidence, currency = self.case.evidence, self.case.invoice.currency.text
        outside = both_ends([number for number in evidence.numbers if not evidence.in_lines(number.cell)])
        outside = [number for number in outside if not number.is_measure]
        found = [number for number in outside if number.is_money]
        if len(found) < 3:  # beside amounts with decimals, a whole number is a count or a code
            found = [number for number in outside if number.is_money or is_whole_amount(self.case, number)]
        return [number for number in found if not number.currency or currency in number.currency] or found

    @cached_property
    def _firmly_labelled(self) -> list[Number]:
        return [number for number in self.money if self.role(number).is_firm]

    @cached_property
    def _parts(self) -> set[Decimal]:
        invoice = self.case.invoice
        groups = (*invoice.vat_breakdown, *invoice.allowances, *invoice.charges)
        fields = [field for scope in groups for field in scope.fields() if field.kind is Kind.AMOUNT]
        fields += [*invoice.extras, invoice["BT-111"], *(line.net_amount for line in invoice.lines)]
        by_rate = [(s.taxable_amount.number or ZERO) + (s.tax_amount.number or ZERO) for s in invoice.vat_breakdown]
        return {abs(field.number or ZERO) for field in fields} | set(map(abs, (*by_rate, self.case.sum_of_lines)))
