"""How far one thing can be pushed before a member fails: its live load, or the weakness of its young concrete."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from prestress.member.description import Member
from prestress.member.design.trial import Trial, load_on

_MOST_TRIALS = 40


class Point(NamedTuple):
    """`trial` is None where the member is refused, which counts as failing."""

    at: float
    trial: Trial | None

    @property
    def ok(self) -> bool:
        return bool(self.trial and self.trial.ok)

    def loads(self) -> dict[str, float]:
        return {each.check.id: load_on(each.check) for each in self.trial.checks} if self.trial else {}


def _first_to_fail(one: Point, other: Point) -> float | None:
    """By a straight line through each check's two utilisations."""
    near, far = one.loads(), other.loads()
    crossings = [
        one.at + (other.at - one.at) * (1 - near[id]) / (far[id] - near[id])
        for id in near.keys() & far.keys()
        if far[id] > near[id] + 1e-6
    ]
    return min(crossings, default=None)


def furthest(
    attempt: Callable[[float], Point], passing: Point, other: Point, most: float, within: float
) -> tuple[Point, Point | None]:
    """The last that passes, and one that fails no more than the share `within` beyond it, or None if `most` passes.

    `other` lies beyond `passing`. `attempt` may round its argument down by less than half of `within`.
    """
    stalled = 0
    for _ in range(_MOST_TRIALS):
        guess = _first_to_fail(passing, other)
        if other.ok:
            if other.at >= most:
                return other, None
            onward = min(max(guess or 0, other.at * (1 + within)) if guess else 4 * other.at, 100 * other.at, most)
            passing, other = other, attempt(onward)
            continue
        low, high = passing.at * (1 + within), other.at
        if high <= low * (1 + 1e-9):
            break
        # A step in a check misleads the straight line, so halve the gap if it has stopped closing.
        guess = (passing.at + high) / 2 if guess is None or stalled > 1 else guess * (1 - within / 4)
        found, gap = attempt(max(min(guess, high / (1 + within / 2)), low)), high - passing.at
        passing, other = (found, other) if found.ok else (passing, found)
        stalled = stalled + 1 if other.at - passing.at > gap / 2 * 1.01 else 0
    return (other, None) if other.ok else (passing, other)


def has_live_load(member: Member) -> bool:
    return with_live_load(member, 0) != member


def with_live_load(member: Member, factor: float) -> Member:
    return replace(
        member,
        w_live=factor * member.w_live,
        point_loads=[
            each._replace(force=factor * each.force) if each.case == "live" else each for each in member.point_loads
        ]
        or member.point_loads,
        line_loads=[
            each._replace(w=factor * each.w, w_end=factor * each.w_end) if each.case == "live" else each
            for each in member.line_loads
        ]
        or member.line_loads,
        vehicle=[each._replace(force=factor * each.force) for each in member.vehicle] or member.vehicle,
    )
