"""A check as spreadsheet cells that recompute it from the sheet of figures."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias

from cotejo.audit.check import Check
from cotejo.figures import Computed, Figure, Interval, Quantity, Unknown
from cotejo.figures.ranges import leaves, tight_range
from cotejo.messages import say
from cotejo.publish.downloads.formulas import formula_of

FIRST_ROW = 3
"""Under a sheet's title and its headings."""

_Trial: TypeAlias = dict[Quantity, Interval]
"""One value for each unpublished input."""


@dataclass(frozen=True)
class Live:
    """A cell's formula, if it has one, and its result for readers that do not calculate."""

    value: float | bool
    formula: str | None = None


class Inputs:
    """The cell of everything that a formula reads. Rows are given out as they are asked for."""

    def __init__(self, figures: Iterable[Figure]) -> None:
        self.figures = {figure: row for row, figure in enumerate(figures, FIRST_ROW)}
        self.others: dict[tuple[tuple[str, str], Fraction, Interval], int] = {}
        """Unpublished inputs and solver results, by their label, value and range."""

    def cell(self, leaf: Quantity, trial: _Trial) -> str:
        if isinstance(leaf, Unknown | Computed):
            label = (say(leaf.label, "en"), say(leaf.label, "es"))
            key = (label, trial.get(leaf, leaf.range).middle, leaf.range)
            return f"inputs!B{self.others.setdefault(key, FIRST_ROW + len(self.others))}"
        assert isinstance(leaf, Figure)
        return f"figures!B{self.figures.setdefault(leaf, FIRST_ROW + len(self.figures))}"


@dataclass(frozen=True)
class _Side:
    value: Live | None = None
    low: Live | None = None
    high: Live | None = None


def live_columns(check: Check, row: int, inputs: Inputs) -> list[Live | None]:
    """Columns F, then H to N: official; recomputed, difference, agreement; the two ranges."""
    trial = _trial(check)
    official = _side(check.official, f"F{row}", trial, inputs)
    ours = _side(check.computed, f"H{row}", trial, inputs)
    difference = agrees = None
    if official.value and ours.value:
        difference = Live(official.value.value - ours.value.value, f"F{row}-H{row}")
    if official.low and ours.low:
        agrees = Live(check.agrees, _agreement(check, row))
    ranges = [official.low, official.high, ours.low, ours.high]
    return [official.value, ours.value, difference, agrees, *ranges]


def _side(quantity: Quantity | None, cell: str, trial: _Trial, inputs: Inputs) -> _Side:
    if quantity is None:
        return _Side()
    used = list(leaves(quantity))
    span = tight_range(quantity, trial) if trial else quantity.range
    low, high = float(span.low), float(span.high)
    if any(isinstance(leaf, Unknown) and leaf not in trial for leaf in used):
        return _Side(None, Live(low), Live(high))
    middles = {leaf: Interval.of(leaf.range.middle) for leaf in used}
    value = tight_range(quantity, middles | trial).middle
    formula = None
    if not isinstance(quantity, Computed):
        formula = formula_of(quantity, lambda leaf: inputs.cell(leaf, trial))
    return _Side(
        Live(float(value), formula),
        Live(low, _shifted(cell, span.low - value)),
        Live(high, _shifted(cell, span.high - value)),
    )


def _shifted(cell: str, by: Fraction) -> str:
    return f"{cell}{float(by):+.15G}" if by else cell


def _trial(check: Check) -> _Trial:
    """The middle of each implied range, if the check agrees there. Else the row shows a range."""
    if check.official is None or check.computed is None or not check.agrees:
        return {}
    middles = {
        implied.name: Interval.of((implied.low + implied.high) / 2)
        for implied in check.implied
        if implied.low is not None and implied.high is not None
    }
    used = [*leaves(check.official), *leaves(check.computed)]
    unknowns = [leaf for leaf in used if isinstance(leaf, Unknown)]
    if not unknowns or any(unknown.name not in middles for unknown in unknowns):
        return {}
    trial: _Trial = {unknown: middles[unknown.name] for unknown in unknowns}
    official, ours = (tight_range(side, trial) for side in (check.official, check.computed))
    too_high = check.sense != "at_least" and official.low > ours.high
    too_low = check.sense != "at_most" and official.high < ours.low
    return {} if too_high or too_low else trial


def _agreement(check: Check, row: int) -> str:
    """Whether the ranges overlap. The slack only absorbs a spreadsheet's floating point."""
    a, b = check.official, check.computed
    twins = isinstance(a, Figure) and isinstance(b, Figure) and a.decimals == b.decimals
    if twins and check.sense == "equal":
        return f"F{row}=H{row}"
    slack = f"1E-13*(1+ABS(K{row}))"
    not_above, not_below = f"K{row}-N{row}<={slack}", f"M{row}-L{row}<={slack}"
    tests = {"equal": f"AND({not_above},{not_below})", "at_most": not_above, "at_least": not_below}
    return tests[check.sense]
