"""The cheapest dispatch for given MW, and how its cost changes with them.

Each hour is a merit order. By duality its cost is the greatest, over marginal prices λ, of

    λ × demand − Σ must-take λ × energy − Σ options max(λ − price, 0) × energy on offer

which is linear in the MW. So any λ gives a plane under the cost, whatever the bids are, and the λ
of the merit order gives the plane that touches it.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from cotejo.award.fast.decisions import Decisions, Indices, Mask, must_take, ties_energy_to_mw
from cotejo.award.fast.linked_hours import ration
from cotejo.award.tender import HOURS, Array, Offer, Tender

NEGLIGIBLE_MW = 1e-9


@dataclass(frozen=True, eq=False)
class Plane:
    """A linear function of each month's MW: `constant − Σ saving × MW`."""

    constant: Array
    """By month."""
    saving: Array
    """By source and month."""

    def at(self, mw: Array) -> Array:
        values: Array = self.constant - np.einsum("km,km->m", self.saving, mw)
        return values


@dataclass(frozen=True, eq=False)
class MeritOrder:
    """`fixed` sources deliver their profile, and `options` any part of theirs."""

    tender: Tender
    fixed: Indices
    fixed_unit: Array
    options: Indices
    option_unit: Array
    price: Array
    """By option, month and hour, with a single hour if no price varies within a day."""
    monthly_energy: Array
    """The most MWh, by option and month."""
    backstop: float
    """The price of unlimited energy, or else a penalty that no other choice costs."""
    unlimited: int | None
    """The source that sells at `backstop`."""

    def touch(self, mw: Array) -> tuple[Plane, Array]:
        """The plane that touches the cost of dispatch at `mw`, and its marginal prices."""
        marginal, premium, _ = self._clear(mw, dispatch=False)
        return self.plane(marginal, premium), marginal

    def plane(self, marginal: Array, premium: Array | None = None) -> Plane:
        """A plane under the cost. `premium` is the worth of each monthly energy limit."""
        marginal = np.minimum(marginal, self.backstop)
        constant = self.tender.days * np.einsum("mh,mh->m", marginal, self.tender.demand)
        margin = marginal - self.price
        if premium is not None:
            margin -= premium[:, :, None]
            constant -= (premium * np.where(premium > 0, self.monthly_energy, 0.0)).sum(axis=0)
        np.maximum(margin, 0.0, out=margin)
        saving = self._by_source()
        saving[self.fixed] = np.einsum("kmh,mh->km", self.fixed_unit, marginal)
        saving[self.options] = np.einsum("kmh,kmh->km", self.option_unit, margin)
        return Plane(constant, saving * self.tender.days)

    def imbalances(self, mw: Array) -> Iterator[Plane]:
        """Planes, in MWh, that may not be positive: of energy lacking, and of energy in excess."""
        if self.unlimited is None:
            yield replace(self, price=np.zeros_like(self.price), backstop=1.0).touch(mw)[0]
        if self.tender.energy_balance == "equal" and len(self.fixed):
            excess = self._residual(mw) < -NEGLIGIBLE_MW
            if excess.any():
                yield self.plane(-excess.astype(float))

    def dispatch(self, mw: Array) -> Array:
        """The energy used, by source, month and hour. At equal prices, earlier sources go first."""
        used = np.zeros((*mw.shape, HOURS))
        used[self.fixed] = self.fixed_unit * mw[self.fixed, :, None]
        used[self.options] = self._clear(mw, dispatch=True)[2]
        if self.unlimited is not None:
            lacking = self.tender.demand - used.sum(axis=0)
            used[self.unlimited] = np.where(lacking > NEGLIGIBLE_MW, lacking, 0.0)
        return used

    def _by_source(self) -> Array:
        sources = len(self.tender.offers) + len(self.tender.virtual_offers)
        return np.zeros((sources, len(self.tender.months)))

    def _residual(self, mw: Array) -> Array:
        taken: Array = np.einsum("kmh,km->mh", self.fixed_unit, mw[self.fixed])
        return self.tender.demand - taken

    def _clear(self, mw: Array, dispatch: bool) -> tuple[Array, Array | None, Array | None]:
        """Marginal prices, the premiums of limits if any binds, and the options' energy."""
        wanted = self._residual(mw)
        active = np.flatnonzero(mw[self.options].any(axis=1))
        price = self.price[active]
        offered = self.option_unit[active] * mw[self.options[active], :, None]
        order = np.argsort(price, axis=0, kind="stable")
        ranked = _in_order(offered, order)
        reached = _running_total(ranked)
        position = (reached < wanted - NEGLIGIBLE_MW).sum(axis=0, keepdims=True)
        ladder = np.full((len(active) + 1, *price.shape[1:]), self.backstop)
        np.minimum(np.sort(price, axis=0), self.backstop, out=ladder[:-1])
        marginal = np.take_along_axis(ladder, position, axis=0)[0] * (wanted > NEGLIGIBLE_MW)

        limits = self.monthly_energy[active]
        if not dispatch and np.isinf(limits).all():
            return marginal, None, None
        filled = np.clip(wanted - (reached - ranked), 0.0, ranked)
        used = _in_order(filled, np.argsort(order, axis=0)) * (price <= self.backstop)
        energy, premium = np.zeros_like(self.option_unit), np.zeros_like(self.monthly_energy)
        daily = limits / self.tender.days
        over: Mask = (used.sum(axis=2) > daily + NEGLIGIBLE_MW).any(axis=0)
        for month in np.flatnonzero(over):
            marginal[month], premium[active, month], used[:, month] = ration(
                wanted[month], offered[:, month], price[:, month], daily[:, month], self.backstop
            )
        energy[active] = used
        return marginal, premium, energy


def merit_order(tender: Tender, decisions: Decisions) -> MeritOrder:
    months = len(tender.months)
    fixed, options, prices, limits = [], [], [], []
    no_limit = np.full(months, np.inf)
    for k, offer in enumerate(decisions.offers):
        if must_take(offer, tender):
            fixed.append(k)
        elif offer.traits.sells_energy:
            options.append(k)
            prices.append(offer.energy_price)
            limits.append(_binding_limit(offer, decisions.unit[k], tender.days))
    unlimited = []
    for k, virtual in enumerate(decisions.virtual_offers, len(decisions.offers)):
        if ties_energy_to_mw(virtual, tender):
            options.append(k)
            prices.append(np.full((months, HOURS), virtual.energy_price))
            limits.append(no_limit)
        elif virtual.traits.sells_energy:
            unlimited.append((float(virtual.energy_price), k))

    price = np.array(prices, float).reshape(-1, months, HOURS)
    if (price == price[:, :, :1]).all():
        price = price[:, :, :1].copy()
    monthly_energy = np.array(limits, float).reshape(-1, months)
    # Under monthly limits, one more MWh may take a chain of swaps through every hour of the day.
    chain = 1 if np.isinf(monthly_energy).all() else HOURS
    backstop, source = min(unlimited, default=(chain * float(price.max(initial=0.0)) + 1, None))
    return MeritOrder(
        tender,
        np.array(fixed, np.intp),
        decisions.unit[fixed],
        np.array(options, np.intp),
        decisions.unit[options],
        price,
        monthly_energy,
        backstop,
        source,
    )


def _binding_limit(offer: Offer, unit: Array, days: Array) -> Array:
    """Its monthly energy, in the months in which its profile alone does not keep to it."""
    if not offer.traits.dispatchable or offer.monthly_energy is None:
        return np.full(len(days), np.inf)
    most = offer.max_mw * unit.sum(axis=1)
    binds = offer.monthly_energy / days < most - NEGLIGIBLE_MW
    return np.where(binds, offer.monthly_energy, np.inf)


def _in_order(values: Array, order: Indices) -> Array:
    if order.shape[2] == 1:  # whole days move together, which is several times faster
        return values[order[:, :, 0], np.arange(values.shape[1])]
    return np.take_along_axis(values, order, axis=0)


def _running_total(values: Array) -> Array:
    """`cumsum` along the first axis, where NumPy's own is slow."""
    totals = values.copy()
    for k in range(1, len(totals)):
        totals[k] += totals[k - 1]
    return totals
