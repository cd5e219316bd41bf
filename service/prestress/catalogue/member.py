"""Whole members: elastic, and to IS 1343 and BS 8110."""

from typing import Any

from prestress.catalogue import deflection, losses, member_design, serviceability
from prestress.catalogue import vocabulary as v
from prestress.catalogue.calculation import Calculation
from prestress.catalogue.member_design import MemberCalculation, Prepared, checking
from prestress.catalogue.member_fields import (
    CODE_RULES,
    MEMBER,
    MEMBER_RULES,
    fill_for_a_code,
    fill_member,
    take,
    topping_with,
)
from prestress.catalogue.member_results import ANALYSED, CHECKED
from prestress.codes.bs8110 import code as bs8110
from prestress.codes.bs8110.serviceability import Criteria as BsCriteria
from prestress.codes.is1343 import code as is1343
from prestress.codes.is1343.serviceability import Criteria as IsCriteria
from prestress.member import run
from prestress.member.description import Member
from prestress.member.elastic import Elastic
from prestress.methods.serviceability import service_stresses
from prestress.render.drawings import member as draw_member
from prestress.render.drawings import stresses as draw_stresses
from prestress.schema import limits
from prestress.schema.fields import Number
from prestress.schema.rules import at_most
from prestress.trace import Results, Sheet

CHECKS = (
    "Any member as it is built: losses, stresses at every stage, flexure, shear, deflection, the ends and the fit, "
    "with one verdict. Loads are unfactored."
)
_OPTIONS = {"age_at_transfer": losses.STRESSING["age_at_transfer"], "finishes": deflection.FINISHES}
_CUBE_TOPPING = topping_with(
    "MemberCubeTopping", v.concrete_strength("Cube strength of the topping").graded("M").tested_on("cube")
)
_CLASS = Number("Class of member", "1", 1, 2, "1 allows no tension in service, and 2 no cracks.", whole=True)
_BS_CRITERIA = {
    "member_type": _CLASS.optional(default=1),
    **{name: serviceability.CRITERIA[name] for name in serviceability.LIMITS_USED},
}


def load_factor(label: str, default: float) -> Number:
    return Number(label, "1", 1, 3).optional(default=default)


def _strands(count: int, depth: float, **more: Any) -> dict[str, Any]:
    strand = {"tendon": "pretensioned", "area": 93, "fp": 1860, "jacking_stress": 1300, "wire_diameter": 12.5}
    return strand | {"count": count, "depth": depth, **more}


PLANK: dict[str, Any] = {
    "length": 8,
    "supports": [{"at": 0.05}, {"at": 7.95}],
    "section": {"shape": "rectangle", "b": 1200, "h": 200, "voids": [{"depth": 100, "diameter": 150, "count": 6}]},
    "tendons": [_strands(7, 160)],
    "topping": {"b": 1200, "h": 50, "strength": 30, "surface": "rough"},
    "w_dead": 1.2,
    "w_live": 3.6,
}

MEMBER_ELASTIC = Calculation(
    name="member/elastic",
    title="Member: elastic analysis",
    description=(
        "Actions, prestress, stresses and deflections of any member: overhangs, continuous spans, strand rows, cables, "
        "a topping, patterned and moving loads. It knows no code, and checks nothing."
    ),
    standard="Elastic theory",
    method=lambda sheet, **values: run.analyse(sheet, Member(**values), Elastic()),
    drawing=draw_member.member,
    fields=MEMBER | {"tendons": MEMBER["tendons"].optional(), "ec": v.EC},
    rules=(*MEMBER_RULES, member_design.is_not_to_be_designed),
    fill=fill_member,
    batch_rows=limits.BEAM_BATCH_ROWS,
    results=ANALYSED,
    example={
        "length": 40,
        "supports": [{"at": 0}, {"at": 20}, {"at": 40}],
        "section": {"shape": "tee", "b": 1500, "h": 1100, "bw": 400, "df": 180},
        "tendons": [
            {
                "tendon": "bonded",
                "area": 1800,
                "path": [
                    {"at": 0, "depth": 400},
                    *({"at": at, "depth": depth, "level": True} for at, depth in ((8, 950), (20, 150), (32, 950))),
                    {"at": 40, "depth": 400},
                ],
                "jacking_stress": 1400,
                "friction": 0.2,
                "wobble": 0.001,
                "draw_in": 6,
                "stressed_from": "both",
            }
        ],
        "w_dead": 5,
        "w_live": 10,
        "vehicle": [{"force": 60, "at": 0}, {"force": 100, "at": 4}],
        "ec": 34000,
        "creep": 1.6,
        "shrinkage": 0.0002,
        "relaxation": 50,
    },
)


def _is1343(sheet: Sheet, **values: Any) -> Prepared:
    member: Member = take(Member, values)
    criteria: IsCriteria = take(IsCriteria, values, tendon=member.tendons[0].tendon)
    found = criteria.limits(sheet)
    code = take(is1343.Is1343, values, cube=criteria.fck, cube_at_transfer=criteria.fci, limits=found)
    return Prepared(member, code, found._asdict())


MEMBER_IS1343 = MemberCalculation(
    name="member/is1343",
    title="Member to IS 1343",
    description=CHECKS,
    standard="IS 1343:1980",
    method=checking(_is1343),
    prepare=_is1343,
    strength="fck",
    drawing=draw_member.member,
    fields={
        **MEMBER,
        "topping": _CUBE_TOPPING,
        "fck": v.FCK,
        "fci": v.FCI,
        "load_factor": load_factor("Load factor", is1343.LOAD_FACTOR),
        **_OPTIONS,
        **serviceability.CRITERIA,
        **member_design.FIELDS,
    },
    rules=(*CODE_RULES, at_most("fci", "fck")),
    fill=fill_for_a_code,
    batch_rows=limits.BEAM_BATCH_ROWS,
    results={**CHECKED, **serviceability.LIMITS_USED},
    example=PLANK | {"fck": 50, "fci": 35, "member_type": 2},
)


def _bs8110(sheet: Sheet, **values: Any) -> Prepared:
    member: Member = take(Member, values)
    criteria: BsCriteria = take(BsCriteria, values, pretensioned=member.pretensioned)
    found, own = criteria.limits(sheet), criteria.limit_service_compression is None
    code = take(
        bs8110.Bs8110, values, cube=criteria.fcu, cube_at_transfer=criteria.fci, limits=found, own_compression_limit=own
    )
    return Prepared(member, code, found._asdict())


MEMBER_BS8110 = MemberCalculation(
    name="member/bs8110",
    title="Member to BS 8110",
    description=CHECKS,
    standard="BS 8110:1985",
    method=checking(_bs8110),
    prepare=_bs8110,
    strength="fcu",
    drawing=draw_member.member,
    fields={
        **MEMBER,
        "topping": _CUBE_TOPPING,
        "fcu": v.FCK,
        "fci": v.FCI,
        "load_factor_dead": load_factor("Factor on permanent load", bs8110.LOAD_FACTORS[0]),
        "load_factor_live": load_factor("Factor on live load", bs8110.LOAD_FACTORS[1]),
        **_OPTIONS,
        **_BS_CRITERIA,
        **member_design.FIELDS,
    },
    rules=(*CODE_RULES, at_most("fci", "fcu")),
    fill=fill_for_a_code,
    batch_rows=limits.BEAM_BATCH_ROWS,
    results={**CHECKED, **serviceability.LIMITS_USED},
    example=PLANK | {"fcu": 50, "fci": 35, "member_type": 2},
)


def _service_bs8110(sheet: Sheet, *, tendon: str, **values: Any) -> Results:
    criteria: BsCriteria = take(BsCriteria, values, pretensioned=tendon == "pretensioned")
    span = {name: value for name, value in values.items() if not hasattr(criteria, name)}
    return service_stresses(sheet, criteria.limits, bs8110.Bs8110.stress_reference, **span)


_IS = serviceability.SERVICEABILITY_IS1343
SERVICEABILITY_BS8110 = Calculation(
    name="serviceability/bs8110",
    title="Service stresses to BS 8110",
    description="Transfer and service stresses at a section and at the ends, against the limits for classes 1 and 2.",
    standard="BS 8110:1985",
    method=_service_bs8110,
    drawing=draw_stresses.stages,
    fields={
        **{name: each for name, each in _IS.fields.items() if name not in ("fck", "fci", *serviceability.CRITERIA)},
        "fcu": v.FCK,
        "fci": v.FCI,
        **_BS_CRITERIA,
    },
    rules=(*_IS.rules, at_most("fci", "fcu")),
    fill=_IS.fill,
    results=_IS.results,
    example={name: each for name, each in _IS.example.items() if name != "fck"} | {"fcu": 45},
)
