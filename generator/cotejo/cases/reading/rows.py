"""Turns clean cells into a case's tables and typed rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from cotejo.cases.case import ILLEGIBLE, Table, TableRow
from cotejo.cases.columns import FieldSpec, Row, field_specs
from cotejo.cases.reading.cells import REF, CleanRow, Digits
from cotejo.cases.reading.layout import UNIT, Layout, Slot
from cotejo.cases.reading.provenance import Provenance, full_ref
from cotejo.cases.reading.spelling import fold, quoted, suggestion
from cotejo.cases.tables.record import TableNote
from cotejo.errors import CellError, IllegibleCell, Problem, while_legible
from cotejo.figures import Figure, Illegible
from cotejo.messages import LANGUAGES, Text


@dataclass
class Draft:
    """A table on its way to being loaded. Each step adds what it refuses to `problems`."""

    layout: Layout
    rows: list[CleanRow]
    problems: list[Problem]

    def key(self, row: CleanRow) -> str:
        return ":".join(str(row.values.get(name, "")) for name in self.layout.keys)

    def link(self, drafts: dict[str, "Draft"], unreadable: set[str]) -> None:
        """Holds each cell that names a row of another table against that table."""
        for slot in self.layout.slots:
            target = slot.column.refers_to
            if not target or target in unreadable or slot.type is not str:
                continue
            keys = drafts[target].keys() if target in drafts else {}
            # Spreadsheets drop the zero of 01, and people change the case of an id.
            loose = [fold(key).lstrip("0") for key in keys]
            alike = {f: key for f, key in zip(loose, keys, strict=True) if loose.count(f) == 1}
            for row in self.rows:
                named = row.values.get(slot.name)
                if named is None or named in keys or slot.name in row.illegible:
                    continue
                if key := alike.get(fold(named).lstrip("0")):
                    row.values[slot.name] = key
                else:
                    cause = f"{quoted(named)} is not in {target}."
                    self._refuse(row, slot, CellError(cause, suggestion(named, keys)))

    def keys(self) -> dict[str, None]:
        return dict.fromkeys(self.key(row) for row in self.rows)

    def make_figures(self, provenance: Provenance) -> None:
        slots = [slot for slot in self.layout.slots if slot.type is Figure]
        for row in self.rows if slots else ():
            key = self.key(row)
            for slot in slots:
                try:
                    if isinstance(number := row.values.get(slot.name), Digits):
                        row.values[slot.name] = provenance.add(self.layout, slot, key, row, number)
                    elif number == ILLEGIBLE:
                        row.values[slot.name] = provenance.add_illegible(self._cell(row, slot))
                except CellError as error:
                    self._refuse(row, slot, error)

    def references(self) -> Iterator[tuple[str, str, CleanRow, Slot]]:
        """Each cell that stands for another: its own ref, the other's, and its place."""
        for slot in self.layout.slots:
            for row in self.rows if slot.type is Figure else ():
                value = row.values.get(slot.name)
                if isinstance(value, str) and value.startswith(REF):
                    own = f"{self.layout.name}/{self.key(row)}/{slot.name}"
                    yield own, full_ref(value.removeprefix(REF).strip()), row, slot

    def resolve(self, provenance: Provenance, aliases: dict[str, str]) -> None:
        for own, named, row, slot in self.references():
            ref, passed = named, set()
            while ref in aliases and ref not in passed:
                passed.add(ref)
                ref = aliases[ref]
            if ref in provenance.figures:
                row.values[slot.name] = figure = provenance.figures[ref]
                if isinstance(figure, Illegible):
                    provenance.figures[own] = figure
            else:
                cause = f"{quoted(named)} is not a figure of this case."
                self._refuse(row, slot, CellError(cause, provenance.nearest(named)))

    def table(self, note: TableNote | None) -> Table:
        hidden = (*self.layout.keys, *(() if self.layout.model else (UNIT,)))
        columns = tuple(slot.name for slot in self.layout.slots if slot.name not in hidden)
        rows: dict[str, TableRow] = {}
        numbers: dict[str, int] = {}
        # A float column holds its digits already, and an hourly table has a million of them.
        worded = [s.name for s in self.layout.slots if s.name in columns and s.type is not float]
        for row in self.rows:
            key = self.key(row)
            if row.faulty.isdisjoint(self.layout.keys):
                self._check_key(row, key, numbers.setdefault(key, row.number))
            cells = row.values.copy()
            for name in hidden:
                cells.pop(name, None)
            for name in worded:
                if name in cells:
                    cells[name] = cell_of(cells[name])
            rows[key] = TableRow(key, cells, _line(row))
        title, section = (note.title, note.section) if note else (Text(), "")
        return Table(self.layout.name, columns, rows, title, section)

    def typed(self) -> tuple[Row, ...]:
        model = self.layout.model
        if model is None:
            return ()
        specs = [
            (spec, [slot for slot in self.layout.slots if slot.field == spec.name])
            for spec in field_specs(model)
        ]
        found = []
        figures = [slot.name for slot in self.layout.slots if slot.type is Figure]
        for row in self.rows:
            fields = {spec.name: self._field(row, spec, slots) for spec, slots in specs}
            given = {name: value for name, value in fields.items() if value is not None}
            if not row.faulty:
                words = [s for s in self.layout.slots if s.name in row.illegible]
                lost = (row.values.get(name) for name in figures)
                given["illegible"] = (
                    *(figure.cell for figure in lost if isinstance(figure, Illegible)),
                    *(self._cell(row, slot) for slot in words),
                )
                place = self.layout.sheet.place
                made = model.model_construct(
                    line=_line(row), file=place, number=row.number, **given
                )
                for slot in words:
                    if not slot.column.may_be_unknown:
                        vars(made).pop(slot.field, None)
                self.problems.extend(while_legible(made.faults))
                found.append(made)
        return tuple(found)

    def _cell(self, row: CleanRow, slot: Slot) -> IllegibleCell:
        ref = f"{self.layout.name}/{self.key(row)}/{slot.name}"
        return IllegibleCell.at(ref, self.layout.sheet.place, row.number, slot.heading)

    def _field(self, row: CleanRow, spec: FieldSpec, slots: list[Slot]) -> Any:
        values = row.values
        if row.illegible and any(slot.name in row.illegible for slot in slots):
            # A list of words keeps its mark, beside the words that can be read.
            return values[spec.name] if spec.type == tuple[str, ...] else None
        if spec.wide and slots and slots[0].type is float:
            return {s.name: float(values[s.name]) for s in slots if s.name in values}
        if spec.wide:
            cells = ((slot.name, values.get(slot.name)) for slot in slots)
            return {key: cell for key, cell in cells if isinstance(cell, Figure)}
        value = values.get(spec.name)
        if spec.type is float and value is not None:
            value = float(value)
        if spec.type is Text:
            value = Text(*(row.values.get(f"{spec.name}_{code}", "") for code in LANGUAGES)) or None
        if value is None and spec.required and slots[0].name not in row.faulty:
            remedy = f"Fill it in. {spec.column.about}"
            self._refuse(row, slots[0], CellError("It has no value.", remedy))
        return value

    def _check_key(self, row: CleanRow, key: str, first: int) -> None:
        slot = next((s for s in self.layout.slots if s.name in self.layout.keys), None)
        if slot is None:
            return
        if not key and self.layout.model is None:
            self._refuse(row, slot, CellError("The row has no key.", "Name it in this column."))
        elif key and first != row.number:
            cause = f"{key} is already in row {first}."
            self._refuse(row, slot, CellError(cause, "Keep one row, or tell them apart."))

    def _refuse(self, row: CleanRow, slot: Slot, error: CellError) -> None:
        self.problems.append(error.at(self.layout.sheet.place, row.number, slot.heading))
        row.faulty.add(slot.name)


def _line(row: CleanRow) -> int | None:
    return row.lines[""][0] if "" in row.lines else None


def cell_of(value: Any) -> Figure | str:
    if isinstance(value, Illegible):
        return ILLEGIBLE
    if isinstance(value, Figure | str):
        return value
    return " ".join(map(str, value)) if isinstance(value, tuple) else str(value)
