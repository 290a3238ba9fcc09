"""The objective (CNEE-102-2014, section 4.2), and the totals that a solution states."""

from collections.abc import Iterator

import numpy as np

from cotejo.audit.checker.violation import Judge, Violation
from cotejo.award.solution import Allocation, Solution
from cotejo.award.tender import Offer, Tender, VirtualOffer


def total_cost(tender: Tender, solution: Solution) -> float:
    """What the award's MW and hourly energy cost, in US$, virtual offers included."""
    return sum(
        _capacity_cost(offer, got) + _energy_cost(tender, offer, got)
        for offer, got in _pairs(tender, solution)
    )


def misreported(tender: Tender, solution: Solution) -> Iterator[Violation]:
    """Totals that do not follow from the solution's own MW and hourly energy."""
    for offer, got in _pairs(tender, solution):
        judge = Judge(tender.months, offer.id)
        supplied = max(got.mw.max(), got.energy.max())
        if not got.awarded:
            yield from judge.require("awarded", supplied, "at_most", 0.0)
        elif supplied <= 0:
            yield Violation("awarded", offer.id, 1.0, "equal", 0.0)
        offered = got.mw[offer.max_mw > 0] if isinstance(offer, Offer) else got.mw
        mean_mw = float(offered.mean()) if offered.size else 0.0
        mwh = float(tender.days @ (got.energy - got.resold).sum(axis=1))
        capacity, energy = _capacity_cost(offer, got), _energy_cost(tender, offer, got)
        yield from judge.require("mean_mw", got.mean_mw, "equal", mean_mw)
        yield from judge.require("energy_mwh", got.energy_mwh, "equal", mwh)
        yield from judge.require("capacity_cost", got.capacity_cost, "equal", capacity)
        yield from judge.require("energy_cost", got.energy_cost, "equal", energy)
    cost = total_cost(tender, solution)
    yield from Judge(tender.months).require("objective", solution.objective, "equal", cost)


def _pairs(tender: Tender, solution: Solution) -> list[tuple[Offer | VirtualOffer, Allocation]]:
    given = {each.id: each for each in solution.offers + solution.virtual_offers}
    return [(offer, given[offer.id]) for offer in tender.offers + tender.virtual_offers]


def _capacity_cost(offer: Offer | VirtualOffer, got: Allocation) -> float:
    """Capacity is priced by the kW."""
    return float(np.sum(1000 * got.mw * offer.capacity_price))


def _energy_cost(tender: Tender, offer: Offer | VirtualOffer, got: Allocation) -> float:
    """Each hour at its own source's price (equation 9). A surplus is resold at what it cost."""
    return float(tender.days @ ((got.energy - got.resold) * offer.energy_price).sum(axis=1))
