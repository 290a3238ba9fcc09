"""The fuel prices that a table of yearly factors gives, under each way of reading it.

A case asks for this in its outline, where its text leaves the reading in doubt.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from statistics import fmean

from cotejo.audit.run import Audit
from cotejo.cases.case import Case
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.pricing import PARAMETERS, QUOTED_FUELS, FuelFactor
from cotejo.cases.tables.review import OutlineSection
from cotejo.errors import InputError
from cotejo.market.pricing import Pricing
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.document import Chart, Heading, Paragraph, Section, Series, Table

_ID = "fuel-factors"
_READINGS = ("level", "chained")


@dataclass(frozen=True)
class _Forecast:
    fuel: str
    prices: dict[str, list[float]]
    """Under each reading, the price in each month of supply."""

    @property
    def name(self) -> Words:
        return msg(f"prices.fuel.{self.fuel}")

    @property
    def unit(self) -> str:
        return PARAMETERS[f"{self.fuel}_price"].unit


def parts(audit: Audit) -> Iterator[Section]:
    case = audit.case
    if not any(f"part:{_ID}" in row.shows for row in case.rows(OutlineSection)):
        return
    if forecasts := list(_forecasts(case)):
        used = msg(f"fuel_factors.used.{case.header.rules.fuel_factors}")
        about = Paragraph(wording.joined((msg("fuel_factors.about"), used)))
        charts = (_chart(case, forecast) for forecast in forecasts)
        yield Section(_ID, msg("fuel_factors.title"), (about, _means(forecasts), *charts))


def _forecasts(case: Case) -> Iterator[_Forecast]:
    pricings = {reading: Pricing(_read_as(case, reading), traced=False) for reading in _READINGS}
    for fuel in QUOTED_FUELS:
        if not any(fuel in row.values for row in case.rows(FuelFactor)):
            continue
        try:
            prices = {
                reading: [float(pricing.fuel_price(fuel, month)) for month in case.months]
                for reading, pricing in pricings.items()
            }
        except InputError:  # its base price or some year's factor is not on record
            continue
        yield _Forecast(fuel, prices)


def _read_as(case: Case, reading: str) -> Case:
    rules = case.header.rules.model_copy(update={"fuel_factors": reading})
    return replace(case, header=case.header.model_copy(update={"rules": rules}))


def _means(forecasts: list[_Forecast]) -> Table:
    rows = []
    for forecast in forecasts:
        level, chained = (fmean(forecast.prices[reading]) for reading in _READINGS)
        gap = f"{wording.number(100 * (chained / level - 1), 1)}%" if level else wording.NONE
        name = wording.titled(forecast.name, forecast.unit)
        rows.append((name, wording.number(level), wording.number(chained), gap))
    numbers = (Heading(msg(f"fuel_factors.{key}"), True) for key in (*_READINGS, "difference"))
    columns = (Heading(msg("fuel_factors.fuel")), *numbers)
    title, source = msg("fuel_factors.means"), msg("fuel_factors.ours")
    return Table(f"{_ID}-means", title, columns, tuple(rows), source)


def _chart(case: Case, forecast: _Forecast) -> Chart:
    position = {seasonal_year(month): index for index, month in enumerate(case.months)}
    series = tuple(
        Series(
            msg(f"fuel_factors.{reading}"),
            "line",
            tuple(map(str, position)),
            tuple(prices[index] for index in position.values()),
            inferred=reading != case.header.rules.fuel_factors,
        )
        for reading, prices in forecast.prices.items()
    )
    return Chart(
        f"{_ID}-{forecast.fuel}",
        forecast.name,
        msg("fuel_factors.year"),
        wording.unit(forecast.unit),
        series,
        source=msg("fuel_factors.ours"),
        small=True,
    )
