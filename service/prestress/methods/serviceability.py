"""A simple span against four stress limits, as IS 1343 and BS 8110 both check it."""

from collections.abc import Callable, Sequence
from typing import Any

from prestress.mechanics.profile import Profile
from prestress.mechanics.section import Section
from prestress.mechanics.shape import Shape
from prestress.mechanics.simple_member import gather_member
from prestress.methods import stress_limits
from prestress.methods.stress_limits import Limits, Stage
from prestress.methods.whole_span import SpanRule, check_elsewhere, stress_peaks
from prestress.trace import Results, Sheet


def service_stresses(
    sheet: Sheet,
    limits_of: Callable[[Sheet], Limits],
    reference: str,
    *,
    section: Shape,
    profile: Profile,
    force_initial: float,
    force: float,
    at: float,
    whole_span: bool,
    **loading: Any,
) -> Results:
    member = gather_member(sheet, section, profile, force_initial, force, loading)
    own, limits = member.section, limits_of(sheet)
    stages, ends = stress_limits.stages_at(sheet, member, at), stress_limits.stages_at_ends(sheet, member)
    sheet = sheet.part("Checks", reference)
    check_stages(sheet, own, stages, limits)
    check_stages(sheet, own, ends, limits, "_end", ", at the ends")

    def rule(name: str, these: slice, sense: str, limit: float) -> SpanRule:
        def check(sheet: Sheet, id: str, stages: Sequence[Stage], where: str) -> None:
            if sense == "tension":
                stress_limits.check_tension(sheet, id, own, stages[these], limit, where)
            else:
                stress_limits.check_compression(sheet, id, stages[these], limit, where)

        return SpanRule(f"{name}_{sense}", stress_peaks(member, list(stress_limits.STAGES)[these], sense), check)

    rules = [
        rule(name, these, sense, getattr(limits, f"limit_{name}_{sense}"))
        for name, these in (("transfer", slice(1)), ("service", slice(1, None)))
        for sense in ("compression", "tension")
    ]
    check_elsewhere(sheet, member, rules, whole_span)
    return stress_limits.stage_results(stages) | stress_limits.stage_results(ends, "_end") | limits._asdict()


def check_stages(
    sheet: Sheet, section: Section, stages: Sequence[Stage], limits: Limits, suffix: str = "", where: str = ""
) -> None:
    """The service limits hold with the live load and without it."""
    for name, these, compression, tension in (
        ("transfer", stages[:1], *limits[:2]),
        ("service", stages[1:], *limits[2:]),
    ):
        stress_limits.check_compression(sheet, f"{name}_compression{suffix}", these, compression, where)
        stress_limits.check_tension(sheet, f"{name}_tension{suffix}", section, these, tension, where)
