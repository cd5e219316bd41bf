"""The concrete's properties, the stress block and the strength reduction factors. Concrete is of normal weight."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from prestress.codes.aci318.edition import EDITIONS, FIRST_EDITION, Edition
from prestress.mechanics.bars import BAR_MODULUS, Bar
from prestress.methods.strain.concrete import Concrete, ConcreteLaw
from prestress.trace import Results, Sheet, clamp

BLOCK_STRESS = 0.85
ULTIMATE_STRAIN = 0.003
TENDON_YIELD_STRAIN = 0.002
TRANSITION = 0.003
PHI_SHEAR, PHI_ANCHORAGE = 0.75, 0.85


def modulus(edition: Edition, fc: float) -> float:
    """19.2.2."""
    return edition.root(edition.modulus, fc)


def rupture(edition: Edition, fc: float) -> float:
    """19.2.3."""
    return edition.root(edition.rupture, fc)


def beta1(sheet: Sheet, edition: Edition, fc: float) -> float:
    label, strength = "Depth of the block over that of the neutral axis", edition.as_printed(fc)
    value = clamp(0.85 - 0.05 * (strength - edition.beta1_from) / edition.beta1_step, 0.65, 0.85)
    if edition.since_2019 and strength >= edition.beta1_until:
        value, label = 0.65, f"{label}: fc is at least {edition.stress_text(edition.beta1_until)}"
    return sheet.let("beta1", value, label, "1", edition.cite("22.2.2.4.3", "stress block", in_notes=True))


def deepest_bar_yield(tendon_depth: float, bars: Sequence[Bar]) -> float | None:
    """fy of the deepest steel, or None if that is a tendon. Of those at one depth, the last to yield counts."""
    bar = max((bar for bar in bars if bar.area), key=lambda bar: (bar.depth, bar.fy), default=None)
    if bar is None or (bar.depth, float(bar.fy) / BAR_MODULUS) < (tendon_depth, TENDON_YIELD_STRAIN):
        return None
    return bar.fy


def yield_strain(sheet: Sheet, edition: Edition, bar_fy: float | None) -> float:
    """εty, where the transition starts. `bar_fy` is from `deepest_bar_yield`. In 2008 it is taken as fixed."""
    if not edition.since_2019:
        return TENDON_YIELD_STRAIN
    value, steel = (TENDON_YIELD_STRAIN, "a tendon") if bar_fy is None else (bar_fy / BAR_MODULUS, "a bar")
    label = f"Yield strain of the deepest steel, which is {steel}"
    return sheet.let("strain_ty", value, label, "1", edition.cite("21.2.2", "strength reduction"))


def strain_class(net_tensile_strain: float, yields_at: float) -> str:
    if net_tensile_strain >= float(yields_at) + TRANSITION:
        return "tension_controlled"
    return "transition" if net_tensile_strain > yields_at else "compression_controlled"


def phi(sheet: Sheet, edition: Edition, net_tensile_strain: float, yields_at: float) -> float:
    value = clamp(0.65 + 0.25 * (net_tensile_strain - yields_at) / TRANSITION, 0.65, 0.9)
    label = f"Strength reduction factor: {strain_class(net_tensile_strain, yields_at).replace('_', ' ')}"
    return sheet.let("phi", value, label, "1", edition.cite("21.2.2", "strength reduction", in_notes=True))


@dataclass
class AciConcrete(Concrete):
    """`bar_fy` is from `deepest_bar_yield`."""

    edition: Edition = EDITIONS[FIRST_EDITION]
    bar_fy: float | None = None

    def around(self, sheet: Sheet, tendon_depth: float, bars: Sequence[Bar]) -> "AciConcrete":
        """The same concrete, ready for a sheet of its own, and knowing which steel sets φ."""
        return replace(self, edition=self.edition.on(sheet), bar_fy=deepest_bar_yield(tendon_depth, bars))

    def law(self, sheet: Sheet) -> ConcreteLaw:
        reference = self.edition.cite("22.2.2", "stress block", in_notes=True)
        return self._law(sheet, BLOCK_STRESS, ULTIMATE_STRAIN, beta1(sheet, self.edition, self.strength), reference)

    def design_moment(self, sheet: Sheet, moment: float, deepest_strain: float) -> Results:
        nominal = sheet.let("moment_nominal", moment, "Nominal strength, by moments about the compression face", "Nmm")
        strain = sheet.let("net_tensile_strain", deepest_strain, "Net tensile strain in the deepest steel")
        factor = phi(sheet, self.edition, strain, yield_strain(sheet, self.edition, self.bar_fy))
        design = sheet.let("moment_capacity", factor * nominal, "Design moment strength", "Nmm")
        return {"moment_capacity": design, "moment_nominal": nominal, "phi": factor}
