"""Designs against exhaustive search by the ordinary check, and ratings against the ordinary check."""

import csv
import json
from itertools import groupby, product
from random import Random

import pytest
from pytest import approx

from prestress.answers.boundary import boundary
from prestress.catalogue import CALCULATIONS
from prestress.member.design import search
from support import ROOT, calc, codes, rectangle, refused, untraced

IS = "member/is1343"
STRENGTHS = {
    IS: {"fck": 50, "fci": 36, "member_type": 2},
    "member/bs8110": {"fcu": 50, "fci": 36, "member_type": 2},
    "member/en1992": {"fc": 40, "fci": 28, "exposure": "XC3"},
    "member/aci318": {"fc": 40, "fci": 28, "shrinkage_factor": 0.8},
}
STRAND = {"tendon": "pretensioned", "area": 99, "wire_diameter": 12.7, "fp": 1860, "jacking_stress": 1300}
BEAM = {"length": 12, "supports": [{"at": 0.15}, {"at": 11.85}], "section": rectangle(320, 600), "w_live": 10}
BEAM |= {"stirrups": {"fy": 420, "diameter": 10}}
ROWS = [STRAND | {"depth": depth, "count_max": most} for depth, most in ((545, 6), (480, 6), (60, 2))]
PLANK = json.loads((ROOT / "examples/members/hollow-core.json").read_text())


def fixed(request, counts):
    rows = zip(request["tendons"], counts, strict=True)
    plain = [
        ({name: each for name, each in row.items() if "_max" not in name and "_step" not in name}, n) for row, n in rows
    ]
    key = "count" if "count_max" in request["tendons"][0] else "area"
    return request | {"tendons": [row | {key: n} for row, n in plain if n]}


def exhaustive(name, request, options):
    """The least total that passes, and the lowest utilisation with it."""
    for total, patterns in groupby(sorted(product(*options), key=sum)[1:], key=sum):
        answers = (untraced(name, fixed(request, each)) for each in patterns)
        if used := [each["results"]["utilisation"] for each in answers if each["ok"]]:
            return total, min(used)
    return None


def strands(answer, sleeved=False):
    return sum(row["count"] for row in answer["inputs"]["tendons"] if row.get("debond") or not sleeved)


@pytest.mark.parametrize("name", STRENGTHS)
@pytest.mark.parametrize("seed", range(2))
def test_strands_match_exhaustive_search(name, seed):
    r = Random(f"{name}{seed}")
    request = BEAM | STRENGTHS[name] | {"tendons": ROWS, "w_live": r.uniform(3, 13), "w_dead": r.uniform(0, 4)}
    request |= {"finishes": r.random() > 0.6, "section": rectangle(r.uniform(280, 380), 600)}
    answer, expected = untraced(name, request), exhaustive(name, request, [range(0, 7, 2), range(0, 7, 2), (0, 2)])
    assert answer["ok"] == bool(expected) and "search_bounded" not in codes(answer)
    if expected:
        assert (strands(answer), answer["results"]["utilisation"]) == approx(expected, rel=3e-3)


@pytest.mark.parametrize("name", STRENGTHS)
def test_cables_match_exhaustive_search(name):
    cable = {"tendon": "bonded", "fp": 1860, "jacking_stress": 1280, "friction": 0.2, "wobble": 0.001, "draw_in": 4}
    cables = [
        cable
        | {"area_max": 560, "area_step": 140, "path": [{"at": 0, "depth": end}, {"at": 12, "depth": end, "sag": sag}]}
        for end, sag in ((400, 130), (200, 240))
    ]
    request = BEAM | STRENGTHS[name] | {"tendons": cables, "fci": 32}
    answer = untraced(name, request)
    found = sum(each["area"] for each in answer["inputs"]["tendons"]), answer["results"]["utilisation"]
    assert answer["ok"] and found == approx(exhaustive(name, request, [range(0, 561, 140)] * 2), rel=3e-3)


def test_sleeves_are_as_few_and_as_short_as_will_do():
    row = STRAND | {"depth": 490, "count_max": 12, "count_step": 1}
    request = BEAM | STRENGTHS[IS] | {"section": rectangle(400, 600), "tendons": [row], "w_live": 14.5}
    assert not untraced(IS, request)["ok"]
    answer = calc(IS, request, debond_max=2, debond_step=0.5, debond_share=0.4)

    def passes(count, sleeved, length):
        rows = [
            STRAND | {"depth": 490, "count": count - sleeved},
            STRAND | {"depth": 490, "count": sleeved, "debond": length},
        ]
        return untraced(IS, request, tendons=rows)["ok"]

    options = ((n, k, x) for n in range(6, 13) for k in range(1, int(0.4 * n) + 1) for x in (0.5, 1, 1.5, 2))
    expected = next(each for each in options if passes(*each))
    assert (strands(answer), strands(answer, sleeved=True), answer["inputs"]["tendons"][1]["debond"]) == expected
    assert not untraced(IS, request, debond_max=2, debond_share=0.05)["ok"]


@pytest.mark.parametrize("name", STRENGTHS)
def test_the_answer_is_the_ordinary_check_and_has_the_least_fci(name):
    answer = calc(name, BEAM | STRENGTHS[name], tendons=ROWS, debond_max=2, w_live=12)
    again = calc(name, answer["inputs"])
    assert answer["ok"] and answer["results"]["least_steel"] and "_max" not in json.dumps(answer["inputs"]["tendons"])
    assert (again["results"]["verdict"], again["checks"]) == (answer["results"]["verdict"], answer["checks"])
    assert answer["results"]["steel_mass"] == approx(strands(answer) * 99e-6 * 12 * 7850)
    least, request = (
        answer["results"]["least_fci"],
        BEAM | STRENGTHS[name] | {"tendons": answer["inputs"]["tendons"], "w_live": 12},
    )
    assert untraced(name, request, fci=least)["ok"] and not untraced(name, request, fci=0.95 * least)["ok"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"tendons": [STRAND | {"depth": 420, "count_max": 4}]}, "More steel could help: allow more in tendons.0"),
        ({"w_live": 40}, "service compression"),
        ({"tendons": [row | {"jacking_stress": 1500} for row in ROWS]}, "jacking stress. More steel would not help"),
        ({"fci": 24, "w_live": 2}, "a higher fci"),
    ],
)
def test_with_no_design_the_verdict_says_what_is_in_the_way(change, words):
    answer = calc(IS, BEAM | STRENGTHS[IS] | {"tendons": ROWS} | change)
    assert answer["ok"] is False and words in answer["results"]["verdict"]


def test_a_search_that_is_cut_short_says_so_and_still_finds_a_design(monkeypatch):
    request = BEAM | STRENGTHS[IS] | {"tendons": ROWS}
    whole = untraced(IS, request)
    monkeypatch.setattr(search, "EVERY_PATTERN", 5)
    answer = untraced(IS, request)
    assert answer["ok"] and "search_bounded" in codes(answer) and answer["results"]["least_steel"] is False
    assert strands(answer) == strands(whole)


def test_a_design_comes_back_in_us_units():
    row = {"tendon": "pretensioned", "area": 0.153, "fp": 270e3, "jacking_stress": 200e3, "count_max": 8}
    request = {"length": 40, "section": rectangle(12, 24), "tendons": [row | {"depth": 3}, row | {"depth": 19}]}
    request |= {"w_live": 0.5, "fc": 6000, "fci": 4500, "stirrups": {"fy": 60e3, "diameter": 0.375}}
    answer = boundary(CALCULATIONS["member/aci318"], "us").run(request)
    assert answer["ok"] and {(each["depth"], each["area"]) for each in answer["inputs"]["tendons"]} <= {
        (3, 0.153),
        (19, 0.153),
    }
    assert answer["results"]["steel_mass"] == approx(strands(answer) * 0.153 * 480 * 0.2836, rel=1e-3)


@pytest.mark.parametrize("name", STRENGTHS)
@pytest.mark.parametrize("seed", range(2))
def test_a_rated_member_passes_at_its_factor_and_fails_at_one_per_cent_more(name, seed):
    r = Random(seed)
    w, force, axle = r.uniform(0.5, 20), r.uniform(5, 50), r.choice([0, 30]) * seed

    def loaded(factor):
        loads = [{"force": factor * force, "at": 3}, {"force": 10, "at": 5, "case": "dead"}]
        request = BEAM | STRENGTHS[name] | {"tendons": [STRAND | {"depth": 440, "count": 6}], "point_loads": loads}
        return request | {"w_live": factor * w} | ({"vehicle": [{"force": factor * axle, "at": 0}]} if axle else {})

    found = calc(name, loaded(1), rating=True)["results"]
    factor = found["live_load_factor"]
    beyond = untraced(name, loaded(1.01 * factor))
    assert untraced(name, loaded(factor))["ok"]
    assert found["rating_check"] in [check["id"] for check in beyond["checks"] if not check["ok"]]


@pytest.mark.parametrize(("format", "start"), [("html", b"<!"), ("xlsx", b"PK"), ("xml", b"<"), ("csv", b"name")])
def test_a_design_comes_in_every_format(client, format, start):
    request = BEAM | STRENGTHS[IS] | {"tendons": ROWS, "debond_max": 1, "rating": True}
    answer = client.post(f"/{IS}?format={format}", json=request)
    assert answer.status_code == 200 and answer.data.startswith(start)


def test_the_load_span_table(client):
    answer = client.post(
        "/batch/member/en1992", data=(ROOT / "examples/load-span.csv").read_bytes(), content_type="text/csv"
    )
    rows = list(csv.DictReader(answer.text.splitlines()))
    loads = [float(row["live_load_factor"]) for row in rows]
    assert all(row["ok"].lower() == "true" for row in rows)
    assert loads[:5] == sorted(loads[:5], reverse=True) and all(
        few < more for few, more in zip(loads, loads[5:], strict=False)
    )


def test_a_member_that_fails_with_no_live_load_says_so():
    answer = calc(IS, PLANK, w_dead=20, rating=True)
    assert answer["results"]["live_load_factor"] is None and "no live load" in answer["results"]["rating"]
    assert "/rating" in refused(IS, PLANK, w_live=0, rating=True)


@pytest.mark.parametrize(
    ("name", "row", "pointer"),
    [
        (IS, {"count": 2, "count_max": 4}, "/tendons/0/count_max"),
        (IS, {"count_max": 1}, "/tendons/0/count_max"),
        (IS, {"count_max": 4, "debond_max": 6}, "/tendons/0/debond_max"),
        (IS, {"count_max": 4, "depth": 700}, "/tendons/0/depth"),
        (IS, {"area_max": 400, "area_step": 100}, "/tendons/0/area_max"),
        ("member/elastic", {"count_max": 4}, "/tendons/0/count_max"),
    ],
)
def test_a_design_that_makes_no_sense_is_refused(name, row, pointer):
    request = BEAM | STRENGTHS.get(name, {"ec": 30000}) | {"tendons": [STRAND | {"depth": 500} | row]}
    assert pointer in refused(name, request)
