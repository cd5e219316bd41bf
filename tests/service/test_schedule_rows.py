"""Rows that are no request, commas that may mean two things, and requests with lists in them."""

import csv
import io
import json
from urllib.parse import urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prestress.catalogue import CALCULATIONS
from prestress.reading.csv_file import read_csv
from prestress.reading.flat import flatten, read_query
from prestress.reading.schedule import Terms
from prestress.reading.text import UNDECIDED
from prestress.schema import limits
from prestress.schema.fields import Number
from prestress.schema.records import Record, Rows
from prestress.schema.text_field import Text
from support import ROOT

ROUTE = "/batch/flexure/is1343"
HEADER, BEAM = "mark,tendon,b,d,ap,fp,fck,moment", "B1,pretensioned,300,900,800,1600,40"


def answers(client, lines, query="", route=ROUTE):
    response = client.post(f"{route}?format=json{query}", data="\n".join(lines))
    assert response.status_code == 200, response.json
    return response.json


def unclear(answer):
    return " ".join(each["message"] for each in answer["warnings"] if each["code"] == "ambiguous_number")


@pytest.mark.parametrize("stray", ["Level 2", "Grand total: 12,,,,,,,", "Total,,,,1600,,,200", HEADER, "Level 2,"])
def test_a_row_that_is_no_request_is_passed_through(client, stray):
    lines = [HEADER, stray, f"{BEAM},100", stray, f"{BEAM},9000", stray]
    once = client.post(ROUTE, data="\n".join(lines)).text
    rows = list(csv.DictReader(io.StringIO(once)))
    assert [(row["ok"], row["error"]) for row in rows] == [("", ""), ("true", ""), ("", ""), ("false", ""), ("", "")]
    assert once.splitlines()[1].rstrip(",") == stray.rstrip(",")
    assert client.post(ROUTE, data=once).text == once
    assert [each["ok"] for each in answers(client, lines)] == [True, False]


def test_a_heading_in_a_used_column_is_passed_through(client):
    lines = [HEADER[5:], "Level 2", f"{BEAM[3:]},100", "Grand total: 1"]
    assert [each["ok"] for each in answers(client, lines)] == [True]
    assert "errors" in answers(client, [*lines, "bondd"])[1]


@pytest.mark.parametrize("row", ["B2,,300", f"{BEAM},100".replace(",", ";"), "B2,,,,,,,,300", f"Total{BEAM},x"])
def test_a_request_that_went_wrong_is_not_passed_through(client, row):
    assert "errors" in answers(client, [HEADER, f"{BEAM},100", row])[1]


def test_a_schedule_with_no_request_in_it_does_not_pass(client):
    assert ["errors" in each for each in answers(client, [HEADER, "B1", "B2"])] == [True, True]


def semicolons(*moments, fp="1600"):
    return [HEADER.replace(",", ";"), *(f"{BEAM.replace(',', ';').replace('1600', fp)};{each}" for each in moments)]


@pytest.mark.parametrize(
    ("lines", "query", "moment"),
    [
        (semicolons("2,650", "2400"), "", 2650),
        (semicolons("2,650 kNm", "2400"), "", 2650),
        (semicolons("2,650", "3"), "", 2.65),
        (semicolons("2,650", "52,9"), "", 2.65),
        (semicolons("2,650", "52.9"), "", 2650),
        (semicolons("2,650", fp="1,600"), "", 2650),
        (semicolons("2,650", fp="1,600 GPa"), "", 2.65),
        (semicolons("2,650"), "&decimal=comma", 2.65),
        (semicolons("2,650"), "&decimal=point", 2650),
    ],
)
def test_a_comma_in_a_semicolon_file_is_settled(client, lines, query, moment):
    first = answers(client, lines, query)[0]
    assert (first["inputs"]["moment"], first["inputs"]["fp"], unclear(first)) == (moment, 1600, "")


@pytest.mark.parametrize("others", [(), ("1,200",), ("80",), ("3", "2400")])
def test_a_comma_that_nothing_settles_gets_both_readings(client, others):
    first = answers(client, semicolons("2,650", *others))[0]
    assert first["inputs"]["moment"] == 2.65 and "2.65 kNm" in unclear(first) and "2650 kNm" in unclear(first)


@pytest.mark.parametrize(
    ("lines", "readings"),
    [
        ([f"{HEADER},notes", f"{BEAM},52,9"], ["52 kNm", "52.9 kNm"]),
        ([f"{HEADER},", f"{BEAM},2,650"], ["2 kNm", "2650 kNm", "2.65 kNm"]),
        ([f"{HEADER},notes,by", f"{BEAM},52,9,edge", f"{BEAM},60.5,edge,AB"], ["52 kNm", "52.9 kNm"]),
        ([f"{HEADER},notes", f"{BEAM},52,9", f"{BEAM},48,3"], ["52 kNm", "52.9 kNm"]),
        ([f"{HEADER.replace('moment', 'span,moment')},notes", f"{BEAM},12,5,900.5"], ["12 m", "12.5 m"]),
    ],
)
def test_a_number_that_may_have_spilt_gets_both_readings(client, lines, readings):
    message = unclear(answers(client, lines)[0])
    assert [each for each in readings if each not in message] == []


@pytest.mark.parametrize(
    ("lines", "name", "value"),
    [
        ([f"{HEADER},notes", f"{BEAM},2,650", f"{BEAM},2400,"], "moment", 2650),
        (["tendon,b,d,ap,fck,fp,notes", "pretensioned,300,900,800,40,1,650"], "fp", 1650),
        ([f"{HEADER[:-7]},weight", f"{BEAM},650", f"{BEAM[:-2]}M40,7"], "fck", 40),
        ([f"{HEADER},weight", f"{BEAM},52,9", f"{BEAM},48.5,3"], "moment", 52),
        ([f"{HEADER},Qty", f"{BEAM},52,9"], "moment", 52),
        ([f"{HEADER},notes", f"{BEAM},52,edge"], "moment", 52),
        (["tendon,b,line,d,ap,fp,fck", "pretensioned,300,4,900,800,1600,40"], "b", 300),
    ],
)  # fmt: skip
def test_a_spill_is_settled(client, lines, name, value):
    first = answers(client, lines)[0]
    assert (first["inputs"][name], unclear(first)) == (value, "")


def test_the_answer_shows_a_spilt_number_whole(client):
    text = client.post(ROUTE, data="tendon,b,d,ap,fck,fp,notes\npretensioned,300,900,800,40,1,650").text
    assert text.splitlines()[1].startswith("pretensioned,300,900,800,40,1650,,")


def test_tonnes_in_a_heading_but_not_a_suffix_that_may_mean_transfer(client):
    lines = ["section.shape,section.b,section.h,e,force (t),force_t", "rectangle,300,600,100,100,120"]
    assert answers(client, lines, route="/batch/stress")[0]["inputs"]["force"] == pytest.approx(980.665)


def test_feet_and_inches_in_a_schedule_in_us_units(client):
    lines = ["span,at,w_live", '30\' - 6","15\'-3""",1']
    (answer,) = answers(client, lines, "&units=us", "/batch/actions")
    assert answer["inputs"]["span"] == 30.5 and answer["results"]["moment"] == pytest.approx(30.5**2 / 8)


def test_a_list_in_one_cell_is_told_what_to_send(client):
    lines = ["section.shape,section.points,section.b,section.h", 'polygon,"0 0, 9 0, 0 9",,', "rectangle,,300,600"]
    polygon, rectangle = answers(client, lines, route="/batch/section")
    assert "section.points.0.x, section.points.0.y" in polygon["detail"] and not rectangle["warnings"]
    assert "section.points.0.x" in client.get("/section?section.shape=polygon&section.points=0+0").json["detail"]
    (loaded,) = answers(client, ["span,at,point_loads", "10,5,40 at 3"], route="/batch/actions")
    assert "point_loads.0.force" in loaded["warnings"][-1]["message"]


class Outline(Text):
    pass


POINT = Record("Point", "Point", {"x": Number("x", "mm", 0, 1)})
SHAPE = Record("Shape", "Shape", {"wkt": Outline("Outline"), "points": Rows("Corners", POINT, None, 0, 9)})
DRAWN = Record("Drawn", "Drawn", {"section": SHAPE, "b": Number("Width", "mm", 1, 1e4)})


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("between", [", ", ",\n"])
def test_an_outline_full_of_commas_survives(delimiter, between):
    wkt = f"POLYGON (({between.join(f'{at / 7:.14f} 1.650{at:012}' for at in range(limits.POLYGON_POINTS))}))"
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows([["section.wkt", "b"], [wkt, 300]])
    schedule, _ = read_csv(file.getvalue().encode(), Terms(DRAWN, None, 10, {}))
    assert schedule.read(1) == ({"section": {"wkt": wkt}, "b": 300}, [])
    assert read_query(DRAWN, [("section.wkt", wkt)], UNDECIDED) == {"section": {"wkt": wkt}}


def test_a_column_of_points_is_told_of_wkt():
    schedule, _ = read_csv(b"section.points,b\n0 0,300", Terms(DRAWN, None, 10, {}))
    assert "section.wkt" in schedule.read(1)[1][0]["message"]


@pytest.mark.parametrize("file", sorted((ROOT / "examples/members").glob("*.json")), ids=lambda file: file.stem)
def test_a_whole_member_as_a_row_and_as_a_url(client, file):
    member = json.loads(file.read_text())
    route = next(each for each in ("is1343", "bs8110", "en1992", "aci318") if _takes(each, member))
    expected = client.post(f"/member/{route}?trace=false", json=member).json
    flat, text = dict(flatten(member)), io.StringIO()
    csv.writer(text).writerows([flat, flat.values()])
    assert client.post(f"/batch/member/{route}?format=json", data=text.getvalue()).json == [expected]
    assert client.get(f"/member/{route}?trace=false&{urlencode(flat)}").json == expected


def _takes(route, member):
    calculation = CALCULATIONS.get(f"member/{route}")
    return calculation is not None and member.keys() <= calculation.fields.keys()


def test_a_load_span_table_in_which_rows_have_lists_of_different_lengths(client):
    plank = json.loads((ROOT / "examples/members/hollow-core.json").read_text())
    top = plank["tendons"][0] | {"count": 2, "depth": 35, "name": "007"}
    members = [plank, plank | {"w_live": 30, "tendons": [*plank["tendons"], top]}]
    table = client.post("/batch/member/is1343?format=csv", json=members).text
    assert [row["ok"] for row in csv.DictReader(io.StringIO(table))] == ["true", "false"]
    again = client.post("/batch/member/is1343?format=json", data=table).json
    assert again == client.post("/batch/member/is1343", json=members).json


PIECES = st.sampled_from(["", "1", "9", "650", "1,650", "52,9", "2.5", "650.5", "0", "-3", "x", "9 kNm", "Total", '"'])


@given(st.sampled_from(",;"), st.lists(st.lists(PIECES, max_size=5), max_size=3), st.sampled_from(["csv", "xlsx"]))
def test_any_commas_are_answered_or_refused(client, delimiter, tails, format):
    lines = [["tendon", "b", "d", "ap", "fck", "fp", "", "moment", "notes"]]
    lines += [["pretensioned", "300", "900", "800", "40", *tail] for tail in tails]
    response = client.post(f"{ROUTE}?format={format}", data="\n".join(map(delimiter.join, lines)))
    assert response.status_code in (200, 400, 422) and response.data
