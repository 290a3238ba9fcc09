"""The home page: whether each award was the cheapest, what it bought, and if its numbers hold."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from cotejo.audit.check import STANDINGS, Kind, Standing, Verdict
from cotejo.messages import Words, msg
from cotejo.report import findings, places, wording
from cotejo.report.checks import headings, verdict_words
from cotejo.report.document import (
    Action,
    Actions,
    Block,
    Chart,
    KeyFigure,
    KeyFigures,
    Lead,
    Link,
    Note,
    Paragraph,
    Section,
    Series,
    Table,
    VerdictCounts,
)
from cotejo.report.headline import consequence, period_words
from cotejo.report.summary import Point, Summary, case_cell, cheapest_cell

_FINDINGS_SHOWN = 3
_SELLERS_NAMED = 2
_PLACES_PER_DECADE = 20
_FURTHEST = 1000


def _totals(summaries: Sequence[Summary]) -> dict[Kind, dict[Standing, int]]:
    return {
        kind: {each: sum(summary.kinds[kind][each] for summary in summaries) for each in STANDINGS}
        for kind in Kind
    }


def home_blocks(every: Sequence[Summary]) -> Iterator[Block]:
    real = [summary for summary in every if not summary.header.synthetic]
    found = findings.ranked(account for summary in real for account in summary.findings)
    yield Paragraph(msg("report.home.lead"))
    yield from _latest_answer(real)
    if real:
        yield _purchases(real)
    if any(summary.families for summary in real):
        standing = (VerdictCounts(_totals(real)), Paragraph(consequence(found)))
        yield Section("standing", msg("report.standing.section"), standing)
    if found:
        yield _top_findings(real, found)
        more = msg("report.action.findings", count=len(found))
        yield Actions((Action(more, Link(places.FINDINGS)),))
    yield Note(msg("report.independence"))
    yield from _agreement(real)
    if invented := [summary for summary in every if summary.header.synthetic]:
        links = (Action(s.name, Link(places.case_path(s.id))) for s in invented)
        blocks = (Paragraph(msg("report.home.synthetic.about")), Actions(tuple(links)))
        yield Section("synthetic", msg("report.home.synthetic"), blocks)


def _latest_answer(real: Sequence[Summary]) -> Iterator[Lead]:
    """The newest award's answer in full. The table of cases gives each other one in a line."""
    for summary in real:
        if summary.lead:
            yield replace(summary.lead, question=msg("report.answer.of_case", name=summary.name))
            return


def case_list(every: Sequence[Summary]) -> Iterator[Block]:
    for summary in every:
        mark = [Note(msg("report.synthetic"), "synthetic")] if summary.header.synthetic else []
        buttons = (
            Action(msg("report.action.open"), Link(places.case_path(summary.id))),
            Action(msg("report.action.annex"), places.annex_file(summary.id)),
        )
        blocks: tuple[Block, ...] = (
            *mark,
            Paragraph(summary.introduction),
            KeyFigures(summary.headline.figures),
            Actions(buttons, buttons=True),
        )
        yield Section(f"case-{summary.id}", summary.name, blocks)


def _purchases(real: Sequence[Summary]) -> Table:
    rows = tuple(
        (
            case_cell(summary),
            cheapest_cell(summary),
            period_words(summary.header.start, summary.header.end, short=True),
            wording.joined(map(_key_words, summary.headline.quantities), "; ") or wording.NONE,
            _sellers(summary),
            _key_words(summary.headline.price),
        )
        for summary in real
    )
    columns = headings("case", "cheapest", "period", "bought", "sellers", "price")
    return Table("purchases", msg("report.home.purchases"), columns, rows)


def _key_words(figure: KeyFigure | None) -> Words:
    if figure is None:
        return wording.NONE
    return wording.joined(
        (wording.joined((figure.value, figure.unit)), " (", figure.label, ")"), ""
    )


def _sellers(summary: Summary) -> Words:
    mw: Counter[str] = Counter()
    for lot in summary.winners:
        mw[lot.company] += round((lot.overall_mw or 0) * 1000)
    first = [company for company, _ in mw.most_common(_SELLERS_NAMED + 1)]
    if len(mw) > len(first):
        others = msg("report.home.others", count=len(mw) - _SELLERS_NAMED)
        return msg("report.list", items=[*first[:_SELLERS_NAMED], others])
    if first:
        return msg("report.list", items=first)
    unawarded = summary.header.kind == "tender" and summary.cheapest is None
    return msg("report.home.no_award") if unawarded else wording.NONE


def _top_findings(real: Sequence[Summary], found: Sequence[findings.Account]) -> Table:
    top, named = found[:_FINDINGS_SHOWN], {summary.id: summary.name for summary in real}
    table = findings.brief_table(top, "top-findings", msg("report.findings.top"))
    rows = tuple((row[0], named[a.case], *row[1:]) for a, row in zip(top, table.rows, strict=True))
    finding, *others = table.columns
    return Table(table.id, table.title, (finding, *headings("case"), *others), rows)


def _in_sight(point: Point) -> bool:
    """False for a slip so large, such as an exponent's, that it would flatten all other marks."""
    return 1 / _FURTHEST < point.official / point.computed < _FURTHEST


def _agreement(real: Sequence[Summary]) -> Iterator[Chart]:
    """Recomputed against official. Agreeing figures that would hide each other are drawn once."""
    drawn: dict[object, tuple[Words, Point]] = {}
    for summary in real:
        for point in filter(_in_sight, summary.points):
            place = round(math.log10(point.official) * _PLACES_PER_DECADE)
            apart = point.verdict is Verdict.DISCREPANCY
            drawn.setdefault((point.verdict, len(drawn) if apart else place), (summary.name, point))
    if not drawn:
        return
    ends = tuple(pick(point.official for _, point in drawn.values()) for pick in (min, max))
    series = [Series(msg("report.agreement.line"), "line", ends, ends, "award")]
    for verdict in Verdict:
        if chosen := [(name, point) for name, point in drawn.values() if point.verdict is verdict]:
            series.append(
                Series(
                    verdict_words(verdict),
                    "point",
                    tuple(point.official for _, point in chosen),
                    tuple(point.computed for _, point in chosen),
                    labels=tuple(wording.joined((name, p.title), ": ") for name, p in chosen),
                    verdict=verdict,
                )
            )
    every = [point for summary in real for point in summary.points]
    agree = sum(point.verdict is not Verdict.DISCREPANCY for point in every)
    far = sum(not _in_sight(point) for point in every)
    beyond = msg("report.agreement.beyond", count=far, times=_FURTHEST)
    yield Chart(
        "agreement",
        msg("report.agreement.title", agree=agree, count=len(every)),
        msg("report.agreement.official"),
        msg("report.agreement.recomputed"),
        tuple(series),
        msg("report.agreement.about"),
        wording.joined((msg("report.agreement.source"), beyond if far else None)),
        log_axes=True,
    )
