"""A case's whole settlement: every month, under CNEE's criterion and the two that it rejected."""

from collections.abc import Mapping
from dataclasses import dataclass

from cotejo.cases.case import Case
from cotejo.cases.tables.settlement import ListedContract
from cotejo.cases.tables.settlement_faults import has_hours
from cotejo.market.settlement.assumptions import Reading, readings
from cotejo.market.settlement.from_case import recorded_months
from cotejo.market.settlement.month import Criterion, MarketMonth, settle
from cotejo.market.settlement.synthetic import synthetic_month
from cotejo.market.settlement.totals import Totals, add_up


@dataclass(frozen=True, eq=False)
class SettledMonth:
    market: MarketMonth
    totals: Mapping[Criterion, Totals]


@dataclass(frozen=True, eq=False)
class Settlement:
    months: tuple[SettledMonth, ...]
    assumptions: tuple[Reading, ...]
    seed: int | None
    """Set if the hourly data were drawn from it. No verdict may then use them."""

    def resting_on(self, quantity: str) -> tuple[Reading, ...]:
        """The assumptions that a result depends on."""
        return tuple(reading for reading in self.assumptions if quantity in reading.affects)


def settle_case(case: Case) -> Settlement | None:
    """From the case's hourly tables; else its first month from its seed; else `None`."""
    listed = case.rows(ListedContract)
    seed = None if has_hours(case) else case.header.example_seed
    if has_hours(case):
        markets = list(recorded_months(case))
    elif listed and seed is not None:
        markets = [synthetic_month(case, case.months[0], seed)]
    else:
        return None
    months = tuple(
        SettledMonth(market, {each: add_up(market, settle(market, each)) for each in Criterion})
        for market in markets
    )
    return Settlement(months, tuple(readings(listed, markets[0])), seed)
