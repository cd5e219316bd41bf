"""Concrete and tendons at failure, for strain compatibility."""

from prestress.methods.strain.concrete import Concrete, ConcreteLaw
from prestress.methods.strain.steel import DesignSteel
from prestress.trace import Sheet


class BsConcrete(Concrete):
    def law(self, sheet: Sheet) -> ConcreteLaw:
        return self._law(sheet, 0.45, 0.0035, 0.9, "BS 8110:1985, rectangular block")

    def bar_yield(self, fy: float) -> float:
        return 0.87 * fy


class BsSteel(DesignSteel):
    standard = "BS 8110"
    has_proof_point = False
