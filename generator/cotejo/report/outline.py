"""The official report retold in its own order and numbering, with its tables recomputed."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from cotejo.audit.run import Audit
from cotejo.cases.reading.spelling import suggestion
from cotejo.cases.tables.review import OutlineSection, PrintedEquation
from cotejo.errors import Problem
from cotejo.messages import Text, msg
from cotejo.report import wording
from cotejo.report.checks import check_list
from cotejo.report.document import Block, Equation, Note, Paragraph, Section
from cotejo.report.official import official_table, table_names


def retold(audit: Audit, part: Callable[[str], Sequence[Block]]) -> tuple[Section, ...]:
    """The outline's sections, then the tables and equations that it does not place.

    `part` gives what stands for one of Cotejo's exhibits: the exhibit itself, or a link to it.
    """
    case = audit.case
    equations = case.by_key(PrintedEquation)
    placed: set[str] = set()

    def shown(item: str) -> Iterator[Block]:
        kind, _, name = item.partition(":")
        if item in placed:
            return
        placed.add(item)
        if kind == "table" and name in case.tables:
            yield official_table(audit, name)
        elif kind == "equation" and name in equations:
            yield Equation(equations[name].latex, equations[name].caption)
        elif kind == "part":
            yield from part(name)

    flat = []
    for row in case.rows(OutlineSection):
        blocks: list[Block] = [*paragraphs(row.text)]
        runs = groupby(row.shows, key=lambda item: item.startswith("checks:"))
        for position, (are_checks, items) in enumerate(runs):
            if not are_checks:
                blocks += (block for item in items for block in shown(item))
            elif checks := audit.matching(*(item.partition(":")[2] for item in items)):
                blocks.append(check_list(audit, checks, f"checks-{row.id}-{position}"))
        flat.append(Section(f"section-{row.id}", row.title, tuple(blocks), row.numbering))
    left = [*(f"equation:{id}" for id in equations), *(f"table:{t}" for t in table_names(case))]
    if rest := tuple(block for item in left for block in shown(item)):
        title = msg("report.outline.other" if flat else "report.outline.tables")
        flat.append(Section("other-tables", title, rest))
    return _nested(flat)


def absent_parts(audit: Audit, parts: Collection[str]) -> Iterator[Problem]:
    """The exhibits that the outline asks for, and that this case's tables do not give."""
    for row in audit.case.rows(OutlineSection):
        for item in row.shows:
            kind, _, name = item.partition(":")
            if kind == "part" and name not in parts:
                yield row.problem(
                    "shows", f"There is no part {name}.", suggestion(name, sorted(parts))
                )


def how_to_read(audit: Audit) -> Note:
    follows = audit.case.rows(OutlineSection) and not audit.case.header.synthetic
    opening = msg("report.outline.about") if follows else None
    return Note(wording.joined((opening, msg("report.official.legend"))))


def paragraphs(text: Text) -> tuple[Paragraph, ...]:
    """A case's text, split at its blank lines if both languages have as many."""
    english, spanish = (
        [part.strip() for part in (own or other).split("\n\n") if part.strip()]
        for own, other in ((text.en, text.es), (text.es, text.en))
    )
    if len(english) != len(spanish):
        return (Paragraph(text),)
    return tuple(Paragraph(Text(en, es)) for en, es in zip(english, spanish, strict=True))


def _nested(flat: list[Section]) -> tuple[Section, ...]:
    """Puts 3.4.1 inside 3.4, and that inside 3."""
    nested = []
    while flat:
        head, end = flat[0], 1
        while end < len(flat) and head.number and flat[end].number.startswith(f"{head.number}."):
            end += 1
        nested.append(replace(head, blocks=(*head.blocks, *_nested(flat[1:end]))))
        flat = flat[end:]
    return tuple(nested)
