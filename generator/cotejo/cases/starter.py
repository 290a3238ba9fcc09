"""What a new case starts with: empty tables, or a clean copy of another case."""

import datetime
import re
from typing import Any, TypeAlias

from cotejo.cases import reference
from cotejo.cases.case import Case
from cotejo.cases.columns import Row, field_specs
from cotejo.cases.header import FORMAT
from cotejo.cases.load import read_drafts
from cotejo.cases.reading.cells import CleanRow, Digits
from cotejo.cases.reading.files import open_files
from cotejo.cases.reading.layout import LINE, UNIT, Layout, Slot
from cotejo.cases.reading.rows import Draft, cell_of
from cotejo.cases.reading.spelling import unaccented
from cotejo.cases.tables import known_tables

Contents: TypeAlias = tuple[dict[str, Any], dict[str, list[list[str]]]]
"""A case's settings and tables, ready to be written."""

_FIRST_TABLES = (
    "offers",
    "bids",
    "demand",
    "limits",
    "virtual_offers",
    "parameters",
    "profiles",
    "availability",
    "awards",
    "awarded_mw",
    "awarded_totals",
    "missing",
    "explanations",
)


def id_from(name: str) -> str:
    """A case's id, made from the name of its folder or workbook.

    >>> id_from("Licitación 2027")
    'licitacion-2027'
    """
    return re.sub(r"[^a-z0-9_]+", "-", unaccented(name)).strip("-_")[:80] or "tender"


def first_tables() -> list[type[Row]]:
    """The tables that most tenders need. Any other can be added by name."""
    return [known_tables()[name] for name in _FIRST_TABLES]


def empty_case(case_id: str, today: datetime.date) -> Contents:
    """A tender for the next seasonal year, with headers and no rows."""
    header = {
        "format": FORMAT,
        "id": case_id,
        "name": case_id,
        "start": f"{today.year + 1}-05",
        "end": f"{today.year + 2}-04",
        "rules": {"capacity_step": "contract"},
    }
    return header, {
        model.table: [[name for spec in field_specs(model) for name in reference.headings(spec)]]
        for model in first_tables()
    }


def copy_of(case: Case, case_id: str) -> Contents:
    """The whole of `case` in the format's plain spelling, however its files were saved."""
    header = case.header.model_dump(mode="json", exclude_unset=True) | {"id": case_id}
    if "numbers" in header:
        header["numbers"] = {"decimal": ".", "first_hour": "0"}
    drafts = read_drafts(open_files(case.path).sheets, case.header, [])
    return header, {name: _rows(case, draft) for name, draft in drafts.items()}


def _rows(case: Case, draft: Draft) -> list[list[str]]:
    layout = draft.layout
    headings = [_heading(layout, slot) for slot in layout.slots]
    headings += [f"{LINE}:{column}" if column else LINE for column in layout.lines]
    return [headings] + [
        [_text(case, draft, row, slot) for slot in layout.slots]
        + ["-".join(str(n) for n in row.lines.get(column, ()) if n) for column in layout.lines]
        for row in draft.rows
    ]


def _heading(layout: Layout, slot: Slot) -> str:
    if not slot.name:
        return slot.heading
    notes = [
        slot.unit,
        {True: "exact", False: "rounded", None: ""}[slot.exact],
        "text" * (layout.model is None and slot.type is str and slot.name != UNIT),
    ]
    return f"{slot.name} [{'; '.join(filter(None, notes))}]" if any(notes) else slot.name


def _text(case: Case, draft: Draft, row: CleanRow, slot: Slot) -> str:
    value = row.values.get(slot.name, "")
    if isinstance(value, Digits):
        figure = case.figure(f"{draft.layout.name}/{draft.key(row)}/{slot.name}")
        return figure.digits if figure else value.shown
    return ("yes" if value else "no") if isinstance(value, bool) else str(cell_of(value))
