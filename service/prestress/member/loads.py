"""A member's loads, sorted by the stage at which they come on."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.mechanics.loading import LineLoad
from prestress.mechanics.statics import STATICS, PointLoad, self_weight
from prestress.member.description import Member
from prestress.member.records import Part
from prestress.trace import Sheet


class LoadSet(NamedTuple):
    lines: list[LineLoad]
    points: list[PointLoad]

    def plus(self, other: "LoadSet") -> "LoadSet":
        return LoadSet(self.lines + other.lines, self.points + other.points)


class LoadSets(NamedTuple):
    """`bare` is what the member carries alone, its `own` weight included. `later` is the rest of the permanent load."""

    own: LoadSet
    bare: LoadSet
    later: LoadSet
    live: LoadSet


def sort_loads(sheet: Sheet, member: Member, parts: Sequence[Part]) -> LoadSets:
    sheet = sheet.part("Loads", STATICS)

    def uniform(w: float, start: float = 0.0, end: float = member.length) -> LoadSet:
        return LoadSet([LineLoad(w, w, start, end)] if w else [], [])

    def of(case: str) -> LoadSet:
        return LoadSet(
            [load for load in member.line_loads if load.case == case],
            [load for load in member.point_loads if load.case == case],
        )

    if member.w_self is not None or not member.segments:
        own = uniform(self_weight(sheet, parts[0].section, member.w_self, member.density))
    else:
        own = LoadSet([], [])
        for number, part in enumerate(parts, 1):
            label = f"Self weight from {part.start / 1000:g} m to {part.end / 1000:g} m"
            weight = sheet.let(f"w_self_{number}", member.density * part.section.gross_area, label, "N/mm")
            own = own.plus(uniform(weight, part.start, part.end))
    bare, later = own.plus(of("before_topping")), uniform(member.w_dead).plus(of("dead"))
    if topping := member.topping:
        wet = uniform(sheet.let("w_topping", topping.density * topping.b * topping.h, "Weight of the topping", "N/mm"))
        bare, later = (bare, later.plus(wet)) if topping.propped else (bare.plus(wet), later)
    return LoadSets(own, bare, later, uniform(member.w_live).plus(of("live")))
