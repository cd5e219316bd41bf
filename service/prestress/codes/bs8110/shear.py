"""Shear resistance and links, from secondary sources."""

from typing import Any

from prestress.methods import shear as common
from prestress.methods.shear import Site
from prestress.trace import Results, Sheet, clamp, greater, lesser, root, sqrt

SHEAR = "BS 8110 cl. 4.3.8 (from a secondary source)"
FY_CAP = 460


def shear(sheet: Sheet, *, fcu: float, **described: Any) -> Results:
    sheet = sheet.part("Shear resistance of the concrete", SHEAR)
    return design(sheet, common.site_of(sheet, **described), fcu)


def design(sheet: Sheet, site: Site, fcu: float) -> Results:
    sheet = sheet.part("Shear resistance of the concrete", SHEAR)
    uncracked, cracked, results = common.uncracked_web(sheet, site, fcu), None, {}
    if site.moment:
        fpt = sheet.let("fpt", site.precompression(site.y_face), "Precompression at the tension face", "MPa")
        m0 = greater(0.8 * fpt * site.section.inertia / site.y_face, 0)
        label = f"Moment that cancels 0.8 of it: the section is {'un' if site.moment < m0 else ''}cracked"
        m0 = results["m0"] = sheet.let("m0", m0, label, "Nmm")
        if site.moment >= m0:
            tau_c = results["tau_c"] = _concrete_stress(sheet, site, fcu)
            cracked = common.cracked_web(sheet, site, fcu, tau_c, m0)
    found = common.resistance(sheet, site, ("vco", "vcr"), uncracked, cracked)
    limit = sheet.let("shear_stress_limit", lesser(0.8 * sqrt(fcu), 5), "Largest shear stress allowed", "MPa")
    if site.stirrups and site.stirrups.fy > FY_CAP:
        sheet.unverified(f"the cap of {FY_CAP} MPa on the strength of links")
    results |= found.results | common.check_web(sheet, site, found, limit)
    return results | common.links(sheet.part("Links"), site, found, FY_CAP)


def _concrete_stress(sheet: Sheet, site: Site, fcu: float) -> float:
    steel = site.ap + site.ast if site.ast else site.ap
    percent = clamp(100 * steel / (site.web.width * site.d), 0.15, 3)
    percent = sheet.let("steel_percent", percent, "Tension steel over b d, held within 0.15 to 3", "%")
    depth = greater((400 / site.d) ** 0.25, 1 if site.stirrups else 0.67)
    stress = 0.79 * root(percent, 3) * depth * root(lesser(fcu, 40) / 25, 3)
    return sheet.let("tau_c", stress / 1.25, "Shear strength of the concrete, the code's vc", "MPa")
