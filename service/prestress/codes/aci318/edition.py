"""The editions, and the coefficients that depend on their units.

The two sets of coefficients are rounded separately, so they are two codes and not a conversion. ACI 318-19 itself was
not read: each psi figure is as ACI 318-25 prints it, or as summaries of 318-19 give it, and each MPa figure is
secondary. docs/methods/aci318.md has the status of each.
"""

from dataclasses import dataclass, replace

from prestress.trace import Sheet, lesser, sqrt

INCH = 25.4
PSI = 4.4482216152605 / INCH**2


@dataclass(frozen=True, kw_only=True)
class Edition:
    """Coefficients are as the edition prints them. `stress`, `length` and `root` put them in N and mm."""

    name: str
    since_2019: bool
    inch_pound: bool
    psi: float = PSI
    inch: float = INCH

    # Multiples of √f′c.
    modulus: float
    rupture: float
    class_t: float
    transfer_tension: float
    transfer_tension_end: float
    vci: float
    vci_floor: float
    vc_plain: float
    shear_cracking: float
    vcw: float
    heavy_shear: float
    most_shear: float
    least_stirrups: float
    torsion_threshold: float
    torsion_cracking: float
    least_torsion_bars: float
    root_cap: float

    # Stresses.
    beta1_from: float
    beta1_step: float
    beta1_until: float
    unbonded_rise: float
    unbonded_most: float
    unbonded_most_slender: float
    transfer_bar_stress: float
    most_rise: float
    free_rise: float
    spacing_stress: float
    least_fci_strand: float
    least_fci_cable: float
    stirrup_yield: float
    bar_yield: float
    least_stirrup_stress: float
    least_link_stress: float
    transfer_bond: float
    flexural_bond: float
    joint_plain: float
    joint_tied: float
    joint_most: float
    friction_base: float
    friction_most: float
    friction_most_smooth: float

    # Lengths.
    widest_spacing: float
    close_spacing: float
    crack_spacing: float
    deep_hollow_core: float
    spacing_step: float

    @property
    def standard(self) -> str:
        return f"ACI {self.name}"

    def on(self, sheet: Sheet) -> "Edition":
        """The same edition, with its units written on the sheet. Call it once, before any clause is recorded."""
        if not (self.inch_pound and sheet.recording):
            return self
        sheet = sheet.part(f"Units of the coefficients in {self.standard}")
        psi = sheet.given("psi", PSI, "One pound per square inch", "MPa")
        return replace(self, psi=psi, inch=sheet.given("inch", INCH, "One inch", "mm"))

    def cite(self, clause: str, topic: str, in_notes: bool = False) -> str:
        """`clause` is numbered as in 2019. The 2008 edition is known by topic, and only in part from lecture notes."""
        if self.since_2019:
            return f"{self.standard} §{clause}, {topic} (from a secondary source)"
        return f"{self.standard}, {topic}" + ("" if in_notes else " (from a secondary source)")

    def stress(self, printed: float) -> float:
        return printed * self.psi if self.inch_pound else printed

    def length(self, printed: float) -> float:
        return printed * self.inch if self.inch_pound else printed

    def as_printed(self, stress: float) -> float:
        """A stress in MPa, as a number of the edition's own unit."""
        return stress / self.psi if self.inch_pound else stress

    def root(self, coefficient: float, strength: float) -> float:
        """So many times √f′c, in MPa."""
        return self.stress(coefficient * sqrt(self.as_printed(strength)))

    def root_fc(self, strength: float, capped: bool) -> float:
        """√f′c alone, in MPa."""
        root = sqrt(self.as_printed(strength))
        return self.stress(lesser(root, self.root_cap) if capped else root)

    def stress_text(self, printed: float) -> str:
        return f"{printed:g} {'psi' if self.inch_pound else 'MPa'}"

    def length_text(self, printed: float) -> str:
        return f"{printed:g} {'in' if self.inch_pound else 'mm'}"


def _edition(name: str, *, since_2019: bool, inch_pound: bool) -> Edition:
    def column(metric: float, us: float) -> float:
        return us if inch_pound else metric

    return Edition(
        name=name,
        since_2019=since_2019,
        inch_pound=inch_pound,
        modulus=column(4700, 57_000),
        rupture=column(0.62, 7.5),
        class_t=column(1.0, 12),
        transfer_tension=column(0.25, 3),
        transfer_tension_end=column(0.5, 6),
        vci=column(0.05, 0.6),
        vci_floor=column(0.14, 1.7),
        vc_plain=column(0.17, 2),
        shear_cracking=column(0.5, 6),
        vcw=column(0.29, 3.5),
        heavy_shear=column(0.33, 4),
        most_shear=column(0.66, 8),
        least_stirrups=column(0.062, 0.75),
        torsion_threshold=column(0.083, 1),
        torsion_cracking=column(0.33, 4),
        least_torsion_bars=column(0.42, 5),
        root_cap=column(8.3, 100),
        beta1_from=column(28, 4000),
        beta1_step=column(7, 1000),
        beta1_until=column(55, 8000),
        unbonded_rise=column(70, 10_000),
        unbonded_most=column(420, 60_000),
        unbonded_most_slender=column(210, 30_000),
        transfer_bar_stress=column(210, 30_000),
        most_rise=column(250, 36_000),
        free_rise=column(140, 20_000),
        spacing_stress=column(280, 40_000),
        least_fci_strand=column(17, 2500),
        least_fci_cable=column(28, 4000),
        stirrup_yield=column(420, 60_000),
        bar_yield=column(690, 100_000) if since_2019 else 550,
        least_stirrup_stress=column(0.35, 50),
        least_link_stress=column(0.175, 25),
        transfer_bond=column(21, 3000),
        flexural_bond=column(7, 1000),
        joint_plain=column(0.55, 80),
        joint_tied=column(1.8, 260),
        joint_most=column(3.5, 500),
        friction_base=column(3.3, 480),
        friction_most=column(11, 1600),
        friction_most_smooth=column(5.5, 800),
        widest_spacing=column(600, 24),
        close_spacing=column(300, 12),
        crack_spacing=column(380, 15),
        deep_hollow_core=column(315, 12.5),
        spacing_step=column(25, 1),
    )


EDITIONS = {
    each.name: each
    for each in (
        _edition("318M-08", since_2019=False, inch_pound=False),
        _edition("318M-19", since_2019=True, inch_pound=False),
        _edition("318-19", since_2019=True, inch_pound=True),
    )
}
FIRST_EDITION = "318M-08"
