"""A request written flat, as a query or a row of a schedule: `section.b=300`, `anchors.0.force=100`."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from prestress.reading.text import Notation, read_value, tidy
from prestress.schema.fields import Input, Unreadable
from prestress.schema.records import Record, Rows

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


def parts_remedy(record: Record, path: Path) -> str:
    """What to send in place of one value for a whole object or list."""
    name = ".".join(map(str, path))
    field, wkt = locate(record, name).field, locate(record, ".".join(map(str, (*path[:-1], "wkt"))))
    assert isinstance(field, Record | Rows)
    parts = flat_names(field.row, f"{name}.0.") if isinstance(field, Rows) else flat_names(field, f"{name}.")
    remedy = f"Send each part by its own name: {', '.join(islice(parts, 3))} and so on."
    if wkt.field and path[-1] in ("points", "holes"):
        remedy += f" Or send the outline as {'.'.join(map(str, wkt.path))}, such as POLYGON ((0 0, 300 0, 0 600, 0 0))."
    return f"{name} has parts of its own. {remedy}"


def read_query(record: Record, pairs: Iterable[tuple[str, str]], notation: Notation) -> dict[str, Any]:
    """Unknown names are kept, so that validation reports them beside every other fault."""

    def read(place: Place, text: str) -> tuple[Path, Any]:
        path, field = place
        if field is None or not text.strip():
            return path, text.strip() or None
        if isinstance(field, Record | Rows):
            return path, Unreadable("wrong_type", parts_remedy(record, path))
        return path, read_value(field, str(path[-1]), text, notation)

    return assemble(read(locate(record, name), text) for name, text in pairs)


def flatten(value: Any, name: str = "") -> Iterator[tuple[str, Any]]:
    """The reverse of `assemble`, with dotted names."""
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from flatten(each, f"{name}.{key}" if name else str(key))
    else:
        yield name, value
