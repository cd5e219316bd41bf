"""Combinations of actions, by EN 1990. Every figure is from a secondary source. All live load is one action."""

from dataclasses import dataclass
from typing import NamedTuple

from prestress.member.records import Combination

EN_1990 = "EN 1990 {} (from a secondary source)"


class Category(NamedTuple):
    use: str
    psi_0: float
    psi_1: float
    psi_2: float


CATEGORIES = {
    "A": Category("homes", 0.7, 0.5, 0.3),
    "B": Category("offices", 0.7, 0.5, 0.3),
    "C": Category("places where people gather", 0.7, 0.7, 0.6),
    "D": Category("shops", 0.7, 0.7, 0.6),
    "E": Category("storage", 1.0, 0.9, 0.8),
    "F": Category("vehicles up to 30 kN", 0.7, 0.7, 0.6),
    "G": Category("vehicles of 30 to 160 kN", 0.7, 0.5, 0.3),
    "H": Category("roofs", 0, 0, 0),
    "snow": Category("snow, up to an altitude of 1000 m", 0.5, 0.2, 0),
    "high_snow": Category("snow, above 1000 m", 0.7, 0.5, 0.2),
}


@dataclass
class Actions:
    psi_0: float
    psi_1: float
    psi_2: float
    load_factor_dead: float
    load_factor_dead_low: float
    load_factor_live: float
    combination: str
    dead_reduction: float

    def ultimate(self) -> list[Combination]:
        """Permanent load has one source, so it is all high or all low."""
        high, low, live = self.load_factor_dead, self.load_factor_dead_low, self.load_factor_live
        if self.combination == "6.10":
            return [Combination(high, low, live, EN_1990.format("eq. 6.10"))]
        reference = EN_1990.format("eq. 6.10a, 6.10b")
        return [
            Combination(high, low, self.psi_0 * live, reference),
            Combination(self.dead_reduction * high, low, live, reference),
        ]
