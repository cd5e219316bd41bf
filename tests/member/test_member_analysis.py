"""A member's actions, prestress and deflections, against closed forms and an outside beam solver."""

import math
from bisect import bisect
from itertools import pairwise, product
from random import Random

import numpy as np
import pycba
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from makers.member import described
from support import calc, codes, rectangle, refused, results, station, untraced

ROUTE = "member/elastic"
BEAM = {"length": 20, "section": rectangle(400, 900), "ec": 30000, "w_self": 0, "creep": 0}
BEAM |= {"shrinkage": 0, "relaxation": 0}
AREA, INERTIA = 400 * 900, 400 * 900**3 / 12
EI = 30000 * INERTIA


def supports(*places):
    return [{"at": at} for at in places]


def cable(**more):
    return {"tendon": "bonded", "area": 1000} | ({} if "jacking_stress" in more else {"fpi": 1000, "fpe": 1000}) | more


class Outside:
    """The member in PyCBA, with a node wherever one is wanted. It works in kN and m."""

    def __init__(self, member, places):
        ends = [each[end] for each in member["segments"] + member["line_loads"] for end in ("start", "end")]
        held = {each["at"]: each["fixed"] for each in member["supports"]}
        self.nodes = sorted({0, member["length"], *held, *ends, *places})
        self.restraints = [each for at in self.nodes for each in (-(at in held), -held.get(at, 0))]
        sections = [
            next((each for each in member["segments"] if each["start"] <= a < each["end"]), member)["section"]
            for a in self.nodes[:-1]
        ]
        self.rigidities = [member["ec"] * each["b"] * each["h"] ** 3 / 12e9 for each in sections]

    def under(self, lines=(), points=()):
        """The moment, the shear just right of it, and the deflection in mm, at each node but the last."""
        loads = [
            [number, 1, w]
            for number, (a, b) in enumerate(pairwise(self.nodes), 1)
            for w, s, e in lines
            if s <= a < b <= e
        ]
        for force, at in points:
            number = min(bisect(self.nodes, at), len(self.nodes) - 1)
            loads.append([number, 2, force, at - self.nodes[number - 1]])
        beam = pycba.BeamAnalysis(np.diff(self.nodes), self.rigidities, self.restraints, loads or [[1, 1, 0]])
        beam.analyze(npts=4)
        found = beam.beam_results
        return np.array([[each.M[1], each.V[1], -1000 * found.D[2 * n]] for n, each in enumerate(found.vRes)])


def random_beam(r):
    places = [r.choice([0, r.uniform(1, 4)])]
    for _ in range(r.randint(0, 3)):
        places.append(places[-1] + r.uniform(5, 25))
    length = places[-1] + (r.choice([0, r.uniform(1, 4)]) if len(places) > 1 else r.uniform(3, 8))
    start, end = length * r.uniform(0.05, 0.25), length * r.uniform(0.6, 0.95)
    return BEAM | {
        "length": length,
        "supports": [{"at": at, "fixed": len(places) == 1 or r.random() > 0.8} for at in places],
        "segments": [{"start": 0.3 * length, "end": 0.55 * length, "section": rectangle(400, r.uniform(600, 1400))}],
        "line_loads": [{"w": r.uniform(-5, 20), "start": start, "end": end, "case": "dead"}],
        "point_loads": [{"force": r.uniform(-20, 90), "at": length * r.random(), "case": "dead"}],
        "w_live": r.uniform(2, 10),
        "extra_stations": [{"at": length * r.random()} for _ in range(3)],
    }


@pytest.mark.parametrize("seed", range(25))
def test_dead_and_patterned_load_against_an_outside_solver(seed):
    member = random_beam(Random(seed))
    places = [each["at"] for each in member["extra_stations"]]
    found, outside = results(ROUTE, member), Outside(member, places)
    (line,), (point,) = member["line_loads"], member["point_loads"]
    dead = outside.under([(line["w"], line["start"], line["end"])], [(point["force"], point["at"])])
    bays = list(pairwise(sorted({0, member["length"], *(each["at"] for each in member["supports"])})))
    patterns = np.array(
        [
            outside.under([(member["w_live"], *bay) for bay, on in zip(bays, pattern, strict=True) if on])
            for pattern in product((0, 1), repeat=len(bays))
        ]
    )
    for at in places:
        row, node = station(found, at), outside.nodes.index(at)
        names = "moment_dead shear_dead deflection_permanent moment_live_max shear_live_max deflection_live"
        expected = [*dead[node], *patterns[:, node].max(axis=0), *patterns[:, node].min(axis=0)[:2]]
        assert [row[name] for name in (*names.split(), "moment_live_min", "shear_live_min")] == approx(
            expected, rel=1e-5, abs=1e-4
        )


@pytest.mark.parametrize("seed", range(6))
def test_a_vehicle_against_an_outside_solvers_influence_lines(seed):
    r = Random(seed)
    axles = [(r.uniform(40, 150), at) for at in (0, r.uniform(1, 2), r.uniform(3, 9))]
    member = random_beam(r) | {"w_live": 0, "vehicle": [{"force": force, "at": at} for force, at in axles]}
    places, length = [each["at"] for each in member["extra_stations"]], member["length"]
    found, outside = results(ROUTE, member), Outside(member, places)
    beside = [at + way * 1e-5 for at in outside.nodes for way in (-2, -1, 1, 2) if 0 < at + way * 1e-5 < length]
    loaded = np.array(sorted([*np.linspace(0, length, 90)[1:-1], *beside]))
    influence = np.array([outside.under(points=[(1, at)]) for at in loaded])
    for at, (effect, name) in product(places, enumerate(("moment", "shear", "deflection"))):
        line, effects = influence[:, outside.nodes.index(at), effect], [0]
        for way in (1, -1):
            first = np.concatenate([loaded - way * offset for _, offset in axles])
            effects += list(sum(force * np.interp(first + way * gap, loaded, line, 0, 0) for force, gap in axles))
        row, close = station(found, at), {"rel": 0.004, "abs": 0.002 * max(map(abs, effects)) + 1e-6}
        assert row[f"{name}_live" + "_max" * (effect < 2)] == approx(max(effects), **close)
        assert effect == 2 or row[f"{name}_live_min"] == approx(min(effects), **close)


def test_the_greatest_moment_under_a_tandem_is_off_midspan():
    found = results(ROUTE, BEAM, length=8, vehicle=[{"force": 100, "at": at} for at in (0, 1.2)])
    assert found["moment_max"] == approx(200 * (4 - 0.3) ** 2 / 8, rel=2e-4)
    assert found["reactions"][0]["live_max"] == found["shear_max"] == approx(100 + 100 * 6.8 / 8)


def test_a_triangular_load():
    found = results(ROUTE, BEAM, length=9, line_loads=[{"w": 0, "w_end": 12, "case": "dead"}])
    assert found["moment_max"] == approx(12 * 81 / (9 * math.sqrt(3)), rel=2e-4)
    assert found["sag"] == approx(0.00652 * 12 * 9000**4 / EI, rel=1e-3)


@settings(max_examples=settings.default.max_examples // 2)
@given(st.randoms(use_true_random=True))
def test_reactions_balance_the_loads(r):
    member = described(r) | {"w_self": 7, "topping": None}
    length, rows = member["length"], untraced(ROUTE, member)["results"]["reactions"]
    loads = [((7 + member["w_dead"]) * length, length / 2)]
    loads += [(each["force"], each["at"]) for each in member["point_loads"] if each["case"] != "live"]
    for each in (each for each in member["line_loads"] if each["case"] != "live"):
        reach = each["end"] - each["start"]
        loads += [(each[w] * reach / 2, each["start"] + share * reach) for w, share in (("w", 1 / 3), ("w_end", 2 / 3))]
    assert sum(row["dead"] for row in rows) == approx(sum(force for force, _ in loads))
    assert sum(row["secondary"] for row in rows) == approx(0, abs=1e-6)
    if not any(each["fixed"] for each in member["supports"]):
        assert sum((row["dead"] + row["secondary"]) * row["at"] for row in rows) == approx(
            sum(f * at for f, at in loads)
        )


@given(st.floats(-150, 150), st.floats(8, 14))
def test_a_linear_transformation_leaves_the_total_moment(shift, inner):
    def total_moments(depth):
        path = [
            {"at": 0, "depth": 400},
            {"at": inner, "depth": depth, "sag": 250},
            {"at": 20, "depth": 450, "sag": 200},
        ]
        found = untraced(ROUTE, BEAM, supports=supports(0, inner, 20), tendons=[cable(path=path)])["results"]
        rows = [station(found, inner * share) for share in (0.25, 0.5, 1)]
        return [row["moment_secondary"] - row["force"] * row["e"] / 1000 for row in rows]

    assert total_moments(250 + shift) == approx(total_moments(250))


def test_a_straight_cable_in_a_fixed_ended_member_only_compresses_it():
    fixed = [{"at": at, "fixed": True} for at in (0, 20)]
    row = station(results(ROUTE, BEAM, supports=fixed, tendons=[cable(depth=700)]), 5)
    assert (row["moment_secondary"], row["service_top"], row["deflection_at_transfer"]) == approx(
        (250, -1e6 / AREA, 0), abs=1e-9
    )


def test_secondary_moments_follow_the_force_as_friction_leaves_it():
    # Over two equal spans, M = (3/2L²) ∫ P e m ds, where m is the distance to the nearer end.
    tendon = cable(depth=700, jacking_stress=1000, friction=0, wobble=0.02, draw_in=0)
    found = station(results(ROUTE, BEAM, supports=supports(0, 10, 20), tendons=[tendon]), 10)
    places = (np.arange(20000) + 0.5) / 1000
    integral = np.sum(250 * np.exp(-0.02 * places) * np.minimum(places, 20 - places)) / 1000
    assert found["moment_secondary"] == approx(1.5 * integral / 100, rel=1e-6)


def test_two_jacks_meet_where_their_friction_lines_cross():
    # All of the 0.05 rad is turned in the first 4 m, so the left jack's line has fallen by half of it at 2 m.
    path = [{"at": 0, "depth": 400}, {"at": 4, "depth": 500, "level": True}, {"at": 20, "depth": 500}]
    tendon = cable(path=path, jacking_stress=1000, friction=0.2, wobble=0, draw_in=0, stressed_from="both")
    found = results(ROUTE, BEAM, tendons=[tendon])
    assert [station(found, at)["force"] for at in (0, 2, 10)] == approx([1000, 1000 * math.exp(-0.005), 1000])
    mean = 1000 * -math.expm1(-0.005) / 0.005
    assert found["tendons"][0]["elongation"] == approx((4000 * mean + 16000 * 1000) / 200000)


def test_eurocode_wobble_is_an_angle():
    plain, angle = (
        results(ROUTE, BEAM, tendons=[cable(depth=500, jacking_stress=1200, friction=0.2, draw_in=0, **wobble)])
        for wobble in ({"wobble": 0.002}, {"wobble_angle": 0.01})
    )
    assert plain["tendons"] == [approx(row) for row in angle["tendons"]]


def test_cables_shorten_those_stressed_before_them():
    free = {"jacking_stress": 1000, "friction": 0, "wobble": 0, "draw_in": 0}
    rows = results(ROUTE, BEAM, tendons=[cable(depth=depth, **free) for depth in (650, 550)])["tendons"]
    assert [row["loss_elastic"] for row in rows] == approx([20 / 3 * (1e6 / AREA + 1e6 * 100 * 200 / INERTIA), 0])


def test_a_sleeved_row_builds_up_from_where_its_sleeve_stops():
    strand = {"tendon": "pretensioned", "area": 100, "depth": 800, "fpi": 1200, "fpe": 1000, "transmission_length": 800}
    tendons = [strand | {"count": 6}, strand | {"count": 4, "debond": 3}]
    found = results(ROUTE, BEAM, tendons=tendons, extra_stations=supports(0.4, 3.2, 16.6))
    assert [station(found, at)["force"] for at in (0.4, 3, 3.2, 10, 16.6)] == approx([300, 600, 700, 1000, 800])


def test_a_pretensioned_member_is_released_on_its_ends_and_handled_where_it_is_told():
    strand = {
        "tendon": "pretensioned",
        "area": 1000,
        "depth": 450,
        "fpi": 1200,
        "fpe": 1000,
        "transmission_length": 800,
    }
    handling = [{"supports": supports(5, 15), "impact": 0.25}]
    found = results(ROUTE, BEAM, w_self=10, supports=supports(2, 18), tendons=[strand], handling=handling, eci=25000)
    modulus, axial = INERTIA / 450, 1.2e6 / AREA
    assert station(found, 10)["transfer_bottom"] == approx(500e6 / modulus - axial)
    assert station(found, 10)["deflection_at_transfer"] == approx(5 * 10 * 20000**4 / (384 * 25000 * INERTIA))
    assert station(found, 5)["handling_max"] == approx(1.25 * 125e6 / modulus - axial)


def test_long_term_deflection_creeps_the_mean_prestress():
    path = [{"at": 0, "depth": 450}, {"at": 20, "depth": 450, "sag": 300}]
    found = results(ROUTE, BEAM, w_self=9, w_live=4, creep=2, tendons=[cable(path=path, fpi=1200)])
    per_load, per_stress = 5 * 20000**4 / (384 * EI), -5 * 1000 * 300 * 20000**2 / (48 * EI)
    permanent = per_stress * (1000 + 2 * 1100) + 3 * 9 * per_load
    row = station(found, 10)
    assert (row["deflection_permanent"], row["deflection_long_term"]) == approx((permanent, permanent + 4 * per_load))


@pytest.mark.parametrize("propped", [False, True])
def test_a_topping_of_the_members_own_width_makes_one_rectangle(propped):
    topping = {"b": 400, "h": 100, "propped": propped, "density": 25}
    row = station(results(ROUTE, BEAM, topping=topping, w_dead=8), 10)
    on_bare, on_both = (0, 450e6) if propped else (50e6, 400e6)
    assert row["topping_top"] == approx(-on_both * 6 / 400e6)
    assert row["service_bottom"] == approx(on_bare * 450 / INERTIA + on_both * 6 / 400e6)


def test_a_toppings_shrinkage_is_in_equilibrium_and_sags_the_member():
    row = station(results(ROUTE, BEAM, topping={"b": 400, "h": 100, "density": 0, "shrinkage": 1e-4}), 10)
    # 3 MPa held over 40000 mm2, released 450 mm above the centroid of a 400 by 1000 rectangle.
    axial, bending = 120e3 / 4e5, 54e6 * 6 / 400e6
    assert (row["topping_top"], row["sustained_bottom"]) == approx((3 - axial - bending, bending - axial))
    assert row["deflection_permanent"] == approx(54e6 * 20000**2 / (8 * 30000 * 400e9 / 12), rel=0.005)


def test_what_is_left_out_is_said():
    bare = {name: BEAM[name] for name in ("length", "section", "ec")}
    assert codes(calc(ROUTE, bare, tendons=[cable(depth=500, jacking_stress=1200)])) == {
        "creep_omitted",
        "friction_omitted",
    }
    assert "uplift" in codes(calc(ROUTE, BEAM, supports=supports(0, 5), w_live=5))


STRAND = {"tendon": "pretensioned", "area": 100, "depth": 800, "jacking_stress": 1300}


def along(*points):
    return {"tendons": [cable(path=[{"at": at, "depth": depth} | dict(more) for at, depth, *more in points])]}


@pytest.mark.parametrize(
    ("change", "pointer", "code"),
    [
        ({"supports": supports(5)}, "/supports", "impossible"),
        ({"supports": supports(5, 5)}, "/supports/1/at", "impossible"),
        ({"supports": supports(0, 21)}, "/supports/1/at", "impossible"),
        (along((0, 400), (12, 500), (8, 400)), "/tendons/0/path/2/at", "impossible"),
        (along((0, 400), (10, 950), (20, 400)), "/tendons/0/path/1/depth", "impossible"),
        (along((0, 400), (20, 400, ("sag", 520))), "/tendons/0/path/1/sag", "impossible"),
        (along((0, 400), (20, 500, ("inflection_at", 4))), "/tendons/0/path/1/inflection_at", "not_applicable"),
        (along((0, 100), (0.2, 800)), "/tendons/0/path/1/at", "outside_method"),
        ({"tendons": [cable(depth=900)]}, "/tendons/0/depth", "impossible"),
        ({"tendons": [cable(depth=500), STRAND]}, "/tendons/1/tendon", "outside_method"),
        ({"tendons": [STRAND | {"debond": 10}]}, "/tendons/0/debond", "impossible"),
        ({"tendons": [STRAND], "supports": supports(0, 10, 20)}, "/supports", "outside_method"),
        ({"topping": {"b": 900, "h": 60}, "supports": supports(0, 10, 20)}, "/topping", "outside_method"),
        ({"bars": [{"area": 200, "depth": -30, "fy": 500}]}, "/bars/0/depth", "impossible"),
        ({"line_loads": [{"w": 3, "start": 6, "end": 4}]}, "/line_loads/0/end", "impossible"),
        (
            {"segments": [{"start": start, "end": start + 5, "section": rectangle(500, 900)} for start in (0, 4)]},
            "/segments/1/start",
            "impossible",
        ),
        (
            {"segments": [{"start": 0, "end": 2, "section": rectangle(400, 300)}], "tendons": [cable(depth=500)]},
            "/tendons/0/depth",
            "impossible",
        ),
        ({"supports": supports(*(at / 2 for at in range(32)))}, "/supports", "out_of_range"),
    ],
)
def test_an_impossible_member_is_refused_at_its_field(change, pointer, code):
    assert refused(ROUTE, BEAM | change)[pointer].code == code
