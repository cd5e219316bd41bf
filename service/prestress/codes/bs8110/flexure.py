"""Ultimate moment. The table and the equations are from the lecture notes; the printed standard was not opened."""

from dataclasses import dataclass

from prestress.methods.table_flexure import Reading, TableBeam, table_flexure, warn_if_axis_is_deep
from prestress.trace import Grid, Results, Sheet, lesser, refuse

FLEXURE = "BS 8110:1985, ultimate moment of prestressed beams"
TABLE = "BS 8110:1985, table for bonded tendons"
UNBONDED = "BS 8110:1985, equations for unbonded tendons (the cap of 0.7 fp is from a secondary source)"

INDEX = (0.05, 0.10, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.45, 0.50)
STRESS = Grid(
    TABLE,
    INDEX,
    "fpe/fp",
    {
        0.4: (1.0, 1.0, 0.95, 0.88, 0.84, 0.80, 0.76, 0.72, 0.68, 0.64),
        0.5: (1.0, 1.0, 0.97, 0.90, 0.86, 0.83, 0.80, 0.77, 0.74, 0.71),
        0.6: (1.0, 1.0, 0.99, 0.92, 0.88, 0.85, 0.83, 0.81, 0.79, 0.77),
    },
)
DEPTH = Grid(
    TABLE,
    INDEX,
    "fpe/fp",
    {
        0.4: (0.11, 0.22, 0.31, 0.38, 0.46, 0.52, 0.58, 0.62, 0.66, 0.69),
        0.5: (0.11, 0.22, 0.32, 0.39, 0.47, 0.54, 0.60, 0.67, 0.72, 0.77),
        0.6: (0.11, 0.22, 0.32, 0.40, 0.48, 0.55, 0.63, 0.70, 0.77, 0.83),
    },
)


@dataclass
class _Beam(TableBeam):
    reference = FLEXURE
    last_index = INDEX[-1]
    lever_factor = 0.45
    flange_stress = 0.45

    def block_depth(self, neutral_axis: float) -> float:
        return 0.9 * neutral_axis

    def flange_depth(self, neutral_axis: float, df: float) -> float:
        return df


@dataclass
class _Bonded(_Beam):
    prestress_ratio: float

    first_index = INDEX[0]

    def read(self, sheet: Sheet, omega: float) -> Reading:
        ratio = STRESS.read(sheet, "stress_ratio", omega, self.prestress_ratio, "Tendon stress over 0.87 fp")
        depth = DEPTH.read(sheet, "depth_ratio", omega, self.prestress_ratio, "Neutral axis depth over d")
        label = "Depth of the neutral axis"
        if omega < self.first_index:
            depth, label = depth * omega / self.first_index, f"{label}, in proportion below the first row"
        return Reading(
            sheet.let("tendon_stress", ratio * 0.87 * self.fp, "Tendon stress at failure", "MPa"),
            sheet.let("neutral_axis", depth * self.d, label, "mm"),
            over_reinforced=ratio < 1 - 1e-12,
        )


def unbonded_gain(span_ratio: float, omega: float) -> float:
    return 7000 / span_ratio * (1 - 1.7 * omega)


@dataclass
class _Unbonded(_Beam):
    fpe: float
    span_ratio: float

    first_index = 0.0

    def read(self, sheet: Sheet, omega: float) -> Reading:
        stress, cap = self.fpe + unbonded_gain(self.span_ratio, omega), 0.7 * self.fp
        label = "Tendon stress at failure" + (": 0.7 fp governs" if stress > cap else "")
        stress = sheet.let("tendon_stress", lesser(stress, cap), label, "MPa", UNBONDED)
        depth = 2.47 * omega * (stress / self.fp) * self.d
        return Reading(stress, sheet.let("neutral_axis", depth, "Depth of the neutral axis", "mm", UNBONDED), False)


def flexure(
    sheet: Sheet,
    *,
    tendon: str,
    b: float,
    d: float,
    ap: float,
    fp: float,
    fcu: float,
    fpe: float,
    flange_method: str,
    bw: float | None = None,
    df: float | None = None,
    span: float | None = None,
    moment: float | None = None,
) -> Results:
    sheet = sheet.part("Moment of resistance", FLEXURE)
    if tendon == "unbonded":
        assert span is not None
        span_ratio = sheet.let("span_ratio", span / d, "Span over effective depth")
        results = table_flexure(sheet, _Unbonded(b, d, ap, fp, fcu, bw, df, fpe, span_ratio), flange_method)
        warn_if_axis_is_deep(sheet, results["neutral_axis"], d)
    else:
        beam = _Bonded(b, d, ap, fp, fcu, bw, df, _prestress_ratio(sheet, fpe, fp))
        results = table_flexure(sheet, beam, flange_method)
    if moment is not None:
        sheet.check("moment", "Design moment", moment, results["moment_capacity"], "Nmm")
    return results


def _prestress_ratio(sheet: Sheet, fpe: float, fp: float) -> float:
    ratio = sheet.let("prestress_ratio", fpe / fp, "Effective prestress over tensile strength")
    if ratio < 0.4 * (1 - 1e-12):
        refuse(
            "/fpe",
            "outside_method",
            f"fpe/fp is {ratio:.3f}, and the table starts at 0.4. Send an fpe of at least {0.4 * fp:g} MPa, "
            "or use /flexure/strain-compatibility.",
        )
    if ratio > 0.6 * (1 + 1e-12):
        sheet.warn("table_edge", f"fpe/fp is {ratio:.3f}. The column for 0.6 is used, which is on the safe side.")
    return ratio
