"""What each bidder may and must do from one round to the next (sections 3.3, 3.4, 4 and 9)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from cotejo.award.rounds.outcome import RoundResult, Test, test
from cotejo.cases.tables.auction import BID_PARTS, AuctionRule, Round, RoundBid
from cotejo.cases.tables.tender import Bid
from cotejo.figures import Figure
from cotejo.messages import msg

# More petcoke, or a richer coal, lowers a price; the fuel use has a rule of its own.
_PRICES = tuple(
    name for name in BID_PARTS if name not in ("ctung", "petcoke_share", "heat_content")
)
# Monómicos have two decimals, so the target of a reduction is rounded too.
_HALF_CENT = 0.005 + 1e-9


@dataclass(frozen=True)
class Move:
    """A bid, and the earlier one that it is held against, each with its reference monómico."""

    round: Round
    old: RoundBid
    old_monomic: float
    new: RoundBid
    new_monomic: float

    def test(self, rule: AuctionRule, fault: str | None, **fields: object) -> Test:
        return test(rule, self.round.round, self.new.offer, fault, **fields)


def completed(row: RoundBid, previous: RoundBid | None) -> RoundBid:
    """The bid with its empty cells taken from the offer's previous one."""
    kept = {name: getattr(previous, name, None) for name in BID_PARTS if getattr(row, name) is None}
    return row.model_copy(update=kept)


def fixed_parameter(move: Move) -> Iterator[Test]:
    """Every value may change but the guaranteed fuel use (CTUNG)."""
    old, new = move.old.ctung, move.new.ctung
    if old is not None and new is not None:
        fault = "ctung" if float(old) != float(new) else None
        found = move.test("fixed_parameter", fault, old=old.digits, new=new.digits)
        yield replace(found, figures=(old, new))


def no_increase(move: Move, rule: AuctionRule) -> Test:
    """No price is above that of the earlier bid, and nor is the monómico."""
    for name in _PRICES:
        old, new = getattr(move.old, name), getattr(move.new, name)
        if new is not None and float(new) > float(old or 0):
            part = msg(f"rounds.part_of_bid.{name}")
            found = move.test(
                rule, "price", part=part, old=old.digits if old else "0", new=new.digits
            )
            return replace(found, figures=tuple(filter(None, (old, new))))
    same_fuel_use = float(move.old.ctung or 0) == float(move.new.ctung or 0)
    fault = "monomic" if same_fuel_use and move.new_monomic > move.old_monomic else None
    return move.test(rule, fault, old=move.old_monomic, new=move.new_monomic)


def reduction(move: Move, rule: AuctionRule) -> Test:
    """The monómico falls by the percentage asked or, if the log has none, by something."""
    own = move.new.reduction if move.new.round == move.round.round else None
    percent, old, new = own or move.round.reduction, move.old_monomic, move.new_monomic
    if percent is None:
        return move.test(rule, "no_fall" if new >= old else None, old=old, new=new)
    target = old * (1 - float(percent) / 100)
    fault = "small_fall" if new > target + _HALF_CENT else None
    found = move.test(rule, fault, old=old, new=new, percent=percent.digits, target=target)
    return replace(found, figures=(percent,))


def stalled(earlier: list[RoundResult], least_fall: Figure | None) -> frozenset[str]:
    """The selected offers that must still reduce: when nobody lost and the price barely fell."""
    if least_fall is None or len(earlier) < 2:
        return frozenset()
    before, last = earlier[-2:]
    if last.monomic is None or before.monomic is None or not last.selected.issuperset(last.bids):
        return frozenset()
    if last.monomic <= before.monomic * (1 - float(least_fall) / 100) + _HALF_CENT:
        return frozenset()
    return frozenset(id for id, own in last.monomics.items() if own > round(last.monomic, 2))


def final_bid(published: Bid, last: RoundBid, final_round: int) -> Test:
    """The economic offer that was made public is the last that the log shows."""
    for name in BID_PARTS:
        shown, logged = getattr(published, name), getattr(last, name)
        if shown is not None and logged is not None and not shown.range.overlaps(logged.range):
            part = msg(f"rounds.part_of_bid.{name}")
            digits = {"shown": shown.digits, "logged": logged.digits}
            found = test("final_bids", final_round, last.offer, "final_bid", part=part, **digits)
            return replace(found, figures=(shown, logged))
    return Test("final_bids", final_round, last.offer)
