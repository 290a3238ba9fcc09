"""What the what-ifs find."""

from collections.abc import Mapping
from dataclasses import dataclass

FALLS = (0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.0)
RISES = (1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0, 2.5, 3.0)
"""The multiples of a fuel's price that are tried, outwards, until the winners change."""


@dataclass(frozen=True)
class Edge:
    """The multiple of a fuel's price beyond which the winners change, and how they do."""

    factor: float
    joins: tuple[str, ...]
    leaves: tuple[str, ...]


@dataclass(frozen=True)
class FuelRange:
    """An edge is None if no multiple in `FALLS`, or in `RISES`, changes the winners."""

    fuels: tuple[str, ...]
    """Those that move, all by the same multiple."""
    low: Edge | None
    high: Edge | None


@dataclass(frozen=True)
class Alternative:
    """The least-cost award under a change, against the actual one."""

    extra_cost: float
    """US$."""
    joins: tuple[str, ...]
    leaves: tuple[str, ...]


@dataclass(frozen=True)
class WhatIfs:
    """Offers and companies are in the tender's order. An alternative is None if infeasible."""

    cuts: Mapping[str, float | None]
    """For each loser, the fraction off both its prices beyond which it wins; None if never."""
    rises: Mapping[str, float | None]
    """For each winner, the fraction on both its prices up to which it wins; None if always."""
    without_offer: Mapping[str, Alternative | None]
    """For each winner. Without a loser, nothing changes."""
    without_company: Mapping[str, Alternative | None]
    """For each company that has a winner."""
    virtual_only: Alternative | None
    """All bought from the virtual offers, under the limits that name one of them."""
    second_best: Alternative | None
    """The cheapest award with other winners. A loser with no minimum MW cannot make one by
    joining, since any sliver of it would do."""
    fuels: tuple[FuelRange, ...]
    sampled: bool
    """If so, the answers cover only some offers and their companies, the fuels move only all
    together, and the second best, which takes every offer, is not sought."""
