"""What the headings of a schedule mean: which field each column is, and in what unit."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from prestress.reading.cells import Reader
from prestress.reading.flat import Path, flat_names, locate, parts_remedy
from prestress.reading.text import size_of, tidy, unit_remedy
from prestress.schema import limits
from prestress.schema.fields import Input, Number, nearest, shown
from prestress.schema.problems import Problem
from prestress.schema.records import Record, Rows

_BRACKETED = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]]")
_SUFFIXED = re.compile(r"(.*?)(?: in |, ?| ?/ ?| |_)([^ _]+)")
HEADER_WITHIN = 30
_MOST_HEADINGS = 100_000


class Column(NamedTuple):
    position: int
    path: Path
    field: Input
    unit: str


class Header(NamedTuple):
    """`line` counts the rows above it that are not empty."""

    line: int
    columns: list[Column]

    @property
    def strength(self) -> int:
        return len({column.path for column in self.columns})


class Whole(NamedTuple):
    """A column that is named for an object or a list, which no one cell can hold."""

    position: int
    path: Path
    remedy: str


def column_of(record: Record, position: int, heading: str) -> Column | None:
    heading = tidy(heading[:200]).removesuffix(":").rstrip("*").strip()
    readings = [(heading, "", True)]
    for pattern in (_BRACKETED, _SUFFIXED):
        if match := pattern.fullmatch(heading):
            readings.append((match[1], match[2].removeprefix("in "), pattern is _BRACKETED))
    if "_" in heading:
        name, _, unit = heading.rpartition("_")
        readings.append((name, unit, False))
    for name, unit, certain in readings:
        path, field = locate(record, name)
        if field is None or isinstance(field, Record | Rows):
            continue
        if not certain and heading.lower().endswith(("_t", " t")) and not heading.endswith((" in t", ", t", "/ t")):
            # force_t is as likely to be the force at transfer as a force in tonnes.
            continue
        if certain or (isinstance(field, Number) and size_of(unit, field.unit)):
            return Column(position, path, field, unit)
    return None


def find_header(record: Record, rows: Iterable[Sequence[str]], known: dict[str, Column | None]) -> Header:
    """The row that names the most fields. Rows above it are titles. `known` remembers headings between calls."""
    best = Header(0, [])
    for line, row in enumerate(islice(rows, HEADER_WITHIN)):
        cells = row[: limits.CSV_COLUMNS]
        known |= {
            cell: column_of(record, 0, cell) for cell in cells if cell not in known and cell.strip()[:1].isalpha()
        }
        if len(known) > _MOST_HEADINGS:
            raise Problem(413, "too_large", "There is too much text to find the header in. Send the schedule alone.")
        found = Header(line, [each._replace(position=at) for at, cell in enumerate(cells) if (each := known.get(cell))])
        if found.strength > best.strength:
            best = found
    return best


def no_header(record: Record, what: str) -> Problem:
    names = ", ".join(islice(flat_names(record), 6))
    return Problem(400, "invalid_csv", f"No header was found. Send {what} whose header has {names}...")


def wholes(record: Record, header: Sequence[str], columns: Sequence[Column]) -> list[Whole]:
    """Beside columns for its parts, one such as `section` is only a label."""
    given = {column.path[:length] for column in columns for length in range(1, len(column.path))}
    places = [locate(record, tidy(heading[:200]).split("(")[0]) for heading in header]
    return [
        Whole(at, path, f"The column {'.'.join(map(str, path))} was not used. {parts_remedy(record, path)}")
        for at, (path, field) in enumerate(places)
        if isinstance(field, Record | Rows) and path not in given
    ][:10]


def one_each(header: Sequence[str], columns: Sequence[Column]) -> list[Column]:
    """Engineers write d and D for two depths, so of several headings for a field the one in lower case is used."""
    by_path: dict[Path, list[Column]] = {}
    for column in columns:
        by_path.setdefault(column.path, []).append(column)
    chosen = []
    for path, rivals in by_path.items():
        exact = [each for each in rivals if header[each.position].strip().startswith(str(path[0]))]
        if len(rivals) > 1 and not (len(exact) == 1 and path == ("d",)):
            headings = " and ".join(f"'{shown(header[each.position])}'" for each in rivals[:3])
            pointer = "".join(f"/{step}" for step in path)
            raise Problem(422, "duplicate_key", f"The columns {headings} are one field. Rename or remove one.", pointer)
        chosen.append(exact[0] if len(rivals) > 1 else rivals[0])
    return chosen


def is_units_row(row: Sequence[str], columns: Sequence[Column]) -> bool:
    cells = [
        (tidy(row[c.position]).strip("()[]"), c.field.unit) for c in columns if c.position < len(row) and c.field.unit
    ]
    return not any(cell[:1].isdigit() and not cell.startswith(("1/m", "1/ft")) for cell, _ in cells) and any(
        unit != "1" and size_of(cell, unit) for cell, unit in cells
    )


def reader_of(column: Column, units_row: Sequence[str] | None) -> Reader:
    name, field = ".".join(map(str, column.path)), column.field
    below = tidy(units_row[column.position]).strip("()[]") if units_row and column.position < len(units_row) else ""
    if not isinstance(field, Number) or not (written := [unit for unit in (column.unit, below) if unit.strip("-")]):
        return Reader(column.position, column.path, field, name, 1.0)
    sizes = {size_of(unit, field.unit) for unit in written}
    if (size := sizes.pop()) is None or sizes:
        detail = f"'{shown(' and '.join(written))}' is not a unit for the column {name}. {unit_remedy(field)}."
        raise Problem(422, "wrong_unit", detail, "/" + name.replace(".", "/"))
    return Reader(column.position, column.path, field, name, size)


def doubts(record: Record, header: Sequence[str], columns: Sequence[Column], unused: Sequence[str]) -> list[str]:
    """Headings that may not mean what they were taken to mean."""
    absent = sorted(set(flat_names(record)) - {".".join(map(str, column.path)) for column in columns})
    guesses = {name: nearest(name.split("(")[0], absent, 0.7) for name in unused[:100]}
    found = [f"The column '{name}' was not used. Did you mean {guess}?" for name, guess in guesses.items() if guess]
    initials = {column.path: header[column.position].strip()[:1] for column in columns}
    if initials.get(("d",)) == "D" and initials.get(("b",)) == "b":
        found.append(
            "The column 'D' was read as d, the depth of the tendon. If it is the overall depth, add a column d."
        )
    return found
