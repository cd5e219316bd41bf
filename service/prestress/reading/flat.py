"""A request written flat, as a query or a row of a schedule: `section.b=300`, `anchors.0.force=100`."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from prestress.reading.text import Notation, read_value, tidy
from prestress.schema.fields import Input, Unreadable
from prestress.schema.records import Record, Rows
from prestress.schema.text_field import Text

Path = tuple[str | int, ...]

_INDEX = re.compile(r"[0-9]{1,6}")


class Place(NamedTuple):
    """Where a flat name leads. With no `field`, the last step of `path` is the part of the name that is unknown."""

    path: Path
    field: Input | None


def locate(record: Record, name: str) -> Place:
    words = [word.strip().replace(" ", "_") for word in re.sub(r"\[([0-9]+)\]", r".\1", tidy(name).lower()).split(".")]
    path: list[str | int] = []
    field: Input = record
    for position, word in enumerate(words):
        if isinstance(field, Rows) and _INDEX.fullmatch(word):
            path.append(int(word))
            field = field.row
        elif isinstance(field, Record) and word in field.members:
            path.append(word)
            field = field.members[word]
        else:
            if not isinstance(field, Record):
                position -= 1
                path.pop()
            return Place((*path, ".".join(words[position:])), None)
    return Place(tuple(path), field)


def flat_names(record: Record, prefix: str = "") -> Iterator[str]:
    """The name of each single value, with the first row standing for each list."""
    for name, field in record.members.items():
        if isinstance(field, Rows):
            yield from flat_names(field.row, f"{prefix}{name}.0.")
        elif isinstance(field, Record):
            yield from flat_names(field, f"{prefix}{name}.")
        else:
            yield prefix + name


class _Numbered(dict[int, Any]):
    """A list whose items may arrive in any order, and with gaps."""


def assemble(values: Iterable[tuple[Path, Any]]) -> dict[str, Any]:
    """Nest the values. None is an empty cell, and is left out."""
    request: dict[Any, Any] = {}
    has_lists = False
    for path, value in values:
        if value is None:
            continue
        parent: Any = request
        for position in range(len(path) - 1):
            numbered = type(path[position + 1]) is int
            has_lists |= numbered
            parent = parent.setdefault(path[position], _Numbered() if numbered else {})
            if not isinstance(parent, dict):
                break
        else:
            repeated = path[-1] in parent
            parent[path[-1]] = (
                Unreadable("duplicate_key", f"{path[-1]} is sent twice. Send it once.") if repeated else value
            )
    listed: dict[str, Any] = _with_lists(request) if has_lists else request
    return listed


def _with_lists(value: Any) -> Any:
    if isinstance(value, _Numbered):
        return [_with_lists(value[index]) for index in sorted(value)]
    return {key: _with_lists(each) for key, each in value.items()} if isinstance(value, dict) else value


def read_cell(field: Input, name: str, text: str, notation: Notation, size: float = 1.0) -> Any:
    return text.strip() or None if type(field) is Text else read_value(field, name, text, notation, size)


def read_query(record: Record, pairs: Iterable[tuple[str, str]], notation: Notation) -> dict[str, Any]:
    """Unknown names are kept, so that validation reports them beside every other fault."""
    places = [(locate(record, name), text) for name, text in pairs]
    return assemble(
        (path, read_cell(field, str(path[-1]), text, notation) if field else text.strip() or None)
        for (path, field), text in places
    )


def flatten(value: Any, name: str = "") -> Iterator[tuple[str, Any]]:
    """The reverse of `assemble`, with dotted names."""
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from flatten(each, f"{name}.{key}" if name else str(key))
    else:
        yield name, value
