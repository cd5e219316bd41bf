"""Members that a checker would pass, and the ways in which one would not."""

import json
import math

import pytest
from pytest import approx

from support import ROOT, calc, checks, codes, example, merged, rectangle, refused, results, station

IS, BS = "member/is1343", "member/bs8110"
EXAMPLES = {path.stem: json.loads(path.read_text()) for path in sorted((ROOT / "examples/members").glob("*.json"))}
PLANK, GIRDER, SLAB = (EXAMPLES[name] for name in ("hollow-core", "post-tensioned-girder", "slab-strip"))
STRAND = {"tendon": "pretensioned", "area": 140, "wire_diameter": 15.2, "fp": 1860, "fpi": 1250, "fpe": 1050}
BEAM = {"length": 10, "section": rectangle(400, 600), "tendons": [STRAND | {"count": 4, "depth": 480}], "w_live": 10}
BEAM |= {"stirrups": {"fy": 415, "diameter": 10}, "fck": 50, "fci": 40, "member_type": 2}


BOX = {"shape": "box", "b": 900, "h": 600, "bw": 200, "df": 120, "db": 120}


def anchored(recess, depth, **more):
    path = [{"at": recess, "depth": depth}, {"at": 10 - recess, "depth": depth, "sag": 460 - depth}]
    cable = {"tendon": "bonded", "area": 560, "path": path, "fp": 1860, "fpi": 1250, "fpe": 1050}
    return cable | {"anchor": {"plate_b": 250, "plate_h": 250}} | more


def in_bs(request):
    return {"fcu" if name == "fck" else name: value for name, value in request.items()}


def failed(name, request, **more):
    return {id for id, check in checks(calc(name, request, **more)).items() if not check["ok"]}


def with_tendons(request, **change):
    return request | {"tendons": [each | change for each in request["tendons"]]}


@pytest.mark.parametrize("request_", EXAMPLES.values(), ids=EXAMPLES)
def test_each_example_passes_with_few_warnings(request_):
    for answer in (calc(IS, request_), calc(BS, in_bs(request_))):
        assert answer["ok"] and len(answer["warnings"]) <= 2
        assert 0.6 < answer["results"]["utilisation"] < 1 and len(answer["results"]["stirrup_zones"]) <= 5


def test_a_topping_is_its_own_concrete_at_failure():
    found = results(BS, in_bs(BEAM), topping={"b": 1500, "h": 100, "strength": 30})
    force = 560 * 1860 / 1.15
    assert station(found, 5)["moment_capacity"] == approx(force * (580 - force / (0.45 * 30 * 1500) / 2) / 1e6)


def test_hogging_strength_is_that_of_the_section_turned_over():
    tee = {"shape": "tee", "b": 1200, "h": 600, "bw": 300, "df": 100}
    bars = [{"area": 1000, "depth": 50, "fy": 460}]
    found = results(BS, in_bs(BEAM), section=tee, bars=bars, tendons=[STRAND | {"depth": 100}])
    pull, bar = 140 * 1860 / 1.15, 1000 * 0.87 * 460
    block = (pull + bar) / (0.45 * 50 * 300)
    assert station(found, 5)["hogging_capacity"] == approx((pull * 500 + bar * 550 - (pull + bar) * block / 2) / 1e6)


def test_near_a_sleeve_a_strand_has_only_what_bond_has_developed():
    tendons = [STRAND | {"count": 4, "depth": 480, "debond": 1, "transmission_length": 500}]
    found = results(BS, in_bs(BEAM), tendons=tendons, extra_stations=[{"at": 1.25}, {"at": 2}])
    for at, stress in ((1.25, 525), (2, 1050 + 7 * 500 / 15.2)):
        force = 560 * stress
        assert station(found, at)["moment_capacity"] == approx(force * (480 - force / (0.45 * 50 * 400) / 2) / 1e6)
    assert "moment" in failed(BS, in_bs(BEAM), tendons=tendons)


def test_unbonded_tendons_gain_what_the_code_allows():
    cable = {"tendon": "unbonded", "area": 600, "depth": 500, "fp": 1860, "fpi": 1100, "fpe": 950}
    single = {"tendon": "unbonded", "b": 400, "d": 500, "ap": 600, "fp": 1860, "fpe": 950, "span": 10}
    for code, strength in (("is1343", "fck"), ("bs8110", "fcu")):
        request = (BEAM if code == "is1343" else in_bs(BEAM)) | {"tendons": [cable]}
        table = results(f"flexure/{code}", single | {strength: 50})["moment_capacity"]
        assert station(results(f"member/{code}", request), 5)["moment_capacity"] == approx(table, rel=0.03)


def test_secondary_moments_enter_the_ultimate_with_a_factor_of_one():
    row = station(results(IS, SLAB), 7.5)
    assert row["moment_secondary"] > 1
    assert row["moment_factored_min"] == approx(
        1.5 * (row["moment_dead"] + row["moment_live_min"]) + row["moment_secondary"]
    )


def test_bs_patterns_the_permanent_load_too():
    request = in_bs(SLAB) | {"supports": [{"at": at} for at in (0, 12, 24)], "w_self": 10, "w_dead": 0, "w_live": 0}
    row = station(results(BS, request), 6)
    # At the middle of one of two equal spans, its own load gives 3/32 wL², and the other's -1/32.
    assert row["moment_factored_max"] - row["moment_secondary"] == approx((1.4 * 3 - 1) / 32 * 10 * 144)


def test_a_duct_narrows_the_web_where_its_cable_is():
    low = with_tendons(GIRDER, path=[{"at": 0, "depth": 900}, {"at": 30, "depth": 900, "sag": 750}])
    for kind, lost in (("bonded", 80 * 2 / 3), ("unbonded", 80)):
        found = results(IS, low, segments=None, tendons=[low["tendons"][0] | {"tendon": kind}])
        assert [station(found, at)["web_width"] for at in (0.3, 15)] == approx([250 - lost, 250])


def test_the_reverse_shear_at_transfer_is_checked():
    path = [{"at": 0, "depth": 100}, {"at": 1.2, "depth": 450}, {"at": 8.8, "depth": 450}, {"at": 10, "depth": 100}]
    cable = {"tendon": "bonded", "area": 1400, "path": path, "fp": 1860, "fpi": 1300, "fpe": 1050, "duct_diameter": 90}
    found = checks(calc(IS, BEAM, tendons=[cable], stirrups=None, w_dead=20))["transfer_concrete_shear"]
    ft = 0.24 * math.sqrt(40)
    assert found["demand"] == approx(1820 * math.sin(350 / 1200) - 5.76 * 3.8) and not found["ok"]
    assert found["capacity"] == approx(0.67 * 310 * 0.6 * math.sqrt(ft**2 + 0.8 * ft * 1820 / 240))


def test_stirrups_that_are_sent_are_checked_and_there_are_none_between_zones():
    def zoned(*zones):
        stirrups = BEAM["stirrups"] | {"zones": [dict(zip(("start", "end", "spacing"), z, strict=True)) for z in zones]}
        return failed(IS, BEAM, stirrups=stirrups, point_loads=[{"force": 200, "at": 1.5}])

    assert not {"stirrups", "stirrup_limits", "concrete_shear"} & zoned((0, 10, 100))
    assert {"stirrups", "stirrup_limits"} <= zoned((0, 10, 700))
    assert "concrete_shear" in zoned((0, 0.5, 100), (2, 10, 100))
    assert "stirrup_spacing" in zoned((0, 10, 40))


def test_the_joint_under_a_topping():
    answer = calc(IS, PLANK)
    shear, fctd = station(answer["results"], 0.05, "right")["shear_factored_max"], 0.7 * 0.3 * 24 ** (2 / 3) / 1.5
    joint = checks(answer)["joint_shear"]
    assert (joint["demand"], joint["capacity"]) == approx((1000 * shear / (0.9 * 210 * 1200), 0.4 * fctd))
    assert failed(IS, PLANK, topping=PLANK["topping"] | {"surface": "very_smooth"}) == {"joint_shear"}


def test_designed_stirrups_tie_the_joint():
    topping = {"b": 1500, "h": 100, "strength": 30, "surface": "very_smooth"}
    row = station(results(IS, BEAM, topping=topping, w_live=25), 0)
    excess = 1000 * row["shear_factored_max"] / (0.9 * 580) - 400 * 0.025 * 0.7 * 0.3 * 24 ** (2 / 3) / 1.5
    assert row["spacing"] == approx(50 * math.pi * 0.5 * 415 / 1.15 / excess)
    assert "joint_shear" in failed(IS, BEAM, topping=topping, stirrups=BEAM["stirrups"] | {"into_topping": False})


def test_an_anchor_is_checked_as_the_end_block_route_checks_it():
    block = {"b": 650, "h": 1800, "fci": 40, "fy": 415}
    anchors = [
        {"force": 1960, "plate_b": 320, "plate_h": 320, "duct_diameter": 80, "depth": d} for d in (1350, 900, 450)
    ]
    expected = results("endblock/is1343", block, anchors=anchors)["anchors"]
    names = ("bearing_stress", "bearing_limit", "bursting_force", "steel_area")
    for row, other in zip(results(IS, GIRDER)["anchors"], expected, strict=False):
        assert [row[name] for name in names] == approx([other[name] for name in names])


@pytest.mark.parametrize(
    ("request_", "id"),
    [
        (with_tendons(GIRDER, anchor={"plate_b": 200, "plate_h": 200}), "bearing"),
        (GIRDER | {"segments": []}, "anchor_fit"),
        (with_tendons(GIRDER, jacking_stress=1500), "jacking_stress"),
        (with_tendons(GIRDER, count=3, area=470), "row_width"),
        (with_tendons(PLANK, depth=180), "cover"),
        (with_tendons(BEAM, count=16, area=35), "row_width"),
        (with_tendons(BEAM, fpe=800), "effective_prestress"),
        (with_tendons(BEAM, transmission_length=3000, debond=2.5), "transmission_length"),
        (BEAM | {"stirrups": {"fy": 415, "diameter": 20, "legs": 12}}, "stirrup_fit"),
        (BEAM | {"handling": [{"supports": [{"at": 4}, {"at": 6}], "impact": 0.5}]}, "handling_tension"),
        (BEAM | {"supports": [{"at": 0}, {"at": 7}]}, "hogging_moment"),
        (PLANK | {"topping": PLANK["topping"] | {"strength": 10}, "w_live": 8}, "topping_compression"),
        (PLANK | {"point_loads": [{"force": 30, "at": 0.4}]}, "concrete_shear"),
        (PLANK | {"length": 12, "supports": None, "w_live": 2}, "final_deflection"),
        (SLAB | {"bars": []}, "hogging_moment"),
        (BEAM | {"bars": [{"area": 491, "depth": 598, "fy": 500, "diameter": 25}]}, "cover"),
        (BEAM | {"section": BOX, "tendons": [STRAND | {"count": 10, "depth": 488}]}, "row_width"),
        (BEAM | {"fci": 20}, "transfer_strength"),
        (BEAM | {"tendons": [anchored(0, 300), anchored(0.02, 310)]}, "anchor_fit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_a_checker_would_reject_fails(request_, id):
    assert id in failed(IS, request_)


def test_an_axle_on_a_bearings_stub_leaves_the_joint_its_lever_arm():
    truck = [{"force": force, "at": at} for force, at in ((35, 0), (145, 4.3), (145, 8.6))]
    answer = calc(IS, EXAMPLES["bridge-girder"], supports=[{"at": 0.35}, {"at": 23.65}], vehicle=truck, w_live=9)
    row = station(answer["results"], 0.35, "right")
    assert row["moment_factored_min"] < -70 and answer["ok"]
    assert checks(answer)["joint_shear"]["demand"] == approx(1000 * row["shear_factored_max"] / (0.9 * 1300 * 510))


def test_a_length_that_no_tendon_reaches_is_reinforced_concrete():
    cable = anchored(0, 300, path=[{"at": 0, "depth": 300}, {"at": 8, "depth": 300}], anchor=None)
    bars = [{"area": 1100, "depth": 50, "fy": 500}]
    request = BEAM | {"supports": [{"at": 0}, {"at": 9}], "tendons": [merged(cable, {})], "bars": bars}
    row = station(results(IS, request, stirrups=None, point_loads=[{"force": 50, "at": 10}]), 9, "right")
    # The table gives 0.51 MPa for 0.5% of steel.
    assert row["vc"] == approx(0.51 * 400 * 550 / 1000)


def test_recessed_anchors_need_no_steel_for_the_stub_beyond_them():
    assert not failed(IS, BEAM, tendons=[anchored(0.1, 300)], supports=[{"at": 0.3}, {"at": 9.7}], w_live=8)


def test_the_margin_for_over_reinforcement_starts_about_where_the_table_has_it():
    for index, over in ((0.14, False), (0.2, True)):
        cable = {"tendon": "bonded", "area": index * 400 * 480 * 50 / 1860, "depth": 480, "fp": 1860}
        label = checks(calc(IS, BEAM, tendons=[cable | {"fpi": 1250, "fpe": 1100}]))["moment"]["label"]
        assert ("15%" in label) == over


def test_lifting_at_three_points():
    handling = [{"supports": [{"at": at} for at in (0, 5, 10)]}]
    row = station(results(IS, BEAM, tendons=[STRAND | {"count": 4, "depth": 300}], handling=handling), 5)
    assert row["handling_max"] == approx(5.76 * 5000**2 / 8 / 24e6 - 560 * 1250 / 240_000)


def test_cracks_add_to_the_deflection():
    request = BEAM | {"limit_service_tension": 20, "ec": 35000, "w_live": 20}
    elastic = 5 * 20 * 10000**4 / (384 * 35000 * 7.2e9)
    assert station(results(IS, request, w_live=5), 5)["deflection_live"] == approx(elastic / 4)
    assert 1.5 * elastic < station(results(IS, request), 5)["deflection_live"] < 14 * elastic


def test_only_a_slab_may_do_without_minimum_stirrups_unremarked():
    assert "minimum_stirrups" in codes(calc(IS, BEAM, stirrups=None, w_live=12)) - codes(calc(IS, PLANK))


def test_what_is_not_described_is_named_as_not_checked():
    tendons = [{name: value for name, value in each.items() if name != "anchor"} for each in GIRDER["tendons"]]
    assert any("anchors" in each for each in results(IS, GIRDER, tendons=tendons)["not_checked"])


def test_a_code_needs_what_an_analysis_does_not():
    assert "/topping/strength" in refused(IS, PLANK, topping={"b": 1200, "h": 50})
    assert "/tendons/0/fp" in refused(
        IS, BEAM, tendons=[{"tendon": "bonded", "area": 99, "depth": 400, "fpi": 900, "fpe": 800}]
    )
    properties = {"shape": "properties", "area": 240000, "inertia": 7.2e9, "h": 600, "y_top": 300}
    assert "/section/shape" in refused(IS, BEAM, section=properties)


@pytest.mark.parametrize(
    ("change", "limits"),
    [
        ({"member_type": 1}, (17.5, 1, 0.33 * 45, 0)),
        ({}, (17.5, 0.36 * 35**0.5, 0.33 * 45, 0.36 * 45**0.5)),
        ({"tendon": "pretensioned", "limit_service_compression": 12}, (17.5, 0.45 * 35**0.5, 12, 0.45 * 45**0.5)),
    ],
)
def test_the_bs_limits(change, limits):
    found = results("serviceability/bs8110", example("serviceability/bs8110") | change)
    assert [value for name, value in found.items() if name.startswith("limit")] == approx(limits)
