"""Stresses at transfer and in service against the limits for Types 1 and 2. The limits are recalled, and unverified."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from prestress.mechanics.profile import Profile
from prestress.mechanics.section import Section
from prestress.mechanics.shape import Shape
from prestress.mechanics.simple_member import gather_member
from prestress.methods import stress_limits
from prestress.methods.design import design
from prestress.methods.stress_limits import Limits, Stage
from prestress.trace import Results, Sheet, interpolate, refuse

LIMITS = "IS 1343:1980 cl. 22.7 and 22.8 (figures recalled, unverified)"

# Each is (grades, share of the strength at those grades).
SERVICE = {True: ((30, 60), (0.34, 0.27)), False: ((30, 60), (0.41, 0.35))}
TRANSFER = {True: ((40, 60), (0.51, 0.44)), False: ((30, 60), (0.54, 0.37))}
TENSION = {1: 0.0, 2: 3.0}


@dataclass
class Criteria:
    """What sets the limits. A limit that the caller gives replaces the code's."""

    member_type: float
    compression_may_grow: bool
    tendon: str = ""
    fck: float = 0.0
    fci: float = 0.0
    limit_transfer_compression: float | None = None
    limit_transfer_tension: float | None = None
    limit_service_compression: float | None = None
    limit_service_tension: float | None = None

    def limits(self, sheet: Sheet) -> Limits:
        sheet = sheet.part("Stress limits", LIMITS)
        transfer, service = self.limit_transfer_compression, self.limit_service_compression
        if transfer is None:
            pretensioned = self.tendon == "pretensioned"
            when = f"at transfer, {'pre' if pretensioned else 'post-'}tensioned"
            transfer = self._compression(sheet, "transfer", when, TRANSFER[pretensioned], self.fci)
        if service is None:
            when = f"in service, where it is {'' if self.compression_may_grow else 'not '}likely to grow"
            service = self._compression(sheet, "service", when, SERVICE[self.compression_may_grow], self.fck)
        return Limits(
            transfer,
            self._tension(sheet, "transfer", self.limit_transfer_tension),
            service,
            self._tension(sheet, "service", self.limit_service_tension),
        )

    def _compression(
        self, sheet: Sheet, stage: str, when: str, table: tuple[Sequence[float], Sequence[float]], strength: float
    ) -> float:
        name, (grades, shares) = f"limit_{stage}_compression", table
        if not grades[0] <= self.fck <= grades[-1]:
            detail = (
                f"The limit on compression {when}, is known from M{grades[0]} to M{grades[-1]}. Otherwise send {name}."
            )
            refuse("/fck", "outside_method", detail)
        sheet.unverified("the IS 1343 limits on compression")
        return sheet.read(name, interpolate(self.fck, grades, shares) * strength, f"Limit on compression {when}", "MPa")

    def _tension(self, sheet: Sheet, stage: str, given: float | None) -> float:
        if given is not None:
            return given
        kind = round(self.member_type)
        if TENSION[kind]:
            sheet.unverified(f"the IS 1343 limit of {TENSION[kind]} MPa on tension in Type {kind} members")
        return sheet.let(f"limit_{stage}_tension", TENSION[kind], f"Limit on {stage} tension, Type {kind}", "MPa")


def take_criteria(fields: dict[str, Any]) -> Criteria:
    """Remove the criteria from a request's fields."""
    return Criteria(**{name: fields.pop(name) for name in Criteria.__match_args__ if name in fields})


def design_prestress(sheet: Sheet, **fields: Any) -> Results:
    return design(sheet, take_criteria(fields).limits, **fields)


def serviceability(
    sheet: Sheet, *, section: Shape, profile: Profile, force_initial: float, force: float, at: float, **rest: Any
) -> Results:
    criteria = take_criteria(rest)
    member = gather_member(sheet, section, profile, force_initial, force, rest)
    limits = criteria.limits(sheet)
    stages, ends = stress_limits.stages_at(sheet, member, at), stress_limits.stages_at_ends(sheet, member)
    check_stages(sheet, member.section, stages, limits)
    check_stages(sheet, member.section, ends, limits, "_end", ", at the ends")
    pairs = {"transfer": limits[:2], "sustained": limits[2:], "service": limits[2:]}
    by_stage = {
        (stage, sign): limit for stage, pair in pairs.items() for sign, limit in zip((-1, 1), pair, strict=True)
    }
    stress_limits.warn_of_worse_sections(sheet, member, stages + ends, by_stage)
    return stress_limits.stage_results(stages) | stress_limits.stage_results(ends, "_end") | limits._asdict()


def check_stages(
    sheet: Sheet, section: Section, stages: Sequence[Stage], limits: Limits, suffix: str = "", where: str = ""
) -> None:
    """The service limits hold with the live load and without it."""
    sheet = sheet.part("Checks", LIMITS)
    for name, these, compression, tension in (
        ("transfer", stages[:1], *limits[:2]),
        ("service", stages[1:], *limits[2:]),
    ):
        stress_limits.check_compression(sheet, f"{name}_compression{suffix}", these, compression, where)
        stress_limits.check_tension(sheet, f"{name}_tension{suffix}", section, these, tension, where)
