"""`cotejo check`."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from cotejo.audit.gate.baseline import write_baseline
from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.gate.outcome import GateResult, run_gate
from cotejo.cases.catalogue import find_cases, locate
from cotejo.cli import DIVERGENCE
from cotejo.cli.arguments import CasesArgument, DataOption, JsonOption, warn
from cotejo.cli.junit import junit_xml
from cotejo.cli.summary import summary_lines
from cotejo.errors import InputError, Problem

JSON_FORMAT = 1


def command(
    cases: CasesArgument = None,
    data: DataOption = None,
    as_json: JsonOption = False,
    junit: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the result as JUnit XML.")
    ] = None,
    sources: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Verify each citation against the texts in this folder."),
    ] = None,
    accept: Annotated[
        bool, typer.Option("--accept", help="Make the present results the baseline.")
    ] = False,
) -> None:
    """Audit cases and compare them with their baselines. Exits 1 on any divergence."""
    paths = list(dict.fromkeys(locate(name, data) for name in cases)) if cases else find_cases(data)
    outcomes = _run_all(paths, sources, narrows=as_json)
    warn(warning for outcome in outcomes for warning in outcome.warnings)
    accepted = accept and _accept(outcomes)
    divergences = [d for o in outcomes for d in (*(() if accepted else o.moved), *o.unsound)]
    if junit:
        junit.parent.mkdir(parents=True, exist_ok=True)
        junit.write_text(junit_xml(outcomes, divergences), encoding="utf-8")
    if as_json:
        checks = [record for outcome in outcomes for record in outcome.records]
        found = [divergence.record() for divergence in divergences]
        cheapest = [outcome.cheapest for outcome in outcomes if outcome.cheapest]
        result = {"checks": checks, "divergences": found, "cheapest": cheapest}
        print(json.dumps({"format": JSON_FORMAT} | result, indent=1))
    else:
        _print(outcomes, divergences)
    if divergences or accept != accepted:
        raise typer.Exit(DIVERGENCE)


def _run_all(paths: list[Path], sources: Path | None, *, narrows: bool) -> list[GateResult]:
    outcomes: dict[str, GateResult] = {}
    problems: list[Problem] = []
    for path in paths:
        try:
            outcome = run_gate(path, sources, narrows=narrows)
        except InputError as error:
            problems += error.problems
            continue
        if outcomes.setdefault(outcome.case, outcome) is not outcome:
            cause = f"Another case has the id {outcome.case}."
            problems.append(Problem(str(path), cause, "Give each its own id."))
    if problems:
        raise InputError(*problems)
    return list(outcomes.values())


def _accept(outcomes: list[GateResult]) -> bool:
    """Writes every baseline, or none."""
    refusals = [
        f"{outcome.case}: {name} is a discrepancy with no explanation. "
        "Correct the data, or add a row for it to `explanations`."
        for outcome in outcomes
        for name in outcome.unexplained
    ]
    if refusals or any(outcome.unsound for outcome in outcomes):
        print(*refusals, "No baseline was written.", sep="\n", file=sys.stderr)
        return False
    for outcome in outcomes:
        write_baseline(outcome.baseline_path, outcome.baseline)
        print(f"Wrote {outcome.baseline_path}.", file=sys.stderr)
    return True


def _print(outcomes: list[GateResult], divergences: list[Divergence]) -> None:
    for outcome in outcomes:
        print(*summary_lines(outcome), sep="\n")
        for record in outcome.records:
            if record["id"] in outcome.unexplained:
                computed = dict.fromkeys(f"{record[end]:.12g}" for end in ("low", "high"))
                print(f"  unexplained discrepancy {record['id']}: {record['message']}")
                print(f"    official {record['official']}, computed {' to '.join(computed)}")
    for divergence in divergences:
        print(f"\n{divergence}")
    print(f"\nDivergences: {len(divergences)}." if divergences else "No divergence.")
