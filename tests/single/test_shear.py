import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from prestress.render.notation import notation
from random_requests import request_for
from support import calc, checks, codes, polygon, rectangle, refused, results

# A = 137500, Z = 12.604e6, and the tendon is 200 below the centroid.
BEAM = {"section": rectangle(250, 550), "d": 475, "force": 900, "fy": 415, "stirrup_diameter": 8, "shear": 150}
STEEL = {"ap": 937.5, "fp": 1600}
IS, BS, ACI = BEAM | STEEL | {"fck": 40}, BEAM | STEEL | {"fcu": 40}, BEAM | {"fc": 36}
Z = 250 * 550**2 / 6
BOTTOM = 900e3 / 137500 + 900e3 * 200 / Z
NO_STIRRUPS = {"fy": None, "stirrup_diameter": None}
TEE = {"shape": "tee", "b": 2400, "h": 500, "bw": 200, "df": 150}


@pytest.mark.parametrize("name", ["shear/is1343", "shear/bs8110", "shear/aci318"])
@given(st.randoms(use_true_random=True))
def test_the_far_half_of_a_span_mirrors_the_near_half(name, r):
    request = request_for(name, r)
    assert results(name, request) == results(name, request, shear=-request["shear"], slope=-request["slope"])


def test_a_tendon_helps_or_hinders_by_its_slope():
    level = results("shear/is1343", IS)["vco"]
    assert results("shear/is1343", IS, slope=0.1)["vco"] == approx(level + 900 * math.sin(0.1))
    assert results("shear/is1343", IS, slope=-0.1)["vco"] == approx(level - 900 * math.sin(0.1))
    steep = calc("shear/is1343", IS, slope=-0.7)
    assert steep["results"]["vco"] == 0 and "adverse_tendon" in codes(steep)
    assert steep["results"]["asv_per_spacing"] == approx(
        (150 + 900 * math.sin(0.7) - level) * 1000 / 475 / (0.87 * 415)
    )


def test_m0_is_held_to_the_cracking_moment():
    assert results("shear/is1343", IS, d=275, moment=100)["m0"] == approx(
        (0.8 * 900e3 / 137500 + 0.7 * math.sqrt(40)) * Z / 1e6
    )


def test_an_adverse_tendon_counts_in_a_cracked_section():
    for name, request, cracked in (("is1343", IS, "vcr"), ("bs8110", BS, "vcr"), ("aci318", ACI, "vci")):
        level, helping, adverse = (
            results(f"shear/{name}", request, moment=400, slope=slope)[cracked] for slope in (0, 0.05, -0.05)
        )
        assert helping == level and adverse == approx(level - 900 * math.sin(0.05))


def test_stirrups_cover_a_shear_that_the_tendon_reverses():
    level, back = results("shear/is1343", IS)["vco"], 900 * math.sin(0.5) - 10
    answer = calc("shear/is1343", IS, shear=10, slope=0.5)
    assert answer["results"]["asv_per_spacing"] == approx((back - level) * 1000 / 475 / (0.87 * 415))
    assert "reversed_shear" in codes(answer)
    assert calc("shear/is1343", IS, shear=10, slope=0.5, fy=None, stirrup_diameter=None)["ok"] is False


@pytest.mark.parametrize(("name", "request_", "phi"), [("is1343", IS, 1), ("bs8110", BS, 1), ("aci318", ACI, 0.75)])
def test_with_no_stirrups_the_concrete_stands_alone(name, request_, phi):
    def plank(shear):
        return calc(f"shear/{name}", request_, fy=None, stirrup_diameter=None, shear=shear)

    capacity = phi * plank(1)["results"]["vc"]
    low, high, over = (plank(share * capacity) for share in (0.49, 0.99, 1.01))
    assert [each["ok"] for each in (low, high, over)] == [True, True, False] and low["results"]["spacing"] is None
    assert "minimum_stirrups" in codes(high) - codes(low)
    assert "/stirrup_diameter" in refused(f"shear/{name}", request_, stirrup_diameter=None)


@pytest.mark.parametrize(("name", "request_"), [("is1343", IS), ("bs8110", BS), ("aci318", ACI)])
def test_stirrups_that_cannot_be_built_fail(name, request_):
    assert checks(calc(f"shear/{name}", request_, shear=420, stirrup_diameter=4))["stirrup_spacing"]["ok"] is False
    assert checks(calc(f"shear/{name}", request_, legs=16))["stirrup_fit"]["ok"] is False


def test_the_bounds_within_the_bs_vc():
    light = results("shear/bs8110", BS, moment=400, ap=100, force=100)["tau_c"]
    assert light == approx(0.79 * (0.15 * 40 / 25) ** (1 / 3) / 1.25)
    linked, bare = (results("shear/bs8110", BS | more, moment=400)["tau_c"] for more in ({}, NO_STIRRUPS))
    assert bare == approx(linked * (400 / 475) ** 0.25)


def test_a_tapered_stem_is_measured_at_the_tendon_and_each_stem_limits_the_spacing():
    stem = [(-50, 0), (50, 0), (100, 1000), (-100, 1000)]
    right, left = ([(x + at, y) for x, y in stem] for at in (600, -600))
    outline = [(1200, 1000), (1200, 1050), (-1200, 1050), (-1200, 1000), left[3], *left[:3], right[3], *right[:3]]
    found = results("shear/is1343", IS, section=polygon(outline), d=950, stirrup_diameter=10)
    assert (found["web_width"], found["spacing"]) == approx((220, 440))


def test_ducts_that_overlap_in_depth_narrow_the_web_together():
    ducts = [{"depth": depth, "diameter": 50} for depth in (100, 130)]
    assert results("shear/is1343", IS, section=rectangle(250, 550, ducts=ducts))["web_width"] == approx(250 - 2 * 40)


def test_the_floor_of_vcr():
    assert results("shear/is1343", IS, shear=1, moment=500)["vcr"] == approx(0.1 * 250 * 475 * math.sqrt(40) / 1000)


@pytest.mark.parametrize(
    ("fck", "percent", "tau_c", "limit"),
    [(30, 1, 0.66, 3.5), (32.5, 1.125, 0.6925, 3.6), (60, 4, 1.01, 4), (35, 0.1, 0.37, 3.7)],
)
def test_the_tables(fck, percent, tau_c, limit):
    found = results("shear/is1343", IS, fck=fck, ap=percent * 1187.5, force=100, moment=100)
    assert (found["tau_c"], found["shear_stress_limit"]) == approx((tau_c, limit))


def test_heavy_shear_halves_the_spacing_and_can_crush_the_web():
    answer = calc("shear/is1343", IS, shear=540, stirrup_diameter=20, fy=500)
    assert answer["results"]["spacing"] == 237.5
    assert answer["results"]["asv_per_spacing"] == approx((540 - 294.98) * 1000 / 475 / (0.87 * 415), rel=1e-4)
    assert answer["ok"] is False and "unverified_constant" in codes(answer)


def test_a_centroid_in_the_flange_does_not_widen_the_web():
    answer = calc("shear/is1343", IS, section=TEE, d=420)
    assert answer["results"]["web_width"] == 200


def test_a_web_is_measured_where_it_is_narrowest_less_its_duct():
    section = polygon([(-100, 0), (100, 0), (200, 900), (-200, 900)])
    assert results("shear/is1343", IS, section=section)["web_width"] == approx(200 + 200 * 425 / 900)
    assert results("shear/is1343", IS, section=rectangle(250, 550, ducts=[{"depth": 275, "diameter": 60}]))[
        "web_width"
    ] == approx(190)


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"fck": 25}, "/fck"),
        ({"ap": 90000}, "/ap"),
        ({"moment": -5}, "/moment"),
        ({"moment": 5, "ap": None}, "/ap"),
        ({"ap": 500}, "/force"),
        ({"dt": 560}, "/dt"),
        ({"d": None}, "/d"),
    ],
)
def test_refusals(change, pointer):
    assert pointer in refused("shear/is1343", IS | change)


def test_bs_is_uncracked_below_m0():
    found = results("shear/bs8110", BS, moment=200)
    assert found["m0"] == approx(0.8 * BOTTOM * Z / 1e6)
    assert found["vcr"] is None and found["vc"] == approx(294.98, rel=1e-4)


def test_bs_cracked():
    vc = 0.79 * (93750 / 118750) ** (1 / 3) * (40 / 25) ** (1 / 3) / 1.25
    found = results("shear/bs8110", BS, moment=400, fcu=50)
    assert found["tau_c"] == approx(vc) and found["shear_stress_limit"] == 5
    assert found["vc"] == approx(0.67 * vc * 118.75 + 0.8 * BOTTOM * Z / 1e6 * 150 / 400)


def test_aci():
    answer = calc("shear/aci318", ACI, shear=300, moment=500, shear_dead=40, moment_dead=100, slope=0.02)
    vci = 0.05 * 6 * 118.75 + 40 + 260 * ((3 + BOTTOM) * Z / 1e6 - 100) / 400
    found = answer["results"]
    assert found["vcw"] == approx((0.29 * 6 + 0.3 * 900 / 137.5) * 118.75 + 900 * math.sin(0.02))
    assert found["vc"] == found["vci"] == approx(vci)
    assert found["asv_per_spacing"] == approx((400 - vci) * 1000 / (415 * 475))
    assert checks(answer)["web_shear"]["capacity"] == approx(0.75 * (vci + 0.66 * 6 * 118.75))


def test_the_aci_sheet_tells_the_net_web_from_the_gross():
    assert notation("web_width", "ACI 318M") != notation("bw", "ACI 318M")


def test_aci_floors():
    found = results("shear/aci318", ACI, d=300, shear=5, moment=500)
    assert found["vci"] == approx(0.14 * 6 * 250 * 440 / 1000)
    assert found["asv_per_spacing"] == approx(0.062 * 6 * 250 / 415) and found["spacing"] == 412.5


def test_shear_stress_under_a_flange_is_the_webs():
    section = {"shape": "i", "b": 400, "h": 750, "bw": 150, "df": 200, "bb": 400, "db": 200}
    found = results("shear/principal", section=section, force=0, shear=100, fibre_depth=200)
    assert found["shear_stress"] == approx(1e5 * 80000 * 275 / (13169.27e6 * 150), rel=1e-6)
    assert found["angle"] == approx(math.pi / 4)


def test_the_reduction_in_principal_tension():
    # The notes give 1.0417 MPa with no prestress, and 0.2083 MPa with it.
    assert results("shear/principal", section=rectangle(120, 300), force=180, shear=25)["tension_reduction"] == approx(
        80
    )


def test_a_free_surface_has_no_shear():
    assert (
        results("shear/principal", section=polygon([(0, 0), (300, 0), (150, 600)]), force=0, shear=50, fibre_depth=0)[
            "shear_stress"
        ]
        == 0
    )
    assert "/fibre_depth" in refused("shear/principal", section=rectangle(120, 300), force=0, shear=50, fibre_depth=301)
