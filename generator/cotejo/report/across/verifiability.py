"""How much of each award the public can verify."""

from collections.abc import Iterator, Sequence

from cotejo.audit.check import Kind, Verdict
from cotejo.messages import Words, msg
from cotejo.report import places, wording
from cotejo.report.checks import count_cells, headings, verdict_headings, verdict_words
from cotejo.report.document import (
    Action,
    Actions,
    Block,
    Cell,
    Chart,
    Heading,
    Link,
    Paragraph,
    Row,
    Section,
    Series,
    Table,
)
from cotejo.report.naming import family_name
from cotejo.report.summary import Summary, case_cell, cheapest_cell, sources_of


def verifiability_blocks(real: Sequence[Summary]) -> Iterator[Block]:
    checked = [summary for summary in real if summary.families]
    if not checked:
        return
    yield Paragraph(msg("report.verifiability.about"))
    if awards := [summary for summary in checked if summary.disclosure]:
        ask = Actions((Action(msg("report.page.requests"), Link(places.REQUESTS)),))
        yield Section("inputs", msg("report.disclosure.section"), (_disclosure(awards), ask))
    blocks: tuple[Block, ...] = (*_chart(checked), _families(checked))
    yield Section("verdicts", msg("report.verifiability.verdicts"), blocks)
    reach = (Paragraph(msg("report.reach.about")), _reach(checked))
    yield Section("reach", msg("report.reach.section"), reach)


def _disclosure(awards: Sequence[Summary]) -> Table:
    rows: tuple[Row, ...] = tuple(
        (
            msg(f"report.disclosure.{name}"),
            *(msg(f"report.disclosure.{summary.disclosure[name]}") for summary in awards),
        )
        for name in awards[0].disclosure
    )
    rows += ((msg("report.head.cheapest"), *map(cheapest_cell, awards)),)
    columns = (*headings("input"), *(Heading(summary.name) for summary in awards))
    return Table("disclosure", msg("report.disclosure.table"), columns, rows, sources_of(awards))


def _chart(summaries: Sequence[Summary]) -> Iterator[Chart]:
    """Without the arithmetic, which would outnumber all that bears on an award."""

    def count(summary: Summary, verdict: Verdict) -> int:
        return sum(summary.kinds[kind][verdict] for kind in Kind if kind is not Kind.ARITHMETIC)

    checked = [each for each in summaries if any(count(each, verdict) for verdict in Verdict)]
    if not checked:
        return
    series = tuple(
        Series(
            verdict_words(verdict),
            "bar",
            tuple(summary.name for summary in checked),
            tuple(count(summary, verdict) for summary in checked),
            verdict=verdict,
        )
        for verdict in Verdict
    )
    yield Chart(
        "verdict-shares",
        msg("report.verifiability.chart"),
        msg("report.head.case"),
        msg("report.head.checks"),
        series,
        msg("report.verifiability.chart.about"),
        sources_of(checked),
        stacked=True,
        horizontal=True,
        decimals=0,
    )


def _families(checked: Sequence[Summary]) -> Table:
    rows: tuple[Row, ...] = tuple(
        (
            summary.name,
            Cell(family_name(family), link=Link(places.case_path(summary.id, "checks", family))),
            *count_cells(counts),
        )
        for summary in checked
        for family, counts in summary.families.items()
    )
    columns = (*headings("case", "family"), *verdict_headings())
    title, left_out = msg("report.checks.by_family"), msg("report.scan.left_out")
    return Table("families", title, columns, rows, left_out, searchable=True)


def _reach(checked: Sequence[Summary]) -> Table:
    def part(counts: tuple[int, int]) -> Words:
        return msg("report.key.of", part=counts[0], whole=counts[1]) if counts[1] else wording.NONE

    rows = []
    for summary in checked:
        page = places.case_path(summary.id, "record")
        loose = summary.pinned[1] - summary.pinned[0]
        rows.append(
            (
                case_cell(summary),
                Cell(
                    part(summary.tested), link=Link(page, "coverage") if summary.tested[1] else None
                ),
                part(summary.pinned),
                Cell(f"{loose:,}", link=Link(page, "unpinned") if loose else None),
            )
        )
    columns = ("case", "tested", "pinned", "unpinned")
    head = headings(*columns, numeric=columns[1:])
    return Table("reach-table", msg("report.reach.table"), head, tuple(rows))
