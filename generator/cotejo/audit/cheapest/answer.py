"""The range of an award's overcost, and the one answer that follows from it.

The overcost is the official award's cost less the least cost, under the same inputs. All amounts
are US$ over the whole tender, the virtual offers included.
"""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from cotejo.figures import Figure
from cotejo.messages import Words

Answer: TypeAlias = Literal["yes", "no", "bounded", "unknown"]


@dataclass(frozen=True)
class Premise:
    """Something that the ceiling's proof needs and the record does not state."""

    id: str
    words: Words
    """One sentence."""
    high_without: float | None
    """The ceiling that holds without it. None is no bound."""


@dataclass(frozen=True)
class Condition:
    """What must have been so of one offer, for the award to be the cheapest."""

    offer: str
    words: Words
    """One sentence, which can be held against the document `need`."""
    need: str


@dataclass(frozen=True)
class Narrowing:
    """An estimate of the ceiling if one datum were published. Its true value may give another."""

    need: str
    """The document that holds it, as `missing` names it."""
    high: float | None
    """None if no bound is in sight, or none can be estimated."""
    offer: str | None = None
    """Set if it is one offer's part of that document."""
    month: str | None = None
    """Set if it is one month's part."""


@dataclass(frozen=True)
class Ranged:
    """The figures on which the range ran, which no check need list."""

    figures: frozenset[Figure]


@dataclass(frozen=True, eq=False)
class Cheapest:
    """What the record proves of the official award's overcost."""

    low: float
    """The floor: the award is dearer by at least this under all inputs that the record admits."""
    high: float | None
    """The ceiling, under `premises`. None is no bound."""
    only_rounding: bool = False
    """True if the ceiling is no more than the rounding of the printed figures."""
    cost: tuple[float, float] | None = None
    """The least and the most that the official award costs, if both are bound."""
    saved: tuple[float, float] | None = None
    """The least and the most that it saves against buying everything from the virtual offers."""
    premises: tuple[Premise, ...] = ()
    conditions: tuple[Condition, ...] = ()
    open: tuple[str, ...] = ()
    """The missing data that leave it with no ceiling, the most decisive first."""
    conflict: tuple[Figure, ...] | None = None
    """Set if the record contradicts itself: figures that cannot all hold, none of them spare."""
    only_winners: bool = False
    """True if the case lists no losing offer."""
    cut_short: bool = False
    """True if some search ran out of time, so that a faster machine may prove a narrower range."""

    @property
    def answer(self) -> Answer:
        if self.low > 0:
            return "no"
        if self.high is None:
            return "unknown"
        return "yes" if self.only_rounding else "bounded"

    @property
    def share_high(self) -> float | None:
        """The ceiling as a fraction of the least that the official award can cost."""
        if self.high is None or self.cost is None or self.cost[0] <= 0:
            return None
        return self.high / self.cost[0]
