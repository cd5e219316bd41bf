"""Losses by the method of Zia, Preston, Scott and Workman. It is not in the code.

Its coefficients were seen only in a textbook and some small programs, and not in the paper. Stresses in the concrete
have compression positive, as the method has them.
"""

from dataclasses import dataclass

from prestress.codes.aci318.edition import Edition
from prestress.member.description import Tendon
from prestress.member.records import Exposure, Losses, Setting
from prestress.trace import Sheet, greater, interpolate, refuse

ZIA = "Losses by the Zia method (from weak secondary sources)"

# For each kind of strand and its tensile strength: Kre in MPa, Kre in psi, and J.
_RELAXATION = {
    (True, 1860): (34.5, 5000, 0.040),
    (True, 1725): (31.9, 4630, 0.037),
    (False, 1860): (138, 20_000, 0.15),
    (False, 1725): (128, 18_500, 0.14),
}
KCIR = 0.9
_SAME_GRADE = 0.03
# C for low-relaxation strand, by fpi/fp. It has one source.
_RATIOS = (0.64, 0.66, 0.68, 0.69, 0.70, 0.71, 0.72, 0.73, 0.74, 0.75, 0.76, 0.77, 0.78, 0.79, 0.80)
_C = (0.49, 0.57, 0.66, 0.70, 0.75, 0.80, 0.85, 0.90, 0.95, 1.00, 1.05, 1.11, 1.16, 1.22, 1.28)


@dataclass
class Zia:
    """`humidity` is in per cent. `shrinkage_factor` is Ksh, and `relaxation_factor` is C, if the caller sent them."""

    edition: Edition
    humidity: float
    low_relaxation: bool
    shrinkage_factor: float | None = None
    relaxation_factor: float | None = None

    def shrinkage_strain(self, sheet: Sheet, volume_to_surface: float, pretensioned: bool) -> float:
        edition, ksh = self.edition, self.shrinkage_factor
        if ksh is None and not pretensioned:
            detail = (
                "The Zia method's table of Ksh for post-tensioning is not built in. Send it as shrinkage_factor "
                "(1 is the safe side), or send shrinkage."
            )
            refuse("/shrinkage_factor", "required", detail)
        bulk = 0.06 * volume_to_surface / edition.inch if edition.inch_pound else 0.0024 * volume_to_surface
        strain = 8.2e-6 * greater(1 - bulk, 0) * (100 - self.humidity)
        return sheet.let(
            "shrinkage", strain if ksh is None else ksh * strain, "Shrinkage strain after transfer", "1", ZIA
        )

    def losses(self, sheet: Sheet, setting: Setting, exposure: Exposure) -> Losses:
        """No part of the loss is allowed to be a gain."""
        sheet, (member, materials, _), tendon = sheet.part(reference=ZIA), setting, exposure.tendon
        sheet.unverified("the coefficients of the Zia method for losses, which only weak sources give")
        fcir = exposure.loss_elastic * materials.eci / tendon.ep if tendon.pretensioned else exposure.compression
        fcir = sheet.let("fcir", fcir, "Compression beside it just after transfer", "MPa")
        fcds = sheet.let("fcds", exposure.relief, "Tension there from later lasting load", "MPa")
        kcr = (2.0 if tendon.pretensioned else 1.6) if member.creep is None else member.creep
        creep = sheet.let(
            "loss_creep", kcr * tendon.ep / materials.ec * greater(fcir - fcds, 0), "Loss by creep", "MPa"
        )
        shrinkage = sheet.let("loss_shrinkage", materials.shrinkage * tendon.ep, "Loss by shrinkage", "MPa")
        if member.relaxation is not None:
            return Losses(creep, shrinkage, member.relaxation)
        kre, j = self._relaxation_constants(tendon)
        relaxation = greater(kre - j * (shrinkage + creep + exposure.loss_elastic), 0) * self._factor_c(sheet, exposure)
        return Losses(creep, shrinkage, sheet.let("loss_relaxation", relaxation, "Loss by relaxation", "MPa"))

    def _relaxation_constants(self, tendon: Tendon) -> tuple[float, float]:
        grade = next((fp for _, fp in _RELAXATION if abs(float(tendon.fp) / fp - 1) <= _SAME_GRADE), None)
        if grade is None:
            detail = "The Zia method covers strand of Grades 250 and 270. For other steel, send relaxation, in MPa."
            refuse("/relaxation", "required", detail)
        in_mpa, in_psi, j = _RELAXATION[self.low_relaxation, grade]
        return self.edition.stress(in_psi if self.edition.inch_pound else in_mpa), j

    def _factor_c(self, sheet: Sheet, exposure: Exposure) -> float:
        """Below the table its least value is held, which is the safe side. Above it, the check at the jack fails."""
        if self.relaxation_factor is not None:
            return self.relaxation_factor
        if not self.low_relaxation:
            detail = "The Zia method's table of C for stress-relieved strand is not built in. Send relaxation_factor."
            refuse("/relaxation_factor", "required", detail)
        ratio = (exposure.fpi + exposure.loss_elastic) / exposure.tendon.fp
        ratio = sheet.let("initial_ratio", ratio, "Stress once anchored, over the tensile strength")
        return sheet.read("relaxation_c", interpolate(ratio, _RATIOS, _C), "Factor C for that stress")
