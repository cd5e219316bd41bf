"""What the engine asks of a code of practice. It holds no rule of its own that a code could differ on."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from prestress.mechanics.outline import Outline, Void
from prestress.member.cracks import bilinear_curvature
from prestress.member.description import Member, Tendon, Topping
from prestress.member.records import (
    Cable,
    Causes,
    Combination,
    Deflections,
    Exposure,
    Losses,
    Materials,
    Part,
    Setting,
    Settled,
    Station,
    Strand,
    Strength,
    Stresses,
    Transmission,
)
from prestress.member.steel import TensionSteel
from prestress.member.stresses import in_service
from prestress.methods.endblock.prisms import Prism
from prestress.methods.shear import Site, Stirrups
from prestress.methods.strain.concrete import Concrete
from prestress.methods.strain.steel import TendonSteel
from prestress.trace import Results, Sheet


class Unbonded(NamedTuple):
    """What sets an unbonded tendon's gain. `area` is that of them all, and `depth` is from the compression face.

    `width` is the mean over the compression zone. `span` is that of the bay, and `length` is between the anchors.
    """

    strand: Strand
    area: float
    depth: float
    width: float
    h: float
    span: float
    length: float


class ShearCase(NamedTuple):
    """What a `Site` does not say. `shear` has its sign, and `spacing` is that of stirrups that are checked.

    `ducts` lie in `outline`, besides its own. `strength` gives the flexural strength in this sense, and `peak_moment`
    the largest factored moment of this sense in the bay.
    """

    setting: Setting
    station: Station
    hogging: bool
    at_transfer: bool
    shear: float
    steel: TensionSteel
    outline: Outline
    ducts: Sequence[tuple[Tendon, Void]]
    spacing: float | None
    strength: Callable[[], Strength]
    peak_moment: Callable[[], float]


class Joint(NamedTuple):
    """The top of the member under a factored shear. `d` is below the top of the topping, and `ties` cross the joint."""

    topping: Topping
    shear: float
    width: float
    d: float
    h: float
    ties: Stirrups | None


class Anchorage(NamedTuple):
    """One anchor. `fy` is that of the stirrups, and `levels` counts the rows of anchors at its face.

    `slope` is positive if the cable runs down into the concrete. `plain_length` is how far the section stays the same.
    """

    prism: Prism
    tendon: Tendon
    part: Part
    slope: float
    levels: int
    plain_length: float
    at_an_end: bool
    fy: float | None


@dataclass
class Rules(ABC):
    """Materials and losses: all that an elastic analysis needs."""

    # The share of the strands' stress on the bed with which elastic shortening is worked out.
    kept_at_release: ClassVar[float] = 1.0

    @abstractmethod
    def materials(self, sheet: Sheet, member: Member, parts: Sequence[Part]) -> Materials:
        """Work out what the caller left out."""

    @abstractmethod
    def transmission(self, sheet: Sheet, tendon: Tendon, released: Callable[[], float]) -> Transmission:
        """For a pretensioned tendon that was sent with no length. `released` gives its stress just after release."""

    @abstractmethod
    def long_term_losses(self, sheet: Sheet, setting: Setting, exposure: Exposure) -> Losses: ...

    def lasting_live_share(self) -> float:
        """How much of the live load stays long enough to cause creep."""
        return 0.0

    def settled(self, sheet: Sheet, setting: Setting, causes: Causes) -> Settled:
        """Prestress creeps at the mean of its first and last values, and a load on the section that first has it."""
        (initial, final, weight, bare, later), materials = causes, setting.materials
        return Settled(
            final + bare if setting.member.topping else (initial + weight) * materials.ec / materials.eci,
            final + materials.creep * (initial + final) / 2 + (1 + materials.creep) * (bare + later),
        )


@dataclass
class Code(Rules):
    """Each `check_` method writes its checks on the sheet, under ids that are the same at every station."""

    # Whether the tendons' strain at failure includes the concrete's decompression.
    counts_decompression: ClassVar[bool] = True
    # Whether `crack_curvatures` has the bars' restraint to shrinkage, and so is needed with no cracks too.
    shrinkage_bends: ClassVar[bool] = False

    @abstractmethod
    def combinations(self) -> list[Combination]: ...

    def check_member(self, sheet: Sheet, setting: Setting) -> None:
        """Rules that belong to no one place."""

    @abstractmethod
    def check_jacking(self, sheet: Sheet, cable: Cable) -> None: ...

    @abstractmethod
    def check_tendon(self, sheet: Sheet, strand: Strand) -> None:
        """Its stresses after transfer and after losses, at one place."""

    @abstractmethod
    def check_stresses(self, sheet: Sheet, setting: Setting, station: Station, stresses: Stresses) -> Results:
        """Give any columns for the station's row.

        Where the rules change once the section cracks, give `tension`, as a share of what cracks it. The search then
        finds its peaks.
        """

    @abstractmethod
    def concrete(self, strength: float | None = None) -> Concrete:
        """At failure: the member's, or one of another `strength`."""

    @abstractmethod
    def steel(self, tendon: Tendon) -> TendonSteel: ...

    def bar_yield(self, fy: float) -> float:
        return self.concrete().bar_yield(fy)

    def prestress_factor(self) -> float:
        """On the tendons' prestrain at failure."""
        return 1.0

    @abstractmethod
    def developed_stress(self, sheet: Sheet, strand: Strand) -> float:
        """The most that bond lets a pretensioned strand hold at failure."""

    @abstractmethod
    def unbonded_stress(self, sheet: Sheet, tendon: Unbonded) -> float: ...

    def design_moment(self, sheet: Sheet, moment: float, strain: float, bar_yield: float | None) -> Results:
        """`strain` is at the deepest steel, and `bar_yield` is None if that is a tendon."""
        return self.concrete().design_moment(sheet, moment, strain)

    def strength(
        self, sheet: Sheet, station: Station, hogging: bool, by_strain: Callable[[Sheet], Strength]
    ) -> Strength:
        """The design strength. A code may adjust what strain compatibility gives, or use a method of its own."""
        return by_strain(sheet)

    @abstractmethod
    def check_moment(self, sheet: Sheet, id: str, moment: float, strength: Strength) -> None: ...

    @abstractmethod
    def check_minimum_steel(
        self, sheet: Sheet, setting: Setting, station: Station, hogging: bool, moment: float, strength: Strength
    ) -> None:
        """Asked where the factored moment peaks in each span, and over each support that hogs."""

    def duct_share(self, tendon: Tendon, grouted: bool) -> float:
        """How much of a duct's width the web loses."""
        return 2 / 3 if grouted else 1.0

    def shear_senses(self, setting: Setting, station: Station, moments: dict[bool, float]) -> dict[bool, float]:
        """Those of the factored moments, keyed by whether they hog, that shear is to be paired with."""
        return moments

    def near_support(self, part: Part) -> float:
        """How far from a support a spread load goes straight into it, so that `concrete_shear` is not checked."""
        return 0.0

    def spacing_step(self) -> float:
        """Designed stirrups are set out in multiples of this."""
        return 25

    @abstractmethod
    def shear(self, sheet: Sheet, site: Site, case: ShearCase) -> Results:
        """Check the web as `web_shear`, and as `concrete_shear` if it has no stirrups, and give `vc`.

        With stirrups, give `spacing`, `asv_per_spacing` and `asv_for_strength` too. A `regime` that differs across
        each step in the resistance or the spacing lets the search find it.
        """

    @abstractmethod
    def check_joint(self, sheet: Sheet, joint: Joint) -> float:
        """Check it, and give the area of ties that it needs per length."""

    def crack_curvatures(self, setting: Setting, station: Station, hogging: bool) -> tuple[float, float]:
        """What cracks add, as sizes: in the long term under lasting load, and at once under the rest. All is plain."""
        live = station.live.moment_min if hogging else station.live.moment_max
        lasting, loaded = (
            bilinear_curvature(setting, station, in_service(Sheet(), station, "", "", share * live), hogging)
            for share in (self.lasting_live_share(), 1)
        )
        return (1 + setting.materials.creep) * lasting, loaded - lasting

    @abstractmethod
    def check_deflection(self, sheet: Sheet, setting: Setting, deflections: Deflections) -> None: ...

    @abstractmethod
    def anchorage(self, sheet: Sheet, anchorage: Anchorage) -> list[Results]:
        """Check bearing under one anchor, and give a row for its bursting in each direction."""

    def summary(self, sheet: Sheet, columns: Sequence[Results]) -> Results:
        """Results for the whole member, from what `check_stresses` gave at every place that was tried."""
        return {}

    def not_checked(self, member: Member, results: Results) -> list[str]:
        """Besides what no code's verdict covers."""
        return []
