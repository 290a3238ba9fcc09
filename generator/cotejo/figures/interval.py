"""Closed intervals of exact fractions, so that no verdict hangs on a float's last bit."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction


def exact(value: float | str | Fraction) -> Fraction:
    """The decimal number that `value` is written as: 0.1 is one tenth."""
    return Fraction(str(value)) if isinstance(value, float) else Fraction(value)


@dataclass(frozen=True, slots=True)
class Interval:
    """Every number from `low` to `high`, both included."""

    low: Fraction
    high: Fraction

    @classmethod
    def of(
        cls, low: float | str | Fraction, high: float | str | Fraction | None = None
    ) -> Interval:
        """From `low` to `high`, or the single point `low`."""
        return cls(exact(low), exact(low if high is None else high))

    @classmethod
    def rounding_to(cls, digits: str) -> Interval:
        """The numbers that round to the printed `digits`.

        >>> Interval.rounding_to("70.44") == Interval.of("70.435", "70.445")
        True
        """
        value, half = Fraction(digits), Fraction(1, 2 * 10 ** len(digits.partition(".")[2]))
        return cls(value - half, value + half)

    @property
    def middle(self) -> Fraction:
        return (self.low + self.high) / 2

    @property
    def width(self) -> Fraction:
        return self.high - self.low

    def __contains__(self, value: float | Fraction) -> bool:
        return self.low <= exact(value) <= self.high

    def overlaps(self, other: Interval) -> bool:
        return self.low <= other.high and other.low <= self.high

    def intersection(self, other: Interval) -> Interval | None:
        if not self.overlaps(other):
            return None
        return Interval(max(self.low, other.low), min(self.high, other.high))

    def hull(self, other: Interval) -> Interval:
        return Interval(min(self.low, other.low), max(self.high, other.high))

    def __add__(self, other: Interval) -> Interval:
        return Interval(self.low + other.low, self.high + other.high)

    def __neg__(self) -> Interval:
        return Interval(-self.high, -self.low)

    def __sub__(self, other: Interval) -> Interval:
        return self + -other

    def __mul__(self, other: Interval) -> Interval:
        if self.low >= 0 and other.low >= 0:
            return Interval(self.low * other.low, self.high * other.high)
        corners = [a * b for a in (self.low, self.high) for b in (other.low, other.high)]
        return Interval(min(corners), max(corners))

    def __truediv__(self, other: Interval) -> Interval:
        if 0 in other:
            raise ZeroDivisionError("the divisor may be zero")
        return self * Interval(1 / other.high, 1 / other.low)
