"""Eurocode 2: shear and torsion, against worked examples, closed forms and structuralcodes."""

from itertools import pairwise
from math import atan, degrees, pi, sin, sqrt
from random import Random

import pytest
from shapely import Polygon
from structuralcodes.codes import ec2_2004 as peer

from makers import en1992 as makers
from prestress.catalogue import CALCULATIONS
from random_requests import corners_of
from support import assert_close, calc, checks, codes, example, polygon, rectangle, refused, results, steps

SHEAR, TORSION = "shear/en1992", "torsion/en1992"
LINKS = {"fy": 500, "stirrup_diameter": 10}
BEAM = {"section": rectangle(400, 1000), "d": 850, "fc": 40, "ap": 1800, "force": 1500, "shear": 600}
GIRDER = {"shape": "i", "b": 600, "h": 1000, "bw": 160, "df": 150, "bb": 400, "db": 200}


@pytest.mark.parametrize(("fc", "resistance", "cot"), [(30, 382.913, 1.29874), (60, 562.64, 1.90806)])
def test_the_worked_examples_6_4(fc, resistance, cot):
    # The figures are those of the program XC, for these inputs.
    found = results(
        SHEAR, section=rectangle(150, 600), d=500 / 0.9, fc=fc, force=0, shear=300, fy=450,
        stirrup_diameter=sqrt(226 * 2 / pi), spacing=150,
    )  # fmt: skip
    assert_close(found, {"vrd_s": resistance, "vrd_max": resistance, "cot_theta": cot}, 4e-4)


@pytest.mark.parametrize("seed", range(60))
def test_shear_against_structuralcodes(seed):
    r = Random(seed)
    b, h, fc, cot, alpha = (
        r.uniform(150, 500),
        r.uniform(200, 1500),
        r.uniform(20, 90),
        r.uniform(1, 2.5),
        r.uniform(0.8, 1),
    )
    d, fcd, area = 0.6 * h, peer.fcd(fc, alpha, 1.5), b * h
    force, ap, theta = area * fcd * r.uniform(0.02, 0.8), area * r.uniform(0.0002, 0.02), degrees(atan(1 / cot))
    request = {
        "section": rectangle(b, h),
        "d": d,
        "fc": fc,
        "force": force / 1e3,
        "ap": ap,
        "shear": 100,
        "alpha_cc": alpha,
    }
    fctd = peer.fctd(peer.fctk_5(peer.fctm(fc)), 1, 1.5)
    bare = {
        "vrd_c": peer.VRdc(fc, d, ap, b, force, area, fcd),
        "vrd_c_uncracked": peer.VRdc_prin_stress(b * h**3 / 12, b, b * h * h / 8, fctd, force, area),
        "vrd_max": peer.VEdmax_unreinf(b, d, fc, fcd),
    }
    linked = {
        "vrd_s": peer.VRds(50 * pi, 150, 0.9 * d, theta, 500),
        "vrd_max": peer.VRdmax(b, 0.9 * d, fc, theta, force, area, fcd),
    }
    for expected, more in ((bare, {"moment": 0}), (linked, LINKS | {"spacing": 150, "cot_theta": cot})):
        assert_close(results(SHEAR, request | more), {name: float(n) / 1e3 for name, n in expected.items()}, 1e-9)


@pytest.mark.parametrize("shear", [100, 600, 1800, 2200])
def test_designed_links_pass_when_checked_and_no_angle_needs_fewer(shear):
    request = BEAM | LINKS | {"shear": shear, "legs": 4}
    best = calc(SHEAR, request)
    assert best["ok"] and calc(SHEAR, request, spacing=best["results"]["spacing"])["ok"]
    assert not calc(SHEAR, request, spacing=1.01 * best["results"]["spacing"])["ok"]
    assert best["results"]["chord_force"] == pytest.approx(shear * best["results"]["cot_theta"] / 2)
    for cot in (1, 1.3, 1.6, 2, 2.5):
        other = calc(SHEAR, request, cot_theta=cot)
        assert not other["ok"] or other["results"]["asv_per_spacing"] >= best["results"]["asv_per_spacing"]


def test_least_links_and_what_cannot_be_built():
    assert results(SHEAR, BEAM | LINKS, shear=300)["asv_per_spacing"] == pytest.approx(0.08 * sqrt(40) / 500 * 400)
    assert not checks(calc(SHEAR, BEAM | LINKS, shear=2400))["web_shear"]["ok"]
    assert not checks(calc(SHEAR, BEAM | LINKS, shear=2000, stirrup_diameter=6))["stirrup_spacing"]["ok"]
    assert not checks(calc(SHEAR, BEAM | LINKS, section=rectangle(900, 1000)))["leg_spacing"]["ok"]
    assert "/cot_theta" in refused(SHEAR, BEAM | LINKS, cot_theta=2.8)


def test_the_tendon_relieves_adds_to_or_reverses_the_shear():
    lift = 1500 * sin(0.3)
    for shear, slope, expected in ((600, 0.3, 600 - lift), (-600, -0.3, 600 - lift), (600, -0.3, 600 + lift)):
        assert results(SHEAR, BEAM, shear=shear, slope=slope)["shear_demand"] == pytest.approx(expected)
    backwards = calc(SHEAR, BEAM, shear=10, slope=0.3, gamma_p_fav=0.9)
    assert backwards["results"]["shear_demand"] == pytest.approx(lift - 10) and "reversed_shear" in codes(backwards)
    assert results(SHEAR, BEAM, slope=0.3, gamma_p_fav=0.9)["shear_demand"] == pytest.approx(600 - 0.9 * lift)


def test_equation_6_4_is_used_only_where_it_is_allowed():
    assert calc(SHEAR, BEAM, moment=500)["ok"]
    for change in ({"moment": None}, {"moment": 1200}, {"continuous": True}, {"moment": 0, "force": 0}, {"moment": 0}):
        answer = calc(SHEAR, BEAM | {"moment": 500}, **change)
        assert (answer["results"]["vrd_c_uncracked"], answer["ok"]) == (None, False), change


def test_another_level_governs_where_the_principal_tension_is_greatest():
    found = steps(calc(SHEAR, BEAM, section=GIRDER, moment=1000))
    assert found["vrd_c_uncracked"] < 0.9 * found["vrd_c_centroid"]
    loaded = {"section": GIRDER, "d": 850, "force": 1500, "moment": 1000, "shear": found["vrd_c_uncracked"] / 1000}
    tensions = [results("shear/principal", loaded, fibre_depth=y)["principal_max"] for y in range(10, 1000, 10)]
    assert max(tensions) == pytest.approx(found["fctd"], rel=1e-4)


def test_cracking_in_flexure_never_raises_the_resistance():
    request = BEAM | {"section": GIRDER | {"db": 60}, "force": 600, "ap": 3000}
    capacities = [checks(calc(SHEAR, request, moment=m))["concrete_shear"]["capacity"] for m in range(300, 700, 10)]
    assert all(later <= earlier * (1 + 1e-9) for earlier, later in pairwise(capacities))


@pytest.mark.parametrize(
    ("ducts", "duct", "width"),
    [
        ([(500, 60)], "other", 88), ([(500, 60)], "grouted_metal", 130), ([(500, 20)], "grouted_metal", 160),
        ([(900, 110)] * 2, "other", 136), ([(900, 130)] * 2, "grouted_metal", 160),
    ],
)  # fmt: skip
def test_ducts_narrow_the_web_at_the_worst_level(ducts, duct, width):
    section = GIRDER | {"ducts": [{"depth": depth, "diameter": diameter} for depth, diameter in ducts]}
    assert results(SHEAR, BEAM | LINKS, section=section, duct=duct)["nominal_width"] == pytest.approx(width)


@pytest.mark.parametrize(
    ("route", "make", "loads"), [(SHEAR, makers.shear, ["shear"]), (TORSION, makers.torsion, ["torsion"])]
)
def test_more_load_never_turns_a_failure_into_a_pass(route, make, loads):
    for seed in range(40):
        request = make(Random(seed)) | {"slope": 0}
        scaled = [request | {name: request[name] * factor for name in loads} for factor in (0.3, 1, 2, 5)]
        verdicts = [CALCULATIONS[route].run(each, trace=False)["ok"] for each in scaled]
        assert verdicts == sorted(verdicts, reverse=True), seed


def test_the_structville_torsion_example():
    request = {"section": rectangle(400, 600), "d": 450, "fc": 28, "fy": 500, "torsion": 55, "shear": 225}
    # The source has an alpha_cc of 0.85 for torsion, and of 1 for shear.
    twisted, sheared = (steps(calc(TORSION, request, cot_theta=2.5, alpha_cc=alpha)) for alpha in (0.85, 1))
    printed = {"wall": 120, "core_area": 134_400, "core_perimeter": 1520, "trd_max": 94.02e6, "threshold": 41.64e6}
    assert_close(twisted, printed | {"longitudinal_steel": 1788, "at_per_spacing": 0.188}, 0.0015)
    assert 55e6 / twisted["trd_max"] + 225e3 / sheared["vrd_max"] == pytest.approx(0.99, rel=0.001)
    needed = (
        55e6 / (2 * 134_400 * 500 / 1.15 * 2.5) + peer.Asw_s_required(225e3, 405, degrees(atan(0.4)), 500 / 1.15) / 2
    )
    assert sheared["spacing"] == pytest.approx(25 * pi / needed)


def test_the_angle_steepens_until_the_struts_hold():
    found = calc(TORSION, example(TORSION), torsion=220, stirrup_diameter=12)
    assert (
        found["ok"] and 1 < found["results"]["cot_theta"] < 2.5 and found["results"]["strut_ratio"] == pytest.approx(1)
    )
    assert not checks(calc(TORSION, example(TORSION), torsion=-400))["strut_crushing"]["ok"]


def test_a_little_torsion_in_a_rectangle_needs_only_minimum_steel():
    light = example(TORSION) | {"torsion": 10, "shear": 50}
    assert_close(results(TORSION, light), {"minimum_only": True, "longitudinal_steel": 0, "spacing": 2200 / 8}, 1e-9)
    assert results(TORSION, light, section=GIRDER)["longitudinal_steel"] > 0


def test_the_tube_of_each_shape():
    def tube(section):
        found = steps(calc(TORSION, example(TORSION), section=section))
        return found["wall"], found["core_area"], found["core_perimeter"]

    box = {"shape": "box", "b": 1200, "h": 1000, "bw": 400, "df": 150, "db": 180}
    outline, holes = corners_of(box)
    assert tube(box) == tube(polygon(outline, *holes)) == pytest.approx((150, 1050 * 850, 3800))
    assert tube({"shape": "circle", "diameter": 800}) == pytest.approx((200, pi * 300**2, pi * 600))
    assert tube(GIRDER) == tube(rectangle(160, 1000))
    trapezium = Polygon(corners := [(100, 0), (500, 0), (700, 900), (-100, 900)])
    wall = trapezium.area / trapezium.length
    core = trapezium.buffer(-wall / 2, join_style="mitre")
    assert tube(polygon(corners)) == pytest.approx((wall, core.area, core.length))
    assert (
        "convex" in refused(TORSION, example(TORSION), section=polygon(corners_of(GIRDER)[0]))["/section/points"].detail
    )
