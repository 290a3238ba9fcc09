"""Numbers, units and names as words, the same on every page."""

import math
import re
from collections.abc import Iterable
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

from cotejo.figures import Figure, Illegible
from cotejo.messages import LANGUAGES, Text, Words, catalogue, msg, say

NONE = "—"
_UNIT_WORD = re.compile(r"[a-z]{3,}")


def number(value: float, decimals: int = 2) -> str:
    """A computed number, with thousands separators and a true minus sign.

    >>> number(-1234.5), number(-0.001)
    ('−1,234.50', '0.00')
    """
    return f"{value:z,.{decimals}f}".replace("-", "−")


def significant(value: float, digits: int = 3) -> str:
    """A number to so many significant digits, but never with its whole part cut.

    >>> significant(0.012345), significant(12345.6), significant(2.5)
    ('0.0123', '12,346', '2.5')
    """
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    text = number(value, min(decimals, 12))
    return text.rstrip("0").rstrip(".") if "." in text else text


def percent(share: float, decimals: int = 0) -> str:
    """A share of one. It never rounds to all or to nothing.

    >>> percent(0.256), percent(0.999), percent(0.001), percent(1)
    ('26%', '>99%', '<1%', '100%')
    """
    step = 10.0**-decimals
    if 0 < share * 100 < step / 2:
        return f"<{number(step, decimals)}%"
    if 100 - step / 2 <= share * 100 < 100 - 1e-9:
        return f">{number(100 - step, decimals)}%"
    return f"{number(share * 100, decimals)}%"


def at_most(value: float, digits: int = 3) -> float:
    """A ceiling in few digits, which is still a ceiling.

    >>> at_most(1_780_001), at_most(1_780_000), at_most(2.11, 2)
    (1790000.0, 1780000.0, 2.2)
    """
    return float(Context(digits, ROUND_CEILING).create_decimal(f"{value:.14g}"))


def at_least(value: float, digits: int = 3) -> float:
    """A floor in few digits, which is still a floor.

    >>> at_least(2_019_999), at_least(0)
    (2010000.0, 0.0)
    """
    return float(Context(digits, ROUND_FLOOR).create_decimal(f"{value:.14g}"))


def dollars(amount: float) -> Words:
    """To three significant digits from a million up. Shorten a bound before it comes here.

    >>> dollars(327_510), say(dollars(1_780_000), "es")
    ('US$327,510', 'US$1.78 millones')
    """
    if amount <= 1e6:
        return f"US${significant(amount)}"
    return msg("report.millions", amount=significant(amount / 1e6))


def printed(figure: Figure) -> str:
    """A figure with its own digits. One with no unit and four digits may be a year.

    >>> printed(Figure("a", "44280.00", "MWh")), printed(Figure("b", "2025"))
    ('44,280.00', '2025')
    """
    if isinstance(figure, Illegible) or (not figure.unit and len(figure.digits) == 4):
        return figure.digits.replace("-", "−")
    return f"{Decimal(figure.digits):,f}".replace("-", "−")


def span(low: float | None, high: float | None, decimals: int = 2) -> Words:
    """A range, open where an end is `None`; one number if both ends read the same."""
    if low is None:
        return msg("report.any") if high is None else f"≤ {number(high, decimals)}"
    if high is None:
        return f"≥ {number(low, decimals)}"
    first, last = number(low, decimals), number(high, decimals)
    return first if first == last else msg("report.span", low=first, high=last)


def unit(symbol: str) -> Words:
    """A unit with its words translated.

    >>> say(unit("US$/kW-month"), "es")
    'US$/kW-mes'
    """

    def spanish(word: re.Match[str]) -> str:
        key = f"unit.{word[0]}"
        return say(msg(key), "es") if key in catalogue() else word[0]

    translated = _UNIT_WORD.sub(spanish, symbol)
    return symbol if translated == symbol else Text(symbol, translated)


def with_unit(value: Words, symbol: str) -> Words:
    """A value and its unit, which is singular after 1.

    >>> say(with_unit("1", "years"), "es"), say(with_unit("12", "months"), "es")
    ('1 año', '12 meses')
    """
    if value == "1" and f"unit.{symbol.removesuffix('s')}" in catalogue():
        symbol = symbol.removesuffix("s")
    if symbol == "US$" and isinstance(value, str) and value[0].isdigit():
        return f"US${value}"
    return joined((value, unit(symbol)), "" if symbol == "%" else " ")


def titled(title: Words, symbol: str) -> Words:
    """A heading with its unit in brackets, unless it names the unit already.

    >>> titled("Energy", "MWh"), titled("Months awarded", "months")
    ('Energy (MWh)', 'Months awarded')
    """
    if not symbol or symbol.casefold() in say(title, "en").casefold().split():
        return title
    return joined((title, " (", unit(symbol), ")"), "")


def month(period: str) -> Words:
    """`2025-09`, abbreviated for an axis or a column."""
    return msg("report.month", when=period)


def hour(start: int) -> str:
    return f"{start:02d}:00"


def joined(parts: Iterable[Words | None], separator: str = " ") -> Words:
    """Several words as one. Empty ones are left out."""
    kept = [part for part in parts if part]
    english, spanish = (separator.join(say(part, code) for part in kept) for code in LANGUAGES)
    return english if english == spanish else Text(english, spanish)


def capitalised(words: Words) -> Words:
    """With a capital first letter, and the rest as it is."""
    english, spanish = (say(words, code) for code in LANGUAGES)
    return Text(english[:1].upper() + english[1:], spanish[:1].upper() + spanish[1:])
