"""From a survey to the answer's checks, warnings and verdict, with the steps for each station that governs."""

from collections.abc import Mapping, Sequence

from prestress.member.examination import Examiner, Findings
from prestress.member.model import Model
from prestress.member.records import Place
from prestress.member.survey import Located, Survey
from prestress.trace import Check, Results, Sheet

# For each place: what it governs, and the topic that explains each.
Reasons = dict[Place, dict[str, str]]

_SIDES = {-1: "just left of ", 0: "", 1: "just right of "}


def reasons_for(survey: Survey) -> Reasons:
    reasons: Reasons = {}
    for check, _, place, topic in survey.worst:
        if place and not (check.detailing and check.ok):
            reasons.setdefault(place, {})[check.id] = topic
    if survey.tightest:
        reasons.setdefault(survey.tightest.station.place, {})["the stirrups"] = "shear"
    return reasons


def gather_warnings(sheet: Sheet, survey: Survey, reasons: Reasons) -> None:
    """A station's warning matters only if it governs that topic. A recalled constant is named wherever it is used."""
    said = set()
    for found in survey.visits:
        place = found.station.place
        for (code, message), topic in found.warnings.items():
            if code == "unverified_constant":
                sheet.unverified(message)
            elif topic in reasons.get(place, {}).values() and (code, topic) not in said:
                said.add((code, topic))
                sheet.warn(code, f"At {place.at / 1000:.4g} m: {message}")


def explain(sheet: Sheet, model: Model, survey: Survey, reasons: Mapping[Place, Mapping[str, str]]) -> None:
    if not sheet.recording:
        return
    examiner, length = Examiner(model, survey.model), model.analysis.grid.length
    for number, (place, governs) in enumerate(sorted(reasons.items(), key=lambda each: each[0]), 1):
        side = _SIDES[place.side] if 0 < place.at < length else ""
        title = f"At {side}{place.at / 1000:.4g} m, which governs {', '.join(governs).replace('_', ' ')}"
        part = sheet.aside(title.replace("At just", "Just"), f"_x{number}")
        at = part.given("at", place.at, f"Position of station x{number}", "mm")
        found = examiner.examine(part, Findings(model.station(part, Place(at, place.side))), governs.values())
        for peak, hogging in survey.peaks if "flexure" in found.topics else ():
            if peak.station.place == place:
                examiner.minimum_steel(part, found, hogging)


def _with_place(located: Located) -> Check:
    check, at, _, _ = located
    return check if at is None else check._replace(label=f"{check.label}, at {at / 1000:.4g} m")


def give_verdict(sheet: Sheet, found: Sequence[Located], list_detailing: bool = True) -> Results:
    """Put the checks on the sheet, and say which governs. A detailing limit does only if it fails."""
    sheet.checks[:] = [_with_place(each) for each in found]
    if list_detailing:
        sheet.checks[:] = [check._replace(detailing=False) for check in sheet.checks]
    contenders = (each for each in found if not (each.check.detailing and each.check.ok))
    worst = max(contenders, key=lambda each: each.check.severity())
    check = _with_place(worst)
    results: Results = {"governing_check": check.id}
    used = "no capacity"
    if check.utilisation is not None:
        demand = sheet.given(
            "governing_demand", check.demand, f"Demand of the governing check: {check.label}", check.unit
        )
        capacity = sheet.given("governing_capacity", check.capacity, "Capacity of the governing check", check.unit)
        results["utilisation"] = sheet.let("utilisation", demand / capacity if capacity else 0.0, "Largest utilisation")
        used = f"utilisation {check.utilisation:.3f}"
    if worst.at is not None:
        results["governing_at"] = sheet.solved("governing_at", worst.at, "Where that is", "mm")
    return results | {"verdict": f"{'Passes' if check.ok else 'Fails'}. Governing: {check.label} ({used})."}
