"""The web in shear: what ducts leave of it, and what it resists with no links."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from prestress.codes.en1992.concrete import Strengths
from prestress.codes.en1992.strength import EN
from prestress.mechanics.outline import LEVEL, Outline, Void
from prestress.mechanics.section import Section
from prestress.mechanics.solvers import golden_section
from prestress.mechanics.web import narrowest, shear_web
from prestress.methods.shear import Site
from prestress.trace import Sheet, greater, lesser, plain, root, sqrt

UNCRACKED = f"{EN} eq. 6.4"
_LEVELS = 24


class NominalWeb(NamedTuple):
    """bw,nom, and the `outline` whose width at each depth is the nominal one."""

    width: float
    outline: Outline | None


class Chord(NamedTuple):
    """The bonded steel on the tension side, and its depth."""

    area: float
    depth: float


def duct_factor(diameter: float, web: float, grouted_metal: bool) -> float:
    """How much of a duct's width one `web` loses, by equations 6.16 and 6.17."""
    if not grouted_metal:
        return 1.2
    return 0.5 if diameter > web / 8 else 0.0


def nominal_web(
    sheet: Sheet, section: Section, d: float, grouted_metal: bool, ducts: Sequence[Void] = ()
) -> NominalWeb:
    """With the section's own ducts, and `ducts` besides. `d` is the tendon's depth below the top of the section."""
    outline, centroid, d = section.drawn("The rule for ducts"), float(section.y_top), float(d)
    cores = [void for void in outline.voids if void.hollow]
    solid, counted = Outline(outline.strips, cores, outline.disc), []
    for duct in (*(void for void in outline.voids if not void.hollow), *ducts):
        around = narrowest(solid, duct.centre - duct.reach, duct.centre + duct.reach)
        factor = duct_factor(duct.width or 2 * duct.reach, around.width / around.webs, grouted_metal)
        counted.append(duct._replace(count_across=factor * duct.count_across))
    nominal = Outline(outline.strips, cores + counted, outline.disc)
    web = shear_web(nominal, outline.web_depth(centroid), centroid, d)
    share = "half of each grouted metal duct wider than an eighth of it" if grouted_metal else "1.2 times its ducts"
    sheet = sheet.part(reference=f"{EN} eq. {'6.16' if grouted_metal else '6.17'}")
    label = f"Narrowest web, at a depth of {web.depth:.0f} mm, less {share}"
    return NominalWeb(sheet.solved("nominal_width", max(web.width, 0.0), label, "mm"), nominal)


def tension_chord(sheet: Sheet, site: Site) -> Chord:
    """Bars lie at `dt`. Tendons count only on the tension side of the centroid."""
    ap, label = site.ap if site.e > -LEVEL else 0.0, "Effective depth"
    if ap and site.ast:
        area, depth = ap + site.ast, (ap * site.d + site.ast * site.dt) / (ap + site.ast)
        label += ": that of the tendons and bars together"
    else:
        area, depth = (site.ast, site.dt) if site.ast else (ap, site.d)
    return Chord(area, sheet.let("effective_depth", depth, label, "mm", f"{EN} cl. 6.2.2(1)"))


def axial_stress(sheet: Sheet, site: Site, strengths: Strengths) -> float:
    stress = strengths.national.gamma_p_fav * site.force / site.section.area
    return sheet.let("sigma_cp", stress, "Design compression at the centroid", "MPa", f"{EN} cl. 6.2.2(1)")


def cracked_resistance(sheet: Sheet, width: float, chord: Chord, compression: float, strengths: Strengths) -> float:
    """VRd,c of equation 6.2."""
    fc, fcd, _, national = strengths
    d, clause = chord.depth, f"{EN} eq. 6.2"
    size = sheet.let("size_factor", lesser(1 + sqrt(200 / d), 2), "Factor for depth", "1", clause)
    ratio = lesser(chord.area / (width * d), 0.02) if width > 0 else 0.0
    ratio = sheet.let("rho_l", ratio, "Ratio of bonded tension steel", "1", clause)
    stress = size * national.crd_factor / national.gamma_c * root(100 * ratio * fc, 3)
    least = sheet.let(
        "vmin", national.vmin_factor * size**1.5 * sqrt(fc), "Least shear strength", "MPa", f"{EN} eq. 6.3N"
    )
    label = "Resistance with no links, cracked in flexure" + (": its lower bound governs" if least > stress else "")
    stress = greater(stress, least) + national.shear_k1 * lesser(compression, 0.2 * fcd)
    return sheet.let("vrd_c", stress * width * d, label, "N", clause)


class Uncracked(NamedTuple):
    """VRd,c of equation 6.4. In a `cracked` section, it is the value at the moment that cracked it."""

    resistance: float
    cracked: bool


def uncracked_resistance(
    sheet: Sheet, site: Site, web: NominalWeb, compression: float, strengths: Strengths
) -> Uncracked | None:
    """For a prestressed single span in sagging. None if there is no moment to show the section's state."""
    section, fctd = site.section, strengths.fctd
    if site.moment is None or not (section.outline or section.first_moment):
        return None
    sheet = sheet.part("Where the section is uncracked in flexure", UNCRACKED)
    lift = compression * section.area * site.e
    bending = sheet.let("net_moment", site.moment - lift, "Moment, less that of the prestress", "Nmm")
    top = sheet.let("stress_top", -compression - bending / section.z_top, "Top fibre stress", "MPa")
    bottom = sheet.let("stress_bottom", bending / section.z_bottom - compression, "Bottom fibre stress", "MPa")
    if top >= fctd:
        return None
    if cracked := bottom >= fctd:
        label = "The section is cracked, so the net moment at which it cracked is used"
        bending = sheet.let("net_moment_cracking", (fctd + compression) * section.z_bottom, label, "Nmm")

    if section.outline is None:
        first_moment = section.first_moment
    else:
        above = _first_moment(section, section.outline, float(section.y_top))
        first_moment = sheet.solved("first_moment", above, "First moment of the area above the centroid", "mm3")
    resistance = section.inertia * web.width / first_moment * sqrt(fctd**2 + compression * fctd)
    resistance = sheet.let("vrd_c_centroid", resistance, "Shear that cracks the web at the centroid", "N")
    stresses = _Stresses(float(compression), float(bending) / float(section.inertia), float(fctd))
    if web.outline and (level := _weakest_level(section, web.outline, stresses)):
        depth = sheet.solved("fibre_depth", level.depth, "The width varies, and this level is the weakest", "mm")
        width = sheet.solved("fibre_width", level.width, "Nominal width there", "mm")
        first_moment = sheet.solved(
            "first_moment_level", level.first_moment, "First moment of the area above it", "mm3"
        )
        there = compression - bending * (depth - section.y_top) / section.inertia
        there = sheet.let("sigma_cp_level", there, "Compression there, with bending", "MPa")
        other = section.inertia * width / first_moment * sqrt(greater(fctd**2 + there * fctd, 0))
        resistance = lesser(resistance, sheet.let("vrd_c_level", other, "Shear that cracks the web there", "N"))
    if cracked:
        return Uncracked(
            sheet.let("vrd_c_cracking", resistance, "Resistance just before cracking in flexure", "N"), True
        )
    return Uncracked(sheet.let("vrd_c_uncracked", resistance, "Resistance uncracked in flexure", "N"), False)


class _Stresses(NamedTuple):
    compression: float
    gradient: float
    fctd: float


class _Level(NamedTuple):
    strength: float
    depth: float
    width: float
    first_moment: float


def _first_moment(section: Section, outline: Outline, depth: float, top: float = 0.0) -> float:
    """Of what lies from `top` down to `depth`, about the centroid."""
    centroid = float(section.y_top)
    band = Outline(outline.strips_between(top, depth), outline.voids, outline.disc)
    steel = sum(
        (ratio - 1) * area * (centroid - at) for area, at, ratio in map(plain, section.steel) if top <= at < depth
    )
    return steel - band.moments(top, depth, centroid)[1]


def _weakest_level(section: Section, nominal: Outline, stresses: _Stresses) -> _Level | None:
    """None if the width is the same at every depth."""
    outline, h, centroid = section.drawn("Equation 6.4"), float(section.h), float(section.y_top)
    if not nominal.voids and len(nominal.rectangles()) == 1:
        return None

    def level(depth: float, upper: _Level) -> _Level:
        first_moment = upper.first_moment + _first_moment(section, outline, depth, upper.depth)
        width = max(nominal.width(depth), 0.0)
        spare = max(stresses.fctd + stresses.compression - stresses.gradient * (depth - centroid), 0.0)
        inside = LEVEL < depth < h - LEVEL and first_moment > 0
        return _Level(width * spare**0.5 / first_moment if inside else float("inf"), depth, width, first_moment)

    depths = {h * step / _LEVELS for step in range(_LEVELS + 1)} | {void.centre for void in nominal.voids}
    levels = [_Level(float("inf"), 0.0, 0.0, 0.0)]
    for _, depth in pairwise(sorted(depths | {strip.top for strip in nominal.strips})):
        levels.append(level(depth, levels[-1]))
    worst = min(range(1, len(levels) - 1), key=levels.__getitem__)
    upper, lower = levels[worst - 1], levels[worst + 1]
    between = golden_section(lambda depth: -level(depth, upper).strength, upper.depth, lower.depth, steps=12)
    return min(levels[worst], level(between, upper))
