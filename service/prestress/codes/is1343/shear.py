"""Shear resistance and stirrups. The two tables are those of IS 456, from secondary sources."""

from prestress.mechanics.elastic import precompression
from prestress.mechanics.section import Section
from prestress.mechanics.shape import Shape
from prestress.methods import shear as common
from prestress.methods.shear import Stirrups
from prestress.trace import Grid, Results, Sheet, greater, interpolate, refuse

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


def shear(
    sheet: Sheet,
    *,
    section: Shape,
    fck: float,
    force: float,
    shear: float,
    slope: float,
    fy: float,
    stirrup_diameter: float,
    legs: float,
    e: float | None = None,
    d: float | None = None,
    moment: float | None = None,
    ap: float | None = None,
    fp: float | None = None,
    dt: float | None = None,
) -> Results:
    own, b, e, d = common.web_and_tendon(sheet.part(reference=SHEAR), section, force, e, d)
    own.require_room("/ap", ap or 0)
    dt = common.stirrup_depth(sheet, own, d, dt)
    stirrups = Stirrups(fy, stirrup_diameter, legs)
    return resist(sheet, own, stirrups, b, e, d, dt, fck, force, shear, slope, moment, ap, fp)


def resist(
    sheet: Sheet,
    section: Section,
    stirrups: Stirrups,
    b: float,
    e: float,
    d: float,
    dt: float,
    fck: float,
    force: float,
    shear: float,
    slope: float,
    moment: float | None,
    ap: float | None,
    fp: float | None,
) -> Results:
    if fck < GRADES[0]:
        refuse("/fck", "outside_method", "The shear tables of IS 1343 start at M30. Send an fck of 30 MPa or more.")
    sheet = sheet.part("Shear resistance of the concrete", SHEAR)
    shear, lift = common.magnitudes(sheet, shear, force, slope)
    vco, demand = common.with_tendon(sheet, "vco", common.uncracked_web(sheet, section, b, fck, force), lift, shear)
    results: Results = {"web_width": b, "vco": vco}
    if moment:
        assert ap is not None and fp is not None
        tau_c, m0 = _tau_c(sheet, ap, b, d, fck), _decompression(sheet, section, force, e)
        fpe = sheet.let("fpe", force / ap, "Tendon stress after losses", "MPa")
        vcr = common.cracked_resistance(sheet, b, d, fck, fpe / fp, tau_c, m0 * shear / moment)
        results |= {"tau_c": tau_c, "m0": m0, "vcr": vcr}
    common.warn_if_moment_omitted(sheet, moment)
    vc = results["vc"] = common.concrete_resistance(sheet, vco, results.get("vcr"))

    web = sheet.part(reference=MAXIMUM)
    limit = web.read("shear_stress_limit", interpolate(fck, GRADES, TAU_MAX), "Largest shear stress allowed", "MPa")
    results |= common.check_web(web, demand, b, d, limit)
    if stirrups.fy > FY_CAP:
        sheet.unverified(f"the cap of {FY_CAP} MPa on the strength of stirrups")
    return results | common.links(sheet.part("Stirrups"), stirrups, FY_CAP, b, dt, demand, vc)


def _tau_c(sheet: Sheet, ap: float, b: float, d: float, fck: float) -> float:
    percent = sheet.let("steel_percent", 100 * ap / (b * d), "Tendon area as a share of b d", "%")
    if not STEEL_PERCENT[0] <= percent <= STEEL_PERCENT[-1]:
        sheet.warn("table_edge", "100 ap/(b d) is outside the table's range of 0.25 to 3, so tau_c is the end value.")
    return TAU_C.read(sheet, "tau_c", percent, fck, "Shear strength of the concrete", "MPa")


def _decompression(sheet: Sheet, section: Section, force: float, e: float) -> float:
    if e < float(section.z_top) / float(section.area) * (1 - 1e-9):
        sheet.warn(
            "tendon_inside_kern",
            "The tendon is above the lower kern point, where M0 at the tendon's depth grows without bound. "
            "M0 is taken at the bottom fibre instead.",
        )
        y, where = section.y_bottom, "the bottom fibre, as the tendon is above the lower kern point"
    else:
        y, where = e, "the tendon"
    fpt = sheet.let("fpt", precompression(section, force, e, y), f"Precompression at {where}", "MPa")
    m0 = 0.8 * fpt * section.inertia / y
    return sheet.let("m0", greater(m0, 0) if m0 < 0 else m0, "Moment that cancels 0.8 of it", "Nmm")
