"""The fast path's master problem: the MW, the binaries, and planes under the cost of dispatch."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from cotejo.award.fast.decisions import Indices, Mask, decisions_of, years_of
from cotejo.award.fast.linear import TOLERANCE, Status, add_rows, configure, new_program, run
from cotejo.award.fast.merit import Plane, merit_order
from cotejo.award.tender import HOURS, KW_PER_MW, Array, Tender

_REMEMBERED = 6
"""How many sets of marginal prices are handed on to a similar tender."""
_IMBALANCE_MWH = 1e-5


@dataclass(frozen=True, eq=False)
class Relaxed:
    """The optimum of the linear relaxation."""

    bound: float
    """US$."""
    mw: Array
    """By column."""
    reduced_cost: Array
    """What each MW that a column moves from its bound adds at least, in US$."""
    estimates: Array
    """What the cuts make of each block's cost of dispatch."""

    def same_as(self, other: "Relaxed | None") -> bool:
        """Whether cuts failed to move it, as those within the solver's tolerance do."""
        return (
            other is not None
            and np.array_equal(self.mw, other.mw)
            and np.array_equal(self.estimates, other.estimates)
        )


class Master:
    """Its columns are the MW of `decisions`, and the cost of dispatch in each block.

    A block is a set of months whose planes are added up into one cut. Money is in US$/kW-month
    over the whole tender, which keeps the numbers near 1 whatever its length.
    """

    def __init__(
        self, tender: Tender, marginals: Iterable[Array] = (), balanced: slice = slice(None)
    ) -> None:
        """`marginals` give the first cuts. Energy need balance only in the months `balanced`."""
        self.tender = tender
        self.decisions = decisions = decisions_of(tender)
        self.merit = merit_order(tender, decisions)
        self.money = float(KW_PER_MW * len(tender.months))
        self.solved_whole = False
        self.marginals: deque[Array] = deque(maxlen=_REMEMBERED)

        self._balanced = np.zeros(len(tender.months), bool)
        self._balanced[balanced] = True
        self._block = _blocks(tender, decisions.stretch)
        self._blocks = int(self._block.max()) + 1
        self._size = size = len(decisions.cost)
        self._columns = np.arange(size, dtype=np.int32)
        self._floor, self._ceiling = np.zeros(size), decisions.upper.copy()
        self._bounds = self._floor, self._ceiling
        pairs = self._block * (size + 1) + decisions.column
        pairs, self._pair = np.unique(pairs.ravel(), return_inverse=True)
        self._pair_block, self._pair_column = np.divmod(pairs, size + 1)

        self._highs = new_program(
            np.append(decisions.cost / self.money, np.ones(self._blocks)),
            np.append(decisions.upper, np.full(self._blocks, np.inf)),
        )
        # With one column, an offer's bounds already say all that a relaxed binary could.
        self._add_binaries(self._highs, np.bincount(decisions.owner)[decisions.owner] > 1)
        self._add_limits()
        self._add_annual_load_factors()
        for marginal in marginals:
            if marginal.shape == tender.demand.shape:
                self._add_cuts(self.merit.plane(marginal), np.ones(self._blocks, bool))
                self.marginals.append(marginal)

    def set_costs(self, cost: Array) -> None:
        """Price the MW columns, in US$ for each MW."""
        self._highs.changeColsCost(self._size, self._columns, cost / self.money)

    def fix(self, columns: Mask, mw: Array) -> None:
        """Hold those columns at their `mw` in every later search."""
        self._floor[columns] = self._ceiling[columns] = mw[columns]

    def restrict(self, awarded: Mask, refused: Mask) -> None:
        """Consider only the awards that include some sources and exclude others."""
        owner = self.decisions.owner
        lower = np.maximum(self._floor, self.decisions.lower * awarded[owner])
        upper = np.where(refused[owner], 0.0, self._ceiling)
        self._highs.changeColsBounds(self._size, self._columns, lower, upper)
        self._bounds = lower, upper

    def relax(self) -> Relaxed | None:
        """None if it is infeasible."""
        if not run(self._highs):
            return None
        solution = self._highs.getSolution()
        mw, estimates, _ = np.split(solution.col_value, [self._size, self._size + self._blocks])
        return Relaxed(
            self._highs.getObjectiveValue() * self.money,
            np.clip(np.where(mw > TOLERANCE, mw, 0.0), *self._bounds),
            np.array(solution.col_dual[: self._size]) * self.money,
            estimates,
        )

    def solve_whole(self, seconds: float) -> tuple[float, Mask | None, bool]:
        """By HiGHS's own integer search: a bound in US$, who is left out, and whether it ended."""
        self.solved_whole = True
        highs = highspy.Highs()
        options = {"output_flag": False, "mip_rel_gap": 0.0, "mip_abs_gap": TOLERANCE}
        configure(highs, options | {"time_limit": seconds})
        highs.passModel(self._highs.getLp())
        offers, binaries = self._add_binaries(highs, np.ones(self._size, bool))
        integer = np.full(len(binaries), highspy.HighsVarType.kInteger)
        highs.changeColsIntegrality(len(integer), binaries.astype(np.int32), integer)
        highs.run()
        if highs.getModelStatus() == Status.kInfeasible:
            return np.inf, None, True
        bound = highs.getInfo().mip_dual_bound * self.money
        solution = highs.getSolution()
        if not solution.value_valid:
            return bound, None, False
        refused = np.zeros(len(self.decisions.column), bool)
        refused[offers] = np.array(solution.col_value)[binaries] < 0.5
        return bound, refused, highs.getModelStatus() == Status.kOptimal

    def tighten(self, relaxed: Relaxed) -> tuple[float, bool]:
        """The true cost of dispatch, infinite if there is none, and whether a cut was added."""
        mw = self.decisions.by_month(relaxed.mw)
        balanced = True
        for plane in self.merit.imbalances(mw):
            off = self._balanced & (plane.at(mw) > _IMBALANCE_MWH)
            if off.any():
                self._add_balance(plane, off)
                balanced = False
        plane, marginal = self.merit.touch(mw)
        cost = np.bincount(self._block, plane.at(mw))
        under = cost / self.money > relaxed.estimates + 2 * TOLERANCE
        if under.any():
            self._add_cuts(plane, under)
            self.marginals.append(marginal)
        return float(cost.sum()) if balanced else np.inf, bool(under.any()) or not balanced

    def _add_binaries(self, highs: Any, among: Mask) -> tuple[Indices, Indices]:
        """PGmin × VE ≤ PG ≤ PGmax × VE, for offers with a minimum. Returns them and their VE."""
        decisions = self.decisions
        offers = np.unique(decisions.owner[among & (decisions.lower > 0)])
        binaries = highs.getNumCol() + np.arange(len(offers))
        highs.addVars(len(offers), np.zeros(len(offers)), np.ones(len(offers)))
        columns = np.flatnonzero(np.isin(decisions.owner, offers))
        rows, ones = np.arange(len(columns)), np.ones(len(columns))
        pair = np.array([columns, binaries[np.searchsorted(offers, decisions.owner[columns])]])
        add_rows(highs, -np.inf, 0 * ones, (rows, pair, [ones, -decisions.upper[columns]]))
        add_rows(highs, 0 * ones, np.inf, (rows, pair, [ones, -decisions.lower[columns]]))
        return offers, binaries

    def _add_limits(self) -> None:
        ids = self.decisions.ids
        distinct = np.unique(self.decisions.stretch, return_index=True)[1]
        for limit in sorted(self.tender.limits, key=lambda limit: limit.id):
            months = distinct[~np.isnan(limit.mw[distinct])]
            members = np.array([name in limit.members for name in ids], bool)
            mw, columns = limit.mw[months], self.decisions.column[members].T[months]
            add_rows(
                self._highs,
                -np.inf if limit.sense == "at_most" else mw,
                np.inf if limit.sense == "at_least" else mw,
                (np.arange(len(months))[:, None], columns, columns < self._size),
            )

    def _add_annual_load_factors(self) -> None:
        """With MW that vary within a year, this rule is a row and not a bound."""
        tender, decisions = self.tender, self.decisions
        if tender.capacity_step != "month" or not tender.min_annual_load_factor:
            return
        years = years_of(tender)
        for k, offer in enumerate(decisions.offers):
            if offer.traits.load_curve:
                factor = decisions.unit[k].sum(axis=1) / HOURS
                spare = (factor - tender.min_annual_load_factor) * tender.days * (offer.max_mw > 0)
                entries = (years, decisions.column[k], spare)
                add_rows(self._highs, np.zeros(years.max() + 1), np.inf, entries)

    def _add_cuts(self, plane: Plane, chosen: Mask) -> None:
        saving = np.bincount(self._pair, plane.saving.ravel(), len(self._pair_block)) / self.money
        keep = chosen[self._pair_block] & (self._pair_column < self._size)
        blocks = np.flatnonzero(chosen)
        rows = np.searchsorted(blocks, np.append(self._pair_block[keep], blocks))
        columns = np.append(self._pair_column[keep], self._size + blocks)
        values = np.append(saving[keep], np.ones(len(blocks)))
        constant = np.bincount(self._block, plane.constant)[blocks] / self.money
        add_rows(self._highs, constant, np.inf, (rows, columns, values))

    def _add_balance(self, plane: Plane, months: Mask) -> None:
        """In mean MW, so that rounding stays far within the solver's tolerance."""
        hours = HOURS * self.tender.days[months]
        columns = self.decisions.column.T[months]
        values = plane.saving.T[months] * (columns < self._size) / hours[:, None]
        rows = np.arange(len(columns))[:, None]
        add_rows(self._highs, plane.constant[months] / hours, np.inf, (rows, columns, values))


def _blocks(tender: Tender, stretch: Indices) -> Indices:
    """Months that share their columns and are alike in demand and profiles share a cut.

    The same month of different years is more alike than the months of one year.
    """
    months = np.arange(len(stretch))
    if len(np.unique(stretch)) == len(stretch):
        return months
    if tender.capacity_step == "year":
        return years_of(tender)
    return months % 12
