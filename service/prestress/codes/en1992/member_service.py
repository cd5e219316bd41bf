"""A member's station at transfer and in service: stress limits, decompression and cracking."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from prestress.codes.en1992.combinations import EN_1990, Actions
from prestress.codes.en1992.concrete import Grade
from prestress.codes.en1992.cracking import Crack
from prestress.codes.en1992.member_cracks import Cracks
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN
from prestress.member import stresses as fibres
from prestress.member.cracks import Held
from prestress.member.description import BarRow
from prestress.member.records import Setting, Stage, Station
from prestress.trace import Results, Sheet

EXPOSURES = (
    "X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3", "XF1", "XF2", "XF3", "XF4",
)  # fmt: skip
TABLE = f"{EN} Table 7.1N"
_TRANSFER = f"{EN} cl. 5.10.2.2(5)"
_EQUATIONS = {"characteristic": "6.14b", "frequent": "6.15b", "sustained": "6.16b"}
_WORDS = {"characteristic": "characteristic", "frequent": "frequent", "sustained": "quasi-permanent"}
_LEVELS = ("lower", "upper", "mean")
_DRY = ("X0", "XC1")
# Table 7.1N has no row for frost. With de-icing salt it is taken as XD, and without, as XC4.
_SALTY = ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3", "XF2", "XF4")


class Case(NamedTuple):
    """One arrangement of a combination: the live load's sense, and the lower or upper prestress."""

    combination: str
    hogging: bool
    level: int
    composite: bool = True


class _AtStation:
    """Each case is worked out off the sheet, and written on it only if it governs."""

    def __init__(self, sheet: Sheet, station: Station, shares: dict[str, float], factors: Sequence[float]) -> None:
        self.sheet, self.station, self._shares, self._factors = sheet, station, shares, factors
        self._quiet = Sheet()
        self._written: dict[Case, Stage] = {}

    def live(self, case: Case) -> float:
        live, share = self.station.live[case.hogging], self._shares[case.combination]
        return live if share == 1 else share * live if share and live else 0.0

    def stage(self, case: Case, sheet: Sheet | None = None) -> Stage:
        name, hogging, level, composite = case
        when = f"under the {'least ' * hogging}{_WORDS[name]} load, with the {_LEVELS[level]} prestress"
        when += "" if composite else " and the topping cracked"
        if sheet:
            tag = f"_{name[0]}{1 + level + 3 * hogging + 6 * (not composite)}"
            sheet = sheet.part(reference=EN_1990.format(f"eq. {_EQUATIONS[name]}"), suffix=tag)
        factor = (*self._factors, 1.0)[level]
        return fibres.in_service(
            sheet or self._quiet, self.station, "service", when, self.live(case), factor, composite
        )

    def written(self, case: Case, stage: Stage) -> Stage:
        if not self.sheet.recording:
            return stage
        if case not in self._written:
            self._written[case] = self.stage(case, self.sheet)
        return self._written[case]

    def stages(self, combination: str, topping_cracks: bool) -> dict[Case, Stage]:
        cases = [Case(combination, False, 0), Case(combination, False, 1)]
        if self.live(cases[0]) or self.live(cases[0]._replace(hogging=True)):
            cases += [case._replace(hogging=True) for case in cases]
        if topping_cracks:
            cases += [Case(combination, True, level, composite=False) for level in (0, 1)]
        return {case: self.stage(case) for case in cases}


def _face(stage: Stage, top: bool) -> float:
    return stage.top if top else stage.bottom


@dataclass
class Service:
    grade: Grade
    young: Grade
    national: National
    actions: Actions
    exposure: str

    def check(self, sheet: Sheet, setting: Setting, station: Station, topping_cracks: bool) -> Results:
        tendons = setting.member.tendons
        bonded = any(each.tendon != "unbonded" for each in tendons)
        factors = self.national.prestress_factors("bonded" if any(t.tendon == "bonded" for t in tendons) else "")
        self._check_early(sheet, setting, station, factors, bonded)

        shares = {"characteristic": 1.0, "frequent": self.actions.psi_1, "sustained": self.actions.psi_2}
        here = _AtStation(sheet, station, shares, factors)
        stages = {name: here.stages(name, topping_cracks) for name in shares}
        if station.part.composite:
            self._check_topping(sheet, setting, here, factors)
        tensions = [max(_face(each, top) for each in stages["characteristic"].values()) for top in (False, True)]
        cracked = [top for top in (False, True) if tensions[top] > self.grade.fctm]
        for name in self._compression_limits():
            self._check_compression(setting, here, stages[name], cracked)
        for top in cracked:
            self._check_steel(setting, here, stages["characteristic"], top)

        if bonded and self.exposure not in _DRY:
            self._check_decompression(
                setting, here, stages["frequent" if self.exposure in _SALTY else "sustained"], cracked
            )
        width, limit = 0.0, self._crack_limit(bonded)
        if not cracked:
            sheet.check("crack_width", "Crack width: uncracked under the characteristic load", 0.0, limit, "mm", TABLE)
        for top in cracked:
            found = self._check_width(setting, here, stages["frequent" if bonded else "sustained"], top, limit)
            width = max(width, found)
        return {"crack_width": width, "tension": float(max(tensions)) / float(self.grade.fctm), "regime": cracked}

    def _crack_limit(self, bonded: bool) -> float:
        national = self.national
        if bonded:
            return national.crack_max_bonded
        return national.crack_max_dry if self.exposure in _DRY else national.crack_max

    def _compression_limits(self) -> dict[str, tuple[float, str]]:
        limits = {"sustained": (self.national.sustained_ratio, f"{EN} cl. 7.2(3)")}
        if self.exposure[:2] in ("XD", "XF", "XS"):
            limits["characteristic"] = self.national.characteristic_ratio, f"{EN} cl. 7.2(2)"
        return limits

    def _check_early(
        self, sheet: Sheet, setting: Setting, station: Station, factors: Sequence[float], bonded: bool
    ) -> None:
        """A face may crack at transfer only where bonded steel holds the crack."""
        levels = [
            [
                stage._replace(when=f"{stage.when}, with the {words} prestress")
                for stage in fibres.at_transfer(sheet.part(suffix=f"_r{level}"), setting, station, factor)
            ]
            for level, (factor, words) in enumerate(zip(factors, _LEVELS, strict=False), 1)
        ]
        sheet, pretensioned = sheet.part(reference=_TRANSFER), setting.member.pretensioned
        limit = (self.national.transfer_ratio if pretensioned else 0.6) * self.young.fc
        limit = sheet.let("limit_transfer_compression", limit, "Limit on compression at transfer", "MPa")
        cracks, fct = Cracks(self.young, setting.materials.eci, self.national, long_term=False), self.young.fctm
        for name, stages in (
            ("transfer", [each[0] for each in levels]),
            ("handling", [stage for each in levels for stage in each[1:]]),
        ):
            if not stages:
                continue
            fibres.check_compression(sheet, f"{name}_compression", stages, limit)
            stage = max(stages, key=lambda each: max(each.top, each.bottom))
            top, widest, held = stage.top > stage.bottom, self._crack_limit(bonded), False
            # Until it is grouted, a cable holds no crack.
            steel = station if pretensioned else station.without_tendons()
            if (share := float(_face(stage, top)) / float(fct)) > 0.5:
                trial, _ = cracks.of(Sheet(), setting, steel, stage, top, with_topping=False)
                held = trial.width is not None and trial.width < share * float(widest)
            if not (held and share > 1):
                fibres.check_tension(sheet.part(reference=f"{EN} cl. 7.1(2)"), f"{name}_tension", [stage], fct)
                sheet.checks[-1] = sheet.checks[-1]._replace(detailing=held)
                continue
            found, _ = cracks.of(sheet.part(suffix=f"_{name[0]}9"), setting, steel, stage, top, with_topping=False)
            label = f"Crack width {stage.when}, {'top' if top else 'bottom'} face"
            sheet.check(f"{name}_crack_width", label, found.width or 0.0, widest, "mm", TABLE)
            label = f"Compression {stage.when}, on the cracked section"
            sheet.check(f"{name}_compression", label, found.compression or 0.0, limit, "MPa")

    def _check_topping(self, sheet: Sheet, setting: Setting, here: _AtStation, factors: Sequence[float]) -> None:
        """The topping's own compression, and the member's as the topping is cast, when it must not crack."""
        station, topping = here.station, setting.member.topping
        assert topping is not None
        cast = [fibres.as_cast(sheet.part(suffix=f"_r{n}"), station, each) for n, each in enumerate(factors, 1)]
        sheet = sheet.part(reference=f"{EN} cl. 7.2, which we apply to this stage")
        fibres.check_compression(sheet, "casting_compression", cast, 0.6 * self.grade.fc)
        if max(each.bottom for each in cast) > 0:
            label = "Tension as the topping is cast, bottom fibre"
            sheet.check("casting_tension", label, max(each.bottom for each in cast), self.grade.fctm, "MPa")
        for name, (ratio, reference) in self._compression_limits().items():
            part, when = sheet.part(suffix=f"_{name[0]}0"), f"under the {_WORDS[name]} load"
            stress = fibres.topping_stress(part, station, "topping_top", when, here.live(Case(name, False, 0)))
            limit = ratio * topping.strength
            sheet.check("topping_compression", f"Compression in the topping {when}", -stress, limit, "MPa", reference)

    def _cracked(
        self, setting: Setting, here: _AtStation, stages: dict[Case, Stage], top: bool, tag: str
    ) -> tuple[Stage, Crack, list[Held]]:
        case = max(stages, key=lambda each: _face(stages[each], top))
        stage, part = here.written(case, stages[case]), here.sheet.part(suffix=f"_{tag}{1 + top}")
        cracks = Cracks(self.grade, setting.materials.ec, self.national, long_term=True)
        return stage, *cracks.of(part, setting, here.station, stage, top, case.composite)

    def _check_compression(
        self, setting: Setting, here: _AtStation, stages: dict[Case, Stage], cracked: Sequence[bool]
    ) -> None:
        case = min(stages, key=lambda each: min(stages[each].top, stages[each].bottom))
        name = case.combination
        ratio, reference = self._compression_limits()[name]
        id, sheet = (
            f"{'service' if name == 'characteristic' else name}_compression",
            here.sheet.part(reference=reference),
        )
        limit = sheet.let(f"limit_{id}", ratio * self.grade.fc, f"Limit under the {_WORDS[name]} load", "MPa")
        fibres.check_compression(sheet, id, [here.written(case, stages[case])], limit)
        for top in cracked:
            # Under a topping, the stress at the top of the cracked section is not the member's.
            if (top or not here.station.part.composite) and max(_face(each, top) for each in stages.values()) > 0:
                stage, found, _ = self._cracked(setting, here, stages, top, f"k{name[0]}")
                label = f"Compression {stage.when}, on the cracked section"
                sheet.check(id, label, found.compression or 0.0, limit, "MPa")

    def _check_steel(self, setting: Setting, here: _AtStation, stages: dict[Case, Stage], top: bool) -> None:
        """The bars' limit is for the worse prestress, and the tendons' for the mean."""
        sheet, national = here.sheet.part(reference=f"{EN} cl. 7.2(5)"), self.national
        stage, found, steel = self._cracked(setting, here, stages, top, "m")
        for rise, held in zip(found.stresses, steel, strict=False):
            if isinstance(held.source, BarRow):
                limit = float(national.bar_stress_ratio) * float(held.source.fy)
                sheet.check("bar_stress", f"Stress in a bar {stage.when}", rise, limit, "MPa")
        if all(isinstance(held.source, BarRow) for held in steel):
            return
        mean = max(stages, key=lambda each: _face(stages[each], top))._replace(level=2)
        stage, found, steel = self._cracked(setting, here, {mean: here.stage(mean)}, top, "n")
        for rise, held in zip(found.stresses, steel, strict=False):
            if not isinstance(strand := held.source, BarRow):
                limit = float(national.tendon_stress_ratio) * float(strand.cable.given.fp)
                stress = float(strand.share) * float(strand.fpe) + float(rise)
                sheet.check(
                    "tendon_stress", f"Stress in tendon {strand.cable.number} {stage.when}", stress, limit, "MPa"
                )

    def _check_width(
        self, setting: Setting, here: _AtStation, stages: dict[Case, Stage], top: bool, limit: float
    ) -> float:
        stage, found, _ = self._cracked(setting, here, stages, top, "w")
        face = "top" if top else "bottom"
        if found.width is None:
            label = f"Tension {stage.when}, at a cracked {face} face with no bonded steel"
            here.sheet.check("crack_width", label, found.tension, 0.0, "MPa", f"{EN} cl. 7.3.2", valid=False)
        else:
            here.sheet.check("crack_width", f"Crack width {stage.when}, {face} face", found.width, limit, "mm", TABLE)
        return float(found.width or 0.0)

    def _check_decompression(
        self, setting: Setting, here: _AtStation, stages: dict[Case, Stage], cracked: Sequence[bool]
    ) -> None:
        station, h = here.station, float(here.station.part.section.h)
        edges = [
            min(
                max(
                    float(each.depth)
                    + way * (each.cable.given.outer_diameter() / 2 + float(self.national.decompression_margin)),
                    0,
                ),
                h,
            )
            for each in station.strands
            for way in (-1, 1)
            if each.share and each.cable.given.tendon != "unbonded"
        ]
        if not edges:
            return

        def terms(stage: Stage, level: float) -> list[float]:
            return [top + (bottom - top) * level for top, bottom in zip(*stage.terms, strict=True)]

        options = [(case, depth) for case in stages for depth in (min(edges), max(edges))]
        case, depth = max(options, key=lambda each: fibres.share_in_tension(terms(stages[each[0]], each[1] / h)))
        stage = here.written(case, stages[case])
        place = f"{stage.when}, {depth:.0f} mm down, beside a tendon"
        sheet = here.sheet.part(reference=TABLE)
        level = sheet.solved(
            "decompression_level", depth / h, "Depth that must stay in compression, over the section's"
        )
        fibres.check_no_tension(sheet, "decompression", [(place, terms(stage, level))])
        for top in (top for top in cracked if max(_face(each, top) for each in stages.values()) > 0):
            stage, found, _ = self._cracked(setting, here, stages, top, "d")
            needed = h - min(edges) if top else max(edges) + float(station.part.topping_h)
            if found.axis is not None:
                label = f"Depth of compression {stage.when}, on the cracked section, to pass the tendons"
                sheet.check("decompression", label, needed, found.axis, "mm")
