"""One month's contracts and shares as numbers, and how they end up divided."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from cotejo.award.tender import Array
from cotejo.cases import contracts
from cotejo.market.monomics import KW_PER_MW


@dataclass(frozen=True, eq=False)
class Contract:
    """What an awarded offer supplies in one month."""

    id: str
    kind: contracts.Contract
    mw: float
    """For EG, equivalent MW, which count towards no share."""
    capacity_price: float
    """US$/kW-month."""
    energy: Array
    """MW in each hour of the typical day."""
    energy_price: Array
    """US$/MWh in each hour."""

    @property
    def traits(self) -> contracts.Traits:
        return contracts.TRAITS[self.kind]


@dataclass(frozen=True, eq=False)
class Shares:
    """Each distributor's fraction. Every array adds up to 1 over the distributors."""

    capacity: Array
    capacity_only: Array
    energy: Array
    """Distributors by hours."""
    hourly: bool
    """False if the share of energy holds for the month as a whole, and is one for all hours."""


@dataclass(frozen=True, eq=False)
class Month:
    """All that one month's split needs."""

    name: str
    days: int
    contracts: tuple[Contract, ...]
    shares: Shares

    @property
    def mwh(self) -> Array:
        """The energy due to each distributor."""
        supply = sum((each.energy for each in self.contracts), np.zeros(24))
        return self.days * (self.shares.energy @ supply)

    @property
    def usd(self) -> float:
        """What the contracts with energy cost."""
        capacity = sum(c.mw * c.capacity_price for c in self.contracts if c.traits.firm_energy)
        energy = sum(float(c.energy @ c.energy_price) for c in self.contracts)
        return KW_PER_MW * capacity + self.days * energy


@dataclass(frozen=True, eq=False)
class Division:
    """A month's contracts, divided."""

    month: Month
    mw: Array
    """Contracts by distributors."""
    energy: Array
    """MW, in contracts by distributors by hours."""
    beyond_mwh: float
    """Energy that the shares force on distributors beyond the MW that they hold of a contract."""

    def _mw_of(self, counts: Callable[[contracts.Traits], bool]) -> Array:
        chosen = np.array([counts(each.traits) for each in self.month.contracts], dtype=float)
        return np.asarray(chosen @ self.mw)

    @property
    def mwh(self) -> Array:
        """Contracts by distributors."""
        return np.asarray(self.month.days * self.energy.sum(axis=2))

    @property
    def usd(self) -> Array:
        """By distributor, without the SP contracts."""
        cost = np.zeros(self.mw.shape[1])
        for contract, mw, energy in zip(self.month.contracts, self.mw, self.energy, strict=True):
            cost += contract.traits.firm_energy * KW_PER_MW * contract.capacity_price * mw
            cost += self.month.days * (energy @ contract.energy_price)
        return cost

    @property
    def monomics(self) -> tuple[float | None, ...]:
        """By distributor; None for one that gets no energy."""
        pairs = zip(self.usd, self.month.mwh, strict=True)
        return tuple(float(usd / mwh) if mwh else None for usd, mwh in pairs)

    @property
    def gap(self) -> float:
        """The highest monómico less the lowest. Every most equal split has the same."""
        known = [monomic for monomic in self.monomics if monomic is not None]
        return max(known, default=0) - min(known, default=0)

    @property
    def by_distributor(self) -> dict[str, tuple[float | None, ...]]:
        """The totals, under the names of the items in `distributor_results`."""
        return {
            "capacity": tuple(map(float, self._mw_of(lambda traits: traits.firm_energy))),
            "capacity_only": tuple(map(float, self._mw_of(lambda traits: not traits.sells_energy))),
            "energy": tuple(map(float, self.mwh.sum(axis=0))),
            "monomic": self.monomics,
        }
