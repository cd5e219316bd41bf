"""A piece of concrete as a `section` that every route takes."""

import math
import re
from typing import Any, NamedTuple

from prestress.mechanics.polygon import Point, polygon_faults
from prestress.outlines.job import Job
from prestress.outlines.loops import Loop, Ring, tidied
from prestress.outlines.nesting import Piece
from prestress.outlines.thinning import properties, versions
from prestress.schema import limits
from prestress.schema.fields import shown
from prestress.schema.units import US, from_us
from prestress.trace import Fault, Refusal, refuse


class Found(NamedTuple):
    """The section, and what tells it from the others in the drawing. Both are in the caller's units."""

    section: dict[str, Any]
    about: dict[str, Any]


def _rounded(value: float, places: int) -> float:
    value = round(value, places) + 0.0
    return int(value) if value.is_integer() else value


def _diameter(loop: Loop) -> float | None:
    """That of a true circle, however it was drawn."""
    radius = math.sqrt(loop.area / math.pi)
    centre = loop.box.corner + complex(loop.box.width, loop.box.depth) / 2
    is_round = loop.curved and all(abs(abs(point - centre) - radius) < 3e-4 * radius for point in loop.ring)
    return 2 * radius if is_round else None


def section_of(piece: Piece, job: Job) -> Found:
    outline, holes = piece.outline, sorted(piece.holes, key=lambda hole: (round(hole.box.left), hole.box.bottom))
    size = US["mm"].size if job.asked.units == "us" else 1.0
    rings = [[point - outline.box.corner for point in loop.ring] for loop in (outline, *holes)]
    if not holes and (diameter := _diameter(outline)):
        section: dict[str, Any] = {"shape": "circle", "diameter": _rounded(float(f"{diameter / size:.5g}"), 6)}
    else:
        section = _polygon(piece, rings, size, job)
    if others := sorted({hole.layer for hole in holes if hole.layer.upper() != outline.layer.upper()}):
        names = ", ".join(f"'{shown(name)}'" for name in others[:5])
        job.warn("doubtful_hole", f"Shapes on {names} were taken as voids in an outline on '{shown(outline.layer)}'.")
    if small := [hole for hole in holes if max(hole.box.width, hole.box.depth) < 41]:
        job.warn(
            "doubtful_hole", f"Voids as small as bars or strands were found, one at {job.where(small[0].ring[0])}."
        )
    if others or small:
        job.warn("doubtful_hole", "If they are not voids, erase them, or name the layers to read in layer.")
    about = {
        "layer": shown(outline.layer, 255),
        "x": _rounded(round(outline.box.left, 1) / job.unit, 6),
        "y": _rounded(round(outline.box.bottom, 1) / job.unit, 6),
        "b": float(f"{outline.box.width / size:.4g}") if outline.curved else _rounded(outline.box.width / size, 4),
        "h": float(f"{outline.box.depth / size:.4g}") if outline.curved else _rounded(outline.box.depth / size, 4),
        "area": float(f"{properties(rings)[0] / size**2:.6g}"),
    }
    return Found(section, about)


def _polygon(piece: Piece, rings: list[Ring], size: float, job: Job) -> dict[str, Any]:
    which = f"The outline through {job.where(piece.outline.ring[0])}"
    if len(piece.holes) > limits.LIST_ITEMS:
        detail = f"{which} has more than {limits.LIST_ITEMS} voids. Name the layers to read in layer."
        refuse("", "out_of_range", detail)
    fault = None
    for version in versions(rings, any(loop.curved for loop in (piece.outline, *piece.holes)), job):
        job.keep_time()
        outline, *holes = written = [_written(ring, size) for ring in version]
        # Exactly as a route will see it.
        in_mm = written if size == 1 else [[(from_us(x, "mm"), from_us(y, "mm")) for x, y in ring] for ring in written]
        if faults := polygon_faults(in_mm[0], in_mm[1:]):
            fault = faults[0]
            continue
        if (count := sum(map(len, written))) > limits.BEAM_POLYGON_POINTS:
            detail = f"{which} needs {count} points, and a whole member takes at most {limits.BEAM_POLYGON_POINTS}."
            job.warn("many_points", f"{detail} Leave out small details, or send round cores as voids.")
        voids = {"holes": [{"points": _points(hole)} for hole in holes]} if holes else {}
        return {"shape": "polygon", "points": _points(outline), **voids}
    raise Refusal([_why_not(piece.outline, fault, job)])


def _why_not(outline: Loop, fault: Fault | None, job: Job) -> Fault:
    """`fault` is a route's, in the section's own coordinates."""
    at = outline.ring[0]
    if not fault:
        detail = f"The outline through {job.where(at)} needs more than {limits.POLYGON_POINTS} points."
        return Fault("", "out_of_range", f"{detail} Leave out small details.")
    if near := re.search(r"near \((\S+), (\S+)\)", fault.detail):
        at = outline.box.corner + complex(float(near[1]), float(near[2]))
    return Fault("", "bad_outline", f"Edges touch, or enclose next to nothing, near {job.where(at)}. Part them.")


def _written(ring: Ring, size: float) -> list[Point]:
    places = 4 if size == 1 else 6
    return [(_rounded(point.real / size, places), _rounded(point.imag / size, places)) for point in tidied(ring)]


def _points(ring: list[Point]) -> list[dict[str, float]]:
    return [{"x": x, "y": y} for x, y in ring]
