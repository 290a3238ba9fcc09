"""Picks cells of a case by a ref whose row or column is `*`, a list `a,b` or a range `a..b`."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from cotejo.cases.case import ILLEGIBLE, Case, Table
from cotejo.cases.reading.spelling import suggestion
from cotejo.errors import CellError
from cotejo.figures import Figure


@dataclass(frozen=True)
class Picked:
    """A cell: a figure, text, or `None` if it is empty."""

    ref: str
    cell: Figure | str | None
    line: int | None

    @property
    def illegible(self) -> bool:
        return self.cell == ILLEGIBLE


def table_named(case: Case, name: str) -> Table:
    if name not in case.tables:
        raise CellError(f"{name} is not a table of this case.", suggestion(name, case.tables))
    return case.tables[name]


def select(keys: Collection[str], selector: str, lenient: Collection[str] = ()) -> list[str]:
    """The keys that `selector` names, in its order. One in `lenient` need not exist.

    >>> select(["a", "b", "c", "d"], "d,a..b")
    ['d', 'a', 'b']
    """
    if selector == "*":
        return list(keys)
    chosen = []
    for part in selector.split(","):
        first, dots, last = part.partition("..")
        for key in (first, last) if dots else (first,):
            if key not in keys and (dots or key not in lenient):
                raise CellError(f"There is no row or column {key}.", suggestion(key, keys))
        order = list(keys) if dots else [first]
        span = order[order.index(first) : order.index(last or first) + 1]
        if not span:
            raise CellError(f"The range {part} runs backwards.", "Swap its ends.")
        chosen += span
    return chosen


def pick(case: Case, ref: str, lenient: Collection[str] = ()) -> Iterator[Picked]:
    """The cells of `ref`, row by row."""
    parts = ref.split("/")
    if len(parts) not in (2, 3):
        raise CellError(f"{ref} is not a ref.", "Write table/row/column.")
    name, rows, columns, *_ = (*parts, "value")
    table = table_named(case, name)
    chosen = select(table.columns, columns, lenient)
    for key in select(table.rows, rows, lenient):
        row = table.rows.get(key)
        for column in chosen:
            cell = row.cells.get(column) if row else None
            yield Picked(f"{name}/{key}/{column}", cell, row.line if row else None)
