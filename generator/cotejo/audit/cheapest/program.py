"""A mixed-integer program on HiGHS, whose result is a proven bound however it is stopped.

It knows the bounds of every expression as it is built, which the relaxations need.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, TypeAlias

import highspy
import numpy as np

from cotejo.award.fast.linear import Status, configure
from cotejo.award.rules import Rows, Sense
from cotejo.award.tender import Array

GAP = 1e-3
"""A search ends when its bound is within this share of a value that it has reached."""
SECONDS = 20.0
"""Or after so long, with a looser bound."""
_NODES = 3_000
"""Or after so many nodes, which is the same on a slow machine. A wider gap gets fewer."""

_ZERO, _TINY, _SMALL = 1e-13, 1e-9, 1e-5
_MOST_EFFORT = 1_200
"""With more binaries, only the linear relaxation is solved: it is quick, and the same anywhere."""
_FOR_THE_BOUND = {
    "output_flag": False,
    # Time spent on good solutions, or on choosing where to branch, does little for the bound.
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_allow_restart": False,
    "mip_pscost_minreliable": 1,
}
_TIGHTENING_PASSES = 4
_STOPPED = Status.kTimeLimit, Status.kSolutionLimit


class Linear:
    """A constant plus variables, each by its column and times its coefficient."""

    __slots__ = ("constant", "terms")

    def __init__(self, terms: dict[int, float], constant: float = 0.0) -> None:
        self.terms, self.constant = terms, constant

    @property
    def finite(self) -> bool:
        return math.isfinite(self.constant + sum(self.terms.values()))

    def __add__(self, other: "Value") -> "Linear":
        return self._plus(other, 1.0)

    def __sub__(self, other: "Value") -> "Linear":
        return self._plus(other, -1.0)

    def __mul__(self, factor: float) -> "Linear":
        if not (factor := float(factor)):
            return ZERO
        return Linear({i: c * factor for i, c in self.terms.items()}, self.constant * factor)

    __rmul__ = __mul__

    def _plus(self, other: "Value", sign: float) -> "Linear":
        if not isinstance(other, Linear):
            return Linear(self.terms, self.constant + sign * float(other))
        terms = self.terms.copy()
        for column, c in other.terms.items():
            terms[column] = terms.get(column, 0.0) + sign * c
            if abs(terms[column]) < _ZERO:
                del terms[column]
        return Linear(terms, self.constant + sign * other.constant)


Value: TypeAlias = Linear | float
ZERO, ONE = Linear({}), Linear({}, 1.0)


def total(parts: Iterable[tuple[Value, float]]) -> Linear:
    terms: dict[int, float] = {}
    constant = 0.0
    for part, weight in parts:
        if not (factor := float(weight)):
            continue
        if not isinstance(part, Linear):
            constant += factor * part
            continue
        constant += factor * part.constant
        for column, coefficient in part.terms.items():
            terms[column] = terms.get(column, 0.0) + factor * coefficient
    return Linear({column: c for column, c in terms.items() if abs(c) >= _ZERO}, constant)


def added(parts: Iterable[Value]) -> Linear:
    return total((part, 1) for part in parts)


@dataclass(frozen=True, eq=False)
class Greatest:
    """How a maximisation ended."""

    bound: float
    """No solution is above it. It is minus infinity if there is none."""
    reached: float = -math.inf
    """The best solution's value."""
    values: Array | None = None

    @property
    def impossible(self) -> bool:
        return self.bound == -math.inf

    def value(self, expression: Linear) -> float:
        assert self.values is not None
        terms = expression.terms.items()
        return expression.constant + float(sum(c * self.values[column] for column, c in terms))


class Program:
    stopped: ClassVar[int] = 0
    """How many searches have run out of time or of nodes in this process."""

    def __init__(self) -> None:
        self._lower: list[float] = []
        self._upper: list[float] = []
        self._binaries: list[int] = []
        self._rows: dict[tuple[tuple[int, float], ...], tuple[float, float]] = {}
        self._effort = 0
        self._impossible = False

    def variable(self, low: float = 0.0, high: float = math.inf) -> Linear:
        if low == high:
            return Linear({}, float(low))
        self._lower.append(float(low))
        self._upper.append(float(high))
        return Linear({len(self._lower) - 1: 1.0})

    def binary(self, effort: int = 1) -> Linear:
        """`effort` is how many ordinary binaries it is as hard as."""
        self._effort += effort
        self._binaries.append(len(self._lower))
        return self.variable(0, 1)

    def require(self, left: Linear, sense: Sense, right: Value) -> None:
        """A row with no finite form is left out: it binds nothing, or only loosens a bound."""
        row = left - right
        if not row.finite:
            return
        if not row.terms:
            over = {"at_most": row.constant, "at_least": -row.constant}
            self._impossible |= over.get(sense, abs(row.constant)) > _SMALL
            return
        scale = max(map(abs, row.terms.values()))
        key = tuple([(column, c / scale) for column, c in row.terms.items()])
        low, high = self._rows.get(key, (-math.inf, math.inf))
        self._rows[key] = (
            low if sense == "at_most" else max(low, -row.constant / scale),
            high if sense == "at_least" else min(high, -row.constant / scale),
        )

    def keep(self, rules: Rows) -> None:
        for _, left, sense, right in rules:
            self.require(left, sense, right)

    def bounds(self, expression: Linear) -> tuple[float, float]:
        low = high = expression.constant
        for column, c in expression.terms.items():
            least, most = self._lower[column], self._upper[column]
            low += c * (least if c > 0 else most)
            high += c * (most if c > 0 else least)
        return low, high

    def tighten(self) -> None:
        """Narrows each variable to what each row so far leaves it, given the others' bounds."""
        for _ in range(_TIGHTENING_PASSES):
            for terms, (low, high) in self._rows.items():
                if high < math.inf:
                    self._narrow(terms, high)
                if low > -math.inf:
                    self._narrow([(column, -c) for column, c in terms], -low)

    def _narrow(self, terms: Sequence[tuple[int, float]], most: float) -> None:
        lower, upper = self._lower, self._upper
        least = [c * (lower[column] if c > 0 else upper[column]) for column, c in terms]
        room = most - sum(least)
        if not 0 <= room < math.inf:
            return  # no news, or a contradiction that is the solver's to confirm
        for (column, c), own in zip(terms, least, strict=True):
            edge = (own + room) / c
            if c > 0:
                upper[column] = min(upper[column], edge + _TINY)
            else:
                lower[column] = max(lower[column], edge - _TINY)

    def positive_part(
        self, of: Linear, *, exact: bool, within: tuple[float, float] | None = None
    ) -> Linear:
        """max(0, `of`). Unless `exact`, it may be anything up to the chord between its ends.

        The chord also holds of a mean over hours, given the bounds `within` which each hour lies.
        """
        low, high = within or self.bounds(of)
        if low >= 0 or high <= 0:
            return of if low >= 0 else ZERO
        part = self.variable(0, high)
        self.require(part, "at_least", of)
        if math.isinf(high) and math.isfinite(low):
            self.require(part, "at_most", of - low)
        elif math.isfinite(low) and exact and min(high, -low) > _SMALL:
            positive = self.binary()
            self.require(part, "at_most", positive * high)
            self.require(part, "at_most", of - (ONE - positive) * low)
        elif math.isfinite(low):
            self.require(part, "at_most", (of - low) * (high / (high - low)))
        return part

    def at_most_one_of(self, value: Linear, ceilings: Sequence[Linear]) -> None:
        """`value` is no more than the greatest of `ceilings`."""
        ends = [self.bounds(each) for each in ceilings]
        surely = max(range(len(ends)), key=lambda at: ends[at][0])
        live = [at for at, (_, high) in enumerate(ends) if at == surely or high > ends[surely][0]]
        most = min(self.bounds(value)[1], max(high for _, high in ends))
        if len(live) == 1:
            self.require(value, "at_most", ceilings[surely])
        elif all(math.isfinite(most - ends[at][0]) for at in live):
            chosen = {at: self.binary() for at in live}
            self.require(added(chosen.values()), "equal", 1)
            for at, flag in chosen.items():
                self.require(value, "at_most", ceilings[at] + (ONE - flag) * (most - ends[at][0]))
        elif math.isfinite(most):
            self.require(value, "at_most", most)

    def maximise(
        self, objective: Linear, *, within: float = 0.0, gap: float = GAP, enough: float = math.inf
    ) -> Greatest:
        """It ends `within` so much of the bound, or `gap` as a share, or on reaching `enough`."""
        if self._impossible:
            return Greatest(-math.inf)
        if not objective.finite:
            return Greatest(math.inf)
        if not self._lower:
            return Greatest(objective.constant, objective.constant, np.zeros(0))
        scale = max(map(abs, objective.terms.values()), default=1e3) / 1e3
        highs = self._minimising(objective * (-1 / scale))
        options = {"mip_rel_gap": gap, "mip_abs_gap": within / scale, "time_limit": SECONDS}
        nodes = round(_NODES * GAP / max(gap, GAP))
        configure(highs, options | {"objective_target": -enough / scale, "mip_max_nodes": nodes})
        highs.run()
        if highs.getModelStatus() in (Status.kInfeasible, Status.kUnboundedOrInfeasible):
            # A contradiction is an accusation, so it must not be an artefact of presolving.
            highs.clearSolver()
            configure(highs, {"presolve": "off"})
            highs.run()
        return self._ending(highs, scale)

    @property
    def _integral(self) -> bool:
        return 0 < self._effort <= _MOST_EFFORT

    def _minimising(self, objective: Linear) -> Any:
        highs, count = highspy.Highs(), len(self._lower)
        configure(highs, _FOR_THE_BOUND)
        cost, none = np.zeros(count), np.zeros(0, np.int32)
        cost[list(objective.terms)] = list(objective.terms.values())
        ends = np.array(self._lower), np.array(self._upper)
        highs.addCols(count, cost, *ends, 0, none, none, np.zeros(0))
        highs.changeObjectiveOffset(objective.constant)
        if self._rows:
            low, high = np.array(list(self._rows.values())).T
            starts = np.cumsum([0, *map(len, self._rows)], dtype=np.int32)[:-1]
            columns, values = np.array([term for row in self._rows for term in row]).T
            entries = starts, columns.astype(np.int32), values.copy()
            highs.addRows(len(low), low.copy(), high.copy(), len(values), *entries)
        if self._integral:
            kinds = np.full(len(self._binaries), highspy.HighsVarType.kInteger)
            highs.changeColsIntegrality(len(kinds), np.array(self._binaries, np.int32), kinds)
        return highs

    def _ending(self, highs: Any, scale: float) -> Greatest:
        status, info = highs.getModelStatus(), highs.getInfo()
        if status == Status.kInfeasible:
            return Greatest(-math.inf)
        if status in (Status.kUnbounded, Status.kUnboundedOrInfeasible):
            return Greatest(math.inf)
        if status not in (Status.kOptimal, Status.kObjectiveTarget, *_STOPPED):
            return Greatest(math.inf)  # a failure proves nothing
        Program.stopped += status in _STOPPED
        reached = -info.objective_function_value * scale
        bound = reached if status == Status.kOptimal else math.inf
        if self._integral and math.isfinite(info.mip_dual_bound):
            bound = -info.mip_dual_bound * scale
        if info.primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible:
            return Greatest(bound)
        return Greatest(max(bound, reached), reached, np.array(highs.getSolution().col_value))
