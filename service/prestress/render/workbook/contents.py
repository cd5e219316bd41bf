"""What a workbook needs to know beyond the answer itself."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from prestress.render.page import Listing, TitleBlock


class Quantity(NamedTuple):
    """An input or a result in the caller's units. `size` is that of its unit, in the unit of the step `symbol`."""

    name: str
    label: str
    value: Any
    unit: str
    symbol: str = ""
    size: float = 1.0
    default: bool = False


class Compared(NamedTuple):
    """A check's two sides as expressions over the steps, or None for one that is a number of its own.

    A check that is not `valid` fails whatever its numbers say.
    """

    demand: str | None
    capacity: str | None
    size: float
    valid: bool


class Contents(NamedTuple):
    block: TitleBlock
    inputs: Sequence[Quantity]
    results: Sequence[Quantity]
    checks: Sequence[Compared]
    tables: dict[str, Listing]
