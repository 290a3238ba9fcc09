"""`cotejo rounds`."""

import json
from typing import Any

from cotejo.award.rounds.outcome import Replay, RoundResult, Test
from cotejo.cases.case import Case
from cotejo.cases.tables.auction import RoundRule
from cotejo.cli.arguments import CaseArgument, DataOption, JsonOption, open_case
from cotejo.messages import msg, say

JSON_FORMAT = 1


def command(case: CaseArgument, data: DataOption = None, as_json: JsonOption = False) -> None:
    """Replay an auction's log, solving each round again, and list every breach of its manual."""
    from cotejo.audit.verified import verified
    from cotejo.award.rounds.replay import replay

    loaded = open_case(case, data)
    result = replay(loaded, verified)
    if as_json:
        print(json.dumps(_record(loaded, result), indent=1))
    else:
        _print(loaded, result)


def _record(case: Case, result: Replay) -> dict[str, Any]:
    return {
        "format": JSON_FORMAT,
        "case": case.id,
        "synthetic": case.header.synthetic,
        "finished": result.finished,
        "competition_factor": float(result.factor) if result.factor else None,
        "rounds": [_round(each) for each in result.rounds],
        "breaches": [_breach(case, each) for each in result.breaches],
        "assumptions": [say(words, "en") for words in result.assumptions],
        "untested": list(result.idle_rules),
    }


def _round(result: RoundResult) -> dict[str, Any]:
    return {
        "round": result.number,
        "final": result.row.final,
        "competition_index": float(result.index),
        "limits": dict(result.limits_mw),
        "objective": result.cost,
        "monomic": result.monomic,
        "offers": [
            {"id": id, "monomic": monomic, "selected": id in result.selected}
            for id, monomic in result.monomics.items()
        ],
    }


def _breach(case: Case, breach: Test) -> dict[str, Any]:
    clause = case.by_key(RoundRule).get(breach.rule)
    return {
        "rule": breach.rule,
        "round": breach.round,
        "offer": breach.offer or None,
        "section": clause.section if clause else None,
        "line": clause.line if clause else None,
        "message": say(breach.told, "en"),
    }


def _print(case: Case, result: Replay) -> None:
    if case.header.synthetic:
        print(say(msg("rounds.synthetic"), "en"))
    for words in result.assumptions:
        print(say(words, "en"))
    print("Round  Offers  Selected   Index  US$/MWh   Least cost, US$")
    for each in result.rounds:
        monomic = "-" if each.monomic is None else f"{each.monomic:.2f}"
        print(
            f"{each.number:>5}  {len(each.bids):>6}  {len(each.selected):>8}  "
            f"{float(each.index):>6.3f}  {monomic:>7}  {each.cost:>16,.0f}"
            + "  final"
            * each.row.final
        )
    selected = ", ".join(sorted(result.rounds[-1].selected)) or "none"
    print(f"\nSelected {'in the final round' if result.finished else 'so far'}: {selected}.")
    if result.idle_rules:
        print(f"Not put to the test, for want of occasion or data: {', '.join(result.idle_rules)}.")
    for record in (_breach(case, breach) for breach in result.breaches):
        clause = f"; {record['section']}" if record["section"] else ""
        print(f"{record['message']} [{record['rule']}{clause}]")
    print(f"Breaches: {len(result.breaches)}." if result.breaches else "No breach.")
