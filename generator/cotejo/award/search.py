"""Branch and cut over the master problem: the relaxation first, then the binaries."""

import heapq
import itertools
import math
import time
from dataclasses import dataclass

import numpy as np

from cotejo.award.master import Master
from cotejo.award.tender import Array

_GAP = 1e-12
_AT_MINIMUM_MW = 1e-7
_NODES = 2000
"""Beyond so many, HiGHS's own integer search, with its cuts and symmetry handling, does better."""


@dataclass(frozen=True, eq=False)
class Found:
    """The best award of a search."""

    mw: Array
    """By column."""
    cost: float
    """US$, without any nudge."""
    bound: float
    """No award costs less, nudge included."""
    proven: bool


class OutOfTimeError(Exception):
    """The deadline passed before a search had any award."""


def search(
    master: Master,
    *,
    deadline: float = np.inf,
    nudge: Array | None = None,
    required: str | None = None,
    below: float = np.inf,
    any_award: bool = False,
) -> Found | None:
    """The least-cost award that includes the offer `required`; None if none costs under `below`.

    `nudge` adds US$ to each MW of each column. Past `deadline`, on `time.monotonic`, the search
    stops as soon as it has an award, as it does at any time if `any_award` is enough.
    """
    decisions = master.decisions
    cost = decisions.cost if nudge is None else decisions.cost + nudge
    master.set_costs(cost)
    lower = np.array([offer.id == required for offer in decisions.offers], float)
    tree = _Tree(master, cost, deadline, any_award, below)
    bound, proven = tree.explore(lower, np.ones(len(lower)))
    if tree.best is None:
        return None
    total = tree.value + float((decisions.cost - cost) @ tree.best)
    return Found(tree.best, total, min(bound, tree.value), proven and not tree.cut_short)


@dataclass
class _Tree:
    master: Master
    cost: Array
    deadline: float
    any_award: bool
    value: float
    """What `best` costs, or what an award must beat."""
    best: Array | None = None
    cut_short: bool = False
    """Whether a node was left before its cuts had converged."""

    def explore(self, lower: Array, upper: Array) -> tuple[float, bool]:
        """A bound on the cost, and whether the search is complete."""
        serial = itertools.count()
        waiting = [(-np.inf, next(serial), lower, upper)]
        closed = np.inf
        nodes = 0
        while waiting:
            bound, _, low, high = heapq.heappop(waiting)
            while not self._beaten(bound):
                proof = min(closed, bound, waiting[0][0] if waiting else np.inf)
                if self._enough():
                    return proof, False
                if nodes == _NODES:
                    return self._hand_over(lower, upper, proof)
                bound, branch = self._settle(low, high, root=nodes == 0)
                nodes += 1
                if branch is None:
                    break
                offer, share = branch
                awarded, refused = (_with(low, offer, 1), high), (low, _with(high, offer, 0))
                (low, high), other = (awarded, refused) if share > 0.5 else (refused, awarded)
                heapq.heappush(waiting, (bound, next(serial), *other))
            closed = min(closed, bound)
        return closed, True

    def _enough(self) -> bool:
        return self.best is not None and (self.any_award or time.monotonic() > self.deadline)

    def _beaten(self, bound: float) -> bool:
        return bound >= self.value * (1 - math.copysign(_GAP, self.value))

    def _settle(
        self, low: Array, high: Array, root: bool
    ) -> tuple[float, tuple[int, float] | None]:
        """A node's bound, and the offer to branch on if it is still open."""
        self.master.set_binary_bounds(low, high)
        last = None
        while (relaxed := self.master.relax()) is not None:
            bound, point = relaxed
            if self._beaten(bound):
                return bound, None
            mw = self.master.mw_of(point)
            branch = self._below_minimum(mw)
            if branch is not None and (not root or time.monotonic() > self.deadline):
                return bound, branch
            dispatch, tightened = self.master.tighten(point)
            value = dispatch + float(self.cost @ mw)
            if branch is None and value < self.value:
                self.value, self.best = value, mw
            if not tightened or (last is not None and np.array_equal(point, last)):
                return bound, branch
            if self._enough():
                self.cut_short = True
                return bound, None
            if branch is not None and value - bound < 1e-5 * bound:
                return bound, branch
            last = point
        return np.inf, None

    def _below_minimum(self, mw: Array) -> tuple[int, float] | None:
        """The offer that is furthest from both nothing and its minimum, and its share of that."""
        decisions = self.master.decisions
        sources = len(decisions.column)
        held = np.bincount(decisions.owner, mw * decisions.months, sources)
        lacking = np.where(mw < decisions.lower - _AT_MINIMUM_MW, decisions.lower - mw, 0.0)
        lacks = np.bincount(decisions.owner, lacking * decisions.months, sources)
        distance = np.minimum(held, lacks)
        if not distance.any():
            return None
        offer = int(distance.argmax())
        return offer, float(held[offer] / (held[offer] + lacks[offer]))

    def _hand_over(self, lower: Array, upper: Array, bound: float) -> tuple[float, bool]:
        """Let HiGHS choose the binaries, and cut at its choice until the choice stands."""
        tried: set[bytes] = set()
        while not self._enough() and (seconds := self.deadline - time.monotonic()) > 0:
            self.master.set_binary_bounds(lower, upper)
            proof, choice = self.master.solve_whole(seconds)
            bound = max(bound, proof)
            if self._beaten(bound):
                return bound, True
            if choice is None:
                break
            choice = np.abs(choice)  # so that -0.0 is 0.0
            if choice.tobytes() in tried:
                return bound, time.monotonic() < self.deadline
            tried.add(choice.tobytes())
            self._settle(choice, choice, root=False)
        if self.best is None:
            raise OutOfTimeError
        return bound, False


def _with(bounds: Array, offer: int, value: float) -> Array:
    changed = bounds.copy()
    changed[offer] = value
    return changed
