"""Prices that move over the years, held against the index and the fuel forecast."""

from collections.abc import Iterator

from cotejo.audit.check import Check
from cotejo.audit.indexation.means import MeanPrice, mean_prices
from cotejo.audit.indexation.renewable import OmShare, renewable_prices
from cotejo.audit.indexation.series import yearly_series
from cotejo.audit.indexation.thermal import FuelTrend, thermal_prices
from cotejo.cases.case import Case


def run(case: Case) -> Iterator[Check | OmShare | FuelTrend | MeanPrice]:
    yield from renewable_prices(case, yearly_series(case, "renewable"))
    yield from thermal_prices(case, yearly_series(case, "fuel"))
    yield from mean_prices(case)
