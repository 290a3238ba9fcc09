"""The data that a record may leave unpublished: their ids, their usual wording and holder."""

from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from functools import lru_cache

from cotejo.cases import gaps
from cotejo.cases.case import Case
from cotejo.cases.tables.outcome import Award
from cotejo.cases.tables.review import Missing
from cotejo.cases.tables.tender import Offer
from cotejo.messages import LANGUAGES, Text, msg, say


class Need(StrEnum):
    """What a check may wait on. A case's `missing` table may reword these, and add its own."""

    ORIGINAL = "original"
    TECHNICAL_OFFERS = "technical_offers"
    BIDS = "bids"
    VIRTUAL_OFFERS = "virtual_offers"
    EVALUATION_INPUTS = "evaluation_inputs"
    DEMAND = "demand"
    AWARD = "award"
    DISPATCH = "dispatch"
    ROUND_LOG = "round_log"
    SPLIT = "split"
    INVOICES = "invoices"
    HOURLY_DATA = "hourly_data"
    SETTLEMENT_RESULTS = "settlement_results"
    SETTLEMENT_RULES = "settlement_rules"
    CONTRACT_FORMS = "contract_forms"
    CONTRACT_LIST = "contract_list"


_IN_TABLES = {
    Need.ROUND_LOG: ("rounds", "round_bids"),
    Need.SPLIT: ("distributor_results",),
    Need.INVOICES: ("invoices",),
    Need.HOURLY_DATA: ("hourly_generation", "hourly_demand", "hourly_spot_prices"),
    Need.SETTLEMENT_RESULTS: ("settled",),
}
_CLOSED = (Need.TECHNICAL_OFFERS, Need.DEMAND, Need.AWARD)
"""Those of which a case can be seen to hold all. Of the others, more rows may always exist."""


def is_listed(case: Case, need: Need) -> bool:
    """True if the case itself says that this was not published, and has not since supplied it."""
    return _has_row(case, need) and not is_supplied(case, need)


@lru_cache(maxsize=16)
def is_supplied(case: Case, need: str) -> bool:
    """True if the case holds all of it, whatever its `missing` table says."""
    offers = case.rows(Offer)
    return need in _CLOSED and bool(offers) and not any(cells_of(case, need, offers))


def cells_of(case: Case, need: str, offers: Sequence[Offer]) -> Iterator[str]:
    """The refs of what the case lacks of a need, as far as it concerns `offers`.

    Data for which the format has no table go by the need's own id, as in `dispatch/OFFER`.
    """
    listed = _has_row(case, need)
    if need == Need.TECHNICAL_OFFERS:
        yield from (ref for o in offers for ref in gaps.technical_offer(case, o, by_month=listed))
    elif need == Need.BIDS:
        yield from (ref for offer in offers for ref in gaps.bid(case, offer, withheld=listed))
    elif need == Need.AWARD:
        yield from (ref for offer in _won(case, offers) for ref in gaps.awarded_mw(case, offer))
    elif need == Need.DISPATCH and offers:
        yield from (f"{need}/{o.id}" for o in _won(case, offers) if o.possibly.sells_energy)
    elif need == Need.VIRTUAL_OFFERS:
        yield from gaps.virtual_prices(case)
    elif need == Need.EVALUATION_INPUTS:
        yield from gaps.evaluation_inputs(case, offers, forecasts=listed)
    elif need == Need.DEMAND:
        yield from gaps.demand(case)
    elif need in _IN_TABLES:
        yield from gaps.whole_tables(case, *_IN_TABLES[Need(need)])
    else:
        yield str(need)


def _won(case: Case, offers: Sequence[Offer]) -> list[Offer]:
    """Those that won or, if `awards` is empty, that may have."""
    awards = case.by_key(Award)
    return [o for o in offers if not awards or (o.id in awards and awards[o.id].won)]


def _has_row(case: Case, need: str) -> bool:
    return any(row.id == need for row in case.rows(Missing))


def usual(need: Need) -> Missing:
    """The catalogue's wording and holder."""

    def text(part: str) -> Text:
        return Text(*(say(msg(f"missing.{need}.{part}"), language) for language in LANGUAGES))

    holder = text("holder").es
    return Missing(id=need.value, holder=holder, what=text("what"), settles=text("settles"))


def described(case: Case, named: Iterable[str]) -> tuple[Missing, ...]:
    """The case's own rows, completed from the catalogue, then the rest of `named`."""
    rows = case.by_key(Missing)
    for need in sorted({*rows, *named} & set(Need)):
        default = usual(Need(need))
        own = rows.get(need, default)
        empty = [name for name in ("holder", "what", "settles") if not getattr(own, name)]
        rows[need] = own.model_copy(update={name: getattr(default, name) for name in empty})
    return tuple(rows.values())
