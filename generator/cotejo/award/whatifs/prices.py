"""The prices at which the winners change.

The cost of any one award is a straight line in a price, and the least cost is the lowest of those
lines. So each solve gives a line, and the next price to try is where two lines cross.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from cotejo.award.solution import Solution, Verify
from cotejo.award.solve import cheapest, solve
from cotejo.award.tender import KW_PER_MW, Array, Offer, Tender
from cotejo.award.ties import SAME_COST
from cotejo.award.whatifs.answers import FALLS, RISES, Edge, FuelRange

_PRECISION = 1e-6


def price_cut(
    tender: Tender, optimum: Solution, loser: str, forced: Solution, verify: Verify
) -> float | None:
    """The fraction off its prices beyond which `loser` wins; None if it loses even for free.

    `forced` is the cheapest award that includes it.
    """
    paid = forced.of(loser).cost
    extra = forced.objective - optimum.objective
    first = 1 - extra / paid if paid > extra and paid > 0 else 0.0
    factor = _break_even(tender, forced, loser, first, optimum.objective, paid, verify)
    return max(1 - factor, 0.0) if factor > 0 else None


def price_rise(
    tender: Tender, optimum: Solution, winner: str, missed: float, verify: Verify
) -> float | None:
    """The fraction on its prices up to which `winner` wins; None if there is no end to it.

    `missed` is how much more the award would cost without it.
    """
    paid = optimum.of(winner).cost
    if paid <= 0:
        return None
    factor = _break_even(
        tender, optimum, winner, 1 + missed / paid, optimum.objective + missed, paid, verify
    )
    return factor - 1 if np.isfinite(factor) else None


def _break_even(
    tender: Tender,
    start: Solution,
    name: str,
    factor: float,
    target: float,
    paid: float,
    verify: Verify,
) -> float:
    """Raises `factor` on an offer's prices until no award that includes it costs under `target`."""
    bid = next(offer for offer in tender.offers if offer.id == name)
    while True:
        scaled = replace(
            bid, capacity_price=factor * bid.capacity_price, energy_price=factor * bid.energy_price
        )
        moved = replace(tender, offers=tuple(scaled if o is bid else o for o in tender.offers))
        below = target - max(_PRECISION * paid / 10, SAME_COST * target, 1e-6)
        found = cheapest(moved, start, required=name, below=below)
        if found is None or name not in found.winners:
            return factor
        got = verify(moved, found).of(name)
        energy = tender.days @ ((got.energy - got.resold) * bid.energy_price).sum(axis=1)
        paid = float(KW_PER_MW * bid.capacity_price @ got.mw + energy)
        if paid <= 0:
            return np.inf
        factor, start = factor + (target - found.objective) / paid, found


def fuel_ranges(
    tender: Tender, optimum: Solution, verify: Verify, *, singly: bool
) -> tuple[FuelRange, ...]:
    """The prices within which the winners stay the same: for all fuels, and each if `singly`."""
    fuels = sorted({fuel for offer in tender.offers for fuel in offer.fuel_cost})
    sets: list[tuple[str, ...]] = [(fuel,) for fuel in fuels if singly or len(fuels) == 1]
    sets += [tuple(fuels)] if len(fuels) > 1 else []
    ranges = []
    for moving in sets:
        sweep = _Sweep(tender, optimum, moving, verify)
        # A rise in the price of what no winner burns only makes the losers dearer.
        high = sweep.edge(RISES) if sweep.line(1.0, optimum).slope > 0 else None
        ranges.append(FuelRange(moving, sweep.edge(FALLS), high))
    return tuple(ranges)


@dataclass(frozen=True)
class _Line:
    """An award that is optimal at `factor`, and what it costs at any other."""

    factor: float
    award: Solution
    slope: float

    def cost_at(self, factor: float) -> float:
        return self.award.objective + self.slope * (factor - self.factor)


@dataclass(frozen=True)
class _Sweep:
    tender: Tender
    optimum: Solution
    fuels: tuple[str, ...]
    verify: Verify

    def edge(self, factors: Iterable[float]) -> Edge | None:
        same = self.line(1.0, self.optimum)
        for factor in factors:
            tried = self._solve(factor, same.award)
            if tried.award.winners != self.optimum.winners:
                return self._narrow(same, tried)
            same = tried
        return None

    def line(self, factor: float, award: Solution) -> _Line:
        slope = 0.0
        for offer, got in zip(self.tender.offers, award.offers, strict=True):
            if got.awarded:
                used = got.energy - got.resold
                slope += float(self.tender.days @ (used * self._fuel_cost(offer)).sum(axis=1))
        return _Line(factor, award, slope)

    def _narrow(self, same: _Line, other: _Line) -> Edge:
        factor = same.factor
        while abs(other.factor - same.factor) > _PRECISION and other.slope != same.slope:
            gap = other.cost_at(same.factor) - same.award.objective
            factor = same.factor + gap / (same.slope - other.slope)
            factor = sorted([same.factor, factor, other.factor])[1]
            tried = self._solve(factor, other.award)
            if tried.award.objective >= same.cost_at(factor) * (1 - SAME_COST):
                break
            if tried.award.winners == self.optimum.winners:
                same = tried
            else:
                other = tried
        for line in (same, other):  # the edge is where these two cross; the rest only led there
            self.verify(self._at(line.factor), line.award)
        before, after = self.optimum.winners, other.award.winners
        ids = [offer.id for offer in self.tender.offers]
        return Edge(
            factor,
            tuple(name for name in ids if name in after - before),
            tuple(name for name in ids if name in before - after),
        )

    def _at(self, factor: float) -> Tender:
        offers = tuple(
            replace(offer, energy_price=offer.energy_price + (factor - 1) * self._fuel_cost(offer))
            if offer.fuel_cost
            else offer
            for offer in self.tender.offers
        )
        return replace(self.tender, offers=offers)

    def _solve(self, factor: float, start: Solution) -> _Line:
        moved = self._at(factor)
        # Where offers tie, only the tie rule tells who the winners are.
        award = None if self.optimum.ties else cheapest(moved, start)
        return self.line(factor, award or solve(moved, start=start))

    def _fuel_cost(self, offer: Offer) -> Array | float:
        return sum((offer.fuel_cost.get(fuel, 0.0) for fuel in self.fuels), 0.0)
