"""The extremes of a load that comes and goes bay by bay, with any vehicle, and the arrangement behind each."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.mechanics.frame import BESIDE, Spot
from prestress.mechanics.loading import Envelope, Response
from prestress.mechanics.statics import STATICS, PointLoad
from prestress.mechanics.vehicle import Axle, Placing, Vehicle
from prestress.member.cases import Case, points_in, statics, write_support_moments
from prestress.member.loads import LoadSet
from prestress.member.records import Range
from prestress.trace import Sheet, plain

_NOTHING = Envelope(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
_NOWHERE: list[Placing | None] = [None] * 6


class Extremes(NamedTuple):
    envelope: Envelope
    placings: list[Placing | None]


def extremes(case: Case, vehicle: Vehicle | None, spot: Spot) -> Extremes:
    patterned = case.response.envelope(spot) if any(case.response.frees) else _NOTHING
    if vehicle is None:
        return Extremes(patterned, _NOWHERE)
    moving, placings = vehicle.envelope(spot)
    return Extremes(Envelope(*[a + b for a, b in zip(patterned, moving, strict=True)]), placings)


def write_extremes(
    sheet: Sheet, case: Case, axles: Sequence[Axle], placings: Sequence[Placing | None], spot: Spot, at: float
) -> Range:
    """Each extreme of moment and shear, as plain statics under the arrangement that gives it."""
    layout, shares, found = case.layout, case.response.shares(spot), []
    frame, bay = layout.frame, spot.bay
    for index, (name, placing) in enumerate(zip(Range._fields, placings, strict=False)):
        effect, sign = index // 2, -1 if index % 2 else 1
        loaded = [number for number, effects in shares.items() if sign * effects[effect] > 0]
        if not loaded and placing is None:
            found.append(0.0)
            continue
        quantity, _, extreme = name.partition("_")
        part = sheet.part(suffix=f"_{case.name}_{quantity[0]}{extreme}")
        words = f"{case.words}, for the {'greatest' if sign > 0 else 'least'} {quantity}"
        loads = LoadSet(
            [each for number in loaded for line in case.loads.lines if (each := line.within(*layout.ends[number]))],
            [load for load in case.loads.points if frame.bay_at(float(load.at)).index in loaded],
        )
        points = points_in(frame, loads, bay, at, spot.side)
        if placing is not None:
            label = f"{words}: the first axle, with the rest to its {'right' if placing.way > 0 else 'left'}"
            first = part.solved("at_vehicle", placing.at, label, "mm")
            places = [(force, first + gap if placing.way > 0 else first - gap) for force, gap in axles]
            loads.points.extend(PointLoad(f, x, "live") for f, x in places if -BESIDE < x < frame.length + BESIDE)
            probe = float(at) + placing.side * BESIDE
            points += [(force, x, x < probe) for force, x in places if bay.start - BESIDE < x < bay.end + BESIDE]
        carry = 0.0, 0.0
        if len(frame.bays) > 1 or frame.joints:
            where = ", ".join(
                f"{frame.bays[each].start / 1000:g} to {frame.bays[each].end / 1000:g} m" for each in loaded
            )
            words += f", on {where}" if where else ""
            if not bay.kind:
                response = Response.to_loads(frame, *plain(loads))
                carry = write_support_moments(part, layout, loads, response, words, bay)[bay.index]
        value = statics(layout, spot, at, loads.lines, points, carry)[effect]
        found.append(sheet.let(f"{quantity}_{case.name}_{extreme}", value, words, ("Nmm", "N")[effect], STATICS))
    return Range(*found)
