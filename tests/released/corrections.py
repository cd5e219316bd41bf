"""Released results that were wrong, and so may differ. Nothing else may."""

from collections.abc import Callable
from fnmatch import fnmatch
from typing import NamedTuple


class Correction(NamedTuple):
    """`routes` and `names` are patterns. `when` is given the released answer and today's."""

    routes: str
    names: str
    reason: str
    when: Callable[[dict, dict], bool]

    def names_it(self, route, name):
        return fnmatch(route, self.routes) and any(fnmatch(name, pattern) for pattern in self.names.split())


# How closely a route keeps its numbers, where that is not to the figures recorded.
TOLERANCE = {}

CORRECTIONS = []
