"""A case's accepted results, and the file that keeps them.

The file has one line for each check and for each row of figures, so that a diff reads well.
"""

import hashlib
import json
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict

from cotejo.audit.cheapest.answer import Answer, Cheapest
from cotejo.audit.check import Check, Verdict
from cotejo.audit.gate.stored import FORMAT, read_stored, write_stored
from cotejo.audit.plain import check_record
from cotejo.audit.run import Audit
from cotejo.cases.case import Case
from cotejo.figures import Figure

EDITION = 2
"""It rises with each release that checks more, so that an older baseline is not held to that."""
WHOLE_TABLE = "*"
_FIGURES_LISTED = 2_000
"""A table with more figures is kept as a digest."""

_Value = Annotated[float, AfterValidator(lambda value: float(f"{value:.12g}") + 0.0)] | None


class Entry(BaseModel):
    """What is kept of one check."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    verdict: Verdict
    official: str | None = None
    low: _Value = None
    high: _Value = None
    implied: dict[str, tuple[_Value, _Value]] = {}
    explanation: str | None = None
    """The id of a discrepancy's row in `explanations`."""


class Range(BaseModel):
    """What is kept of the overcost's range, in US$. None is no bound."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    answer: Answer
    low: float
    high: float | None
    premises: dict[str, float | None]
    """The ceiling without each."""
    cut_short: bool = False

    def __str__(self) -> str:
        most = "no bound" if self.high is None else f"at most US${self.high:,.0f}"
        count = len(self.premises)
        under = f", under {count} premise{'s' * (count > 1)}" if count else ""
        return f"{self.answer}: an overcost of at least US${self.low:,.0f} and {most}{under}"


class Baseline(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    format: int
    edition: int = 1
    """Of the checks that it was written with."""
    cheapest: Range | None = None
    checks: dict[str, Entry]
    figures: dict[str, dict[str, str]]
    """Digits by `table/row` and column."""


def baseline_of(audit: Audit) -> Baseline:
    checks = {check.id: _entry(audit, check) for check in audit.checks}
    return Baseline(
        format=FORMAT,
        edition=EDITION,
        cheapest=next(map(_range, audit.results(Cheapest)), None),
        checks=checks,
        figures=_figures(audit.case),
    )


def _range(found: Cheapest) -> Range:
    premises = {premise.id: premise.high_without for premise in found.premises}
    return Range(
        answer=found.answer,
        low=found.low,
        high=found.high,
        premises=premises,
        cut_short=found.cut_short,
    )


def _entry(audit: Audit, check: Check) -> Entry:
    record, explanation = check_record(audit, check), audit.explanation(check)
    return Entry(
        **{name: record[name] for name in ("verdict", "official", "low", "high")},
        implied={implied.name: (implied.low, implied.high) for implied in check.implied},
        explanation=explanation.id if explanation else None,
    )


def _figures(case: Case) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for name, table in case.tables.items():
        rows = {
            f"{name}/{key}": cells
            for key, row in table.rows.items()
            if (cells := {c: f.digits for c, f in row.cells.items() if isinstance(f, Figure)})
        }
        if sum(map(len, rows.values())) > _FIGURES_LISTED:
            digest = hashlib.sha256(json.dumps(rows, sort_keys=True).encode()).hexdigest()
            rows = {f"{name}/{WHOLE_TABLE}": {WHOLE_TABLE: digest[:16]}}
        found |= rows
    return found


def baseline_path(case_path: Path) -> Path:
    """Inside a case's folder, or beside its workbook."""
    if case_path.suffix.lower() == ".xlsx" and not case_path.is_dir():
        return case_path.with_suffix(".baseline.json")
    return case_path / "baseline.json"


def read_baseline(path: Path) -> Baseline | None:
    return read_stored(path, Baseline, "baseline")


def write_baseline(path: Path, baseline: Baseline) -> None:
    checks = {
        name: entry.model_dump(mode="json", exclude_defaults=True)
        for name, entry in baseline.checks.items()
    }
    cheapest = baseline.cheapest and baseline.cheapest.model_dump(exclude_defaults=True)
    text = (
        f'{{\n"format": {baseline.format},\n"edition": {baseline.edition},\n'
        f'"cheapest": {json.dumps(cheapest)},\n"checks": {_one_a_line(checks)},\n'
        f'"figures": {_one_a_line(baseline.figures)}\n}}\n'
    )
    write_stored(path, text)


def _one_a_line(entries: dict[str, Any]) -> str:
    lines = [f" {json.dumps(name)}: {json.dumps(entries[name])}" for name in sorted(entries)]
    return "{\n" + ",\n".join(lines) + "\n}" if lines else "{}"
