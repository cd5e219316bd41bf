"""The ends of the tendons: bearing and bursting at each anchor, or the length that bond needs."""

from collections.abc import Sequence
from typing import NamedTuple

from prestress.mechanics.web import narrowest
from prestress.member.code import Anchorage, Code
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
    slope: float


def check_transmission(sheet: Sheet, model: Model) -> list[Located]:
    """Each strand must reach its full force before the middle of the member."""
    cable = max(model.cables, key=lambda each: float(each.given.debond) + float(each.transmission.final))
    reach = float(cable.given.debond) + float(cable.transmission.final)
    part, label = sheet.aside("", ""), f"Tendon {cable.number}: sleeve and transmission length, within half the member"
    part.detail("transmission_length", label, reach, float(model.setting.member.length) / 2, "mm", BUILDABLE)
    return [Located(part.checks[0], 0.0)]


def _ends(model: Model) -> list[_End]:
    ends = []
    for cable in model.cables:
        if size := cable.given.anchor:
            height, width = (float(size.diameter or side) for side in (size.plate_h, size.plate_b))
            first, last = cable.path.pieces[0], cable.path.pieces[-1]
            ends.append(
                _End(
                    round(float(first.start), 2),
                    1,
                    cable,
                    first.start_depth,
                    height,
                    width,
                    float(first.slope(first.start)),
                )
            )
            ends.append(
                _End(round(float(last.end), 2), -1, cable, last.end_depth, height, width, -float(last.slope(last.end)))
            )
    return sorted(ends, key=lambda end: end[:2])


def check_anchors(sheet: Sheet, model: Model, code: Code) -> tuple[list[Located], list[Results]]:
    """The worst of each check, and a row for each anchor in each direction. Anchors in a row are evenly spread."""
    member, ends = model.setting.member, _ends(model)
    located: list[Located] = []
    rows: list[Results] = []
    for number, end in enumerate(ends, 1):
        at, part = end.at, model.part_at(Place(end.at, end.way))
        # Anchors that are set back a little still share one face.
        together = [each for each in ends if each.way == end.way and abs(each.at - at) < float(part.section.h) / 2]
        own = sheet.aside(f"Anchor of tendon {end.cable.number}, at {at / 1000:g} m", f"_a{number}")
        anchorage = Anchorage(
            _prism(own.part(reference=PRISMS), number, end, together, part),
            end.cable.given,
            part,
            end.slope,
            levels=1 + sum(not _side_by_side(each, end) for each in together),
            plain_length=float(part.end) - at if end.way > 0 else at - float(part.start),
            at_an_end=(at if end.way > 0 else float(member.length) - at) < float(part.section.h) / 2,
            fy=member.stirrups.fy if member.stirrups else None,
        )
        rows += [{"tendon": end.cable.number, "at": at} | row for row in code.anchorage(own, anchorage)]
        located += [
            Located(check._replace(label=f"{check.label}: tendon {end.cable.number}"), at) for check in own.checks
        ]
        said = {code for code, _ in sheet.warnings if code == "table_edge" and rows[2:]}
        sheet.warnings.update({key: None for key in own.warnings if key[0] not in said})
    worst: dict[str, Located] = {}
    for each in sorted(located, key=lambda each: each.check.severity(), reverse=True):
        worst.setdefault(each.check.id, each)
    return list(worst.values()), rows


def _side_by_side(one: _End, other: _End) -> bool:
    return abs(float(one.depth) - float(other.depth)) < (one.height + other.height) / 2 - 1e-6


def _prism(sheet: Sheet, number: int, end: _End, together: Sequence[_End], part: Part) -> Prism:
    tendon, h, depth = end.cable.given, part.section.h, float(end.depth)
    assert tendon.anchor is not None
    row = [each for each in together if _side_by_side(each, end)]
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
