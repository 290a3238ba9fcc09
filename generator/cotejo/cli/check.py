"""`cotejo check`."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from cotejo.audit.gate.baseline import write_baseline
from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.gate.outcome import GateResult, run_gate
from cotejo.audit.gate.roster import ROSTER_FILE, read_roster, roll_call, write_roster
from cotejo.cases.catalogue import case_folder, find_cases, locate
from cotejo.cli import DIVERGENCE
from cotejo.cli.arguments import CasesArgument, DataOption, JsonOption, warn
from cotejo.cli.junit import junit_xml
from cotejo.cli.summary import summary_lines
from cotejo.errors import InputError, Problem

JSON_FORMAT = 1
_IDS_SHOWN = 5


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
    folder = case_folder(data)
    whole = folder if not cases else None
    gone, unlisted = roll_call(whole, [o.case for o in outcomes]) if whole else ([], [])
    rosters = _rosters(dict(zip(paths, outcomes, strict=True)), folder, whole) if accept else {}
    accepted = accept and _accept(outcomes, rosters)
    judged = [outcome.judgement for outcome in outcomes]
    divergences = [] if accepted else [*gone, *(d for each in judged for d in each.divergences)]
    notices = [] if accepted else [*unlisted, *(n for each in judged for n in each.notices)]
    if junit:
        junit.parent.mkdir(parents=True, exist_ok=True)
        junit.write_text(junit_xml(outcomes, divergences), encoding="utf-8")
    if as_json:
        checks = [record for outcome in outcomes for record in outcome.records]
        found = [divergence.record() for divergence in divergences]
        cheapest = [outcome.cheapest for outcome in outcomes if outcome.cheapest]
        result = {"checks": checks, "divergences": found, "cheapest": cheapest}
        result["notices"] = [notice.record() for notice in notices]
        result["unread"] = [figure for outcome in outcomes for figure in outcome.unread]
        print(json.dumps({"format": JSON_FORMAT} | result, indent=1))
    else:
        _print(outcomes, divergences, notices)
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


def _rosters(
    outcomes: dict[Path, GateResult], folder: Path | None, whole: Path | None
) -> dict[Path, frozenset[str]]:
    """What each folder's list becomes. Only a check of the whole folder takes a case off it."""
    if whole:
        return {whole: frozenset(outcome.case for outcome in outcomes.values())}
    rosters: dict[Path, frozenset[str]] = {}
    for path, outcome in outcomes.items():
        parent = path.resolve().parent
        listed = rosters.get(parent) or read_roster(parent)
        if listed is not None or (folder and parent == folder.resolve()):
            rosters[parent] = (listed or frozenset()) | {outcome.case}
    return rosters


def _accept(outcomes: list[GateResult], rosters: dict[Path, frozenset[str]]) -> bool:
    """Writes every baseline and list, or none."""
    refusals = [
        f"{outcome.case}: {name} is a discrepancy with no explanation. "
        "Correct the data, or add a row for it to `explanations`."
        for outcome in outcomes
        for name in outcome.judgement.unexplained
    ]
    if refusals or any(outcome.judgement.unsound for outcome in outcomes):
        print(*refusals, "No baseline was written.", sep="\n", file=sys.stderr)
        return False
    for outcome in outcomes:
        write_baseline(outcome.baseline_path, outcome.baseline)
        print(f"Wrote {outcome.baseline_path}.", file=sys.stderr)
    for folder, ids in rosters.items():
        if (listed := read_roster(folder)) != ids:
            write_roster(folder, ids)
            dropped = ", ".join(sorted((listed or ids) - ids))
            without = f", without {dropped}" if dropped else ""
            print(f"Wrote {folder / ROSTER_FILE}{without}.", file=sys.stderr)
    return True


def _print(
    outcomes: list[GateResult], divergences: list[Divergence], notices: list[Divergence]
) -> None:
    for outcome in outcomes:
        print(*summary_lines(outcome), sep="\n")
        for record in outcome.records:
            if record["id"] in outcome.judgement.unexplained:
                computed = dict.fromkeys(f"{record[end]:.12g}" for end in ("low", "high"))
                print(f"  unexplained discrepancy {record['id']}: {record['message']}")
                print(f"    official {record['official']}, computed {' to '.join(computed)}")
    _print_notices(notices)
    for divergence in divergences:
        print(f"\n{divergence}")
    print(f"\nDivergences: {len(divergences)}." if divergences else "No divergence.")


def _print_notices(notices: list[Divergence]) -> None:
    """Those of a case that say the same share a line."""
    alike: dict[tuple[str, str], list[str]] = {}
    for notice in notices:
        alike.setdefault((notice.case, notice.message), []).append(notice.id)
    for (case, message), ids in alike.items():
        more = f" and {len(ids) - _IDS_SHOWN} more" if ids[_IDS_SHOWN:] else ""
        print(f"Notice: {case}: {', '.join(ids[:_IDS_SHOWN])}{more}: {message}")
    if notices:
        print(f"Notices: {len(notices)}. They fail nothing; --json lists and --accept clears them.")
