"""A harped tendon or an off-centre load can make another section worse than the one that was asked for."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from prestress.mechanics.simple_member import SimpleMember, peak_stress
from prestress.methods.stress_limits import Stage, stages_at
from prestress.trace import Check, Sheet, plain


class SpanRule(NamedTuple):
    """A check, and the places where it may be worst. It is given an id, the stages there, and words for the place."""

    id: str
    places: Iterable[float]
    check: Callable[[Sheet, str, Sequence[Stage], str], None]


def stress_peaks(member: SimpleMember, stages: Sequence[str], sense: str, margin: float = 0.0) -> list[float]:
    """Where each fibre has most tension or compression at each stage, no nearer than `margin` to an end."""
    bare, sign = plain(member), 1 if sense == "tension" else -1
    return [peak_stress(bare, stage, fibre, sign, margin)[0] for stage in stages for fibre in ("top", "bottom")]


def check_elsewhere(sheet: Sheet, member: SimpleMember, rules: Iterable[SpanRule], whole_span: bool) -> None:
    """Add each check where it is worst, if that is worse. For one section alone, warn of a failure there instead."""
    bare = plain(member)
    for number, (id, places, check) in enumerate(rules, 1):
        tried: list[tuple[Check, float]] = []
        for at in dict.fromkeys(places):
            quiet = Sheet()
            check(quiet, id, stages_at(quiet, bare, at), "")
            tried += [(each, at) for each in quiet.checks]
        if not tried:
            continue
        worst, at = max(tried, key=lambda each: each[0].severity())
        if any(each.severity() >= worst.severity() for each in sheet.checks if each.id in (id, f"{id}_end")):
            continue
        if whole_span:
            part = sheet.part(f"At {at / 1000:.4g} m, where {id.replace('_', ' ')} is worst", suffix=f"_w{number}")
            stages = stages_at(part, member, part.solved("at", at, "Its place", "mm"))
            check(part, f"{id}_elsewhere", stages, f", at {at / 1000:.4g} m")
        elif not worst.ok:
            sheet.warn("worse_section", f"At {at / 1000:.3f} m, this fails: {worst.label}. Leave at out to check it.")
