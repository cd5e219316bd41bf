"""Shear, with vertical links or with none, by clause 6.2."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from prestress.codes.en1992 import truss
from prestress.codes.en1992.concrete import Strengths, design_strengths, grade_of
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN
from prestress.codes.en1992.web import (
    Chord,
    NominalWeb,
    axial_stress,
    cracked_resistance,
    nominal_web,
    tension_chord,
    uncracked_resistance,
)
from prestress.methods.shear import LEAST_COVER, Site, Stirrups, check_buildable, site_of, space_stirrups, stirrup_area
from prestress.trace import Results, Sheet, greater, refuse

SHEAR = f"{EN} cl. 6.2"


class Demand(NamedTuple):
    """VEd on a web, and the VRd,c that it meets."""

    shear: float
    width: float
    d: float
    compression: float
    concrete: float


class Choices(NamedTuple):
    """With a `spacing` the links are checked, and without one designed. With no `cot_theta`, the best is found.

    `web` is needed where there are ducts. Only a `single_span`, in sagging, may use equation 6.4. The
    tension `chord` is by default the site's. An angle that is found is no flatter than `flattest`.
    """

    web: NominalWeb | None = None
    spacing: float | None = None
    cot_theta: float | None = None
    single_span: bool = False
    chord: Chord | None = None
    flattest: Callable[[Demand], float] | None = None


def shear(
    sheet: Sheet,
    *,
    national: National,
    fc: float,
    duct: str,
    continuous: bool,
    ast: float = 0.0,
    cover: float = LEAST_COVER,
    moment: float | None = None,
    spacing: float | None = None,
    cot_theta: float | None = None,
    **described: Any,
) -> Results:
    # No moment is not taken as no cracking here, so `site_of` is given none to warn about.
    site = site_of(sheet.part("Actions", SHEAR), moment=0.0, **described)
    site.section.require_room("/ast", ast)
    site = replace(site, moment=moment, ast=ast, stirrups=site.stirrups and site.stirrups._replace(cover=cover))
    materials = sheet.part("Materials")
    strengths = design_strengths(materials, grade_of(materials, fc), national)
    web = web_of(sheet, site, duct)
    results = design(sheet, site, strengths, Choices(web, spacing, cot_theta, not continuous))
    if site.stirrups:
        sheet.warn("not_checked", "The tension steel must carry chord_force as well as the moment's force.")
    elif results["vrd_c"] < results["shear_demand"] <= results.get("vrd_c_uncracked", 0):
        sheet.warn(
            "not_checked",
            "This relies on equation 6.4, which holds only in a single span. Within the transmission length lpt2 of a "
            "pretensioned member, force must be only what has built up there.",
        )
        if site.section.outline is None:
            sheet.warn("not_checked", "With no outline, only the centroid was checked. Another level may be weaker.")
    return results


def web_of(sheet: Sheet, site: Site, duct: str) -> NominalWeb:
    """The web of a single check, whose ducts are those of its section."""
    outline = site.section.outline
    if outline is None or all(void.hollow for void in outline.voids):
        return NominalWeb(site.web.width, outline)
    web = nominal_web(sheet.part("Ducts"), site.section, site.d, duct == "grouted_metal")
    if web.width <= 0:
        refuse("/section/ducts", "impossible", "At 1.2 times their width, the ducts leave no web. Use smaller ducts.")
    return web


def design(sheet: Sheet, site: Site, strengths: Strengths, choices: Choices) -> Results:
    """`site.ap` is the bonded tendons alone, and `site.force` is what has built up at the section."""
    sheet = sheet.part("Shear resistance of the concrete", SHEAR)
    web = choices.web or NominalWeb(site.web.width, site.section.outline)
    demand = demand_on(sheet, site, web.width, strengths, choices.chord)
    results = {"shear_demand": demand.shear, "vrd_c": demand.concrete, "web_width": site.web.width}
    if choices.web and choices.web.outline is not site.section.outline:
        results["nominal_width"] = web.width
    if site.stirrups:
        return results | _with_links(sheet.part("Links and struts"), site, site.stirrups, demand, strengths, choices)

    resistance, label, clause = demand.concrete, "Shear against the concrete alone", f"{EN} eq. 6.2"
    prestressed_span = choices.single_span and site.force > 0
    if prestressed_span and (found := uncracked_resistance(sheet, site, web, demand.compression, strengths)):
        # Beside a cracked section lies one that is about to crack, so cracking must not raise the resistance.
        if not found.cracked or found.resistance < resistance:
            resistance, clause = found.resistance, f"{EN} eq. 6.4"
            label += ", just before it cracks in flexure" if found.cracked else ", uncracked in flexure"
        if not found.cracked:
            results["vrd_c_uncracked"] = resistance
    elif prestressed_span and site.moment is None:
        label += ", taken as cracked since no moment was given"
    sheet = sheet.part("With no links")
    crushing = 0.5 * web.width * demand.d * truss.strength_factor(sheet, strengths) * strengths.fcd
    crushing = results["vrd_max"] = sheet.let("vrd_max", crushing, "Shear that crushes the web", "N", f"{EN} eq. 6.5")
    sheet.check("concrete_shear", label, demand.shear, resistance, "N", clause)
    sheet.check("web_shear", "Crushing of the web", demand.shear, crushing, "N", f"{EN} eq. 6.5")
    axial = float(site.force) / float(site.section.area)
    sheet.detail("axial_stress", "Mean compression from the prestress", axial, strengths.fcd, "MPa", f"{EN} eq. 3.15")
    sheet.warn("minimum_stirrups", "Clause 6.2.1(4) asks for minimum links, except in slabs and minor members.")
    return results


def demand_on(sheet: Sheet, site: Site, width: float, strengths: Strengths, chord: Chord | None = None) -> Demand:
    """VEd includes the tendon's own shear, in whichever sense is the worse."""
    shear, lift, clause = site.shear, site.lift, f"{EN} cl. 6.2.1(3)"
    net, label = shear - lift, "Design shear, with what the tendon adds" if lift else "Design shear"
    if lift > 0:
        net, label = shear - strengths.national.gamma_p_fav * lift, "Design shear, less what the tendon carries"
    if reverses := float(lift) - float(shear) > net:
        net, label = lift - shear, "Design shear: the tendon outweighs the shear, and reverses it"
    net = sheet.let("shear_demand", net, label, "N", clause)
    chord, compression = chord or tension_chord(sheet, site), axial_stress(sheet, site, strengths)
    concrete = cracked_resistance(sheet, width, chord, compression, strengths)
    if -float(lift) > concrete:
        sheet.warn("adverse_tendon", "The tendon adds more shear than the concrete can carry. Check the sign of slope.")
    if reverses and net > concrete:
        sheet.warn("reversed_shear", "The tendon's lift would crack the web the other way, and governs the design.")
    return Demand(net, width, chord.depth, compression, concrete)


def _with_links(
    sheet: Sheet, site: Site, stirrups: Stirrups, demand: Demand, strengths: Strengths, choices: Choices
) -> Results:
    national, shear, spacing, cot = strengths.national, demand.shear, choices.spacing, choices.cot_theta
    z, fywd = truss.lever_arm(sheet, demand.d), truss.link_strength(sheet, stirrups, national)
    alpha_cw = truss.compression_factor(sheet, site, demand.compression, strengths)
    struts = truss.strut_strength(sheet, alpha_cw, strengths) * demand.width
    if cot is None and choices.flattest and (most := choices.flattest(demand)) < national.cot_theta_max:
        national = replace(national, cot_theta_max=most)
    if spacing is not None:
        area = sheet.let("asv", stirrup_area(stirrups), "Area of one link, all legs", "mm2")
        cot = cot or truss.balanced_strut(sheet, struts, area / spacing * fywd, national)
    cot = cot or truss.flattest_strut(sheet, shear, struts * z, national)
    crushing = limit = sheet.let(
        "vrd_max", struts * z / (cot + 1 / cot), "Shear that crushes the struts", "N", f"{EN} eq. 6.9"
    )
    label = "Crushing of the struts"
    if spacing is None and choices.cot_theta is None:
        # The angle found may use the struts in full, which would say nothing of what the web has in hand.
        steepest, label = national.cot_theta_min, f"{label}, at the steepest angle allowed"
        limit = sheet.let("shear_limit", struts * z / (steepest + 1 / steepest), label, "N", f"{EN} eq. 6.9")
    sheet.check("web_shear", label, shear, limit, "N", f"{EN} eq. 6.9")

    least, widest = (
        truss.least_links(sheet, site.web, stirrups, strengths),
        truss.widest_spacing(sheet, demand.d, national),
    )
    if shear > demand.concrete:
        for_strength = shear / (z * fywd * cot)
        label = f"Link area per length: {'the shear' if for_strength > least else 'the minimum'} governs"
        needed = sheet.let("asv_per_spacing", greater(for_strength, least), label, "mm2/mm", f"{EN} eq. 6.8")
    else:
        for_strength, label = 0.0, "Link area per length: the minimum, as the concrete carries the shear"
        needed = sheet.let("asv_per_spacing", least, label, "mm2/mm", f"{EN} cl. 6.2.1(4)")
    if spacing is not None:
        sheet.detail("minimum_links", "Least link area per length", least, area / spacing, "mm2/mm", f"{EN} eq. 9.5N")
        sheet.detail("link_spacing", "Spacing of the links", spacing, widest, "mm", f"{EN} eq. 9.6N")
        check_buildable(sheet, site.web, stirrups, spacing)
    else:
        spacing = space_stirrups(sheet, site, stirrups, needed, {"the limit on spacing": widest})["spacing"]
        area = stirrup_area(stirrups)
    truss.check_legs(sheet, site.web, stirrups, max(demand.d, site.dt), national)
    links = sheet.let("vrd_s", area / spacing * z * fywd * cot, "Shear that yields the links", "N", f"{EN} eq. 6.8")
    if choices.spacing is not None:
        alone = demand.concrete > links
        label = "Shear against the concrete, which resists more than the links" if alone else "Shear against the links"
        sheet.check("link_shear", label, shear, greater(links, demand.concrete), "N", f"{EN} eq. 6.{2 if alone else 8}")
    return {
        "asv": area, "vrd_s": links, "vrd_max": crushing, "cot_theta": cot, "lever_arm": z, "asv_per_spacing": needed,
        "asv_for_strength": float(for_strength), "spacing": spacing,
        "chord_force": truss.chord_force(sheet, shear, cot),
    }  # fmt: skip
