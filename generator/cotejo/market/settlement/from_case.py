"""A case's tables as months of the market."""

from collections.abc import Iterator
from operator import itemgetter

import numpy as np

from cotejo.cases.case import Case
from cotejo.cases.periods import days_in, for_month
from cotejo.cases.tables import settlement as tables
from cotejo.cases.tables.settlement import HourlyRow, ListedContract, OptionPrice
from cotejo.cases.tables.settlement_faults import hour_count
from cotejo.figures import Figure
from cotejo.market.monomics import KW_PER_MW
from cotejo.market.settlement.month import Contract, MarketMonth
from cotejo.market.settlement.rules import Array


def energy_price(case: Case, row: ListedContract, month: str) -> Figure | None:
    """PECLA in US$/kWh: the list's, or for a call option its contract form's (answer xiii)."""
    if row.traits.must_take:
        return row.energy_price
    forms = (form for form in case.rows(OptionPrice) if form.contract == row.id)
    return next((for_month(form.prices, month) for form in forms), None)


def stated_contract(row: ListedContract, usd_per_kwh: float) -> Contract:
    return Contract(
        row.id,
        row.plant,
        row.distributor,
        row.delivered_at,
        float(row.kw),
        usd_per_kwh * KW_PER_MW,
        float(row.capacity_price),
    )


def recorded_months(case: Case) -> Iterator[MarketMonth]:
    """Each month of a case that has hourly tables. Loading has proved them whole."""
    whole = {model: _series(case, model) for model in tables.HOURLY_TABLES}
    stop = 0
    for month in case.months:
        start, stop = stop, stop + 24 * days_in(month)
        part = {
            model: {name: values[start:stop] for name, values in series.items()}
            for model, series in whole.items()
        }
        (spot_price,) = part[tables.SpotPrice].values()
        yield MarketMonth(
            month,
            tuple(
                stated_contract(row, float(energy_price(case, row, month) or 0))
                for row in case.rows(ListedContract)
            ),
            part[tables.Generation],
            part[tables.HourlyDemand],
            part[tables.OtherContracts],
            spot_price,
            part[tables.NodalFactors],
            part[tables.TermMarket],
            part[tables.SpotPurchases],
        )


def _series(case: Case, model: type[HourlyRow]) -> dict[str, Array]:
    rows = sorted(case.rows(model), key=hour_count)
    if not rows:
        return {}
    names = list(rows[0].values)
    pick = itemgetter(*names)
    values = np.array([pick(row.values) for row in rows], dtype=float).reshape(len(rows), -1)
    return dict(zip(names, values.T, strict=True))
