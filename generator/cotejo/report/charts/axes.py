"""What the charts of a tender share: the time axis, and the line on where the figures are from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import fmean

from cotejo.audit.solved import Solved
from cotejo.cases.case import Case
from cotejo.cases.periods import seasonal_year
from cotejo.market.demand import HOURS
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.naming import names

HOUR_AXIS = tuple(HOURS)
CONTRACT_SLOTS = {"OC": 0, "DCC": 1, "SP": 2, "EG": 4, "unstated": 5}
_MOST_MONTHS = 24


@dataclass(frozen=True)
class Timeline:
    """A tender's months; or its seasonal years, where months would be too many to read."""

    title: Words
    labels: tuple[Words, ...]
    positions: tuple[tuple[int, ...], ...]

    @classmethod
    def of(cls, months: Sequence[str]) -> "Timeline":
        if len(months) <= _MOST_MONTHS:
            each = tuple((at,) for at in range(len(months)))
            return cls(msg("report.chart.month"), tuple(map(wording.month, months)), each)
        years: dict[int, list[int]] = {}
        for at, month in enumerate(months):
            years.setdefault(seasonal_year(month), []).append(at)
        labels = tuple(f"{year}/{(year + 1) % 100:02d}" for year in years)
        return cls(msg("report.chart.year"), labels, tuple(map(tuple, years.values())))

    def means(self, by_month: Sequence[float]) -> tuple[float, ...]:
        return plotted(fmean(by_month[at] for at in group) for group in self.positions)


def plotted(values: Iterable[float]) -> tuple[float, ...]:
    """Without a solver's last bits, which mean nothing and may differ between machines."""
    return tuple(round(float(value), 6) + 0.0 for value in values)


def record_source(case: Case) -> Words:
    if case.header.synthetic:
        return msg("report.source.synthetic")
    return msg("report.source", source=names(case).cited((), document=True) or case.name)


def run_source(case: Case, run: Solved) -> Words:
    rests = None if run.origin.published else msg("report.source.unpublished")
    return wording.joined((record_source(case), msg("report.source.run", label=run.label), rests))
