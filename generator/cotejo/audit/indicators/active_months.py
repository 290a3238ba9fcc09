"""How many months each winner supplies, worked back from its mean MW and the monthly totals.

A mean is taken over an offer's own months, so mean × months, added over a set of offers, must give
the set's MW-months. The months are whole numbers, and often only a few sets of them fit.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cotejo.figures import Interval, Quantity

_MOST_COMBINATIONS = 3_000_000
_FLOAT_NOISE = 1e-9


@dataclass(frozen=True)
class Fit:
    """The months of each offer, in the order given."""

    count: int | None
    """How many combinations fit; None if there were too many to try."""
    months: tuple[Interval, ...]
    """The least and the most among those that fit. If none does, the nearest combination."""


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
    ranges = []
    for months in reversed(choices):
        positions, own = np.divmod(positions, len(months))
        ranges.append(Interval.of(months[own.min()], months[own.max()]))
    return Fit(fitting.size, tuple(reversed(ranges)))
