"""Reading JSON as it is really saved, and no further than the standard allows."""

import json
import re
from itertools import accumulate
from typing import Any, NoReturn

from prestress.schema import limits
from prestress.schema.fields import Unreadable, shown
from prestress.schema.problems import Problem

_STRINGS = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?', re.DOTALL)
_NOT_BRACKETS = re.compile(r"[^\[\]{}]+")
_DEPTH_CHANGE = {"[": 1, "{": 1, "]": -1, "}": -1}


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        seen = set()
        for key, _ in pairs:
            if key in seen:
                members[key] = Unreadable("duplicate_key", f"{shown(key)} is sent more than once. Send it once.")
            seen.add(key)
    return members


def _constant(name: str) -> NoReturn:
    raise Problem(400, "invalid_json", f"{name} is not a JSON number. Send a finite number, or leave the field out.")


_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_constant=_constant)


def read_json(body: bytes) -> Any:
    """Takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark."""
    try:
        text = body.decode(json.detect_encoding(body))
    except UnicodeDecodeError:
        raise Problem(400, "invalid_encoding", "The body is not UTF-8 or UTF-16 text. Save it as UTF-8.") from None
    if not text.strip():
        raise Problem(400, "invalid_json", "The body is empty. Send the request as JSON.")
    _enforce_limits(text)
    try:
        return _DECODER.decode(text)
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise Problem(400, "invalid_json", f"The body is not valid JSON: {error.msg} ({where}).") from None
    except ValueError:
        raise Problem(400, "invalid_json", "The body holds a number with too many digits to read.") from None


def _enforce_limits(text: str) -> None:
    if text.count(",") > limits.VALUES:
        raise Problem(413, "too_large", f"The body has over {limits.VALUES} values. Split it.")
    containers = text.count("[") + text.count("{")
    if containers <= limits.NESTING:
        return
    if containers > limits.JSON_CONTAINERS:
        raise Problem(413, "too_large", f"The body has over {limits.JSON_CONTAINERS} objects and lists. Split it.")
    brackets = _NOT_BRACKETS.sub("", _STRINGS.sub("", text))
    if max(accumulate(map(_DEPTH_CHANGE.__getitem__, brackets)), default=0) > limits.NESTING:
        raise Problem(422, "too_deep", f"The body is nested more than {limits.NESTING} deep. No request needs that.")
