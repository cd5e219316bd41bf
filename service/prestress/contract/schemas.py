"""JSON Schemas, generated from the same fields that validate requests and convert results."""

from collections.abc import Mapping
from typing import Any

from marshmallow import missing

from prestress.catalogue.calculation import Calculation
from prestress.schema.fields import Choice, Input, Number, Switch
from prestress.schema.outputs import Count, Flag, Output, Table, Value, Word, Words
from prestress.schema.records import Record, Rows
from prestress.schema.text_field import Text
from prestress.schema.units import US, us_unit
from prestress.schema.us_declarations import us_field
from prestress.schema.us_wording import in_us

Json = dict[str, Any]


def ref(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def typed(kind: str | list[str], description: str, **more: Any) -> Json:
    return {"type": kind, "description": description, **more}


def closed(description: str, properties: Json) -> Json:
    """An object that always has all of its properties. Later versions may add more."""
    return typed("object", description, required=list(properties), properties=properties)


def any_object(description: str) -> Json:
    """Without `additionalProperties`, openapi-typescript takes an object to be empty."""
    return typed("object", description, additionalProperties=True)


def _sentence(label: str, unit: str | None, more: str) -> str:
    in_unit = "" if unit is None else ", dimensionless" if unit == "1" else f", in {unit}"
    return f"{label}{in_unit}. {more}".strip()


def _default_passes_for_us(field: Input) -> bool:
    """Generated clients send defaults themselves, in SI. With `units=us`, 100 MPa must not be taken for 100 psi."""
    if not isinstance(field, Number) or field.unit not in US or field.load_default in (missing, 0):
        return False
    return bool(field.low <= field.load_default * US[field.unit].size <= field.high)


def input_schema(field: Input, components: Json) -> Json:
    """The schema of a field. The records that it refers to are added to `components`."""
    in_words = _default_passes_for_us(field)
    note = f"{field.note} By default {field.load_default:g} {field.unit}.".strip() if in_words else field.note
    schema: Json = {"description": _sentence(field.label, field.unit, note), "x-label": field.label}
    match field:
        case Number():
            kind = "integer" if field.whole else "number"
            schema |= {"type": kind, "minimum": field.low, "maximum": field.high, "x-unit": field.unit}
            twin = us_field(field)
            schema |= {"x-unit-us": twin.unit} | ({"x-range-us": [twin.low, twin.high]} if field.unit in US else {})
        case Choice():
            schema |= {"type": "string", "enum": list(field.choices)}
        case Text():
            schema |= {"type": "string", "minLength": 1, "maxLength": field.longest}
        case Switch():
            schema["type"] = "boolean"
        case Rows():
            items = record_schema(field.row, components)
            schema |= {"type": "array", "items": items, "minItems": field.fewest, "maxItems": field.most}
        case Record():
            schema |= record_schema(field, components)
    if (us_note := in_us(note)) != note:
        schema["x-note-us"] = us_note
    if field.load_default is not missing and not in_words:
        schema["default"] = field.load_default
        if isinstance(field, Number) and field.load_default and field.low <= 0 <= field.high:
            # Without this, openapi-generator's C# leaves a 0 out, and the default takes its place.
            schema["x-emit-default-value"] = True
    return schema


def record_schema(record: Record, components: Json) -> Json:
    if record.title not in components:
        schema = components[record.title] = typed("object", f"{record.label}.", additionalProperties=False)
        if required := [name for name, member in record.members.items() if member.required]:
            schema["required"] = required
        schema["properties"] = {name: input_schema(member, components) for name, member in record.members.items()}
        if record.variants:
            selector, uses = record.variants
            for choice, (needs, allows) in uses.items():
                also = f", and may have {', '.join(allows)}" if allows else ""
                schema["description"] += f" `{choice}` needs {', '.join(needs) or 'nothing more'}{also}."
            schema["x-variants"] = {
                "selector": selector,
                "uses": {choice: {"required": [*needs], "optional": [*more]} for choice, (needs, more) in uses.items()},
            }
    return ref(record.title)


def _output_schema(output: Output) -> Json:
    kinds = {Value: "number", Count: "integer", Flag: "boolean", Word: "string", Words: "array", Table: "array"}
    kind = kinds[type(output)]
    description = _sentence(output.description, output.unit, f"Null unless {output.when}." if output.when else "")
    schema = typed([kind, "null"] if output.when else kind, description)
    if output.unit:
        schema |= {"x-unit": output.unit, "x-unit-us": us_unit(output.unit)}
    if isinstance(output, Word) and output.choices:
        schema["enum"] = [*output.choices, None] if output.when else list(output.choices)
    elif isinstance(output, Words):
        schema["items"] = {"type": "string"}
    elif isinstance(output, Table):
        schema["items"] = _outputs_schema("One row.", output.columns)
    return schema


def _outputs_schema(description: str, outputs: Mapping[str, Output]) -> Json:
    return closed(description, {name: _output_schema(output) for name, output in outputs.items()})


def _answer_properties(results: Json) -> Json:
    return {
        "calculation": typed("string", "The calculation's name."),
        "standard": typed("string", "The code of practice or method that was followed."),
        "version": typed("string", "The version of the service."),
        # Not the request's own schema, whose ranges are in SI and which a later version may add to.
        "inputs": any_object("The request as understood, defaults filled in. It can be posted back."),
        **results,
        "units": typed("object", "The unit of each numeric result.", additionalProperties={"type": "string"}),
        "checks": typed("array", "Each demand against its capacity.", items=ref("Check")),
        "ok": typed(["boolean", "null"], "Whether every check passes. Null if there was nothing to check."),
        "warnings": typed("array", "What to know before relying on the results.", items=ref("Warning")),
        "trace": typed("array", "Every step, in N and mm whatever `units` is.", items=ref("Step")),
    }


def _problem_properties() -> Json:
    return {
        "type": typed("string", "Always `about:blank`."),
        "title": typed("string", "The name of the HTTP status."),
        "status": typed("integer", "The HTTP status.") | {"x-unit": "1", "x-unit-us": "1"},
        "detail": typed("string", "The first faults, as one text."),
        "errors": typed("array", "Every fault found.", items=ref("Fault")),
    }


def _results_property(calculation: Calculation) -> Json:
    return {"results": ref(f"{calculation.type_name}Results") | {"description": "The results, never rounded."}}


def response_schema(calculation: Calculation, components: Json) -> Json:
    name = calculation.type_name
    components[f"{name}Results"] = _outputs_schema("The results, never rounded.", calculation.results)
    properties = _answer_properties(_results_property(calculation))
    components[f"{name}Response"] = closed(f"{calculation.title}: the answer.", properties)
    return ref(f"{name}Response")


def row_schema(calculation: Calculation, components: Json) -> Json:
    """One schema for an answer or a problem: a Java client cannot tell the two sides of a `oneOf` apart."""
    name = f"{calculation.type_name}Row"
    components[name] = {"allOf": [ref("BatchRow"), {"type": "object", "properties": _results_property(calculation)}]}
    return ref(name)


def shared_schemas() -> Json:
    in_unit = {"x-unit": "as `unit` says"}
    return {
        "Check": closed(
            "A demand against a capacity.",
            {
                "id": typed("string", "A stable name for the check."),
                "label": typed("string", "What is checked."),
                "demand": typed("number", "The demand, in `unit`.", **in_unit),
                "capacity": typed("number", "The capacity or limit, in `unit`.", **in_unit),
                "unit": typed("string", "The unit of demand and capacity."),
                "utilisation": typed(["number", "null"], "Demand over capacity. Null if there is no capacity.")
                | {"x-unit": "1"},
                "ok": typed("boolean", "Whether the check passes."),
                "reference": typed("string", "Where the rule comes from."),
            },
        ),
        "Warning": closed(
            "Something to know before relying on the results.",
            {"code": typed("string", "A stable name."), "message": typed("string", "The warning, for a person.")},
        ),
        "Step": closed(
            "One line of the calculation.",
            {
                "symbol": typed("string", "The name by which later steps refer to this one."),
                "kind": typed("string", "How the value was found.", enum=["given", "formula", "table", "solve"]),
                "label": typed("string", "What the value is, and which branch was taken."),
                "expression": typed(["string", "null"], "Arithmetic over earlier symbols, for a formula or a table."),
                "substitution": typed(["string", "null"], "The expression with numbers for symbols, to 7 figures."),
                "value": typed("number", "The value, in `unit`.", **in_unit),
                "unit": typed("string", "The unit; `1` if there is none."),
                "reference": typed("string", "The clause, table or method."),
                "part": typed("string", "The heading under which the step stands on a sheet."),
            },
        ),
        "Fault": closed(
            "One thing wrong with the request.",
            {
                "pointer": typed("string", "A JSON Pointer to the field; empty for the request as a whole."),
                "code": typed("string", "A stable name for the kind of fault."),
                "detail": typed("string", "What is wrong, and what to send."),
            },
        ),
        "Problem": closed("An error, as RFC 9457 defines it.", _problem_properties()),
        "BatchRow": typed(
            "object",
            "A row of a batch: an answer, which has `results`, or else a problem, which has `status` and `errors`.",
            properties=_answer_properties({}) | _problem_properties(),
        ),
    }
