"""Prices that are means over several years, under an index that was not published.

If an offer has the same MW and energy every year, its mean price is its first year's formula at
the mean index and the mean fuel price. That the years are alike, and that a mixed offer is taken
in full in its renewable months, are our readings, so no failure here is a discrepancy.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from cotejo.audit.check import Check, Implied
from cotejo.audit.evaluated import months_of
from cotejo.audit.unpublished.pricing import FixedPricing, unknown_fuel_price
from cotejo.audit.unpublished.shared import Evidence, implied, narrowed
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.periods import days_in
from cotejo.cases.tables.outcome import Award
from cotejo.cases.tables.tender import Bid, Offer, Source
from cotejo.errors import InputError
from cotejo.figures import Computed, Figure, Interval, Number, Origin, Quantity, Unknown, quantity
from cotejo.market import monomics
from cotejo.messages import msg

_ANY_INDEX = Unknown("mean_index", msg("indexation.mean.index"), Interval.of("0.5", 3))


@dataclass(frozen=True)
class MeanPrice:
    """A resulting price, and what the bid alone would give: no index, the first year's fuel."""

    offer: Offer
    unindexed: float | None
    check: Check


@dataclass(frozen=True, eq=False)
class _Result:
    """An offer's resulting monómico or, for one without energy, its resulting capacity price."""

    case: Case
    offer: Offer
    bid: Bid
    award: Award
    official: Figure

    @property
    def burns(self) -> bool:
        return self.official is self.award.monomic and self.offer.fuel != "renewable"

    def at(self, index: Number, fuel_prices: Mapping[str, Number]) -> Quantity | None:
        """The mean price, or None if the record lacks one of its parts."""
        try:
            return self._mean(FixedPricing(self.case, index, fuel_prices))
        except InputError:
            return None

    def _mean(self, pricing: FixedPricing) -> Quantity | None:
        offer, bid, month = self.offer, self.bid, self.case.months[0]
        capacity_price = pricing.capacity_price(offer, bid, month) if offer.possibly.firm else 0
        if self.official is self.award.mean_capacity_price:
            return quantity(capacity_price)
        mw, mwh = self.award.mean_mw, self.award.energy_mwh
        if mw is None or mwh is None or 0 in mwh.range or pricing.varies_by_hour(offer):
            return None

        def price(source: Source) -> Number:
            return pricing.energy_price(offer, bid, source, month)

        months = months_of(self.case, offer)
        if offer.mixed:
            days = sum(days_in(m) for m in months if offer.source_in(m, 0) == "renewable")
            renewable = mw * (24 * days)
            energy_usd = renewable * price("renewable") + (mwh - renewable) * price("fuel")
        else:
            energy_usd = mwh * price(offer.source_in(month, 0))
        capacity_usd = monomics.capacity_cost(mw, capacity_price, len(months))
        return quantity(monomics.resulting_monomic(capacity_usd, energy_usd, mwh))


def mean_prices(case: Case) -> Iterator[Check | MeanPrice]:
    growth = case.parameter("index_growth")
    if growth is None or growth.origin.published:
        return
    offers, bids = case.by_key(Offer), case.by_key(Bid)
    results = [
        _Result(case, offers[award.offer], bids[award.offer], award, official)
        for award in case.rows(Award)
        if award.offer in bids and (official := award.monomic or award.mean_capacity_price)
    ]
    of_index = {r: e for r in results if not r.burns and (e := _index_evidence(r))}
    index = _reading(narrowed(_ANY_INDEX, of_index.values()))
    of_fuel = {r: e for r in results if r.burns and (e := _fuel_evidence(r, index))}
    for result in results:
        unknown = unknown_fuel_price(case, result.offer.fuel, "mean")
        ranges = implied(_ANY_INDEX, of_index.values())
        if unknown and result in of_fuel:
            alike = {r: e for r, e in of_fuel.items() if r.offer.fuel == result.offer.fuel}
            price = narrowed(unknown, (e for r, e in alike.items() if r is not result))
            computed = result.at(index, {str(result.offer.fuel): price})
            ranges += implied(unknown, alike.values())
        else:
            others = narrowed(_ANY_INDEX, (e for r, e in of_index.items() if r is not result))
            computed = None if result.burns else result.at(_reading(others), {})
        check = _check(result, computed, ranges)
        unindexed = result.at(1, {})
        yield check
        yield MeanPrice(result.offer, None if unindexed is None else float(unindexed), check)


def _reading(index: Unknown) -> Quantity:
    """The index, marked as resting on our reading of how the means were taken."""
    return Computed(index.label, index.range, (index,), Origin.INFERRED)


def _index_evidence(result: _Result) -> Evidence | None:
    formula = result.at(_ANY_INDEX, {})
    if formula is None or _ANY_INDEX not in formula.unknowns:
        return None
    return Evidence.of(result.official, formula, _ANY_INDEX)


def _fuel_evidence(result: _Result, index: Quantity) -> Evidence | None:
    unknown = unknown_fuel_price(result.case, result.offer.fuel, "mean")
    formula = unknown and result.at(index, {str(result.offer.fuel): unknown})
    if unknown is None or formula is None or unknown not in formula.unknowns:
        return None
    return Evidence.of(result.official, formula, unknown)


def _check(result: _Result, computed: Quantity | None, ranges: tuple[Implied, ...]) -> Check:
    kind = "monomic" if result.official is result.award.monomic else "capacity"
    detail = "mixed" if result.offer.mixed else "fuel" if result.burns else "index"
    return Check(
        f"indexation.mean.{result.offer.id}",
        msg(f"indexation.mean.{kind}", offer=result.offer.label),
        result.official,
        computed,
        unit=result.official.unit,
        implied=ranges,
        missing=(Need.EVALUATION_INPUTS,),
        detail=msg(f"indexation.mean.detail.{detail}"),
    )
