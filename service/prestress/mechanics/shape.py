"""A section as the caller describes it, and its geometry."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import cos, pi, sin
from typing import NamedTuple

from prestress.mechanics.outline import Void
from prestress.mechanics.polygon import Point, Ring, edges, signed_area, tidy


class Duct(NamedTuple):
    depth: float
    diameter: float | None = None
    b: float = 0.0
    h: float = 0.0

    def void(self) -> Void:
        if self.diameter is None:
            return Void(float(self.depth), float(self.h) / 2, float(self.b))
        return Void(float(self.depth), float(self.diameter) / 2, None)


class Core(NamedTuple):
    """Round voids side by side, which weigh nothing."""

    depth: float
    diameter: float
    count_across: float

    def void(self) -> Void:
        return Void(float(self.depth), float(self.diameter) / 2, None, float(self.count_across), hollow=True)


class Steel(NamedTuple):
    area: float
    depth: float
    modular_ratio: float


class Block(NamedTuple):
    """One of the rectangles, stacked from the top, of which a named shape is made."""

    name: str
    width: float
    top: float
    height: float

    def middle(self, height: float | None = None) -> float:
        half = (self.height if height is None else height) / 2
        return self.top + half if self.top else half


class Lateral(NamedTuple):
    """What bending about the vertical axis needs. `centroid` is measured from the leftmost point."""

    centroid: float
    inertia: float
    product: float


@dataclass
class Shape:
    """Dimensions that the shape does not have are zero."""

    shape: str
    b: float = 0.0
    h: float = 0.0
    bw: float = 0.0
    df: float = 0.0
    bb: float = 0.0
    db: float = 0.0
    points: Sequence[Point] = ()
    holes: Sequence[Sequence[Point]] = ()
    ducts: Sequence[Duct] = ()
    steel: Sequence[Steel] = ()
    area: float = 0.0
    inertia: float = 0.0
    y_top: float = 0.0
    first_moment: float = 0.0
    diameter: float = 0.0
    voids: Sequence[Core] = ()

    def blocks(self) -> list[Block]:
        if self.shape == "rectangle":
            return [Block("web", self.b, 0.0, self.h)]
        flange = Block("flange", self.b, 0.0, self.df)
        if self.shape == "tee":
            return [flange, Block("web", self.bw, self.df, self.h - self.df)]
        base = Block("base", self.b if self.shape == "box" else self.bb, self.h - self.db, self.db)
        return [flange, Block("web", self.bw, self.df, self.h - self.df - self.db), base]

    def rings(self) -> list[Ring]:
        """The outline, then its holes, as (x from the leftmost point, depth), wound as `strips_of` takes them."""
        if self.shape == "polygon":
            drawn = [tidy(points) for points in (self.points, *self.holes)]
            left, top = min(x for x, _ in drawn[0]), max(y for _, y in drawn[0])
            rings = [[(x - left, top - y) for x, y in ring] for ring in drawn]
        elif self.shape == "circle":
            # For drawing, and for finding corners. Its properties come from the true circle.
            r = float(self.diameter) / 2
            rings = [[(r + r * sin(pi * step / 36), r - r * cos(pi * step / 36)) for step in range(72)]]
        elif self.shape == "box":
            b, h, wall = float(self.b), float(self.h), float(self.bw) / 2
            rings = [_rectangle(0, 0, b, h), _rectangle(wall, float(self.df), b - wall, h - float(self.db))]
        else:
            levels = [
                (float(block.width) / 2, float(depth))
                for block in self.blocks()
                for depth in (block.top, block.top + block.height)
            ]
            middle = max(half for half, _ in levels)
            rings = [[(middle + x, y) for x, y in levels] + [(middle - x, y) for x, y in reversed(levels)]]
        return [ring if (signed_area(ring) > 0) == (number == 0) else ring[::-1] for number, ring in enumerate(rings)]


def _rectangle(left: float, top: float, right: float, bottom: float) -> Ring:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def lateral_properties(rings: Sequence[Ring]) -> Lateral:
    """By Green's theorem, about the centroid, with x to the right and y down."""
    area = sx = sy = sxx = sxy = 0.0
    for ring in rings:
        for (x0, y0), (x1, y1) in edges(ring):
            cross = x0 * y1 - x1 * y0
            area += cross / 2
            sx += (x0 + x1) * cross / 6
            sy += (y0 + y1) * cross / 6
            sxx += (x0 * x0 + x0 * x1 + x1 * x1) * cross / 12
            sxy += (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0) * cross / 24
    return Lateral(sx / area, sxx - sx * sx / area, sxy - sx * sy / area)
