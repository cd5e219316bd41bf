"""Ultimate moment by Appendix B. Table 11 was read in the standard, and Table 12 in the lecture notes."""

from dataclasses import dataclass

from prestress.codes.is1343.table_check import Beam, warn_if_above_analysis
from prestress.methods.table_flexure import Reading, TableBeam, table_flexure, warn_if_axis_is_deep
from prestress.trace import Grid, Results, Sheet, interpolate, lesser, refuse

APPENDIX_B = "IS 1343:1980 Appendix B"
TABLE_11 = f"{APPENDIX_B}, Table 11"
TABLE_12 = f"{APPENDIX_B}, Table 12"
MINIMUM_STEEL = "IS 1343:1980, minimum longitudinal steel"

BONDED_INDEX = (0.025, 0.05, 0.10, 0.15, 0.20, 0.25, 0.30, 0.40)
BONDED_STRESS = {
    "pretensioned": (1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.9),
    "bonded": (1.0, 1.0, 1.0, 1.0, 0.95, 0.90, 0.85, 0.75),
}
BONDED_DEPTH = {
    "pretensioned": (0.054, 0.109, 0.217, 0.326, 0.435, 0.542, 0.655, 0.783),
    "bonded": (0.054, 0.109, 0.217, 0.316, 0.414, 0.488, 0.558, 0.653),
}

UNBONDED_INDEX = (0.025, 0.05, 0.10, 0.15, 0.20)
UNBONDED_STRESS = Grid(
    TABLE_12,
    UNBONDED_INDEX,
    "L/d",
    {10: (1.45, 1.45, 1.45, 1.36, 1.27), 20: (1.34, 1.32, 1.26, 1.20, 1.16), 30: (1.23, 1.21, 1.18, 1.14, 1.11)},
)
UNBONDED_DEPTH = Grid(
    TABLE_12,
    UNBONDED_INDEX,
    "L/d",
    {10: (0.10, 0.18, 0.36, 0.52, 0.64), 20: (0.10, 0.16, 0.32, 0.46, 0.58), 30: (0.10, 0.16, 0.30, 0.44, 0.56)},
)

HYSD_YIELD = 415


@dataclass
class _Beam(TableBeam):
    reference = APPENDIX_B
    first_index = 0.025
    lever_factor = 0.42
    flange_stress = 0.447

    def block_depth(self, neutral_axis: float) -> float:
        return neutral_axis

    def flange_depth(self, neutral_axis: float, df: float) -> float:
        return lesser(df, 0.15 * neutral_axis + 0.65 * df)


@dataclass
class _Bonded(_Beam):
    tendon: str

    last_index = BONDED_INDEX[-1]

    def read(self, sheet: Sheet, omega: float) -> Reading:
        row = "last row, " if omega >= self.last_index else "first row, " if omega < self.first_index else ""
        ratio = interpolate(omega, BONDED_INDEX, BONDED_STRESS[self.tendon])
        ratio = sheet.read("stress_ratio", ratio, f"Tendon stress over 0.87 fp ({row}{self.tendon})", "1", TABLE_11)
        depth = interpolate(omega, BONDED_INDEX, BONDED_DEPTH[self.tendon])
        if omega < self.first_index:
            depth = depth * omega / self.first_index
        depth = sheet.read("depth_ratio", depth, f"Neutral axis depth over d ({row}{self.tendon})", "1", TABLE_11)
        return Reading(
            sheet.let("tendon_stress", ratio * 0.87 * self.fp, "Tendon stress at failure", "MPa"),
            sheet.let("neutral_axis", depth * self.d, "Depth of the neutral axis", "mm"),
            over_reinforced=ratio < 1 - 1e-12,
        )


@dataclass
class _Unbonded(_Beam):
    fpe: float
    span_ratio: float

    last_index = UNBONDED_INDEX[-1]

    def index(self, area: float, width: float) -> float:
        return area * self.fpe / (width * self.d * self.strength)

    def read(self, sheet: Sheet, omega: float) -> Reading:
        ratio = UNBONDED_STRESS.read(sheet, "stress_ratio", omega, self.span_ratio, "Tendon stress over fpe")
        depth = UNBONDED_DEPTH.read(sheet, "depth_ratio", omega, self.span_ratio, "Neutral axis depth over d")
        stress, cap = ratio * self.fpe, 0.87 * self.fp
        label = "Tendon stress at failure" + (": 0.87 fp governs" if stress > cap else "")
        return Reading(
            sheet.let("tendon_stress", lesser(stress, cap), label, "MPa"),
            sheet.let("neutral_axis", depth * self.d, "Depth of the neutral axis", "mm"),
            over_reinforced=False,
        )


def flexure(
    sheet: Sheet,
    *,
    tendon: str,
    b: float,
    d: float,
    ap: float,
    fp: float,
    fck: float,
    flange_method: str,
    bw: float | None = None,
    df: float | None = None,
    fpe: float | None = None,
    span: float | None = None,
    moment: float | None = None,
    area: float | None = None,
    ast: float | None = None,
    fy: float | None = None,
) -> Results:
    results = capacity(sheet, tendon, b, d, ap, fp, fck, flange_method, bw, df, fpe, span)
    if tendon != "unbonded":
        warn_if_above_analysis(sheet, results["moment_capacity"], Beam(b, d, ap, fp, fck, bw, df, fpe))
    if moment is not None:
        check_moment(sheet, moment, results)
    if fpe is not None:
        check_prestress(sheet, fpe, fp)
    ductile = area is None or check_minimum_steel(sheet, area, ap, ast, fy)
    if not ductile and results["failure_mode"] != "over_reinforced":
        results["failure_mode"] = "tendon_fracture"
    if ast:
        sheet.warn(
            "bars_ignored",
            "The tables count no bars towards the capacity. To include them, use /flexure/strain-compatibility.",
        )
    return results


def capacity(
    sheet: Sheet,
    tendon: str,
    b: float,
    d: float,
    ap: float,
    fp: float,
    fck: float,
    flange_method: str,
    bw: float | None,
    df: float | None,
    fpe: float | None,
    span: float | None,
) -> Results:
    sheet = sheet.part("Moment of resistance", APPENDIX_B)
    if tendon == "unbonded":
        assert fpe is not None and span is not None
        beam = _Unbonded(b, d, ap, fp, fck, bw, df, fpe, _span_ratio(sheet, span, d))
        results = table_flexure(sheet, beam, flange_method)
        warn_if_axis_is_deep(sheet, results["neutral_axis"], d)
    else:
        results = table_flexure(sheet, _Bonded(b, d, ap, fp, fck, bw, df, tendon), flange_method)
    warn_if_over_reinforced(sheet, results)
    return results


def warn_if_over_reinforced(sheet: Sheet, results: Results) -> None:
    if results["failure_mode"] == "over_reinforced":
        sheet.warn(
            "over_reinforced",
            "The tendon does not reach 0.87 fp, so failure is sudden. The capacity must pass the moment by 15%.",
        )


def check_moment(sheet: Sheet, moment: float, results: Results) -> None:
    sheet, label = sheet.part("Checks", APPENDIX_B), "Design moment"
    if results["failure_mode"] == "over_reinforced":
        label = "Design moment plus 15%, as the section is over-reinforced"
        moment = sheet.let("moment_required", 1.15 * moment, label, "Nmm", TABLE_11)
    sheet.check("moment", label, moment, results["moment_capacity"], "Nmm")


def check_prestress(sheet: Sheet, fpe: float, fp: float) -> None:
    sheet = sheet.part("Checks", APPENDIX_B)
    least = sheet.let("fpe_min", 0.45 * fp, "Least effective prestress", "MPa")
    sheet.check("effective_prestress", "Effective prestress is at least 0.45 fp", least, fpe, "MPa")


def check_minimum_steel(sheet: Sheet, area: float, ap: float, ast: float | None, fy: float | None) -> bool:
    sheet = sheet.part("Checks", MINIMUM_STEEL)
    hysd = ast and fy is not None and fy >= HYSD_YIELD
    label = "Minimum steel: 0.15% of the area, with HYSD bars" if hysd else "Minimum steel: 0.2% of the area"
    least = sheet.let("steel_min", (0.0015 if hysd else 0.002) * area, label, "mm2")
    provided = sheet.let("steel_provided", ap + ast if ast else ap, "Tendons and bars together", "mm2")
    sheet.check("minimum_steel", label, least, provided, "mm2")
    return sheet.checks[-1].ok


def _span_ratio(sheet: Sheet, span: float, d: float) -> float:
    ratio = sheet.let("span_ratio", span / d, "Span over effective depth")
    if ratio > 30 * (1 + 1e-12):
        refuse(
            "/span",
            "outside_method",
            f"span/d is {ratio:.1f}, and Table 12 ends at 30. Use a deeper section, or /flexure/bs8110 or "
            "/flexure/aci318, which cover slender unbonded members.",
        )
    if ratio < 10 * (1 - 1e-12):
        sheet.warn("table_edge", f"span/d is {ratio:.1f}. The column for 10 is used, which is on the safe side.")
    return ratio
