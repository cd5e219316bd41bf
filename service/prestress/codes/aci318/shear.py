"""Shear strength by the detailed method, Vci and Vcw. Every constant is from a secondary source."""

from typing import Any

from prestress.methods import shear as common
from prestress.methods.shear import Site
from prestress.trace import Results, Sheet, greater, lesser, sqrt

SHEAR = "ACI 318M, shear in prestressed members (from a secondary source)"
PHI = 0.75
FY_CAP = 420
ROOT_FC_CAP = 8.3


def shear(sheet: Sheet, *, fc: float, shear_dead: float, moment_dead: float, **described: Any) -> Results:
    sheet = sheet.part("Shear strength of the concrete", SHEAR)
    return design(sheet, common.site_of(sheet, **described), fc, abs(shear_dead), moment_dead)


def design(sheet: Sheet, site: Site, fc: float, shear_dead: float, moment_dead: float) -> Results:
    bw, h = site.web.width, site.h
    label = "Depth for shear" + (": 0.8 h, as the tendon is shallower" if site.d < 0.8 * float(h) else "")
    dp = sheet.let("dp", greater(site.d, 0.8 * h), label, "mm")
    root = sheet.let("root_fc", lesser(sqrt(fc), ROOT_FC_CAP), f"Square root of fc, at most {ROOT_FC_CAP}", "MPa")
    fpc = sheet.let("fpc", site.force / site.section.area, "Compression at the centroid", "MPa")
    results: Results = {}
    cracked = None
    if site.moment:
        results["mcre"], at_cracking = _flexural_cracking(sheet, site, site.moment, root, shear_dead, moment_dead)
        cracked = 0.05 * root * bw * dp + at_cracking, 0.14 * root * bw * dp
    found = common.resistance(sheet, site, ("vcw", "vci"), (0.29 * root + 0.3 * fpc) * bw * dp, cracked, PHI)

    sheet = sheet.part("Stirrups")
    phi = sheet.let("phi", PHI, "Strength reduction factor")
    most = phi * (found.concrete + 0.66 * root * bw * dp)
    most = sheet.let("shear_limit", most, "Most that the web can be reinforced for", "N")
    sheet.check("web_shear", "Factored shear against the web's maximum", found.demand, most, "N")
    vs = sheet.let("vs", greater(found.demand / phi - found.concrete, 0), "Shear for the stirrups", "N")
    results |= found.results | {"phi": phi, "vs": vs, "shear_limit": most}
    if site.stirrups is None:
        capacity = sheet.let("vc_design", phi * found.concrete, "Design strength of the concrete alone", "N")
        return results | common.check_without_stirrups(sheet, found.demand, capacity)
    strength, least = vs / dp, greater(0.062 * sqrt(fc), 0.35) * bw
    label = f"Stirrup area per length: {'vs' if strength > least else 'the minimum'} governs"
    needed = sheet.let("asv_per_spacing", greater(strength, least) / lesser(site.stirrups.fy, FY_CAP), label, "mm2/mm")
    heavy = vs > 0.33 * float(root) * float(bw) * float(dp)
    limits = {"0.375 h": 0.375 * h, "300 mm": 300} if heavy else {"0.75 h": 0.75 * h, "600 mm": 600}
    return results | common.space_stirrups(sheet, site, site.stirrups, needed, limits)


def _flexural_cracking(
    sheet: Sheet, site: Site, moment: float, root: float, shear_dead: float, moment_dead: float
) -> tuple[float, float]:
    """The moment beyond the dead load's that cracks the section, and the whole shear when it does."""
    in_proportion = shear_dead and not moment_dead
    if in_proportion:
        label = "Dead load's moment: none was given, so it is in proportion to its shear"
        moment_dead = sheet.let("moment_dead_assumed", moment * shear_dead / site.shear, label, "Nmm")
    modulus = site.section.inertia / site.y_face
    fce = sheet.let("fce", site.precompression(site.y_face), "Precompression at the tension face", "MPa")
    fd = sheet.let("fd", moment_dead / modulus, "Tension there from the unfactored dead load", "MPa")
    mcre = sheet.let("mcre", modulus * (0.5 * root + fce - fd), "Further moment that cracks it", "Nmm")
    if in_proportion:
        return mcre, shear_dead + site.shear * mcre / moment
    imposed = sheet.let("vi", site.shear - shear_dead, "Factored shear less the dead load's", "N")
    peak = sheet.let("mmax", moment - moment_dead, "Factored moment less the dead load's", "Nmm")
    return mcre, shear_dead + imposed * mcre / peak
