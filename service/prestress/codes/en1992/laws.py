"""Concrete and tendons at failure, for strain compatibility."""

from dataclasses import dataclass
from math import inf

from prestress.codes.en1992.concrete import TABLE, design_compression
from prestress.codes.en1992.national import RECOMMENDED, National
from prestress.codes.en1992.strength import EN
from prestress.methods.strain.concrete import Concrete, ConcreteLaw
from prestress.methods.strain.steel import Curve, CurvePoint, TendonSteel
from prestress.trace import Sheet, lesser, refuse


@dataclass
class EnConcrete(Concrete):
    """The parabola and rectangle of equations 3.17 and 3.18."""

    national: National = RECOMMENDED

    def law(self, sheet: Sheet) -> ConcreteLaw:
        fc, stress = self.strength, design_compression(self.strength, self.national)
        stress = sheet.let("concrete_stress", stress, "Design strength of the concrete", "MPa", f"{EN} eq. 3.15")
        crushing, peak, exponent = 0.0035, 0.002, 2.0
        if fc > 50:
            shortfall = ((90 - fc) / 100) ** 4
            crushing, exponent = (2.6 + 35 * shortfall) / 1000, 1.4 + 23.4 * shortfall
            # At C90 the formula passes the strain at crushing in its fourth figure. The table has them equal.
            peak = lesser((2 + 0.085 * (fc - 50) ** 0.53) / 1000, crushing)
        return ConcreteLaw(
            stress,
            sheet.let("crushing_strain", crushing, "Strain at crushing", "1", TABLE),
            None,
            sheet.let("peak_strain", peak, "Strain at which the strength is reached", "1", TABLE),
            sheet.let("exponent", exponent, "Exponent of the parabola", "1", TABLE),
        )

    def bar_yield(self, fy: float) -> float:
        return fy / self.national.gamma_s


@dataclass
class EnSteel(TendonSteel):
    """`fpy` is fp0.1k. The top branch is flat and endless, unless there is a `fracture_strain`, εuk."""

    fp: float
    fpy: float
    fracture_strain: float | None = None
    national: National = RECOMMENDED

    def curve(self, sheet: Sheet) -> Curve:
        reference, national = f"{EN} cl. 3.3.6(7), Figure 3.10", self.national
        sheet = sheet.part(reference=reference)
        design = sheet.let("fpd", self.fpy / national.gamma_s, "Design strength of the tendon", "MPa")
        yields = sheet.let("yield_strain", design / self.ep, "Strain at which it is reached")
        end = CurvePoint(inf, design)
        if self.fracture_strain is not None:
            limit = sheet.let("strain_limit", national.strain_limit_ratio * self.fracture_strain, "Design strain limit")
            if limit <= yields:
                detail = f"The design strain limit is {limit:.4g}, and yield is at {yields:.4g}. Send a larger strain."
                refuse("/fracture_strain", "impossible", detail)
            rise = (self.fp / national.gamma_s - design) * (limit - yields) / (self.fracture_strain - yields)
            end = CurvePoint(limit, sheet.let("fpd_limit", design + rise, "Stress there, on the rising branch", "MPa"))
        return Curve.through([CurvePoint(yields, design), end], yields, reference)
