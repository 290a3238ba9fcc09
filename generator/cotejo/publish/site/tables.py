"""What a table's content says about how to lay it out."""

from collections.abc import Sequence

from cotejo.audit.check import Verdict
from cotejo.messages import Language, say
from cotejo.report.document import Cell, Table

_UNBROKEN, _WIDEST, _PHONE = 10, 32, 40
"""In characters: words that stay on one line, the most that a column claims, a phone's width."""


def column_widths(table: Table, language: Language) -> list[int]:
    """The fewest characters that each column of words needs to stay legible; 0 for numbers."""

    def width(column: int) -> int:
        cells = (row[column] for row in table.rows)
        words = (cell.words if isinstance(cell, Cell) else cell for cell in cells)
        longest = max((len(say(each, language)) for each in words), default=0)
        return min(longest, _UNBROKEN + longest // 5, _WIDEST)

    return [0 if heading.numeric else width(n) for n, heading in enumerate(table.columns)]


def narrow_layout(widths: Sequence[int]) -> str:
    """On a phone, rows of words become cards, and a grid of numbers scrolls past its first column.

    >>> narrow_layout([20, 15, 0, 12]), narrow_layout([5, 0, 0, 0, 0]), narrow_layout([20, 0])
    ('cards', 'pinned', '')
    """
    numbers = widths.count(0)
    if sum(widths) > _PHONE and numbers <= len(widths) / 2:
        return "cards"
    return "pinned" if numbers > 3 and widths[0] < _PHONE / 2 else ""


def verdicts_in(table: Table) -> list[Verdict]:
    found = {cell.verdict for row in table.rows for cell in row if isinstance(cell, Cell)}
    return [verdict for verdict in Verdict if verdict in found]
