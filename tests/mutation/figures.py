"""Alters each official figure, and sees whether some check's verdict changes.

The baseline and the test of citations play no part: either would catch every change.
"""

from dataclasses import dataclass, replace

from cotejo.audit.check import Check
from cotejo.audit.mutation import nudged, official_figures, shifted, unpinned
from cotejo.audit.run import audit, run_family
from cotejo.cases.load import load_case
from cotejo.errors import InputError, NoOptimumError
from cotejo.figures import Computed


@dataclass(frozen=True)
class Tally:
    case: str
    figures: int
    by_arithmetic: int
    """Caught both ways by running each check's formula again. The site lists the others."""
    by_solver: int | None
    """Of the others, those that a whole new audit catches. A sample does not count them."""
    if_a_tenth_off: int
    contradicted: list[str]
    """Figures that the formulas claim to catch, and that a whole new audit does not."""


def tally(path, draw, sample):
    """`draw` is a seeded `random.Random`."""
    result = audit(load_case(path))
    figures, loose = official_figures(result), unpinned(result)
    pinned = [figure for figure in figures if figure not in loose]
    by_solver = None
    if sample is None:
        solved = _solver_inputs(result)
        by_solver = sum(_caught(result, figure) for figure in loose if figure in solved)
    tried = draw.sample(pinned, min(sample or 40, len(pinned)))
    return Tally(
        result.case.id,
        len(figures),
        len(pinned),
        by_solver,
        len(figures) - len(set(loose) & set(unpinned(result, shifted))),
        [figure.ref for figure in tried if not _caught(result, figure)],
    )


def _solver_inputs(result):
    sides = [
        s for check in result.checks for s in (check.official, check.computed) if s is not None
    ]
    runs = {part for side in sides for part in side.walk() if isinstance(part, Computed)}
    return {figure for run in runs for figure in run.figures}


def _caught(result, figure):
    families = sorted({check.family for check in result.checks if figure in check.figures})
    return all(
        any(_verdict_changes(result, altered(result.case, figure, wrong), f) for f in families)
        for wrong in nudged(figure)
    )


def _verdict_changes(result, case, family):
    before = {check.id: check.verdict for check in result.checks if check.family == family}
    try:
        after = {c.id: c.verdict for c in run_family(family, case) if isinstance(c, Check)}
    except (InputError, NoOptimumError):
        return True
    return before != after


def altered(case, figure, wrong):
    """The case with `wrong` wherever `figure` stood."""

    def swap(value):
        if isinstance(value, dict):
            return {key: swap(inner) for key, inner in value.items()}
        return wrong if value is figure else value

    tables = {
        name: replace(
            table, rows={k: replace(r, cells=swap(r.cells)) for k, r in table.rows.items()}
        )
        for name, table in case.tables.items()
    }
    typed = {
        name: tuple(row.model_copy(update=swap(dict(row))) for row in rows)
        for name, rows in case.typed.items()
    }
    return replace(case, tables=tables, typed=typed)
