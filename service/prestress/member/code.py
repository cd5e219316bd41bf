"""What the engine asks of a code of practice. It holds no rule of its own that a code could differ on."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from prestress.member.description import Member, Tendon, Topping
from prestress.member.records import (
    Cable,
    Combination,
    Deflections,
    Exposure,
    Losses,
    Materials,
    Part,
    Station,
    Strand,
    Strength,
    Stresses,
)
from prestress.methods.endblock.prisms import Prism
from prestress.methods.shear import Site, Stirrups
from prestress.methods.strain.concrete import Concrete
from prestress.methods.strain.steel import TendonSteel
from prestress.trace import Results, Sheet


class Setting(NamedTuple):
    """What holds for the member as a whole."""

    member: Member
    materials: Materials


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


class Joint(NamedTuple):
    """The top of the member under a factored shear. `d` is below the top of the topping, and `ties` cross the joint."""

    topping: Topping
    shear: float
    width: float
    d: float
    ties: Stirrups | None


@dataclass
class Rules(ABC):
    """Materials and losses: all that an elastic analysis needs."""

    @abstractmethod
    def materials(self, sheet: Sheet, member: Member, parts: Sequence[Part]) -> Materials:
        """Work out what the caller left out."""

    @abstractmethod
    def transmission_length(self, sheet: Sheet, tendon: Tendon) -> float:
        """For a pretensioned tendon that was sent without one."""

    @abstractmethod
    def long_term_losses(self, sheet: Sheet, setting: Setting, exposure: Exposure) -> Losses: ...

    def lasting_live_share(self) -> float:
        """How much of the live load stays long enough to cause creep."""
        return 0.0


@dataclass
class Code(Rules):
    """Each `check_` method writes its checks on the sheet, under ids that are the same at every station."""

    # Whether the tendons' strain at failure includes the concrete's decompression.
    counts_decompression: ClassVar[bool] = True

    @abstractmethod
    def combinations(self) -> list[Combination]: ...

    @abstractmethod
    def check_jacking(self, sheet: Sheet, cable: Cable) -> None: ...

    @abstractmethod
    def check_tendon(self, sheet: Sheet, strand: Strand) -> None:
        """Its stresses after transfer and after losses, at one place."""

    @abstractmethod
    def check_stresses(self, sheet: Sheet, setting: Setting, station: Station, stresses: Stresses) -> None: ...

    @abstractmethod
    def concrete(self, strength: float | None = None) -> Concrete:
        """At failure: the member's, or one of another `strength`."""

    @abstractmethod
    def steel(self, tendon: Tendon) -> TendonSteel: ...

    @abstractmethod
    def developed_stress(self, sheet: Sheet, strand: Strand) -> float:
        """The most that bond lets a pretensioned strand hold at failure."""

    @abstractmethod
    def unbonded_stress(self, sheet: Sheet, tendon: Unbonded) -> float: ...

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

    @abstractmethod
    def shear(self, sheet: Sheet, site: Site, station: Station, hogging: bool, at_transfer: bool) -> Results:
        """Check the web as `web_shear`, and give `vc`.

        With stirrups, give `spacing`, `asv_per_spacing` and `asv_for_strength` too. A `regime` that differs across
        each step in the resistance or the spacing lets the search find it.
        """

    @abstractmethod
    def check_joint(self, sheet: Sheet, joint: Joint) -> float:
        """Check it, and give the area of ties that it needs per length."""

    @abstractmethod
    def check_deflection(self, sheet: Sheet, setting: Setting, deflections: Deflections) -> None: ...

    @abstractmethod
    def anchorage(self, sheet: Sheet, prism: Prism, fy: float | None) -> list[Results]:
        """Check bearing under one anchor, and give a row for its bursting in each direction."""

    def not_checked(self, member: Member) -> list[str]:
        """Besides what no code's verdict covers."""
        return []
