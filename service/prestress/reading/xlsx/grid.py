"""One worksheet's cells, and where each lies in the part's bytes, so that an answer can leave the rest as it is.

openpyxl's own reader pads rows out to sizes that the file claims, and cannot tell a formula with no stored value
from an empty cell.
"""

from array import array
from dataclasses import dataclass, field
from typing import NamedTuple

from openpyxl.utils.cell import column_index_from_string, get_column_letter, range_boundaries

from prestress.reading.schedule import too_many_cells, too_many_columns
from prestress.reading.xlsx import kinds
from prestress.reading.xlsx.package import DEEPEST, feed, new_parser, too_large
from prestress.reading.xlsx.values import Stored, Values
from prestress.schema import limits

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384


@dataclass(slots=True)
class Row:
    """`columns` and `starts` are those of every cell, filled or not. The last one stops at `close`."""

    number: int
    start: int
    close: int = 0
    texts: list[str] = field(default_factory=list)
    columns: "array[int]" = field(default_factory=lambda: array("H"))
    starts: "array[int]" = field(default_factory=lambda: array("I"))


class Block(NamedTuple):
    """A range of cells. Columns count from 0, and rows from 1."""

    left: int
    top: int
    right: int
    bottom: int

    @classmethod
    def of(cls, reference: str) -> "Block":
        left, top, right, bottom = range_boundaries(reference)
        return cls((left or 1) - 1, top or 1, (right or LAST_COLUMN) - 1, bottom or LAST_ROW)

    def __str__(self) -> str:
        return f"{place(self.left, self.top)}:{place(self.right, self.bottom)}"


def place(column: int, row: int) -> str:
    return f"{get_column_letter(column + 1)}{row}"


@dataclass
class Allowance:
    """What is left for the whole workbook. A shared text counts each time that it is used."""

    cells: int = limits.WORKBOOK_CELLS
    characters: int = 2 * limits.BATCH_BYTES
    elements: int = 3 * limits.VALUES


class Grid:
    """`rows` are those that are not empty. Reading stops soon after `most_rows` of them."""

    def __init__(self, part: bytes, values: Values, allowance: Allowance, most_rows: int) -> None:
        self.part, self._values, self._allowance = part, values, allowance
        self.rows: list[Row] = []
        self.merged: list[Block] = []
        self.widths: list[dict[str, str]] = []
        # Where each child of the root starts.
        self.sections: dict[str, int] = {}
        self.prefix = ""
        self._path: list[str] = []
        self._row = Row(0, 0)
        self._cell: dict[str, str] = {}
        self._texts: dict[str, list[str]] = {}
        self._reading: list[str] | None = None
        self._parser = parser = new_parser()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._characters
        feed(parser, part, lambda: len(self.rows) > most_rows)
        del self._parser

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        path, tag = self._path, name.rpartition(":")[2]
        parent = path[-1] if path else ""
        path.append(tag)
        self._allowance.elements -= 1
        if self._allowance.elements < 0 or len(path) > DEEPEST:
            raise too_large("has too many cells, counting empty ones that are formatted")
        if parent == "row" and len(path) == 4:
            self._start_cell(tag, attributes)
        elif (parent == "c" and tag in ("v", "f")) or (tag == "t" and parent in ("is", "r")):
            self._reading = self._texts.setdefault("f" if tag == "f" else "v", [])
        elif parent == "sheetData" and tag == "row":
            number = int(attributes.get("r", self._row.number + 1))
            if not self._row.number < number <= LAST_ROW:
                raise kinds.damaged()
            self._row = Row(number, self._parser.CurrentByteIndex)
        elif len(path) == 2:
            self.sections.setdefault(tag, self._parser.CurrentByteIndex)
            if tag == "sheetData":
                self.prefix = name.removesuffix(tag)
        elif tag == "mergeCell":
            self.merged.append(Block.of(attributes["ref"]))
        elif parent == "cols":
            self.widths.append(attributes | {end: str(int(attributes[end])) for end in ("min", "max")})
        if len(path) == 3 and (len(self.merged) > limits.WORKBOOK_ELEMENTS or len(self.widths) > LAST_COLUMN):
            raise too_large("has too many merged cells or column widths")

    def _start_cell(self, tag: str, attributes: dict[str, str]) -> None:
        row, at = self._row, self._parser.CurrentByteIndex
        if tag != "c":
            row.close = row.close or at
            return
        before = row.columns[-1] if row.columns else -1
        letters = attributes.get("r", "").rstrip("0123456789")
        column = column_index_from_string(letters) - 1 if letters else before + 1
        if not before < column < LAST_COLUMN or row.close:
            raise kinds.damaged()
        row.columns.append(column)
        row.starts.append(at)
        self._cell, self._texts = attributes, {}

    def _characters(self, text: str) -> None:
        if self._reading is not None:
            self._reading.append(text)

    def _end(self, name: str) -> None:
        path, self._reading = self._path, None
        tag = path.pop()
        if tag == "c" and len(path) == 3 and path[-1] == "row" and self._texts:
            self._end_cell()
        elif tag == "row" and path[1:] == ["sheetData"] and self._row.texts:
            self._row.close = self._row.close or self._parser.CurrentByteIndex
            self.rows.append(self._row)

    def _end_cell(self) -> None:
        row, cell, allowance = self._row, self._cell, self._allowance
        value, formula = ("".join(self._texts[part]) if part in self._texts else None for part in "vf")
        column = row.columns[-1]
        where = cell.get("r") or place(column, row.number)
        text = self._values.text(Stored(where[:12], cell.get("t", "n"), cell.get("s", "0"), value, formula))
        allowance.characters -= len(text)
        if allowance.characters < 0 or len(text) > limits.CELL_CHARACTERS:
            raise too_large("has too much text")
        if not text.strip():
            return
        if column >= limits.CSV_COLUMNS:
            raise too_many_columns()
        allowance.cells -= column + 1 - len(row.texts)
        if allowance.cells < 0:
            raise too_many_cells(limits.WORKBOOK_CELLS)
        row.texts += [""] * (column - len(row.texts))
        row.texts.append(text)
