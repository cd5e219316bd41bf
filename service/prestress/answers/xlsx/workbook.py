"""The caller's workbook with results added, or a new one for a batch that came in another form."""

import io
import math
import posixpath
import re
import zipfile
from collections.abc import Iterator, Sequence
from typing import Any

from prestress.answers.table import Added, Source
from prestress.answers.xlsx import blank
from prestress.answers.xlsx.markup import Edit, cell_xml, edited, element, prefixed, with_attribute
from prestress.answers.xlsx.sheet import Cell, Marked, added_cells, column_xml, headings_of, reference_at, width_of
from prestress.answers.xlsx.styles import add_palette, links_of
from prestress.catalogue.calculation import Answer
from prestress.reading.cells import Exact
from prestress.reading.schedule import Schedule
from prestress.reading.text import read_value
from prestress.reading.xlsx.grid import place
from prestress.reading.xlsx.package import as_utf8, sections
from prestress.reading.xlsx.workbook import Workbook
from prestress.schema.fields import Number

_TABLE = re.compile(rb"""\sTarget=["']([^"']*tables/[^"']*)["']""")
_TABLE_START = re.compile(rb"<(?:[\w.-]+:)?table\s")
_CHAIN = re.compile(rb"<[^<>]{0,300}calcChain\.xml[^<>]{0,300}/>")
_BARE_NUMBER = re.compile(r"[-+]?[0-9.,]{1,20}")
_FROZEN = (
    '<sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
)


def with_results(workbook: Workbook, added: Sequence[Added], answers: Iterator[Answer]) -> bytes:
    parts = dict(workbook.parts)
    palette = add_palette(parts, workbook.main)
    sheets = {sheet.part: Marked(sheet, each) for sheet, each in zip(workbook.sheets, added, strict=True)}
    tables = {table: marked for name, marked in sheets.items() for table in _tables(parts, name)}
    parts |= {table: _widened_table(as_utf8(parts[table]), marked) for table, marked in tables.items()}
    parts |= {name: marked.part(answers, palette) for name, marked in sheets.items()}
    _ask_for_recalculation(parts, workbook.main)
    return _packed(parts)


def _tables(parts: dict[str, bytes], sheet: str) -> Iterator[str]:
    for target in _TABLE.findall(parts.get(links_of(sheet), b"")[:100_000]):
        name = posixpath.normpath(posixpath.join(posixpath.dirname(sheet), target.decode(errors="replace")))
        if name.lstrip("/") in parts:
            yield name.lstrip("/")


def _widened_table(part: bytes, marked: Marked) -> bytes:
    """A table repeats its headings, and Excel calls the file damaged if they differ from the cells."""
    found, root = sections(part), _TABLE_START.search(part)
    block = reference_at(part, root.start()) if root else None
    columns = found.get("tableColumns")
    if not (root and block and columns and columns.items) or block.top != marked.header_row:
        return part
    pattern = re.compile(rb"<(?:[\w.-]+:)?tableColumn\s")
    starts = (each.start() for each in pattern.finditer(part, columns.start, columns.close))
    edits = [
        with_attribute(part, start, "name", marked.headings[at])
        for at, start in enumerate(starts, block.left)
        if at in marked.headings
    ]
    if (wider := marked.widened(block)) != block:
        new = [marked.headings[at] for at in range(marked.first_free, marked.last + 1)]
        last_id = max([0, *(int(id) for each in columns.items if re.fullmatch("[0-9]{1,9}", id := each.get("id", "")))])
        xml = "".join(element("tableColumn", {"id": id, "name": name}) for id, name in enumerate(new, last_id + 1))
        edits += [
            with_attribute(part, root.start(), "ref", wider),
            with_attribute(part, columns.start, "count", len(columns.items) + len(new)),
            Edit(columns.close, columns.close, prefixed(xml, columns.prefix)),
        ]
        if "autoFilter" in found and (filtered := reference_at(part, found["autoFilter"].start)):
            edits.append(with_attribute(part, found["autoFilter"].start, "ref", filtered._replace(right=wider.right)))
    return edited(part, edits)


def _ask_for_recalculation(parts: dict[str, bytes], main: str) -> None:
    """The caller's formulas may read the results. Excel recalculates a file that an older version last calculated."""
    if calculation := sections(parts[main]).get("calcPr"):
        parts[main] = edited(parts[main], [with_attribute(parts[main], calculation.start, "calcId", 0)])
    # The order of calculation may name a formula that a result has replaced. Excel makes it afresh.
    if parts.pop("xl/calcChain.xml", None) is not None:
        for name in ("[Content_Types].xml", links_of(main)):
            parts[name] = _CHAIN.sub(b"", parts[name])


def new_workbook(source: Source, added: Added, answers: Iterator[Answer]) -> bytes:
    parts = dict(blank.PARTS)
    palette, rows = add_palette(parts, blank.MAIN), []
    readers = source.readers if isinstance(source, Schedule) else []
    numbers = {reader.position: reader.field for reader in readers if isinstance(reader.field, Number)}

    def own(line: int, at: int) -> Any:
        row = source.lines[line]
        text: Any = row[at] if at < len(row) else ""
        if not _BARE_NUMBER.fullmatch(text.strip()) and type(text) is not Exact:
            return text
        if type(text) is Exact:
            return float(text) if re.fullmatch(r"[-+0-9.e]+", text) and math.isfinite(float(text)) else text
        # A number whose comma is in doubt stays as it was typed.
        if isinstance(source, Schedule) and at in numbers and not (source.commas and "," in text):
            value = read_value(numbers[at], "", text, source.notation)
            return value if type(value) in (int, float) else text
        return text

    for number, (line, cells) in enumerate(added_cells(source, added, answers, palette), 1):
        style = 0 if line in source.body else palette.heading
        whole = [*(Cell(own(line, at), style) for at in source.kept), *(cells or ())]
        rows.append(
            f'<row r="{number}">{"".join(cell_xml(place(at, number), *each) for at, each in enumerate(whole))}</row>'
        )
    widths = [min(max(len(source.header[at]) + 3, 13), 40) for at in source.kept]
    widths += map(width_of, added.holds, headings_of(source, added))
    columns = "".join(column_xml(at, at, {"width": width, "customWidth": 1}) for at, width in enumerate(widths))
    content = f"{_FROZEN}<cols>{columns}</cols><sheetData>{''.join(rows)}</sheetData>"
    return _packed(parts | {blank.SHEET: blank.WORKSHEET.format(content).encode()})


def _packed(parts: dict[str, bytes]) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED, compresslevel=3)
    return file.getvalue()
