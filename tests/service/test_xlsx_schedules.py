"""A schedule in a workbook, and its answer."""

import csv
import io
import re
import subprocess
import sys

import openpyxl
import pytest
from click.testing import CliRunner
from pytest import approx

from prestress.catalogue import CALCULATIONS
from prestress.cli import main
from prestress.reading.flat import flatten
from prestress.reading.xlsx.kinds import MEDIA_TYPE
from support import BEAM, BEAM_CAPACITY
from workbooks import FAILING, GOOD, HEADER, ROUTE, SHEET, book, opened, packed, parts_of, records, replaced

PLAIN = book(HEADER, GOOD, FAILING)
CAPACITY, RED = "moment_capacity (kNm)", "FFFFC7CE"


def answers(client, body, route=ROUTE):
    response = client.post(f"{route}?format=json", data=body)
    assert response.status_code == 200, response.json
    return response.json


def test_results_are_added_and_failures_coloured(client):
    body = book(["Level 2 beams"], [], HEADER, ["Level 2"], GOOD, FAILING, ["B3", "bonded", 0], ["Grand total: 3"])
    response = client.post(ROUTE, data=body, content_type=MEDIA_TYPE)
    assert response.content_type == MEDIA_TYPE and response.headers["Prestress-Unused-Columns"] == "mark"
    assert response.data == client.post(ROUTE, data=body, content_type="text/csv").data
    sheet = opened(response).active
    level, good, failing, bad, total = records(sheet, 3)
    assert sheet["A1"].value == "Level 2 beams" and good[CAPACITY].value == approx(BEAM_CAPACITY)
    assert [row["ok"].value for row in (level, good, failing, bad, total)] == [None, True, False, None, None]
    assert [row["error"].value is None for row in (level, good, bad, total)] == [True, True, False, True]
    colours = [row["ok"].fill.fgColor.rgb for row in (failing, good, bad, level)]
    assert colours[0] == RED and len(set(colours)) == 4 and "FAILS" in failing["failed_checks"].value


def test_the_rest_of_the_workbook_is_kept(client):
    def furnish(workbook, sheet):
        chart = workbook.add_chart({"type": "bar"})
        chart.add_series({"values": "=Beams!$H$2:$H$3"})
        sheet.insert_chart("A9", chart)
        sheet.write_formula("H2", "=40+60", workbook.add_format({"italic": True}), 100)
        sheet.write_string("A2", "=007", workbook.add_format({"num_format": "@"}))
        sheet.write_blank("K2", None, workbook.add_format({"border": 1}))
        sheet.write_comment("B2", "Ask the yard")
        sheet.set_column("A:A", 30)
        sheet.set_column("I:XFD", None, None, {"hidden": True})
        sheet.autofilter("A1:H3")

    body = book(Beams=[HEADER, GOOD, FAILING], Notes=[["Checked by"]], change=furnish)
    response = client.post(ROUTE, data=body)
    before, after = parts_of(body), parts_of(response.data)
    assert {name for name in before if before[name] != after[name]} == {SHEET, "xl/styles.xml", "xl/workbook.xml"}
    sheet = opened(response).active
    assert (sheet["H2"].value, sheet["H2"].font.i, sheet["A2"].value, sheet["A2"].data_type) == (
        "=40+60",
        True,
        "=007",
        "s",
    )
    assert opened(response, data_only=True).active["H2"].value == 100
    assert sheet.column_dimensions["A"].width > 30 and not sheet.column_dimensions["I"].hidden
    assert sheet.auto_filter.ref == sheet.dimensions


def test_an_excel_table_takes_in_the_results(client):
    columns = [{"header": each} for each in HEADER]
    body = book(HEADER, GOOD, FAILING, change=lambda _, sheet: sheet.add_table("A1:H3", {"columns": columns}))
    once = client.post(ROUTE, data=body)
    for response in (once, client.post(f"{ROUTE}?units=us", data=once.data)):
        sheet = opened(response).active
        table = sheet.tables["Table1"]
        assert table.ref == table.autoFilter.ref == sheet.dimensions
        assert table.column_names == [cell.value for cell in sheet[1]]


def test_an_answer_that_is_edited_and_sent_again_has_no_stale_verdict(client):
    workbook, file = opened(client.post(ROUTE, data=PLAIN)), io.BytesIO()
    sheet = workbook.active
    width, sheet["H3"] = sheet.max_column, 50
    for cell in sheet[2][1:8]:
        cell.value = None
    workbook.save(file)
    sheet = opened(client.post(ROUTE, data=file.getvalue())).active
    emptied, mended = records(sheet)
    assert sheet.max_column == width and (emptied["ok"].value, emptied[CAPACITY].value) == (None, None)
    assert (mended["ok"].value, mended["failed_checks"].value) == (True, None) and mended["ok"].fill.fgColor.rgb != RED


def with_cell(place, value, number_format):
    return book(HEADER, GOOD, change=lambda w, s: s.write(place, value, w.add_format({"num_format": number_format})))


def prefix_everything(body):
    parts = parts_of(body)
    for name in (SHEET, "xl/styles.xml"):
        parts[name] = re.sub(rb"<(/?)(?=[a-z])", rb"<\1x:", parts[name]).replace(b"xmlns=", b"xmlns:x=")
    return packed(parts)


ONE, PARTS = book(HEADER, GOOD), parts_of(book(HEADER, GOOD))
SAVED = {
    "units in the header": book([*HEADER[:3], "d (m)", "Ap [mm²]", *HEADER[5:]], [*GOOD[:3], 0.3, *GOOD[4:]]),
    "a row of units": book(HEADER, ["", "", "cm", "mm"], [*GOOD[:2], 15, *GOOD[3:]]),
    "away from the corner": book([], [], ["", "", *HEADER], [], ["", "", *GOOD]),
    "numbers as text": book(HEADER, [str(each) for each in GOOD]),
    "a unit in the format": with_cell("D2", 0.3, '0.00" m";[Red]-0.00'),
    "an accounting format": with_cell("F2", 1600, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)'),
    "a scientific format": with_cell("F2", 1600, "0.00E+00"),
    "a grade in the format": with_cell("G2", 40, '"M"0'),
    "a cover sheet": book(Cover=[["Project"], ["b", "is the width"]], Beams=[HEADER, GOOD]),
    "prefixes": prefix_everything(ONE),
    "no cell references": packed(PARTS | {SHEET: re.sub(rb' r="\w+"', b"", PARTS[SHEET])}),
    "UTF-16": packed(PARTS | {SHEET: PARTS[SHEET].decode().replace("UTF-8", "UTF-16").encode("utf-16")}),
    "a false dimension": replaced(ONE, b'ref="A1:H2"', b'ref="A1:XFD1048576"'),
    "a format in the last cell": book(
        HEADER, GOOD, change=lambda w, s: s.write_blank("XFD1048576", 0, w.add_format({"bold": 1}))
    ),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_workbook_as_it_is_really_saved(client, form):
    expected = client.post(ROUTE, json=[BEAM | {"moment": 100}]).json
    response = client.post(ROUTE, data=SAVED[form])
    assert answers(client, SAVED[form]) == answers(client, response.data) == expected
    values = [cell.value for sheet in opened(response) for cell in sheet._cells.values()]
    assert approx(BEAM_CAPACITY) in values


def test_a_stored_number_is_never_read_by_the_marks_of_the_text_around_it(client):
    first, second = answers(client, book(HEADER, [*GOOD[:-1], 2.651], [*GOOD[:-1], "52,9"]))
    assert (first["inputs"]["moment"], second["inputs"]["moment"]) == (2.651, 52.9)


def test_a_percentage_is_what_it_shows(client):
    example = dict(flatten(CALCULATIONS["losses"].example))
    names = [name for name in example if name != "shrinkage"]

    def percent(workbook, sheet):
        sheet.write("A2", 0.0003, workbook.add_format({"num_format": "0.00%"}))

    body = book(["shrinkage (%)", *names], ["", *map(example.get, names)], change=percent)
    assert answers(client, body, "/batch/losses")[0]["inputs"]["shrinkage"] == approx(0.0003)
    assert "'%' is not a unit" in answers(client, with_cell("H2", 1, "0%"))[0]["detail"]


def test_a_cell_merged_down_the_table_holds_for_each_row(client):
    body = book(HEADER, GOOD[:-1], FAILING[:-1], change=lambda _, sheet: sheet.merge_range("H2:H3", 200))
    assert [row["ok"] for row in answers(client, body)] == [False, False]


def without_values():
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    for row in (HEADER, [*GOOD[:-1], "=50*4"]):
        workbook.active.append(row)
    workbook.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (without_values(), "no stored value"),
        (book(HEADER, [*GOOD[:-1], "=50*4"]), "no stored value"),
        (book(HEADER, GOOD, change=lambda _, sheet: sheet.write_formula("H2", "=1/0", None, "#DIV/0!")), "#DIV/0!"),
        (with_cell("H2", 45413, "d-mmm"), "a date"),
        (with_cell("H2", 100_000, "#,##0,"), "thousands"),
    ],
    ids=["no value", "a placeholder of 0", "error", "date", "scaled"],
)
def test_a_cell_with_no_number_in_it_is_refused(client, body, words):
    for sent in (body, client.post(ROUTE, data=body).data):
        (row,) = answers(client, sent)
        assert "Cell H2" in row["detail"] and words in row["detail"]


def test_every_sheet_with_a_schedule_is_calculated_or_named(client):
    sheets = {"Old": [HEADER, GOOD], "L1": [HEADER, GOOD], "L2": [HEADER, FAILING], "L3": [HEADER[:5], GOOD[:5]]}

    def hide(workbook, sheet):
        workbook.worksheets()[1].activate()
        sheet.hide()

    body = book(change=hide, **sheets)
    first, second = answers(client, body)
    assert (first["ok"], second["ok"]) == (True, False)
    assert "'Old' was not calculated: it is hidden" in str(first) and "'L3' was not calculated: it has no" in str(first)
    assert [sheet.max_column > 8 for sheet in opened(client.post(ROUTE, data=body))] == [False, True, True, False]
    lines = client.post(f"{ROUTE}?format=csv", data=body).text.splitlines()
    assert [line[:2] for line in lines] == ["L1", "ma", "B1", "", "L2", "ma", "B2"]


def test_the_options(client):
    as_csv = "\r\n".join(",".join(map(str, row)) for row in (HEADER, GOOD, FAILING))
    assert client.post(f"{ROUTE}?format=csv", data=PLAIN).text == client.post(ROUTE, data=as_csv).text
    assert ";52,5;116,28" in client.post(f"{ROUTE}?format=csv&decimal=comma", data=with_cell("H2", 52.5, "0")).text
    us = book(HEADER, [*GOOD[:2], 150 / 25.4, "300 mm", "461 mm2", "1600 MPa", "M40"])
    (row,) = records(opened(client.post(f"{ROUTE}?units=us", data=us)).active)
    assert row["moment_capacity (kip-ft)"].value == approx(BEAM_CAPACITY / 1.355818)
    assert client.post(f"{ROUTE}?errors=inline", data=PLAIN[:-30]).text.startswith("ERROR: This workbook is damaged")
    assert client.post(f"{ROUTE}?errors=inline", data=PLAIN).mimetype == MEDIA_TYPE
    assert client.post(f"{ROUTE}?format=html", data=PLAIN).status_code == 422


@pytest.mark.parametrize("mark", ["=1+1", "007", "a\x01<b>&_x0041_"])
def test_a_csv_answered_as_a_workbook_keeps_its_text_as_text(client, mark):
    body = f"{';'.join(HEADER)}\n{mark};pretensioned;150;300;461;1600;M40;52,9"
    response = client.post(ROUTE, data=body, headers={"Accept": MEDIA_TYPE})
    (row,) = records(opened(response).active)
    assert (row["mark"].data_type, row["moment"].value, row[CAPACITY].value) == ("s", 52.9, approx(BEAM_CAPACITY))
    assert client.post(f"{ROUTE}?format=csv", data=response.data).text.splitlines()[1].lstrip("'").startswith(mark)


def test_the_command(client, tmp_path):
    def run(body, output):
        result = CliRunner().invoke(main, ["calc", "flexure/is1343", "-", "-o", str(tmp_path / output)], input=body)
        return result.exit_code, (tmp_path / output).read_bytes()

    assert run(PLAIN, "out.xlsx") == (1, client.post(ROUTE, data=PLAIN).data)
    status, text = run(book(HEADER, ["Level 1"], GOOD, ["Grand total: 1"]), "out.csv")
    assert status == 0 and text.startswith(b"mark,tendon")
    assert run(text, "again.xlsx")[1].startswith(b"PK")


def test_openpyxl_is_not_loaded_until_a_workbook_comes():
    code = "import sys, prestress.cli, prestress.http.app; sys.exit('openpyxl' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_libreoffice_writes_a_schedule_and_reads_its_answer(client, program, tmp_path):
    def convert(name, to, *more):
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        arguments = [program("soffice"), profile, "--headless", *more, "--convert-to", to, "--outdir", "out", name]
        subprocess.run(arguments, cwd=tmp_path, check=True, capture_output=True, timeout=120)
        return (tmp_path / "out" / name).with_suffix(f".{to}").read_bytes()

    lines = ["Träger", ",".join(HEADER), "Level 1", "B1,pretensioned,150,=2*C4,461,1600,M40,=D4/3"]
    lines += ["B2,pretensioned,150,300,461,1600,C32/40,=H4*2", "B3,pretensioned,150,300,461,1600,40,=T(0)"]
    lines += ["B4,pretensioned,150,300,461,1600,40,=1/0", "Grand total: 4"]
    (tmp_path / "beams.csv").write_text("\n".join(lines), "utf-8")
    made = convert("beams.csv", "xlsx", "--infilter=CSV:44,34,76,1,,1033,false,true,false,false,false,0,true")
    assert b"<f" in parts_of(made)[SHEET]
    (tmp_path / "answer.xlsx").write_bytes(client.post(ROUTE, data=made).data)
    title, *rest = convert("answer.xlsx", "csv").decode(errors="replace").splitlines()
    rows = list(csv.DictReader(rest))
    assert title.startswith("Tr") and [row["ok"] for row in rows] == ["", "TRUE", "FALSE", "", "", ""]
    assert [float(row[CAPACITY]) for row in rows[1:4]] == approx([BEAM_CAPACITY] * 3)
    assert [bool(row["error"]) for row in rows] == [False] * 4 + [True, False] and "#DIV/0!" in rows[4]["error"]
