"""Fits a table to the page: its type size, its column widths, and its parts if it must be split.

Widths are worked out here from the font's metrics. That is faster than WeasyPrint's automatic
layout, and unlike it never lets a table run off the page.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from cotejo.messages import Language
from cotejo.publish.annex.fonts import BOLD, REGULAR, TEXT_WIDTH, width
from cotejo.publish.annex.grid import Box, Column, Grid, arrangements
from cotejo.report.document import Table

_ROOMY_SIZE = 8.5
"""For a table in which no line wraps."""
_SIZES = (8.0, 7.5, 7.0)
_SPLIT_SIZE = 7.5
TYPE_SIZES = (_ROOMY_SIZE, *_SIZES)
_SHORT_LINES = 14
_MOST_FOLDS = 3
"""A long, narrow table is set in runs, side by side."""
# The rest are in ems.
_PADDING = 1.0
_TEXT_PADDING = 1.6
"""It keeps words clear of the numbers on their left."""
_GUTTER = 2.0
_LONGEST_WORD = 20.0
_NARROWEST_PROSE = 9.0
_HEADING_LINES = 3


@dataclass(frozen=True)
class Part:
    """A table, or some of its columns, that fits between the margins. Sizes are in points."""

    grid: Grid
    size: float
    widths: tuple[float, ...]

    @property
    def short(self) -> bool:
        """True if it can move whole to the next page without leaving a large gap."""
        lines = (
            max(
                width(box.text) * self.size // room + 1
                for box, room in zip(row, self.widths, strict=True)
            )
            for row in self.grid.rows
        )
        return len(self.grid.ours) <= _SHORT_LINES and sum(lines) <= _SHORT_LINES


class _Need(NamedTuple):
    least: float
    """No number and no word is broken."""
    ideal: float
    """No line of the body is broken."""
    usual: float = 0.0
    """The mean width of its texts: one long cell should not make every other column wrap."""


def fit(table: Table, language: Language) -> list[Part]:
    """The table whole, in the largest type that allows it; else in parts with its first column."""
    for grid in arrangements(table, language):
        needs = [need for column in grid.columns for need in _needs(column, grid)]
        least, ideal = sum(need.least for need in needs), sum(need.ideal for need in needs)
        if ideal * _ROOMY_SIZE <= TEXT_WIDTH:
            folds = min(max(int(TEXT_WIDTH / _ROOMY_SIZE / (ideal + _GUTTER)), 1), _MOST_FOLDS)
            long = len(grid.ours) > _SHORT_LINES and not any(grid.ours)
            return [_spread(grid.folded(folds) if long else grid, _ROOMY_SIZE)]
        for size in _SIZES:
            if least * size <= TEXT_WIDTH:
                return [_spread(grid, size)]
    first, *others = grid.columns
    room = TEXT_WIDTH / _SPLIT_SIZE - _least(first, grid)
    widths = [_least(column, grid) for column in others]
    return [
        _spread(grid.narrowed([first, *(others[n] for n in group)]), _SPLIT_SIZE)
        for group in _even_groups(widths, room)
    ]


def _even_groups(needs: list[float], room: float) -> list[list[int]]:
    """The fewest runs of columns that each fit in `room`, as even as can be."""

    def runs(longest: int) -> list[list[int]]:
        groups: list[list[int]] = []
        for n, need in enumerate(needs):
            last = groups[-1] if groups else []
            if last and len(last) < longest and sum(needs[k] for k in last) + need <= room:
                last.append(n)
            else:
                groups.append([n])
        return groups

    fewest = len(runs(len(needs)))
    lengths = range(math.ceil(len(needs) / fewest), len(needs) + 1)
    return next(groups for groups in map(runs, lengths) if len(groups) == fewest)


def _spread(grid: Grid, size: float) -> Part:
    needs = [need for column in grid.columns for need in _needs(column, grid)]
    room = TEXT_WIDTH / size
    ideal = sum(need.ideal for need in needs)
    if ideal <= room:
        # The eye loses its row between a few columns that are far apart.
        extra = room - ideal if ideal > room / 2 else min(room - ideal, 5.0 * len(needs))
        widths = [need.ideal + extra / len(needs) for need in needs]
    else:
        widths = _shared(needs, room)
    return Part(grid, size, tuple(math.floor(each * size * 100) / 100 for each in widths))


def _shared(needs: list[_Need], room: float) -> list[float]:
    """Short columns get their ideal, and long ones wrap, the longest with the most room."""

    def widths(scale: float) -> list[float]:
        return [min(need.ideal, max(need.least, scale * need.usual**0.6)) for need in needs]

    low, high = 0.0, room
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(widths(middle)) <= room else (low, middle)
    return widths(low)


def _least(column: Column, grid: Grid) -> float:
    return sum(need.least for need in _needs(column, grid))


def _needs(column: Column, grid: Grid) -> list[_Need]:
    """The width of the column, or of each of its halves."""
    share = 2 if column.paired else 1
    whole = width(column.heading, BOLD)
    word = max((width(word, BOLD) for word in column.heading.split()), default=0.0)
    heading = _Need(max(word, whole / _HEADING_LINES) / share, max(word, whole * 0.6) / share)
    needs = []
    for half in range(share):
        body = [_need(row[half]) for row in column.rows]
        found = [heading, *body]
        if column.paired:
            found.append(_Need(width(grid.pair[half]), 0.0))
        least = min(max(need.least for need in found), _LONGEST_WORD)
        ideal = max(least, *(need.ideal for need in found))
        padding = _PADDING if column.numeric else _TEXT_PADDING
        usual = sum(need.ideal for need in body) / max(len(body), 1)
        needs.append(_Need(least + padding, ideal + padding, usual + padding))
    return needs


@lru_cache(maxsize=4096)
def _need(box: Box) -> _Need:
    face = BOLD if box.verdict == "discrepancy" else REGULAR
    whole = width(box.text, face)
    word = max(width(word, face) for word in box.text.split(" "))
    return _Need(max(word, min(whole, _NARROWEST_PROSE)), whole)
