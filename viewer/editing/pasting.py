"""Turns rows that were copied from a spreadsheet into the values of new lines."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass

from viewer.editing.entry import number_readings, read_code, read_typed
from viewer.editing.errors import EditError
from viewer.invoice.terms import NUMERIC, TERMS
from viewer.language import _

# The terms that a column can be, with the headings that spreadsheets give them.
HEADINGS = {
    "BT-126": "no|nr|pos|position|line|line number|n|ligne",
    "BT-155": "article|sku|item number|item no|artikelnummer|artikelnr|art nr|référence|réf|code",
    "BT-153": "item|name|description|product|text|bezeichnung|beschreibung|artikel|leistung|désignation|libellé",
    "BT-154": "item description|details",
    "BT-129": "quantity|qty|menge|anzahl|quantité|qté",
    "BT-130": "unit|uom|einheit|me|unité",
    "BT-146": "price|unit price|net price|preis|einzelpreis|nettopreis|prix|prix unitaire|pu|pu ht|prix ht",
    "BT-149": "per|pro|je|par",
    "BT-152": "vat|vat rate|tax|tax rate|ust|mwst|steuer|steuersatz|tva|taux|taux de tva",
    "BT-131": "amount|total|line amount|net|betrag|gesamt|gesamtpreis|summe|netto|montant|montant ht|total ht",
}
_TERM_OF = {heading: term for term, headings in HEADINGS.items() for heading in headings.split("|")}


@dataclass(frozen=True)
class Table:
    rows: list[list[str]]  # of equal length, without the headings
    columns: list[str]  # the term that each column seems to be, or ""
    decimal_mark: str | None  # where the numbers themselves show it


def read_table(text: str) -> Table:
    rows = [[cell.strip() for cell in row] for row in _cells(text) if any(cell.strip() for cell in row)]
    width = max(map(len, rows), default=0)
    if width < 2:
        raise EditError(_("There are no rows to paste. Copy at least two columns from a spreadsheet first."))
    rows = [row + [""] * (width - len(row)) for row in rows]
    columns = _named_columns(rows[0])
    if len(rows) > 1 and any(columns) and not any(map(number_readings, rows[0])):
        rows = rows[1:]
    else:
        columns = _guessed_columns(list(zip(*rows, strict=True)))
    return Table(rows, columns, _decimal_mark(rows, columns))


def line_values(rows: Sequence[Sequence[str]], columns: Sequence[str], mark: str | None) -> list[dict[str, str]]:
    """For each row, its terms with their values in the data's spelling."""
    used = [term for term in columns if term]
    if twice := next((term for term in used if used.count(term) > 1), None):
        raise EditError(_("Two columns are “{name}”. Choose another for one.").format(name=_(TERMS[twice].label)))
    if not used:
        raise EditError(_("Choose above each column what it holds."))
    lines = []
    for number, row in enumerate(rows, 1):
        try:
            cells = zip(columns, row, strict=True)
            lines.append({t: read_typed(TERMS[t], cell, decimal_mark=mark) for t, cell in cells if t and cell})
        except EditError as error:
            raise EditError(_("Row {number}: {reason}").format(number=number, reason=error)) from error
    return lines


def _cells(text: str) -> list[list[str]]:
    """Quotation marks hold a cell together only where they pair up as in CSV. Else they are part of its text."""
    delimiter = "\t" if "\t" in text else ";"
    try:
        return list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True))
    except csv.Error:
        return [line.split(delimiter) for line in text.splitlines()]


def _named_columns(headings: Sequence[str]) -> list[str]:
    words = (re.findall(r"[^\W\d]+", re.sub(r"\(.*\)|\bEUR\b", "", heading).casefold()) for heading in headings)
    terms = [_TERM_OF.get(" ".join(each), "") for each in words]
    return [term if term not in terms[:place] else "" for place, term in enumerate(terms)]


def _guessed_columns(columns: list[tuple[str, ...]]) -> list[str]:
    """The longest text is the item. Numbers after it are taken in the order in which invoices print them."""
    texts = [place for place, cells in enumerate(columns) if not all(number_readings(c) for c in cells if c)]
    units = [place for place in texts if all(_is_unit(cell) for cell in columns[place] if cell)]
    names = [place for place in texts if place not in units] or texts
    item = max(names, key=lambda place: sum(map(len, columns[place])), default=-1)
    found = dict.fromkeys(units[:1], "BT-130") | {item: "BT-153"}
    found |= {place: "BT-155" for place in names[:1] if place < item}
    numbers = [place for place, cells in enumerate(columns) if place not in texts and any(cells)]
    rates = [place for place in numbers if any("%" in cell for cell in columns[place])][-1:]
    found |= dict.fromkeys(rates, "BT-152")
    numbers = [place for place in numbers if place not in rates]
    if len(after := [place for place in numbers if place > item]) > 1:
        numbers = after
    order = ["BT-129", "BT-146", *(["BT-152"] if len(numbers) > 3 and not rates else []), "BT-131"]
    found |= dict(zip(numbers, order if len(numbers) > 1 else ["BT-146"], strict=False))
    return [found.get(place, "") for place in range(len(columns))]


def _is_unit(cell: str) -> bool:
    try:
        read_code("unit", cell)
    except EditError:
        return False
    return True


def _decimal_mark(rows: list[list[str]], columns: list[str]) -> str | None:
    marks = {".", ","}
    for row in rows:
        for term, cell in zip(columns, row, strict=True):
            if term and TERMS[term].kind in NUMERIC and (readings := number_readings(cell)):
                marks &= set(readings)
    return marks.pop() if len(marks) == 1 else None
