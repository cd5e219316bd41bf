"""What the engine knows of a member at one place. A `Code` is handed these."""

from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple

from prestress.mechanics.outline import Outline
from prestress.mechanics.path import Path
from prestress.mechanics.section import Section
from prestress.member.description import Member, Tendon
from prestress.member.jacking import Jack
from prestress.trace import Results, Sheet, greater


class Place(NamedTuple):
    """`side` is -1 just left of `at` and 1 just right of it. It is 0 where nothing steps."""

    at: float
    side: int = 0


class Materials(NamedTuple):
    """`fr` is the tension at which the concrete cracks in flexure. `shrinkage` is what follows transfer."""

    ec: float
    eci: float
    creep: float
    shrinkage: float
    topping_ec: float = 0.0
    fr: float = 0.0
    topping_fr: float = inf


class Composite(NamedTuple):
    """A section with its topping, as the member's concrete. `y_top` is below the top of the member, not the topping."""

    area: float
    y_top: float
    inertia: float
    ratio: float


@dataclass
class Part:
    """A length of one section. `shrinkage` is the stress that the topping's shrinkage leaves at three levels.

    `topped` is the composite section, with depths from the top of the topping. `perimeter` is all that can dry.
    """

    start: float
    end: float
    section: Section
    composite: Composite | None = None
    topping_h: float = 0.0
    shrinkage: tuple[float, float, float] = (0.0, 0.0, 0.0)
    shrinkage_moment: float = 0.0
    flipped: Outline | None = None
    topped: Section | None = None
    web_depth: float = 0.0
    top_width: float = 0.0
    perimeter: float = 0.0

    @property
    def outline(self) -> Outline:
        return self.section.drawn("A member's check")

    @property
    def overall(self) -> float:
        return self.section.h + self.topping_h if self.topping_h else self.section.h

    @property
    def whole(self) -> Composite | Section:
        """What carries the loads in service."""
        return self.composite or self.section


class Losses(NamedTuple):
    creep: float
    shrinkage: float
    relaxation: float


class Exposure(NamedTuple):
    """What sets a tendon's long-term losses. For an unbonded one, all but `fpi` are means along it.

    `compression` is the concrete's at its level, from all the prestress after transfer and self weight. `relief` is
    what later lasting loads take off that. `restraint` is the compression there if each tendon had a stress of 1.
    """

    tendon: Tendon
    fpi: float
    loss_elastic: float
    compression: float
    relief: float
    restraint: float


class Transmission(NamedTuple):
    """The length over which bond builds up a strand's force: as it is reported, at release, and from then on."""

    nominal: float = 0.0
    early: float = 0.0
    final: float = 0.0

    @classmethod
    def of(cls, length: float) -> "Transmission":
        return cls(length, length, length)


@dataclass
class Cable:
    """One entry of `tendons`, with what is the same all along it. `area` is that of them all, and `number` is from 1.

    What varies along it is None here. A pretensioned one is bonded from `debond` in from each end.
    """

    number: int
    given: Tendon
    path: Path
    area: float
    transmission: Transmission = Transmission()  # noqa: RUF009
    jacks: tuple[Jack, ...] = ()
    loss_elastic: float | None = None
    exposure: Exposure | None = None


@dataclass(slots=True)
class Strand:
    """A cable at one place.

    `share` is how much of its force bond has passed to the concrete, and `early_share` is that at release. `presence`
    is `share`, except that it is 1 for the strands that start first: near the ends, losses and eccentricity are those
    just beyond the transmission length.
    """

    cable: Cable
    depth: float
    slope: float
    at_anchor: bool = False
    share: float = 1.0
    early_share: float = 1.0
    presence: float = 1.0
    bonded_length: float = 0.0
    loss_friction: float = 0.0
    loss_draw_in: float = 0.0
    locked: float = 0.0
    loss_elastic: float = 0.0
    fpi: float = 0.0
    losses: Losses | None = None
    fpe: float = 0.0


class Resultant(NamedTuple):
    """All the tendons together: their force, its moment about the centroid, and the upward force on the left part."""

    force: float
    moment: float
    lift: float

    def mirrored(self) -> "Resultant":
        return Resultant(self.force, self.moment, -self.lift)


class Action(NamedTuple):
    moment: float
    shear: float

    def mirrored(self) -> "Action":
        return Action(self.moment, -self.shear)


class Range(NamedTuple):
    moment_max: float
    moment_min: float
    shear_max: float
    shear_min: float

    def mirrored(self) -> "Range":
        return Range(self.moment_max, self.moment_min, -self.shear_min, -self.shear_max)


class Stage(NamedTuple):
    """The stresses in the member's own fibres. `terms` has those that add up to the top's, and then the bottom's."""

    when: str
    top: float
    bottom: float
    terms: tuple[tuple[float, ...], tuple[float, ...]]


@dataclass(slots=True)
class Station:
    """Unfactored actions. `own` is self weight on the supports at transfer. `bare` is what the member carries alone.

    `dead` is all permanent load, and `dead_range` is its positive and negative parts, bay by bay if the code asks.
    `restraint` is how much of the topping's shrinkage has built up. `regime` differs across a kink in the envelope.
    """

    place: Place
    part: Part
    strands: list[Strand]
    initial: Resultant
    final: Resultant
    e: float
    own: Action
    bare: Action
    later: Action
    dead: Action
    dead_range: Range
    live: Range
    secondary_initial: Action
    secondary: Action
    handling: list[float]
    restraint: float
    regime: object = None

    def mirrored(self, place: Place, part: Part) -> "Station":
        """At the same place in the other half of a symmetrical member."""
        strands = [replace(each, slope=-each.slope) if each.slope else each for each in self.strands]
        return Station(
            place, part, strands, self.initial.mirrored(), self.final.mirrored(), self.e, self.own.mirrored(),
            self.bare.mirrored(), self.later.mirrored(), self.dead.mirrored(), self.dead_range.mirrored(),
            self.live.mirrored(), self.secondary_initial.mirrored(), self.secondary.mirrored(), self.handling,
            self.restraint, self.regime and ("mirrored", self.regime),
        )  # fmt: skip

    def without_tendons(self) -> "Station":
        return replace(self, strands=[])

    def against_the_tendons(self, hogging: bool) -> bool:
        """Whether a moment of this sense stretches the face away from them, or there are none."""
        return not self.strands or (self.e > 0 if hogging else self.e < 0)


class Stresses(NamedTuple):
    """`early` is transfer and then each handling. `service` is every stage that follows, the named ones among them."""

    early: list[Stage]
    service: list[Stage]
    sustained: Stage
    sagging: Stage
    hogging: Stage
    topping_top: float | None
    topping_cracks: bool


class Causes(NamedTuple):
    """Elastic deflections, on `ec` and the final supports. `bare` is of all that the member carries alone."""

    prestress_initial: float
    prestress: float
    self_weight: float
    bare: float
    later: float


class Settled(NamedTuple):
    """The deflection with any topping cast, and in the long term under permanent load."""

    in_place: float
    permanent: float
    at_erection: float | None = None


class Deflections(NamedTuple):
    """`in_place` is with any topping cast. `permanent` is long term with no live load, and `lasting` has the live load
    that stays. `span` is the length that limits are a share of.
    """

    span: float
    at_transfer: float
    at_erection: float | None
    in_place: float
    permanent: float
    lasting: float
    live_max: float
    live_min: float
    long_term: float

    def highest(self) -> float:
        """In the long term, with the live load where it lifts most."""
        return self.permanent + self.live_min if self.live_min else self.permanent

    def movement(self, sheet: Sheet) -> float:
        moved = greater(abs(self.long_term - self.in_place), abs(self.highest() - self.in_place))
        return sheet.let("after_finishes", moved, "Movement once in place, with and without live load", "mm")


class Strength(NamedTuple):
    """The flexural strength in one sense. `results` is what the code's concrete made of the moment.

    `brittleness` is the strain that the steel needs over what it gets. `regime` differs across a step in the strength.
    """

    capacity: float
    over_reinforced: bool = False
    method: str = "strain_compatibility"
    brittleness: float = 0.0
    regime: object = None
    results: Results | None = None


class Combination(NamedTuple):
    """Ultimate factors. With `patterned`, permanent load is `dead_high` on the bays where it hurts, and low elsewhere.

    With `live_always`, the live load is there even where it helps.
    """

    dead_high: float
    dead_low: float
    live: float
    reference: str
    patterned: bool = False
    live_always: bool = False


class Setting(NamedTuple):
    """What holds for the member as a whole. A `slab` may do without minimum stirrups."""

    member: Member
    materials: Materials
    slab: bool = False
