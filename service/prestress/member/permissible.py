"""A code with four limits on stress and with cube strengths: the form that IS 1343 and BS 8110 share."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from prestress.member import stresses as fibres
from prestress.member.code import Code
from prestress.member.records import Cable, Deflections, Setting, Station, Strand, Stresses
from prestress.methods.bond import DEVELOPMENT, developed_stress
from prestress.methods.stress_limits import Limits
from prestress.trace import Results, Sheet, greater, lesser

_OUR_CAMBER = "Our limit: the code sets none where there are no finishes"


@dataclass
class PermissibleStress(Code):
    cube: float
    cube_at_transfer: float
    limits: Limits
    finishes: bool

    stress_reference: ClassVar[str]
    deflection_reference: ClassVar[str]
    jacking_reference: ClassVar[str]

    @abstractmethod
    def topping_limit(self, sheet: Sheet, strength: float) -> float:
        """On compression in service."""

    @abstractmethod
    def least_at_transfer(self) -> float:
        """The least cube strength at which the tendons may be released or stressed. It is recalled."""

    def check_member(self, sheet: Sheet, setting: Setting) -> None:
        least, reference = self.least_at_transfer(), "Least strength at transfer (recalled, unverified)"
        if not sheet.detail(
            "transfer_strength", "Strength at transfer", least, self.cube_at_transfer, "MPa", reference
        ):
            sheet.unverified("the least strength at transfer")

    def check_jacking(self, sheet: Sheet, cable: Cable) -> None:
        tendon = cable.given
        when = "at the jack" if tendon.jacking_stress else "after transfer"
        label = f"Tendon {cable.number}: stress {when}, at most 0.8 fp"
        stress = tendon.jacking_stress or tendon.fpi or 0.0
        sheet.detail("jacking_stress", label, stress, 0.8 * float(tendon.fp), "MPa", self.jacking_reference)

    def check_stresses(self, sheet: Sheet, setting: Setting, station: Station, stresses: Stresses) -> Results:
        sheet, limits = sheet.part(reference=self.stress_reference), self.limits
        for name, stages in (("transfer", stresses.early[:1]), ("handling", stresses.early[1:])):
            if stages:
                fibres.check_compression(sheet, f"{name}_compression", stages, limits.limit_transfer_compression)
                fibres.check_tension(sheet, f"{name}_tension", stages, limits.limit_transfer_tension)
        self.check_service_compression(sheet, setting, station, stresses)
        fibres.check_tension(sheet, "service_tension", stresses.service, limits.limit_service_tension)
        if setting.member.topping and stresses.topping_top is not None:
            limit = self.topping_limit(sheet, setting.member.topping.strength)
            sheet.check("topping_compression", "Compression in the topping", -stresses.topping_top, limit, "MPa")
        return {}

    def check_service_compression(self, sheet: Sheet, setting: Setting, station: Station, stresses: Stresses) -> None:
        fibres.check_compression(sheet, "service_compression", stresses.service, self.limits.limit_service_compression)

    def developed_stress(self, sheet: Sheet, strand: Strand) -> float:
        cable = strand.cable
        assert cable.given.wire_diameter is not None
        stress = developed_stress(strand.fpe, strand.bonded_length, cable.transmission.final, cable.given.wire_diameter)
        return sheet.let("stress_developed", stress, "Most that bond has developed here", "MPa", DEVELOPMENT)

    def check_deflection(self, sheet: Sheet, setting: Setting, deflections: Deflections) -> None:
        sheet, span = sheet.part(reference=self.deflection_reference), deflections.span
        limit = sheet.let("sag_limit", span / 250, "Limit on the final sag", "mm")
        sheet.check("final_deflection", "Final sag, at most span/250", deflections.long_term, limit, "mm")
        camber = sheet.let(
            "camber", greater(-deflections.in_place, -deflections.highest()), "Largest camber in place", "mm"
        )
        if not self.finishes:
            sheet.check("camber", "Camber, at most span/250", camber, limit, "mm", _OUR_CAMBER)
            return
        sheet.check(
            "camber",
            "Camber, at most span/300",
            camber,
            sheet.let("camber_limit", span / 300, "Limit on camber", "mm"),
            "mm",
        )
        later = deflections.movement(sheet)
        limit = sheet.let("finishes_limit", lesser(span / 350, 20), "Limit on movement after the finishes", "mm")
        sheet.check("after_finishes", "Movement after the finishes", later, limit, "mm")
