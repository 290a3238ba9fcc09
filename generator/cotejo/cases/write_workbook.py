"""A case as one Excel workbook, with explained headers and drop-down lists."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, get_origin

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from cotejo.cases import limits, reference
from cotejo.cases.case import Tables
from cotejo.cases.columns import field_specs, without_none
from cotejo.cases.load import SHEET_NAME_LENGTH
from cotejo.cases.reading.files import SETTINGS_SHEET
from cotejo.cases.reading.layout import Slot, slots_of
from cotejo.cases.reading.settings import choices_of, known_settings
from cotejo.cases.tables import known_parameters, known_tables
from cotejo.cases.tables.record import Parameter
from cotejo.errors import InputError, Problem

_GUIDE, _PARAMETERS = "_guide", "_parameters"
_TEXT = "@"
_NUMBER = re.compile(r"-?(?:0|[1-9]\d*)(?:\.(\d+))?")
_EXCEL_DIGITS = 15
_LAST_ROW = 1_048_576
_HEADER_FONT, _HEADER_FILL = Font(bold=True, color="FFFFFF"), PatternFill("solid", "1D3D63")
_YES_OR_NO = ("yes", "no")


def workbook_bytes(header: Mapping[str, Any], tables: Tables) -> bytes:
    if len({name.lower()[:SHEET_NAME_LENGTH] for name in tables}) < len(tables):
        cause = (
            f"Two tables share their first {SHEET_NAME_LENGTH} characters, a sheet name's limit."
        )
        raise InputError(Problem("tables", cause, "Shorten one id."))
    book = Workbook()
    book.remove(book.worksheets[0])
    _write_settings(book.create_sheet(SETTINGS_SHEET), header)
    for name, rows in tables.items():
        _write_table(book.create_sheet(name[:SHEET_NAME_LENGTH]), name, rows, tables)
    _write_text(book.create_sheet(_GUIDE), list(_guide(tables)), (18, 24, 22, 34, 90))
    parameters = [reference.PARAMETER_HEADINGS, *reference.parameter_rows()]
    _write_text(book.create_sheet(_PARAMETERS), parameters, (34, 28, 18, 90))
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _write_settings(sheet: Worksheet, header: Mapping[str, Any]) -> None:
    rows = [("setting", "value", "meaning")]
    for name, info in known_settings().items():
        group, _, inner = name.partition(".")
        value = (header.get(group) or {}).get(inner) if inner else header.get(group)
        about = reference.about_setting(name, info).replace("`", "")
        rows.append((name, reference.setting_text(value), about))
        choices = _YES_OR_NO if without_none(info.annotation) is bool else choices_of(info)
        if choices and "," not in choices:
            _drop_down(sheet, f"B{len(rows)}", f'"{",".join(choices)}"')
    _write_text(sheet, rows, (26, 44, 90))


def _guide(tables: Tables) -> Iterator[Sequence[str]]:
    yield "Sheet", *reference.COLUMN_HEADINGS
    for name, model in known_tables().items():
        if name in tables:
            yield name, "", "", "", reference.about_table(model)
            yield from (("", *row) for row in reference.column_rows(model))


def _write_text(sheet: Worksheet, rows: Sequence[Sequence[str]], widths: Sequence[int]) -> None:
    wrapped = Alignment(wrap_text=True, vertical="top")
    for number, row in enumerate(rows, 1):
        for position, text in enumerate(row, 1):
            _text_cell(sheet, number, position, text).alignment = wrapped
    for position, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(position)].width = width
    _style_header(sheet)


def _write_table(
    sheet: Worksheet, name: str, rows: Sequence[Sequence[str]], tables: Tables
) -> None:
    for position, slot in enumerate(slots_of(name, rows[0]), 1):
        texts = [row[position - 1] if position <= len(row) else "" for row in rows]
        _text_cell(sheet, 1, position, texts[0])
        for number, text in enumerate(texts[1:], 2):
            found = _NUMBER.fullmatch(text) if slot is None or slot.numeric else None
            if found and len(text) <= _EXCEL_DIGITS:
                cell = sheet.cell(number, position, float(text) if found[1] else int(text))
                cell.number_format = f"0.{'0' * len(found[1])}" if found[1] else "0"
            elif text:
                _text_cell(sheet, number, position, text)
        column = sheet.column_dimensions[get_column_letter(position)]
        column.width = min(max(12, *(len(text) + 3 for text in texts[:200])), 50)
        if slot and not (slot.numeric and slot.column.exact):
            # As text, 70.40 keeps its printed zero, 01 stays an id and sep-25 stays a month.
            column.number_format = _TEXT
        if slot and name in known_tables():
            _explain(sheet, name, slot, tables)
    _style_header(sheet)


def _explain(sheet: Worksheet, name: str, slot: Slot, tables: Tables) -> None:
    spec = next(spec for spec in field_specs(known_tables()[name]) if spec.name == slot.field)
    letter = get_column_letter(slot.position + 1)
    about = f"{spec.column.about}\n\n{reference.holds(spec)}".replace("`", "")
    if spec.wide:
        about += "\n\nAdd columns as needed. A period is all, 2026, may or 2026-05."
    sheet[f"{letter}1"].comment = Comment(about, "Cotejo", height=170, width=340)
    cells, target = f"{letter}2:{letter}{_LAST_ROW}", spec.column.refers_to
    if spec.type is bool or (spec.choices and get_origin(spec.type) is not tuple):
        _drop_down(sheet, cells, f'"{",".join(spec.choices or _YES_OR_NO)}"')
    elif target in tables and spec.type is str:
        _drop_down(sheet, cells, f"'{target}'!$A$2:$A${limits.OFFERS + 1}")
    elif name == Parameter.table and spec.name in Parameter.key_columns:
        _drop_down(sheet, cells, f"'{_PARAMETERS}'!$A$2:$A${len(known_parameters()) + 1}")


def _drop_down(sheet: Worksheet, cells: str, source: str) -> None:
    validation = DataValidation(type="list", formula1=source, allow_blank=True)
    validation.add(cells)
    sheet.add_data_validation(validation)


def _text_cell(sheet: Worksheet, row: int, column: int, text: str) -> Any:
    cell = sheet.cell(row, column, ILLEGAL_CHARACTERS_RE.sub(" ", text) or None)
    if text:
        cell.data_type = "s"  # a name that starts with = is no formula
    cell.number_format = _TEXT
    return cell


def _style_header(sheet: Worksheet) -> None:
    for cell in sheet[1]:
        cell.font, cell.fill = _HEADER_FONT, _HEADER_FILL
    sheet.freeze_panes = "B2"
