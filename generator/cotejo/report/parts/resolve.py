"""The award solved again: each run's assumptions, its distance from the report, and its input."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np

from cotejo.audit.check import Verdict
from cotejo.audit.record import Record
from cotejo.audit.resolve.run import Run
from cotejo.audit.run import Audit
from cotejo.award.tender import HOURS, Array
from cotejo.cases.periods import for_month
from cotejo.cases.tables.outcome import AwardedMw
from cotejo.cases.tables.tender import Offer, Profile
from cotejo.figures import Origin
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import check_cell, check_list
from cotejo.report.document import (
    Block,
    Bullets,
    Cell,
    Chart,
    Heading,
    KeyFigure,
    KeyFigures,
    Note,
    Paragraph,
    Role,
    Section,
    Series,
    Table,
)
from cotejo.report.naming import names

_MONTHS_SHOWN = 12


def parts(audit: Audit) -> Iterator[Section]:
    runs, losers = audit.results(Run), audit.matching("resolve.loses.*")
    blocks: list[Block] = [Paragraph(msg("resolve.part.intro")), *_chart(audit, runs)]
    for run in runs:
        own = _inferred if run.solved.id == "inferred" else _printed
        blocks.append(Section(f"resolve-{run.solved.id}", run.solved.label, tuple(own(audit, run))))
    if losers:
        title = msg("resolve.part.losers")
        listed = check_list(audit, losers, "resolve-losers-checks", title)
        intro = Paragraph(msg("resolve.part.losers.intro"))
        blocks.append(Section("resolve-losers", title, (intro, listed)))
    if runs or losers:
        yield Section("resolve", msg("resolve.part.title"), tuple(blocks))


def _official_means(audit: Audit, run: Run) -> dict[str, float | None]:
    """By offer in the run: 0 for a loser, None for a winner whose mean is not printed."""
    record, offers = Record(audit.case), audit.case.by_key(Offer)
    winners = {offer.id for offer in record.winners}
    means = {each.id: record.mean_mw(offers[each.id]) for each in run.solved.solution.offers}
    return {id: float(mean) if mean else None if id in winners else 0 for id, mean in means.items()}


def _chart(audit: Audit, runs: tuple[Run, ...]) -> Iterator[Chart]:
    if not runs:
        return
    official = _official_means(audit, runs[0])
    offers = tuple(map(names(audit.case).offer, official))
    series = [
        Series(msg("resolve.part.official"), "bar", offers, tuple(official.values()), "official")
    ]
    for run in reversed(runs):
        means = tuple(round(each.mean_mw, 3) for each in run.solved.solution.offers)
        role: Role = "recomputed" if run is runs[-1] else "other"
        series.append(Series(run.solved.label, "bar", offers, means, role, inferred=True))
    title, axis = msg("resolve.part.chart"), msg("resolve.part.offer")
    yield Chart("resolve-means", title, axis, "MW", tuple(series), horizontal=True, decimals=3)


def _printed(audit: Audit, run: Run) -> Iterator[Block]:
    differing = [match.subject for match in run.matches["winners"] if match.agrees is False]
    official = _official_means(audit, run)
    distance = sum(
        abs(each.mean_mw - mean)
        for each in run.solved.solution.offers
        if (mean := official[each.id]) is not None
    )
    sentences = [
        msg("resolve.part.other_winners", offers=differing, count=len(differing))
        if differing
        else msg("resolve.part.same_winners"),
        "mean_mw" in run.matches and msg("resolve.part.distance", mw=wording.number(distance, 1)),
        bool(differing or distance >= 0.05) and msg("resolve.part.no_fault"),
    ]
    yield Paragraph(wording.joined(sentence or None for sentence in sentences))
    yield from _comparison(audit, run)


def _inferred(audit: Audit, run: Run) -> Iterator[Block]:
    found = all(c.verdict is Verdict.CONSISTENT for c in audit.matching("resolve.inferred.*"))
    yield Note(msg("resolve.part.found" if found else "resolve.part.not_found"))
    if run.official_cost is not None:
        optimum = run.solved.solution.objective
        costs = {"official_cost": run.official_cost, "optimum": optimum}
        costs["gap"] = run.official_cost - optimum
        yield KeyFigures(
            tuple(
                KeyFigure(wording.number(usd, 0), msg(f"resolve.part.{name}"), "US$")
                for name, usd in costs.items()
            )
        )
        yield Paragraph(msg("resolve.part.costs"))
    yield from _comparison(audit, run)
    if len(audit.case.months) > _MONTHS_SHOWN:
        yield Paragraph(msg("resolve.part.first_year", count=_MONTHS_SHOWN))
    yield _by_month(audit, run)
    yield _availability(audit, run)
    if audit.case.rows(Profile):
        yield _profiles(audit, run)


def _comparison(audit: Audit, run: Run) -> Iterator[Block]:
    id = run.solved.id
    # Each offer's own mean is in the table by month.
    checks = [check for check in audit.matching(f"resolve.{id}.*") if ".mean_mw." not in check.id]
    listed = check_list(audit, checks, f"resolve-{id}-checks", msg("resolve.part.checks"))
    yield replace(listed, source=wording.joined((msg("resolve.part.counts"), listed.source)))
    if run.solved.assumptions:
        yield Paragraph(msg("resolve.part.assumptions"))
        yield Bullets(run.solved.assumptions)


def _by_month(audit: Audit, run: Run) -> Table:
    case, rows = audit.case, []
    printed = case.by_key(AwardedMw)
    means = {check.id: check for check in audit.matching("resolve.inferred.mean_mw.*")}
    for each in run.solved.solution.offers:
        values = printed[each.id].values if each.id in printed else {}
        cells: list[Cell | Words] = []
        for month, mw in zip(case.months[:_MONTHS_SHOWN], each.mw, strict=False):
            official = for_month(values, month)
            if official is not None and float(official):
                cells.append(Cell(_mw(float(official)), _mw(mw), origin=official.origin))
            else:
                cells.append(Cell(wording.NONE, _mw(mw)) if round(mw, 2) else wording.NONE)
        check = means.get(f"resolve.inferred.mean_mw.{each.id}")
        rows.append((each.id, *cells, check_cell(audit, check) if check else _mw(each.mean_mw)))
    columns = (*_columns(audit), Heading(msg("resolve.part.mean"), numeric=True))
    source = msg("resolve.part.by_month.source")
    return Table("resolve-by-month", msg("resolve.part.by_month"), columns, tuple(rows), source)


def _availability(audit: Audit, run: Run) -> Table:
    rows = tuple((offer.id, *_cells(offer.max_mw)) for offer in run.solved.tender.offers)
    return Table("resolve-availability", msg("resolve.part.availability"), _columns(audit), rows)


def _profiles(audit: Audit, run: Run) -> Table:
    """Consecutive hours that are alike in every month share a row."""
    listed = {row.offer for row in audit.case.rows(Profile)}
    rows = []
    for offer in (offer for offer in run.solved.tender.offers if offer.id in listed):
        by_hour = [tuple(np.round(months, 2)) for months in offer.profile.T]
        for mw, alike in groupby(range(HOURS), key=by_hour.__getitem__):
            hours = list(alike)
            span = f"{wording.hour(hours[0])}–{hours[-1]:02d}:59"
            rows.append((offer.id, span, *_cells(np.array(mw))))
    offer_column, *months = _columns(audit)
    columns = (offer_column, Heading(msg("resolve.part.hours")), *months)
    source = msg("resolve.part.profiles.source")
    return Table("resolve-profiles", msg("resolve.part.profiles"), columns, tuple(rows), source)


def _columns(audit: Audit) -> tuple[Heading, ...]:
    months = audit.case.months[:_MONTHS_SHOWN]
    return (Heading(msg("resolve.part.offer")), *(Heading(wording.month(m), True) for m in months))


def _cells(by_month: Array) -> Iterator[Cell | Words]:
    for mw in by_month[:_MONTHS_SHOWN]:
        yield Cell(_mw(mw), origin=Origin.INFERRED) if mw else wording.NONE


def _mw(value: float) -> str:
    return wording.number(value) if round(value, 2) else wording.NONE
