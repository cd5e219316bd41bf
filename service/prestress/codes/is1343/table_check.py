"""Table 11 keeps a pretensioned tendon at its design strength for longer than its strain allows. This says when."""

from functools import lru_cache
from typing import NamedTuple

from prestress.codes.is1343.laws import IsConcrete, IsSteel
from prestress.mechanics.outline import Outline, Strip
from prestress.methods.strain.concrete import ConcreteLaw
from prestress.methods.strain.failure import Layer, Zone, neutral_axis
from prestress.methods.strain.steel import Curve
from prestress.trace import Sheet

_EXCESS = 1.05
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


def warn_if_above_analysis(sheet: Sheet, capacity: float, beam: Beam) -> None:
    b, d, ap, fp, fck, bw, df, fpe = [each and float(each) for each in beam]
    assert b and d and ap and fp and fck
    law, curve = _materials(fck, fp)
    strips = [Strip(0, df, b, b), Strip(df, 2 * d, bw, bw)] if bw and df else [Strip(0, 2 * d, b, b)]
    outline, prestrain = Outline(strips), (fpe or _USUAL_PRESTRESS * fp) / _USUAL_EP
    layer = Layer("", "", ap, d, None, curve, prestrain)
    axis = neutral_axis([Zone(outline, law)], [layer], 2 * d, guess=min(2 * ap * fp / (fck * b), 0.7 * d))
    if axis is None:
        return
    curvature = min(law.ultimate_strain / axis, (curve.strains[-1] - prestrain) / max(d - axis, 1e-9))
    force, depth = law.resultant(outline, axis, curvature)
    if float(capacity) > _EXCESS * (analysed := force * (d - depth)):
        assumed = "" if fpe else f", with an fpe of {_USUAL_PRESTRESS} fp"
        sheet.warn(
            "table_above_analysis",
            f"The table gives {float(capacity) / analysed - 1:.0%} more than strain compatibility, which finds "
            f"{analysed / 1e6:.4g} kNm{assumed}. Check the section with /flexure/strain-compatibility.",
        )
