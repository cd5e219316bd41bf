"""Finding where each check is worst along the span. Everything here runs on plain numbers, off the sheet."""

from bisect import bisect
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from math import inf
from typing import NamedTuple

from prestress.codes.is1343.beam.station import TOPIC_OF, Beam
from prestress.mechanics.simple_member import SimpleMember, peak_stress
from prestress.mechanics.solvers import find_root, golden_section, parabolic_peak
from prestress.methods.losses import transmission_ends
from prestress.trace import Check, Results, Sheet

# How far, in mm, a probe stands from a step in the prestress or in the capacity.
_BESIDE = 1.0
# A check this close to its limit is followed between the stations, where it could pass the limit unseen.
_CLOSE = 0.95
_NO_DIGITS = str.maketrans("", "", "0123456789")


class Located(NamedTuple):
    """A check, and where it applies; None for the member as a whole."""

    check: Check
    at: float | None

    def severity(self) -> tuple[bool, float]:
        # Rounded, so that of two mirror-image stations the same one governs on every machine.
        return not self.check.ok, inf if self.check.utilisation is None else round(self.check.utilisation, 10)


class _Survey:
    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        self.stations: dict[float, tuple[Results, Sheet]] = {}
        self.worst: dict[str, Located] = {}

    def visit(self, at: float, keep: bool = False) -> None:
        """The place becomes a station if it is to be kept, or if it is worse in some way than those that are."""
        if not 0 <= at <= self.beam.loads.span or any(abs(at - other) < _BESIDE / 1000 for other in self.stations):
            return
        quiet = Sheet()
        row = self.beam.station(quiet, at)
        for each in (Located(check, at) for check in quiet.checks):
            if each.check.id not in self.worst or each.severity() > self.worst[each.check.id].severity():
                self.worst[each.check.id], keep = each, True
        if keep or row["spacing"] < self._spacing_around(at) * (1 - 1e-6):
            self.stations[at] = row | {"ok": all(check.ok for check in quiet.checks)}, quiet

    def _spacing_around(self, at: float) -> float:
        places = sorted(self.stations)
        after = bisect(places, at)
        return float(min(self.stations[place][0]["spacing"] for place in places[after - 1 : after + 1]))

    def rows(self) -> list[Results]:
        return [self.stations[at][0] for at in sorted(self.stations)]

    def peaks(self) -> Iterator[float]:
        """Where the moment or a stress would peak under a steady prestress, and both sides of each harping point."""
        prestress, loads = self.beam.prestress, self.beam.loads
        profile, span = prestress.profile, loads.span
        forces = prestress.at(Sheet(), span / 2)
        member = SimpleMember(prestress.section, loads, profile, forces["force_initial"], forces["force"])
        yield parabolic_peak(self.beam.whole.moment, profile.breaks(span, loads.points), span / 2)
        for stage, fibre, sign in (
            ("service", "bottom", 1),
            ("service", "top", -1),
            ("transfer", "top", 1),
            ("transfer", "bottom", -1),
        ):
            at, _ = peak_stress(member, stage, fibre, sign)
            # Friction may make the mirror image of the place the worse of the two.
            yield from (at, span - at)
        if profile.shape == "harped":
            yield from (kink + way * _BESIDE for kink in (profile.ramp, span - profile.ramp) for way in (-1, 1))

    def steps_in_capacity(self) -> Iterator[float]:
        """Both sides of each place where the method changes or the 15% margin starts, if it could govern."""
        for left, right in pairwise(self.rows()):
            least = min(left["moment_capacity"], right["moment_capacity"])
            most = max(row["moment"] for row in (left, right)) * max(_margin(left), _margin(right))
            if left["regime"] != right["regime"] and most > _CLOSE * self.worst["moment"].severity()[1] * least:
                low, high = left["at"], right["at"]
                while high - low > _BESIDE:
                    middle = (low + high) / 2
                    same = self.beam.station(Sheet(), middle, ("flexure",))["regime"] == left["regime"]
                    low, high = (middle, high) if same else (low, middle)
                yield from (low, high)

    def near_misses(self) -> Iterator[float]:
        places = sorted(self.stations)
        for id, (check, at) in list(self.worst.items()):
            if check.ok and (check.utilisation or 0) > _CLOSE and at is not None:
                index = places.index(at)
                for low, high in pairwise(places[max(index - 1, 0) : index + 2]):
                    yield golden_section(partial(self._utilisation, id), low, high, steps=8)

    def closer_stirrups(self) -> Iterator[float]:
        """Where the resistance steps as the tendon enters the kern, and around the closest stirrups."""
        prestress, span = self.beam.prestress, self.beam.loads.span
        kern = prestress.section.z_top / prestress.section.area
        if crossing := find_root(lambda at: prestress.profile.e(at, span) - kern, 0, span / 2):
            yield from (place + way * _BESIDE for place in (crossing, span - crossing) for way in (-1, 1))
        rows = self.rows()
        for index, row in enumerate(rows):
            around = rows[max(index - 1, 0) : index + 2]
            if row["spacing"] == min(each["spacing"] for each in around) and any(
                abs(each["shear"]) > each["vc"] for each in around
            ):
                for left, right in pairwise(around):
                    yield golden_section(self._closeness, left["at"], right["at"], steps=5)

    def _closeness(self, at: float) -> float:
        return -float(self.beam.station(Sheet(), at, ("shear",))["spacing"])

    def _utilisation(self, id: str, at: float) -> float:
        quiet = Sheet()
        self.beam.station(quiet, at, (TOPIC_OF.get(id, ""),))
        return max(Located(check, at).severity()[1] for check in quiet.checks if check.id == id)


def _margin(row: Results) -> float:
    return float(row["moment_required"] / row["moment"]) if row["moment"] else 1.0


def survey(sheet: Sheet, beam: Beam, count: int) -> tuple[list[Results], list[Located]]:
    """A row for each station, and each check at the station where it is worst."""
    found, prestress, loads = _Survey(beam), beam.prestress, beam.loads
    for at in prestress.profile.stations(
        loads.span, count, *(p.at for p in loads.points), *transmission_ends(prestress)
    ):
        found.visit(at, keep=True)
    for search in (found.peaks, found.steps_in_capacity, found.near_misses, found.closer_stirrups):
        for at in search():
            found.visit(at)
    rows = found.rows()
    _gather_warnings(sheet, found)
    if off_table := sum(row["flexure_method"] != "table" for row in rows):
        what = f"{off_table} of the {len(rows)} stations" if beam.tee else "an outline of this shape"
        sheet.warn("off_table", f"Tables 11 and 12 do not cover {what}. flexure_method says what was used instead.")
    return rows, list(found.worst.values())


def _gather_warnings(sheet: Sheet, found: _Survey) -> None:
    seen: dict[tuple[str, str], list[tuple[float, str]]] = {}
    for at in sorted(found.stations):
        for code, message in found.stations[at][1].warnings:
            # Messages that differ only in their figures are one warning.
            seen.setdefault((code, message.translate(_NO_DIGITS)), []).append((at, message))
    for (code, _), ((at, message), *others) in seen.items():
        if code == "unverified_constant":
            sheet.warn(code, message)
            continue
        more = f" and {len(others)} more station{'s' if others[1:] else ''}" if others else ""
        sheet.warn(code, f"At {at / 1000:.4g} m{more}: {message}")
