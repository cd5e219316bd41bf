"""Losses of prestress along a simple span, each taken once, as a lump sum."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from prestress.mechanics.elastic import precompression
from prestress.mechanics.friction import FrictionLine, angle_turned
from prestress.mechanics.profile import Profile, distinct
from prestress.mechanics.section import Section, measure
from prestress.mechanics.shape import Shape
from prestress.mechanics.solvers import mean_over
from prestress.mechanics.statics import SimpleSpan, self_weight
from prestress.trace import Results, Sheet, exp, greater, lesser, plain, refuse

LOSSES = "Losses of prestress"


class Defaults(NamedTuple):
    """A code's rules for what the caller leaves out."""

    creep: Callable[[Sheet, float], float]
    shrinkage: Callable[[Sheet, bool, float], float]
    relaxation: Callable[[Sheet, float, float], float]
    transmission_length: Callable[[Sheet, str, float], float]


@dataclass
class Stressing:
    """The tendon and how it is stressed, as the caller gives them."""

    tendon: str
    ap: float
    fp: float
    ep: float
    ec: float
    eci: float
    force_jacking: float
    age_at_transfer: float
    draw_in: float
    friction: float = 0.0
    wobble: float = 0.0
    stressed_from: str = "left"
    tendon_count: float = 1
    bed_length: float = 0.0
    wire: str = ""
    wire_diameter: float = 0.0
    transmission_length: float | None = None
    creep: float | None = None
    shrinkage: float | None = None
    relaxation: float | None = None


@dataclass
class Prestress:
    """What is common to every station. Losses that vary along the span are None here."""

    section: Section
    profile: Profile
    weight: SimpleSpan
    given: Stressing
    defaults: Defaults
    jacking_stress: float
    creep: float
    loss_shrinkage: float
    transmission_length: float | None = None
    mirror_level: float | None = None
    set_length: float | None = None
    loss_elastic: float | None = None
    loss_creep: float | None = None

    def at(self, sheet: Sheet, at: float) -> Results:
        sheet = sheet.part("Losses at the section", LOSSES)
        given, span = self.given, self.weight.span
        e = sheet.let("e_tendon", self.profile.e(at, span), "Eccentricity of the tendon", "mm")
        moment = sheet.let("moment_transfer", self.weight.moment(at), "Moment of self weight", "Nmm")

        def at_tendon(symbol: str, stress: float, when: str) -> float:
            value = precompression(self.section, stress * given.ap, e, e) - moment * e / self.section.inertia
            return sheet.let(symbol, greater(value, 0), f"Compression at the tendon {when}", "MPa")

        friction, draw_in = self._before_transfer(sheet, at)
        locked = sheet.let("stress_locked", self.jacking_stress - friction - draw_in, "Stress once anchored", "MPa")
        if (elastic := self.loss_elastic) is None:
            elastic = given.ep / given.eci * at_tendon("fc_release", locked, "at release")
        elastic = sheet.let("loss_elastic", elastic, "Loss by elastic shortening", "MPa")
        initial = sheet.let("fpi", locked - elastic, "Tendon stress just after transfer", "MPa")

        if (creep := self.loss_creep) is None:
            creep = self.creep * (given.ep / given.ec) * at_tendon("fc_transfer", initial, "after transfer")
        creep = sheet.let("loss_creep", creep, "Loss by creep", "MPa")
        if given.relaxation is None:
            relaxation = self.defaults.relaxation(sheet, initial, given.fp)
        else:
            relaxation = sheet.let("loss_relaxation", given.relaxation, "Loss by relaxation, as given", "MPa")
        fpe = sheet.let("fpe", initial - creep - self.loss_shrinkage - relaxation, "Tendon stress after losses", "MPa")
        if fpe <= 0:
            detail = f"The losses leave no prestress at {float(at) / 1000:g} m. Check force_jacking, ap and draw_in."
            refuse("/force_jacking", "outside_method", detail)

        area = given.ap
        if self.transmission_length is not None:
            share = lesser(at / self.transmission_length, (span - at) / self.transmission_length, 1)
            area = area * sheet.let("transmitted", share, "Share of the prestress that bond has passed to the concrete")
        return {
            "at": at,
            "e": e,
            "force_initial": sheet.let("force_initial", initial * area, "Prestress just after transfer", "N"),
            "force": sheet.let("force", fpe * area, "Prestress after losses", "N"),
            "fpi": initial,
            "fpe": fpe,
            "loss_friction": friction,
            "loss_draw_in": draw_in,
            "loss_elastic": elastic,
            "loss_creep": creep,
            "loss_shrinkage": self.loss_shrinkage,
            "loss_relaxation": relaxation,
            "loss_total": sheet.let("loss_total", self.jacking_stress - fpe, "All losses", "MPa"),
            "loss_ratio": sheet.let("loss_ratio", fpe / initial, "Prestress after losses over that at transfer"),
        }

    def _before_transfer(self, sheet: Sheet, at: float) -> tuple[float, float]:
        given, span = self.given, self.weight.span
        if self.mirror_level is None:
            return (
                sheet.let("loss_friction", 0.0, "Loss by friction: none, as the tendon is pretensioned", "MPa"),
                sheet.let("loss_draw_in", given.draw_in * given.ep / given.bed_length, "Loss by draw-in", "MPa"),
            )
        from_right = given.stressed_from == "right" or (given.stressed_from == "both" and at > float(span) / 2)
        label = f"Distance from the jack at the {'right' if from_right else 'left'} end"
        distance = sheet.let("jack_distance", span - at if from_right else at, label, "mm")
        angle = sheet.let("angle_turned", angle_turned(self.profile, distance, span), "Angle turned over it", "rad")
        friction = self.jacking_stress * (1 - exp(-(given.friction * angle + given.wobble * distance)))
        friction = sheet.let("loss_friction", friction, "Loss by friction", "MPa")
        draw_in = 2 * greater(self.jacking_stress - friction - self.mirror_level, 0)
        return friction, sheet.let("loss_draw_in", draw_in, "Loss by draw-in", "MPa")


def losses(
    defaults: Defaults,
    sheet: Sheet,
    *,
    section: Shape,
    profile: Profile,
    span: float,
    density: float,
    at: float,
    station_count: float,
    w_self: float | None = None,
    **stressing: Any,
) -> Results:
    own = measure(sheet, section)
    weight = SimpleSpan(span, self_weight(sheet.part("Loads"), own, w_self, density))
    prestress = stress_tendon(sheet, own, profile, weight, Stressing(**stressing), defaults)
    bare, quiet = plain(prestress), Sheet()
    places = profile.stations(span, round(station_count), at, *transmission_ends(bare))
    return prestress.at(sheet, at) | {
        "set_length": prestress.set_length,
        "transmission_length": prestress.transmission_length,
        "stations": [bare.at(quiet, place) for place in places],
    }


def transmission_ends(prestress: Prestress) -> list[float]:
    length, span = prestress.transmission_length, prestress.weight.span
    return [length, span - length] if length is not None and length < span else []


def stress_tendon(
    sheet: Sheet, section: Section, profile: Profile, weight: SimpleSpan, given: Stressing, defaults: Defaults
) -> Prestress:
    profile.require_inside(section)
    section.require_bearable("/force_jacking", given.force_jacking)
    section.require_room("/ap", given.ap)
    sheet = sheet.part("Losses: the whole tendon", LOSSES)
    pretensioned = given.tendon == "pretensioned"
    jacking = sheet.let("jacking_stress", given.force_jacking / given.ap, "Stress at the jack", "MPa")
    sheet.detail("jacking_stress", "Stress at the jack, at most 0.8 fp", jacking, 0.8 * float(given.fp), "MPa")
    creep, strain = given.creep, given.shrinkage
    if creep is None:
        creep = defaults.creep(sheet, given.age_at_transfer)
    if strain is None:
        strain = defaults.shrinkage(sheet, pretensioned, given.age_at_transfer)
    shrinkage = sheet.let("loss_shrinkage", strain * given.ep, "Loss by shrinkage", "MPa")
    prestress = Prestress(section, profile, weight, given, defaults, jacking, creep, shrinkage)
    if not pretensioned:
        _post_tension(sheet, prestress)
    elif given.transmission_length is not None:
        prestress.transmission_length = given.transmission_length
    elif given.wire:
        prestress.transmission_length = defaults.transmission_length(sheet, given.wire, given.wire_diameter)
    else:
        sheet.warn("transmission_omitted", "No wire was given, so the whole prestress is taken to act at the ends.")
    return prestress


def _post_tension(sheet: Sheet, prestress: Prestress) -> None:
    given, section, bare = prestress.given, prestress.section, plain(prestress)
    span = prestress.weight.span
    reach = sheet.let(
        "jack_reach", span / 2 if given.stressed_from == "both" else span, "Length that one jack serves", "mm"
    )
    line = FrictionLine(
        bare.jacking_stress,
        distinct([0, float(reach), *(x for x in bare.profile.breaks(span) if x < reach)]),
        lambda x: bare.given.friction * angle_turned(bare.profile, x, float(span)) + bare.given.wobble * x,
    )
    area = sheet.let(
        "draw_in_area", given.draw_in * given.ep, "Area that draw-in takes from the stress diagram", "N/mm"
    )
    level = line.mirror_level(float(area))
    if level is None or 2 * level <= bare.jacking_stress:
        refuse(
            "/draw_in",
            "outside_method",
            "This draw-in would slacken the tendon. Send it in mm, or use a longer tendon.",
        )
    label = "Stress about which draw-in mirrors the friction line, found by equal areas"
    prestress.mirror_level = sheet.solved("mirror_level", level, label, "MPa")
    lost = sheet.solved("mirror_area", line.area_lost(level), "Area between the friction line and its image", "N/mm")
    sheet.let("draw_in_balanced", lost / given.ep, "Balance: the draw-in that this area gives", "mm")
    prestress.set_length = sheet.solved("set_length", line.length_above(level), "Length that draw-in reaches", "mm")

    # Until it is grouted the tendon slides, so it feels the concrete's mean strain along its length.
    def e(at: float) -> float:
        return bare.profile.e(at, bare.weight.span)

    breaks = bare.profile.breaks(span)
    friction = sheet.solved("stress_mean", line.mean(), "Mean of the friction line", "MPa")
    locked = sheet.let("stress_locked_mean", friction - area / reach, "Mean stress once anchored", "MPa")
    square = sheet.solved("e_squared_mean", mean_over(lambda x: e(x) ** 2, breaks), "Mean of e squared", "mm2")
    relief = mean_over(lambda x: bare.weight.moment(x) * e(x), breaks)
    relief = sheet.solved("moment_e_mean", relief, "Mean of e times the moment of self weight", "Nmm2")

    def at_tendon(symbol: str, stress: float, when: str) -> float:
        force = stress * given.ap
        value = greater(force / section.area + (force * square - relief) / section.inertia, 0)
        return sheet.let(symbol, value, f"Mean compression at the tendon {when}", "MPa")

    count = given.tendon_count
    elastic = (count - 1) / (2 * count) * (given.ep / given.eci) * at_tendon("fc_locked_mean", locked, "once anchored")
    prestress.loss_elastic = sheet.let(
        "loss_elastic_mean", elastic, "Mean loss, the tendons being stressed in turn", "MPa"
    )
    if given.tendon == "unbonded":
        compression = at_tendon("fc_transfer_mean", locked - prestress.loss_elastic, "after transfer")
        creep = prestress.creep * (given.ep / given.ec) * compression
        prestress.loss_creep = sheet.let("loss_creep_mean", creep, "Loss by creep, evened out along the tendon", "MPa")
