"""The re-solve on declared assumptions, beside the official award."""

from collections.abc import Iterator

from cotejo.audit.families.scenario import Scenario
from cotejo.audit.run import Audit
from cotejo.audit.scenario.ranges import REACH
from cotejo.messages import msg
from cotejo.report import values, wording
from cotejo.report.document import (
    Block,
    Bullets,
    Cell,
    Chart,
    Heading,
    Note,
    Paragraph,
    Section,
    Series,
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
            *_ranges(scenario),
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


def _ranges(scenario: Scenario) -> Iterator[Block]:
    if placed := scenario.placed:
        span = wording.span(placed.price.low, placed.price.high)
        yield Paragraph(msg("scenario.part.slot", range=wording.with_unit(span, placed.price.unit)))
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
    if frontier := scenario.frontier():
        name = msg("scenario.part.frontier.series")
        line = Series(name, "line", tuple(frontier), tuple(frontier.values()), "virtual", True)
        yield Chart(
            "scenario-frontier",
            msg("scenario.part.frontier"),
            wording.titled(msg("scenario.part.frontier.x"), "US$/MWh"),
            wording.titled(msg("scenario.part.frontier.y"), "US$/kW-month"),
            (line,),
            msg("scenario.part.frontier.subtitle"),
            msg("scenario.part.frontier.source"),
        )
