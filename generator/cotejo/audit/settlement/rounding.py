"""How far the rounding of the hourly energies could move a month's results."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from cotejo.market.settlement.month import MarketMonth, columns, settle
from cotejo.market.settlement.rules import Array
from cotejo.market.settlement.totals import Totals, add_up

_MOST_DECIMALS = 9


def extremes(market: MarketMonth) -> tuple[Totals, Totals]:
    """The month with the least surplus that its rounded inputs allow, and with the most.

    EPLA, DCLA and EEXLA each move one way with every input, so these two bound them.
    """
    least, most = (
        replace(
            market,
            generation=_moved(market.generation, sign),
            term_market=_moved(market.term_market, sign),
            demand=_moved(market.demand, -sign),
            other_contracts=_moved(market.other_contracts, sign),
        )
        for sign in (-1, 1)
    )
    return add_up(least, settle(least)), add_up(most, settle(most))


def _moved(series: Mapping[str, Array], sign: int) -> dict[str, Array]:
    """Each value moved by half of the last decimal that its column shows."""
    return {
        name: np.maximum(values + sign * 0.5 * 10.0 ** -_decimals(values, series), 0)
        for name, values in series.items()
    }


def _decimals(values: Array, series: Mapping[str, Array]) -> int:
    """A column of zeros, such as an idle plant's, shows none, and takes its table's."""
    shown = values if values.any() else columns(series, series)
    exact_at = (n for n in range(_MOST_DECIMALS) if np.array_equal(shown.round(n), shown))
    return next(exact_at, _MOST_DECIMALS)
