"""Runs a PuLP problem and says truly how it ended. What differs between PuLP 3 and 4 is here."""

import importlib.util
import math
import warnings
from dataclasses import dataclass
from typing import Any, Literal

import pulp

from cotejo.errors import InputError, NoOptimumError, Problem

SOLVERS = ("highs", "scip", "cbc")
GAP = 1e-8
"""The relative gap at which a solver may call an award optimal."""

_REMEDIES = {
    "scip": "Install it with `pip install pyscipopt`.",
    "cbc": "Install it with `pip install pulp[cbc]`.",
}


@dataclass(frozen=True)
class Outcome:
    status: Literal["optimal", "time_limit", "infeasible"]
    """`time_limit` comes with a feasible solution."""
    bound: float
    """No solution costs less. It is minus infinity if the solver does not tell."""
    solver: str


def choose(name: str, seconds: float | None = None) -> Any:
    """The PuLP solver of that name, which must be installed."""
    if name not in SOLVERS:
        raise InputError(Problem("", f"No solver is called {name}.", f"Use {', '.join(SOLVERS)}."))
    options = {"msg": False, "timeLimit": seconds, "gapRel": GAP}
    if name == "cbc":
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            solver = getattr(pulp, "PULP_CBC_CMD", pulp.COIN_CMD)(**options)  # PuLP 3 bundles it
    else:
        solver = (
            (pulp.HiGHS if name == "highs" else pulp.SCIP_PY)(**options) if _has(name) else None
        )
    if solver is None or not solver.available():
        raise InputError(Problem("", f"The solver {name} is not installed.", _REMEDIES[name]))
    return solver


def run(problem: Any, name: str, seconds: float | None = None) -> Outcome:
    """Solve a minimisation. A run that ends with neither a solution nor a proof is an error."""
    returned = problem.solve(choose(name, seconds))
    if isinstance(returned, int):  # PuLP 3 calls a stopped run optimal; `sol_status` tells
        optimal = problem.sol_status == pulp.LpSolutionOptimal
        solved = optimal or problem.sol_status == pulp.LpSolutionIntegerFeasible
        infeasible = returned == pulp.LpStatusInfeasible
    else:
        optimal = returned.status.name in ("Optimal", "GapLimit")
        solved, infeasible = returned.has_solution, returned.status.name == "Infeasible"

    bound, label = -math.inf, "CBC"
    if name == "highs":
        highs = problem.solverModel
        bound, label = highs.getInfo().mip_dual_bound, f"HiGHS {highs.version()}"
        infeasible |= highs.getModelStatus().name == "kUnboundedOrInfeasible"
        bound = bound if problem.isMIP() else -math.inf
    elif name == "scip":
        scip = problem.solverModel
        bound, label = scip.getDualbound(), f"SCIP {scip.version()}"
        optimal |= scip.getStatus() == "gaplimit"
        infeasible |= scip.getStatus() == "inforunbd"
    if infeasible:
        return Outcome("infeasible", math.inf, label)
    if not solved:
        within = "" if seconds is None else " within the time limit"
        raise NoOptimumError(f"{label} found no solution{within}.")
    return Outcome("optimal" if optimal else "time_limit", bound, label)


def _has(name: str) -> bool:
    return name == "highs" or importlib.util.find_spec("pyscipopt") is not None
