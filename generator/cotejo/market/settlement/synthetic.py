"""An invented month over a case's real contracts. It shows the rules at work, and nothing more."""

from collections.abc import Sequence
from random import Random

import numpy as np

from cotejo.cases.case import Case
from cotejo.cases.periods import days_in
from cotejo.cases.tables.settlement import ListedContract
from cotejo.market.monomics import KW_PER_MW
from cotejo.market.settlement.from_case import energy_price, stated_contract
from cotejo.market.settlement.month import MarketMonth
from cotejo.market.settlement.rules import Array

_LOAD_BY_HOUR = {
    0: 0.56,
    3: 0.52,
    5: 0.62,
    8: 0.76,
    11: 0.82,
    16: 0.80,
    19: 1.0,
    21: 0.84,
    24: 0.56,
}
"""A day with an evening peak, as a share of that peak."""
_BUYERS = {"synthetic-1": 0.30, "synthetic-2": 0.18, "synthetic-3": 0.07}
"""Each one's spot purchases at the peak, as a share of all the listed capacity."""


class _Dice:
    """Draws with `random.random` alone, whose sequence is the same in every Python."""

    def __init__(self, seed: int, month: str) -> None:
        self._random, self.days = Random(f"{seed} {month}"), days_in(month)

    def once(self, low: float, high: float) -> float:
        return low + (high - low) * self._random.random()

    def hourly(self, low: float, high: float) -> Array:
        return np.array([self.once(low, high) for _ in range(24 * self.days)])

    def daily(self, low: float, high: float) -> Array:
        return np.repeat([self.once(low, high) for _ in range(self.days)], 24)


def synthetic_month(case: Case, month: str, seed: int) -> MarketMonth:
    """Every hourly value is invented, and so is each price that the case lacks."""
    listed, dice = case.rows(ListedContract), _Dice(seed, month)
    day = np.interp(range(24), list(_LOAD_BY_HOUR), list(_LOAD_BY_HOUR.values()))
    load = np.tile(day, dice.days) * dice.daily(0.9, 1.05)
    spot_price = np.round(90 * load * dice.hourly(0.85, 1.15), 2)
    plants, distributors = _mw_by(listed, "plant"), _mw_by(listed, "distributor")
    strike = {plant: round(dice.once(0.035, 0.075), 4) for plant in plants}
    contracts = tuple(
        stated_contract(row, float(energy_price(case, row, month) or strike[row.plant]))
        for row in listed
    )
    on_a_curve = {row.plant for row in listed if row.traits.must_take}
    generation = {}
    for plant, mw in plants.items():
        called = np.where(spot_price >= strike[plant] * KW_PER_MW, 1.0, 0.45)
        output = dice.once(0.6, 1.1) * load if plant in on_a_curve else called
        running = dice.daily(0, 1) > 0.08
        generation[plant] = np.round(mw * output * running * dice.hourly(0.92, 1.05), 3)
    return MarketMonth(
        month,
        contracts,
        generation,
        {
            d: np.round(2.2 * mw * load * dice.hourly(0.97, 1.03), 3)
            for d, mw in distributors.items()
        },
        {
            d: np.round(mw * dice.once(0.85, 1.05) * dice.daily(0.9, 1.1), 3)
            for d, mw in distributors.items()
        },
        spot_price,
        {
            node: np.round(dice.once(0.94, 1.02) * dice.hourly(0.995, 1.005), 4)
            for node in dict.fromkeys(contract.node for contract in contracts)
        },
        {
            row.id: np.round(
                float(row.kw) / KW_PER_MW * np.minimum(load + row.traits.dispatchable, 1), 3
            )
            for row in listed
        },
        {
            buyer: np.round(share * sum(plants.values()) * load * dice.hourly(0.7, 1.3), 3)
            for buyer, share in _BUYERS.items()
        },
    )


def _mw_by(listed: Sequence[ListedContract], field: str) -> dict[str, float]:
    mw: dict[str, float] = {}
    for row in listed:
        key = getattr(row, field)
        mw[key] = mw.get(key, 0.0) + float(row.kw) / KW_PER_MW
    return mw
