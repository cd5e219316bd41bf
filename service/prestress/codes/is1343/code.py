"""IS 1343 for a whole member."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from prestress.codes.en1992.joint import check_joint_of_cubes
from prestress.codes.is1343 import endblock, flexure, materials, serviceability, shear
from prestress.codes.is1343.laws import IsConcrete, IsSteel
from prestress.member.code import Anchorage, Joint, ShearCase, Unbonded
from prestress.member.description import Member, Tendon
from prestress.member.elastic import lump_sum_losses
from prestress.member.permissible import PermissibleStress
from prestress.member.records import (
    Combination,
    Exposure,
    Losses,
    Materials,
    Part,
    Setting,
    Station,
    Strand,
    Strength,
    Transmission,
)
from prestress.member.steel import bars_here
from prestress.methods.deflection import LIMITS as DEFLECTION_LIMITS
from prestress.methods.endblock.prisms import bars_at_design_strength, both_ways
from prestress.methods.shear import Site
from prestress.trace import Results, Sheet, interpolate, lesser, sqrt

LOAD_FACTOR = 1.5
MODULUS = "IS 1343:1980, modulus of elasticity (from a secondary source)"
_COMBINATION = "IS 1343:1980, load factor (recalled, unverified); 1.0 on permanent load that helps is ours"


@dataclass
class Is1343(PermissibleStress):
    load_factor: float
    age_at_transfer: float
    compression_may_grow: bool

    stress_reference = serviceability.LIMITS
    deflection_reference = DEFLECTION_LIMITS
    jacking_reference = "IS 1343:1980, stress at the jack (from a secondary source)"

    def materials(self, sheet: Sheet, member: Member, parts: Sequence[Part]) -> Materials:
        shear.require_grade(self.cube)
        if self.load_factor == LOAD_FACTOR:
            sheet.unverified(f"the load factor of {LOAD_FACTOR}")
        sheet, topping = sheet.part(reference=MODULUS), member.topping
        ec = member.ec or sheet.default("ec", 5700 * sqrt(self.cube), "Modulus of the concrete", "MPa")
        eci = member.eci or sheet.default(
            "eci", ec * sqrt(self.cube_at_transfer / self.cube), "Modulus at transfer", "MPa"
        )
        creep, strain = member.creep, member.shrinkage
        if creep is None:
            creep = materials.creep_coefficient(sheet, self.age_at_transfer)
        if strain is None:
            strain = materials.shrinkage_strain(sheet, member.pretensioned, self.age_at_transfer)
        found = Materials(ec, eci, creep, strain, fr=0.7 * sqrt(self.cube))
        if topping is None:
            return found
        topping_ec = topping.ec or sheet.let(
            "topping_ec", 5700 * sqrt(topping.strength), "Modulus of the topping", "MPa"
        )
        return found._replace(topping_ec=topping_ec, topping_fr=0.7 * sqrt(topping.strength))

    def transmission(self, sheet: Sheet, tendon: Tendon, released: Callable[[], float]) -> Transmission:
        assert tendon.wire is not None and tendon.wire_diameter is not None
        return Transmission.of(materials.transmission_length(sheet, tendon.wire, tendon.wire_diameter))

    def long_term_losses(self, sheet: Sheet, setting: Setting, exposure: Exposure) -> Losses:
        if (relaxation := setting.member.relaxation) is None:
            # Past the table's 0.8 fp its last value is held, and the check at the jack fails.
            loss = interpolate(exposure.fpi / exposure.tendon.fp, materials.STRESS_RATIOS, materials.RELAXATION_LOSSES)
            relaxation = sheet.read("loss_relaxation", loss, "Loss by relaxation", "MPa", materials.RELAXATION)
        return lump_sum_losses(sheet, setting.materials, exposure, relaxation)

    def combinations(self) -> list[Combination]:
        return [Combination(self.load_factor, 1.0, self.load_factor, _COMBINATION)]

    def check_tendon(self, sheet: Sheet, strand: Strand) -> None:
        label = f"Tendon {strand.cable.number}: effective prestress is at least 0.45 fp"
        sheet.detail(
            "effective_prestress", label, 0.45 * float(strand.cable.given.fp), strand.fpe, "MPa", flexure.APPENDIX_B
        )

    def least_at_transfer(self) -> float:
        """The code's grades end at M60."""
        return min(float(self.cube), 60) / 2

    def topping_limit(self, sheet: Sheet, strength: float) -> float:
        grades, shares = serviceability.SERVICE[self.compression_may_grow]
        limit = interpolate(strength, grades, shares) * lesser(strength, grades[-1])
        return sheet.read("limit_topping_compression", limit, "Limit on compression in the topping", "MPa")

    def concrete(self, strength: float | None = None) -> IsConcrete:
        return IsConcrete(strength or self.cube)

    def steel(self, tendon: Tendon) -> IsSteel:
        return IsSteel(tendon.ep, tendon.fp)

    def unbonded_stress(self, sheet: Sheet, tendon: Unbonded) -> float:
        """Table 12, over the length between the anchors. Off the table there is no gain, which is a lower bound."""
        sheet, fpe, fp = sheet.part(reference=flexure.TABLE_12), tendon.strand.fpe, tendon.strand.cable.given.fp
        omega = sheet.let("omega", tendon.area * fpe / (tendon.width * tendon.depth * self.cube), "Reinforcement index")
        slenderness = sheet.let("span_ratio", tendon.length / tendon.depth, "Length of the tendon over its depth")
        if omega > flexure.UNBONDED_INDEX[-1] or slenderness > 30:
            return sheet.let("tendon_stress", lesser(fpe, 0.87 * fp), "Off Table 12, so no gain in stress", "MPa")
        ratio = flexure.UNBONDED_STRESS.read(sheet, "stress_ratio", omega, slenderness, "Tendon stress over fpe")
        return sheet.let("tendon_stress", lesser(ratio * fpe, 0.87 * fp), "Tendon stress at failure", "MPa")

    def check_moment(self, sheet: Sheet, id: str, moment: float, strength: Strength) -> None:
        label = "Design moment" if id == "moment" else "Design hogging moment"
        if strength.over_reinforced:
            label += " plus 15%, as the section is over-reinforced"
            moment = sheet.let("moment_required", IsConcrete.margin * moment, label, "Nmm", flexure.TABLE_11)
        sheet.check(id, label, moment, strength.capacity, "Nmm", flexure.APPENDIX_B)

    def check_minimum_steel(
        self, sheet: Sheet, setting: Setting, station: Station, hogging: bool, moment: float, strength: Strength
    ) -> None:
        bars = [bar for _, bar, _ in bars_here(setting.member, station)]
        hysd = bars and all(bar.fy >= flexure.HYSD_YIELD for bar in bars)
        provided = sum([float(each.cable.area) for each in station.strands] + [float(bar.area) for bar in bars])
        label = "Minimum steel: 0.15% of the area, with HYSD bars" if hysd else "Minimum steel: 0.2% of the area"
        least = (0.0015 if hysd else 0.002) * float(station.part.section.gross_area)
        sheet.detail("minimum_steel", label, least, provided, "mm2", flexure.MINIMUM_STEEL)

    def shear(self, sheet: Sheet, site: Site, case: ShearCase) -> Results:
        return shear.design(sheet, site, self.cube_at_transfer if case.at_transfer else self.cube)

    def check_joint(self, sheet: Sheet, joint: Joint) -> float:
        return check_joint_of_cubes(sheet, joint, self.cube)

    def anchorage(self, sheet: Sheet, anchorage: Anchorage) -> list[Results]:
        prism, fy = anchorage.prism, anchorage.fy
        bearing = endblock.bearing(sheet.part(reference=endblock.BEARING), prism, self.cube_at_transfer, "")
        rows = both_ways(
            sheet.part(reference=endblock.BURSTING), prism, bars_at_design_strength(fy, None), endblock.bursting
        )
        return [row | bearing for row in rows]
