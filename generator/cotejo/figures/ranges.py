"""The range of a formula, and the values of an unknown that put it on a printed figure.

Plain interval arithmetic lets a figure that appears twice take two values at once, which widens
the range and could pass a wrong figure. So a repeated input is held at the end of its interval
that the formula's slope points to. Only where the slope may change sign does it stay free; the
range is then a safe outer bound.
"""

import operator
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import reduce
from typing import TypeAlias

from cotejo.figures.interval import Interval
from cotejo.figures.quantity import Operation, Quantity, Unknown

Held: TypeAlias = Mapping[Quantity, Interval]
_Slopes: TypeAlias = dict[Quantity, Interval]

_ONE = Interval.of(1)
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_BISECTIONS = 90


def central_value(formula: Quantity) -> Fraction:
    """The value with every input at the middle of its range."""
    middles = {leaf: Interval.of(leaf.range.middle) for leaf in leaves(formula)}
    return _evaluate(formula, middles, set())[0].middle


def tight_range(formula: Quantity, held: Held | None = None) -> Interval:
    """The range of `formula`, with the inputs in `held` kept to the given intervals.

    >>> from cotejo.figures import Figure
    >>> mw = Figure("awards/a/mean_mw", "4")
    >>> tight_range(3 * mw - mw) == Interval.of(7, 9)
    True
    """
    held = dict(held or {})
    counts = Counter(leaves(formula))
    repeated = {q for q, n in counts.items() if n > 1 and held.get(q, q.range).width}
    outer, slopes = _evaluate(formula, held, repeated)
    lowest, highest = dict(held), dict(held)
    for leaf, slope in slopes.items():
        span = held.get(leaf, leaf.range)
        if slope.low >= 0:
            lowest[leaf], highest[leaf] = Interval.of(span.low), Interval.of(span.high)
        elif slope.high <= 0:
            lowest[leaf], highest[leaf] = Interval.of(span.high), Interval.of(span.low)
    if not slopes:
        return outer
    return Interval(
        _evaluate(formula, lowest, set())[0].low, _evaluate(formula, highest, set())[0].high
    )


def implied_range(formula: Quantity, unknown: Unknown, target: Interval) -> Interval | None:
    """The admissible values of `unknown` for which `formula` can land in `target`, if any.

    The formula must rise or fall steadily with the unknown, as a price does with its fuel.
    """

    def at(value: Fraction) -> Interval:
        return tight_range(formula, {unknown: Interval.of(value)})

    start, stop = unknown.bounds.low, unknown.bounds.high
    if at(start).middle > at(stop).middle:
        start, stop = stop, start
    if at(stop).high < target.low or at(start).low > target.high:
        return None

    def edge(inside: Fraction, outside: Fraction, from_below: bool) -> Fraction:
        def reaches(value: Fraction) -> bool:
            return at(value).high >= target.low if from_below else at(value).low <= target.high

        if reaches(outside):
            return outside
        for _ in range(_BISECTIONS):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if reaches(middle) else (inside, middle)
        return outside  # outward, so that no admissible value is lost

    return Interval(*sorted([edge(stop, start, True), edge(start, stop, False)]))


def cancels(figures: Iterable[Quantity], formula: Quantity) -> bool:
    """True if `formula` stays the same when any one of `figures` is halved or doubled.

    >>> from cotejo.figures import Figure
    >>> mw, other = Figure("awards/a/mean_mw", "4"), Figure("awards/b/mean_mw", "6")
    >>> cancels([mw], mw - (mw + other)), cancels([mw], mw - (mw + other) / 2)
    (True, False)
    """
    middles = {leaf: Interval.of(leaf.range.middle) for leaf in leaves(formula)}
    try:
        value = _evaluate(formula, middles, set())[0]
        return all(
            _evaluate(formula, middles | {figure: Interval.of(moved)}, set())[0] == value
            for figure in figures
            for moved in (figure.range.middle / 2, figure.range.middle * 2 + 1)
        )
    except ZeroDivisionError:
        return False


def leaves(formula: Quantity) -> Iterator[Quantity]:
    """The inputs of `formula`, each as often as it occurs."""
    if isinstance(formula, Operation):
        for operand in formula.operands:
            yield from leaves(operand)
    else:
        yield formula


def _evaluate(node: Quantity, held: Held, tracked: set[Quantity]) -> tuple[Interval, _Slopes]:
    """The node's interval, and the interval of its slope in each tracked input."""
    if not isinstance(node, Operation):
        return held.get(node) or node.range, {node: _ONE} if node in tracked else {}
    results = [_evaluate(operand, held, tracked) for operand in node.operands]
    values = [value for value, _ in results]
    value = _apply(node.operator, values)
    slopes: _Slopes = {}
    for position, (_, inner) in enumerate(results):
        for leaf, slope in inner.items():
            step = slope * _partial(node.operator, values, position)
            slopes[leaf] = slopes[leaf] + step if leaf in slopes else step
    return value, slopes


def _apply(name: str, values: list[Interval]) -> Interval:
    if name in ("min", "max"):
        pick = min if name == "min" else max
        return Interval(pick(v.low for v in values), pick(v.high for v in values))
    if name == "^":
        return _power(values[0], int(values[1].low))
    return reduce(_ARITHMETIC[name], values)


def _power(base: Interval, exponent: int) -> Interval:
    product = reduce(operator.mul, [base] * abs(exponent), _ONE)
    return product if exponent >= 0 else _ONE / product


def _partial(name: str, values: list[Interval], position: int) -> Interval:
    """The slope of one operation in its operand at `position`."""
    match name:
        case "+":
            return _ONE
        case "-":
            return -_ONE if position else _ONE
        case "*":
            return reduce(operator.mul, values[:position] + values[position + 1 :], _ONE)
        case "/":
            return -values[0] / (values[1] * values[1]) if position else _ONE / values[1]
        case "^":
            return values[1] * _power(values[0], int(values[1].low) - 1)
        case _:
            return Interval.of(0, 1)
