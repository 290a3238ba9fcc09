"""The reference monómico of a bid, by which an auction asks for reductions between rounds.

CNEE-146-2023, manual, annex II, has one formula for each of five kinds of offer. The prices are
those of the offer's first seasonal year (section 5.3.2 b), and the year has 8,760 hours.
"""

from dataclasses import dataclass

from cotejo.cases.periods import days_in, month_name
from cotejo.cases.tables.tender import Bid, Offer, Plant, Source
from cotejo.errors import InputError
from cotejo.figures import Number, total
from cotejo.market import monomics
from cotejo.market.demand import HOURS
from cotejo.market.pricing import Pricing, energy_name
from cotejo.market.supply import Supply


@dataclass(frozen=True)
class _Share:
    """What one of an offer's suppliers delivers in a year."""

    supplier: Plant | Source
    hours: float
    full_load_hours: Number


class ReferenceMonomics:
    """The monómicos of a case's offers. Each offer's year is worked out once, for all its bids."""

    def __init__(self, pricing: Pricing) -> None:
        self._pricing = pricing
        self._supply = Supply(pricing.read)
        self._years: dict[str, tuple[str, list[_Share]]] = {}

    def of(self, offer: Offer, bid: Bid) -> Number:
        """In US$/MWh. An offer with no energy is compared by its price of capacity instead."""
        pricing, read = self._pricing, self._pricing.read
        if offer.id not in self._years:
            self._years[offer.id] = self._first_year(offer)
        month, shares = self._years[offer.id]
        if not offer.possibly.sells_energy:
            return pricing.capacity_price(offer, bid, month)
        if offer.possibly.firm:
            capacity = pricing.capacity_price(offer, bid, month)
        else:
            capacity = read.parameter("reference_capacity_price", "an EG offer's monómico")
        prices = [pricing.price_of(offer, bid, share.supplier, month) for share in shares]
        if pricing.varies_by_hour(offer):
            plants = [
                (price, monomics.plant_factor(share.full_load_hours, share.hours), share.hours)
                for price, share in zip(prices, shares, strict=True)
            ]
            return monomics.combined_monomic(capacity, plants, _own_factor(offer, shares))
        if offer.fuel == "renewable":
            return monomics.reference_monomic(capacity, prices[0], _own_factor(offer, shares))
        factor = read.parameter("demand_load_factor", "the monómico of an offer that burns fuel")
        if len(shares) == 1:
            return monomics.reference_monomic(capacity, prices[0], factor)
        first, second = (0, 1) if shares[0].supplier == "renewable" else (1, 0)
        return monomics.two_fuel_monomic(
            capacity,
            prices[first],
            shares[first].hours,
            prices[second],
            shares[second].hours,
            factor,
        )

    def _first_year(self, offer: Offer) -> tuple[str, list[_Share]]:
        """The first month on offer, and who supplies the twelve months from then."""
        on_offer = (m for m in self._pricing.case.months if float(self._most(offer, m)) > 0)
        months = [
            month for _, month in zip(range(monomics.MONTHS_PER_YEAR), on_offer, strict=False)
        ]
        if not months:
            cause = f"Offer {offer.id} has no MW in any month of the tender."
            raise InputError(offer.problem("max_mw", cause, "Correct its MW or its dates."))
        # A shorter tender stands for a whole year, as the formulas' 12 months and 8,760 hours do.
        days = [days_in(month_name(month)) for month in months]
        scale = monomics.HOURS_PER_YEAR / (len(HOURS) * sum(days))
        terms: dict[str, tuple[Plant | Source, list[int], list[Number]]] = {}
        for month, count in zip(months, days, strict=True):
            most = self._most(offer, month)
            day = self._supply.profile(offer, month)
            for supplier, mw in zip(self._pricing.suppliers(offer, month), day, strict=True):
                _, hours, load = terms.setdefault(energy_name(supplier), (supplier, [], []))
                hours.append(count)
                load.append(mw / most * count)
        add = total if self._pricing.read.traced else sum
        return months[0], [
            _Share(supplier, sum(hours) * scale, add(load) * scale)
            for supplier, hours, load in terms.values()
        ]

    def _most(self, offer: Offer, month: str) -> Number:
        return self._supply.limits(offer, month)[1]


def _own_factor(offer: Offer, shares: list[_Share]) -> Number:
    full_load_hours = sum(share.full_load_hours for share in shares)
    if float(full_load_hours) == 0:
        cause = f"Offer {offer.id} delivers no energy, so it has no monómico."
        raise InputError(offer.problem(None, cause, "Correct its profile, or make it an SP."))
    return monomics.plant_factor(full_load_hours, monomics.HOURS_PER_YEAR)
