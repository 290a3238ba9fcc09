"""A table as it is printed: a plain text in each box, and our values beside the official ones.

WeasyPrint takes three times as long over a cell that holds markup. So a recomputed value gets a
box of its own: in a second column, or in a second row for totals and in wide tables.
"""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from cotejo.audit.check import Standing
from cotejo.figures import Origin
from cotejo.messages import Language, Words, msg
from cotejo.publish.palette import ORIGIN_MARKS, VERDICT_GLYPHS
from cotejo.publish.printable import printable
from cotejo.report.document import Cell, Link, Table

_TOTALS = 2
"""So few recomputed values in a column are its totals, which read best in second rows."""
_GLUE = "\N{NO-BREAK SPACE}"


@dataclass(frozen=True)
class Box:
    text: str = ""
    numeric: bool = False
    verdict: Standing | None = None
    origin: Origin | None = None
    """Only one that needs a mark."""
    anchor: str = ""


@dataclass(frozen=True)
class Column:
    """One column of the table. If `paired`, each row has the official box and then ours."""

    heading: str
    numeric: bool
    paired: bool
    rows: tuple[tuple[Box, ...], ...]


@dataclass(frozen=True)
class Grid:
    columns: tuple[Column, ...]
    ours: tuple[bool, ...]
    """For each row, whether it holds our values for the row above."""
    pair: tuple[str, str]
    """The headings of a paired column's halves."""

    def narrowed(self, columns: list[Column]) -> "Grid":
        """Only these columns, without the second rows that have nothing left to show."""
        shown = [
            not ours or any(box.text for column in columns[1:] for box in column.rows[n])
            for n, ours in enumerate(self.ours)
        ]
        kept = [n for n, show in enumerate(shown) if show]
        return Grid(
            tuple(replace(column, rows=tuple(column.rows[n] for n in kept)) for column in columns),
            tuple(self.ours[n] for n in kept),
            self.pair,
        )

    def folded(self, folds: int) -> "Grid":
        """The rows in so many runs, side by side. It must have no second rows."""
        length = math.ceil(len(self.ours) / folds)
        columns = []
        for start in range(0, len(self.ours), length):
            if start:
                columns.append(Column("", False, False, ((Box(),),) * length))  # a gutter
            for column in self.columns:
                blanks = (tuple(Box() for _ in column.rows[0]),) * length
                columns.append(replace(column, rows=(column.rows[start:] + blanks)[:length]))
        return Grid(tuple(columns), (False,) * length, self.pair)

    @property
    def boxes(self) -> list[Box]:
        return [box for column in self.columns for row in column.rows for box in row]

    @property
    def bands(self) -> list[int]:
        """For each row, the number of the table's row that it shows."""
        return list(itertools.accumulate(not ours for ours in self.ours))

    @property
    def rows(self) -> list[list[Box]]:
        across = zip(*(column.rows for column in self.columns), strict=True)
        return [[box for boxes in row for box in boxes] for row in across]


def arrangements(table: Table, language: Language) -> Iterator[Grid]:
    """The ways to print `table`, widest first. The last has all our values in second rows."""
    blanks = ("",) * len(table.columns)
    cells = [
        [
            boxes_of(cell, language, h.numeric)
            for h, cell in zip(table.columns, (*row, *blanks), strict=False)
        ]
        for row in table.rows
    ]
    counts = [sum(len(row[n]) == 2 for row in cells) for n in range(len(table.columns))]
    many = tuple(count > min(_TOTALS, len(cells) / 2) for count in counts)
    every = tuple(any(many) and count > 0 for count in counts)
    for paired in dict.fromkeys([every, many, (False,) * len(counts)]):
        yield _grid(table, language, cells, paired)


def _grid(
    table: Table, language: Language, cells: list[list[tuple[Box, ...]]], paired: tuple[bool, ...]
) -> Grid:
    label = Box(printable(msg("annex.recomputed"), language))
    rows: list[list[tuple[Box, ...]]] = []
    ours: list[bool] = []
    for row in cells:
        places = list(zip(row, paired, strict=True))
        rows.append([(*boxes, Box())[: 1 + pair] for boxes, pair in places])
        ours.append(False)
        if any(len(boxes) == 2 and not pair for boxes, pair in places):
            below = [(Box(), Box()) if pair else boxes[1:] or (Box(),) for boxes, pair in places]
            below[0] = below[0] if below[0][0].text else (label, *below[0][1:])
            rows.append(below)
            ours.append(True)
    columns = (
        Column(printable(h.words, language), h.numeric, paired[n], tuple(row[n] for row in rows))
        for n, h in enumerate(table.columns)
        if n == 0 or not rows or any(box.text for row in rows for box in row[n])
    )
    halves = [printable(msg(key), language) for key in ("annex.official", "annex.recomputed")]
    return Grid(tuple(columns), tuple(ours), (halves[0], halves[1]))


def boxes_of(cell: Cell | Words, language: Language, numeric: bool = False) -> tuple[Box, ...]:
    """The cell's box, then our value's if it has one. Marks go first, so that digits line up."""
    if not isinstance(cell, Cell):
        return (Box(printable(cell, language), numeric),)
    origin = cell.origin if cell.origin in ORIGIN_MARKS else None
    text = printable(cell.words, language)
    if origin and text == printable(msg(f"origin.{origin}"), language):
        origin = None
    anchor = cell.link.anchor if isinstance(cell.link, Link) else ""
    first = Box(ORIGIN_MARKS[origin] + _GLUE + text if origin else text, numeric, None, origin)
    boxes = [first]
    if cell.recomputed is not None:
        boxes.append(Box(printable(cell.recomputed, language), numeric))
    last = boxes.pop()
    text = VERDICT_GLYPHS[cell.verdict] + _GLUE + last.text if cell.verdict else last.text
    return (*boxes, replace(last, text=text, verdict=cell.verdict, anchor=anchor))


def key_to_marks(boxes: list[Box], language: Language) -> list[str]:
    """What each mark among `boxes` means, unless the word itself stands beside the mark."""
    key = []
    for verdict, glyph in VERDICT_GLYPHS.items():
        entry = glyph + _GLUE + printable(msg(f"verdict.{verdict}"), language)
        if any(box.verdict is verdict and box.text != entry for box in boxes):
            key.append(entry.lower())
    for origin, mark in ORIGIN_MARKS.items():
        if any(box.origin is origin for box in boxes):
            key.append(mark + _GLUE + printable(msg(f"origin.{origin}"), language))
    return key
