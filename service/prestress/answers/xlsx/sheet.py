"""Results, written into one of the caller's worksheets."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from itertools import count
from typing import Any, NamedTuple

from prestress.answers.table import Added, Source, answered
from prestress.answers.xlsx.markup import Edit, cell_xml, edited, element, prefixed, with_attribute
from prestress.answers.xlsx.styles import Palette
from prestress.catalogue.calculation import Answer
from prestress.reading.schedule import too_many_columns
from prestress.reading.xlsx.grid import LAST_COLUMN, Block, Grid, Row, place
from prestress.reading.xlsx.workbook import Worksheet

_WIDE = {"failed_checks": 50, "warnings": 50, "error": 50, "ok": 9}
_FORMULA = re.compile(rb"<(?:[\w.-]+:)?f[\s/>]")
_REFERENCE = re.compile(rb"""<[^>]*?\sref=["']([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})["']""")


class Cell(NamedTuple):
    value: Any = None
    style: int = 0


def headings_of(source: Source, added: Added) -> list[str]:
    """With no row of units, each heading has its own."""
    return [
        heading if source.units_row or unit in ("", "1") else f"{heading} ({unit})"
        for heading, unit in zip(added.headings, added.units, strict=True)
    ]


def added_cells(
    source: Source, added: Added, answers: Iterator[Answer], palette: Palette
) -> Iterator[tuple[int, list[Cell] | None]]:
    """For the header, its units and each line below, in that order. A line that is passed through has None."""
    yield source.header_line, [Cell(heading, palette.heading) for heading in headings_of(source, added)]
    if source.units_line is not None:
        yield source.units_line, [Cell(unit, palette.heading) for unit in added.units]
    for line, answer in answered(source, answers):
        if answer is None:
            yield line, None
        else:
            values = zip(added.values(answer), added.holds, strict=True)
            yield line, [Cell(value, palette.of(answer, holds)) for value, holds in values]


def width_of(holds: str, heading: str) -> int:
    return _WIDE.get(holds) or max(len(heading) + 3, 14)


def column_xml(left: int, right: int, attributes: Mapping[str, object]) -> str:
    own = {name: value for name, value in attributes.items() if ":" not in name}
    return element("col", own | {"min": left + 1, "max": right + 1})


def reference_at(part: bytes, start: int) -> Block | None:
    found = _REFERENCE.match(part, start, start + 2000)
    return Block.of(found[1].decode()) if found else None


class Marked:
    """`columns` has the place of each added column: an earlier answer's own, or else to the right of everything."""

    def __init__(self, sheet: Worksheet, added: Added) -> None:
        self.grid, self.schedule, self.added = sheet.grid, sheet.schedule, added
        schedule, rows = self.schedule, self.grid.rows
        heads = [line for line in (schedule.header_line, schedule.units_line) if line is not None]
        written = sorted(rows[line].number for line in (*heads, *schedule.requested))
        crossing = [
            block.right + 1
            for block in self.grid.merged
            if bisect_left(written, block.top) < bisect_left(written, block.bottom + 1)
        ]
        self.first_free = max([*(len(schedule.lines[line]) for line in heads), *crossing])
        earlier, free = {holds: at for at, holds in schedule.stale.items()}, count(self.first_free)
        self.columns = [earlier[holds] if holds in earlier else next(free) for holds in added.holds]
        self.last = max(self.first_free - 1, *self.columns)
        if self.last >= LAST_COLUMN:
            raise too_many_columns()
        self.header_row = rows[schedule.header_line].number
        self.headings = dict(zip(self.columns, headings_of(schedule, added), strict=True))

    def widened(self, block: Block) -> Block:
        """A filter or a table over the schedule takes in the results, so that a sort keeps each with its row."""
        starts_at_header = self.header_row <= block.top <= self.grid.rows[self.schedule.body.start - 1].number
        return block._replace(right=self.last) if starts_at_header and block.right == self.first_free - 1 else block

    def part(self, answers: Iterator[Answer], palette: Palette) -> bytes:
        grid, stale = self.grid, dict.fromkeys(self.schedule.stale, Cell())
        edits = [*self._widths(), *self._ranges()]
        for line, cells in added_cells(self.schedule, self.added, answers, palette):
            # A dropped column keeps its heading, because a table may name it.
            cleared = {} if line == self.schedule.header_line else stale
            if cells or cleared:
                placed = cleared | dict(zip(self.columns, cells, strict=True)) if cells else cleared
                edits += _row(grid, grid.rows[line], placed, keeps_formulas=not cells)
        return edited(grid.part, edits)

    def _ranges(self) -> Iterator[Edit]:
        part, sections = self.grid.part, self.grid.sections
        if "dimension" in sections:
            size = reference_at(part, sections["dimension"]) or Block(0, 1, 0, 1)
            whole = Block(0, 1, max(size.right, self.last), max(size.bottom, self.grid.rows[-1].number))
            yield with_attribute(part, sections["dimension"], "ref", whole)
        if "autoFilter" in sections and (block := reference_at(part, sections["autoFilter"])):
            yield with_attribute(part, sections["autoFilter"], "ref", self.widened(block))

    def _widths(self) -> Iterator[Edit]:
        """The new columns are shown, even where the caller had hidden everything beside the table."""
        grid, first = self.grid, self.first_free
        if self.last < first:
            return
        spans = [(int(each["min"]) - 1, int(each["max"]) - 1, each) for each in grid.widths]
        before = [column_xml(left, min(right, first - 1), each) for left, right, each in spans if left < first]
        after = [column_xml(max(left, self.last + 1), right, each) for left, right, each in spans if right > self.last]
        own = [
            column_xml(at, at, {"width": width_of(holds, self.headings[at]), "customWidth": 1})
            for at, holds in zip(self.columns, self.added.holds, strict=True)
            if at >= first
        ]
        stop = grid.sections["sheetData"]
        start = grid.sections.get("cols", stop)
        if not any(start < each < stop for each in grid.sections.values()) and start <= stop:
            yield Edit(start, stop, prefixed(f"<cols>{''.join([*before, *own, *after])}</cols>", grid.prefix))


def _row(grid: Grid, row: Row, cells: Mapping[int, Cell], keeps_formulas: bool) -> Iterator[Edit]:
    first = bisect_left(row.columns, min(cells))
    starts = [*row.starts[first:], row.close]
    old = {column: grid.part[starts[at] : starts[at + 1]] for at, column in enumerate(row.columns[first:])}
    new = {
        column: prefixed(cell_xml(place(column, row.number), *cell), grid.prefix)
        for column, cell in cells.items()
        if not (keeps_formulas and _FORMULA.search(old.get(column, b"")))
    }
    # `spans` is a hint of the row's width.
    yield with_attribute(grid.part, row.start, "spans", None)
    yield Edit(starts[0], row.close, b"".join(xml for _, xml in sorted((old | new).items())))
