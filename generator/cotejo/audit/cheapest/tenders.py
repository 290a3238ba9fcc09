"""Tenders of plain numbers, picked from intervals, for the award's own solver."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from cotejo.award.tender import Array, Limit, Offer, Tender, VirtualOffer
from cotejo.award.terms import Quota, Source, Span, Terms


def _offer(source: Source, mw: tuple[Array, Array], unit: Array, *, dear: bool) -> Offer:
    assert isinstance(source.like, Offer)
    capacity, energy = (s.high if dear else s.low for s in _prices(source))
    limit = source.monthly_energy.low if dear else source.monthly_energy.high
    return replace(
        source.like,
        min_mw=np.minimum(*mw),
        max_mw=mw[1],
        capacity_price=capacity,
        energy_price=energy,
        profile=unit * mw[1][:, None],
        monthly_energy=limit if np.isfinite(limit).any() else None,
    )


def _prices(source: Source) -> tuple[Span, Span]:
    return source.capacity_price, source.energy_price


def _virtual(source: Source, *, dear: bool) -> VirtualOffer:
    assert isinstance(source.like, VirtualOffer)
    capacity, energy = (float((s.high if dear else s.low).flat[0]) for s in _prices(source))
    return replace(source.like, capacity_price=capacity, energy_price=energy)


def _limits(quota: Quota, least: Array, most: Array, counted: frozenset[str]) -> Iterator[Limit]:
    """`counted` are the members of a requirement; a cap has only the sure ones."""
    applies = np.isfinite(quota.mw.low)
    least, most = (np.where(applies & np.isfinite(mw), mw, np.nan) for mw in (least, most))
    if quota.mw.exact and counted == quota.members:
        yield Limit(quota.id, counted, quota.sense, least)
        return
    if quota.sense != "at_most":
        yield Limit(f"{quota.id} least", counted, "at_least", least)
    if quota.sense != "at_least":
        yield Limit(f"{quota.id} most", quota.members, "at_most", most)


def _tender(
    rules: Tender, demand: Array, everyone: list[Offer | VirtualOffer], limits: Iterable[Limit]
) -> Tender:
    ids = {each.id for each in everyone}
    return replace(
        rules,
        demand=demand,
        offers=tuple(each for each in everyone if isinstance(each, Offer)),
        virtual_offers=tuple(each for each in everyone if isinstance(each, VirtualOffer)),
        limits=tuple(replace(limit, members=limit.members & ids) for limit in limits),
    )


def most_favourable(terms: Terms) -> Tender | None:
    """No inputs within `terms` allow a cheaper award than this tender does.

    Where every input is a point, it is the tender itself. None if some offer has no bound.
    """
    rules, everyone = terms.rules, list[Offer | VirtualOffer]()
    for source in terms.sources:
        if source.virtual:
            everyone.append(_virtual(source, dear=False))
            continue
        if np.isinf(source.max_mw.high).any() or np.isinf(source.unit.high).any():
            return None
        least = np.where(source.max_mw.low > 0, source.min_mw.low, 0)
        if (source.max_mw.low[source.months] == 0).any():
            rules = replace(rules, capacity_step="month")
        offer = _offer(source, (least, source.max_mw.high), source.unit.high, dear=False)
        everyone.append(offer if source.unit.exact else replace(offer, contract="OC"))
    if not terms.demand.exact:
        rules = replace(rules, energy_balance="at_least")
    limits = (
        limit
        for quota in terms.quotas
        for limit in _limits(quota, quota.mw.low, quota.mw.high, quota.members | quota.doubtful)
    )
    return _tender(rules, terms.demand.low, everyone, limits)


def least_favourable(terms: Terms) -> Tender | None:
    """Its awards are feasible under all inputs within `terms`, and cost no more under any.

    An offer of which too little is known is left out. None if no award can be that sure.
    """
    requirements = [quota.mw for quota in terms.quotas if quota.sense != "at_most"]
    if any((np.isinf(s.high) & np.isfinite(s.low)).any() for s in (terms.demand, *requirements)):
        return None
    doubtful = {id for quota in terms.quotas for id in quota.doubtful}
    everyone: list[Offer | VirtualOffer] = []
    for source in terms.sources:
        if source.id in doubtful or not source.priced:
            continue
        if source.virtual:
            everyone.append(_virtual(source, dear=True))
        elif _is_sure(source):
            mw = source.min_mw.high, source.max_mw.low
            everyone.append(_offer(source, mw, source.unit.low, dear=True))
    limits = (
        limit
        for quota in terms.quotas
        for limit in _limits(quota, quota.mw.high, quota.mw.low, quota.members)
    )
    return _tender(terms.rules, terms.demand.high, everyone, limits)


def _is_sure(source: Source) -> bool:
    months = source.months
    on_offer = (source.min_mw.high[months] <= source.max_mw.low[months]).all()
    return bool(on_offer) and (source.unit.exact or not source.traits.must_take)
