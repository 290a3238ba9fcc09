"""The solver, behind the independent checker. Whatever reports an award gets it from here."""

import math
from typing import Literal

from cotejo.audit.checker import violations
from cotejo.award import solve as solving
from cotejo.award.solution import Solution
from cotejo.award.tender import Tender
from cotejo.errors import NoOptimumError


def verified(tender: Tender, solution: Solution) -> Solution:
    """The same solution, if it keeps the tender's rules and its totals follow from it."""
    if faults := violations(tender, solution):
        raise NoOptimumError(
            f"The solver's award fails the independent check: {faults[0]}. "
            "It is not reported. Please report this case as a fault."
        )
    return solution


def solve(
    tender: Tender,
    *,
    solver: str = "highs",
    formulation: Literal["auto", "hourly"] = "auto",
    time_limit: float | None = None,
    start: Solution | None = None,
) -> Solution:
    """`award.solve.solve`, verified."""
    found = solving.solve(
        tender, solver=solver, formulation=formulation, time_limit=time_limit, start=start
    )
    return verified(tender, found)


def cheapest(
    tender: Tender,
    start: Solution | None = None,
    *,
    required: str | None = None,
    below: float = math.inf,
) -> Solution | None:
    """`award.solve.cheapest`, verified."""
    found = solving.cheapest(tender, start, required=required, below=below)
    return None if found is None else verified(tender, found)
