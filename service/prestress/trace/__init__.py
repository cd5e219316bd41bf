"""How a calculation explains itself. Everything here and above it, up to `catalogue`, works in N and mm."""

from prestress.trace.refusal import Fault, Refusal, refuse
from prestress.trace.sheet import Check, Results, Sheet, Step
from prestress.trace.table import Grid, interpolate
from prestress.trace.term import (
    atan2,
    ceil,
    circle_area,
    clamp,
    exp,
    greater,
    lesser,
    literal,
    log10,
    plain,
    sin,
    sqrt,
    total,
)

__all__ = [
    "Check", "Fault", "Grid", "Refusal", "Results", "Sheet", "Step", "atan2", "ceil", "circle_area", "clamp", "exp",
    "greater", "interpolate", "lesser", "literal", "log10", "plain", "refuse", "sin", "sqrt", "total",
]  # fmt: skip
