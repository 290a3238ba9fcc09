"""What becomes of checks that need a cell marked `?`: they stay open, and name the cell."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from cotejo.audit.check import Check
from cotejo.cases.missing import Need
from cotejo.errors import IllegibleCell, InputError, illegible_cells
from cotejo.figures import Illegible, Quantity
from cotejo.messages import msg

T = TypeVar("T")


def held_open(family: str, found: Iterable[Check | T]) -> Iterator[Check | T]:
    """A family's results. If it cannot go on without a cell, one open check stands for the rest."""
    try:
        for item in found:
            if isinstance(item, Check) and (cells := _cells(item.official) + _cells(item.computed)):
                yield waiting(item, cells)
            else:
                yield item
    except InputError as error:
        rest = Check(f"{family}.illegible", msg("illegible.rest", family=family))
        yield waiting(rest, illegible_cells(error))


def waiting(check: Check, cells: Sequence[IllegibleCell]) -> Check:
    """The check with no value of ours, since that would take `cells`."""
    return replace(
        check,
        official=None if _cells(check.official) else check.official,
        computed=None,
        implied=(),
        missing=(Need.ORIGINAL,),
        detail=msg("illegible.detail"),
        gaps=tuple(dict.fromkeys(cell.ref for cell in cells)),
    )


def _cells(side: Quantity | None) -> list[IllegibleCell]:
    return [f.cell for f in side.figures if isinstance(f, Illegible)] if side else []
