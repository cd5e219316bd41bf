"""Strain compatibility against two independent libraries, where the assumptions are the same."""

from random import Random

import pytest
from shapely import Polygon

import peers
from random_requests import corners_of, named_section

pytestmark = pytest.mark.filterwarnings("ignore")


def problem(seed, index):
    r = Random(seed)
    section = named_section(r, ("rectangle", "tee", "i"))
    h, strength = section["h"], r.uniform(35, 60)
    # Shapely's simplify drops the repeated corners that a rectangle's outline has.
    outline = list(Polygon(corners_of(section)[0]).simplify(0).exterior.coords)[:-1]
    area = r.uniform(*index) * section["b"] * h * strength / peers.FP
    strands = [(0, h * share, area / 2) for share in (0.1, r.uniform(0.2, 0.3))]
    return peers.Problem(outline, strands, strength, r.uniform(900, 1200))


@pytest.mark.parametrize("seed", range(36))
def test_against_structuralcodes(seed):
    # The lightest third break their tendons.
    case = problem(seed, (0.005, 0.02) if seed % 3 == 0 else (0.04, 0.12))
    found = peers.by_prestress(case, "is1343")
    assert (found["failure_mode"] == "tendon_fracture") or seed % 3
    assert found["moment_capacity"] == pytest.approx(peers.by_structuralcodes(case), rel=0.005)


@pytest.mark.parametrize("seed", range(100, 124))
def test_against_concreteproperties(seed):
    case = problem(seed, (0.07, 0.11))
    found = peers.by_prestress(case, "block")
    assert found["failure_mode"] != "tendon_fracture", "that library does not stop at fracture"
    assert found["moment_capacity"] == pytest.approx(peers.by_concreteproperties(case), rel=0.005)
