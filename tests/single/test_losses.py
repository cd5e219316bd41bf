import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from random_requests import request_for
from support import calc, codes, rectangle, refused, results

POST = {"tendon": "bonded", "section": rectangle(450, 450), "span": 12, "w_self": 0, "ap": 600, "fp": 1900, "ec": 35000}
POST |= {
    "ep": 210000,
    "force_jacking": 720,
    "profile": {"shape": "straight", "e_mid": 100},
    "friction": 0,
    "wobble": 0,
    "draw_in": 0,
}
PRE = POST | {"tendon": "pretensioned", "friction": None, "wobble": None}
PER_MPA = 600 / 202500 + 600 * 100**2 / (450**4 / 12)


def test_published_elastic_loss_of_tendons_stressed_in_turn():
    assert results("losses", POST, force_jacking=900, tendon_count=3)["loss_elastic"] == approx(14.16, abs=0.005)


def test_published_friction():
    found = results("losses", POST, profile={"shape": "parabolic", "e_mid": 120}, friction=0.5, wobble=0.0015, at=12)
    assert found["loss_friction"] == approx(67.6, abs=0.05)


def test_published_draw_in():
    found = results("losses", POST, span=30, draw_in=3)
    assert [row["loss_draw_in"] for row in found["stations"]] == approx([21] * 21)


def test_friction_jumps_at_a_harping_point():
    harped = POST | {"profile": {"shape": "harped", "e_mid": 120, "ramp": 4}, "friction": 0.3}
    found = [results("losses", harped, at=at)["loss_friction"] for at in (3.9, 4.1, 8.1)]
    assert found == approx([0, 1200 * (1 - math.exp(-0.009)), 1200 * (1 - math.exp(-0.018))])


def test_draw_in_reaches_about_as_far_as_the_straight_line_formula():
    found = results("losses", POST, span=40, wobble=0.002, draw_in=3, at=0)
    assert found["set_length"] == approx(math.sqrt(3 * 210000 / (1200 * 0.002e-3)) / 1000, rel=0.015)
    assert found["stations"][-1]["loss_draw_in"] == 0


@given(st.randoms(use_true_random=True))
def test_the_area_that_draw_in_takes_is_the_slip(r):
    request = request_for("losses", r) | {"station_count": 201, "relaxation": 50}
    if request["tendon"] != "pretensioned":
        rows = results("losses", request)["stations"]
        area = sum((b["at"] - a["at"]) * (a["loss_draw_in"] + b["loss_draw_in"]) / 2 for a, b in pairwise(rows))
        ends = 2 if request["stressed_from"] == "both" else 1
        assert 1000 * area / 200000 == approx(ends * request["draw_in"], rel=0.03, abs=0.1)


def test_stressing_from_the_right_or_from_both_ends():
    curved = POST | {"profile": {"shape": "parabolic", "e_mid": 120}, "friction": 0.3, "wobble": 0.002}
    left = results("losses", curved, at=2)["loss_friction"]
    assert [
        results("losses", curved, at=10, stressed_from=end)["loss_friction"] for end in ("right", "both")
    ] == approx([left] * 2)


def test_a_pretensioned_beam_in_closed_form():
    initial = 1200 * (1 - 6 * PER_MPA)
    relaxation = 35 + (initial / 1900 - 0.6) * 350
    found = results("losses", PRE)
    assert found["force_initial"] == approx(0.6 * initial)
    assert found["force"] == approx(0.6 * (initial - 2.2 * 6 * initial * PER_MPA - 63 - relaxation))


def test_prestress_builds_up_over_the_transmission_length():
    answer = calc("losses", PRE, wire="strand", wire_diameter=10, at=0.15)
    assert answer["results"]["transmission_length"] == 300 and "unverified_constant" in codes(answer)
    assert answer["results"]["force"] == approx(results("losses", PRE)["force"] / 2)


def test_too_high_a_stress_at_the_jack_fails():
    assert calc("losses", POST, force_jacking=1000, relaxation=90)["ok"] is False


def test_defaults_and_overrides():
    inputs = calc("losses", POST, age_at_transfer=28)["inputs"]
    assert (inputs["creep"], inputs["shrinkage"]) == approx((1.6, 0.0002 / math.log10(30)))
    assert results("losses", POST, creep=0, shrinkage=0, relaxation=0)["force"] == approx(720)


def test_an_unbonded_tendon_creeps_by_the_mean_stress():
    found = results("losses", POST, tendon="unbonded", profile={"shape": "parabolic", "e_mid": 150}, creep=2)
    assert found["loss_creep"] == approx(2 * 6 * 720e3 * (1 / 202500 + 8 / 15 * 150**2 / (450**4 / 12)))


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"friction": None}, "/friction"),
        ({"tendon": "pretensioned"}, "/friction"),
        ({"force_jacking": 1200}, "/force_jacking"),
        ({"force_jacking": 1000}, "/force_jacking"),
        ({"relaxation": 2.5}, "/relaxation"),
        ({"draw_in": 0.003}, "/draw_in"),
        ({"span": 1, "draw_in": 12}, "/draw_in"),
    ],
)
def test_refusals(change, pointer):
    assert pointer in refused("losses", POST | change)


def test_release_before_seven_days_scales_the_creep_and_says_so():
    answer = calc("losses", POST, age_at_transfer=1, creep=None)
    assert answer["inputs"]["creep"] == approx(2.2 * (0.1 + 7**0.2) / 1.1) and "table_edge" in codes(answer)
