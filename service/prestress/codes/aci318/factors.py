"""The stress block and the strength reduction factor."""

from prestress.methods.strain.concrete import Concrete, ConcreteLaw
from prestress.trace import Results, Sheet, clamp

ACI = "ACI 318M-08"
BLOCK_STRESS = 0.85
ULTIMATE_STRAIN = 0.003
COMPRESSION_CONTROLLED, TENSION_CONTROLLED = 0.002, 0.005


def beta1(sheet: Sheet, fc: float) -> float:
    value = clamp(0.85 - 0.05 * (fc - 28) / 7, 0.65, 0.85)
    return sheet.let("beta1", value, "Depth of the block over that of the neutral axis", "1", f"{ACI}, stress block")


def strain_class(net_tensile_strain: float) -> str:
    if net_tensile_strain >= TENSION_CONTROLLED:
        return "tension_controlled"
    return "transition" if net_tensile_strain > COMPRESSION_CONTROLLED else "compression_controlled"


def phi(sheet: Sheet, net_tensile_strain: float) -> float:
    value = clamp(0.65 + (net_tensile_strain - COMPRESSION_CONTROLLED) * 250 / 3, 0.65, 0.9)
    label = f"Strength reduction factor: {strain_class(net_tensile_strain).replace('_', ' ')}"
    return sheet.let("phi", value, label, "1", f"{ACI}, strength reduction")


class AciConcrete(Concrete):
    def law(self, sheet: Sheet) -> ConcreteLaw:
        return self._law(sheet, BLOCK_STRESS, ULTIMATE_STRAIN, beta1(sheet, self.strength), f"{ACI}, stress block")

    def design_moment(self, sheet: Sheet, moment: float, deepest_strain: float) -> Results:
        nominal = sheet.let("moment_nominal", moment, "Nominal strength, by moments about the compression face", "Nmm")
        factor = phi(sheet, sheet.let("net_tensile_strain", deepest_strain, "Net tensile strain in the deepest steel"))
        design = sheet.let("moment_capacity", factor * nominal, "Design moment strength", "Nmm")
        return {"moment_capacity": design, "moment_nominal": nominal, "phi": factor}
