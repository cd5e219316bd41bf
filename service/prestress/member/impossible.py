"""Members that cannot exist, or that the method does not cover. Everything here is plain."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from prestress.mechanics.frame import BESIDE, Support
from prestress.mechanics.path import Path
from prestress.member.description import Member, Tendon
from prestress.member.records import Part
from prestress.trace import Fault

# In mm: supports, or points of a path, any closer than this are a slip.
_CLOSEST = 10
_STEEPEST = 1.0


def _m(at: float) -> str:
    return f"{at / 1000:g} m"


def layout_faults(member: Member) -> Iterator[Fault]:
    """Those that show without measuring a section."""
    length = member.length

    def off(pointer: str, at: float) -> Iterator[Fault]:
        if at > length + BESIDE:
            yield Fault(pointer, "impossible", f"This is at {_m(at)}, off the member. Send 0 to {_m(length)}.")

    zones = member.stirrups.zones if member.stirrups else ()
    for name, may_overlap, extents in (
        ("segments", False, [(row.start, row.end) for row in member.segments]),
        ("stirrups/zones", False, [(row.start, row.end) for row in zones]),
        ("bars", True, [(row.start, row.end) for row in member.bars]),
        ("line_loads", True, [(row.start, row.end) for row in member.line_loads]),
    ):
        lengths = [(start, end, index) for index, (start, end) in enumerate(extents)]
        for start, end, index in lengths:
            yield from off(f"/{name}/{index}/end", end)
            if end - start < 1:
                detail = f"This runs from {_m(start)} to {_m(end)}. Send an end that is past its start."
                yield Fault(f"/{name}/{index}/end", "impossible", detail)
        for (_, end, other), (start, _, index) in () if may_overlap else pairwise(sorted(lengths)):
            if start < end - BESIDE:
                detail = f"This overlaps {name.replace('/', '.')}.{other}. Start it at {_m(end)} or later."
                yield Fault(f"/{name}/{index}/start", "impossible", detail)
    for index, load in enumerate(member.point_loads):
        yield from off(f"/point_loads/{index}/at", load.at)
    for index, at in enumerate(member.extra_stations):
        yield from off(f"/extra_stations/{index}/at", at)
    props = {f"/handling/{index}/supports": each.supports for index, each in enumerate(member.handling)}
    for pointer, supports in {"/supports": member.supports, **props}.items():
        for index, support in enumerate(supports):
            yield from off(f"{pointer}/{index}/at", support.at)
        yield from _support_faults(pointer, supports)
    for index, tendon in enumerate(member.tendons):
        for number, point in enumerate(tendon.path):
            yield from off(f"/tendons/{index}/path/{number}/at", point.at)
        yield from (fault.under(f"/tendons/{index}") for fault in _tendon_faults(member, tendon))
    if member.indeterminate and (member.topping or member.pretensioned):
        what, pointer = ("A topping", "/topping") if member.topping else ("Pretensioning", "/supports")
        detail = f"{what} on a continuous or fixed-ended member is restrained as it creeps, which is not modelled."
        yield Fault(pointer, "outside_method", f"{detail} Send each span alone, on two supports.")


def _support_faults(pointer: str, supports: Sequence[Support]) -> Iterator[Fault]:
    if len(supports) == 1 and not supports[0].fixed:
        yield Fault(pointer, "impossible", "On one pin the member is a mechanism. Add a support, or make it fixed.")
    for (before, other), (at, index) in pairwise(sorted((each.at, index) for index, each in enumerate(supports))):
        if at - before < _CLOSEST:
            detail = f"This is in the same place as support {other}, counting from 0. Move it, or leave it out."
            yield Fault(f"{pointer}/{index}/at", "impossible", detail)


def _tendon_faults(member: Member, tendon: Tendon) -> Iterator[Fault]:
    if tendon.pretensioned != member.pretensioned:
        detail = "A member's tendons are all pretensioned, or all post-tensioned. Send the same kind as the first."
        yield Fault("/tendon", "outside_method", detail)
    if 2 * tendon.debond >= member.length:
        yield Fault("/debond", "impossible", f"The sleeves meet. Send less than {_m(member.length / 2)} at each end.")
    if tendon.bed_length is not None and tendon.bed_length < member.length:
        yield Fault(
            "/bed_length", "impossible", f"The bed is shorter than the member. Send {_m(member.length)} or more."
        )
    if not tendon.path:
        return
    for name in ("sag", "inflection_at"):
        if getattr(tendon.path[0], name):
            detail = f"{name} describes the piece that ends at a point. Move it to the next point."
            yield Fault(f"/path/0/{name}", "not_applicable", detail)
    for number, (before, point) in enumerate(pairwise(tendon.path), 1):
        if point.at - before.at < _CLOSEST:
            detail = f"The path runs backwards, or stands still. Send a place past {_m(before.at)}, from left to right."
            yield Fault(f"/path/{number}/at", "impossible", detail)
        elif point.inflection_at is None:
            continue
        elif not (before.level and point.level) or point.sag is not None:
            detail = "inflection_at joins two parabolas. Send level on this point and the one before, and no sag."
            yield Fault(f"/path/{number}/inflection_at", "not_applicable", detail)
        elif not before.at + 1 <= point.inflection_at <= point.at - 1:
            detail = f"Send a place between {_m(before.at)} and {_m(point.at)}, from the member's left end."
            yield Fault(f"/path/{number}/inflection_at", "impossible", detail)
    for number, gap in ((0, tendon.path[0].at), (len(tendon.path) - 1, member.length - tendon.path[-1].at)):
        if tendon.pretensioned and gap > BESIDE:
            detail = f"A pretensioned path runs from 0 to {_m(member.length)}. To stop a strand short, send debond."
            yield Fault(f"/path/{number}/at", "impossible", detail)


def steel_faults(member: Member, parts: Sequence[Part], paths: Sequence[Path]) -> Iterator[Fault]:
    """Steel that leaves the concrete."""
    for index, (tendon, path) in enumerate(zip(member.tendons, paths, strict=True)):
        if fault := next(_path_faults(tendon, path, parts), None):
            yield fault.under(f"/tendons/{index}")
    for index, bar in enumerate(member.bars):
        for part in parts:
            top, h = -part.topping_h, part.section.h
            if part.start < bar.end - BESIDE and part.end > bar.start + BESIDE and not top < bar.depth < h:
                detail = f"This bar is outside the concrete. Send a depth between {top + 0:g} and {h:g} mm."
                yield Fault(f"/bars/{index}/depth", "impossible", detail)
                break


def _path_faults(tendon: Tendon, path: Path, parts: Sequence[Part]) -> Iterator[Fault]:
    for piece in path.pieces:
        for part in parts:
            start, end = max(piece.start, part.start), min(piece.end, part.end)
            if end - start < BESIDE:
                continue
            turn = piece.turning_point()
            for at in (start, end, *([turn] if turn and start < turn < end else ())):
                if not 0 < (depth := piece.depth(at)) < part.section.h:
                    number = piece.point - (at == piece.start == tendon.path[piece.point - 1].at) if tendon.path else 0
                    name = "sag" if at == turn else "depth"
                    detail = (
                        f"At {_m(at)} the tendon is {depth:.4g} mm deep, outside the concrete. "
                        f"Keep it between 0 and {part.section.h:g} mm."
                    )
                    yield Fault(f"/path/{number}/{name}" if tendon.path else "/depth", "impossible", detail)
        if max(abs(piece.slope(piece.start)), abs(piece.slope(piece.end))) > _STEEPEST:
            detail = (
                "The tendon is steeper than 1 in 1, and the method is for small slopes. Send at in m, and depth in mm."
            )
            yield Fault(f"/path/{piece.point}/at", "outside_method", detail)
