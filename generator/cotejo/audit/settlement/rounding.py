"""How far the rounding of the hourly energies could move a month's results."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from cotejo.cases.case import Case
from cotejo.cases.tables.settlement import Generation, HourlyDemand, OtherContracts, TermMarket
from cotejo.market.settlement.month import MarketMonth, settle
from cotejo.market.settlement.totals import Totals, add_up

_TOWARD_SURPLUS = (
    ("generation", Generation, 1),
    ("term_market", TermMarket, 1),
    ("demand", HourlyDemand, -1),
    ("other_contracts", OtherContracts, 1),
)


def extremes(case: Case, markets: Sequence[MarketMonth]) -> Iterator[tuple[Totals, Totals]]:
    """Each month with the least surplus that its rounded inputs allow, and with the most.

    EPLA, DCLA and EEXLA each move one way with every input, so these two bound them.
    """
    steps = {
        field: {name: sign * half for name, half in _half_units(case, model.table).items()}
        for field, model, sign in _TOWARD_SURPLUS
        if markets
    }
    for market in markets:
        least, most = (_moved(market, steps, way) for way in (-1, 1))
        yield add_up(least, settle(least)), add_up(most, settle(most))


def _moved(market: MarketMonth, steps: Mapping[str, Mapping[str, float]], way: int) -> MarketMonth:
    moved: dict[str, Any] = {
        field: {
            name: np.maximum(values + way * step[name], 0)
            for name, values in getattr(market, field).items()
        }
        for field, step in steps.items()
    }
    return replace(market, **moved)


def _half_units(case: Case, table: str) -> dict[str, float]:
    """Half of the last decimal that each column shows. One of zeros alone takes its table's."""
    rows = case.tables[table].rows.values() if table in case.tables else ()
    shown: dict[str, set[str]] = {}
    for row in rows:
        for name, digits in row.cells.items():
            shown.setdefault(name, set()).add(str(digits))
    places = {name: max(len(d.partition(".")[2]) for d in cells) for name, cells in shown.items()}
    most = max(places.values(), default=0)
    return {name: 0.5 * 10.0 ** -(most if shown[name] == {"0"} else places[name]) for name in shown}
