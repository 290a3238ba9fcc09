"""The MW that the fast path decides: one column for each offer and step, with its bounds.

The rules that concern a single offer are all linear in its MW, so they become bounds here.
"""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cotejo.award.tender import HOURS, KW_PER_MW, Array, Offer, Tender, VirtualOffer
from cotejo.cases.periods import seasonal_year

Indices: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]

# A profile that meets a rule exactly must not fail it by the rounding of a float.
_SLACK = 1e-9


@dataclass(frozen=True, eq=False)
class Decisions:
    """Sources are the offers, then the virtual offers, each sorted by id."""

    offers: tuple[Offer, ...]
    virtual_offers: tuple[VirtualOffer, ...]
    column: Indices
    """By source and month. One past the last column stands for no MW."""
    owner: Indices
    """The source of each column."""
    months: Array
    """How many months each column covers."""
    lower: Array
    """The least MW of each column if its offer is awarded."""
    upper: Array
    cost: Array
    """US$ for each MW: its capacity, and the energy that must be taken with it."""
    unit: Array
    """The energy of one MW, by source, month and hour."""
    stretch: Indices
    """A label by month. Months with the same label put the same limits on the same columns."""

    @property
    def ids(self) -> list[str]:
        return [each.id for each in self.offers] + [each.id for each in self.virtual_offers]

    def by_month(self, values: Array) -> Array:
        """The MW of each source and month, from those of each column."""
        return np.append(values, 0.0)[self.column]


def must_take(offer: Offer, tender: Tender) -> bool:
    """Energy that can be resold at cost is as good as an option."""
    return offer.traits.must_take and tender.surplus == "paid"


def steps_of(tender: Tender) -> Indices:
    """For each month, the number of the step in which an offer's MW stay the same."""
    if tender.capacity_step == "year":
        return years_of(tender)
    count = len(tender.months)
    return np.arange(count) if tender.capacity_step == "month" else np.zeros(count, np.intp)


def years_of(tender: Tender) -> Indices:
    return np.unique([seasonal_year(month) for month in tender.months], return_inverse=True)[1]


def ties_energy_to_mw(virtual: VirtualOffer, tender: Tender) -> bool:
    named = any(virtual.id in limit.members for limit in tender.limits)
    return virtual.traits.energy_within_mw and (virtual.traits.firm or named)


def decisions_of(tender: Tender) -> Decisions:
    offers = tuple(sorted(tender.offers, key=lambda offer: offer.id))
    virtuals = tuple(sorted(tender.virtual_offers, key=lambda virtual: virtual.id))
    real, months = len(offers), len(tender.months)
    shape = (real + len(virtuals), months)
    low, high, cost = np.zeros(shape), np.full(shape, np.inf), np.zeros(shape)
    unit = np.zeros((*shape, HOURS))
    for k, offer in enumerate(offers):
        low[k], high[k], cost[k] = offer.min_mw, offer.max_mw, KW_PER_MW * offer.capacity_price
        if offer.traits.sells_energy:
            unit[k] = offer.profile / np.where(offer.max_mw > 0, offer.max_mw, np.inf)[:, None]
        if must_take(offer, tender):
            cost[k] += tender.days * np.einsum("mh,mh->m", unit[k], offer.energy_price)
    on_offer = high > 0
    years = years_of(tender)
    for k, offer in enumerate(offers):
        if offer.traits.must_take:
            high[k] = np.minimum(high[k], _ceiling(offer, unit[k], tender, years))
        elif tender.energy_within_mw:
            np.minimum(unit[k], 1.0, out=unit[k])

    step = np.where(on_offer, steps_of(tender), -1)
    wanted = np.nan_to_num([limit.mw for limit in tender.limits], nan=-1.0).reshape(-1, months)
    stretch = _labels(np.vstack([step[:real], wanted]))
    for k, virtual in enumerate(virtuals, real):
        coupled = ties_energy_to_mw(virtual, tender)
        unit[k] = float(coupled)
        cost[k] = KW_PER_MW * virtual.capacity_price if virtual.traits.firm else 0.0
        if coupled and not _settled_by_limits(virtual, tender):
            stretch = np.arange(months)
    step[real:] = stretch

    source = np.nonzero(on_offer)[0]
    keys, index = np.unique(source * months + step[on_offer], return_inverse=True)
    column = np.full(shape, len(keys))
    column[on_offer] = index
    lower, upper = np.zeros(len(keys)), np.full(len(keys), np.inf)
    np.maximum.at(lower, index, low[on_offer])
    np.minimum.at(upper, index, high[on_offer])
    owner = keys // months
    upper[np.isin(owner, owner[lower > upper + _SLACK])] = 0.0
    return Decisions(
        offers,
        virtuals,
        column,
        owner,
        np.bincount(index).astype(float),
        np.minimum(lower, upper),
        upper,
        np.bincount(index, cost[on_offer]).astype(float),
        unit,
        stretch,
    )


def _ceiling(offer: Offer, unit: Array, tender: Tender, years: Indices) -> Array:
    """The most MW, by month, at which a fixed profile keeps every rule on its energy."""
    ceiling = np.full(len(unit), np.inf)
    mwh = tender.days * unit.sum(axis=1)
    if offer.monthly_energy is not None:
        np.divide(offer.monthly_energy, mwh, out=ceiling, where=mwh > 0)
    if tender.energy_within_mw:
        peak = unit.max(axis=1)
        above = peak > 1 + _SLACK
        most = 0.0 if offer.traits.firm else offer.max_mw[above] / peak[above]
        ceiling[above] = np.minimum(ceiling[above], most)
    if offer.traits.load_curve:
        hours = tender.days * HOURS * (offer.max_mw > 0)
        ceiling[mwh < (tender.min_monthly_load_factor - _SLACK) * hours] = 0.0
        if tender.capacity_step != "month":
            spare = np.bincount(years, mwh - (tender.min_annual_load_factor - _SLACK) * hours)
            ceiling[spare[years] < 0] = 0.0
    return ceiling


def _settled_by_limits(virtual: VirtualOffer, tender: Tender) -> bool:
    """Whether an equality leaves this virtual offer what the real ones do not cover.

    Its MW then need no column for each month. A rival in the same limits changes nothing if its MW
    cost no less and bring no energy.
    """

    def limits_of(each: VirtualOffer) -> list[bool]:
        return [each.id in limit.members for limit in tender.limits]

    rivals = {
        other.id
        for other in tender.virtual_offers
        if other is not virtual
        and (
            other.traits.energy_within_mw
            or other.capacity_price < virtual.capacity_price
            or limits_of(other) != limits_of(virtual)
        )
    }
    return any(
        limit.sense == "equal"
        and virtual.id in limit.members
        and rivals.isdisjoint(limit.members)
        and not np.isnan(limit.mw).any()
        for limit in tender.limits
    )


def _labels(table: Array) -> Indices:
    """The same number for equal columns of `table`, in order of appearance."""
    seen: dict[bytes, int] = {}
    return np.array([seen.setdefault(column.tobytes(), len(seen)) for column in table.T])
