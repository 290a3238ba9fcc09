"""Finds the least-cost award of a tender."""

import math
import time
from dataclasses import replace
from pathlib import Path
from typing import Literal

import highspy

from cotejo.award import conflict, ties
from cotejo.award.allocate import priced
from cotejo.award.fast.master import Master
from cotejo.award.fast.search import Found, OutOfTimeError, search
from cotejo.award.solution import Solution
from cotejo.award.tender import Array, Tender
from cotejo.errors import InputError, NoOptimumError, Problem

_HIGHS = (
    f"HiGHS {highspy.HIGHS_VERSION_MAJOR}.{highspy.HIGHS_VERSION_MINOR}."
    f"{highspy.HIGHS_VERSION_PATCH}"
)
_AGREE = 1e-6


def solve(
    tender: Tender,
    *,
    solver: str = "highs",
    formulation: Literal["auto", "hourly"] = "auto",
    time_limit: float | None = None,
    start: Solution | None = None,
) -> Solution:
    """The least-cost award, with its ties found and broken; `InfeasibleError` if there is none.

    After `time_limit` seconds it returns the best award so far, with the status `time_limit`.
    `start`, the solution of a similar tender, saves time and does not change the result.
    """
    began = time.monotonic()
    deadline = math.inf if time_limit is None else began + time_limit
    try:
        if formulation == "auto" and solver == "highs":
            solution = _decomposed(tender, deadline, start)
        else:
            solution = _hourly(tender, solver, deadline)
    except OutOfTimeError:
        raise NoOptimumError("No award was found within the time limit. Raise it.") from None
    if solution is None:
        raise conflict.explain(tender, deadline)
    if formulation == "auto" and solution.formulation == "hourly":
        note = "The fast path runs on HiGHS alone, so the hourly model was solved."
        solution = replace(solution, notes=(note, *solution.notes))
    return replace(solution, seconds=time.monotonic() - began)


def cheapest(
    tender: Tender,
    start: Solution | None = None,
    *,
    required: str | None = None,
    below: float = math.inf,
) -> Solution | None:
    """An optimum, any of them, for searches that solve many tenders. Ties are not looked for.

    It includes the offer `required`, and costs under `below`. None if no such award exists.
    """
    master = Master(tender, start.cuts if start else ())
    found = search(master, required=required, below=below)
    return None if found is None else _solution(master, found, found.mw)


def write_model(tender: Tender, path: Path) -> None:
    """Write the hourly model as LP or MPS, by the file's suffix."""
    from cotejo.award import hourly, solvers

    if path.suffix.lower() not in (".lp", ".mps"):
        cause = "A model is written as LP or MPS."
        raise InputError(Problem(str(path), cause, "End the name in .lp or .mps."))
    solvers.write(hourly.build(tender).problem, path)


def _decomposed(tender: Tender, deadline: float, start: Solution | None) -> Solution | None:
    master = Master(tender, start.cuts if start else ())
    found = search(master, deadline=deadline)
    if found is None:
        return None
    if not found.proven:
        return _solution(master, found, found.mw)
    cuts = tuple(master.marginals)
    try:
        mw, tied = ties.break_ties(master, found, deadline)
    except OutOfTimeError:
        return _ties_unknown(_solution(master, found, found.mw))
    by_month = master.decisions.by_month(mw)
    tied_energy = ties.tied_energy(master, by_month, master.merit.dispatch(by_month))
    return replace(_solution(master, found, mw), ties=tied, tied_energy=tied_energy, cuts=cuts)


def _hourly(tender: Tender, solver: str, deadline: float) -> Solution | None:
    from cotejo.award import hourly, solvers  # PuLP is slow to import, and seldom needed

    solvers.choose(solver)
    model = hourly.build(tender)
    seconds = None if math.isinf(deadline) else max(deadline - time.monotonic(), 0.01)
    outcome = solvers.run(model.problem, solver, seconds)
    if outcome.status == "infeasible":
        return None
    solution = priced(tender, hourly.supply(model))
    gap = _gap(solution.objective, outcome.bound)
    if outcome.status == "optimal" and math.isinf(outcome.bound):
        gap = solvers.GAP
    solution = replace(
        solution, status=outcome.status, gap=gap, solver=outcome.solver, formulation="hourly"
    )
    return _under_tie_rule(solution, tender, deadline) if outcome.status == "optimal" else solution


def _under_tie_rule(solution: Solution, tender: Tender, deadline: float) -> Solution:
    """Ties are the fast path's to find. The cost stays the hourly model's, as a second opinion."""
    try:
        ruled = _decomposed(tender, deadline, None)
    except OutOfTimeError:
        return _ties_unknown(solution)
    except NoOptimumError:
        note = "The fast path failed on this tender, so ties were not looked for."
        return replace(solution, notes=(note,))
    if ruled is not None and ruled.status != "optimal":
        return _ties_unknown(solution)
    if ruled is None or not math.isclose(
        ruled.objective, solution.objective, rel_tol=_AGREE, abs_tol=0.01
    ):
        raise NoOptimumError(
            f"The hourly model finds a cost of US$ {solution.objective:,.2f}, and the fast path "
            "does not. Neither is reported as the optimum. Please report this case as a fault."
        )
    if not ruled.ties and not ruled.tied_energy:
        return solution
    return replace(
        solution,
        offers=ruled.offers,
        virtual_offers=ruled.virtual_offers,
        ties=ruled.ties,
        tied_energy=ruled.tied_energy,
    )


def _ties_unknown(solution: Solution) -> Solution:
    note = "No award costs less, but time ran out before the ties were settled."
    return replace(solution, status="time_limit", notes=(note,))


def _solution(master: Master, found: Found, mw: Array) -> Solution:
    by_month = master.decisions.by_month(mw)
    supply = zip(by_month, master.merit.dispatch(by_month), strict=True)
    solution = priced(master.tender, dict(zip(master.decisions.ids, supply, strict=True)))
    return replace(
        solution,
        status="optimal" if found.proven else "time_limit",
        gap=_gap(solution.objective, found.bound),
        solver=_HIGHS,
        cuts=tuple(master.marginals),
    )


def _gap(cost: float, bound: float) -> float:
    """To twelve decimals; beyond them is the noise of floats, which differs between machines."""
    return round(min(max(1 - bound / cost, 0.0), 1.0), 12) if cost > 0 else 0.0
