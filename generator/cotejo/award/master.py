"""The fast path's master problem: the MW, the binaries, and planes under the cost of dispatch."""

from collections import deque
from collections.abc import Iterable

import highspy
import numpy as np

from cotejo.award.decisions import Indices, Mask, decisions_of, years_of
from cotejo.award.linear import TOLERANCE, Status, add_rows, new_program
from cotejo.award.merit import Plane, merit_order
from cotejo.award.tender import HOURS, KW_PER_MW, Array, Tender
from cotejo.errors import NoOptimumError

_REMEMBERED = 8
"""How many sets of marginal prices are handed on to a similar tender."""
_IMBALANCE_MWH = 1e-6


class Master:
    """Its columns are the MW of `decisions`, a binary for each offer, and a cost for each block.

    A block is a run of months whose planes are added up into one cut. Money is in US$/kW-month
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
        self.marginals: deque[Array] = deque(maxlen=_REMEMBERED)

        self._balanced = np.zeros(len(tender.months), bool)
        self._balanced[balanced] = True
        self._block = _blocks(tender, decisions.stretch)
        self._blocks = int(self._block.max()) + 1
        self._size = size = len(decisions.cost)
        self._binaries = np.arange(size, size + len(decisions.offers), dtype=np.int32)
        self._first_block = size + len(decisions.offers)
        pairs = self._block * (size + 1) + decisions.column
        pairs, self._pair = np.unique(pairs.ravel(), return_inverse=True)
        self._pair_block, self._pair_column = np.divmod(pairs, size + 1)

        ones = np.ones(len(decisions.offers))
        self._highs = new_program(
            np.concatenate([decisions.cost / self.money, 0 * ones, np.ones(self._blocks)]),
            np.concatenate([decisions.upper, ones, np.full(self._blocks, np.inf)]),
        )
        self._add_all_or_nothing()
        self._add_limits()
        self._add_annual_load_factors()
        for marginal in marginals:
            if marginal.shape == tender.demand.shape:
                self._add_cuts(self.merit.plane(marginal), np.ones(self._blocks, bool))
                self.marginals.append(marginal)

    def set_costs(self, cost: Array) -> None:
        """Price the MW columns, in US$ for each MW."""
        columns = np.arange(self._size, dtype=np.int32)
        self._highs.changeColsCost(self._size, columns, cost / self.money)

    def set_mw_bounds(self, lower: Array, upper: Array) -> None:
        columns = np.arange(self._size, dtype=np.int32)
        self._highs.changeColsBounds(self._size, columns, lower, upper)

    def set_binary_bounds(self, lower: Array, upper: Array) -> None:
        self._highs.changeColsBounds(len(lower), self._binaries, lower, upper)

    def relax(self) -> tuple[float, Array] | None:
        """The linear relaxation's value in US$, and its point; None if it is infeasible."""
        self._highs.run()
        if self._highs.getModelStatus() not in (Status.kOptimal, Status.kInfeasible):
            self._highs.clearSolver()  # a worn basis can stall at these tolerances
            self._highs.run()
        status = self._highs.getModelStatus()
        if status == Status.kInfeasible:
            return None
        if status != Status.kOptimal:
            cause = self._highs.modelStatusToString(status)
            raise NoOptimumError(f"HiGHS stopped: {cause}. Try --formulation hourly.")
        value = self._highs.getObjectiveValue() * self.money
        return value, np.array(self._highs.getSolution().col_value)

    def solve_whole(self, seconds: float) -> tuple[float, Array | None]:
        """A bound in US$ by HiGHS's own integer search, and the best binaries that it found."""
        highs = highspy.Highs()
        options = {"output_flag": False, "mip_rel_gap": 0.0, "mip_abs_gap": TOLERANCE}
        for name, value in (options | {"time_limit": seconds}).items():
            highs.setOptionValue(name, value)
        highs.passModel(self._highs.getLp())
        integer = np.full(len(self._binaries), highspy.HighsVarType.kInteger)
        highs.changeColsIntegrality(len(integer), self._binaries, integer)
        highs.run()
        if highs.getModelStatus() == Status.kInfeasible:
            return np.inf, None
        bound = highs.getInfo().mip_dual_bound * self.money
        solution = highs.getSolution()
        found = np.round(solution.col_value)[self._binaries] if solution.value_valid else None
        return bound, found

    def mw_of(self, point: Array) -> Array:
        values = point[: self._size]
        return np.where(values > TOLERANCE, values, 0.0)

    def tighten(self, point: Array) -> tuple[float, bool]:
        """The cost of dispatch at `point`, infinite if it has none, and whether a cut was added."""
        mw = self.decisions.by_month(self.mw_of(point))
        balanced = True
        for plane in self.merit.imbalances(mw):
            off = self._balanced & (plane.at(mw) > _IMBALANCE_MWH)
            if off.any():
                self._add_balance(plane, off)
                balanced = False
        plane, marginal = self.merit.touch(mw)
        cost = np.bincount(self._block, plane.at(mw))
        under = cost / self.money > point[self._first_block :] + 2 * TOLERANCE
        if under.any():
            self._add_cuts(plane, under)
            self.marginals.append(marginal)
        return float(cost.sum()) if balanced else np.inf, bool(under.any()) or not balanced

    def _add_all_or_nothing(self) -> None:
        decisions = self.decisions
        has_minimum = np.isin(decisions.owner, decisions.owner[decisions.lower > 0])
        columns = np.flatnonzero(has_minimum)
        rows, ones = np.arange(len(columns)), np.ones(len(columns))
        pair = np.array([columns, self._binaries[decisions.owner[columns]]])
        add_rows(self._highs, -np.inf, 0 * ones, (rows, pair, [ones, -decisions.upper[columns]]))
        add_rows(self._highs, 0 * ones, np.inf, (rows, pair, [ones, -decisions.lower[columns]]))

    def _add_limits(self) -> None:
        ids = self.decisions.ids
        for limit in sorted(self.tender.limits, key=lambda limit: limit.id):
            table = self.decisions.column[[name in limit.members for name in ids]].T
            distinct = {
                (table[month].tobytes(), limit.mw[month]): month
                for month in np.flatnonzero(~np.isnan(limit.mw))
            }
            months = list(distinct.values())
            mw, columns = limit.mw[months], table[months]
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
            if offer.contract == "DCC":
                factor = decisions.unit[k].sum(axis=1) / HOURS
                spare = (factor - tender.min_annual_load_factor) * tender.days * (offer.max_mw > 0)
                entries = (years, decisions.column[k], spare)
                add_rows(self._highs, np.zeros(years.max() + 1), np.inf, entries)

    def _add_cuts(self, plane: Plane, chosen: Mask) -> None:
        saving = np.bincount(self._pair, plane.saving.ravel(), len(self._pair_block)) / self.money
        keep = chosen[self._pair_block] & (self._pair_column < self._size)
        blocks = np.flatnonzero(chosen)
        rows = np.searchsorted(blocks, np.append(self._pair_block[keep], blocks))
        columns = np.append(self._pair_column[keep], self._first_block + blocks)
        values = np.append(saving[keep], np.ones(len(blocks)))
        constant = np.bincount(self._block, plane.constant)[blocks] / self.money
        add_rows(self._highs, constant, np.inf, (rows, columns, values))

    def _add_balance(self, plane: Plane, months: Mask) -> None:
        columns = self.decisions.column.T[months]
        values = plane.saving.T[months] * (columns < self._size)
        rows = np.arange(len(columns))[:, None]
        add_rows(self._highs, plane.constant[months], np.inf, (rows, columns, values))


def _blocks(tender: Tender, stretch: Indices) -> Indices:
    """A cut for each year is enough, unless the MW change from month to month."""
    years = years_of(tender)
    if len(np.unique(stretch)) == len(stretch):
        return np.arange(len(years))
    return years
