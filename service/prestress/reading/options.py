"""The query options, which say how to read and answer a request."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from prestress.reading.text import NOTATIONS, UNDECIDED, Notation, tidy
from prestress.schema.fields import nearest, shown
from prestress.schema.records import pointer_to
from prestress.trace import Fault, Refusal

MEDIA_TYPES = {
    "json": "application/json",
    "value": "text/plain",
    "csv": "text/csv",
    "xml": "application/xml",
    "html": "text/html",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
CHOICES = {
    "format": tuple(MEDIA_TYPES),
    "decimal": tuple(NOTATIONS),
    "errors": ("inline",),
    "trace": ("true", "false"),
    "tables": ("true", "false"),
    "units": ("si", "us"),
}
# The caller's own words for the title block, which keep their case.
TITLES = ("project", "mark", "by")
TITLE_LENGTH = 120
NAMES = (*CHOICES, "select", "key", *TITLES)
_SWITCHES = ("trace", "tables")
# A field such as b is not a misspelling of by.
_GUESSED = tuple(name for name in NAMES if name != "by")
_NOT_TEXT = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

Pairs = list[tuple[str, str]]


class Options(NamedTuple):
    format: str | None = None
    select: str | None = None
    decimal: str | None = None
    trace: bool | None = None
    units: str | None = None
    tables: bool = True
    project: str = ""
    mark: str = ""
    by: str = ""

    @property
    def notation(self) -> Notation:
        return NOTATIONS[self.decimal] if self.decimal else UNDECIDED


def option_values(pairs: Iterable[tuple[str, str]], option: str) -> list[str]:
    return [text.strip() for name, text in pairs if tidy(name).lower() == option]


def split_query(pairs: Iterable[tuple[str, str]], takes_fields: bool) -> tuple[Options, Pairs]:
    """The options, and the rest of the query, which only a GET may have."""
    found: dict[str, str] = {}
    fields, faults = [], []
    for written, text in pairs:
        name, value = tidy(written).lower(), tidy(text).lower()
        if name not in NAMES:
            fields.append((written, text))
        elif name in found and value:
            faults.append(Fault(f"/{name}", "duplicate_key", f"The option {name} is sent twice. Send it once."))
        elif name in TITLES and value:
            found[name] = text.strip()
        elif value:
            found[name] = {"0": "false", "1": "true"}.get(value, value) if name in _SWITCHES else value
    for name, choices in CHOICES.items():
        if found.get(name, choices[0]) not in choices:
            detail = f"The option {name} is '{shown(found[name])}'. Send one of {', '.join(choices)}."
            faults.append(Fault(f"/{name}", "invalid_choice", detail))
    for name, _ in [] if takes_fields else fields:
        remedy = f"Did you mean {guess}?" if (guess := nearest(name, _GUESSED)) else "With POST, fields go in the body."
        faults.append(Fault(pointer_to(name), "unknown_field", f"There is no option '{shown(name)}'. {remedy}"))
    if faults:
        raise Refusal(faults)
    trace = found["trace"] == "true" if "trace" in found else None
    get = found.get
    options = Options(
        get("format"), get("select"), get("decimal"), trace, get("units"), tables=get("tables") != "false",
        project=get("project", ""), mark=get("mark", ""), by=get("by", ""),
    )  # fmt: skip
    return options, fields


def check_titles(options: Options) -> None:
    """Raises `Refusal` for text that a title block cannot hold."""
    wanted = f"Send one line of text, of up to {TITLE_LENGTH} characters."
    faults = [
        Fault(f"/{name}", "out_of_range", f"The option {name} is too long, or has a control character. {wanted}")
        for name in TITLES
        if len(text := getattr(options, name)) > TITLE_LENGTH or _NOT_TEXT.search(text)
    ]
    if faults:
        raise Refusal(faults)
