import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from prestress.catalogue import CALCULATIONS
from prestress.methods.endblock.magnel import k1, k3
from random_requests import request_for
from support import calc, checks, codes, refused, results

ROUTES = [name for name in CALCULATIONS if name.startswith("endblock")]


def plate(b, h, force=100, **place):
    return {"force": force, "plate_b": b, "plate_h": h, **place}


def sides(found):
    return [row["prism_side"] for row in found["anchors"]]


def test_prisms_reach_the_nearer_face_the_next_row_or_the_next_anchor():
    anchors = [plate(80, 80, depth=150, x=150), plate(80, 80, depth=151, x=330), plate(80, 80, depth=400, x=250)]
    assert sides(results("endblock/guyon", b=500, h=900, anchors=anchors)) == approx([250, 180, 249, 180, 249, 500])


def test_the_top_level_is_the_largest_bursting_force():
    found = results("endblock/guyon", b=400, h=200, anchors=[plate(100, 100)], fy=250, bar_diameter=8)
    assert (found["direction"], found["prism_side"], found["zone_start"], found["zone_end"]) == (
        "horizontal",
        400,
        approx(60),
        400,
    )
    assert found["bursting_force"] == approx(30 * (1 - 0.25**0.58)) and found["bar_count"] == 2


def test_guyons_factor_falls_to_zero_past_the_table():
    found = results("endblock/guyon", b=100, h=200, anchors=[plate(100, 180)])
    assert (found["max_stress"], found["max_stress_at"]) == approx((0.045 * 5, 92))


@pytest.mark.parametrize(
    ("name", "side", "share"),
    [
        ("zielinski-rowe", 40, 0.4),
        ("zielinski-rowe", 180, 0.2),
        ("is1343", 40, 0.23),
        ("is1343", 180, 0.11),
        ("bs8110", 20, 0.23),
        ("bs8110", 180, 0.11),
    ],
)
def test_ratios_outside_a_methods_range(name, side, share):
    answer = calc(f"endblock/{name}", b=200, h=200, anchors=[plate(side, side)], fci=30 if name == "is1343" else None)
    assert answer["results"]["bursting_force"] == approx(100 * share) and "table_edge" in codes(answer)


def test_the_corrected_force_is_never_negative():
    assert (
        results("endblock/zielinski-rowe", b=200, h=200, anchors=[plate(100, 100)], ft=5)["bursting_force_corrected"]
        == 0
    )


def test_bs_steel_works_at_200_mpa():
    found = results("endblock/bs8110", b=200, h=200, anchors=[plate(90, 90)], fy=460)
    assert (found["bursting_force"], found["steel_area"]) == approx((18.5, 92.5))


def test_bearing_is_checked_under_every_anchor():
    anchors = [plate(200, 200, 600, depth=200), plate(60, 60, 200, depth=600)]
    answer = calc("endblock/is1343", b=400, h=800, anchors=anchors, fci=30)
    assert answer["results"]["anchor"] == 1 and answer["ok"] is False
    assert (checks(answer)["bearing_2"]["demand"], checks(answer)["bearing_2"]["capacity"]) == approx((200 / 3.6, 24))


def test_the_bearing_area_keeps_the_plates_shape():
    found = results("endblock/is1343", b=300, h=600, anchors=[plate(200, 100)], fci=30)
    assert found["bearing_limit"] == approx(0.48 * 1.5 * 30)


def test_magnels_coefficients_satisfy_equilibrium():
    def integral(function):
        return sum(function((i + 0.5) / 10000) for i in range(10000)) / 10000

    assert (integral(k1), integral(lambda s: k1(s) * s), integral(k3)) == approx((0, -1, 1), abs=1e-6)


@given(st.randoms(use_true_random=True))
def test_magnel_against_a_search_of_many_planes(r):
    request = request_for("endblock/magnel", r)
    b, h = request["b"], request["h"]
    loads = [
        (1000 * a["force"], a["depth"], a.get("plate_h") or a["diameter"] * math.sqrt(math.pi) / 2)
        for a in request["anchors"]
    ]
    force = sum(p for p, _, _ in loads)
    e = sum(p * depth for p, depth, _ in loads) / force - h / 2
    step, shear, moment, moments = h / 4000, 0, 0, []
    for i in range(4000):
        y = (i + 0.5) * step
        plates = sum(p / side * min(max(side / 2 - abs(y - depth) + step / 2, 0), step) for p, depth, side in loads)
        change = force / h * (1 + 12 * e * (y - h / 2) / h**2) * step - plates
        moment, shear = moment + (shear + change / 2) * step, shear + change
        moments.append(moment)
    found = results("endblock/magnel", request)
    vertical = max(row["max_stress"] for row in found["anchors"] if row["direction"] == "vertical")
    assert vertical == approx(5 * max(moments) / (b * h**2), rel=1e-3, abs=1e-4)
    assert found["spalling_stress"] >= -20 * min(moments) / (b * h**2) - 1e-3
    assert found["principal_tension"] >= found["max_stress"] - 1e-9


@pytest.mark.parametrize("name", ROUTES)
@given(st.randoms(use_true_random=True))
def test_a_block_turned_over_bursts_alike(name, r):
    request = request_for(name, r)
    turned = [a | {"depth": request["h"] - a["depth"], "x": request["b"] - a["x"]} for a in request["anchors"]]
    one, other = (results(name, request, anchors=anchors)["anchors"] for anchors in (request["anchors"], turned))
    assert [row["bursting_force"] for row in one] == approx([row["bursting_force"] for row in other], abs=1e-7)


@pytest.mark.parametrize(
    ("anchors", "pointer"),
    [
        ([plate(100, 100), plate(100, 100, depth=299)], "/anchors/1"),
        ([{"force": 9, "diameter": 100}, {"force": 9, "diameter": 100, "depth": 295}], "/anchors/1"),
        ([plate(100, 100, depth=49)], "/anchors/0/depth"),
        ([plate(301, 100)], "/anchors/0/plate_b"),
        ([plate(100, 100, duct_diameter=100)], "/anchors/0/duct_diameter"),
        ([plate(100, 100, diameter=100)], "/anchors/0/diameter"),
        ([{"force": 9}], "/anchors/0/plate_b"),
        ([], "/anchors"),
    ],
)
def test_impossible_anchors(anchors, pointer):
    assert pointer in refused("endblock/guyon", b=300, h=400, anchors=anchors)
