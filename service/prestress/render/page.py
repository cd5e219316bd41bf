"""What a calculation sheet shows beyond the answer itself."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from prestress.render.drawings.canvas import Figure
from prestress.render.figures import Lettering, number

_WORDS = {None: "–", "i": "I", "is1343": "IS 1343", "bs8110": "BS 8110", "aci318": "ACI 318"}


class Verbatim(str):
    """The caller's own words, which are shown as they were sent."""


class TitleBlock(NamedTuple):
    title: str
    project: str = ""
    mark: str = ""
    by: str = ""


class Entry(NamedTuple):
    """A value or, with none, the head of a column. A `default` is an input that the caller left out."""

    label: str
    symbol: str
    value: Any
    unit: str
    default: bool = False


class Listing(NamedTuple):
    """`defaults` holds the row and the column of each cell that the caller left out."""

    title: str
    columns: Sequence[Entry]
    rows: Sequence[Sequence[Any]]
    defaults: frozenset[tuple[int, int]] = frozenset()


class Group(NamedTuple):
    title: str
    entries: Sequence[Entry]
    listings: Sequence[Listing]


class Presentation(NamedTuple):
    block: TitleBlock
    inputs: Sequence[Group]
    results: Sequence[Entry]
    tables: Sequence[Listing]
    figures: Sequence[Figure]
    lettering: Lettering


def text_of(value: Any, unit: str = "", figures: int = 4, as_typed: bool = False) -> str:
    if isinstance(value, Verbatim):
        return value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        if as_typed:
            # An input with endless figures was worked out. A coordinate far from the origin needs them all.
            endless = (abs(value) < 1e5 or unit == "psi") and float(f"{value:.9g}") != value
            figures = 5 if endless else 12
        # What rounding leaves of an exact zero.
        return number(value if abs(value) > 1e-11 else 0, figures)
    if isinstance(value, list):
        return "; ".join(value)
    return _WORDS.get(value) or str(value).replace("_", " ")
