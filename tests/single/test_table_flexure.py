"""The IS and BS tables, at their rows and past their edges. Expected values are read from the printed tables."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from support import BEAM, calc, checks, codes, refused, results

IS, BS = "flexure/is1343", "flexure/bs8110"
# With these sizes the bonded index is ap/5000, and the unbonded IS index is ap/8000.
SIZES = {"b": 400, "d": 500, "fp": 1600}
UNBONDED = SIZES | {"tendon": "unbonded", "fck": 40, "fpe": 1000}
BONDED_BS = SIZES | {"tendon": "bonded", "fcu": 40}
TEE = {"tendon": "pretensioned", "b": 1200, "bw": 300, "df": 150, "d": 1600, "fp": 1600}


@pytest.mark.parametrize(
    ("tendon", "omega", "stress_ratio", "depth_ratio", "edge"),
    [
        ("pretensioned", 0.01, 1, 0.054 * 0.4, True),
        ("pretensioned", 0.30, 1, 0.655, False),
        ("pretensioned", 0.35, 0.95, 0.719, False),
        ("pretensioned", 0.412, 0.9, 0.783, True),
        ("bonded", 0.15, 1, 0.316, False),
        ("bonded", 0.225, 0.925, 0.451, False),
        ("bonded", 0.40, 0.75, 0.653, False),
    ],
)
def test_table_11(tendon, omega, stress_ratio, depth_ratio, edge):
    answer = calc(IS, SIZES, tendon=tendon, fck=40, ap=5000 * omega)
    assert answer["results"]["tendon_stress"] == approx(stress_ratio * 1392)
    assert answer["results"]["neutral_axis"] == approx(depth_ratio * 500)
    assert answer["results"]["failure_mode"] == ("over_reinforced" if stress_ratio < 1 else "under_reinforced")
    assert ("table_edge" in codes(answer)) == edge


@pytest.mark.parametrize(
    ("omega", "span", "stress", "depth_ratio", "edge"),
    [
        (0.125, 12.5, 1000 * (1.23 + 1.16) / 2, (0.39 + 0.37) / 2, False),
        (0.01, 15, 1230, 0.10, True),
        (0.2, 3, 1270, 0.64, True),
        (0.05, 5, 0.87 * 1600, 0.18, False),
        (0.206, 10, 1160, 0.58, True),
    ],
)
def test_table_12(omega, span, stress, depth_ratio, edge):
    answer = calc(IS, UNBONDED, ap=8000 * omega, span=span)
    assert (answer["results"]["tendon_stress"], answer["results"]["neutral_axis"]) == approx(
        (stress, 500 * depth_ratio)
    )
    assert ("table_edge" in codes(answer)) == edge


@pytest.mark.parametrize(
    ("omega", "fpe", "stress_ratio", "depth_ratio"),
    [(0.025, 800, 1, 0.055), (0.325, 720, 0.7975, 0.56), (0.3, 1200, 0.85, 0.55), (0.515, 640, 0.64, 0.69)],
)
def test_bs_table(omega, fpe, stress_ratio, depth_ratio):
    found = results(BS, BONDED_BS, ap=5000 * omega, fpe=fpe)
    assert (found["tendon_stress"], found["neutral_axis"]) == approx((stress_ratio * 1392, depth_ratio * 500))


def test_bs_unbonded_stress_is_capped():
    assert results(BS, BONDED_BS, tendon="unbonded", ap=500, fpe=1000, span=5)["tendon_stress"] == approx(1120)


@pytest.mark.parametrize(
    ("name", "request_", "pointer"),
    [
        (IS, BEAM | {"ap": 464}, "/ap"),
        (IS, UNBONDED | {"ap": 1660, "span": 10}, "/ap"),
        (IS, UNBONDED | {"ap": 400, "span": 15.1}, "/span"),
        (IS, TEE | {"fck": 40, "ap": 9000}, "/ap"),
        (BS, BONDED_BS | {"ap": 2600, "fpe": 800}, "/ap"),
        (BS, BONDED_BS | {"ap": 2600, "fpe": 800, "tendon": "unbonded", "span": 10}, "/ap"),
        (BS, BONDED_BS | {"ap": 500, "fpe": 630}, "/fpe"),
    ],
)
def test_off_the_table_is_refused_with_a_route_that_covers_it(name, request_, pointer):
    fault = refused(name, request_)[pointer]
    assert fault.code == "outside_method" and "/flexure/" in fault.detail


def test_an_over_reinforced_section_needs_15_percent_more():
    answer = calc(IS, BEAM, moment=102)
    assert checks(answer)["moment"]["demand"] == approx(117.3) and answer["ok"] is False
    assert checks(calc(IS, BEAM, ap=200, moment=60))["moment"]["demand"] == 60


def test_an_area_in_square_centimetres_is_caught():
    assert "/area" in refused(IS, BEAM, area=525)


def test_more_steel_than_concrete_is_refused():
    assert refused(IS, BEAM, ap=2000, area=1900, fp=500, fck=60)["/ap"].code == "impossible"


def test_effective_prestress():
    assert calc(IS, BEAM, fpe=720)["ok"] is True
    assert calc(IS, BEAM, fpe=719)["ok"] is False


@pytest.mark.parametrize(
    ("bars", "needed", "ok"),
    [({}, 120, False), ({"ast": 15, "fy": 250}, 120, False), ({"ast": 15, "fy": 415}, 90, True)],
)
def test_minimum_steel(bars, needed, ok):
    answer = calc(IS, BEAM | bars, ap=80, area=60000)
    assert checks(answer)["minimum_steel"]["demand"] == approx(needed) and answer["ok"] is ok
    assert ("bars_ignored" in codes(answer)) == bool(bars)
    assert (answer["results"]["failure_mode"] == "tendon_fracture") != ok


@given(st.floats(2800, 6500))
def test_flange_and_web_are_in_equilibrium(ap):
    found = results(IS, TEE, fck=40, ap=ap)
    x, stress = found["neutral_axis"], found["tendon_stress"]
    yf = min(150, 0.15 * x + 0.65 * 150)
    assert found["flanged"] and found["apw"] + found["apf"] == approx(ap, rel=1e-11)
    assert found["apf"] * stress == approx(0.447 * 40 * 900 * yf)
    assert found["moment_capacity"] * 1e6 == approx(
        stress * (found["apw"] * (1600 - 0.42 * x) + found["apf"] * (1600 - yf / 2))
    )


def test_every_flanged_answer_has_the_textbook_figure():
    direct = calc(IS, TEE, fck=40, ap=4700, flange_method="direct")
    assert "unconservative_method" in codes(direct)
    for found in (direct["results"], results(IS, TEE, fck=40, ap=4700)):
        assert found["moment_capacity_direct"] == approx(9076.6, rel=1e-5)
    assert results(IS, TEE, fck=40, ap=6700)["moment_capacity_direct"] is None


def test_the_rectangle_stands_when_no_steel_is_left_for_the_web():
    # The index is 0.1, so 0.9 x = 316.8. That passes the flange, but the overhang alone gives 16.8 MN against 16.7.
    tee = {"tendon": "bonded", "b": 3000, "d": 1600, "ap": 12000, "fp": 1600, "fcu": 40, "fpe": 960}
    found = results(BS, tee, bw=40, df=316)
    assert 0.9 * found["neutral_axis"] == approx(316.8) and not found["flanged"]
    assert found["moment_capacity"] == results(BS, tee)["moment_capacity"]
