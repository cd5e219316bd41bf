"""The lengths of one section that make up a member, bare and with its topping."""

from dataclasses import replace

from prestress.mechanics.frame import BESIDE
from prestress.mechanics.section import MECHANICS, Piece, Section, combine, measure
from prestress.member.description import Member, Topping
from prestress.member.records import Composite, Materials, Part
from prestress.trace import Refusal, Sheet


def _sheet_for(sheet: Sheet, segment: int) -> Sheet:
    return sheet.part(f"Section of segment {segment}", suffix=f"_g{segment}") if segment else sheet


def measure_parts(sheet: Sheet, member: Member, main: Section) -> tuple[list[Part], list[int]]:
    """From left to right, with the number of each one's segment, which is 0 for the main section."""
    parts, numbers, reached = [], [], 0.0
    for number, (start, end, shape) in sorted(enumerate(member.segments, 1), key=lambda each: each[1].start):
        if float(start) - float(reached) > BESIDE:
            parts.append(Part(reached, start, main))
            numbers.append(0)
        try:
            parts.append(Part(start, end, measure(_sheet_for(sheet, number), shape)))
        except Refusal as refusal:
            raise Refusal(fault.under(f"/segments/{number - 1}") for fault in refusal.faults) from None
        numbers.append(number)
        reached = end
    if float(member.length) - float(reached) > BESIDE:
        parts.append(Part(reached, member.length, main))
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
