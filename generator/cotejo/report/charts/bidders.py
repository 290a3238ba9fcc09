"""The official reports' chart of each winner: its limits, its award and its profiles."""

from collections.abc import Iterator, Sequence

from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.award.tender import Offer
from cotejo.cases.case import Case
from cotejo.cases.tables import tender as tables
from cotejo.messages import msg
from cotejo.report.charts.axes import HOUR_AXIS, Timeline, plotted, record_source, run_source
from cotejo.report.document import Block, Chart, Note, Paragraph, Role, Section, Series
from cotejo.report.naming import names
from cotejo.report.outcome import Lot, on_record, outcome, published_mw

_MOST_DRAWN = 24


def bidder_charts(audit: Audit) -> Iterator[Block]:
    result = outcome(audit)
    largest = sorted(result.winners, key=lambda lot: -(lot.mw or 0))[:_MOST_DRAWN]
    if result.run is None or result.fitted:
        yield from _as_printed(audit.case, largest, len(result.winners))
        return
    drawn = [offer for offer in result.run.tender.offers if offer.id in {o.id for o in largest}]
    if not drawn:
        return
    yield Paragraph(msg("report.bidders.about"))
    yield Note(run_source(audit.case, result.run))
    if len(result.winners) > _MOST_DRAWN:
        yield Note(msg("report.bidders.largest", count=_MOST_DRAWN, of=len(result.winners)))
    selling = (offer for offer in drawn if offer.traits.sells_energy)
    profiles = {offer.id: _profile(audit.case, result.run, offer) for offer in selling}
    telling = {name: chart for name, chart in profiles.items() if not _flat_guess(chart)}
    if len(telling) < len(profiles):
        yield Note(msg("report.bidders.flat"))
    # An offer with one chart needs no heading, and so shares its row with the next.
    yield from (_capacity(audit.case, result.run, o) for o in drawn if o.id not in telling)
    for offer in (offer for offer in drawn if offer.id in telling):
        charts = (_capacity(audit.case, result.run, offer), telling[offer.id])
        yield Section(f"bidder-{offer.id}", names(audit.case).offer(offer.id), charts)


def _as_printed(case: Case, winners: Sequence[Lot], of: int) -> Iterator[Block]:
    """The official award and the printed limits alone: a guess is never drawn under a name."""
    if not (drawn := [lot for lot in winners if lot.mw is not None]):
        return
    yield Paragraph(msg("report.bidders.as_printed"))
    if of > len(winners):
        yield Note(msg("report.bidders.largest", count=len(winners), of=of))
    x, offers = tuple(lot.name for lot in drawn), case.by_key(tables.Offer)
    official = msg("report.bidders.official")
    limits: dict[Role, tuple[float | None, ...]] = {
        "maximum": tuple(on_record(offers[lot.id].max_mw) for lot in drawn),
        "minimum": tuple(on_record(offers[lot.id].min_mw) for lot in drawn),
    }
    marks = (
        Series(msg(f"report.bidders.{role}"), "point", x, mw, role)
        for role, mw in limits.items()
        if any(mw)
    )
    yield Chart(
        "bidders-awarded",
        msg("report.bidders.means"),
        msg("report.head.offer"),
        "MW",
        (Series(official, "bar", x, tuple(lot.mw for lot in drawn), "award"), *marks),
        source=record_source(case),
        horizontal=True,
    )
    timeline = Timeline.of(case.months)
    for lot in drawn:
        if monthly := published_mw(case, lot.id):
            bars = Series(official, "bar", timeline.labels, timeline.means(monthly), "award")
            title = msg("report.bidders.capacity", offer=lot.name)
            id = f"bidder-{lot.id}-capacity"
            yield Chart(id, title, timeline.title, "MW", (bars,), small=True)


def _flat_guess(chart: Chart) -> bool:
    """Nothing in it is published, and all its hours are alike: it would show a reader nothing."""
    return all(series.inferred and len(set(series.y)) == 1 for series in chart.series)


def _capacity(case: Case, run: Solved, offer: Offer) -> Chart:
    timeline, official = Timeline.of(case.months), published_mw(case, offer.id)
    awarded = official or list(run.solution.of(offer.id).mw)
    own = [row for row in case.rows(tables.Availability) if row.offer == offer.id]
    limits = (case.by_key(tables.Offer)[offer.id].max_mw, *(row.max_mw for row in own))
    guessed = not all(figure.origin.published for figure in limits if figure is not None)
    name = msg("report.bidders.official" if official else "report.bidders.ours")
    ours_inferred = official is None and not run.origin.published
    x = timeline.labels
    most, least = (timeline.means(list(mw)) for mw in (offer.max_mw, offer.min_mw))
    return Chart(
        f"bidder-{offer.id}-capacity",
        msg("report.bidders.capacity", offer=names(case).offer(offer.id)),
        timeline.title,
        "MW",
        (
            Series(name, "bar", x, timeline.means(awarded), "award", ours_inferred),
            Series(msg("report.bidders.maximum"), "step", x, most, "maximum", guessed),
            Series(msg("report.bidders.minimum"), "step", x, least, "minimum", guessed),
        ),
        small=True,
    )


def _profile(case: Case, run: Solved, offer: Offer) -> Chart:
    """The typical day of the month in which it sells most."""
    sold = run.solution.of(offer.id).energy
    at = int((sold if sold.any() else offer.profile).sum(axis=1).round(6).argmax())
    rows = [row for row in case.rows(tables.Profile) if row.offer == offer.id]
    stated = [figure.origin.published for row in rows for figure in row.values.values()]
    guessed = not (all(stated) if stated else run.origin.published)
    assigned, offered = (plotted(mw[at]) for mw in (sold, offer.profile))
    inferred = not run.origin.published
    return Chart(
        f"bidder-{offer.id}-profile",
        msg("report.bidders.profile", offer=names(case).offer(offer.id), when=case.months[at]),
        msg("report.chart.hour"),
        "MW",
        (
            Series(
                msg("report.bidders.assigned"), "bar", HOUR_AXIS, assigned, "recomputed", inferred
            ),
            Series(msg("report.bidders.offered"), "line", HOUR_AXIS, offered, "official", guessed),
        ),
        small=True,
    )
