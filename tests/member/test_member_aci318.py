"""Members to ACI 318, mostly against closed forms in inches and kips."""

import json
import math

import pytest
from pytest import approx

from prestress.answers.boundary import boundary
from prestress.catalogue import CALCULATIONS
from support import ROOT, calc, checks, merged, rectangle, refused, results, station

ACI = "member/aci318"
EXAMPLES = {path.stem: json.loads(path.read_text()) for path in sorted((ROOT / "examples/members/aci318").iterdir())}
STRAND = {"tendon": "pretensioned", "area": 0.153, "count": 6, "wire_diameter": 0.5, "fp": 270e3, "ep": 28.5e6}
GIVEN = STRAND | {"depth": 18, "fpi": 180e3, "fpe": 150e3}
CABLE = {"tendon": "unbonded", "area": 0.918, "depth": 18, "fp": 270e3, "ep": 28.5e6, "fpi": 180e3, "fpe": 150e3}
BEAM = {"length": 40, "section": rectangle(12, 24), "tendons": [GIVEN], "w_self": 0.3, "w_live": 0.4}
BEAM |= {"stirrups": {"fy": 60e3, "diameter": 0.375}, "fc": 6400, "fci": 4900, "edition": "318-19"}
FORCE, AREA, MODULUS = 0.918 * 150, 288, 1152


def us(request, **more):
    return boundary(CALCULATIONS[ACI], "us").run(merged(request, more))


def failed(request, **more):
    return {id for id, check in checks(us(request, **more)).items() if not check["ok"]}


@pytest.mark.parametrize("request_", EXAMPLES.values(), ids=EXAMPLES)
def test_each_example_passes(request_):
    answer = calc(ACI, request_)
    assert answer["ok"] and len(answer["warnings"]) == 1 and 0.6 < answer["results"]["utilisation"] < 0.99


def test_zia_losses_against_another_program_in_both_systems():
    """From the tests of the program Tessera: a weak source, which shows only that both read the formulas alike."""
    row = {"tendon": "pretensioned", "area": 0.2, "count": 10, "depth": 21, "fp": 270e3, "ep": 28.8e6}
    request = BEAM | {"section": rectangle(12, 30), "tendons": [row | {"jacking_stress": 189e3}], "ec": 4415e3}
    answer = us(request, eci=3605e3, w_self=125 / 200, w_dead=66.6667 / 200, volume_to_surface=3)
    names = ("loss_elastic", "loss_creep", "loss_shrinkage", "loss_relaxation", "loss_total")
    assert [answer["results"]["tendons"][0][name] for name in names] == approx(
        [8510, 11580, 5810, 2970, 28870], rel=2e-3
    )
    assert "Zia" in answer["warnings"][0]["message"]

    row = {"tendon": "pretensioned", "area": 129.032, "count": 10, "depth": 533.4, "fp": 1861.58, "ep": 198569}
    metric = {"length": 10, "section": rectangle(304.8, 762), "tendons": [row | {"jacking_stress": 1303.11}]}
    metric |= {"w_self": 169.477 / 12.5, "w_dead": 90.3879 / 12.5, "ec": 30440.4, "eci": 24855.6, "fc": 42, "fci": 28}
    found = results(ACI, metric, volume_to_surface=76.2)["tendons"][0]
    assert [found[name] for name in names] == approx([58.6744, 79.8413, 40.0585, 20.4774, 199.052], rel=4e-3)


def test_zia_asks_for_what_its_tables_lack():
    slab, plank = EXAMPLES["slab-strip"], EXAMPLES["hollow-core"]
    assert "/shrinkage_factor" in refused(ACI, slab, shrinkage_factor=None)
    assert "/relaxation_factor" in refused(ACI, plank, low_relaxation=False)
    assert "/relaxation" in refused(ACI, plank, tendons=[plank["tendons"][0] | {"fp": 1570, "jacking_stress": 1100}])
    found = results(ACI, slab, shrinkage_factor=None, shrinkage=2e-4, relaxation=30)["tendons"][0]
    assert (found["loss_shrinkage"], found["loss_relaxation"]) == approx((39, 30))


def test_the_combinations():
    for live, most in ((0.4, 1.2 * 0.3 + 0.64), (0.02, 1.4 * 0.3)):
        assert station(us(BEAM, w_live=live)["results"], 20)["moment_factored_max"] == approx(200 * most)


@pytest.mark.parametrize(("roots", "member_class"), [(7.4, "U"), (7.6, "T"), (11.9, "T"), (12.1, "C")])
def test_the_classes(roots, member_class):
    moment = (roots * 0.08 + FORCE * (1 / AREA + 6 / MODULUS)) * MODULUS / 12
    request = BEAM | {"w_live": moment / 200 - 0.3}
    assert us(request)["results"]["member_class"] == member_class
    assert ("service_tension" in failed(request, highest_class="U")) == (member_class != "U")


def test_class_c_has_the_rise_that_the_single_check_has_less_decompression():
    request = {"length": 12, "section": rectangle(300, 600), "w_self": 4.5, "w_live": 14, "fc": 42, "fci": 35}
    strand = {"tendon": "pretensioned", "area": 100, "count": 6, "depth": 500, "fp": 1860, "ep": 195000}
    rise = checks(calc(ACI, request, tendons=[strand | {"fpi": 1200, "fpe": 1050}]))["tendon_stress_rise"]["demand"]
    ratio = 195000 / (4700 * math.sqrt(42))
    force = 630 / (1 + ratio * 600 * (1 / 180e3 + 200**2 / 5.4e9))
    single = {name: request[name] for name in request if name != "length"} | {"span": 12, "ap": 600, "ep": 195000}
    single |= {"profile": {"shape": "straight", "e_mid": 200}, "force": force, "force_initial": 720}
    assert rise == approx(results("serviceability/aci318", single)["tendon_stress_rise"], rel=1e-6)


def test_the_bars_that_tension_at_transfer_needs():
    request = BEAM | {"tendons": [GIVEN | {"depth": 21.5}], "extra_stations": [{"at": 5}]}
    force, moment = 0.918 * 180, 0.3 * 5 * 35 / 2 * 12
    top, bottom = (sign * (force * 9.5 - moment) / MODULUS - force / AREA for sign in (1, -1))
    pull = top * 12 * 24 * top / (top - bottom) / 2
    answer = us(request)
    assert station(answer["results"], 5)["transfer_steel"] == approx(pull / 30)
    most = answer["results"]["transfer_steel"]
    for share in (0.98, 1.02):
        bars = [{"area": share * most, "depth": 2, "fy": 60e3}]
        assert ("transfer_tension" in failed(request, bars=bars)) == (share < 1)


def test_strength_follows_the_pci_curve():
    axis = 4.0
    for _ in range(50):
        strain = 150 / 28500 + FORCE * (1 / AREA + 36 / 13824) / (57 * 80) + 0.003 * (18 - axis) / axis
        stress = 270 - 0.04 / (strain - 0.007)
        axis = 0.918 * stress / (0.85 * 6.4 * 12 * 0.73)
    expected = 0.9 * 0.918 * stress * (18 - 0.73 * axis / 2) / 12
    assert station(us(BEAM)["results"], 20)["moment_capacity"] == approx(expected, rel=3e-3)


@pytest.mark.parametrize(
    ("sleeve", "inches", "stress", "phi"),
    [(0, 20, 120, 0.75), (0, 55, 210, 0.825), (3, 50, 150, 0.75 + 0.15 * 25 / 145)],
)
def test_development_and_phi_near_an_end(sleeve, inches, stress, phi):
    at = sleeve + inches / 12
    found = us(BEAM, tendons=[GIVEN | {"debond": sleeve}], extra_stations=[{"at": at}])["results"]
    force = 0.918 * stress
    assert station(found, at)["moment_capacity"] == approx(phi * force * (18 - force / (1.7 * 6.4 * 12)) / 12)


def test_an_unbonded_tendon_and_its_bars():
    force = 0.918 * (160 + 6.4 / (100 * 0.918 / (12 * 18)))
    answer = us(BEAM, tendons=[CABLE])
    assert station(answer["results"], 20)["moment_capacity"] == approx(
        0.9 * force * (18 - force / (1.7 * 6.4 * 12)) / 12
    )
    assert checks(answer)["minimum_steel"]["demand"] == approx(0.004 * 144) and not answer["ok"]


def test_vci_and_vcw():
    found = us(BEAM, w_live=1, extra_stations=[{"at": 1}, {"at": 10}])["results"]
    web = 12 * 19.2
    assert station(found, 1)["vc"] == approx((3.5 * 0.08 + 0.3 * FORCE * 12 / 25 / AREA) * web)
    cracking = (6 * 0.08 + FORCE * (1 / AREA + 6 / MODULUS)) * MODULUS / 12
    assert station(found, 4)["vc"] == approx(0.6 * 0.08 * web + cracking * 16 / 72)
    assert station(found, 10)["vc"] == approx(2 * 0.08 * web)


def test_under_a_topping_vcw_has_the_stress_at_the_composite_centroid():
    topping = {"b": 48, "h": 2, "strength": 4000, "surface": "rough", "density": 0}
    request = BEAM | {"fc": 6000, "topping": topping, "tendons": [GIVEN | {"depth": 20}], "stirrups": None}
    answer = us(request, extra_stations=[{"at": 2.5}], w_live=0.1)
    # The program Tessera puts this section's centroid 11.218 in down, and its joint's strength at 15.84 kip for d = 22.
    fpc = FORCE / AREA - (FORCE * 8 - 0.3 * 2.5 * 37.5 / 2 * 12) * (12 - 9.218) / 13824
    assert station(answer["results"], 2.5)["vc"] == approx(
        (3.5 * math.sqrt(6000) / 1000 + 0.3 * fpc) * 12 * 22, rel=1e-4
    )
    assert checks(answer)["joint_shear"]["capacity"] == approx(15.84)
    assert "joint_shear" in failed(request, topping=topping | {"surface": "smooth"})


def test_minimum_stirrups_and_their_waivers():
    beam = BEAM | {"stirrups": None, "w_live": 0.7}
    assert "minimum_stirrups" in failed(beam) - failed(beam, stirrups_waived=True)
    assert "concrete_shear" not in failed(beam)
    for depth, needed in ((12, False), (13, True)):
        section = rectangle(48, depth) | {"voids": [{"depth": depth / 2, "diameter": 9, "count": 4}]}
        plank = beam | {"length": 20, "section": section, "tendons": [GIVEN | {"depth": depth - 1.5}], "w_live": 1.3}
        assert ("minimum_stirrups" in failed(plank)) == needed


@pytest.mark.parametrize(
    "section",
    [
        rectangle(48, 24),
        {"shape": "box", "b": 48, "h": 12, "bw": 8, "df": 3, "db": 3},
        {"shape": "i", "b": 48, "h": 16, "bw": 10, "df": 2, "bb": 48, "db": 2},
    ],
)
def test_a_wide_beam_a_box_and_a_deep_core_are_not_waived(section):
    request = BEAM | {"stirrups": None, "section": section, "tendons": [GIVEN | {"depth": section["h"] - 1.5}]}
    assert "minimum_stirrups" in checks(us(request))
    assert ("minimum_stirrups" in checks(us(request, slab=True))) == (section["shape"] == "i")


def test_a_bar_counts_for_no_more_than_100_ksi():
    found = [
        station(us(BEAM, bars=[{"area": 1, "depth": 22, "fy": fy}])["results"], 20)["moment_capacity"]
        for fy in (90e3, 100e3, 120e3)
    ]
    assert found[0] < found[1] == approx(found[2])


def test_stirrups_are_set_out_in_whole_inches_in_the_inch_edition():
    assert [zone["spacing"] for zone in us(BEAM)["results"]["stirrup_zones"]] == approx([18])


def test_camber_by_the_pci_multipliers():
    length, eci, ec = 480, 57 * 70, 57 * 80
    prestress = -0.918 * 180 * 6 * length**2 / (8 * eci * 13824)
    each = 5 * length**4 / (384 * 12 * 13824)
    row = station(us(BEAM, tendons=[CABLE], w_dead=0.1, w_live=0.1)["results"], 20)
    assert [row[f"deflection_{name}"] for name in ("at_transfer", "at_erection", "permanent")] == approx(
        [
            prestress + 0.3 * each / eci,
            1.8 * prestress + 1.85 * 0.3 * each / eci,
            2.45 * prestress + 2.7 * 0.3 * each / eci + 3 * 0.1 * each / ec,
        ]
    )


def test_bursting_is_given_only_where_the_simplified_formulas_apply():
    cable = CABLE | {"depth": 12, "anchor": {"plate_b": 8, "plate_h": 6}}
    answer = us(BEAM, tendons=[cable])["results"]
    vertical, horizontal = answer["anchors"][:2]
    force = 0.25 * 1.2 * 0.8 * 270 * 0.918 * (1 - 6 / 24)
    assert [vertical[name] for name in ("bursting_force", "bursting_at", "steel_area")] == approx(
        [force, 12, force / 51]
    )
    assert horizontal["bursting_force"] is None and any("edge distance" in each for each in answer["not_checked"])


@pytest.mark.parametrize(
    ("change", "id"),
    [
        ({"tendons": [STRAND | {"depth": 18, "jacking_stress": 220e3}]}, "jacking_stress"),
        ({"tendons": [CABLE | {"fpi": 195e3}]}, "anchorage_stress"),
        ({"tendons": [GIVEN | {"count": 1}], "w_live": 0, "w_self": 0.05}, "minimum_strength"),
        ({"tendons": [GIVEN | {"count": 14}], "fci": 3500}, "transfer_compression"),
        ({"fc": 2400, "fci": 2400}, "concrete_strength"),
        (
            {
                "section": {"shape": "box", "b": 24, "h": 24, "bw": 10, "df": 4, "db": 8},
                "stirrups": BEAM["stirrups"] | {"legs": 1},
            },
            "stirrup_legs",
        ),
        ({"tendons": [CABLE], "fci": 3000}, "transfer_strength"),
        ({"tendons": [CABLE], "w_live": 0.9}, "service_tension"),
        ({"w_live": 1.1}, "tendon_stress_rise"),
        ({"w_live": 1.1}, "live_deflection"),
        ({"w_dead": 0.4, "w_live": 0.2, "finishes": True}, "after_finishes"),
        ({"tendons": [GIVEN | {"count": 1, "area": 0.918}], "w_live": 0.85}, "crack_spacing"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_a_checker_would_reject_fails(change, id):
    assert id in failed(BEAM | change)


def test_the_sheet_has_the_editions_own_coefficients():
    trace = calc(ACI, EXAMPLES["hollow-core"], edition="318-19")["trace"]
    assert any("7.5 * sqrt(fc / psi)" in step["expression"] for step in trace if step["symbol"] == "fr")
