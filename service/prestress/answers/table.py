"""A batch's answer as a table: the caller's own rows, and the columns that are added to them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from prestress.catalogue.calculation import Answer, Calculation
from prestress.reading.cells import Exact
from prestress.reading.flat import flatten
from prestress.reading.schedule import Schedule, too_many_cells
from prestress.render.cells import Dialect, cell, checks_text, inert, warnings_text
from prestress.schema import limits
from prestress.schema.fields import Unreadable, shown
from prestress.schema.outputs import Table
from prestress.schema.units import us_unit

ROWS_PER_CHUNK = 50
_UNUSED = "unused_columns"
_SUMMARY = ("ok", "failed_checks", "warnings", "error")


class Requests:
    """A JSON array, laid out as a schedule is, with a column for each name in it."""

    name, header_line, units_line, units_row = "", 0, None, None

    def __init__(self, requests: Sequence[Any]) -> None:
        rows = [dict(flatten(each)) if isinstance(each, dict) else {} for each in requests]
        names = list(dict.fromkeys(name for row in rows for name in row))
        if len(names) > limits.CSV_COLUMNS or len(names) * len(rows) > limits.VALUES:
            raise too_many_cells()
        self.header = [shown(name, 200) for name in names]
        self.lines = [self.header, *([_text(row.get(name)) for name in names] for row in rows)]
        self.kept, self.unused = range(len(names)), list[str]()
        self.body = self.requested = range(1, len(self.lines))


def _text(value: Any) -> str:
    if type(value) in (int, float):
        return Exact(value)
    return "" if isinstance(value, Unreadable) else cell(value)


Source = Schedule | Requests


def answer_columns(calculation: Calculation) -> dict[str, str]:
    """Each heading that an answer may add, and what it holds."""
    headings = {name: name for name in (*calculation.results, *_SUMMARY, _UNUSED)}
    for name, unit in calculation.units.items():
        headings |= dict.fromkeys((f"{name} ({unit})", f"{name} ({us_unit(unit)})"), name)
    return headings


class Added:
    """The columns that an answer adds to one table: what each `holds`, its heading and its unit."""

    def __init__(self, calculation: Calculation, units: Mapping[str, str], source: Source) -> None:
        simple = {name: result for name, result in calculation.results.items() if not isinstance(result, Table)}
        self._first, self._last = ([name for name in simple if simple[name].appended is last] for last in (False, True))
        self._unused = ["; ".join(source.unused)] if source.unused else []
        self.holds = [*self._first, *_SUMMARY, *[_UNUSED] * len(self._unused), *self._last]
        # A result may share a name with an input, as `force` does, and the answer may be sent again as a schedule.
        taken = {source.header[at].split("(")[0].strip().lower() for at in source.kept} | set(calculation.fields)
        self.headings = [f"result.{name}" if name in taken else name for name in self.holds]
        self.units = [units.get(name, "") for name in self.holds]

    def values(self, answer: Answer) -> list[Any]:
        if "errors" in answer:
            return [*[None] * (len(self._first) + 3), answer["detail"], *self._unused, *[None] * len(self._last)]
        results = answer["results"]
        summary = answer["ok"], checks_text(answer, failed_only=True), warnings_text(answer), None
        return [*map(results.get, self._first), *summary, *self._unused, *map(results.get, self._last)]


def answered(source: Source, answers: Iterator[Answer]) -> Iterator[tuple[int, Answer | None]]:
    """Each line below the header, with the next answer if it is a request."""
    requested = set(source.requested)
    return ((line, next(answers) if line in requested else None) for line in source.body)


def as_csv(source: Source, added: Added, answers: Iterator[Answer], dialect: Dialect) -> Iterator[bytes]:
    mark = dialect.decimal

    def own(row: list[str]) -> list[str]:
        texts = [row[at] if at < len(row) else "" for at in source.kept]
        return [inert(text.replace(".", mark, 1) if type(text) is Exact else text) for text in texts]

    def line(number: int, answer: Answer | None) -> list[str]:
        values = added.values(answer) if answer else [None] * len(added.holds)
        cells = [inert(cell(each)) if type(each) in (str, list) else cell(each, mark) for each in values]
        return own(source.lines[number]) + cells

    head = [own(source.header) + added.headings]
    if source.units_row:
        head.append(own(source.units_row) + added.units)
    yield dialect.encode(head)
    lines = (line(*each) for each in answered(source, answers))
    while chunk := dialect.encode(islice(lines, ROWS_PER_CHUNK)):
        yield chunk
