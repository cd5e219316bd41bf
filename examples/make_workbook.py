"""Write workbook.xlsx from schedule.csv: `python make_workbook.py`. It needs openpyxl."""

import csv
from pathlib import Path

from openpyxl import Workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

HERE = Path(__file__).parent
HEADER_ROW = 5
# A key may hold &, # or %, which mean something else in a URL.
KEY = 'IF($B$2="","",_xlfn.ENCODEURL($B$2))'
SELECTED = {
    "moment_capacity": "moment_capacity (kNm)",
    "ok": "ok",
    "failed_checks": "failed_checks",
    "warnings": "warnings",
}


def build() -> Workbook:
    header, *rows = csv.reader((HERE / "schedule.csv").read_text().splitlines())
    book = Workbook()
    book.properties.creator = "Prestress"
    sheet = book.active
    sheet.title = "Flexure"
    sheet.append(["Service", "http://127.0.0.1:8000"])
    sheet.append(["API key", None])
    # A number joined to text takes the decimal mark of whoever opens the workbook, so the service is told which.
    sheet.append(["Decimal", '=IF(MID(1/2,2,1)=",","comma","point")'])
    sheet.append([])
    sheet.append([*header, *SELECTED.values(), "request"])
    names = [heading.split()[0] for heading in header]
    request_column = get_column_letter(len(header) + len(SELECTED) + 1)
    for number, row in enumerate(rows, HEADER_ROW + 1):
        fields = "".join(f'&"&{name}="&{get_column_letter(at)}{number}' for at, name in enumerate(names[1:], 2))
        url = f'=$B$1&"/flexure/is1343?format=value&errors=inline&decimal="&$B$3&"&key="&{KEY}{fields}'
        capacity, *others = (f'_xlfn.WEBSERVICE(${request_column}{number}&"&select={name}")' for name in SELECTED)
        cells = [float(cell) if cell[:1].isdigit() else cell or None for cell in row]
        sheet.append([*cells, f"=IFERROR(VALUE({capacity}),{capacity})", *(f"={each}" for each in others), url])
        sheet.cell(number, len(header) + 1).number_format = "0.0"
        for cell in sheet[number]:
            cell.alignment = Alignment(vertical="top", wrap_text=cell.column_letter != request_column)
    for cell, width in zip(sheet[HEADER_ROW], [9, 14, *[11] * (len(header) - 3), 15, 23, 8, 40, 70, 12], strict=True):
        cell.font = Font(bold=True)
        sheet.column_dimensions[cell.column_letter].width = width
    first, verdict = HEADER_ROW + 1, get_column_letter(len(header) + 2)
    failing = FormulaRule([f'AND(${verdict}{first}<>"true",${verdict}{first}<>"")'], fill=PatternFill(bgColor="F8D7D4"))
    sheet.conditional_formatting.add(f"A{first}:{request_column}500", failing)
    book.calculation.fullCalcOnLoad = True
    return book


if __name__ == "__main__":
    build().save(HERE / "workbook.xlsx")
