"""A field of text: the caller's own words, which the service only hands back, or a notation that it reads."""

from collections.abc import Callable
from typing import Any, NamedTuple

from prestress.schema.fields import Input, reject
from prestress.trace import Fault


class InUsUnits(NamedTuple):
    """Stands in a request for a text whose figures are converted as it is read."""

    text: str


class Notation(NamedTuple):
    """`read` takes the text, and whether its figures are in US units."""

    wanted: str
    longest: int
    read: Callable[[str, bool], Any]


class Text(Input):
    def __init__(self, label: str, note: str = "", notation: Notation | None = None) -> None:
        super().__init__(label, note)
        self.notation, self.longest = notation, notation.longest if notation else 60

    def wanted(self) -> str:
        return self.notation.wanted if self.notation else f"one line of text, of 1 to {self.longest} characters"

    def parse(self, value: Any, name: str) -> Any:
        text = value.text if type(value) is InUsUnits else value
        if type(text) is not str:
            self.wrong_type(text, name)
        if self.notation:
            if len(text) > self.longest:
                reject([Fault("", "out_of_range", f"{name} has over {self.longest} characters. Send fewer points.")])
            return self.notation.read(text, type(value) is InUsUnits)
        if not (0 < len(text) <= self.longest and text.isprintable()):
            reject([Fault("", "out_of_range", f"{name} is empty, too long or not printable. Send {self.wanted()}.")])
        return text
