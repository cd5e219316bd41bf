"""Many requests at once, from a JSON array, a CSV or a workbook. Answers are made as they are sent, in order."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from prestress.answers.boundary import boundary
from prestress.answers.single import to_json
from prestress.answers.table import ROWS_PER_CHUNK, Added, Requests, Source, answer_columns, as_csv
from prestress.catalogue.calculation import Answer, Calculation
from prestress.reading.csv_file import read_csv
from prestress.reading.json_body import read_json
from prestress.reading.options import Options
from prestress.reading.schedule import Schedule, Terms, too_many_rows
from prestress.reading.xlsx.kinds import is_workbook
from prestress.render.cells import Dialect, inert
from prestress.schema.problems import Problem, describe_error
from prestress.trace import Refusal

if TYPE_CHECKING:
    from prestress.reading.xlsx.workbook import Workbook

FORMATS = ("json", "csv", "xlsx")


class Schedules(NamedTuple):
    """The tables of a file. A CSV has one, and a `dialect`."""

    tables: list[Schedule]
    dialect: Dialect | None = None
    workbook: "Workbook | None" = None


def kind_of(body: bytes, said: str | None = None) -> str:
    """One of `FORMATS`. `said` is what a media type or a file's name says, but a workbook is known by its bytes."""
    if is_workbook(body):
        return "xlsx"
    if said in ("json", "csv"):
        return said
    return "json" if body[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n")[:1] in (b"[", b"{") else "csv"


def read_rows(
    calculation: Calculation, body: bytes, kind: str, options: Options, most_rows: int, charset: str = ""
) -> list[Any] | Schedules:
    if kind == "json":
        return as_requests(calculation, read_json(body), most_rows)
    record = boundary(calculation, options.units).request
    terms = Terms(record, options.decimal, most_rows, answer_columns(calculation))
    if kind == "csv":
        schedule, dialect = read_csv(body, terms, charset)
        return Schedules([schedule], dialect)
    from prestress.reading.xlsx.workbook import read_workbook

    workbook = read_workbook(body, terms)
    return Schedules([sheet.schedule for sheet in workbook.sheets], workbook=workbook)


def as_requests(calculation: Calculation, rows: Any, most_rows: int) -> list[Any]:
    if not isinstance(rows, list):
        raise Problem(422, "wrong_type", f"A batch is an array of requests. Send one request to {calculation.route}.")
    if len(rows) > most_rows:
        raise too_many_rows(most_rows)
    return rows


class Batch:
    """`outcomes` counts the rows done so far, as `passed`, `failed` or `refused`, out of `count`."""

    def __init__(
        self, calculation: Calculation, rows: list[Any] | Schedules, options: Options, seconds: float = math.inf
    ) -> None:
        self.calculation, self.options, self.seconds = calculation, options, seconds
        self.boundary = boundary(calculation, options.units)
        self.requests, (self.schedules, dialect, self.workbook) = (
            ([], rows) if isinstance(rows, Schedules) else (rows, Schedules([]))
        )
        self.format = options.format or ("xlsx" if self.workbook else "csv" if dialect else "json")
        if self.format not in FORMATS or options.select:
            name = "select" if options.select else "format"
            detail = f"Leave {name} out: a batch answers in full, as {', '.join(FORMATS[:-1])} or {FORMATS[-1]}."
            raise Problem(422, "not_applicable", detail, f"/{name}")
        self.tables: list[Source] = [*self.schedules]
        if not self.tables and self.format != "json":
            self.tables.append(Requests(self.requests))
        has_comma = self.schedules[0].decimal == "," if self.schedules else options.decimal == "comma"
        self.dialect = dialect or (Dialect(";", ",") if has_comma else Dialect())
        self.count = len(self.requests) + sum(len(each.requested) for each in self.schedules)
        self.passed_through = sum(len(each.body) - len(each.requested) for each in self.schedules)
        self.unused = list(dict.fromkeys(name for each in self.schedules for name in each.unused))
        self.outcomes = Counter[str]()

    def chunks(self, on_row: Callable[[], object] = bool) -> Iterator[bytes]:
        """A workbook is one chunk, made once every row is done."""
        answers = self._answers(on_row)
        if self.format == "json":
            return self._as_json(answers)
        tables = [(each, Added(self.calculation, self.boundary.units, each)) for each in self.tables]
        return (self._as_csv if self.format == "csv" else self._as_workbook)(tables, answers)

    def _answers(self, on_row: Callable[[], object]) -> Iterator[Answer]:
        """An answer or a problem for each request."""
        trace = bool(self.options.trace) and self.format == "json"
        runs = [partial(self.boundary.run, request, trace) for request in self.requests]
        runs += [partial(self._run_line, each, line, trace) for each in self.schedules for line in each.requested]
        deadline = time.monotonic() + self.seconds
        for run in runs:
            try:
                if time.monotonic() > deadline:
                    raise Problem(
                        413, "out_of_time", f"The batch used its {self.seconds:g} seconds. Send this row again."
                    )
                answer = run() if self.options.tables else self.boundary.without_tables(run())
            except (Problem, Refusal) as error:
                self.outcomes["refused"] += 1
                answer = describe_error(error)
            else:
                self.outcomes["failed" if answer["ok"] is False else "passed"] += 1
            on_row()
            yield answer

    def _run_line(self, schedule: Schedule, line: int, trace: bool) -> Answer:
        request, warnings = schedule.read(line)
        try:
            answer = self.boundary.run(request, trace)
        except Refusal as refusal:
            raise schedule.explained(line, refusal) from None
        answer["warnings"] += warnings
        return answer

    def _as_json(self, answers: Iterator[Answer]) -> Iterator[bytes]:
        texts, opening = map(to_json, answers), b"["
        while chunk := b",".join(islice(texts, ROWS_PER_CHUNK)):
            yield opening + chunk
            opening = b","
        yield b"]" if self.count else b"[]"

    def _as_csv(self, tables: list[tuple[Source, Added]], answers: Iterator[Answer]) -> Iterator[bytes]:
        opening = self.dialect.preamble()
        for source, added in tables:
            chunks = as_csv(source, added, answers, self.dialect)
            title = self.dialect.encode([[inert(source.name)]]) if len(tables) > 1 else b""
            yield opening + title + next(chunks)
            yield from chunks
            opening = self.dialect.encode([[]])

    def _as_workbook(self, tables: list[tuple[Source, Added]], answers: Iterator[Answer]) -> Iterator[bytes]:
        from prestress.answers.xlsx.workbook import new_workbook, with_results

        if self.workbook:
            yield with_results(self.workbook, [added for _, added in tables], answers)
        else:
            yield new_workbook(*tables[0], answers)
