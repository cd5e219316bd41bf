"""What a calculation returns: each result's meaning and unit, and its conversion from N and mm."""

import copy
from collections.abc import Mapping
from typing import Any, Self

from prestress.schema import units


class Output:
    """A result. `when` says when it applies; it is null otherwise."""

    unit: str | None = None

    def __init__(self, description: str, when: str = "") -> None:
        self.description, self.when, self.appended = description, when, False

    def append(self) -> Self:
        """For a result that joins a released route: its column comes last in a schedule, so that none moves."""
        output = copy.copy(self)
        output.appended = True
        return output

    def convert(self, value: Any) -> Any:
        return value


class Value(Output):
    unit: str

    def __init__(self, description: str, unit: str, when: str = "") -> None:
        super().__init__(description, when)
        self.unit, self.scale = unit, units.size_in_base(unit)

    def convert(self, value: Any) -> Any:
        return float(value) / self.scale + 0.0


class Count(Output):
    unit = "1"

    def convert(self, value: Any) -> Any:
        return round(value)


class Flag(Output):
    pass


class Word(Output):
    def __init__(self, description: str, choices: tuple[str, ...] = (), when: str = "") -> None:
        super().__init__(description, when)
        self.choices = choices


class Words(Output):
    pass


class Table(Output):
    def __init__(self, description: str, columns: Mapping[str, Output]) -> None:
        super().__init__(description)
        self.columns = columns
        self._plan = [(name, each.convert, each.scale if type(each) is Value else 0) for name, each in columns.items()]

    def convert(self, value: Any) -> Any:
        # A member has thousands of cells, so numbers are scaled here, without a call for each.
        rows = []
        for row in value:
            get, cells = row.get, {}
            for name, to, scale in self._plan:
                cells[name] = None if (cell := get(name)) is None else float(cell) / scale + 0.0 if scale else to(cell)
            rows.append(cells)
        return rows


def convert(outputs: Mapping[str, Output], results: Mapping[str, Any]) -> dict[str, Any]:
    get = results.get
    return {name: None if (value := get(name)) is None else each.convert(value) for name, each in outputs.items()}


def units_of(outputs: Mapping[str, Output]) -> dict[str, str]:
    """The unit of each numeric result. A table's columns are listed as `table.column`."""
    found: dict[str, str] = {}
    for name, output in outputs.items():
        if isinstance(output, Table):
            found |= {f"{name}.{column}": unit for column, unit in units_of(output.columns).items()}
        elif output.unit:
            found[name] = output.unit
    return found
