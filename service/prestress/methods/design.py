"""The least prestress, its eccentricity and the cable zone, from Magnel's inequalities.

Each limit on a fibre's stress bounds the eccentricity by `kern + moment / force_initial`, from above or below.
A pair of opposite bounds then limits the force, so the feasible range follows in closed form.
"""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from prestress.mechanics.profile import distinct
from prestress.mechanics.section import Section, measure
from prestress.mechanics.shape import Shape
from prestress.mechanics.solvers import parabolic_peak
from prestress.mechanics.statics import Loads, gather_loads
from prestress.methods.stress_limits import Limits
from prestress.trace import Results, Sheet, clamp, greater, lesser, plain, refuse

MAGNEL = "Magnel's inequalities"

# In Nmm: a section that is exactly large enough must not fail by rounding.
_SLACK = 1e-6


class Bound(NamedTuple):
    limit: str
    side: str
    kern: float
    moment: float

    def e(self, force: float) -> float:
        return self.kern + self.moment / force if self.moment else self.kern


class Pair(NamedTuple):
    lower: Bound
    upper: Bound

    def room(self) -> float:
        return self.upper.kern - self.lower.kern

    def need(self) -> float:
        return self.lower.moment - self.upper.moment

    def force(self) -> float:
        return self.need() / self.room()

    def names(self) -> str:
        return f"{self.lower.limit} against {self.upper.limit}".replace("_", " ")


class Brief(NamedTuple):
    section: Section
    loads: Loads
    limits: Limits
    loss_ratio: float
    kern_top: float
    kern_bottom: float
    e_highest: float
    e_lowest: float

    def bounds(self, sheet: Sheet, own: float, sustained: float, service: float) -> list[Bound]:
        fct, ftt, fcs, fts = self.limits
        zt, zb, eta, top, bottom = (
            self.section.z_top,
            self.section.z_bottom,
            self.loss_ratio,
            self.kern_bottom,
            -self.kern_top,
        )
        rows = (
            ("transfer_top_tension", "upper", top, own + ftt * zt),
            ("transfer_bottom_compression", "upper", bottom, own + fct * zb),
            ("service_top_compression", "lower", top, (service - fcs * zt) / eta),
            ("service_bottom_tension", "lower", bottom, (service - fts * zb) / eta),
            ("sustained_top_tension", "upper", top, (sustained + fts * zt) / eta),
            ("sustained_bottom_compression", "upper", bottom, (sustained + fcs * zb) / eta),
            ("transfer_top_compression", "lower", top, own - fct * zt),
            ("transfer_bottom_tension", "lower", bottom, own - ftt * zb),
        )
        bounds = [
            Bound(name, side, kern, sheet.let(f"m_{name}", moment, f"Moment term for {name.replace('_', ' ')}", "Nmm"))
            for name, side, kern, moment in rows
        ]
        return [
            *bounds,
            Bound("bottom_cover", "upper", self.e_lowest, 0.0),
            Bound("top_cover", "lower", self.e_highest, 0.0),
        ]

    def zone(self, at: float, force: float) -> Results:
        quiet = Sheet()
        bounds = self.bounds(quiet, *self.loads.stage_moments(quiet, at))
        e_min = max(bound.e(force) for bound in bounds if bound.side == "lower")
        return {"at": at, "e_min": e_min, "e_max": min(bound.e(force) for bound in bounds if bound.side == "upper")}


def design(
    sheet: Sheet,
    limits_of: Callable[[Sheet], Limits],
    *,
    section: Shape,
    loss_ratio: float,
    cover: float,
    station_count: float,
    **rest: Any,
) -> Results:
    own = measure(sheet, section)
    if 2 * cover >= own.h:
        refuse("/cover", "impossible", f"This cover leaves no room for a tendon. Send less than {own.h / 2:g} mm.")
    loads, limits = gather_loads(sheet, own, **rest), limits_of(sheet)
    sheet = sheet.part("Section moduli needed", MAGNEL)
    brief = Brief(
        own,
        loads,
        limits,
        loss_ratio,
        *own.kern_points(sheet),
        sheet.let("e_highest", cover - own.y_top, "Eccentricity at the top cover", "mm"),
        sheet.let("e_lowest", own.y_bottom - cover, "Eccentricity at the bottom cover", "mm"),
    )
    span = float(loads.span)
    breaks = distinct([span / 2, 0, span, *(float(load.at) for load in loads.points)])
    bare = plain(brief)
    critical = _critical_sections(bare, breaks)
    results = _moduli(sheet, brief, critical.moduli)

    sheet = sheet.part("Feasible force and eccentricity")
    at = sheet.solved("at", critical.least_at, "The section that needs the most force", "mm")
    bounds = brief.bounds(sheet, *brief.loads.stage_moments(sheet, at))
    results |= {"at": at, "bounds": [bound._asdict() for bound in bounds], "cable_zone": []}
    results |= _force(sheet, brief, bounds, critical)
    if force := float(results.get("force_initial", 0)):
        count = round(station_count)
        places = distinct([float(at), *breaks, *(span * index / (count - 1) for index in range(count))])
        results["cable_zone"] = [bare.zone(place, force) for place in places]
        results["e_end"] = _end_eccentricity(sheet, brief, results["force_initial"])
    return results


class Critical(NamedTuple):
    """Where along the span each result is decided and, for the forces, by which of `_pairs`."""

    moduli: float
    least_at: float
    least_pair: int
    most_at: float
    most_pair: int
    never: list[str]


def _pairs(bounds: Sequence[Bound]) -> list[Pair]:
    return [Pair(low, up) for low in bounds if low.side == "lower" for up in bounds if up.side == "upper"]


def _critical_sections(brief: Brief, breaks: Sequence[float]) -> Critical:
    """Self weight peaks at midspan and a point load may not, so every pair of limits has its own worst section."""
    quiet, middle = Sheet(), brief.loads.span / 2
    moments = cache(partial(brief.loads.stage_moments, quiet))
    pairs = cache(lambda at: _pairs(brief.bounds(quiet, *moments(at))))

    def need(index: int, at: float) -> float:
        return pairs(at)[index].need()

    places = [parabolic_peak(partial(need, index), breaks, middle) for index in range(len(pairs(middle)))]
    worst = [pairs(at)[index] for index, at in enumerate(places)]
    least = max((i for i, pair in enumerate(worst) if pair.room() > 0), key=lambda i: worst[i].force())
    most = min((i for i, pair in enumerate(worst) if pair.room() < 0), key=lambda i: worst[i].force())
    never = [pair.names() for pair in worst if pair.room() <= 0 and pair.need() > _SLACK]
    moduli = parabolic_peak(lambda at: moments(at)[2] - brief.loss_ratio * moments(at)[0], breaks, middle)
    return Critical(moduli, places[least], least, places[most], most, never)


def _moduli(sheet: Sheet, brief: Brief, at: float) -> Results:
    (fct, ftt, fcs, fts), eta, section = brief.limits, brief.loss_ratio, brief.section
    there = sheet.part(suffix="_z")
    own, _, service = brief.loads.stage_moments(
        there, there.solved("at", at, "Where the range of moment is largest", "mm")
    )
    swing = sheet.let("moment_range", service - eta * own, "Range of moment that the section must span", "Nmm")
    results = {}
    for fibre, stress, has in (("top", fcs + eta * ftt, section.z_top), ("bottom", fts + eta * fct, section.z_bottom)):
        name, label = f"z_{fibre}_required", f"Section modulus needed, {fibre} fibre"
        results[name] = sheet.let(name, swing / stress, label, "mm3")
        sheet.check(f"z_{fibre}", label, results[name], has, "mm3")
    return results


def _force(sheet: Sheet, brief: Brief, bounds: Sequence[Bound], critical: Critical) -> Results:
    least = _pairs(bounds)[critical.least_pair]
    low = sheet.let("force_initial_min", greater(least.force(), 0), f"Least force: {least.names()}", "N")
    if critical.most_at != critical.least_at:
        there = sheet.part("The section that allows the least force", suffix="_hi")
        bounds = brief.bounds(
            there, *brief.loads.stage_moments(there, there.solved("at", critical.most_at, "Its place", "mm"))
        )
    most = _pairs(bounds)[critical.most_pair]
    high = sheet.let("force_initial_max", greater(most.force(), 0), f"Greatest force: {most.names()}", "N")
    label = "Least force against the greatest" + (" (no force meets every limit)" if critical.never else "")
    sheet.check("force_range", label, low, high, "N", valid=not critical.never)
    if not sheet.checks[-1].ok:
        conflicts = critical.never or [f"{least.names()} needs more force than {most.names()} allows"]
        sheet.warn("infeasible", f"No prestress meets these limits together: {'; '.join(conflicts)}.")
        return {"feasible": False, "conflicts": conflicts}

    initial = sheet.let("force_initial", low, "Prestress just after transfer", "N")
    results = {
        "feasible": True,
        "conflicts": [],
        "force_initial": initial,
        "force": sheet.let("force", brief.loss_ratio * initial, "Prestress after losses", "N"),
        "force_initial_max": high,
    }
    if not initial:
        sheet.warn("no_prestress_needed", "The section meets these limits with no prestress.")
        return results
    return results | {"e": sheet.let("e", least.upper.e(initial), "Eccentricity for the least force", "mm")}


def _end_eccentricity(sheet: Sheet, brief: Brief, force: float) -> float:
    sheet = sheet.part("Cable zone at the supports", suffix="_end")
    bounds = brief.bounds(sheet, 0.0, 0.0, 0.0)
    low = sheet.let(
        "e_min", greater(*(bound.e(force) for bound in bounds if bound.side == "lower")), "Highest place", "mm"
    )
    high = sheet.let(
        "e_max", lesser(*(bound.e(force) for bound in bounds if bound.side == "upper")), "Lowest place", "mm"
    )
    return sheet.let("e", clamp(0, low, high), "The place in the zone that is nearest to the centroid", "mm")
