"""The textbook's beam: one resultant tendon on a simple span, checked as a member.

It keeps what it has always used: Tables 11 and 12, the live load always on, and the deflection of /deflection.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from prestress.codes.is1343 import flexure
from prestress.codes.is1343.code import Is1343
from prestress.codes.is1343.table_check import Beam, warn_if_above_analysis
from prestress.mechanics.section import Section
from prestress.member.code import ShearCase, Unbonded
from prestress.member.description import Member
from prestress.member.records import Combination, Materials, Part, Setting, Station, Strand, Strength
from prestress.methods.shear import Site
from prestress.trace import Refusal, Results, Sheet, lesser

FLEXURE_METHODS = ("table", "strain_compatibility", "no_stress_increase", "none")


class Tee(NamedTuple):
    """A section as the code's tables see it."""

    b: float
    bw: float | None = None
    df: float | None = None


def as_tee(sheet: Sheet, section: Section) -> Tee | None:
    """A polygon counts if it is one of the named shapes in all but name."""
    if section.blocks:
        top, *below = section.blocks
        return Tee(top.width, below[0].width, top.height) if below else Tee(top.width)
    stack = section.drawn("A whole-beam check").rectangles()
    widths = [width for width, _ in stack]
    if not 1 <= len(stack) <= 3 or min(widths) < widths[:2][-1]:
        return None
    b = sheet.solved("b", widths[0], "Width of the compression face, measured on the outline", "mm")
    if len(stack) == 1:
        return Tee(b)
    return Tee(
        b,
        sheet.solved("bw", widths[1], "Width of the web", "mm"),
        sheet.solved("df", stack[0][1], "Depth of the top flange", "mm"),
    )


@dataclass
class ShortForm(Is1343):
    span: float
    tee: Tee | None
    dt: float | None

    counts_decompression = False

    def materials(self, sheet: Sheet, member: Member, parts: Sequence[Part]) -> Materials:
        # With no overhang there is no moment too small to check.
        return super().materials(sheet, member, parts)._replace(fr=0.0)

    def combinations(self) -> list[Combination]:
        (usual,) = super().combinations()
        return [usual._replace(dead_low=self.load_factor, live_always=True, reference=usual.reference.split(";")[0])]

    def check_tendon(self, sheet: Sheet, strand: Strand) -> None:
        flexure.check_prestress(sheet, strand.fpe, strand.cable.given.fp)

    def unbonded_stress(self, sheet: Sheet, tendon: Unbonded) -> float:
        label = "Off Table 12, the unbonded tendon is given no increase in stress: a lower bound"
        held = lesser(tendon.strand.fpe, 0.87 * tendon.strand.cable.given.fp)
        return sheet.let("fpe_held", held, label, "MPa", flexure.TABLE_12)

    def strength(
        self, sheet: Sheet, station: Station, hogging: bool, by_strain: Callable[[Sheet], Strength]
    ) -> Strength:
        """By the table where that applies and bond has developed its stress, and otherwise by strain compatibility."""
        if hogging:
            return Strength(0.0, method="none")
        (strand,), table = station.strands, None
        # A trial on a scratch sheet keeps a refused method's steps and warnings off the real one.
        scratch = Sheet()
        with suppress(Refusal):
            table = self._by_table(scratch, station.part.section, strand)
        bond = self.developed_stress(scratch, strand) if strand.cable.given.pretensioned else None
        if table and (bond is None or bond >= table["tendon_stress"]):
            sheet.warnings.update(scratch.warnings)
            table = self._by_table(sheet, station.part.section, strand) if sheet.recording else table
            assert table is not None
            return Strength(table["moment_capacity"], table["failure_mode"] == "over_reinforced", "table")
        found = by_strain(sheet)
        if table:
            return found._replace(over_reinforced=table["failure_mode"] == "over_reinforced")
        sheet.warn("off_table", "Tables 11 and 12 do not cover this section. flexure_method says what was used.")
        unbonded = strand.cable.given.tendon == "unbonded" and found.capacity
        return found._replace(method="no_stress_increase") if unbonded else found

    def _by_table(self, sheet: Sheet, section: Section, strand: Strand) -> Results | None:
        if self.tee is None:
            return None
        (b, bw, df), d, tendon, ap = self.tee, strand.depth, strand.cable.given, strand.cable.area
        if df is not None and df >= d:
            bw = df = None
        found = flexure.capacity(
            sheet, tendon.tendon, b, d, ap, tendon.fp, self.cube, "equilibrium", bw, df, strand.fpe, self.span
        )
        voids = section.drawn("A whole-beam check").voids
        return (
            None if any(each.hollow and each.centre - each.reach < found["neutral_axis"] for each in voids) else found
        )

    def warn_if_table_is_high(self, sheet: Sheet, station: Station, strength: Strength) -> None:
        (strand,) = station.strands
        if self.tee and strength.method == "table" and strand.cable.given.tendon != "unbonded":
            b, bw, df = self.tee if (self.tee.df or 0) < strand.depth else Tee(self.tee.b)
            beam = Beam(b, strand.depth, strand.cable.area, strand.cable.given.fp, self.cube, bw, df, strand.fpe)
            warn_if_above_analysis(sheet, strength.capacity, beam)

    def check_minimum_steel(
        self, sheet: Sheet, setting: Setting, station: Station, hogging: bool, moment: float, strength: Strength
    ) -> None:
        """It is the same all along, and is checked once with the beam's `ast`."""

    def shear(self, sheet: Sheet, site: Site, case: ShearCase) -> Results:
        return super().shear(sheet, replace(site, dt=self.dt or site.d), case)
