"""The part of a section that resists torsion, and the thin-walled tube that stands for it."""

from dataclasses import replace
from math import hypot
from typing import NamedTuple

from prestress.codes.en1992.strength import EN
from prestress.mechanics.polygon import Point, Ring, edges, signed_area, tidy
from prestress.mechanics.shape import Shape
from prestress.trace import Sheet, circle_area, greater, lesser, refuse

TUBE = f"{EN} cl. 6.3.2(1)"
MOST_CORNERS = 200


class Tube(NamedTuple):
    """`perimeter` and `least_side` are the outer ones. The `core` is inside the centre-line of the `wall`."""

    perimeter: float
    least_side: float
    wall: float
    core_area: float
    core_perimeter: float


def tube_of(sheet: Sheet, shape: Shape, edge: float) -> Tube:
    """`edge` is from a face to the centre of the longitudinal bars. Of a tee or an I, only the web is used."""
    sheet = sheet.part("The equivalent tube", TUBE)
    if shape.voids:
        detail = "Round cores have no place across the section, so its walls are unknown. Draw a polygon with holes."
        refuse("/section/voids", "outside_method", detail)
    if shape.shape == "polygon":
        return _of_polygon(sheet, shape, edge)
    if shape.shape == "circle":
        across = shape.diameter
        area = sheet.let("outer_area", circle_area(across), "Area within the outer edge", "mm2")
        perimeter = sheet.let("perimeter", 4 * area / across, "Outer perimeter", "mm")
        wall = _wall(sheet, area / perimeter, edge, None, across)
        core = circle_area(across - wall)
        return Tube(perimeter, across, wall, *_core(sheet, core, perimeter * (1 - wall / across)))
    label = "Area within the outer edge"
    if shape.shape in ("tee", "i"):
        shape, label = replace(shape, b=shape.bw), "Area of the web, which is given all the torsion"
    b, h = shape.b, shape.h
    area, perimeter = (
        sheet.let("outer_area", b * h, label, "mm2"),
        sheet.let("perimeter", 2 * (b + h), "Outer perimeter", "mm"),
    )
    real = lesser(shape.bw / 2, shape.df, shape.db) if shape.shape == "box" else None
    wall = _wall(sheet, area / perimeter, edge, real, lesser(b, h))
    return Tube(perimeter, lesser(b, h), wall, *_core(sheet, (b - wall) * (h - wall), perimeter - 4 * wall))


def _wall(sheet: Sheet, notional: float, edge: float, real: float | None, least_side: float) -> float:
    if 2 * float(edge) >= least_side:
        _refuse_cover()
    wall, governs = (
        greater(notional, 2 * edge),
        "A/u" if notional >= 2 * float(edge) else "twice the bars' edge distance",
    )
    if real is not None:
        wall, governs = lesser(wall, real), "the thinnest real wall" if real < wall else governs
    return sheet.let("wall", wall, f"Effective wall: {governs} governs", "mm")


def _refuse_cover() -> None:
    refuse("/cover", "impossible", "The cover, links and bars leave no core. Use less cover, or a wider section.")


def _core(sheet: Sheet, area: float, perimeter: float, kind: str = "formula") -> tuple[float, float]:
    return (
        sheet.let("core_area", area, "Area within the wall's centre-line", "mm2", kind=kind),
        sheet.let("core_perimeter", perimeter, "Length of that line", "mm", kind=kind),
    )


def _of_polygon(sheet: Sheet, shape: Shape, edge: float) -> Tube:
    outer, *holes = shape.rings()
    if len(outer) > MOST_CORNERS:
        refuse("/section/points", "out_of_range", f"For torsion, draw the outline with at most {MOST_CORNERS} corners.")
    # Drawings round their coordinates, so a corner may stand a little inside a straight side.
    if any(_inside(side, point) < -0.5 for side in edges(outer) for point in outer):
        refuse(
            "/section/points",
            "outside_method",
            "This outline is not convex. Send only the part that closed links enclose: the web, or the box without "
            "its overhangs.",
        )
    area = sheet.solved("outer_area", signed_area(outer), "Area within the outer edge", "mm2")
    perimeter = sheet.solved("perimeter", _length(outer), "Outer perimeter", "mm")
    least = min(max(_inside(side, point) for point in outer) for side in edges(outer))
    least, real = sheet.solved("least_side", least, "Least dimension of the outline", "mm"), None
    if holes:
        real = min(_inside(side, point) for side in edges(outer) for hole in holes for point in hole)
        real = sheet.solved("wall_real", real, "Thinnest outer wall", "mm")
    wall, core = _wall(sheet, area / perimeter, edge, real, least), outer
    for side in edges(outer):
        core = _clipped(core, side, float(wall) / 2)
    if len(core := tidy(core)) < 3 or wall <= 0:
        _refuse_cover()
    return Tube(perimeter, least, wall, *_core(sheet, signed_area(core), _length(core), "solve"))


def _length(ring: Ring) -> float:
    return sum(hypot(x1 - x0, y1 - y0) for (x0, y0), (x1, y1) in edges(ring))


def _inside(side: tuple[Point, Point], point: Point) -> float:
    """How far a point is from a side's line, towards the concrete."""
    (x0, y0), (x1, y1) = side
    return ((x1 - x0) * (point[1] - y0) - (y1 - y0) * (point[0] - x0)) / hypot(x1 - x0, y1 - y0)


def _clipped(ring: Ring, side: tuple[Point, Point], inset: float) -> Ring:
    """The part of a convex ring that is at least `inset` from a side."""
    kept: Ring = []
    for start, end in edges(ring):
        near, far = _inside(side, start) - inset, _inside(side, end) - inset
        if near >= 0:
            kept.append(start)
        if near * far < 0:
            share = near / (near - far)
            kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
    return kept
