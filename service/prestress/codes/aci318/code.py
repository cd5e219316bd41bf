"""ACI 318 for a whole member."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from prestress.codes.aci318 import anchorage as zones
from prestress.codes.aci318 import camber, development, factors, flexure, member_shear, tendons
from prestress.codes.aci318.edition import Edition
from prestress.codes.aci318.losses import KCIR, ZIA, Zia
from prestress.codes.aci318.member_service import Service
from prestress.codes.aci318.strand import AciSteel
from prestress.member.code import Anchorage, Code, Joint, ShearCase, Unbonded
from prestress.member.description import ONE_STRAND, Member, Tendon
from prestress.member.parts import main_part
from prestress.member.records import (
    Cable,
    Causes,
    Combination,
    Deflections,
    Exposure,
    Losses,
    Materials,
    Part,
    Setting,
    Settled,
    Station,
    Strand,
    Strength,
    Stresses,
    Transmission,
)
from prestress.member.steel import depth_from_face, tension_steel
from prestress.member.stresses import cracking_moment
from prestress.methods.shear import Site
from prestress.trace import Results, Sheet

LOAD_FACTORS = 1.2, 1.6
# What PCI's multiplier of 3 on later permanent load comes to.
_CREEP = 2.0


@dataclass
class Aci318(Code):
    service: Service
    zia: Zia
    load_factor_dead: float
    load_factor_live: float
    finishes: bool
    roof: bool
    stirrups_waived: bool
    volume_to_surface: float | None = None

    kept_at_release = KCIR

    @property
    def edition(self) -> Edition:
        return self.service.edition

    def materials(self, sheet: Sheet, member: Member, parts: Sequence[Part]) -> Materials:
        edition, fc, fci, topping = self.edition, self.service.fc, self.service.fci, member.topping
        sheet = sheet.part(reference=edition.cite("19.2.2", "modulus"))
        ec = member.ec or sheet.default("ec", factors.modulus(edition, fc), "Modulus of the concrete", "MPa")
        young = ec * (fci / fc) ** 0.5 if member.ec else factors.modulus(edition, fci)
        eci = member.eci or sheet.default("eci", young, "Modulus at transfer", "MPa")
        strain = member.shrinkage
        if strain is None and any(each.fpe is None for each in member.tendons):
            if (size := self.volume_to_surface) is None:
                part, sheet = main_part(parts), sheet.part(reference=ZIA)
                perimeter = sheet.solved("perimeter", part.perimeter, "Perimeter, with that of any cores", "mm")
                size = sheet.let("volume_to_surface", part.section.gross_area / perimeter, "Volume over surface", "mm")
            strain = self.zia.shrinkage_strain(sheet, size, member.pretensioned)
        if member.creep is None:
            sheet.unverified("the PCI multipliers for camber, which only weak sources give")
        creep = _CREEP if member.creep is None else member.creep
        fr = sheet.let(
            "fr", factors.rupture(edition, fc), "Modulus of rupture", "MPa", edition.cite("19.2.3", "rupture")
        )
        found = Materials(ec, eci, creep, strain or 0.0, fr=fr)
        if topping is None:
            return found
        topping_ec = topping.ec or sheet.let(
            "topping_ec", factors.modulus(edition, topping.strength), "Modulus of the topping", "MPa"
        )
        return found._replace(topping_ec=topping_ec, topping_fr=factors.rupture(edition, topping.strength))

    def transmission(self, sheet: Sheet, tendon: Tendon, released: Callable[[], float]) -> Transmission:
        assert tendon.wire_diameter is not None
        strand = tendon.wire == "strand"
        return Transmission.of(development.transfer_length_for_shear(sheet, self.edition, tendon.wire_diameter, strand))

    def long_term_losses(self, sheet: Sheet, setting: Setting, exposure: Exposure) -> Losses:
        return self.zia.losses(sheet, setting, exposure)

    def lasting_live_share(self) -> float:
        return self.service.sustained_live_share

    def settled(self, sheet: Sheet, setting: Setting, causes: Causes) -> Settled:
        """By the PCI multipliers, unless the caller sent a creep coefficient."""
        member, materials, _ = setting
        if member.creep is not None:
            return super().settled(sheet, setting, causes)
        young, early = materials.ec / materials.eci, causes.bare - causes.self_weight
        added = early if causes.bare != causes.self_weight else 0.0
        prestress, weight = causes.prestress_initial * young, causes.self_weight * young
        if member.topping:
            elastic = camber.Elastic(prestress, weight, causes.later, added)
        else:
            elastic = camber.Elastic(prestress, weight, causes.later + added if added else causes.later)
        erected = camber.at_erection(sheet, elastic)
        return Settled(erected + added if added else erected, camber.final(sheet, elastic), erected)

    def combinations(self) -> list[Combination]:
        reference, dead = self.edition.cite("5.3.1", "load combinations"), self.load_factor_dead
        return [Combination(1.4, 1.4, 0.0, reference), Combination(dead, dead, self.load_factor_live, reference)]

    def check_member(self, sheet: Sheet, setting: Setting) -> None:
        edition, member = self.edition, setting.member
        weakest = min(self.service.fc, member.topping.strength if member.topping else self.service.fc)
        reference, least = f"{edition.standard}, least strength (recalled, unverified)", edition.least_fci_strand
        if not sheet.detail(
            "concrete_strength", "Strength of the concrete", edition.stress(least), weakest, "MPa", reference
        ):
            sheet.unverified("the least strength of concrete")
        if not member.pretensioned:
            single = all(each.area <= ONE_STRAND for each in member.tendons)
            least = edition.stress(edition.least_fci_strand if single else edition.least_fci_cable)
            reference = edition.cite("25.9.4", "anchorage zones")
            sheet.detail("transfer_strength", "Strength at stressing", least, self.service.fci, "MPa", reference)

    def check_jacking(self, sheet: Sheet, cable: Cable) -> None:
        tendon, when = cable.given, "at the jack" if cable.given.jacking_stress else "after transfer"
        limit = tendons.jacking_limit(sheet, self.edition, tendon.fp, tendon.fpy or 0.0)
        label, stress = f"Tendon {cable.number}: stress {when}", tendon.jacking_stress or tendon.fpi or 0.0
        sheet.detail("jacking_stress", label, stress, limit, "MPa", tendons.cite_limits(self.edition))

    def check_tendon(self, sheet: Sheet, strand: Strand) -> None:
        number, tendon, reference = strand.cable.number, strand.cable.given, tendons.cite_limits(self.edition)
        if strand.at_anchor and not tendon.pretensioned:
            limit = tendons.anchorage_limit(sheet.part(suffix=f"_t{number}"), self.edition, tendon.fp)
            label = f"Tendon {number}: stress at its anchor, after transfer"
            sheet.detail("anchorage_stress", label, strand.fpi, limit, "MPa", reference)
        if not self.edition.since_2019:
            limit, label = (
                min(0.82 * float(tendon.fpy or 0), 0.74 * float(tendon.fp)),
                f"Tendon {number}: stress after transfer",
            )
            sheet.detail("initial_stress", label, strand.fpi, limit, "MPa", reference)

    def check_stresses(self, sheet: Sheet, setting: Setting, station: Station, stresses: Stresses) -> Results:
        return self.service.check(sheet, setting, station, stresses)

    def concrete(self, strength: float | None = None) -> factors.AciConcrete:
        return factors.AciConcrete(strength or self.service.fc, edition=self.edition)

    def steel(self, tendon: Tendon) -> AciSteel:
        return AciSteel(tendon.ep, tendon.fp, tendon.fpy or 0.0)

    def bar_yield(self, fy: float) -> float:
        """The limit is recalled."""
        most = self.edition.stress(self.edition.bar_yield)
        return most if fy > most else fy

    def _bond(self, sheet: Sheet, strand: Strand) -> development.Bond:
        """A sleeved strand is always given twice the length, as nearly every member has some tension in service."""
        tendon = strand.cable.given
        diameter, doubled = tendon.wire_diameter or 0.0, tendon.debond > 0
        return development.bond(sheet, self.edition, fpe=strand.fpe, fps=tendon.fp, diameter=diameter, doubled=doubled)

    def developed_stress(self, sheet: Sheet, strand: Strand) -> float:
        stress = development.developed_stress(self._bond(sheet, strand), strand.bonded_length)
        if strand.share < 1 and stress > float(strand.share) * float(strand.fpe):
            stress = strand.share * strand.fpe
        reference = self.edition.cite("25.4.8", "development of strand")
        return sheet.let("stress_developed", stress, "Most that bond has developed here", "MPa", reference)

    def unbonded_stress(self, sheet: Sheet, tendon: Unbonded) -> float:
        given, fpe = tendon.strand.cable.given, tendon.strand.fpe
        if fpe < 0.5 * float(given.fp):
            label, reference = (
                "Below 0.5 fp the formula does not hold, so no gain",
                self.edition.cite("20.3.2.4.1", "approximate tendon stress"),
            )
            return sheet.let("tendon_stress", fpe, label, "MPa", reference)
        rho = sheet.let("rho_p", tendon.area / (tendon.width * tendon.depth), "Ratio of the tendons")
        steel = tendons.Stresses(given.fp, given.fpy or 0.0, fpe)
        return tendons.unbonded_stress(
            sheet, self.edition, steel, rho=rho, fc=self.service.fc, span_ratio=float(tendon.span) / float(tendon.h)
        )

    def design_moment(self, sheet: Sheet, moment: float, strain: float, bar_yield: float | None) -> Results:
        return factors.AciConcrete(self.service.fc, edition=self.edition, bar_fy=bar_yield).design_moment(
            sheet, moment, strain
        )

    def strength(
        self, sheet: Sheet, station: Station, hogging: bool, by_strain: Callable[[Sheet], Strength]
    ) -> Strength:
        """φ is that of the strand on the tension side that is least developed."""
        found, quiet, h = by_strain(sheet), Sheet(), station.part.overall
        strands = [
            each
            for each in station.strands
            if each.cable.given.pretensioned and 2 * depth_from_face(station, each.depth, hogging) >= h
        ]
        if not (strands and found.results):
            return found
        phi = found.results["phi"]

        def near_end(on: Sheet, strand: Strand) -> float:
            return development.phi_near_end(
                on, self.edition, self._bond(on, strand), distance=strand.bonded_length, phi=phi
            )

        weakest = min(strands, key=lambda each: near_end(quiet, each))
        if (lower := near_end(quiet, weakest)) == phi:
            return found
        part = sheet.part(suffix="_phi")
        lower = near_end(part, weakest) if sheet.recording else lower
        capacity = part.let(
            "moment_capacity",
            lower * found.results["moment_nominal"],
            "Design strength with that factor",
            "Nmm",
            self.edition.cite("21.2.3", "strength reduction"),
        )
        return found._replace(capacity=capacity, regime=(found.regime, weakest.cable.number))

    def check_moment(self, sheet: Sheet, id: str, moment: float, strength: Strength) -> None:
        label = "Factored moment" if id == "moment" else "Factored hogging moment"
        sheet.check(id, label, moment, strength.capacity, "Nmm", self.edition.cite("22.2", "flexural strength"))

    def check_minimum_steel(
        self, sheet: Sheet, setting: Setting, station: Station, hogging: bool, moment: float, strength: Strength
    ) -> None:
        sheet, part = sheet.part(reference=self.edition.cite("9.6.2", "minimum strength"), suffix="_min"), station.part
        if any(each.cable.given.tendon == "unbonded" for each in station.strands):
            whole = part.topped or part.section
            depths = (0.0, float(whole.y_top)) if hogging else (float(whole.y_top), float(whole.h))
            area = sheet.solved(
                "tension_area",
                whole.drawn("A member").moments(*depths)[0],
                "Area from the centroid to the tension face",
                "mm2",
            )
            bars = tension_steel(setting.member, station, hogging).bars
            flexure.check_bonded_bars(sheet, self.edition, tension_area=area, ast=bars)
            return
        least = sheet.let(
            "moment_min",
            1.2 * cracking_moment(sheet, station, hogging, setting.materials.fr),
            "Least design strength",
            "Nmm",
        )
        label = "Design strength is at least 1.2 Mcr"
        if station.against_the_tendons(hogging):
            least, label = min(least, 2 * moment), f"{label}, or twice the moment beside a bearing"
        sheet.detail("minimum_strength", label, least, strength.capacity, "Nmm")

    def near_support(self, part: Part) -> float:
        """By 9.4.3.2."""
        return float(part.overall) / 2

    def spacing_step(self) -> float:
        return float(self.edition.length(self.edition.spacing_step))

    def shear(self, sheet: Sheet, site: Site, case: ShearCase) -> Results:
        fc = self.service.fci if case.at_transfer else self.service.fc
        return member_shear.design(sheet, site, case, self.edition, fc, self.stirrups_waived)

    def check_joint(self, sheet: Sheet, joint: Joint) -> float:
        return member_shear.check_joint(sheet, joint, self.edition, self.service.fc)

    def check_deflection(self, sheet: Sheet, setting: Setting, deflections: Deflections) -> None:
        sheet, span = sheet.part(reference=self.edition.cite("24.2.2", "deflection limits")), deflections.span
        live, later = 180 if self.roof else 360, 480 if self.finishes else 240
        limit = sheet.let("live_limit", span / live, "Limit under live load", "mm")
        moved = max(float(deflections.live_max), -float(deflections.live_min))
        sheet.check("live_deflection", f"Deflection under live load, at most span/{live}", moved, limit, "mm")
        moved = deflections.movement(sheet)
        limit = sheet.let("finishes_limit", span / later, "Limit on that movement", "mm")
        sheet.check("after_finishes", f"Movement once in place, at most span/{later}", moved, limit, "mm")

    def anchorage(self, sheet: Sheet, anchorage: Anchorage) -> list[Results]:
        return zones.check_anchor(sheet, self.edition, anchorage, self.service.fci)

    def summary(self, sheet: Sheet, columns: Sequence[Results]) -> Results:
        results: Results = {"member_class": max((each["member_class"] for each in columns), key="UTC".index)}
        if needed := max(each.get("transfer_steel", 0.0) for each in columns):
            results["transfer_steel"] = sheet.solved(
                "transfer_steel", needed, "Most bars for tension at transfer", "mm2"
            )
        return results

    def not_checked(self, member: Member, results: Results) -> list[str]:
        reasons = dict.fromkeys(reason for row in results["anchors"] for reason in row["reasons"])
        conditions = {
            f"bursting, where the simplified formulas do not apply: {'; '.join(reasons)}": reasons,
            "the lengths of the least bonded bars, and two-way action": any(
                each.tendon == "unbonded" for each in member.tendons
            ),
            "skin reinforcement in class C": results["member_class"] == "C",
            "the tests that waive minimum stirrups": self.stirrups_waived,
            "combinations with wind, snow or an earthquake": True,
        }
        return [words for words, applies in conditions.items() if applies]
