"""The truss of clause 6.2.3, with vertical links, and the rules of 9.2.2 for those links."""

from math import ceil

from prestress.codes.en1992.concrete import Strengths
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN, cracked_strength_factor
from prestress.mechanics.web import Web
from prestress.methods.shear import Site, Stirrups
from prestress.trace import Sheet, clamp, greater, lesser, sqrt

ANGLE = f"{EN} eq. 6.7N"


def compression_factor(sheet: Sheet, site: Site, compression: float, strengths: Strengths) -> float:
    """αcw. Where prestress weakens the struts, all of it counts."""
    _, fcd, _, national = strengths
    factor = lesser(1 + compression / fcd, national.alpha_cw_max, 2.5 * (1 - site.force / site.section.area / fcd))
    return sheet.let("alpha_cw", greater(factor, 0), "Effect of the prestress on the struts", "1", f"{EN} eq. 6.11N")


def strength_factor(sheet: Sheet, strengths: Strengths) -> float:
    factor = strengths.national.nu_ratio * cracked_strength_factor(strengths.fc)
    return sheet.let("nu", factor, "Strength factor for concrete cracked in shear", "1", f"{EN} eq. 6.6N")


def strut_strength(sheet: Sheet, alpha_cw: float, strengths: Strengths) -> float:
    """αcw ν1 fcd."""
    factor = strengths.national.nu1_ratio * cracked_strength_factor(strengths.fc)
    factor = sheet.let("nu1", factor, "Strength factor for the struts", "1", f"{EN} cl. 6.2.3(3), eq. 6.6N")
    return sheet.let(
        "strut_strength", alpha_cw * factor * strengths.fcd, "Strength of the struts", "MPa", f"{EN} eq. 6.9"
    )


def lever_arm(sheet: Sheet, d: float) -> float:
    return sheet.let("lever_arm", 0.9 * d, "Lever arm", "mm", f"{EN} cl. 6.2.3(1)")


def link_strength(sheet: Sheet, stirrups: Stirrups, national: National) -> float:
    return sheet.let("fywd", stirrups.fy / national.gamma_s, "Design strength of the links", "MPa", f"{EN} cl. 3.2.7")


def flattest_strut(sheet: Sheet, demand: float, supply: float, national: National) -> float:
    """The largest cot θ allowed for which `demand` (cot θ + tan θ) is within `supply`. It needs the fewest links."""
    least, most = national.cot_theta_min, national.cot_theta_max
    if float(demand) * (float(most) + 1 / float(most)) <= supply:
        return sheet.let("cot_theta", most, "Cotangent of the strut angle: the flattest allowed", "1", ANGLE)
    if float(demand) * (float(least) + 1 / float(least)) >= supply:
        return sheet.let("cot_theta", least, "Cotangent of the strut angle: the steepest allowed", "1", ANGLE)
    half = sheet.let("strut_reserve", supply / (2 * demand), "Strength of struts at 45° over their load", "1", ANGLE)
    label = "Cotangent of the strut angle: the flattest that does not crush"
    return sheet.let("cot_theta", half + sqrt(greater(half**2 - 1, 0)), label, "1", ANGLE)


def balanced_strut(sheet: Sheet, struts: float, links: float, national: National) -> float:
    """The cot θ that gives the most resistance, from the strengths of struts and links per length of beam."""
    cot = clamp(sqrt(greater(struts / links - 1, 0)), national.cot_theta_min, national.cot_theta_max)
    return sheet.let("cot_theta", cot, "Cotangent of the strut angle that resists the most", "1", ANGLE)


def chord_force(sheet: Sheet, shear: float, cot_theta: float) -> float:
    label = "Force that the shear adds to the tension chord"
    return sheet.let("chord_force", 0.5 * shear * cot_theta, label, "N", f"{EN} eq. 6.18")


def least_links(sheet: Sheet, web: Web, stirrups: Stirrups, strengths: Strengths) -> float:
    """Area per length, on the web's whole breadth."""
    breadth = web.width
    if web.ducts:
        breadth = sheet.solved("web_breadth", float(web.width) + web.ducts, "Breadth of the web, with its ducts", "mm")
    least = strengths.national.link_min_factor * sqrt(strengths.fc) / stirrups.fy * breadth
    return sheet.let("asv_min", least, "Least link area per length", "mm2/mm", f"{EN} eq. 9.4, 9.5N")


def widest_spacing(sheet: Sheet, d: float, national: National) -> float:
    return sheet.let(
        "spacing_max", national.link_spacing_ratio * d, "Links may be this far apart", "mm", f"{EN} eq. 9.6N"
    )


def check_legs(sheet: Sheet, web: Web, stirrups: Stirrups, d: float, national: National) -> None:
    """Legs are taken as evenly spread across each web."""
    across = (float(web.width) + web.ducts) / web.webs - 2 * float(stirrups.cover) - float(stirrups.diameter)
    apart = across / max(ceil(float(stirrups.legs) / web.webs) - 1, 1)
    limit = min(float(national.leg_spacing_ratio) * float(d), national.leg_spacing_max)
    sheet.detail("leg_spacing", "Distance between legs, across the web", apart, limit, "mm", f"{EN} eq. 9.8N")
