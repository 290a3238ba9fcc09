"""Reads each cell of a table as its column's type. Numbers become plain digits."""

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, Literal, get_args, get_origin

from cotejo.cases import limits
from cotejo.cases.case import ILLEGIBLE
from cotejo.cases.columns import Hour, Month, Period
from cotejo.cases.header import Numbers
from cotejo.cases.reading import spelling, times
from cotejo.cases.reading.layout import LINE, Layout, Slot, printed_key
from cotejo.cases.reading.numbers import Notation
from cotejo.cases.reading.sheet import StoredNumber
from cotejo.cases.tables import known_parameters
from cotejo.cases.tables.record import Parameter
from cotejo.errors import CellError, Problem
from cotejo.figures import Figure

REF = "ref:"
"""Starts a cell that stands for another."""
_WORDS = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Digits:
    """A number that has yet to get its citation and origin."""

    shown: str
    unrounded: str
    percent: bool


@dataclass(frozen=True)
class CleanRow:
    """The values of a row's cells by slot name. Empty cells are absent."""

    number: int
    values: dict[str, Any]
    lines: dict[str, tuple[int, int | None]]
    faulty: set[str]
    """Slots whose cell was refused."""
    illegible: set[str]
    """Slots other than figures whose cell is, or lists, a `?`."""


def clean_rows(
    layout: Layout, notation: Notation, numbers: Numbers, problems: list[Problem]
) -> list[CleanRow]:
    rows = [CleanRow(number, {}, {}, set(), set()) for number, _ in layout.rows]
    place = layout.sheet.place
    plain: dict[str, list[str]] = {}
    for slot in layout.slots:
        texts = layout.texts(slot)
        if slot.type is float and (digits := notation.column_digits(texts)):
            plain[slot.name] = digits
            continue
        try:
            read = _reader(layout, slot, texts, notation, numbers)
        except CellError as error:
            problems.append(error.at(place, None, slot.heading))
            for row in rows:
                row.faulty.add(slot.name)
            continue
        for row, text in zip(rows, texts, strict=True):
            try:
                if ILLEGIBLE in text and _is_illegible(layout, slot, text):
                    row.illegible.add(slot.name)
                    row.values[slot.name] = read(text) if slot.type == _WORDS else ILLEGIBLE
                elif not spelling.is_none(text):
                    row.values[slot.name] = read(text)
            except CellError as error:
                problems.append(error.at(place, row.number, slot.heading))
                row.faulty.add(slot.name)
    for row, cells in zip(rows, zip(*plain.values(), strict=True), strict=False):
        row.values.update(zip(plain, cells, strict=True))
    _add_lines(layout, rows, problems)
    return rows


def _is_illegible(layout: Layout, slot: Slot, text: str) -> bool:
    """Whether a cell that holds no figure is marked as illegible, in whole or in part."""
    listed = get_origin(slot.type) is tuple and ILLEGIBLE in re.split(r"[,;+\s]+", text)
    if layout.model is None or slot.type is Figure or not (listed or text == ILLEGIBLE):
        return False
    if slot.name in layout.keys:
        remedy = "Give it a name of your own, or remove the row."
        raise CellError("What tells a row from the others cannot be illegible.", remedy)
    for_readers = slot.name == "section" or slot.field != slot.name  # a title has two slots
    return slot.type is float or (layout.model.transcribed and not for_readers)


def _add_lines(layout: Layout, rows: list[CleanRow], problems: list[Problem]) -> None:
    for cited, position in layout.lines.items():
        for row, (_, cells) in zip(rows, layout.rows, strict=True):
            try:
                if not spelling.is_none(cells[position]):
                    row.lines[cited] = _read_lines(cells[position])
            except CellError as error:
                problems.append(error.at(layout.sheet.place, row.number, LINE))


def _reader(
    layout: Layout, slot: Slot, texts: list[str], notation: Notation, numbers: Numbers
) -> Callable[[str], Any]:
    if slot.numeric:
        read = _read_figure if slot.type is Figure else _read_float
        return partial(read, notation, slot.column.signed)
    if slot.type is Hour:
        first = times.first_hour(set(texts), numbers.first_hour)
        return cache(partial(times.read_hour, first=first))
    if slot.type is datetime.date:
        return cache(partial(times.read_day, column=set(texts)))
    if slot.type is str and slot.name in layout.keys and not slot.column.holds_ref:
        if layout.model is None:
            return _printed_keys(slot, texts, numbers)
        if layout.model is Parameter:
            return _read_parameter
        return _read_text if slot.column.refers_to else lambda text: spelling.read_key(str(text))
    return partial(_read_simple, slot.type)


def _printed_keys(slot: Slot, texts: list[str], numbers: Numbers) -> Callable[[str], str]:
    """Under the header `hour`, numbered rows take the keys 00 to 23, however they are counted."""
    if spelling.fold(slot.heading) not in ("hour", "hora"):
        return printed_key
    try:
        first = times.first_hour(set(texts), numbers.first_hour)
    except CellError:
        return printed_key  # part of a day: its numbers are only the rows' names

    def read(text: str) -> str:
        try:
            return f"{times.read_hour(text, first):02d}"
        except CellError:
            return printed_key(text)  # a row such as `total`

    return read


def _read_parameter(text: str) -> str:
    known = known_parameters()
    spanish = {column.spanish: name for name, column in known.items()}
    if alike := spelling.spelled_alike(text, [*known, *spanish]):
        return spanish.get(alike[0], alike[0])
    remedy = spelling.suggestion(text, [*known, *spanish])
    raise CellError(f"{spelling.quoted(text)} is not a known parameter.", remedy)


def _read_simple(kind: Any, text: str) -> Any:
    if get_origin(kind) is tuple:
        item = get_args(kind)[0]
        words = re.split(r"[,;]?\s+" if item is str else r"[,;\s]+", _read_text(text))
        return tuple(_read_simple(item, word) for word in words if word)
    if get_origin(kind) is Literal:
        return spelling.read_choice(text, get_args(kind))
    readers: dict[Any, Callable[[str], Any]] = {
        str: _read_text,
        int: _read_whole,
        bool: spelling.read_yes_or_no,
        Month: times.read_month,
        Period: times.read_period,
        Hour: partial(times.read_hour, first=0),
    }
    return readers[kind](text)


def _read_text(text: str) -> str:
    if len(text) > limits.CELL_CHARACTERS:
        raise CellError(f"It has over {limits.CELL_CHARACTERS:,} characters.", "Shorten it.")
    return str(text).replace("\r\n", "\n")


def _read_whole(text: str) -> int:
    found = re.fullmatch(r"([0-9]{1,9}|[0-9]{1,3}[ ,][0-9]{3})(?:[.,]00?)?", text)
    if not found:
        raise CellError(f"{spelling.quoted(text)} is not a whole number.", "Write digits alone.")
    return int(re.sub("[ ,]", "", found[1]))


def _read_lines(text: str) -> tuple[int, int | None]:
    first, dash, last = text.replace("–", "-").partition("-")
    span = _read_whole(first.strip()), _read_whole(last.strip()) if dash else None
    if not span[0] or not 0 <= (span[1] or span[0]) - span[0] <= 50:
        remedy = "Write one line, as 120, or a few, as 120-123."
        raise CellError(f"{spelling.quoted(text)} is not a line of the text.", remedy)
    return span


def _read_figure(notation: Notation, signed: bool, text: str) -> Digits | str:
    if text == ILLEGIBLE or text.startswith(REF):
        return text
    digits = _not_negative(notation.digits(text), signed)
    unrounded = text.unrounded if isinstance(text, StoredNumber) else digits
    return Digits(digits, unrounded, text.endswith("%"))


def _read_float(notation: Notation, signed: bool, text: str) -> str:
    """Its digits, which the table keeps for their decimals. The typed row takes the float."""
    digits = notation.digits(text)
    if isinstance(text, StoredNumber) and float(text.unrounded) != float(digits):
        digits = text.unrounded
    return _not_negative(digits, signed)


def _not_negative(digits: str, signed: bool) -> str:
    if digits[0] == "-" and not signed:
        raise CellError(f"{digits} is negative, which this column cannot be.", "Correct it.")
    return digits
