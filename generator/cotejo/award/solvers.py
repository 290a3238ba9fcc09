"""Runs a PuLP problem and says truly how it ended. What differs between PuLP 3 and 4 is here."""

import math
import warnings
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal

import pulp

from cotejo.errors import InputError, NoOptimumError, Problem

SOLVERS = ("highs", "scip", "cbc")
GAP = 1e-8
"""The relative gap at which a solver may call an award optimal."""

_REMEDIES = {
    "highs": "Install it with `pip install highspy`.",
    "scip": "Install it with `pip install pyscipopt`.",
    "cbc": "Install it with `pip install 'pulp[cbc]'`.",
}


@dataclass(frozen=True)
class SolverRun:
    status: Literal["optimal", "time_limit", "infeasible"]
    """`time_limit` comes with a feasible solution."""
    bound: float
    """No solution costs less. It is minus infinity if the solver does not tell."""
    solver: str


def choose(name: str, seconds: float | None = None) -> Any:
    """The PuLP solver of that name, which must be installed."""
    if name not in SOLVERS:
        raise InputError(Problem("", f"No solver is called {name}.", f"Use {', '.join(SOLVERS)}."))
    kinds = {"highs": pulp.HiGHS, "scip": pulp.SCIP_PY}
    kind = kinds.get(name) or getattr(pulp, "PULP_CBC_CMD", pulp.COIN_CMD)  # PuLP 3 bundles CBC
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        installed = kind(msg=False).available() if name != "scip" else find_spec("pyscipopt")
        if installed:
            return kind(msg=False, timeLimit=seconds, gapRel=GAP)
    raise InputError(Problem("", f"The solver {name} is not installed.", _REMEDIES[name]))


def run(problem: Any, name: str, seconds: float | None = None) -> SolverRun:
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
        return SolverRun("infeasible", math.inf, label)
    if not solved:
        within = "" if seconds is None else " within the time limit"
        raise NoOptimumError(f"{label} found no solution{within}.")
    return SolverRun("optimal" if optimal else "time_limit", bound, label)


def write(problem: Any, path: Path) -> None:
    """As LP, or as MPS if the name ends so."""
    path.open("a").close()  # an `OSError` that names the file; PuLP 4 would raise its own error
    (problem.writeMPS if path.suffix.lower() == ".mps" else problem.writeLP)(str(path))
