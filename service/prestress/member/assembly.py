"""From a description to a model, in the order in which the member is made: cast, stressed, topped and loaded."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from prestress.mechanics.frame import Frame
from prestress.mechanics.loading import Response
from prestress.mechanics.section import Section
from prestress.member import impossible, tendons
from prestress.member.analysis import Analysis
from prestress.member.cases import Case
from prestress.member.code import Code, Rules
from prestress.member.description import Member
from prestress.member.loads import LoadSet, sort_loads
from prestress.member.model import Laws, Memory, Model
from prestress.member.parts import complete_parts, is_a_slab, measure_parts
from prestress.member.records import Exposure, Place, Resultant, Setting
from prestress.member.symmetry import is_symmetrical
from prestress.methods.losses import LOSSES
from prestress.methods.strain.failure import COMPATIBILITY
from prestress.methods.strain.steel import Curve
from prestress.trace import Refusal, Sheet, greater, plain


class Models(NamedTuple):
    """They differ only in that the numbers of `traced` are steps, if the sheet records."""

    traced: Model
    bare: Model


def assemble(sheet: Sheet, member: Member, section: Section, rules: Rules) -> Models:
    """`section` is the member's, already measured."""
    described = plain(member) if sheet.recording else member
    if faults := list(impossible.layout_faults(described)):
        raise Refusal(faults)
    parts, numbers = measure_parts(sheet, member, section)
    if isinstance(rules, Code):
        _require_outlines(member, numbers, [part.section for part in parts])
    materials = rules.materials(sheet.part("Materials"), member, parts)
    parts = complete_parts(sheet, parts, numbers, member.topping, materials)
    setting = Setting(member, materials, is_a_slab(parts) if member.slab is None else member.slab)
    cables = tendons.cables_of(sheet, setting, (parts[0].section, parts[-1].section), rules)
    analysis = Analysis(sheet, member, parts, cables, sort_loads(sheet, member, parts), materials.ec)

    traced = Model(setting, rules, parts, cables, analysis)
    if isinstance(rules, Code):
        traced.patterned_dead = len(analysis.bare_layout.frame.bays) > 1 and any(
            c.patterned for c in rules.combinations()
        )
        traced.laws = _laws(sheet.part("Materials at failure", COMPATIBILITY), member, rules)
    bare = replace(traced, memory=Memory())
    if sheet.recording:
        bare = plain(replace(bare, setting=setting._replace(member=described)))
    bare.symmetrical = is_symmetrical(described, bare.cables)
    models = Models(traced, bare)

    if faults := list(impossible.steel_faults(described, bare.parts, [cable.path for cable in bare.cables])):
        raise Refusal(faults)
    section.require_room("/tendons", sum([cable.area for cable in bare.cables]))
    section.require_room("/bars", max([bar.area for bar in described.bars], default=0))
    if cables:
        _stress(sheet, models)
    if member.topping and member.topping.shrinkage:
        quiet, ec = Sheet(), bare.setting.materials.ec
        analysis.shrinkage = analysis.grid.impose(
            analysis.service_layout.frame,
            lambda at: (
                (part := bare.part_at(at)).shrinkage_moment * bare.restraint(quiet, at) / (ec * part.whole.inertia)
            ),
        )
    return models


def _require_outlines(member: Member, numbers: list[int], sections: list[Section]) -> None:
    for number, section in zip(numbers, sections, strict=True):
        try:
            section.drawn("A member's check")
        except Refusal as refusal:
            raise Refusal(each.under(f"/segments/{number - 1}" if number else "") for each in refusal.faults) from None


def _laws(sheet: Sheet, member: Member, code: Code) -> Laws:
    concrete, topping = code.concrete().law(sheet), None
    if member.topping:
        topping = code.concrete(member.topping.strength).law(sheet.part(suffix="_topping"))
    by_steel: dict[tuple[float | None, ...], Curve] = {}
    curves: list[Curve | None] = []
    for number, tendon in enumerate(member.tendons, 1):
        steel = tendon.fp, tendon.fpy, tendon.ep
        if tendon.tendon != "unbonded" and steel not in by_steel:
            by_steel[steel] = code.steel(tendon).curve(sheet.part(suffix=f"_t{number}"))
        curves.append(None if tendon.tendon == "unbonded" else by_steel[steel])
    return Laws(concrete, topping, curves)


def _stress(sheet: Sheet, models: Models) -> None:
    """Find the prestress all along the member, and what it does there."""
    bare, analysis, quiet = models.bare, models.bare.analysis, Sheet()
    if any(cable.jacks for cable in bare.cables):
        _shorten_in_turn(sheet, models)

    def initial(place: Place) -> Resultant:
        return bare.initial(quiet, place, bare.locked(quiet, place), bare.permanent(quiet, place)[0])

    def final(place: Place) -> Resultant:
        secondary = bare.secondary(quiet, analysis.prestress_initial, place)
        return bare.final(quiet, place, bare.locked(quiet, place), bare.permanent(quiet, place), secondary)

    def bend(frame: Frame, prestress: Callable[[Place], Resultant]) -> Response:
        ec = bare.setting.materials.ec
        return analysis.grid.impose(
            frame, lambda at: -prestress(bare.image_of(at)).moment / (ec * bare.part_at(at).section.inertia)
        )

    def case(name: str, words: str, prestress: Callable[[Place], Resultant]) -> Case:
        layout = analysis.bare_layout
        found = Case(name, words, layout, LoadSet([], []), bend(layout.frame, prestress))
        return found.write_supports(sheet) if layout.frame.joints else found

    analysis.prestress_initial = case("secondary_initial", "Secondary effect of the prestress at transfer", initial)
    analysis.camber = analysis.prestress_initial.response
    if analysis.transfer_layout is not analysis.bare_layout:
        analysis.camber = bend(analysis.transfer_layout.frame, initial)
    _even_out_unbonded(sheet, models)
    analysis.prestress = case("secondary", "Secondary effect of the prestress", final)
    # The mesh's own sheet is thrown away, but what the losses rest on is still to be said.
    sheet.warnings.update(quiet.warnings)


def _shorten_in_turn(sheet: Sheet, models: Models) -> None:
    """Until it is grouted a cable slides, so it loses the mean shortening along it from those stressed after it.

    Each cable that is stressed lifts its share of the self weight.
    """
    bare, quiet = models.bare, Sheet()
    grid, frame, ec = bare.analysis.grid, bare.analysis.bare_layout.frame, bare.setting.materials.ec
    nodes = grid.nodes()
    sections = {place: bare.part_at(place).section for place in nodes}
    weight = {place: bare.permanent(quiet, place)[0].moment for place in nodes}
    pulls: list[dict[Place, tuple[float, float]]] = [{} for _ in bare.cables]
    for place in nodes:
        for strand in bare.locked(quiet, place):
            pulls[strand.cable.number - 1][place] = (
                strand.locked * strand.cable.area,
                strand.depth - sections[place].y_top,
            )
    means = [grid.weights(cable.path.start, cable.path.end) for cable in bare.cables]
    sizes = [sum(w * pull[at][0] for at, w in mean.items()) for pull, mean in zip(pulls, means, strict=True)]

    force, moment = dict.fromkeys(nodes, 0.0), dict.fromkeys(nodes, 0.0)
    found = {}
    for cable, pull, mean, size in reversed(list(zip(bare.cables, pulls, means, sizes, strict=True))):
        primary = {at: pull[at][0] * pull[at][1] if at in pull else 0.0 for at in nodes}
        own = {at: primary[at] - weight[at] * size / sum(sizes) for at in nodes}
        if frame.joints:
            response = grid.impose(frame, lambda at, m=primary: -m[at] / (ec * sections[at].inertia))  # type: ignore[misc]
            own = {at: own[at] - response.at(bare.analysis.spots(at).bare).moment for at in nodes}
        share = (cable.given.count - 1) / (2 * cable.given.count)
        found[cable.number] = sum(
            w
            * (
                (force[at] + share * pull[at][0]) / sections[at].area
                + (moment[at] + share * own[at]) * pull[at][1] / sections[at].inertia
            )
            for at, w in mean.items()
        )
        for at in nodes:
            force[at] += pull[at][0] if at in pull else 0.0
            moment[at] += own[at]

    for cable, twin in zip(models.traced.cables, bare.cables, strict=True):
        if cable.jacks:
            part = sheet.part(f"Tendon {cable.number}, as a whole", LOSSES, f"_t{cable.number}")
            label = "Mean compression along it, from the cables that are stressed after it"
            compression = part.solved("fc_later_mean", found[cable.number], label, "MPa")
            loss = cable.given.ep / models.traced.setting.materials.eci * greater(compression, 0)
            cable.loss_elastic = part.let("loss_elastic", loss, "Loss by elastic shortening", "MPa")
            twin.loss_elastic = float(cable.loss_elastic)


def _even_out_unbonded(sheet: Sheet, models: Models) -> None:
    """An unbonded cable goes on sliding, so its long-term losses are those of the mean conditions along it."""
    bare, quiet = models.bare, Sheet()
    pairs = zip(models.traced.cables, bare.cables, strict=True)
    sliding = [(cable, twin) for cable, twin in pairs if cable.given.tendon == "unbonded" and cable.jacks]
    exposures: dict[tuple[Place, int], Exposure] = {}
    for place in bare.analysis.grid.nodes() if sliding else ():
        at = bare.image_of(place)
        strands, secondary = bare.locked(quiet, at), bare.secondary(quiet, bare.analysis.prestress_initial, at)
        found = bare.exposures(quiet, at, strands, bare.permanent(quiet, at), secondary)
        exposures |= {(place, strand.cable.number): each for strand, each in zip(strands, found, strict=True)}
    for cable, twin in sliding:
        part = sheet.part(f"Tendon {cable.number}, as a whole", LOSSES, f"_t{cable.number}")
        weights = bare.analysis.grid.weights(twin.path.start, twin.path.end)
        compression, relief, restraint = (
            part.solved(
                symbol, sum(w * getattr(exposures[at, cable.number], name) for at, w in weights.items()), label, unit
            )
            for name, symbol, label, unit in (
                ("compression", "fc_transfer_mean", "Mean compression beside it after transfer", "MPa"),
                ("relief", "fc_relief_mean", "Mean relief of that by later lasting loads", "MPa"),
                ("restraint", "restraint_mean", "Mean compression beside it, if each tendon had a stress of 1", "1"),
            )
        )
        cable.exposure = Exposure(cable.given, 0.0, cable.loss_elastic or 0.0, compression, relief, restraint)
        twin.exposure = plain(cable.exposure)
