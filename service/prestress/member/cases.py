"""One set of loads on one arrangement of supports: its numbers, and the statics that a checker can follow."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from prestress.mechanics.bending import Kind
from prestress.mechanics.frame import BESIDE, Bay, Frame, Pair, Spot
from prestress.mechanics.loading import LineLoad, Response
from prestress.mechanics.statics import STATICS
from prestress.member.loads import LoadSet
from prestress.trace import Sheet, total

COMPATIBLE = "Compatibility of rotations over the supports"

# A point load in a bay: its force, its place, and whether it is left of the section.
Passed = tuple[float, float, bool]


@dataclass
class Layout:
    """A frame as the trace knows it: the ends of each bay and, if it is continuous, each span's flexibilities."""

    frame: Frame
    ends: list[Pair]
    flexibilities: dict[int, tuple[float, float, float]] = field(default_factory=dict)

    @classmethod
    def of(cls, sheet: Sheet, frame: Frame, known: Iterable[float]) -> "Layout":
        """`known` has the places of the supports and the length, as steps."""
        named = {float(at): at for at in known} | {0.0: 0.0}
        layout = cls(frame, [(named.get(bay.start, bay.start), named.get(bay.end, bay.end)) for bay in frame.bays])
        for number, span in enumerate(frame.spans if frame.joints else (), 1):
            part, (left, right) = sheet.part("Flexibility of the spans", COMPATIBLE), span.shapes
            first, cross, second = (
                part.solved(f"flexibility_{name}_{number}", value, f"Span {number}: {words}", "1/Nmm")
                for name, value, words in (
                    ("left", left.rotations[0], "rotation of its left end under a unit moment there"),
                    ("cross", left.rotations[1], "rotation of one end under a unit moment at the other"),
                    ("right", right.rotations[1], "rotation of its right end under a unit moment there"),
                )
            )
            layout.flexibilities[span.index] = first, cross, second
        return layout


def _from(origin: float, at: float) -> float:
    return at - origin if origin else at


def _about(load: LineLoad, pivot: float, way: int) -> float:
    """A line load's moment about a place that it lies to the right of, if `way` is 1, or to the left."""
    near, far = (
        (_from(pivot, load.start), _from(pivot, load.end)) if way > 0 else (pivot - load.end, pivot - load.start)
    )
    w_near, w_far = (load.w, load.w_end)[::way]
    if w_near == w_far:
        return w_near * _from(load.start, load.end) * (near + far if near else far) / 2
    return _from(load.start, load.end) * (w_near * (2 * near + far) + w_far * (near + 2 * far)) / 6


def _clipped(lines: Iterable[LineLoad], start: float, end: float) -> list[LineLoad]:
    return [part for line in lines if (part := line.within(start, end))]


def _overhang(bay: Bay, ends: Pair, at: float, lines: Sequence[LineLoad], points: Sequence[Passed]) -> Pair:
    way = int(bay.kind)
    beyond = _clipped(lines, *((at, ends[1]) if way > 0 else (ends[0], at)))
    forces = [(force, place) for force, place, left in points if left == (way < 0)]
    moments = [_about(line, at, way) for line in beyond]
    moments += [force * (place - at if way > 0 else at - place) for force, place in forces]
    load = total([(w + w_end) / 2 * _from(start, end) for w, w_end, start, end, _ in beyond] + [f for f, _ in forces])
    return -total(moments), load if way > 0 else -load


def _span(ends: Pair, at: float, lines: Sequence[LineLoad], points: Sequence[Passed], carry: Pair) -> Pair:
    start, end = ends
    along, length = _from(start, at), _from(start, end)
    within = _clipped(lines, start, end)
    full = [each.w == each.w_end and (each.start, each.end) == ends for each in within]
    partial = [each for each, is_full in zip(within, full, strict=True) if not is_full]
    moments, shears = [], []
    if any(full):
        w = total([each.w for each, is_full in zip(within, full, strict=True) if is_full])
        moments.append(w * along * (end - at) / 2)
        shears.append(w * (length / 2 - along))
    # What lies to each side of the section acts through its moment about the support on that side.
    left = [_about(line, start, 1) for line in _clipped(partial, start, at)]
    right = [_about(line, end, -1) for line in _clipped(partial, at, end)]
    left += [force * _from(start, place) for force, place, is_left in points if is_left] + [carry[0]] * bool(carry[0])
    right += [force * (end - place) for force, place, is_left in points if not is_left] + [carry[1]] * bool(carry[1])
    if left:
        moments.append(total(left) * (end - at) / length)
        shears.append(-total(left) / length)
    if right:
        moments.append(total(right) * along / length)
        shears.append(total(right) / length)
    return total(moments), total(shears)


def points_in(frame: Frame, loads: LoadSet, bay: Bay, at: float, side: int) -> list[Passed]:
    probe = float(at) + side * BESIDE
    return [(force, place, place < probe) for force, place, _ in loads.points if frame.bay_at(float(place)) is bay]


def statics(
    layout: Layout, spot: Spot, at: float, lines: Sequence[LineLoad], points: Sequence[Passed], carry: Pair
) -> Pair:
    """The moment and the shear at a section, from the loads in its bay and a span's end moments."""
    ends = layout.ends[spot.bay.index]
    return _overhang(spot.bay, ends, at, lines, points) if spot.bay.kind else _span(ends, at, lines, points, carry)


def write_support_moments(
    sheet: Sheet, layout: Layout, loads: LoadSet, response: Response, words: str, only: Bay | None = None
) -> dict[int, Pair]:
    """Each span's end moments, and the compatibility that they satisfy. With `only`, those that bear on one span."""
    frame = layout.frame
    spans = [span for span in frame.spans if only is None or abs(span.index - only.index) <= 1]
    moments = {span.index: [0.0, 0.0] for span in spans}
    for end in (0, 1) if frame.spans else ():
        overhang, span = frame.bays[-end], frame.spans[-end]
        if overhang.kind is not Kind.SPAN and span in spans and not frame.supports[-end].fixed:
            root = layout.ends[overhang.index][1 - end]
            points = points_in(frame, loads, overhang, root, -overhang.kind)
            moment = _overhang(overhang, layout.ends[overhang.index], root, loads.lines, points)[0]
            label = f"{words}: moment of the {('left', 'right')[end]} overhang, at its support"
            moments[span.index][end] = sheet.let(f"moment_root_{end + 1}", moment, label, "Nmm", STATICS)

    sheet = sheet.part(reference=COMPATIBLE)
    places = [layout.ends[ends[0][0].index][ends[0][1]] for ends in frame.joints]
    for number, (ends, at) in enumerate(zip(frame.joints, places, strict=True), 1):
        if shown := [(span, end) for span, end in ends if span in spans]:
            value = response.carries[ends[0][0].index][ends[0][1]]
            moment = sheet.solved(f"moment_support_{number}", value, f"{words}: moment at {at / 1000:g} m", "Nmm")
            for span, end in shown:
                moments[span.index][end] = moment
    for number, ends in enumerate(frame.joints, 1):
        if only is None or any(span is only for span, _ in ends):
            free = sum(response.sources[span.index][end] for span, end in ends)
            terms = [sheet.solved(f"rotation_{number}", free, "Kink there if the spans were separate", "rad")]
            for span, end in ends:
                pairs = zip(layout.flexibilities[span.index][end : end + 2], moments[span.index], strict=True)
                terms += [flexibility * moment for flexibility, moment in pairs if moment]
            sheet.let(f"rotation_left_{number}", total(terms), "Balance: the kink that the moments leave", "rad")
    return {index: (left, right) for index, (left, right) in moments.items()}


@dataclass
class Case:
    """`name` ends the symbols of its steps, and `words` start their labels. `carries` are steps, by span."""

    name: str
    words: str
    layout: Layout
    loads: LoadSet
    response: Response
    carries: dict[int, Pair] = field(default_factory=dict)

    def write_supports(self, sheet: Sheet) -> "Case":
        if any(self.response.frees):
            part = sheet.part("Moments over the supports", suffix=f"_{self.name}")
            self.carries = write_support_moments(part, self.layout, self.loads, self.response, self.words)
        return self

    def write(self, sheet: Sheet, spot: Spot, at: float) -> Pair:
        """The moment and the shear at a section, as steps."""
        if not any(self.response.frees) or not (self.layout.frame.joints or self.loads.lines or self.loads.points):
            return 0.0, 0.0
        points = points_in(self.layout.frame, self.loads, spot.bay, at, spot.side)
        moment, shear = statics(
            self.layout, spot, at, self.loads.lines, points, self.carries.get(spot.bay.index, (0, 0))
        )
        return (
            sheet.let(f"moment_{self.name}", moment, f"{self.words}: moment", "Nmm", STATICS),
            sheet.let(f"shear_{self.name}", shear, f"{self.words}: shear", "N", STATICS),
        )
