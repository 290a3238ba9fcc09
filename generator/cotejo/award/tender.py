"""A tender as numbers: all that the award model needs, and nothing that it works out.

An array "by month" has one value for each of `Tender.months`. An array "by hour" has the shape
(months, 24): the typical day of each month. No number is negative.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cotejo.cases.contracts import (
    TRAITS,
    VIRTUAL_TRAITS,
    Contract,
    Traits,
    VirtualKind,
    VirtualTraits,
)

Array: TypeAlias = NDArray[np.float64]
HOURS = 24
KW_PER_MW = 1000


@dataclass(frozen=True, eq=False)
class Offer:
    """One bid. It is awarded in all the months in which it is on offer, or in none."""

    id: str
    company: str
    contract: Contract
    min_mw: Array
    """By month. For EG these are equivalent MW, which scale the profile."""
    max_mw: Array
    """By month; 0 where it is not on offer."""
    capacity_price: Array
    """US$/kW-month, by month."""
    energy_price: Array
    """US$/MWh, by hour, so that fuels may change by month and technologies by hour."""
    profile: Array
    """MW by hour at `max_mw`. It shrinks with the awarded share of `max_mw`."""
    monthly_energy: Array | None = None
    """The most MWh that it may deliver, by month, whatever its MW. `inf` is no limit."""
    fuel_cost: Mapping[str, Array] = field(default_factory=dict)
    """The part of `energy_price` that is proportional to each fuel's price, by hour."""

    @property
    def traits(self) -> Traits:
        return TRAITS[self.contract]


@dataclass(frozen=True, eq=False)
class VirtualOffer:
    """The regulator's fictitious offer (oferente virtual): unlimited, and free to vary by month."""

    id: str
    kind: VirtualKind
    """`decoupled` sells MW and energy apart, `coupled` energy up to its MW, and `capacity` only
    MW. `energy` sells energy up to its equivalent MW, which cost nothing and which a limit may cap.
    """
    capacity_price: float = 0.0
    """US$/kW-month."""
    energy_price: float = 0.0
    """US$/MWh."""

    @property
    def traits(self) -> VirtualTraits:
        return VIRTUAL_TRAITS[self.kind]


@dataclass(frozen=True, eq=False)
class Limit:
    """A requirement, cap or quota on the sum of its members' MW in each month."""

    id: str
    members: frozenset[str]
    """Ids of offers and virtual offers. No MW count towards a limit that does not name them."""
    sense: Literal["equal", "at_most", "at_least"]
    mw: Array
    """By month; `nan` where the limit does not apply."""


@dataclass(frozen=True, eq=False)
class Tender:
    """What is wanted, what is offered, and the rules. Offers and virtual offers share no id."""

    months: tuple[str, ...]
    """In order, as `2026-05`."""
    days: Array
    """By month."""
    demand: Array
    """MW by hour."""
    offers: tuple[Offer, ...]
    limits: tuple[Limit, ...] = ()
    virtual_offers: tuple[VirtualOffer, ...] = ()
    capacity_step: Literal["month", "year", "contract"] = "contract"
    """An offer's MW are the same in all the months of a step in which it is on offer."""
    energy_balance: Literal["equal", "at_least"] = "at_least"
    """Whether an hour's energy, less what is resold, may exceed its demand."""
    surplus: Literal["paid", "resold"] = "paid"
    """If `resold`, any part of DCC and EG energy may be sold on at the price paid for it."""
    energy_within_mw: bool = False
    """Whether an hour's energy is bound by the awarded MW, and EG's by its installed `max_mw`."""
    min_annual_load_factor: float = 0.0
    """The least energy of a DCC in a seasonal year, as a fraction of its MW in all hours."""
    min_monthly_load_factor: float = 0.0
    """The same for each month."""
