"""The award solved again, where the record lacks some inputs but prints the bids.

The run `printed` fills the gaps with plain defaults. The run `inferred` takes the availability and
profiles that the case works back from the official outcome. Neither can be `reproduced`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cotejo.audit import lacking
from cotejo.audit.check import Check
from cotejo.audit.record import Record
from cotejo.audit.resolve import dominance, inferred
from cotejo.audit.resolve.matches import Comparison, Match
from cotejo.audit.resolve.run import Run
from cotejo.audit.solved import PRECISION, Solved
from cotejo.award.from_case import Statement, state_tender
from cotejo.award.solution import InfeasibleError
from cotejo.award.solve import solve
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.tender import Bid
from cotejo.errors import InputError
from cotejo.figures import Computed, Interval, Origin
from cotejo.messages import Words, msg

_BY_OFFER = ("winners", "mean_mw", "limits")


def run(case: Case) -> Iterator[object]:
    record = Record(case)
    if not record.winners or not case.rows(Bid) or lacking.virtual_prices_are_guessed(case):
        return
    try:
        printed = state_tender(case, published_only=True)
        best = state_tender(case) if inferred.has_inferred_supply(case) else None
    except InputError:
        yield from dominance.checks(record)
        return
    if printed.origin.published:
        return  # with every input published, the family `optimality` tests the award
    found = [*_printed_run(record, printed, what_ifs=best is None)]
    found += _inferred_run(record, printed, best) if best else ()
    missing = lacking.for_the_model(case, best or printed)
    yield from (replace(i, missing=missing) if isinstance(i, Check) else i for i in found)
    yield from dominance.checks(record)


def _printed_run(record: Record, statement: Statement, *, what_ifs: bool) -> Iterator[object]:
    # Against rivals that we invented or left out, the official winners are bound to win.
    real_bids = Need.BIDS not in lacking.for_the_model(record.case, statement)
    found = _solve(record, "printed", statement, what_ifs)
    yield found
    if isinstance(found, Run):
        yield found.solved
        for name, matches in found.matches.items():
            check = _count("printed", name, matches, statement.origin)
            yield replace(check, could_fail=check.could_fail and real_bids)


def _inferred_run(record: Record, printed: Statement, statement: Statement) -> Iterator[object]:
    case, origin = record.case, statement.origin
    limits = tuple(inferred.within_printed_limits(printed.tender, statement.tender))
    yield _count("inferred", "limits", limits, origin)
    found = _solve(record, "inferred", statement, what_ifs=True)
    if isinstance(found, Check):
        yield found
        return
    checks = [
        _count("inferred", name, matches, origin)
        for name, matches in found.matches.items()
        if name != "mean_mw"
    ]
    checks += _means(Comparison(record, statement.tender, found.solved.solution), origin)
    if mw := inferred.listed_mw(case):
        found = replace(found, official_mw=mw, official_cost=inferred.cost_at(statement.tender, mw))
        checks.append(_cost(found, statement))
    # Agreement under an input that the printed limits rule out would show nothing.
    admissible = all(match.agrees for match in limits)
    yield from (replace(check, could_fail=check.could_fail and admissible) for check in checks)
    yield from (found, found.solved)


def _solve(record: Record, id: str, statement: Statement, what_ifs: bool) -> Run | Check:
    label = msg(f"resolve.run.{id}")
    try:
        solution = solve(statement.tender)
    except InfeasibleError:
        title, detail = _title(id, "winners"), msg("resolve.infeasible")
        return Check(f"resolve.{id}.winners", title, detail=detail)
    against = Comparison(record, statement.tender, solution)
    matches = {
        "winners": tuple(against.winners()),
        "mean_mw": tuple(against.mean_mw()),
        "monthly_mw": tuple(against.monthly_mw()),
        "energy": tuple(against.energy()),
        "indicators": tuple(against.indicators()),
    }
    solved = Solved.of(id, label, statement, solution, what_ifs=what_ifs)
    return Run(solved, {name: found for name, found in matches.items() if found})


def _count(run: str, name: str, matches: Sequence[Match], origin: Origin) -> Check:
    """How many of the official results the run gives, against how many there are."""
    agreeing = sum(match.agrees is True for match in matches)
    tied = sum(match.agrees is None for match in matches)
    figures = tuple(dict.fromkeys(match.official for match in matches if match.official))
    differing = list(dict.fromkeys(match.subject for match in matches if match.agrees is False))
    detail = None
    if differing:
        named = name in _BY_OFFER
        detail = msg("resolve.differs_on", offers=differing) if named else msg("resolve.differs")
    elif tied:
        detail = msg("resolve.tied", count=tied)
    return Check(
        f"resolve.{run}.{name}",
        _title(run, name),
        Computed(msg("resolve.compared"), Interval.of(len(matches)), figures),
        Computed(msg("resolve.agreeing"), Interval.of(agreeing, agreeing + tied), (), origin),
        could_fail=not tied,
        detail=detail,
    )


def _means(against: Comparison, origin: Origin) -> Iterator[Check]:
    for match in against.mean_mw():
        yield Check(
            f"resolve.inferred.mean_mw.{match.subject}",
            msg("resolve.offer_mean_mw", offer=match.subject),
            match.official,
            Computed(msg("resolve.solved_mw"), against.mean_mw_range(match.subject), (), origin),
            unit="MW",
            could_fail=match.agrees is not None,
        )


def _cost(run: Run, statement: Statement) -> Check:
    id, title = "resolve.inferred.cost", _title("inferred", "cost")
    solution, origin = run.solved.solution, statement.origin
    bids = tuple(figure for figure in statement.inputs if figure.ref.startswith(f"{Bid.table}/"))
    slack = max(solution.gap, PRECISION) * solution.objective
    bounds = Interval.of(round(solution.objective - slack), round(solution.objective + slack))
    optimum = Computed(msg("resolve.least_cost"), bounds, bids, origin)
    if run.official_cost is None:
        detail = msg("resolve.not_allowed")
        return Check(id, title, None, optimum, unit="US$", detail=detail)
    cost = Interval.of(round(run.official_cost))
    official = Computed(msg("resolve.official_cost"), cost, (), origin)
    return Check(id, title, official, optimum, unit="US$", could_fail=True)


def _title(run: str, name: str) -> Words:
    return msg("resolve.title", run=msg(f"resolve.run.{run}"), what=msg(f"resolve.what.{name}"))
