"""A new bid changes an offer's prices and nothing else, so only those are worked out again."""

from dataclasses import replace

import numpy as np

from cotejo.award import tender as model
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.tender import Bid, Offer, Plant, Source
from cotejo.errors import InputError
from cotejo.market.pricing import Pricing


class Repricing:
    """One offer's hours, in groups that share a price: one supplier in one seasonal year."""

    def __init__(self, pricing: Pricing, offer: Offer, stated: model.Offer) -> None:
        self._pricing, self._offer, self._stated = pricing, offer, stated
        self._samples: list[tuple[Plant | Source, str]] = []
        self._group = np.full(stated.energy_price.shape, -1)
        numbers: dict[tuple[str, int, float], int] = {}
        hours = range(model.HOURS if pricing.varies_by_hour(offer) else 1)
        for at in np.flatnonzero(stated.max_mw):
            month = pricing.case.months[at]
            for hour in hours:
                supplier = pricing.supplier(offer, month, hour)
                name = supplier.key if isinstance(supplier, Plant) else supplier
                # The old price tells apart the months of a price that is given month by month.
                key = (name, seasonal_year(month), stated.energy_price[at, hour])
                if key not in numbers:
                    numbers[key] = len(self._samples)
                    self._samples.append((supplier, month))
                self._group[at, hour:] = numbers[key]

    def at(self, bid: Bid) -> model.Offer:
        """The offer at this bid's prices. What its fuel costs is not kept apart."""
        pricing, offer, contract = self._pricing, self._offer, self._stated.contract
        # The last entry serves the months in which it is not on offer.
        capacity, energy = np.zeros((2, len(self._samples) + 1))
        for number, (supplier, month) in enumerate(self._samples):
            if contract != "EG":
                capacity[number] = float(pricing.capacity_price(offer, bid, month))
            if contract != "SP":
                energy[number] = float(pricing.price_of(offer, bid, supplier, month))
        if energy.min() < 0:
            cause = f"This bid puts the energy price of offer {offer.id} below zero."
            raise InputError(bid.problem(None, cause, "Check its fuel adjustment."))
        return replace(
            self._stated,
            capacity_price=capacity[self._group[:, 0]],
            energy_price=energy[self._group],
            fuel_cost={},
        )
