"""A CSV schedule, as spreadsheets really save it: its encoding, separator and lines."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from prestress.reading.charsets import decode
from prestress.reading.headings import Column, Header, find_header, no_header
from prestress.reading.schedule import Schedule, Terms, too_many_cells, too_many_columns
from prestress.render.cells import Dialect
from prestress.schema import limits
from prestress.schema.problems import Problem
from prestress.schema.records import Record

_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t|])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)", re.IGNORECASE)
_END = "end of the schedule"

csv.field_size_limit(max(csv.field_size_limit(), limits.CELL_CHARACTERS))


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    reader = csv.reader((line[0] for line in _LINE.finditer(text)), delimiter=delimiter, skipinitialspace=True)
    return (row for row in reader if "".join(row).strip())


def _first_rows(text: str, delimiter: str) -> Iterator[list[str]]:
    with suppress(csv.Error):
        yield from _rows(text[:200_000], delimiter)


def _find_header(record: Record, text: str, delimiters: str) -> tuple[str, Header]:
    """The separator with which a row names the most fields."""
    known: dict[str, Column | None] = {}
    headers = [(each, find_header(record, _first_rows(text, each), known)) for each in delimiters]
    delimiter, header = max(headers, key=lambda found: found[1].strength)
    if not header.columns:
        if _MARKUP.match(text):
            raise Problem(400, "invalid_csv", "This is HTML or XML. Open it in a spreadsheet, and save it as .xlsx.")
        raise no_header(record, "a JSON array, or a CSV or workbook")
    return delimiter, header


def _lines(text: str, delimiter: str, most: int) -> list[list[str]]:
    """The rows that are not empty, up to `most` of them."""
    if text.count(delimiter) + max(text.count("\n"), text.count("\r")) > limits.VALUES:
        raise too_many_cells()
    try:
        lines = list(islice(_rows(f"{text}\n{_END}", delimiter), most))
    except csv.Error:
        raise Problem(400, "invalid_csv", "A cell is too long. Look for a quotation mark that is not closed.") from None
    if max(map(len, lines)) > limits.CSV_COLUMNS:
        raise too_many_columns()
    if len(lines) < most and (lines.pop() != [_END] or not lines):
        raise Problem(400, "invalid_csv", "A quotation mark is not closed, so the rows after it cannot be read.")
    return lines


def read_csv(body: bytes, terms: Terms, charset: str = "") -> tuple[Schedule, Dialect]:
    text, encoding, has_mark = decode(body, charset)
    declared = _SEPARATOR_LINE.match(text)
    text = text[declared.end() :] if declared else text
    delimiter, header = _find_header(terms.record, text, declared[1] if declared else ",;\t|")
    lines = _lines(text, delimiter, terms.most_lines + 1)
    if len(lines) <= header.line:
        raise Problem(400, "invalid_csv", "A quotation mark is not closed, so the rows after it cannot be read.")
    schedule = Schedule(lines, header, terms, delimiter)
    newline = "\r\n" if "\r\n" in text else "\n"
    return schedule, Dialect(delimiter, schedule.decimal, newline, encoding, has_mark, bool(declared))
