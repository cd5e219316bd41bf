"""A file's bytes to the sections that it shows. The service and the command line share this."""

import logging
from typing import Any, NoReturn

from prestress.outlines.job import DRAWING_UNITS, FILE_BYTES, SEND_LESS, Asked, Job
from prestress.outlines.joining import join
from prestress.outlines.kinds import require_dxf
from prestress.outlines.loops import LEAST, Box, Plan
from prestress.outlines.nesting import Piece, pieces_of
from prestress.outlines.sections import section_of
from prestress.schema.fields import shown
from prestress.schema.plausible import size_doubt
from prestress.schema.problems import Problem
from prestress.trace import refuse

# The header's $INSUNITS. The last is the US survey foot.
_UNIT_CODES = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 21: "ft"}
_MOST = 50_000
_SEND_UNITS = f"Send drawing_units, which is one of {', '.join(DRAWING_UNITS)}."
TOO_LARGE = f"The file is over the limit of {FILE_BYTES // 2**20} MiB. {SEND_LESS}"


def outline_answer(data: bytes, asked: Asked) -> dict[str, Any]:
    """Raises `Problem` or `Refusal`."""
    require_dxf(data)
    if len(data) > FILE_BYTES:
        raise Problem(413, "too_large", TOO_LARGE)
    # ezdxf quotes the caller's file in its log. It and numpy are loaded only now, for the memory that they take.
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    from prestress.outlines.dxf import read_drawing
    from prestress.outlines.placing import plan_of

    job = Job(asked)
    drawing = read_drawing(data, job)
    unit = asked.drawing_units or _UNIT_CODES.get(drawing.unit_code)
    job.unit = DRAWING_UNITS[unit or "mm"]
    plan = plan_of(drawing, job)
    _tell_of_the_unread(plan, job)
    if not (
        points := [point for each in (plan.lines, plan.aside, *plan.hatches) for line in each for point in line.points]
    ):
        _refuse_empty(job, " Only model space is read, and this has entities in paper space." * drawing.has_paper)
    whole = Box.around(points)
    del drawing, points
    if unit is None:
        size = f"{job.figure(whole.width)} by {job.figure(whole.depth)}"
        refuse(
            "/drawing_units", "required", f"The drawing is {size}, and states no unit that can be used. {_SEND_UNITS}"
        )
    if max(whole.width, whole.depth) < LEAST:
        _refuse_size("The drawing", whole, unit, job)
    found = [section_of(piece, job) for piece in _of_a_sections_size(_pieces(plan, job), unit, job)]
    return {
        "sections": [each.section for each in found],
        "found": [each.about for each in found],
        "drawing_units": unit,
        "warnings": job.warnings(),
    }


def _tell_of_the_unread(plan: Plan, job: Job) -> None:
    if missing := [name for name in job.asked.layers if name.upper() not in plan.layers]:
        names = ", ".join(f"'{shown(name)}'" for name in sorted(plan.layers.values())[:30]) or "none"
        detail = f"Nothing is drawn on a layer '{shown(missing[0])}'. The layers in use are {names}."
        refuse("/layer", "invalid_choice", detail)
    for kind, count in plan.unread.items():
        remedy = "If one is a section or a void, explode it into lines and curves."
        job.warn("left_out", f"Entities of the kind {kind} were left out: {count}. {remedy}")


def _refuse_empty(job: Job, more: str = "") -> NoReturn:
    detail = f"The drawing has no closed outline.{more} {job.said('left_out') or 'Draw the section as a polyline.'}"
    refuse("", "no_outline", detail)


def _pieces(plan: Plan, job: Job) -> list[Piece]:
    """What was set aside is read only if there is nothing else."""
    if not plan.lines and not plan.hatches:
        return pieces_of(plan.aside, [], plan.notes, job)
    for name in sorted({loop.layer for loop in join(plan.aside, job).loops if not (loop.flaw or loop.is_small)}):
        why = "they have broken lines, or are named as a frame or as notes"
        job.warn("left_out", f"Closed shapes on layer '{shown(name)}' were left out, as {why}.")
        job.warn("left_out", "If they are concrete or voids, name the layers to read in layer.")
    return pieces_of(plan.lines, plan.hatches, plan.notes, job)


def _refuse_size(what: str, box: Box, unit: str, job: Job) -> NoReturn:
    size = f"{job.figure(box.width)} by {job.figure(box.depth)}"
    source = "in the unit that was sent" if job.asked.drawing_units else "in the unit that the file states"
    detail = f"{what} is {size} {unit}, {source}, which is no likely size for a section. {_SEND_UNITS}"
    refuse("/drawing_units", "out_of_range", detail)


def _doubt(box: Box, scale: float = 1) -> bool:
    return bool(size_doubt({"b": box.width * scale, "h": box.depth * scale}))


def _of_a_sections_size(pieces: list[Piece], unit: str, job: Job) -> list[Piece]:
    if not pieces:
        _refuse_empty(job)
    sized = [piece for piece in pieces if not piece.outline.is_small]
    largest = (sized or pieces)[0].outline.box
    # Many programs write inches or metres into the header, whatever was drawn.
    misdeclared = not job.asked.drawing_units and _doubt(largest) and not _doubt(largest, 1 / job.unit)
    if not sized or misdeclared or any(max(each.outline.box.width, each.outline.box.depth) > _MOST for each in sized):
        _refuse_size("The largest outline", largest, unit, job)
    if _doubt(largest):
        size = f"{job.figure(largest.width)} by {job.figure(largest.depth)} {unit}"
        job.warn("doubtful_units", f"The largest section is {size}, which is unusual. Check drawing_units.")
    if len(sized) < len(pieces):
        job.warn("left_out", f"Shapes too small for a section were left out: {len(pieces) - len(sized)}.")
    return sized
