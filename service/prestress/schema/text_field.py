"""A field for the caller's own words, which the service only hands back."""

from typing import Any

from prestress.schema.fields import Input, reject
from prestress.trace import Fault


class Text(Input):
    longest = 60

    def wanted(self) -> str:
        return f"one line of text, of 1 to {self.longest} characters"

    def parse(self, value: Any, name: str) -> Any:
        if type(value) is not str:
            self.wrong_type(value, name)
        if not (0 < len(value) <= self.longest and value.isprintable()):
            reject([Fault("", "out_of_range", f"{name} is empty, too long or not printable. Send {self.wanted()}.")])
        return value
