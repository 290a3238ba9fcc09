"""Turns MW and hourly energy into an award: what each offer supplies and is paid."""

from collections.abc import Mapping
from typing import TypeAlias

import numpy as np

from cotejo.award.solution import Allocation, Solution
from cotejo.award.tender import KW_PER_MW, Array, Offer, Tender, VirtualOffer

Supply: TypeAlias = Mapping[str, tuple[Array, Array]]
"""By id: MW by month, and the energy that serves the buyers, by hour."""

_NOISE_MW = 1e-7


def priced(tender: Tender, supply: Supply) -> Solution:
    """`supply` as an award of which nothing is proven yet."""
    offers = tuple(_real(tender, offer, *supply[offer.id]) for offer in tender.offers)
    virtual = tuple(_virtual(tender, each, *supply[each.id]) for each in tender.virtual_offers)
    cost = sum(sorted(each.cost for each in offers + virtual))  # sorted: the same in any order
    return Solution("time_limit", float(cost), 1.0, offers, virtual)


def _real(tender: Tender, offer: Offer, mw: Array, used: Array) -> Allocation:
    on_offer = offer.max_mw > 0
    if mw.max() < _NOISE_MW:
        nothing = np.broadcast_to(0.0, used.shape)
        return Allocation(offer.id, False, 0 * offer.max_mw, 0.0, nothing, nothing, 0.0, 0.0, 0.0)
    bought = used
    if tender.surplus == "resold" and offer.traits.must_take:
        bought = offer.profile * (mw / np.where(on_offer, offer.max_mw, np.inf))[:, None]
    return Allocation(
        offer.id,
        True,
        mw,
        float(mw[on_offer].mean()),
        bought,
        np.maximum(bought - used, 0.0),
        float(tender.days @ used.sum(axis=1)),
        KW_PER_MW * float(offer.capacity_price @ mw),
        float(tender.days @ (offer.energy_price * used).sum(axis=1)),
    )


def _virtual(tender: Tender, virtual: VirtualOffer, mw: Array, used: Array) -> Allocation:
    capacity_price = virtual.capacity_price
    if not virtual.traits.firm:
        capacity_price = 0.0
        if not any(virtual.id in limit.members for limit in tender.limits):
            mw = used.max(axis=1)
    mwh = float(tender.days @ used.sum(axis=1))
    return Allocation(
        virtual.id,
        bool(max(mw.max(), used.max()) > _NOISE_MW),
        mw,
        float(mw.mean()),
        used,
        np.zeros_like(used),
        mwh,
        KW_PER_MW * capacity_price * float(mw.sum()),
        virtual.energy_price * mwh,
    )
