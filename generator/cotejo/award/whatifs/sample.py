"""Which offers to ask about in a tender too large to ask about them all."""

import numpy as np

from cotejo.award.fast.master import Master
from cotejo.award.fast.search import search
from cotejo.award.solution import Solution
from cotejo.award.tender import KW_PER_MW, Offer, Tender


def best_paid(optimum: Solution, count: int) -> set[str]:
    """The winners that are paid most."""
    return set(sorted(optimum.winners, key=lambda name: (-optimum.of(name).cost, name))[:count])


def near_margin(tender: Tender, optimum: Solution, count: int) -> set[str]:
    """The losers whose reduced cost in the relaxation is the least share of their price.

    It is an estimate: a loser that is left out may need a smaller cut than one that is chosen.
    """
    master = Master(tender, optimum.cuts)
    search(master)  # for its cuts
    decisions, winners = master.decisions, optimum.winners
    none = np.zeros(len(decisions.ids), bool)
    master.restrict(none, none)
    relaxed = master.relax()
    assert relaxed is not None
    most = np.where(np.isfinite(decisions.upper), decisions.upper, 0.0)
    excess = np.bincount(decisions.owner, relaxed.reduced_cost * most, len(none))
    shares = [
        (round(float(excess[n]) / max(_price(tender, offer), 1.0), 6), offer.id)
        for n, offer in enumerate(decisions.offers)
        if offer.id not in winners and offer.max_mw.any()
    ]
    return {name for _, name in sorted(shares)[:count]}


def _price(tender: Tender, offer: Offer) -> float:
    """US$ for all that it offers."""
    energy = tender.days @ (offer.profile * offer.energy_price).sum(axis=1)
    return float(
        KW_PER_MW * offer.capacity_price @ offer.max_mw + energy * offer.traits.sells_energy
    )
