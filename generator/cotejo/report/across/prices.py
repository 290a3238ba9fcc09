"""Winning prices over time, compared only within one product and one fuel."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from statistics import fmean

from cotejo.cases.contracts import possibly
from cotejo.cases.periods import months_between
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import headings
from cotejo.report.document import Block, Chart, Note, Paragraph, Section, Series, Table
from cotejo.report.outcome import Lot, Price
from cotejo.report.summary import Summary, case_cell, sources_of

_FUEL_CLASSES = {
    "renewable": "renewable",
    "bunker": "bunker",
    "diesel": "diesel",
    "coal": "solid",
    "coal_shipment": "solid",
    "petcoke": "solid",
    "gas_brent": "gas",
    "gas_henry_hub": "gas",
}


@dataclass(frozen=True)
class Quote:
    """The published winning prices of one class of offers in one tender."""

    summary: Summary
    kind: str
    offers: int
    mean: float
    """Weighted by the MW awarded."""
    low: float
    high: float


def _energy(lot: Lot) -> tuple[str | None, Price | None]:
    """An EG offer's price pays for the whole plant, so it is a class apart."""
    kind = _FUEL_CLASSES.get(lot.fuel or "") if possibly(lot.contract).firm else "generated"
    return kind, lot.energy_price


def _capacity(lot: Lot) -> tuple[str | None, Price | None]:
    return "with_energy" if possibly(lot.contract).sells_energy else "alone", lot.capacity_price


def quotes(
    summary: Summary, classify: Callable[[Lot], tuple[str | None, Price | None]]
) -> Iterator[Quote]:
    classes: dict[str, list[tuple[float, float]]] = {}
    for lot in summary.winners:
        kind, price = classify(lot)
        if kind and price and price.published and lot.overall_mw:
            classes.setdefault(kind, []).append((price.value, lot.overall_mw))
    for kind, bids in classes.items():
        prices, weights = zip(*bids, strict=True)
        yield Quote(summary, kind, len(bids), fmean(prices, weights), min(prices), max(prices))


def price_blocks(real: Sequence[Summary]) -> Iterator[Block]:
    tenders = sorted(real, key=lambda summary: (summary.year, summary.id))
    sections = [
        _section(name, symbol, found, [summary.id for summary in tenders])
        for name, symbol, classify in (
            ("energy", "US$/MWh", _energy),
            ("capacity", "US$/kW-month", _capacity),
        )
        if (found := [quote for summary in tenders for quote in quotes(summary, classify)])
    ]
    if sections:
        yield Paragraph(msg("report.prices.about"))
        yield Note(msg("report.prices.caution"), "caution")
        yield from sections


def _section(name: str, symbol: str, found: list[Quote], order: list[str]) -> Section:
    """`order` lists all the tenders, so that each keeps its colour from chart to chart."""
    tenders = {quote.summary.id: quote.summary for quote in found}
    means = {(quote.kind, quote.summary.id): quote.mean for quote in found}
    kinds = list(dict.fromkeys(quote.kind for quote in found))
    x = tuple(map(_kind, kinds))
    series = tuple(
        Series(
            wording.joined((str(s.year), s.name), " · "),
            "bar",
            x,
            tuple(means.get((kind, s.id)) for kind in kinds),
            slot=order.index(s.id),
        )
        for s in tenders.values()
    )
    source = sources_of(tenders.values())
    chart = Chart(
        f"{name}-prices",
        msg(f"report.prices.{name}.chart"),
        msg("report.head.product"),
        wording.unit(symbol),
        series,
        msg(f"report.prices.{name}.about"),
        source,
    )
    rows = tuple(
        (
            _kind(quote.kind),
            case_cell(quote.summary),
            str(quote.summary.year),
            str(len(months_between(quote.summary.header.start, quote.summary.header.end))),
            str(quote.offers),
            *(wording.number(value) for value in (quote.low, quote.mean, quote.high)),
        )
        for quote in sorted(found, key=lambda quote: kinds.index(quote.kind))
    )
    columns = ("product", "tender", "year", "months", "offers", "lowest", "mean", "highest")
    title = wording.titled(msg("report.prices.ranges"), symbol)
    table = Table(f"{name}-ranges", title, headings(*columns, numeric=columns[2:]), rows, source)
    return Section(name, msg(f"report.prices.{name}"), (chart, table))


def _kind(kind: str) -> Words:
    return msg(f"report.prices.kind.{kind}")
