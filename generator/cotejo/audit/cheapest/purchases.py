"""What an award buys at each price, and the most that one award can cost beyond another."""

import math
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping
from typing import NamedTuple, TypeAlias

from cotejo.audit.cheapest.program import ZERO, Linear, Program, Value, total
from cotejo.award.rules import Award
from cotejo.award.tender import KW_PER_MW
from cotejo.award.terms import Source

_WORTH_A_BINARY = 1e-3
"""A price in doubt by less than this share is bounded by a chord, which is nearly as tight."""


class Price(NamedTuple):
    """One source's price in one month, for a kW or for a MWh. It lies anywhere in its range."""

    source: str
    month: int
    of_energy: bool
    low: float
    high: float


Purchases: TypeAlias = Mapping[Price, Linear]


def purchases(
    award: Award, sources: Iterable[Source] | None = None, months: Container[int] | None = None
) -> Purchases:
    """The objective of the official texts, term by term. A surplus is resold at what it cost."""
    days = award.terms.rules.days
    months = range(len(days)) if months is None else months
    parts: dict[Price, list[tuple[Value, float]]] = defaultdict(list)
    for source in award.terms.sources if sources is None else sources:
        id, capacity, energy = source.id, source.capacity_price, source.energy_price
        for m, mw in award.mw.get(id, {}).items():
            if m in months:
                price = Price(id, m, False, float(capacity.low[m]), float(capacity.high[m]))
                parts[price].append((mw, KW_PER_MW))
        for hours, sign in ((award.energy, 1), (award.resold, -1)):
            for (m, h), mw in (each for each in hours.get(id, {}).items() if each[0][0] in months):
                price = Price(id, m, True, float(energy.low[m, h]), float(energy.high[m, h]))
                parts[price].append((mw, sign * award.bands[m][h] * days[m]))
    return {price: total(each) for price, each in parts.items()}


def greatest_excess(program: Program, dearer: Purchases, cheaper: Purchases) -> Linear | None:
    """What `dearer` costs beyond `cheaper`, at the prices that make it most; None if unbounded."""
    parts = []
    for price in {**dearer, **cheaper}:
        more = dearer.get(price, ZERO) - cheaper.get(price, ZERO)
        parts.append((more, price.low))
        if price.high == math.inf:
            if program.bounds(more)[1] > 0:
                return None
        elif doubt := price.high - price.low:
            exact = doubt > _WORTH_A_BINARY * price.high
            parts.append((program.positive_part(more, exact=exact), doubt))
    return total(parts)
