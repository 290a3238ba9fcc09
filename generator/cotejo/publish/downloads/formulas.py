"""A traced quantity as a spreadsheet formula."""

from collections.abc import Callable
from fractions import Fraction

from cotejo.figures import Constant, Operation, Quantity

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}
_ATOM = 4
_LONGEST = 8_000
_MOST_ARGUMENTS = 255
_DEEPEST = 64
"""Excel refuses a whole workbook for one formula beyond these."""


def formula_of(quantity: Quantity, cell_of: Callable[[Quantity], str]) -> str | None:
    """The formula without its `=`, if a spreadsheet can hold it. `cell_of` places each input.

    >>> from cotejo.figures import Figure
    >>> mw, price = Figure("B2", "11"), Figure("B3", "7.56")
    >>> formula_of((mw - 1) * price / (mw * 0.5), lambda figure: figure.ref)
    '(B2-1)*B3/(B2*0.5)'
    """
    text, _ = _written(quantity, cell_of)
    depth = deepest = 0
    for character in text[:_LONGEST]:
        depth += (character == "(") - (character == ")")
        deepest = max(deepest, depth)
    return text if len(text) <= _LONGEST and deepest < _DEEPEST else None


def _written(node: Quantity, cell_of: Callable[[Quantity], str]) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    if isinstance(node, Constant):
        return _literal(node.value), _ATOM
    if not isinstance(node, Operation):
        return cell_of(node), _ATOM
    operands = [_written(operand, cell_of) for operand in node.operands]
    if node.operator in ("min", "max"):
        return _call(node.operator.upper(), [text for text, _ in operands]), _ATOM
    own = _PRECEDENCE[node.operator]
    # What follows `-`, `/` or `^` needs brackets even at the same precedence.
    later = own if node.operator in "+*" else own + 1
    terms = [
        text if binds >= (later if n else own) else f"({text})"
        for n, (text, binds) in enumerate(operands)
    ]
    return node.operator.join(terms), own


def _call(name: str, arguments: list[str]) -> str:
    if len(arguments) > _MOST_ARGUMENTS:
        first, rest = arguments[:_MOST_ARGUMENTS], arguments[_MOST_ARGUMENTS:]
        return _call(name, [_call(name, first), *rest])
    return f"{name}({','.join(arguments)})"


def _literal(value: Fraction) -> str:
    text = f"{float(value):.15G}"
    return f"({text})" if value < 0 else text
