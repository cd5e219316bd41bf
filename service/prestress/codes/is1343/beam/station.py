"""One station of the beam: its prestress, stresses, flexure and shear, each by the method of the single route."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from prestress.codes.is1343 import flexure, serviceability, shear
from prestress.codes.is1343.laws import IsConcrete, IsSteel
from prestress.mechanics.section import Section
from prestress.mechanics.simple_member import SimpleMember
from prestress.mechanics.statics import NEAR, STATICS, Loads, SimpleSpan
from prestress.mechanics.web import shear_web
from prestress.methods import stress_limits
from prestress.methods.losses import Prestress
from prestress.methods.serviceability import check_stages
from prestress.methods.shear import Site, Stirrups, magnitudes, write_web
from prestress.methods.strain import compatibility
from prestress.methods.strain.steel import CurvePoint, PointsSteel, TendonSteel
from prestress.methods.stress_limits import Limits
from prestress.trace import Refusal, Results, Sheet, lesser, refuse, sin

TOPICS = ("stresses", "flexure", "shear")
FLEXURE_METHODS = ("table", "strain_compatibility", "no_stress_increase", "none")
# The topic whose steps explain each check. Those that are not here need only the losses.
TOPIC_OF = {
    **{f"{stage}_{sense}": "stresses" for stage in ("transfer", "service") for sense in ("compression", "tension")},
    "moment": "flexure",
    **dict.fromkeys(("web_shear", "stirrup_spacing", "stirrup_fit"), "shear"),
}

# As far as /flexure/strain-compatibility lets a curve run: an unbonded tendon does not break.
_ENDLESS = 0.2


class Tee(NamedTuple):
    """A section as the code's tables see it."""

    b: float
    bw: float | None = None
    df: float | None = None


def as_tee(sheet: Sheet, section: Section) -> Tee | None:
    """A polygon counts if it is one of the named shapes in all but name."""
    if section.blocks:
        top, *below = section.blocks
        return Tee(top.width, below[0].width, top.height) if below else Tee(top.width)
    stack = section.drawn("A whole-beam check").rectangles()
    widths = [width for width, _ in stack]
    if not 1 <= len(stack) <= 3 or min(widths) < widths[:2][-1]:
        return None
    b = sheet.solved("b", widths[0], "Width of the compression face, measured on the outline", "mm")
    if len(stack) == 1:
        return Tee(b)
    return Tee(
        b,
        sheet.solved("bw", widths[1], "Width of the web", "mm"),
        sheet.solved("df", stack[0][1], "Depth of the top flange", "mm"),
    )


@dataclass
class Beam:
    prestress: Prestress
    loads: Loads
    whole: SimpleSpan
    limits: Limits
    fck: float
    load_factor: float
    stirrups: Stirrups
    dt: float | None
    tee: Tee | None

    def station(self, sheet: Sheet, at: float, topics: Collection[str] = TOPICS) -> Results:
        prestress, span = self.prestress, self.loads.span
        row = prestress.at(sheet, at)
        flexure.check_prestress(sheet, row["fpe"], prestress.given.fp)
        if "stresses" in topics:
            member = SimpleMember(prestress.section, self.loads, prestress.profile, row["force_initial"], row["force"])
            stages = stress_limits.stages_at(sheet, member, at)
            check_stages(sheet.part("Checks", serviceability.LIMITS), prestress.section, stages, self.limits)
            row |= stress_limits.stage_results(stages)
        if "flexure" in topics or "shear" in topics:
            statics = sheet.part(reference=STATICS)
            row["d"] = statics.let("d", prestress.section.y_top + row["e"], "Depth of the tendon", "mm")
            row["slope"] = statics.let("slope", prestress.profile.slope(at, span), "Slope of the tendon", "rad")
            row["moment"] = statics.let("moment", self.load_factor * self.whole.moment(at), "Factored moment", "Nmm")
        if "flexure" in topics:
            row |= self._flexure(sheet, row["d"], row["fpe"], row["moment"])
        if "shear" in topics:
            row |= self._shear(sheet, at, row)
        return row

    def _flexure(self, sheet: Sheet, d: float, fpe: float, moment: float) -> Results:
        method, results = self._capacity(sheet, d, fpe)
        flexure.warn_if_over_reinforced(sheet, results)
        flexure.check_moment(sheet, moment, results)
        required = sheet.checks[-1].demand
        return {
            "moment_capacity": results["moment_capacity"],
            "moment_required": required,
            "flexure_method": method,
            "regime": (method, results["failure_mode"]),
        }

    def _capacity(self, sheet: Sheet, d: float, fpe: float) -> tuple[str, Results]:
        """By the code's table where it applies, and otherwise by strain compatibility."""
        unbonded = self.prestress.given.tendon == "unbonded"
        attempts = {"table": Beam._by_table} if self.tee else {}
        attempts["no_stress_increase" if unbonded else "strain_compatibility"] = Beam._by_strain
        for method, attempt in attempts.items():
            # A trial on a scratch sheet keeps a refused method's steps and warnings off the real one.
            scratch = Sheet()
            with suppress(Refusal):
                results = attempt(self, scratch, d, fpe)
                sheet.warnings.update(scratch.warnings)
                return method, attempt(self, sheet, d, fpe) if sheet.recording else results
        nothing = sheet.let(
            "moment_capacity", 0.0, "No method finds a sagging strength with the tendon here", "Nmm", flexure.APPENDIX_B
        )
        return "none", {"moment_capacity": nothing, "failure_mode": None}

    def _by_table(self, sheet: Sheet, d: float, fpe: float) -> Results:
        given, (b, bw, df) = self.prestress.given, self.tee or (0.0, None, None)
        if df is not None and df >= d:
            bw = df = None
        span = self.loads.span
        results = flexure.capacity(
            sheet, given.tendon, b, d, given.ap, given.fp, self.fck, "equilibrium", bw, df, fpe, span
        )
        voids = self.prestress.section.drawn("A whole-beam check").voids
        if any(void.hollow and void.centre - void.reach < results["neutral_axis"] for void in voids):
            refuse("/section/voids", "outside_method", "A void cuts the compression zone.")
        return results

    def _by_strain(self, sheet: Sheet, d: float, fpe: float) -> Results:
        given = self.prestress.given
        steel: TendonSteel = IsSteel(given.ep, given.fp)
        if given.tendon == "unbonded":
            label = "Off Table 12, the unbonded tendon is given no increase in stress: a lower bound"
            fpe = sheet.let("fpe_held", lesser(fpe, 0.87 * given.fp), label, "MPa", flexure.TABLE_12)
            steel = PointsSteel(given.ep, [CurvePoint(fpe / given.ep, fpe), CurvePoint(_ENDLESS, fpe)])
        tendons = [compatibility.Tendon(given.ap, d, fpe)]
        return compatibility.capacity(sheet, self.prestress.section, IsConcrete(self.fck), steel, tendons, ())

    def _shear(self, sheet: Sheet, at: float, row: Results) -> Results:
        """Under a point load both sides are designed, and the one that needs closer stirrups is reported."""
        forces = [self.whole.shear(at)]
        if NEAR < at < float(self.whole.span) - NEAR and self.whole.has_load_at(at):
            forces += [side for way in (-1, 1) if (side := self.whole.shear_beside(at, way)) != forces[0]]
        given, designs = self.prestress.given, []
        for number, force in enumerate(forces):
            part = sheet.part(reference=shear.SHEAR, suffix="_other" if number else "_v")
            label = "Factored shear" + (" on the other side of the point load" if number else "")
            factored = part.let("shear", self.load_factor * force, label, "N", STATICS)
            section, d = self.prestress.section, row["d"]
            outline, centroid = section.drawn("A whole-beam check"), float(section.y_top)
            web = write_web(part, section, shear_web(outline, outline.web_depth(centroid), centroid, float(d)))
            size, lift = magnitudes(part, factored, row["force"] * sin(row["slope"]))
            site = Site(
                section=section, web=web, h=section.h, e=row["e"], y_face=section.y_bottom, d=d, dt=self.dt or d,
                force=row["force"], shear=size, lift=lift, moment=row["moment"], stirrups=self.stirrups, ap=given.ap,
                fp=given.fp,
            )  # fmt: skip
            results = shear.design(part, site, self.fck)
            designs.append(results | {"shear": factored})
        return min(designs, key=lambda design: round(design["spacing"], 6))
