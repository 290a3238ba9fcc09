"""The factor that indexes a contract's O&M (Findex; CNEE-146-2023, contract section 4.2)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

from cotejo.cases.case import Case
from cotejo.cases.columns import Row
from cotejo.cases.periods import months_between
from cotejo.cases.tables.contracts import PriceIndex
from cotejo.errors import InputError, Problem
from cotejo.figures import Number, Quantity, greatest, least, total
from cotejo.market.reading import Reading

R = TypeVar("R", bound=Row)


class NotCoveredError(InputError):
    """A price needs a period before a table's first row or after its last. That is no gap."""


def in_series(
    rows: Mapping[str, R], period: str, file: str, what: str, *, whole: bool = False
) -> R:
    """The row for `period`. A gap is blamed on the row that follows it.

    A series that must be `whole` also has a gap if it starts too late.
    """
    if period in rows:
        return rows[period]
    later = [key for key in rows if key > period]
    if not later or (len(later) == len(rows) and not whole):
        raise NotCoveredError(Problem(file, f"It lacks {what} for {period}.", "Add a row for it."))
    cause = f"There is a gap before {min(later)}: {what} for {period} is missing."
    raise InputError(rows[min(later)].problem(None, cause, "Add a row for it."))


def capped(ratio: Number, cap_percent: Number) -> Quantity:
    """One year's factor, held within the cap on either side of 1.

    >>> [float(capped(ratio, 2.34)) for ratio in (1.05, 1.01, 0.9)]
    [1.0234, 1.01, 0.9766]
    """
    return least([greatest([ratio, 1 - cap_percent / 100]), 1 + cap_percent / 100])


@dataclass(frozen=True, eq=False)
class IndexYear:
    """The step by which the index moves on 1 May of `year`."""

    year: int
    latest: Quantity
    """The mean of the calendar year before, which is the last one published by then."""
    base: Quantity
    """April of the first year of supply, for the first step; then the step before's `latest`."""
    factor: Quantity
    accumulated: Quantity


class ContractIndex:
    """The steps of contracts by their first seasonal year, worked out as they are needed."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._rows = case.by_key(PriceIndex)
        self._steps: dict[int, list[IndexYear]] = {}

    def steps(self, first_year: int, year: int) -> list[IndexYear]:
        """Those up to `year`. The first year has none: it is not indexed."""
        steps = self._steps.setdefault(first_year, [])
        for due in range(first_year + len(steps) + 1, year + 1):
            base = steps[-1].latest if steps else self._month(f"{first_year}-04")
            latest = self._mean(due - 1)
            cap = Reading(self._case).parameter("index_cap", "a contract's index")
            factor = capped(latest / base, cap)
            accumulated = steps[-1].accumulated * factor if steps else factor
            steps.append(IndexYear(due, latest, base, factor, accumulated))
        return steps[: year - first_year]

    def _mean(self, year: int) -> Quantity:
        if str(year) in self._rows:
            return _value(self._rows[str(year)])
        months = months_between(f"{year}-01", f"{year}-12")
        return total(map(self._month, months)) / len(months)

    def _month(self, month: str) -> Quantity:
        file = self._case.file_of(PriceIndex.table)
        return _value(in_series(self._rows, month, file, "the index", whole=True))


def _value(row: PriceIndex) -> Quantity:
    row.require_legible("value")
    return row.value
