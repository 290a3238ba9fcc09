"""Cotejo for notebooks and scripts. This module is the whole public Python interface."""

import os
import warnings
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import pandas as pd

from cotejo.audit import run, verified
from cotejo.audit.check import tally_by_kind
from cotejo.audit.gate.baseline import baseline_path, read_baseline
from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.gate.outcome import judge
from cotejo.audit.plain import cheapest_record, check_record, unread_records
from cotejo.award.from_case import state_tender
from cotejo.award.solution import Solution
from cotejo.award.tender import Tender
from cotejo.cases import case as model
from cotejo.cases.catalogue import find_cases, locate
from cotejo.cases.doubts import doubts
from cotejo.cases.load import load_case
from cotejo.errors import InputError, NoOptimumError
from cotejo.figures import Figure
from cotejo.messages import say
from cotejo.publish.downloads.open_data import figure_record

__all__ = [
    "AuditResult",
    "Case",
    "InputError",
    "NoOptimumError",
    "SolveResult",
    "audit",
    "cases",
    "load",
    "solve",
]

_Path = str | os.PathLike[str]
_OFFER_KEYS = ("id", "virtual", "awarded", "mean_mw", "energy_mwh", "cost")
_UNREAD_KEYS = ("case", "ref", "official", "unit", "sources")
_DIVERGENCE_KEYS = ("case", "id", "kind", "message", "old", "new", "sources")


class Case:
    """A loaded case. `load` makes one."""

    def __init__(self, loaded: model.Case) -> None:
        self._loaded = loaded

    def __repr__(self) -> str:
        return f"<Case {self.id}>"

    @property
    def id(self) -> str:
        return self._loaded.id

    @property
    def tables(self) -> dict[str, pd.DataFrame]:
        """Each table, indexed by its rows' keys, with figures as floats."""
        return {
            name: pd.DataFrame(
                [
                    {c: float(v) if isinstance(v, Figure) else v for c, v in row.cells.items()}
                    for row in table.rows.values()
                ],
                index=list(table.rows),
                columns=list(table.columns),
            )
            for name, table in self._loaded.tables.items()
        }

    @property
    def figures(self) -> pd.DataFrame:
        """Every figure, with its digits, range, origin and citation."""
        return pd.DataFrame([figure_record(figure) for figure in self._loaded.figures()])


@dataclass(frozen=True, eq=False)
class SolveResult:
    """An award. It is an optimum only if `status` is `optimal`."""

    status: Literal["optimal", "time_limit"]
    objective: float
    """US$."""
    gap: float
    offers: pd.DataFrame
    """A row for each offer, the virtual ones last."""
    mw: pd.DataFrame
    """Months by offers."""
    ties: tuple[str, ...]
    """Offers whose MW differ in another award of the same cost."""
    assumptions: tuple[str, ...]
    """What the result rests on that the record does not state."""


@dataclass(frozen=True, eq=False)
class AuditResult:
    """The checks of a case, and what differs from its baseline, as `check --json` gives them."""

    checks: pd.DataFrame
    divergences: pd.DataFrame
    counts: dict[str, int]
    """Checks by verdict. The discrepancies include the defects of our scan."""
    cheapest: dict[str, Any] | None = None
    """The range of the award's overcost; None if the case has no official award."""
    kinds: dict[str, dict[str, int]] = field(default_factory=dict)
    """Checks by kind, then by verdict, with `scan_defect` apart from `discrepancy`."""
    notices: pd.DataFrame = field(default_factory=lambda: _differences([]))
    """What this release changed since the baseline's, and that fails nothing."""
    unread: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=list(_UNREAD_KEYS)))
    """The official figures that no check reads."""


def cases(data: _Path | None = None) -> list[Path]:
    """The paths of the bundled cases, or of those in the folder `data`."""
    return find_cases(None if data is None else Path(data))


def load(case: _Path, data: _Path | None = None) -> Case:
    """A case by its id, or by the path of its folder or workbook. It raises `InputError`."""
    loaded = load_case(locate(os.fspath(case), None if data is None else Path(data)))
    for doubt in doubts(loaded):
        warnings.warn(str(doubt), stacklevel=2)
    return Case(loaded)


def solve(
    case: Case | _Path,
    *,
    solver: str = "highs",
    formulation: Literal["auto", "hourly"] = "auto",
    time_limit: float | None = None,
) -> SolveResult:
    """The least-cost award. It raises `NoOptimumError` if no award is feasible."""
    statement = state_tender(_loaded(case))
    solution = verified.solve(
        statement.tender, solver=solver, formulation=formulation, time_limit=time_limit
    )
    return SolveResult(
        solution.status,
        solution.objective,
        solution.gap,
        *_frames(statement.tender, solution),
        tuple(tie.offer for tie in solution.ties),
        tuple(say(assumption, "en") for assumption in statement.assumptions),
    )


def audit(case: Case | _Path) -> AuditResult:
    """Every check that the case's tables allow."""
    result = run.audit(_loaded(case))
    judgement = judge(result, read_baseline(baseline_path(result.case.path)))
    return AuditResult(
        pd.DataFrame([check_record(result, c) for c in result.checks]),
        _differences(judgement.divergences),
        {verdict.value: count for verdict, count in result.counts.items()},
        cheapest_record(result),
        {
            kind.value: {standing.value: count for standing, count in counts.items()}
            for kind, counts in tally_by_kind(result.checks).items()
        },
        _differences(judgement.notices),
        pd.DataFrame(unread_records(result), columns=list(_UNREAD_KEYS)),
    )


def _differences(found: list[Divergence]) -> pd.DataFrame:
    return pd.DataFrame([each.record() for each in found], columns=list(_DIVERGENCE_KEYS))


def _loaded(case: Case | _Path) -> model.Case:
    return (case if isinstance(case, Case) else load(case))._loaded


def _frames(tender: Tender, solution: Solution) -> tuple[pd.DataFrame, pd.DataFrame]:
    everyone = solution.offers + solution.virtual_offers
    rows = [
        (a.id, a in solution.virtual_offers, a.awarded, a.mean_mw, a.energy_mwh, a.cost)
        for a in everyone
    ]
    return (
        pd.DataFrame(rows, columns=list(_OFFER_KEYS)),
        pd.DataFrame({a.id: a.mw for a in everyone}, index=pd.Index(tender.months, name="month")),
    )
