"""Why each offer won or lost, found by solving the tender again with one thing changed."""

from dataclasses import replace

from cotejo.award.solution import Solution, Verify
from cotejo.award.solve import cheapest
from cotejo.award.tender import Tender
from cotejo.award.whatifs.answers import Alternative, WhatIfs
from cotejo.award.whatifs.prices import fuel_ranges, price_cut, price_rise
from cotejo.award.whatifs.sample import best_paid, near_margin

MOST_OFFERS = 100
"""Each offer takes about four solves, so a tender with more has only some asked about."""
SAMPLE = 8
"""How many winners, and how many losers, that then is."""


def what_ifs(tender: Tender, optimum: Solution, verify: Verify) -> WhatIfs:
    """Every what-if of `optimum`, which is the result of solving `tender`.

    Each rival award on which an answer rests goes through `verify`.
    """
    won = optimum.winners
    winners = [offer for offer in tender.offers if offer.id in won]
    losers = [offer for offer in tender.offers if offer.id not in won]

    sampled = len(tender.offers) > MOST_OFFERS
    asked = {offer.id for offer in tender.offers}
    if sampled:
        asked = best_paid(optimum, SAMPLE) | near_margin(tender, optimum, SAMPLE)
    asked_winners = [offer for offer in winners if offer.id in asked]

    def rival(
        changed: Tender, start: Solution | None, required: str | None = None
    ) -> Solution | None:
        found = cheapest(changed, start, required=required)
        return None if found is None else verify(changed, found)

    def alternative(other: Solution | None) -> Alternative | None:
        if other is None:
            return None
        now = other.winners
        return Alternative(
            max(other.objective - optimum.objective, 0.0),
            tuple(offer.id for offer in losers if offer.id in now),
            tuple(offer.id for offer in winners if offer.id not in now),
        )

    def without(*ids: str) -> Alternative | None:
        offers = tuple(offer for offer in tender.offers if offer.id not in ids)
        return alternative(rival(replace(tender, offers=offers), optimum))

    without_offer = {offer.id: without(offer.id) for offer in asked_winners}
    without_company = {}
    for company in dict.fromkeys(offer.company for offer in asked_winners if offer.company):
        ids = [offer.id for offer in tender.offers if offer.company == company]
        without_company[company] = without(*ids) if ids[1:] else without_offer[ids[0]]

    cuts, others = {}, list(without_offer.values())
    for offer in (offer for offer in losers if offer.id in asked):
        forced = rival(tender, optimum, offer.id) if offer.min_mw.any() else optimum
        cuts[offer.id] = price_cut(tender, optimum, offer.id, forced, verify) if forced else None
        if forced and offer.id in forced.winners:
            others.append(alternative(forced))
    second_best = min(filter(None, others), key=lambda each: each.extra_cost, default=None)

    return WhatIfs(
        cuts=cuts,
        rises={
            name: price_rise(tender, optimum, name, absent.extra_cost, verify) if absent else None
            for name, absent in without_offer.items()
        },
        without_offer=without_offer,
        without_company=without_company,
        virtual_only=alternative(rival(_virtual_only(tender), None))
        if tender.virtual_offers
        else None,
        second_best=None if sampled else second_best,
        fuels=fuel_ranges(tender, optimum, verify, singly=not sampled),
        sampled=sampled,
    )


def _virtual_only(tender: Tender) -> Tender:
    ids = {virtual.id for virtual in tender.virtual_offers}
    limits = tuple(limit for limit in tender.limits if limit.members & ids)
    return replace(tender, offers=(), limits=limits)
