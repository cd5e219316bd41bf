"""Factored actions at a station, and which senses of bending they need it to resist."""

from collections.abc import Sequence

from prestress.member.records import Combination, Materials, Range, Station
from prestress.trace import Sheet, greater, lesser, total

_WORDS = ("Greatest factored moment", "Least factored moment", "Greatest factored shear", "Least factored shear")
# Of the moment that would crack the plain concrete.
_NEGLIGIBLE = 0.1
# In Nmm: what rounding leaves at a free or pinned end, from an axle that stands on it.
_NOISE = 2000


def factored(sheet: Sheet, station: Station, combinations: Sequence[Combination]) -> Range:
    """Secondary effects of the prestress have a factor of 1."""
    dead, live, found = station.dead_range, station.live, []
    for index in range(4):
        other, secondary = index ^ 1, station.secondary[index // 2]
        options = []
        for high, low, imposed, _, _, always in combinations:
            terms = (high, dead[index]), (low, dead[other]), (imposed, live[index]), (imposed, always and live[other])
            options.append(total([factor * action for factor, action in terms if action]))
        value = options[0] if len(options) == 1 else (lesser if index % 2 else greater)(*options)
        value = value + secondary if secondary else value
        value = value if abs(float(value)) > (_NOISE, 1e-3)[index // 2] else 0.0
        if sheet.recording:
            name, unit = Range._fields[index].replace("_", "_factored_"), "N" if index > 1 else "Nmm"
            value = sheet.let(name, value, _WORDS[index], unit, combinations[0].reference)
        found.append(value)
    return Range(*found)


def senses(station: Station, actions: Range, materials: Materials) -> dict[bool, float]:
    """The size of each moment to be resisted, keyed by whether it hogs.

    The few centimetres beyond a bearing hog, and no one reinforces for that. So a moment that stretches the face away
    from the tendons, or lies beyond them, is left out if it is under a tenth of what the plain concrete would carry.
    """
    section, found = station.part.section, {}
    for hogging, moment, modulus in (
        (False, actions.moment_max, section.z_bottom),
        (True, -actions.moment_min, section.z_top),
    ):
        against = station.against_the_tendons(hogging)
        if moment > (_NEGLIGIBLE * float(materials.fr) * float(modulus) if against else 0):
            found[hogging] = moment
    return found
