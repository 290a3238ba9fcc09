"""What stands between the official text and our figures, and what the record leaves out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cotejo.audit.check import OUR_RESULT, Check, Implied, Standing, tally
from cotejo.audit.mutation import unread
from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.cases.case import Case
from cotejo.cases.tables.record import Assumption
from cotejo.cases.tables.review import Coverage
from cotejo.figures import Citation, Figure, Origin
from cotejo.messages import Text, Words, msg, say
from cotejo.report import values, wording
from cotejo.report.checks import by_attention, group_of, headings, tally_words, verdict_cell
from cotejo.report.document import Block, Bullets, Cell, Paragraph, Row, Section, Table
from cotejo.report.naming import lines_words, names
from cotejo.report.places import check_link
from cotejo.report.requests import request_table, requests


def missing_section(audit: Audit) -> Iterator[Section]:
    if asked := requests(audit):
        keys = ("what", "holder", "settles", "ceiling", "waiting")
        table = request_table("missing-table", msg("report.missing.table"), asked, keys)
        yield from _section("missing", [table])


def corrections_section(audit: Audit) -> Iterator[Section]:
    """Each corrected figure, with what its reading rests on."""
    naming = names(audit.case)
    rows: list[Row] = [
        (
            naming.figure(figure),
            _line(figure),
            figure.as_printed,
            wording.printed(figure),
            figure.reason or "",
            _support(audit.case, figure),
        )
        for figure in _corrected(audit.case)
    ]
    columns = ("figure", "line", "damaged", "reading", "evidence", "support")
    yield from _tabled("corrections", columns, rows)


def folded_corrections_section(audit: Audit) -> Iterator[Section]:
    """The same corrections, with one row for all those of a table that share their evidence."""
    figures, groups = _corrected(audit.case), dict[tuple[str, Text | None], list[Figure]]()
    for figure in figures:
        groups.setdefault((figure.ref.partition("/")[0], figure.reason), []).append(figure)
    naming = names(audit.case)
    rows: tuple[Row, ...] = tuple(
        (
            naming.table(table) if alike[1:] else naming.figure(alike[0]),
            _changes(alike),
            wording.joined((reason, _cited(audit, alike))),
        )
        for (table, reason), alike in groups.items()
    )
    title = msg("report.corrections.table", count=len(figures))
    table = Table("corrections-table", title, headings("figure", "changes", "evidence"), rows)
    yield from _section("corrections", [table] if rows else [])


def _changes(figures: Sequence[Figure]) -> str:
    """As `7, 9: 9030 → 90.30`, each change once."""
    lines: dict[str, dict[str, None]] = {}
    for figure in figures:
        lines.setdefault(f"{figure.as_printed} → {figure.digits}", {})[_line(figure)] = None
    return "; ".join(f"{', '.join(at)}: {change}" for change, at in lines.items())


def _cited(audit: Audit, figures: Sequence[Figure]) -> Words:
    """The support of several corrections, in brief: one check is named, and more are counted."""
    lines, ids = _printings_and_checks(audit.case, figures)
    checks = audit.matching(*ids) if ids else ()
    named = checks[0].title if len(checks) == 1 else None
    counted = msg("report.checks.list", count=len(checks)) if checks else None
    support = wording.joined((lines, named or counted), "; ")
    return msg("report.corrections.cited", support=support) if support else ""


def _printings_and_checks(case: Case, figures: Sequence[Figure]) -> tuple[Words, list[str]]:
    printings = {ref: case.figure(ref) for figure in figures for ref in figure.support}
    lines = (f.citation.line for f in printings.values() if f and f.citation and f.citation.line)
    return lines_words(lines), [ref for ref, other in printings.items() if other is None]


def _corrected(case: Case) -> list[Figure]:
    corrected = (figure for figure in case.figures() if figure.origin is Origin.CORRECTED)
    return sorted(corrected, key=lambda f: (f.citation and f.citation.line) or 0)


def _support(case: Case, figure: Figure) -> Words:
    """The lines of its other printings, and the checks whose identity gives it."""
    lines, checks = _printings_and_checks(case, [figure])
    return wording.joined((lines, *checks), "; ") or wording.NONE


def assumptions_section(audit: Audit) -> Iterator[Section]:
    naming, blocks = names(audit.case), list[Block]()
    unpublished = [figure for figure in audit.case.figures() if not figure.origin.published]
    rows: list[Row] = []
    for origin, reason in dict.fromkeys((r.origin, r.reason) for r in audit.case.rows(Assumption)):
        figures = [f for f in unpublished if (f.origin, f.reason) == (origin, reason)]
        tables = [naming.table(t) for t in dict.fromkeys(f.ref.split("/")[0] for f in figures)]
        if len(figures) == 1:
            value = wording.with_unit(wording.printed(figures[0]), figures[0].unit)
            rows.append((naming.figure(figures[0]), value, msg(f"origin.{origin}"), reason))
        elif figures:
            count = msg("report.count.figures", count=len(figures))
            rows.append((wording.joined(tables, "; "), count, msg(f"origin.{origin}"), reason))
    if rows:
        blocks.append(_table("assumptions", ("figure", "value", "origin", "reason"), rows))
    declared = [say(row.reason, "en") for row in audit.case.rows(Assumption)]
    for run in audit.results(Solved):
        own = [w for w in run.assumptions if not any(text in say(w, "en") for text in declared)]
        if own:
            blocks += [
                Paragraph(msg("report.assumptions.run", label=run.label)),
                Bullets(tuple(own)),
            ]
    yield from _section("assumptions", blocks)


def implied_section(audit: Audit) -> Iterator[Section]:
    """The ranges in which unpublished inputs must lie."""
    groups: dict[tuple[str, str, Standing], list[tuple[Check, Implied]]] = {}
    for check in audit.checks:
        for implied in (each for each in check.implied if each.name != OUR_RESULT):
            if (implied.unit, implied.low, implied.high) == ("months", 1, len(audit.case.months)):
                continue  # any number of months
            key = (say(implied.label, "en"), group_of(check), check.standing)
            groups.setdefault(key, []).append((check, implied))
    rows: list[Row] = []
    for alike in groups.values():
        folded = len(alike) > 2
        for check, implied in alike[:1] if folded else alike:
            title = msg("report.checks.alike", title=check.title, count=len(alike) - 1)
            link = check_link(audit.case.id, check.id)
            cell = Cell(title if folded else check.title, link=link)
            span = values.implied_words(implied)
            label = names(audit.case).unknown(implied.name, implied.label)
            rows.append((label, span, cell, verdict_cell(check.standing)))
    table = _table("implied", ("input", "range", "check", "verdict"), rows)
    if len(rows) < sum(map(len, groups.values())):
        table = replace(table, source=msg("report.checks.folded"))
    yield from _section("implied", [table] if rows else [])


def coverage_section(audit: Audit) -> Iterator[Section]:
    rows: list[Row] = []
    document = audit.case.header.document
    for item in audit.case.rows(Coverage):
        checks = by_attention(audit.matching(*item.checks))
        tested: Cell | Words = wording.joined((msg("report.coverage.none"), item.why_untested))
        if checks:
            words = wording.joined((tally_words(tally(checks)), item.why_untested), ". ")
            tested = Cell(words, link=check_link(audit.case.id, checks[0].id))
        place = Citation(document.id if document else "", item.line, item.section)
        kind = msg(f"report.coverage.kind.{item.kind}")
        rows.append((names(audit.case).cited([place]), kind, item.title, tested))
    yield from _tabled("coverage", ("source", "kind", "subject", "checks"), rows)


def unpinned_section(audit: Audit, figures: tuple[Figure, ...]) -> Iterator[Section]:
    """The figures that could change without any verdict changing, a row for each column."""
    naming, groups = names(audit.case), dict[tuple[str, str], list[Figure]]()
    for figure in figures:
        table, row, column, *_ = (*figure.ref.split("/"), "", "")
        groups.setdefault((table, row if column in ("", "value") else ""), []).append(figure)
    rows: list[Row] = []
    for (table, _), alike in groups.items():
        name, value = naming.figure(alike[0]), wording.printed(alike[0])
        shown: Words = wording.with_unit(value, alike[0].unit)
        if alike[1:]:
            columns = dict.fromkeys(figure.ref.split("/")[2] for figure in alike)
            listed = [naming.column(table, column) for column in columns]
            name = wording.joined((naming.table(table), wording.joined(listed[:8], ", ")), ": ")
            name = wording.joined((name, "…" if listed[8:] else ""))
            shown = msg("report.count.figures", count=len(alike))
        rows.append((name, shown, naming.cited(figure.citation for figure in alike)))
    blocks: list[Block] = []
    if unseen := list(_unread_rows(audit)):
        blocks.append(_table("unread", ("figure", "digits", "source"), unseen))
    if rows:
        blocks.append(_table("unpinned", ("figure", "value", "source"), rows))
    yield from _section("unpinned", blocks)


def _unread_rows(audit: Audit) -> Iterator[Row]:
    """Each figure that no check reads, with those of one column in one row."""
    naming, groups = names(audit.case), dict[tuple[str, str, str], list[Figure]]()
    for figure in unread(audit):
        table, row, column = figure.ref.split("/", 2)
        groups.setdefault((table, row if column == "value" else "", column), []).append(figure)
    for (table, _, column), alike in groups.items():
        name = naming.figure(alike[0])
        shown: Words = wording.with_unit(wording.printed(alike[0]), alike[0].unit)
        if alike[1:]:
            name = wording.joined((naming.table(table), naming.column(table, column)), ": ")
            shown = "; ".join(f"{f.ref.split('/')[1]}: {wording.printed(f)}" for f in alike)
        yield name, shown, naming.cited(figure.citation for figure in alike)


def _line(figure: Figure) -> str:
    return str(figure.citation.line) if figure.citation and figure.citation.line else wording.NONE


def _table(name: str, columns: tuple[str, ...], rows: Sequence[Row]) -> Table:
    numeric = ("line", "reading", "value")
    title = msg(f"report.{name}.table", count=len(rows))
    return Table(f"{name}-table", title, headings(*columns, numeric=numeric), tuple(rows))


def _tabled(name: str, columns: tuple[str, ...], rows: Sequence[Row]) -> Iterator[Section]:
    yield from _section(name, [_table(name, columns, rows)] if rows else [])


def _section(name: str, blocks: list[Block]) -> Iterator[Section]:
    if blocks:
        about = Paragraph(msg(f"report.{name}.about"))
        yield Section(name, msg(f"report.{name}.section"), (about, *blocks))
