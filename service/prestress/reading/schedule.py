"""A table of requests, from a CSV or a worksheet: its header, units, decimal mark and rows."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from prestress.reading import headings
from prestress.reading.commas import Reading, Spills, UnsettledCommas, marks_in_range, marks_shown
from prestress.reading.flat import assemble
from prestress.reading.headings import HEADER_WITHIN, Header, is_units_row
from prestress.reading.stray_rows import is_stray, repeats, require_one_header
from prestress.reading.text import NOTATIONS, Notation
from prestress.schema import limits
from prestress.schema.fields import shown
from prestress.schema.problems import Problem
from prestress.schema.records import Record
from prestress.trace import Refusal

_OUTLINE = re.compile(r"[A-Za-z\s]+\([-+0-9.eE,()\s]*\)\s*")


class Terms(NamedTuple):
    """What a schedule is read for. `answer_columns` has each heading that an answer may add, and what it holds."""

    record: Record
    decimal: str | None
    most_rows: int
    answer_columns: Mapping[str, str]

    @property
    def most_lines(self) -> int:
        """With room for a heading over each row."""
        return HEADER_WITHIN + 2 * self.most_rows + 2


class Schedule:
    """`lines` are the rows that are not empty. A worksheet has no `delimiter`.

    If it is an earlier answer, the columns that were added are `stale`, so that no old verdict comes back.
    """

    def __init__(
        self, lines: list[list[str]], found: Header, terms: Terms, delimiter: str = "", name: str = ""
    ) -> None:
        self.lines, self.delimiter, self.name = lines, delimiter, name
        self.header_line, self.header = found.line, lines[found.line]
        columns = headings.one_each(self.header, found.columns)
        beside = (at for at in (found.line + 1, found.line - 1) if 0 <= at < len(lines))
        self.units_line = next((at for at in beside if is_units_row(lines[at], columns)), None)
        self.units_row = None if self.units_line is None else lines[self.units_line]
        self.body = range(max(found.line, self.units_line or 0) + 1, len(lines))
        if len(lines) > terms.most_lines:
            raise too_many_rows(terms.most_rows)

        used, names = {column.position for column in columns}, [each.strip() for each in self.header]
        added = {at: terms.answer_columns.get(each.removeprefix("result.")) for at, each in enumerate(names)}
        is_answer = {"failed_checks", "warnings", "error"} <= set(added.values())
        self.stale = {at: holds for at, holds in added.items() if is_answer and holds and at not in used}
        self.kept = [at for at in range(len(names)) if at not in self.stale]
        data = list(self.body)
        for head in filter(None, (self.header, self.units_row)):
            first = head[:1]
            data = [at for at in data if lines[at][:1] != first or not repeats(lines[at], head, self.kept)]
        require_one_header(terms.record, [lines[at] for at in data], columns)

        self.readers = [headings.reader_of(column, self.units_row) for column in columns]
        # If no row is a request, the table is not what its header says, and each row is told what it lacks.
        self.requested = [at for at in data if not self._is_stray(lines[at])] or data
        if len(self.requested) > terms.most_rows:
            raise too_many_rows(terms.most_rows)
        rows = [lines[at] for at in self.requested]
        spare = {at: shown(names[at]) or f"column {at + 1}" for at in self.kept if at not in used}
        self.unused = [
            heading
            for at, heading in spare.items()
            if names[at] or any(cell.strip() for row in rows for cell in row[at : at + 1])
        ]
        self.wholes = headings.wholes(terms.record, self.header, columns)
        told = {spare.get(whole.position) for whole in self.wholes}
        self.doubts = headings.doubts(terms.record, self.header, columns, [n for n in self.unused if n not in told])
        self._settle_commas(rows, spare, terms.decimal)
        # With commas for separators, one row longer than the rest is the sign of an unquoted decimal comma.
        widths = {len(row) for row in rows}
        even = delimiter != "," or len(widths) == 1 < len(rows)
        self.width = max(widths | {len(names)}) if even else len(names)

    def _is_stray(self, row: list[str]) -> bool:
        own = [("" if at in self.stale else cell) for at, cell in enumerate(row)] if self.stale else row
        return is_stray(own, self.readers) and not any(cell.strip() for cell in row[len(self.header) :])

    def _settle_commas(self, rows: list[list[str]], spare: dict[int, str], decimal: str | None) -> None:
        """How to read `1,650` and `1.650`, and the mark to answer with: from the numbers, or else the separator."""
        self.commas: UnsettledCommas | Spills | None = None
        marks = {"," if decimal == "comma" else "."} if decimal else marks_shown(rows, self.readers)
        in_range = marks_in_range(rows, self.readers) if self.delimiter == ";" and not marks else set()
        if decimal:
            self.notation, self.decimal = NOTATIONS[decimal], "," if decimal == "comma" else "."
        elif marks == {","}:
            self.notation, self.decimal = Notation(comma=True, point=False), ","
        elif {"."} in (marks, in_range) or (not marks and self.delimiter == ","):
            self.notation, self.decimal = Notation(comma=False, point=True), "."
        elif self.delimiter == ";":
            self.notation, self.decimal = Notation(comma=None if marks else True, point=None), ","
            if not marks and in_range != {","}:
                self.commas = UnsettledCommas(rows, self.readers)
        else:
            self.notation, self.decimal = Notation(comma=None, point=None if marks else True), "."
        if self.delimiter == ",":
            spills = Spills(rows, self.readers, spare, self.notation, points=marks == {"."})
            self.commas = spills if spills.spares else None

    def read(self, line: int) -> tuple[dict[str, Any], list[dict[str, str]]]:
        """A row's request, and the warnings about how it was read."""
        row = self.lines[line]
        if self.delimiter:
            self._require_whole(row)
        row, unclear = self.commas.settle(row) if self.commas else Reading(row, [])
        if isinstance(self.commas, Spills) and not self.stale:
            # The answer shows a spilt number whole, in the column that it was read for.
            self.lines[line] = row
        notation = self.notation
        request = assemble(
            (each.path, each.read(row[each.position], notation)) for each in self.readers if each.position < len(row)
        )
        doubts = self.doubts + [whole.remedy for whole in self._wholes_in(row)] if self.wholes else self.doubts
        warnings = [{"code": "doubtful_column", "message": each} for each in doubts]
        if unclear:
            warnings.append({"code": "ambiguous_number", "message": " ".join(unclear[:10])})
        return request, warnings

    def explained(self, line: int, refusal: Refusal) -> Refusal:
        """Where a field is missing because it was sent in one cell, the refusal says so."""
        faults = list(refusal.faults)
        for whole in self._wholes_in(self.lines[line]):
            own = "".join(f"/{step}" for step in whole.path)
            near = (own, own.rpartition("/")[0], own.rpartition("/")[0] + "/wkt")
            for at, fault in enumerate(faults):
                if fault.code == "required" and fault.pointer and fault.pointer in near:
                    faults[at] = fault._replace(detail=whole.remedy)
        return Refusal(faults)

    def _wholes_in(self, row: list[str]) -> list[headings.Whole]:
        return [whole for whole in self.wholes if whole.position < len(row) and row[whole.position].strip()]

    def _require_whole(self, row: list[str]) -> None:
        if len(row) > self.width or any(cell.strip() for cell in row[len(self.header) :]):
            detail = f"This row has more cells than the header's {len(self.header)}. Quote any that hold a separator."
            raise Problem(422, "ragged_row", detail)
        least = max(self.width - 1, 2)
        if any("\n" in cell and cell.count(self.delimiter) >= least and not _OUTLINE.fullmatch(cell) for cell in row):
            raise Problem(422, "ragged_row", "A stray quotation mark has run this row into the next. Remove it.")


def too_many_rows(most: int) -> Problem:
    return Problem(413, "too_many_rows", f"A batch of this calculation takes at most {most} rows. Split it.")


def too_many_cells(most: int = limits.VALUES) -> Problem:
    return Problem(413, "too_large", f"The schedule has over {most} cells. Split it, or drop unused ones.")


def too_many_columns() -> Problem:
    return Problem(413, "too_large", f"The schedule has more than {limits.CSV_COLUMNS} columns.")
