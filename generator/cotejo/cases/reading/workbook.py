"""Reads the sheets of an Excel workbook as text, each number as its format shows it."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

from cotejo.cases import limits
from cotejo.cases.reading.sheet import Sheet, StoredNumber
from cotejo.errors import InputError, Problem

_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_WIDE_ENOUGH = Context(prec=400, rounding=ROUND_HALF_UP)


def read_workbook(data: bytes, file: str) -> list[Sheet]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions that we do not read
            return _read(data, file)
    except InputError:
        raise
    except Exception as error:  # zip, XML and openpyxl each fail in their own ways
        cause = f"It cannot be read as an Excel workbook ({type(error).__name__})."
        remedy = "Open it and save it again as .xlsx, with no password."
        raise InputError(Problem(file, cause, remedy)) from None


def _read(data: bytes, file: str) -> list[Sheet]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_BYTES:
            cause = f"It unpacks to over {limits.UNPACKED_BYTES // 10**6} MB."
            raise InputError(Problem(file, cause, "Remove what is not the tender's data."))
        parts = (name for name in archive.namelist() if "worksheets/" in name)
        has_formulas = any(_FORMULA.search(archive.read(name)) for name in parts)
    sheets, blank = [], set()
    for title, place, cells in _worksheets(data, file, data_only=True):
        rows: dict[int, list[str]] = {}
        for cell in cells:
            if text := cell_text(cell.value, cell.number_format):
                row = rows.setdefault(cell.row, [])
                row += [""] * (cell.column - 1 - len(row)) + [text]
            elif cell.data_type == "n":
                blank.add((place, cell.coordinate))
        sheets.append(Sheet(title, place, list(rows.items())))
    if has_formulas:
        _refuse_uncalculated(data, file, blank)
    return sheets


def _refuse_uncalculated(data: bytes, file: str, blank: set[tuple[str, str]]) -> None:
    cause = "This formula has no stored result."
    remedy = "Open the workbook in a spreadsheet program and save it, or type the value."
    problems = [
        Problem(place, cause, remedy, cell.row, cell.column_letter)
        for _, place, cells in _worksheets(data, file, data_only=False)
        for cell in cells
        if cell.data_type == "f" and (place, cell.coordinate) in blank
    ]
    if problems:
        raise InputError(*problems)


def _worksheets(data: bytes, file: str, data_only: bool) -> Iterator[tuple[str, str, Any]]:
    import openpyxl

    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False
    )
    for sheet in book.worksheets:
        place = f"{file}, sheet {sheet.title}"
        yield sheet.title.strip(), place, _cells(sheet, place)


def _cells(sheet: Any, place: str) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs store wrong ones
    seen = 0
    for row in sheet.iter_rows():
        seen += len(row) or 1
        if seen > limits.CELLS:
            cause = f"It has over {limits.CELLS:,} cells."
            raise InputError(Problem(place, cause, "Delete the rows and columns beyond the data."))
        yield from (cell for cell in row if hasattr(cell, "row"))


def cell_text(value: object, number_format: str | None) -> str:
    """What the cell shows, without currency or grouping.

    >>> cell_text(70.4, "#,##0.00"), cell_text(0.0647, "0.00%"), cell_text(70.4, "General")
    ('70.40', '6.47%', '70.4')
    """
    pattern = _LITERALS.sub("", number_format or "").split(";")[0].lower()
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case int() | float():
            return _number(Decimal(f"{value:.15g}"), pattern)
        case datetime.datetime() if value.year < 1901:
            return f"{24 * (value.year == 1900) + value.hour:02d}:{value:%M}"
        case datetime.date() if "y" not in pattern and "d" in pattern:
            # Some locales turn a typed `sep-25` into 25 September of the current year.
            return f"{value:%d-%b}"
        case datetime.date():
            return value.isoformat().removesuffix("T00:00:00")
        case datetime.time():
            return f"{value:%H:%M}"
        case datetime.timedelta():
            hours, minutes = divmod(round(value.total_seconds() / 60), 60)
            return f"{hours:02d}:{minutes:02d}"
    return str(value).strip()


def _number(value: Decimal, pattern: str) -> StoredNumber:
    percent = "%" * ("%" in pattern)
    stored = shown = (value * 100 if percent else value).normalize()
    digits = re.search(r"[0#?][0#?,]*(?:\.(0*)([#?]*))?", pattern)
    if digits and not re.search(r"e[-+]|/", pattern):
        fixed, optional = len(digits[1] or ""), len(digits[2] or "")
        needed = -int(stored.as_tuple().exponent)
        places = max(fixed, min(needed, fixed + optional))
        shown = stored.quantize(Decimal(1).scaleb(-places), context=_WIDE_ENOUGH)
    padded = pattern.count("0") if re.fullmatch("00+", pattern) else 0  # ids such as 01
    number = StoredNumber(f"{shown:f}".zfill(padded) + percent)
    number.unrounded = f"{shown if shown == stored else stored:f}"
    return number
