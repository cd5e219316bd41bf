"""Many requests at once, from a JSON array or a CSV schedule. Answers are made as they are sent, in order."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from prestress.answers.boundary import boundary
from prestress.answers.single import to_json
from prestress.catalogue.calculation import Answer, Calculation
from prestress.reading.json_body import read_json
from prestress.reading.options import Options
from prestress.reading.schedule import Schedule, read_schedule, too_many_rows
from prestress.render.cells import cell, checks_text, inert, warnings_text
from prestress.schema.outputs import Table
from prestress.schema.problems import Problem, describe_error
from prestress.trace import Refusal

_ROWS_PER_CHUNK = 50
_UNUSED = "unused_columns"
_SUMMARY = ("ok", "failed_checks", "warnings", "error")


def looks_like_json(body: bytes) -> bool:
    return body[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n")[:1] in (b"[", b"{")


class Batch:
    """`outcomes` counts the rows done so far, as `passed`, `failed` or `refused`."""

    def __init__(
        self, calculation: Calculation, rows: list[Any] | Schedule, options: Options, seconds: float = math.inf
    ) -> None:
        self.calculation, self.options, self.seconds = calculation, options, seconds
        self.boundary = boundary(calculation, options.units)
        self.schedule = rows if isinstance(rows, Schedule) else None
        self.rows = rows.rows if isinstance(rows, Schedule) else rows
        self.outcomes = Counter[str]()
        formats = ("csv", "json") if self.schedule else ("json",)
        self.format = options.format or formats[0]
        if self.format not in formats or options.select:
            pointer = "/select" if options.select else "/format"
            raise Problem(
                422,
                "not_applicable",
                f"Leave {pointer[1:]} out: a batch answers in full, in the kind that was sent.",
                pointer,
            )

    @classmethod
    def read(
        cls,
        calculation: Calculation,
        body: bytes,
        is_json: bool,
        options: Options,
        most_rows: int,
        seconds: float = math.inf,
    ) -> "Batch":
        if not is_json:
            added = (*calculation.results, *_SUMMARY, _UNUSED)
            record = boundary(calculation, options.units).request
            schedule = read_schedule(record, body, options.decimal, most_rows, added)
            return cls(calculation, schedule, options, seconds)
        rows = read_json(body)
        if not isinstance(rows, list):
            raise Problem(
                422, "wrong_type", f"A batch is an array of requests. Send one request to {calculation.route}."
            )
        return cls.of_requests(calculation, rows, options, most_rows, seconds)

    @classmethod
    def of_requests(
        cls, calculation: Calculation, rows: list[Any], options: Options, most_rows: int, seconds: float = math.inf
    ) -> "Batch":
        if len(rows) > most_rows:
            raise too_many_rows(most_rows)
        return cls(calculation, rows, options, seconds)

    def chunks(self) -> Iterator[bytes]:
        if self.schedule and self.format == "csv":
            return self._as_csv(self.schedule)
        return self._as_json()

    def _answers(self) -> Iterator[Answer]:
        """An answer or a problem for each row."""
        run, trace = self.boundary.run, bool(self.options.trace) and self.format == "json"
        read: Callable[[Any], Any] | None = self.schedule.request if self.schedule else None
        doubts = [
            {"code": "doubtful_column", "message": each} for each in (self.schedule.doubts if self.schedule else ())
        ]
        deadline = time.monotonic() + self.seconds
        for row in self.rows:
            try:
                if time.monotonic() > deadline:
                    raise Problem(
                        413, "out_of_time", f"The batch used its {self.seconds:g} seconds. Send this row again."
                    )
                answer = run(read(row) if read else row, trace)
            except (Problem, Refusal) as error:
                self.outcomes["refused"] += 1
                yield describe_error(error)
            else:
                self.outcomes["failed" if answer["ok"] is False else "passed"] += 1
                answer["warnings"] += doubts
                yield answer

    def _as_json(self) -> Iterator[bytes]:
        answers, opening = map(to_json, self._answers()), b"["
        while chunk := b",".join(islice(answers, _ROWS_PER_CHUNK)):
            yield opening + chunk
            opening = b","
        yield b"]" if self.rows else b"[]"

    def _as_csv(self, schedule: Schedule) -> Iterator[bytes]:
        dialect = schedule.dialect
        simple = {name: result for name, result in self.calculation.results.items() if not isinstance(result, Table)}
        names, later = ([name for name in simple if simple[name].appended is last] for last in (False, True))
        unused = [inert("; ".join(schedule.unused))] if schedule.unused else []
        taken = {schedule.header[at].split("(")[0].strip().lower() for at in schedule.kept}
        added = [*names, *_SUMMARY, *[_UNUSED] * len(unused), *later]
        # A result may share a name with an input, as `force` does, and the answer may be sent again as a schedule.
        fields = self.calculation.fields
        added = [f"result.{name}" if name in taken or name in fields else name for name in added]

        def own(row: list[str]) -> list[str]:
            return [inert(row[at]) if at < len(row) else "" for at in schedule.kept]

        def line(row: list[str], answer: Answer) -> list[str]:
            if "errors" in answer:
                return [*own(row), *[""] * (len(names) + 3), inert(answer["detail"]), *unused, *[""] * len(later)]
            results = answer["results"]
            summary = cell(answer["ok"]), checks_text(answer, failed_only=True), warnings_text(answer), ""
            first, last = ([cell(results[name], dialect.decimal) for name in each] for each in (names, later))
            return [*own(row), *first, *summary, *unused, *last]

        head = [own(schedule.header) + added]
        if schedule.units_row:
            units = [self.boundary.units.get(name.removeprefix("result."), "") for name in added]
            head.append(own(schedule.units_row) + units)
        yield dialect.preamble() + dialect.encode(head)
        lines = map(line, self.rows, self._answers())
        while chunk := dialect.encode(islice(lines, _ROWS_PER_CHUNK)):
            yield chunk
