"""Declarations as a caller in US units sees them, and values carried between the two systems by those declarations."""

import copy
import math
from collections.abc import Mapping
from typing import Any, TypeVar

from prestress.schema.fields import Input, Number, Unreadable
from prestress.schema.outputs import Output, Table
from prestress.schema.records import Record, Rows
from prestress.schema.text_field import InUsUnits, Text
from prestress.schema.units import US, from_us, to_us, us_unit
from prestress.schema.us_wording import in_us, round_range

Field = TypeVar("Field", bound=Input)


def us_field(field: Field) -> Field:
    """For reading text, and for labels. It validates nothing: the SI field does, once the value is converted."""
    twin = copy.copy(field)
    twin.label, twin.note = in_us(field.label), in_us(field.note)
    if isinstance(twin, Record):
        twin.members = {name: us_field(member) for name, member in twin.members.items()}
    elif isinstance(twin, Rows):
        twin.row = us_field(twin.row)
    elif isinstance(twin, Number) and twin.unit in US:
        twin.unit, size = US[twin.unit]
        twin.low, twin.high = round_range(twin.low / size, twin.high / size)
        twin.below_range = in_us(twin.below_range)
    return twin


def us_outputs(outputs: Mapping[str, Output]) -> dict[str, Output]:
    """For labels and units."""
    twins = {name: copy.copy(output) for name, output in outputs.items()}
    for twin in twins.values():
        twin.description = in_us(twin.description)
        if isinstance(twin, Table):
            twin.columns = us_outputs(twin.columns)
        elif twin.unit:
            twin.unit = us_unit(twin.unit)
    return twins


def request_in_si(field: Input, value: Any, name: str = "") -> Any:
    """Whatever does not fit its field passes as it is, for validation to report."""
    if isinstance(field, Record) and type(value) is dict:
        members = field.members
        return {key: request_in_si(members[key], each, key) if key in members else each for key, each in value.items()}
    if isinstance(field, Rows) and type(value) is list and len(value) <= field.most:
        return [request_in_si(field.row, each) for each in value]
    if isinstance(field, Number) and field.unit in US and type(value) in (int, float):
        if abs(value) < 1e300 and field.low <= (converted := from_us(value, field.unit)) <= field.high:
            return converted
        return Unreadable("out_of_range", us_field(field).out_of_range(value, name))
    if isinstance(field, Text) and field.notation and type(value) is str:
        return InUsUnits(value)
    return value


def inputs_in_us(field: Input, value: Any, typed: Any) -> Any:
    """The inputs as understood: what was typed, untouched, and each default converted."""
    if isinstance(field, Record):
        sent = typed if type(typed) is dict else {}
        return {name: inputs_in_us(field.members[name], each, sent.get(name)) for name, each in value.items()}
    if isinstance(field, Rows):
        rows = typed if type(typed) is list and len(typed) == len(value) else [None] * len(value)
        return [inputs_in_us(field.row, each, row) for each, row in zip(value, rows, strict=True)]
    if isinstance(field, Number) and field.unit in US:
        return typed if typed is not None and from_us(typed, field.unit) == value else _default(value, field.unit)
    return value


def _default(value: float, unit: str) -> float:
    """The float that converts back to `value`, if one does, so that the inputs can be posted back."""
    plain = value / US[unit].size
    near = (to_us(value, unit), plain, math.nextafter(plain, math.inf), math.nextafter(plain, -math.inf))
    found = next((each for each in near if from_us(each, unit) == value), plain)
    return int(found) if found.is_integer() and abs(found) < 1e15 else found


def results_in_us(outputs: Mapping[str, Output], results: Mapping[str, Any], own: frozenset[str]) -> dict[str, Any]:
    """`own` holds the caller's texts, such as a tendon's name, which come back as they were sent."""

    def converted(output: Output, value: Any) -> Any:
        if value is None:
            return None
        if output.unit:
            return to_us(value, output.unit)
        if isinstance(output, Table):
            return [results_in_us(output.columns, row, own) for row in value]
        if type(value) is str:
            return value if value in own else in_us(value)
        return [converted(output, each) for each in value] if isinstance(value, list | tuple) else value

    return {name: converted(outputs[name], value) for name, value in results.items()}
