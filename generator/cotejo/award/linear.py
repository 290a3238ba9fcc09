"""HiGHS as the fast path uses it: silent, precise, and fed with NumPy arrays."""

from typing import Any

import highspy
import numpy as np
from numpy.typing import ArrayLike

from cotejo.award.tender import Array

TOLERANCE = 1e-9
_DEVEX = 1
Status = highspy.HighsModelStatus


def new_program(cost: Array, upper: Array) -> Any:
    """A minimisation over variables between zero and `upper`, with no rows yet."""
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("presolve", "off")
    highs.setOptionValue("primal_feasibility_tolerance", TOLERANCE)
    highs.setOptionValue("dual_feasibility_tolerance", TOLERANCE)
    # The programs are small, well scaled and solved again and again: set-up would dominate.
    highs.setOptionValue("simplex_scale_strategy", 0)
    highs.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX)
    none = np.zeros(0, np.int32)
    highs.addCols(len(cost), cost, np.zeros(len(cost)), upper, 0, none, none, np.zeros(0))
    return highs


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
