"""Clauses that have no route of their own. Each is run on a recording sheet, which is then replayed."""

from dataclasses import replace
from math import radians
from random import Random

import pytest
from pytest import approx

from prestress.codes.aci318 import anchorage, camber, composite, development, factors, shear, tendons, transfer
from prestress.codes.aci318.edition import EDITIONS
from prestress.mechanics.section import measure
from prestress.mechanics.shape import Shape
from prestress.methods.shear import site_of
from prestress.render.notation import notation
from prestress.trace import Sheet
from support import rectangle, replay, results

IN, LB = 25.4, 4.4482216152605
PSI = LB / IN**2
METRIC, US = EDITIONS["318M-19"], EDITIONS["318-19"]


@pytest.fixture
def sheet():
    recorded = Sheet(recording=True)
    yield recorded
    replay({"trace": recorded.steps, "results": {}})
    assert all("_" not in notation(step["symbol"], "ACI")[0] for step in recorded.steps)


def given(sheet, **values):
    return {name: sheet.given(name, value, name) for name, value in values.items()}


@pytest.mark.parametrize("doubled", [False, True])
def test_development_of_half_inch_strand(sheet, doubled):
    # (fps − 2/3 fse) db in ksi and inches is 80 in, of which fse db/3 is 25.
    edition, times = US.on(sheet), 1 + doubled
    fpe, fps, diameter = given(sheet, fpe=150e3 * PSI, tendon_stress=260e3 * PSI, diameter=12.7).values()
    bond = development.bond(sheet, edition, fpe=fpe, fps=fps, diameter=diameter, doubled=doubled)
    assert (bond.transfer / IN, bond.development / IN) == approx((25, 80 * times))
    stresses = [development.developed_stress(bond, x * IN * times) / PSI for x in (-1, 10, 25, 52.5, 80, 200)]
    assert stresses == approx([0, 60e3, 150e3, 205e3, 260e3, 260e3])
    places = (20, (25 + 80 * times) / 2, 170)
    assert [development.phi_near_end(Sheet(), US, bond, distance=x * IN, phi=0.9) for x in places] == approx(
        [0.75, 0.825, 0.9]
    )
    assert development.phi_near_end(Sheet(), US, bond, distance=100, phi=0.7) == 0.7


def test_metric_development():
    assert development.bond(Sheet(), METRIC, fpe=1050, fps=1750, diameter=12)[:2] == approx((600, 1800))
    assert [development.transfer_length_for_shear(Sheet(), METRIC, 7, strand) for strand in (True, False)] == [350, 700]


JOINT = composite.Joint(width=304.8, d=558.8, h=660.4, thickness=50.8, fc=27.579, roughened=True)


def test_a_composite_section_against_another_program(sheet):
    """From the tests of the program Tessera. The topping is transformed by the ratio of the code's moduli."""
    assert composite.horizontal_strength(sheet, US.on(sheet), JOINT, None) == approx(70_459.8, rel=1e-4)
    width = 1219.2 * factors.modulus(US, 27.579) / factors.modulus(US, 41.3685)
    found = results("section", section={"shape": "tee", "b": width, "h": 660.4, "bw": 304.8, "df": 50.8})
    assert (found["area"], found["y_top"], found["inertia"]) == approx((236_374, 284.937, 10_099e6), rel=1e-4)


@pytest.mark.parametrize(
    ("roughened", "clamping", "spacing", "stress"),
    [
        (True, 49, 200, 80),
        (True, 50, 200, 290),
        (True, 50, 210, 80),
        (True, 450, 200, 500),
        (True, 600, 200, 600),
        (True, 2000, 200, 800),
        (False, 49, 200, 0),
        (False, 100, 200, 80),
        (False, 800, 200, 480),
        (False, 1000, 200, 600),
    ],
)
def test_the_joint_in_psi(sheet, roughened, clamping, spacing, stress):
    area, fc = given(sheet, asv=clamping / 60_000 * 304.8 * spacing, fc=4000 * PSI).values()
    joint, ties = replace(JOINT, roughened=roughened, fc=fc), composite.Ties(area, spacing, 500)
    assert composite.horizontal_strength(sheet, US.on(sheet), joint, ties) / LB == approx(0.75 * stress * 12 * 22)


def test_the_ties_needed_are_just_enough():
    r = Random(4)
    for _ in range(300):
        edition, joint = r.choice([US, METRIC]), replace(JOINT, roughened=r.random() > 0.4, fc=r.uniform(15, 70))
        force = 0.75 * 304.8 * 558.8 * r.uniform(0, 2.7) ** 2
        needed = composite.ties_needed(edition, joint, shear=force, fy=420)
        enough, short = (
            composite.horizontal_strength(Sheet(), edition, joint, composite.Ties(100 * area, 100, 420))
            for area in ((1e3, 1e3) if needed is None else (needed, 0.99 * needed))
        )
        assert (needed is None or enough >= force * (1 - 1e-9)) and (needed == 0 or short < force)


ZONE = anchorage.Zone(h=1000, plate=200, e=-100)


def test_an_anchorage_zone(sheet):
    fp, fpy, h = given(sheet, fp=1860, fpy=1674, h=1000).values()
    ppu = anchorage.factored_force(sheet, METRIC, 1000 * tendons.jacking_limit(sheet, METRIC, fp, fpy))
    found = anchorage.bursting(sheet, METRIC, replace(ZONE, h=h), ppu)
    assert (ppu, *found) == approx((1_785_600, 357_120, 400))
    assert anchorage.bursting_steel(sheet, METRIC, found.force, 420) == approx(357_120 / 357)
    assert anchorage.spalling_steel(sheet, METRIC, ppu, 420) == approx(35_712 / 357)
    assert anchorage.tie_back_steel(sheet, METRIC, ppu, 420) == approx(624_960 / 357)
    assert anchorage.compression_limit(sheet, METRIC, sheet.given("fci", 30, "fci")) == approx(17.85)
    assert tendons.anchorage_limit(sheet, METRIC, fp) == approx(1302)
    assert tendons.jacking_limit(Sheet(), METRIC, 1860, 1500) == approx(1410)


@pytest.mark.parametrize(
    ("change", "word"),
    [
        ({"rectangular": False}, "rectangular"),
        ({"discontinuous": True}, "discontinuity"),
        ({"plate": 270}, "edge"),
        ({"groups": 2}, "group"),
        ({"e": 170}, "kern"),
        ({"slope": radians(-6)}, "slope"),
        ({"slope": radians(21)}, "slope"),
    ],
)
def test_where_the_anchorage_formulas_do_not_apply(change, word):
    (reason,) = anchorage.why_not_simplified(replace(ZONE, **change))
    assert word in reason and anchorage.bursting(Sheet(), METRIC, replace(ZONE, **change), 1e6) is None


def test_mccormac_example_19_4_and_its_multipliers(sheet):
    """McCormac and Brown, Design of Reinforced Concrete, 9th edition, converted from inches and pounds."""
    request = {"section": rectangle(304.8, 508), "span": 9.144, "profile": {"shape": "straight", "e_mid": 152.4}}
    found = results("deflection", request, force=774.192 * 1.20658, ec=27_579, w_self=3.64848)
    names = ("due_to_prestress", "due_to_self_weight", "at_transfer")
    assert [found[name] for name in names] == approx([-16.2052, 3.6068, -12.5984], rel=0.003)
    elastic = camber.Elastic(*given(sheet, due_to_prestress=-20, due_to_self_weight=10, due_to_dead=2).values())
    assert (camber.at_erection(sheet, elastic), camber.final(sheet, elastic)) == approx((-17.5, -16))
    assert camber.final(Sheet(), elastic._replace(topping=5)) == approx(-2.5)


def test_the_bars_that_tension_at_transfer_needs(sheet):
    # 4 MPa over the top 150 mm of a width of 300 is 90 kN.
    section = measure(Sheet(), Shape("rectangle", 300, 600))
    zone = transfer.tension_zone(section, 4, -12)
    assert zone == approx((0, 150, 90e3)) and transfer.tension_zone(section, -1, -12) is None
    assert transfer.bars_needed(sheet, US.on(sheet), zone, 420) == approx(90e3 / (30_000 * PSI))
    assert transfer.bars_needed(Sheet(), METRIC, zone, 280) == approx(90e3 / 168)


@pytest.mark.parametrize("force", [50e3, 500e3])
def test_the_stirrups_that_strength_alone_needs(force):
    described = {"section": Shape("rectangle", 250, 550), "force": 825e3, "d": 500, "slope": 0, "legs": 2}
    site = site_of(Sheet(), shear=force, fy=500, stirrup_diameter=10, **described)
    found = shear.design(Sheet(), site, shear.Basis(edition=METRIC, fc=36))
    assert found["asv_for_strength"] == approx((force / 0.75 - (0.29 * 6 + 1.8) * 125e3) / (420 * 500))
