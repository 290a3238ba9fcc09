"""A case's tables, rows, columns, figures and citations, named for a reader."""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, field_specs
from cotejo.cases.periods import MONTH_NAMES
from cotejo.cases.tables import known_parameters, known_tables
from cotejo.cases.tables.record import Label, ProseFigure
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Citation, Figure
from cotejo.messages import Text, Words, catalogue, msg
from cotejo.report import wording

_YEAR = re.compile(r"(19|20)\d\d")
_MONTH = re.compile(r"\d{4}-(0[1-9]|1[0-2])")


def entry(key: str, otherwise: Words) -> Words:
    """The catalogue's entry, if it has one."""
    return msg(key) if key in catalogue() else otherwise


def family_name(family: str) -> Words:
    return entry(f"family.{family}", family)


def period_name(key: str) -> Words | None:
    if _MONTH.fullmatch(key):
        return wording.month(key)
    if key in (*MONTH_NAMES, "all", "total"):
        return msg(f"report.period.{key}")
    return None


class Names:
    """The words for the keys of one case. Get it with `names(case)`."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._labels = {row.id: row.label for row in case.rows(Label)}
        self._offers = case.by_key(Offer)
        self._prose = case.by_key(ProseFigure)

    def offer(self, offer_id: str) -> str:
        return self._offers[offer_id].label if offer_id in self._offers else offer_id

    def table(self, name: str) -> Words:
        own = self._case.tables[name].title if name in self._case.tables else None
        return own or entry(f"report.table.{name}", _spaced(name))

    def row(self, table: str, key: str) -> Words:
        if label := self._labels.get(f"{table}/{key}"):
            return label
        if table == ProseFigure.table and key in self._prose and self._prose[key].label:
            return self._prose[key].label
        if table == "parameters" and key in known_parameters():
            return self._labels.get(key) or entry(
                f"report.parameter.{key}", _header(key, known_parameters()[key])
            )
        if table not in known_tables():
            return self._printed_row(table, key)
        fields = known_tables()[table].key_columns
        parts = zip(fields, key.split(":"), strict=False)
        return self._title(table, key) or wording.joined(
            (self._key_part(table, field, part) for field, part in parts), ", "
        )

    def rows(self, table: str) -> Words:
        """What a table's rows are."""
        keys = list(self._case.tables[table].rows)
        if table in self._by_hour:
            return msg("report.head.hour")
        if table in self._by_offer:
            return msg("report.head.offer")
        dated = 2 * sum(bool(period_name(key)) or bool(_YEAR.fullmatch(key)) for key in keys)
        return msg("report.head.period" if dated > len(keys) else "report.head.item")

    def column(self, table: str, key: str) -> Words:
        if label := self._labels.get(f"{table}/{key}") or self._labels.get(key):
            return label
        specs = field_specs(known_tables()[table]) if table in known_tables() else ()
        known = next((_header(key, spec.column) for spec in specs if spec.name == key), None)
        return period_name(key) or entry(f"report.column.{key}", known or _spaced(key))

    def figure(self, figure: Figure) -> Words:
        """What a figure is: its table, row and column."""
        return self._cell(figure.ref)

    def unknown(self, name: str, label: Words) -> Words:
        """An unknown's label, with words in place of the ref if it is an illegible cell."""
        lost = label == msg("relations.lost_cell", ref=name)
        return msg("report.lost_cell", cell=self._cell(name)) if lost else label

    def _cell(self, ref: str) -> Words:
        table, row, column, *_ = (*ref.split("/"), "", "")
        if not column or column == "value":
            return self.row(table, row)
        return msg(
            "report.figure_name",
            table=self.table(table),
            row=self.row(table, row),
            column=self.column(table, column),
        )

    def cited(self, citations: Iterable[Citation | None], document: bool = False) -> Words:
        """Sections and lines, as `§5.1, lines 822–839`; with the document's number if asked."""
        kept = [citation for citation in citations if citation]
        own = self._case.header.document
        sections = list(dict.fromkeys(c.section for c in kept if c.section))
        return wording.joined(
            (
                (own.reference or own.id) if own and document else "",
                ", ".join(f"§{s}" if s[0].isdigit() else s for s in sections[:3]),
                lines_words(c.line for c in kept if c.line),
            ),
            ", ",
        )

    def _printed_row(self, table: str, key: str) -> Words:
        if table in self._by_hour and key.isdigit():
            return wording.hour(int(key))
        if table in self._by_offer and key in self._offers:
            return self.offer(key)
        return self._labels.get(key) or period_name(key) or _spaced(key)

    def _key_part(self, table: str, field: str, part: str) -> Words:
        if field == "hour" and part.isdigit():
            return wording.hour(int(part))
        if field == "offer" or table == Offer.table:
            return self.offer(part)
        return self._labels.get(part) or period_name(part) or entry(f"report.row.{part}", part)

    def _title(self, table: str, key: str) -> Words | None:
        rows = self._case.typed.get(table, ())
        if not rows or "title" not in type(rows[0]).model_fields:
            return None
        return next((getattr(row, "title", None) for row in rows if row.key == key), None)

    @cached_property
    def _by_hour(self) -> set[str]:
        tables = self._case.tables.values()
        return {t.name for t in tables if {"0", "00"} & set(t.rows) and "12" in t.rows}

    @cached_property
    def _by_offer(self) -> set[str]:
        return {
            table.name
            for table in self._case.tables.values()
            if 2 * sum(key in self._offers for key in table.rows) > len(table.rows)
        }


@lru_cache(maxsize=8)
def names(case: Case) -> Names:
    return Names(case)


def lines_words(lines: Iterable[int]) -> Words:
    """Lines of the official text. Near neighbours make a run, since the scan has blank lines.

    >>> from cotejo.messages import say
    >>> say(lines_words([7, 5, 6, 40]), "en")
    'lines 5–7, 40'
    """
    runs: list[list[int]] = []
    for line in sorted(set(lines)):
        if runs and line - runs[-1][-1] <= 3:
            runs[-1].append(line)
        else:
            runs.append([line])
    if len(runs) > 4:
        runs = [[runs[0][0], runs[-1][-1]]]
    listed = ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    return msg("report.lines", count=sum(map(len, runs)), lines=listed) if runs else ""


def _spaced(key: str) -> str:
    return key.replace("_", " ")


def _header(name: str, column: Column) -> Words:
    return Text(_spaced(name).capitalize(), _spaced(column.spanish).capitalize())
