"""Rows among the data that are no request: a level's heading, a total, or the header again."""

import re
from collections.abc import Sequence

from prestress.reading.cells import Reader
from prestress.reading.headings import Column, column_of, is_units_row
from prestress.reading.text import UNDECIDED
from prestress.schema.fields import Choice, Number, nearest, shown
from prestress.schema.problems import Problem
from prestress.schema.records import Record

_TOTAL = re.compile(r"\s*(?:grand |sub-? ?)?totals?\b", re.IGNORECASE)


def is_stray(row: list[str], readers: Sequence[Reader]) -> bool:
    """A row that could be calculated is never stray."""
    filled = [reader for reader in readers if reader.position < len(row) and row[reader.position].strip()]
    if len(filled) == len(readers):
        return False
    texts = [cell for cell in row if cell.strip()]
    if not filled:
        return not any(_is_run_together(text, len(readers)) for text in texts)
    if _TOTAL.match(texts[0]):
        return any(not reader.takes(reader.read(reader.cell(row), UNDECIDED)) for reader in readers if _needed(reader))
    return len(texts) == 1 and filled[0].position == 0 and _is_heading(filled[0], texts[0], len(readers))


def _needed(reader: Reader) -> bool:
    return reader.field.required and not any(type(step) is int for step in reader.path)


def _is_run_together(text: str, used: int) -> bool:
    """A whole row in one cell, as when it was pasted from a file with another separator."""
    return len(re.findall(r"[,;\t|] ?[0-9]", text)) >= max(used // 2, 2)


def _is_heading(reader: Reader, text: str, used: int) -> bool:
    """With no column for marks, a heading stands in the first used one."""
    if type(text) is not str or not text.strip()[0].isalpha() or _is_run_together(text, used):
        return False
    misspelt = isinstance(reader.field, Choice) and nearest(text, reader.field.choices)
    return not misspelt and not reader.takes(reader.read(text, UNDECIDED))


def repeats(row: list[str], head: list[str], kept: Sequence[int]) -> bool:
    """Whether a row is the header, or its row of units, again."""
    return all("".join(row[at : at + 1]) == "".join(head[at : at + 1]) for at in kept)


def require_one_header(record: Record, rows: Sequence[list[str]], columns: Sequence[Column]) -> None:
    """Under a second header, the rows would be read with the first one's fields and units."""
    numeric = [column.position for column in columns if isinstance(column.field, Number)]
    for row in rows:
        cells = [row[at] for at in numeric if at < len(row)]
        if any(cell[:1].isdigit() for cell in cells):
            continue
        if is_units_row(row, columns) or sum(bool(column_of(record, 0, cell)) for cell in cells[:5]) > 1:
            detail = f"The row '{shown(', '.join(row))}' is a second header. Send each table as a file of its own."
            raise Problem(422, "ragged_row", detail)
