"""One function for each quantity. An array has a row for each hour, and energy is in MWh."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]


def ratio(part: Array, whole: Array) -> Array:
    """`part` over `whole`, and zero where there is no whole."""
    result: Array = np.zeros(np.broadcast(part, whole).shape)
    np.divide(part, whole, out=result, where=whole > 0)
    return result


def produced(generation: Array, share_of_plant: Array, term_market: Array) -> Array:
    """EPLA: a contract's part of its plant's energy, up to its term-market energy (iii to v)."""
    return np.minimum(generation * share_of_plant, term_market)


def uncovered(demand: Array, other_contracts: Array) -> Array:
    """DCLA: the demand that a distributor's other contracts leave (answers vi and vii)."""
    return np.maximum(demand - other_contracts, 0)


def surplus(epla: Array, dcla: Array) -> Array:
    """EEXLA: what is produced beyond that demand. None if it is all used (answers ix and x)."""
    return np.maximum(epla - dcla, 0)


def used(eexla: Array, spot_purchases: Array) -> Array:
    """EULA: the surplus that spot buyers use, never the distributor's own DCLA (answer x).

    Assumed: they use all of it, unless the whole spot market buys less in that hour.
    """
    return eexla * np.minimum(ratio(spot_purchases, eexla.sum(axis=1, keepdims=True)), 1)


def spot_share(eula: Array, eexla: Array, dcla: Array) -> Array:
    """The share of an hour's balance that spot buyers bear (answers x and xi).

    Where there is a surplus, EEXLA and DCLA add up to EPLA, so this is EULA over EPLA.
    """
    return ratio(eula, eexla + dcla)


def price_at_node(spot_price: Array, nodal_factor: Array) -> Array:
    """The spot price at a contract's delivery node, in US$/MWh (answer xii)."""
    return spot_price * nodal_factor


def balance(capacity_usd: Array, epla: Array, node_price: Array, pecla: Array) -> Array:
    """SPLA, in US$: an hour's capacity cost, less what its energy saves against the spot price.

    The whole formula is assumed. The note names its prices and does not give it.
    """
    return np.maximum(capacity_usd - epla * np.maximum(node_price - pecla, 0), 0)
