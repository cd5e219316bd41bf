"""Concrete and tendons at failure, for strain compatibility."""

from prestress.methods.strain.concrete import Concrete, ConcreteLaw
from prestress.methods.strain.steel import DesignSteel
from prestress.trace import Sheet


class IsConcrete(Concrete):
    margin = 1.15

    def law(self, sheet: Sheet) -> ConcreteLaw:
        return self._law(sheet, 0.447, 0.0035, None, "IS 1343:1980, parabola and plateau")

    def bar_yield(self, fy: float) -> float:
        return 0.87 * fy


class IsSteel(DesignSteel):
    standard = "IS 1343"
    has_proof_point = True
