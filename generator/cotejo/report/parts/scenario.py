"""The re-solve on declared assumptions, beside the official award."""

from collections.abc import Iterator

from cotejo.audit.families.scenario import Scenario
from cotejo.audit.resolve.ranges import REACH
from cotejo.audit.run import Audit
from cotejo.messages import msg
from cotejo.report import values, wording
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
from cotejo.report.places import check_link

_NUMERIC = ("official", "solved", "difference", "assumed", "range")


def parts(audit: Audit) -> Iterator[Section]:
    for scenario in audit.results(Scenario):
        blocks = (
            Note(msg("scenario.part.caution"), "caution"),
            *_mw(scenario),
            *_energy(audit),
            *_ranges(audit, scenario),
            Paragraph(msg("scenario.part.assumptions")),
            Bullets(scenario.run.assumptions),
        )
        yield Section("scenario", msg("scenario.part"), blocks)


def _heads(*keys: str) -> tuple[Heading, ...]:
    return tuple(Heading(msg(f"scenario.head.{key}"), key in _NUMERIC) for key in keys)


def _mw(scenario: Scenario) -> Iterator[Block]:
    differing = [each for each in scenario.mw if each.gap]
    count, cost = len(scenario.mw), scenario.run.solution.objective
    same = msg("scenario.part.differ", same=count - len(differing), count=count)
    sentences = [same if differing else msg("scenario.part.same")]
    if scenario.extra_cost is None:
        sentences.append(msg("scenario.part.infeasible"))
    elif differing and cost:
        share = wording.percent(max(scenario.extra_cost, 0) / cost, 2)
        sentences.append(msg("scenario.part.extra", share=share))
    yield Paragraph(wording.joined(sentences))
    rows = tuple(
        (
            each.offer.name or each.offer.id,
            str(each.year),
            *map(wording.number, (each.official, each.solved, each.solved - each.official)),
        )
        for each in differing
    )
    if rows:
        title = msg("scenario.part.mw.differing")
        columns = _heads("offer", "year", "official", "solved", "difference")
        yield Table("scenario-mw", title, columns, rows)


def _energy(audit: Audit) -> Iterator[Block]:
    rows = tuple(
        (
            Cell(check.title, link=check_link(audit.case.id, check.id)),
            values.official_words(check),
            values.computed_words(check),
            f"{wording.number(100 * (float(check.computed) / float(check.official) - 1))}%",
            wording.unit(check.unit),
        )
        for kind in ("energy", "monomic")
        for check in audit.matching(f"scenario.{kind}.*")
        if check.official and check.computed and float(check.official)
    )
    if rows:
        columns = _heads("figure", "official", "solved", "difference", "unit")
        yield Table("scenario-energy", msg("scenario.part.energy"), columns, rows)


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
