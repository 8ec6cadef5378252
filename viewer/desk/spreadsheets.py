"""Writes tables as XLSX or CSV. Numbers and dates are real ones, and text is never a formula."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from viewer.invoice.display import separators
from viewer.invoice.values import decimal_places, number_text

Cell = str | int | Decimal | date | datetime | None

MOST_ROWS = 1_048_575  # Excel's limit, less the heading
_LONGEST_TEXT = 32_767
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


class Column(NamedTuple):
    title: str
    width: int = 14
    money: bool = False


@dataclass(frozen=True)
class Table:
    name: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]


def to_csv(table: Table) -> bytes:
    """In the dialect that the user's spreadsheet opens by a double-click: `;` where the decimal sign is a comma."""
    point = "," if separators()[1] == "," else "."
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if point == "," else ",")
    writer.writerow(column.title for column in table.columns)
    writer.writerows([_csv_cell(cell, point) for cell in row] for row in table.rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def to_xlsx(tables: Sequence[Table]) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        styles = _Styles(book)
        for table in tables:
            for part, start in enumerate(range(0, len(table.rows) or 1, MOST_ROWS), 1):
                sheet = book.add_worksheet(table.name if part == 1 else f"{table.name} {part}")
                _fill(sheet, styles, table.columns, table.rows[start : start + MOST_ROWS])
    return output.getvalue()


def _csv_cell(cell: Cell, point: str) -> str:
    if isinstance(cell, str):
        # CSV has no types, and the apostrophe is what keeps a spreadsheet from running the text.
        return f"'{cell}" if cell.lstrip().startswith(_FORMULA_STARTS) or cell.startswith(("\t", "\r")) else cell
    if isinstance(cell, Decimal):
        return number_text(cell).replace(".", point)
    if isinstance(cell, datetime):
        return f"{cell:%Y-%m-%d %H:%M:%S}"
    return "" if cell is None else str(cell)


class _Styles:
    def __init__(self, book: Any) -> None:
        self.heading = book.add_format({"bold": True, "bg_color": "#E8EFFD", "bottom": 1})
        self.text = book.add_format({"num_format": "@"})  # stays text even when the user edits the cell
        self.date = book.add_format({"num_format": 14, "align": "left"})  # built in, so it follows the reader's locale
        self.time = book.add_format({"num_format": 22, "align": "left"})
        self.money = {places: book.add_format({"num_format": "#,##0." + "0" * places}) for places in range(2, 9)}


def _fill(sheet: Any, styles: _Styles, columns: Sequence[Column], rows: Sequence[Sequence[Cell]]) -> None:
    for place, column in enumerate(columns):
        sheet.set_column(place, place, max(column.width, len(column.title) + 4))
        sheet.write_string(0, place, column.title, styles.heading)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(rows), len(columns) - 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)
    for number, row in enumerate(rows, 1):
        for place, (column, cell) in enumerate(zip(columns, row, strict=True)):
            if isinstance(cell, datetime):
                sheet.write_datetime(number, place, cell.replace(tzinfo=None), styles.time)
            elif isinstance(cell, date) and cell.year >= 1900:  # Excel has no earlier dates
                sheet.write_datetime(number, place, cell, styles.date)
            elif isinstance(cell, Decimal) and column.money:
                sheet.write_number(number, place, cell, styles.money[min(max(decimal_places(cell.normalize()), 2), 8)])
            elif isinstance(cell, Decimal | int):
                sheet.write_number(number, place, cell)
            elif cell:
                _write_text(sheet, number, place, str(cell), styles.text)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    text = text.encode(errors="replace").decode()
    if text.startswith("<r>") and text.endswith("</r>"):
        text += " "  # XlsxWriter would take this for its own rich text, and write it into the file unescaped
    sheet.write_string(row, column, text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…", style)
