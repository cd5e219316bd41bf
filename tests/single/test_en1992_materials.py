"""Eurocode 2: materials, losses, ends and national values, against the standard's tables and structuralcodes."""

from dataclasses import replace
from math import exp
from random import Random

import pytest
from structuralcodes.codes import ec2_2004 as peer

from prestress.catalogue import CALCULATIONS
from prestress.codes.en1992 import concrete, creep, detailing, ends, tendons
from prestress.codes.en1992.national import PARAMETERS, RECOMMENDED
from prestress.trace import Sheet
from support import assert_close, calc, example, refused, replay, results, steps

ROUTES = [f"{name}/en1992" for name in ("materials", "flexure", "shear", "crack-width", "torsion")]
MATERIALS, QUIET = ROUTES[0], Sheet()
# Table 3.2 of the standard, per mille, at humidities of 20, 40, 60 and 80%.
TABLE_3_2 = {
    20: (0.62, 0.58, 0.49, 0.3), 40: (0.48, 0.46, 0.38, 0.24), 60: (0.38, 0.36, 0.3, 0.19),
    80: (0.3, 0.28, 0.24, 0.15), 90: (0.27, 0.25, 0.21, 0.13),
}  # fmt: skip


@pytest.mark.parametrize("fc", TABLE_3_2)
def test_table_3_2(fc):
    found = [steps(calc(MATERIALS, fc=fc, humidity=rh, notional_size=100))["drying_basic"] for rh in (20, 40, 60, 80)]
    assert tuple(round(1000 * each, 2) for each in found) == TABLE_3_2[fc]


def test_the_jrc_bridges_shrinkage():
    found = steps(calc(MATERIALS, fc=35, humidity=80, notional_size=2 * 3900 / 11.6, age=77))
    printed = {"autogenous": 5.17e-5, "drying_basic": 2.53e-4, "drying": 1.8e-5, "shrinkage_total": 7e-5}
    assert_close(found, printed, 0.035, 1e-12)
    assert_close(found, {"drying": 1.74219e-5, "shrinkage_total": 6.91151e-5}, 1e-4, 1e-12)


@pytest.mark.parametrize("seed", range(60))
def test_materials_against_structuralcodes(seed):
    r = Random(seed)
    fc, cement, rh, size = r.uniform(12, 90), r.choice("SNR"), r.uniform(40, 99), r.uniform(60, 1200)
    ts, t0, t = r.uniform(1, 10), r.choice([r.uniform(0.3, 28), r.uniform(28, 90)]), r.uniform(100, 40_000)
    fcm = peer.fcm(fc)
    gain = peer.beta_cc(t0, peer.s_time_development(cement))
    climate = peer.phi_RH(size, fcm, rh, peer.alpha_1(fcm), peer.alpha_2(fcm))
    notional = peer.phi_0(climate, peer.beta_fcm(fcm), peer.beta_t0(peer.t0_adj(t0, peer.alpha_cement(cement))))
    basic = peer.eps_cd_0(peer.alpha_ds1(cement), peer.alpha_ds2(cement), fcm, peer.beta_RH(rh))

    def shrinkage(day):
        drying = peer.eps_cd(peer.beta_ds(day, ts, size), peer.k_h(size), basic) if day > ts else 0
        return drying + peer.eps_ca(peer.beta_as(day), peer.eps_ca_inf(fc))

    expected = {
        "fctm": peer.fctm(fc),
        "ec": peer.Ecm(fcm),
        "eci": peer.Ecm_time(fcm, peer.fcm_time(fcm, gain), peer.Ecm(fcm)),
        "fctm_transfer": peer.fctm_time(peer.fctm(fc), gain, 1 if t0 < 28 else 2 / 3),
        "creep": peer.phi(notional, peer.beta_c(t0, t, peer.beta_H(size, fcm, rh, peer.alpha_3(fcm)))),
        "shrinkage_total": shrinkage(t),
        "shrinkage": shrinkage(t) - shrinkage(t0),
    }
    found = results(
        MATERIALS, fc=fc, cement=cement, humidity=rh, notional_size=size, age_at_drying=ts, age_at_transfer=t0, age=t
    )
    assert_close(found, {name: float(value) for name, value in expected.items()}, 1e-9, 1e-15)
    assert found["history"][-1]["creep"] == found["creep"]


def test_the_characteristic_strength_at_an_age():
    assert [results(MATERIALS, fc=40, age_at_transfer=age)["fci"] for age in (3, 7, 28, 90)] == [
        None,
        pytest.approx(48 * exp(-0.25) - 8),
        40,
        40,
    ]
    grade = concrete.grade_of(QUIET, 50)
    young = concrete.at_age(QUIET, grade, "R", 5)
    assert concrete.at_strength(QUIET, grade, young.fc) == pytest.approx(young)


@pytest.mark.parametrize(("kind", "percent"), [(1, 8), (2, 2.5), (3, 4)])
def test_each_relaxation_class_at_1000_hours(kind, percent):
    a, b = {1: (5.39, 6.7), 2: (0.66, 9.1), 3: (1.98, 8)}[kind]
    loss = tendons.relaxation_loss(QUIET, tendons.Relaxing(1000, kind), 700, 1000)
    assert loss == pytest.approx(700 * a * percent * exp(0.7 * b) * 1e-5)
    halved = tendons.relaxation_loss(QUIET, tendons.Relaxing(1000, kind, percent / 2), 700, 1000)
    assert halved == pytest.approx(loss / 2)


def test_nonlinear_creep_starts_smoothly():
    assert [creep.nonlinear_creep(QUIET, 2, stress, 30) for stress in (-1, 13.5, 13.5001, 18)] == pytest.approx(
        [2, 2, 2, 2 * 1.252323], rel=1e-5
    )


def test_equation_5_46_keeps_the_tendon_and_the_concrete_together():
    seat = tendons.Seat(ep=195_000, ec=35_000, restraint=1800 * (1 / 4e5 + 350**2 / 3.3e10), compression=9)
    loss = tendons.time_dependent_loss(QUIET, seat, tendons.Ageing(creep=2, shrinkage=4e-4, relaxation=60))
    relief = loss.total * 1800 * (1 / 4e5 + 350**2 / 3.3e10)
    # The concrete shortens by shrinkage and creep, and recovers at the age-adjusted modulus.
    shortening = 4e-4 + 2 * 9 / 35_000 - relief * (1 + 0.8 * 2) / 35_000
    assert (loss.total - 0.8 * 60) / 195_000 == pytest.approx(shortening)
    assert loss.shrinkage / loss.relaxation == pytest.approx(78 / 48)


@pytest.mark.parametrize(("fpy", "jack", "initial"), [(1600, 1440, 1360), (1700, 1488, 1395)])
def test_the_limits_on_the_tendon(fpy, jack, initial):
    assert tendons.jacking_limit(QUIET, 1860, fpy, RECOMMENDED) == pytest.approx(jack)
    assert tendons.initial_limit(QUIET, 1860, fpy, RECOMMENDED) == pytest.approx(initial)


@pytest.mark.parametrize(
    ("sudden", "expected"),
    [(False, (711.228, 568.982, 853.473, 1203.91)), (True, (889.035, 711.228, 1066.84, 1417.27))],
)
def test_transmission_and_anchorage_against_blueprints(sudden, expected):
    sheet = Sheet(recording=True)
    bond = ends.Bond("strand", sheet.given("wire_diameter", 12.9, "Diameter"), sudden)
    lengths = ends.transmission(sheet, bond, 1300, sheet.given("fctm_t", 3, "At release"), RECOMMENDED)
    gradient = ends.anchorage_gradient(sheet, bond, sheet.given("fc", 50, "Strength"), RECOMMENDED)
    found = *lengths, float(lengths.upper) + 326 / float(gradient)
    assert found == pytest.approx(expected, rel=1e-5)
    replay({"trace": sheet.steps, "results": {}})


def test_bond_is_held_at_c60_and_falls_in_poor_conditions():
    good, poor = ends.Bond("indented", 7), ends.Bond("indented", 7, good_bond=False)
    at_60 = 1.4 * peer.fctd(peer.fctk_5(peer.fctm(60)), 1, 1.5) / (0.25 * 7)
    assert ends.anchorage_gradient(QUIET, good, 90, RECOMMENDED) == pytest.approx(at_60)
    assert ends.anchorage_gradient(QUIET, poor, 60, RECOMMENDED) == pytest.approx(0.7 * at_60)
    assert ends.transmission(QUIET, poor, 1260, 3, RECOMMENDED).basic == pytest.approx(0.25 * 7 * 1260 / 2.646)


def test_bearing_and_bursting():
    assert [ends.bearing_resistance(QUIET, 4e4, spread, 20) for spread in (16e4, 1e6)] == [1.6e6, 2.4e6]
    force = ends.anchor_design_force(QUIET, 1e6, RECOMMENDED)
    assert ends.bursting_force(QUIET, force, ends.Spread(200, 500)) == pytest.approx(180e3)
    assert ends.bursting_force(QUIET, force, ends.Spread(200, 500, 800)) == pytest.approx(195e3)
    assert ends.bursting_steel(QUIET, 180e3, 500, RECOMMENDED) == pytest.approx(600)


def test_the_least_and_most_steel():
    zone = detailing.TensionZone(300, 500, 500)
    assert [detailing.minimum_steel(QUIET, zone, fctm, RECOMMENDED) for fctm in (2.2, 3.5)] == pytest.approx([195, 273])
    assert detailing.maximum_steel(QUIET, 1e5, replace(RECOMMENDED, steel_max_ratio=0.08)) == pytest.approx(8000)
    assert detailing.least_unbonded_capacity(QUIET, 200) == pytest.approx(230)


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize("name", ["fck", "fcu"])
def test_a_cube_strength_is_refused_with_the_reason(route, name):
    faults = refused(route, example(route), fc=None, **{name: 40})
    assert "cube" in faults[f"/{name}"].detail and "as fc" in faults[f"/{name}"].detail


def test_a_schedule_headed_fck_is_told_why(client):
    answer = client.post("/batch/materials/en1992", data="fck,humidity,cement\n40,50,N\n", content_type="text/csv")
    assert "cube strengths" in answer.text


@pytest.mark.parametrize("route", ROUTES[1:])
def test_the_sheet_lists_the_national_values_that_differ(route):
    def listed(**fields):
        trace = calc(route, example(route), **fields)["trace"]
        return [step["expression"] for step in trace if step["part"] == "Nationally determined values that differ"]

    assert listed() == []
    for name in PARAMETERS.keys() & CALCULATIONS[route].fields.keys():
        each = PARAMETERS[name]
        assert listed(**{name: (each.low + each.high) / 2 + 1e-4}) == [name]
