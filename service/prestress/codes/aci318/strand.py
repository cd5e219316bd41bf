"""A tendon's curve for strain compatibility. The code gives none."""

from dataclasses import dataclass

from prestress.methods.strain.steel import FRACTURE_STRAIN, Curve, CurvePoint, TendonSteel
from prestress.trace import Sheet

LOW_RELAXATION = 0.9
_KNEE = 0.0015
# Strains past yield at which the hyperbola is cut into straight lines, which lie within 0.3% below it.
_PAST_YIELD = (0.0006, 0.0015, 0.003, 0.006, 0.012)


@dataclass
class AciSteel(TendonSteel):
    """Low-relaxation strand follows the hyperbola of the PCI handbook. Other steel rises in a straight line to `fp`."""

    fp: float
    fpy: float

    def curve(self, sheet: Sheet) -> Curve:
        low = self.fpy >= LOW_RELAXATION * float(self.fp) * (1 - 1e-9)
        reference = "The PCI curve for strand (recalled, unverified)" if low else "Straight from yield to fracture"
        sheet = sheet.part(reference=reference)
        yields = sheet.let("yield_strain", self.fpy / self.ep, "Strain at yield")
        points = [CurvePoint(yields, self.fpy)]
        if not low:
            return Curve.through([*points, CurvePoint(FRACTURE_STRAIN, self.fp)], yields, reference)
        sheet.unverified("the PCI stress-strain curve for strand")
        for number, strain in enumerate(
            [*(yields + each for each in _PAST_YIELD if yields + each < FRACTURE_STRAIN), FRACTURE_STRAIN], 1
        ):
            strain = sheet.let(f"strain_curve_{number}", strain, f"Point {number} of the curve: strain")
            stress = self.fp - (self.fp - self.fpy) * _KNEE / (strain - yields + _KNEE)
            points.append(CurvePoint(strain, sheet.let(f"stress_curve_{number}", stress, "Its stress", "MPa")))
        return Curve.through(points, yields, reference)
