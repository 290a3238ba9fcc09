"""Re-solves a tender whose virtual offer was not published, on the case's declared assumptions."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from cotejo.audit import lacking
from cotejo.audit.check import Check
from cotejo.audit.record import Record
from cotejo.audit.scenario.compare import Comparison, YearMw
from cotejo.audit.scenario.merit import Placed, dispatch_checks
from cotejo.audit.scenario.official import held_at, official_mw, same_award
from cotejo.audit.scenario.ranges import Range, Search
from cotejo.audit.solved import Solved
from cotejo.award.from_case import Statement, state_tender
from cotejo.award.solution import InfeasibleError
from cotejo.award.solve import cheapest, solve
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.tender import Bid
from cotejo.errors import InputError
from cotejo.messages import msg

_FRONTIER_POINTS = 7


@dataclass(frozen=True, eq=False)
class Scenario:
    """The re-solve, and how it compares with the official award."""

    run: Solved
    mw: tuple[YearMw, ...]
    extra_cost: float | None
    """Of the official MW over the optimum, in US$; None if they are infeasible in the scenario."""
    ranges: tuple[Range, ...]
    search: Search | None
    """Set if the re-solve gives the official award from published bids."""
    placed: Placed | None

    def frontier(self) -> dict[float, float]:
        """Across the virtual energy prices that the official energies allow. Only a build asks."""
        if not self.search or not self.placed:
            return {}
        low, high = self.placed.price.low, self.placed.price.high
        if low is None or high is None:
            return {}
        prices = np.linspace(low, high, _FRONTIER_POINTS).round(2).tolist()
        return self.search.frontier(self.placed.virtual, prices)


def run(case: Case) -> Iterator[object]:
    record = Record(case)
    if not lacking.virtual_prices_are_guessed(case) or not record.winners or case.header.synthetic:
        return
    try:
        statement = state_tender(case)
    except InputError as error:
        yield _unsettled("unsolved", (Need.VIRTUAL_OFFERS, *lacking.for_the_model(case, error)))
        return
    missing = lacking.for_the_model(case, statement)
    try:
        solution = solve(statement.tender)
    except InfeasibleError:
        yield _unsettled("unsolved", missing)
        return
    real_bids = all(
        f.origin.published for f in statement.inputs if f.ref.startswith(f"{Bid.table}/")
    )
    solved = Solved.of("scenario", msg("scenario.run"), statement, solution, what_ifs=real_bids)
    yield solved
    if (official := official_mw(record, statement.tender)) is None:
        yield _unsettled("no_mw", (*missing, Need.AWARD))
    else:
        yield from _compared(Comparison(record, solved, official, missing), statement)


def _compared(comparison: Comparison, statement: Statement) -> Iterator[object]:
    case, solved, official = comparison.record.case, comparison.run, comparison.official
    optimum = solved.solution
    same = same_award(optimum, official)
    held = optimum if same else cheapest(held_at(solved.tender, official), optimum)
    # Around invented bids, a range would only describe our own numbers.
    meaningful = same and solved.what_ifs and not optimum.ties
    search = Search(case, statement, optimum, official) if meaningful else None
    ranges = tuple(search.ranges()) if search else ()
    dispatch, placed = dispatch_checks(comparison.record, solved.tender, official)
    yield Check(
        "scenario.optimal",
        msg("scenario.optimal"),
        None if held is None else comparison.result("official_cost", held.objective),
        comparison.result("cost", optimum.objective),
        "at_most",
        "US$",
        implied=tuple(each.implied for each in ranges),
        missing=comparison.missing,
        detail=msg("scenario.optimal.ranges" if ranges else "scenario.optimal.detail"),
    )
    yield from comparison.mw_check()
    yield from comparison.energy_checks()
    yield from dispatch
    extra = None if held is None else held.objective - optimum.objective
    yield Scenario(solved, comparison.yearly_mw(), extra, ranges, search, placed)


def _unsettled(reason: str, missing: tuple[Need, ...]) -> Check:
    return Check(
        "scenario.optimal",
        msg("scenario.optimal"),
        missing=tuple(dict.fromkeys(missing)),
        detail=msg(f"scenario.optimal.{reason}"),
    )
