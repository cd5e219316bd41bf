"""A cross-section, with its ducts, steel and dimensions."""

from collections.abc import Sequence
from math import pi, sqrt
from typing import Any, NamedTuple

from prestress.mechanics.polygon import Ring, edges
from prestress.mechanics.shape import Shape
from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, View
from prestress.render.figures import measure

TOP, _TALLEST, _WIDEST, _LEFT = 46.0, 210.0, 210.0, 46.0


class Known(dict[str, Any]):
    """Every step of an answer, by its symbol, in N and mm."""

    def __init__(self, answer: Answer) -> None:
        super().__init__({step["symbol"]: step["value"] for step in answer["trace"]})


class Spot(NamedTuple):
    """Steel at a depth. `x` is from the leftmost point, where the caller placed it."""

    depth: float
    area: float = 0.0
    style: str = "strand"
    x: float | None = None


def rings_of(section: Answer) -> list[Ring]:
    sizes = {name: section[name] for name in ("b", "h", "bw", "df", "bb", "db", "diameter") if name in section}
    if section["shape"] == "properties":
        return Shape("rectangle", section["area"] / section["h"], section["h"]).rings()
    outline, *holes = (
        [(point["x"], point["y"]) for point in ring.get("points", ())] for ring in (section, *section.get("holes", ()))
    )
    return Shape(section["shape"], points=outline, holes=holes, **sizes).rings()


def pieces_at(rings: Sequence[Ring], depth: float) -> list[tuple[float, float]]:
    """The ends of each piece of concrete that a level cuts."""
    cuts = sorted(
        x0 + (x1 - x0) * (depth - y0) / (y1 - y0)
        for ring in rings
        for (x0, y0), (x1, y1) in edges(ring)
        if min(y0, y1) <= depth < max(y0, y1)
    )
    return list(zip(cuts[::2], cuts[1::2], strict=True))


def _middles(rings: Sequence[Ring], depth: float) -> list[float]:
    return [(left + right) / 2 for left, right in pieces_at(rings, depth)]


def _side_by_side(middles: Sequence[float], count: int, pitch: float) -> list[float]:
    each = -(-count // len(middles))
    return [middles[i % len(middles)] + (i // len(middles) - (each - 1) / 2) * pitch for i in range(count)]


def draw_section(
    canvas: Canvas, section: Answer, spots: Sequence[Spot] = (), centroid: float | None = None, open_below: bool = False
) -> View:
    """At the left of the page. With `open_below`, the overall depth is not known, and is not dimensioned."""
    rings = rings_of(section)
    width, h = (max(axis) for axis in zip(*rings[0], strict=True))
    scale = min(_WIDEST / width, _TALLEST / h)
    view = View(_LEFT + (_WIDEST - width * scale) / 2, TOP, scale, scale)
    drawn = section["shape"] != "properties"
    canvas.path("concrete" if drawn else "unknown", *([view(*point) for point in ring] for ring in rings), closed=True)
    if open_below:
        canvas.line(
            "grid",
            *(view(x, h) for x in (min(x for x, y in rings[0] if y == h), max(x for x, y in rings[0] if y == h))),
        )
    else:
        canvas.dimension((view.left - 14, TOP), (view.left - 14, view.y(h)), h)
    if drawn:
        canvas.dimension((view.left, TOP - 12), (view.x(width), TOP - 12), width)
    if drawn and "bw" in section:
        web = (
            f"2 webs of {measure(section['bw'] / 2)}" if section["shape"] == "box" else f"web {measure(section['bw'])}"
        )
        canvas.text((view.x(width / 2), view.y(h) + 12), f"{web}, flange {measure(section['df'])}")
    if centroid is not None:
        canvas.line("axis", (view.left - 6, view.y(centroid)), (view.x(width) + 6, view.y(centroid)))

    draw_openings(canvas, view, section, rings)
    bonded = [Spot(steel["depth"], steel["area"], "solid") for steel in section.get("steel", ())]
    _draw_spots(canvas, view, rings, [*bonded, *spots])
    if spots:
        x, depth = view.x(width) + 22, max(spot.depth for spot in spots if spot.style == spots[0].style)
        canvas.dimension((x, TOP), (x, view.y(depth)), depth, "d")
    return view


def core_centres(rings: Sequence[Ring], void: Answer) -> list[float]:
    """With equal concrete between the cores and beside them."""
    pieces, diameter = pieces_at(rings, void["depth"]), void["diameter"]
    gap = (pieces[-1][1] - pieces[0][0] - void["count"] * diameter) / (void["count"] + 1)
    return [pieces[0][0] + gap + diameter / 2 + index * (gap + diameter) for index in range(round(void["count"]))]


def draw_openings(canvas: Canvas, view: View, section: Answer, rings: Sequence[Ring]) -> None:
    for void in section.get("voids", ()):
        for x in core_centres(rings, void):
            canvas.circle("void", view(x, void["depth"]), void["diameter"] / 2 * view.across)
    ducts = section.get("ducts", ())
    for depth in {duct["depth"] for duct in ducts}:
        level = [duct for duct in ducts if duct["depth"] == depth]
        sizes = [(duct.get("b") or duct["diameter"], duct.get("h")) for duct in level]
        for x, (b, height) in zip(
            _side_by_side(_middles(rings, depth), len(level), 1.05 * max(b for b, _ in sizes)), sizes, strict=True
        ):
            if height:
                canvas.box("void", view(x - b / 2, depth - height / 2), view(x + b / 2, depth + height / 2))
            else:
                canvas.circle("void", view(x, depth), b / 2 * view.across)


def _draw_spots(canvas: Canvas, view: View, rings: Sequence[Ring], spots: Sequence[Spot]) -> None:
    for depth in sorted({spot.depth for spot in spots}):
        level, middles = [spot for spot in spots if spot.depth == depth], _middles(rings, depth)
        radii = [max(sqrt(spot.area / pi) * view.across, 2) if spot.area else 3.5 for spot in level]
        # One tendon in a section with two webs stands for a share in each.
        copies = len(middles) if len(level) == 1 and level[0].x is None else 1
        places = _side_by_side(middles, len(level) * copies, 2.3 * max(radii) / view.across)
        for x, spot, radius in zip(places, level * copies, radii * copies, strict=True):
            canvas.circle(spot.style, view(x if spot.x is None else spot.x, depth), radius / sqrt(copies))


def section_caption(section: Answer) -> str:
    if section["shape"] == "properties":
        return "The outline is not known, so a rectangle of the same area and depth is dashed. Dimensions in mm."
    return "Section to scale, in mm."
