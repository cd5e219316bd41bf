"""The member on each arrangement of its supports, under each set of loads."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from prestress.mechanics.frame import BESIDE, Frame, Spot, Support
from prestress.mechanics.loading import Response
from prestress.mechanics.vehicle import Vehicle
from prestress.member.cases import Case, Layout
from prestress.member.description import Member
from prestress.member.envelopes import Extremes, extremes
from prestress.member.grid import Grid
from prestress.member.loads import LoadSet, LoadSets
from prestress.member.records import Cable, Part, Place
from prestress.trace import Sheet, plain

BAR_ANCHORAGE, _USUAL_BAR = 40, 16


class Spots(NamedTuple):
    """One place on the supports at transfer, on the final ones, and on those with any topping."""

    transfer: Spot
    bare: Spot
    service: Spot


def anchorage_length(diameter: float | None) -> float:
    return BAR_ANCHORAGE * (diameter or _USUAL_BAR)


def shrinkage_ramp(parts: Sequence[Part], cables: Sequence[Cable]) -> float:
    """The length from each end over which the restraint to a topping's shrinkage builds up."""
    return max([parts[0].overall, parts[-1].overall, *(cable.transmission.final for cable in cables)])


class Analysis:
    """Its numbers are plain, but each `Case` also keeps its loads and support moments as the trace has them.

    All three frames have the modulus `ec`, so a deflection at transfer is to be scaled.
    """

    def __init__(
        self, sheet: Sheet, member: Member, parts: Sequence[Part], cables: Sequence[Cable], loads: LoadSets, ec: float
    ) -> None:
        length, ec = float(member.length), float(ec)
        bare = [(float(part.start), ec * float(part.section.inertia)) for part in parts]

        def layout(supports: Sequence[Support], rigidities: Sequence[tuple[float, float]]) -> Layout:
            frame = Frame(length, plain(supports), rigidities)
            return Layout.of(sheet, frame, [member.length, *(support.at for support in supports)])

        def case(name: str, words: str, on: Layout, these: LoadSet) -> Case:
            return Case(name, words, on, these, Response.to_loads(on.frame, *plain(these)))

        self.bare_layout = self.service_layout = self.transfer_layout = layout(member.supports, bare)
        if member.topping:
            composite = [(float(part.start), ec * float(part.whole.inertia)) for part in parts]
            self.service_layout = layout(member.supports, composite)
        ends = [Support(0.0), Support(member.length)]
        if member.pretensioned and self.bare_layout.frame.supports != ends:
            self.transfer_layout = layout(ends, bare)

        self.own = case("own", "Self weight at transfer", self.transfer_layout, loads.own).write_supports(sheet)
        self.weight = self.bare = self.own
        if self.transfer_layout is not self.bare_layout:
            self.weight = self.bare = case("bare", "Self weight in place", self.bare_layout, loads.own)
        if loads.bare != loads.own:
            self.bare = case("bare", "Load on the bare member", self.bare_layout, loads.bare)
        if self.bare is not self.own:
            self.bare.write_supports(sheet)
        self.later = case("later", "Later permanent load", self.service_layout, loads.later).write_supports(sheet)
        self.dead = case("dead", "Permanent load", self.bare_layout, loads.bare.plus(loads.later))
        self.live = case("live", "Live load", self.service_layout, loads.live)
        self.handling = [
            case(f"lift{number}", f"Handling {number}", layout(each.supports, bare), loads.own).write_supports(sheet)
            for number, each in enumerate(member.handling, 1)
        ]
        self.vehicle = Vehicle(self.service_layout.frame, plain(member.vehicle)) if member.vehicle else None
        self.grid = _grid(self.bare_layout.frame, member, parts, cables)

        # These follow once the prestress is known.
        self.prestress_initial = self.prestress = case("secondary", "", self.bare_layout, LoadSet([], []))
        self.camber = self.prestress.response
        self.shrinkage: Response | None = None
        self.cracking: tuple[Response, Response] | None = None
        self._spots: dict[Place, Spots] = {}
        self._extremes: dict[Place, Extremes] = {}

    def spots(self, place: Place) -> Spots:
        if place not in self._spots:
            at, side = float(place.at), place.side
            bare = self.bare_layout.frame.spot(at, side)
            transfer, service = (
                bare if each is self.bare_layout else each.frame.spot(at, side)
                for each in (self.transfer_layout, self.service_layout)
            )
            self._spots[place] = Spots(transfer, bare, service)
        return self._spots[place]

    def live_extremes(self, place: Place) -> Extremes:
        if place not in self._extremes:
            self._extremes[place] = extremes(self.live, self.vehicle, self.spots(place).service)
        return self._extremes[place]


def _grid(frame: Frame, member: Member, parts: Sequence[Part], cables: Sequence[Cable]) -> Grid:
    length = float(member.length)

    def both_ends(*distances: float) -> Iterator[float]:
        for distance in distances:
            if distance < length / 2 + BESIDE:
                yield from (distance, length - distance)

    steps = [support.at for support in frame.supports] + [float(part.start) for part in parts]
    bends = []
    for cable in cables:
        path, sleeve = cable.path, float(cable.given.debond)
        steps += [float(path.start), float(path.end), *path.kinks()]
        bends += path.starts
        if cable.given.pretensioned:
            bends += both_ends(sleeve, *(min(sleeve + float(each), length / 2) for each in cable.transmission[1:]))
        if len(cable.jacks) == 2:
            bends.append(float(path.start) + float(cable.jacks[0].reach))
    if member.topping and member.topping.shrinkage:
        bends += both_ends(float(shrinkage_ramp(parts, cables)))
    structural = steps + bends

    steps += [float(load.at) for load in member.point_loads]
    steps += [float(at) for zone in (member.stirrups.zones if member.stirrups else ()) for at in zone[:2]]
    bends += [turn for cable in cables for piece in cable.path.pieces if (turn := piece.turning_point())]
    bends += [float(at) for load in member.line_loads for at in (load.start, load.end)]
    bends += [float(support.at) for each in member.handling for support in each.supports]
    for bar in member.bars:
        start, end, grip = float(bar.start), float(bar.end), float(anchorage_length(bar.diameter))
        bends += [start, min(start + grip, end)] if start > BESIDE else []
        bends += [end, max(end - grip, start)] if end < length - BESIDE else []
    return Grid(frame, steps, bends, structural)
