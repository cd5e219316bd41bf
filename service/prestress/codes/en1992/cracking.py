"""The width of flexural cracks at one section, by clause 7.3.4."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.codes.en1992.national import RECOMMENDED, National
from prestress.codes.en1992.strength import EN
from prestress.mechanics.cracked import neutral_axis, stress_gradient
from prestress.mechanics.section import Piece, Section
from prestress.trace import Sheet, greater, interpolate, lesser, sqrt, total

CRACKS = f"{EN} cl. 7.3.4"
# Table 6.2: pretensioned, then post-tensioned up to C50 and from C70.
PRETENSIONED_BOND = {"strand": 0.6, "indented": 0.7}
GROUTED_BOND = {"strand": (0.5, 0.25), "indented": (0.6, 0.3), "smooth": (0.3, 0.15), "ribbed": (0.7, 0.35)}


class Bonded(NamedTuple):
    """A layer of `pieces` bars or bonded tendons, with `area` in all. A tendon has its ξ as `bond`, and its φp."""

    area: float
    depth: float
    diameter: float
    pieces: float
    modulus: float
    bond: float | None = None


class Loading(NamedTuple):
    """A `moment`, sagging positive, and the `force` of all tendons at zero strain in the concrete, at its `depth`."""

    moment: float
    force: float = 0.0
    depth: float = 0.0


class Conditions(NamedTuple):
    """`fct` is fct,eff. `spacing` is that of the outermost steel, and is estimated if it is None.

    A `precracked` section has been cracked by a larger load, so any tension opens it.
    """

    ec: float
    fct: float
    cover: float = 0.0
    creep: float = 0.0
    long_term: bool = True
    precracked: bool = False
    spacing: float | None = None
    national: National = RECOMMENDED


class Crack(NamedTuple):
    """`tension` is the face's, if it were uncracked. `width` is None if it cracks with no bonded steel to hold it.

    In a cracked section, `stresses` has the rise in each layer from zero strain, and `axis` is from the other face.
    """

    width: float | None
    tension: float
    axis: float | None = None
    compression: float | None = None
    stresses: Sequence[float] = ()
    steel_stress: float | None = None
    spacing: float | None = None
    strain: float | None = None


def bond_ratio(sheet: Sheet, wire: str, pretensioned: bool, fc: float) -> float:
    ratio = PRETENSIONED_BOND[wire] if pretensioned else interpolate(fc, (50, 70), GROUTED_BOND[wire])
    return sheet.read("xi", ratio, "Bond of the tendons over that of ribbed bars", "1", f"{EN} Table 6.2")


def bundle_diameter(area: float) -> float:
    """φp of clause 6.8.2."""
    return 1.6 * sqrt(area)


def strand_diameter(nominal: float) -> float:
    """φp of one seven-wire strand, whose wires are a third of its `nominal` diameter."""
    return 1.75 * nominal / 3


def crack(
    sheet: Sheet, section: Section, steel: Sequence[Bonded], loading: Loading, given: Conditions, top: bool = False
) -> Crack:
    """At the bottom face, or at the `top`. Depths are from the top either way, and `section` has no steel in it."""
    sheet = sheet.part("Cracked section, turned over" if top else "Cracked section", CRACKS)
    if top:
        section, h = section.turned_over(), section.h
        steel = [layer._replace(depth=h - layer.depth) for layer in steel]
        loading = Loading(-loading.moment, loading.force, h - loading.depth)
    moment, force, depth = loading
    tension = (moment - force * (depth - section.y_top)) / section.z_bottom - force / section.area
    label = f"Stress at the {'top' if top else 'bottom'} face, if uncracked"
    tension = sheet.let("face_stress", tension, label, "MPa", f"{EN} cl. 7.1(2)")
    if tension <= (0 if given.precracked else given.fct):
        return Crack(sheet.let("crack_width", 0.0, "The section is not cracked", "mm", f"{EN} cl. 7.1(2)"), tension)
    if not steel:
        return Crack(None, tension)

    ec = given.ec
    if given.creep:
        ec = sheet.let("ec_effective", ec / (1 + given.creep), "Modulus, with creep", "MPa", f"{EN} eq. 7.20")
    pieces = [Piece(layer.modulus / ec * layer.area, layer.depth) for layer in steel]
    axis = neutral_axis(section, pieces, force, depth, moment)
    if axis is None and force < 0:
        return Crack(None, tension)
    if axis is None:
        return Crack(sheet.let("crack_width", 0.0, "With its steel, the section is all in compression", "mm"), tension)
    axis, gradient = stress_gradient(sheet, section, pieces, axis, force=force, depth=depth, moment=moment)
    compression = sheet.let("concrete_compression", gradient * axis, "Compression at the other face", "MPa")
    curvature = sheet.let("curvature", gradient / ec, "Curvature", "1/mm")
    stresses = [layer.modulus * curvature * (layer.depth - axis) for layer in steel]
    outermost = max(range(len(steel)), key=lambda index: (steel[index].depth, steel[index].bond is None))
    label = "Stress in the outermost bonded steel, from zero strain in the concrete"
    stress = sheet.let("steel_stress", stresses[outermost], label, "MPa")

    sheet, outer = sheet.part("Crack width"), steel[outermost]
    # Equation 7.9 gives nothing until a crack reaches steel, however far it has run. So we set this floor.
    plain = lesser(section.h - axis, section.h - outer.depth)
    label = "Width at the face from the plain concrete outside the steel"
    floor = sheet.let("crack_width_plain", 1.3 * curvature * plain**2, label, "mm", "Our floor, after eq. 7.14")
    found = Crack(floor, tension, axis, compression, stresses, stress)
    if stress <= 0:
        return found._replace(width=sheet.let("crack_width", floor, "The crack does not reach the steel", "mm"))
    holding, ratio = _effective_steel(sheet, section, steel, outer, axis)
    stiffening = (0.4 if given.long_term else 0.6) * given.fct / ratio * (1 + outer.modulus / given.ec * ratio)
    label = "Mean strain of the steel less the concrete's"
    label += ": its lower bound governs" if stiffening > 0.4 * float(stress) else ""
    strain = greater(stress - stiffening, 0.6 * stress) / outer.modulus
    strain = sheet.let("crack_strain", strain, label, "1", f"{EN} eq. 7.9")
    spacing = _crack_spacing(sheet, section, holding, ratio, axis, given)
    label = "Crack width" + (": the plain concrete governs" if floor > float(spacing) * float(strain) else "")
    width = sheet.let("crack_width", greater(spacing * strain, floor), label, "mm", f"{EN} eq. 7.8")
    return found._replace(width=width, spacing=spacing, strain=strain)


def _effective_steel(
    sheet: Sheet, section: Section, steel: Sequence[Bonded], outer: Bonded, axis: float
) -> tuple[list[Bonded], float]:
    """The layers that hold the cracks, the outermost first, and ρp,eff. The outermost level always counts."""
    h, clause = section.h, f"{EN} cl. 7.3.2(3)"
    alike = [each for each in steel if (each.bond is None) == (outer.bond is None) and each.depth > float(h) / 2]
    d = total(a.area * a.depth for a in alike) / total(a.area for a in alike) if len(alike) > 1 else outer.depth
    label = f"Depth of the {'bars' if outer.bond is None else 'tendons'} on the tension side"
    d = sheet.let("effective_depth", d, label, "mm", clause)
    height = lesser(2.5 * (h - d), (h - axis) / 3, h / 2)
    height = sheet.let("effective_height", height, "Height of the concrete in tension around them", "mm", clause)
    edge = float(h) - float(height)
    area = section.drawn("A cracked section").moments(edge, float(h))[0]
    area = sheet.solved("effective_area", area, "Its area, integrated over the outline", "mm2")
    holding = [outer, *(each for each in steel if each is not outer and each.depth >= min(edge, outer.depth))]
    bars, parts = [each.diameter for each in holding if each.bond is None], []
    for number, each in enumerate(holding, 1):
        if each.bond is None:
            parts.append(each.area)
        else:
            share = sqrt(each.bond * max(bars) / each.diameter if bars else each.bond)
            label = f"Adjusted bond ratio of the tendons at {each.depth:.0f} mm"
            parts.append(sheet.let(f"xi1_{number}", share, label, "1", f"{EN} eq. 7.5") * each.area)
    return holding, sheet.let("rho_eff", total(parts) / area, "Effective ratio of steel", "1", f"{EN} eq. 7.10")


def _crack_spacing(
    sheet: Sheet, section: Section, holding: Sequence[Bonded], ratio: float, axis: float, given: Conditions
) -> float:
    outer, national, clause = holding[0], given.national, f"{EN} eq. 7.11"
    bars = [each for each in holding if each.bond is None]
    sized = bars or holding
    size = total(a.area for a in sized) / total(a.area / a.diameter for a in sized) if sized[1:] else sized[0].diameter
    size = sheet.let(
        "equivalent_diameter", size, f"Diameter of the {'bars' if bars else 'tendons'}", "mm", f"{EN} eq. 7.12"
    )
    cover = greater(given.cover, section.h - outer.depth - outer.diameter / 2)
    cover = sheet.let(
        "steel_cover", cover, "Cover to the outermost steel: at least what its depth leaves", "mm", clause
    )
    close = national.crack_k3 * cover + size * (0.8 if bars else 1.6) * 0.5 * national.crack_k4 / ratio
    apart = given.spacing
    if apart is None:
        level = sum(float(a.pieces) for a in holding if float(outer.depth) - float(a.depth) <= outer.diameter)
        across = section.drawn("A cracked section").gross_width(float(outer.depth)) - 2 * float(cover)
        label = "Spacing of that steel, if it is spread evenly across the section"
        apart = sheet.solved("bar_spacing_estimate", max(across, 0.0) / max(level - 1, 1), label, "mm")
    if apart <= 5 * (float(cover) + float(size) / 2):
        return sheet.let("crack_spacing", close, "Largest spacing of the cracks", "mm", clause)
    far, label = 1.3 * (section.h - axis), "Largest spacing of the cracks: the steel is far apart"
    if given.spacing is None:
        far, label = greater(far, close), "Largest spacing of the cracks: the worse rule, as the steel may be far apart"
    return sheet.let("crack_spacing", far, label, "mm", f"{EN} eq. 7.14")
