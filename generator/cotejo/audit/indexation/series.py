"""An offer's published energy price in each seasonal year, beside that year's index."""

from dataclasses import dataclass

from cotejo.cases.case import Case
from cotejo.cases.periods import FIRST_MONTH_OF_SEASON, seasonal_year
from cotejo.cases.tables.tender import EnergyPrice, Offer, Source
from cotejo.figures import Figure, Quantity, quantity
from cotejo.market.pricing import Pricing


@dataclass(frozen=True)
class Point:
    year: int
    price: Figure
    index: Quantity


@dataclass(frozen=True)
class Series:
    """Two points or more, in order, under a rising index."""

    offer: Offer
    points: tuple[Point, ...]

    @property
    def name(self) -> str:
        return self.offer.label


def yearly_series(case: Case, source: Source) -> list[Series]:
    growth = case.parameter("index_growth")
    if growth is None or growth.range.low <= 0 or "om" not in case.header.rules.indexed:
        return []
    offers, pricing = case.by_key(Offer), Pricing(case)
    years = sorted({seasonal_year(month) for month in case.months})
    found = []
    for row in case.rows(EnergyPrice):
        offer, prices = offers[row.offer], {str(key): price for key, price in row.values.items()}
        # Years before an offer's own index starts share one value; the last of them serves.
        points: dict[float, Point] = {}
        for year in years:
            if (price := prices.get(str(year))) and price.origin.published:
                index = quantity(pricing.index(offer, f"{year}-{FIRST_MONTH_OF_SEASON:02d}"))
                points[float(index)] = Point(year, price, index)
        if row.source == source and len(points) > 1:
            found.append(Series(offer, tuple(points.values())))
    return found
