"""Months that share the same figures, so that one check speaks for all of them."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from cotejo.cases.case import Case
from cotejo.cases.columns import Month
from cotejo.cases.periods import days_in, month_name, seasonal_year
from cotejo.messages import Words, msg

H = TypeVar("H", bound=Hashable)


@dataclass(frozen=True)
class Span:
    """Some months of a tender. `key` goes into a check's id, and `words` into its title."""

    months: tuple[Month, ...]
    key: str
    words: Words

    @property
    def days(self) -> int:
        return sum(days_in(month) for month in self.months)


def spans(
    case: Case, figures_of: Callable[[Month], H], months: Iterable[Month] | None = None
) -> list[tuple[Span, H]]:
    """The tender's months, or `months`, grouped by what `figures_of` gives for each."""
    groups: dict[H, list[Month]] = {}
    for month in case.months if months is None else months:
        groups.setdefault(figures_of(month), []).append(month)
    return [(_named(case, tuple(group)), figures) for figures, group in groups.items()]


def _named(case: Case, months: tuple[Month, ...]) -> Span:
    first, year = months[0], seasonal_year(months[0])
    if len(months) == 1:
        return Span(months, first, msg("constraints.span.month", month=first))
    if months == case.months:
        return Span(months, "all", msg("constraints.span.all"))
    if months == tuple(month for month in case.months if seasonal_year(month) == year):
        return Span(months, str(year), msg("constraints.span.year", year=str(year)))
    if months == tuple(month for month in case.months if month[5:] == first[5:]):
        return Span(months, month_name(first), msg("constraints.span.yearly", month=first))
    words = msg("constraints.span.some", count=len(months), first=first, last=months[-1])
    return Span(months, first, words)
