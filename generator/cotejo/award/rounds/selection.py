"""The award model, solved for one round's bids (sections 2.2 and 3.3, step 2)."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from cotejo.award import tender as model
from cotejo.award.from_case import state_tender
from cotejo.award.solution import Solution
from cotejo.award.solve import cheapest, solve
from cotejo.award.stated_offers import StatedOffers
from cotejo.cases.case import Case
from cotejo.cases.tables.admission import Admission
from cotejo.cases.tables.auction import Round
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.market.monomics import resulting_monomic
from cotejo.market.reference import ReferenceMonomics

_NO_MW = 1e-6


@dataclass(frozen=True, eq=False)
class Selection:
    """A round's tender, and a least-cost award for it."""

    tender: model.Tender
    solution: Solution

    @property
    def monomic(self) -> float | None:
        """The selected offers' cost over their energy. The manual prints no formula for a set."""
        offers = self.solution.offers
        mwh = sum(offer.energy_mwh for offer in offers)
        capacity = sum(offer.capacity_cost for offer in offers)
        energy = sum(offer.energy_cost for offer in offers)
        return float(resulting_monomic(capacity, energy, mwh)) if mwh > 0 else None

    @cached_property
    def tied(self) -> frozenset[str]:
        """The offers that one least-cost award selects and another does not."""
        ties = solve(self.tender, start=self.solution).ties
        return frozenset(tie.offer for tie in ties if tie.low_mw < _NO_MW)

    def of_exactly(self, selected: frozenset[str]) -> "Selection | None":
        """The cheapest award to all of these offers and no other, if there is one."""
        if selected == self.solution.winners:
            return self
        tender = only(self.tender, selected)
        if len(tender.offers) < len(selected):
            return None
        chosen = tuple(
            model.Limit(f"selected {offer.id}", frozenset({offer.id}), "at_least", offer.min_mw)
            for offer in tender.offers
        )
        solution = cheapest(replace(tender, limits=tender.limits + chosen), self.solution)
        return None if solution is None else Selection(tender, solution)


class Selector:
    """Prices and solves one round after another, redoing only what a new bid changes."""

    def __init__(self, case: Case, opening: Mapping[str, Bid]) -> None:
        # A bid that was logged took part, even if its offer was not admitted.
        as_logged = replace(case, typed={**case.typed, Admission.table: ()})
        self.statement = state_tender(as_logged, bids=opening)
        self._offers = case.by_key(Offer)
        self._stated = StatedOffers(case, {}, published_only=False)
        self._monomics = ReferenceMonomics(self._stated.pricing)
        self._priced = {
            offer.id: (opening[offer.id], offer) for offer in self.statement.tender.offers
        }
        self._last: Solution | None = None

    def monomic(self, bid: Bid) -> float:
        """The bid's reference monómico, which annex II gives to two decimals."""
        return round(float(self._monomics.of(self._offers[bid.offer], bid)), 2)

    def select(
        self, bids: Mapping[str, Bid], limits_mw: Mapping[str, float], row: Round | None = None
    ) -> Selection:
        """The round's least-cost award. Raises `InfeasibleError` if it has none."""
        for id, bid in bids.items():
            if self._priced[id][0] is not bid:
                self._priced[id] = bid, self._stated.offer(self._offers[id], bid)
        offers = tuple(offer for _, offer in self._priced.values())
        tender = only(replace(self.statement.tender, offers=offers), frozenset(bids))
        tender = as_announced(tender, limits_mw, row)
        found = None if row and row.final else cheapest(tender, self._last)
        self._last = found or solve(tender, start=self._last)
        return Selection(tender, self._last)


def only(tender: model.Tender, ids: frozenset[str]) -> model.Tender:
    """The tender with no real offers but these."""
    gone = {offer.id for offer in tender.offers} - ids
    return replace(
        tender,
        offers=tuple(offer for offer in tender.offers if offer.id in ids),
        limits=tuple(replace(limit, members=limit.members - gone) for limit in tender.limits),
    )


def as_announced(
    tender: model.Tender, limits_mw: Mapping[str, float], row: Round | None
) -> model.Tender:
    """The tender with a round's limits and virtual prices.

    A limit that varies by month is scaled so that its highest month has the MW given.
    """

    def scaled(limit: model.Limit) -> model.Limit:
        if limit.id not in limits_mw or np.isnan(limit.mw).all():
            return limit
        highest = np.nanmax(limit.mw)
        shape = limit.mw / highest if highest else limit.mw + 1
        return replace(limit, mw=shape * limits_mw[limit.id])

    def priced(offer: model.VirtualOffer) -> model.VirtualOffer:
        capacity = (row and row.virtual_capacity_price) or offer.capacity_price
        energy = (row and row.virtual_energy_price) or offer.energy_price
        return replace(offer, capacity_price=float(capacity), energy_price=float(energy))

    return replace(
        tender,
        limits=tuple(map(scaled, tender.limits)),
        virtual_offers=tuple(map(priced, tender.virtual_offers)),
    )
