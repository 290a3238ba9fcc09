"""`cotejo solve`."""

import json
import sys
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from cotejo.audit.verified import solve
from cotejo.award.from_case import state_tender
from cotejo.award.solution import Allocation, InfeasibleError, Solution
from cotejo.award.solve import write_model
from cotejo.award.tender import Tender
from cotejo.cli.arguments import CaseArgument, DataOption, JsonOption, open_case
from cotejo.errors import InputError, NoOptimumError, Problem
from cotejo.messages import say


class Formulation(StrEnum):
    AUTO = "auto"
    HOURLY = "hourly"


def command(
    case: CaseArgument,
    data: DataOption = None,
    as_json: JsonOption = False,
    solver: Annotated[str, typer.Option(metavar="NAME", help="highs, scip or cbc.")] = "highs",
    formulation: Annotated[
        Formulation, typer.Option(help="The fast path, or the reference model hour by hour.")
    ] = Formulation.AUTO,
    time_limit: Annotated[
        float | None,
        typer.Option(metavar="SECONDS", help="Stop with the best award so far, and exit 3."),
    ] = None,
    model_file: Annotated[
        Path | None,
        typer.Option("--write-model", metavar="FILE", help="Write the hourly model: .lp or .mps."),
    ] = None,
) -> None:
    """Find the least-cost award of one tender. Exits 3 if no optimum is proven."""
    if time_limit is not None and not time_limit >= 0:
        raise InputError(
            Problem("", f"--time-limit is {time_limit}.", "Give zero or more seconds.")
        )
    opened = open_case(case, data)
    statement = state_tender(opened)
    assumptions = [say(assumption, "en") for assumption in statement.assumptions]
    if model_file:
        write_model(statement.tender, model_file)
        print(f"Wrote {model_file}.", file=sys.stderr)
    about = {
        "case": opened.header.id,
        "synthetic": opened.header.synthetic,
        "origin": str(statement.origin),
        "assumptions": assumptions,
    }
    try:
        solution = solve(
            statement.tender,
            solver=solver.lower(),
            formulation=formulation.value,
            time_limit=time_limit,
        )
    except NoOptimumError as error:
        if as_json:
            print(json.dumps(about | _failure(error), indent=1))
        raise
    for note in solution.notes:
        print(note, file=sys.stderr)
    if as_json:
        print(json.dumps(about | _record(statement.tender, solution), indent=1))
    else:
        if opened.header.synthetic:
            print("Synthetic tender: its offers are invented.")
        _print(statement.tender, solution, assumptions)
    if solution.status != "optimal":
        raise NoOptimumError(
            f"The time limit was reached: this is the best award found, with a gap of "
            f"{solution.gap:.4%}. Raise --time-limit to finish."
        )


def _failure(error: NoOptimumError) -> dict[str, object]:
    return {
        "status": "infeasible" if isinstance(error, InfeasibleError) else "unsolved",
        "conflict": error.conflict if isinstance(error, InfeasibleError) else (),
        "objective": None,
        "gap": None,
        "seconds": None,
        "offers": [],
    }


def _record(tender: Tender, solution: Solution) -> dict[str, object]:
    def allocation(each: Allocation) -> dict[str, object]:
        return {
            "id": each.id,
            "awarded": each.awarded,
            "mean_mw": round(each.mean_mw, 6),
            "mw": each.mw.round(6).tolist(),
            "energy_mwh": round(each.energy_mwh, 3),
            "cost": round(each.cost, 2),
        }

    return {
        "status": solution.status,
        "objective": solution.objective,
        "gap": solution.gap,
        "seconds": solution.seconds,
        "solver": solution.solver,
        "formulation": solution.formulation,
        "months": tender.months,
        "offers": [allocation(each) for each in solution.offers],
        "virtual_offers": [allocation(each) for each in solution.virtual_offers],
        "ties": [asdict(tie) for tie in solution.ties],
        "tied_energy": solution.tied_energy,
    }


def _print(tender: Tender, solution: Solution, assumptions: list[str]) -> None:
    table = Table("Offer", "Contract", box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for heading in ("Mean MW", "MWh", "Cost, US$"):
        table.add_column(heading, justify="right")
    contracts: dict[str, str] = {offer.id: offer.contract for offer in tender.offers}
    for each in solution.offers + solution.virtual_offers:
        if each.awarded:
            figures = (f"{each.mean_mw:,.3f}", f"{each.energy_mwh:,.0f}", f"{each.cost:,.0f}")
            table.add_row(Text(each.id), contracts.get(each.id, "virtual"), *figures)
    Console(width=200, highlight=False).print(table)
    if losers := [each.id for each in solution.offers if not each.awarded]:
        print(f"\nNot awarded: {', '.join(losers)}.")
    state = "Optimal" if solution.status == "optimal" else "Stopped at the time limit"
    print(
        f"\n{state}: US$ {solution.objective:,.2f}, gap {solution.gap:.2g}, in "
        f"{solution.seconds:.2f} s ({solution.formulation} model, {solution.solver})."
    )
    if solution.ties:
        print("\nOther awards cost the same. Tied offers were served in the order of their ids:")
    for tie in solution.ties:
        span = f"{tie.low_mw:,.3f} to {tie.high_mw:,.3f} MW"
        same = f"{tie.low_mw:.3f}" == f"{tie.high_mw:.3f}"
        print(f"  {tie.offer}: {'the same mean MW, in other months' if same else span}")
    if solution.tied_energy:
        names = ", ".join(solution.tied_energy)
        print(f"\nEnergy at equal prices could be shared otherwise between: {names}.")
    if assumptions:
        print("\nThis result rests on what the record does not state:")
        print(*(f"- {assumption}" for assumption in assumptions), sep="\n")
