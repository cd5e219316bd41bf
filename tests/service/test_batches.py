import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prestress.answers.batch import Batch
from prestress.catalogue import CALCULATIONS
from prestress.contract import contract
from prestress.reading.options import Options
from support import BEAM, BEAM_CAPACITY

ROUTE = "/batch/flexure/is1343"
CLEAN = "mark,tendon,b,d,ap,fp,fck,moment\n"
CLEAN += "Poutre é1,pretensioned,150,300,461,1600,40,52.9\nB2,bonded,150.5,300,200,1650,40,\n"
HEADER, *ROWS = CLEAN.splitlines()
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


def answers(client, body, query=""):
    response = client.post(f"{ROUTE}?format=json{query}", data=body)
    assert response.status_code == 200, response.json
    return response.json


def table(client, body, **dialect):
    return list(csv.DictReader(io.StringIO(client.post(ROUTE, data=body).text, newline=""), **dialect))


def test_json_is_answered_in_order_and_a_bad_row_has_its_own_error(client):
    first, bad, worse, last = client.post(ROUTE, json=[BEAM, BEAM | {"b": 0}, 7, BEAM | {"ap": 200}]).json
    assert first == client.post("/flexure/is1343?trace=false", json=BEAM).json
    assert (bad["status"], bad["errors"][0]["pointer"], worse["status"], last["inputs"]["ap"]) == (422, "/b", 422, 200)
    assert client.post(f"{ROUTE}?trace=true", json=[BEAM]).json[0]["trace"]
    assert client.post(ROUTE, json=[]).json == []


def test_the_most_rows(client):
    assert len(table(client, HEADER + f"\n{ROWS[0]}" * 10_000)) == 10_000


@pytest.mark.parametrize("name", CALCULATIONS)
def test_the_contracts_schedule_gives_the_examples_results(client, name):
    schedule = contract()["paths"][f"/batch/{name}"]["post"]["requestBody"]["content"]["text/csv"]["example"]
    assert (
        client.post(f"/batch/{name}?format=json", data=schedule).json
        == client.post(f"/batch/{name}", json=[CALCULATIONS[name].example]).json
    )
    once = client.post(f"/batch/{name}", data=schedule).text
    header, row = csv.reader(once.splitlines())
    assert len(set(header)) == len(header) == len(row)
    assert client.post(f"/batch/{name}", data=once).text == once, "an answer can be sent again"


SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "Unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-be"),
    "Windows code page": CLEAN.encode("cp1252"),
    "old Mac lines": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": EUROPEAN,
    "semicolons and thousands": EUROPEAN.replace("1650", "1.650"),
    "semicolons and decimal points": CLEAN.replace(",", ";"),
    "quoted thousands": CLEAN.replace("1650", '"1,650"'),
    "quoted decimal commas": CLEAN.replace("52.9", '"52,9"').replace("150.5", '"150,5"'),
    "sep line": "sep=|\r\n" + CLEAN.replace(",", "|"),
    "title": "Beams, level 2; span and moment,,\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,,,,,,,\n\n"),
    "spaces and case": CLEAN.upper().replace(",", " , "),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "short last row": CLEAN.removesuffix(",\n"),
    "units in the header": CLEAN.replace(HEADER, 'Mark,Tendon,b [mm],"d\n(mm)",Ap (mm²),fp MPa,fck (N/mm2),moment_kNm'),
    "other units in the header": CLEAN.replace(",d,", ",d (m),")
    .replace(",300,", ",0.3,")
    .replace(",fp,", ",fp (GPa),")
    .replace("1600", "1.6")
    .replace("1650", "1650 MPa"),
    "a row of units": CLEAN.replace("moment\n", "moment\n,-,-,cm,mm2,MPa,MPa,kNm\n").replace(",300,", ",30,"),
    "units above the header": ",,mm,cm,mm2,MPa,MPa,kNm\n" + CLEAN.replace(",300,", ",30,"),
    "D beside d": CLEAN.replace("mark", "D,mark").replace("\nP", "\n350,P").replace("\nB", "\n350,B"),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_schedule_as_it_is_really_saved(client, form):
    found, clean = answers(client, SAVED[form]), answers(client, CLEAN)
    assert clean[0]["results"]["moment_capacity"] == pytest.approx(BEAM_CAPACITY)
    assert [row["inputs"] for row in found] == [row["inputs"] for row in clean]


def test_the_answer_is_in_the_callers_dialect(client):
    response = client.post(ROUTE, data=("sep=;\n" + EUROPEAN).replace("\n", "\r\n").encode("cp1252"))
    assert response.content_type == "text/csv; charset=windows-1252"
    assert (
        response.data.startswith(b"sep=;\r\nmark;")
        and "Poutre é1;pretensioned;150;300;461;1600;40;52,9;116,2832".encode("cp1252") in response.data
    )
    assert client.post(ROUTE, data=SAVED["Unicode text"]).data.decode("utf-16").startswith("mark\ttendon")
    assert "Балка".encode("cp1251") in client.post(ROUTE, data=CLEAN.replace("Poutre é", "Балка").encode("cp1251")).data


def test_an_answer_that_is_edited_and_sent_again_has_no_stale_verdict(client):
    edited = client.post(ROUTE, data=CLEAN).text.replace("52.9", "500")
    assert [row["ok"] for row in table(client, edited)] == ["false", ""]


def test_doubtful_headings(client):
    assert "overall depth" in table(client, CLEAN.replace(",d,", ",D,"))[0]["warnings"]
    assert table(client, CLEAN.replace("moment", ""))[0]["unused_columns"] == "mark; column 8"


def test_a_misspelt_column_is_named(client):
    body = CLEAN.replace("moment", "momnet")
    assert client.post(ROUTE, data=body).headers["Prestress-Unused-Columns"] == "mark, momnet"
    row = table(client, body)[1]
    assert row["unused_columns"] == "mark; momnet" and "Did you mean moment?" in row["warnings"]


@pytest.mark.parametrize(
    "mark", ["=1+1", "+cmd", "-2+3", "@SUM(A1)", " =1", "\t=1", "\r=1", "\x01=1", "\u200b\u00a0=1"]
)
def test_text_that_would_run_gets_an_apostrophe(client, mark):
    rows = table(client, CLEAN.replace("B2", f'"{mark}"').replace("mark", f'"{mark}"').replace("52.9", "-52.9"))
    assert rows[1][f"'{mark}"] == f"'{mark}" and rows[0]["moment"] == "-52.9"
    assert "turn the section over" in rows[0]["error"]


@pytest.mark.parametrize(
    ("body", "code"),
    [
        (CLEAN.replace(",", "\t").replace("1650", "1,650").replace(".", ""), "ambiguous_number"),
        (CLEAN.replace(",", ";").replace(".", "").replace("1650", "1.650"), "ambiguous_number"),
        (CLEAN.replace("150.5", "150,5"), "ragged_row"),
        (CLEAN.replace("B2,", '"B2,') + '"B3",bonded,150,300,200,1650,40,\n', "ragged_row"),
    ],
)
def test_a_row_that_could_be_misread_is_refused(client, body, code):
    assert answers(client, body)[1]["errors"][0]["code"] == code


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@given(mark=st.text('\r\n\t\x00\x1b =+@x,"', max_size=6))
def test_no_text_starts_a_row_or_a_formula(client, newline, mark):
    quoted = "B2" if not mark.strip() else '"' + mark.replace('"', '""') + '"'
    for text in (quoted, '"x\r=1+1"'):
        rows = table(client, CLEAN.replace("\n", newline).replace("B2", text))
        assert len(rows) == 2 and not rows[1]["mark"].lstrip("\r\n\t\x00\x1b ").startswith(("=", "+", "@"))


def test_decimal_settles_a_schedule(client):
    assert (
        answers(client, CLEAN.replace(",", "\t").replace("1650", "1,650").replace("150.5", "150"), "&decimal=point")[1][
            "inputs"
        ]["fp"]
        == 1650
    )


@pytest.mark.parametrize(
    ("body", "status", "words"),
    [
        (CLEAN.replace(",b,", ",b (kN),"), 422, "not a unit"),
        (CLEAN + CLEAN.replace("moment", "moment (MNm)"), 422, "second header"),
        (CLEAN + ",,m,m,,,,\n", 422, "second header"),
        (CLEAN.replace("mark", "AP"), 422, "one field"),
        (CLEAN.replace("B2", '"B2'), 400, "not closed"),
        ("name,size\nB1,3\n", 400, "No header"),
        ("", 400, "No header"),
        (b"PK\x03\x04", 400, "workbook"),
        (json.dumps(BEAM), 422, "array"),
    ],
)
def test_a_file_that_cannot_be_used(client, body, status, words):
    response = client.post(ROUTE, data=body)
    assert response.status_code == status and words in response.json["detail"]


def test_rows_past_the_time_limit_say_so():
    batch = Batch(CALCULATIONS["flexure/is1343"], [BEAM], Options(), seconds=-1)
    assert json.loads(b"".join(batch.chunks()))[0]["errors"][0]["code"] == "out_of_time"


@given(
    st.sampled_from(list(SAVED.values())),
    st.lists(
        st.tuples(
            st.integers(0, 300),
            st.integers(0, 20),
            st.binary(max_size=3) | st.sampled_from([b'"', b",", b";", b"\n", b"(m)"]),
        ),
        max_size=4,
    ),
)
def test_any_damaged_schedule_is_answered_or_refused(client, saved, edits):
    body = saved if isinstance(saved, bytes) else saved.encode()
    for at, length, insert in edits:
        body = body[:at] + insert + body[at + length :]
    response = client.post(ROUTE, data=body)
    assert response.status_code in (200, 400, 422) and response.data
