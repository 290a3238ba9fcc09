"""How many months each winner supplies, worked back from its mean MW and the monthly totals.

A mean is taken over an offer's own months, so mean × months, added over a set of offers, must give
the set's MW-months. The months are whole numbers, and often only a few sets of them fit.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cotejo.audit.cheapest.program import Program, added
from cotejo.figures import Interval, Quantity

_MOST_COMBINATIONS = 3_000_000
_MOST_LISTED = 12
"""So many combinations are few enough to try each month by month."""
_FLOAT_NOISE = 1e-9


@dataclass(frozen=True)
class Fit:
    """The months of each offer, in the order given."""

    count: int | None
    """How many combinations fit; None if there were too many to try."""
    months: tuple[Interval, ...]
    """The least and the most among those that fit. If none does, the nearest combination."""
    listed: tuple[tuple[int, ...], ...] = ()
    """Those that fit, if they are few."""


@dataclass(frozen=True)
class Supply:
    """An offer's mean MW, its printed minimum, and its maximum in each month."""

    mean: Interval
    least: float
    most: Sequence[float]


def fit_months(means: Sequence[Quantity], choices: Sequence[range], mw_months: Interval) -> Fit:
    """Tries every combination of `choices`, each mean anywhere within its rounding."""
    shape = [len(each) for each in choices]
    if np.prod(shape, dtype=float) > _MOST_COMBINATIONS:
        return Fit(None, tuple(Interval.of(each[0], each[-1]) for each in choices))
    low, high = np.zeros(1), np.zeros(1)
    for mean, months in zip(means, choices, strict=True):
        low = np.add.outer(low, float(mean.range.low) * np.array(months)).ravel()
        high = np.add.outer(high, float(mean.range.high) * np.array(months)).ravel()
    miss = np.maximum(low - float(mw_months.high), float(mw_months.low) - high)
    fitting = np.flatnonzero(miss <= _FLOAT_NOISE)
    positions = fitting if fitting.size else np.array([miss.argmin()])
    columns: list[list[int]] = []
    for months in reversed(choices):
        positions, own = np.divmod(positions, len(months))
        columns.insert(0, np.array(months)[own].tolist())
    listed = tuple(zip(*columns, strict=True)) if 0 < fitting.size <= _MOST_LISTED else ()
    return Fit(fitting.size, _spans(columns), listed)


def within_limits(fit: Fit, supplies: Sequence[Supply], totals: Sequence[Interval]) -> Fit:
    """The combinations that also give each month's total, with every offer within its limits.

    That a printed minimum holds in each month on offer is our premise.
    """
    kept = tuple(each for each in fit.listed if _can_supply(each, supplies, totals))
    if not kept:
        return Fit(0, fit.months) if fit.listed else fit
    return Fit(len(kept), _spans(list(zip(*kept, strict=True))), kept)


def _spans(columns: Sequence[Sequence[int]]) -> tuple[Interval, ...]:
    return tuple(Interval.of(min(column), max(column)) for column in columns)


def _can_supply(
    counts: Sequence[int], supplies: Sequence[Supply], totals: Sequence[Interval]
) -> bool:
    program, rows = Program(), []
    for count, supply in zip(counts, supplies, strict=True):
        on, mw = [program.binary() for _ in totals], [program.variable() for _ in totals]
        for offered, own, most, whole in zip(on, mw, supply.most, totals, strict=True):
            program.require(own, "at_least", offered * min(supply.least, most or math.inf))
            program.require(own, "at_most", offered * min(most, float(whole.high)))
        program.require(added(on), "equal", count)
        program.require(added(mw), "at_least", float(supply.mean.low) * count)
        program.require(added(mw), "at_most", float(supply.mean.high) * count)
        rows.append(mw)
    for whole, month in zip(totals, zip(*rows, strict=True), strict=True):
        program.require(added(month), "at_least", float(whole.low))
        program.require(added(month), "at_most", float(whole.high))
    return not program.maximise(added([])).impossible
