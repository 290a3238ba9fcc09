"""A settled month, added up by contract, by distributor and by spot buyer."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from cotejo.cases.tables.settlement import Level
from cotejo.market.settlement.month import Hours, MarketMonth, capacity_shares, columns
from cotejo.market.settlement.rules import ratio

Results: TypeAlias = Mapping[str, float]
"""By the name of the quantity: MWh, US$, US$/MWh, or a share of one."""

SUMMED = ("epla", "dcla", "eexla", "eula", "spla", "cspla")


@dataclass(frozen=True)
class Totals:
    whole: Results
    by: Mapping[Level, Mapping[str, Results]]


def add_up(market: MarketMonth, hours: Hours) -> Totals:
    contracts = market.contracts
    distributors = [c.distributor for c in contracts]
    sums = {name: getattr(hours, name).sum(axis=0) for name in SUMMED}
    weight = capacity_shares([c.kw for c in contracts], distributors)
    spot_share, node_price = hours.spot_share.mean(axis=0), hours.node_price.mean(axis=0)
    by_contract = {
        contract.id: {
            **{name: float(sums[name][n]) for name in SUMMED},
            "pecla": contract.pecla,
            "node_price": float(node_price[n]),
            "capacity_share": float(weight[n]),
            "spot_share": float(spot_share[n]),
        }
        for n, contract in enumerate(contracts)
    }
    sums_and_share = sums | {"spot_share": spot_share * weight}
    owner = np.array(distributors)
    by_distributor = {
        distributor: {
            name: float(values[owner == distributor].sum())
            for name, values in sums_and_share.items()
        }
        for distributor in dict.fromkeys(distributors)
    }
    return Totals(
        {name: float(sums[name].sum()) for name in SUMMED},
        {"contract": by_contract, "distributor": by_distributor, "buyer": _buyers(market, hours)},
    )


def _buyers(market: MarketMonth, hours: Hours) -> dict[str, Results]:
    """Assumed: in each hour, buyers share EULA and the charge as they share the purchases."""
    if not market.spot_purchases:
        return {}
    bought = columns(market.spot_purchases, market.spot_purchases)
    share = ratio(bought, bought.sum(axis=1, keepdims=True))
    eula, cspla = (
        (each.sum(axis=1, keepdims=True) * share).sum(axis=0) for each in (hours.eula, hours.cspla)
    )
    part = ratio(cspla, cspla.sum(keepdims=True))
    return {
        buyer: {"eula": float(eula[n]), "cspla": float(cspla[n]), "charge_share": float(part[n])}
        for n, buyer in enumerate(market.spot_purchases)
    }
