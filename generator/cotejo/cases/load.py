"""Loads a case from a folder or a workbook, reporting all of its faults at once."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from cotejo.cases import limits
from cotejo.cases.case import Case
from cotejo.cases.header import Header
from cotejo.cases.reading.cells import clean_rows
from cotejo.cases.reading.files import open_files
from cotejo.cases.reading.layout import Layout, lay_out
from cotejo.cases.reading.numbers import Notation, notations
from cotejo.cases.reading.provenance import Provenance
from cotejo.cases.reading.rows import Draft
from cotejo.cases.reading.selectors import respell_selectors
from cotejo.cases.reading.settings import read_header
from cotejo.cases.reading.sheet import Sheet
from cotejo.cases.reading.spelling import nearest
from cotejo.cases.tables import faults_between_tables, known_tables
from cotejo.cases.tables.record import Assumption, Correction, TableNote
from cotejo.cases.tables.tender import Offer
from cotejo.collector import collector_paused
from cotejo.errors import InputError, Problem
from cotejo.figures import Illegible

SHEET_NAME_LENGTH = 31
"""Excel's limit. A table with a longer id is found by the start of it."""


@collector_paused()
def load_case(path: Path) -> Case:
    """The case at `path`. It raises `InputError` with every problem that it can find."""
    files = open_files(path)
    try:
        header = read_header(files.settings, files.settings_place)
    except InputError as error:
        raise InputError(*error.problems, *files.problems) from None
    problems = files.problems
    drafts = read_drafts(files.sheets, header, problems)
    unreadable = {name for name in known_tables() if name not in drafts and problems}
    for draft in drafts.values():
        draft.link(drafts, unreadable)
    respell_selectors(drafts)

    def early(name: str) -> Any:
        return drafts[name].typed() if name in drafts else ()

    notes = {note.id: note for note in early(TableNote.table)}
    provenance = Provenance(header, notes, early(Correction.table), early(Assumption.table))
    for draft in drafts.values():
        draft.make_figures(provenance)
    aliases = {own: other for draft in drafts.values() for own, other, *_ in draft.references()}
    for draft in drafts.values():
        draft.resolve(provenance, aliases)
    case = Case(
        header,
        path.parent if path.suffix == ".yaml" else path,
        {name: draft.table(notes.get(name)) for name, draft in drafts.items()},
        {name: draft.typed() for name, draft in drafts.items() if draft.layout.model},
        files.digests,
        {ref: cell for ref, cell in provenance.figures.items() if isinstance(cell, Illegible)},
    )
    # A refused row would make its neighbours look wrong too, so these wait for clean tables.
    _raise_any(problems)
    _raise_any([*provenance.unused(), *faults_between_tables(case)])
    return case


def read_drafts(sheets: list[Sheet], header: Header, problems: list[Problem]) -> dict[str, Draft]:
    """Every table that has rows, with clean cells: those in `tables` first, in its order."""
    listing = [sheet for sheet in sheets if _same_name(sheet.name, TableNote.table)]
    declared = [
        key
        for layout in _layouts(listing, [], []).values()
        for key in Draft(layout, clean_rows(layout, Notation("."), header.numbers, []), []).keys()  # noqa: SIM118
    ]
    layouts = _layouts(sheets, declared, problems)
    if Offer.table in layouts and len(layouts[Offer.table].rows) > limits.OFFERS:
        cause = f"It has more offers than the limit of {limits.OFFERS:,}."
        raise InputError(Problem(layouts[Offer.table].sheet.place, cause, "Split the tender."))
    numbers = {
        name: (layout.sheet.delimiter, [layout.texts(s) for s in layout.slots if s.numeric])
        for name, layout in layouts.items()
    }
    written = notations(numbers, header.numbers.decimal)
    problems += [
        Problem(listing[0].place, f"It lists {name}, which the case lacks.", "Add or unlist it.")
        for name in declared
        if name and not any(_same_name(sheet.name, name) for sheet in sheets) and not problems
    ]
    order = dict.fromkeys(name for name in (*declared, *known_tables()) if name in layouts)
    return {
        name: Draft(
            layouts[name],
            clean_rows(layouts[name], written[name], header.numbers, problems),
            problems,
        )
        for name in order
    }


def _layouts(
    sheets: list[Sheet], declared: list[str], problems: list[Problem]
) -> dict[str, Layout]:
    names = list(dict.fromkeys([*known_tables(), *declared]))
    places: dict[str, str] = {}
    layouts = {}
    for sheet in sheets:
        name = next((name for name in names if _same_name(sheet.name, name)), None)
        try:
            if not sheet.rows:
                continue
            if name is None:
                meant = nearest(sheet.name, names)
                remedy = f"Did you mean {meant}?" if meant else "Name it as the case format does."
                remedy += " List a printed table in `tables`. Start a name with _ to leave it out."
                raise InputError(Problem(sheet.place, "This is not a known table.", remedy))
            if places.setdefault(name, sheet.place) != sheet.place:
                cause = f"{places[name]} holds the same table."
                raise InputError(Problem(sheet.place, cause, "Keep one."))
            layout = lay_out(name, sheet, known_tables().get(name), problems)
            if layout.rows:
                layouts[name] = layout
        except InputError as error:
            problems.extend(error.problems)
    return layouts


def _same_name(typed: str, name: str) -> bool:
    return typed.lower().replace(" ", "_") in (name.lower(), name.lower()[:SHEET_NAME_LENGTH])


def _raise_any(problems: Iterable[Problem]) -> None:
    if found := sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.row or 0)):
        raise InputError(*found)
