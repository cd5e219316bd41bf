"""One strain-compatibility problem, put to Prestress and to two other open libraries."""

from typing import NamedTuple

import concreteproperties as cp
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.pre import add_bar
from concreteproperties.prestressed_section import PrestressedSection
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

from prestress.catalogue import CALCULATIONS

CALCULATION = CALCULATIONS["flexure/strain-compatibility"]
EP, FPY, FP, FRACTURE = 195_000, 1600, 1860, 0.035
BLOCK = {"alpha": 0.85, "beta": 0.8, "ultimate_strain": 0.003}


class Problem(NamedTuple):
    """y is up from the soffit. Each strand is (x, y, area). Steel is bilinear, with no decompression strain."""

    outline: list[tuple[float, float]]
    strands: list[tuple[float, float, float]]
    strength: float
    fpe: float


def request(problem: Problem, model: str) -> dict:
    h = max(y for _, y in problem.outline)
    return {
        "section": {"shape": "polygon", "points": [{"x": x, "y": y} for x, y in problem.outline]},
        "concrete": {"model": model, "strength": problem.strength} | (BLOCK if model == "block" else {}),
        "steel": {"model": "bilinear", "ep": EP, "fp": FP, "fpy": FPY, "fracture_strain": FRACTURE},
        "tendons": [{"area": area, "depth": h - y, "fpe": problem.fpe} for _, y, area in problem.strands],
    }


def by_prestress(problem: Problem, model: str) -> dict:
    return CALCULATION.run(request(problem, model))["results"]


def by_structuralcodes(problem: Problem, **mode) -> float:
    """The moment in kNm, with the parabola and plateau of the is1343 model."""
    concrete = GenericMaterial(2400, ParabolaRectangle(0.447 * problem.strength))
    curve = UserDefined([0, FPY / EP, FRACTURE], [0, FPY, FP])
    strand = GenericMaterial(7850, curve, initial_strain=problem.fpe / EP)
    geometry = SurfaceGeometry(Polygon(problem.outline), concrete, concrete=True)
    for x, y, area in problem.strands:
        geometry = add_reinforcement(geometry, (x, y), (area / 0.7853981633974483) ** 0.5, strand)
    return abs(BeamSection(geometry, **mode).section_calculator.calculate_bending_strength().m_y) / 1e6


def by_concreteproperties(problem: Problem) -> float:
    """The moment in kNm, with the uniform block. It does not stop at fracture."""
    block = profiles.RectangularStressBlock(problem.strength, BLOCK["alpha"], BLOCK["beta"], BLOCK["ultimate_strain"])
    concrete = cp.Concrete("concrete", 2.4e-6, profiles.ConcreteLinearNoTension(35_000), "grey", block, 0)
    curve = profiles.StrandHardening(FPY, EP, FRACTURE, FP)
    strand = cp.SteelStrand("strand", 7.85e-6, curve, "black", problem.fpe)
    geometry = Geometry(Polygon(problem.outline), concrete)
    for x, y, area in problem.strands:
        geometry = add_bar(geometry, area, strand, x, y)
    return PrestressedSection(geometry).ultimate_bending_capacity().m_x / 1e6
