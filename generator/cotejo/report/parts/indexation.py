"""What yearly and mean prices reveal of bids and inputs that were not published."""

from collections.abc import Iterator

from cotejo.audit.check import Implied
from cotejo.audit.indexation.means import MeanPrice
from cotejo.audit.indexation.renewable import OmShare
from cotejo.audit.indexation.thermal import FuelTrend
from cotejo.audit.run import Audit
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import check_cell, verdict_words
from cotejo.report.document import Block, Bullets, Cell, Heading, Paragraph, Section, Table
from cotejo.report.places import check_link

_PRICE = "US$/MWh"


def parts(audit: Audit) -> Iterator[Section]:
    if blocks := (*_om(audit), *_fuels(audit), *_means(audit)):
        yield Section("indexation", msg("indexation.part"), blocks)


def _head(key: str, unit: str | None = None) -> Heading:
    """A column, of numbers if it is given a unit, even an empty one."""
    return Heading(wording.titled(msg(f"indexation.head.{key}"), unit or ""), unit is not None)


def _om(audit: Audit) -> Iterator[Block]:
    shares = audit.results(OmShare)
    growth, cap = audit.case.parameter("index_growth"), audit.case.parameter("om_cap")
    if not shares or growth is None or cap is None:
        return
    yield Paragraph(msg("indexation.part.om", growth=growth.digits, cap=cap.digits))
    rows = tuple(
        (
            share.series.name,
            wording.printed(share.series.points[0].price),
            wording.span(float(share.om.low), float(share.om.high)),
            wording.number(float(share.most)),
            Cell(
                verdict_words(share.check.standing),
                verdict=share.check.standing,
                link=check_link(audit.case.id, share.check.id),
            ),
        )
        for share in shares
    )
    columns = (
        _head("offer"),
        *(_head(k, _PRICE) for k in ("first", "om", "cap")),
        _head("verdict"),
    )
    yield Table("indexation-om", msg("indexation.part.om.table"), columns, rows)


def _fuels(audit: Audit) -> Iterator[Block]:
    trends = [t for t in audit.results(FuelTrend) if float(t.series.points[0].price)]
    if not trends:
        return
    years = sorted({point.year for trend in trends for point in trend.series.points[1:]})
    rows = []
    for trend in trends:
        first, *later = trend.series.points
        rises = {point.year: 100 * (float(point.price) / float(first.price) - 1) for point in later}
        changes = (wording.number(rises[y]) if y in rises else wording.NONE for y in years)
        rows.append((trend.series.name, _fuel_name(trend), wording.printed(first.price), *changes))
    by_year = (Heading(wording.titled(str(year), "%"), True) for year in years)
    columns = (_head("offer"), _head("fuel"), _head("first", _PRICE), *by_year)
    yield Paragraph(msg("indexation.part.fuel"))
    yield Table("indexation-fuels", msg("indexation.part.fuel.table"), columns, tuple(rows))


def _fuel_name(trend: FuelTrend) -> Words:
    if trend.fuel is None:
        return wording.NONE
    name = msg(f"report.fuel.{trend.fuel}")
    return msg("indexation.part.presumed", fuel=name) if trend.presumed else name


def _means(audit: Audit) -> Iterator[Block]:
    means = audit.results(MeanPrice)
    if not means:
        return
    rows = tuple(
        (
            mean.offer.name or mean.offer.id,
            wording.NONE if mean.unindexed is None else wording.number(mean.unindexed),
            check_cell(audit, mean.check),
            wording.unit(mean.check.unit),
        )
        for mean in means
    )
    columns = (_head("offer"), _head("unindexed", ""), _head("resulting", ""), _head("unit"))
    yield Paragraph(msg("indexation.part.mean"))
    yield Table("indexation-means", msg("indexation.part.mean.table"), columns, rows)
    inputs = {each.name: each for mean in means for each in mean.check.implied}
    if inputs:
        yield Paragraph(msg("indexation.part.implied"))
        yield Bullets(tuple(map(_implied, inputs.values())))


def _implied(each: Implied) -> Words:
    span = wording.with_unit(wording.span(each.low, each.high, 3), each.unit)
    return wording.joined((each.label, span), ": ")
