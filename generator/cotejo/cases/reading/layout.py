"""Finds a table's header row, and what each of its columns holds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any, get_args

from cotejo.cases.columns import Column, FieldSpec, Month, Period, Row, field_specs
from cotejo.cases.reading import spelling, times
from cotejo.cases.reading.sheet import Sheet
from cotejo.cases.tables import known_tables
from cotejo.cases.tables.tender import Offer
from cotejo.errors import CellError, InputError, Problem
from cotejo.figures import Figure
from cotejo.messages import LANGUAGES, Text

LINE, UNIT = "line", "unit"
_TITLE_ROWS = 30
_LINE_NAMES = (LINE, "linea")
_REMARK = re.compile(r"(note|nota|comment|comentario|remark|observacion)(e?s)?")
_FOOTNOTE = re.compile(r"(fuentes?|sources?|notas?|notes?) ?:", re.IGNORECASE)
_ANNOTATED = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\))", re.DOTALL)
_PRINTED = Column("", "", signed=True)


@dataclass(frozen=True)
class Slot:
    """One column of a file."""

    name: str
    """Its clean name: a field's, `title_en`, or the key of a period or printed column."""
    type: Any
    column: Column
    position: int = 0
    heading: str = ""
    """As the file has it, for error messages."""
    unit: str | None = None
    exact: bool | None = None
    """These two are set where the heading states them, as in `total [MW; exact]`."""
    field: str = ""
    """The field of the typed row that it fills."""

    @property
    def numeric(self) -> bool:
        return self.type in (Figure, float)


@dataclass(frozen=True)
class Layout:
    """A sheet's rows below its header, and the meaning of their cells."""

    name: str
    sheet: Sheet
    model: type[Row] | None
    slots: tuple[Slot, ...]
    keys: tuple[str, ...]
    lines: dict[str, int]
    """Positions of the line columns: under "" the row's own, else by the column that they cite."""
    rows: list[tuple[int, list[str]]]

    def texts(self, slot: Slot) -> list[str]:
        return self._columns[slot.position] if self.rows else []

    @cached_property
    def _columns(self) -> list[list[str]]:
        return list(map(list, zip(*(cells for _, cells in self.rows), strict=False)))


def lay_out(name: str, sheet: Sheet, model: type[Row] | None, problems: list[Problem]) -> Layout:
    """The layout of a known table, or of a printed one. It raises if no row can be read."""
    start = _header_row(sheet, model)
    number, headings = sheet.rows[start]
    slots: dict[str, Slot] = {}
    lines: dict[str, int] = {}
    known_faults = len(problems)
    for position, heading in enumerate(headings):
        try:
            if (cited := _cited_column(heading)) is not None and (position or model):
                lines[_slot(cited, model, 1).name if cited else ""] = position
                continue
            slot = _heading_slot(heading, model, position)
            if slot and slots.setdefault(slot.name, slot) is not slot:
                raise CellError(f"There are two columns for {slot.name}.", "Keep one.")
        except CellError as error:
            problems.append(error.at(sheet.place, number, heading))
    keys = model.key_columns if model else tuple(slots)[:1]
    lacking = list(_lacking(model, slots, sheet.place, number)) if model else []
    misnamed = len(lacking) == 1 and len(problems) > known_faults
    rows = list(_rows(sheet, start, problems))
    if model:
        rows = _without_totals(rows, [slots[key] for key in keys if key in slots], sheet, problems)
    if lacking and rows:
        # A header that was refused is likely the one that is lacking: one message is enough.
        raise InputError(*(() if misnamed else lacking))
    return Layout(name, sheet, model, tuple(slots.values()), keys, lines, rows)


def slots_of(name: str, headings: Sequence[str]) -> list[Slot | None]:
    """What each column of a clean table holds; `None` for lines and remarks."""
    model = known_tables().get(name)
    return [
        None if _cited_column(heading) is not None else _heading_slot(heading, model, position)
        for position, heading in enumerate(headings)
    ]


def printed_key(text: str) -> str:
    """The key of a printed table's row or column. Months and hours take one form."""
    if times.names_a_month(text) or re.fullmatch(r"\d{4}-\d\d-01|\d\d?/(\d\d?/)?\d{4}", text):
        return times.read_month(text)
    if re.match(r"\d\d?:00", text):
        return f"{times.hour_number(text)[0]:02d}"
    return spelling.read_key(str(text))


def _header_row(sheet: Sheet, model: type[Row] | None) -> int:
    top = [cells for _, cells in sheet.rows[:_TITLE_ROWS]]
    if model is None:
        return next((n for n, cells in enumerate(top) if sum(map(bool, cells)) > 1), 0)
    known = [sum(_fold(cell) in _named_slots(model) for cell in cells) for cells in top]
    if not any(known):
        names = ", ".join(spec.name for spec in field_specs(model) if not spec.wide)
        raise InputError(Problem(sheet.place, "It has no header row.", f"Add one with: {names}."))
    best = [n for n, count in enumerate(known) if count == max(known)]
    return next((n for n in best if sum(map(bool, top[n])) > 1), best[0])


def _fold(heading: str) -> str:
    annotated = _ANNOTATED.fullmatch(heading)
    return spelling.fold(annotated[1] if annotated else heading)


def _cited_column(heading: str) -> str | None:
    word, _, column = heading.partition(":")
    return column.strip() if spelling.fold(word) in _LINE_NAMES else None


@cache
def _named_slots(model: type[Row]) -> dict[str, Slot]:
    """The model's columns under each folded name that they answer to. English names win."""
    english: dict[str, Slot] = {}
    spanish: dict[str, Slot] = {}
    for spec in field_specs(model):
        slot = Slot(spec.name, spec.type, spec.column, field=spec.name)
        if spec.type is Text:
            for language in LANGUAGES:
                part = replace(slot, name=f"{spec.name}_{language}", type=str)
                english[part.name] = spanish[f"{spec.column.spanish}_{language}"] = part
            english[spec.name] = english[f"{spec.name}_en"]
            spanish[spec.column.spanish] = english[f"{spec.name}_es"]
        elif not spec.wide:
            english[spec.name] = spanish[spec.column.spanish] = slot
    return {spelling.fold(name): slot for name, slot in (spanish | english).items() if name}


def _heading_slot(heading: str, model: type[Row] | None, position: int) -> Slot | None:
    if model is None and position == 0:
        return Slot("", str, _PRINTED, 0, heading or "1")
    remark = _REMARK.fullmatch(_fold(heading)) and not (
        model and _fold(heading) in _named_slots(model)
    )
    if not heading or (remark and "[" not in heading):
        return None
    slot = _slot(heading, model, position)
    annotated = _ANNOTATED.fullmatch(heading)
    words = (annotated[2] or annotated[3] or "").split(";") if annotated else []
    for word in filter(None, map(str.strip, words)):
        if spelling.fold(word) in ("text", "texto") and model is None:
            slot = replace(slot, type=str)
        elif spelling.fold(word) in ("exact", "exacta", "rounded", "redondeada"):
            slot = replace(slot, exact=spelling.fold(word).startswith("exact"))
        elif slot.numeric:
            slot = replace(slot, unit=_same_unit(word, slot.column.unit))
    return slot


def _same_unit(stated: str, expected: str) -> str:
    def plain(unit: str) -> str:
        return re.sub("usd|us", "", spelling.fold(unit)).replace("mes", "month")

    if expected and plain(stated) != plain(expected):
        raise CellError(f"This column is in {expected}, not {stated}.", "Convert its numbers.")
    return expected or stated


def _slot(heading: str, model: type[Row] | None, position: int) -> Slot:
    annotated = _ANNOTATED.fullmatch(heading)
    name = annotated[1] if annotated else heading
    if model is None:
        if spelling.fold(name) in (UNIT, "unidad"):
            return Slot(UNIT, str, _PRINTED, position, heading)
        return Slot(printed_key(name), Figure, _PRINTED, position, heading)
    if slot := _named_slots(model).get(spelling.fold(name)):
        return replace(slot, position=position, heading=heading)
    if wide := next((spec for spec in field_specs(model) if spec.wide), None):
        key, kind = _wide_key(name, wide), get_args(wide.type)[1]
        return Slot(key, kind, wide.column, position, heading, field=wide.name)
    names = dict.fromkeys(slot.name for slot in _named_slots(model).values())
    spanish = [spec.column.spanish for spec in field_specs(model) if spec.type is not Text]
    meant = spelling.nearest(name, [*names, *spanish])
    listed = f"Use one of: {', '.join(names)}; or name it notes, and it is ignored."
    raise CellError(
        f"{model.table} has no such column.", f"Did you mean {meant}?" if meant else listed
    )


def _wide_key(name: str, spec: FieldSpec) -> str:
    kind = get_args(spec.type)[0]
    if kind in (Period, Month):
        return times.read_period(name) if kind is Period else times.read_month(name)
    return spelling.read_choice(name, get_args(kind)) if get_args(kind) else spelling.read_key(name)


def _lacking(model: type[Row], slots: dict[str, Slot], place: str, row: int) -> Iterator[Problem]:
    filled = {slot.field for slot in slots.values()}
    for spec in field_specs(model):
        if spec.required and spec.name not in filled:
            name = "of values" if spec.wide else spec.name + "_en" * (spec.type is Text)
            yield Problem(place, f"It has no column {name}.", f"Add it. {spec.column.about}", row)


def _without_totals(
    rows: list[tuple[int, list[str]]], keys: list[Slot], sheet: Sheet, problems: list[Problem]
) -> list[tuple[int, list[str]]]:
    """Refuses a last row of totals, where a key is an hour, a date or an offer."""
    bound = [key for key in keys if key.type is not str or key.column.refers_to == Offer.table]
    if not rows or not any(spelling.is_total(rows[-1][1][key.position]) for key in bound):
        return rows
    problems.append(Problem(sheet.place, "This is a row of totals.", "Remove it.", rows[-1][0]))
    return rows[:-1]


def _rows(sheet: Sheet, start: int, problems: list[Problem]) -> Iterator[tuple[int, list[str]]]:
    headings = sheet.rows[start][1]
    width = len(headings)
    unnamed = [position for position in range(1, width) if not headings[position]]
    for number, cells in sheet.rows[start + 1 :]:
        if _FOOTNOTE.match(cells[0]) and not any(cells[1:]):
            continue
        cells = cells + [""] * (width - len(cells))
        stray = next((n for n in (*unnamed, *range(width, len(cells))) if cells[n]), None)
        if stray is None:
            yield number, cells
            continue
        cause = f"{spelling.quoted(cells[stray])} stands under no header."
        remedy = "Remove it, name its column, or quote a cell that holds the delimiter."
        problems.append(Problem(sheet.place, cause, remedy, number, str(stray + 1)))
