"""Which official figures the checks read and pin down: would a wrong one change a verdict?"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal

from cotejo.audit.cheapest.answer import Ranged
from cotejo.audit.check import Check, Verdict
from cotejo.audit.run import Audit
from cotejo.figures import Figure, Operation, Quantity

UNITS_MOVED = 2
"""In the last printed digit. One unit away, two rounded figures still touch."""


def nudged(figure: Figure) -> list[Figure]:
    """The figure a little above and a little below what its rounding covers."""
    return _moved(figure, Decimal(UNITS_MOVED).scaleb(-figure.decimals))


def shifted(figure: Figure) -> list[Figure]:
    """The figure a tenth above and below, as a misread leading digit might leave it."""
    unit = Decimal(1).scaleb(-figure.decimals)
    return _moved(figure, max(abs(Decimal(figure.digits) / 10).quantize(unit), UNITS_MOVED * unit))


def far(figure: Figure) -> list[Figure]:
    """The figure ten times as large and as small, as a misplaced decimal point leaves it."""
    value = Decimal(figure.digits)
    return [
        replace(figure, digits=f"{moved:f}") for moved in (value * 10 or Decimal(10), value / 10)
    ]


def _moved(figure: Figure, step: Decimal) -> list[Figure]:
    value = Decimal(figure.digits)
    values = [moved for moved in (value + step, value - step) if moved >= 0 or value < 0]
    return [replace(figure, digits=f"{moved:f}") for moved in values]


def official_figures(audit: Audit) -> list[Figure]:
    if audit.case.header.synthetic:
        return []
    return [figure for figure in audit.case.figures() if figure.origin.published]


def unread(audit: Audit) -> tuple[Figure, ...]:
    """The official figures that no check reads: nothing would show, however wrong they were.

    An open check reads a figure only if it would object to one that was far off.
    """
    read = {figure for ranged in audit.results(Ranged) for figure in ranged.figures}
    open_checks: dict[Figure, list[Check]] = defaultdict(list)
    for check in audit.checks:
        for figure in check.figures:
            if check.verdict is Verdict.UNVERIFIABLE:
                open_checks[figure].append(check)
            else:
                read.add(figure)
    return tuple(
        figure
        for figure in official_figures(audit)
        if figure not in read
        and not any(any(_objections(open_checks[figure], figure, wrong)) for wrong in far(figure))
    )


def unpinned(audit: Audit, alter: Callable[[Figure], list[Figure]] = nudged) -> tuple[Figure, ...]:
    """The official figures that could be wrong, up or down, with no verdict changing.

    Each check's own arithmetic is run again; a solver is not. So a figure that only a re-solve
    would catch is listed too.
    """
    users: dict[Figure, list[Check]] = defaultdict(list)
    for check in sorted(audit.checks, key=lambda check: len(check.figures)):
        for figure in check.figures:
            users[figure].append(check)
    return tuple(
        figure
        for figure in official_figures(audit)
        if not all(any(_objections(users[figure], figure, wrong)) for wrong in alter(figure))
    )


def _objections(checks: list[Check], figure: Figure, wrong: Figure) -> Iterator[bool]:
    for check in checks:
        if check.official is None or check.computed is None:
            continue
        sides = [_substitute(side, figure, wrong) for side in (check.official, check.computed)]
        if sides == [check.official, check.computed]:
            continue
        try:
            yield replace(check, official=sides[0], computed=sides[1]).verdict is not check.verdict
        except ZeroDivisionError:
            yield True


def _substitute(node: Quantity, figure: Figure, wrong: Figure) -> Quantity:
    if not isinstance(node, Operation):
        return wrong if node is figure else node
    operands = tuple(_substitute(operand, figure, wrong) for operand in node.operands)
    return node if operands == node.operands else replace(node, operands=operands)
