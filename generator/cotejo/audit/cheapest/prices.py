"""Each offer's prices, as intervals: what its bid gives, and what the report prints of them."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TypeAlias

import numpy as np

from cotejo.audit.record import Record, published
from cotejo.award.tender import HOURS
from cotejo.award.terms import Span
from cotejo.cases.case import ILLEGIBLE, Case
from cotejo.cases.columns import Month
from cotejo.cases.gaps import blank_costs
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.outcome import Award, Rejected
from cotejo.cases.tables.pricing import QUOTED_FUELS, FuelFactor
from cotejo.cases.tables.tender import Bid, EnergyPrice, Offer, Plant, Source
from cotejo.errors import InputError
from cotejo.figures import Figure, Interval, Number, Unknown, quantity
from cotejo.market.pricing import Pricing, energy_name

Ends: TypeAlias = tuple[float, float, float]
"""One entry of a `Span`: its low, its high and its digits."""

ANY: Ends = (0.0, math.inf, math.nan)
_FAR = 10**20
"""It stands for no bound in a formula; a result above its square root is taken to have none."""


def unknown(need: Need, *, signed: bool = False) -> Unknown:
    """Any value at all, named after the data that would give it."""
    return Unknown(need, need, Interval.of(-_FAR * signed, _FAR))


def ends(number: Number) -> Ends:
    """No price, MW or energy is below zero."""
    value = quantity(number)
    low, high = max(float(value.range.low), 0.0), max(float(value.range.high), 0.0)
    if low == high:
        return low, low, low
    digits = math.nan if value.unknowns else max(float(value), 0.0)
    return low, math.inf if high > _FAR**0.5 else high, digits


def span(entries: object) -> Span:
    """From `Ends` by month, or by month and hour."""
    return Span(*np.moveaxis(np.array(entries, float), -1, 0))


def unpublished_cells(case: Case) -> dict[str, Number]:
    """An unknown for each cell that is inferred, assumed or illegible, by its ref."""
    found: dict[str, Number] = {}
    for name, table in case.tables.items():
        need = Need.BIDS if name in (Bid.table, Plant.table, EnergyPrice.table) else None
        for key, row in table.rows.items():
            for column, cell in row.cells.items():
                if cell == ILLEGIBLE or (isinstance(cell, Figure) and not cell.origin.published):
                    signed = column == "fuel_adjustment" or key == "index_growth"
                    value = unknown(need or Need.EVALUATION_INPUTS, signed=signed)
                    found[f"{name}/{key}/{column}"] = found[f"{name}/{key}"] = value
                    found[getattr(cell, "ref", "")] = value
    if is_listed(case, Need.BIDS):
        # Where bids were withheld, a cost left blank need not have been none.
        for offer in case.rows(Offer):
            for ref in blank_costs(case, offer):
                found[ref] = unknown(Need.BIDS, signed=ref.endswith("/fuel_adjustment"))
                if ref.endswith("/om") and not offer.mixed:
                    found[f"{ref}_renewable"] = found[ref]
    for fuel in QUOTED_FUELS:
        if case.parameter(f"{fuel}_price") is None:
            found[f"parameters/{fuel}_price"] = unknown(Need.EVALUATION_INPUTS)
    return found


class _OpenPricing(Pricing):
    """After the first year, an index or a forecast that the case lacks may be anything.

    If `steady`, the lack means that there is none.
    """

    def __init__(self, case: Case, *, steady: bool) -> None:
        super().__init__(case, unpublished_cells(case))
        self.withheld = is_listed(case, Need.EVALUATION_INPUTS)
        self.steady = steady and not self.withheld

    def index(self, offer: Offer, month: str) -> Number:
        growth = self.case.parameter("index_growth")
        own_start = offer.start if self.rules.index_from == "offer" else None
        later = seasonal_year(month) > seasonal_year(own_start or self.case.header.start)
        if later and not published(growth) and (growth or not self.steady):
            return unknown(Need.EVALUATION_INPUTS)
        return super().index(offer, month)

    def fuel_price(self, fuel: str, month: str) -> Number:
        table, year = self.case.tables.get(FuelFactor.table), seasonal_year(month)
        cells = {key: row.cells.get(fuel) for key, row in table.rows.items()} if table else {}
        later = year > seasonal_year(self.case.header.start)
        if (later or self.withheld) and not (self.steady or any(cells.values())):
            return unknown(Need.EVALUATION_INPUTS)
        return super().fuel_price(fuel, month)


@dataclass(frozen=True, eq=False)
class Priced:
    capacity: Span
    energy: Span
    needs: frozenset[str]
    """The data for want of which more than rounding is in doubt."""


@dataclass(frozen=True, eq=False)
class Prices:
    record: Record
    steady: bool

    @cached_property
    def _pricing(self) -> Pricing:
        return _OpenPricing(self.record.case, steady=self.steady)

    @cached_property
    def _results(self) -> dict[str, Award | Rejected]:
        return {**self.record.case.by_key(Rejected), **self.record.case.by_key(Award)}

    @cached_property
    def _evaluated(self) -> set[str]:
        return {row.offer for row in self.record.case.rows(EnergyPrice)}

    def of(self, offer: Offer, bid: Bid | None, months: list[int]) -> Priced:
        """In `months`, counted from the tender's first; in the others they are zero."""
        calendar, needs = self.record.case.months, set[str]()
        capacity, energy = np.zeros((len(calendar), 3)), np.zeros((len(calendar), HOURS, 3))
        on_offer = {m: calendar[m] for m in months}
        if offer.possibly.firm:
            for m, price in self._capacity(offer, bid, on_offer, needs):
                capacity[m] = price
        if offer.possibly.sells_energy:
            for m, day in self._energy(offer, bid, on_offer, needs):
                energy[m] = day
        return Priced(span(capacity), span(energy), frozenset(needs))

    def _capacity(
        self, offer: Offer, bid: Bid | None, months: dict[int, Month], needs: set[str]
    ) -> Iterator[tuple[int, Ends]]:
        indexed, by_year = "capacity" in self._pricing.rules.indexed, dict[int, Ends]()
        for m, month in months.items():
            if (year := seasonal_year(month)) not in by_year:
                printed = self._printed(offer, "capacity_price", month if indexed else None)
                formula = partial(self._pricing.capacity_price, offer, bid, month) if bid else None
                by_year[year] = _both(formula, printed, needs)
            yield m, by_year[year]

    def _energy(
        self, offer: Offer, bid: Bid | None, months: dict[int, Month], needs: set[str]
    ) -> Iterator[tuple[int, list[Ends]]]:
        days = {m: self._pricing.suppliers(offer, month) for m, month in months.items()}
        one_energy = len({energy_name(each) for day in days.values() for each in day}) == 1
        evaluated, known = offer.id in self._evaluated, dict[tuple[str, object], Ends]()
        for m, month in months.items():
            when = month if evaluated else seasonal_year(month)
            for name, supplier in {energy_name(each): each for each in days[m]}.items():
                if (name, when) not in known:
                    single = one_energy and not evaluated
                    printed = self._printed(offer, "energy_price", month) if single else None
                    formula = partial(self._price_of, offer, bid, supplier, month)
                    known[name, when] = _both(formula, printed, needs)
            yield m, [known[energy_name(each), when] for each in days[m]]

    def _price_of(
        self, offer: Offer, bid: Bid | None, supplier: Plant | Source, month: Month
    ) -> Number:
        key = f"{offer.id}:{energy_name(supplier)}"
        evaluated = self.record.cell(EnergyPrice.table, key, month)
        if evaluated is not None:
            return published(evaluated) or unknown(Need.BIDS)
        if bid is None:
            return unknown(Need.BIDS)
        return self._pricing.price_of(offer, bid, supplier, month)

    def _printed(self, offer: Offer, column: str, month: Month | None) -> Figure | None:
        """A price that is printed with the result is the first year's."""
        first = seasonal_year(self.record.case.header.start)
        if month is not None and seasonal_year(month) != first:
            return None
        return published(getattr(self._results.get(offer.id), column, None))


def _both(formula: Callable[[], Number] | None, printed: Figure | None, needs: set[str]) -> Ends:
    """What a bid's formula and the printed price agree on. If they differ, either may be right."""
    try:
        price = quantity(formula() if formula else unknown(Need.BIDS))
        low, high, digits = ends(price)
    except (InputError, ZeroDivisionError) as error:
        files = [problem.file for problem in getattr(error, "problems", ())]
        price = unknown(Need.BIDS if any(Bid.table in f for f in files) else Need.EVALUATION_INPUTS)
        low, high, digits = ANY
    if printed is None:
        needs.update(each.name for each in price.unknowns if math.isnan(digits))
        return low, high, digits
    least, most, shown = ends(printed)
    if least > high or most < low:
        needs.add(Need.ORIGINAL)
        return min(low, least), max(high, most), math.nan
    low, high = max(low, least), min(high, most)
    return low, high, min(max(shown if math.isnan(digits) else digits, low), high)
