"""Gives each number of a case its unit, precision, citation and origin."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fnmatch import translate
from functools import cached_property

from cotejo.cases.case import ILLEGIBLE
from cotejo.cases.header import Header
from cotejo.cases.reading.cells import CleanRow, Digits
from cotejo.cases.reading.layout import UNIT, Layout, Slot
from cotejo.cases.reading.spelling import suggestion
from cotejo.cases.tables import known_parameters
from cotejo.cases.tables.record import Assumption, Correction, Parameter, TableNote
from cotejo.errors import CellError, IllegibleCell, Problem
from cotejo.figures import Citation, Figure, Illegible, Origin


def full_ref(ref: str) -> str:
    """`figures/ID` and `parameters/NAME` stand for their `value` column."""
    return f"{ref}/value" if ref.count("/") == 1 and "*" not in ref else ref


@dataclass
class Provenance:
    """What a case says about its own figures, and the figures made so far."""

    header: Header
    notes: dict[str, TableNote]
    corrections: tuple[Correction, ...]
    assumptions: tuple[Assumption, ...]
    figures: dict[str, Figure] = field(default_factory=dict)
    _used: set[str] = field(default_factory=set)

    def add(self, layout: Layout, slot: Slot, key: str, row: CleanRow, number: Digits) -> Figure:
        ref = f"{layout.name}/{key}/{slot.name}"
        note = self.notes.get(layout.name)
        unit, exact = _unit_and_exactness(layout, slot, key, row, note)
        if number.percent and unit and "%" not in unit:
            raise CellError(f"It is a percentage, and this column is in {unit}.", "Convert it.")
        digits = number.unrounded if exact else number.shown
        figure = self._unpublished(ref, digits, unit, exact)
        if figure is None:
            section = row.values.get("section") or (note.section if note else "")
            citation = self._citation(row.lines.get(slot.name) or row.lines.get(""), section)
            figure = self._published(ref, digits, unit, exact, citation, row)
        self.figures[ref] = figure
        return figure

    def add_illegible(self, cell: IllegibleCell) -> Figure:
        self._unpublished(cell.ref, ILLEGIBLE, "", exact=False)  # an assumption on it is not idle
        self.figures[cell.ref] = Illegible(cell.ref, ILLEGIBLE, cell=cell)
        return self.figures[cell.ref]

    def unused(self) -> Iterator[Problem]:
        """Corrections and assumptions that apply to no figure."""
        for correction in self.corrections:
            figure = self.figures.get(full_ref(correction.figure))
            if figure is None or figure.origin is not Origin.CORRECTED:
                cause = f"{correction.figure} is not a printed figure of this case."
                remedy = "Drop its assumption." if figure else self.nearest(correction.figure)
                yield correction.problem("figure", cause, remedy)
        for assumption in self.assumptions:
            if assumption.figures not in self._used:
                cause = f"{assumption.figures} matches no figure, or only those of an earlier row."
                yield assumption.problem("figures", cause, "Correct it or remove the row.")

    def nearest(self, ref: str) -> str:
        table = ref.partition("/")[0] + "/"
        near = [known for known in self.figures if known.startswith(table)] or list(self.figures)
        return suggestion(full_ref(ref), near[:2000])

    def _unpublished(self, ref: str, digits: str, unit: str, exact: bool) -> Figure | None:
        for pattern, assumption in self._assumed:
            if pattern.match(ref):
                self._used.add(assumption.figures)
                origin = Origin(assumption.origin)
                return Figure(ref, digits, unit, exact, None, origin, reason=assumption.reason)
        return None

    def _published(
        self, ref: str, digits: str, unit: str, exact: bool, cited: Citation | None, row: CleanRow
    ) -> Figure:
        fix = self._corrected.get(ref)
        if fix is None:
            return Figure(ref, digits, unit, exact, cited, as_printed=row.values.get("spelled", ""))
        support = tuple(map(full_ref, fix.support))
        return Figure(
            ref, digits, unit, exact, cited, Origin.CORRECTED, fix.damaged, fix.evidence, support
        )

    def _citation(self, lines: tuple[int, int | None] | None, section: str) -> Citation | None:
        if self.header.document is None:
            return None
        first, last = lines or (None, None)
        return Citation(self.header.document.id, first, str(section), last)

    @cached_property
    def _assumed(self) -> list[tuple[re.Pattern[str], Assumption]]:
        return [(re.compile(translate(full_ref(a.figures))), a) for a in self.assumptions]

    @cached_property
    def _corrected(self) -> dict[str, Correction]:
        return {full_ref(correction.figure): correction for correction in self.corrections}


def _unit_and_exactness(
    layout: Layout, slot: Slot, key: str, row: CleanRow, note: TableNote | None
) -> tuple[str, bool]:
    """The most specific statement wins: the heading's, the row's, the table's, the format's."""
    column = slot.column
    if layout.model is Parameter and key:
        column = known_parameters()[key]
        if row.values[slot.name].shown.startswith("-") and not column.signed:
            raise CellError(f"{key} cannot be negative.", "Correct it.")
    unit = slot.unit or row.values.get(UNIT) or (note and note.unit) or column.unit
    stated = (slot.exact, row.values.get("exact"), note.exact if note else None, column.exact)
    return unit, next(exact for exact in stated if isinstance(exact, bool))
