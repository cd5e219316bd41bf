"""Shear resistance and stirrups. The two tables are those of IS 456, from secondary sources."""

from typing import Any

from prestress.methods import shear as common
from prestress.methods.shear import Site
from prestress.trace import Grid, Results, Sheet, greater, interpolate, lesser, refuse, sqrt

SHEAR = "IS 1343:1980 cl. 22.4"
MAXIMUM = f"{SHEAR}, maximum shear stress (from a secondary source)"

STEEL_PERCENT = (0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 2.75, 3.0)
TAU_C = Grid(
    "IS 1343:1980 Table 6 (figures from a secondary source)",
    STEEL_PERCENT,
    "fck",
    {
        30: (0.37, 0.50, 0.59, 0.66, 0.71, 0.76, 0.80, 0.84, 0.88, 0.91, 0.94, 0.96),
        35: (0.37, 0.50, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.90, 0.93, 0.96, 0.99),
        40: (0.38, 0.51, 0.60, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01),
    },
)
GRADES, TAU_MAX = (30, 35, 40), (3.5, 3.7, 4.0)
FY_CAP = 415


def shear(sheet: Sheet, *, fck: float, **described: Any) -> Results:
    sheet = sheet.part("Shear resistance of the concrete", SHEAR)
    site = common.site_of(sheet, **described)
    require_grade(fck)
    return design(sheet, site, fck)


def require_grade(fck: float) -> None:
    if fck < GRADES[0]:
        refuse("/fck", "outside_method", "The shear tables of IS 1343 start at M30. Send an fck of 30 MPa or more.")


def design(sheet: Sheet, site: Site, fck: float) -> Results:
    sheet = sheet.part("Shear resistance of the concrete", SHEAR)
    uncracked, cracked, results, percent = common.uncracked_web(sheet, site, fck), None, {}, None
    if site.moment:
        steel, name = (site.ap, "Tendon") if site.prestressed else (site.ast, "Bar")
        percent = sheet.let("steel_percent", 100 * steel / (site.web.width * site.d), f"{name} area over b d", "%")
        tau_c = results["tau_c"] = TAU_C.read(sheet, "tau_c", percent, fck, "Shear strength of the concrete", "MPa")
        m0 = results["m0"] = _decompression(sheet, site, fck) if site.prestressed else 0.0
        cracked = common.cracked_web(sheet, site, fck, tau_c, m0)
    found = common.resistance(sheet, site, ("vco", "vcr"), uncracked, cracked)

    web = sheet.part(reference=MAXIMUM)
    # Only the young concrete at transfer can be below the table, which runs with the root of the strength there.
    limit = interpolate(fck, GRADES, TAU_MAX) if fck >= GRADES[0] else TAU_MAX[0] * sqrt(fck / GRADES[0])
    limit = web.read("shear_stress_limit", limit, "Largest shear stress allowed", "MPa")
    results |= found.results | common.check_web(web, site, found, limit)
    results |= common.links(sheet.part("Stirrups"), site, found, FY_CAP)
    decides = cracked and cracked[0] > cracked[1] and found.vc == results["vcr"] < site.shear
    if decides and percent is not None and not STEEL_PERCENT[0] <= percent <= STEEL_PERCENT[-1]:
        sheet.warn("table_edge", "100 ap/(b d) is outside the table's range of 0.25 to 3, so tau_c is the end value.")
    return results


def _decompression(sheet: Sheet, site: Site, fck: float) -> float:
    """The code's M0 grows without bound as the tendon nears the centroid, so it is held to the cracking moment."""
    inertia = site.section.inertia
    fpb = sheet.let("fpb", site.precompression(site.y_face), "Precompression at the tension face", "MPa")
    cap = greater((0.8 * fpb + 0.7 * sqrt(fck)) * inertia / site.y_face, 0)
    cap = sheet.let("m0_cap", cap, "Cracking moment, with 0.8 of it", "Nmm", "Our cap on M0")
    if site.e <= 1e-9:
        return sheet.let("m0", cap, "M0: the cracking moment, as the tendon is not on the tension side", "Nmm")
    fpt = sheet.let("fpt", site.precompression(site.e), "Precompression at the tendon", "MPa")
    m0 = 0.8 * fpt * inertia / site.e
    label = "Moment that cancels 0.8 of it" + (": the cracking moment governs" if cap < m0 else "")
    return sheet.let("m0", lesser(m0, cap), label, "Nmm")
