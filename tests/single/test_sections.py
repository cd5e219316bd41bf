import math
from itertools import combinations
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from prestress.mechanics import polygon as polygons
from prestress.mechanics.outline import Void
from prestress.mechanics.polygon import polygon_faults, tidy
from random_requests import corners_of, named_section
from support import assert_close, calc, codes, polygon, rectangle, refused, results

SQUARE = [(0, 0), (300, 0), (300, 300), (0, 300)]


def as_exported(ring, r, shift):
    """Shifted, from any start, either way round, with repeated and collinear points."""
    start = r.randrange(len(ring))
    ring = (ring[start:] + ring[:start])[:: r.choice([1, -1])]
    (x0, y0), (x1, y1) = ring[:2]
    ring = [ring[0], ((x0 + x1) / 2, (y0 + y1) / 2), ring[1], *ring[1:], *ring[: r.randint(0, 1)]]
    return [(x + shift[0], y + shift[1]) for x, y in ring]


@given(st.randoms(use_true_random=True), st.tuples(st.floats(-5e9, 5e9), st.floats(-5e9, 5e9)))
def test_a_named_shape_equals_its_outline_under_any_shift_and_winding(r, shift):
    named = named_section(r)
    outline, holes = corners_of(named)
    drawn = polygon(*(as_exported(ring, r, shift) for ring in (outline, *holes)))
    h = named["h"]
    requests = {
        "section": {},
        "stress": {"force": 500, "d": 0.8 * h, "moment": 100, "e_lateral": 20, "moment_lateral": 30},
        "shear/principal": {
            "force": 500,
            "shear": 200,
            "fibre_depth": r.choice([named.get("df", h / 3), h * r.random()]),
        },
        "shear/is1343": {"force": 500, "shear": 200, "d": 0.9 * h, "fck": 40, "fy": 415, "stirrup_diameter": 8},
    }
    for name, request in requests.items():
        assert_close(results(name, request, section=drawn), results(name, request, section=named), rel=1e-5)


def test_a_triangle():
    found = results("section", section=polygon([(0, 0), (300, 0), (150, 600)]))
    assert (found["area"], found["y_top"], found["inertia"]) == approx((90000, 400, 300 * 600**3 / 36))


def test_a_hollow_circle_of_many_points():
    def circle(radius):
        return [(radius * math.cos(i * math.pi / 1000), radius * math.sin(i * math.pi / 1000)) for i in range(2000)]

    found = results("section", section=polygon(circle(500), circle(300)))
    assert found["inertia"] == approx(math.pi * (500**4 - 300**4) / 4, rel=1e-5)


def test_net_and_transformed():
    section = rectangle(
        200,
        400,
        ducts=[{"depth": 200, "diameter": 80}],
        steel=[{"area": 500, "depth": d, "modular_ratio": 7} for d in (50, 350)],
    )
    found = results("section", section=section)
    assert found["area"] == approx(80000 - math.pi * 1600 + 6000)
    assert found["inertia"] == approx(200 * 400**3 / 12 - math.pi * 80**4 / 64 + 6000 * 150**2)


def test_self_weight_is_that_of_the_gross_concrete():
    section = rectangle(200, 400, steel=[{"area": 5000, "depth": 350, "modular_ratio": 7}])
    assert calc("actions", section=section, span=10, at=0)["inputs"]["w_self"] == approx(1.92)


def test_a_self_weight_past_its_range_is_refused():
    assert "/w_self" in refused("actions", section=rectangle(50000, 5000), span=10, at=0)


def test_part_of_a_round_duct_against_a_sum_of_slices():
    slices = [90 + 35 * (i + 0.5) / 20000 for i in range(20000)]
    sums = [sum(2 * math.sqrt(1600 - (y - 100) ** 2) * (y - 20) ** k for y in slices) * 35 / 20000 for k in range(4)]
    assert Void(100, 40, None).moments(90, 125, 20) == approx(sums, rel=1e-8)


@pytest.mark.parametrize(
    ("section", "pointer"),
    [
        (polygon([(0, 0), (300, 300), (300, 0), (0, 300)]), "/points"),
        (polygon([(0, 0), (100, 100), (200, 200)]), "/points"),
        (polygon([(0, 0), (0.3, 0), (0.3, 0.6)]), "/points"),
        (polygon(SQUARE, [(400, 0), (500, 0), (500, 50)]), "/holes/0/points"),
        (polygon(SQUARE, [(200, 100), (400, 100), (400, 200)]), "/holes/0/points"),
        (polygon(SQUARE, [(9, 9), (290, 9), (290, 290)], [(200, 50), (250, 50), (250, 99)]), "/holes/1/points"),
        (rectangle(200, 300, ducts=[{"depth": 290, "diameter": 50}]), "/ducts/0/depth"),
        (rectangle(200, 300, ducts=[{"depth": 200, "diameter": 70}] * 3), "/ducts/2/depth"),
        (
            {"shape": "tee", "b": 600, "h": 600, "bw": 80, "df": 100, "ducts": [{"depth": 90, "b": 99, "h": 40}]},
            "/ducts/0/depth",
        ),
        (rectangle(200, 300, ducts=[{"depth": 200}]), "/ducts/0/diameter"),
        (rectangle(200, 300, steel=[{"area": 100, "depth": 300, "modular_ratio": 6}]), "/steel/0/depth"),
        (rectangle(200, 300, bw=100), "/bw"),
        ({"shape": "tee", "b": 200, "h": 600, "bw": 300, "df": 100}, "/bw"),
        ({"shape": "tee", "b": 600, "h": 600, "bw": 300}, "/df"),
        ({"shape": "box", "b": 600, "h": 600, "bw": 300, "df": 300, "db": 300}, "/db"),
        ({"shape": "properties", "area": 114000, "inertia": 5e5, "h": 610, "y_top": 305}, "/inertia"),
        ({"shape": "properties", "area": 114000, "inertia": 5e10, "h": 610, "y_top": 305}, "/inertia"),
    ],
)
def test_impossible_sections(section, pointer):
    assert f"/section{pointer}" in refused("section", section=section)


def meet(a, b, c, d):
    def turn(p, q, r):
        return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])

    boxes = all(max(a[i], b[i]) >= min(c[i], d[i]) and max(c[i], d[i]) >= min(a[i], b[i]) for i in (0, 1))
    return boxes and turn(a, b, c) * turn(a, b, d) <= 0 and turn(c, d, a) * turn(c, d, b) <= 0


@given(st.randoms(use_true_random=True))
def test_the_sweep_agrees_with_trying_every_pair_of_edges(r):
    for _ in range(100):
        ring = tidy([(100 * r.randrange(5), 100 * r.randrange(5)) for _ in range(r.randint(3, 7))])
        sides = list(zip(ring, ring[1:] + ring[:1], strict=True))
        apart = [(i, j) for i, j in combinations(range(len(sides)), 2) if 1 < j - i < len(sides) - 1]
        assert bool(polygon_faults(ring, [])) == (len(ring) < 3 or any(meet(*sides[i], *sides[j]) for i, j in apart))


def test_biaxial_corners_of_a_rectangle():
    found = results("stress", section=rectangle(300, 600), force=900, e=100, e_lateral=50)
    # P/A, P e/Z and the lateral P e/Z are all 5 MPa.
    assert (found["stress_top_left"], found["stress_bottom_right"], found["stress_top_right"]) == approx((5, -15, -5))
    assert (found["stress_max"], found["stress_min"]) == approx((5, -15))


def test_an_unsymmetrical_outline_uses_the_product_of_inertia():
    # A right triangle is at zero stress along one side when the force is half way along the median from that side.
    answer = calc("stress", section=polygon([(0, 0), (600, 0), (0, 900)]), force=270, d=450, e_lateral=-50)
    found = answer["results"]
    assert (found["stress_bottom_left"], found["stress_bottom_right"], found["stress_min"]) == approx(
        (0, 0, -3), abs=1e-9
    )
    assert "unsymmetrical_section" in codes(answer)


@pytest.mark.parametrize(
    ("place", "pointer"),
    [({"e": 300}, "/e"), ({"d": 601}, "/d"), ({"e": 1, "d": 301}, "/d"), ({"e_lateral": 151}, "/e_lateral")],
)
def test_a_tendon_outside_the_concrete(place, pointer):
    assert pointer in refused("stress", place, section=rectangle(300, 600), force=900)


def test_no_force_has_no_lever_arm():
    found = results("stress", section=rectangle(300, 600), force=0, moment=18)
    assert found["lever_arm"] is None and found["stress_bottom"] == approx(1)


def test_a_force_in_newtons_is_caught():
    assert "kN" in refused("stress", section=rectangle(120, 300), force=200000)["/force"].detail


def test_cores_weigh_nothing_and_ducts_do():
    cored = rectangle(1200, 200, voids=[{"depth": 100, "diameter": 150, "count": 6}])
    found, lost = results("section", section=cored), 6 * math.pi * 75**2
    assert (found["area"], found["inertia"]) == approx((240000 - lost, 1200 * 200**3 / 12 - lost * 75**2 / 4))
    for section, area in (
        (cored, 240000 - lost),
        (rectangle(1200, 200, ducts=[{"depth": 100, "diameter": 150}]), 24e4),
    ):
        assert calc("actions", section=section, span=8, at=4)["inputs"]["w_self"] == approx(24e-6 * area)
    assert "/section/voids/0/depth" in refused("section", section=cored | {"b": 850})


def test_a_circle_is_the_limit_of_a_polygon():
    circle = {"shape": "circle", "diameter": 600, "voids": [{"depth": 300, "diameter": 300}]}
    ring = [(math.cos(step * math.pi / 360), math.sin(step * math.pi / 360)) for step in range(720)]
    drawn = polygon(*([(r * x, r * y) for x, y in ring] for r in (300, 150)))
    steel = {"steel": {"model": "is1343", "ep": 195000, "fp": 1860}, "concrete": {"model": "is1343", "strength": 50}}
    for name, request, wanted in (
        (
            "flexure/strain-compatibility",
            steel | {"tendons": [{"area": 900, "depth": 520, "fpe": 1000}]},
            "moment_capacity",
        ),
        ("stress", {"force": 900, "e": 40, "moment": 100, "moment_lateral": 70}, "stress_min"),
        ("shear/is1343", {"force": 900, "d": 400, "shear": 90, "fck": 50}, "vco"),
    ):
        exact, faceted = (results(name, request, section=each)[wanted] for each in (circle, drawn))
        assert exact == approx(faceted, rel=2e-4)


def test_the_quick_test_of_an_outline_passes_none_that_the_exact_one_refuses():
    r, quick = Random(7), 0
    for _ in range(4000):
        sides = [[(way * r.randint(-1, 4), r.randint(0, 4)) for _ in range(r.randint(1, 4))] for way in (1, -1)]
        right, left = (sorted(side, key=lambda point: point[1] + r.random() * 1.3) for side in sides)
        ring = polygons.tidy([(3, 0), *right, (2, 4), (-2, 4), *left[::-1], (-3, 0)])
        if len(ring) > 2 and polygons._is_two_clear_sides(ring):
            quick += 1
            assert polygons._sweep([ring]) is None, ring
    assert quick > 50
