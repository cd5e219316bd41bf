from itertools import pairwise
from math import cos, pi, radians, sin, sqrt, tan

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from prestress.catalogue import CALCULATIONS
from prestress.trace import Refusal
from random_requests import corners_of, named_section, request_for
from support import assert_close, calc, checks, codes, polygon, rectangle, refused, results, steps

TORSION = "torsion/aci318"
BEAM = {"section": rectangle(400, 700), "fc": 36, "fy": 420, "torsion": 60, "shear": 200, "d": 600, "cover": 45}
PRESTRESS = {"force": 1120, "ap": 1000, "fp": 1860}
BOX = {"shape": "box", "b": 1000, "h": 1000, "bw": 400, "df": 180, "db": 170}
randoms = st.randoms(use_true_random=True)


def test_mccormac_example_15_1():
    """McCormac and Brown, Design of Reinforced Concrete, 9th edition, converted from inches and pounds."""
    request = {"section": rectangle(406.4, 660.4), "d": 596.9, "cover": 38.1, "stirrup_diameter": 12.7, "fc": 27.579}
    answer = calc(TORSION, request, fy=413.685, torsion=40.6745, shear=266.893, edition="318-19")
    printed = {"threshold": 11.0412e6, "shear_stress": 1.69611, "shear_stress_limit": 3.26811, "asv_shear": 0.5842}
    printed |= {"at_per_spacing": 0.42418, "longitudinal_steel": 754.837, "al_min": 658.063, "link_area": 317.5 * 571.5}
    assert_close(steps(answer), printed, 0.0025)
    assert answer["results"]["spacing"] == approx(2 * pi * 12.7**2 / 4 / (0.5842 + 2 * 0.42418), rel=0.0025)
    assert answer["ok"] and codes(answer) == {"not_checked"}


def test_prestress_raises_the_threshold_and_flattens_the_struts():
    found, cot = results(TORSION, BEAM | PRESTRESS), 1 / tan(radians(37.5))
    per_leg = 60e6 / (0.75 * 1.7 * 300 * 600 * 420 * cot)
    expected = {
        "threshold": 0.75 * 0.083 * 6 * 280_000**2 / 2200 * sqrt(1 + 4 / 1.98) / 1e6,
        "at_per_spacing": per_leg,
        "longitudinal_steel": per_leg * 1800 * cot**2,
        "vc": 0.17 * 6 * 240,
        "shear_stress": sqrt((200 / 240) ** 2 + (60e6 * 1800 / (1.7 * 180_000**2)) ** 2),
        "shear_stress_limit": 0.75 * (0.17 + 0.66) * 6,
    }
    assert_close(found, expected, 1e-9)
    for change in ({"ast": 2300}, {"ap": None, "fp": None}):
        assert_close(results(TORSION, BEAM | PRESTRESS | change), {"cot_theta": 1, "vc": 0.14 * 6 * 240}, 1e-9)


def test_with_a_moment_vc_is_that_of_the_shear_route():
    request = BEAM | PRESTRESS | {"moment": 300, "slope": -0.02, "stirrup_diameter": 10, "edition": "318-19"}
    assert results(TORSION, request)["vc"] == results("shear/aci318", request, torsion=None, cover=None)["vc"]


def test_below_the_threshold_the_links_are_for_shear_alone():
    found = results(TORSION, BEAM, torsion=-13, shear=300)
    assert found["threshold"] == approx(13.31, abs=0.01) and not found["torsion_counts"]
    assert found["at_per_spacing"] is found["longitudinal_steel"] is None
    assert found["asv_per_spacing"] == approx((400_000 - 244_800) / (420 * 600))
    assert calc(TORSION, BEAM, torsion=0, shear=900, stirrup_diameter=16)["ok"] is False


def test_the_minimums_just_past_the_threshold():
    found = results(TORSION, BEAM, torsion=13.4, shear=0, fy=500, fy_longitudinal=300)
    assert found["longitudinal_steel"] == approx((0.42 * 6 * 280_000 - 0.175 * 400 * 1800) / 300)
    assert (found["asv_per_spacing"], found["spacing"]) == approx((0.062 * 6 * 400 / 420, 1800 / 8))


def test_inner_legs_carry_no_torsion():
    two, four = (results(TORSION, BEAM, shear=0, legs=legs, torsion=80)["spacing"] for legs in (2, 4))
    assert [two, four] == approx([25 * pi / (80e6 / (0.75 * 1.7 * 180_000 * 420))] * 2)


def test_a_box_adds_its_stresses_in_the_web_and_checks_its_thinnest_wall():
    request = BEAM | {"section": BOX, "torsion": 400, "d": 900, "stirrup_diameter": 16, "cover": 42}
    found, flow = results(TORSION, request), 400e6 / (1.7 * 810_000)
    assert found["threshold"] == approx(0.75 * 0.083 * 6 * 610_000**2 / 4000 / 1e6)
    assert found["cracking_torsion"] == approx(0.75 * 0.33 * 6 * 1e12 / 4000 / 1e6)
    assert found["shear_stress"] == approx(200 / 360 + flow / 200)
    thin = calc(TORSION, request, section=BOX | {"db": 120})
    assert thin["results"]["shear_stress"] == approx(flow / 120)
    assert_close(checks(thin)["link_in_wall"], {"demand": 112.5, "capacity": 70, "ok": False}, 1e-9)


@pytest.mark.parametrize(
    ("b", "df", "area", "perimeter"),
    [(2000, 200, 480_000, 4200), (2000, 150, 445_000, 4400), (2000, 100, 360_000, 3800), (600, 30, 286_000, 2600)],
)
def test_flanges_count_to_their_limit_and_only_if_they_help(b, df, area, perimeter):
    found = results(TORSION, BEAM, section={"shape": "tee", "b": b, "h": 700, "bw": 400, "df": df})
    assert found["threshold"] == approx(0.75 * 0.083 * 6 * max(area**2 / perimeter, 280_000**2 / 2200) / 1e6)
    assert found["link_area"] == 300 * 600


def test_a_pipe_and_a_hollow_core():
    pipe = {"shape": "circle", "diameter": 800, "voids": [{"depth": 400, "diameter": 500}]}
    expected = {"link_area": pi * 350**2, "link_perimeter": 700 * pi, "wall_least": 150, "hollow_area": pi * 250**2}
    assert_close(steps(calc(TORSION, BEAM, section=pipe)), expected, 1e-9)
    plank = rectangle(1100, 700, voids=[{"depth": 320, "diameter": 400, "count": 2}])
    assert_close(steps(calc(TORSION, BEAM, section=plank)), {"wall_side": 100, "wall_least": 100}, 1e-9)


def test_the_link_in_a_regular_polygon():
    corners = [(400 * cos(pi * k / 4 + 0.1), 400 * sin(pi * k / 4 + 0.1)) for k in range(8)]
    apothem = 400 * cos(pi / 8) - 50
    assert results(TORSION, BEAM, section=polygon(corners))["link_area"] == approx(8 * apothem**2 * tan(pi / 8))


def mirrored(right):
    return right + [(-x, y) for x, y in reversed(right)]


@pytest.mark.parametrize(
    ("outline", "holes", "width", "depth"),
    [
        (mirrored([(350, 0), (350, 150), (100, 350), (100, 800), (250, 900), (250, 1000)]), [], 200, 1000),
        ([(0, 0), (450, 0), (450, 300), (250, 300), (250, 900), (0, 900)], [], 250, 900),
        (mirrored([(500, 600), (500, 0), (700, 0), (700, 600), (1200, 600), (1200, 700)]), [], 200, 700),
        (
            mirrored([(800, 0), (800, 700), (2000, 850), (2000, 500), (2100, 500), (2100, 1000)]),
            [mirrored([(550, 200), (550, 800)])],
            1600,
            1000,
        ),
    ],
    ids=["haunched I", "ledge", "double tee", "box with wings and downstands"],
)
def test_the_link_goes_round_the_web(outline, holes, width, depth):
    assert results(TORSION, BEAM, section=polygon(outline, *holes))["link_area"] == approx(
        (width - 100) * (depth - 100)
    )


@given(randoms)
def test_a_polygon_is_never_bolder_than_its_named_shape(r):
    named = named_section(r)
    outline, holes = corners_of(named)
    request = BEAM | {"d": 0.85 * named["h"], "cover": 20, "torsion": 50_000}
    one, other = (results(TORSION, request, section=each) for each in (named, polygon(outline, *holes)))
    assert_close(other, {name: one[name] for name in ("link_area", "link_perimeter", "shear_stress", "spacing")}, 1e-6)
    assert other["threshold"] <= one["threshold"] * (1 + 1e-9)


@given(randoms)
def test_more_torsion_never_helps_and_the_steel_found_carries_it(r):
    request = request_for(TORSION, r)
    try:
        answers = [
            CALCULATIONS[TORSION].run(request | {"torsion": request["torsion"] * factor}, trace=False)
            for factor in (0, 0.3, 1, 2, 5)
        ]
    except Refusal:
        return
    for less, more in pairwise(answers):
        assert less["ok"] or not more["ok"]
        assert more["results"]["spacing"] <= less["results"]["spacing"] * (1 + 1e-9)
    found, inputs = answers[-1]["results"], answers[-1]["inputs"]
    if found["torsion_counts"]:
        # 22.7.6, run backwards.
        flow, cot = 0.75 * 1.7 * found["link_area"] * min(inputs["fy"], 420), found["cot_theta"]
        by_links = flow * pi * inputs["stirrup_diameter"] ** 2 / 4 / found["spacing"] * cot
        by_bars = flow * found["longitudinal_steel"] / found["link_perimeter"] / cot
        assert min(by_links, by_bars) >= abs(inputs["torsion"]) * 1e6 * (1 - 1e-9)


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"section": {"shape": "properties", "area": 28e4, "inertia": 1e10, "h": 700, "y_top": 350}}, "/section/shape"),
        ({"section": rectangle(100, 700)}, "/cover"),
        ({"section": polygon([(0, 0), (200, 0), (900, 350), (200, 700), (0, 700), (700, 350)])}, "/section/points"),
        ({"section": BOX | {"voids": [{"depth": 90, "diameter": 50}]}}, "/section/voids"),
        ({"d": None, "moment": 100}, "/d"),
        ({"d": 700}, "/d"),
        ({"legs": 1}, "/legs"),
        ({"fck": 40}, "/fck"),
    ],
)
def test_refusals(change, pointer):
    assert pointer in refused(TORSION, BEAM | change)
