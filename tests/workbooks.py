"""Workbooks for tests, and ways to damage them."""

import io
import zipfile

import openpyxl
import xlsxwriter

ROUTE = "/batch/flexure/is1343"
SHEET = "xl/worksheets/sheet1.xml"
HEADER = ["mark", "tendon", "b", "d", "ap", "fp", "fck", "moment"]
GOOD = ["B1", "pretensioned", 150, 300, 461, 1600, "M40", 100]
FAILING = ["B2", *GOOD[1:-1], 200]


def book(*rows, change=None, **sheets):
    """Written by XlsxWriter, which has shared texts, as Excel does. `change` gets the workbook and its first sheet."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        for name, table in (sheets or {"Beams": rows}).items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(table):
                sheet.write_row(number, 0, row)
        if change:
            change(workbook, workbook.worksheets()[0])
    return file.getvalue()


def parts_of(body):
    with zipfile.ZipFile(io.BytesIO(body)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(parts, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method, compresslevel=1) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return file.getvalue()


def replaced(body, old, new, part=SHEET):
    parts = parts_of(body)
    assert old in parts[part]
    return packed(parts | {part: parts[part].replace(old, new, 1)})


def opened(response, **options):
    assert response.status_code == 200, response.json
    return openpyxl.load_workbook(io.BytesIO(response.data), **options)


def records(sheet, header=1):
    """The cells of each row below the header, by heading."""
    names = [cell.value for cell in sheet[header]]
    return [dict(zip(names, row, strict=True)) for row in sheet.iter_rows(min_row=header + 1)]
