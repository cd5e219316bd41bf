import math

import pytest
from pytest import approx

from support import calc, checks, codes, example, rectangle, refused, results, steps

FLEXURE, SERVICE = "flexure/aci318", "serviceability/aci318"
BONDED = {"tendon": "bonded", "b": 400, "d": 600, "ap": 1000, "fp": 1860, "fpy": 1674, "fpe": 1100, "fc": 28}
REINFORCED = {"b": 300, "fc": 28, "ast": 1500, "dst": 500, "fy": 420}
MEMBER = {"section": rectangle(300, 600), "span": 12, "w_self": 0, "profile": {"shape": "parabolic", "e_mid": 200}}
MEMBER |= {"force_initial": 600, "force": 540, "fc": 36, "fci": 30}


def test_a_reinforced_section():
    a = 1500 * 420 / (0.85 * 28 * 300)
    found = results(FLEXURE, REINFORCED)
    assert (found["moment_nominal"], found["phi"], found["tendon_stress"]) == (approx(0.63 * (500 - a / 2)), 0.9, None)


def test_bars_that_do_not_yield_take_their_stress_from_their_strain():
    # 0.85 fc b β1 c = As Es 0.003 (d − c)/c is a quadratic in c.
    k, s = 0.85 * 28 * 300 * 0.85, 8000 * 600
    found = results(FLEXURE, REINFORCED, ast=8000)
    assert found["neutral_axis"] == approx((-s + math.sqrt(s * s + 4 * k * s * 500)) / (2 * k))
    assert (found["phi"], found["failure_mode"]) == (0.65, "over_reinforced")


def test_compression_bars_below_yield():
    k, pull, s = 0.85 * 28 * 300 * 0.85, 1500 * 420, 600 * 600
    c = (pull - s + math.sqrt((pull - s) ** 2 + 4 * k * s * 60)) / (2 * k)
    found = results(FLEXURE, REINFORCED, asc=600, dsc=60)
    assert found["moment_nominal"] * 1e6 == approx(k * c * (500 - 0.425 * c) + s * (c - 60) / c * 440)


def test_phi_in_the_transition_comes_from_the_deepest_steel():
    found = results(FLEXURE, BONDED, ap=1200, ast=500, dst=660, fy=420)
    assert 0.65 < found["phi"] < 0.9
    assert found["phi"] == approx(0.65 + 0.25 * (660 / found["neutral_axis"] - 5 / 3))


@pytest.mark.parametrize(
    ("change", "gamma", "index"),
    [
        ({}, 0.28, 1860 / 6720),
        ({"fpy": 1488}, 0.55, 1860 / 6720),
        ({"ast": 800, "dst": 650, "fy": 420}, 0.28, (1860 + 336) / 6720),
        ({"asc": 2000, "dsc": 50, "fy": 420}, 0.28, 0.17),
        ({"asc": 2000, "dsc": 91, "fy": 420}, 0.28, 1860 / 6720),
    ],
)
def test_bonded_tendon_stress(change, gamma, index):
    assert results(FLEXURE, BONDED | change)["tendon_stress"] == approx(1860 * (1 - gamma / 0.85 * index))


@pytest.mark.parametrize(
    ("change", "stress"),
    [
        ({"span": 24.5}, 1170 + 67.2),
        ({"span": 24.6}, 1170 + 22.4),
        ({"span": 10, "ap": 100}, 1520),
        ({"span": 30, "ap": 100}, 1310),
        ({"span": 10, "ap": 100, "fpe": 1400}, 1674),
    ],
)
def test_unbonded_tendon_stress(change, stress):
    assert results(FLEXURE, BONDED | change, tendon="unbonded", h=700)["tendon_stress"] == approx(stress)


def test_a_flanged_section():
    found = results(FLEXURE, BONDED, b=800, bw=200, df=60)
    pull, overhang = 1000 * found["tendon_stress"], 23.8 * 600 * 60
    a = (pull - overhang) / (23.8 * 200)
    assert found["flanged"] and found["moment_nominal"] * 1e6 == approx(
        (pull - overhang) * (600 - a / 2) + overhang * 570
    )


def test_the_least_strength_of_a_bonded_section():
    answer = calc(FLEXURE, BONDED, cracking_moment=700)
    assert checks(answer)["minimum_strength"]["demand"] == approx(840) and answer["ok"] is False


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"fpe": 929}, "/fpe"),
        ({"fpy": 1400}, "/fpy"),
        ({"tendon": None}, "/tendon"),
        ({"ast": 500}, "/dst"),
        ({"ap": 9000}, "/ap"),
        ({"tendon": "unbonded"}, "/h"),
    ],
)
def test_refusals(change, pointer):
    assert pointer in refused(FLEXURE, BONDED | change)


def test_the_couple_warns_of_a_deep_block():
    assert codes(calc("flexure/couple", example("flexure/couple"), ap=1400)) == {"upper_bound", "over_reinforced"}


# The bottom fibre is at −9 + w MPa.
@pytest.mark.parametrize(("w_live", "member_class"), [(12.7, "U"), (12.8, "T"), (15, "T"), (15.1, "C")])
def test_classes(w_live, member_class):
    assert results(SERVICE, MEMBER, w_live=w_live, ap=500)["member_class"] == member_class


def test_the_limits_at_the_section_and_at_the_ends():
    answer = calc(SERVICE, MEMBER, w_self=5, profile={"shape": "straight", "e_mid": 200}, whole_span=False)
    root = math.sqrt(30)
    assert [check["capacity"] for check in answer["checks"]] == approx(
        [18, 0.25 * root, 21, 0.5 * root, 16.2, 16.2, 21.6]
    )
    assert [check["id"] for check in answer["checks"] if not check["ok"]] == ["transfer_tension_end"]


def test_class_c_is_in_equilibrium_on_the_cracked_section():
    answer = calc(SERVICE, MEMBER, w_live=20, ap=500, ec=25000, bars=[{"area": 600, "depth": 550}])
    found = answer["results"]
    x, top = found["neutral_axis"], -found["service_top"]
    bars = 600 * 8 * top * (550 - x) / x
    tendon = 540e3 + 500 * 8 * (3 + 4) + 500 * 8 * top * (500 - x) / x
    assert 300 * x * top / 2 == approx(tendon + bars)
    assert tendon * (500 - x / 3) + bars * (550 - x / 3) == approx(360e6)
    assert found["tendon_stress"] == approx(tendon / 500) and steps(answer)["stress_at_axis"] == approx(0, abs=1e-9)


def test_class_c_fails_if_the_tendon_would_yield():
    assert checks(calc(SERVICE, MEMBER, w_live=24, ap=450))["tendon_yield"]["ok"] is False


def test_more_steel_than_a_section_holds():
    assert "/ast" in refused(FLEXURE, REINFORCED, ast=150000)


def test_compression_at_a_harping_point_is_not_missed():
    harped = {"shape": "harped", "e_mid": 160, "ramp": 3}
    request = MEMBER | {"section": rectangle(300, 700), "span": 16, "w_self": None, "w_live": 8, "profile": harped}
    request |= {"force_initial": 2000, "force": 1600, "fc": 40}
    answer = calc(SERVICE, request)
    there = checks(calc(SERVICE, request, at=3))["transfer_compression"]
    assert answer["ok"] is there["ok"] is False
    assert checks(answer)["transfer_compression_elsewhere"]["demand"] == approx(there["demand"])
    chosen = calc(SERVICE, request, at=8)
    assert chosen["ok"] and "worse_section" in codes(chosen)


def test_class_c_needs_the_tendons_area():
    assert "/ap" in refused(SERVICE, MEMBER, w_live=20)


def test_a_worse_section_elsewhere_is_named():
    answer = calc(SERVICE, MEMBER, point_loads=[{"force": 130, "at": 2}])
    assert any("2.000 m" in warning["message"] for warning in answer["warnings"] if warning["code"] == "worse_section")


def test_class_c_away_from_midspan_is_checked_there():
    request = MEMBER | {"point_loads": [{"force": 220, "at": 1.5}]}
    for ap in (500, None):
        answer = calc(SERVICE, request, ap=ap)
        assert answer["results"]["member_class"] != "C"
        assert checks(answer)["tendon_stress_rise_elsewhere"]["ok"] is False


def test_bars_carry_the_tension_at_transfer_only_from_within_the_tension_zone():
    # 3.889 MPa over the top 150 mm of a width of 300 is 87.5 kN, and the bars work at 210 MPa.
    request = {"section": rectangle(300, 600), "span": 10, "profile": {"shape": "straight", "e_mid": 200}}
    request |= {"force_initial": 700, "force": 600, "fc": 45, "fci": 32, "w_live": 8}
    found = checks(calc(SERVICE, request, bars=[{"area": 800, "depth": 50, "fy": 420}]))["transfer_tension_end"]
    assert (found["demand"], found["capacity"]) == approx((87.5, 168))
    for bar in ({"depth": 160, "fy": 420}, {"depth": 50}):
        assert calc(SERVICE, request, bars=[{"area": 800} | bar])["ok"] is False


def test_bars_beside_an_unbonded_tendon_must_make_up_the_minimum():
    # 0.4% of the 300 by 300 below the centroid is 360 mm2.
    request = {"tendon": "unbonded", "b": 300, "h": 600, "d": 500, "span": 10, "ap": 500, "fp": 1860, "fpy": 1674}
    request |= {"fpe": 1100, "fc": 40, "dst": 550, "fy": 420, "moment": 100}
    assert [calc(FLEXURE, request, ast=area)["ok"] for area in (359, 361)] == [False, True]
