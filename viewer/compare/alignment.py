"""Finds the printed row of each line of the data, across pages and past wrapped descriptions and subtotals."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from viewer.compare.case import ZERO
from viewer.compare.evidence import Evidence
from viewer.compare.printed import Number
from viewer.compare.sheet import Row
from viewer.compare.text import words
from viewer.invoice.values import rounded
from viewer.invoice.view import Scope

ENOUGH = 4.0  # a score that no total and no heading reaches by chance
_NEARBY = 5  # rows tried on either side of where a frequent value is expected
_FORM_ROWS = 16
_Clue = Decimal | str


@dataclass(eq=False)
class Line:
    """A line of the data, with the values by which its row is known."""

    scope: Scope
    amount: Decimal | None
    price: Decimal | None
    quantity: Decimal | None
    rate: Decimal | None
    name: list[str]
    row: Row | None = None

    @classmethod
    def of(cls, scope: Scope) -> "Line":
        numbers = (scope[term].number for term in ("BT-131", "BT-146", "BT-129", "BT-152"))
        amount, price, quantity, rate = numbers
        return cls(scope, amount, price, quantity, rate, words((scope["BT-153"] or scope["BT-154"]).text[:120])[:6])

    @cached_property
    def adjustments(self) -> Decimal:
        """Its charges less its allowances."""
        groups = self.scope.charges, self.scope.allowances
        charges, allowances = (sum((scope.amount.number or ZERO for scope in group), ZERO) for group in groups)
        return charges - allowances

    @cached_property
    def before_adjustments(self) -> Decimal:
        """Its quantity times its price."""
        units = (self.quantity or ZERO) / (self.scope["BT-149"].number or 1)
        return rounded(units * (self.price or ZERO))

    @cached_property
    def product(self) -> Decimal:
        """The amount that its quantity, price, allowances and charges give."""
        return self.before_adjustments + self.adjustments

    def gross(self, net: Decimal) -> Decimal:
        return rounded(net * (100 + (self.rate or 0)) / 100)

    def is_with_vat(self, printed: Number, net: Decimal) -> bool:
        """Whether either follows from the other. Shops start from the gross amount, which may be a cent apart."""
        size, shown = abs(net), printed.readings[0]
        return self.gross(size) == shown or rounded(shown * 100 / (100 + (self.rate or 0))) == size


def shows_price(printed: Number, price: Decimal) -> bool:
    """A price may be rounded for print, but not to whole units."""
    size = abs(price)
    return size in printed.readings or (printed.places >= 2 and rounded(size, printed.places) == printed.readings[0])


def align(lines: list[Line], evidence: Evidence) -> None:
    """Gives each line its row: the best chain in the order of the data, then clear matches out of order."""
    rows = evidence.sheet.rows
    scores = [
        {index: score for index in candidates if (score := _score(line, rows[index], evidence)) >= ENOUGH}
        for line, candidates in zip(lines, _candidates(lines, evidence), strict=True)
    ]
    for number, index in _best_chain(scores, len(rows)):
        lines[number].row = rows[index]
    taken = {line.row.index for line in lines if line.row}
    for line, options in zip(lines, scores, strict=True):
        best = max(options.keys() - taken, key=options.__getitem__, default=None)
        if best is not None and (line.row is None or options[best] > options[line.row.index] + 2):
            taken.discard(line.row.index if line.row else -1)
            line.row = rows[best]
            taken.add(best)


def _candidates(lines: list[Line], evidence: Evidence) -> Iterator[set[int]]:
    rows_with: dict[_Clue, list[int]] = defaultdict(list)
    for row in evidence.sheet.rows:
        sizes: set[_Clue] = {reading for number in evidence.numbers_of(row) for reading in number.readings}
        for clue in sizes | row.words:
            rows_with[clue].append(row.index)
    clues = [_clues(line, rows_with) for line in lines]
    users, used = Counter(clue for own in clues for clue in own), Counter[_Clue]()
    for own in clues:
        found: set[int] = set()
        for clue in own:
            # The n-th line with a common value is looked for near the n-th row that prints it.
            indexes = rows_with[clue]
            middle = int((used[clue] + 0.5) * len(indexes) / users[clue])
            used[clue] += 1
            reach = 30 if len(lines) < 100 else _NEARBY
            near = indexes[max(0, middle - reach) : middle + reach + 1]
            found.update(near)
            if isinstance(clue, str):  # the numbers may stand just above or below the name
                found.update(index + step for index in near for step in (-1, 1, 2))
        yield {index for index in found if 0 <= index < len(evidence.sheet.rows)}


def _clues(line: Line, rows_with: dict[_Clue, list[int]]) -> set[_Clue]:
    clues: set[_Clue] = {abs(number) for number in (line.amount, line.price) if number is not None}
    if printed := [word for word in line.name if word in rows_with]:
        clues.add(min(printed, key=lambda word: len(rows_with[word])))
    clues.update(words(line.scope["BT-155"].text)[-1:])
    return {clue for clue in clues if clue in rows_with}


def _score(line: Line, row: Row, evidence: Evidence) -> float:
    numbers = evidence.numbers_of(row)
    if not any(number.is_money for number in numbers) and (as_form := _form_score(line, row, evidence)):
        return max(as_form, _row_score(line, row, numbers, evidence))
    return _row_score(line, row, numbers, evidence) if numbers else 0.0


def _form_score(line: Line, row: Row, evidence: Evidence) -> float:
    """A name with its values listed below it, one to a row. It scores less than a row of a table."""
    if not line.name or not row.words.issuperset(line.name[:3]):
        return 0.0
    below = evidence.sheet.rows[row.index + 1 : row.index + _FORM_ROWS]
    sizes = {number.readings[0] for other in below for number in evidence.numbers_of(other) if number.is_money}
    found = sum(value is not None and abs(value) in sizes for value in (line.amount, line.price))
    return ENOUGH + 0.1 * found if found else 0.0


def _row_score(line: Line, row: Row, numbers: list[Number], evidence: Evidence) -> float:
    score, free = 0.0, [number for number in numbers if not number.is_percent]
    for value, weight in ((line.amount, 3.0), (line.price, 2.0), (line.quantity, 1.0)):
        if value is not None:
            size = abs(value)
            found = next((number for number in reversed(free) if size in number.readings), None)
            if found is None and weight > 1:
                found = next(
                    (n for n in free if n.is_money and (shows_price(n, size) or line.is_with_vat(n, size))), None
                )
            if found is None and weight == 3 and line.price:  # the amount may be what is wrong
                found, weight = next((n for n in reversed(free) if abs(line.product) in n.readings), None), 2.5
            if found:
                free.remove(found)
                score += weight if found.is_money or weight == 1 else 0.6 * weight
    has_money = any(number.is_money for number in numbers)
    name = _name_score(line, row, evidence) if has_money or score > 1 else 0.0
    position = 0.5 * (row.cells[0].words[0].text.rstrip(".") == line.scope["BT-126"].text)
    return score + name + position + (1.0 if has_money and name >= 2 else 0.0)


def _name_score(line: Line, row: Row, evidence: Evidence) -> float:
    item = words(line.scope["BT-155"].text)
    by_item = 2.0 if item and len("".join(item)) > 3 and row.words.issuperset(item) else 0.0
    if not line.name:
        return by_item
    rows, best = evidence.sheet.rows, by_item
    for step, weight in ((0, 3.0), (-1, 2.2), (1, 2.0), (-2, 1.8)):
        index = row.index + step
        if not 0 <= index < len(rows) or best >= weight:
            continue
        other = rows[index]
        if step and (other.page != row.page or sum(number.is_money for number in evidence.numbers_of(other)) > 1):
            continue
        if line.name[0] in other.words or (not step and not other.words.isdisjoint(line.name)):
            wrapped = rows[index + 1].words if index + 1 < len(rows) else frozenset()
            share = sum(1.0 if word in other.words else 0.9 * (word in wrapped) for word in line.name) / len(line.name)
            best = max(best, weight * share if share > 0.45 else 0.0)
    return best


def _best_chain(scores: list[dict[int, float]], row_count: int) -> Iterator[tuple[int, int]]:
    """Pairs of line and row that rise together and score most: a heaviest increasing subsequence."""
    links: list[tuple[int, int, int]] = []  # line, row, the link before
    tree = [(0.0, -1)] * (row_count + 1)  # a Fenwick tree of the best chain that ends before each row

    def best_before(index: int) -> tuple[float, int]:
        best = (0.0, -1)
        while index:
            best, index = max(best, tree[index]), index & (index - 1)
        return best

    for number, options in enumerate(scores):
        for index in sorted(options, reverse=True):
            total, before = best_before(index)
            links.append((number, index, before))
            entry, place = (total + options[index] - index * 1e-9, len(links) - 1), index + 1
            while place <= row_count:
                tree[place] = max(tree[place], entry)
                place += place & -place
    link = best_before(row_count)[1]
    while link >= 0:
        number, index, link = links[link]
        yield number, index


def next_after(indexes: list[int], index: int) -> int | None:
    """The first of the sorted indexes that is greater than `index`."""
    place = bisect_left(indexes, index + 1)
    return indexes[place] if place < len(indexes) else None
