"""Each contract's energy price, month by month, with its index and a worked example."""

from collections.abc import Iterator, Sequence
from statistics import fmean

from cotejo.audit.run import Audit
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.outcome import Award
from cotejo.market.contract_prices import FORMULAS, ContractPrice, Schedule, energy_words
from cotejo.messages import msg
from cotejo.report import wording
from cotejo.report.checks import check_list
from cotejo.report.contract_working import in_numbers, in_symbols
from cotejo.report.document import (
    Block,
    Chart,
    Formula,
    Heading,
    Paragraph,
    Section,
    Series,
    Table,
)

_MOST_LINES = 6
_MOST_YEARS = 8


def parts(audit: Audit) -> Iterator[Section]:
    schedules = [schedule for schedule in audit.results(Schedule) if schedule.prices]
    if not schedules:
        return
    awarded = bool(audit.case.rows(Award))
    blocks: list[Block] = [
        Paragraph(msg("invoices.intro")),
        Paragraph(msg("invoices.winners" if awarded else "invoices.as_if", count=len(schedules))),
        _chart(schedules),
        _yearly_means(schedules),
    ]
    longest = max(schedules, key=lambda schedule: len(schedule.steps))
    if longest.steps:
        blocks.append(_index(longest))
    blocks.append(Section("invoices-working", msg("invoices.working"), tuple(_workings(schedules))))
    if checks := audit.matching("invoices.*"):
        blocks.append(check_list(audit, checks, "invoices-checks"))
    yield Section("invoices", msg("invoices.part"), tuple(blocks))


def _name(schedule: Schedule) -> str:
    return schedule.offer.name or schedule.offer.id


def _chart(schedules: Sequence[Schedule]) -> Chart:
    """One contract for each fuel, among those that have a single price in every month."""
    single = [s for s in schedules if len({p.month for p in s.prices}) == len(s.prices)]
    by_fuel = {
        s.offer.fuel: s for s in sorted(single, key=lambda s: (not s.offer.mixed, len(s.prices)))
    }
    shown = [s for s in single if s in by_fuel.values()][:_MOST_LINES] or schedules[:1]
    months = sorted({price.month for schedule in shown for price in schedule.prices})

    def line(schedule: Schedule) -> Series:
        prices = {price.month: price.price for price in schedule.prices}
        return Series(
            _name(schedule),
            "line",
            tuple(map(wording.month, months)),
            tuple(map(prices.get, months)),
        )

    title, axis = msg("invoices.chart"), msg("invoices.month")
    return Chart("invoices-prices", title, axis, "US$/MWh", tuple(map(line, shown)))


def _yearly_means(schedules: Sequence[Schedule]) -> Table:
    years = sorted({seasonal_year(p.month) for s in schedules for p in s.prices})[-_MOST_YEARS:]
    rows = []
    for schedule in schedules:
        for energy in dict.fromkeys(price.energy for price in schedule.prices):
            own = [price for price in schedule.prices if price.energy == energy]
            rows.append(
                (_name(schedule), energy_words(energy), *(_mean(own, year) for year in years))
            )
    columns = (
        Heading(msg("invoices.offer")),
        Heading(msg("invoices.energy")),
        *(Heading(str(year), numeric=True) for year in years),
    )
    source = msg("invoices.means.source")
    return Table("invoices-means", msg("invoices.means"), columns, tuple(rows), source)


def _mean(prices: Sequence[ContractPrice], year: int) -> str:
    within = [price.price for price in prices if seasonal_year(price.month) == year]
    return wording.number(fmean(within)) if within else wording.NONE


def _index(schedule: Schedule) -> Table:
    rows = tuple(
        (
            wording.month(f"{step.year}-05"),
            wording.number(float(step.latest), 3),
            wording.number(float(step.base), 3),
            wording.number(float(step.latest / step.base), 5),
            wording.number(float(step.factor), 5),
            wording.number(float(step.accumulated), 5),
        )
        for step in schedule.steps
    )
    names = ("from", "latest", "base", "ratio", "factor", "accumulated")
    columns = tuple(Heading(msg(f"invoices.index.{name}"), name != "from") for name in names)
    title = msg("invoices.index", year=schedule.steps[0].year - 1)
    return Table("invoices-index", title, columns, rows, msg("invoices.index.source"))


def _workings(schedules: Sequence[Schedule]) -> Iterator[Block]:
    """The latest use of each formula."""
    uses = sorted(((p, s) for s in schedules for p in s.prices), key=lambda use: use[0].month)
    latest = {price.formula: (price, schedule) for price, schedule in uses}
    for name in FORMULAS:
        if name in latest:
            price, schedule = latest[name]
            formula = msg(f"invoices.formula.{name}")
            yield Paragraph(
                msg("invoices.example", formula=formula, offer=_name(schedule), when=price.month)
            )
            result = f"{in_numbers(price)} = {wording.number(price.price)} US$/MWh"
            yield Formula((in_symbols(price), result))
