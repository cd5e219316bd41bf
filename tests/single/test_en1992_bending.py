"""Eurocode 2: flexure and crack width, against worked examples, closed forms and structuralcodes."""

from itertools import pairwise
from math import pi, sqrt
from random import Random

import pytest
from shapely import Polygon, box
from structuralcodes.codes import ec2_2004 as peer
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

from random_requests import corners_of, named_section
from support import assert_close, calc, checks, codes, example, rectangle, refused, results, steps

pytestmark = pytest.mark.filterwarnings("ignore")
FLEXURE, CRACKS = "flexure/en1992", "crack-width/en1992"


@pytest.mark.parametrize(("b", "area", "moment"), [(250, 947, 132.9), (2611.2, 556, 89.3)])
def test_the_jrc_beam(b, area, moment):
    # The report uses the rectangular block.
    found = results(FLEXURE, section=rectangle(b, 400), fc=25, bars=[{"area": area, "depth": 372, "fy": 500}])
    assert found["moment_capacity"] == pytest.approx(moment, rel=0.005)


def peer_concrete(shape, fc):
    crushing = peer.eps_cu2(fc)
    law = ParabolaRectangle(fc / 1.5, -min(peer.eps_c2(fc), crushing), -crushing, peer.n_parabolic_rectangular(fc))
    return SurfaceGeometry(shape, GenericMaterial(2400, law), concrete=True)


@pytest.mark.parametrize("seed", range(24))
def test_flexure_against_structuralcodes(seed):
    r = Random(seed)
    section, fc = named_section(r, ("rectangle", "tee", "i")), r.choice([r.uniform(30, 50), r.uniform(50, 90)])
    b, h, fpd = section["b"], section["h"], 1640 / 1.15
    area, yields = r.uniform(0.01, 0.09) * b * h * fc / 1860, fpd / 195_000
    request = {"section": section, "fc": fc, "fp": 1860, "fpy": 1640}
    request["tendons"] = [{"area": area / 2, "depth": h * share, "fpe": 1100} for share in (0.9, 0.75)]
    geometry, end = peer_concrete(Polygon(corners_of(section)[0]).simplify(0), fc), (1, fpd)
    if seed % 2:
        request["fracture_strain"] = 0.035
        end = 0.0315, fpd + (1860 / 1.15 - fpd) * (0.0315 - yields) / (0.035 - yields)
    # With two concretes, that library may fail to find its range of axial load if one is above C50.
    if seed % 3 == 0 and fc <= 50:
        request["topping"] = {"b": b, "h": 50, "strength": 30}
        geometry += peer_concrete(box(-b / 2, h, b / 2, h + 50), 30)
    strand = GenericMaterial(7850, UserDefined([0, yields, end[0]], [0, fpd, end[1]]), initial_strain=1100 / 195_000)
    for each in request["tendons"]:
        geometry = add_reinforcement(geometry, (0, h - each["depth"]), sqrt(4 * each["area"] / pi), strand)
    expected = abs(BeamSection(geometry).section_calculator.calculate_bending_strength().m_y) / 1e6
    assert results(FLEXURE, request)["moment_capacity"] == pytest.approx(expected, rel=0.003)


def test_a_flat_branch_has_no_strain_limit():
    light = {
        "section": rectangle(3000, 1000),
        "fc": 50,
        "fp": 1860,
        "tendons": [{"area": 100, "depth": 900, "fpe": 1000}],
    }
    answer, force = calc(FLEXURE, light, moment=1), 100 * 1674 / 1.15
    x = force / (17 / 21 * 3000 * 50 / 1.5)
    assert_close(answer["results"], {"moment_capacity": force * (900 - 99 / 238 * x) / 1e6, "neutral_axis": x}, 1e-9)
    assert answer["results"]["layers"][0]["strain"] > 1 and not checks(answer)["minimum_steel"]["ok"]
    assert results(FLEXURE, light, fracture_strain=0.035)["failure_mode"] == "tendon_fracture"


@pytest.mark.parametrize("fc", [35, 80])
def test_a_topping_of_the_same_concrete_is_a_flange(fc):
    def steel(lower):
        bars = [{"area": 600, "depth": lower - 40, "fy": 500}]
        return {"fc": fc, "fp": 1860, "tendons": [{"area": 2500, "depth": 700 + lower, "fpe": 1100}], "bars": bars}

    topped = results(FLEXURE, steel(0), section=rectangle(300, 800), topping={"b": 700, "h": 80, "strength": fc})
    whole = results(FLEXURE, steel(80), section={"shape": "tee", "b": 700, "h": 880, "bw": 300, "df": 80})
    assert whole["neutral_axis"] > 80
    assert_close(topped, {name: whole[name] for name in ("moment_capacity", "neutral_axis")}, 1e-6)


def test_flexure_refuses_steel_outside_the_concrete_and_fails_too_much():
    above = [{"area": 500, "depth": -30, "fy": 500}]
    assert "/bars/0/depth" in refused(FLEXURE, example(FLEXURE), topping=None, bars=above)
    assert "/tendons" in refused(FLEXURE, example(FLEXURE), tendons=None)
    heavy = calc(FLEXURE, section=rectangle(300, 500), fc=40, bars=[{"area": 6100, "depth": 440, "fy": 500}])
    assert not checks(heavy)["maximum_steel"]["ok"] and "over_reinforced" in codes(heavy)


def test_the_concrete_platforms_example_7_3():
    bars = [{"area": 2712, "depth": 548, "diameter": 24}, {"area": 452, "depth": 46, "diameter": 12}]
    # It has a modular ratio of 15 throughout.
    found = results(
        CRACKS,
        section=rectangle(400, 600),
        fc=30,
        moment=300,
        bars=bars,
        cover=40,
        ec=2e5 / 15,
        fct=2.9,
        duration="short",
    )
    assert_close(found, {"neutral_axis": 237.8, "steel_stress": 234, "crack_width": 0.184}, 0.005)
    assert_close(found, {"neutral_axis": 237.861, "steel_stress": 234.291, "crack_width": 0.184869}, 1e-5)


def test_a_prestressed_crack_does_not_square_xi1():
    found = steps(calc(CRACKS, example(CRACKS), moment=1350, r_inf_bonded=1))
    expected = {"neutral_axis": 379.158, "steel_stress": 196.247, "crack_spacing": 285.469, "crack_width": 0.200701}
    assert_close(found, expected, 1e-5)
    # structuralcodes 0.7.2 squares ξ1 in equation 7.10. The corrected standard and Blueprints do not.
    squared = (1257 + found["xi1_2"] ** 2 * 1200) / found["effective_area"]
    assert peer.sr_max_close(50, 20, squared, 0.8, 0.5) == pytest.approx(308.445, rel=1e-5)


@pytest.mark.parametrize("seed", range(40))
def test_crack_width_against_structuralcodes(seed):
    r = Random(seed)
    b, h, fc, size = r.uniform(250, 400), r.uniform(800, 1400), r.uniform(30, 50), r.choice([16, 20])
    ap, area, duration = b * h * r.uniform(0.001, 0.002), r.uniform(1200, 2500), r.choice(["long", "short"])
    moment, force, ec = (
        (ap * 1000 * 0.7 + area * r.uniform(220, 300)) * (h - 60) / 1e6,
        0.9 * ap * 1000,
        peer.Ecm(fc + 8),
    )
    found = results(
        CRACKS, section=rectangle(b, h), fc=fc, moment=moment, duration=duration, tendon="bonded", precracked=True,
        tendons=[{"area": ap, "depth": h - 90, "fpe": 1000}], bars=[{"area": area, "depth": h - 60, "diameter": size}],
    )  # fmt: skip
    x, stress = found["neutral_axis"], found["steel_stress"]
    tendon = force + ap * stress * 0.975 * (h - 90 - x) / (h - 60 - x)
    assert area * stress + tendon == pytest.approx(found["concrete_compression"] * b * x / 2)
    assert area * stress * (h - 60 - x / 3) + tendon * (h - 90 - x / 3) == pytest.approx(moment * 1e6)
    # The root of ξ1 undoes that library's squaring.
    share = sqrt(peer.xi1(0.5, 1.6 * sqrt(ap), size))
    ratio = peer.rho_p_eff(area, share, ap, b * peer.hc_eff(h, h - 60, x))
    strain = peer.eps_sm_eps_cm(stress, 2e5 / ec, ratio, peer.kt(duration), peer.fctm(fc), 2e5)
    assert found["crack_width"] == pytest.approx(strain * peer.sr_max_close(60 - size / 2, size, ratio, 0.8, 0.5))


def test_hogging_is_sagging_turned_over():
    def girder(top, bottom, depth, moment):
        section = {"shape": "i", "h": 1000, "bw": 200, "b": top[0], "df": top[1], "bb": bottom[0], "db": bottom[1]}
        section["ducts"] = [{"depth": depth(880), "diameter": 70}]
        steel = {"tendons": [{"area": 1200, "depth": depth(880), "fpe": 1100}]}
        steel["bars"] = [{"area": 1257, "depth": depth(940), "diameter": 20}]
        return results(CRACKS, example(CRACKS) | steel, section=section, moment=moment)

    sagging = girder((800, 150), (400, 100), lambda d: d, 1300)
    hogging = girder((400, 100), (800, 150), lambda d: 1000 - d, -1300)
    assert sagging["crack_width"] > 0.05
    assert_close(hogging, sagging | {"face": "top"}, 1e-9)


def test_steel_far_apart_has_equation_7_14():
    slab = {
        "section": rectangle(1000, 300),
        "fc": 30,
        "moment": 60,
        "bars": [{"area": 1000, "depth": 260, "diameter": 20}],
    }
    found = results(CRACKS, slab, bar_spacing=314)
    assert found["crack_spacing"] == pytest.approx(peer.sr_max_far(300, found["neutral_axis"]))
    assert results(CRACKS, slab)["crack_width"] >= found["crack_width"]


@pytest.mark.parametrize("depth", [600, 750, 900])
def test_a_crack_opens_smoothly_as_it_passes_the_tendon(depth):
    request = example(CRACKS) | {
        "bars": [],
        "precracked": True,
        "tendons": [{"area": 1200, "depth": depth, "fpe": 1100}],
    }
    widths = [results(CRACKS, request, moment=moment)["crack_width"] for moment in range(400, 1100, 20)]
    assert all(later >= earlier for earlier, later in pairwise(widths)) and widths[-1] > 0.05


def test_a_crack_with_no_bonded_steel_or_with_yielding_steel_fails():
    bare = calc(CRACKS, example(CRACKS), tendon="unbonded", bars=None, crack_limit=None)
    assert (bare["results"]["crack_width"], bare["ok"]) == (None, False) and "no_bonded_steel" in codes(bare)
    assert not checks(calc(CRACKS, example(CRACKS), moment=2100, crack_limit=None))["steel_elastic"]["ok"]
    assert_close(results(CRACKS, example(CRACKS), moment=800), {"crack_width": 0, "cracked": False}, 1e-9)


def test_prestress_alone_cracks_the_top_at_its_upper_value():
    found = steps(calc(CRACKS, example(CRACKS), moment=0))
    force = 1.1 * 1200 * 1100
    assert found["face_stress"] == pytest.approx(force * 380 * 6 / 4e8 - force / 4e5)
