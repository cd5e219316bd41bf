"""Which loops are concrete and which are voids, and whether a flawed one spoils them."""

from collections.abc import Sequence
from typing import NamedTuple, NoReturn

from prestress.outlines.frames import without_frames
from prestress.outlines.job import Job
from prestress.outlines.joining import join
from prestress.outlines.loops import GAP, Loop, Stroke
from prestress.schema.fields import shown
from prestress.trace import refuse


class Piece(NamedTuple):
    outline: Loop
    holes: list[Loop]


def _largest_first(loops: Sequence[Loop]) -> list[Loop]:
    return sorted(loops, key=lambda loop: (-round(loop.box.area), -round(loop.area), loop.box.left, loop.box.bottom))


def pieces_of(
    lines: Sequence[Stroke], hatches: Sequence[Sequence[Stroke]], notes: Sequence[complex], job: Job
) -> list[Piece]:
    """Raises `Refusal` if a flaw may belong to a section."""
    drawn, strays = join(lines, job)
    fills = [_largest_first(_whole_hatch(strokes, job)) for strokes in hatches]
    hatched = [loop for fill in fills for loop in fill]
    kept = set(without_frames(_largest_first(drawn + hatched), hatched, notes, job))
    loops = _with_hatches(
        [each for each in drawn if each in kept], [[each for each in fill if each in kept] for fill in fills], job
    )
    for loop in loops:
        if not loop.flaw and (at := loop.own_crossing(job)) is not None:
            loop.flaw = f"An outline crosses or touches itself at {job.where(at)}. Redraw it as one clean loop."
        elif not loop.flaw and loop.rise > max(GAP, 1e-3 * min(loop.box.width, loop.box.depth)):
            loop.flaw = f"The outline through {job.where(loop.ring[0])} is not level. Turn it into the XY plane."
    pieces = _nest(_largest_first([each for each in loops if not each.flaw]), job)
    for outline, holes in pieces:
        # About half a millimetre thick all round, as between a line and a near copy of it.
        if (
            not outline.is_small
            and outline.area - sum(hole.area for hole in holes) < outline.box.width + outline.box.depth
        ):
            outline.flaw = f"The outline through {job.where(outline.ring[0])} is hair-thin. Erase any doubled line."
    pieces = [piece for piece in pieces if not piece.outline.flaw]
    flawed = _largest_first([each for each in loops if each.flaw])
    sized = [piece for piece in pieces if not piece.outline.is_small]
    for loop in flawed:
        if _spoils(loop, sized, job):
            _refuse(loop)
    for loop in flawed:
        if not loop.faint:
            job.warn("left_out", f"{loop.flaw} It was left out.")
    _tell_of_strays(strays, bool(pieces), job)
    return pieces


def _refuse(loop: Loop) -> NoReturn:
    remedy = " If it is no part of a section, erase it, or name the layers to read in layer."
    refuse("", "bad_outline", f"{loop.flaw} It is on layer '{shown(loop.layer)}'.{remedy}")


def _whole_hatch(strokes: Sequence[Stroke], job: Job) -> list[Loop]:
    loops, strays = join(strokes, job)
    if strays:
        job.warn("left_out", f"The hatch through {job.where(strays[0].points[0])} does not close, and was left out.")
    return [] if strays else loops


def _with_hatches(drawn: Sequence[Loop], fills: Sequence[Sequence[Loop]], job: Job) -> list[Loop]:
    """A hatch adds the edges that no line gives. One that shades a part of a section adds nothing."""
    loops = list(drawn)
    for fill in sorted(filter(None, fills), key=lambda fill: -fill[0].area):
        sound = [each for each in loops if not each.flaw]
        new = [loop for loop in fill if not any(_is_same(each, loop, job) for each in sound)]
        kinds = [{*_lying(loop, sound, job)} for loop in new]
        shades = fill[0] in new and _lying(fill[0], sound, job, only_larger=True).count("inside") % 2
        if not shades and not any(each & {"touches", "crosses"} for each in kinds):
            loops += new
    return loops


def _is_same(one: Loop, other: Loop, job: Job) -> bool:
    return abs(one.area - other.area) < 0.01 * one.area and one.relation(other, job).kind == "same"


def _lying(loop: Loop, others: Sequence[Loop], job: Job, only_larger: bool = False) -> list[str]:
    job.keep_time()
    pairs = [(each, loop) if each.area > loop.area else (loop, each) for each in others if each.box.overlaps(loop.box)]
    return [larger.relation(smaller, job).kind for larger, smaller in pairs if smaller is loop or not only_larger]


def _nest(loops: Sequence[Loop], job: Job) -> list[Piece]:
    """A loop within concrete is a void, and one within a void is a section again. Loops that cross get a flaw."""
    within: dict[Loop, list[Loop]] = {}
    for loop in loops:
        job.keep_time()
        relations = [(each, each.relation(loop, job)) for each in within if each.box.overlaps(loop.box)]
        if any(kind == "same" for _, (kind, _) in relations):
            continue
        # An island may rest on the side of its void.
        clashes = [
            (each, at)
            for each, (kind, at) in relations
            if kind == "crosses" or (kind == "touches" and len(within[each]) % 2 == 0)
        ]
        if clashes and loop.is_small:
            job.warn("left_out", f"A small shape on an outline at {job.where(clashes[0][1])} was left out.")
            continue
        for each, at in clashes:
            each.flaw = loop.flaw = f"Two outlines cross or touch at {job.where(at)}. Trim them to one, or part them."
        within[loop] = [each for each, (kind, _) in relations if kind in ("inside", "touches")]
    pieces = {loop: Piece(loop, []) for loop, around in within.items() if len(around) % 2 == 0 and not loop.flaw}
    for loop, around in within.items():
        if len(around) % 2 and not loop.flaw and around[-1] in pieces:
            pieces[around[-1]].holes.append(loop)
    return list(pieces.values())


def _spoils(flawed: Loop, pieces: Sequence[Piece], job: Job) -> bool:
    """Whether it may be the main outline, or the outline round what was found, or a void in it."""
    if not pieces or (not flawed.faint and flawed.box.area > 1.001 * pieces[0].outline.box.area):
        return not flawed.is_small
    for outline, _ in pieces:
        job.keep_time()
        if flawed.box.holds(outline.box) and flawed.relation(outline, job).kind == "inside":
            return True
        if not flawed.faint and outline.box.holds(flawed.box) and outline.relation(flawed, job).kind == "inside":
            return True
    return False


def _tell_of_strays(strays: Sequence[Stroke], found_any: bool, job: Job) -> None:
    if not strays:
        return
    longest = max(strays, key=lambda stroke: stroke.length() + stroke.rise)
    which = f"from {job.where(longest.points[0])} to {job.where(longest.points[-1])}, on layer '{shown(longest.layer)}'"
    if found_any:
        job.warn("left_out", f"Lines that close no outline were left out: {len(strays)}. The longest runs {which}.")
    elif longest.rise > GAP:
        refuse("", "bad_outline", f"The line {which}, is not level. Turn the section into the XY plane.")
    else:
        detail = f"No lines join into a closed outline. The longest is open {which}. Close it. {job.said('left_out')}"
        refuse("", "bad_outline", detail.strip())
