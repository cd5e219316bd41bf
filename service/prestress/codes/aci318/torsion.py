"""Torsion with shear, by the thin-walled tube and the space truss. Every constant is from a secondary source."""

from dataclasses import dataclass, replace
from math import radians
from typing import Any, NamedTuple

from prestress.codes.aci318 import shear, stirrups
from prestress.codes.aci318.edition import EDITIONS, Edition
from prestress.codes.aci318.shear import Basis, Strength
from prestress.mechanics.shape import Shape
from prestress.mechanics.thin_walled import Loop, Tube, overall_depth, tube_of
from prestress.methods import shear as common
from prestress.methods.shear import Resistance, Site, Stirrups
from prestress.trace import Results, Sheet, greater, lesser, sqrt, tan, total


@dataclass(kw_only=True)
class Twist:
    """A tube under a factored torque, as a magnitude, with the closed `links` that go round it."""

    tube: Tube
    torque: float
    links: Stirrups


class _Truss(NamedTuple):
    """`per_leg` is At/s."""

    per_leg: float
    results: Results


def torsion(
    sheet: Sheet,
    *,
    section: Shape,
    edition: str,
    fc: float,
    torsion: float,
    fy: float,
    fy_longitudinal: float,
    cover: float,
    stirrup_diameter: float,
    legs: float,
    d: float | None = None,
    moment: float | None = None,
    ast: float = 0.0,
    **described: Any,
) -> Results:
    code = EDITIONS[edition].on(sheet)
    sheet = sheet.part("The tube", code.cite("22.7", "torsion"))
    links = Stirrups(fy, stirrup_diameter, legs, cover)
    inset = sheet.let("link_inset", cover + stirrup_diameter / 2, "From the face to the links' centreline", "mm")
    tube = tube_of(sheet, section, inset)
    torque = sheet.let("torsion_design", abs(torsion), "Factored torsion, whichever its sign", "Nmm")
    if d is None:
        h, label = overall_depth(section), "Depth of the tension steel: none was given, so a safe one is taken"
        d = lesser(0.8 * h, h - cover - 2 * stirrup_diameter)
        d = sheet.default("d", d, label, "mm", "Our assumption", "solve" if section.points else "formula")
    sheet = sheet.part("Shear strength of the concrete", code.cite("22.5", "shear"))
    site = common.site_of(sheet, section=section, d=d, dt=d, moment=moment or 0.0, **described)
    site = replace(site, stirrups=links, ast=ast, moment=moment)
    site.section.require_room("/ast", ast)
    twist = Twist(tube=tube, torque=torque, links=links)
    return design(sheet, site, Basis(edition=code, fc=fc, bar_fy=fy_longitudinal), twist)


def design(sheet: Sheet, site: Site, basis: Basis, twist: Twist) -> Results:
    """If `site.moment` is None, the moment is not known, and Vc is the least that any moment would give."""
    edition, tube = basis.edition, twist.tube
    rule = bool(site.force and site.ap) and shear.forty_percent_rule(sheet, site, basis)
    if site.force:
        strength = shear.concrete_strength(sheet, site, basis, rule, any_moment=site.moment is None)
    else:
        strength = _without_prestress(sheet, site, basis)
    found, depth, _ = strength

    sheet = sheet.part("Threshold", edition.cite("22.7.4", "threshold torsion"))
    phi = shear.strength_factor(sheet, edition)
    outside = _outside(sheet, edition, tube)
    results = _thresholds(sheet, site, basis, tube, outside, phi)
    counts = bool(twist.torque >= results["threshold"])
    results |= {"vc": found.vc, "web_width": site.web.width, "torsion_counts": counts, "hollow": bool(tube.walls)}
    results |= {"link_area": tube.links.area, "link_perimeter": tube.links.perimeter}
    sheet = sheet.part("Crushing", edition.cite("22.7.7", "limit on the section"))
    results |= _check_crushing(sheet, site, edition, strength, twist if counts else None, phi)

    sheet = sheet.part("Reinforcement", edition.cite("22.5.1", "shear"))
    fyt = stirrups.design_yield(sheet, edition, twist.links.fy)
    vs = sheet.let("vs", greater(found.demand / phi - found.concrete, 0), "Shear for the stirrups", "N")
    for_shear = sheet.let("asv_shear", vs / (fyt * depth), "Area per length for that shear, all legs", "mm2/mm")
    heavy, prestressed = shear.is_heavy(edition, site, strength, vs), bool(site.force)
    along, across = stirrups.spacing_limits(edition, heavy, site.h if prestressed else depth, prestressed)
    if counts:
        # A polygon's flanges are not counted in the threshold, but they do raise the least steel.
        area = tube.whole_area or outside.area
        truss = _truss(sheet, site, basis, twist, rule, phi=phi, fyt=fyt, outside_area=area)
        results |= truss.results
        sheet = sheet.part(reference=edition.cite("9.6.4", "minimum steel for torsion"))
        least = stirrups.least_stress(edition, basis.fc) * site.web.width / fyt
        least = sheet.let("asv_min", least, "Least link area per length", "mm2/mm")
        # Only the two outer legs carry torsion, and every leg is of their size.
        needed = for_shear + twist.links.legs * truss.per_leg
        most = edition.close_spacing
        along |= {"ph/8": tube.links.perimeter / 8, edition.length_text(most): edition.length(most)}
        _check_detailing(sheet, edition, twist)
    else:
        reduced = depth if rule and edition.since_2019 else None
        least, needed = stirrups.minimum(sheet, edition, site, fc=basis.fc, fyt=fyt, depth=reduced), for_shear
    label = f"Link area per length, all legs: {'strength' if needed > least else 'the minimum'} governs"
    label += "" if counts else ". The torsion is below the threshold, and is ignored"
    needed = sheet.let("asv_per_spacing", greater(needed, least), label, "mm2/mm", edition.cite("9.5.4", "torsion"))
    reference = edition.cite("9.7.6.2.2 and 9.7.6.3.3" if counts else "9.7.6.2.2", "spacing of stirrups")
    results |= common.space_stirrups(sheet.part(reference=reference), site, twist.links, needed, along)
    stirrups.check_legs(sheet.part(reference=stirrups.cite_spacing(edition)), edition, site.web, twist.links, across)
    return results


def _without_prestress(sheet: Sheet, site: Site, basis: Basis) -> Strength:
    root, bw = shear.root_fc(sheet, site, basis), site.web.width
    label = "Resistance of the concrete, with no prestress and at least minimum stirrups"
    reference = basis.edition.cite("22.5.5.1", "shear with no prestress")
    vc = sheet.let("vc", basis.edition.vc_plain * root * bw * site.d, label, "N", reference)
    return Strength(Resistance(vc, site.shear, vc, {}), site.d, root)


def _outside(sheet: Sheet, edition: Edition, tube: Tube) -> Loop:
    """Acp and pcp. Overhanging flanges count up to a limit, and only if they help."""
    if not tube.flanges:
        return tube.outside
    sheet = sheet.part(reference=edition.cite("9.2.4.4", "flanges in torsion"))
    widths = [
        sheet.let(
            f"overhang_{flange.name}",
            lesser(flange.overhang, 4 * flange.thickness, flange.projection),
            f"Overhang of the {flange.name} flange that counts, on each side",
            "mm",
        )
        for flange in tube.flanges
    ]
    added = total(width * flange.thickness for width, flange in zip(widths, tube.flanges, strict=True))
    area = sheet.let("flanged_area", tube.outside.area + 2 * added, "Area with those overhangs", "mm2")
    perimeter = tube.outside.perimeter + 4 * total(widths)
    perimeter = sheet.let("flanged_perimeter", perimeter, "Its perimeter", "mm")
    void = float(tube.void_area)
    return max(tube.outside, Loop(area, perimeter), key=lambda loop: (float(loop.area) - void) ** 2 / loop.perimeter)


def _thresholds(sheet: Sheet, site: Site, basis: Basis, tube: Tube, outside: Loop, phi: float) -> Results:
    edition = basis.edition
    label = f"Square root of fc, at most {edition.stress_text(edition.root_cap)}"
    reference = edition.cite("22.7.2", "limits on strength")
    root = sheet.let("root_fc_torsion", edition.root_fc(basis.fc, capped=True), label, "MPa", reference)
    gain = None
    if site.force:
        gain = sqrt(1 + site.force / site.section.area / (edition.torsion_cracking * root))
        gain = sheet.let("prestress_gain", gain, "Gain in the cracking torque from the prestress")

    def torque(coefficient: float, area: float) -> float:
        plain = phi * coefficient * root * (area**2 / outside.perimeter)
        return plain if gain is None else plain * gain

    net = outside.area - tube.void_area if tube.walls else outside.area
    label = f"Torsion that may be ignored: a {'hollow' if tube.walls else 'solid'} section"
    label += "" if not tube.flanges else ", whose flanges do not help" if outside is tube.outside else ", with flanges"
    threshold = sheet.let("threshold", torque(edition.torsion_threshold, net), label, "Nmm")
    cracking = torque(edition.torsion_cracking, outside.area)
    label, reference = "Design cracking torque", edition.cite("22.7.5", "cracking torsion")
    return {
        "threshold": threshold,
        "cracking_torsion": sheet.let("cracking_torsion", cracking, label, "Nmm", reference),
    }


def _check_crushing(
    sheet: Sheet, site: Site, edition: Edition, strength: Strength, twist: Twist | None, phi: float
) -> Results:
    found, depth, root = strength
    web = site.web.width * depth
    stress = sheet.let("stress_shear", found.demand / web, "Stress from shear", "MPa")
    label = "Stress from shear alone, as the torsion is below the threshold"
    if twist:
        (area, perimeter), walls = twist.tube.links, twist.tube.walls
        thickness = sheet.let("tube_wall", area / perimeter, "Wall of the equivalent tube", "mm")

        def twisting(symbol: str, wall: float, where: str) -> float:
            return sheet.let(symbol, twist.torque / (1.7 * area * wall), f"Stress from torsion{where}", "MPa")

        if walls is None:
            stress = sqrt(stress**2 + twisting("stress_torsion", thickness, "") ** 2)
            label = "Stress from shear and torsion: a solid section"
        else:
            in_web = twisting("stress_torsion", lesser(thickness, walls.side), " in a web")
            anywhere = twisting("stress_torsion_wall", lesser(thickness, walls.thinnest), " in the thinnest wall")
            stress = greater(stress + in_web, anywhere)
            label = "Stress from shear and torsion: in a hollow section's web they add"
    stress = sheet.let("shear_stress", stress, label, "MPa")
    limit = phi * (found.concrete / web + edition.most_shear * root)
    limit = sheet.let("shear_stress_limit", limit, "Largest stress allowed", "MPa")
    sheet.check("web_shear", label, stress, limit, "MPa")
    return {"shear_stress": stress, "shear_stress_limit": limit}


def _truss(
    sheet: Sheet, site: Site, basis: Basis, twist: Twist, rule: bool, *, phi: float, fyt: float, outside_area: float
) -> _Truss:
    edition, (area, perimeter) = basis.edition, twist.tube.links
    fyl = stirrups.design_yield(sheet, edition, basis.bar_fy, "fyl", "longitudinal bars")
    sheet = sheet.part(reference=edition.cite("22.7.6", "torsional strength"))
    degrees, why = (37.5, "holds") if rule else (45, "is not shown to hold")
    angle = sheet.given(
        "strut_angle", radians(degrees), f"Angle of the struts: {degrees}°, as the 40% rule {why}", "rad"
    )
    cot = sheet.let("cot_theta", 1 / tan(angle), "Its cotangent")
    flow = sheet.let("flow_area", 0.85 * area, "Area within the shear flow", "mm2")
    per_leg = twist.torque / (phi * 2 * flow * fyt * cot)
    per_leg = sheet.let("at_per_spacing", per_leg, "Area per length of one leg, for torsion", "mm2/mm")
    bars = sheet.let("al_strength", per_leg * perimeter * fyt / fyl * cot**2, "Longitudinal steel for strength", "mm2")

    sheet = sheet.part(reference=edition.cite("9.6.4", "minimum steel for torsion"))
    counted = greater(per_leg, edition.stress(edition.least_link_stress) * site.web.width / fyt)
    least = edition.root(edition.least_torsion_bars, basis.fc) * outside_area / fyl - counted * perimeter * fyt / fyl
    least = sheet.let("al_min", greater(least, 0), "Least longitudinal steel", "mm2")
    label = f"Longitudinal steel, besides that for flexure: {'strength' if bars > least else 'the minimum'} governs"
    steel = sheet.let("longitudinal_steel", greater(bars, least), label, "mm2")
    return _Truss(per_leg, {"cot_theta": cot, "at_per_spacing": per_leg, "longitudinal_steel": steel})


def _check_detailing(sheet: Sheet, edition: Edition, twist: Twist) -> None:
    tube, most = twist.tube, edition.length_text(edition.close_spacing)
    if tube.walls:
        sheet.detail(
            "link_in_wall",
            "From the links' centreline to the inside of the wall, at least 0.5 Aoh/ph",
            0.5 * float(tube.links.area) / float(tube.links.perimeter),
            float(tube.walls.thinnest) - float(tube.inset),
            "mm",
            edition.cite("9.7.6.3.4", "links in a hollow section"),
        )
    sheet.warn(
        "not_checked",
        "Flexure is not checked. Add longitudinal_steel to what it needs, spread round the inside of the closed links "
        f"at no more than {most}, with a bar or tendon in each corner.",
    )
