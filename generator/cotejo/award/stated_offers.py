"""A case's offers and bids as the award model's arrays."""

from collections.abc import Mapping

import numpy as np

from cotejo.award import tender as model
from cotejo.cases.case import Case
from cotejo.cases.columns import Month, Period
from cotejo.cases.periods import days_in, for_month, month_name, seasonal_year
from cotejo.cases.tables.tender import Bid, EnergyPrice, MonthlyEnergy, Offer, Plant
from cotejo.errors import InputError
from cotejo.market.demand import HOURS
from cotejo.market.pricing import Pricing
from cotejo.market.supply import Supply
from cotejo.messages import Words, msg

# A profile is bid with two decimals, so its day may exceed the month's own share by this much.
_DAY_ROUNDING_MWH = 24 * 0.005


class StatedOffers:
    """Turns offers into numbers, and notes the defaults that it had to use."""

    def __init__(self, case: Case, given: Mapping[str, float], *, published_only: bool) -> None:
        self.pricing = Pricing(case, given, traced=False)
        self._case = case
        self._supply = Supply(self.pricing.read, published_only=published_only)
        self._energy_limits = case.by_key(MonthlyEnergy)
        self._evaluated = {row.offer for row in case.rows(EnergyPrice)}
        self._days = np.array([days_in(month) for month in case.months])
        self._free: dict[str, Pricing] = {}
        self._defaults: dict[str, list[str]] = {"nominal": [], "flat": [], "no_contract": []}

    def offer(self, offer: Offer, bid: Bid) -> model.Offer:
        months, contract = self._case.months, offer.contract or "OC"
        least, most = np.array([self._supply.limits(offer, m) for m in months], dtype=float).T
        active = [(at, month) for at, month in enumerate(months) if most[at] > 0]
        capacity_price = np.zeros(len(months))
        profile = np.zeros((len(months), len(HOURS)))
        for at, month in active:
            if contract != "EG":
                capacity_price[at] = float(self.pricing.capacity_price(offer, bid, month))
            if contract != "SP":
                profile[at] = self._supply.profile(offer, month)
        selling = [] if contract == "SP" else active
        price = self._energy_price(self.pricing, offer, bid, selling)
        if price.min() < 0:
            cause = f"The energy price of offer {offer.id} comes out below zero."
            raise InputError(bid.problem(None, cause, "Check its adjustment and its distance."))
        fuel_cost = {
            fuel: price - self._energy_price(self._without(fuel), offer, bid, selling)
            for fuel in _fuels(offer)
        }
        self._note_defaults(offer)
        return model.Offer(
            id=offer.id,
            company=offer.company or offer.name or offer.id,
            contract=contract,
            min_mw=least,
            max_mw=most,
            capacity_price=capacity_price,
            energy_price=price,
            profile=profile,
            monthly_energy=self._monthly_energy(offer, profile),
            fuel_cost={fuel: cost for fuel, cost in fuel_cost.items() if cost.any()},
        )

    def defaults(self) -> list[Words]:
        return [
            msg(f"statement.{name}", offers=offers, count=len(offers))
            for name, offers in self._defaults.items()
            if offers
        ]

    def _note_defaults(self, offer: Offer) -> None:
        if offer.id in self._supply.ignored:
            self._defaults["nominal"].append(offer.id)
        if offer.contract in ("DCC", "EG") and not self._supply.has_profile(offer):
            self._defaults["flat"].append(offer.id)
        if offer.contract is None:
            self._defaults["no_contract"].append(offer.id)

    def _energy_price(
        self, pricing: Pricing, offer: Offer, bid: Bid, months: list[tuple[int, Month]]
    ) -> model.Array:
        price = np.zeros((len(self._case.months), len(HOURS)))
        known: dict[tuple[str, int | str], float] = {}

        def at_hour(month: str, hour: int) -> float:
            supplier = pricing.supplier(offer, month, hour)
            name = supplier.key if isinstance(supplier, Plant) else supplier
            # A formula's inputs change by seasonal year; an evaluated price may change by month.
            key = (name, month if offer.id in self._evaluated else seasonal_year(month))
            if key not in known:
                known[key] = float(pricing.price_of(offer, bid, supplier, month))
            return known[key]

        hours = HOURS if pricing.varies_by_hour(offer) else HOURS[:1]
        for at, month in months:
            price[at] = [at_hour(month, hour) for hour in hours]
        return price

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
        limit = np.array([self._month_mwh(row, month) for month in self._case.months])
        binding = limit < (profile.sum(axis=1) - _DAY_ROUNDING_MWH) * self._days
        return np.where(binding, limit, np.inf) if binding.any() else None

    def _month_mwh(self, row: MonthlyEnergy, month: Month) -> float:
        cell = for_month(row.values, month)
        if cell is None:
            return np.inf
        # The column of every February has 28 days, and a leap year's has one more.
        of_every_year = cell is row.values.get(Period(month_name(month)))
        days = days_in(month) / days_in(month_name(month)) if of_every_year else 1
        return float(self.pricing.read.figure(cell)) * days


def _fuels(offer: Offer) -> tuple[str, ...]:
    if offer.fuel is None or offer.fuel == "renewable":
        return ()
    return ("coal", "petcoke") if offer.fuel == "petcoke" else (offer.fuel,)
