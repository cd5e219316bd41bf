"""Table 11 keeps a pretensioned tendon at its design strength for longer than its strain allows. This says when."""

from functools import lru_cache
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from prestress.codes.is1343.laws import IsConcrete, IsSteel
from prestress.mechanics.outline import Outline, Strip
from prestress.methods.strain.concrete import ConcreteLaw
from prestress.methods.strain.failure import Layer, Zone, neutral_axis
from prestress.methods.strain.steel import Curve
from prestress.trace import Sheet

_EXCESS = 1.05
# Of the parabola and plateau: its mean over its peak, and the depth of its force over the neutral axis.
_FILL, _CENTRE = 17 / 21, 99 / 238
_USUAL_EP, _USUAL_PRESTRESS = 200_000, 0.6


class Beam(NamedTuple):
    b: float
    d: float
    ap: float
    fp: float
    fck: float
    bw: float | None
    df: float | None
    fpe: float | None


@lru_cache(maxsize=64)
def _materials(fck: float, fp: float) -> tuple[ConcreteLaw, Curve]:
    return IsConcrete(fck).law(Sheet()), IsSteel(_USUAL_EP, fp).curve(Sheet())


def _in_a_rectangle(law: ConcreteLaw, layer: Layer, b: float, deepest: float) -> float | None:
    """The usual case, in closed form. None if the tendon breaks first, or the neutral axis is past `deepest`."""
    assert layer.curve is not None
    crushing, d, push = law.ultimate_strain, layer.depth, _FILL * law.stress * b / layer.area
    for (start, low), (end, high) in pairwise(zip(layer.curve.strains, layer.curve.stresses, strict=True)):
        # On this straight piece of the curve, equilibrium is a quadratic in the neutral axis.
        slope = (high - low) / (end - start)
        linear = low + slope * (layer.prestrain - crushing - start)
        axis = (linear + sqrt(linear * linear + 4 * push * slope * crushing * d)) / (2 * push)
        if 0 < axis <= deepest and start <= layer.prestrain + crushing * (d - axis) / axis <= end:
            return push * layer.area * axis * (d - _CENTRE * axis)
    return None


def warn_if_above_analysis(sheet: Sheet, capacity: float, beam: Beam) -> None:
    b, d, ap, fp, fck, bw, df, fpe = [each and float(each) for each in beam]
    assert b and d and ap and fp and fck
    law, curve = _materials(fck, fp)
    layer = Layer("", "", ap, d, None, curve, (fpe or _USUAL_PRESTRESS * fp) / _USUAL_EP)
    analysed = _in_a_rectangle(law, layer, b, df if bw and df else 2 * d)
    if analysed is None:
        strips = [Strip(0, df, b, b), Strip(df, 2 * d, bw, bw)] if bw and df else [Strip(0, 2 * d, b, b)]
        outline = Outline(strips)
        axis = neutral_axis([Zone(outline, law)], [layer], 2 * d, guess=min(2 * ap * fp / (fck * b), 0.7 * d))
        if axis is None:
            return
        curvature = min(law.ultimate_strain / axis, (curve.strains[-1] - layer.prestrain) / max(d - axis, 1e-9))
        force, depth = law.resultant(outline, axis, curvature)
        analysed = force * (d - depth)
    if float(capacity) > _EXCESS * analysed:
        assumed = "" if fpe else f", with an fpe of {_USUAL_PRESTRESS} fp"
        sheet.warn(
            "table_above_analysis",
            f"The table gives {float(capacity) / analysed - 1:.0%} more than strain compatibility, which finds "
            f"{analysed / 1e6:.4g} kNm{assumed}. Check the section with /flexure/strain-compatibility.",
        )
