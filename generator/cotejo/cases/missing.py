"""The data that a record may leave unpublished: their ids, their usual wording and holder."""

from collections.abc import Iterable
from enum import StrEnum

from cotejo.cases.case import Case
from cotejo.cases.tables.review import Missing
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


def is_listed(case: Case, need: Need) -> bool:
    """True if the case itself says that this was not published."""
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
