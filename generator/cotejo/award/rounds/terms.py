"""The MW to contract, the quotas and the competition index (sections 3.2 and 8)."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from cotejo.award.rounds.outcome import Test, test
from cotejo.cases.case import Case
from cotejo.cases.tables.auction import (
    CAPACITY,
    NON_RENEWABLE_QUOTA,
    RENEWABLE_QUOTA,
    AuctionRule,
    Round,
)
from cotejo.cases.tables.tender import Limit
from cotejo.figures import Computed, Figure, Interval, Quantity, least, total
from cotejo.market.admission.technical_offer import technical_offers
from cotejo.messages import msg

_QUOTAS = (RENEWABLE_QUOTA, NON_RENEWABLE_QUOTA)


class Terms:
    """The limits that the rules set once the opening bids are in, and those announced since."""

    def __init__(self, case: Case, opening: Iterable[str]) -> None:
        self.factor = case.parameter("competition_factor")
        self._quota_factor = case.parameter("quota_factor")
        self._offers = {offer.row.id: offer for offer in technical_offers(case)}
        rows = case.by_key(Limit)
        self._limits = {
            id: rows[id] for id in (CAPACITY, *_QUOTAS) if id in rows and rows[id].values
        }
        self._tendered: dict[str, Quantity] = {
            id: max(row.values.values(), key=float) for id, row in self._limits.items()
        }
        offered = {id: self.offered_mw(id, opening) for id in self._limits}
        self._allowed = self._allowed_terms(offered)
        self._due = self._allowed[0]
        self._announced: dict[str, Figure] = {}

    def offered_mw(self, limit: str, offers: Iterable[str]) -> Quantity:
        """The guaranteed MW of those of `offers` that the limit counts. An EG guarantees none."""
        selectors = self._limits[limit].applies_to
        counted = (self._offers[id] for id in offers)
        return total(
            offer.max_mw
            for offer in counted
            if offer.max_mw and offer.row.possibly.firm and any(map(offer.row.named_by, selectors))
        )

    @property
    def in_force(self) -> dict[str, float]:
        return {id: float(self._announced.get(id, due)) for id, due in self._due.items()}

    def index(self, offers: Iterable[str]) -> Quantity:
        """Guaranteed MW on offer, over the MW to contract."""
        offered, due = self.offered_mw(CAPACITY, offers), self._due[CAPACITY]
        announced = self._announced.get(CAPACITY)
        if announced is None or Interval.of(announced.digits) == due.range:
            return offered / due
        entered = Interval.of(announced.digits)
        if announced.range.overlaps(due.range):
            # The board may have gone on with the exact cut, or with its rounding.
            entered = entered.hull(due.range)
        return offered / Computed(msg("rounds.capacity"), entered, (announced,))

    def announce(self, row: Round) -> Iterator[Test]:
        """Puts the round's limits in force, and holds them against the rules."""
        news = {id: figure for id in self._limits if (figure := getattr(row, id)) is not None}
        changed = {
            id: figure
            for id, figure in news.items()
            if id not in self._announced or float(self._announced[id]) != float(figure)
        }
        self._announced |= news
        if row.round == 1:
            self._due = next((t for t in self._allowed if _agree(news, t)), self._due)
        for id, figure in changed.items():
            rule: AuctionRule = "first_round_cut" if id == CAPACITY else "quotas"
            factor = self.factor if id == CAPACITY else self._quota_factor
            if factor is not None:
                due = self._due[id]
                fault = None if figure.range.overlaps(due.range) else id
                found = test(rule, row.round, "", fault, announced=figure.digits, due=float(due))
                yield replace(found, figures=(figure, factor))

    def _allowed_terms(self, offered: Mapping[str, Quantity]) -> list[dict[str, Quantity]]:
        """What the rules require, then what they also permit."""
        terms = dict(self._tendered)
        if self.factor is not None and float(offered[CAPACITY]) > 0:
            terms[CAPACITY] = least([terms[CAPACITY], offered[CAPACITY] / self.factor])
        if self._quota_factor is None:
            return [terms]
        required = _moved(terms, *_QUOTAS, offered, self._quota_factor)
        return [required, _moved(required, *_QUOTAS[::-1], offered, self._quota_factor)]


def _moved(
    terms: dict[str, Quantity],
    source: str,
    to: str,
    offered: Mapping[str, Quantity],
    factor: Figure,
) -> dict[str, Quantity]:
    """A quota with too few offers shrinks until they are `factor` times it; the other gains."""
    if source not in terms:
        return terms
    kept = least([terms[source], offered[source] / factor])
    gain = {to: terms[to] + (terms[source] - kept)} if to in terms else {}
    return terms | {source: kept} | gain


def _agree(announced: Mapping[str, Figure], terms: Mapping[str, Quantity]) -> bool:
    quotas = (id for id in announced if id in _QUOTAS)
    return all(announced[id].range.overlaps(terms[id].range) for id in quotas)
