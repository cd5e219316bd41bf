"""A whole member: analysed, or analysed and checked to a code."""

from prestress.mechanics.frame import BESIDE
from prestress.mechanics.section import measure
from prestress.member import ends, tables
from prestress.member.assembly import Models, assemble
from prestress.member.code import Code, Rules
from prestress.member.description import Member
from prestress.member.examination import TOPICS
from prestress.member.model import Model
from prestress.member.survey import EXTREMES, Located, Survey
from prestress.member.tendons import sheet_for
from prestress.member.verdict import Reasons, explain, gather_warnings, give_verdict, reasons_for
from prestress.member.zones import few_zones
from prestress.trace import Results, Sheet

NOT_CHECKED = ("torsion", "fire", "fatigue", "stability", "cover and durability", "bearing at the supports")

# In kg/mm3.
_STEEL = 7.85e-6

_SUMMARY = {
    "moment_max": (1, "Greatest moment of dead and live load", "Nmm"),
    "moment_min": (-1, "Least moment of dead and live load", "Nmm"),
    "shear_max": (1, "Largest shear of dead and live load", "N"),
    "sag": (1, "Largest long-term sag, with the live load", "mm"),
    "camber": (1, "Largest camber, at transfer or in the long term", "mm"),
}


def analyse(sheet: Sheet, member: Member, rules: Rules) -> Results:
    models = assemble(sheet, member, measure(sheet, member.section), rules)
    survey = Survey(models.bare, ("stresses", "deflection"))
    reasons: Reasons = {}
    for name, found in survey.largest.items():
        if EXTREMES[name][0](found) > 1e-6:
            reasons.setdefault(found.station.place, {})[name] = EXTREMES[name][1]
    explain(sheet, models.traced, survey, reasons)
    return _common_results(sheet, models, survey)


def check(sheet: Sheet, member: Member, code: Code) -> Results:
    models = assemble(sheet, member, measure(sheet, member.section), code)
    traced, survey = models.traced, Survey(models.bare, TOPICS)
    reasons = reasons_for(survey)
    gather_warnings(sheet, survey, reasons)
    if traced.setting.slab:
        for key in [key for key in sheet.warnings if key[0] == "minimum_stirrups"]:
            del sheet.warnings[key]
    explain(sheet, traced, survey, reasons)

    whole, anchors = check_as_a_whole(sheet, traced, code)
    found = survey.worst + whole

    results = _common_results(sheet, models, survey) | {"anchors": anchors}
    columns = [each.service for each in survey.visits if each.service]
    results |= code.summary(sheet.part("Summary", "By a search along the member"), columns)
    zones = [] if member.stirrups is None else member.stirrups.zones or few_zones(survey, code.spacing_step())
    return {
        **results,
        **give_verdict(sheet.part("Summary", "From the steps above"), found),
        "not_checked": [*NOT_CHECKED, *_left_out(sheet, models.bare, results), *code.not_checked(member, results)],
        "stirrup_zones": [zone._asdict() for zone in zones],
    }


def check_as_a_whole(sheet: Sheet, model: Model, code: Code) -> tuple[list[Located], list[Results]]:
    """The checks that belong to no station, and the rows for the anchors."""
    whole = sheet.aside("The member as a whole", "")
    code.check_member(whole, model.setting)
    for cable in model.cables:
        code.check_jacking(sheet_for(whole, cable), cable)
    sheet.warnings.update(whole.warnings)
    worst = {each.id: Located(each) for each in sorted(whole.checks, key=lambda each: each.severity())}
    if model.setting.member.pretensioned:
        return [*worst.values(), *ends.check_transmission(sheet, model)], []
    located, anchors = ends.check_anchors(sheet, model, code)
    return [*worst.values(), *located], anchors


def _common_results(sheet: Sheet, models: Models, survey: Survey) -> Results:
    bare, sheet = models.bare, sheet.part("Summary", "By a search along the member")
    results: Results = {}
    for name, (sign, label, unit) in _SUMMARY.items():
        found = survey.largest[name]
        value = EXTREMES[name][0](found)
        value = max(value, 0.0) if unit == "mm" else sign * value
        results[name] = sheet.solved(name, value, f"{label}, at {found.station.place.at / 1000:.4g} m", unit)
    steel = sum(cable.area * cable.path.length() for cable in bare.cables)
    results["steel_mass"] = sheet.solved("steel_mass", _STEEL * steel, "Mass of the tendons, end to end", "kg")
    reactions = tables.reaction_rows(bare)
    if lifted := [row for row in reactions if row["dead"] + row["secondary"] + row["live_min"] < -1]:
        sheet.warn("uplift", f"The member can lift off its support at {lifted[0]['at'] / 1000:g} m. Hold it down.")
    if any(each.impact >= 1 for each in bare.setting.member.handling):
        sheet.warn("large_impact", "impact is the share of the weight that is added. For a factor of 1.2, send 0.2.")
    return results | {
        "reactions": reactions,
        "tendons": [tables.tendon_row(bare, cable) for cable in bare.cables],
        "stations": [tables.station_row(found, bare.setting.member.length) for found in survey.rows],
    }


def _left_out(sheet: Sheet, model: Model, results: Results) -> list[str]:
    member = model.setting.member
    cables = [each for each in member.tendons if not each.pretensioned]
    length, tendons = float(member.length), member.tendons
    stopped = [
        each for each in cables if each.path and (each.path[0].at > BESIDE or each.path[-1].at < length - BESIDE)
    ]
    conditions = {
        "splitting at the ends": member.pretensioned,
        "the anchors of cables that were sent with none": any(each.anchor is None for each in cables),
        "the ducts of cables that were sent with no duct_diameter": any(each.duct_diameter is None for each in cables),
        "spalling, and the end block as a whole": any(each.anchor for each in cables),
        "ties behind anchors that are away from the ends": stopped,
        "the force at the jack, where fpi was sent": any(each.fpi is not None for each in tendons),
        "local stresses where the section changes": member.segments,
        "the stirrups' anchorage in the topping": member.topping and member.stirrups and member.stirrups.into_topping,
        "the props": member.topping and member.topping.propped,
        "holding down, and overturning": any(row["dead"] + 2 * row["live_min"] < 0 for row in results["reactions"]),
        "deep-beam action, in a span of less than four depths": any(
            span.length < 4 * max(part.overall for part in model.parts)
            for span in model.analysis.bare_layout.frame.spans
        ),
        "whether it is a minor member, which alone may have no stirrups": any(
            code == "minimum_stirrups" for code, _ in sheet.warnings
        ),
        "the code's least spacing of tendons": True,
        "lifting and hauling": member.pretensioned and not member.handling,
    }
    return [words for words, applies in conditions.items() if applies]
