"""What a replay finds: each round's result, and each rule's tests."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import get_args

from cotejo.cases.tables.auction import AuctionRule, Round, RoundBid
from cotejo.figures import Figure, Origin, Quantity
from cotejo.messages import Words, msg


@dataclass(frozen=True, eq=False)
class Test:
    """One rule, applied once: to a round, or to an offer in a round."""

    rule: AuctionRule
    round: int
    offer: str = ""
    fault: Words = ""
    """What is wrong. Empty if the rule was kept."""
    figures: tuple[Figure, ...] = ()
    assumed: bool = False
    """True if it rests on our reading of a formula that the manual does not print."""

    @property
    def told(self) -> Words:
        """The fault, with its round and its offer."""
        fault = msg("rounds.assumed", fault=self.fault) if self.assumed else self.fault
        key = "rounds.at.offer" if self.offer else "rounds.at.round"
        return msg(key, round=self.round, offer=self.offer, fault=fault)


def test(rule: AuctionRule, round: int, offer: str, fault: str | None, /, **fields: object) -> Test:
    """A test whose `fault`, if any, is the catalogue's entry `rounds.fault.FAULT`."""
    words = msg(f"rounds.fault.{fault}", **fields) if fault else ""
    return Test(rule, round, offer, words)


@dataclass(frozen=True, eq=False)
class RoundResult:
    row: Round
    bids: Mapping[str, RoundBid]
    """The standing bid of each offer that is still in."""
    monomics: Mapping[str, float]
    """The reference monómico of each of those bids."""
    selected: frozenset[str]
    """As announced or, where the log does not say, as re-solved."""
    limits_mw: Mapping[str, float]
    """The MW to contract and the quotas in force, by their ids in `limits`."""
    index: Quantity
    """The competition index after this round's bids."""
    cost: float
    """Of the least-cost award, in US$, virtual offers included."""
    monomic: float | None
    """Of the selected offers together. None if they deliver no energy."""

    @property
    def number(self) -> int:
        return self.row.round


@dataclass(frozen=True, eq=False)
class Replay:
    rounds: tuple[RoundResult, ...]
    tests: tuple[Test, ...]
    factor: Figure | None
    """The competition factor, if the case gives it."""
    origin: Origin
    """The weakest origin among the tender's inputs."""
    assumptions: tuple[Words, ...]
    """A sentence for each of those that is not in the record."""

    @property
    def breaches(self) -> tuple[Test, ...]:
        return tuple(each for each in self.tests if each.fault)

    @property
    def idle_rules(self) -> tuple[AuctionRule, ...]:
        """The rules that never came into play, or whose inputs the case lacks."""
        applied = {each.rule for each in self.tests}
        return tuple(rule for rule in get_args(AuctionRule) if rule not in applied)

    @property
    def finished(self) -> bool:
        return self.rounds[-1].row.final
