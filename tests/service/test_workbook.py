"""A calculation as a workbook. LibreOffice recalculates each one, with the stored values taken out."""

import io
import json
import re
import subprocess
import sys
import zipfile
from functools import cached_property

import pytest
from click.testing import CliRunner
from openpyxl import load_workbook
from xlsxwriter import Workbook

from prestress.answers.single import respond
from prestress.catalogue import CALCULATIONS
from prestress.cli import main
from prestress.reading.options import MEDIA_TYPES, Options
from prestress.render.workbook.book import WARNING
from prestress.render.workbook.formulas import Translator, cell_names
from support import _LANGUAGE, BEAM, BEAM_CAPACITY, ROOT, example

TEXTS = ("=1+1", '@SUM(A1) <r>"x"</r>', "<r><t>A</t></r>", "{=1+1}")
NAMED = example("member/is1343")
NAMED["tendons"][0]["name"] = TEXTS[3]
CHECKED = {"tendon": "pretensioned", "b": 150, "d": 300, "ap": 200, "fp": 1600, "fck": 40, "moment": 60}
LOADS = [{"force": 0.1, "at": index / 25} for index in range(200)]
IN_US = {"tendon": "bonded", "b": 12, "d": 24, "ap": 1.224, "fp": 270000, "fck": 7000, "moment": 400}
CASES = {
    **{name: (name, example(name), Options("xlsx", tables=False)) for name in CALCULATIONS},
    "many loads": ("deflection", example("deflection") | {"point_loads": LOADS}, Options("xlsx")),
    "us": ("flexure/is1343", IN_US, Options("xlsx", units="us")),
    "failing": ("flexure/is1343", BEAM | {"moment": 200}, Options("xlsx")),
    "checked": ("flexure/is1343", CHECKED, Options("xlsx")),
    "texts": ("member/is1343", NAMED, Options("xlsx", project=TEXTS[0], mark=TEXTS[1], by=TEXTS[2])),
}
# Each is made to the workbook of "checked": the tab, the row's name in column B, and the new value for column C.
EDITS = {"load": ("Inputs", "moment", 600), "choice": ("Inputs", "tendon", "bonded"), "step": ("Steps", "omega", 0.1)}
SYMBOLS = {"a": 2.5, "A": -3.0, "k1": 4.0, "c": 0.5, "r1c1": 7.0, "true": 0.0}
EXPRESSIONS = (
    "-a ** 2", "(-a) ** 2", "a ** (c ** 2)", "(a ** c) ** 2", "a ** (-c)", "a - (A - k1)", "a / (k1 * c)",
    "-(a + A) * 5", "a * -k1", "atan2(a, A)", "atan2(true, true)", "ceil(A / 2) * a", "floor(A / 2)",
    "ceil(a) ** 2", "log(a) + log10(r1c1)",
    "pi * 1e-07", "sqrt(abs(A)) * exp(c)", "sin(a) + cos(a) * tan(c) - atan(A)", " + ".join(["r1c1 * k1"] * 900),
    f"max({', '.join(f'{index % 290} * c' for index in range(300))})",
)  # fmt: skip


# LibreOffice writes extensions that openpyxl does not read.
pytestmark = pytest.mark.filterwarnings("ignore:.*extension is not supported")


class Book:
    def __init__(self, answer, data, path):
        self.answer, self.data, self.path = answer, data, path

    formulas = cached_property(lambda self: load_workbook(io.BytesIO(self.data)))
    stored = cached_property(lambda self: load_workbook(io.BytesIO(self.data), data_only=True))
    recalculated = cached_property(lambda self: load_workbook(self.path, data_only=True))


def write_without_values(data, path):
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub(rb"</f><v>[^<]*</v>", b"</f>", source.read(name)))


def row_named(tab, name):
    return next(row for row in tab.iter_rows() if row[1].value == name)


def language_book():
    file, names, parts = io.BytesIO(), cell_names(SYMBOLS), []
    with Workbook(file, {"in_memory": True}) as book:
        tab = book.add_worksheet("Steps")

        def spill(text):
            parts.append(text)
            tab.write_formula(f"C{len(parts)}", f"={text}")
            return f"C{len(parts)}"

        for row, (symbol, value) in enumerate(SYMBOLS.items(), 1):
            tab.write_number(f"A{row}", value)
            book.define_name(names[symbol], f"=Steps!$A${row}")
        for row, expression in enumerate(EXPRESSIONS, 1):
            tab.write_formula(f"B{row}", f"={Translator(names, spill).formula(expression)}")
    return file.getvalue()


@pytest.fixture(scope="module")
def books(program, tmp_path_factory):
    soffice, folder, made = program("soffice"), tmp_path_factory.mktemp("books"), {}
    for case, (name, request, options) in CASES.items():
        made[case] = respond(CALCULATIONS[name], request, options)
    for case, (tab, name, value) in EDITS.items():
        book, file = load_workbook(io.BytesIO(made["checked"][1])), io.BytesIO()
        row_named(book[tab], name)[2].value = value
        book.save(file)
        made[case] = made["checked"][0], file.getvalue()
    made["language"] = None, language_book()
    for number, (_, data) in enumerate(made.values()):
        write_without_values(data, folder / f"{number}.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=300)
    return {case: Book(*parts, folder / "out" / f"{number}.xlsx") for number, (case, parts) in enumerate(made.items())}


def named_cell(book, name):
    ((tab, address),) = book.defined_names[name].destinations
    return book[tab][address.replace("$", "")]


def close(value):
    return pytest.approx(value, rel=1e-9, abs=1e-7) if type(value) in (int, float) else value


@pytest.mark.parametrize("case", CASES)
def test_every_cell_recalculates_to_the_services_value(books, case):
    book = books[case]
    answer, formulas, stored, recalculated = book.answer, book.formulas, book.stored, book.recalculated
    names = cell_names(step["symbol"] for step in answer["trace"])
    for step in answer["trace"]:
        assert named_cell(recalculated, names[step["symbol"]]).value == close(step["value"]), step
        assert not step["expression"] or named_cell(formulas, names[step["symbol"]]).data_type == "f"
    summary = recalculated["Summary"]
    rows = list(summary.iter_rows(values_only=True))
    for check, row in zip(answer["checks"], (row for row in rows if row[5] in ("Pass", "FAIL")), strict=True):
        assert row[0] == check["label"]
        ratio = "no capacity" if check["utilisation"] is None else check["utilisation"]
        assert row[1:3] == (close(check["demand"]), close(check["capacity"])), check
        assert row[4:6] == (close(ratio), "Pass" if check["ok"] else "FAIL"), check
    shown = {row[3]: row[1] for row in rows if row[5] is None}
    for name, value in answer["results"].items():
        assert type(value) not in (int, float) or shown[name] == close(value), name
    assert "as they were sent" in summary["A1"].value
    assert summary["A9"].value.startswith({True: "Passes", False: "Fails", None: "Nothing checked"}[answer["ok"]])
    for tab in formulas:
        for cell in (cell for row in tab.iter_rows() for cell in row if cell.data_type == "f"):
            assert len(cell.value) < 8192
            # The parts of an overlong formula have no stored value.
            if cell.column < 10:
                assert stored[tab.title][cell.coordinate].value == close(recalculated[tab.title][cell.coordinate].value)


@pytest.mark.parametrize("case", CALCULATIONS)
def test_every_input_that_a_step_holds_feeds_the_formulas(books, case):
    answer, formulas = books[case].answer, books[case].formulas
    names = cell_names(step["symbol"] for step in answer["trace"])
    for step in answer["trace"]:
        if (step["kind"], step["part"]) == ("given", "Given") and step["symbol"] in answer["inputs"]:
            assert named_cell(formulas, names[step["symbol"]]).parent.title == "Inputs"


def test_a_members_checks_are_formulas_over_the_steps_at_their_stations(books):
    rows = {row[0].split(",")[0]: row for row in books["member/is1343"].formulas["Summary"].values if row[0]}
    assert re.search(r"transfer_bottom_x\d", rows["Compression at transfer"][1])
    assert "limit_transfer_compression" in rows["Compression at transfer"][2]


@pytest.mark.parametrize("case", EDITS)
def test_an_edit_brings_the_warning_and_takes_the_verdict_away(books, case):
    book = books[case].recalculated
    assert books[case].answer["ok"] and {tab["A1"].value for tab in book} == {WARNING}
    assert book["Summary"]["A9"].value.startswith("No verdict")


def test_a_check_follows_an_edited_input(books):
    capacity = books["load"].answer["results"]["moment_capacity"]
    row = next(row for row in books["load"].recalculated["Summary"].values if row[5] == "FAIL")
    assert row[1:5] == (600, close(capacity), "kNm", close(600 / capacity))


def test_the_whole_language_is_translated(books):
    tab = books["language"].recalculated["Steps"]
    for row, expression in enumerate(EXPRESSIONS[:-2], 1):
        assert tab[f"B{row}"].value == close(eval(expression, _LANGUAGE | SYMBOLS))
    assert [tab[f"B{len(EXPRESSIONS) - back}"].value for back in (1, 0)] == [900 * 7 * 4, 289 * 0.5]
    assert (
        max(len(cell) for row in books["language"].formulas["Steps"].values for cell in row if type(cell) is str) < 8192
    )


def test_names_are_distinct_and_are_not_cells():
    symbols = ["fp", "Fp", "FP", "m0", "xfd1", "r", "C", "r1c1", "c2_x1", "true", "beta1", "fp_"]
    expected = ["fp", "Fp_", "FP__", "_m0", "_xfd1", "_r", "_C", "_r1c1", "_c2_x1", "_true", "beta1", "fp___"]
    assert list(cell_names(symbols).values()) == expected


def test_the_callers_text_stays_text(books):
    for book in (books["texts"].formulas, books["texts"].recalculated):
        cells = [cell for tab in book for row in tab.iter_rows() for cell in row if cell.value in TEXTS]
        assert {cell.value for cell in cells} == set(TEXTS) and {cell.data_type for cell in cells} == {"s"}


def test_over_http_the_same_request_gives_the_same_file(client):
    response = client.post("/flexure/is1343?format=xlsx", json=BEAM)
    assert response.content_type == MEDIA_TYPES["xlsx"]
    assert response.headers["Content-Disposition"] == 'attachment; filename="flexure-is1343.xlsx"'
    assert client.post("/flexure/is1343", json=BEAM, headers={"Accept": MEDIA_TYPES["xlsx"]}).data == response.data
    with zipfile.ZipFile(io.BytesIO(response.data)) as file:
        assert b"2000-01-01" in file.read("docProps/core.xml") and {each.date_time[0] for each in file.infolist()} == {
            1980
        }
    book = load_workbook(io.BytesIO(response.data), data_only=True)
    assert named_cell(book, "moment_capacity").value == pytest.approx(BEAM_CAPACITY * 1e6)


def test_the_command_writes_the_same_file(client, tmp_path):
    request, output = ROOT / "examples/members/hollow-core.json", tmp_path / "plank.xlsx"
    flags = ["--format", "xlsx", "--mark", "P1", "--no-tables", "-o", str(output)]
    assert CliRunner().invoke(main, ["calc", "member/is1343", str(request), *flags]).exit_code == 0
    served = client.post("/member/is1343?format=xlsx&mark=P1&tables=false", json=json.loads(request.read_text()))
    assert output.read_bytes() == served.data and load_workbook(output).sheetnames == ["Summary", "Inputs", "Steps"]


def test_the_library_is_loaded_only_for_a_workbook():
    subprocess.run(
        [sys.executable, "-c", "import sys, prestress.cli, prestress.http.app; sys.exit('xlsxwriter' in sys.modules)"],
        check=True,
    )
