"""A whole member to Eurocode 2."""

from collections.abc import Iterable
from typing import Any

from prestress.catalogue import deflection, losses, member_design
from prestress.catalogue import en1992_fields as en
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
from prestress.catalogue.member_results import checked_with
from prestress.codes.en1992.code import En1992
from prestress.codes.en1992.combinations import CATEGORIES, Actions
from prestress.codes.en1992.concrete import TABLE, at_age, at_strength, design_strengths, grade_of
from prestress.codes.en1992.member_service import EXPOSURES, Service
from prestress.codes.en1992.national import National
from prestress.codes.en1992.strength import EN
from prestress.codes.en1992.tendons import PROOF_RATIO
from prestress.member.description import Member
from prestress.render.drawings import member as draw_member
from prestress.schema import limits
from prestress.schema.fields import Choice, Number, Switch
from prestress.schema.outputs import Flag, Value
from prestress.schema.rules import Values, at_most, less_than, rule
from prestress.trace import Fault, Sheet, refuse

_TESTED_UP_TO = 3
_SHARES = {"psi_0": "Combination", "psi_1": "Frequent", "psi_2": "Quasi-permanent"}


@en.with_national
def _prepare(sheet: Sheet, *, national: National, fc: float, fci: float | None = None, **values: Any) -> Prepared:
    mature, early = sheet.part("Concrete at 28 days", TABLE), sheet.part("Concrete at transfer", TABLE, "_i")
    grade = grade_of(mature, fc)
    strengths = design_strengths(mature, grade, national)
    young = at_strength(early, grade, fci) if fci else at_age(early, grade, values["cement"], values["age_at_transfer"])
    if fci is None:
        if values["age_at_transfer"] <= _TESTED_UP_TO or young.fc < en.FCI.low:
            refuse("/fci", "required", "The standard asks for tests of concrete as young as this. Send fci, in MPa.")
        sheet.defaults["fci"] = float(young.fc)
        young = at_strength(early.part(suffix="_f"), grade, young.fc)
    service = Service(grade, young, national, take(Actions, values), values["exposure"])
    early_strengths = design_strengths(early, young, national)
    code = take(En1992, values, service=service, strengths=strengths, early_strengths=early_strengths)
    return Prepared(take(Member, values), code, {})


@rule("tendons")
def _wires_have_bond(request: Values) -> Iterable[Fault]:
    for index, tendon in enumerate(request["tendons"]):
        if tendon.get("wire") == "plain":
            detail = "Eurocode 2 gives no bond for smooth wire. Send strand, or crimped for indented wire."
            yield Fault(f"/tendons/{index}/wire", "outside_method", detail)


def _fill(request: Values) -> None:
    fill_for_a_code(request, PROOF_RATIO)
    for name in _SHARES:
        request.setdefault(name, getattr(CATEGORIES[request["category"]], name))


class _EurocodeMember(MemberCalculation, en.EurocodeCalculation):
    pass


MEMBER_EN1992 = _EurocodeMember(
    name="member/en1992",
    title="Member to Eurocode 2",
    description=CHECKS,
    standard=EN,
    method=checking(_prepare),
    prepare=_prepare,
    strength="fc",
    drawing=draw_member.member,
    fields={
        **MEMBER,
        "topping": topping_with("MemberEurocodeTopping", en.TOPPING_STRENGTH),
        "fc": en.FC,
        "fci": en.FCI.optional("By default, it follows from cement and age_at_transfer."),
        "exposure": Choice("Exposure class", {name: name for name in EXPOSURES}).optional(default="XC1"),
        "category": Choice("Category of use", {name: each.use for name, each in CATEGORIES.items()}).optional(
            default="A"
        ),
        **{
            name: Number(f"{words} share of the live load", "1", 0, 1).optional("By default, the category's.")
            for name, words in _SHARES.items()
        },
        "combination": Choice(
            "Ultimate combination", {"6.10": "equation 6.10 of EN 1990", "6.10ab": "the worse of 6.10a and 6.10b"}
        ).optional(default="6.10"),
        "load_factor_dead": load_factor("Factor on permanent load", 1.35),
        "load_factor_dead_low": Number("Factor on permanent load that helps", "1", 0.5, 1).optional(default=1),
        "load_factor_live": load_factor("Factor on live load", 1.5),
        "dead_reduction": Number("Reduction of permanent load in 6.10b", "1", 0.8, 1).optional(default=0.85),
        "finishes": deflection.FINISHES,
        "cement": en.CEMENT,
        "humidity": en.HUMIDITY,
        "notional_size": en.NOTIONAL_SIZE.optional("By default, the section's own, with every face drying."),
        "age_at_drying": en.AGE_AT_DRYING,
        "age_at_transfer": losses.STRESSING["age_at_transfer"],
        "age": en.AGE,
        "relaxation_class": en.RELAXATION_CLASS,
        "relaxation_1000": en.RELAXATION_1000,
        "fracture_strain": en.FRACTURE_STRAIN,
        "sudden_release": Switch("Whether strands are cut, and not let down slowly").optional(default=False),
        "good_bond": Switch("Whether the strands' bond conditions are good").optional(default=True),
        "duct": en.DUCT,
        "cot_theta": en.COT_THETA,
        **member_design.FIELDS,
        **en.NATIONAL,
    },
    rules=(
        *CODE_RULES,
        is_of_normal_weight,
        *en.ANGLE_RULES,
        _wires_have_bond,
        at_most("fci", "fc"),
        at_most("psi_2", "psi_1"),
        less_than("age_at_transfer", "age"),
    ),
    fill=_fill,
    batch_rows=limits.BEAM_BATCH_ROWS,
    results=checked_with(
        {
            "crack_width": Value("Widest crack, under the load that its limit is for", "mm"),
            "cracked": Flag("Whether the characteristic load cracks the member anywhere"),
        },
        {
            "cot_theta": Value("Cotangent of the strut angle", "1", "there are stirrups here"),
            "crack_width": Value("Crack width, under the load that its limit is for", "mm"),
        },
    ),
    example=PLANK | {"topping": PLANK["topping"] | {"strength": 25}, "fc": 45, "fci": 30, "age_at_transfer": 2},
)
