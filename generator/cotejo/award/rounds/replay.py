"""Replays a log of bids, re-solving each round and applying each rule of the manual.

After a breach the replay goes on as the log does, so that one breach is not counted many times.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from cotejo.award.from_case import Statement, state_tender
from cotejo.award.rounds import conduct
from cotejo.award.rounds.conduct import Move
from cotejo.award.rounds.outcome import Replay, RoundResult, Test, test
from cotejo.award.rounds.selection import Selection, Selector, as_announced
from cotejo.award.rounds.terms import Terms
from cotejo.award.solution import InfeasibleError, Verify
from cotejo.cases.case import Case
from cotejo.cases.tables.admission import rejected_offers
from cotejo.cases.tables.auction import Round, RoundBid, RoundRule
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.errors import InputError, Problem

_SAME_COST = 1e-7
"""Two costs this close, in proportion, are one: solvers prove no more."""


@lru_cache(maxsize=1)
def replay(case: Case, verify: Verify) -> Replay:
    """The auction that the case logs. Raises `InputError` if it logs none.

    Each round's least-cost award goes through `verify`, and so does the one announced.
    """
    if not case.rows(Round):
        remedy = "Fill in the rounds and round_bids tables; `cotejo example` writes both."
        raise InputError(Problem(case.file_of(Round.table), f"{case.name} logs no rounds.", remedy))
    auction = _Auction(case, verify)
    tests = [found for row in case.rows(Round) for found in auction.play(row)]
    stated, rounds = auction.statement, tuple(auction.results)
    return Replay(rounds, tuple(tests), auction.terms.factor, stated.origin, stated.assumptions)


def final_statement(case: Case, verify: Verify) -> Statement | None:
    """The tender as it stood in the final round, if the case logs one."""
    if not any(row.final for row in case.rows(Round)):
        return None
    final = replay(case, verify).rounds[-1]
    statement = state_tender(case, bids=final.bids)
    return replace(statement, tender=as_announced(statement.tender, final.limits_mw, final.row))


class _Auction:
    def __init__(self, case: Case, verify: Verify) -> None:
        self._case, self._verify = case, verify
        self._logged: dict[int, dict[str, RoundBid]] = {row.round: {} for row in case.rows(Round)}
        opening: dict[str, RoundBid] = {}
        for bid in case.rows(RoundBid):
            self._logged[bid.round][bid.offer] = bid
            if not bid.withdraws:
                opening.setdefault(bid.offer, bid)
        self._selector = Selector(case, opening)
        self._rejected = rejected_offers(case)
        stall = case.by_key(RoundRule).get("stall")
        self._least_fall = stall.value if stall else None
        self._latest: dict[str, RoundBid] = {}
        self._monomics: dict[str, float] = {}
        self._selection: Selection | None = None
        self.statement = self._selector.statement
        self.terms = Terms(case, [id for id, bid in opening.items() if bid.round == 1])
        self.results: list[RoundResult] = []

    def play(self, row: Round) -> Iterator[Test]:
        logged = self._logged[row.round]
        entered = {
            id: conduct.completed(bid, self._latest[id]) if id in self._latest else bid
            for id, bid in logged.items()
            if not bid.withdraws
        }
        monomics = {id: self._selector.monomic(bid) for id, bid in entered.items()}
        moves = {
            id: Move(row, self._latest[id], self._monomics[id], bid, monomics[id])
            for id, bid in entered.items()
            if id in self._latest
        }
        for id in entered:
            if id in moves:
                yield from conduct.fixed_parameter(moves[id])
            else:
                yield test("admitted_only", row.round, id, "rejected" * (id in self._rejected))
        if not self.results:
            staying = set(entered)
            yield from self._opening(entered)
        elif row.final:
            staying = {*self._deciding().bids, *self.results[-1].bids, *entered}
            yield from self._final(row, moves)
        else:
            staying = {*self._standing(row), *entered}
            yield from self._successive(row, moves)
        self._latest |= entered
        self._monomics |= monomics
        leaving = logged.keys() - entered.keys()
        bids = {id: bid for id, bid in self._latest.items() if id in staying - leaving}
        yield from self._competition(row)
        yield from self.terms.announce(row)
        yield from self._evaluate(row, bids)
        for published in self._case.rows(Bid) if row.final else ():
            if published.offer in self._latest:
                yield conduct.final_bid(published, self._latest[published.offer], row.round)

    def _opening(self, entered: Mapping[str, RoundBid]) -> Iterator[Test]:
        for offer in self._case.rows(Offer):
            if offer.id not in self._rejected:
                yield test(
                    "opening_bid", 1, offer.id, None if offer.id in entered else "no_opening"
                )

    def _standing(self, row: Round) -> frozenset[str]:
        """The offers whose last bid stands: those selected.

        If the log does not say how a tie fell, a tied offer that bids later on was one of them.
        """
        last = self.results[-1]
        later = {id for number, bids in self._logged.items() if number > row.round for id in bids}
        doubtful = (last.bids.keys() - last.selected - self._logged[row.round].keys()) & later
        tied = self._tied() & doubtful if doubtful else frozenset()
        return last.selected.intersection(last.bids) | tied

    def _tied(self) -> frozenset[str]:
        """The offers that the last round may or may not have selected."""
        if self._selection is None or self.results[-1].row.selected:
            return frozenset()
        return self._selection.tied

    def _successive(self, row: Round, moves: Mapping[str, Move]) -> Iterator[Test]:
        """Section 3.3, step 4, and section 9."""
        last, logged = self.results[-1], self._logged[row.round]
        asked = conduct.stalled(self.results, self._least_fall)
        for id, move in moves.items():
            yield test("no_return", row.round, id, None if id in last.bids else "returned")
            yield conduct.no_increase(move, "no_increase")
            if id in last.bids and id not in last.selected:
                yield from self._if_sure(conduct.reduction(move, "reduction"))
        for id, bid in last.bids.items():
            withdraws = id in logged and logged[id].withdraws
            if id in asked and not withdraws:
                standing = Move(row, bid, last.monomics[id], bid, last.monomics[id])
                found = conduct.reduction(moves.get(id, standing), "stall")
                announced = all(result.row.monomic for result in self.results[-2:])
                yield from self._if_sure(replace(found, assumed=not announced))
            elif id in last.selected and id not in asked:
                fault = "selected_left" if withdraws else None
                yield from self._if_sure(test("withdrawal", row.round, id, fault))

    def _final(self, row: Round, moves: Mapping[str, Move]) -> Iterator[Test]:
        """Section 3.4: all who were in the last competitive round bid again, and no higher."""
        deciding, logged = self._deciding(), self._logged[row.round]
        # "Enabled and not enabled" may take in those who dropped out in that very round.
        invited = {
            id for result in self.results[max(deciding.number - 2, 0) :] for id in result.bids
        }
        for id, move in moves.items():
            yield test("no_return", row.round, id, None if id in invited else "returned")
            if id in deciding.bids:
                move = replace(move, old=deciding.bids[id], old_monomic=deciding.monomics[id])
            yield conduct.no_increase(move, "final_round")
        for id in deciding.bids:
            if id not in moves:
                yield test("final_round", row.round, id, "final_left" if id in logged else None)

    def _deciding(self) -> RoundResult:
        """The last round in which there was enough competition."""
        last, factor = self.results[-1], self.terms.factor
        ended_early = factor is not None and last.index.range.low >= factor.range.high
        return last if ended_early or last.number == 1 else self.results[-2]

    def _competition(self, row: Round) -> Iterator[Test]:
        """Section 8: the round after the index falls below the factor is the final one."""
        factor = self.terms.factor
        if factor is None or not self.results:
            return
        last = self.results[-1]
        below = last.number > 1 and last.index.range.high < factor.range.low
        reached = last.number == 1 or last.index.range.low >= factor.range.high
        fault = (
            ("ended_early" if reached else None) if row.final else ("went_on" if below else None)
        )
        found = test(
            "competition", row.round, "", fault, index=float(last.index), factor=factor.digits
        )
        yield replace(found, figures=(factor,))

    def _evaluate(self, row: Round, bids: Mapping[str, RoundBid]) -> Iterator[Test]:
        """Solves the round, and holds what was announced against the result."""
        try:
            best = self._selection = self._selector.select(bids, self.terms.in_force, row)
        except InfeasibleError as error:
            raise InfeasibleError(f"Round {row.round}: {error}", error.conflict) from None
        selected = frozenset(row.selected) or best.solution.winners
        actual = best.of_exactly(selected)
        self._verify(best.tender, best.solution)
        if actual and actual is not best:
            self._verify(actual.tender, actual.solution)
        if row.selected:
            yield selection_test(row, best, actual)
        index = self.terms.index(bids)
        if (shown := row.competition_index) is not None:
            fault = None if shown.range.overlaps(index.range) else "index"
            found = test(
                "competition_index", row.round, "", fault, shown=shown.digits, index=float(index)
            )
            yield replace(found, figures=(shown,))
        monomic = float(row.monomic) if row.monomic else (actual or best).monomic
        monomics = {id: self._monomics[id] for id in bids}
        in_force, cost = self.terms.in_force, best.solution.objective
        self.results.append(
            RoundResult(row, bids, monomics, selected, in_force, index, cost, monomic)
        )

    def _if_sure(self, found: Test) -> Iterator[Test]:
        """Drops a breach that hangs on which of several tied awards the last round chose."""
        tied = self._tied() if found.fault else frozenset()
        if found.offer not in tied and not (tied and found.rule == "stall"):
            yield found


def selection_test(row: Round, best: Selection, actual: Selection | None) -> Test:
    """The announced selection is a least-cost one, though not perhaps the same as ours."""
    if actual is None:
        return test("selection", row.round, "", "infeasible")
    least = best.solution.objective
    extra = actual.solution.objective * (1 - actual.solution.gap) - least
    fault = "dearer" if extra > _SAME_COST * least else None
    differing = sorted(best.solution.winners.symmetric_difference(row.selected))
    return test("selection", row.round, "", fault, extra=extra, offers=differing)
