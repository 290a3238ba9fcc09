"""The calendar of a tender: months, seasonal years (May to April) and the keys that name them."""

import calendar
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any, TypeVar

from cotejo.cases.columns import Month

T = TypeVar("T")

MONTH_NAMES = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
FIRST_MONTH_OF_SEASON = 5


def months_between(start: str, end: str) -> tuple[Month, ...]:
    """Every month from `start` to `end`, both included.

    >>> months_between("2025-12", "2026-01")
    ('2025-12', '2026-01')
    """
    first, last = (int(month[:4]) * 12 + int(month[5:]) - 1 for month in (start, end))
    return tuple(Month(f"{n // 12:04d}-{n % 12 + 1:02d}") for n in range(first, last + 1))


def seasonal_year(month: str) -> int:
    """The año estacional that holds `month`, named after the year of its May.

    >>> seasonal_year("2026-04")
    2025
    """
    return int(month[:4]) - (int(month[5:]) < FIRST_MONTH_OF_SEASON)


def month_name(month: str) -> str:
    return MONTH_NAMES[int(month[5:]) - 1]


def days_in(period: str) -> int:
    """The days of a month such as `2028-02`, or of `feb` in a common year."""
    if period in MONTH_NAMES:
        return calendar.monthrange(2001, MONTH_NAMES.index(period) + 1)[1]
    return calendar.monthrange(int(period[:4]), int(period[5:]))[1]


@cache
def keys_for(month: str) -> tuple[str, ...]:
    """The period keys that cover `month`, the most specific first."""
    return (month, month_name(month), str(seasonal_year(month)), "all")


def for_month(by_period: Mapping[Any, T], month: str) -> T | None:
    """The entry of `by_period` that applies in `month`."""
    return next((by_period[key] for key in keys_for(month) if key in by_period), None)


def covers(periods: Collection[str], month: str) -> bool:
    """True if one of `periods` holds `month`."""
    return any(key in periods for key in keys_for(month))
