"""Hours that are alike share their variables, which keeps a program small and loses nothing."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from cotejo.award.rules import Bands
from cotejo.award.terms import Source, Span, Terms


@dataclass(frozen=True, eq=False)
class Banded:
    terms: Terms
    alike: NDArray[np.intp]
    """By hour, the first hour of its band."""
    hourly: Terms
    """The terms before any hours were averaged."""

    @classmethod
    def of(cls, terms: Terms, sources: list[Source]) -> "Banded":
        spans = [terms.demand, *(span for s in sources for span in (s.unit, s.energy_price))]
        table = np.stack([end for span in spans for end in (span.low, span.high)], axis=-1)
        alike = []
        for day in table:
            first: dict[bytes, int] = {}
            alike.append([first.setdefault(hour.tobytes(), h) for h, hour in enumerate(day)])
        return cls(terms, np.array(alike), terms)

    @property
    def bands(self) -> Bands:
        counted = (np.unique(day, return_counts=True) for day in self.alike)
        return [dict(zip(hours.tolist(), n.tolist(), strict=True)) for hours, n in counted]

    @property
    def count(self) -> int:
        return int((self.alike == np.arange(self.alike.shape[1])).sum())

    @property
    def is_averaged(self) -> bool:
        return self.terms is not self.hourly

    def averaged(self) -> "Banded":
        """Each day as its mean hour. Every linear rule holds of it, so a bound only loosens."""
        terms = self.terms
        sources = tuple(
            replace(source, unit=_mean(source.unit), energy_price=_hull(source.energy_price))
            for source in terms.sources
        )
        mean = replace(terms, demand=_mean(terms.demand), sources=sources)
        return Banded(mean, np.zeros_like(self.alike), terms)


def _mean(span: Span) -> Span:
    low, high = (end.mean(axis=1, keepdims=True) for end in (span.low, span.high))
    return Span.between(low, high, span.low.shape)


def _hull(span: Span) -> Span:
    low, high = span.low.min(axis=1, keepdims=True), span.high.max(axis=1, keepdims=True)
    return Span.between(low, high, span.low.shape)
