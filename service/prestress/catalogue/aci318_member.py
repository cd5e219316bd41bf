"""A whole member to ACI 318."""

from typing import Any

from prestress.catalogue import member_design
from prestress.catalogue import vocabulary as v
from prestress.catalogue.aci318_fields import EDITION, edition_named
from prestress.catalogue.member import CHECKS, PLANK, load_factor
from prestress.catalogue.member_design import MemberCalculation, Prepared, checking
from prestress.catalogue.member_fields import (
    CODE_RULES,
    MEMBER,
    fill_for_a_code,
    is_of_normal_weight,
    take,
    topping_with,
)
from prestress.catalogue.member_results import anchors_with, checked_with
from prestress.codes.aci318.code import LOAD_FACTORS, Aci318
from prestress.codes.aci318.edition import EDITIONS
from prestress.codes.aci318.losses import Zia
from prestress.codes.aci318.member_service import Service
from prestress.codes.aci318.strand import LOW_RELAXATION
from prestress.member.description import Member
from prestress.render.drawings import member as draw_member
from prestress.schema import limits
from prestress.schema.fields import Choice, Number, Switch
from prestress.schema.outputs import Value, Word
from prestress.schema.rules import Values, at_most
from prestress.trace import Sheet

_STRESS_RELIEVED = 0.85
_CLASS = Word("Class, by the tension on the uncracked section", ("U", "T", "C"))
_BARS = Value("Bars that the tension at transfer or in handling needs", "mm2", "that tension passes its limit")
_SIMPLIFIED, _FY = "the simplified formulas apply", "there are stirrups, whose fy is used"


def _prepare(sheet: Sheet, *, edition: str, **values: Any) -> Prepared:
    chosen = EDITIONS[edition].on(sheet)
    code = take(Aci318, values, service=take(Service, values, edition=chosen), zia=take(Zia, values, edition=chosen))
    return Prepared(take(Member, values), code, {})


def _fill(request: Values) -> None:
    fill_for_a_code(request, LOW_RELAXATION if request["low_relaxation"] else _STRESS_RELIEVED)


MEMBER_ACI318 = MemberCalculation(
    name="member/aci318",
    title="Member to ACI 318",
    description=CHECKS,
    standard="ACI 318M-19",
    standard_for=edition_named,
    method=checking(_prepare),
    prepare=_prepare,
    strength="fc",
    drawing=draw_member.member,
    fields={
        **MEMBER,
        "topping": topping_with(
            "MemberAciTopping", v.concrete_strength("Cylinder strength of the topping").tested_on("cylinder")
        ),
        "fc": v.FC,
        "fci": v.FCI_CYLINDER,
        "edition": EDITION.optional(default="318M-19"),
        "highest_class": Choice(
            "Highest class allowed", {"U": "uncracked", "T": "transition", "C": "cracked"}
        ).optional(default="C"),
        "load_factor_dead": load_factor("Factor on permanent load, with live load", LOAD_FACTORS[0]),
        "load_factor_live": load_factor("Factor on live load", LOAD_FACTORS[1]),
        "sustained_live_share": Number("Share of the live load that stays", "1", 0, 1).optional(default=0),
        "finishes": Switch("Whether it carries elements that deflection would damage").optional(default=False),
        "roof": Switch("Whether it is a roof, and not a floor").optional(default=False),
        "stirrups_waived": Switch("Whether tests have shown that it needs no minimum stirrups").optional(default=False),
        "humidity": Number("Relative humidity", "%", 20, 100).optional(default=70),
        "volume_to_surface": Number("Volume over surface", "mm", 10, 5000).optional("By default, the section's own."),
        "low_relaxation": Switch("Whether the strand is of low relaxation").optional(default=True),
        "shrinkage_factor": Number("Ksh of the Zia method", "1", 0.1, 1).optional(
            "Post-tensioning needs it, or shrinkage."
        ),
        "relaxation_factor": Number("C of the Zia method", "1", 0.1, 2).optional(
            "Stress-relieved strand needs it, or relaxation."
        ),
        **member_design.FIELDS,
    },
    rules=(*CODE_RULES, is_of_normal_weight, at_most("fci", "fc")),
    fill=_fill,
    batch_rows=limits.BEAM_BATCH_ROWS,
    results=checked_with(
        {"member_class": _CLASS, "transfer_steel": _BARS},
        {
            "deflection_at_erection": Value("Deflection at erection, before any topping", "mm", "no creep is sent"),
            "member_class": _CLASS,
            "transfer_steel": _BARS,
        },
    )
    | {
        "anchors": anchors_with(
            {
                "bursting_force": Value("Bursting force", "kN", _SIMPLIFIED),
                "bursting_at": Value("Its distance from the loaded face", "mm", _SIMPLIFIED),
                "steel_area": Value("Area of bursting steel", "mm2", f"{_SIMPLIFIED}, and {_FY}"),
                "spalling_area": Value("Area of steel for spalling", "mm2", _FY),
                "tie_area": Value("Area of steel that ties it back", "mm2", f"it is away from an end, and {_FY}"),
            }
        )
    },
    example=PLANK | {"topping": PLANK["topping"] | {"strength": 25}, "fc": 42, "fci": 28},
)
