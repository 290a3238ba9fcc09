"""A synthetic auction that ends at a tender's own bids, and keeps every rule on the way.

Each bidder opens above its bid, cuts its prices whenever it is not selected, and leaves when it
has no more to give. The competition factor is then set where the rounds are to end.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from random import Random
from typing import TypeAlias

from cotejo.award.rounds import conduct
from cotejo.award.rounds.outcome import RoundResult
from cotejo.award.rounds.selection import Selector
from cotejo.award.rounds.terms import Terms
from cotejo.cases.case import Case
from cotejo.cases.tables.admission import AdmissionRule, Guarantee
from cotejo.cases.tables.auction import BID_PARTS, RENEWABLE_QUOTA, Round, RoundBid, RoundRule
from cotejo.cases.tables.record import Parameter
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.figures import Figure

Record: TypeAlias = tuple[str, dict[str, str]]
"""A table's name, and one of its rows by column."""

MOST_OFFERS = 120
"""A larger example gets no log: writing one takes a solve for each round."""

_ROUNDS = 28
_MARKED_UP = ("energy_price", "om", "om_renewable", "capacity_price")
_OPENING_MARKUP = (0.30, 0.70)
_EAGER, _KEPT_AFTER_TRIM = 0.5, 0.88
_KEEN_INDEX, _THIN_INDEX = 2.0, 1.3
_QUOTA_FACTOR = 1.2


def with_auction(case: Case, seed: int) -> Iterator[Record]:
    """The rows that give a synthetic tender its bid guarantees and its log of rounds."""
    yield from _guarantees(case)
    if len(case.rows(Bid)) <= MOST_OFFERS:
        yield from _Simulation(case, Random(f"rounds {seed}")).log()


def _guarantees(case: Case) -> Iterator[Record]:
    rules = (rule for rule in case.rows(AdmissionRule) if rule.rule == "guarantee")
    usd_per_mw = float(next((rule.value for rule in rules if rule.value), 0))
    year = int(case.header.start[:4]) - 3
    dates = {"submitted": f"{year}-07-03", "expires": f"{year + 1}-01-03"}
    for offer in case.rows(Offer):
        amount = f"{usd_per_mw * float(offer.max_mw or 0):.2f}"
        row = {"offer": offer.id, "amount": amount, "form": "letter_of_credit"}
        yield Guarantee.table, row | dates


def _percent_asked(round: int) -> float:
    """Large cuts while many offers compete, and smaller ones as they thin out."""
    return max(1.0, 2.0 - 0.5 * ((round - 2) // 9))


@dataclass(frozen=True)
class _Bidder:
    """Its prices are its last bid's, times one plus a markup."""

    last: Bid
    markup: float
    bid: RoundBid = field(init=False)

    def __post_init__(self) -> None:
        parts = {name: getattr(self.last, name) for name in BID_PARTS}
        for name in _MARKED_UP:
            if (price := parts[name]) is not None and self.markup:
                parts[name] = replace(price, digits=f"{float(price) * (1 + self.markup):.2f}")
        object.__setattr__(self, "bid", RoundBid(round=0, offer=self.last.offer, **parts))


class _Simulation:
    def __init__(self, case: Case, random: Random) -> None:
        self._random = random
        self._selector = Selector(case, case.by_key(Bid))
        self._terms = Terms(case, case.by_key(Bid))
        # With few rivals there will be few rounds in which to give a markup away.
        rivalry = min(1.0, float(self._terms.index(case.by_key(Bid))) / _KEEN_INDEX) ** 2
        self._bidders = {bid.offer: self._opening(bid, rivalry) for bid in case.rows(Bid)}
        stall = case.by_key(RoundRule).get("stall")
        self._least_fall = stall.value if stall else None
        self._results: list[RoundResult] = []
        self._withdrawn: dict[int, list[str]] = {}

    def log(self) -> Iterator[Record]:
        self._evaluate({id: bidder.bid for id, bidder in self._bidders.items()})
        while len(self._results) < _ROUNDS - 1 and not self._has_thinned_out():
            bids = dict(self._next_bids())
            if len(self._results) > 1 and all(bids == each.bids for each in self._results[-2:]):
                break  # nobody has to move, so the rounds would never end
            self._evaluate(bids)
        factor = self._close()
        yield Parameter.table, {"name": "competition_factor", "value": factor}
        if quota_factor := self._quota_factor():
            yield Parameter.table, {"name": "quota_factor", "value": f"{quota_factor:.1f}"}
        previous: Mapping[str, RoundBid] = {}
        for result in self._results:
            yield Round.table, self._announcement(result)
            number = {"round": str(result.number)}
            for id, bid in result.bids.items():
                if bid is not previous.get(id):
                    yield RoundBid.table, number | {"offer": id} | _cells(bid)
            for id in self._withdrawn.get(result.number, ()):
                yield RoundBid.table, number | {"offer": id, "withdraws": "yes"}
            previous = result.bids

    def _opening(self, last: Bid, rivalry: float) -> _Bidder:
        markup = rivalry * self._random.uniform(*_OPENING_MARKUP)
        return self._with_room(_Bidder(last, markup), _percent_asked(2))

    def _trimmed(self, bidder: _Bidder, percent: float) -> _Bidder:
        """A selected bidder may cut of its own accord, to stay ahead."""
        if not bidder.markup:
            return bidder
        return self._with_room(_Bidder(bidder.last, bidder.markup * _KEPT_AFTER_TRIM), percent)

    def _with_room(self, bidder: _Bidder, percent: float) -> _Bidder:
        """A bidder whose markup would not pay for one more cut goes straight to its last bid."""
        after_cut = self._selector.monomic(bidder.bid) * (1 - percent / 100)
        return (
            bidder if after_cut > self._selector.monomic(bidder.last) else _Bidder(bidder.last, 0)
        )

    def _has_thinned_out(self) -> bool:
        """True once offers have left and little more is on offer than is wanted."""
        first, last = (float(self._results[at].index) for at in (0, -1))
        return last < min(first, _THIN_INDEX)

    def _next_bids(self) -> Iterator[tuple[str, RoundBid]]:
        last, number = self._results[-1], len(self._results) + 1
        asked = conduct.stalled(self._results, self._least_fall)
        for id in last.bids:
            if id in last.selected and id not in asked:
                if self._random.random() < _EAGER:
                    self._bidders[id] = self._trimmed(self._bidders[id], _percent_asked(number))
                yield id, self._bidders[id].bid
            elif cheaper := self._reduced(self._bidders[id], _percent_asked(number)):
                self._bidders[id] = cheaper
                yield id, cheaper.bid
            elif id in asked:
                self._withdrawn.setdefault(number, []).append(id)

    def _reduced(self, bidder: _Bidder, percent: float) -> _Bidder | None:
        """A little more than the cut asked for; all that it has left, if that will be its last."""
        keep, bottom = 1 - percent / 100, _Bidder(bidder.last, 0.0)
        now, floor = self._selector.monomic(bidder.bid), self._selector.monomic(bottom.bid)
        if floor > now * keep:
            return None
        target = now * keep * self._random.uniform(0.996, 0.9995)
        if target <= floor:
            return bottom
        # The monómico is linear in the markup, but for the rounding of the prices.
        markup = bidder.markup * (target - floor) / (now - floor)
        while self._selector.monomic((cheaper := _Bidder(bidder.last, markup)).bid) > now * keep:
            markup = max(0.0, markup - 0.001)
        return self._with_room(cheaper, percent)

    def _evaluate(self, bids: Mapping[str, RoundBid], *, final: bool = False) -> None:
        row = Round(round=len(self._results) + 1, final=final)
        selection = self._selector.select(bids, {}, row)
        solution, monomic = selection.solution, selection.monomic
        self._results.append(
            RoundResult(
                row,
                bids,
                {id: self._selector.monomic(bid) for id, bid in bids.items()},
                solution.winners,
                self._terms.in_force,
                self._terms.index(bids),
                solution.objective,
                monomic and round(monomic, 2),
            )
        )

    def _close(self) -> str:
        """Ends the rounds at the last fall of the index, and gives a factor that does so."""
        indices = [float(result.index) for result in self._results]
        falls = [at for at in range(1, len(indices)) if indices[at] < indices[at - 1]]
        if not falls:
            return _rounded_down(indices[0], indices[0] / 2)
        end = falls[-1]
        del self._results[end + 1 :]
        self._withdrawn = {n: ids for n, ids in self._withdrawn.items() if n <= end + 1}
        last = {id: _Bidder(self._bidders[id].last, 0.0).bid for id in self._results[end - 1].bids}
        self._evaluate(last, final=True)
        return _rounded_down(indices[end - 1], indices[end])

    def _quota_factor(self) -> float:
        """One that leaves the quotas as tendered, so that the last round is the case's tender."""
        quota = self._terms.in_force.get(RENEWABLE_QUOTA)
        offered = float(self._terms.offered_mw(RENEWABLE_QUOTA, self._bidders)) if quota else 0
        return min(_QUOTA_FACTOR, math.floor(10 * offered / quota) / 10) if quota else 0

    def _announcement(self, result: RoundResult) -> dict[str, str]:
        row = {
            "round": str(result.number),
            "final": "yes" * result.row.final,
            "competition_index": f"{float(result.index):.4f}",
            "monomic": "" if result.monomic is None else f"{result.monomic:.2f}",
            "selected": " ".join(sorted(result.selected)),
        }
        if result.number == 1:
            return row | {id: f"{mw:.2f}" for id, mw in result.limits_mw.items()}
        return row | {
            "reduction": "" if result.row.final else f"{_percent_asked(result.number):.1f}"
        }


def _rounded_down(high: float, low: float) -> str:
    """The shortest decimal above `low` and not above `high`.

    >>> _rounded_down(1.57, 1.46), _rounded_down(1.57, 1.52)
    ('1.5', '1.56')
    """
    decimals = 1
    while (value := math.floor(high * 10**decimals - 1e-6) / 10**decimals) <= low + 1e-9:
        decimals += 1
    return f"{value:.{decimals}f}"


def _cells(bid: RoundBid) -> dict[str, str]:
    parts: dict[str, Figure | None] = {name: getattr(bid, name) for name in BID_PARTS}
    return {name: figure.digits for name, figure in parts.items() if figure is not None}
