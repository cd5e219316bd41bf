"""A section as a thin-walled tube, for torsion: its outside, the line of one closed link, and its walls.

A link cannot turn a re-entrant corner, so it goes round the `core`: the convex part of the outline that is left when
the overhanging flanges are cut off along the faces of the web.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import dist, hypot
from typing import NamedTuple, NoReturn

from prestress.mechanics.polygon import Point, Ring, edges, signed_area, tidy
from prestress.mechanics.shape import Shape
from prestress.trace import Sheet, circle_area, lesser, refuse, total

# The searches here compare every edge with every other.
MOST_CORNERS = 400
_TOUCHING = 1e-3
# A core must reach over this share of the depth, or its link would not serve for shear.
_DEEP_ENOUGH = 0.8
# A wall that is steeper than this carries vertical shear.
_STEEP = 0.2

Edge = tuple[Point, Point]


class Loop(NamedTuple):
    area: float
    perimeter: float


class Walls(NamedTuple):
    """The least thickness of the outer webs, and of any outer wall."""

    side: float
    thinnest: float


class Flange(NamedTuple):
    """`overhang` is on each side, and `projection` is how far the rest of the section stands from the flange."""

    name: str
    overhang: float
    thickness: float
    projection: float


@dataclass
class Tube:
    """`outside` is the core's, and `links` lies `inset` within it. A solid section has no `walls`.

    A named shape lists its `flanges`. A polygon that has some gives the `whole_area` within its outline instead.
    """

    outside: Loop
    links: Loop
    inset: float
    walls: Walls | None = None
    void_area: float = 0.0
    flanges: Sequence[Flange] = ()
    whole_area: float | None = None


def _require_tube(shape: Shape) -> None:
    if shape.shape == "properties":
        _unsuitable("shape", "Torsion needs the section's outline. Send a drawn shape instead of properties.")
    if len(shape.points) + sum(map(len, shape.holes)) > MOST_CORNERS:
        _unsuitable("points", f"Torsion takes at most {MOST_CORNERS} corners. Draw curves more coarsely.")
    if shape.voids and (shape.holes or shape.shape == "box"):
        _unsuitable("voids", "For torsion, the cells need known places. Draw them all as the holes of a polygon.")


def tube_of(sheet: Sheet, shape: Shape, inset: float) -> Tube:
    _require_tube(shape)
    rings = shape.rings()
    core = core_of(rings)
    line = link_line(core, float(inset))
    if not line:
        detail = "With this cover, no closed link fits in the web. Send less cover, in mm, or a wider web."
        refuse("/cover", "impossible", detail)
    if shape.shape == "polygon":
        outside = signed_area(core), _perimeter(core)
        within = signed_area(line), _perimeter(line)
    elif shape.shape == "circle":
        outside, within = _circle(shape.diameter), _circle(shape.diameter - 2 * inset)
    else:
        b = shape.bw if shape.shape in ("tee", "i") else shape.b
        outside, within = _rectangle(b, shape.h), _rectangle(b - 2 * inset, shape.h - 2 * inset)
    write = sheet.solved if shape.shape == "polygon" else sheet.let
    overhanging = signed_area(rings[0]) > signed_area(core) * (1 + 1e-9)
    label = "Area within the outside of the concrete" + (", less its overhangs" if overhanging else "")
    tube = Tube(
        Loop(
            write("outside_area", outside[0], label, "mm2"),
            write("outside_perimeter", outside[1], "Its perimeter", "mm"),
        ),
        Loop(
            write("link_area", within[0], "Area within the links' centreline", "mm2"),
            write("link_perimeter", within[1], "Its perimeter", "mm"),
        ),
        inset,
        flanges=list(_flanges(shape)),
    )
    if overhanging and not tube.flanges:
        tube.whole_area = sheet.solved("whole_area", signed_area(rings[0]), "Area with its overhangs", "mm2")
    if len(rings) > 1 or shape.voids:
        tube.void_area, tube.walls = _hollow(sheet, shape, core, rings[1:])
    return tube


def overall_depth(shape: Shape) -> float:
    return shape.h or shape.diameter or _depth(shape.rings()[0])


def core_of(rings: Sequence[Ring]) -> Ring:
    """Cut the convex hull along the outline's edges, steepest first, until none of them is left inside it."""
    outline, cells = tidy(rings[0]), [point for ring in rings[1:] for point in ring]
    core, least_depth = _hull(outline), _DEEP_ENOUGH * _depth(outline)
    on_hull = set(edges(core))
    inner = [edge for edge in edges(outline) if edge not in on_hull]
    inner.sort(key=lambda edge: (round(abs(edge[1][0] - edge[0][0]) / dist(*edge), 9), -dist(*edge)))
    for edge in inner:
        if _enters(edge, core) and all(_within(edge, point) > 0 for point in cells):
            cut = _clip(core, edge)
            if cut and _depth(cut) >= least_depth:
                core = cut
    if any(_enters(edge, core) for edge in inner):
        detail = "No one closed link fits round this outline's web or cells. Draw only the part that the link encloses."
        _unsuitable("points", detail)
    return core


def link_line(core: Ring, inset: float) -> Ring:
    """The convex ring that lies `inset` within the core. It is empty if there is no room."""
    line = core
    for edge in edges(core):
        line = _clip(line, edge, inset)
    return line if line and signed_area(line) > 1 else []


def _unsuitable(field: str, detail: str) -> NoReturn:
    refuse(f"/section/{field}", "outside_method", detail)


def _rectangle(b: float, h: float) -> tuple[float, float]:
    return b * h, 2 * (b + h)


def _circle(diameter: float) -> tuple[float, float]:
    return circle_area(diameter), 4 * circle_area(diameter) / diameter


def _flanges(shape: Shape) -> Iterator[Flange]:
    if shape.shape in ("tee", "i"):
        yield Flange("top", (shape.b - shape.bw) / 2, shape.df, shape.h - shape.df)
    if shape.shape == "i":
        yield Flange("bottom", (shape.bb - shape.bw) / 2, shape.db, shape.h - shape.db)


def _hollow(sheet: Sheet, shape: Shape, core: Ring, holes: Sequence[Ring]) -> tuple[float, Walls]:
    write = sheet.let if shape.shape == "box" else sheet.solved
    if shape.shape == "box":
        area = (shape.b - shape.bw) * (shape.h - shape.df - shape.db)
        side, thinnest = shape.bw / 2, lesser(shape.bw / 2, shape.df, shape.db)
    else:
        circles = list(_circles(shape, core))
        area = total(void.count_across * circle_area(void.diameter) for void in shape.voids)
        area = float(area) - sum(map(signed_area, holes))
        # The core is convex, so a hole comes closest to it at a corner.
        inside = circles + [(point, 0.0) for hole in holes for point in hole]
        gaps = {edge: min(_within(edge, point) - radius for point, radius in inside) for edge in edges(core)}
        thinnest = min(gaps.values())
        side = min((gap for (a, b), gap in gaps.items() if abs(b[1] - a[1]) > _STEEP * dist(a, b)), default=thinnest)
        if shape.shape == "circle":
            r = float(shape.diameter) / 2
            side = thinnest = min(r - dist((r, r), centre) - radius for centre, radius in circles)
        if thinnest <= _TOUCHING:
            detail = "For torsion, every void must lie inside the web that the links go round. Leave the others out."
            _unsuitable("voids" if shape.voids else "holes", detail)
    return write("hollow_area", area, "Area of the cells", "mm2"), Walls(
        write("wall_side", side, "Thickness of an outer web", "mm"),
        write("wall_least", thinnest, "Thinnest wall", "mm"),
    )


def _circles(shape: Shape, core: Ring) -> Iterator[tuple[Point, float]]:
    """The outermost of each row of round voids, which has equal concrete between them and beside them."""
    for void in shape.voids:
        depth, radius, count = float(void.depth), float(void.diameter) / 2, float(void.count_across)
        crossing = [(a, b) for a, b in edges(core) if min(a[1], b[1]) <= depth < max(a[1], b[1])]
        cuts = [a[0] + (b[0] - a[0]) * (depth - a[1]) / (b[1] - a[1]) for a, b in crossing] or [0.0]
        reach = (max(cuts) - min(cuts) - 2 * radius * count) / (count + 1) + radius
        yield from (((x, depth), radius) for x in (min(cuts) + reach, max(cuts) - reach))


def _depth(ring: Ring) -> float:
    return max(y for _, y in ring) - min(y for _, y in ring)


def _perimeter(ring: Ring) -> float:
    return sum(dist(*edge) for edge in edges(ring))


def _within(edge: Edge, point: Point) -> float:
    """How far a point is from an edge's line, positive on the concrete's side."""
    (ax, ay), (bx, by) = edge
    return ((bx - ax) * (point[1] - ay) - (by - ay) * (point[0] - ax)) / hypot(bx - ax, by - ay)


def _hull(ring: Ring) -> Ring:
    def half(points: Sequence[Point]) -> Ring:
        chain: Ring = []
        for point in points:
            while len(chain) > 1 and _within((chain[-2], chain[-1]), point) <= 0:
                chain.pop()
            chain.append(point)
        return chain[:-1]

    points = sorted(set(ring))
    return half(points) + half(points[::-1])


def _clip(ring: Ring, edge: Edge, inset: float = 0.0) -> Ring:
    """The part of a convex ring that lies at least `inset` within an edge's line."""
    kept: Ring = []
    for a, b in edges(ring):
        here, there = _within(edge, a) - inset, _within(edge, b) - inset
        if here >= 0:
            kept.append(a)
        if here * there < 0:
            share = here / (here - there)
            kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
    kept = tidy(kept)
    return kept if len(kept) > 2 else []


def _enters(edge: Edge, ring: Ring) -> bool:
    """Whether some of an edge lies inside a convex ring, and not just on it."""
    start, end = 0.0, 1.0
    for side in edges(ring):
        here, there = _within(side, edge[0]) - _TOUCHING, _within(side, edge[1]) - _TOUCHING
        if here <= 0 and there <= 0:
            return False
        if here < 0:
            start = max(start, here / (here - there))
        elif there < 0:
            end = min(end, here / (here - there))
    return start < end
