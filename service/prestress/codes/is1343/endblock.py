"""Bursting and bearing behind anchors."""

from collections.abc import Sequence

from prestress.methods.endblock import prisms
from prestress.methods.endblock.prisms import Anchor, Bars, Prism
from prestress.trace import Results, Sheet, circle_area, clamp, greater, lesser, sqrt

BURSTING = "IS 1343:1980, bursting in end zones (from a secondary source)"
BEARING = "IS 1343:1980, bearing stress"

_NAMES = prisms.PRISM_NAMES | {
    "bearing_stress": ("Bearing stress under the plate", "MPa"),
    "bearing_limit": ("Permissible bearing stress", "MPa"),
}


def endblock(
    sheet: Sheet,
    *,
    b: float,
    h: float,
    anchors: Sequence[Anchor],
    fci: float,
    fy: float | None = None,
    bar_diameter: float | None = None,
) -> Results:
    sheet = sheet.part(reference=BURSTING)
    bars, found = prisms.bars_at_design_strength(fy, bar_diameter), prisms.prisms_of(sheet, b, h, anchors)
    under = [
        bearing(sheet.part(f"Anchor {n}, bearing", BEARING, f"_{n}"), p, fci, f"_{n}") for n, p in enumerate(found, 1)
    ]

    def analyse(sheet: Sheet, prism: Prism, axis: int) -> Results:
        return bursting(sheet, prism, axis, bars) | under[prism.plate.number - 1]

    return prisms.governing(sheet, prisms.each_way(sheet, found, analyse), _NAMES)


def bursting(sheet: Sheet, prism: Prism, axis: int, bars: Bars) -> Results:
    row = prisms.distribution_ratio(sheet, prism, axis, prism.sides[axis])
    below = "0.3 is used, which may understate bursting: compare /endblock/zielinski-rowe"
    prisms.warn_ratio(sheet, prism, axis, row["ratio"], 0.3, 0.7, below)
    force = prism.plate.anchor.force * (0.32 - 0.3 * clamp(row["ratio"], 0.3, 0.7))
    force = sheet.let("bursting_force", force, "Bursting force", "N")
    return row | prisms.steel_for(sheet, force, bars, 0.1 * row["prism_side"], row["prism_side"])


def _limit(bearing_area: float, plate_area: float, fci: float) -> float:
    return lesser(0.48 * sqrt(bearing_area / plate_area), 0.8) * fci


def bearing(sheet: Sheet, prism: Prism, fci: float, suffix: str) -> Results:
    """`suffix` ends the ids of its checks."""
    number, anchor, _, (plate_h, plate_b) = prism.plate
    plate = sheet.let("plate_area", plate_h * plate_b, "Punching area: the plate", "mm2")
    spread = lesser(prism.sides[0] / plate_h, prism.sides[1] / plate_b)
    spread = sheet.let("spread", spread, "How many times the plate can grow within its prism")
    label = "Bearing area: the plate's shape grown to the prism, less the duct"
    area = sheet.let("bearing_area", prisms.net_of_duct(plate * spread**2, anchor), label, "mm2")
    stress = sheet.let("bearing_stress", anchor.force / prisms.net_of_duct(plate, anchor), *_NAMES["bearing_stress"])
    limit = sheet.let("bearing_limit", _limit(area, plate, fci), *_NAMES["bearing_limit"])
    sheet.check(f"bearing{suffix}", f"Bearing under anchor {number}", stress, limit, "MPa")
    if anchor.diameter and stress <= limit:
        circle = prisms.net_of_duct(greater(circle_area(spread * plate_h), plate), anchor)
        if stress > (strict := _limit(circle, plate, fci)):
            label = f"Bearing under anchor {number}, with a circle for the bearing area"
            strict = sheet.let("bearing_limit_round", strict, "Permissible bearing stress on that circle", "MPa")
            sheet.check(f"bearing_round{suffix}", label, stress, strict, "MPa")
            sheet.warn(
                "round_anchor",
                f"Anchor {number} passes as the square of equal area. With a circle for the bearing area, the limit "
                f"is {strict:.3g} MPa and it fails.",
            )
    return {"bearing_stress": stress, "bearing_limit": limit}
