"""One reading of a drawing: what was asked for, how much work is left, and what the caller must be told."""

import time
from typing import NamedTuple

from prestress.schema.problems import Problem

FILE_BYTES = 8 * 1024 * 1024
SECONDS = 10
ALLOWANCES = {"entities": 50_000, "entities once its blocks are placed": 100_000, "points": 400_000, "outlines": 2000}
SEND_LESS = "Copy the section into a drawing of its own, as WBLOCK does, and send that."

# The size of each in mm.
DRAWING_UNITS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
FRAME_CHOICES = ("auto", "yes", "no")
_MOST_REMARKS = 8


class Asked(NamedTuple):
    drawing_units: str | None = None
    units: str | None = None
    layers: tuple[str, ...] = ()
    frame: str = "auto"


class Job:
    def __init__(self, asked: Asked) -> None:
        self.asked = asked
        # The drawing's unit, in mm. Geometry is in mm, and messages are in the drawing's own coordinates.
        self.unit = 1.0
        self._deadline, self._left = time.monotonic() + SECONDS, dict(ALLOWANCES)
        self._remarks: dict[str, dict[str, None]] = {}

    def spend(self, what: str, count: int = 1) -> None:
        self._left[what] -= count
        if self._left[what] < 0:
            raise Problem(413, "too_large", f"The drawing has more than {ALLOWANCES[what]} {what}. {SEND_LESS}")
        self.keep_time()

    def keep_time(self) -> None:
        if time.monotonic() > self._deadline:
            raise Problem(413, "out_of_time", f"The drawing was not read within {SECONDS} s. {SEND_LESS}")

    def where(self, point: complex) -> str:
        x, y = (round(each, 2) / self.unit + 0.0 for each in (point.real, point.imag))
        return f"({round(x, 5):.12g}, {round(y, 5):.12g})"

    def figure(self, length: float) -> str:
        return f"{length / self.unit:.6g}"

    def warn(self, code: str, message: str) -> None:
        self._remarks.setdefault(code, {})[message] = None

    def said(self, code: str) -> str:
        messages = list(self._remarks.get(code, ()))
        more = [f"There are {len(messages) - _MOST_REMARKS} more."] * (len(messages) > _MOST_REMARKS)
        return " ".join(messages[:_MOST_REMARKS] + more)

    def warnings(self) -> list[dict[str, str]]:
        return [{"code": code, "message": self.said(code)} for code in self._remarks]
