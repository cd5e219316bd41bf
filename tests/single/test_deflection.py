import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from random_requests import profile
from support import calc, checks, codes, example, rectangle, refused, results

BEAM = {"section": rectangle(300, 600), "span": 12, "ec": 30000, "force": 1000}
EI, P, L = 30000 * 5.4e9, 1e6, 12000
STRAIGHT = {"shape": "straight", "e_mid": 150}
randoms = st.randoms(use_true_random=True)


# The notes' closed forms, with e1 = 150 below the centroid, e2 = 50 above it, l1 = 4000 and l2 = 2000.
@pytest.mark.parametrize(
    ("line", "camber"),
    [
        ({"shape": "straight"}, 150 * L**2 / 8),
        ({"shape": "harped", "ramp": 4}, 150 * (2 * 4000**2 + 6 * 4000 * 2000 + 3 * 2000**2) / 6),
        ({"shape": "parabolic"}, 5 * 150 * L**2 / 48),
        ({"shape": "parabolic", "e_end": -50}, L**2 * (5 * 150 - 50) / 48),
        ({"shape": "harped"}, 150 * L**2 / 12),
        ({"shape": "harped", "e_end": -50}, L**2 * (2 * 150 - 50) / 24),
        (
            {"shape": "parabolic", "e_end": -50, "ramp": 4},
            200 * (5 * 4000**2 + 12 * 4000 * 2000 + 6 * 2000**2) / 12 - 50 * L**2 / 8,
        ),
    ],
)
def test_the_seven_profiles(line, camber):
    assert results("deflection", BEAM, profile=line | {"e_mid": 150})["due_to_prestress"] == approx(-P * camber / EI)


@given(randoms)
def test_deflection_agrees_with_numerical_integration(r):
    line, force, at = profile(r, 12, 300), r.uniform(0, 50), r.uniform(0, L)
    found = results(
        "deflection", BEAM, profile=line, w_self=0, w_dead=2, point_loads=[{"force": force, "at": at / 1000}], fr=20
    )

    def e(x):
        e_end, ramp = line.get("e_end", 0), 1000 * line.get("ramp", 6)
        left = max(1 - min(x, L - x) / ramp, 0) ** (2 if line["shape"] == "parabolic" else 1)
        return line["e_mid"] if line["shape"] == "straight" else line["e_mid"] + (e_end - line["e_mid"]) * left

    def by_virtual_work(moment):
        return sum(moment(x) * min(x, L - x) / 2 * 4 / EI for x in range(2, L, 4))

    assert found["due_to_prestress"] == approx(by_virtual_work(lambda x: -P * e(x)), rel=1e-5)
    assert found["due_to_dead"] == approx(by_virtual_work(lambda x: x * (L - x)), rel=1e-5)
    assert found["due_to_live"] == approx(
        by_virtual_work(lambda x: 1000 * force * min(x * (L - at), at * (L - x)) / L), rel=1e-4, abs=1e-6
    )


@given(randoms)
def test_a_mirrored_member_gives_the_mirrored_answer(r):
    line, at = profile(r, 12, 300), r.choice([0, 3, r.uniform(0, 12)])
    loads = [{"force": r.uniform(0, 90), "at": place} for place in (3, r.uniform(0, 12))]
    mirrored = [load | {"at": 12 - load["at"]} for load in loads]
    one = results("actions", span=12, w_self=4, profile=line, point_loads=loads, at=at)
    other = results("actions", span=12, w_self=4, profile=line, point_loads=mirrored, at=12 - at)
    assert one == approx(other | {"shear": -other["shear"], "slope": -other["slope"]}, abs=1e-9)
    sags = [results("deflection", BEAM, profile=line, point_loads=each, ap=900) for each in (loads, mirrored)]
    assert sags[0] == approx(sags[1])


def test_the_levelling_loads_level_the_beam():
    found = results("deflection", BEAM, profile=STRAIGHT)
    assert results("deflection", BEAM, profile=STRAIGHT, w_live=found["levelling_udl"])["short_term"] == approx(
        0, abs=1e-9
    )
    load = {"force": found["levelling_point_load"], "at": 6}
    assert results("deflection", BEAM, profile=STRAIGHT, point_loads=[load])["short_term"] == approx(0, abs=1e-9)


def test_the_load_beyond_cracking_acts_on_the_cracked_section():
    steel = 200000 / 30000 * 900
    x = (-steel + math.sqrt(steel**2 + 2 * 300 * steel * 450)) / 300
    cracked_inertia = 300 * x**3 / 3 + steel * (450 - x) ** 2
    w_crack = 8 * (P * 250 + 4.2 * 18e6) / L**2
    expected = -P * 150 * L**2 / 8 / EI + 5 * L**4 / 384 / 30000 * (w_crack / 5.4e9 + (20 - w_crack) / cracked_inertia)
    answer = calc("deflection", BEAM, profile=STRAIGHT, w_self=4, w_live=16, ap=900)
    assert answer["results"]["short_term"] == approx(expected)
    assert answer["results"]["cracked"] and "cracked" in codes(answer) and answer["ok"]


def test_no_check_passes_if_the_cracked_stiffness_is_unknown():
    answer = calc("deflection", BEAM, profile=STRAIGHT, w_self=4, w_live=16, finishes=True)
    assert [check["ok"] for check in answer["checks"]] == [False] * 3


def test_cracking_away_from_midspan_is_found():
    assert results(
        "deflection", BEAM, profile={"shape": "parabolic", "e_mid": 200}, point_loads=[{"force": 180, "at": 2}]
    )["cracked"]


def test_the_limits():
    request = example("deflection")
    assert {name: check["capacity"] for name, check in checks(calc("deflection", request)).items()} == {
        "final_deflection": 32
    }
    answer = calc("deflection", request, finishes=True)
    assert [check["capacity"] for check in answer["checks"]] == approx([32, 20, 8000 / 300])
    assert answer["results"]["camber"] > -answer["results"]["at_transfer"], "creep makes camber grow"
    assert "creep_omitted" in codes(calc("deflection", request, creep=None))


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"point_loads": [{"force": 10, "at": 12.1}]}, "/point_loads/0/at"),
        ({"profile": STRAIGHT | {"e_mid": 301}}, "/profile/e_mid"),
        ({"profile": STRAIGHT | {"e_end": 0}}, "/profile/e_end"),
        ({"profile": STRAIGHT | {"ramp": 2}}, "/profile/ramp"),
        ({"profile": {"shape": "harped", "e_mid": 100, "e_end": -300}}, "/profile/e_end"),
        ({"profile": {"shape": "harped", "e_mid": 100, "ramp": 6.1}}, "/profile/ramp"),
        ({"force_initial": 900}, "/force"),
    ],
)
def test_impossible_members(change, pointer):
    assert pointer in refused("deflection", BEAM | {"profile": STRAIGHT} | change)


def test_shear_under_a_point_load_is_that_of_the_larger_side():
    loads = [{"force": 100, "at": 8}]
    assert results("actions", span=10, w_self=0, point_loads=loads, at=8) == {
        "shear": -80,
        "moment": 160,
        "e": None,
        "slope": None,
    }
    assert results("actions", span=10, w_self=0, point_loads=[{"force": 100, "at": 0}], at=0)["shear"] == 0


def test_a_cantilever_takes_no_profile():
    assert "/profile" in refused("actions", span=5, at=0, support="cantilever", profile=STRAIGHT)


def test_only_the_deflection_at_transfer_feels_the_young_modulus():
    request = example("deflection")
    mature, young = results("deflection", request), results("deflection", request, eci=19000)
    assert young["at_transfer"] == approx(2 * mature["at_transfer"])
    assert all(young[name] == approx(mature[name]) for name in ("short_term", "long_term", "levelling_udl"))


def test_sag_in_a_member_that_hogs_is_not_passed_over():
    answer = calc("deflection", example("deflection"), w_live=2)
    found = answer["results"]
    assert found["long_term"] > 0 > found["long_term_average_force"] and "creep_method" in codes(answer)
    assert found["long_term_camber"] == approx(found["due_to_live"] - found["long_term_average_force"])
