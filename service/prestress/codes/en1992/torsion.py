"""Torsion with shear, by clause 6.3: the struts, the closed links and the longitudinal steel."""

from dataclasses import replace
from typing import Any

from prestress.codes.en1992 import truss
from prestress.codes.en1992.concrete import Strengths, design_strengths, grade_of
from prestress.codes.en1992.national import National
from prestress.codes.en1992.shear import Demand, demand_on, web_of
from prestress.codes.en1992.strength import EN
from prestress.codes.en1992.tube import TUBE, Tube, tube_of
from prestress.mechanics.shape import Shape
from prestress.methods.shear import Site, Stirrups, site_of, space_stirrups
from prestress.trace import Results, Sheet, greater, refuse


def torsion(
    sheet: Sheet,
    *,
    national: National,
    section: Shape,
    fc: float,
    torsion: float,
    fy: float,
    cover: float,
    stirrup_diameter: float,
    bar_diameter: float,
    legs: float,
    duct: str,
    d: float | None = None,
    ast: float = 0.0,
    cot_theta: float | None = None,
    **described: Any,
) -> Results:
    if section.shape == "properties":
        refuse(
            "/section/shape", "outside_method", "Torsion needs the outline. Send a drawn shape instead of properties."
        )
    steel = sheet.part("Steel", TUBE)
    edge = steel.let(
        "edge_distance", cover + stirrup_diameter + bar_diameter / 2, "Face to the centre of the bars", "mm"
    )
    tube = tube_of(sheet, section, edge)
    if d is None:
        h = (
            section.h
            or section.diameter
            or steel.solved("outer_depth", max(y for _, y in section.rings()[0]), "Depth", "mm")
        )
        d = sheet.part("Section properties", TUBE).default("d", h - edge, "Effective depth: to the corner bars", "mm")
    stirrups = Stirrups(fy, stirrup_diameter, legs, cover)
    site = site_of(sheet.part("Actions", TUBE), section=section, d=d, moment=0.0, **described)
    site = replace(site, ast=ast, stirrups=stirrups)
    site.section.require_room("/ast", ast)
    materials = sheet.part("Materials")
    strengths = design_strengths(materials, grade_of(materials, fc), national)
    width = web_of(sheet, site, duct).width

    sheet = sheet.part("Cracking", f"{EN} cl. 6.3.2")
    demand = demand_on(sheet, site, width, strengths)
    twist = sheet.let("torsion_design", abs(torsion), "Factored torsion, whichever its sign", "Nmm")
    if 2 * float(tube.wall) > width:
        label = "Concrete in one wall: half of the web, less its ducts"
        tube = tube._replace(wall=sheet.let("wall_net", width / 2, label, "mm"))
    threshold = 2 * tube.core_area * tube.wall * strengths.fctd
    threshold = sheet.let("threshold", threshold, "Torsion that cracks the section", "Nmm", f"{EN} eq. 6.26")
    minimum_only = False
    if section.shape == "rectangle":
        ratio = twist / threshold + demand.shear / demand.concrete
        minimum_only = (
            sheet.let("cracking_ratio", ratio, "Up to 1, minimum steel is enough", "1", f"{EN} eq. 6.31") <= 1
        )

    results = _struts(sheet.part("Struts"), site, tube, demand, twist, strengths, cot_theta)
    sheet = sheet.part("Links and longitudinal steel")
    fywd, cot = truss.link_strength(sheet, stirrups, national), results["cot_theta"]
    if minimum_only:
        per_leg = bars = for_shear = 0.0
        why = ": none beyond the minimum"
    else:
        flow = sheet.let("shear_flow", twist / (2 * tube.core_area), "Shear flow in the wall", "N/mm", f"{EN} eq. 6.26")
        per_leg, bars, why = flow / (fywd * cot), flow * tube.core_perimeter * cot / fywd, ""
        for_shear = demand.shear / (results["lever_arm"] * fywd * cot)
    per_leg = sheet.let(
        "at_per_spacing", per_leg, f"One leg's area per length, for torsion{why}", "mm2/mm", f"{EN} eq. 6.27, 6.8"
    )
    for_shear = sheet.let(
        "asv_shear", for_shear, f"All legs' area per length, for shear{why}", "mm2/mm", f"{EN} eq. 6.8"
    )
    needed = greater(legs * per_leg + for_shear, truss.least_links(sheet, site.web, stirrups, strengths))
    needed = sheet.let(
        "asv_per_spacing", needed, "All legs' area per length, each as large as the outer ones", "mm2/mm"
    )
    limits = {
        "the limit for shear": truss.widest_spacing(sheet, demand.d, national),
        "an eighth of the perimeter": tube.perimeter / 8,
        "the least dimension": tube.least_side,
    }
    results |= space_stirrups(sheet.part(reference=f"{EN} cl. 9.2.3(3)"), site, stirrups, needed, limits)
    truss.check_legs(sheet, site.web, stirrups, demand.d, national)
    bars = sheet.let("longitudinal_steel", bars, f"Longitudinal steel for torsion{why}", "mm2", f"{EN} eq. 6.28")
    sheet.warn(
        "not_checked",
        "Add longitudinal_steel to the steel for bending and for chord_force, with a bar in each corner and none more "
        "than 350 mm apart." + " Warping of an open section is not checked." * (section.shape in ("tee", "i")),
    )
    return results | {
        "threshold": threshold, "minimum_only": minimum_only, "at_per_spacing": per_leg, "longitudinal_steel": bars,
        "vrd_c": demand.concrete, "chord_force": truss.chord_force(sheet, demand.shear, cot),
    }  # fmt: skip


def _struts(
    sheet: Sheet, site: Site, tube: Tube, demand: Demand, twist: float, strengths: Strengths, chosen: float | None
) -> Results:
    national, z, clause = strengths.national, truss.lever_arm(sheet, demand.d), f"{EN} eq. 6.29"
    alpha_cw = truss.compression_factor(sheet, site, demand.compression, strengths)
    if alpha_cw <= 0:
        refuse("/force", "impossible", "This prestress alone passes the concrete's design strength. Send less, in kN.")
    # Each of these, over cot θ + tan θ, is a resistance.
    in_shear = truss.strut_strength(sheet, alpha_cw, strengths) * demand.width * z
    in_torsion = 2 * truss.strength_factor(sheet, strengths) * alpha_cw * strengths.fcd * tube.core_area * tube.wall
    load = twist / in_torsion + demand.shear / in_shear
    load = sheet.let("strut_load", load, "Share of the struts' strength used, over cot θ + tan θ", "1", clause)
    cot = chosen or truss.flattest_strut(sheet, load, 1, national)
    trd_max = sheet.let(
        "trd_max", in_torsion / (cot + 1 / cot), "Torsion that crushes the struts", "Nmm", f"{EN} eq. 6.30"
    )
    vrd_max = sheet.let("vrd_max", in_shear / (cot + 1 / cot), "Shear that crushes the struts", "N", f"{EN} eq. 6.9")
    label = "Crushing of the struts under torsion and shear"
    ratio = used = sheet.let("strut_ratio", twist / trd_max + demand.shear / vrd_max, label, "1", clause)
    if chosen is None:
        steepest, label = national.cot_theta_min, f"{label}, at the steepest angle allowed"
        used = sheet.let("strut_ratio_least", load * (steepest + 1 / steepest), label, "1", clause)
    sheet.check("strut_crushing", label, used, 1, "1", clause)
    return {"cot_theta": cot, "trd_max": trd_max, "vrd_max": vrd_max, "strut_ratio": ratio, "lever_arm": z}
