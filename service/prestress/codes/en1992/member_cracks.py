"""A member's station once it cracks: the width, and the stresses."""

from dataclasses import dataclass

from prestress.codes.en1992 import cracking
from prestress.codes.en1992.concrete import Grade
from prestress.codes.en1992.cracking import Bonded, Conditions, Crack, Loading
from prestress.codes.en1992.ends import WIRES
from prestress.codes.en1992.national import National
from prestress.member.cracks import Held, loaded_section
from prestress.member.description import BarRow
from prestress.member.records import Setting, Stage, Station
from prestress.trace import Sheet


@dataclass
class Cracks:
    """The concrete at one age, with its modulus `ec`."""

    grade: Grade
    ec: float
    national: National
    long_term: bool

    def of(
        self, sheet: Sheet, setting: Setting, station: Station, stage: Stage, top: bool, with_topping: bool
    ) -> tuple[Crack, list[Held]]:
        """At one face, taken as cracked already. Only steel in that half can hold it. `stresses` are of that steel."""
        loaded = loaded_section(sheet, setting.member, station, stage, with_topping and not top)
        if not any((2 * each.depth < loaded.section.h) == top for each in loaded.steel):
            loaded = loaded._replace(steel=[])
        steel = [self._bonded(sheet, number, each) for number, each in enumerate(loaded.steel, 1)]
        given = Conditions(self.ec, self.grade.fctm, long_term=self.long_term, precracked=True, national=self.national)
        loading = Loading(loaded.moment, loaded.force, loaded.section.y_top)
        return cracking.crack(sheet, loaded.section, steel, loading, given, top), loaded.steel

    def _bonded(self, sheet: Sheet, number: int, held: Held) -> Bonded:
        if isinstance(bar := held.source, BarRow):
            return Bonded(held.area, held.depth, held.diameter(), held.pieces(), held.modulus)
        tendon = bar.cable.given
        wire, diameter = WIRES[tendon.wire or "strand"], tendon.wire_diameter or cracking.bundle_diameter(tendon.area)
        if tendon.pretensioned and wire == "strand":
            diameter = cracking.strand_diameter(diameter)
        bond = cracking.bond_ratio(sheet.part(suffix=f"_t{number}"), wire, tendon.pretensioned, self.grade.fc)
        return Bonded(held.area, held.depth, diameter, tendon.count, held.modulus, bond)
