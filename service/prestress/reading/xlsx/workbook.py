"""A workbook's schedules: each visible sheet whose header has what the calculation requires."""

import warnings
from bisect import bisect_left, bisect_right
from io import BytesIO
from typing import NamedTuple

from openpyxl.reader.excel import ExcelReader

from prestress.reading.headings import HEADER_WITHIN, Column, Header, find_header, no_header
from prestress.reading.schedule import Schedule, Terms, too_many_cells, too_many_rows
from prestress.reading.xlsx import kinds
from prestress.reading.xlsx.grid import Allowance, Grid
from prestress.reading.xlsx.package import Vetted, as_utf8, sections, too_large, unpack
from prestress.reading.xlsx.values import Values, looks
from prestress.schema import limits
from prestress.schema.fields import shown
from prestress.schema.problems import Problem

STYLES = "xl/styles.xml"
_MOST_SHEETS = 255


class Tab(NamedTuple):
    name: str
    part: str
    is_visible: bool


class Worksheet(NamedTuple):
    part: str
    grid: Grid
    schedule: Schedule


class Workbook(NamedTuple):
    """`main` is the name of the part that lists the sheets."""

    parts: dict[str, bytes]
    main: str
    sheets: list[Worksheet]


def _open(body: bytes, parts: dict[str, bytes]) -> tuple[str, list[Tab], Values]:
    # It warns of whatever it would drop on saving, and it saves nothing here.
    warnings.filterwarnings("ignore", module="openpyxl")
    archive = Vetted(parts)
    try:
        reader = ExcelReader(BytesIO(body), read_only=True, data_only=True, keep_links=False)
        reader.archive.close()
        reader.archive = archive  # type: ignore[assignment]
        reader.read_manifest()
        reader.read_workbook()
        main = reader.parser.workbook_part_name
        if b"purl.oclc.org/ooxml" in parts[main][:2000]:
            raise kinds.other_kind("a Strict Open XML workbook")
        if f"{kinds.MEDIA_TYPE}.main+xml".encode() not in parts["[Content_Types].xml"]:
            raise kinds.other_kind("a template, or a workbook with macros (.xlsm)")
        reader.read_strings()
        tabs = [
            Tab(shown(sheet.name), link.target, sheet.state == "visible")
            for sheet, link in reader.parser.find_sheets()
            if link.Type.endswith("/worksheet")
        ]
        parts |= {tab.part: as_utf8(parts[tab.part]) for tab in tabs[:_MOST_SHEETS]}
    except Problem:
        raise
    except Exception:
        # openpyxl has no one error for a file that it cannot read.
        raise kinds.damaged() from None
    if len(tabs) > _MOST_SHEETS:
        raise too_large(f"has over {_MOST_SHEETS} sheets")
    if len({tab.part for tab in tabs}) < len(tabs):
        raise kinds.damaged()
    calculation = sections(parts[main]).get("calcPr")
    uncalculated = bool(calculation and calculation.attributes.get("fullCalcOnLoad") in ("1", "true"))
    styles = sections(archive.read(STYLES)) if STYLES in parts else {}
    return main, tabs, Values(reader.shared_strings, looks(styles), reader.wb.epoch, uncalculated)


def _choose(headers: dict[Tab, Header], terms: Terms) -> tuple[list[Tab], list[str]]:
    """The sheets to calculate, and a warning for each other one that looks like a schedule."""
    required = [name for name, field in terms.record.members.items() if field.required]
    given = {tab: {column.path[0] for column in header.columns} for tab, header in headers.items()}
    lacking = {tab: [name for name in required if name not in given[tab]] for tab in headers}
    visible = [tab for tab, header in headers.items() if tab.is_visible and header.columns]
    if not visible:
        raise no_header(terms.record, "a workbook with a visible sheet")
    best = max(visible, key=lambda tab: headers[tab].strength)
    chosen = [tab for tab in visible if not lacking[tab]] or [best]
    doubts = [
        f"The sheet '{tab.name}' was not calculated: it "
        + (f"has no column {', '.join(lacking[tab][:3])}." if lacking[tab] else "is hidden.")
        for tab, header in headers.items()
        if tab not in chosen and (not lacking[tab] or 2 * header.strength >= max(headers[best].strength, 4))
    ]
    return chosen, doubts[:5]


def _lines(grid: Grid, header: Header, allowance: Allowance) -> list[list[str]]:
    """The rows' texts. A cell that is merged down the table holds for each row that it covers."""
    lines, numbers = [row.texts for row in grid.rows], [row.number for row in grid.rows]
    used = {column.position for column in header.columns}
    for block in grid.merged:
        first, last = bisect_left(numbers, block.top), bisect_right(numbers, block.bottom)
        if block.left not in used or not header.line < first < last or numbers[first] != block.top:
            continue
        text = "".join(lines[first][block.left : block.left + 1]) and lines[first][block.left]
        for line in lines[first + 1 : last]:
            allowance.cells -= max(block.left + 1 - len(line), 1)
            allowance.characters -= len(text)
            line += [""] * (block.left + 1 - len(line))
            line[block.left] = text
        if min(allowance.cells, allowance.characters) < 0:
            raise too_many_cells(limits.WORKBOOK_CELLS)
    # A note beside the table is a column with no heading.
    heading = lines[header.line]
    heading += [""] * (max(map(len, lines[header.line :])) - len(heading))
    if len(heading) * len(lines) > 2 * limits.VALUES:
        raise too_many_cells(limits.WORKBOOK_CELLS)
    return lines


def read_workbook(body: bytes, terms: Terms) -> Workbook:
    parts = unpack(body)
    main, tabs, values = _open(body, parts)
    known: dict[str, Column | None] = {}
    allowance, headers = Allowance(), {}
    for tab in tabs:
        top = Grid(parts[tab.part], values, allowance, HEADER_WITHIN)
        headers[tab] = find_header(terms.record, (row.texts for row in top.rows), known)
    chosen, doubts = _choose(headers, terms)
    allowance, sheets = Allowance(), []
    for tab in chosen:
        grid = Grid(parts[tab.part], values, allowance, terms.most_lines)
        try:
            schedule = Schedule(_lines(grid, headers[tab], allowance), headers[tab], terms, name=tab.name)
        except Problem as problem:
            ((pointer, code, detail),) = problem.faults
            raise Problem(problem.status, code, f"On the sheet '{tab.name}': {detail}", pointer) from None
        schedule.doubts += doubts
        sheets.append(Worksheet(tab.part, grid, schedule))
        if sum(len(sheet.schedule.requested) for sheet in sheets) > terms.most_rows:
            raise too_many_rows(terms.most_rows)
    return Workbook(parts, main, sheets)
