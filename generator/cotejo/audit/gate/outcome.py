"""Runs the gate on one case."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cotejo.audit.check import Kind, Standing, Verdict, tally_by_kind
from cotejo.audit.gate.baseline import Baseline, baseline_of, baseline_path, read_baseline
from cotejo.audit.gate.citations import verify_citations
from cotejo.audit.gate.comparison import compare
from cotejo.audit.gate.dangling import dangling
from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.gate.evidence import verify_evidence
from cotejo.audit.gate.upgrade import sort_out
from cotejo.audit.plain import cheapest_record, check_record, unread_records
from cotejo.audit.run import Audit, audit
from cotejo.cases.doubts import doubts
from cotejo.cases.load import load_case
from cotejo.errors import Problem


@dataclass(frozen=True)
class Judgement:
    """An audit, held against its baseline and its evidence."""

    moved: list[Divergence]
    """Differences from the baseline. Accepting clears them."""
    unsound: list[Divergence]
    """Figures that their citation or evidence does not bear. Only mending the data clears them."""
    unexplained: list[str]
    """The ids of discrepancies that the case does not explain."""
    notices: list[Divergence]
    """What the release changed since the baseline's, and that fails nothing."""

    @property
    def divergences(self) -> list[Divergence]:
        return [*self.moved, *self.unsound]


@dataclass(frozen=True)
class GateResult:
    """What the gate found in one case."""

    case: str
    records: list[dict[str, Any]]
    kinds: dict[Kind, dict[Standing, int]]
    judgement: Judgement
    warnings: list[Problem]
    baseline: Baseline
    baseline_path: Path
    cheapest: dict[str, Any] | None
    """The range in full, if it was asked for."""
    unread: list[dict[str, Any]]


def judge(result: Audit, stored: Baseline | None, miscited: Sequence[Divergence] = ()) -> Judgement:
    moved, notices = sort_out(result, stored, compare(result, stored))
    unexplained = [
        check.id
        for check in result.checks
        if check.verdict is Verdict.DISCREPANCY and not result.explanation(check)
    ]
    return Judgement(moved, [*miscited, *verify_evidence(result)], unexplained, notices)


def run_gate(path: Path, sources: Path | None = None, *, narrows: bool = False) -> GateResult:
    case = load_case(path)
    stored = read_baseline(baseline_path(case.path))
    miscited = list(verify_citations(case, sources)) if sources else []
    result = audit(case)
    return GateResult(
        case.id,
        [check_record(result, check) for check in result.checks],
        tally_by_kind(result.checks),
        judge(result, stored, miscited),
        [*doubts(case), *dangling(result)],
        baseline_of(result),
        baseline_path(case.path),
        cheapest_record(result) if narrows else None,
        unread_records(result),
    )
