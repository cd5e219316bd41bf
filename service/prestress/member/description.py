"""A member as its caller describes it. Positions are from the left end, and depths from the top of `section`."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi, sqrt
from typing import NamedTuple

from prestress.mechanics.frame import Support
from prestress.mechanics.loading import LineLoad
from prestress.mechanics.path import PathPoint
from prestress.mechanics.shape import Shape
from prestress.mechanics.statics import PointLoad
from prestress.mechanics.vehicle import Axle

# The steel of a seven-wire strand, over the square of its diameter.
_STRAND_FILL = 0.61
# The largest single wire or strand, in mm2.
ONE_STRAND = 300


def diameter_of(area: float, wire: str | None) -> float:
    return sqrt(area / (pi / 4 if wire in ("plain", "crimped") else _STRAND_FILL))


class Segment(NamedTuple):
    start: float
    end: float
    section: Shape


class AnchorSize(NamedTuple):
    plate_b: float = 0.0
    plate_h: float = 0.0
    diameter: float = 0.0


@dataclass(kw_only=True)
class Tendon:
    """`count` equal strands or cables side by side. `area` is that of one.

    With `ducts_drawn_at`, the ducts of the section are this tendon's, drawn where it is that deep, and they follow it.
    """

    tendon: str
    area: float
    count: float = 1
    name: str | None = None
    fp: float = 0.0
    fpy: float | None = None
    ep: float
    depth: float | None = None
    path: Sequence[PathPoint] = ()
    jacking_stress: float | None = None
    fpi: float | None = None
    fpe: float | None = None
    wire: str | None = None
    wire_diameter: float | None = None
    transmission_length: float | None = None
    debond: float = 0.0
    bed_length: float | None = None
    friction: float | None = None
    wobble: float | None = None
    wobble_angle: float | None = None
    draw_in: float | None = None
    stressed_from: str = "left"
    duct_diameter: float | None = None
    anchor: AnchorSize | None = None
    ducts_drawn_at: float | None = None

    @property
    def pretensioned(self) -> bool:
        return self.tendon == "pretensioned"

    def outer_diameter(self) -> float:
        """Of the duct, or else of the wire or strand, from its area if need be."""
        return float(self.duct_diameter or self.wire_diameter or diameter_of(float(self.area), self.wire))


@dataclass(kw_only=True)
class BarRow:
    area: float
    depth: float
    fy: float
    start: float
    end: float
    diameter: float | None = None


class StirrupZone(NamedTuple):
    start: float
    end: float
    spacing: float


@dataclass(kw_only=True)
class StirrupSet:
    """With `zones` the stirrups are checked, and without, designed."""

    fy: float
    diameter: float
    legs: float
    cover: float | None = None
    into_topping: bool = True
    zones: Sequence[StirrupZone] = ()


@dataclass(kw_only=True)
class Topping:
    b: float
    h: float
    density: float
    propped: bool
    shrinkage: float
    surface: str
    ec: float | None = None
    strength: float = 0.0


class Handling(NamedTuple):
    supports: Sequence[Support]
    impact: float


@dataclass(kw_only=True)
class Member:
    length: float
    supports: Sequence[Support]
    section: Shape
    density: float
    w_dead: float
    w_live: float
    station_count: float
    segments: Sequence[Segment] = ()
    tendons: Sequence[Tendon] = ()
    bars: Sequence[BarRow] = ()
    stirrups: StirrupSet | None = None
    topping: Topping | None = None
    slab: bool | None = None
    w_self: float | None = None
    point_loads: Sequence[PointLoad] = ()
    line_loads: Sequence[LineLoad] = ()
    vehicle: Sequence[Axle] = ()
    handling: Sequence[Handling] = ()
    ec: float | None = None
    eci: float | None = None
    creep: float | None = None
    shrinkage: float | None = None
    relaxation: float | None = None
    extra_stations: Sequence[float] = ()

    @property
    def pretensioned(self) -> bool:
        return bool(self.tendons) and self.tendons[0].pretensioned

    @property
    def indeterminate(self) -> bool:
        return len(self.supports) > 2 or (len(self.supports) == 2 and any(each.fixed for each in self.supports))
