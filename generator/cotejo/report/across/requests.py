"""Requests under the access-to-information law, by holder, for the data that checks wait on."""

from collections.abc import Iterator, Sequence

from cotejo.messages import msg
from cotejo.report.checks import headings
from cotejo.report.document import Block, Bullets, Note, Paragraph, Section, Table
from cotejo.report.record import Request, waiting_cell
from cotejo.report.summary import Summary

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


def _table(id: str, summary: Summary, asked: Sequence[Request]) -> Table:
    rows = tuple((request.what, request.settles, waiting_cell(request)) for request in asked)
    named = summary.reference != summary.name
    title = f"{summary.name} ({summary.reference})" if named else summary.name
    return Table(id, title, headings("what", "settles", "waiting", numeric=["waiting"]), rows)
