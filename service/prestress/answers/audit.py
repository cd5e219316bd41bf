"""Which step each input, result and check of an answer stands on, so that a workbook can link them by formulas."""

from collections.abc import Iterator, Sequence
from math import isclose
from typing import Any, NamedTuple

from prestress.answers.boundary import Boundary
from prestress.answers.presentation import label_of, part_of, tables_of
from prestress.catalogue.calculation import Answer
from prestress.render.page import TitleBlock
from prestress.render.workbook.contents import Compared, Contents, Quantity
from prestress.schema.fields import Input
from prestress.schema.outputs import Table
from prestress.schema.records import Record, Rows
from prestress.schema.rules import Values
from prestress.schema.units import CHECK_UNITS, size_in_base
from prestress.trace import Check, Sheet
from prestress.trace.sheet import Comparison
from prestress.trace.term import Term


class _Naming(NamedTuple):
    """Where a value is in a request, and the symbol that `Record.enter` gives it."""

    path: str = ""
    prefix: str = ""
    name: str = ""
    suffix: str = ""
    of: str = ""
    recorded: bool = True

    @property
    def symbol(self) -> str:
        return self.prefix + self.name + self.suffix if self.recorded else ""

    def field(self, noun: str, name: str) -> "_Naming":
        return self._replace(
            path=f"{self.path}.{name}".lstrip("."), prefix=f"{noun}_" if noun else self.prefix, name=name
        )

    def row(self, noun: str | None, index: int) -> "_Naming":
        of = f"{self.of} ({noun or self.name.replace('_', ' ').removesuffix('s')} {index + 1})"
        recorded = self.recorded and noun is not None
        return _Naming(f"{self.path}.{index}", f"{noun}_", "", f"{self.suffix}_{index + 1}", of, recorded)


def audit(caller: Boundary, request: Any, answer: Answer, checked: Values, block: TitleBlock) -> Contents:
    calculation, steps = caller.calculation, {step["symbol"]: step["value"] for step in answer["trace"]}

    def linked(quantity: Quantity) -> Quantity:
        """In the caller's unit. It keeps its symbol only if that step does hold its value."""
        if not quantity.unit:
            return quantity._replace(symbol="")
        size = size_in_base(quantity.unit) * caller.size_of(quantity.unit)
        agrees = quantity.symbol in steps and _same(steps[quantity.symbol], quantity.value * size)
        words, unit = caller.lettering.words, caller.lettering.unit(quantity.unit)
        return quantity._replace(label=words(quantity.label), unit=unit, symbol=quantity.symbol * agrees, size=size)

    inputs = _inputs(calculation.request, answer["inputs"], request, _Naming())
    results = [
        Quantity(name, label_of(output), value, output.unit or "", name)
        for name, output in calculation.results.items()
        if (value := answer["results"][name]) not in (None, []) and not isinstance(output, Table)
    ]
    tables = {
        name: table for name, output in caller.results.items() for table in tables_of({name: output}, answer["results"])
    }
    # An answer has only the numbers of its checks, so the method runs once more to show what they came from.
    sheet = Sheet(recording=True)
    calculation.method(sheet, **calculation.request.enter(sheet, checked))
    reported = [check for check in sheet.checks if not (check.detailing and check.ok)]
    checks = [_compared(caller, check, sheet.compared) for check in reported]
    return Contents(block, [*map(linked, inputs)], [*map(linked, results)], checks, tables)


def _same(one: float, other: float) -> bool:
    return isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)


def _inputs(field: Input, value: Any, sent: Any, naming: _Naming) -> Iterator[Quantity]:
    if isinstance(field, Record):
        for name, each in value.items():
            yield from _inputs(field.members[name], each, part_of(sent, name), naming.field(field.noun, name))
    elif isinstance(field, Rows):
        for index, row in enumerate(value):
            yield from _inputs(field.row, row, part_of(sent, index), naming.row(field.noun, index))
    else:
        yield Quantity(
            naming.path, field.label + naming.of, value, field.unit or "", naming.symbol, default=sent is None
        )


def _compared(caller: Boundary, check: Check, comparisons: Sequence[Comparison]) -> Compared:
    """A member makes one check at many stations, and for many tendons. Its numbers and label tell which is reported."""
    size = caller.size_of(check.unit) if caller.system == "us" else CHECK_UNITS.get(check.unit, ("", 1))[1]
    alike = [
        each
        for each in comparisons
        if each.id == check.id
        and _same(max(each.demand, 0), check.demand)
        and _same(max(each.capacity, 0), check.capacity)
    ]
    if found := max(alike, key=lambda each: check.label.startswith(each.label), default=None):
        return Compared(_expression(found.demand), _expression(found.capacity), size, found.valid)
    within = check.utilisation is not None and check.utilisation <= 1
    return Compared(None, None, size, valid=check.ok or not within)


def _expression(value: float) -> str | None:
    return value.text if type(value) is Term else None
