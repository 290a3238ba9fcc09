"""A case's verification workbook: its figures, and a sheet of live formulas for each family."""

import io
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import Any

import xlsxwriter

from cotejo.audit.check import STANDINGS, Check
from cotejo.audit.plain import source_records
from cotejo.audit.run import Audit
from cotejo.figures import Figure
from cotejo.messages import LANGUAGES, Words, msg
from cotejo.publish.clock import build_time
from cotejo.publish.downloads.live_checks import FIRST_ROW, Inputs, Live, live_columns
from cotejo.publish.downloads.open_data import figure_record
from cotejo.publish.palette import VERDICT_COLOURS, VERDICT_GLYPHS
from cotejo.publish.printable import printable
from cotejo.report.draft import draft_banner

_SIGNS = {"equal": "=", "at_most": "≤", "at_least": "≥"}
_FAMILY_WIDTHS = {
    "check": 34,
    "title_en": 52,
    "title_es": 52,
    "verdict": 30,
    "unit": 14,
    "official": 15,
    "sense": 9,
    "recomputed": 15,
    "difference": 13,
    "agrees": 11,
    "official_low": 15,
    "official_high": 15,
    "low": 18,
    "high": 18,
    "lines": 30,
    "kind": 30,
}
_FIGURE_WIDTHS = {
    "ref": 44,
    "value": 15,
    "exact": 11,
    "unit": 14,
    "origin": 11,
    "document": 18,
    "section": 12,
    "line": 8,
    "as_printed": 16,
    "reason": 60,
    "reason_es": 60,
}
_INPUT_WIDTHS = {"title_en": 52, "value": 15, "title_es": 52, "least": 15, "greatest": 15}


def workbook_bytes(audit: Audit) -> bytes:
    file = io.BytesIO()
    book = _Book(file, audit)
    book.about()
    inputs = Inputs(audit.case.figures())
    families: dict[str, list[Check]] = {}
    for check in audit.checks:
        families.setdefault(check.family, []).append(check)
    for family, checks in families.items():
        book.family(family, checks, inputs)
    book.figures(inputs)
    book.other_inputs(inputs)
    book.close()
    return file.getvalue()


def _both(words: Words, separator: str = " / ") -> str:
    return separator.join(dict.fromkeys(printable(words, language) for language in LANGUAGES))


class _Book:
    """Writes the sheets. Text is always written as a string, so no name becomes a formula."""

    def __init__(self, file: io.BytesIO, audit: Audit) -> None:
        self._case, self._draft = audit.case, audit.draft
        self._book = xlsxwriter.Workbook(file, {"in_memory": True})
        self._book.set_properties(
            {"title": _both(audit.case.name)[:200], "author": "Cotejo", "created": build_time()}
        )
        self._style = cache(lambda **style: self._book.add_format(style))

    def close(self) -> None:
        self._book.close()

    def about(self) -> None:
        sheet = self._sheet("about", msg("downloads.workbook"))
        sheet.hide_gridlines(2)
        sheet.set_column(0, 1, 80, self._style(text_wrap=True, valign="top"))
        topics = ("notice", "sheets", "live", "rounding", "unpublished", "static")
        notes = [msg(f"workbook.about.{topic}") for topic in topics]
        for verdict in STANDINGS:
            name, meaning = msg(f"verdict.{verdict}"), msg(f"verdict.{verdict}.meaning")
            glyph = VERDICT_GLYPHS[verdict]
            notes.append(msg("workbook.about.verdict", glyph=glyph, name=name, meaning=meaning))
        for row, note in enumerate(notes, FIRST_ROW):
            texts = [printable(note, language) for language in LANGUAGES]
            sheet.set_row(row - 1, 15 * (max(map(len, texts)) // 80 + 1) + 6)
            self._row(sheet, row, texts)

    def family(self, name: str, checks: list[Check], inputs: Inputs) -> None:
        sheet = self._table(name, msg(f"family.{name}"), _FAMILY_WIDTHS, len(checks))
        for row, check in enumerate(checks, FIRST_ROW):
            official, *comparison = live_columns(check, row, inputs)
            lines = sorted(source["line"] for source in source_records(check.sources))
            verdict = f"{VERDICT_GLYPHS[check.standing]} {_both(msg(f'verdict.{check.standing}'))}"
            decimals = check.official.decimals if isinstance(check.official, Figure) else 2
            titles = [printable(check.title, language) for language in LANGUAGES]
            cells = [check.id, *titles, verdict, check.unit, official, _SIGNS[check.sense]]
            styles = dict.fromkeys((7, 8, 10, 11, 12, 13), self._decimals(decimals + 2)) | {
                3: self._style(font_color=VERDICT_COLOURS[check.standing].light),
                5: self._decimals(decimals),
                6: self._style(align="center"),
            }
            closing = [" ".join(map(str, lines)), _both(msg(f"kind.{check.kind}"))]
            self._row(sheet, row, [*cells, *comparison, *closing], styles)
        failed = self._style(bold=True, font_color="#b3261e", bg_color="#fdeceb")
        rule = f"=AND(ISLOGICAL(J{FIRST_ROW}),J{FIRST_ROW}=FALSE)"
        cells_of_agreement = f"J{FIRST_ROW}:J{FIRST_ROW + len(checks) - 1}"
        sheet.conditional_format(
            cells_of_agreement, {"type": "formula", "criteria": rule, "format": failed}
        )

    def figures(self, inputs: Inputs) -> None:
        title = msg("workbook.figures")
        sheet = self._table("figures", title, _FIGURE_WIDTHS, len(inputs.figures))
        for figure, row in inputs.figures.items():
            record = figure_record(figure) | {"value": float(figure)}
            cells = [record[column] for column in _FIGURE_WIDTHS]
            self._row(sheet, row, cells, {1: self._decimals(figure.decimals)})

    def other_inputs(self, inputs: Inputs) -> None:
        if inputs.others:
            title = msg("workbook.inputs")
            sheet = self._table("inputs", title, _INPUT_WIDTHS, len(inputs.others))
            for (label, value, span), row in inputs.others.items():
                self._row(sheet, row, [label[0], value, label[1], span.low, span.high])

    def _sheet(self, name: str, title: Words) -> Any:
        sheet = self._book.add_worksheet(name)
        mark = f"{_both(msg('annex.synthetic')).upper()} · " if self._case.header.synthetic else ""
        if self._draft:
            mark = f"{draft_banner()} · {mark}"
        heading = f"{mark}{_both(self._case.name)} · {_both(title)}"
        self._row(sheet, 1, [heading], {0: self._style(bold=True, font_size=13)})
        sheet.set_row(0, 24)
        return sheet

    def _table(self, name: str, title: Words, widths: dict[str, int], rows: int) -> Any:
        sheet = self._sheet(name, title)
        style = self._style(bold=True, text_wrap=True, valign="top", bg_color="#e9eef5")
        for column, (key, width) in enumerate(widths.items()):
            sheet.set_column(column, column, width)
            sheet.write_string(1, column, _both(msg(f"workbook.column.{key}"), "\n"), style)
        sheet.set_row(1, 32)
        sheet.freeze_panes(FIRST_ROW - 1, 1)
        sheet.autofilter(1, 0, 1 + rows, len(widths) - 1)
        return sheet

    def _decimals(self, decimals: int) -> Any:
        return self._style(num_format="#,##0" + ("." + "0" * decimals if decimals else ""))

    @staticmethod
    def _row(
        sheet: Any, row: int, cells: Sequence[Any], styles: dict[int, Any] | None = None
    ) -> None:
        for column, cell in enumerate(cells):
            place, style = (row - 1, column), (styles or {}).get(column)
            if isinstance(cell, Live) and cell.formula:
                sheet.write_formula(*place, cell.formula, style, cell.value)
            elif isinstance(cell, Live):
                sheet.write_number(*place, cell.value, style)
            elif isinstance(cell, bool):
                sheet.write_boolean(*place, cell, style)
            elif isinstance(cell, int | float | Fraction):
                sheet.write_number(*place, float(cell), style)
            elif cell:
                sheet.write_string(*place, _inert(printable(cell, "en")), style)


def _inert(text: str) -> str:
    """XlsxWriter takes a string that looks like `<r>…</r>` for ready-made XML."""
    return f" {text}" if text.startswith("<r>") else text
