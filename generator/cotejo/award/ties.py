"""Finds the offers whose MW differ between least-cost awards, and chooses one award by a rule.

The rule: tied offers are served in the order of their ids. Each gets the most MW that an optimum
allows, given those before it, and between its own months it prefers the earlier.

The method is to nudge capacity prices by so little that only an optimum can win.
"""

import numpy as np

from cotejo.award.fast.decisions import Mask
from cotejo.award.fast.master import Master
from cotejo.award.fast.search import Found, OutOfTimeError, search
from cotejo.award.solution import Tie
from cotejo.award.tender import Array

SAME_COST = 1e-11
"""Relative: a cent in a thousand million dollars."""
SAME_MW = 1e-4
_FIRST_NUDGE = 1e-3
_LAST_NUDGE = 1e-7
"""Both in US$/kW-month."""
_GOLDEN = (5**0.5 - 1) / 2


def break_ties(master: Master, optimum: Found, deadline: float) -> tuple[Array, tuple[Tie, ...]]:
    """The MW by column of the optimum that the rule picks, and the ties."""
    decisions = master.decisions
    optima = _Optima(master, optimum.cost, deadline)
    mw = optimum.mw
    tied = np.flatnonzero(_tied(optima, mw)).tolist()
    ties = []
    for k in tied:
        mean = _mean_weights(master, k)
        low, high = optima.furthest(-mean, mw), optima.furthest(mean, mw)
        ties.append(Tie(decisions.offers[k].id, float(mean @ low), float(mean @ high)))
    for k in tied:
        own = decisions.owner == k
        weights = _mean_weights(master, k)
        weights[own] *= np.linspace(1.01, 1.0, own.sum())
        mw = optima.furthest(weights, mw)
        master.fix(own, mw)
    return mw, tuple(ties)


class _Optima:
    """The awards that cost `cost`."""

    def __init__(self, master: Master, cost: float, deadline: float) -> None:
        self.master, self.cost, self.deadline = master, cost, deadline

    def furthest(self, direction: Array, known: Array) -> Array:
        """The one with the greatest `direction @ mw`; `known` is any of them."""
        size = _FIRST_NUDGE
        while size > _LAST_NUDGE:
            nudge = -size * self.master.money * direction
            below = self.cost + float(nudge @ known)
            found = search(self.master, deadline=self.deadline, nudge=nudge, below=below)
            if found is None:
                break
            if not found.proven:
                raise OutOfTimeError
            if found.cost <= self.cost * (1 + SAME_COST):
                return found.mw
            # It moved only because the nudge paid for it. Try with less than that takes.
            paid = float(nudge @ (known - found.mw))
            size *= min(0.5, 0.5 * (found.cost - self.cost) / paid)
        return known


def _tied(optima: _Optima, mw: Array) -> Mask:
    """Pushes all offers not yet known to be tied, both ways, until none of them moves."""
    decisions = optima.master.decisions
    tied = np.zeros(len(decisions.column), bool)
    real = decisions.owner < len(decisions.offers)
    # Far apart, so that swapping two offers shows; not evenly spaced, so that no swaps cancel out.
    weights = np.sqrt(0.1 + np.arange(len(mw)) * _GOLDEN % 1)
    while True:
        watched = real & ~tied[decisions.owner]
        moved = np.zeros(len(mw), bool)
        for sign in (1, -1):
            moved |= np.abs(optima.furthest(sign * weights * watched, mw) - mw) > SAME_MW
        if not (moved & watched).any():
            return tied
        tied[decisions.owner[moved & watched]] = True


def _mean_weights(master: Master, source: int) -> Array:
    months: Array = master.decisions.months * (master.decisions.owner == source)
    return months / float(months.sum())


def tied_energy(master: Master, mw: Array, used: Array) -> tuple[str, ...]:
    """The sources that could take energy from one another at the same price."""
    decisions, merit = master.decisions, master.merit
    prices = dict(zip(merit.options.tolist(), merit.price, strict=True))
    room = {
        k: decisions.unit[k] * mw[k, :, None] - used[k] > SAME_MW for k in prices if mw[k].any()
    }
    for k, virtual in enumerate(decisions.virtual_offers, len(decisions.offers)):
        if k not in prices and virtual.traits.sells_energy:
            prices[k], room[k] = np.full((1, 1), virtual.energy_price), np.ones(used[k].shape, bool)
    if np.isfinite(merit.monthly_energy).any():  # a rationed offer can pass room between hours
        room = {k: np.asarray(hours.any(axis=1, keepdims=True)) for k, hours in room.items()}
    tied = set()
    for giver in room:
        for taker in room.keys() - {giver}:
            same = np.abs(prices[giver] - prices[taker]) < 1e-9
            if same.any() and (same & room[taker] & (used[giver] > SAME_MW)).any():
                tied |= {giver, taker}
    return tuple(decisions.ids[k] for k in sorted(tied))
