"""The ends of the tendons: bearing and bursting at each anchor, or the length that bond needs."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from prestress.mechanics.web import narrowest
from prestress.member.code import Code
from prestress.member.model import Model
from prestress.member.records import Cable, Part, Place
from prestress.member.survey import Located
from prestress.methods.endblock.prisms import PRISMS, Anchor, Prism, plate_of
from prestress.methods.shear import BUILDABLE
from prestress.trace import Results, Sheet, greater, lesser


class _End(NamedTuple):
    """One end of a cable. `way` is the direction in which the cable runs from it."""

    at: float
    way: int
    cable: Cable
    depth: float
    height: float
    width: float


def check_transmission(sheet: Sheet, model: Model) -> list[Located]:
    """Each strand must reach its full force before the middle of the member."""
    cable = max(model.cables, key=lambda each: float(each.given.debond) + float(each.transmission_length))
    reach = float(cable.given.debond) + float(cable.transmission_length)
    part, label = sheet.aside("", ""), f"Tendon {cable.number}: sleeve and transmission length, within half the member"
    part.detail("transmission_length", label, reach, float(model.setting.member.length) / 2, "mm", BUILDABLE)
    return [Located(part.checks[0], 0.0)]


def _ends(model: Model) -> list[_End]:
    ends = []
    for cable in model.cables:
        if size := cable.given.anchor:
            height, width = (float(size.diameter or side) for side in (size.plate_h, size.plate_b))
            first, last = cable.path.pieces[0], cable.path.pieces[-1]
            ends.append(_End(round(float(first.start), 2), 1, cable, first.start_depth, height, width))
            ends.append(_End(round(float(last.end), 2), -1, cable, last.end_depth, height, width))
    return sorted(ends, key=lambda end: end[:2])


def check_anchors(sheet: Sheet, model: Model, code: Code) -> tuple[list[Located], list[Results]]:
    """The worst of each check, and a row for each anchor in each direction. Anchors in a row are evenly spread."""
    stirrups, number = model.setting.member.stirrups, 0
    located: list[Located] = []
    rows: list[Results] = []
    for (at, way), face in groupby(_ends(model), key=lambda end: end[:2]):
        together, part = list(face), model.part_at(Place(at, way))
        for end in together:
            number += 1
            own = sheet.aside(f"Anchor of tendon {end.cable.number}, at {at / 1000:g} m", f"_a{number}")
            found = code.anchorage(
                own, _prism(own.part(reference=PRISMS), number, end, together, part), stirrups.fy if stirrups else None
            )
            rows += [{"tendon": end.cable.number, "at": at} | row for row in found]
            located += [
                Located(check._replace(label=f"{check.label}: tendon {end.cable.number}"), at) for check in own.checks
            ]
            sheet.warnings.update(own.warnings)
    worst: dict[str, Located] = {}
    for each in sorted(located, key=lambda each: each.check.severity(), reverse=True):
        worst.setdefault(each.check.id, each)
    return list(worst.values()), rows


def _prism(sheet: Sheet, number: int, end: _End, together: Sequence[_End], part: Part) -> Prism:
    tendon, h, depth = end.cable.given, part.section.h, float(end.depth)
    assert tendon.anchor is not None
    row = [each for each in together if abs(float(each.depth) - depth) < (each.height + end.height) / 2 - 1e-6]
    concrete = narrowest(
        part.outline, max(depth - end.height / 2 + 0.01, 0), min(depth + end.height / 2 - 0.01, float(h))
    )
    room = 2 * min(depth, float(h) - depth)
    plates = sum(each.width * float(each.cable.given.count) for each in row)
    across = max(sum(float(each.cable.given.count) for each in row), concrete.webs)
    fits = [(end.height, room, "depth"), (max(plates, end.width * concrete.webs), concrete.width, "width")]
    needed, there, way = max(fits, key=lambda each: each[0] / max(each[1], 1e-9))
    sheet.detail("anchor_fit", f"The anchors lie within the {way} of the concrete", needed, there, "mm", BUILDABLE)

    label = "Force at the jack" if tendon.jacking_stress else "Force after transfer, as that at the jack is not known"
    force = sheet.let("anchor_force", tendon.area * (tendon.jacking_stress or tendon.fpi or 0), label, "N")
    size = tendon.anchor
    anchor = Anchor(force, end.depth, 0.0, size.plate_b, size.plate_h, size.diameter, tendon.duct_diameter or 0.0)
    plate = plate_of(sheet, number, anchor)
    sides = [2 * lesser(end.depth, h - end.depth)]
    sides += [abs(each.depth - end.depth) for each in together if each not in row]
    deep = sheet.let("prism_h", greater(lesser(min(sides), h), plate.sides[0]), "Depth of the prism", "mm")
    share = sheet.solved(
        "prism_share", concrete.width / across, "Width of the concrete for each anchor in the row", "mm"
    )
    return Prism(plate, (deep, sheet.let("prism_b", greater(share, plate.sides[1]), "Width of the prism", "mm")))
