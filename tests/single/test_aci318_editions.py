"""The editions of ACI 318. Expected values for 318-19 are worked in pounds and inches."""

from math import sqrt
from random import Random

import pytest
from pytest import approx

from random_requests import request_for
from support import calc, checks, example, rectangle, refused, results, steps

IN, LB = 25.4, 4.4482216152605
PSI, KIP = LB / IN**2, LB
FLEXURE, SHEAR, SERVICE, STRAINS = (
    "flexure/aci318",
    "shear/aci318",
    "serviceability/aci318",
    "flexure/strain-compatibility",
)
ROUTES = (FLEXURE, SHEAR, SERVICE, "torsion/aci318")
BEAM = {"section": rectangle(250, 550), "d": 475, "force": 900, "fc": 36, "shear": 20, "moment": 900}
BEAM |= {"fy": 420, "stirrup_diameter": 10, "edition": "318M-19"}
STRAND = {"ap": 800, "fp": 1860}


@pytest.mark.parametrize("edition", ["318M-08", "318M-19", "318-19"])
@pytest.mark.parametrize("name", ROUTES)
def test_the_standard_and_every_reference_name_the_edition(name, edition):
    for request in (example(name), request_for(name, Random(1))):
        answer = calc(name, request, edition=edition)
        cited = {each["reference"] for each in answer["trace"] + answer["checks"] if "ACI" in each["reference"]}
        start = f"ACI {edition}" + (", " if edition == "318M-08" else " §")
        assert answer["standard"] == f"ACI {edition}" and cited and all(each.startswith(start) for each in cited)


@pytest.mark.parametrize(
    ("name", "standard"), [(FLEXURE, "ACI 318M-08"), (SHEAR, "ACI 318M"), (SERVICE, "ACI 318M-08")]
)
def test_the_released_routes_default_to_2008(name, standard):
    answer = calc(name, example(name))
    assert answer["standard"] == standard and calc(name, answer["inputs"])["standard"] == standard
    assert answer["results"] == results(name, example(name), edition="318M-08")


def test_the_psi_coefficients_are_on_the_sheet():
    answer = calc(SERVICE, example(SERVICE), fc=6400 * PSI, fci=4900 * PSI, edition="318-19")
    expressions = {step["symbol"]: step["expression"] for step in answer["trace"]}
    assert expressions["class_u_limit"] == "7.5 * sqrt(fc / psi) * psi"
    names = ("class_u_limit", "class_t_limit", "limit_transfer_tension", "limit_transfer_tension_end")
    assert [steps(answer)[name] / PSI for name in names] == approx([600, 960, 210, 420])


def test_class_c_in_psi():
    request = {"section": rectangle(300, 600), "span": 12, "profile": {"shape": "parabolic", "e_mid": 200}, "ap": 500}
    answer = calc(SERVICE, request, force_initial=600, force=540, fc=6400 * PSI, fci=30, w_live=14, edition="318-19")
    assert answer["inputs"]["ec"] / PSI == approx(57_000 * 80)
    assert checks(answer)["tendon_stress_rise"]["capacity"] / PSI == approx(36_000)


@pytest.mark.parametrize(
    ("edition", "fc", "beta1"),
    [("318M-08", 55.3, 0.655), ("318M-19", 55.3, 0.65), ("318M-19", 42, 0.75), ("318-19", 7000 * PSI, 0.7)],
)
def test_beta1(edition, fc, beta1):
    assert steps(calc(FLEXURE, example(FLEXURE), fc=fc, edition=edition))["beta1"] == approx(beta1)


@pytest.mark.parametrize(
    ("span", "area", "rise"), [(30, 1, 22_000), (80, 1, 14_000), (30, 0.1, 60_000), (80, 0.1, 30_000)]
)
def test_unbonded_tendons_in_psi(span, area, rise):
    request = {
        "tendon": "unbonded",
        "b": 12 * IN,
        "d": 20 * IN,
        "h": 24 * IN,
        "span": span * 0.3048,
        "ap": area * IN**2,
    }
    request |= {"fc": 5000 * PSI, "fp": 270_000 * PSI, "fpy": 243_000 * PSI, "fpe": 160_000 * PSI, "edition": "318-19"}
    assert results(FLEXURE, request)["tendon_stress"] / PSI == approx(160_000 + rise)


def test_tension_control_starts_beyond_the_bars_own_yield():
    # c is 180 mm, so the strain is 0.00533: past 0.005, and short of 0.00275 + 0.003.
    request = {"b": 300, "fc": 28, "ast": 0.85 * 28 * 300 * 0.85 * 180 / 550, "dst": 500, "fy": 550, "moment": 100}
    old, new = calc(FLEXURE, request), calc(FLEXURE, request, edition="318M-19")
    assert (old["results"]["phi"], old["ok"]) == (0.9, True)
    assert new["results"]["phi"] == approx(0.65 + 0.25 * (0.003 * 320 / 180 - 0.00275) / 0.003)
    assert new["results"]["strain_class"] == "transition" and checks(new)["tension_controlled"]["ok"] is False


@pytest.mark.parametrize(("dst", "yields"), [(590, 0.002), (600, 0.0025), (660, 0.0025)])
def test_the_deepest_steel_sets_the_yield_strain(dst, yields):
    request = example(FLEXURE) | {"d": 600, "fc": 28, "ap": 1200, "dst": dst, "fy": 500, "edition": "318M-19"}
    found = results(FLEXURE, request)
    assert found["phi"] == approx(0.65 + 0.25 * (found["net_tensile_strain"] - yields) / 0.003)


def test_strain_compatibility_takes_an_edition():
    request = example(STRAINS) | {"section": rectangle(250, 900), "concrete": {"model": "aci318", "strength": 35}}
    assert calc(STRAINS, request)["standard"] == "Strain compatibility"
    answer = calc(STRAINS, request, concrete={"model": "aci318", "strength": 5000 * PSI, "edition": "318-19"})
    found = steps(answer)
    assert answer["standard"].startswith("ACI 318-19") and found["beta1"] == approx(0.8)
    assert found["phi"] == approx(0.65 + 0.25 * (850 / found["neutral_axis"] - 1 - 2.5 / 3))
    assert "/concrete/edition" in refused(
        STRAINS, request, concrete={"model": "is1343", "strength": 50, "edition": "318-19"}
    )


def test_shear_in_pounds_and_inches():
    request = {"section": rectangle(12 * IN, 30 * IN), "d": 25 * IN, "force": 270 * KIP, "fc": 6400 * PSI, "fy": 500}
    request |= {"shear": 120 * KIP, "moment": 9000 * KIP * IN / 1000, "stirrup_diameter": 12, "edition": "318-19"}
    vci = 0.6 * 80 * 300 + 120 / 9000 * 1800 * (6 * 80 + 750 + 270_000 * 10 / 1800)
    found = results(SHEAR, request)
    assert [found[name] * 1000 / LB for name in ("vcw", "vci", "shear_limit")] == approx(
        [(3.5 * 80 + 0.3 * 750) * 300, vci, 0.75 * (vci + 8 * 80 * 300)]
    )
    assert found["asv_per_spacing"] / IN == approx((160_000 - vci) / (60_000 * 25))
    assert results(SHEAR, request, shear=5, section=rectangle(12 * IN, 40 * IN))["spacing"] == approx(24 * IN)


@pytest.mark.parametrize(
    ("change", "holds"),
    [
        (STRAND, True),
        (STRAND | {"ast": 1800}, True),
        (STRAND | {"ast": 1830}, False),
        (STRAND | {"ast": 1800, "fy_longitudinal": 500}, False),
        ({}, None),
        (STRAND | {"edition": "318M-08"}, None),
    ],
)
def test_the_forty_percent_rule(change, holds):
    # 900 kN is 40% of 2250 kN, which is the strand's 1488 kN and 1814 mm2 of bars.
    found = results(SHEAR, BEAM | change)
    assert found["forty_percent_rule"] is holds
    assert found["vci"] == approx((0.17 if holds else 0.14) * 6 * 250 * 0.475)
    reduced = 800 * 1860 / (80 * 420 * 475) * sqrt(475 / 250)
    assert found["asv_per_spacing"] == approx(reduced if holds else 0.062 * 6 * 250 / 420)


@pytest.mark.parametrize(
    ("change", "root"), [({}, 10), ({"edition": "318M-08"}, 8.3), ({"fy": None, "stirrup_diameter": None}, 8.3)]
)
def test_stirrups_lift_the_cap_on_strength(change, root):
    assert results(SHEAR, BEAM | change, fc=100)["vci"] == approx(0.14 * root * 250 * 0.475)


def test_legs_must_be_spread_across_a_wide_web():
    wide = BEAM | {"section": rectangle(1000, 550), "stirrup_diameter": 12}
    check = checks(calc(SHEAR, wide))["leg_spacing"]
    assert (check["demand"], check["capacity"], check["ok"]) == (958, 600, False)
    assert calc(SHEAR, wide, legs=3)["ok"] and calc(SHEAR, wide, edition="318M-08")["ok"]
    assert checks(calc(SHEAR, wide, legs=3, shear=1500, moment=3000))["leg_spacing"]["capacity"] == 300


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"edition": "318-14"}, "/edition"),
        ({"ap": 800}, "/fp"),
        ({"ap": 100, "fp": 1860}, "/force"),
        ({"force": 0}, "/force"),
        (STRAND | {"ast": 500, "fy": None, "stirrup_diameter": None}, "/fy_longitudinal"),
    ],
)
def test_refusals(change, pointer):
    assert pointer in refused(SHEAR, BEAM | change)


@pytest.mark.parametrize("name", ROUTES)
def test_the_two_columns_agree_within_their_rounding(name):
    compared = {FLEXURE: "moment_nominal", SHEAR: "vc", SERVICE: "uncracked_bottom"}.get(name, "threshold")
    for seed in range(1, 9):
        request = example(name) | {"fc": Random(seed).uniform(32, 90)}
        metric, us = (calc(name, request, edition=edition) for edition in ("318M-19", "318-19"))
        assert us["results"][compared] == approx(metric["results"][compared], rel=0.03)
        assert [each["capacity"] for each in us["checks"]] == approx(
            [e["capacity"] for e in metric["checks"]], rel=0.03
        )


def test_an_edition_in_a_query(client):
    url = "/flexure/aci318?b=300&fc=28&ast=1500&dst=500&fy=420&edition="
    assert [client.get(url + each).json["standard"] for each in ("318M-19", "318-19")] == ["ACI 318M-19", "ACI 318-19"]
