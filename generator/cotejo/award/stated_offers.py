"""A case's offers and bids as the award model's arrays."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from cotejo.award import tender as model
from cotejo.cases.case import Case
from cotejo.cases.columns import Month, Period
from cotejo.cases.periods import days_in, for_month, month_name, seasonal_year
from cotejo.cases.tables.tender import Bid, EnergyPrice, MonthlyEnergy, Offer, Plant, Source
from cotejo.errors import InputError
from cotejo.figures import Figure, Number
from cotejo.market.demand import HOURS
from cotejo.market.pricing import Pricing, energy_name
from cotejo.market.supply import Supply
from cotejo.messages import Words, msg

# A profile is bid with two decimals, so its day may exceed the month's own share by this much.
_DAY_ROUNDING_MWH = 24 * 0.005


@dataclass(frozen=True, eq=False)
class _TechnicalPart:
    """What no bid changes. An array `…_at` gives the place of each price, from 1; 0 is none."""

    min_mw: model.Array
    max_mw: model.Array
    profile: model.Array
    monthly_energy: model.Array | None
    capacity_months: tuple[str, ...]
    """A month for each price of capacity."""
    capacity_at: NDArray[np.int_]
    energies: tuple[tuple[Plant | Source, str], ...]
    """A supplier and a month for each price of energy."""
    energy_at: NDArray[np.int_]


class StatedOffers:
    """Turns offers into numbers, and notes the defaults that it had to use."""

    def __init__(self, case: Case, given: Mapping[str, float], *, published_only: bool) -> None:
        self.pricing = Pricing(case, given, traced=False)
        self._case = case
        self._supply = Supply(self.pricing.read, published_only=published_only)
        self._energy_limits = case.by_key(MonthlyEnergy)
        self._evaluated = {row.offer for row in case.rows(EnergyPrice)}
        self._days = np.array([days_in(month) for month in case.months], float)
        self._technical: dict[str, _TechnicalPart] = {}
        self._free: dict[str, Pricing] = {}
        self._defaults: dict[str, list[str]] = {
            name: [] for name in ("nominal", "flat", "no_contract", "no_minimum")
        }

    def offer(self, offer: Offer, bid: Bid) -> model.Offer:
        """Only the prices are worked out again for another bid, as each round of an auction has."""
        if offer.id not in self._technical:
            self._technical[offer.id] = self._technical_part(offer)
        part = self._technical[offer.id]
        capacity = [
            self.pricing.capacity_price(offer, bid, month) for month in part.capacity_months
        ]
        price = _energy_price(self.pricing, offer, bid, part)
        if price.min() < 0:
            cause = f"The energy price of offer {offer.id} comes out below zero."
            raise InputError(bid.problem(None, cause, "Check its adjustment and its distance."))
        fuel_cost = {
            fuel: price - _energy_price(self._without(fuel), offer, bid, part)
            for fuel in _fuels(offer)
        }
        return model.Offer(
            id=offer.id,
            company=offer.company or offer.label,
            contract=offer.contract or "OC",
            min_mw=part.min_mw,
            max_mw=part.max_mw,
            capacity_price=np.array([0, *capacity], dtype=float)[part.capacity_at],
            energy_price=price,
            profile=part.profile,
            monthly_energy=part.monthly_energy,
            fuel_cost={fuel: cost for fuel, cost in fuel_cost.items() if cost.any()},
        )

    def defaults(self) -> list[Words]:
        return [
            msg(f"statement.{name}", offers=offers, count=len(offers))
            for name, offers in self._defaults.items()
            if offers
        ]

    def _note_defaults(self, offer: Offer) -> None:
        # An id that opens the offer's name, as its number does, is name enough in a list.
        name = offer.id if offer.label.startswith(offer.id) else offer.label
        if offer.id in self._supply.ignored:
            self._defaults["nominal"].append(name)
        if offer.surely.must_take and not self._supply.has_profile(offer):
            self._defaults["flat"].append(name)
        if offer.contract is None:
            self._defaults["no_contract"].append(name)
        if offer.id in self._supply.without_minimum:
            self._defaults["no_minimum"].append(name)

    def _technical_part(self, offer: Offer) -> _TechnicalPart:
        offer.require_legible("contract", "fuel")
        months = self._case.months
        least, most = np.array([self._supply.limits(offer, m) for m in months], dtype=float).T
        profile = np.zeros((len(months), len(HOURS)))
        capacity_at, energy_at = (
            np.zeros(len(months), dtype=int),
            np.zeros(profile.shape, dtype=int),
        )
        capacity_months: dict[str, int] = {}
        energies: dict[tuple[str, str], tuple[int, Plant | Source]] = {}
        first_of_year: dict[int, str] = {}
        for at in np.flatnonzero(most):
            month = months[at]
            first = first_of_year.setdefault(seasonal_year(month), month)
            if offer.possibly.firm:
                capacity_at[at] = capacity_months.setdefault(first, len(capacity_months) + 1)
            if offer.possibly.sells_energy:
                profile[at] = self._supply.profile(offer, month)
                # A formula's inputs change by seasonal year; an evaluated price may by month.
                priced_in = month if offer.id in self._evaluated else first
                day = self.pricing.suppliers(offer, month)
                names = list(map(energy_name, day))
                place = {
                    name: energies.setdefault((name, priced_in), (len(energies) + 1, each))[0]
                    for name, each in dict(zip(names, day, strict=True)).items()
                }
                energy_at[at] = [place[name] for name in names]
        self._note_defaults(offer)
        return _TechnicalPart(
            least,
            most,
            profile,
            self._monthly_energy(offer, profile),
            tuple(capacity_months),
            capacity_at,
            tuple((supplier, month) for (_, month), (_, supplier) in energies.items()),
            energy_at,
        )

    def _without(self, fuel: str) -> Pricing:
        """The pricing under which `fuel` costs nothing."""
        if fuel not in self._free:
            given = {**self.pricing.read.given, f"parameters/{fuel}_price": 0.0}
            self._free[fuel] = Pricing(self._case, given, traced=False)
        return self._free[fuel]

    def _monthly_energy(self, offer: Offer, profile: model.Array) -> model.Array | None:
        """The limits that the profile does not already keep: only those tie hours together."""
        row = self._energy_limits.get(offer.id)
        if row is None:
            return None
        mwh = [month_mwh(row, month, self.pricing.read.figure) for month in self._case.months]
        limit = binding_energy(np.array(mwh), profile, self._days)
        return limit if np.isfinite(limit).any() else None


def binding_energy(limit: model.Array, profile: model.Array, days: model.Array) -> model.Array:
    """The monthly limits, but none where the profile itself keeps within them."""
    binding = limit < (profile.sum(axis=1) - _DAY_ROUNDING_MWH) * days
    return np.where(binding, limit, np.inf)


def month_mwh(row: MonthlyEnergy, month: Month, read: Callable[[Figure], Number]) -> float:
    cell = for_month(row.values, month)
    if cell is None:
        return np.inf
    # The column of every February has 28 days, and a leap year's has one more.
    of_every_year = cell is row.values.get(Period(month_name(month)))
    days = days_in(month) / days_in(month_name(month)) if of_every_year else 1
    return float(read(cell)) * days


def _energy_price(pricing: Pricing, offer: Offer, bid: Bid, part: _TechnicalPart) -> model.Array:
    prices = [pricing.price_of(offer, bid, supplier, month) for supplier, month in part.energies]
    return np.array([0, *prices], dtype=float)[part.energy_at]


def _fuels(offer: Offer) -> tuple[str, ...]:
    if offer.fuel is None or offer.fuel == "renewable":
        return ()
    return ("coal", "petcoke") if offer.fuel == "petcoke" else (offer.fuel,)
