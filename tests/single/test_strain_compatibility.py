import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from random_requests import request_for
from support import calc, codes, polygon, rectangle, refused, results, steps

ROUTE = "flexure/strain-compatibility"
BEAM = {
    "section": rectangle(300, 600),
    "concrete": {"model": "is1343", "strength": 40},
    "steel": {"model": "is1343", "ep": 200000, "fp": 1725},
    "tendons": [{"area": 300, "depth": 500, "fpe": 1000}],
}
BILINEAR = {"model": "bilinear", "ep": 200000, "fp": 1800, "fpy": 1600, "fracture_strain": 0.02}


@pytest.mark.parametrize(
    ("model", "force", "centroid"), [("is1343", 0.447 * 17 / 21, 99 / 238), ("bs8110", 0.405, 0.45)]
)
def test_a_rectangle_with_the_tendon_on_its_plateau(model, force, centroid):
    x = 300 * 1500 / (force * 40 * 300)
    answer = calc(ROUTE, BEAM, concrete={"model": model, "strength": 40})
    assert (answer["results"]["neutral_axis"], answer["results"]["moment_capacity"]) == approx(
        (x, 0.45 * (500 - centroid * x))
    )
    assert answer["results"]["failure_mode"] == "under_reinforced" and "unverified_constant" in codes(answer)


def test_the_parabola_over_a_triangle():
    # With the apex up, width is y and C = 0.447 fck x² × 33/98, by integrating the parabola and the plateau.
    found = results(
        ROUTE, BEAM, section=polygon([(0, 0), (600, 0), (300, 600)]), tendons=[{"area": 60, "depth": 550, "fpe": 1000}]
    )
    assert 0.447 * 40 * found["neutral_axis"] ** 2 * 33 / 98 == approx(60 * 1500)


def test_aci_has_phi():
    found = results(
        ROUTE,
        BEAM,
        concrete={"model": "aci318", "strength": 35},
        steel=BILINEAR,
        tendons=[{"area": 1300, "depth": 500, "fpe": 1000}],
    )
    assert found["phi"] == approx(0.65 + 0.25 * (500 / found["neutral_axis"] - 5 / 3))
    assert found["moment_capacity"] == approx(found["phi"] * found["moment_nominal"])


def test_fracture_sets_the_capacity():
    block = {"model": "block", "strength": 40, "alpha": 0.85, "beta": 0.8, "ultimate_strain": 0.003}
    found = results(ROUTE, BEAM, concrete=block, steel=BILINEAR, tendons=[{"area": 100, "depth": 500, "fpe": 1000}])
    assert found["failure_mode"] == "tendon_fracture" and found["layers"][0]["strain"] == approx(0.02)
    assert found["moment_capacity"] == approx(0.18 * (500 - 180000 / (34 * 300) / 2))
    assert -0.003 < found["concrete_strain"] < 0


def test_decompression_strain():
    answer = calc(ROUTE, BEAM, concrete={"model": "is1343", "strength": 40, "ec": 30000})
    assert steps(answer)["prestrain_p1"] == approx(0.005 + (3e5 / 180000 + 3e5 * 200**2 / 5.4e9) / 30000)


def test_strand_in_the_compression_zone_has_a_stated_rule():
    answer = calc(ROUTE, BEAM, tendons=[*BEAM["tendons"], {"area": 100, "depth": 30, "fpe": 0}])
    top = answer["results"]["layers"][1]
    assert top["stress"] == approx(200000 * top["strain"]) and top["stress"] < 0
    assert "tendon_in_compression_zone" in codes(answer)


@given(st.randoms(use_true_random=True))
def test_the_forces_balance(r):
    assert steps(calc(ROUTE, request_for(ROUTE, r)))["balance"] == approx(1, rel=1e-10)


def test_strands_give_the_same_as_their_layer():
    strands = [{"area": 100, "depth": 500, "fpe": 1000}] * 3
    assert results(ROUTE, BEAM, tendons=strands)["moment_capacity"] == results(ROUTE, BEAM)["moment_capacity"]


@pytest.mark.parametrize(
    ("change", "pointer", "code"),
    [
        ({"tendons": [{"area": 9000, "depth": 500, "fpe": 1200}]}, "/tendons", "no_equilibrium"),
        ({"tendons": [{"area": 1500, "depth": 20, "fpe": 1200}]}, "/tendons", "no_equilibrium"),
        ({"tendons": [{"area": 300, "depth": 600, "fpe": 1000}]}, "/tendons/0/depth", "impossible"),
        ({"tendons": [{"area": 300, "depth": 500, "fpe": 1800}]}, "/tendons/0/fpe", "impossible"),
        (
            {"steel": {"model": "points", "ep": 2e5, "points": [{"strain": 0.01, "stress": 9}] * 2}},
            "/steel/points/1",
            "impossible",
        ),
        ({"concrete": {"model": "is1343", "strength": 40, "alpha": 1}}, "/concrete/alpha", "not_applicable"),
        (
            {"section": {"shape": "properties", "area": 18e4, "inertia": 5e9, "h": 600, "y_top": 300}},
            "/section/shape",
            "outside_method",
        ),
    ],
)
def test_refusals(change, pointer, code):
    assert refused(ROUTE, BEAM | change)[pointer].code == code
