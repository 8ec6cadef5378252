"""Compares the totals. A total agrees only in its role, which its label and the printed arithmetic tell."""

from decimal import Decimal
from functools import cached_property

from viewer.compare.case import ZERO, Case
from viewer.compare.printed import Number
from viewer.compare.printed_sums import amounts, breakdown_sum, find_sums, is_whole_amount, stated
from viewer.compare.roles import Reading, Role
from viewer.invoice.terms import Kind
from viewer.invoice.values import rounded
from viewer.invoice.view import Field

# The label that is a total's own, and those under which it may stand too.
_ROLES = {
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
_PARTS = {"BT-109": "BT-116", "BT-110": "BT-117"}
_MOST_AMOUNTS = 400


def compare_totals(case: Case) -> None:
    _Totals(case).compare()


def _is_far_behind(number: Number, other: Number) -> bool:
    return number.row.page > other.row.page and number.row.index - other.row.index > 12


class _Totals:
    def __init__(self, case: Case) -> None:
        self.case, self.invoice, self.verdicts = case, case.invoice, case.verdicts
        self.sums = find_sums(case)

    def compare(self) -> None:
        for place, term in enumerate(("BT-109", "BT-110", "BT-112")):
            if (value := self.invoice[term].number) is not None:
                self._compare_sum(self.invoice[term], value, self.sums[place] if self.sums else None)
        for term in ("BT-107", "BT-108", "BT-113", "BT-114"):
            if (value := self.invoice[term].number) is not None:
                self._compare_adjustment(self.invoice[term], value)
        if (value := self.invoice.amount_due.number) is not None:
            self._compare_due(self.invoice.amount_due, value)
        if (value := self.invoice.line_total.number) is not None:
            self._compare_line_total(self.invoice.line_total, value)

    def _role(self, number: Number) -> Reading:
        return self.case.evidence.amount_role(number)

    def _best(self, field: Field, places: list[Number]) -> Number | None:
        """The place whose label fits a total best. Between equals the last, since totals close an invoice."""
        roles = _ROLES[field.term.id]

        def fit(number: Number) -> tuple[int, bool, bool]:
            reading = self._role(number)
            rank = next((len(roles) - rank for rank, role in enumerate(roles) if reading.has(role)), -bool(reading))
            return rank, reading.is_firm, not reading.from_above

        return max(reversed(places), key=fit, default=None)

    @cached_property
    def _labelled(self) -> list[Number]:
        """The amounts outside the lines that have a firm label, in the invoice's currency."""
        evidence, currency = self.case.evidence, self.invoice.currency.text
        outside = [number for number in evidence.numbers if number.row not in evidence.line_rows]
        if len(outside) > _MOST_AMOUNTS:
            outside = outside[: _MOST_AMOUNTS // 2] + outside[-_MOST_AMOUNTS // 2 :]
        found = [number for number in outside if number.is_money]
        if len(found) < 3:  # beside amounts with decimals, a whole number is a count or a code
            found = [number for number in outside if number.is_money or is_whole_amount(self.case, number)]
        found = [number for number in found if self._role(number).is_firm]
        own = [number for number in found if not number.currency or currency in number.currency]
        return own or found

    @cached_property
    def _known(self) -> set[Decimal]:
        """Every amount of the data but the totals."""
        fields = (field for scope in self.invoice.all_scopes() for field in (*scope.extras, *scope.every("BT-131")))
        groups = (*self.invoice.vat_breakdown, *self.invoice.allowances, *self.invoice.charges)
        parts = [field for scope in groups for field in scope.fields() if field.kind is Kind.AMOUNT]
        known = {abs(field.number or ZERO) for field in (*fields, *parts, self.invoice["BT-111"])}
        return known | {
            abs((scope.taxable_amount.number or ZERO) + (scope.tax_amount.number or ZERO))
            for scope in self.invoice.vat_breakdown
        }

    def _rivals(self, value: Decimal, role: Role) -> list[Number]:
        """Other amounts under a total's label. Parts that add up to it, by rate or as instalments, are none."""
        found = [n for n in self._labelled if self._role(n).has(role) and not self.case.shows(n, value)]
        for parts in ([n.readings[0] for n in found], {n.readings[0] for n in found}):
            if len(parts) > 1 and sum(parts) == abs(value):
                return []
        return found

    def _compare_sum(self, field: Field, value: Decimal, on_page: Decimal | None) -> None:
        """Net, VAT or gross. `on_page` is what the printed arithmetic makes it."""
        roles = _ROLES[field.term.id]
        places = amounts(self.case, value)
        own = self._best(field, places)
        # Arithmetic outranks a label: "Total net" may be what is paid.
        is_doubted = on_page != value and own and (self._is_line_column(own) or value in (self.sums or ()))
        if own and self._role(own).firmly(roles[0]) and not is_doubted:
            return self.verdicts.agree(field, own)
        if on_page is not None and (on_page != value or not own):
            stand_in = self._best(field, amounts(self.case, on_page, any_sign=True))
            if stand_in and not self.case.shows(stand_in, value):
                return self.case.differ_in_number(field, stand_in)
        rivals = self._rivals(value, roles[0])
        if on_page == value or self._data_adds_up():
            totals = {abs(stated(self.case, term)) for term in _ROLES}
            rivals = [n for n in rivals if totals.isdisjoint(n.readings) and self._known.isdisjoint(n.readings)]
        if own and (on_page == value or self._may_serve(own, roles, value)):
            fits = self._role(own).has(*roles[:2]) or not self._role(own)
            rivals = [] if fits else [number for number in rivals if not self._role(number).from_above]
            if not rivals:
                return self.verdicts.agree(field, own)
        parts = _PARTS.get(field.term.id)
        if parts and value and (on_page == value or not rivals) and breakdown_sum(self.case, parts) == value:
            first = next(n for scope in self.invoice.vat_breakdown if (n := scope[parts].number))
            if first != value:  # the pages print it rate by rate
                return self.verdicts.agree(field, amounts(self.case, first)[-1])
        if not rivals and not own and field.term.id == "BT-112":
            if rounded_total := self._rounded_total(value):
                return self.verdicts.agree(field, rounded_total)
            rivals = self._rivals(value, Role.TOTAL)[-1:] or self._rivals(value, Role.DUE)[-1:] * self._nothing_paid()
            rivals = [n for n in rivals if not stated(self.case, "BT-113") or not n.shows(stated(self.case, "BT-115"))]
        if rivals:
            rival = min(reversed(rivals), key=lambda number: abs(number.readings[0] - abs(value)))
            return self.case.differ_in_number(field, rival)
        return self.verdicts.settle(field, None if own else self._single_line(value, field))

    def _rounded_total(self, gross: Decimal) -> Number | None:
        """Where cash is rounded, the pages may print the total only after the rounding."""
        rounding = stated(self.case, "BT-114")
        places = amounts(self.case, gross + rounding) if rounding and self._data_adds_up() else []
        return places[-1] if places else None

    def _is_line_column(self, number: Number) -> bool:
        """Without lines in the data, the printed lines stand under headings such as "Net amount"."""
        return not self.invoice.lines and self._role(number).from_above

    def _data_adds_up(self) -> bool:
        return stated(self.case, "BT-109") + stated(self.case, "BT-110") == stated(self.case, "BT-112")

    def _nothing_paid(self) -> bool:
        paid = [number for number in self._labelled if self._role(number).has(Role.PAID) and number.readings[0]]
        return not paid and stated(self.case, "BT-112") == stated(self.case, "BT-115")

    def _may_serve(self, number: Number, roles: tuple[Role, ...], value: Decimal) -> bool:
        """Whether nothing speaks against an amount: it has no label, a fitting one, or that of an equal total."""
        reading = self._role(number)
        if not reading.is_firm or reading.has(*roles):
            return True
        equal = [term for term in _ROLES if self.invoice[term].number == value]
        return self._data_adds_up() and any(reading.has(*_ROLES[term]) for term in equal)

    def _single_line(self, value: Decimal, field: Field) -> Number | None:
        """The only line's amount is the net total too."""
        lines = self.invoice.lines
        if len(lines) == 1 and field.term.id in ("BT-106", "BT-109") and lines[0].net_amount.number == value:
            spot = self.verdicts.spots.get(lines[0].net_amount)
            return spot if isinstance(spot, Number) and self.case.shows(spot, value) else None
        return None

    def _compare_adjustment(self, field: Field, value: Decimal) -> None:
        role = _ROLES[field.term.id][0]
        own = self._best(field, amounts(self.case, value, any_sign=True))
        if own and (self._role(own).has(role) or (value and self.case.unclaimed(own))):
            return self.verdicts.agree(field, own)
        if own is None and role in (Role.PAID, Role.ROUNDING):
            rivals = [n for n in self._rivals(value, role) if self.case.unclaimed(n) and not self._role(n).from_above]
            gap = abs(stated(self.case, "BT-112") - self._printed_due())
            if rival := next((number for number in rivals if gap and number.readings[0] == gap), None):
                return self.verdicts.differ(field, rival, rival.value if role is Role.ROUNDING else gap)
        return self.verdicts.settle(field, own if value else None)

    def _printed_due(self) -> Decimal:
        dues = [number for number in self._labelled if self._role(number).has(Role.DUE)]
        return dues[-1].value if dues else stated(self.case, "BT-112")

    def _compare_due(self, field: Field, value: Decimal) -> None:
        case = self.case
        gross = self._printed_gross()
        expected = gross - stated(case, "BT-113") + stated(case, "BT-114")
        is_refund = value < 0 < gross and value == expected  # often printed as a credit, without the minus
        places = amounts(case, value, any_sign=is_refund)
        own = self._best(field, places)
        rivals = [n for n in self._rivals(value, Role.DUE) if n not in places and not self._is_discounted(n, value)]
        if value == expected and self.sums and self.sums.vat:
            rivals = [number for number in rivals if number.readings[0] not in map(abs, self.sums[:2])]
        # An enclosed receipt has an amount due of its own.
        is_enclosed = value == expected and places and rivals and _is_far_behind(rivals[0], places[-1])
        if own and (is_enclosed or self._role(own).firmly(Role.DUE) or (self._role(own).has(Role.DUE) and not rivals)):
            case.other_demands = [number for number in rivals if self._is_unexplained(number, gross)]
            return self.verdicts.agree(field, own)
        free = [number for number in places if self._is_free(number)]
        if free and (value == expected or not rivals):
            return self.verdicts.agree(field, free[-1])
        if rivals:
            return case.differ_in_number(field, next((n for n in rivals if case.shows(n, expected)), rivals[-1]))
        expected = self._less_printed_payment(gross) if expected == gross else expected
        if own and value == expected:
            return self.verdicts.agree(field, own)
        stand_in = self._best(field, amounts(case, expected, any_sign=True))
        if stand_in is None and value and not self.verdicts.agrees(self.invoice.prepaid):
            stand_in = self._best(field, amounts(case, gross, any_sign=True))
        return case.differ_in_number(field, stand_in) if stand_in else self.verdicts.miss(field)

    def _printed_gross(self) -> Decimal:
        match = self.verdicts.matches.get(self.invoice.gross_total)
        if match and match.printed_value:
            return Decimal(match.printed_value)
        return self.sums.gross if self.sums else stated(self.case, "BT-112")

    def _less_printed_payment(self, gross: Decimal) -> Decimal:
        for number in self._labelled:
            rest = gross - number.readings[0].copy_sign(gross)
            if self._role(number).has(Role.PAID) and rest and amounts(self.case, rest):
                return rest
        return gross

    def _is_free(self, number: Number) -> bool:
        """Whether an amount is neither labelled as something else nor one of the printed sums."""
        reading = self._role(number)
        is_sum = self.sums is not None and number.readings[0] in map(abs, self.sums)
        is_sum = is_sum or not self.case.unclaimed(number)
        return not is_sum and (not reading or reading.has(Role.TOTAL, Role.DUE))

    def _is_discounted(self, number: Number, due: Decimal) -> bool:
        """Whether an amount is what is left after a cash discount that is printed near it."""
        evidence = self.case.evidence
        rows = (number.row, *self.case.sheet.near(number.row, -1, 2), *self.case.sheet.near(number.row, 1, 1))
        rates = [n.readings[0] for row in rows for n in evidence.numbers_of(row) if n.is_percent and n.readings[0] <= 5]
        return any(
            abs(rounded(abs(due) * (100 - rate) / 100) - number.readings[0]) * 100 <= 1 for rate in rates if rate
        )

    def _is_unexplained(self, number: Number, gross: Decimal) -> bool:
        size = number.readings[0]
        return bool(size) and size != abs(gross) and size not in self._known and not self._role(number).from_above

    def _compare_line_total(self, field: Field, value: Decimal) -> None:
        case, net = self.case, self.verdicts.matches.get(self.invoice.net_total)
        printed_net = Decimal(net.printed_value) if net and net.printed_value else stated(case, "BT-109")
        expected = printed_net + stated(case, "BT-107") - stated(case, "BT-108")
        own = self._best(field, amounts(case, value))
        if own and (value == expected or self._role(own).has(Role.SUBTOTAL) or self._is_free(own)):
            return self.verdicts.agree(field, own)
        lines_sum = sum((line.net_amount.number or ZERO for line in self.invoice.lines), ZERO)
        rivals = amounts(case, expected, any_sign=True) if value != expected else []
        if not rivals and value not in (expected, lines_sum):
            rivals = self._rivals(value, Role.SUBTOTAL)
        if (rival := self._best(field, rivals)) and not (
            value == lines_sum and self.verdicts.agrees(self.invoice.net_total)
        ):
            return case.differ_in_number(field, rival)
        return self.verdicts.settle(field, own or self._single_line(value, field))
