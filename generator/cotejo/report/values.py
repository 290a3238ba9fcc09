"""The two sides of a check, and the gap between them, as a reader should see them."""

import math
from dataclasses import dataclass

from cotejo.audit.check import Check, Implied, Verdict
from cotejo.figures import Computed, Figure, Operation, Quantity, Unknown
from cotejo.messages import Words, msg
from cotejo.report import wording

_SIGNS = {"equal": "", "at_most": "≤", "at_least": "≥"}
_MOST_DECIMALS = 8
_NOT_AMOUNTS = ("", "terms")


@dataclass(frozen=True)
class Gap:
    """Official less recomputed."""

    words: Words
    """With its sign."""
    size: Words
    share: float
    """Of the recomputed value; 1 if that is zero, and 0 for what is not an amount."""


def is_range(quantity: Quantity) -> bool:
    """True where no single value stands for it: an unknown or a solver gives it a real width."""
    return any(
        isinstance(part, Unknown | Computed) and part.range.width > abs(part.range.middle) / 10_000
        for part in quantity.walk()
    )


def is_amount(check: Check) -> bool:
    """False for a year, a month's number or a formula's terms: a share of those means nothing."""
    if unit_of(check) not in _NOT_AMOUNTS:
        return True
    sides = [side for side in (check.official, check.computed) if side is not None]
    return any(getattr(side, "decimals", 0) or not float(side).is_integer() for side in sides)


def is_open(check: Check) -> bool:
    """True if our side is no more than the bounds that we gave an unknown, so not worth showing."""
    untested = check.verdict is Verdict.UNVERIFIABLE and check.agrees
    return untested and check.computed is not None and is_range(check.computed)


def is_second_printing(check: Check) -> bool:
    """True if nothing is computed: one printed figure is held against another."""
    both = isinstance(check.official, Figure) and isinstance(check.computed, Figure)
    return both and check.sense == "equal"


def value_words(quantity: Quantity, decimals: int) -> Words:
    if isinstance(quantity, Figure):
        return wording.printed(quantity)
    if is_range(quantity):
        return wording.span(float(quantity.range.low), float(quantity.range.high), decimals)
    value = float(quantity)
    if isinstance(quantity, Operation) and not round(value, decimals) and 0 not in quantity.range:
        return wording.significant(value, 4)  # it is small, and it is not zero
    return wording.number(value, decimals)


def official_words(check: Check) -> Words:
    if check.official is None:
        return wording.NONE
    return value_words(check.official, decimals_of(check))


def computed_words(check: Check) -> Words:
    """Our value; for a limit, with the sign that the official figure must satisfy."""
    if check.computed is None or is_open(check):
        return wording.NONE
    decimals = decimals_of(check)
    if check.agrees and (width := float(check.computed.range.width)):
        # Digits that the inputs' rounding leaves open would only look like a disagreement.
        decimals = min(decimals, max(2, math.ceil(-math.log10(width)) + 1))
    value = value_words(check.computed, decimals)
    if isinstance(value, str) and not is_amount(check) and len(value) == len("2,024"):
        value = value.replace(",", "")  # it may be a year
    if _SIGNS[check.sense] and not isinstance(value, str):
        loosest = (
            check.computed.range.high if check.sense == "at_most" else check.computed.range.low
        )
        value = wording.number(float(loosest), decimals_of(check))
    return wording.joined((_SIGNS[check.sense], value), "\N{NO-BREAK SPACE}")


def decimals_of(check: Check) -> int:
    """The official figure's decimals, and more only where a disagreement would not show."""
    sides = [side for side in (check.official, check.computed) if side is not None]
    printed = next((side for side in sides if isinstance(side, Figure)), None)
    if printed and not check.shortfall:
        return printed.decimals
    values = [float(side) for side in sides]
    decimals = printed.decimals if printed else natural_decimals(values)
    if check.shortfall:
        while decimals < _MOST_DECIMALS and len({round(v, decimals) for v in values}) == 1:
            decimals += 1
    return decimals


def natural_decimals(values: list[float]) -> int:
    """Decimals for numbers that nobody printed: none if whole or large, more if small.

    >>> natural_decimals([3.0, 18.0]), natural_decimals([81.746]), natural_decimals([0.00025])
    (0, 2, 6)
    """
    largest = max(map(abs, values), default=0)
    if largest >= 10_000 or all(value == round(value) for value in values):
        return 0
    return 2 if largest >= 1 else 4 if largest >= 0.01 else 6


def unit_of(check: Check) -> str:
    sides = (check.official, check.computed)
    return check.unit or next((s.unit for s in sides if isinstance(s, Figure)), "")


def gap(check: Check) -> Gap | None:
    """How far apart the two sides are, if they disagree. From a range, its nearest end counts."""
    if check.official is None or check.computed is None or check.agrees:
        return None
    official, computed = float(check.official), float(check.computed)
    if is_range(check.official):
        official = _nearest(check.official, computed)
    if is_range(check.computed):
        computed = _nearest(check.computed, official)
    amount, symbol = official - computed, unit_of(check)
    if not is_amount(check):
        against = msg(
            "report.gap.against", official=official_words(check), ours=computed_words(check)
        )
        terms = msg("report.gap.terms", count=round(abs(amount)))
        return Gap(terms, terms, 0) if symbol else Gap(against, against, 0)
    share = abs(amount / computed) if computed else 1
    decimals = max(decimals_of(check), getattr(check.computed, "decimals", 0))
    size = wording.with_unit(wording.number(abs(amount), decimals), symbol)
    if symbol == "%":
        size = msg("report.gap.points", amount=wording.number(abs(amount), decimals))
    elif computed and share < 10:
        size = wording.joined((size, f"({wording.significant(share * 100, 2)}%)"))
    return Gap(wording.joined(("+" if amount > 0 else "−", size), ""), size, share)


def implied_words(implied: Implied) -> Words:
    return wording.with_unit(range_words(implied.low, implied.high), implied.unit)


def range_words(low: float | None, high: float | None) -> Words:
    """A range that nobody printed, with up to two more decimals to tell its ends apart."""
    ends = [end for end in (low, high) if end is not None]
    decimals = natural_decimals(ends)
    if any(ends):  # 0 to 0.005 needs no zeros after it
        while decimals > 2 and all(abs(round(end, decimals - 1) - end) < 1e-12 for end in ends):
            decimals -= 1
    finest = decimals + 2 if len(set(ends)) == 2 and decimals else decimals
    while decimals < finest and abs(ends[-1] - ends[0]) < 2 * 10**-decimals:
        decimals += 1
    return wording.span(low, high, decimals)


def _nearest(quantity: Quantity, target: float) -> float:
    return min(max(target, float(quantity.range.low)), float(quantity.range.high))
