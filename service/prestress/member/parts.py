"""The lengths of one section that make up a member, bare and with its topping."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from math import dist, pi

from prestress.mechanics.frame import BESIDE
from prestress.mechanics.outline import Outline, Strip
from prestress.mechanics.polygon import edges
from prestress.mechanics.section import MECHANICS, Piece, Section, combine, measure
from prestress.mechanics.shape import Shape
from prestress.mechanics.web import narrowest
from prestress.member.description import Member, Topping
from prestress.member.records import Composite, Materials, Part
from prestress.trace import Refusal, Sheet

# The deepest hollow-core is 500 mm deep and 1200 mm wide.
_SLAB_DEPTH, _SLAB_WIDTH = 510, 2.3


def _sheet_for(sheet: Sheet, segment: int) -> Sheet:
    return sheet.part(f"Section of segment {segment}", suffix=f"_g{segment}") if segment else sheet


def _perimeter(shape: Shape) -> float:
    """With that of holes and cores, but not ducts."""
    if shape.shape == "properties":
        return 0.0
    cores = sum(pi * float(each.diameter) * float(each.count_across) for each in shape.voids)
    if shape.shape == "circle":
        return cores + pi * float(shape.diameter)
    return cores + sum(dist(*edge) for ring in shape.rings() for edge in edges(ring))


def is_a_slab(parts: list[Part]) -> bool:
    """Shallow, with both faces wide, and not a box of one cell."""

    def looks_like_one(outline: Outline, h: float) -> bool:
        wide = all(outline.gross_width(face) >= _SLAB_WIDTH * h for face in (0, h))
        return wide and h <= _SLAB_DEPTH and narrowest(outline, h / 2, h / 2).webs != 2

    return all(part.section.outline and looks_like_one(part.section.outline, float(part.section.h)) for part in parts)


def main_part(parts: Sequence[Part]) -> Part:
    """One of those whose section has the most length."""
    lengths: Counter[int] = Counter()
    for part in parts:
        lengths[id(part.section)] += round(float(part.end) - float(part.start))
    return max(parts, key=lambda part: (lengths[id(part.section)], -float(part.section.area)))


def measure_parts(sheet: Sheet, member: Member, main: Section) -> tuple[list[Part], list[int]]:
    """From left to right, with the number of each one's segment, which is 0 for the main section."""
    parts, numbers, reached, perimeter = [], [], 0.0, _perimeter(member.section)
    for number, (start, end, shape) in sorted(enumerate(member.segments, 1), key=lambda each: each[1].start):
        if float(start) - float(reached) > BESIDE:
            parts.append(Part(reached, start, main, perimeter=perimeter))
            numbers.append(0)
        try:
            parts.append(Part(start, end, measure(_sheet_for(sheet, number), shape), perimeter=_perimeter(shape)))
        except Refusal as refusal:
            raise Refusal(fault.under(f"/segments/{number - 1}") for fault in refusal.faults) from None
        numbers.append(number)
        reached = end
    if float(member.length) - float(reached) > BESIDE:
        parts.append(Part(reached, member.length, main, perimeter=perimeter))
        numbers.append(0)
    return parts, numbers


def complete_parts(
    sheet: Sheet, parts: list[Part], numbers: list[int], topping: Topping | None, materials: Materials
) -> list[Part]:
    """Add the topping, and what the checks ask of an outline at every station."""
    ratio = 1.0
    if topping:
        sheet = sheet.part("Composite section", MECHANICS)
        ratio = sheet.let("modular_ratio", materials.topping_ec / materials.ec, "Topping's modulus over the member's")
    done: dict[int, Part] = {}
    for part, number in zip(parts, numbers, strict=True):
        if number not in done:
            if outline := part.section.outline:
                part = replace(part, flipped=outline.flipped(), top_width=outline.gross_width(0))
                part.web_depth = outline.web_depth(float(part.section.y_top))
            done[number] = _topped(_sheet_for(sheet, number), part, topping, ratio, materials) if topping else part
    return [replace(done[number], start=part.start, end=part.end) for part, number in zip(parts, numbers, strict=True)]


def _topped(sheet: Sheet, part: Part, topping: Topping, ratio: float, materials: Materials) -> Part:
    section, h = part.section, topping.h
    slab = sheet.let("area_topping", ratio * topping.b * h, "Topping, as the member's concrete", "mm2")
    pieces = [Piece(section.area, section.y_top, section.inertia), Piece(slab, -h / 2, slab * h**2 / 12)]
    area, y_top, inertia = combine(sheet, pieces, "_composite", "Composite ")
    assert inertia is not None
    part = replace(part, composite=Composite(area, y_top, inertia, ratio), topping_h=h)
    if outline := section.outline:
        slab_h, width = float(h), float(ratio) * float(topping.b)
        strips = [each._replace(top=each.top + slab_h, bottom=each.bottom + slab_h) for each in outline.strips]
        voids = [each._replace(centre=each.centre + slab_h) for each in outline.voids]
        disc = outline.disc and outline.disc._replace(centre=outline.disc.centre + slab_h)
        below, above = section.h - y_top, y_top + h
        part.topped = Section(
            section.h + h, area, above, below, inertia, inertia / above, inertia / below, area,
            Outline([Strip(0.0, slab_h, width, width), *strips], voids, disc),
        )  # fmt: skip
    if not topping.shrinkage:
        return part

    held = sheet.let(
        "stress_held", topping.shrinkage * materials.topping_ec, "Tension that would stop its shrinkage", "MPa"
    )
    force = sheet.let("force_shrinkage", held * topping.b * h, "That force, released on the composite section", "N")
    moment = sheet.let("moment_shrinkage", force * (y_top + h / 2), "Its sagging moment", "Nmm")
    top, bottom, surface = (
        sheet.let(f"stress_shrinkage_{name}", stress, f"Stress from the topping's shrinkage: {words}", "MPa")
        for name, words, stress in (
            ("top", "top fibre", -force / area - moment * y_top / inertia),
            ("bottom", "bottom fibre", -force / area + moment * (section.h - y_top) / inertia),
            ("topping", "top of the topping", held - ratio * (force / area + moment * (y_top + h) / inertia)),
        )
    )
    return replace(part, shrinkage=(top, bottom, surface), shrinkage_moment=moment)
