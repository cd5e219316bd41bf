"""Stress-strain curves for tendons."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from prestress.mechanics.solvers import find_root
from prestress.trace import Sheet, interpolate

FRACTURE_STRAIN = 0.035
PROOF_OFFSET = 0.002
# The codes' tables give the tendon's stress in steps of 0.05 of its design strength, so this much reads as all of it.
_AS_GOOD_AS_ALL = 0.975
_AS_GIVEN = "The tendon's curve, as given"


class CurvePoint(NamedTuple):
    strain: float
    stress: float


@dataclass
class Curve:
    """Straight lines from the origin to fracture. Compression mirrors tension."""

    strains: list[float]
    stresses: list[float]
    yield_strain: float
    reference: str
    ductile_from: float | None = None

    def ductile_strain(self) -> float:
        """The strain from which a code takes the tendon as having reached its strength."""
        return float(self.ductile_from or self.yield_strain)

    @classmethod
    def through(cls, points: Sequence[CurvePoint], yield_strain: float, reference: str) -> "Curve":
        return cls([0.0, *(p.strain for p in points)], [0.0, *(p.stress for p in points)], yield_strain, reference)

    def stress(self, strain: float) -> float:
        if strain < 0:
            return -interpolate(-strain, self.strains, self.stresses)
        return interpolate(strain, self.strains, self.stresses)


@dataclass
class TendonSteel(ABC):
    ep: float

    @abstractmethod
    def curve(self, sheet: Sheet) -> Curve: ...


@dataclass
class PointsSteel(TendonSteel):
    points: Sequence[CurvePoint]

    def curve(self, sheet: Sheet) -> Curve:
        points, ep = [point for point in self.points if point.strain], float(self.ep)
        if not 0.9 <= float(points[0].stress) / float(points[0].strain) / ep <= 1.1:
            sheet.warn(
                "modulus_mismatch", "The curve's first slope is more than 10% from ep, which sets the prestrain."
            )
        curve, last = Curve.through(points, 0.0, _AS_GIVEN), float(points[-1].strain)
        proof = find_root(lambda strain: float(curve.stress(strain)) - ep * (strain - PROOF_OFFSET), 0, last)
        curve.yield_strain = proof or last
        return curve


@dataclass
class BilinearSteel(TendonSteel):
    fp: float
    fpy: float
    fracture_strain: float

    def curve(self, sheet: Sheet) -> Curve:
        yields = sheet.let("yield_strain", self.fpy / self.ep, "Strain at yield", "1", _AS_GIVEN)
        points = [CurvePoint(yields, self.fpy), CurvePoint(self.fracture_strain, self.fp)]
        return Curve.through(points, yields, _AS_GIVEN)


@dataclass
class DesignSteel(TendonSteel):
    """The design curve in the form that IS 1343 and BS 8110 share. It is recalled, and unverified."""

    fp: float

    standard: ClassVar[str]
    has_proof_point: ClassVar[bool]

    def curve(self, sheet: Sheet) -> Curve:
        sheet.unverified(f"the {self.standard} design curve for tendons")
        ep, reference = self.ep, f"{self.standard} design curve for tendons (recalled, unverified)"
        sheet = sheet.part(reference=reference)
        design = sheet.let("fpd", self.fp / 1.15, "Design strength of the tendon", "MPa")
        elastic = sheet.let("elastic_stress", 0.8 * design, "End of the straight part", "MPa")
        points = [CurvePoint(sheet.let("elastic_strain", elastic / ep, "Its strain"), elastic)]
        if self.has_proof_point:
            proof = sheet.let("proof_stress", 0.9 * design, "Stress at 0.2% offset", "MPa")
            points.append(CurvePoint(sheet.let("proof_strain", PROOF_OFFSET + proof / ep, "Its strain"), proof))
        yields = sheet.let("yield_strain", 0.005 + design / ep, "Strain at which the design strength is reached")
        points += [CurvePoint(yields, design), CurvePoint(FRACTURE_STRAIN, design)]
        curve = Curve.through(points, yields, reference)
        (start, stress), end = map(float, points[-3]), float(yields)
        curve.ductile_from = end - (end - start) * (1 - _AS_GOOD_AS_ALL) / (1 - stress / float(design))
        return curve
