"""A polygon as well-known text, which stands for a section's `points` and `holes`."""

import re
from collections.abc import Iterable
from typing import Any, NoReturn

from prestress.schema.fields import reject, shown
from prestress.schema.rules import Values
from prestress.schema.units import from_us
from prestress.trace import Fault

EXAMPLE = "POLYGON ((0 0, 300 0, 300 600, 0 600, 0 0))"
# Room for the most points that a polygon may have, each written to full precision.
LONGEST = 300_000

_HEAD = re.compile(r"(?:SRID=[0-9]+ ?; ?)?([A-Z]+?) ?(ZM|Z|M)?(?: (EMPTY)| ?(\(.*))?", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_RINGS = re.compile(r"\(\([^()]*\)(?:,\([^()]*\))*\)")
_FLAT = "Send x and y alone, as a section is flat. In GDAL that is -dim XY, and in PostGIS, ST_Force2D."
_INSTEAD = {
    **dict.fromkeys(("LINESTRING", "LINEARRING", "MULTILINESTRING"), "Close the line, and send it as a POLYGON"),
    **dict.fromkeys(
        ("CURVEPOLYGON", "CIRCULARSTRING", "COMPOUNDCURVE", "MULTICURVE", "MULTISURFACE"),
        "Divide its curves into straight edges, and send a POLYGON",
    ),
    **dict.fromkeys(
        ("POINT", "MULTIPOINT", "GEOMETRYCOLLECTION", "TRIANGLE", "TIN", "POLYHEDRALSURFACE"), "Send one POLYGON"
    ),
}


def _refuse(detail: str, code: str = "invalid_wkt") -> NoReturn:
    reject([Fault("", code, detail)])


def read_polygon(text: str, in_inches: bool = False) -> Values:
    """`points`, and `holes` if there are any. Their number and their range are not yet validated."""
    outline, *holes = [_ring(ring, number, in_inches) for number, ring in enumerate(_rings(text))]
    return {"points": outline} | ({"holes": [{"points": hole} for hole in holes]} if holes else {})


def _rings(text: str) -> list[str]:
    text = " ".join(text.replace("−", "-").split())
    head = _HEAD.fullmatch(text)
    kind = head[1].upper() if head else ""
    if kind in _INSTEAD:
        _refuse(f"wkt is a {kind}. {_INSTEAD[kind]}, such as {EXAMPLE}.")
    if not head or kind not in ("POLYGON", "MULTIPOLYGON"):
        _refuse(f"wkt is '{shown(text, 40)}', which is not a polygon in well-known text. Write it as {EXAMPLE}.")
    if head[3] or not head[4]:
        _refuse(f"wkt is an empty {kind}, with no points. Send an outline, such as {EXAMPLE}.")
    if head[2]:
        _refuse(f"wkt has {' and '.join(head[2].upper())} values. {_FLAT}")
    body = re.sub(r" ?([(),]) ?", r"\1", head[4])
    if body.count("(") != body.count(")"):
        counts = f"{body.count('(')} opening brackets and {body.count(')')} closing"
        _refuse(f"wkt has {counts}, so it may be cut short. In a CSV, put it in double quotation marks.")
    if kind == "MULTIPOLYGON":
        if (parts := body.count(")),((") + 1) > 1:
            _refuse(
                f"wkt is a MULTIPOLYGON of {parts} parts, and a section is one piece. Send each part as a section "
                "of its own. If one is a void in another, make it a further ring of that POLYGON."
            )
        body = body[1:-1] if body.endswith(")))") else ""
    if not _RINGS.fullmatch(body):
        _refuse(f"wkt needs brackets round each ring, commas between rings, and brackets round them all: {EXAMPLE}.")
    return body[2:-2].split("),(")


def _ring(text: str, number: int, in_inches: bool) -> list[Values]:
    points = []
    for index, written in enumerate(text.split(","), 1):
        words = written.split()
        numeric = all(_NUMBER.fullmatch(word) for word in words)
        if len(words) != 2 or not numeric:
            which = f"Point {index} of {f'hole {number}' if number else 'the outline'} is '{shown(written, 40)}'."
            if numeric and len(words) == 3 and index == 1:
                _refuse(f"{which} It has a Z value, or a comma is missing. {_FLAT}")
            _refuse(f"{which} Send x, a space and y, with a decimal point and no unit, and a comma between points.")
        points.append({"x": _figure(words[0], in_inches), "y": _figure(words[1], in_inches)})
    # The repeat that closes a ring is no corner, and does not count against the limit.
    return points[:-1] if len(points) > 1 and points[0] == points[-1] else points


def _figure(word: str, in_inches: bool) -> float:
    value = from_us(float(word), "mm") if in_inches else float(word)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def in_the_text(fault: Fault) -> Fault:
    """A fault of `/points` or `/holes`, as a fault of the text that stood for them."""
    name, *steps = fault.pointer.split("/")[1:]
    places = [f"hole {int(steps.pop(0)) + 1}"] if name == "holes" and steps else []
    places += [f"point {int(step) + 1}" for step in steps if step.isdigit()]
    detail = fault.detail.replace("each void in holes", "each void as a further ring")
    return Fault("", fault.code, f"In {', '.join(places)}: {detail}" if places else detail)


def as_sent(faults: Iterable[Fault], request: Any) -> list[Fault]:
    """Faults found once a text has become points, pointed back at that text."""
    return [_as_sent(fault, request) for fault in faults]


def _as_sent(fault: Fault, request: Any) -> Fault:
    place = re.fullmatch(r"((?:/segments/([0-9]+))?/section)(/(points|holes)(?:/.*)?)", fault.pointer)
    if not place:
        return fault
    try:
        section = (request["segments"][int(place[2])] if place[2] else request)["section"]
        is_text = "wkt" in section and section.get(place[4], []) == []
    except (LookupError, TypeError, AttributeError):
        return fault
    return in_the_text(fault._replace(pointer=place[3])).under(f"{place[1]}/wkt") if is_text else fault
