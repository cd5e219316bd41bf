"""A CSV schedule, as spreadsheets really save it: its encoding, separator, header, units and decimal mark."""

import codecs
import csv
import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import Any

from prestress.reading.flat import assemble, flat_names, read_cell
from prestress.reading.headings import Column, column_of, doubts, is_units_row, one_each, reader_of
from prestress.reading.text import NOTATIONS, Notation, decimal_mark
from prestress.render.cells import Dialect
from prestress.schema import limits
from prestress.schema.fields import Number, shown
from prestress.schema.problems import Problem
from prestress.schema.records import Record

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t|])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_HEADER_WITHIN = 30
_END = "end of the schedule"


@dataclass
class Schedule:
    dialect: Dialect
    header: list[str]
    units_row: list[str] | None
    rows: list[list[str]]
    kept: list[int]
    unused: list[str]
    doubts: list[str]
    readers: list[tuple[Column, str, float]]
    notation: Notation
    width: int

    def request(self, row: Sequence[str]) -> dict[str, Any]:
        if len(row) > self.width or any(cell.strip() for cell in row[len(self.header) :]):
            detail = f"This row has more cells than the header's {len(self.header)}. Quote any that hold a separator."
            raise Problem(422, "ragged_row", detail)
        if any("\n" in cell and cell.count(self.dialect.delimiter) >= max(self.width - 1, 2) for cell in row):
            raise Problem(422, "ragged_row", "A stray quotation mark has run this row into the next. Remove it.")
        return assemble(
            (column.path, read_cell(column.field, name, row[column.position], self.notation, size))
            for column, name, size in self.readers
            if column.position < len(row)
        )


def decode(body: bytes) -> tuple[str, str, bool]:
    """The text, its encoding, and whether it has a byte-order mark."""
    if body.startswith(_WORKBOOKS):
        raise Problem(400, "invalid_csv", "This is a workbook. Save the sheet as CSV, and send that.")
    mark = next((mark for mark in _BYTE_ORDER_MARKS if body.startswith(mark)), b"")
    encoding = _BYTE_ORDER_MARKS.get(mark) or json.detect_encoding(body)
    try:
        return body[len(mark) :].decode(encoding), encoding, bool(mark)
    except UnicodeDecodeError:
        if mark or encoding != "utf-8":
            raise Problem(400, "invalid_encoding", f"The file is not valid {encoding}. Save it as CSV UTF-8.") from None
    # Names and numbers are ASCII in every Windows code page, and other text goes back as the bytes that came.
    return body.decode("cp1252", "surrogateescape"), "cp1252", False


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    reader = csv.reader((line[0] for line in _LINE.finditer(text)), delimiter=delimiter, skipinitialspace=True)
    return (row for row in reader if "".join(row).strip())


def _find_header(record: Record, text: str, delimiters: str) -> tuple[str, int, list[Column]]:
    """The separator and the row that name the most fields. Rows above that are titles."""
    best: tuple[str, int, list[Column]] = (",", 0, [])
    known: dict[str, Column | None] = {}
    for delimiter in delimiters:
        with suppress(csv.Error):
            for number, row in enumerate(islice(_rows(text[:200_000], delimiter), _HEADER_WITHIN)):
                cells = row[: limits.CSV_COLUMNS]
                known |= {
                    cell: column_of(record, 0, cell)
                    for cell in cells
                    if cell not in known and cell.strip()[:1].isalpha()
                }
                columns = [found._replace(position=at) for at, cell in enumerate(cells) if (found := known.get(cell))]
                if len({column.path for column in columns}) > len({column.path for column in best[2]}):
                    best = delimiter, number, columns
    if not best[2]:
        names = ", ".join(islice(flat_names(record), 6))
        raise Problem(
            400, "invalid_csv", f"No header was found. Send a JSON array, or a CSV whose header has {names}..."
        )
    return best


def _notation(delimiter: str, rows: Sequence[Sequence[str]], columns: Sequence[Column]) -> tuple[Notation, str]:
    """How to read `1,650` and `1.650`, and the decimal mark to answer with: from the numbers, or else the separator."""
    positions = [column.position for column in columns if isinstance(column.field, Number)]
    cells = {row[at] for row in rows for at in positions if at < len(row) and not row[at].isdigit()}
    marks = {decimal_mark(cell) for cell in cells} - {None}
    if marks == {","}:
        return Notation(comma=True, point=False), ","
    if marks == {"."} or (not marks and delimiter == ","):
        return Notation(comma=False, point=True), "."
    if delimiter == ";":
        return Notation(comma=None if marks else True, point=None), ","
    return Notation(comma=None, point=None if marks else True), "."


def _lines(text: str, delimiter: str, most: int) -> list[list[str]]:
    """The rows that are not empty, up to `most` of them."""
    if text.count(delimiter) + max(text.count("\n"), text.count("\r")) > limits.VALUES:
        raise Problem(413, "too_large", f"The schedule has over {limits.VALUES} cells. Split it, or drop unused ones.")
    try:
        lines = list(islice(_rows(f"{text}\n{_END}", delimiter), most))
    except csv.Error:
        raise Problem(400, "invalid_csv", "A cell is too long. Look for a quotation mark that is not closed.") from None
    if max(map(len, lines)) > limits.CSV_COLUMNS:
        raise Problem(413, "too_large", f"The schedule has more than {limits.CSV_COLUMNS} columns.")
    if len(lines) < most and (lines.pop() != [_END] or not lines):
        raise Problem(400, "invalid_csv", "A quotation mark is not closed, so the rows after it cannot be read.")
    return lines


def _require_one_header(
    record: Record, rows: Sequence[list[str]], heads: Sequence[list[str] | None], columns: Sequence[Column]
) -> None:
    """Under a second header, the rows would be read with the first one's fields and units."""
    numeric = [column.position for column in columns if isinstance(column.field, Number)]
    for row in rows:
        cells = [row[at] for at in numeric if at < len(row)]
        if row in heads or any(cell[:1].isdigit() for cell in cells):
            continue
        if is_units_row(row, columns) or sum(bool(column_of(record, 0, cell)) for cell in cells[:5]) > 1:
            detail = f"The row '{shown(', '.join(row))}' is a second header. Send each table as a file of its own."
            raise Problem(422, "ragged_row", detail)


def read_schedule(
    record: Record, body: bytes, decimal: str | None, most_rows: int, answer_columns: Sequence[str]
) -> Schedule:
    """If the file is an earlier answer, its `answer_columns` are dropped, so that no stale verdict comes back."""
    text, encoding, has_mark = decode(body)
    declared = _SEPARATOR_LINE.match(text)
    text = text[declared.end() :] if declared else text
    delimiter, titles, columns = _find_header(record, text, declared[1] if declared else ",;\t|")
    lines = _lines(text, delimiter, titles + most_rows + 4)
    header, *rows = lines[titles:]
    columns, units_row = one_each(header, columns), None
    if rows and is_units_row(rows[0], columns):
        units_row = rows.pop(0)
    elif titles and is_units_row(lines[titles - 1], columns):
        units_row = lines[titles - 1]
    if len(rows) > most_rows:
        raise too_many_rows(most_rows)
    _require_one_header(record, rows, (header, units_row), columns)

    notation, mark = _notation(delimiter, rows, columns)
    if decimal:
        notation, mark = NOTATIONS[decimal], "," if decimal == "comma" else "."
    names = [heading.strip().removeprefix("result.") for heading in header]
    used, is_answer = {column.position for column in columns}, {"failed_checks", "warnings", "error"} <= set(names)
    kept = [at for at, name in enumerate(names) if at in used or not (is_answer and name in answer_columns)]
    unused = [
        shown(header[at].strip()) or f"column {at + 1}"
        for at in kept
        if at not in used and (names[at] or any(cell.strip() for row in rows for cell in row[at : at + 1]))
    ]
    # With commas for separators, one row longer than the rest is the sign of an unquoted decimal comma.
    widths = {len(row) for row in rows}
    return Schedule(
        dialect=Dialect(delimiter, mark, "\r\n" if "\r\n" in text else "\n", encoding, has_mark, bool(declared)),
        header=header,
        units_row=units_row,
        rows=rows,
        kept=kept,
        unused=unused,
        doubts=doubts(record, header, columns, unused),
        readers=[reader_of(column, units_row) for column in columns],
        notation=notation,
        width=max(widths | {len(header)}) if delimiter != "," or (len(widths) == 1 < len(rows)) else len(header),
    )


def too_many_rows(most: int) -> Problem:
    return Problem(413, "too_many_rows", f"A batch of this calculation takes at most {most} rows. Split it.")
