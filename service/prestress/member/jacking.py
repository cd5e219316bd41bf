"""Friction and draw-in along a post-tensioned cable, from one jack or two."""

from typing import NamedTuple

from prestress.mechanics.friction import FrictionLine
from prestress.mechanics.path import Path
from prestress.mechanics.profile import distinct
from prestress.mechanics.solvers import find_root
from prestress.member.description import Tendon
from prestress.trace import Sheet, exp, greater, plain, refuse


class Jack(NamedTuple):
    """A jack at `at` that pulls on `reach` of the cable, which runs from it in the direction `way`.

    Draw-in mirrors the friction line in the stress `level`. `stretch` is the cable's elongation before lock-off.
    """

    at: float
    way: int
    reach: float
    level: float
    set_length: float
    stretch: float


def _exponent(tendon: Tendon, angle: float, distance: float) -> float:
    if tendon.wobble_angle is not None:
        return (tendon.friction or 0.0) * (angle + tendon.wobble_angle * distance)
    return (tendon.friction or 0.0) * angle + (tendon.wobble or 0.0) * distance


def _angle(path: Path, way: int, at: float, side: int) -> float:
    return path.angle(at, side) if way > 0 else path.angle(path.end, -1) - path.angle(at, side)


def _meeting_point(tendon: Tendon, path: Path) -> float:
    """Where the friction lines of two jacks cross. Along a length with no friction, it is the middle of that."""

    def from_left(at: float) -> float:
        return _exponent(tendon, path.angle(at, 1), at - path.start)

    half, low, high = from_left(path.end) / 2, path.start, path.end
    ends = [find_root(lambda at, gap=gap: from_left(at) - half - gap, low, high) for gap in (-1e-10, 1e-10)]  # type: ignore[misc]
    return (ends[0] + ends[1]) / 2 if ends[0] and ends[1] else (low + high) / 2


def jacks_of(sheet: Sheet, tendon: Tendon, path: Path, stress: float, pointer: str) -> tuple[Jack, ...]:
    bare, line = plain(tendon), plain(path)
    ways = {"left": (1,), "right": (-1,), "both": (1, -1)}[tendon.stressed_from]
    far = _meeting_point(bare, line) if len(ways) == 2 else line.end if ways[0] > 0 else line.start

    def friction_line(way: int) -> FrictionLine:
        origin = line.start if way > 0 else line.end
        reach = abs(far - origin)
        breaks = distinct([0.0, reach, *(abs(at - origin) for at in line.starts if abs(at - origin) < reach)], 0.1)
        return FrictionLine(float(stress), breaks, lambda x: _exponent(bare, _angle(line, way, origin + way * x, 1), x))

    lines = [friction_line(way) for way in ways]
    area = sheet.let("draw_in_area", (tendon.draw_in or 0.0) * tendon.ep, "Draw-in times the modulus", "N/mm")
    levels = [each.mirror_level(float(area)) or 0.0 for each in lines]
    if len(lines) == 2 and all(
        each.length_above(level) >= each.length for each, level in zip(lines, levels, strict=True)
    ):
        # Draw-in from both ends has run through the whole cable, which evens out.
        common = find_root(lambda level: sum(each.area_lost(level) for each in lines) - 2 * float(area), 0, stress)
        levels = [common or 0.0] * 2
    if 2 * min(levels) <= stress:
        detail = "This draw-in would slacken the tendon. Send it in mm, or use a longer tendon."
        refuse(f"{pointer}/draw_in", "outside_method", detail)

    jacks = []
    for way, each, level in zip(ways, lines, levels, strict=True):
        end = "left" if way > 0 else "right"
        part = sheet.part(suffix=f"_{end}")
        label = f"Jack at the {end}: stress about which draw-in mirrors the friction line, found by equal areas"
        mirror = part.solved("mirror_level", level, label, "MPa")
        part.solved("mirror_area", each.area_lost(level), "Balance: area between that line and its image", "N/mm")
        reach = part.solved("jack_reach", each.length, "Length that this jack serves", "mm")
        mean = part.solved("stress_mean", each.mean(), "Mean of the friction line over it", "MPa")
        stretch = part.let("elongation", mean * reach / tendon.ep, "Stretch before lock-off", "mm")
        jacks.append(Jack(path.start if way > 0 else path.end, way, reach, mirror, each.length_above(level), stretch))
    return tuple(jacks)


def immediate_losses(
    sheet: Sheet, tendon: Tendon, path: Path, jacks: tuple[Jack, ...], at: float, side: int
) -> tuple[float, float]:
    """By friction, and by draw-in."""
    jack, stress = jacks[0], tendon.jacking_stress or 0.0
    if len(jacks) == 2 and float(at) + side * 0.05 > float(jack.at) + float(jack.reach):
        jack = jacks[1]
    distance = sheet.let(
        "jack_distance", at - jack.at if jack.way > 0 else jack.at - at, "Distance from the jack", "mm"
    )
    angle = sheet.solved("angle_turned", _angle(path, jack.way, at, side), "Angle turned, summed along the path", "rad")
    friction = sheet.let("loss_friction", stress * (1 - exp(-_exponent(tendon, angle, distance))), "Friction", "MPa")
    return friction, sheet.let("loss_draw_in", 2 * greater(stress - friction - jack.level, 0), "Draw-in", "MPa")
