"""One calculation, declared once. Its routes, validation, unit conversion, contract and form all follow from this."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from marshmallow import ValidationError

from prestress import __version__
from prestress.render.drawings.canvas import Figure
from prestress.schema import limits, outputs
from prestress.schema.fields import Input, Number
from prestress.schema.plausible import DOUBTFUL_UNITS, size_doubt
from prestress.schema.records import Record, Variants, faults_in
from prestress.schema.rules import Rule, Values
from prestress.schema.units import CHECK_UNITS
from prestress.schema.wkt import as_sent
from prestress.trace import Check, Refusal, Results, Sheet, refuse

Answer = dict[str, Any]


@dataclass(frozen=True)
class Calculation:
    name: str
    title: str
    description: str
    standard: str
    method: Callable[..., Results]
    fields: Mapping[str, Input]
    results: Mapping[str, outputs.Output]
    example: Values
    drawing: Callable[[Answer], list[Figure]]
    batch_rows: int = limits.BATCH_ROWS
    rules: Sequence[Rule] = ()
    variants: Variants | None = None
    fill: Callable[[Values], None] | None = None
    # The standard that a request chooses, or None for `standard`.
    standard_for: Callable[[Values], str | None] | None = None

    @property
    def route(self) -> str:
        return f"/{self.name}"

    @cached_property
    def type_name(self) -> str:
        return "".join(word.capitalize() for word in self.name.replace("-", "/").split("/"))

    @cached_property
    def request(self) -> Record:
        return Record(
            f"{self.type_name}Request",
            self.title,
            self.fields,
            variants=self.variants,
            rules=self.rules,
            fill=self.fill,
        )

    @cached_property
    def units(self) -> dict[str, str]:
        return outputs.units_of(self.results)

    def run(self, request: Any, trace: bool = True) -> Answer:
        """Raises `Refusal`."""
        try:
            return self.solve(self.validate(request), trace)
        except Refusal as refusal:
            raise Refusal(as_sent(refusal.faults, request)) from None

    def validate(self, request: Any) -> Values:
        try:
            inputs: Values = self.request.deserialize(request, "The request")
        except ValidationError as error:
            raise Refusal(faults_in(error)) from None
        return inputs

    def solve(self, inputs: Values, trace: bool = True) -> Answer:
        return self.answer(inputs, trace, self.method)

    def answer(self, inputs: Values, trace: bool, method: Callable[..., Results]) -> Answer:
        """Convert valid inputs, calculate, and convert back."""
        sheet = Sheet(trace)
        try:
            results = method(sheet, **self.request.enter(sheet, inputs))
        except ArithmeticError:
            refuse("", "outside_method", "These values give no finite answer. Check their sizes and units.")
        if sheet.defaults:
            inputs = self._with_defaults(inputs, sheet.defaults)
        if doubt := size_doubt(inputs):
            sheet.warn(DOUBTFUL_UNITS, doubt)
        checks = [check for check in sheet.checks if not (check.detailing and check.ok)]
        return {
            "calculation": self.name,
            "standard": (self.standard_for and self.standard_for(inputs)) or self.standard,
            "version": __version__,
            "inputs": inputs,
            "results": outputs.convert(self.results, results),
            "units": self.units,
            "checks": [_reported(check) for check in checks],
            "ok": all(check.ok for check in checks) if checks else None,
            "warnings": [{"code": code, "message": message} for code, message in sheet.merged_warnings().items()],
            "trace": sheet.steps,
        }

    def as_checked(self, inputs: Values, answered: Values) -> Values:
        """Valid `inputs` as `method` took them, given an answer's. They differ only where something was designed."""
        return inputs

    def _with_defaults(self, inputs: Values, worked_out: Mapping[str, float]) -> Values:
        """A default must be in its field's range too, or the inputs could not be posted back."""
        for name, value in worked_out.items():
            field = self.fields.get(name)
            if isinstance(field, Number):
                if not field.low <= value <= field.high:
                    detail = (
                        f"{name} works out to {value:.6g}, and must be {field.wanted()}. Check the sizes, or send it."
                    )
                    refuse(f"/{name}", "out_of_range", detail)
                inputs[name] = value
        return {name: inputs[name] for name in self.fields if name in inputs}


def _reported(check: Check) -> dict[str, Any]:
    unit, size = CHECK_UNITS.get(check.unit, (check.unit, 1))
    return {
        "id": check.id,
        "label": check.label,
        "demand": check.demand / size,
        "capacity": check.capacity / size,
        "unit": unit,
        "utilisation": check.utilisation,
        "ok": check.ok,
        "reference": check.reference,
    }
