"""Members to Eurocode 2, against the standard's equations in closed form, and the single checks."""

import json
import math

import pytest
from pytest import approx

from support import ROOT, calc, checks, rectangle, refused, results, station, steps

EN = "member/en1992"
EXAMPLES = {path.stem: json.loads(path.read_text()) for path in sorted((ROOT / "examples/members/en1992").iterdir())}
STRAND = {"tendon": "pretensioned", "area": 140, "wire_diameter": 15.2, "fp": 1860, "ep": 195000, "count": 4}
GIVEN = STRAND | {"depth": 450, "fpi": 1250, "fpe": 1050}
BEAM = {"length": 12, "supports": [{"at": 0}, {"at": 12}], "section": rectangle(400, 600), "tendons": [GIVEN]}
BEAM |= {"w_self": 6, "w_live": 5, "stirrups": {"fy": 500, "diameter": 10}, "fc": 40, "fci": 30}
AREA, INERTIA, MODULUS, FCTM, ECM = 240e3, 7.2e9, 24e6, 0.3 * 40 ** (2 / 3), 22_000 * 4.8**0.3
CABLE = {"tendon": "unbonded", "area": 560, "depth": 450, "fp": 1860, "ep": 195000, "fpi": 1250, "fpe": 1050}


def failed(request, **more):
    return {id for id, check in checks(calc(EN, request, **more)).items() if not check["ok"]}


@pytest.mark.parametrize("request_", EXAMPLES.values(), ids=EXAMPLES)
def test_each_example_passes(request_):
    answer = calc(EN, request_)
    assert answer["ok"] and not answer["warnings"] and 0.6 < answer["results"]["utilisation"] < 0.99


def test_losses_by_equation_5_46_with_the_sections_own_size():
    found = results(EN, BEAM, tendons=[STRAND | {"depth": 450, "jacking_stress": 1350}], w_dead=2, humidity=70)
    eci = ECM * (38 / 48) ** 0.3
    fpi = 1350 - 195000 / eci * (560 * 1350 * (1 / AREA + 150**2 / INERTIA) - 108e6 * 150 / INERTIA)
    relief = (2 + 0.3 * 5) * 18e6 * 150 / INERTIA
    compression = 560 * fpi * (1 / AREA + 150**2 / INERTIA) - 108e6 * 150 / INERTIA - relief
    steel = {"fp": 1860, "fpi": fpi + 195000 / ECM * relief}
    aged = results("materials/en1992", steel, fc=40, humidity=70, notional_size=2 * AREA / 2000)
    loss = aged["shrinkage"] * 195000 + 0.8 * aged["relaxation"] + 195000 / ECM * aged["creep"] * compression
    loss /= 1 + 195000 / ECM * 560 / AREA * (1 + AREA * 150**2 / INERTIA) * (1 + 0.8 * aged["creep"])
    assert (found["tendons"][0]["fpi"], found["tendons"][0]["fpe"]) == approx((fpi, fpi - loss))


def test_force_builds_up_over_the_lower_length_at_release_and_the_upper_afterwards():
    lpt = 0.19 * 15.2 * 1250 / (3.2 * 0.7 * FCTM * 38 / 48 / 1.5)
    found = results(EN, BEAM, extra_stations=[{"at": 0.3}])
    assert found["tendons"][0]["transmission_length"] == approx(lpt)
    row = station(found, 0.3)
    assert (row["force_initial"], row["force"]) == approx((700 * 300 / (0.8 * lpt), 588 * 300 / (1.2 * lpt)))


@pytest.mark.parametrize(("change", "most"), [({}, 1.35 * 6 + 7.5), ({"combination": "6.10ab"}, 0.85 * 1.35 * 6 + 7.5)])
def test_the_ultimate_combinations(change, most):
    row = station(results(EN, BEAM | change), 6)
    assert (row["moment_factored_max"], row["moment_factored_min"]) == approx((18 * most, 18 * 6))


def test_stresses_take_the_worse_characteristic_prestress():
    lengths = [GIVEN | {"transmission_length": 1000}]
    found = checks(calc(EN, BEAM, tendons=lengths))["transfer_compression"]
    assert (found["demand"], found["capacity"]) == approx(
        (1.05 * 700e3 * (1 / AREA + 150 / MODULUS) - 33e6 / MODULUS, 18)
    )


@pytest.mark.parametrize(("exposure", "share"), [("XC3", 0.8), ("XD1", 0.9)])
def test_decompression_is_judged_25_mm_beyond_the_tendon(exposure, share):
    y = 150 + 7.6 + 25
    moment = 0.95 * 588e3 * (INERTIA / (AREA * y) + 150)
    limit = (moment / 18e6 - 6) / share
    for factor in (0.99, 1.01):
        assert ("decompression" in failed(BEAM, category="E", exposure=exposure, w_live=factor * limit)) == (factor > 1)
    assert "decompression" not in checks(calc(EN, BEAM))


def test_decompression_is_judged_on_the_cracked_section_once_there_is_one():
    cable = CABLE | {"tendon": "bonded", "area": 1400, "depth": 330}
    request = BEAM | {
        "tendons": [cable],
        "exposure": "XD1",
        "psi_1": 1,
        "bars": [{"area": 400, "depth": 550, "fy": 500}],
    }
    force = 0.9 * 1400 * 1050
    # Uncracked, the stress beside the tendon would be just compressive.
    moment = 0.9 * force * (INERTIA / (AREA * 79) + 30)
    found = checks(calc(EN, request, w_live=moment / 18e6 - 6))["decompression"]
    assert not found["ok"] and found["unit"] == "mm"


def test_bars_that_restrain_shrinkage_bend_the_member():
    request = BEAM | {"creep": 2, "ec": 30000, "bars": [{"area": 1200, "depth": 550, "fy": 500}]}
    sags = [station(results(EN, request, shrinkage=each), 6)["deflection_permanent"] for each in (0, 5e-4)]
    steel = 20 * 1200
    y = 250 * AREA / (AREA + steel)
    curvature = 5e-4 * steel * y / (INERTIA + steel * y**2 + AREA * (250 - y) ** 2)
    assert sags[1] - sags[0] == approx(curvature * 12000**2 / 8)


def test_a_crack_is_as_wide_as_the_single_check_finds_it():
    bars = [{"area": 942, "depth": 550, "diameter": 20, "fy": 500}]
    found = results(EN, BEAM, bars=bars, w_live=16)
    row = {"area": 140, "count": 4, "depth": 450, "fpe": 1050, "diameter": 1.75 * 15.2 / 3}
    single = {"section": BEAM["section"], "fc": 40, "moment": 18 * 14, "bars": bars, "tendons": [row]}
    single = results("crack-width/en1992", single, tendon="pretensioned", precracked=True, cover=40)
    assert (
        found["cracked"] and station(found, 6)["crack_width"] == approx(single["crack_width"]) == found["crack_width"]
    )


def test_a_member_cracks_once_the_characteristic_tension_passes_fctm():
    limit = (FCTM + 0.95 * 588e3 * (1 / AREA + 150 / MODULUS)) * MODULUS / 18e6 - 6
    assert [results(EN, BEAM, w_live=each * limit)["cracked"] for each in (0.995, 1.005)] == [False, True]


def test_strength_with_bonded_and_unbonded_tendons():
    for tendon, stress in ((GIVEN, 0.9 * 1860 / 1.15), (CABLE, 1150)):
        force = 560 * stress
        axis = force / (17 / 21 * 400 * 40 / 1.5)
        found = station(results(EN, BEAM, tendons=[tendon]), 6)["moment_capacity"]
        assert found == approx(force * (450 - 99 / 238 * axis) / 1e6)


def test_links_at_the_flattest_strut_or_at_the_one_sent():
    request = BEAM | {
        "tendons": [CABLE | {"tendon": "bonded", "area": 1400}],
        "length": 6,
        "supports": None,
        "w_live": 80,
    }
    for sent, cot in ((None, 2.5), (1.5, 1.5)):
        row = station(results(EN, request, cot_theta=sent), 0)
        needed = 1000 * row["shear_factored_max"] / (0.9 * 450 * 500 / 1.15 * cot)
        assert (row["cot_theta"], row["asv_per_spacing"]) == approx((cot, needed))


def test_the_chord_carries_the_shear_too_and_a_steeper_strut_relieves_it():
    tendons = [GIVEN | {"count": 5, "transmission_length": 800}, GIVEN | {"count": 6, "depth": 500, "debond": 2}]
    request = BEAM | {"length": 8, "supports": [{"at": 0.5}, {"at": 7.5}], "tendons": tendons, "w_live": 50}
    flat, free = calc(EN, request, cot_theta=2.5), calc(EN, request)
    row, chord = station(flat["results"], 2), 0.7 * 0.9 * 1860 / 1.15
    assert row["moment_factored_max"] < row["moment_capacity"]
    assert not checks(flat)["chord"]["ok"] and checks(free)["chord"]["ok"]
    row = station(free["results"], 2)
    used = (
        chord * row["moment_factored_max"] / row["moment_capacity"] + row["cot_theta"] * row["shear_factored_max"] / 2
    )
    assert 1 < row["cot_theta"] < 2.5 and used == approx(chord, rel=3e-3)


def test_with_no_links_a_single_span_uses_equation_6_4_from_the_45_degree_line():
    tendons = [GIVEN | {"transmission_length": 900}]
    row = station(results(EN, BEAM, stirrups=None, tendons=tendons, extra_stations=[{"at": 0.3}]), 0.3)
    fctd = 0.7 * FCTM / 1.5
    assert row["vc"] == approx(160 * math.sqrt(fctd**2 + fctd * 588e3 / 3 / AREA))
    request = BEAM | {"tendons": [CABLE], "stirrups": None, "supports": [{"at": at} for at in (0, 6, 12)]}
    assert "6.2" in checks(calc(EN, request))["concrete_shear"]["reference"]


@pytest.mark.parametrize(("surface", "strength"), [("smooth", 0.785484), ("rough", 1.11589), ("indented", 1.41762)])
def test_the_joint_against_blueprints(surface, strength):
    """blue-prints 0.8.0 gives these strengths for 157 mm2 of ties at 250 mm in a joint of 300 mm."""
    shear = strength * 0.9 * 550 * 300 / 1000
    topping = {"b": 300, "h": 100, "strength": 25, "surface": surface, "density": 0}
    request = BEAM | {"section": rectangle(300, 600), "topping": topping, "w_self": 0, "w_live": shear / 9}
    ties = [value for name, value in steps(calc(EN, request)).items() if name.startswith("asv_per_spacing_joint")]
    assert max(ties) == approx(157 / 250, rel=1e-4)


def test_bearing_and_bursting_at_an_anchor():
    cable = CABLE | {"depth": 300, "fpi": None, "fpe": None, "jacking_stress": 1400}
    cable = {name: each for name, each in cable.items() if each} | {"anchor": {"plate_b": 200, "plate_h": 200}}
    answer = calc(EN, BEAM, tendons=[cable])
    force, bearing = 1.2 * 560 * 1.4, checks(answer)["bearing"]
    assert (bearing["demand"], bearing["capacity"]) == approx((force, 40 * 20 * 2))
    vertical = answer["results"]["anchors"][0]
    assert (vertical["bursting_force"], vertical["steel_area"]) == approx((force / 6, force / 6 / 0.3))


def test_the_quasi_permanent_sag_creeps_and_cracks_add_to_it():
    request = BEAM | {"tendons": [CABLE | {"depth": 300}], "creep": 2, "ec": 35000, "category": "E"}
    each = 5 * 12000**4 / (384 * 35000 * INERTIA)
    light = checks(calc(EN, request, w_self=3, w_live=2))["final_deflection"]["demand"]
    assert light == approx(3 * (3 + 0.8 * 2) * each)
    bars = [{"area": 1500, "depth": 550, "fy": 500}]
    heavy = checks(calc(EN, request, bars=bars, w_live=8))["final_deflection"]["demand"]
    assert 1.1 < heavy / (3 * (6 + 0.8 * 8) * each) < 2


@pytest.mark.parametrize(
    ("change", "id"),
    [
        ({"tendons": [STRAND | {"depth": 450, "jacking_stress": 1500}]}, "jacking_stress"),
        ({"tendons": [GIVEN | {"fpi": 1400}]}, "initial_stress"),
        ({"tendons": [GIVEN | {"count": 10, "depth": 520}]}, "transfer_tension"),
        ({"tendons": [GIVEN | {"count": 10}], "fci": 25}, "transfer_compression"),
        ({"tendons": [CABLE], "w_dead": 10}, "crack_width"),
        ({"tendons": [CABLE | {"area": 140}], "w_live": 0, "w_self": 2}, "minimum_strength"),
        ({"tendons": [GIVEN | {"count": 1, "area": 50}], "w_live": 0, "w_self": 1}, "minimum_steel"),
        ({"w_live": 16, "exposure": "XF1", "category": "H"}, "service_compression"),
        ({"w_live": 16, "category": "H"}, "tendon_stress"),
        ({"w_dead": 12, "finishes": True}, "after_finishes"),
        (
            {"stirrups": {"fy": 500, "diameter": 6, "zones": [{"start": 0, "end": 12, "spacing": 300}]}},
            "stirrup_limits",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_a_checker_would_reject_fails(change, id):
    assert id in failed(BEAM | change)


def test_what_the_standard_does_not_give_is_asked_for():
    assert "/fci" in refused(EN, BEAM, fci=None, age_at_transfer=2)
    assert "/tendons/0/wire" in refused(EN, BEAM, tendons=[GIVEN | {"wire": "plain"}])
    assert "/density" in refused(EN, BEAM, w_self=None, density=18)
    assert "cube" in refused(EN, BEAM, fck=50)["/fck"].detail
    assert calc(EN, BEAM, fci=None)["inputs"]["fci"] == approx(48 * math.exp(-0.25) - 8)
