"""A member's station at transfer and in service: allowable stresses, its class, and the rules for class C."""

from dataclasses import dataclass

from prestress.codes.aci318 import allowable, transfer
from prestress.codes.aci318.edition import Edition
from prestress.mechanics import cracked
from prestress.mechanics.bars import Bar
from prestress.mechanics.section import Piece
from prestress.member import stresses as fibres
from prestress.member.cracks import Held, Loaded, loaded_section
from prestress.member.description import BarRow
from prestress.member.records import Setting, Stage, Station, Stresses
from prestress.member.steel import bars_here
from prestress.trace import Results, Sheet, lesser

CRACKED = "Cracked transformed section"
# The code does not say how long an end is.
_END = 0.1


@dataclass
class Service:
    edition: Edition
    fc: float
    fci: float
    highest_class: str
    sustained_live_share: float

    def check(self, sheet: Sheet, setting: Setting, station: Station, stresses: Stresses) -> Results:
        edition, topping = self.edition, setting.member.topping
        results = self._check_early(sheet, setting, station, stresses.early)
        sheet = sheet.part(reference=allowable.cite_service(edition))
        limits, lasting = allowable.in_service(sheet, edition, self.fc), stresses.service[: 1 + bool(topping)]
        for name, live in zip(("sustained_max", "sustained_min"), station.live, strict=False):
            if live and self.sustained_live_share:
                when = "under sustained load, with the live load that stays"
                lasting.append(fibres.in_service(sheet, station, name, when, self.sustained_live_share * live))
        fibres.check_compression(sheet, "sustained_compression", lasting, limits.sustained)
        fibres.check_compression(sheet, "service_compression", stresses.service[bool(topping) :], limits.total)
        if topping and stresses.topping_top is not None:
            stays = self.sustained_live_share * station.live.moment_max if self.sustained_live_share else 0.0
            sustained = fibres.topping_stress(sheet, station, "topping_sustained", "under sustained load", stays)
            for stress, share, when in ((stresses.topping_top, 0.6, "service"), (sustained, 0.45, "sustained")):
                label = f"Compression in the topping under {when} load"
                sheet.check("topping_compression", label, -stress, share * topping.strength, "MPa")

        classes = allowable.classes(sheet, edition, self.fc)
        sheet = sheet.part(reference=allowable.cite_classes(edition))
        tension = float(max(max(stage.top, stage.bottom) for stage in stresses.service))
        if self.highest_class != "C":
            fibres.check_tension(sheet, "service_tension", stresses.service, classes[self.highest_class == "T"])
        elif tension > classes.t:
            for top in (False, True):
                stage = max(stresses.service, key=lambda each: each.top if top else each.bottom)
                if (stage.top if top else stage.bottom) > classes.t:
                    composite = not top and len(stage.terms[0]) > 3
                    part = sheet.part(reference=CRACKED, suffix=f"_cr{1 + top}")
                    loaded = loaded_section(part, setting.member, station, stage, composite)
                    self._check_class_c(part, setting, loaded, stage, top, classes.t)
        member_class = classes.of(tension)
        regime = results.pop("at_an_end"), member_class == "C"
        return results | {"member_class": member_class, "tension": tension / float(classes.u), "regime": regime}

    def _check_early(self, sheet: Sheet, setting: Setting, station: Station, stages: list[Stage]) -> Results:
        member, section, at = setting.member, station.part.section, float(station.place.at)
        length = float(member.length)
        results: Results = {}
        bond = min([float(each.cable.transmission.early) for each in station.strands], default=0.0)
        simple = member.pretensioned or (len(member.supports) == 2 and not member.indeterminate)
        at_an_end = simple and min(at, length - at) <= max(_END * length, float(section.h), bond) + 1e-6
        limits = allowable.at_transfer(sheet, self.edition, self.fci, at_an_end)
        sheet = sheet.part(reference=allowable.cite_transfer(self.edition))
        bars = [
            Bar(bar.area if share == 1 else share * bar.area, bar.depth, bar.fy)
            for _, bar, share in bars_here(member, station)
            if bar.depth > 0
        ]
        for name, these in (("transfer", stages[:1]), ("handling", stages[1:])):
            if not these:
                continue
            fibres.check_compression(sheet, f"{name}_compression", these, limits.compression)
            for top in (False, True):
                stage = max(these, key=lambda each: each.top if top else each.bottom)
                if (stage.top > stage.bottom) != top:
                    continue
                part = sheet.part(suffix=f"_{name[0]}{1 + top}")
                transfer.check_transfer_tension(
                    part, self.edition, f"{name}_tension", section, top=stage.top, bottom=stage.bottom,
                    limit=limits.tension, bars=bars, when=stage.when, always=True,
                )  # fmt: skip
                if max(stage.top, stage.bottom) > limits.tension and (
                    zone := transfer.tension_zone(section, stage.top, stage.bottom)
                ):
                    fy = min(
                        [bar.fy for bar in bars if zone.start < bar.depth < zone.end],
                        default=self.edition.stress(self.edition.stirrup_yield),
                    )
                    needed = transfer.bars_needed(part, self.edition, zone, fy)
                    results["transfer_steel"] = max(results.get("transfer_steel", 0.0), float(needed))
        return results | {"at_an_end": at_an_end}

    def _check_class_c(
        self, sheet: Sheet, setting: Setting, loaded: Loaded, stage: Stage, top: bool, limit: float
    ) -> None:
        edition, ec = self.edition, setting.materials.ec
        section, force, moment, steel = loaded.turned_over() if top else loaded
        pieces = [Piece(each.area * each.modulus / ec, each.depth) for each in steel]
        where = f"{stage.when}, {'top' if top else 'bottom'} fibre"
        near = [each for each in steel if each.depth > section.y_top]
        root = cracked.neutral_axis(section, pieces, force, section.y_top, moment) if near else None
        if root is None:
            label = f"Tension {where}, with no bonded steel there to allow class C"
            sheet.check(
                "service_tension",
                label,
                stage.top if top else stage.bottom,
                limit,
                "MPa",
                allowable.cite_classes(edition),
            )
            return
        axis, gradient = cracked.stress_gradient(
            sheet, section, pieces, root, force=force, depth=section.y_top, moment=moment
        )
        outer = max(near, key=lambda each: each.depth)
        rise = outer.modulus / ec * gradient * (outer.depth - axis)
        rise = sheet.let(
            "tendon_stress_rise", rise, "Rise in the outermost steel's stress, beyond decompression", "MPa"
        )
        sheet = sheet.part(reference=allowable.cite_crack_control(edition))
        for each in near:
            stress = float(each.modulus) / float(ec) * float(gradient) * (float(each.depth) - float(axis))
            if isinstance(each.source, BarRow):
                label = f"Class C: stress in a bar {stage.when}, at most two thirds of fy"
                sheet.check("bar_stress", label, stress, float(each.source.fy) * 2 / 3, "MPa")
            else:
                label = f"Class C: rise in a tendon's stress {stage.when}"
                sheet.check("tendon_stress_rise", label, stress, edition.stress(edition.most_rise), "MPa")
        if rise > (0 if isinstance(outer.source, BarRow) else edition.stress(edition.free_rise)):
            self._check_spacing(sheet, loaded._replace(section=section, steel=near), outer, rise)

    def _check_spacing(self, sheet: Sheet, loaded: Loaded, outer: Held, rise: float) -> None:
        """The steel nearest the face is taken as evenly spread across it."""
        edition, section, diameter = self.edition, loaded.section, outer.diameter()
        level = [each for each in loaded.steel if float(outer.depth) - float(each.depth) <= 2 * diameter]
        kinds = {isinstance(each.source, BarRow) for each in level}
        sixths = 5 if len(kinds) > 1 else 6 if True in kinds else 4
        cover = sheet.let("steel_cover", section.h - outer.depth - diameter / 2, "Clear cover to that steel", "mm")
        ratio = edition.stress(edition.spacing_stress) / rise
        most = lesser(
            edition.length(edition.crack_spacing) * ratio - 2.5 * cover, edition.length(edition.close_spacing) * ratio
        )
        most = sheet.let(
            "bar_spacing_max", most * sixths / 6 if sixths < 6 else most, "Largest spacing for crack control", "mm"
        )
        apart = section.drawn("Class C").gross_width(float(outer.depth)) / sum(each.pieces() for each in level)
        sheet.check("crack_spacing", "Class C: spacing of the steel nearest the face", apart, most, "mm")
