"""Behind the answer: what must have been so, and what would narrow the range."""

from collections.abc import Iterable, Iterator

from cotejo.audit.cheapest.answer import Cheapest, Condition, Narrowing
from cotejo.audit.run import Audit
from cotejo.messages import Message, Words, msg
from cotejo.report import wording
from cotejo.report.answer import cheapest, conflicting, has_detail
from cotejo.report.checks import headings
from cotejo.report.document import Block, Bullets, Note, Paragraph, Section, Table
from cotejo.report.naming import entry, names
from cotejo.report.requests import request_table, requests

_PARTS_SHOWN = 8
_SHARED = {
    f"cheapest.condition.{name}": f"report.range.each.{name}"
    for name in ("less", "months", "profile")
}
"""The conditions that several offers may share, and how each is said of them all."""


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
        blocks.append(Bullets(tuple(_grouped(c for c in found.conditions if c.need == need))))
    if blocks:
        caveat = Note(msg("report.range.conditions.about"))
        yield Section("conditions", msg("report.range.conditions"), (*blocks, caveat))


def _grouped(conditions: Iterable[Condition]) -> Iterator[Words]:
    """Offers of which the same must be true share a sentence, in the place of the first."""
    groups: dict[object, list[Message]] = {}
    sentences: list[Words | list[Message]] = []
    for words in (condition.words for condition in conditions):
        if isinstance(words, Message) and words.key in _SHARED:
            group = groups.setdefault((words.key, repr(words.fields.get("bounds"))), [])
            if not group:
                sentences.append(group)
            group.append(words)
        else:
            sentences.append(words)
    return (_together(each) if isinstance(each, list) else each for each in sentences)


def _together(alike: list[Message]) -> Words:
    first = alike[0]
    if not alike[1:]:
        return first
    offers = [
        msg("report.range.offer", **each.fields)
        if "printed" in each.fields
        else each.fields["offer"]
        for each in sorted(alike, key=lambda each: str(each.fields["offer"]))
    ]
    return msg(_SHARED[first.key], offers=offers, bounds=first.fields.get("bounds"))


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
