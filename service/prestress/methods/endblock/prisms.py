"""What the end-block methods share: each anchor's prism, the bursting steel, and the choice of what governs."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import hypot
from typing import NamedTuple

from prestress.trace import Fault, Results, Sheet, ceil, circle_area, greater, lesser, sqrt

PRISMS = "Symmetrical prism"
DIRECTIONS = ("vertical", "horizontal")

# Plates may touch; only an overlap of more than this, in mm, counts.
_TOUCHING = 1e-6


@dataclass
class Anchor:
    force: float
    depth: float
    x: float
    plate_b: float = 0.0
    plate_h: float = 0.0
    diameter: float = 0.0
    duct_diameter: float = 0.0


class Plate(NamedTuple):
    """An anchor as a rectangle. Pairs are (vertical, horizontal)."""

    number: int
    anchor: Anchor
    centre: tuple[float, float]
    sides: tuple[float, float]


class Prism(NamedTuple):
    plate: Plate
    sides: tuple[float, float]


class Bars(NamedTuple):
    """The bursting steel: its design stress, if the caller gave a strength, and its size."""

    stress: float | None
    diameter: float | None


def layout_faults(b: float, h: float, anchors: Sequence[Anchor]) -> Iterator[Fault]:
    for index, anchor in enumerate(anchors):
        for field, side, block in (("depth", "plate_h", h), ("x", "plate_b", b)):
            centre, size = getattr(anchor, field), anchor.diameter or getattr(anchor, side)
            if size > block + _TOUCHING:
                detail = f"The anchor is {size:g} mm across, and the block only {block:g} mm. Use a smaller anchor."
                yield Fault(f"/anchors/{index}/{'diameter' if anchor.diameter else side}", "impossible", detail)
            elif min(centre, block - centre) < size / 2 - _TOUCHING:
                detail = f"The anchor leaves the block. Send {field} from {size / 2:g} to {block - size / 2:g} mm."
                yield Fault(f"/anchors/{index}/{field}", "impossible", detail)
    for (first, one), (second, other) in combinations(enumerate(anchors), 2):
        if _overlap(one, other):
            detail = (
                f"This anchor overlaps anchors.{first}. Move them apart with depth and x, which default to the centre."
            )
            yield Fault(f"/anchors/{second}", "impossible", detail)


def _overlap(one: Anchor, other: Anchor) -> bool:
    # A round anchor is a point with a radius, and a plate is a rectangle with none.
    gap_x = abs(one.x - other.x) - (one.plate_b + other.plate_b) / 2
    gap_y = abs(one.depth - other.depth) - (one.plate_h + other.plate_h) / 2
    apart = hypot(max(gap_x, 0), max(gap_y, 0)) + min(max(gap_x, gap_y), 0)
    return apart < (one.diameter + other.diameter) / 2 - _TOUCHING


def plate_of(sheet: Sheet, number: int, anchor: Anchor) -> Plate:
    sides = (anchor.plate_h, anchor.plate_b)
    if anchor.diameter:
        label = f"Anchor {number}: side of the square of equal area"
        side = sheet.part("Prisms", PRISMS).let(f"plate_side_{number}", sqrt(circle_area(anchor.diameter)), label, "mm")
        sides = (side, side)
    return Plate(number, anchor, (anchor.depth, anchor.x), sides)


def plates_of(sheet: Sheet, anchors: Sequence[Anchor]) -> list[Plate]:
    return [plate_of(sheet, number, anchor) for number, anchor in enumerate(anchors, 1)]


def _same_row(one: Plate, other: Plate) -> bool:
    """Rows need not be dead level: two plates share one if a horizontal line cuts both."""
    apart = abs(float(one.centre[0]) - float(other.centre[0]))
    return apart < (float(one.sides[0]) + float(other.sides[0])) / 2 - _TOUCHING


def prisms_of(sheet: Sheet, b: float, h: float, anchors: Sequence[Anchor]) -> list[Prism]:
    plates = plates_of(sheet, anchors)
    sheet = sheet.part("Prisms", PRISMS)
    if len(plates) > 1:
        sheet.warn(
            "anchor_group",
            "The prisms cover bursting behind each anchor. For bursting and spalling of the block as a whole, "
            "use /endblock/magnel as well.",
        )
    return [Prism(plate, (_side(sheet, plate, plates, 0, h), _side(sheet, plate, plates, 1, b))) for plate in plates]


def _side(sheet: Sheet, plate: Plate, plates: Sequence[Plate], axis: int, block: float) -> float:
    centre = plate.centre[axis]
    side, reason = 2 * lesser(centre, block - centre), "twice the distance to the nearer face"
    if others := [each for each in plates if each is not plate and _same_row(plate, each) == (axis == 1)]:
        nearest = min(others, key=lambda each: abs(float(each.centre[axis]) - float(centre)))
        spacing = abs(nearest.centre[axis] - centre)
        side, reason = lesser(side, spacing), f"the distance to anchor {nearest.number}" if spacing < side else reason
    if side < float(plate.sides[axis]) - _TOUCHING:
        side, reason = greater(side, plate.sides[axis]), "the plate's own side"
    label = f"Anchor {plate.number}: {('depth', 'width')[axis]} of the prism, {reason}"
    return sheet.let(f"prism_{'hb'[axis]}_{plate.number}", side, label, "mm")


def bars_at_design_strength(fy: float | None, bar_diameter: float | None) -> Bars:
    return Bars(None if fy is None else 0.87 * fy, bar_diameter)


def steel_for(sheet: Sheet, bursting_force: float, bars: Bars, start: float, end: float) -> Results:
    results = {
        "bursting_force": bursting_force,
        "zone_start": sheet.let("zone_start", start, "The steel starts this far from the loaded face", "mm"),
        "zone_end": sheet.let("zone_end", end, "The steel ends this far from the loaded face", "mm"),
    }
    if bars.stress is not None:
        area = results["steel_area"] = sheet.let("steel_area", bursting_force / bars.stress, "Bursting steel", "mm2")
        if bars.diameter is not None:
            count = ceil(area / circle_area(bars.diameter))
            results["bar_count"] = sheet.let("bar_count", count, "Bars, or legs of links, rounded up")
    return results


def each_way(sheet: Sheet, prisms: Sequence[Prism], analyse: Callable[[Sheet, Prism, int], Results]) -> list[Results]:
    """One row for each anchor in each direction."""
    return [
        {"anchor": number, "direction": direction}
        | analyse(sheet.part(f"Anchor {number}, {direction}", suffix=f"_{number}{direction[0]}"), prism, axis)
        for number, prism in enumerate(prisms, 1)
        for axis, direction in enumerate(DIRECTIONS)
    ]


def both_ways(
    sheet: Sheet, prism: Prism, bars: Bars, bursting: Callable[[Sheet, Prism, int, Bars], Results]
) -> list[Results]:
    """One anchor's row for each direction."""
    return [
        {"direction": direction} | bursting(sheet.part(suffix=f"_{direction[0]}"), prism, axis, bars)
        for axis, direction in enumerate(DIRECTIONS)
    ]


_COMMON = {
    "bursting_force": ("Bursting force", "N"),
    "steel_area": ("Bursting steel", "mm2"),
    "bar_count": ("Bars, or legs of links", "1"),
    "zone_start": ("Start of the steel", "mm"),
    "zone_end": ("End of the steel", "mm"),
}


def governing(sheet: Sheet, rows: Sequence[Results], names: Mapping[str, tuple[str, str]]) -> Results:
    """Repeat, at the top level, the row with the largest bursting force. `names` gives each label and unit."""
    largest = max(float(row["bursting_force"]) for row in rows)
    row = next(row for row in rows if row["bursting_force"] >= largest * (1 - 1e-9))
    sheet = sheet.part(f"The largest bursting force: anchor {row['anchor']}, {row['direction']}")
    results = {name: sheet.let(name, row[name], *rest) for name, rest in {**names, **_COMMON}.items() if name in row}
    anchor = sheet.let("anchor", row["anchor"], "Governing anchor, counted from 1")
    return results | {"anchor": anchor, "direction": row["direction"], "anchors": rows}


def distribution_ratio(sheet: Sheet, prism: Prism, axis: int, side: float) -> Results:
    side = sheet.let("prism_side", side, "Side of the prism", "mm")
    return {"prism_side": side, "ratio": sheet.let("ratio", prism.plate.sides[axis] / side, "Plate over prism")}


PRISM_NAMES = {"prism_side": ("Side of the prism", "mm"), "ratio": ("Plate over prism", "1")}


def warn_ratio(sheet: Sheet, prism: Prism, axis: int, ratio: float, low: float, high: float, below: str) -> None:
    """Warn of a ratio outside a method's range. `below` says what is done under it; over it, `high` is used."""
    if not low - 1e-9 <= ratio <= high + 1e-9:
        sheet.warn(
            "table_edge",
            f"Anchor {prism.plate.number}, {DIRECTIONS[axis]}: the ratio of plate to prism is {ratio:.3f}, outside "
            f"the method's range of {low} to {high}, so {below if ratio < low else f'{high} is used'}.",
        )


def net_of_duct(area: float, anchor: Anchor) -> float:
    return area - circle_area(anchor.duct_diameter) if anchor.duct_diameter else area


def loaded_area(sheet: Sheet, prism: Prism) -> tuple[float, float]:
    """The plate's net area, and how many times it can grow within its prism. A round anchor spreads to a circle."""
    (_, anchor, _, plate), sides = prism
    loaded = sheet.let("plate_area", net_of_duct(plate[0] * plate[1], anchor), "The plate, less the duct", "mm2")
    across = [anchor.diameter or side for side in plate]
    spread = greater(lesser(sides[0] / across[0], sides[1] / across[1]), 1)
    return loaded, sheet.let("spread", spread, "How many times the plate can grow within its prism")
