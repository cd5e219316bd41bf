"""Stresses at transfer and in service against the limits for Types 1 and 2.

The figures are from secondary sources. The grades at which they apply, and 0.34 to 0.27, are recalled.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from prestress.methods.design import design
from prestress.methods.serviceability import service_stresses
from prestress.methods.stress_limits import Limits
from prestress.trace import Results, Sheet, interpolate, lesser, refuse

LIMITS = "IS 1343:1980 cl. 22.7 and 22.8 (from secondary sources, and in part recalled)"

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
        if self.fck < grades[0]:
            detail = f"The limit on compression {when}, is known from M{grades[0]}. For a lower grade, send {name}."
            refuse("/fck", "outside_method", detail)
        if self.fck > grades[-1]:
            sheet.warn("table_edge", f"The limits on compression end at M{grades[-1]}, whose values in MPa are held.")
            strength = lesser(strength, grades[-1])
        sheet.unverified("the IS 1343 limits on compression")
        return sheet.read(name, interpolate(self.fck, grades, shares) * strength, f"Limit on compression {when}", "MPa")

    def _tension(self, sheet: Sheet, stage: str, given: float | None) -> float:
        if given is not None:
            return given
        kind = round(self.member_type)
        return sheet.let(f"limit_{stage}_tension", TENSION[kind], f"Limit on {stage} tension, Type {kind}", "MPa")


def take_criteria(fields: dict[str, Any]) -> Criteria:
    """Remove the criteria from a request's fields."""
    return Criteria(**{name: fields.pop(name) for name in Criteria.__match_args__ if name in fields})


def design_prestress(sheet: Sheet, **fields: Any) -> Results:
    return design(sheet, take_criteria(fields).limits, **fields)


def serviceability(sheet: Sheet, **fields: Any) -> Results:
    return service_stresses(sheet, take_criteria(fields).limits, LIMITS, **fields)
