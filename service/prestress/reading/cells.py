"""The cells of a schedule, which are text whatever file they came from, and how a column reads them."""

from typing import Any, NamedTuple, Self

from prestress.reading.flat import Path
from prestress.reading.text import NOTATIONS, Notation, read_value
from prestress.schema.fields import Choice, Input, Number, Switch, Unreadable


class Exact(str):
    """A number whose meaning is known, as a workbook's is. It has a decimal point, whatever the text around it has."""

    __slots__ = ()


class Unusable(str):
    """A workbook's cell that holds no value to calculate with. `why` says so, and what to do."""

    why: str

    def __new__(cls, text: str, why: str) -> Self:
        cell = super().__new__(cls, text)
        cell.why = why
        return cell


class Reader(NamedTuple):
    """A used column. `size` is that of the unit in its heading."""

    position: int
    path: Path
    field: Input
    name: str
    size: float

    def cell(self, row: list[str]) -> str:
        return row[self.position] if self.position < len(row) else ""

    def read(self, cell: str, notation: Notation) -> Any:
        if type(cell) is Unusable:
            return Unreadable("invalid_number", f"{self.name} cannot be read. {cell.why}")
        return read_value(
            self.field, self.name, cell, NOTATIONS["point"] if type(cell) is Exact else notation, self.size
        )

    def takes(self, value: Any) -> bool:
        """Whether a value that was read is in the field's range."""
        field = self.field
        if value is None:
            return not field.required or len(self.path) > 1
        if isinstance(value, Unreadable):
            return False
        if isinstance(field, Number):
            return bool(field.low <= value <= field.high) and not (field.whole and value % 1)
        if isinstance(field, Choice):
            return value in field.choices
        return type(value) is bool or not isinstance(field, Switch)
