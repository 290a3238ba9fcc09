"""An award as numbers. Arrays have the shapes that `cotejo.award.tender` describes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from cotejo.award.tender import Array, Tender
from cotejo.errors import NoOptimumError


@dataclass(frozen=True, eq=False)
class Allocation:
    """What one offer, real or virtual, supplies and is paid over the whole tender."""

    id: str
    awarded: bool
    """Whether it supplies anything."""
    mw: Array
    """By month."""
    mean_mw: float
    """Over the months in which it is on offer."""
    energy: Array
    """MW bought, by hour, including what is resold."""
    resold: Array
    """MW resold at cost, by hour."""
    energy_mwh: float
    """Bought, less resold."""
    capacity_cost: float
    """US$."""
    energy_cost: float
    """US$, less what resale brings back."""

    @property
    def cost(self) -> float:
        return self.capacity_cost + self.energy_cost


@dataclass(frozen=True)
class Tie:
    """An offer whose MW differ between least-cost awards, and the range of its `mean_mw`."""

    offer: str
    low_mw: float
    high_mw: float


@dataclass(frozen=True, eq=False)
class Solution:
    """A feasible award. It is an optimum only if `status` says so."""

    status: Literal["optimal", "time_limit"]
    objective: float
    """Total cost in US$, virtual offers included."""
    gap: float
    """No award is cheaper than `objective × (1 − gap)`."""
    offers: tuple[Allocation, ...]
    """In the order of `Tender.offers`."""
    virtual_offers: tuple[Allocation, ...] = ()
    ties: tuple[Tie, ...] = ()
    """Every offer not listed here has the same MW, month by month, in all optima."""
    tied_energy: tuple[str, ...] = ()
    """Offers, real or virtual, that could swap energy at equal prices: their MWh are not unique."""
    seconds: float = 0.0
    """Model building and solving."""
    solver: str = ""
    """Its name and version."""
    formulation: Literal["decomposed", "hourly"] = "decomposed"
    notes: tuple[str, ...] = ()
    """What the user should know about how it was solved, in English."""
    cuts: tuple[Array, ...] = field(default=(), repr=False)
    """Marginal prices that the fast path met, from which `solve(..., start=)` makes its cuts."""

    @property
    def winners(self) -> frozenset[str]:
        return frozenset(offer.id for offer in self.offers if offer.awarded)

    def of(self, offer_id: str) -> Allocation:
        return {each.id: each for each in self.offers + self.virtual_offers}[offer_id]


Verify: TypeAlias = Callable[[Tender, Solution], Solution]
"""Returns the solution, or refuses it. It is handed in, since the model knows no checker."""


class InfeasibleError(NoOptimumError):
    """No award meets the requirements. `conflict` names some that cannot hold together."""

    def __init__(self, message: str, conflict: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.conflict = conflict
