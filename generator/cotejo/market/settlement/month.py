"""A month of the market, and its settlement hour by hour."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from cotejo.market.monomics import KW_PER_MW
from cotejo.market.settlement import rules
from cotejo.market.settlement.rules import Array


class Criterion(StrEnum):
    """How a contract's surplus is worked out."""

    CNEE = "cnee"
    """For the distributor as a whole, then shared out by capacity (answers viii and ix)."""
    BY_CONTRACT = "2.6"
    """Rejected: DCLA is shared out first, and each contract has a surplus of its own."""
    BY_CONTRACT_IF_ANY = "2.7"
    """Rejected: as 2.6, but none in an hour when the distributor's DCLA exceeds its EPLA."""


@dataclass(frozen=True)
class Contract:
    id: str
    plant: str
    distributor: str
    node: str
    kw: float
    pecla: float
    """US$/MWh."""
    pcla: float
    """US$/kW-month."""


@dataclass(frozen=True, eq=False)
class MarketMonth:
    """All that a month's settlement reads. Each series has one value for each hour."""

    month: str
    contracts: tuple[Contract, ...]
    generation: Mapping[str, Array]
    demand: Mapping[str, Array]
    other_contracts: Mapping[str, Array]
    spot_price: Array
    nodal_factors: Mapping[str, Array]
    term_market: Mapping[str, Array]
    """Empty if it is not known: each contract is then capped at its capacity."""
    spot_purchases: Mapping[str, Array]
    """Empty if they are not known: the whole surplus is then used."""


@dataclass(frozen=True, eq=False)
class Hours:
    """A settled month. Each array has a row for each hour and a column for each contract."""

    epla: Array
    dcla: Array
    """The distributor's, shared out by capacity: that serves CSPLA alone (answer xi)."""
    eexla: Array
    eula: Array
    spot_share: Array
    node_price: Array
    spla: Array
    cspla: Array


def capacity_shares(kw: Sequence[float], groups: Sequence[str]) -> Array:
    """Each contract's share of its group's capacity. Only listed contracts count (iv and v).

    >>> capacity_shares([1, 3, 5], ["a", "a", "b"]).tolist()
    [0.25, 0.75, 1.0]
    """
    capacity = np.array(kw, dtype=float)
    return rules.ratio(capacity, _pooled(capacity[None, :], groups)[0])


def settle(market: MarketMonth, criterion: Criterion = Criterion.CNEE) -> Hours:
    contracts = market.contracts
    kw = [c.kw for c in contracts]
    plants, distributors = [c.plant for c in contracts], [c.distributor for c in contracts]
    cap = np.array(kw) / KW_PER_MW
    if market.term_market:
        cap = columns(market.term_market, (c.id for c in contracts))
    epla = rules.produced(columns(market.generation, plants), capacity_shares(kw, plants), cap)
    whole_dcla = rules.uncovered(
        columns(market.demand, distributors), columns(market.other_contracts, distributors)
    )
    whole_epla, share = _pooled(epla, distributors), capacity_shares(kw, distributors)
    dcla = whole_dcla * share
    if criterion is Criterion.CNEE:
        eexla = rules.surplus(whole_epla, whole_dcla) * share
    else:
        eexla = rules.surplus(epla, dcla)
    if criterion is Criterion.BY_CONTRACT_IF_ANY:
        # Rounding keeps the noise of a sum from deciding an hour in which the two are equal.
        eexla = np.where(np.round(whole_dcla - whole_epla, 9) > 0, 0.0, eexla)
    eula = eexla
    if market.spot_purchases:
        bought = columns(market.spot_purchases, market.spot_purchases)
        eula = rules.used(eexla, bought.sum(axis=1, keepdims=True))
    spot_share = rules.spot_share(eula, eexla, dcla)
    node_price = rules.price_at_node(
        market.spot_price[:, None], columns(market.nodal_factors, (c.node for c in contracts))
    )
    monthly_usd = np.array([c.kw * c.pcla for c in contracts])
    pecla = np.array([c.pecla for c in contracts])
    spla = rules.balance(monthly_usd / len(market.spot_price), epla, node_price, pecla)
    return Hours(epla, dcla, eexla, eula, spot_share, node_price, spla, spla * spot_share)


def columns(series: Mapping[str, Array], names: Iterable[str]) -> Array:
    return np.column_stack([series[name] for name in names])


def _pooled(values: Array, groups: Sequence[str]) -> Array:
    """In each contract's column, the sum over all the contracts of its group."""
    names, index = np.unique(groups, return_inverse=True)
    sums = np.column_stack([values[:, index == n].sum(axis=1) for n in range(len(names))])
    return sums[:, index]
