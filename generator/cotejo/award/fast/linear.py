"""HiGHS as the fast path uses it: silent, precise, and fed with NumPy arrays."""

from collections.abc import Mapping
from typing import Any

import highspy
import numpy as np
from numpy.typing import ArrayLike

from cotejo.award.tender import Array
from cotejo.errors import NoOptimumError

TOLERANCE = 1e-9
Status = highspy.HighsModelStatus


def _tolerances(value: float) -> dict[str, object]:
    return {"primal_feasibility_tolerance": value, "dual_feasibility_tolerance": value}


# The programs are small, well scaled and solved again and again: set-up would dominate.
_QUICK = _tolerances(TOLERANCE) | {
    "output_flag": False,
    "presolve": "off",
    "simplex_scale_strategy": 0,
    "simplex_dual_edge_weight_strategy": 1,  # Devex
}
# Cuts that are nearly parallel can stall the simplex method. These are tried in turn, afresh.
_CAREFUL = {"simplex_scale_strategy": 2, "simplex_dual_edge_weight_strategy": 2}
_RETRIES = (
    _QUICK,
    _CAREFUL,
    _CAREFUL | _tolerances(1e-8),
    _CAREFUL | _tolerances(1e-7) | {"presolve": "on"},
)


def new_program(cost: Array, upper: Array) -> Any:
    """A minimisation over variables between zero and `upper`, with no rows yet."""
    highs = highspy.Highs()
    configure(highs, _QUICK)
    none = np.zeros(0, np.int32)
    highs.addCols(len(cost), cost, np.zeros(len(cost)), upper, 0, none, none, np.zeros(0))
    return highs


def configure(highs: Any, options: Mapping[str, object]) -> None:
    for name, value in options.items():
        highs.setOptionValue(name, value)


def run(highs: Any) -> bool:
    """Solve a linear program. True at an optimum, False if it is infeasible."""
    highs.run()
    for options in _RETRIES:
        if highs.getModelStatus() in (Status.kOptimal, Status.kInfeasible):
            break
        highs.clearSolver()
        configure(highs, options)
        highs.run()
        configure(highs, _QUICK)
    status = highs.getModelStatus()
    if status not in (Status.kOptimal, Status.kInfeasible):
        cause = highs.modelStatusToString(status)
        raise NoOptimumError(f"HiGHS stopped with no result ({cause}). Try --formulation hourly.")
    return bool(status == Status.kOptimal)


def add_rows(
    highs: Any,
    lower: ArrayLike,
    upper: ArrayLike,
    entries: tuple[ArrayLike, ArrayLike, ArrayLike],
) -> None:
    """`entries` are the coefficients' rows, counted from the first new one, columns and values."""
    low, high = (np.array(bound, float) for bound in np.broadcast_arrays(lower, upper))
    rows, columns, values = (part.ravel() for part in np.broadcast_arrays(*entries))
    order = np.argsort(rows, kind="stable")
    order = order[values[order] != 0]
    starts = np.searchsorted(rows[order], np.arange(len(low))).astype(np.int32)
    indices = columns[order].astype(np.int32)
    highs.addRows(len(low), low, high, len(order), starts, indices, values[order].astype(float))
