"""BS 8110 for a whole member."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from prestress.codes.bs8110 import endblock, flexure, serviceability, shear
from prestress.codes.bs8110.laws import BsConcrete, BsSteel
from prestress.codes.en1992.joint import check_joint_of_cubes
from prestress.codes.is1343.endblock import BEARING, bearing
from prestress.member import stresses as fibres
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
    Stresses,
    Transmission,
)
from prestress.methods.endblock.prisms import Bars, both_ways
from prestress.methods.shear import Site
from prestress.trace import Results, Sheet, greater, interpolate, lesser, sqrt

RECALLED = "BS 8110:1985 (recalled, unverified)"
LOAD_FACTORS = 1.4, 1.6

_AGES, _CREEP = (3, 28), (1.8, 1.4)
_INDOOR_SHRINKAGE = 0.0003
# Low-relaxation steel after 1000 hours, against the initial stress over fp. It is multiplied for the long term.
_STRESS_RATIOS, _RELAXATION = (0.3, 0.6, 0.7, 0.8), (0, 0.01, 0.025, 0.045)
_LONG_TERM = {True: 1.2, False: 1.5}
_TRANSMISSION = {"plain": 600, "crimped": 400, "strand": 240}


@dataclass
class Bs8110(PermissibleStress):
    load_factor_dead: float
    load_factor_live: float
    age_at_transfer: float
    own_compression_limit: bool

    stress_reference = serviceability.LIMITS
    deflection_reference = jacking_reference = RECALLED

    def materials(self, sheet: Sheet, member: Member, parts: Sequence[Part]) -> Materials:
        sheet, topping = sheet.part(reference=RECALLED), member.topping
        sheet.unverified("the BS 8110 limits on deflection and on the tendons' stress, and its minimum strength")
        if (self.load_factor_dead, self.load_factor_live) == LOAD_FACTORS:
            sheet.unverified("the load factors of 1.4 and 1.6")
        absent = [name for name in ("ec", "eci", "creep", "shrinkage", "relaxation") if getattr(member, name) is None]
        if absent := absent + ["topping.ec"] * bool(topping and not topping.ec):
            sheet.unverified(f"the BS 8110 values of {', '.join(absent)}")
        ec = member.ec or sheet.default("ec", _modulus(self.cube), "Modulus of the concrete", "MPa")
        young = ec * (0.4 + 0.6 * self.cube_at_transfer / self.cube) if self.cube_at_transfer < self.cube else ec
        eci = member.eci or sheet.default("eci", young, "Modulus at transfer", "MPa")
        creep, strain = member.creep, member.shrinkage
        if creep is None:
            creep = sheet.default(
                "creep", interpolate(self.age_at_transfer, _AGES, _CREEP), "Creep coefficient", kind="table"
            )
        if strain is None:
            strain = sheet.default("shrinkage", _INDOOR_SHRINKAGE, "Shrinkage strain, for indoor exposure")
        found = Materials(ec, eci, creep, strain, fr=0.6 * sqrt(self.cube))
        if topping is None:
            return found
        topping_ec = topping.ec or sheet.let("topping_ec", _modulus(topping.strength), "Modulus of the topping", "MPa")
        return found._replace(topping_ec=topping_ec, topping_fr=0.6 * sqrt(topping.strength))

    def transmission(self, sheet: Sheet, tendon: Tendon, released: Callable[[], float]) -> Transmission:
        assert tendon.wire is not None and tendon.wire_diameter is not None
        sheet.unverified("the BS 8110 transmission lengths")
        length = _TRANSMISSION[tendon.wire] * tendon.wire_diameter / sqrt(self.cube_at_transfer)
        label = f"Transmission length: {tendon.wire}"
        return Transmission.of(sheet.let("transmission_length", length, label, "mm", RECALLED))

    def long_term_losses(self, sheet: Sheet, setting: Setting, exposure: Exposure) -> Losses:
        tendon = exposure.tendon
        if (relaxation := setting.member.relaxation) is None:
            initial = tendon.jacking_stress if tendon.pretensioned and tendon.jacking_stress else exposure.fpi
            share = interpolate(initial / tendon.fp, _STRESS_RATIOS, _RELAXATION)
            loss = share * initial * _LONG_TERM[tendon.pretensioned]
            relaxation = sheet.read(
                "loss_relaxation", loss, "Loss by relaxation, of low-relaxation steel", "MPa", RECALLED
            )
        return lump_sum_losses(sheet, setting.materials, exposure, relaxation)

    def combinations(self) -> list[Combination]:
        return [Combination(self.load_factor_dead, 1.0, self.load_factor_live, RECALLED, patterned=True)]

    def check_tendon(self, sheet: Sheet, strand: Strand) -> None:
        label = f"Tendon {strand.cable.number}: stress after transfer, at most 0.75 fp"
        sheet.detail("initial_stress", label, strand.fpi, 0.75 * float(strand.cable.given.fp), "MPa", RECALLED)

    def check_service_compression(self, sheet: Sheet, setting: Setting, station: Station, stresses: Stresses) -> None:
        hogs = station.dead.moment + station.live.moment_max + station.secondary.moment < 0
        if not (hogs and setting.member.indeterminate and self.own_compression_limit):
            return super().check_service_compression(sheet, setting, station, stresses)
        limit = serviceability.OVER_SUPPORTS * self.cube
        limit = sheet.let("limit_support_compression", limit, "Limit on compression over a support", "MPa")
        return fibres.check_compression(sheet, "support_compression", stresses.service, limit)

    def least_at_transfer(self) -> float:
        return 25

    def topping_limit(self, sheet: Sheet, strength: float) -> float:
        limit = serviceability.SERVICE_COMPRESSION * strength
        return sheet.let("limit_topping_compression", limit, "Limit on compression in the topping", "MPa")

    def concrete(self, strength: float | None = None) -> BsConcrete:
        return BsConcrete(strength or self.cube)

    def steel(self, tendon: Tendon) -> BsSteel:
        return BsSteel(tendon.ep, tendon.fp)

    def unbonded_stress(self, sheet: Sheet, tendon: Unbonded) -> float:
        sheet, fpe, fp = sheet.part(reference=flexure.UNBONDED), tendon.strand.fpe, tendon.strand.cable.given.fp
        omega = sheet.let("omega", tendon.area * fp / (tendon.width * tendon.depth * self.cube), "Reinforcement index")
        stress = fpe + greater(flexure.unbonded_gain(tendon.length / tendon.depth, omega), 0)
        return sheet.let("tendon_stress", lesser(stress, 0.7 * fp), "Tendon stress at failure, at most 0.7 fp", "MPa")

    def check_moment(self, sheet: Sheet, id: str, moment: float, strength: Strength) -> None:
        label = "Design moment" if id == "moment" else "Design hogging moment"
        sheet.check(id, label, moment, strength.capacity, "Nmm", flexure.FLEXURE)

    def check_minimum_steel(
        self, sheet: Sheet, setting: Setting, station: Station, hogging: bool, moment: float, strength: Strength
    ) -> None:
        """The concrete must crack before the section fails. Twice the moment will do instead, which is ours."""
        cracking = fibres.cracking_moment(sheet.part(reference=RECALLED), station, hogging, setting.materials.fr)
        label = "Strength beyond the cracking moment, or twice the design moment"
        sheet.detail("minimum_strength", label, min(cracking, 2 * moment), strength.capacity, "Nmm", RECALLED)

    def shear(self, sheet: Sheet, site: Site, case: ShearCase) -> Results:
        return shear.design(sheet, site, self.cube_at_transfer if case.at_transfer else self.cube)

    def check_joint(self, sheet: Sheet, joint: Joint) -> float:
        return check_joint_of_cubes(sheet, joint, self.cube)

    def anchorage(self, sheet: Sheet, anchorage: Anchorage) -> list[Results]:
        prism, fy = anchorage.prism, anchorage.fy
        found = bearing(sheet.part(reference=f"{BEARING}, which is borrowed"), prism, self.cube_at_transfer, "")
        bars = Bars(endblock.working_stress(sheet, endblock.STEEL_STRESS, fy), None)
        return [row | found for row in both_ways(sheet.part(reference=endblock.TABLE), prism, bars, endblock.bursting)]

    def not_checked(self, member: Member, results: Results) -> list[str]:
        unbonded = any(each.tendon == "unbonded" and each.anchor for each in member.tendons)
        return ["bursting behind unbonded tendons at their full strength"] * unbonded


def _modulus(cube: float) -> float:
    return 20_000 + 200 * cube
