"""Friction along a post-tensioned tendon, and draw-in at its anchor by equal areas."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import exp, expm1, log
from typing import NamedTuple

from prestress.mechanics.profile import Profile
from prestress.mechanics.solvers import find_root


def angle_turned(profile: Profile, distance: float, span: float) -> float:
    """From a jack to `distance` along the tendon. No profile reverses its curvature, so the slopes tell."""
    return abs(profile.slope(0, span) - profile.slope(distance, span))


class _Reach(NamedTuple):
    """A length over which the stress decays at one rate."""

    length: float
    stress: float
    rate: float

    def integral(self, length: float) -> float:
        return self.stress * (-expm1(-self.rate * length) / self.rate if self.rate * length > 1e-14 else length)

    def length_above(self, level: float) -> float:
        if self.stress <= level:
            return 0.0
        if self.stress * exp(-self.rate * self.length) >= level:
            return self.length
        return log(self.stress / level) / self.rate


class FrictionLine:
    """The stress from a jack, before the wedges seat.

    The exponent of friction, at a distance from the jack, is linear between `breaks` and may jump at them.
    """

    def __init__(self, stress: float, breaks: Sequence[float], exponent: Callable[[float], float]) -> None:
        self.length = breaks[-1]
        self._reaches = []
        for start, end in pairwise(breaks):
            first, second = exponent((3 * start + end) / 4), exponent((start + 3 * end) / 4)
            rate = 2 * (second - first) / (end - start)
            self._reaches.append(_Reach(end - start, stress * exp((second - 3 * first) / 2), rate))

    def mean(self) -> float:
        return sum(reach.integral(reach.length) for reach in self._reaches) / self.length

    def area_lost(self, level: float) -> float:
        """Between the friction line and its mirror image in `level`: the draw-in times the modulus."""
        lengths = [(reach, reach.length_above(level)) for reach in self._reaches]
        return 2 * sum(reach.integral(length) - level * length for reach, length in lengths)

    def length_above(self, level: float) -> float:
        return sum(reach.length_above(level) for reach in self._reaches)

    def mirror_level(self, area: float) -> float | None:
        return find_root(lambda level: self.area_lost(level) - area, 0, self._reaches[0].stress)
