"""Eurocode 2 for a whole member."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from prestress.codes.en1992 import creep, detailing, ends, member_shear, tendons
from prestress.codes.en1992.concrete import TABLE, Strengths, design_compression, design_tension, grade_of
from prestress.codes.en1992.curvature import curvatures
from prestress.codes.en1992.flexure import BENDING
from prestress.codes.en1992.joint import JointFactors, check_joint
from prestress.codes.en1992.laws import EnConcrete, EnSteel
from prestress.codes.en1992.member_service import Service
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN
from prestress.mechanics.bars import Bar
from prestress.member.code import Anchorage, Code, Joint, ShearCase, Unbonded
from prestress.member.description import Member, Tendon
from prestress.member.parts import main_part
from prestress.member.records import (
    Cable,
    Combination,
    Deflections,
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
from prestress.member.steel import bars_here
from prestress.member.stresses import cracking_moment
from prestress.methods.endblock.prisms import DIRECTIONS, loaded_area
from prestress.methods.shear import Site
from prestress.trace import Results, Sheet, greater, lesser

DEFLECTION = f"{EN} cl. 7.4.1"
# Of fctd, for concrete that counts as unreinforced.
_PLAIN = 0.8
# The standard's rules hold up to this fy.
_STRONGEST_BAR = 600


@dataclass
class En1992(Code):
    """`strengths` and `early_strengths` are for design, at 28 days and at transfer."""

    service: Service
    strengths: Strengths
    early_strengths: Strengths
    cement: str
    humidity: float
    age_at_drying: float
    age_at_transfer: float
    age: float
    relaxation_class: float
    sudden_release: bool
    good_bond: bool
    duct: str
    finishes: bool
    notional_size: float | None = None
    relaxation_1000: float | None = None
    fracture_strain: float | None = None
    cot_theta: float | None = None

    shrinkage_bends = True

    @property
    def national(self) -> National:
        return self.service.national

    def materials(self, sheet: Sheet, member: Member, parts: Sequence[Part]) -> Materials:
        sheet, grade, young = sheet.part(reference=TABLE), self.service.grade, self.service.young
        ec = member.ec or sheet.default("ec", grade.ec, "Modulus of the concrete", "MPa")
        eci = young.ec * ec / grade.ec if member.ec else young.ec
        eci = member.eci or sheet.default("eci", eci, "Modulus at transfer", "MPa", f"{EN} eq. 3.5")
        phi, strain = member.creep, member.shrinkage
        if phi is None or strain is None:
            drying = creep.Drying(self.cement, self.humidity, self._size(sheet, parts), self.age_at_drying)
            if phi is None:
                phi = creep.creep_coefficient(sheet.part("Creep"), grade, drying, self.age_at_transfer, self.age)
                sheet.defaults["creep"] = float(phi)
            if strain is None:
                strain = creep.shrinkage_strains(
                    sheet.part("Shrinkage"), grade, drying, self.age_at_transfer, self.age
                )[1]
                sheet.defaults["shrinkage"] = float(strain)
            creep.warn_if_too_dry(sheet, drying)
        found = Materials(ec, eci, phi, strain, fr=grade.fctm)
        if member.topping is None:
            return found
        topping = grade_of(sheet.part("Concrete of the topping", suffix="_topping"), member.topping.strength)
        return found._replace(topping_ec=member.topping.ec or topping.ec, topping_fr=topping.fctm)

    def _size(self, sheet: Sheet, parts: Sequence[Part]) -> float:
        if self.notional_size is not None:
            return self.notional_size
        sheet, part = sheet.part(reference=f"{EN} eq. B.6"), main_part(parts)
        perimeter = sheet.solved("perimeter", part.perimeter, "Perimeter that can dry, with that of any cores", "mm")
        return sheet.let("notional_size", 2 * part.section.gross_area / perimeter, "Notional size", "mm")

    def _bond(self, tendon: Tendon) -> ends.Bond:
        assert tendon.wire is not None and tendon.wire_diameter is not None
        return ends.Bond(ends.WIRES[tendon.wire], tendon.wire_diameter, self.sudden_release, self.good_bond)

    def transmission(self, sheet: Sheet, tendon: Tendon, released: Callable[[], float]) -> Transmission:
        return Transmission(
            *ends.transmission(sheet, self._bond(tendon), released(), self.service.young.fctm, self.national)
        )

    def lasting_live_share(self) -> float:
        return self.service.actions.psi_2

    def long_term_losses(self, sheet: Sheet, setting: Setting, exposure: Exposure) -> Losses:
        tendon, materials, sheet = exposure.tendon, setting.materials, sheet.part(reference=f"{EN} cl. 5.10.6")
        label = "Compression beside it under quasi-permanent load"
        compression = sheet.let("sigma_c_qp", greater(exposure.compression - exposure.relief, 0), label, "MPa")
        if (relaxation := setting.member.relaxation) is None:
            stress = lesser(exposure.fpi + tendon.ep / materials.ec * exposure.relief, tendon.fp)
            stress = sheet.let("sigma_p_qp", greater(stress, 0), "Its own stress under that load", "MPa")
            steel = tendons.Relaxing(tendon.fp, round(self.relaxation_class), self.relaxation_1000)
            relaxation = tendons.relaxation_loss(sheet, steel, stress)
        # Past the strength itself the member has long since failed, and the exponential would only overflow.
        fci = self.service.young.fc
        phi = creep.nonlinear_creep(sheet, materials.creep, min(compression, fci), fci)
        restraint = sheet.let("restraint", greater(exposure.restraint, 0), "Ap (1/Ac + zcp²/Ic), at this tendon")
        seat = tendons.Seat(tendon.ep, materials.ec, restraint, compression)
        return Losses(
            *tendons.time_dependent_loss(sheet, seat, tendons.Ageing(phi, materials.shrinkage, relaxation))[1:]
        )

    def combinations(self) -> list[Combination]:
        return self.service.actions.ultimate()

    def check_jacking(self, sheet: Sheet, cable: Cable) -> None:
        if (tendon := cable.given).jacking_stress:
            limit = tendons.jacking_limit(sheet, tendon.fp, tendon.fpy or 0.0, self.national)
            label = f"Tendon {cable.number}: stress at the jack"
            sheet.detail("jacking_stress", label, tendon.jacking_stress, limit, "MPa", f"{EN} eq. 5.41")

    def check_tendon(self, sheet: Sheet, strand: Strand) -> None:
        number, tendon = strand.cable.number, strand.cable.given
        limit = tendons.initial_limit(sheet.part(suffix=f"_t{number}"), tendon.fp, tendon.fpy or 0.0, self.national)
        sheet.detail(
            "initial_stress", f"Tendon {number}: stress after transfer", strand.fpi, limit, "MPa", f"{EN} eq. 5.43"
        )

    def check_stresses(self, sheet: Sheet, setting: Setting, station: Station, stresses: Stresses) -> Results:
        return self.service.check(sheet, setting, station, stresses.topping_cracks)

    def concrete(self, strength: float | None = None) -> EnConcrete:
        return EnConcrete(strength or self.strengths.fc, None, self.national)

    def steel(self, tendon: Tendon) -> EnSteel:
        return EnSteel(tendon.ep, tendon.fp, tendon.fpy or 0.0, self.fracture_strain, self.national)

    def bar_yield(self, fy: float) -> float:
        return (fy if fy <= _STRONGEST_BAR else _STRONGEST_BAR) / self.national.gamma_s

    def prestress_factor(self) -> float:
        return self.national.gamma_p_fav

    def developed_stress(self, sheet: Sheet, strand: Strand) -> float:
        length, bonded = strand.cable.transmission.final, strand.bonded_length
        stress = strand.fpe * strand.share
        if bonded > length:
            gradient = ends.anchorage_gradient(sheet, self._bond(strand.cable.given), self.strengths.fc, self.national)
            stress = strand.fpe + gradient * (bonded - length)
        return sheet.let("stress_developed", stress, "Most that bond has developed here", "MPa", f"{EN} Figure 8.17")

    def unbonded_stress(self, sheet: Sheet, tendon: Unbonded) -> float:
        national, strand = self.national, tendon.strand
        stress = national.gamma_p_fav * strand.fpe + national.unbonded_gain
        stress = lesser(stress, (strand.cable.given.fpy or 0.0) / national.gamma_s)
        return sheet.let("tendon_stress", stress, "Tendon stress at failure", "MPa", f"{EN} cl. 5.10.8(2)")

    def check_moment(self, sheet: Sheet, id: str, moment: float, strength: Strength) -> None:
        sheet.check(
            id,
            "Design moment" if id == "moment" else "Design hogging moment",
            moment,
            strength.capacity,
            "Nmm",
            BENDING,
        )

    def check_minimum_steel(
        self, sheet: Sheet, setting: Setting, station: Station, hogging: bool, moment: float, strength: Strength
    ) -> None:
        """With less steel a section counts as unreinforced, which will do for the small moment beside a bearing."""
        sheet, section, fctm = (
            sheet.part(reference=detailing.LIMITS, suffix="_min"),
            station.part.section,
            self.service.grade.fctm,
        )
        plain = _PLAIN * float(design_tension(fctm, self.national))
        if station.against_the_tendons(hogging) and moment <= cracking_moment(Sheet(), station, hogging, plain):
            return
        bars = [Bar(bar.area, bar.depth, bar.fy) for _, bar, _ in bars_here(setting.member, station)]
        most = detailing.maximum_steel(sheet, section.gross_area, self.national)
        sides = [sum(float(a.area) for a in bars if (a.depth > section.y_top) == low) for low in (True, False)]
        if bars:
            sheet.detail("maximum_steel", "Bars in tension, or in compression", max(sides), most, "mm2")
        if any(each.cable.given.tendon == "unbonded" for each in station.strands):
            least = detailing.least_unbonded_capacity(sheet, cracking_moment(sheet, station, hogging, fctm))
            sheet.detail(
                "minimum_strength",
                "Strength of at least 1.15 times the cracking moment",
                least,
                strength.capacity,
                "Nmm",
            )
            return
        steel = bars + [Bar(each.cable.area, each.depth, each.cable.given.fpy or 0.0) for each in station.strands]
        if hogging:
            section, steel = section.turned_over(), [each._replace(depth=section.h - each.depth) for each in steel]
        if steel:
            detailing.check_least_steel(
                sheet, section, steel, self.concrete(), 0.0 if hogging else station.part.topping_h
            )

    def duct_share(self, tendon: Tendon, grouted: bool) -> float:
        """The web that is there. The nominal one follows from it."""
        return 1.0

    def shear_senses(self, setting: Setting, station: Station, moments: dict[bool, float]) -> dict[bool, float]:
        """A moment that leaves the face away from the tendons uncracked does not turn the truss over."""
        kept = {
            hogging: moment
            for hogging, moment in moments.items()
            if not station.against_the_tendons(hogging)
            or member_shear.cracks_in_flexure(station, hogging, moment, self.strengths.fc)
        }
        return kept or (moments if not station.strands else {station.e < 0: 0.0})

    def near_support(self, part: Part) -> float:
        """To where a line at 45° meets the centroid, by clause 6.2.2(3). Clause 6.2.1(8) would allow d."""
        return float(part.section.y_bottom)

    def shear(self, sheet: Sheet, site: Site, case: ShearCase) -> Results:
        strengths = self.early_strengths if case.at_transfer else self.strengths
        return member_shear.design(sheet, site, case, strengths, self.cot_theta, self.duct == "grouted_metal")

    def check_joint(self, sheet: Sheet, joint: Joint) -> float:
        national = self.national
        factors = JointFactors(national.gamma_c, national.gamma_s, national.alpha_cc, national.alpha_ct)
        return check_joint(sheet, joint, min(self.strengths.fc, joint.topping.strength), factors)

    def crack_curvatures(self, setting: Setting, station: Station, hogging: bool) -> tuple[float, float]:
        return curvatures(setting, station, hogging, self.service.grade.fctm, self.lasting_live_share())

    def check_deflection(self, sheet: Sheet, setting: Setting, deflections: Deflections) -> None:
        sheet, span, in_place = sheet.part(reference=DEFLECTION), deflections.span, deflections.in_place
        limit = sheet.let("sag_limit", span / 250, "Limit on the sag", "mm")
        sheet.check("final_deflection", "Quasi-permanent sag, at most span/250", deflections.lasting, limit, "mm")
        camber = sheet.let("camber", greater(-in_place, -deflections.permanent), "Largest camber in place", "mm")
        sheet.check("camber", "Camber, at most span/250", camber, limit, "mm", f"{DEFLECTION}(4), as for formwork")
        if self.finishes:
            later = greater(abs(deflections.lasting - in_place), abs(deflections.permanent - in_place))
            later = sheet.let("after_finishes", later, "Movement once in place, under quasi-permanent load", "mm")
            limit = sheet.let("finishes_limit", span / 500, "Limit on movement after construction", "mm")
            sheet.check("after_finishes", "Movement after construction, at most span/500", later, limit, "mm")

    def anchorage(self, sheet: Sheet, anchorage: Anchorage) -> list[Results]:
        (number, anchor, _, plate), sides = anchorage.prism
        national, sheet = self.national, sheet.part(reference=f"{EN} cl. 6.7")
        force = ends.anchor_design_force(sheet, anchor.force, national)
        loaded, spread = loaded_area(sheet, anchorage.prism)
        fcd = design_compression(self.service.young.fc, national)
        resistance = ends.bearing_resistance(sheet, loaded, loaded * spread**2, fcd)
        sheet.check("bearing", f"Bearing under anchor {number}", force, resistance, "N", f"{EN} eq. 6.63")
        bearing = {"bearing_stress": float(force) / float(loaded), "bearing_limit": float(resistance) / float(loaded)}
        rows = []
        for axis, direction in enumerate(DIRECTIONS):
            part = sheet.part(suffix=f"_{direction[0]}")
            tie = ends.bursting_force(part, force, ends.Spread(plate[axis], sides[axis]))
            row = {"direction": direction, "prism_side": sides[axis], "bursting_force": tie}
            if anchorage.fy:
                row["steel_area"] = ends.bursting_steel(part, tie, anchorage.fy, national)
            rows.append(row | bearing | {"zone_start": 0.0, "zone_end": sides[axis]})
        return rows

    def summary(self, sheet: Sheet, columns: Sequence[Results]) -> Results:
        widest, cracked = max(each["crack_width"] for each in columns), max(each["tension"] for each in columns) > 1
        return {"crack_width": sheet.solved("crack_width", widest, "Widest crack in service", "mm"), "cracked": cracked}

    def not_checked(self, member: Member, results: Results) -> list[str]:
        hogs = any(row["moment_dead"] + row["moment_live_min"] < -1e7 for row in results["stations"])
        conditions = {
            "the least steel for crack control (7.3.2)": results["cracked"],
            "cracks in the topping, where the member hogs": member.topping and hogs,
            "shear between a flange and the web (6.2.4)": any(
                each.shape not in ("rectangle", "circle")
                for each in (member.section, *(a.section for a in member.segments))
            ),
            "combinations with wind, temperature or an accident": True,
        }
        return [words for words, applies in conditions.items() if applies]
