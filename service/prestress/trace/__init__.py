"""How a calculation explains itself. Everything here and above it, up to `catalogue`, works in N and mm."""

from prestress.trace.refusal import Fault, Refusal, refuse
from prestress.trace.sheet import Check, Results, Sheet, Step
from prestress.trace.table import Grid, interpolate
from prestress.trace.term import (
    atan,
    atan2,
    ceil,
    circle_area,
    clamp,
    cos,
    exp,
    greater,
    lesser,
    literal,
    log,
    log10,
    plain,
    root,
    sin,
    sqrt,
    tan,
    total,
)

__all__ = [
    "Check", "Fault", "Grid", "Refusal", "Results", "Sheet", "Step", "atan", "atan2", "ceil", "circle_area", "clamp",
    "cos", "exp", "greater", "interpolate", "lesser", "literal", "log", "log10", "plain", "refuse", "root", "sin",
    "sqrt", "tan", "total",
]  # fmt: skip
