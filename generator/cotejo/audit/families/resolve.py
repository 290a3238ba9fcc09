"""The award solved again, where the record lacks some inputs but prints the bids.

The run `printed` fills the gaps with plain defaults. The run `inferred` takes the availability and
profiles that the case works back from the official outcome. Neither can be `reproduced`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from cotejo.audit import lacking
from cotejo.audit.check import Check
from cotejo.audit.provenance import Fit
from cotejo.audit.record import Record
from cotejo.audit.resolve import dominance
from cotejo.audit.resolve.comparison import Comparison, Match, ties
from cotejo.audit.resolve.inferred import fitted_supply, has_inferred_supply, within_printed_limits
from cotejo.audit.resolve.official import OfficialMw, cheapest_reading, official_mw
from cotejo.audit.solved import Solved
from cotejo.award.from_case import Statement, state_tender
from cotejo.award.solution import InfeasibleError
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.outcome import AwardedMw
from cotejo.cases.tables.tender import Bid
from cotejo.errors import InputError
from cotejo.figures import Computed, Interval, Origin
from cotejo.messages import Words, msg

_BY_OFFER = ("winners", "mean_mw", "limits")


def run(case: Case) -> Iterator[Check | Solved]:
    record = Record(case)
    if not record.winners or not case.rows(Bid) or lacking.virtual_prices_are_guessed(case):
        return
    try:
        printed = state_tender(case, published_only=True)
        best = state_tender(case) if has_inferred_supply(case) else None
    except InputError:
        yield from dominance.checks(record)
        return
    if printed.origin.published:
        return  # with every input published, the family `optimality` tests the award
    # Against rivals that we invented or left out, the official winners are bound to win.
    rivals = [Fit("rivals")] if Need.BIDS in lacking.for_the_model(case, printed) else []
    found = list(_run("printed", record, printed, *rivals, what_ifs=best is None))
    if best:
        fit = fitted_supply(case)
        limits = tuple(within_printed_limits(printed.tender, best.tender))
        found.append(_count("inferred", "limits", limits, best.origin, fit))
        found += _run("inferred", record, best, fit, what_ifs=True)
    missing = lacking.for_the_model(case, best or printed)
    yield from (replace(i, missing=missing) if isinstance(i, Check) else i for i in found)
    yield from dominance.checks(record)


def _run(
    id: str, record: Record, statement: Statement, *fits: Fit, what_ifs: bool
) -> Iterator[Check | Solved]:
    try:
        found = Comparison.solving(record, statement, *fits)
    except InfeasibleError:
        yield Check(
            f"resolve.{id}.winners", _title(id, "winners"), detail=msg("resolve.infeasible")
        )
        return
    yield found.solved(id, msg(f"resolve.run.{id}"), what_ifs=what_ifs)
    matches = {
        "winners": tuple(found.winners()),
        "mean_mw": tuple(found.mean_mw()) if id == "printed" else (),
        "monthly_mw": tuple(found.monthly_mw()),
        "energy": tuple(found.energy()),
        "indicators": tuple(found.indicators()),
    }
    for name, each in matches.items():
        if each:
            yield _count(id, name, each, statement.origin, *fits)
    if id == "inferred":
        yield from _witness(found)


def _witness(found: Comparison) -> Iterator[Check]:
    for mean in found.mean_mw():
        title = msg("resolve.offer_mean_mw", offer=mean.subject)
        yield found.mean_check("resolve.inferred", title, mean)
    if found.record.case.rows(AwardedMw):
        listed = official_mw(found.record, inferred=True)
        official = {id: OfficialMw.exactly(each.mw) for id, each in listed.items()}
        held = cheapest_reading(found.tender, official)
        cost = held.objective if held else None
        check = found.cost_check(
            "resolve.inferred.cost", _title("inferred", "cost"), cost, decimals=0
        )
        yield check if held else replace(check, detail=msg("resolve.not_allowed"))


def _count(run: str, name: str, matches: Sequence[Match], origin: Origin, *fits: Fit) -> Check:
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
    given = Interval.of(agreeing, agreeing + tied)
    return Check(
        f"resolve.{run}.{name}",
        _title(run, name),
        Computed(msg("resolve.compared"), Interval.of(len(matches)), figures),
        Computed(msg("resolve.agreeing"), given, (*fits, *ties(matches)), origin),
        detail=detail,
    )


def _title(run: str, name: str) -> Words:
    return msg("resolve.title", run=msg(f"resolve.run.{run}"), what=msg(f"resolve.what.{name}"))
