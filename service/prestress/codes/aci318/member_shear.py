"""Shear at a member's station, and across the joint under its topping."""

from prestress.codes.aci318 import composite, shear
from prestress.codes.aci318.edition import Edition
from prestress.codes.aci318.factors import PHI_SHEAR
from prestress.member.code import Joint, ShearCase
from prestress.member.records import Station
from prestress.member.stresses import cracking_moment
from prestress.methods.shear import Site, stirrup_area
from prestress.trace import Results, Sheet, greater

_ROUGHENED = ("rough", "indented")


def design(sheet: Sheet, site: Site, case: ShearCase, edition: Edition, fc: float, waived: bool) -> Results:
    """`waived` is for a member that tests have shown to need no minimum stirrups."""
    station, sign = case.station, -1 if case.shear < 0 else 1
    dead, secondary = station.dead, station.secondary
    # The secondary effects are permanent, and have no factor.
    shear_dead, moment_dead = (a + b if b else a for a, b in zip(dead[::-1], secondary[::-1], strict=True))
    stages = shear.Stages(
        _at_centroid(site, station, case.at_transfer), lambda on, fr: cracking_moment(on, station, case.hogging, fr)
    )
    basis = shear.Basis(
        edition=edition, fc=fc, shear_dead=-shear_dead if sign < 0 else shear_dead,
        moment_dead=-moment_dead if case.hogging else moment_dead, bar_fy=case.steel.bar_fy, stages=stages,
    )  # fmt: skip
    results = shear.design(sheet, site, basis)
    if site.stirrups is None and not case.at_transfer:
        for key in [key for key in sheet.warnings if key[0] == "minimum_stirrups"]:
            del sheet.warnings[key]
        if not waived:
            _check_waiver(
                sheet.part(reference=edition.cite("9.6.3.2", "minimum stirrups")), site, case, edition, results
            )
    return results


def _at_centroid(site: Site, station: Station, at_transfer: bool) -> float:
    """The member's compression at the composite centroid, or at its own top if that is in the topping."""
    section, composite_ = site.section, station.part.composite
    if composite_ is None or at_transfer:
        return site.force / section.area
    rise = section.y_top - greater(composite_.y_top, 0)
    return greater(site.force / section.area + (station.bare.moment - station.final.moment) * rise / section.inertia, 0)


def _check_waiver(sheet: Sheet, site: Site, case: ShearCase, edition: Edition, results: Results) -> None:
    section = site.section
    hollow = float(site.web.width) + site.web.ducts < 0.9 * case.outline.gross_width(0)
    if not case.setting.slab:
        label, half = "With no stirrups, at most half of the concrete's strength", results["vc"]
    elif hollow and section.h > edition.length(edition.deep_hollow_core) * (1 + 1e-9):
        label, half = "With no stirrups in a deep hollow core, at most half of Vcw", results["vcw"]
    else:
        return
    limit = sheet.let("vc_half", 0.5 * PHI_SHEAR * half, "Shear beyond which minimum stirrups are needed", "N")
    sheet.check("minimum_stirrups", label, results["demand"], limit, "N")


def check_joint(sheet: Sheet, joint: Joint, edition: Edition, fc: float) -> float:
    """The area of ties needed per length, which is also enough to keep them within their largest spacing."""
    face = composite.Joint(
        width=joint.width, d=joint.d, h=joint.h, thickness=joint.topping.h, fc=min(fc, joint.topping.strength),
        roughened=joint.topping.surface in _ROUGHENED,
    )  # fmt: skip
    sheet, label = (
        sheet.part(reference=edition.cite("16.4.4", "horizontal shear")),
        "Shear across the joint under the topping",
    )
    if joint.ties is None:
        remedy = "with no ties" if face.roughened else "which needs a rough surface or ties"
        strength = composite.horizontal_strength(sheet, edition, face, None)
        sheet.check("joint_shear", f"{label}, {remedy}", joint.shear, strength, "N")
        return 0.0
    most = composite.most_strength(sheet, edition, face)
    sheet.check("joint_shear", f"{label}, against the most that ties can give", joint.shear, most, "N")
    needed = composite.ties_needed(
        edition, face, shear=min(float(joint.shear), float(most) * (1 - 1e-9)), fy=joint.ties.fy
    )
    if not needed:
        return 0.0
    area = sheet.let("asv_joint", stirrup_area(joint.ties), "Area of one tie, all legs", "mm2")
    needed = max(needed, float(area) / float(composite.largest_spacing(edition, face)))
    needed = sheet.solved("asv_per_spacing_joint", needed, "Ties that the joint needs, per length", "mm2/mm")
    if sheet.recording:
        composite.horizontal_strength(sheet, edition, face, composite.Ties(area, area / needed, joint.ties.fy))
    return needed
