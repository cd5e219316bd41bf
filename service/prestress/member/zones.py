"""Designed stirrups, in the few zones that a detailer would draw. Everything here is plain."""

from collections.abc import Sequence
from itertools import combinations, groupby, pairwise
from math import floor

from prestress.member.description import StirrupZone
from prestress.member.survey import Survey

_MOST_SPACINGS = 3


def needed_spacings(survey: Survey, step: float) -> list[StirrupZone]:
    """Between each two regular stations, the closest spacing found there, rounded down to one that can be set out."""
    regular, zones = set(survey.regular), []
    start, closest = 0.0, float("inf")
    for found in (each for each in survey.visits if "shear" in each.topics):
        place, spacing = found.station.place, found.shear.get("spacing", float("inf"))
        closest = min(closest, spacing)
        if place in regular:
            if place.at > start and closest < float("inf"):
                zones.append(StirrupZone(start, place.at, floor(closest / step + 1e-9) * step or closest))
            start, closest = place.at, spacing
    return zones


def joined(zones: Sequence[StirrupZone]) -> list[StirrupZone]:
    runs = [list(run) for _, run in groupby(zones, key=lambda zone: zone.spacing)]
    return [StirrupZone(run[0].start, run[-1].end, run[0].spacing) for run in runs]


def few_zones(survey: Survey, step: float) -> list[StirrupZone]:
    """Each bay has three spacings at most, and no wider spacing for a length too short to be worth it."""
    frame, shortest = survey.model.analysis.bare_layout.frame, max(part.overall for part in survey.model.parts)
    by_bay = groupby(needed_spacings(survey, step), key=lambda zone: frame.bay_at((zone.start + zone.end) / 2, 0))
    zones = joined([zone for _, within in by_bay for zone in _in_few_spacings(list(within))])
    for spacing in sorted({zone.spacing for zone in zones}, reverse=True):
        for index, zone in enumerate(zones):
            beside = [each.spacing for each in zones[max(index - 1, 0) : index + 2] if each.spacing < zone.spacing]
            if zone.spacing == spacing and beside and zone.end - zone.start < max(shortest, 3 * spacing):
                zones[index] = zone._replace(spacing=max(beside))
        zones = joined(zones)
    return zones


def _in_few_spacings(zones: Sequence[StirrupZone]) -> list[StirrupZone]:
    closest, *others = sorted({zone.spacing for zone in zones})

    def using(spacings: Sequence[float]) -> list[StirrupZone]:
        return [
            zone._replace(spacing=max(s for s in (closest, *spacings) if s <= zone.spacing)) for zone in joined(zones)
        ]

    def cost(option: list[StirrupZone]) -> float:
        # A change of spacing has to save half a stirrup to be worth drawing.
        changes = sum(a.spacing != b.spacing for a, b in pairwise(option))
        return round(sum((zone.end - zone.start) / zone.spacing for zone in option) + changes / 2, 6)

    return min((using(each) for count in range(_MOST_SPACINGS) for each in combinations(others, count)), key=cost)
