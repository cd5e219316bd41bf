"""Losses of prestress."""

from collections.abc import Iterable
from functools import partial

from prestress.catalogue import simple_span
from prestress.catalogue import vocabulary as v
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.section import I_EXAMPLE, SECTION
from prestress.codes.is1343.materials import DEFAULTS
from prestress.methods.losses import losses
from prestress.render.drawings import span as draw_span
from prestress.schema.fields import Choice, Number
from prestress.schema.outputs import Table, Value
from prestress.schema.records import Variants
from prestress.schema.rules import Rule, Values, at_most, needs, not_both, rule
from prestress.trace import Fault

_FROM_IS = "By default, from IS 1343:1980."

STRESSING = {
    "ap": v.AP,
    "fp": v.FP,
    "ep": v.EP_BY_DEFAULT,
    "force_jacking": v.force("Force at the jack", "All the tendons together."),
    "ec": v.EC,
    "eci": v.ECI.optional("By default, ec."),
    "friction": Number("Coefficient of friction", "1", 0, 1).optional(),
    "wobble": Number("Wobble coefficient", "1/m", 0, 0.05, "The k of exp(-(mu alpha + k x)).").optional(),
    "draw_in": Number("Draw-in at the anchor", "mm", 0, 50, "Zero, or at least 0.1.").optional(
        "By default 0, if pretensioned."
    ),
    "stressed_from": Choice(
        "Where the jack is", {"left": "at 0", "right": "at the far end", "both": "at both ends at once"}
    ).optional("By default, left."),
    "tendon_count": Number("Equal tendons stressed in turn", "1", 1, 500, whole=True).optional("By default, 1."),
    "bed_length": Number("Length of the stressing bed", "m", v.SPAN.low, 500).optional("By default, the span."),
    "wire": Choice(
        "Kind of wire",
        {"plain": "plain or indented", "crimped": "crimped", "strand": "strand"},
        "It sets the transmission length.",
    ).optional(),
    "wire_diameter": Number("Diameter of the wire or strand", "mm", 1, 40).optional(),
    "transmission_length": Number("Transmission length", "mm", 50, 5000).optional("Instead of wire."),
    "age_at_transfer": Number("Age of the concrete at transfer", "day", 0.25, 10_000).optional(default=7),
    "creep": v.CREEP.optional(_FROM_IS),
    "shrinkage": Number("Shrinkage strain after transfer", "1", 0, 0.002).optional(_FROM_IS),
    "relaxation": Number("Loss by relaxation", "MPa", 0, 400, "Zero, or at least 10.").optional(_FROM_IS),
}
STATION_COUNT = Number("Equally spaced stations, both ends included", "1", 3, 201, whole=True).optional(default=21)


def stressing_variants(*post_tensioned_only: str) -> Variants:
    post = (("friction", "wobble", "draw_in"), ("stressed_from", "tendon_count", *post_tensioned_only))
    pre = ((), ("draw_in", "bed_length", "wire", "wire_diameter", "transmission_length"))
    return Variants("tendon", {"pretensioned": pre, "bonded": post, "unbonded": post})


@rule("force_jacking", "ap", "fp")
def _tendon_holds_the_jack(request: Values) -> Iterable[Fault]:
    return simple_span.overstressed(request, "force_jacking")


def _zero_or_at_least(name: str, least: float, remedy: str) -> Rule:
    @rule(name)
    def check(request: Values) -> Iterable[Fault]:
        if 0 < request[name] < least:
            yield Fault(
                f"/{name}", "out_of_range", f"{name} is {request[name]:g}. Send 0, or at least {least:g} {remedy}."
            )

    return check


DRAW_IN_IS_IN_MM = _zero_or_at_least("draw_in", 0.1, "mm")
RELAXATION_IS_A_STRESS = _zero_or_at_least("relaxation", 10, "MPa: it is a stress, not a percentage")
STRESSING_RULES = (
    DRAW_IN_IS_IN_MM,
    RELAXATION_IS_A_STRESS,
    *simple_span.MEMBER_RULES,
    _tendon_holds_the_jack,
    at_most("span", "bed_length"),
    at_most("eci", "ec"),
    needs("wire", "wire_diameter"),
    needs("wire_diameter", "wire"),
    not_both("wire", "transmission_length"),
)


def fill_stressing(request: Values) -> None:
    simple_span.fill_profile(request)
    pretensioned = request["tendon"] == "pretensioned"
    defaults = (
        {"draw_in": 0, "bed_length": request["span"]} if pretensioned else {"stressed_from": "left", "tendon_count": 1}
    )
    for name, value in (defaults | {"eci": request["ec"]}).items():
        request.setdefault(name, value)


def _fill(request: Values) -> None:
    fill_stressing(request)
    simple_span.fill_position(request)


POSITION = Value("Position, from the left support", "m")
FORCES = {
    "force_initial": Value("Prestress just after transfer", "kN"),
    "force": Value("Prestress after losses", "kN"),
    "fpe": Value("Tendon stress after losses, beyond any transmission length", "MPa"),
}
_LOSSES = {
    **FORCES,
    "fpi": Value("Tendon stress just after transfer, beyond any transmission length", "MPa"),
    "loss_friction": Value("Loss by friction", "MPa"),
    "loss_draw_in": Value("Loss by draw-in at the anchor", "MPa"),
    "loss_elastic": Value("Loss by elastic shortening; the mean, for tendons stressed in turn", "MPa"),
    "loss_creep": Value("Loss by creep", "MPa"),
    "loss_shrinkage": Value("Loss by shrinkage", "MPa"),
    "loss_relaxation": Value("Loss by relaxation", "MPa"),
    "loss_total": Value("All losses, from the jack", "MPa"),
    "loss_ratio": Value("Prestress after losses over that at transfer", "1"),
}
TRANSMISSION_LENGTH = Value("Length over which bond builds up the prestress", "mm", "pretensioned with a known wire")
STRESSING_EXAMPLE = {
    "tendon": "bonded",
    "section": I_EXAMPLE,
    "span": 16,
    "profile": {"shape": "parabolic", "e_mid": 250},
    "ap": 1000,
    "fp": 1860,
    "force_jacking": 1400,
    "ec": 36000,
    "friction": 0.25,
    "wobble": 0.0015,
    "draw_in": 3,
    "tendon_count": 2,
    "age_at_transfer": 28,
}

LOSSES = Calculation(
    name="losses",
    title="Losses of prestress",
    description="Friction, draw-in, elastic shortening, creep, shrinkage and relaxation, along the span.",
    standard="IS 1343:1980",
    method=partial(losses, DEFAULTS),
    drawing=draw_span.losses,
    fields={
        "tendon": v.TENDON,
        "section": SECTION,
        "span": v.SPAN,
        "w_self": simple_span.W_SELF,
        "density": simple_span.DENSITY,
        "profile": simple_span.PROFILE,
        **STRESSING,
        "at": simple_span.MIDSPAN_BY_DEFAULT,
        "station_count": STATION_COUNT,
    },
    variants=stressing_variants(),
    rules=STRESSING_RULES,
    fill=_fill,
    results={
        **_LOSSES,
        "set_length": Value("Length from the jack that draw-in reaches", "m", "post-tensioned"),
        "transmission_length": TRANSMISSION_LENGTH,
        "stations": Table("The same along the span", {"at": POSITION, **_LOSSES}),
    },
    example=STRESSING_EXAMPLE,
)
