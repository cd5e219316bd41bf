"""Whether a member is its own mirror image, so that half of it need be worked out. Everything here is plain."""

from collections.abc import Iterable, Sequence

from prestress.member.description import Member
from prestress.member.records import Cable


def is_symmetrical(member: Member, cables: Sequence[Cable]) -> bool:
    """A vehicle goes both ways, so it has no say."""
    length = member.length

    def places(rows: Iterable[tuple[float, object]]) -> bool:
        return lengths((at, at, rest, rest) for at, rest in rows)

    def lengths(rows: Iterable[tuple[float, float, object, object]]) -> bool:
        """Each is a start and an end, with what holds at the one and at the other."""
        pairs = [
            (
                (round(start, 6), round(end, 6), first, last),
                (round(length - end, 6), round(length - start, 6), last, first),
            )
            for start, end, first, last in rows
        ]
        own, images = [each for each, _ in pairs], [each for _, each in pairs]
        return all(own.count(each) == images.count(each) for each in own)

    def path(cable: Cable) -> bool:
        return lengths(
            (piece.start, piece.end, (round(piece.start_depth, 7), middle), (round(piece.end_depth, 7), middle))
            for piece in cable.path.pieces
            for middle in [round(piece.depth((piece.start + piece.end) / 2), 7)]
        )

    return (
        all(len(cable.jacks) != 1 and path(cable) for cable in cables)
        and all(places(each) for each in (member.supports, *(each.supports for each in member.handling)))
        and places((load.at, (load.force, load.case)) for load in member.point_loads)
        and lengths((a.start, a.end, (a.w, a.case), (a.w_end, a.case)) for a in member.line_loads)
        and lengths((start, end, shape, shape) for start, end, shape in member.segments)
        and lengths((a.start, a.end, row, row) for a in member.bars for row in [(a.area, a.depth, a.fy, a.diameter)])
        and lengths((start, end, gap, gap) for start, end, gap in (member.stirrups.zones if member.stirrups else ()))
    )
