"""Behind the answer: what must have been so, and what would narrow the range."""

from collections.abc import Iterator

from cotejo.audit.cheapest.answer import Cheapest, Narrowing
from cotejo.audit.run import Audit
from cotejo.messages import msg
from cotejo.report import wording
from cotejo.report.answer import cheapest, conflicting, has_detail
from cotejo.report.checks import headings
from cotejo.report.document import Block, Bullets, Note, Paragraph, Section, Table
from cotejo.report.naming import entry, names
from cotejo.report.requests import request_table, requests

_PARTS_SHOWN = 8


def parts(audit: Audit) -> Iterator[Section]:
    found = cheapest(audit)
    if found and has_detail(audit, found):
        about = Paragraph(msg("report.range.about"))
        blocks = (about, *_conflict(audit, found), *_conditions(found), *_narrowing(audit, found))
        yield Section("range", msg("report.range.section"), blocks)


def _conflict(audit: Audit, found: Cheapest) -> Iterator[Block]:
    if figures := conflicting(audit, found):
        yield Paragraph(msg("report.answer.conflicting"))
        yield Bullets(figures)


def _conditions(found: Cheapest) -> Iterator[Section]:
    blocks: list[Block] = []
    for need in dict.fromkeys(condition.need for condition in found.conditions):
        document = entry(f"report.need.{need}", need)
        blocks.append(Paragraph(msg("report.range.held_against", document=document)))
        blocks.append(Bullets(tuple(c.words for c in found.conditions if c.need == need)))
    if blocks:
        caveat = Note(msg("report.range.conditions.about"))
        yield Section("conditions", msg("report.range.conditions"), (*blocks, caveat))


def _narrowing(audit: Audit, found: Cheapest) -> Iterator[Section]:
    blocks: list[Block] = []
    if asked := [each for each in requests(audit) if each.ceiling is not None or each.opens]:
        title = msg("report.range.documents")
        blocks.append(request_table("narrows-table", title, asked, ("what", "holder", "ceiling")))
    rows = [
        (
            names(audit.case).offer(each.offer) if each.offer else wording.NONE,
            wording.month(each.month) if each.month else msg("report.range.every_month"),
            wording.capitalised(entry(f"report.need.{each.need}", each.need)),
            wording.dollars(wording.at_most(each.high)),
        )
        for each in audit.results(Narrowing)
        if (each.offer or each.month) and each.high is not None
        if found.high is None or wording.at_most(each.high) < wording.at_most(found.high)
    ]
    if rows:
        columns = headings("offer", "months", "what", "ceiling", numeric=["ceiling"])
        title, about = msg("report.range.parts"), msg("report.range.parts.about")
        blocks.append(Table("narrows-parts", title, columns, tuple(rows[:_PARTS_SHOWN]), about))
    if blocks:
        yield Section("narrows", msg("report.range.narrows"), tuple(blocks))
