"""A polygon as one text is that polygon, wherever a section is taken."""

import csv
import io
from contextlib import suppress
from math import cos, pi, sin
from random import Random

import pytest

from prestress.catalogue import CALCULATIONS
from prestress.trace import Refusal
from random_requests import corners_of, request_for
from support import example, points, polygon, refused, results, untraced

BOX = "POLYGON ((0 0, 900 0, 900 600, 0 600, 0 0), (150 150, 750 150, 750 450, 150 450, 150 150))"


def text(section):
    return {"shape": "polygon", "wkt": section}


def written(*rings):
    return text(
        "POLYGON (" + ", ".join("(" + ", ".join(f"{x!r} {y!r}" for x, y in [*r, r[0]]) + ")" for r in rings) + ")"
    )


def round_ring(count):
    return [(400 * cos(2 * pi * step / count), 400 * sin(2 * pi * step / count)) for step in range(count)]


@pytest.mark.parametrize("name", [name for name, each in CALCULATIONS.items() if "section" in each.fields])
def test_every_route_answers_as_it_does_to_points(name, client):
    for request in (example(name), *(request_for(name, Random(seed)) for seed in range(20))):
        if request.get("section", {}).get("shape") in ("rectangle", "tee", "i", "box"):
            outline, holes = corners_of(request["section"])
            as_points = {key: each for key, each in polygon(outline, *holes).items() if each}
            with suppress(Refusal):
                expected = untraced(name, request, section=as_points)
                break
    assert untraced(name, request, section=written(outline, *holes)) == expected
    assert (
        "<svg"
        in client.post(f"/{name}?format=html&trace=false", json=request | {"section": written(outline, *holes)}).text
    )


@pytest.mark.parametrize(
    "spelling",
    [
        BOX,
        BOX.lower().replace(", ", ",").replace("polygon ", "polygon"),
        "SRID=0;" + BOX.replace("900", "+9.0e2").replace(" ", "\u00a0\n"),
        "MULTIPOLYGON (" + BOX.removeprefix("POLYGON") + " )",
        "POLYGON ((0 0, 0 600, 900 600, 900 0), (150 150, 750 150, 750 450, 150 450))",
    ],
)
def test_spellings(spelling):
    assert results("section", section=text(spelling))["inertia"] == pytest.approx((900 * 600**3 - 600 * 300**3) / 12)


def test_in_a_url_and_in_a_cell(client):
    query = {"section.shape": "polygon", "section.wkt": BOX}
    assert client.get("/section", query_string=query | {"format": "value", "select": "area"}).text == "360000.0"
    for schedule, delimiter in (
        (f'section.shape,section.wkt\npolygon,"{BOX}"\n', ","),
        (f"section.shape;section.wkt\npolygon;{BOX}\n", ";"),
    ):
        answer = client.post("/batch/section", data=schedule, content_type="text/csv").text
        (row,) = csv.DictReader(io.StringIO(answer), delimiter=delimiter)
        assert (row["section.wkt"], float(row["area"].replace(",", "."))) == (BOX, 360_000)


def test_in_inches(client):
    section = written([(0, 0), (12.1, 0), (12.1, 24), (0, 24)])
    answer = client.post("/section?units=us", json={"section": section}).json
    assert answer["results"]["area"] == pytest.approx(12.1 * 24)
    assert answer["inputs"]["section"]["points"] == points([(0, 0), (12.1, 0), (12.1, 24), (0, 24)])
    assert client.post("/section?units=us", json=answer["inputs"]).json == answer
    query = {"section.shape": "polygon", "section.wkt": section["wkt"], "units": "us"}
    assert client.get("/section", query_string=query).json == answer
    crossed = client.post("/section?units=us", json={"section": written([(0, 0), (12, 24), (12, 0), (0, 24)])}).json
    assert "near (0, 24) in" in crossed["detail"]
    assert (
        "units=us"
        in client.post("/section", json={"section": written([(0, 0), (8, 0), (8, 16), (0, 16)])}).json["detail"]
    )


def test_in_a_segment_and_within_the_limits():
    member, solid = example("member/elastic"), [(0, 0), (400, 0), (400, 1200), (0, 1200)]

    def segment(section):
        return [{"start": 0, "end": 1, "section": section}]

    member |= {"section": written(solid)}
    as_text, as_points = (
        untraced("member/elastic", member, segments=segment(each))
        for each in (written(solid), {"shape": "polygon", "points": points(solid)})
    )
    assert as_text == as_points
    faults = refused(
        "member/elastic", member, section=written(round_ring(501)), segments=segment(written(round_ring(501)))
    )
    assert set(faults) == {"/section/wkt", "/segments/0/section/wkt"} and "500 points" in faults["/section/wkt"].detail
    assert untraced("section", section=written(round_ring(5000)))["results"]["area"] == pytest.approx(
        pi * 400**2, rel=1e-6
    )
    assert "5000" in refused("section", section=written(round_ring(5001)))["/section/wkt"].detail


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        ("MULTIPOLYGON (((0 0, 90 0, 0 90, 0 0)), ((100 0, 190 0, 100 90, 100 0)))", "2 parts"),
        ("POLYGON EMPTY", "empty POLYGON"),
        ("MULTIPOLYGON Z EMPTY", "empty MULTIPOLYGON"),
        ("POLYGON Z ((0 0 0, 90 0 0, 0 90 0, 0 0 0))", "has Z values"),
        ("POLYGONM((0 0 0, 90 0 0, 0 90 0, 0 0 0))", "has M values"),
        ("POLYGON ((0 0 0, 90 0 0, 0 90 0, 0 0 0))", "a Z value"),
        ("LINESTRING (0 0, 90 0, 0 90)", "Close the line"),
        ("CURVEPOLYGON (CIRCULARSTRING (0 0, 90 0, 0 0))", "straight edges"),
        ("POLYGON ((0 0", "cut short"),
        ("POLYGON (0 0, 90 0, 0 90, 0 0)", "brackets round each ring"),
        ("POLYGON ((0 0, 90,5 0, 0 90, 0 0))", "Point 2 of the outline is '90'"),
        ("POLYGON ((0 0, nan 0, 0 90, 0 0))", "'nan 0'"),
        ("POLYGON ((0 0, 1e999 0, 0 90, 0 0))", "In point 2: x is far too large"),
        ("POLYGON ((0 0, 90 0, 0 0))", "2 items"),
        ("POLYGON ((0 0, 90 90, 90 0, 0 90, 0 0))", "each void as a further ring"),
        ("POLYGON ((0 0, 90 0, 0 90, 0 0), (100 100, 120 100, 100 120))", "In hole 1: This hole is not inside"),
        ("0 0, 90 0, 0 90", "not a polygon"),
        ("", "not a polygon"),
        pytest.param("A" * 300_001, "over 300000", id="long"),
        (5, "is a number"),
    ],
)
def test_what_is_wrong_is_said(wrong, words):
    ((pointer, fault),) = refused("section", section=text(wrong)).items()
    assert pointer == "/section/wkt" and words in fault.detail


def test_it_takes_the_place_of_points_and_holes():
    both = refused("section", section=polygon(round_ring(5), round_ring(3)) | text(BOX))
    assert both["/section/points"].code == both["/section/holes"].code == "conflict"
    assert "unless you send wkt" in refused("section", section={"shape": "polygon"})["/section/points"].detail
    assert (
        refused("section", section={"shape": "circle", "diameter": 300, "wkt": BOX})["/section/wkt"].code
        == "not_applicable"
    )
    assert results("section", section=text(BOX) | {"points": [], "holes": []})["area"] == 360_000
