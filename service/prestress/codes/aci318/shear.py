"""Shear strength by the detailed method, Vci and Vcw. Every constant is from a secondary source."""

from prestress.mechanics.elastic import precompression
from prestress.mechanics.section import Section
from prestress.mechanics.shape import Shape
from prestress.methods import shear as common
from prestress.trace import Results, Sheet, greater, lesser, sqrt

SHEAR = "ACI 318M, shear in prestressed members (from a secondary source)"
PHI = 0.75
FY_CAP = 420
ROOT_FC_CAP = 8.3


def shear(
    sheet: Sheet,
    *,
    section: Shape,
    fc: float,
    force: float,
    shear: float,
    slope: float,
    shear_dead: float,
    moment_dead: float,
    fy: float,
    stirrup_diameter: float,
    legs: float,
    e: float | None = None,
    d: float | None = None,
    moment: float | None = None,
) -> Results:
    sheet = sheet.part("Shear strength of the concrete", SHEAR)
    own, bw, e, d = common.web_and_tendon(sheet, section, force, e, d)
    label = "Depth for shear" + (": 0.8 h, as the tendon is shallower" if d < 0.8 * float(own.h) else "")
    dp = sheet.let("dp", greater(d, 0.8 * own.h), label, "mm")
    root = sheet.let("root_fc", lesser(sqrt(fc), ROOT_FC_CAP), f"Square root of fc, at most {ROOT_FC_CAP}", "MPa")
    shear, lift = common.magnitudes(sheet, shear, force, slope)

    fpc = sheet.let("fpc", force / own.area, "Compression at the centroid", "MPa")
    vcw, demand = common.with_tendon(sheet, "vcw", (0.29 * root + 0.3 * fpc) * bw * dp, lift, shear)
    results: Results = {"web_width": bw, "vcw": vcw}
    if moment:
        mcre = results["mcre"] = _cracking_moment(sheet, own, force, e, root, moment_dead)
        imposed = sheet.let("vi", shear - abs(shear_dead), "Factored shear less the dead load's", "N")
        peak = sheet.let("mmax", moment - moment_dead, "Factored moment less the dead load's", "Nmm")
        vci, floor = 0.05 * root * bw * dp + abs(shear_dead) + imposed * mcre / peak, 0.14 * root * bw * dp
        label = "Strength at flexure-shear cracking" + (": its lower bound governs" if floor > vci else "")
        results["vci"] = sheet.let("vci", greater(vci, floor), label, "N")
    common.warn_if_moment_omitted(sheet, moment)
    vc = results["vc"] = common.concrete_resistance(sheet, vcw, results.get("vci"))

    sheet = sheet.part("Stirrups")
    phi = results["phi"] = sheet.let("phi", PHI, "Strength reduction factor")
    most = sheet.let("shear_limit", phi * (vc + 0.66 * root * bw * dp), "Most that the web can be reinforced for", "N")
    sheet.check("web_shear", "Factored shear against the web's maximum, with the stirrups found", demand, most, "N")
    vs = sheet.let("vs", greater(demand / phi - vc, 0), "Shear for the stirrups", "N")
    strength, least = vs / dp, greater(0.062 * sqrt(fc), 0.35) * bw
    label = f"Stirrup area per length: {'vs' if strength > least else 'the minimum'} governs"
    needed = sheet.let("asv_per_spacing", greater(strength, least) / lesser(fy, FY_CAP), label, "mm2/mm")
    heavy = vs > 0.33 * float(root) * float(bw) * float(dp)
    limits = {"0.375 h": 0.375 * own.h, "300 mm": 300} if heavy else {"0.75 h": 0.75 * own.h, "600 mm": 600}
    stirrups = common.Stirrups(fy, stirrup_diameter, legs)
    return results | {"vs": vs, "shear_limit": most} | common.stirrup_spacing(sheet, stirrups, needed, limits)


def _cracking_moment(sheet: Sheet, section: Section, force: float, e: float, root: float, dead: float) -> float:
    fce = sheet.let("fce", precompression(section, force, e, section.y_bottom), "Precompression at the bottom", "MPa")
    fd = sheet.let("fd", dead / section.z_bottom, "Tension there from the unfactored dead load", "MPa")
    return sheet.let("mcre", section.z_bottom * (0.5 * root + fce - fd), "Further moment that cracks it", "Nmm")
