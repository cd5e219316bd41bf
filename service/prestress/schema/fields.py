"""The marshmallow fields for single values. Each knows its unit and range, and says what to send when it refuses."""

import copy
import difflib
from collections.abc import Iterable, Mapping
from typing import Any, Literal, NoReturn, Self

from marshmallow import ValidationError, fields, missing

from prestress.schema import units
from prestress.trace import Fault

# Drawing programs write 1e-17 for zero, and dividing by such a value gives nonsense.
_NOISE = 1e-12


class Unreadable:
    """Stands in a request for a value that could not be read, so that it is reported beside every other fault."""

    def __init__(self, code: str, detail: str) -> None:
        self.code, self.detail = code, detail


def shown(text: object, limit: int = 60) -> str:
    """A caller's text, made short and printable, for quoting in a message."""
    whole = str(text)
    return "".join(each if each.isprintable() else "?" for each in whole[:limit]) + ("…" if len(whole) > limit else "")


def nearest(word: str, names: Iterable[str], likeness: float = 0.6) -> str | None:
    matches = difflib.get_close_matches(word[:60].strip().lower(), list(names), n=1, cutoff=likeness)
    return matches[0] if matches else None


def reject(faults: list[Fault]) -> NoReturn:
    raise ValidationError(faults)


class Input(fields.Field[Any]):
    """A request field. `label` is its name on a sheet; `note` adds what only the contract has room for."""

    unit: str | None = None

    def __init__(self, label: str, note: str = "") -> None:
        super().__init__(required=True)
        self.label, self.note = label, note

    def optional(self, note: str = "", default: Any = missing) -> Self:
        field = self.noted(note)
        field.required, field.load_default = False, default
        return field

    def noted(self, note: str) -> Self:
        field = copy.copy(self)
        field.note = f"{self.note} {note}".strip()
        return field

    def deserialize(self, value: Any, attr: str | None = None, data: Any = None, **kwargs: Any) -> Any:
        if value is missing:
            if self.required:
                reject([self.absence(attr)])
            return self.load_default
        if type(value) is Unreadable:
            reject([Fault("", value.code, value.detail)])
        return self.parse(value, attr or "This")

    def absence(self, name: str | None, when: str = "") -> Fault:
        what = self.label[0].lower() + self.label[1:]
        return Fault("", "required", f"{name} ({what}) is required{when}. Send {self.wanted()}.")

    def wrong_type(self, value: Any, name: str) -> NoReturn:
        kinds = {str: "text", bool: "true or false", list: "a list", dict: "an object", type(None): "null"}
        remedy = ", or leave it out" if value is None and not self.required else ""
        detail = f"{name} is {kinds.get(type(value), 'a number')}. Send {self.wanted()}{remedy}."
        reject([Fault("", "wrong_type", detail)])

    def wanted(self) -> str:
        """What a valid value is, as a phrase to follow 'Send'."""
        raise NotImplementedError

    def parse(self, value: Any, name: str) -> Any:
        raise NotImplementedError


class Number(Input):
    unit: str

    def __init__(self, label: str, unit: str, low: float, high: float, note: str = "", whole: bool = False) -> None:
        super().__init__(label, note)
        self.unit, self.low, self.high, self.whole = unit, low, high, whole
        self.base_unit, self.scale = units.base_unit(unit), units.size_in_base(unit)
        self.below_range = self.grade = self.specimen = ""

    def graded(self, prefix: str) -> Self:
        """As text, the value may be written as a grade, such as M40."""
        field = copy.copy(self)
        field.grade = prefix
        return field

    def tested_on(self, specimen: Literal["cylinder", "cube"]) -> Self:
        """As text, the value may be written as a class, such as C40/50, which has both strengths."""
        field = copy.copy(self)
        field.specimen = specimen
        return field

    def if_below(self, remedy: str) -> Self:
        field = copy.copy(self)
        field.below_range = remedy
        return field

    def wanted(self) -> str:
        unit = "" if self.unit == "1" else f" {self.unit}"
        return f"a {'whole ' if self.whole else ''}number from {self.low:.12g} to {self.high:.12g}{unit}"

    def parse(self, value: Any, name: str) -> Any:
        if type(value) is not int and type(value) is not float:
            self.wrong_type(value, name)
        if not self.low <= value <= self.high:
            reject([Fault("", "out_of_range", self.out_of_range(value, name))])
        if self.whole and value != int(value):
            reject([Fault("", "wrong_type", f"{name} is {value:g}. Send {self.wanted()}.")])
        return value if value > _NOISE or value < -_NOISE else 0

    def takes_as_they_are(self, values: list[Any]) -> bool:
        """Whether `parse` would give each of them back unchanged."""
        if self.whole or not {int, float}.issuperset(map(type, values)):
            return False
        low, high = self.low, self.high
        return all([low <= each <= high and (each > _NOISE or each < -_NOISE or type(each) is int) for each in values])  # noqa: C419

    def out_of_range(self, value: float, name: str) -> str:
        if not abs(value) < 1e300:
            return f"{name} is far too large. Send {self.wanted()}."
        detail = f"{name} is {value:.10g}. Send {self.wanted()}."
        if value < self.low and self.below_range:
            return f"{detail} {self.below_range}"
        guesses = [
            f"{value:.10g} {other} is {value * size:.6g} {self.unit}"
            for other, size in units.slips(self.unit).items()
            if self.unit != "1" and self.low <= value * size <= self.high
        ]
        return f"{detail} Check the unit: {'; '.join(guesses[:2])}." if guesses else detail


class Choice(Input):
    def __init__(self, label: str, choices: Mapping[str, str], note: str = "") -> None:
        meanings = "; ".join(f"`{name}`: {meaning}" for name, meaning in choices.items())
        super().__init__(label, f"{meanings}. {note}".strip())
        self.choices = tuple(choices)

    def wanted(self) -> str:
        return f"one of {', '.join(self.choices)}"

    def parse(self, value: Any, name: str) -> Any:
        if type(value) is not str:
            self.wrong_type(value, name)
        if value not in self.choices:
            guess = nearest(value, self.choices)
            hint = f" Did you mean {guess}?" if guess else ""
            reject([Fault("", "invalid_choice", f"{name} is '{shown(value)}'. Send {self.wanted()}.{hint}")])
        return value


class Switch(Input):
    def wanted(self) -> str:
        return "true or false"

    def parse(self, value: Any, name: str) -> Any:
        if type(value) is not bool:
            self.wrong_type(value, name)
        return value
