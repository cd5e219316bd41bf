"""Shear at a member's station, with the force that it adds to the tension chord."""

from dataclasses import replace
from functools import cache

from prestress.codes.en1992 import shear
from prestress.codes.en1992.concrete import Strengths
from prestress.codes.en1992.strength import EN, mean_tensile_strength
from prestress.codes.en1992.web import Chord, NominalWeb, nominal_web
from prestress.member.code import ShearCase
from prestress.member.records import Station
from prestress.member.stresses import cracking_moment
from prestress.methods.shear import Site
from prestress.trace import Results, Sheet, clamp, greater, lesser

CHORD = f"{EN} cl. 6.2.3(7)"


def cracks_in_flexure(station: Station, hogging: bool, moment: float, fc: float) -> bool:
    """Whether a factored moment takes the tension past fctk,0.05."""
    return moment > cracking_moment(Sheet(), station, hogging, 0.7 * float(mean_tensile_strength(fc)))


def design(
    sheet: Sheet, site: Site, case: ShearCase, strengths: Strengths, cot_theta: float | None, metal_ducts: bool
) -> Results:
    station, steel, moment = case.station, case.steel, site.moment or 0.0
    web = _web(sheet, site, case, metal_ducts)
    if web.width < 1:
        sheet.check("web_width", "The nominal web has a width", 1, web.width, "mm", f"{EN} eq. 6.17")
        web = web._replace(width=1.0)
    cracked = not case.at_transfer and cracks_in_flexure(station, case.hogging, moment, strengths.fc)
    d = site.d
    if not cracked and 2 * d < site.h:
        label = "Effective depth: half the depth, as the section is uncracked and its steel lies higher"
        d = sheet.let("effective_depth", site.h / 2, label, "mm", "Our rule")
    # Only bonded steel counts, and nothing is grouted at transfer.
    grouted = case.setting.member.pretensioned or not case.at_transfer
    area = (
        steel.bonded + steel.bars
        if grouted and steel.bonded and steel.bars
        else (grouted and steel.bonded) or steel.bars
    )
    if case.at_transfer:
        moment = station.own.moment + station.secondary_initial.moment

    @cache
    def spare() -> float | None:
        """The moment that the chord has in hand, or None if the shear cannot use it up."""
        capacity = case.strength().capacity
        return None if capacity >= max(case.peak_moment(), moment) else capacity - moment

    @cache
    def lever_arm() -> float:
        """That of the flexural strength, so that to compare moments is to compare the chord's forces."""
        own = (case.strength().results or {}).get("lever_arm", 0.0)
        label = "Flexural strength over the force in the tension chord, and at least 0.9 d"
        return sheet.part(reference=CHORD).solved("lever_arm_chord", max(own, 0.9 * float(d)), label, "mm")

    def needs_a_chord(demand: float) -> bool:
        """By clause 8.10.2.3, uncracked concrete needs no tie."""
        return not case.at_transfer and demand > 0 and (cracked or _cracks_the_web(site, web, demand, strengths))

    def flattest(demand: shear.Demand) -> float:
        national = strengths.national
        if not needs_a_chord(demand.shear) or (in_hand := spare()) is None:
            return national.cot_theta_max
        cot = clamp(in_hand / (0.5 * lever_arm() * demand.shear), national.cot_theta_min, national.cot_theta_max)
        return sheet.let("cot_theta_chord", cot, "Flattest angle that the tension chord allows", "1", CHORD)

    single_span = not (case.setting.member.indeterminate or case.hogging)
    choices = shear.Choices(web, case.spacing, cot_theta, single_span, Chord(area, d), flattest)
    first = len(sheet.checks)
    results = shear.design(sheet, replace(site, moment=moment), strengths, choices)
    # The engine checks the links that were sent against these two results, and the joint's ties with them.
    sheet.checks[first:] = [each for each in sheet.checks[first:] if each.id not in _LEFT_TO_THE_ENGINE]
    if site.stirrups and case.spacing is not None:
        widest = lesser(results["asv"] / results["asv_per_spacing"], strengths.national.link_spacing_ratio * d)
        results["spacing"] = sheet.let("spacing", widest, "Largest spacing of the links", "mm", f"{EN} eq. 6.8, 9.6N")
    demand = results["shear_demand"]
    if needs_a_chord(demand):
        # With no links, clause 6.2.2(5) shifts the moments by d. An angle that was found may use the chord in full.
        cot = cot_theta or strengths.national.cot_theta_min
        if site.stirrups:
            _check_chord(sheet.part(reference=CHORD), case, moment, 0.5 * demand * cot * lever_arm(), not cot_theta)
        elif cracked:
            _check_chord(sheet.part(reference=f"{EN} cl. 6.2.2(5)"), case, moment, demand * d, False)
    concrete = (
        results["vrd_c"]
        if site.stirrups
        else next(a.capacity for a in sheet.checks[first:] if a.id == "concrete_shear")
    )
    limits = strengths.national.cot_theta_min, strengths.national.cot_theta_max
    return results | {
        "vc": concrete,
        "reference": f"{EN} eq. 6.8, cl. 9.2.2",
        "regime": (
            cracked,
            demand > results["vrd_c"],
            "vrd_c_uncracked" in results,
            d != site.d,
            steel.bars > 0,
            [results.get("cot_theta") == each for each in limits],
        ),
    }


_LEFT_TO_THE_ENGINE = ("link_shear", "minimum_links", "link_spacing")


def _web(sheet: Sheet, site: Site, case: ShearCase, metal_ducts: bool) -> NominalWeb:
    section = site.section
    if not case.ducts and all(void.hollow for void in case.outline.voids):
        return NominalWeb(site.web.width, section.outline)
    tendons = case.setting.member.tendons
    grouted = metal_ducts and not case.at_transfer and all(each.tendon == "bonded" for each in tendons)
    depth = float(section.y_top) + float(case.station.e)
    return nominal_web(sheet, section, depth, grouted, [void for _, void in case.ducts])


def _cracks_the_web(site: Site, web: NominalWeb, demand: float, strengths: Strengths) -> bool:
    """Whether the principal tension at the centroid passes fctk,0.05."""
    section, fct = site.section, 0.7 * float(mean_tensile_strength(strengths.fc))
    centroid, compression = float(section.y_top), float(site.force) / float(section.area)
    first_moment = -section.drawn("Shear").moments(0, centroid, centroid)[1]
    stress = float(demand) * first_moment / (float(section.inertia) * float(web.width))
    return stress**2 > fct**2 + compression * fct


def _check_chord(sheet: Sheet, case: ShearCase, moment: float, added: float, steepest: bool) -> None:
    peak = sheet.solved("moment_peak", case.peak_moment(), "Largest factored moment of this sense in the span", "Nmm")
    label = "Moment with the chord force from shear" + ", at the steepest angle allowed" * steepest
    needed = sheet.let("moment_chord", lesser(moment + added, greater(peak, moment)), label, "Nmm")
    sheet.check("chord", label, needed, case.strength().capacity, "Nmm")
