"""Shear resistance and links. The formulas are from secondary sources; the rules for links are recalled."""

from prestress.mechanics.elastic import precompression
from prestress.mechanics.shape import Shape
from prestress.methods import shear as common
from prestress.trace import Results, Sheet, greater, lesser, literal, sqrt

SHEAR = "BS 8110 cl. 4.3.8 (from a secondary source)"
LINKS = "BS 8110, links in prestressed beams (recalled, unverified)"
FY_CAP = 460


def shear(
    sheet: Sheet,
    *,
    section: Shape,
    fcu: float,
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
    sheet = sheet.part("Shear resistance of the concrete", SHEAR)
    own, b, e, d = common.web_and_tendon(sheet, section, force, e, d)
    own.require_room("/ap", ap or 0)
    dt = common.stirrup_depth(sheet, own, d, dt)
    shear, lift = common.magnitudes(sheet, shear, force, slope)
    vco, demand = common.with_tendon(sheet, "vco", common.uncracked_web(sheet, own, b, fcu, force), lift, shear)
    results: Results = {"web_width": b, "vco": vco}
    if moment:
        assert ap is not None and fp is not None
        fpt = sheet.let("fpt", precompression(own, force, e, own.y_bottom), "Precompression at the bottom fibre", "MPa")
        m0 = greater(0.8 * fpt * own.z_bottom, 0)
        label = f"Moment that cancels 0.8 of it: the section is {'un' if moment < m0 else ''}cracked"
        m0 = results["m0"] = sheet.let("m0", m0, label, "Nmm")
        if moment >= m0:
            tau_c = results["tau_c"] = _concrete_stress(sheet, ap, b, d, fcu)
            fpe = sheet.let("fpe", force / ap, "Tendon stress after losses", "MPa")
            results["vcr"] = common.cracked_resistance(sheet, b, d, fcu, fpe / fp, tau_c, m0 * shear / moment)
    common.warn_if_moment_omitted(sheet, moment)
    vc = results["vc"] = common.concrete_resistance(sheet, vco, results.get("vcr"))
    limit = sheet.let("shear_stress_limit", lesser(0.8 * sqrt(fcu), 5), "Largest shear stress allowed", "MPa")
    results |= common.check_web(sheet, demand, b, d, limit)
    sheet.unverified(f"the BS 8110 rules for links, with 0.87 fy and a cap of {FY_CAP} MPa")
    stirrups = common.Stirrups(fy, stirrup_diameter, legs)
    return results | common.links(sheet.part("Links", LINKS), stirrups, FY_CAP, b, dt, demand, vc)


def _concrete_stress(sheet: Sheet, ap: float, b: float, d: float, fcu: float) -> float:
    percent = sheet.let("steel_percent", lesser(100 * ap / (b * d), 3), "Tendon area as a share of b d, up to 3", "%")
    third = literal(1) / 3
    stress = 0.79 * percent**third * greater(400 / d, 1) ** 0.25 * (lesser(fcu, 40) / 25) ** third / 1.25
    return sheet.let("tau_c", stress, "Shear strength of the concrete, the code's vc", "MPa")
