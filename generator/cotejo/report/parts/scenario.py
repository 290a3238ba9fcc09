"""The re-solve on declared assumptions, beside the official award."""

from collections.abc import Iterator

from cotejo.audit.families.scenario import Scenario
from cotejo.audit.resolve.ranges import REACH
from cotejo.audit.run import Audit
from cotejo.messages import msg
from cotejo.report import wording
from cotejo.report.document import (
    Block,
    Bullets,
    Cell,
    Heading,
    Note,
    Paragraph,
    Section,
    Table,
)

_NUMERIC = ("assumed", "range")


def parts(audit: Audit) -> Iterator[Section]:
    for scenario in audit.results(Scenario):
        blocks = (
            Note(msg("scenario.part.caution"), "caution"),
            _mw(scenario),
            *_ranges(audit, scenario),
            Paragraph(msg("scenario.part.assumptions")),
            Bullets(scenario.run.assumptions),
        )
        yield Section("scenario", msg("scenario.run"), blocks)


def _heads(*keys: str) -> tuple[Heading, ...]:
    return tuple(Heading(msg(f"scenario.head.{key}"), key in _NUMERIC) for key in keys)


def _mw(scenario: Scenario) -> Paragraph:
    """In sum only: what one offer gets on our assumptions says nothing of its company."""
    differing = [each for each in scenario.mw if each.gap]
    count, cost = len(scenario.mw), scenario.run.solution.objective
    same = msg("scenario.part.differ", same=count - len(differing), count=count)
    sentences = [same if differing else msg("scenario.part.same")]
    if scenario.extra_cost is None:
        sentences.append(msg("scenario.part.infeasible"))
    elif differing and cost:
        share = wording.percent(max(scenario.extra_cost, 0) / cost, 2)
        sentences.append(msg("scenario.part.extra", share=share))
    return Paragraph(wording.joined(sentences))


def _ranges(audit: Audit, scenario: Scenario) -> Iterator[Block]:
    first = audit.matching("scenario.dispatch.*")[:1]  # they all imply the same range
    for placed in (implied for check in first for implied in check.implied):
        span = wording.span(placed.low, placed.high)
        yield Paragraph(msg("scenario.part.slot", range=wording.with_unit(span, placed.unit)))
    rows = tuple(
        (
            each.implied.label,
            Cell(wording.printed(each.assumed), origin=each.assumed.origin),
            wording.span(each.implied.low, each.implied.high),
            wording.unit(each.implied.unit),
        )
        for each in scenario.ranges
    )
    if rows:
        columns = _heads("input", "assumed", "range", "unit")
        source = msg("scenario.part.ranges.source", reach=REACH)
        yield Table("scenario-ranges", msg("scenario.part.ranges"), columns, rows, source)
