"""A station's section once it cracks: the forces that it then carries, and the steel that holds it."""

from math import pi, sqrt
from typing import NamedTuple

from prestress.mechanics import cracked
from prestress.mechanics.bars import BAR_MODULUS
from prestress.mechanics.section import MECHANICS, Piece, Section
from prestress.member.description import BarRow, Member
from prestress.member.records import Setting, Stage, Station, Strand
from prestress.member.steel import bars_here, depth_from_face
from prestress.trace import Sheet

# For a row of bars that was sent with no diameter. Larger bars are further apart, and give wider cracks.
_LARGE_BAR = 25


class Held(NamedTuple):
    """Bonded steel, at its depth in a `Loaded` section. `area` is only what bond has developed."""

    area: float
    depth: float
    modulus: float
    source: BarRow | Strand

    def diameter(self) -> float:
        """Of one bar, strand or duct."""
        if isinstance(self.source, BarRow):
            return self.source.diameter or min(_LARGE_BAR, round(sqrt(4 * float(self.source.area) / pi), 1))
        return round(self.source.cable.given.outer_diameter(), 1)

    def pieces(self) -> float:
        if isinstance(self.source, BarRow):
            return float(self.source.area) / (pi / 4 * self.diameter() ** 2)
        return float(self.source.cable.given.count)


class Loaded(NamedTuple):
    """A compressive `force` at the centroid and a sagging `moment` that give a stage's stresses while uncracked.

    The tendons' stress at zero strain in the concrete is taken as that at the stage, which is a little less.
    """

    section: Section
    force: float
    moment: float
    steel: list[Held]

    def turned_over(self) -> "Loaded":
        steel = [each._replace(depth=self.section.h - each.depth) for each in self.steel]
        return Loaded(self.section.turned_over(), self.force, -self.moment, steel)


def loaded_section(sheet: Sheet, member: Member, station: Station, stage: Stage, with_topping: bool) -> Loaded:
    """A topping that came later is stressed less than a straight line says. Here that acts as one more prestress."""
    part, sheet = station.part, sheet.part(reference=MECHANICS)
    section, above = (part.topped, part.topping_h) if with_topping and part.topped else (part.section, 0.0)
    gradient = (stage.bottom - stage.top) / part.section.h
    force = -(stage.top + gradient * (section.y_top - above if above else section.y_top)) * section.area
    steel = [
        Held(
            each.cable.area if each.share == 1 else each.share * each.cable.area, each.depth, each.cable.given.ep, each
        )
        for each in station.strands
        if each.share and each.cable.given.tendon != "unbonded"
    ]
    steel += [
        Held(bar.area if share == 1 else share * bar.area, bar.depth, BAR_MODULUS, bar)
        for _, bar, share in bars_here(member, station)
        if bar.depth > -float(above)
    ]
    return Loaded(
        section,
        sheet.let("force_equivalent", force, f"Force at the centroid, for the stresses {stage.when}", "N"),
        sheet.let("moment_equivalent", gradient * section.inertia, "Moment, for the same", "Nmm"),
        [each._replace(depth=each.depth + above) for each in steel] if above else steel,
    )


def cracked_inertia(setting: Setting, station: Station, hogging: bool) -> float:
    """In bending alone, with the steel and any topping as the member's concrete. Everything must be plain."""
    part, ec = station.part, setting.materials.ec
    outline = (part.flipped if hogging else part.topped and part.topped.outline) or part.outline
    steel = [(each.cable.area * each.cable.given.ep, each.depth) for each in station.strands]
    steel += [(bar.area * BAR_MODULUS * share, bar.depth) for _, bar, share in bars_here(setting.member, station)]
    pieces = [Piece(stiffness / ec, depth_from_face(station, depth, hogging)) for stiffness, depth in steel]
    return max(cracked.inertia_in_bending(outline, pieces, part.overall), part.whole.inertia / 50)


def bilinear_curvature(setting: Setting, station: Station, stage: Stage, hogging: bool) -> float:
    """What cracks add at once, if the moment beyond cracking acts on the cracked section. Everything must be plain."""
    section, whole, materials = station.part.section, station.part.whole, setting.materials
    stress, y = (stage.top, whole.y_top) if hogging else (stage.bottom, section.h - whole.y_top)
    if stress <= materials.fr:
        return 0.0
    beyond = (stress - materials.fr) * whole.inertia / max(y, section.h / 10)
    return beyond * max(1 / cracked_inertia(setting, station, hogging) - 1 / whole.inertia, 0) / materials.ec
