"""What a table's content says about how to lay it out."""

from collections.abc import Iterable, Sequence

from cotejo.audit.check import STANDINGS, Standing
from cotejo.figures import Origin
from cotejo.messages import Language, msg, say
from cotejo.publish.palette import ORIGIN_MARKS
from cotejo.report.document import Cell, Table

_UNBROKEN, _WIDEST, _PHONE = 10, 32, 34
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
    return "pinned" if numbers > 3 and widths[0] <= _PHONE / 2 else ""


def verdicts_in(table: Table) -> list[Standing]:
    return _verdicts(_cells(table))


def marks_in(table: Table) -> tuple[list[Standing], list[Origin], bool]:
    """What the table's key must explain: unnamed signs, origins, and cells of two values."""
    cells = _cells(table)
    signs = _verdicts(cell for cell in cells if cell.words != msg(f"verdict.{cell.verdict}"))
    origins = [origin for origin in ORIGIN_MARKS if any(cell.origin is origin for cell in cells)]
    return signs, origins, any(cell.recomputed is not None for cell in cells)


def _cells(table: Table) -> list[Cell]:
    return [cell for row in table.rows for cell in row if isinstance(cell, Cell)]


def _verdicts(cells: Iterable[Cell]) -> list[Standing]:
    found = {cell.verdict for cell in cells}
    return [verdict for verdict in STANDINGS if verdict in found]
