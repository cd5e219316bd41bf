"""What holds for any member, in every code."""

import copy
import json
import re

import pytest
from hypothesis import Phase, assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from prestress.catalogue import CALCULATIONS
from prestress.member import assembly
from prestress.trace import Refusal
from random_requests import request_for
from support import ROOT, assert_close, calc, checks, untraced

CODES = [name for name in CALCULATIONS if name.startswith("member/") and name != "member/elastic"]


def for_any_member(test):
    # A seed does not shrink, and each try is slow.
    few = settings(max_examples=settings.default.max_examples // 5, phases=[Phase.generate])
    return pytest.mark.parametrize("name", CODES)(few(given(st.randoms(use_true_random=True))(test)))


def accepted(name, r):
    request = request_for(name, r)
    try:
        return untraced(name, request)
    except Refusal:
        assume(False)


def mirrored(inputs):
    member, length = copy.deepcopy(inputs), inputs["length"]
    lifts = [each for handling in member.get("handling", ()) for each in handling["supports"]]
    for each in member["supports"] + member["point_loads"] + lifts:
        each["at"] = length - each["at"]
    zones = member.get("stirrups", {}).get("zones", [])
    for each in member["line_loads"] + member.get("segments", []) + member.get("bars", []) + zones:
        each["start"], each["end"] = length - each["end"], length - each["start"]
    for each in member["line_loads"]:
        each["w"], each["w_end"] = each["w_end"], each["w"]
    for tendon in member["tendons"]:
        if side := tendon.get("stressed_from"):
            tendon["stressed_from"] = {"left": "right", "right": "left", "both": "both"}[side]
        if path := tendon.get("path"):
            sags = [point.pop("sag", None) for point in path]
            tendon["path"] = [
                point | {"at": length - point["at"]} | ({} if sag is None else {"sag": sag})
                for point, sag in zip(path[::-1], [None, *sags[:0:-1]], strict=True)
            ]
    return member


def utilisations(answer):
    return {id: min(check["utilisation"] or 1e3 * (not check["ok"]), 1e3) for id, check in checks(answer).items()}


@for_any_member
def test_a_mirrored_member_gives_the_mirrored_answer(name, r):
    answer = accepted(name, r)
    image, length = untraced(name, mirrored(answer["inputs"])), answer["inputs"]["length"]
    # A minimum is checked at whichever station has the most moment, which the search does not pin down.
    found, expected = (
        {id: u for id, u in utilisations(each).items() if "minimum" not in id} for each in (image, answer)
    )
    assert found == approx(expected, rel=4e-3, abs=1e-4)
    sides = {"left": "right", "right": "left", None: None}
    rows = {(round(length - row["at"], 5), sides[row["side"]]): row for row in image["results"]["stations"]}
    pairs = [
        (row, rows[key]) for row in answer["results"]["stations"] if (key := (round(row["at"], 5), row["side"])) in rows
    ]
    assert len(pairs) >= 5
    for column in ("force", "moment_dead", "moment_live_min", "moment_secondary", "service_bottom", "moment_capacity"):
        assert [row[column] for row, _ in pairs] == approx([row[column] for _, row in pairs], rel=1e-4, abs=1e-2), (
            column
        )
    assert [row["shear_live_max"] for row, _ in pairs] == approx(
        [-row["shear_live_min"] for _, row in pairs], rel=1e-3, abs=1e-2
    )


@for_any_member
def test_splitting_a_row_in_two_changes_nothing(name, r):
    request = accepted(name, r)["inputs"]
    first, *rest = request["tendons"]
    whole, halves = (
        untraced(name, request, tendons=rows + rest) for rows in ([first | {"count": 2}], [first | {"count": 1}] * 2)
    )
    # Of two cables, the first loses all of the shortening that a pair shares. Only their sum is the same.
    close = 1e-6 if first["tendon"] == "pretensioned" else 3e-3
    for result in ("moment_max", "sag", "camber"):
        assert halves["results"][result] == approx(whole["results"][result], rel=close, abs=100 * close)
    each_tendon = (
        ("effective_prestress", "initial_stress", "tendon_stress") if first["tendon"] != "pretensioned" else ()
    )
    found, expected = (
        {id: value for id, value in utilisations(each).items() if id not in each_tendon} for each in (halves, whole)
    )
    assert found == approx(expected, rel=3 * close + 2e-3, abs=3 * close)


@for_any_member
def test_ten_times_the_stations_find_nothing_worse(name, r):
    request = accepted(name, r)["inputs"]
    usual, fine = (untraced(name, request, station_count=count) for count in (21, 201))
    found, governing = utilisations(usual), fine["results"]["governing_check"]
    for id, value in utilisations(fine).items():
        # A detailing limit is followed between stations only once it is close.
        if id == governing or value > 0.95 or not re.search("cover|row_width|stirrup_|minimum|prestress|_stress$", id):
            assert min(value, 20) <= 1.005 * found.get(id, 0) + 2e-3, id
    if not request.get("stirrups", {}).get("zones"):
        for zone in usual["results"]["stirrup_zones"]:
            within = [row["spacing"] for row in fine["results"]["stations"] if zone["start"] < row["at"] < zone["end"]]
            assert zone["spacing"] <= 1.005 * min(filter(None, within), default=zone["spacing"])


@for_any_member
def test_the_trace_has_the_numbers_that_the_checks_have(name, r):
    """The search and the trace reach their actions by different routes."""
    answer = calc(name, accepted(name, r)["inputs"])
    values = [abs(step["value"]) for step in answer["trace"]]
    for id in ("moment", "hogging_moment", "service_compression", "concrete_shear", "final_deflection"):
        if (check := checks(answer).get(id)) and check["demand"] > 1e-3:
            scale = {"kNm": 1e6, "kN": 1e3}.get(check["unit"], 1)
            for part in ("demand", "capacity"):
                assert any(value == approx(check[part] * scale, rel=1e-6) for value in values), (id, part)


@for_any_member
def test_more_live_load_never_turns_a_failure_into_a_pass(name, r):
    request = accepted(name, r)["inputs"]
    less, more = (untraced(name, request, w_live=factor * (request["w_live"] + 1)) for factor in (1, r.uniform(1.1, 2)))
    assert less["ok"] or not more["ok"]


@pytest.mark.parametrize("path", sorted((ROOT / "examples/members").rglob("*.json")), ids=lambda path: path.stem)
def test_working_out_half_of_a_symmetrical_member_changes_nothing(path, monkeypatch):
    name, request = f"member/{path.parent.name}".replace("/members", "/is1343"), json.loads(path.read_text())
    half = untraced(name, request)
    monkeypatch.setattr(assembly, "is_symmetrical", lambda *_: False)
    whole = untraced(name, request)
    assert utilisations(half) == approx(utilisations(whole), rel=2e-3, abs=1e-6)
    rows = {(round(row["at"], 6), row["side"]): row for row in whole["results"]["stations"]}
    pairs = [(row, rows.get((round(row["at"], 6), row["side"]))) for row in half["results"]["stations"]]
    assert sum(bool(other) for _, other in pairs) > 20
    for row, other in pairs:
        assert_close(row, other or {}, rel=1e-4, within=1e-3)
