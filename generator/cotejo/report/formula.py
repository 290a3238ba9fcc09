"""A traced formula as plain arithmetic."""

from collections.abc import Callable, Iterator

from cotejo.figures import Constant, Operation, Quantity
from cotejo.report import wording

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_NEUTRAL = {"+": 0, "-": 0, "*": 1, "/": 1, "^": 1}
_SYMBOLS = {"+": " + ", "-": " − ", "*": " × ", "/": " ÷ ", "^": "^"}


def inputs(formula: Quantity) -> Iterator[Quantity]:
    """The figures, unknowns and solver's results of a formula, in order and with repeats."""
    if isinstance(formula, Operation):
        for operand in formula.operands:
            yield from inputs(operand)
    elif not isinstance(formula, Constant):
        yield formula


def written(formula: Quantity, name: Callable[[Quantity], str]) -> str:
    """The formula with each input as `name` writes it, and only the brackets that it needs.

    >>> from cotejo.figures import Figure
    >>> a, b = Figure("a", "2"), Figure("b", "3")
    >>> written((a + b) * 1000 / (a * b) - (a - b), lambda figure: figure.ref)
    '(a + b) × 1,000 ÷ (a × b) − (a − b)'
    """
    formula = _plain(formula)
    if isinstance(formula, Constant):
        return wording.significant(float(formula.value), 8)
    if not isinstance(formula, Operation):
        return name(formula)
    if formula.operator in ("min", "max"):
        return f"{formula.operator}({'; '.join(written(o, name) for o in formula.operands)})"
    terms = []
    for position, operand in enumerate(map(_plain, formula.operands)):
        term = written(operand, name)
        negative = term.startswith("−") and (position > 0 or formula.operator == "^")
        terms.append(f"({term})" if negative or _loose(formula, operand, position) else term)
    return _SYMBOLS[formula.operator].join(terms)


def _plain(formula: Quantity) -> Quantity:
    """Without the `× 1` and `+ 0` that a general formula leaves where a part does not apply."""
    if not isinstance(formula, Operation) or formula.operator not in _NEUTRAL:
        return formula
    kept = tuple(
        operand
        for position, operand in enumerate(formula.operands)
        if not (isinstance(operand, Constant) and operand.value == _NEUTRAL[formula.operator])
        or (position == 0 and formula.operator in "-/^")
    )
    if len(kept) > 1:
        return Operation(formula.operator, kept)
    return _plain(kept[0] if kept else formula.operands[0])


def _loose(outer: Operation, operand: Quantity, position: int) -> bool:
    if not isinstance(operand, Operation) or operand.operator not in _BINDING:
        return False
    inner, own = _BINDING[operand.operator], _BINDING[outer.operator]
    ordered = outer.operator == "^" or (position > 0 and outer.operator in "-/")
    return inner < own or (inner == own and ordered)
