"""Shear across the joint under a topping, by clause 6.2.5, which was read in the standard."""

from typing import NamedTuple

from prestress.codes.en1992.strength import EN, cracked_strength_factor, mean_tensile_strength
from prestress.member.code import Joint
from prestress.trace import Sheet, greater

JOINT = f"{EN} cl. 6.2.5"

# c and μ. For a very smooth face the code gives c from 0.025 to 0.10.
SURFACES = {"very_smooth": (0.025, 0.5), "smooth": (0.20, 0.6), "rough": (0.40, 0.7), "indented": (0.50, 0.9)}


class JointFactors(NamedTuple):
    gamma_c: float = 1.5
    gamma_s: float = 1.15
    alpha_cc: float = 1.0
    alpha_ct: float = 1.0


def check_joint(sheet: Sheet, joint: Joint, fc: float, factors: JointFactors, reference: str = JOINT) -> float:
    """The area of ties needed per length. `fc` is the weaker concrete's. The topping takes the whole chord force."""
    sheet, (c, mu) = sheet.part(reference=reference), SURFACES[joint.topping.surface]
    stress = joint.shear / (0.9 * joint.d * joint.width)
    stress = sheet.let("joint_stress", stress, "Shear stress across the joint, equation 6.24", "MPa")
    bond = c * (factors.alpha_ct * (0.7 * mean_tensile_strength(fc)) / factors.gamma_c)
    bond = sheet.let("joint_bond", bond, f"What a {joint.topping.surface.replace('_', ' ')} face holds alone", "MPa")
    if joint.ties is None:
        sheet.check("joint_shear", "Shear across the joint under the topping, with no ties", stress, bond, "MPa")
        return 0.0
    most = 0.5 * cracked_strength_factor(fc) * factors.alpha_cc * fc / factors.gamma_c
    most = sheet.let("joint_limit", most, "Most that the joint holds with ties, equation 6.25", "MPa")
    sheet.check(
        "joint_shear", "Shear across the joint under the topping, with the stirrups as ties", stress, most, "MPa"
    )
    ties = greater(stress - bond, 0) * joint.width / (mu * joint.ties.fy / factors.gamma_s)
    return sheet.let("asv_per_spacing_joint", ties, "Ties that the joint needs, per length", "mm2/mm")


def check_joint_of_cubes(sheet: Sheet, joint: Joint, cube: float) -> float:
    """For a code with no rule of its own. `cube` is the member's strength."""
    reference = f"{JOINT}, borrowed, with 0.8 of the cube strength"
    fc = sheet.let(
        "fc_joint", 0.8 * min(cube, joint.topping.strength), "Cylinder strength at the joint", "MPa", reference
    )
    return check_joint(sheet, joint, fc, JointFactors(), reference)
