"""Renewable prices by year. Only O&M is indexed, so the rise shows how much of a price is O&M."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from cotejo.audit.check import Check, Implied
from cotejo.audit.indexation.series import Point, Series
from cotejo.audit.unpublished.shared import common
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.figures import (
    Computed,
    Figure,
    Interval,
    Operation,
    Origin,
    Quantity,
    Unknown,
    quantity,
)
from cotejo.market.prices import om_cap
from cotejo.messages import msg


@dataclass(frozen=True)
class OmShare:
    """An offer's O&M as its yearly prices bound it, and the most that the cap lets it be."""

    series: Series
    om: Interval
    most: Fraction
    check: Check


@dataclass(frozen=True, eq=False)
class _WorkedBack(Operation):
    """A formula over published figures whose result is an unpublished input."""

    unknown: Unknown

    @property
    def parts(self) -> tuple[Quantity, ...]:
        return (*self.operands, self.unknown)


def renewable_prices(case: Case, listed: list[Series]) -> Iterator[Check | OmShare]:
    cap = case.parameter("om_cap")
    for series in listed:
        if not series.offer.possibly.firm and "eg_energy" in case.header.rules.indexed:
            yield from _whole_price(series)
            continue
        yield from _indexed_om(series)
        if cap is not None:
            yield from _capped(series, cap)


def worked_om(earlier: Point, later: Point) -> Quantity:
    """The O&M that two years' prices imply, if nothing else in the price moves."""
    return (later.price - earlier.price) / (later.index - earlier.index)


def om_range(series: Series) -> Interval | None:
    """The O&M that gives every year's price from one fixed part; None if there is none."""
    pairs = itertools.combinations(series.points, 2)
    return common([_any_om(series).bounds, *(worked_om(*pair).range for pair in pairs)])


def _any_om(series: Series, *bounded_by: Figure) -> Unknown:
    most = max(series.points[0].price.range.high, Fraction(0))
    return Unknown("om", msg("indexation.om"), Interval.of(0, most), "US$/MWh", bounded_by)


def _indexed_om(series: Series) -> Iterator[Check]:
    """From the third year on, each price follows from those before it."""
    first, values = series.points[0], om_range(series)
    for before, point in itertools.pairwise(series.points[1:]):
        # Prices that no admissible O&M gives confine none: a negative one fits, and means nothing.
        unknown = _any_om(series, first.price, before.price) if values else _any_om(series)
        om = _WorkedBack("/", worked_om(first, before).parts, unknown)
        yield Check(
            f"indexation.renewable.{series.offer.id}.{point.year}",
            msg("indexation.renewable", offer=series.name, year=str(point.year)),
            point.price,
            before.price + om * (point.index - before.index),
            unit=point.price.unit,
            implied=(Implied.of(unknown, values),) if values else (),
            missing=(Need.BIDS,),
            detail=msg("indexation.renewable.detail"),
        )


def _capped(series: Series, cap: Figure) -> Iterator[Check | OmShare]:
    """The price that needs the most O&M, against all that an O&M within the cap can give."""
    first, unknown = series.points[0], _any_om(series, cap)
    point = max(series.points[1:], key=lambda later: worked_om(first, later).range.low)
    # O&M = cap × (price − O&M × index), solved for O&M.
    share = quantity(om_cap(1, cap))
    most = (first.price * share / (1 + share * first.index)).range.high
    om = Computed(msg("indexation.cap.om"), Interval.of(0, most), (unknown,))
    values = om_range(series)
    allowed = common([values, om.range])
    check = Check(
        f"indexation.cap.{series.offer.id}",
        msg("indexation.cap", offer=series.name, cap=cap.digits),
        point.price,
        first.price + om * (point.index - first.index),
        unit=point.price.unit,
        implied=(Implied.of(unknown, allowed),) if allowed else (),
        missing=(Need.BIDS,),
        detail=msg("indexation.cap.detail", year=str(point.year)),
    )
    yield check
    if values:
        yield OmShare(series, values, most, check)


def _whole_price(series: Series) -> Iterator[Check]:
    """CNEE-102-2014 prints no formula for EG, so that its whole price is indexed is our reading."""
    first = series.points[0]
    for point in series.points[1:]:
        rise = point.index / first.index
        reading = Computed(msg("indexation.whole.index"), rise.range, rise.figures, Origin.INFERRED)
        yield Check(
            f"indexation.whole.{series.offer.id}.{point.year}",
            msg("indexation.whole", offer=series.name, year=str(point.year)),
            point.price,
            first.price * reading,
            unit=point.price.unit,
            missing=(Need.EVALUATION_INPUTS,),
            detail=msg("indexation.whole.detail"),
        )
