"""Horizontal shear in the joint under a topping, by 16.4. Concrete is of normal weight."""

from dataclasses import dataclass
from typing import NamedTuple

from prestress.codes.aci318.edition import Edition
from prestress.codes.aci318.factors import PHI_SHEAR
from prestress.codes.aci318.stirrups import least_stress
from prestress.trace import Sheet, greater, lesser


@dataclass(kw_only=True)
class Joint:
    """`d` and `h` are of the composite section, `thickness` is the topping's, and `fc` is the weaker concrete's."""

    width: float
    d: float
    h: float
    thickness: float
    fc: float
    roughened: bool


class Ties(NamedTuple):
    """`area` is of all the legs of one tie."""

    area: float
    spacing: float
    fy: float


def largest_spacing(edition: Edition, joint: Joint) -> float:
    """16.4.7."""
    return lesser(4 * joint.thickness, edition.length(edition.widest_spacing))


def horizontal_strength(sheet: Sheet, edition: Edition, joint: Joint, ties: Ties | None) -> float:
    """φVnh, to compare with the factored vertical shear. Ties below the minimum, or too far apart, count as none."""
    sheet = sheet.part(reference=edition.cite("16.4.4", "horizontal shear"))
    depth = sheet.let("joint_depth", greater(joint.d, 0.8 * joint.h), "Depth for horizontal shear", "mm")
    clamping = None if ties is None else _clamping(sheet, edition, joint, ties)
    plain, most = edition.stress(edition.joint_plain), edition.stress(edition.joint_most)
    if clamping is None:
        stress, label = (plain, "roughened") if joint.roughened else (0.0, "not roughened")
        label += ", without the minimum ties"
    elif (friction := _shear_friction(edition, joint, clamping)) > (most if joint.roughened else plain):
        stress, label = friction, "by shear friction"
        sheet = sheet.part(reference=edition.cite("22.9", "shear friction"))
    elif joint.roughened:
        stress, label = lesser(edition.stress(edition.joint_tied) + 0.6 * clamping, most), "roughened and tied"
    else:
        stress, label = plain, "tied, and not roughened"
    stress = sheet.let("joint_stress", stress, f"Nominal strength of the joint: {label}", "MPa")
    return sheet.let("joint_capacity", PHI_SHEAR * stress * joint.width * depth, "Design strength of the joint", "N")


def most_strength(sheet: Sheet, edition: Edition, joint: Joint) -> float:
    """φVnh with as many ties as can help."""
    most, friction = edition.stress(edition.joint_most), _friction_limit(edition, joint)
    stress = greater(friction, most if joint.roughened else edition.stress(edition.joint_plain))
    strength = PHI_SHEAR * stress * joint.width * greater(joint.d, 0.8 * joint.h)
    return sheet.let("joint_limit", strength, "Most that the joint can be tied for", "N")


def ties_needed(edition: Edition, joint: Joint, *, shear: float, fy: float) -> float | None:
    """The least area per length for which `horizontal_strength` reaches `shear`, or None if no ties will do."""
    stress = float(shear / (PHI_SHEAR * joint.width * greater(joint.d, 0.8 * joint.h)))
    plain, most = float(edition.stress(edition.joint_plain)), float(edition.stress(edition.joint_most))
    if stress <= (plain if joint.roughened else 0):
        return 0.0
    if stress <= plain:
        clamping = 0.0
    elif joint.roughened and stress <= most:
        clamping = (stress - edition.stress(edition.joint_tied)) / 0.6
    else:
        if stress > _friction_limit(edition, joint):
            return None
        clamping = stress / _friction(joint)
    return float(max(clamping, least_stress(edition, joint.fc)) * joint.width / _design_yield(edition, fy))


def _design_yield(edition: Edition, fy: float) -> float:
    return lesser(fy, edition.stress(edition.stirrup_yield))


def _clamping(sheet: Sheet, edition: Edition, joint: Joint, ties: Ties) -> float | None:
    """ρv fy, if the ties count."""
    stress = ties.area * _design_yield(edition, ties.fy) / (joint.width * ties.spacing)
    stress = sheet.let("joint_clamping", stress, "Strength of the ties over the area of the joint", "MPa")
    reference = edition.cite("16.4.6", "minimum ties")
    least = sheet.let("joint_clamping_min", least_stress(edition, joint.fc), "Its minimum", "MPa", reference)
    reference = edition.cite("16.4.7", "spacing of ties")
    widest = sheet.let("joint_spacing_max", largest_spacing(edition, joint), "Largest spacing of ties", "mm", reference)
    return stress if stress >= least * (1 - 1e-9) and ties.spacing <= widest * (1 + 1e-9) else None


def _friction(joint: Joint) -> float:
    return 1.0 if joint.roughened else 0.6


def _friction_limit(edition: Edition, joint: Joint) -> float:
    if not joint.roughened:
        return lesser(0.2 * joint.fc, edition.stress(edition.friction_most_smooth))
    rising = edition.stress(edition.friction_base) + 0.08 * joint.fc
    return lesser(0.2 * joint.fc, rising, edition.stress(edition.friction_most))


def _shear_friction(edition: Edition, joint: Joint, clamping: float) -> float:
    return lesser(_friction(joint) * clamping, _friction_limit(edition, joint))
