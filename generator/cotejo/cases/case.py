"""A loaded case: its header, its typed rows, and every table as cells."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TypeAlias, TypeVar, cast

from cotejo.cases.columns import Month, Row
from cotejo.cases.header import Header
from cotejo.cases.periods import months_between
from cotejo.figures import Citation, Figure, Illegible
from cotejo.messages import Text

R = TypeVar("R", bound=Row)

Tables: TypeAlias = Mapping[str, Sequence[Sequence[str]]]
"""A case's tables as they are written: each one's header row, then its rows."""

ILLEGIBLE = "?"
"""A cell that is printed but cannot be read, or that the scan lost. It is not the same as none."""


@dataclass(frozen=True)
class TableRow:
    """A row's figures and text by column. Empty cells are absent; `ILLEGIBLE` ones are text."""

    key: str
    cells: Mapping[str, Figure | str]
    line: int | None = None


@dataclass(frozen=True)
class Table:
    """Any table of a case, known or printed, as rows of cells."""

    name: str
    columns: tuple[str, ...]
    """Without the key columns and `line`."""
    rows: Mapping[str, TableRow]
    title: Text = Text()  # noqa: RUF009
    section: str = ""

    def figure(self, row: str, column: str) -> Figure | None:
        cell = self.rows[row].cells.get(column) if row in self.rows else None
        return cell if isinstance(cell, Figure) else None


@dataclass(frozen=True, eq=False)
class Case:
    """Everything that is known of one tender or settlement."""

    header: Header
    path: Path
    tables: Mapping[str, Table]
    typed: Mapping[str, tuple[Row, ...]]
    digests: Mapping[str, str]
    """The SHA-256 of each input file, by name."""
    illegible_figures: Mapping[str, Illegible] = field(default_factory=dict)
    """By ref. In `tables` they are the text `ILLEGIBLE`."""

    @property
    def id(self) -> str:
        return self.header.id

    @property
    def name(self) -> str:
        return self.header.name or self.header.id

    @cached_property
    def months(self) -> tuple[Month, ...]:
        return months_between(self.header.start, self.header.end)

    def rows(self, model: type[R]) -> tuple[R, ...]:
        """The rows of a known table, in file order; none if the case lacks it."""
        return cast("tuple[R, ...]", self.typed.get(model.table, ()))

    def file_of(self, table: str) -> str:
        """Where a table is, or would be, for error messages."""
        rows = self.typed.get(table)
        if rows:
            return rows[0].file
        return f"{table}.csv" if self.path.is_dir() else f"{self.path.name}, sheet {table}"

    def by_key(self, model: type[R]) -> dict[str, R]:
        return {row.key: row for row in self.rows(model)}

    def figure(self, ref: str) -> Figure | None:
        """The figure at `table/row/column`; `figures/ID` and `parameters/NAME` need no column."""
        name, row, column, *_ = (*ref.split("/"), "value", "")
        return self.tables[name].figure(row, column) if name in self.tables else None

    def entry(self, ref: str) -> Figure | None:
        """The same, but an `Illegible` for a `?`: a rule must not take that for an empty cell."""
        unread = self.illegible_figures
        return self.figure(ref) or unread.get(ref) or unread.get(f"{ref}/value")

    def parameter(self, name: str) -> Figure | None:
        return self.entry(f"parameters/{name}")

    def cites(self, line: int | None, section: str = "") -> tuple[Citation, ...]:
        """That place in the official text; nothing if the case gives no text or no line."""
        document = self.header.document
        return (Citation(document.id, line, section),) if document and line else ()

    def figures(self) -> Iterator[Figure]:
        """Every figure once: a cell that only refers to another is skipped."""
        seen: set[Figure] = set()
        for table in self.tables.values():
            for row in table.rows.values():
                for cell in row.cells.values():
                    if isinstance(cell, Figure) and cell not in seen:
                        seen.add(cell)
                        yield cell
