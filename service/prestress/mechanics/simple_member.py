"""A simply supported member with its loads and its prestress."""

from dataclasses import dataclass
from typing import Any

from prestress.mechanics import elastic
from prestress.mechanics.profile import Profile, distinct
from prestress.mechanics.section import Section, measure
from prestress.mechanics.shape import Shape
from prestress.mechanics.solvers import parabolic_peak
from prestress.mechanics.statics import Loads, gather_loads
from prestress.trace import Sheet


@dataclass
class SimpleMember:
    section: Section
    loads: Loads
    profile: Profile
    force_initial: float
    force: float


def gather_member(
    sheet: Sheet, section: Shape, profile: Profile, force_initial: float, force: float, loading: dict[str, Any]
) -> SimpleMember:
    own = measure(sheet, section)
    profile.require_inside(own)
    own.require_bearable("/force", force)
    own.require_bearable("/force_initial", force_initial)
    return SimpleMember(own, gather_loads(sheet, own, **loading), profile, force_initial, force)


def peak_stress(member: SimpleMember, stage: str, fibre: str, sign: int, margin: float = 0.0) -> tuple[float, float]:
    """Where a fibre is most tensile (`sign` 1) or most compressed (-1), and by how much. `member` must be plain."""
    section, span, profile = member.section, member.loads.span, member.profile
    force, loading = member.force_initial if stage == "transfer" else member.force, member.loads.at_stage(stage)
    in_fibre = elastic.top_stress if fibre == "top" else elastic.bottom_stress

    def stress(at: float) -> float:
        return sign * in_fibre(section, force, profile.e(at, span), loading.moment(at))

    breaks = distinct([min(max(at, margin), span - margin) for at in profile.breaks(span, loading.points)])
    at = parabolic_peak(stress, breaks, prefer=span / 2)
    return at, stress(at)
