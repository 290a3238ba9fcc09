"""Branch and cut over the master problem: the relaxation first, then who is in and who is out."""

import math
import time
from dataclasses import dataclass, replace

import numpy as np

from cotejo.award.fast.decisions import Mask
from cotejo.award.fast.master import Master, Relaxed
from cotejo.award.tender import Array

_GAP = 1e-12
_ROOT_GAP = 1e-5
"""The first relaxation is only a guide, so its cuts need not converge further."""
_AT_MINIMUM_MW = 1e-7
_NODES = 1000
"""Beyond so many, HiGHS's own integer search, with its cuts and symmetry handling, does better.

A tender that needed it once is handed over much sooner the next time.
"""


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
    """The deadline passed before a search had its answer."""


def search(
    master: Master,
    *,
    deadline: float = math.inf,
    nudge: Array | None = None,
    required: str | None = None,
    below: float = math.inf,
    any_award: bool = False,
) -> Found | None:
    """The least-cost award that includes the offer `required`; None if none costs under `below`.

    `nudge` adds US$ to each MW of each column. Past `deadline`, on `time.monotonic`, the search
    stops as soon as it has an award, as it does at any time if `any_award` is enough.
    """
    decisions = master.decisions
    cost = decisions.cost if nudge is None else decisions.cost + nudge
    master.set_costs(cost)
    awarded = np.array([name == required for name in decisions.ids], bool)
    tree = _Tree(master, cost, deadline, any_award, below)
    bound = tree.explore(_Node(-math.inf, awarded, np.zeros_like(awarded)))
    if tree.best is None:
        return None
    total = tree.value + float((decisions.cost - cost) @ tree.best)
    return Found(tree.best, total, min(bound, tree.value), not tree.cut_short)


@dataclass(frozen=True, eq=False)
class _Node:
    """The awards that include some sources and exclude others. None costs less than `bound`."""

    bound: float
    awarded: Mask
    refused: Mask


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

    def explore(self, root: _Node) -> float:
        """Visits nodes until none can hold a better award, and returns the proven bound."""
        waiting, closed, visited = [root], math.inf, 0
        patience = _NODES // 50 if self.master.solved_whole else _NODES
        while waiting and visited < patience and not self._must_stop():
            node = self._next(waiting)
            waiting.remove(node)
            bound, children = self._visit(node, is_root=node is root)
            visited += 1
            waiting += reversed(children)
            beaten = [each.bound for each in waiting if self._beaten(each.bound)]
            closed = min(closed, math.inf if children else bound, *beaten)
            if beaten:
                waiting = [each for each in waiting if not self._beaten(each.bound)]
        bound = min([closed, *(each.bound for each in waiting)])
        return self._hand_over(replace(root, bound=bound)) if waiting else bound

    def _next(self, waiting: list[_Node]) -> _Node:
        """The newest node, which leads to an award soonest, unless another promises much more."""
        lowest = min(waiting, key=lambda node: node.bound)
        lagging = waiting[-1].bound - lowest.bound > (self.value - lowest.bound) / 4
        return lowest if lagging else waiting[-1]

    def _must_stop(self) -> bool:
        if self.best is not None and (self.any_award or time.monotonic() > self.deadline):
            self.cut_short = True
        return self.cut_short

    def _beaten(self, bound: float) -> bool:
        return bound >= self.value * (1 - math.copysign(_GAP, self.value))

    def _visit(self, node: _Node, is_root: bool = False) -> tuple[float, tuple[_Node, ...]]:
        """Cuts until the node is beaten, solved or ready to split. Its bound, and its children."""
        self.master.restrict(node.awarded, node.refused)
        last = None
        while (relaxed := self.master.relax()) is not None:
            if self._beaten(relaxed.bound):
                return relaxed.bound, ()
            children = self._split(node, relaxed)
            if children and (not is_root or time.monotonic() > self.deadline):
                return relaxed.bound, children
            dispatch, tightened = self.master.tighten(relaxed)
            value = dispatch + float(self.cost @ relaxed.mw)
            if not children and value < self.value:
                self.value, self.best = value, relaxed.mw
            close = children and value - relaxed.bound < _ROOT_GAP * relaxed.bound
            if close or not tightened or relaxed.same_as(last) or self._must_stop():
                return relaxed.bound, children
            last = relaxed
        return math.inf, ()

    def _split(self, node: _Node, relaxed: Relaxed) -> tuple[_Node, ...]:
        """Splits on the offer furthest from both nothing and its minimum; the nearer side first."""
        decisions, mw = self.master.decisions, relaxed.mw

        def by_source(values: Array) -> Array:
            return np.bincount(decisions.owner, values, len(node.awarded)).astype(float)

        lacking = np.where(mw < decisions.lower - _AT_MINIMUM_MW, decisions.lower - mw, 0.0)
        held, lacks = by_source(mw * decisions.months), by_source(lacking * decisions.months)
        distance = np.minimum(held, lacks)
        if not distance.any():
            return ()
        offer = distance.argmax()
        chosen = np.arange(len(distance)) == offer
        # Reduced costs settle the other offers that it cannot pay to bring in, or to leave out.
        room = self.value - relaxed.bound
        undecided = ~(node.awarded | node.refused | chosen)
        to_join = by_source(np.maximum(relaxed.reduced_cost, 0.0) * lacking)
        to_leave = by_source(np.maximum(-relaxed.reduced_cost, 0.0) * mw)
        refused = node.refused | (undecided & (to_join > room))
        awarded = node.awarded | (undecided & (to_leave > room) & ~refused)
        inside = _Node(relaxed.bound, awarded | chosen, refused)
        outside = _Node(relaxed.bound, awarded, refused | chosen)
        return (inside, outside) if held[offer] > lacks[offer] else (outside, inside)

    def _hand_over(self, root: _Node) -> float:
        """Lets HiGHS choose the winners, and cuts at its choice until the choice stands."""
        bound, tried = root.bound, set()
        while not self._must_stop() and (seconds := self.deadline - time.monotonic()) > 0:
            self.master.restrict(root.awarded, root.refused)
            proof, refused, finished = self.master.solve_whole(seconds)
            bound = max(bound, proof)
            if self._beaten(bound):
                return bound
            if refused is None:
                break
            if finished and refused.tobytes() in tried:
                return bound
            tried.add(refused.tobytes())
            self._visit(_Node(bound, ~refused, refused))
        if self.best is None:
            raise OutOfTimeError
        self.cut_short = True
        return bound
