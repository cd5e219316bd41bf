"""Stresses at transfer and in service, against each code's limits."""

from prestress.catalogue import simple_span
from prestress.catalogue import vocabulary as v
from prestress.catalogue.aci318_fields import RELEASED_EDITION, edition_named
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.flexure import ELASTIC_BAR
from prestress.catalogue.section import I_EXAMPLE, SECTION
from prestress.codes.aci318 import serviceability as aci318
from prestress.codes.is1343 import serviceability as is1343
from prestress.methods.stress_limits import STAGES, Limits
from prestress.render.drawings import stresses as draw_stresses
from prestress.schema import limits
from prestress.schema.fields import Number, Switch
from prestress.schema.outputs import Value, Word
from prestress.schema.records import Rows
from prestress.schema.rules import Values, at_most

_MEMBER = {
    "section": SECTION,
    **simple_span.LOADS,
    "profile": simple_span.PROFILE,
    "force_initial": v.FORCE_INITIAL,
    "force": v.FORCE_OR_NONE,
    "at": simple_span.MIDSPAN_BY_DEFAULT,
    "whole_span": Switch("Whether every section must pass").optional("By default true, unless you send at."),
}


def _fill(request: Values) -> None:
    request.setdefault("whole_span", "at" not in request)
    simple_span.fill_profile(request)
    simple_span.fill_position(request)


STRESSES = {
    f"{stage}_{fibre}": Value(f"{fibre.capitalize()} fibre stress {when}", "MPa")
    for stage, when in STAGES.items()
    for fibre in ("top", "bottom")
}
_END_STRESSES = {
    f"{name}_end": Value(f"{stress.description}, at the ends", "MPa")
    for name, stress in STRESSES.items()
    if not name.startswith("sustained")
}
_EXAMPLE = {
    "section": I_EXAMPLE,
    "span": 18,
    "w_live": 8,
    "profile": {"shape": "parabolic", "e_mid": 325},
    "force_initial": 1200,
    "force": 960,
}
_CLASS_C = "the class is C"

SERVICEABILITY_ACI318 = Calculation(
    name="serviceability/aci318",
    title="Service stresses to ACI 318",
    description="Transfer, sustained and service stresses at a section and at the ends, and the class: U, T or C.",
    standard="ACI 318M-08",
    standard_for=edition_named,
    method=aci318.serviceability,
    drawing=draw_stresses.stages,
    fields={
        **_MEMBER,
        "fc": v.FC,
        "fci": v.FCI_CYLINDER,
        "ap": v.AP.optional("Required for class C."),
        "fpy": v.FPY.optional("For class C; by default, 1674 MPa."),
        "ep": v.EP_BY_DEFAULT,
        "ec": v.EC.optional("For class C; by default, 4700 sqrt(fc), or 57000 sqrt(fc) in psi."),
        "bars": Rows(
            "Bars",
            ELASTIC_BAR,
            "bar",
            0,
            limits.LIST_ITEMS,
            "They count in the cracked section and, with fy, carry tension at transfer.",
        ).optional(),
        "edition": RELEASED_EDITION,
    },
    rules=(*simple_span.MEMBER_RULES, simple_span.some_tendon_holds_the_force, at_most("fci", "fc")),
    fill=_fill,
    results={
        **STRESSES,
        "service_bottom": Value("Bottom fibre stress under service load", "MPa", "the class is U or T"),
        "member_class": Word("Uncracked, transition or cracked, at this section", ("U", "T", "C")),
        "uncracked_bottom": Value("Bottom fibre stress on the uncracked section, which sets the class", "MPa"),
        **_END_STRESSES,
        "neutral_axis": Value("Depth of the cracked section's neutral axis", "mm", _CLASS_C),
        "tendon_stress": Value("Tendon stress in the cracked section", "MPa", _CLASS_C),
        "tendon_stress_rise": Value("Its rise beyond decompression, for crack control", "MPa", _CLASS_C),
    },
    example=_EXAMPLE | {"fc": 36, "fci": 30},
)


def _limit(stage: str, sense: str, low: float, high: float) -> Number:
    return Number(f"Limit on {sense} {STAGES[stage]}", "MPa", low, high).optional(
        "A magnitude. It replaces the code's."
    )


CRITERIA = {
    "member_type": Number("Type of member", "1", 1, 2, "1 allows no tension, and 2 no cracks.", whole=True).optional(
        default=1
    ),
    "compression_may_grow": Switch(
        "Whether compression is likely to grow in service", "If so, its limit is lower."
    ).optional(default=True),
    "limit_transfer_compression": _limit("transfer", "compression", 1, 150),
    "limit_transfer_tension": _limit("transfer", "tension", 0, 20),
    "limit_service_compression": _limit("service", "compression", 1, 150),
    "limit_service_tension": _limit("service", "tension", 0, 20),
}
LIMITS_USED = {name: Value(f"{CRITERIA[name].label}, as used", "MPa") for name in Limits._fields}

SERVICEABILITY_IS1343 = Calculation(
    name="serviceability/is1343",
    title="Service stresses to IS 1343",
    description="Transfer and service stresses at a section and at the ends, against the limits for Types 1 and 2.",
    standard="IS 1343:1980",
    method=is1343.serviceability,
    drawing=draw_stresses.stages,
    fields={"tendon": v.TENDON, **_MEMBER, "fck": v.FCK, "fci": v.FCI, **CRITERIA},
    rules=(*simple_span.MEMBER_RULES, at_most("fci", "fck")),
    fill=_fill,
    results={**STRESSES, **_END_STRESSES, **LIMITS_USED},
    example={"tendon": "bonded", **_EXAMPLE, "fck": 45, "fci": 35, "member_type": 2},
)
