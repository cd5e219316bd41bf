"""Elastic properties of a section: gross, net of its ducts, or transformed for its steel."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from prestress.mechanics.outline import Outline, Strip, Void, strips_of
from prestress.mechanics.shape import Block, Core, Duct, Shape, Steel, lateral_properties
from prestress.trace import Fault, Refusal, Sheet, circle_area, refuse, total

MECHANICS = "Elastic beam theory"

# Far beyond any concrete, and far below what a force in N instead of kN gives.
_ABSURD_STRESS = 300
_ABSURD_STEEL = 0.25
_LARGE_DUCTS = 0.1


class Piece(NamedTuple):
    area: float
    depth: float
    inertia: float | None = None


@dataclass
class Section:
    """`outline` is None where the caller gave only properties; `blocks` is empty unless it is made of rectangles.

    `gross_area` is all that weighs: the concrete with its ducts, less its hollow cores.
    """

    h: float
    area: float
    y_top: float
    y_bottom: float
    inertia: float
    z_top: float
    z_bottom: float
    gross_area: float
    outline: Outline | None
    blocks: Sequence[Block] = ()
    steel: Sequence[Steel] = ()
    bw: float = 0.0
    first_moment: float = 0.0

    def kern_points(self, sheet: Sheet) -> tuple[float, float]:
        return (
            sheet.let("kern_top", self.z_bottom / self.area, "Upper kern point, above the centroid", "mm"),
            sheet.let("kern_bottom", self.z_top / self.area, "Lower kern point, below the centroid", "mm"),
        )

    def turned_over(self) -> "Section":
        return replace(
            self, y_top=self.y_bottom, y_bottom=self.y_top, z_top=self.z_bottom, z_bottom=self.z_top,
            outline=self.outline and self.outline.flipped(), blocks=(),
        )  # fmt: skip

    def drawn(self, purpose: str) -> Outline:
        if self.outline is None:
            detail = f"{purpose} needs the section's outline. Send a drawn shape instead of properties."
            refuse("/section/shape", "outside_method", detail)
        return self.outline

    def depth_fault(self, pointer: str, depth: float, what: str) -> list[Fault]:
        if 0 < depth < self.h:
            return []
        detail = (
            f"{what} is {depth:g} mm below the top fibre, which is outside the concrete. It must lie between depths "
            f"of 0 and {self.h:g} mm; the centroid is at {self.y_top:g} mm."
        )
        return [Fault(pointer, "impossible", detail)]

    def require_inside(self, pointer: str, depth: float, what: str = "The tendon") -> None:
        if faults := self.depth_fault(pointer, depth, what):
            raise Refusal(faults)

    def require_bearable(self, pointer: str, force: float) -> None:
        if (stress := float(force) / float(self.area)) > _ABSURD_STRESS:
            detail = f"This force puts {stress:.0f} MPa on the whole section, which no concrete carries. Send it in kN."
            refuse(pointer, "impossible", detail)

    def require_room(self, pointer: str, steel_area: float) -> None:
        require_room(pointer, steel_area, self.gross_area)

    def zone(self, sheet: Sheet, depth: float, name: str, label: str) -> Piece:
        """The concrete above a depth: its area and the depth of its centroid."""
        outline = self.drawn("This calculation")
        area_label, depth_label = f"Area of {label}", f"Depth of the centroid of {label}"
        if depth > 0 and self.blocks and all(void.centre - void.reach >= depth for void in outline.voids):
            cut = [(block, _height_above(block, depth)) for block in self.blocks if block.top < depth]
            pieces = [Piece(block.width * height, block.middle(height)) for block, height in cut]
            area = sheet.let(f"{name}_area", total(piece.area for piece in pieces), area_label, "mm2")
            centroid = pieces[0].depth if len(pieces) == 1 else total(p.area * p.depth for p in pieces) / area
            return Piece(area, sheet.let(f"{name}_centroid", centroid, depth_label, "mm"))
        area, moment, _, _ = outline.moments(0, float(depth))
        return Piece(
            sheet.solved(f"{name}_area", area, f"{area_label}, integrated over the outline", "mm2"),
            sheet.solved(f"{name}_centroid", moment / area if area > 0 else 0.0, depth_label, "mm"),
        )


def require_room(pointer: str, steel_area: float, concrete_area: float) -> None:
    if (share := float(steel_area) / float(concrete_area)) > _ABSURD_STEEL:
        refuse(pointer, "impossible", f"The steel would fill {share:.0%} of the section. Check its area, in mm2.")


def _height_above(block: Block, depth: float) -> float:
    if depth >= float(block.top) + float(block.height):
        return block.height
    return depth - block.top if block.top else depth


def measure(sheet: Sheet, shape: Shape) -> Section:
    sheet = sheet.part("Section properties", MECHANICS)
    if shape.shape == "properties":
        fibres = _fibres(sheet, shape.h, shape.y_top, shape.inertia)
        return Section(
            shape.h, shape.area, shape.y_top, *fibres, shape.area, None, (), (), shape.bw, shape.first_moment
        )

    altered = bool(shape.ducts or shape.steel or shape.voids)
    suffix, kind = ("_gross", "Gross ") if altered else ("", "")
    blocks, disc = [] if shape.shape in ("polygon", "circle") else shape.blocks(), None
    if blocks:
        h = shape.h
        strips = [Strip(top := float(b.top), top + float(b.height), float(b.width), float(b.width)) for b in blocks]
        if shape.shape == "box":
            strips[1] = strips[1]._replace(webs=2)
        gross = _gross_of_blocks(sheet, blocks, suffix, kind)
    elif shape.shape == "circle":
        h = sheet.let("h", shape.diameter, "Overall depth", "mm")
        strips, disc = [Strip(0.0, float(h), 0.0, 0.0)], Void(float(h) / 2, float(h) / 2, None)
        gross = _gross_of_circle(sheet, h, suffix, kind)
    else:
        rings = shape.rings()
        strips = strips_of(rings)
        h = sheet.solved("h", max(depth for _, depth in rings[0]), "Overall depth of the outline", "mm")
        gross = _gross_of_polygon(sheet, Outline(strips), h, suffix, kind)
        lateral = lateral_properties(rings)
        if lateral.product**2 > 1e-6 * lateral.inertia * float(gross.inertia or 0):
            sheet.warn(
                "unsymmetrical_section",
                "The outline is not symmetrical, so it also bends sideways unless it is restrained. Results for "
                "bending about the horizontal axis assume that it is. Only the corner stresses of /stress do not.",
            )

    outline = Outline(strips, [duct.void() for duct in shape.ducts] + [core.void() for core in shape.voids], disc)
    if faults := list(_misplaced(shape, outline, h)):
        raise Refusal(faults)
    ducts = [_duct_piece(sheet, number, duct) for number, duct in enumerate(shape.ducts, 1)]
    cores = [_core_piece(sheet, number, core) for number, core in enumerate(shape.voids, 1)]
    area, y_top, inertia = _altered(sheet, [gross, *ducts, *cores], shape) if altered else gross
    weighed = gross.area
    if cores:
        weighed = sheet.let("area_concrete", total(each.area for each in (gross, *cores)), "Area less the voids", "mm2")
    if ducts and -sum(float(duct.area) for duct in ducts) > _LARGE_DUCTS * float(weighed):
        sheet.warn(
            "large_ducts",
            "Ducts take more than a tenth of the section, and are weighed as concrete, since they will be grouted. "
            "If they are hollow cores, send them as voids.",
        )
    fibres = _fibres(sheet, h, y_top, inertia or 0)
    return Section(h, area, y_top, *fibres, weighed, outline, blocks, shape.steel, shape.bw)


def _fibres(sheet: Sheet, h: float, y_top: float, inertia: float) -> tuple[float, float, float, float]:
    y_bottom = sheet.let("y_bottom", h - y_top, "Centroid to the bottom fibre", "mm")
    z_top = sheet.let("z_top", inertia / y_top, "Section modulus, top fibre", "mm3")
    return y_bottom, inertia, z_top, sheet.let("z_bottom", inertia / y_bottom, "Section modulus, bottom fibre", "mm3")


def _labels(kind: str) -> list[str]:
    names = ("area", "centroid's depth", "second moment of area")
    return [f"{kind}{name}" if kind else name.capitalize() for name in names]


def combine(sheet: Sheet, pieces: Sequence[Piece], suffix: str, kind: str) -> Piece:
    """Add pieces by the parallel-axis theorem."""
    labels = _labels(kind)
    area = sheet.let(f"area{suffix}", total(piece.area for piece in pieces), labels[0], "mm2")
    y_top = sheet.let(f"y_top{suffix}", total(piece.area * piece.depth for piece in pieces) / area, labels[1], "mm")
    own = [piece.inertia for piece in pieces if piece.inertia is not None]
    inertia = total(own + [piece.area * (piece.depth - y_top) ** 2 for piece in pieces])
    return Piece(area, y_top, sheet.let(f"inertia{suffix}", inertia, labels[2], "mm4"))


def _gross_of_blocks(sheet: Sheet, blocks: Sequence[Block], suffix: str, kind: str) -> Piece:
    if len(blocks) == 1:
        (_, b, _, h), labels = blocks[0], _labels(kind)
        return Piece(
            sheet.let(f"area{suffix}", b * h, labels[0], "mm2"),
            sheet.let(f"y_top{suffix}", h / 2, labels[1], "mm"),
            sheet.let(f"inertia{suffix}", b * h**3 / 12, labels[2], "mm4"),
        )
    names = {"flange": "top flange", "web": "web", "base": "bottom flange"}
    pieces = [
        Piece(
            sheet.let(f"area_{block.name}", block.width * block.height, f"Area of the {names[block.name]}", "mm2"),
            sheet.let(f"y_{block.name}", block.middle(), "Depth of its centroid", "mm"),
            sheet.let(f"inertia_{block.name}", block.width * block.height**3 / 12, "Its own second moment", "mm4"),
        )
        for block in blocks
    ]
    return combine(sheet, pieces, suffix, kind)


def _gross_of_circle(sheet: Sheet, diameter: float, suffix: str, kind: str) -> Piece:
    labels = _labels(kind)
    area = sheet.let(f"area{suffix}", circle_area(diameter), labels[0], "mm2")
    y_top = sheet.let(f"y_top{suffix}", diameter / 2, labels[1], "mm")
    return Piece(area, y_top, sheet.let(f"inertia{suffix}", area * diameter**2 / 16, labels[2], "mm4"))


def _gross_of_polygon(sheet: Sheet, outline: Outline, h: float, suffix: str, kind: str) -> Piece:
    area, first, second, _ = outline.moments(0, float(h))
    inertia = second - first * first / area
    labels = [f"{label}, integrated over the outline" for label in _labels(kind)]
    return Piece(
        sheet.solved(f"area{suffix}", area, labels[0], "mm2"),
        sheet.solved(f"y_top{suffix}", first / area, labels[1], "mm"),
        sheet.solved(f"inertia{suffix}", inertia, labels[2], "mm4"),
    )


def _misplaced(shape: Shape, outline: Outline, h: float) -> Iterator[Fault]:
    for index, void in enumerate(outline.voids):
        if not outline.holds(void):
            kind, index = ("void", index - len(shape.ducts)) if void.hollow else ("duct", index)
            detail = (
                f"This {kind} does not fit inside the concrete, which is {h:g} mm deep, and "
                f"{outline.gross_width(void.centre):g} mm wide there. Those at one depth lie side by side."
            )
            yield Fault(f"/section/{kind}s/{index}/depth", "impossible", detail)
    for index, steel in enumerate(shape.steel):
        if steel.depth >= h:
            detail = f"This steel is outside the concrete. Send a depth of less than {h:g} mm."
            yield Fault(f"/section/steel/{index}/depth", "impossible", detail)


def _duct_piece(sheet: Sheet, number: int, duct: Duct) -> Piece:
    if duct.diameter is None:
        area = sheet.let(f"area_duct_{number}", -duct.b * duct.h, f"Area lost to duct {number}", "mm2")
        return Piece(area, duct.depth, area * duct.h**2 / 12)
    area = sheet.let(f"area_duct_{number}", -circle_area(duct.diameter), f"Area lost to duct {number}", "mm2")
    return Piece(area, duct.depth, area * duct.diameter**2 / 16)


def _core_piece(sheet: Sheet, number: int, core: Core) -> Piece:
    area = -core.count_across * circle_area(core.diameter)
    area = sheet.let(f"area_void_{number}", area, f"Area lost to voids {number}", "mm2")
    return Piece(area, core.depth, area * core.diameter**2 / 16)


def _altered(sheet: Sheet, pieces: list[Piece], shape: Shape) -> Piece:
    for number, steel in enumerate(shape.steel, 1):
        label = f"Concrete equivalent to steel {number}, less what it displaces"
        area = sheet.let(f"area_steel_{number}", (steel.modular_ratio - 1) * steel.area, label, "mm2")
        pieces.append(Piece(area, steel.depth))
    return combine(sheet, pieces, "", "Transformed " if shape.steel else "Net ")


def place_tendon(sheet: Sheet, section: Section, e: float | None, d: float | None) -> tuple[float, float]:
    """The tendon's eccentricity and depth, from whichever the caller gave. With neither, it is at the centroid."""
    sheet = sheet.part("Section properties", MECHANICS)
    if d is not None:
        section.require_inside("/d", d)
        return sheet.let("e", d - section.y_top, "Eccentricity of the tendon", "mm"), d
    if e is None:
        e = sheet.default("e", 0.0, "Eccentricity: none was given, so the tendon is at the centroid", "mm")
    d = sheet.let("d", section.y_top + e, "Depth of the tendon", "mm")
    section.require_inside("/e", d)
    return e, d
