"""What the note does not define, and the results that rest on each of our readings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from cotejo.cases.tables.settlement import ListedContract
from cotejo.market.settlement.month import MarketMonth
from cotejo.messages import Words, msg

_FROM_BALANCE = ("spla", "cspla", "charge_share")
_FROM_USE = ("eula", "spot_share", "cspla", "charge_share")
_FROM_DEMAND = ("dcla", "eexla", "capacity_share", *_FROM_USE)
_FROM_PRODUCTION = ("epla", "eexla", "spla", *_FROM_USE)


@dataclass(frozen=True)
class Reading:
    """One assumption."""

    id: str
    text: Words
    affects: tuple[str, ...]


def readings(listed: Sequence[ListedContract], market: MarketMonth) -> Iterator[Reading]:
    """The assumptions that this settlement needs."""
    if not market.term_market:
        yield Reading("term_market", msg("settlement.assumed.term_market"), _FROM_PRODUCTION)
    if _any_has_several([(row.seller, row.plant) for row in listed]):
        yield Reading("plants", msg("settlement.assumed.plants"), _FROM_PRODUCTION)
    if _any_has_several([(row.distributor, row.block) for row in listed]):
        yield Reading("blocks", msg("settlement.assumed.blocks"), _FROM_DEMAND)
    use = "settlement.assumed.purchases" if market.spot_purchases else "settlement.assumed.all_used"
    yield Reading("use", msg(use), _FROM_USE)
    yield Reading("balance", msg("settlement.assumed.balance"), _FROM_BALANCE)


def _any_has_several(pairs: list[tuple[str, str]]) -> bool:
    return len(set(pairs)) > len(dict(pairs))
