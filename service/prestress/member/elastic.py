"""The rules of no code: what the caller leaves out is taken as nothing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from prestress.member.code import Rules
from prestress.member.description import Member, Tendon
from prestress.member.records import Exposure, Losses, Materials, Part, Setting, Transmission
from prestress.methods.bond import transmission_by_diameters
from prestress.trace import Sheet, greater


def lump_sum_losses(sheet: Sheet, materials: Materials, exposure: Exposure, relaxation: float) -> Losses:
    """Each taken once, with no relief from later loads, which is the safe side for the force that remains."""
    ep = exposure.tendon.ep
    creep = materials.creep * (ep / materials.ec) * greater(exposure.compression, 0)
    return Losses(
        sheet.let("loss_creep", creep, "Loss by creep", "MPa"),
        sheet.let("loss_shrinkage", materials.shrinkage * ep, "Loss by shrinkage", "MPa"),
        relaxation,
    )


@dataclass
class Elastic(Rules):
    def materials(self, sheet: Sheet, member: Member, parts: Sequence[Part]) -> Materials:
        assert member.ec is not None
        needed = (
            ("creep", "shrinkage", "relaxation") if any(each.fpe is None for each in member.tendons) else ("creep",)
        )
        omitted = [name for name in needed if getattr(member, name) is None]
        if omitted and (member.tendons or member.w_self != 0 or member.w_dead):
            sheet.warn("creep_omitted", f"No {' or '.join(omitted)} was given, so long-term results have none in them.")
        topping_ec = (member.topping.ec or member.ec) if member.topping else 0.0
        return Materials(member.ec, member.eci or member.ec, member.creep or 0.0, member.shrinkage or 0.0, topping_ec)

    def transmission(self, sheet: Sheet, tendon: Tendon, released: Callable[[], float]) -> Transmission:
        if tendon.wire_diameter is None:
            sheet.warn(
                "transmission_omitted", "No wire was given, so a strand's whole force acts where its bond starts."
            )
            return Transmission()
        reference = "Transmission length (recalled, unverified)"
        return Transmission.of(
            transmission_by_diameters(sheet, tendon.wire or "strand", tendon.wire_diameter, reference)
        )

    def long_term_losses(self, sheet: Sheet, setting: Setting, exposure: Exposure) -> Losses:
        return lump_sum_losses(sheet, setting.materials, exposure, setting.member.relaxation or 0.0)
