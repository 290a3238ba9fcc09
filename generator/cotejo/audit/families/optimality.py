"""A tender whose bids and profiles are all published, solved, and its award held to the optimum."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from cotejo.audit import lacking
from cotejo.audit.check import Check
from cotejo.audit.checker import violations
from cotejo.audit.optimality.comparison import Comparison
from cotejo.audit.optimality.official import official_mw
from cotejo.audit.record import Record
from cotejo.audit.resolve.inferred import has_inferred_supply
from cotejo.audit.solved import Solved
from cotejo.award.from_case import Statement, state_tender
from cotejo.award.rounds.replay import final_statement
from cotejo.award.solution import InfeasibleError, Solution
from cotejo.award.solve import solve
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.tender import Bid
from cotejo.errors import InputError, NoOptimumError
from cotejo.figures import Origin
from cotejo.messages import msg


def run(case: Case) -> Iterator[Check | Solved]:
    record = Record(case)
    if record.winners:
        yield from _audit_award(record)
    elif case.rows(Bid) and all(name in case.tables for name in case.header.rules.demand_tables):
        statement = state_tender(case)
        yield _solved(statement, _optimum(statement))


def _audit_award(record: Record) -> Iterator[Check | Solved]:
    case = record.case
    try:
        final = final_statement(case)
        statement = final or state_tender(case)
    except InputError as error:
        if not lacking.virtual_prices_are_guessed(case):
            yield _untested(lacking.for_the_model(case, error))
        return
    # An auction's log accounts for the offers that have no final bid.
    missing = _lacking(record, replace(final, left_out=()) if final else statement)
    if not statement.origin.published:
        # The families `scenario` and `resolve` go as far as guessed inputs allow.
        if not lacking.virtual_prices_are_guessed(case) and not has_inferred_supply(case):
            yield _untested(missing)
        return
    optimum: Solution | None = None
    with suppress(InfeasibleError):  # then the official award must break something too
        optimum = _optimum(statement)
    if optimum:
        yield _solved(replace(statement, origin=Origin.ASSUMED) if missing else statement, optimum)
    if missing:
        yield _untested(missing)
    else:
        yield from Comparison(record, statement, official_mw(record), optimum).checks()


def _lacking(record: Record, statement: Statement) -> tuple[Need, ...]:
    found = list(lacking.for_the_model(record.case, statement))
    if not {offer.id for offer in statement.tender.offers} >= {o.id for o in record.winners}:
        found.append(Need.BIDS)
    # An award is bound to fit limits that were copied from it.
    awarded = {figure for mw in official_mw(record).values() for figure in mw.figures}
    if not awarded.union(filter(None, map(record.mean_mw, record.winners))).isdisjoint(
        statement.inputs
    ):
        found.append(Need.TECHNICAL_OFFERS)
    return tuple(dict.fromkeys(found))


def _untested(missing: tuple[Need, ...]) -> Check:
    title, detail = msg("optimality.award"), msg("optimality.untested")
    return Check("optimality.cost", title, unit="US$", missing=missing, detail=detail)


def _optimum(statement: Statement) -> Solution:
    """The solver's award, once the independent checker has accepted it."""
    solution = solve(statement.tender)
    if faults := violations(statement.tender, solution):
        raise NoOptimumError(f"The solver's award fails the independent check: {faults[0]}.")
    return solution


def _solved(statement: Statement, solution: Solution) -> Solved:
    return Solved.of("optimum", msg("optimality.run"), statement, solution, what_ifs=True)
