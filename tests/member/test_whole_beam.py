"""The whole beam against the single routes, and a design against its own check."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from prestress.catalogue import CALCULATIONS
from random_requests import corners_of, request_for
from support import calc, checks, codes, example, polygon, rectangle, refused, results, untraced

BEAM, DESIGN, SERVICE = "beam/is1343", "design/prestress", "serviceability/is1343"
randoms = st.randoms(use_true_random=True)


def single(name, request, **more):
    """Send a single route the fields that it shares with the request."""
    return results(
        name, {field: value for field, value in (request | more).items() if field in CALCULATIONS[name].fields}
    )


def capacity_by_the_single_route(inputs, row):
    section = inputs["section"]
    if row["flexure_method"] == "table":
        if section["shape"] == "polygon":
            # test_a_polygon_is_read_like_its_named_shape covers these.
            return row["moment_capacity"]
        flange = {"bw": section["bw"], "df": section["df"]} if section.get("df", 1e9) < row["d"] else {}
        return single("flexure/is1343", inputs | flange, b=section["b"], d=row["d"], fpe=row["fpe"])["moment_capacity"]
    fpe = row["fpe"]
    steel = {"model": "is1343", "fp": inputs["fp"]}
    if row["flexure_method"] == "no_stress_increase":
        steel = {
            "model": "points",
            "points": [{"strain": strain, "stress": fpe} for strain in (fpe / inputs["ep"], 0.2)],
        }
    return results(
        "flexure/strain-compatibility",
        section={name: value for name, value in section.items() if name != "steel"},
        concrete={"model": "is1343", "strength": inputs["fck"]},
        steel=steel | {"ep": inputs["ep"]},
        tendons=[{"area": inputs["ap"], "depth": row["d"], "fpe": fpe}],
    )["moment_capacity"]


@given(randoms)
def test_each_number_is_what_the_single_route_gives(r):
    request = request_for(BEAM, r)
    request["section"].pop("ducts", None)
    answer = calc(BEAM, request)
    inputs, found = answer["inputs"], answer["results"]

    def assert_same(row, other):
        shared = row.keys() & other.keys()
        assert {name: row[name] for name in shared} == approx(
            {name: other[name] for name in shared}, rel=0.01, abs=0.05
        )

    # Near its ends a strand is not developed, which the single routes do not know of.
    developed = 2 if inputs["tendon"] == "pretensioned" else 0
    rows = [row for row in found["stations"] if developed <= row["at"] <= inputs["span"] - developed]
    for row in r.sample(rows, min(len(rows), 3)):
        at = min(row["at"], inputs["span"])
        forces = {"force": row["force"], "force_initial": row["force_initial"]}
        assert_same(row, single("losses", inputs, at=at))
        assert_same(row, single(SERVICE, inputs | forces, at=at))
        actions = single("actions", inputs, at=at)
        assert_same(row, {"moment": 1.5 * actions["moment"], "e": actions["e"], "slope": actions["slope"]})
        if all(load["at"] != approx(at) for load in inputs["point_loads"]):
            assert row["shear"] == approx(1.5 * actions["shear"], abs=1e-8)
        shear = single(
            "shear/is1343", inputs | {name: row[name] for name in ("force", "d", "shear", "moment", "slope")}
        )
        assert_same(row, {name: shear[name] for name in ("vc", "shear_stress")})
        # The beam has the reverse shear at transfer too.
        assert row["spacing"] <= shear["spacing"] * (1 + 1e-9)
        assert row["moment_capacity"] == approx(capacity_by_the_single_route(inputs, row), rel=1e-6)

    sags = single("deflection", inputs, force=found["force"], force_initial=found["force_initial"])
    assert_same(found, {f"deflection_{name}": value for name, value in sags.items()})
    if "anchors" in inputs:
        block = single("endblock/is1343", inputs, b=inputs["block_b"], h=single("section", inputs)["h"])
        assert found["anchors"] == [approx(row) for row in block["anchors"]]


@given(randoms)
def test_the_verdict_and_the_stirrup_zones_cover_every_station(r):
    answer = calc(BEAM, request_for(BEAM, r))
    found = answer["results"]
    rows, zones = found["stations"], found["stirrup_zones"]
    assert found["utilisation"] == approx(max(check["utilisation"] for check in answer["checks"]))
    assert checks(answer)[found["governing_check"]]["ok"] == answer["ok"] == found["verdict"].startswith("Passes")
    assert checks(answer)["moment"]["utilisation"] == approx(
        max(row["moment_required"] / row["moment_capacity"] for row in rows if row["moment"]), rel=0.03
    )
    assert (zones[0]["start"], zones[-1]["end"]) == (0, approx(answer["inputs"]["span"]))
    assert all(left["end"] == right["start"] for left, right in pairwise(zones))
    assert all(
        zone["spacing"] <= row["spacing"] + 1e-6
        for zone in zones
        for row in rows
        if zone["start"] < row["at"] < zone["end"]
    )
    assert {"torsion", "fire", "fatigue", "stability"} <= set(found["not_checked"])


def test_point_loads_and_breaks_are_stations_and_the_governing_one_is_traced():
    profile = {"shape": "harped", "e_mid": 250, "ramp": 5.1}
    answer = calc(BEAM, example(BEAM), profile=profile, point_loads=[{"force": 150, "at": 3.33}])
    found = answer["results"]
    assert {3.33, 5.1, 10.9} <= {round(row["at"], 9) for row in found["stations"]}
    assert (answer["ok"], found["governing_check"], found["governing_at"]) == (False, "service_tension", approx(3.33))
    traced = [step["value"] for step in answer["trace"] if step["symbol"].startswith("service_tension_demand")]
    assert checks(answer)["service_tension"]["demand"] in traced


@given(randoms)
def test_a_polygon_is_read_like_its_named_shape(r):
    request = request_for(BEAM, r)
    if request["section"]["shape"] != "polygon":
        outline, holes = corners_of(request["section"])
        extras = {name: request["section"][name] for name in ("ducts", "steel", "voids") if name in request["section"]}
        named, drawn = (
            checks(calc(BEAM, request, section=each))
            for each in (request["section"], polygon(outline, *holes) | extras)
        )
        assert [each["utilisation"] for each in drawn.values()] == approx(
            [each["utilisation"] for each in named.values()], rel=1e-3
        )


def test_a_failure_between_stations_is_found():
    # The capacity steps down where span/d passes 30 and Table 12 ends.
    request = {"tendon": "unbonded", "section": rectangle(400, 600), "span": 13, "w_live": 13.9, "ap": 1340, "fp": 1860}
    request |= {
        "profile": {"shape": "harped", "e_mid": 190, "e_end": 50},
        "force_jacking": 1809,
        "ec": 35000,
        "fck": 50,
    }
    request |= {"fci": 40, "fy": 415, "stirrup_diameter": 8, "member_type": 2, "creep_method": "average_force"}
    found = results(BEAM, request, friction=0.3, wobble=0.0015, draw_in=3)
    assert found["verdict"].startswith("Fails") and found["governing_check"] == "moment"
    assert min(found["governing_at"], 13 - found["governing_at"]) == approx((13000 / 30 - 350) / 140 * 6.5, abs=0.02)


@given(randoms)
def test_more_stations_find_little_more(r):
    request = request_for(BEAM, r)
    usual, fine = (untraced(BEAM, request, station_count=count) for count in (21, 101))
    assert usual["ok"] == fine["ok"]
    for zone in usual["results"]["stirrup_zones"]:
        within = [row["spacing"] for row in fine["results"]["stations"] if zone["start"] < row["at"] < zone["end"]]
        assert zone["spacing"] <= 1.005 * min(within, default=zone["spacing"])
    assert usual["results"]["utilisation"] == approx(fine["results"]["utilisation"], rel=0.005)


@given(randoms)
def test_the_least_force_suits_every_section_and_no_less_does(r):
    found = results(DESIGN, request_for(DESIGN, r), station_count=101)
    widths = [row["e_max"] - row["e_min"] for row in found["cable_zone"]]
    assert not widths or min(widths) == approx(0, abs=1e-6)


def test_an_end_block_that_is_not_described_is_listed_as_not_checked():
    assert "end block" in results(BEAM, example(BEAM), anchors=None, block_b=None, bar_diameter=None)["not_checked"]


def test_anchors_that_disagree_with_the_tendon():
    assert "anchor_mismatch" in codes(calc(BEAM, example(BEAM), force_jacking=1300))
    assert "/anchors/0/plate_b" in refused(BEAM, example(BEAM), block_b=150)


@pytest.mark.parametrize(
    ("change", "limits"),
    [
        ({}, (0.455 * 35, 3, 0.305 * 45, 3)),
        ({"tendon": "pretensioned", "fck": 50, "member_type": 1}, (0.475 * 35, 0, (0.34 - 0.07 * 2 / 3) * 50, 0)),
        ({"compression_may_grow": False, "limit_transfer_tension": 1}, (0.455 * 35, 1, 0.38 * 45, 3)),
        ({"fck": 70, "limit_transfer_compression": 20, "limit_service_compression": 22}, (20, 3, 22, 3)),
    ],
)
def test_stress_limits(change, limits):
    found = results(SERVICE, example(SERVICE) | change)
    assert [value for name, value in found.items() if name.startswith("limit")] == approx(limits)


def test_a_grade_below_the_known_limits_is_refused_with_the_remedy():
    assert "limit_transfer_compression" in refused(SERVICE, example(SERVICE), fck=25, fci=20)["/fck"].detail


def test_above_m60_its_limits_are_held():
    answer = calc(SERVICE, example(SERVICE), fck=80, fci=65)
    assert [answer["results"][f"limit_{stage}_compression"] for stage in ("transfer", "service")] == approx(
        [0.37 * 60, 0.27 * 60]
    )
    assert "table_edge" in codes(answer)


@given(randoms)
def test_a_design_passes_its_own_check_exactly_and_fails_with_less_force(r):
    request = request_for(DESIGN, r) | {"point_loads": []}
    found = results(DESIGN, request)
    if found["e"] is None:
        return
    profile = {"shape": "parabolic", "e_mid": found["e"], "e_end": found["e_end"]}

    def fed_back(share):
        member = {name: value for name, value in request.items() if name in CALCULATIONS[SERVICE].fields}
        return calc(
            SERVICE, member, profile=profile, force_initial=share * found["force_initial"], force=share * found["force"]
        )

    answer = fed_back(1)
    assert answer["ok"] and max(check["utilisation"] for check in answer["checks"]) == approx(1)
    assert fed_back(0.99)["ok"] is False
    assert all(row["e_min"] <= row["e_max"] + 1e-6 for row in found["cable_zone"])


BRIEF = {"section": rectangle(300, 600), "span": 12, "w_self": 4, "w_live": 8, "loss_ratio": 0.8, "cover": 60}
BRIEF |= {"limit_transfer_compression": 15, "limit_service_compression": 14}


def test_a_design_in_closed_form():
    # M0 = 72 and Mt = 216 kNm, and both kern points are 100 mm from the centroid.
    found = results(DESIGN, BRIEF)
    assert (found["z_top_required"], found["z_bottom_required"]) == approx((158.4e6 / 14, 158.4e6 / 12))
    assert (found["force_initial"], found["e"]) == approx((990, 100 + 72000 / 990))
    assert (found["cable_zone"][0]["e_min"], found["cable_zone"][0]["e_max"]) == approx((-100, 100))
    covered = results(DESIGN, BRIEF, cover=150)
    assert (covered["force_initial"], covered["e"]) == approx((1080, 150))


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"w_live": 13}, "service bottom tension against transfer bottom compression"),
        ({"cover": 290, "w_live": 10}, "bottom cover"),
    ],
)
def test_limits_that_conflict_are_named(change, named):
    answer = calc(DESIGN, BRIEF | change)
    assert answer["ok"] is False and answer["results"]["force"] is None
    assert named in " ".join(answer["results"]["conflicts"])
