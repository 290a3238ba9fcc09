"""The dispatch of a typical day in which an option would exceed its monthly energy."""

import numpy as np

from cotejo.award.fast.linear import add_rows, new_program, run
from cotejo.award.tender import HOURS, Array


def ration(
    wanted: Array, offered: Array, price: Array, daily_energy: Array, backstop: float
) -> tuple[Array, Array, Array]:
    """The hours' marginal prices, each limit's worth in US$/MWh, and each option's energy.

    The limits link the hours, so this is a small transport problem and not a merit order.
    """
    cost = np.append(np.broadcast_to(price, offered.shape), np.full(HOURS, backstop))
    program = new_program(cost, np.append(offered, np.full(HOURS, np.inf)))
    variable = np.arange(len(cost)).reshape(-1, HOURS)
    add_rows(program, wanted, np.inf, (np.arange(HOURS), variable, 1.0))
    options = np.arange(len(offered))[:, None]
    add_rows(program, -np.inf, daily_energy, (options, variable[:-1], 1.0))
    run(program)  # the backstop keeps it feasible
    solution = program.getSolution()
    duals = np.array(solution.row_dual)
    energy = np.array(solution.col_value[:-HOURS]).reshape(offered.shape)
    # Energy that costs nothing may come out above what is wanted.
    total = energy.sum(axis=0)
    energy *= np.minimum(1.0, np.maximum(wanted, 0.0) / np.where(total > 0, total, 1.0))
    premium = np.where(np.isfinite(daily_energy), np.maximum(-duals[HOURS:], 0.0), 0.0)
    return np.maximum(duals[:HOURS], 0.0), premium, energy
