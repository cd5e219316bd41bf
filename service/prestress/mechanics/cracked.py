"""The cracked transformed section: concrete above the neutral axis, and steel times its modular ratio."""

from collections.abc import Sequence

from prestress.mechanics.outline import Outline
from prestress.mechanics.section import Piece, Section, combine
from prestress.mechanics.solvers import find_root
from prestress.trace import Sheet, plain


def _about_axis(outline: Outline, steel: Sequence[Piece], axis: float) -> tuple[float, float]:
    """The first moment (compression side positive) and the second moment about a trial axis."""
    _, first, second, _ = outline.moments(0, axis, axis)
    for area, depth, _ in steel:
        first += area * (depth - axis)
        second += area * (depth - axis) ** 2
    return -first, second


def neutral_axis(section: Section, steel: Sequence[Piece], force: float, depth: float, moment: float) -> float | None:
    """The depth of zero stress under a moment and a compressive `force` at `depth`, if it is in the section."""
    outline, layers, h = section.drawn("A cracked section"), plain(list(steel)), float(section.h)
    force, depth, moment = plain((force, depth, moment))
    in_bending = find_root(lambda axis: _about_axis(outline, layers, axis)[0], 0, h)
    if not force or in_bending is None:
        return in_bending

    def unbalance(axis: float) -> float:
        first, second = _about_axis(outline, layers, axis)
        return (moment + force * (axis - depth)) * first - force * second

    return find_root(unbalance, in_bending, h) if force > 0 else find_root(unbalance, 0, in_bending)


def cracked_section(sheet: Sheet, section: Section, steel: Sequence[Piece], axis: float) -> Piece:
    """Area, centroid and inertia of what is left above `axis`, with the steel."""
    zone = section.zone(sheet, axis, "zone", "the concrete in compression")
    label = "Its own second moment of area"
    if section.blocks and axis <= section.blocks[0].height and not section.drawn("A cracked section").voids:
        own = sheet.let("zone_inertia", zone.area * axis**2 / 12, label, "mm4")
    else:
        second = section.drawn("A cracked section").moments(0, float(axis), float(zone.depth))[2]
        own = sheet.solved("zone_inertia", second, f"{label}, integrated over the outline", "mm4")
    return combine(sheet, [zone._replace(inertia=own), *steel], "_cracked", "Cracked section's ")


def stress_gradient(
    sheet: Sheet, section: Section, steel: Sequence[Piece], root: float, *, force: float, depth: float, moment: float
) -> tuple[float, float]:
    """Write the `root` that `neutral_axis` found, and its balance. Gives it, and the stress's rise with depth."""
    axis = sheet.solved("neutral_axis", root, "Depth of the neutral axis, at which the stress is zero", "mm")
    area, centroid, inertia = cracked_section(sheet, section, steel, axis)
    gradient = (moment - force * (depth - centroid)) / (inertia or 0)
    gradient = sheet.let("gradient", gradient, "Rise in the concrete's stress with depth", "N/mm3")
    sheet.let("stress_axis", gradient * (axis - centroid) - force / area, "Balance: the stress at that depth", "MPa")
    return axis, gradient


def inertia_in_bending(outline: Outline, steel: Sequence[Piece], h: float) -> float:
    """With no axial force. Everything must be plain."""
    axis = find_root(lambda depth: _about_axis(outline, steel, depth)[0], 0, h)
    return _about_axis(outline, steel, axis)[1] if axis else 0.0
