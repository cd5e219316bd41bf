"""The calculation sheet: steps, checks and warnings, in the order that an engineer would write them."""

from collections.abc import Sequence
from math import inf, isfinite
from typing import Any, NamedTuple, TypedDict

from prestress.trace.term import Term, literal, named

Results = dict[str, Any]

GIVEN = "Given"

# A design that sits exactly on its limit must not fail on the last bit of a float.
_ROUNDING = 1e-9
_UNVERIFIED = "unverified_constant"


class Step(TypedDict):
    symbol: str
    kind: str
    label: str
    expression: str | None
    substitution: str | None
    value: float
    unit: str
    reference: str
    part: str


class Check(NamedTuple):
    id: str
    label: str
    demand: float
    capacity: float
    unit: str
    utilisation: float | None
    ok: bool
    reference: str
    detailing: bool = False

    def severity(self) -> tuple[bool, float]:
        # Rounded, so that of two mirror images the same one governs on every machine.
        return not self.ok, inf if self.utilisation is None else round(self.utilisation, 9)


class Comparison(NamedTuple):
    """What a check compared. Each side is a `Term` where it came from the steps, so a workbook can refer to them."""

    id: str
    label: str
    demand: float
    capacity: float
    valid: bool


class Sheet:
    """Collects a calculation. With `recording` off it keeps checks and warnings, and hands back bare floats."""

    __slots__ = ("_reference", "_suffix", "_title", "checks", "compared", "defaults", "recording", "steps", "warnings")

    def __init__(self, recording: bool = False) -> None:
        self.recording = recording
        self.checks: list[Check] = []
        self.warnings: dict[tuple[str, str], None] = {}
        self.defaults: dict[str, float] = {}
        self.steps: list[Step] = []
        self.compared: list[Comparison] = []
        self._title, self._suffix, self._reference = GIVEN, "", ""

    def part(self, title: str = "", reference: str = "", suffix: str = "") -> "Sheet":
        """The same sheet under a heading and a reference. A suffix keeps the symbols of a repeated part unique."""
        view = object.__new__(Sheet)
        view.recording = self.recording
        view.checks, view.warnings, view.defaults = self.checks, self.warnings, self.defaults
        view.steps, view.compared = self.steps, self.compared
        # Within a repeated part the outer heading says which repeat this is, so it stays.
        view._title = self._title if not title or (self._suffix and not suffix) else title
        view._reference = reference or self._reference
        view._suffix = suffix + self._suffix
        return view

    def aside(self, title: str, suffix: str) -> "Sheet":
        """A part whose steps are shown, but whose checks, warnings and defaults are its own."""
        view = self.part(title, suffix=suffix)
        view.checks, view.warnings, view.defaults = [], {}, {}
        return view

    def given(self, symbol: str, value: float, label: str, unit: str = "1") -> float:
        """An input or a constant."""
        if not self.recording:
            return value
        symbol += self._suffix
        self.steps.append(
            {"symbol": symbol, "kind": "given", "label": label, "expression": None, "substitution": None,
             "value": value, "unit": unit, "reference": "", "part": self._title}
        )  # fmt: skip
        return named(symbol, value)

    def all_given(self, headings: Sequence[tuple[str, str, str]], values: Sequence[float]) -> list[float]:
        """Many inputs at once, on a sheet that records. Each heading has a symbol, a label and a unit."""
        suffix, title = self._suffix, self._title
        self.steps += [
            {"symbol": symbol + suffix, "kind": "given", "label": label, "expression": None, "substitution": None,
             "value": value, "unit": unit, "reference": "", "part": title}
            for (symbol, label, unit), value in zip(headings, values, strict=True)
        ]  # fmt: skip
        return list(map(named, [heading[0] + suffix for heading in headings], values))

    def let(
        self, symbol: str, value: float, label: str, unit: str = "1", reference: str = "", kind: str = "formula"
    ) -> float:
        """Write a step, and return its value under its own name."""
        number = float(value) + 0.0
        if not isfinite(number):
            raise OverflowError(symbol)
        if not self.recording:
            return number
        symbol += self._suffix
        expression = substitution = None
        if kind != "solve":
            term = value if type(value) is Term else literal(value)
            expression, substitution = term.text, term.numbers
        self.steps.append(
            {"symbol": symbol, "kind": kind, "label": label, "expression": expression, "substitution": substitution,
             "value": number, "unit": unit, "reference": reference or self._reference, "part": self._title}
        )  # fmt: skip
        return named(symbol, number)

    def read(self, symbol: str, value: float, label: str, unit: str = "1", reference: str = "") -> float:
        """A value interpolated in a table."""
        return self.let(symbol, value, label, unit, reference, "table")

    def solved(self, symbol: str, value: float, label: str, unit: str = "1") -> float:
        """A root or an integral, which has no expression. Follow a root with the balance that it satisfies."""
        return self.let(symbol, value, label, unit, kind="solve")

    def default(
        self, name: str, value: float, label: str, unit: str = "1", reference: str = "", kind: str = "formula"
    ) -> float:
        """Work out an input that the caller left out, so that the response can repeat it among the inputs."""
        self.defaults[name] = float(value)
        return self.let(name, value, label, unit, reference, kind)

    def check(
        self,
        id: str,
        label: str,
        demand: float,
        capacity: float,
        unit: str,
        reference: str = "",
        valid: bool = True,
        detailing: bool = False,
    ) -> None:
        """Compare a demand with a capacity. A check that is not `valid` fails whatever its numbers say."""
        if self.recording:
            self.compared.append(Comparison(id, label, demand, capacity, valid))
        demand, capacity = float(demand) if demand > 0 else 0.0, float(capacity) if capacity > 0 else 0.0
        utilisation = demand / capacity if capacity > _ROUNDING else None if demand > _ROUNDING else 0.0
        ok = valid and utilisation is not None and utilisation <= 1 + _ROUNDING
        reference = reference or self._reference
        self.checks.append(Check(id, label, demand, capacity, unit, utilisation, ok, reference, detailing))

    def detail(self, id: str, label: str, demand: float, capacity: float, unit: str, reference: str = "") -> bool:
        """Check a limit that a sound design may sit right on, so that it governs only if it fails."""
        self.check(id, label, demand, capacity, unit, reference, detailing=True)
        return self.checks[-1].ok

    def warn(self, code: str, message: str) -> None:
        self.warnings[code, message] = None

    def unverified(self, what: str) -> None:
        self.warn(_UNVERIFIED, what)

    def merged_warnings(self) -> dict[str, str]:
        """One message for each code."""
        by_code: dict[str, list[str]] = {}
        for code, message in self.warnings:
            by_code.setdefault(code, []).append(message)
        if recalled := by_code.get(_UNVERIFIED):
            by_code[_UNVERIFIED] = [f"Recalled, and not verified: {'; '.join(recalled)}. Confirm before you sign."]
        return {code: " ".join(messages) for code, messages in by_code.items()}
