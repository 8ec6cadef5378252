"""The printed values of a sheet, and the role that each has by the label to its left, above it or in its sentence."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from itertools import takewhile
from math import inf

from viewer.compare.labels import Label, read_label
from viewer.compare.printed import Day, Number, read_values, read_wrapped_day, settle_spellings
from viewer.compare.roles import Reading, Role, amount_role, date_role, identifier_role
from viewer.compare.sheet import Cell, Row, Sheet, Spot

Interpreter = Callable[[Label], Reading]
_CLAUSE_END = re.compile(r"[;·|•]|(?<=[^\W\d]{5})[.!] |, (?=\d)")
_SENTENCE_END = re.compile(r"[;·|•]|(?<=[^\W\d]{5})[.!] |(?<=\d{4})\. ")
_RANGE_LINK = re.compile(r"\s*(?:[-–—]|\.{2,3}|[^\W\d]{1,5}(?:/m| zum)?)\s*")
_IDENTIFIER = re.compile(
    r"(?:(?<!\S)[A-Z]{1,3} (?=\d))?(?<![\w/-])(?=[\w/.-]*\d)\w(?:[\w/.-]*\w)?(?: \d[\w/-]*(?![.,]?\w))*"
)
_OPEN_DATE = re.compile(r"(?:\b\d\d?\S{0,2}(?: de)?(?: [^\W\d]{3,}\.?,?)?(?: de)?|[A-Z][a-z]{2,})$")
_SENTENCE_WORDS = 9
_NAMES_A_VALUE = ("date", "due_date", "number")


def _is_value(cell: Cell) -> bool:
    return sum(map(str.isdigit, cell.text)) > 2


class Evidence:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.numbers_in: dict[Cell, list[Number]] = {}
        self._days_in: dict[Cell, list[Day]] = {}
        for cell in sheet.cells:
            self.numbers_in[cell], self._days_in[cell] = read_values(cell)
        for cell in sheet.cells:
            self._join_wrapped_date(cell)
        self.numbers = [number for cell in sheet.cells for number in self.numbers_in[cell]]
        self.days = [day for cell in sheet.cells for day in self._days_in[cell]]
        self._numbers_of = [[n for cell in row.cells for n in self.numbers_in[cell]] for row in sheet.rows]
        settle_spellings(self.numbers, self.days)
        self.by_size: dict[Decimal, list[Number]] = defaultdict(list)
        for number in self.numbers:
            for reading in number.readings:
                self.by_size[reading].append(number)
        self.line_rows: set[Row] = set()
        self._table_span = -inf, inf
        self._readings: dict[tuple[Cell, int, Interpreter], Reading] = {}

    def _join_wrapped_date(self, cell: Cell) -> None:
        below = self._line_after(cell) if _OPEN_DATE.search(cell.text[-20:]) else None
        if below and (day := read_wrapped_day(cell, below)) and not any(map(day.overlaps, self._days_in[cell])):
            self._days_in[cell].append(day)

    def _line_after(self, cell: Cell) -> Cell | None:
        """The next line of a paragraph."""
        below = self.sheet.below(cell.spot(), reach=0.8) if len(cell.words) > 4 else None
        return below if below and abs(below.left - cell.left) < 3 else None

    def sentence_of(self, spot: Spot) -> Label:
        """All words of the sentence around a value, which may begin a line above and end a line below."""
        above, below = self._line_before(spot.cell), self._line_after(spot.last.cell)
        if above is None and spot.cell.text[0].islower():
            above = self.sheet.above(spot.cell.spot(), reach=0.8)
        before = f"{above.text if above else ''} {spot.before}"
        after = f"{spot.after} {below.text if below and len(spot.last.cell.words) > 6 else ''}"
        return read_label(_SENTENCE_END.split(before)[-1]) + read_label(re.split(r"^[.!]|[.;!] ", after)[0])

    def set_line_rows(self, rows: set[Row], span: tuple[float, float] = (-inf, inf)) -> None:
        """The rows of the line table hold no totals, and their headings label nothing below them."""
        self.line_rows, self._table_span = rows, span
        self._readings.clear()

    def in_lines(self, cell: Cell) -> bool:
        """Whether a cell is part of the line table, rather than of a column of text beside it."""
        left, right = self._table_span
        return cell.row in self.line_rows and cell.right > left and cell.left < right

    def numbers_of(self, row: Row) -> list[Number]:
        return self._numbers_of[row.index]

    def days_of(self, row: Row) -> list[Day]:
        return [day for cell in row.cells for day in self._days_in[cell]]

    def printed(self, number: Decimal) -> list[Number]:
        """Where a number is printed, with either sign."""
        return self.by_size.get(abs(number), [])

    @cached_property
    def cells_outside_lines(self) -> list[Cell]:
        return [cell for cell in self.sheet.cells if not self.in_lines(cell)]

    @cached_property
    def identifiers(self) -> list[Spot]:
        """Words with a digit that are neither a date nor an amount, outside the lines."""
        found = []
        for cell in self.cells_outside_lines:
            values = [
                *(day for day in self._days_in[cell] if not day.text.isdigit()),
                *(n for n in self.numbers_in[cell] if n.places == 2 or n.currency or n.is_percent),
            ]
            for word in _IDENTIFIER.finditer(cell.text) if not cell.squashed.isalpha() else ():
                glued_label = re.match(r"[^\W\d]+[.°º]+(?=\w)|N[RO]? ", word[0])
                spot = Spot(cell, word.start() + (glued_label.end() if glued_label else 0), word.end())
                if not any(spot.overlaps(value) for value in values):
                    found.append(spot)
        return found

    def amount_role(self, spot: Spot) -> Reading:
        return self._cached(spot, amount_role, self._amount_role)

    def date_role(self, spot: Spot) -> Reading:
        return self._cached(spot, date_role, self._date_role)

    def identifier_role(self, spot: Spot) -> Reading:
        return self._cached(spot, identifier_role, lambda spot: self._role(spot, identifier_role, most_words=5))

    def _cached(self, spot: Spot, kind: Interpreter, read: Callable[[Spot], Reading]) -> Reading:
        key = spot.cell, spot.start, kind
        if key not in self._readings:
            self._readings[key] = read(spot)
        return self._readings[key]

    def _role(self, spot: Spot, interpret: Interpreter, most_words: int = _SENTENCE_WORDS) -> Reading:
        """The words before a value in its own cell count first, then a crisp label beside or above it."""
        own = self.lead_in(spot, most_words)
        if interpret(own) or own.unknown > 1:
            return interpret(own)
        beside = self.label_beside(spot)
        left = interpret(beside + own)
        above = self.sheet.above(spot, reach=1.6)
        heading = read_label(above.text) if above and not own.unknown and not _is_value(above) else Label()
        # In a strip of values under their headings, what stands to the left is only another value.
        is_strip = heading.has(*_NAMES_A_VALUE) and not beside.has(*_NAMES_A_VALUE, "until", "due", "dated")
        over = interpret(heading + own)
        if over and (heading.is_crisp or not left) and (is_strip or not (left and beside.is_crisp)):
            return replace(over, from_above=True)
        return left

    def lead_in(self, spot: Spot, most_words: int = _SENTENCE_WORDS) -> Label:
        """The words of the clause before a value, also where the sentence began on the line above."""
        earlier = [value.end for value in self._values_in(spot.cell) if value.end <= spot.start]
        text = spot.cell.text[max(earlier, default=0) : spot.start]
        if not earlier and ":" not in text and (previous := self._line_before(spot.cell)):
            text = f"{previous.text[max((value.end for value in self._values_in(previous)), default=0) :]} {text}"
        clause = next((part for part in reversed(_CLAUSE_END.split(text)) if part.strip()), "")
        return read_label(" ".join(clause.split()[-most_words:] if len(clause) > 45 else [clause]))

    def _line_before(self, cell: Cell) -> Cell | None:
        above = self.sheet.above(cell.spot(), reach=0.8)
        is_prose = above and len(above.words) > 6 and abs(above.left - cell.left) < 3 and above.right >= cell.right - 20
        return above if above and is_prose and not above.text.endswith((".", "!")) else None

    def label_beside(self, spot: Spot) -> Label:
        """The nearest words to the left of a value that starts its cell."""
        if any(value.end <= spot.start for value in self._values_in(spot.cell)):
            return Label()
        label = Label()
        for cell in self._cells_left(spot.cell):
            if self._values_in(cell) or (_is_value(cell) and not label.has("dated")):
                break
            label += read_label(cell.text)
            if label.unknown or label.meanings - {"filler", "dated", "number", "until"}:
                break
        return label

    def _cells_left(self, cell: Cell) -> Iterator[Cell]:
        beside = self.sheet.left_of(cell)
        for _step in range(6):
            if beside is None:
                return
            yield beside
            beside = self.sheet.left_of(beside)

    def _values_in(self, cell: Cell) -> list[Spot]:
        return [*self._days_in[cell], *(number for number in self.numbers_in[cell] if number.is_money)]

    def _date_role(self, spot: Spot) -> Reading:
        for other in self._days_in[spot.cell]:
            first, second = sorted((spot, other), key=lambda day: day.start)
            link = spot.cell.text[first.end : second.start]
            if first.end <= second.start and _RANGE_LINK.fullmatch(link) and not read_label(link).has("due", "net"):
                return Reading(frozenset({Role.PERIOD}), True)
        reading, last_words = self._role(spot, date_role), self.lead_in(spot, 2)
        if not self.lead_in(spot).is_crisp or len(spot.before) > 45:  # in a sentence, the last words weigh most
            reading = date_role(last_words) if last_words.has("issue") and not last_words.unknown else reading
        if not reading.is_firm and self.lead_in(spot).meanings <= {"until", "filler", "dated", "to"}:
            # "Please pay 529,87 by …": the sentence began before the amount.
            sentence = date_role(read_label(spot.before[-90:]))
            reading = sentence if sentence.firmly(Role.DUE) else reading
        rest = read_label(re.split(r",(?!\d)|[;(]|\. |\d\d[./]\d\d", spot.after, maxsplit=1)[0][:40])
        if reading.has(Role.DUE) and rest.has("cash_discount", "allowance"):
            return Reading(frozenset({Role.OTHER}), reading.is_firm)
        if rest.has("pay", "net") and read_label(spot.before).meanings - {"filler"} == {"until"}:
            return Reading(frozenset({Role.DUE}), True)  # whatever the line above said of a discount
        if reading.has(Role.DUE) and rest.has("pay", "due", "net"):  # in German and Dutch the verb comes last
            return Reading(frozenset({Role.DUE}), True)
        return reading or (self._column_role(spot, date_role) if not last_words.has("date") else Reading())

    def _amount_role(self, spot: Spot) -> Reading:
        own = self.lead_in(spot)
        if own.has("vat") and re.search(r"% ?[^\W\d]{2,5} ?\W?\w{0,3} ?$", spot.before) and own.has("dated"):
            return Reading(frozenset({Role.BASE}), own.is_crisp)  # "VAT 19 % of 121.50"
        if not own.has("net") and read_label(_SENTENCE_END.split(spot.before[-120:])[-1]).has("cash_discount"):
            return Reading(frozenset({Role.OTHER}), own.is_crisp)
        if own.meanings == {"incl"} and read_label(spot.after[:16]).has("vat"):
            return Reading(frozenset({Role.VAT}), own.is_crisp)  # "(incl. 14.47 € VAT)"
        if amount_role(own) or own.unknown > 1:
            return amount_role(own)
        label, passed = own, 0
        for cell in self._cells_left(spot.cell):
            words = read_label(cell.text)
            if self._values_in(cell) and words.has("vat"):  # "VAT 10 % (base 987,80)" has its base, and labels the tax
                words = replace(words, meanings=words.meanings - {"base"})
            passed += bool(self._values_in(cell)) and not amount_role(words)
            label += words
            if amount_role(label) or words.unknown or self._days_in[cell]:
                break
        left = amount_role(label)
        following = (cell for cell in spot.row.cells if cell.left > spot.cell.left)
        several = passed or any(map(self._values_in, takewhile(lambda cell: read_label(cell.text).is_empty, following)))
        if left.is_firm and not several:
            return left
        # Amounts side by side are told apart by their headings.
        above = self._column_role(spot, amount_role, climb=bool(several) or label.is_empty)
        if above and (above.is_firm or not left) and not (left.is_firm and above.roles == {Role.TOTAL}):
            return left if left.firmly(Role.OTHER, Role.CARRY, Role.ALLOWANCE, Role.CHARGE, Role.PAID) else above
        return replace(left, is_firm=left.is_firm and not several)

    def _column_role(self, spot: Spot, interpret: Interpreter, climb: bool = True) -> Reading:
        """The role by the heading of the column, above any other values in it."""
        cell = self.sheet.above(spot, reach=3.2)
        for _step in range(8 if climb else 0):
            if cell is None or self.in_lines(cell) or not self._values_in(cell):
                break
            cell = self.sheet.above(cell.spot(), reach=3.2)
        if cell is None or self.in_lines(cell) or self._values_in(cell):
            return Reading()
        heading = read_label(cell.text)
        upper = self.sheet.above(cell.spot(), reach=0.5)
        if upper and not self._values_in(upper) and read_label(upper.text).is_crisp:
            heading = read_label(f"{upper.text} {cell.text}")
        reading = interpret(heading)
        if reading.has(Role.DUE) and read_label(cell.row.text).has("cash_discount"):
            return Reading(frozenset({Role.DUE, Role.OTHER}), from_above=True)
        return replace(reading, from_above=True) if heading.unknown <= 2 else Reading()
