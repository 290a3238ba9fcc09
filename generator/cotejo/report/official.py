"""The official tables, each figure beside the value that we recompute for it."""

from collections import Counter
from functools import lru_cache

from cotejo.audit.check import Check, Verdict
from cotejo.audit.run import Audit
from cotejo.cases import case as cases
from cotejo.cases.tables import known_tables
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Citation, Figure, Origin
from cotejo.messages import Words, msg
from cotejo.report import values, wording
from cotejo.report.checks import check_cell, headings
from cotejo.report.document import Cell, Heading, Note, Row, Table
from cotejo.report.naming import entry, names

_LISTS = ("figures", "parameters")
"""Tables of single numbers, each with its own unit."""
_TELLING_TEXT = ("contract", "fuel")
_MOST_CELLS = 1000
_MOST_COLUMNS = 16


def table_names(case: cases.Case) -> list[str]:
    """The tables that hold official figures of their own, or that the case gives a title."""
    found = [
        table.name
        for table in case.tables.values()
        if any(table.title or f.ref.startswith(f"{table.name}/") for f in _published(table))
        or (table.name not in known_tables() and not figures_in(table))
    ]
    return sorted(found, key=lambda name: (name in _LISTS, _first_line(case.tables[name])))


def official_table(audit: Audit, name: str) -> Table | Note:
    """A table as the text prints it; or, if no page could hold it, a note of where it is."""
    table, naming = audit.case.tables[name], names(audit.case)
    rows = [row for row in table.rows.values() if _is_printed(name, row)]
    columns = [column for column in table.columns if _tells(name, column, rows)]
    if name in _LISTS:
        return _list_of_figures(audit, table)
    if len(columns) > _MOST_COLUMNS or len(rows) * len(columns) > _MOST_CELLS:
        count = len(_published(table))
        return Note(msg("report.official.too_large", title=naming.table(name), count=count))
    shared, by_column, by_row = _units(rows, columns)
    head = [
        Heading(
            wording.titled(naming.column(name, column), by_column.get(column, "")),
            any(isinstance(row.cells.get(column), Figure) for row in rows),
        )
        for column in columns
    ]
    body: list[Row] = [
        (
            wording.titled(naming.row(name, row.key), by_row.get(row.key, "")),
            *(_cell(audit, column, row.cells.get(column)) for column in columns),
        )
        for row in rows
    ]
    title = wording.titled(naming.table(name), shared)
    return Table(
        f"table-{name}",
        title,
        (Heading(naming.rows(name)), *head),
        tuple(body),
        _source(audit, table),
    )


def figures_in(table: cases.Table | None) -> list[Figure]:
    rows = table.rows.values() if table else ()
    return [cell for row in rows for cell in row.cells.values() if isinstance(cell, Figure)]


def figure_cell(audit: Audit, figure: Figure) -> Cell:
    if check := _checks_by_figure(audit).get(figure):
        return check_cell(audit, check)
    origin = None if figure.origin is Origin.PRINTED else figure.origin
    return Cell(wording.printed(figure), origin=origin)


@lru_cache(maxsize=2)
def _checks_by_figure(audit: Audit) -> dict[Figure, Check]:
    """For each official figure, the check that says most about it."""
    best: dict[Figure, Check] = {}
    for check in sorted(audit.checks, key=_says_less):
        if isinstance(check.official, Figure):
            best.setdefault(check.official, check)
    return best


def _says_less(check: Check) -> tuple[bool, ...]:
    """A discrepancy shows first, then a recomputation, a second printing, and last a limit."""
    return (
        check.verdict is not Verdict.DISCREPANCY,
        check.scan_defect,
        check.computed is None,
        check.sense != "equal",
        values.is_second_printing(check),
        check.verdict is Verdict.UNVERIFIABLE,
        check.verdict is Verdict.CONSISTENT,
    )


def _list_of_figures(audit: Audit, table: cases.Table) -> Table:
    naming = names(audit.case)
    rows = tuple(
        (
            naming.row(table.name, key),
            figure_cell(audit, figure),
            wording.unit(figure.unit),
            naming.cited([figure.citation]),
        )
        for key in table.rows
        if (figure := table.figure(key, "value")) and figure.origin.published
    )
    columns = headings("figure", "value", "unit", "source", numeric=["value"])
    return Table(f"table-{table.name}", naming.table(table.name), columns, rows)


def _cell(audit: Audit, column: str, cell: Figure | str | None) -> Cell | Words:
    if isinstance(cell, Figure):
        return figure_cell(audit, cell)
    if cell == cases.ILLEGIBLE:
        return msg("report.official.illegible")
    if column == "fuel" and cell:
        return entry(f"report.fuel.{cell}", cell)
    return cell or wording.NONE


def _published(table: cases.Table) -> list[Figure]:
    return [figure for figure in figures_in(table) if figure.origin.published]


def _first_line(table: cases.Table) -> int:
    return min((row.line for row in table.rows.values() if row.line), default=0)


def _is_printed(name: str, row: cases.TableRow) -> bool:
    """A known table also has rows that we inferred, and rows that only direct Cotejo."""
    if name == Offer.table or name not in known_tables():
        return True
    cells = row.cells.values()
    return any(c.origin.published if isinstance(c, Figure) else c == cases.ILLEGIBLE for c in cells)


def _tells(name: str, column: str, rows: list[cases.TableRow]) -> bool:
    """False for an empty column, one that we assumed, and one that only directs Cotejo."""
    wordy = name not in known_tables() or column in _TELLING_TEXT
    cells = (row.cells[column] for row in rows if column in row.cells)
    return any(
        cell.origin.published if isinstance(cell, Figure) else wordy or cell == cases.ILLEGIBLE
        for cell in cells
    )


def _units(
    rows: list[cases.TableRow], columns: list[str]
) -> tuple[str, dict[str, str], dict[str, str]]:
    """The unit that goes in the title, and those that go with columns or with rows."""
    figures = [
        (row.key, column, cell.unit)
        for row in rows
        for column in columns
        if isinstance(cell := row.cells.get(column), Figure)
    ]
    by_row = {key: symbol for key, _, symbol in figures}
    by_column = {column: symbol for _, column, symbol in figures}
    if len({symbol for _, _, symbol in figures}) <= 1:
        return next(iter(by_row.values()), ""), {}, {}
    if all(by_column[column] == symbol for _, column, symbol in figures):
        return "", by_column, {}
    if any(by_row[key] != symbol for key, _, symbol in figures):
        mixed = {column for _, column, symbol in figures if by_column[column] != symbol}
        own = {key: symbol for key, column, symbol in figures if column in mixed}
        return "", {c: symbol for c, symbol in by_column.items() if c not in mixed}, own
    usual, count = Counter(by_row.values()).most_common(1)[0]
    if count < 0.8 * len(by_row):
        return "", {}, by_row
    return usual, {}, {key: symbol for key, symbol in by_row.items() if symbol != usual}


def _source(audit: Audit, table: cases.Table) -> Words | None:
    figures = _published(table)
    own = [figure for figure in figures if figure.ref.startswith(f"{table.name}/")]
    places = [figure.citation for figure in own or figures]
    rows = (Citation("", row.line, table.section) for row in table.rows.values())
    cited = names(audit.case).cited(places or rows, document=True)
    return msg("report.source", source=cited) if cited else None
