"""Thermal prices by year, where neither the bids nor the fuel forecast are published.

An oil price with no inland cost is A × k + O&M × index. Take away the first year's price, raised
by the index, and what is left is A × (k − index): the plant's *lag*. The ratio of two years' lags
holds nothing of the plant, so it must be the same for all plants on one fuel.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from cotejo.audit.check import Check, Implied
from cotejo.audit.indexation.renewable import om_range
from cotejo.audit.indexation.series import Point, Series
from cotejo.audit.unpublished.shared import Evidence, implied, narrowed
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.evaluation import PresumedFuel
from cotejo.figures import Computed, Interval, Origin, Quantity, Unknown
from cotejo.messages import msg

_OILS = ("bunker", "diesel")
_ANY_RATIO = Interval.of(-(10**6), 10**6)
_MISSING = (Need.BIDS, Need.EVALUATION_INPUTS)


@dataclass(frozen=True)
class FuelTrend:
    """A thermal offer's yearly prices, and what they say of its fuel."""

    series: Series
    fuel: str | None
    presumed: bool
    fixed_cost_fits: bool
    """Whether they could come from a fuel cost that never moves."""


def thermal_prices(case: Case, listed: list[Series]) -> Iterator[Check | FuelTrend]:
    guesses = case.by_key(PresumedFuel)
    trends = []
    for series in listed:
        guess = None if series.offer.fuel else guesses.get(series.offer.id)
        fuel = guess.fuel if guess else series.offer.fuel
        trends.append(FuelTrend(series, fuel, guess is not None, om_range(series) is not None))
    for trend in trends:
        yield trend
        testable = trend.fuel in _OILS and not case.header.rules.oil_inland_cost
        checks = list(_one_forecast(trend, trends)) if testable else []
        yield from checks or [_untestable(trend)]


def _lag(series: Series, point: Point) -> Quantity:
    first = series.points[0]
    return point.price - first.price * (point.index / first.index)


def _lag_ratio(series: Series, position: int) -> Evidence | None:
    divisor = _lag(series, series.points[1])
    if 0 in divisor.range:
        return None
    ratio = _lag(series, series.points[position]) / divisor
    return Evidence(ratio.range, ratio.figures)


def _one_forecast(trend: FuelTrend, trends: list[FuelTrend]) -> Iterator[Check]:
    series = trend.series
    first, second, *later = series.points
    peers = [other for other in trends if _is_witness(other, trend)]
    at_best = Origin.INFERRED if any(t.presumed for t in (trend, *peers)) else Origin.PRINTED
    for position, point in enumerate(later, 2):
        label = msg("indexation.oil.ratio", year=str(point.year), before=str(second.year))
        unknown = Unknown(f"lag_ratio_{point.year}", label, _ANY_RATIO)
        others = [found for peer in peers if (found := _lag_ratio(peer.series, position))]
        theirs, own = narrowed(unknown, others), _lag_ratio(series, position)
        if theirs is unknown:
            continue
        ratio = Computed(theirs.label, theirs.bounds, (theirs,), at_best)
        yield Check(
            f"indexation.oil.{series.offer.id}.{point.year}",
            msg("indexation.oil", offer=series.name, year=str(point.year)),
            point.price,
            first.price * (point.index / first.index) + ratio * _lag(series, second),
            unit=point.price.unit,
            implied=(*implied(unknown, [*others, own] if own else others), *_factors(series)),
            missing=_MISSING,
            detail=msg("indexation.oil.detail"),
        )


def _is_witness(other: FuelTrend, trend: FuelTrend) -> bool:
    """A twin with the same prices would agree under any formula, so it shows nothing."""
    own, its = trend.series.points, other.series.points
    return (
        other.fuel == trend.fuel
        and [(p.year, float(p.index)) for p in own] == [(p.year, float(p.index)) for p in its]
        and [float(p.price) for p in own] != [float(p.price) for p in its]
    )


def _factors(series: Series) -> Iterator[Implied]:
    """A price that falls behind the index has a fuel that falls at least as far behind."""
    first = series.points[0]
    for point in series.points[1:]:
        if _lag(series, point).range.high < 0 and 0 not in first.price.range:
            label = msg("indexation.oil.factor", year=str(point.year), first=str(first.year))
            most = float((point.price / first.price).range.high)
            yield Implied(f"fuel_factor_{point.year}", label, None, most)


def _untestable(trend: FuelTrend) -> Check:
    return Check(
        f"indexation.fuel.{trend.series.offer.id}",
        msg("indexation.fuel", offer=trend.series.name),
        trend.series.points[-1].price,
        unit=trend.series.points[-1].price.unit,
        # Its fuel, which picks the formula, is stated in the technical offer.
        missing=_MISSING if trend.series.offer.fuel else (*_MISSING, Need.TECHNICAL_OFFERS),
        detail=msg("indexation.fuel.open" if trend.fixed_cost_fits else "indexation.fuel.moves"),
    )
