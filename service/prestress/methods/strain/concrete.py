"""Concrete in compression at failure, integrated over the outline."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

from prestress.mechanics.outline import Outline
from prestress.trace import Results, Sheet

# Shares of the curved part, closer where a power that is not 2 bends most. A parabola on each is good to 1e-5.
_BANDS = (0.0, 0.25, 0.5, 0.7, 0.85, 0.95, 1.0)


@dataclass
class ConcreteLaw:
    """A uniform block over `block_ratio` of the compression zone or, if that is None, a curve and a plateau."""

    stress: float
    ultimate_strain: float
    block_ratio: float | None
    peak_strain: float = 0.002
    exponent: float = 2.0

    def resultant(self, outline: Outline, axis: float, curvature: float, top: float = 0.0) -> tuple[float, float]:
        """The force, and its depth, in an outline that starts `top` below the compression face. All must be plain."""
        local = axis - top
        if self.block_ratio is not None:
            area, moment, _, _ = outline.moments(0, self.block_ratio * axis - top, local)
        elif self.exponent == 2:
            k = curvature / self.peak_strain
            plateau = local - 1 / k
            area, moment, _, _ = outline.moments(0, plateau, local)
            _, m1, m2, m3 = outline.moments(plateau, local, local)
            area, moment = area - 2 * k * m1 - k * k * m2, moment - 2 * k * m2 - k * k * m3
        else:
            area, moment = self._by_bands(outline, local, self.peak_strain / curvature)
        return self.stress * area, axis + moment / area if area > 0 else 0.0

    def _by_bands(self, outline: Outline, axis: float, height: float) -> tuple[float, float]:
        area, moment, _, _ = outline.moments(0, axis - height, axis)
        for low, high in pairwise(_BANDS):
            middle, half = (low + high) / 2, (high - low) / 2 * height
            below, centre, above = (1 - (1 - share) ** self.exponent for share in (low, middle, high))
            slope, bend = (below - above) / (2 * half), (below + above - 2 * centre) / (2 * half * half)
            m0, m1, m2, m3 = outline.moments(axis - high * height, axis - low * height, axis - middle * height)
            part = centre * m0 + slope * m1 + bend * m2
            area, moment = area + part, moment + centre * m1 + slope * m2 + bend * m3 - middle * height * part
        return area, moment


@dataclass
class Concrete(ABC):
    """A concrete, and the factors that its code puts on a section at failure."""

    strength: float
    ec: float | None = None

    # How much stronger than the moment an over-reinforced section must be.
    margin: ClassVar[float] = 1.0

    @abstractmethod
    def law(self, sheet: Sheet) -> ConcreteLaw: ...

    def bar_yield(self, fy: float) -> float:
        return fy

    def design_moment(self, sheet: Sheet, moment: float, deepest_strain: float) -> Results:
        """`deepest_strain` is that of the section at its deepest steel."""
        return {"moment_capacity": sheet.let("moment_capacity", moment, "By moments about the compression face", "Nmm")}

    def _law(self, sheet: Sheet, factor: float, strain: float, ratio: float | None, reference: str) -> ConcreteLaw:
        stress = sheet.let("concrete_stress", factor * self.strength, "Peak stress in the concrete", "MPa", reference)
        return ConcreteLaw(stress, sheet.let("crushing_strain", strain, "Strain at crushing", "1", reference), ratio)


@dataclass(kw_only=True)
class BlockConcrete(Concrete):
    alpha: float
    beta: float
    ultimate_strain: float

    def law(self, sheet: Sheet) -> ConcreteLaw:
        return self._law(sheet, self.alpha, self.ultimate_strain, self.beta, "As given")
