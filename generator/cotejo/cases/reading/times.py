"""Months, periods, days and hours, in the forms that reports and spreadsheets give them."""

import datetime
import re
from collections.abc import Collection
from functools import lru_cache

from cotejo.cases.periods import MONTH_NAMES, days_in
from cotejo.cases.reading.spelling import quoted, unaccented
from cotejo.errors import CellError

_FULL_NAMES = (
    "january enero",
    "february febrero",
    "march marzo",
    "april abril",
    "may mayo",
    "june junio",
    "july julio",
    "august agosto",
    "september septiembre setiembre",
    "october octubre",
    "november noviembre",
    "december diciembre",
)
_MONTH_BY_NAME = {
    name[:length]: number
    for number, names in enumerate(_FULL_NAMES, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
}
_MIDNIGHT = r"(?:[ t]0?0:00(?::00)?)?"
_NAMED = re.compile(r"([a-z]+)\.?(?: del? |[-/ '])? ?(\d{4}|\d\d)")
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/](\d\d?)(?:[-/](\d\d?){_MIDNIGHT})?")
_YEAR_LAST = re.compile(rf"(?:(\d\d?)[-/.])?(\d\d?)[-/.](\d{{4}}){_MIDNIGHT}")
_NAMED_DAY = re.compile(r"(\d\d?)(?: de |[-/ ])([a-z]+)\.?(?: del? |[-/ ])(\d{4}|\d\d)")
_CLOCK = r"(\d\d?)(?::(\d\d)(?::\d\d)?|[.,]00?)? ?(?:h|hrs?\.?|horas?)?"
_HOUR = re.compile(rf"(?:de |h ?|hora |hour )?{_CLOCK}(?: ?(?:a|to|-|–) ?{_CLOCK})?")


@lru_cache(maxsize=4096)
def read_month(text: str) -> str:
    """A month as `2025-09`.

    >>> {read_month(t) for t in ("sep-25", "Sept/2025", "septiembre de 2025", "2025-09-01")}
    {'2025-09'}
    """
    year, month, day = _month_parts(unaccented(text))
    if not (1 <= month <= 12 and 1900 <= year <= 2200):
        raise CellError(f"{quoted(text)} is not a month.", _as_a_date(text, "2025-09 or sep-25"))
    key = f"{year}-{month:02d}"
    if day not in (1, days_in(key)):
        raise CellError(f"{quoted(text)} is a day, not a month.", "Write the month as 2025-09.")
    return key


def _month_parts(text: str) -> tuple[int, int, int]:
    if found := _NAMED.fullmatch(text):
        year = int(found[2])
        return year + 2000 * (year < 100), _MONTH_BY_NAME.get(found[1], 0), 1
    if found := _NAMED_DAY.fullmatch(text):
        year = int(found[3])
        return year + 2000 * (year < 100), _MONTH_BY_NAME.get(found[2], 0), int(found[1])
    if found := _YEAR_FIRST.fullmatch(text):
        return int(found[1]), int(found[2]), int(found[3] or 1)
    if found := _YEAR_LAST.fullmatch(text):
        day, month = int(found[1] or 1), int(found[2])
        if month > 12 or (month == 1 and day <= 12):
            day, month = month, day  # 9/1/2025 and 9/30/2025, as the United States writes them
        return int(found[3]), month, day
    return 0, 0, 0


@lru_cache(maxsize=4096)
def read_period(text: str) -> str:
    """A month, a month of every year, a seasonal year, or `all`.

    >>> [read_period(t) for t in ("Mayo", "2014-2015", "todos", "dic-25")]
    ['may', '2014', 'all', '2025-12']
    """
    plain = unaccented(text).rstrip(".")
    if plain in ("all", "todo", "todos", "todas"):
        return "all"
    if plain in _MONTH_BY_NAME:
        return MONTH_NAMES[_MONTH_BY_NAME[plain] - 1]
    years = re.fullmatch(r"((?:19|20|21)\d\d)(?: ?[-/–] ?(\d{4}))?", plain)
    if years and (not years[2] or int(years[2]) == int(years[1]) + 1):
        return years[1]
    if not _month_parts(plain)[1]:
        raise CellError(
            f"{quoted(text)} is not a period.",
            "Write a month (2025-09), a month of every year (may), a seasonal year (2025) or all.",
        )
    return read_month(text)


def names_a_month(text: str) -> bool:
    found = _NAMED.fullmatch(unaccented(text))
    return bool(found and found[1] in _MONTH_BY_NAME)


def read_day(text: str, column: Collection[str] = ()) -> datetime.date:
    """A date. The other dates of its `column` may show whether day or month comes first."""
    plain = unaccented(text)
    try:
        if _NAMED_DAY.fullmatch(plain):
            return datetime.date(*_month_parts(plain))
        if (found := _YEAR_FIRST.fullmatch(plain)) and found[3]:
            return datetime.date(int(found[1]), int(found[2]), int(found[3]))
        if (found := _YEAR_LAST.fullmatch(plain)) and found[1]:
            first, second = int(found[1]), int(found[2])
            day_first = first == second or _day_comes_first(text, column)
            return datetime.date(
                int(found[3]), *((second, first) if day_first else (first, second))
            )
    except CellError:
        raise
    except ValueError:
        pass
    raise CellError(f"{quoted(text)} is not a date.", _as_a_date(text, "2025-09-30"))


def _as_a_date(text: str, example: str) -> str:
    """A spreadsheet shows a date as five digits when its cell has lost the format."""
    serial = re.fullmatch(r"[3-7]\d{4}", text)
    return f"{'Format the cell as a date, or write' if serial else 'Write'} it as {example}."


def _day_comes_first(text: str, column: Collection[str]) -> bool:
    dates = [found for other in (text, *column) if (found := _YEAR_LAST.fullmatch(other))]
    day_first = any(int(found[1] or 0) > 12 for found in dates)
    if day_first == any(int(found[2]) > 12 for found in dates):
        raise CellError(
            f"{quoted(text)} could have the day or the month first.", "Write it as 2025-09-30."
        )
    return day_first


def hour_number(text: str) -> tuple[int, bool]:
    """The number in an hour's cell, and whether it is surely the hour's start on the clock."""
    found = _HOUR.fullmatch(unaccented(text))
    if found and int(found[1]) <= 24 and not int(found[2] or 0):
        start = int(found[1])
        if found[3] is None:
            return start, False
        if start < 24 and (int(found[3]) * 60 + int(found[4] or 0) - start * 60) % 1440 in (59, 60):
            return start, True
    raise CellError(f"{quoted(text)} is not an hour.", "Write 0 to 23, 1 to 24 or 00:00 a 00:59.")


def first_hour(column: Collection[str], setting: str | None) -> int:
    """Whether a column of hours counts from 0 or from 1."""
    counted = {}
    for text in column:
        try:
            number, on_the_clock = hour_number(text)
        except CellError:
            continue  # reported with its own row
        if not on_the_clock:
            counted[number] = text
    if 0 in counted and 24 in counted:
        raise CellError("It has both hour 0 and hour 24.", "Count from 0 to 23 or from 1 to 24.")
    if 0 in counted or 24 in counted:
        return int(24 in counted)
    if all(":" in text for text in counted.values()):
        return 0
    if setting is None:
        raise CellError(
            "It has neither hour 0 nor hour 24, so the day could start at 0 or at 1.",
            "Add the missing hour, or set numbers.first_hour in the case's settings.",
        )
    return int(setting)


def read_hour(text: str, first: int) -> int:
    """The hour from 0 to 23, in a column that counts from `first`."""
    number, on_the_clock = hour_number(text)
    return number if on_the_clock else number - first
