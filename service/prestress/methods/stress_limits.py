"""Checking fibre stresses against limits, at a section and at the ends: what the serviceability methods share."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.mechanics import elastic
from prestress.mechanics.section import MECHANICS, Section
from prestress.mechanics.simple_member import SimpleMember
from prestress.trace import Results, Sheet, total

STAGES = {"transfer": "at transfer", "sustained": "under sustained load", "service": "under service load"}


class Limits(NamedTuple):
    """Magnitudes."""

    limit_transfer_compression: float
    limit_transfer_tension: float
    limit_service_compression: float
    limit_service_tension: float


class Stage(NamedTuple):
    name: str
    force: float
    e: float
    moment: float | None
    top: float
    bottom: float


def stages_at(sheet: Sheet, member: SimpleMember, at: float) -> list[Stage]:
    """Transfer, sustained and service stresses at one section."""
    sheet = sheet.part("Stresses at the section", MECHANICS)
    e = sheet.let("e", member.profile.e(at, member.loads.span), "Eccentricity of the tendon", "mm")
    return _stages(sheet, member, e, member.loads.stage_moments(sheet, at), list(STAGES))


def stages_at_ends(sheet: Sheet, member: SimpleMember) -> list[Stage]:
    """Transfer and service stresses at the supports, with the whole prestress and no moment."""
    sheet = sheet.part("Stresses at the ends", MECHANICS, "_end")
    return _stages(sheet, member, member.profile.e_end, (None, None), ["transfer", "service"])


def _stages(
    sheet: Sheet, member: SimpleMember, e: float, moments: Sequence[float | None], names: list[str]
) -> list[Stage]:
    stages = []
    for name, moment in zip(names, moments, strict=True):
        force = member.force_initial if name == "transfer" else member.force
        stresses = elastic.fibre_stresses(sheet, member.section, force, e, moment, name, f" {STAGES[name]}")
        stages.append(Stage(name, force, e, moment, *stresses))
    return stages


def stage_results(stages: Sequence[Stage], suffix: str = "") -> Results:
    return {f"{s.name}_{fibre}{suffix}": getattr(s, fibre) for s in stages for fibre in ("top", "bottom")}


def _fibres(stages: Sequence[Stage]) -> list[tuple[float, str, Stage]]:
    return [(getattr(stage, fibre), fibre, stage) for stage in stages for fibre in ("bottom", "top")]


def check_compression(sheet: Sheet, id: str, stages: Sequence[Stage], limit: float, where: str = "") -> None:
    stress, fibre, stage = min(_fibres(stages), key=lambda each: each[0])
    sheet.check(id, f"Compression {STAGES[stage.name]}, {fibre} fibre{where}", -stress, limit, "MPa")


def check_tension(
    sheet: Sheet, id: str, section: Section, stages: Sequence[Stage], limit: float, where: str = ""
) -> None:
    if limit:
        stress, fibre, stage = max(_fibres(stages), key=lambda each: each[0])
        sheet.check(id, f"Tension {STAGES[stage.name]}, {fibre} fibre{where}", stress, limit, "MPa")
        return
    # Against a limit of zero there is no ratio, so the terms that stretch are weighed against those that compress.
    options = [(*_opposed(section, stage, fibre), fibre, stage) for _, fibre, stage in _fibres(stages)]
    stretch, squeeze, fibre, stage = max(options, key=lambda each: float(each[0]) / (float(each[1]) + 1e-12))
    place = f"{STAGES[stage.name]}, {fibre} fibre{where}"
    stretch = sheet.let(f"{id}_demand", stretch, f"Tensile terms {place}", "MPa")
    squeeze = sheet.let(f"{id}_capacity", squeeze, f"Compressive terms {place}", "MPa")
    sheet.check(id, f"No tension {place}: tensile terms against compressive", stretch, squeeze, "MPa")


def _opposed(section: Section, stage: Stage, fibre: str) -> tuple[float, float]:
    modulus = section.z_top if fibre == "top" else section.z_bottom
    stretch, squeeze = list[float](), [stage.force / section.area]
    eccentricity = stage.e if stage.e >= 0 else abs(stage.e)
    (stretch if (stage.e >= 0) == (fibre == "top") else squeeze).append(stage.force * eccentricity / modulus)
    if stage.moment is not None:
        (squeeze if fibre == "top" else stretch).append(stage.moment / modulus)
    return total(stretch), total(squeeze)
