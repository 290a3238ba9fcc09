"""Requests under the access-to-information law, for the data that the answers wait on."""

from collections.abc import Iterator, Sequence

from cotejo.messages import msg
from cotejo.report import wording
from cotejo.report.checks import headings
from cotejo.report.document import Block, Bullets, Note, Paragraph, Section, Table
from cotejo.report.requests import Request, ceiling_words, request_table
from cotejo.report.summary import Summary, case_cell

_STEPS = ("send", "write", "wait", "appeal")


def request_blocks(real: Sequence[Summary]) -> Iterator[Block]:
    holders: dict[str, list[tuple[Summary, Request]]] = {}
    for summary in real:
        for request in summary.requests:
            holders.setdefault(request.holder, []).append((summary, request))
    if not holders:
        return
    count = sum(map(len, holders.values()))
    yield Paragraph(msg("report.requests.about", count=count))
    yield from _first(real)
    how = (
        Bullets(tuple(msg(f"report.requests.{step}") for step in _STEPS)),
        Paragraph(msg("report.requests.wording")),
        Note(msg("report.requests.letter")),
        Paragraph(msg("report.requests.caution")),
    )
    yield Section("how-to-ask", msg("report.requests.how"), how)
    largest_first = sorted(holders.items(), key=lambda item: (-len(item[1]), item[0]))
    for position, (holder, asked) in enumerate(largest_first, 1):
        cases = {summary.id: summary for summary, _ in asked}
        tables = tuple(
            _table(f"requests-{position}-{id}", summary, [r for s, r in asked if s is summary])
            for id, summary in cases.items()
        )
        yield Section(f"holder-{position}", holder, tables)


def _first(real: Sequence[Summary]) -> Iterator[Section]:
    rows = []
    for summary in real:
        first = next((r for r in summary.requests if r.ceiling is not None or r.opens), None)
        if summary.cheapest and first:
            high = summary.cheapest.high
            none = msg("report.requests.no_ceiling")
            now = none if high is None else wording.dollars(wording.at_most(high))
            rows.append((case_cell(summary), first.what, first.holder, now, ceiling_words(first)))
    if rows:
        columns = headings("case", "what", "holder", "ceiling_now", "ceiling")
        title, caveat = msg("report.requests.first.table"), msg("report.requests.estimate")
        table = Table("ask-first-table", title, columns, tuple(rows), caveat)
        yield Section("ask-first", msg("report.requests.first"), (table,))


def _table(id: str, summary: Summary, asked: Sequence[Request]) -> Table:
    named = summary.reference != summary.name
    title = (
        wording.joined((summary.name, " (", summary.reference, ")"), "") if named else summary.name
    )
    return request_table(id, title, asked, ("what", "settles", "ceiling", "waiting"))
