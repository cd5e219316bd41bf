"""A calculation in the caller's units. US values are converted here, on the way in and out, and nowhere else."""

from collections.abc import Mapping
from typing import Any

from prestress.catalogue.calculation import Answer, Calculation
from prestress.reading.flat import flatten, locate
from prestress.render.figures import AS_CALCULATED, Lettering
from prestress.schema.fields import Unreadable
from prestress.schema.outputs import Output, Table, units_of
from prestress.schema.plausible import DOUBTFUL_UNITS, size_doubt
from prestress.schema.rules import Values
from prestress.schema.units import US, to_us, us_unit
from prestress.schema.us_declarations import inputs_in_us, request_in_si, results_in_us, us_field, us_outputs
from prestress.schema.us_wording import in_us, with_unit
from prestress.trace import Fault, Refusal


class Boundary:
    """SI, in which there is nothing to convert. `request`, `results` and `units` are as the caller sees them."""

    system, length = "si", 1.0
    other, suggestion = "us", "Every value makes sense in US units. If that is what they are, send units=us."
    lettering = AS_CALCULATED

    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.request, self.units = calculation, calculation.request, calculation.units
        self.results: Mapping[str, Output] = calculation.results

    def run(self, request: Any, trace: bool = True) -> Answer:
        """Raises `Refusal`."""
        return self.restate(self.solve(request, trace), request)

    def solve(self, request: Any, trace: bool = True) -> Answer:
        """The answer in SI, which the drawings need. A refusal is in the caller's units."""
        try:
            return self._solve(request, trace)
        except Refusal as refusal:
            if not self._suits_the_other(request, refusal.faults):
                raise
            first, *rest = refusal.faults
            raise Refusal([first._replace(detail=f"{first.detail} {self.suggestion}"), *rest]) from None

    def restate(self, answer: Answer, request: Any) -> Answer:
        return answer

    def without_tables(self, answer: Answer) -> Answer:
        """Each table is empty, and not absent, so that the answer still meets the contract."""
        tables: Answer = {name: [] for name, output in self.results.items() if isinstance(output, Table)}
        return answer | {"results": answer["results"] | tables}

    def size_of(self, unit: str) -> float:
        """The size, in the SI `unit`, of the caller's unit for it."""
        return 1.0

    def _solve(self, request: Any, trace: bool) -> Answer:
        return self.calculation.run(request, trace)

    def _suits_the_other(self, request: Any, faults: list[Fault]) -> bool:
        other = boundary(self.calculation, self.other)
        try:
            other.validate(request)
            odd_here = any(fault.code == "out_of_range" for fault in faults) or size_doubt(request, size=self.length)
            return bool(odd_here and not size_doubt(request, size=other.length) and other._solve(request, False))
        except Refusal:
            return False

    def validate(self, request: Any) -> Values:
        """The inputs, in SI."""
        return self.calculation.validate(request)


class UsBoundary(Boundary):
    system, length = "us", US["mm"].size
    other, suggestion = "si", "Every value makes sense in SI units. If that is what they are, send units=si."
    lettering = Lettering(to_us, us_unit, in_us)

    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.request = calculation, us_field(calculation.request)
        self.results = us_outputs(calculation.results)
        self.units = units_of(self.results)

    def restate(self, answer: Answer, request: Any) -> Answer:
        calculation, inputs = self.calculation, answer["inputs"]
        own = frozenset(value for _, value in flatten(request) if type(value) is str)
        doubt = size_doubt(inputs, self.system)
        return answer | {
            "inputs": inputs_in_us(calculation.request, inputs, request),
            "results": results_in_us(calculation.results, answer["results"], own),
            "units": self.units,
            "checks": [_check_in_us(check) for check in answer["checks"]],
            "warnings": [
                each | {"message": in_us(doubt if doubt and each["code"] == DOUBTFUL_UNITS else each["message"])}
                for each in answer["warnings"]
            ],
        }

    def _solve(self, request: Any, trace: bool) -> Answer:
        converted = request_in_si(self.calculation.request, request)
        try:
            return self.calculation.run(converted, trace)
        except Refusal as refusal:
            # These were written in US units, and quote the caller.
            ready = {value.detail for _, value in flatten(converted) if type(value) is Unreadable}
            raise Refusal(each if each.detail in ready else self._fault(each) for each in refusal.faults) from None

    def size_of(self, unit: str) -> float:
        return US[unit].size if unit in US else 1.0

    def validate(self, request: Any) -> Values:
        return self.calculation.validate(request_in_si(self.calculation.request, request))

    def _fault(self, fault: Fault) -> Fault:
        detail, steps = fault.detail, fault.pointer.split("/")[1:]
        field = locate(self.calculation.request, ".".join(steps)).field if steps else None
        if field and field.unit in US:
            detail = with_unit(detail, steps[-1], field.unit)
        return fault._replace(detail=in_us(detail))


def _check_in_us(check: Answer) -> Answer:
    unit = check["unit"]
    return check | {
        "label": in_us(check["label"]),
        "demand": to_us(check["demand"], unit),
        "capacity": to_us(check["capacity"], unit),
        "unit": us_unit(unit),
    }


_MADE: dict[tuple[int, bool], Boundary] = {}


def boundary(calculation: Calculation, units: str | None) -> Boundary:
    # A boundary keeps its calculation alive, so the id is never reused.
    key = id(calculation), units == "us"
    if key not in _MADE:
        _MADE[key] = (UsBoundary if units == "us" else Boundary)(calculation)
    return _MADE[key]
