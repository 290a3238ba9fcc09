"""Whether an auction kept its manual: one check for each rule that its log puts to the test."""

from collections.abc import Iterator, Sequence

from cotejo.audit.check import Check
from cotejo.audit.verified import verified
from cotejo.award.rounds.outcome import Replay, Test
from cotejo.award.rounds.replay import replay
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.auction import AuctionRule, Round, RoundRule
from cotejo.figures import Citation, Computed, Interval, Origin, quantity
from cotejo.messages import Words, msg

_TOLD = 3


def run(case: Case) -> Iterator[Check | Replay]:
    if case.rows(Round):
        result = replay(case, verified)
        yield result
        by_rule: dict[AuctionRule, list[Test]] = {}
        for test in result.tests:
            by_rule.setdefault(test.rule, []).append(test)
        for rule, tests in by_rule.items():
            yield _check(case, rule, tests, result.origin)
    elif case.rows(RoundRule):
        title, detail = msg("rounds.check.none"), msg("rounds.check.none.detail")
        cites = _cites(case, case.rows(RoundRule))
        yield Check("rounds.untested", title, missing=(Need.ROUND_LOG,), detail=detail, cites=cites)


def _check(case: Case, rule: AuctionRule, tests: Sequence[Test], origin: Origin) -> Check:
    """The count of breaches must be zero. A breach that rests on no assumption decides it."""
    breaches = [test for test in tests if test.fault]
    deciding = [test for test in breaches if not test.assumed] or breaches or tests
    at_best = Origin.ASSUMED if any(test.assumed for test in deciding) else origin
    figures = dict.fromkeys(figure for test in deciding for figure in test.figures)
    # A rule that was kept read hundreds of figures; its verdict hangs on the unpublished ones.
    inputs = [f for f in figures if breaches or len(figures) <= _TOLD or not f.origin.published]
    count = Computed(msg("rounds.check.breaches"), Interval.of(len(breaches)), (*inputs,), at_best)
    return Check(
        f"rounds.{rule}",
        msg(f"rounds.rule.{rule}"),
        quantity(0),
        count,
        missing=() if count.origin.published else (Need.ROUND_LOG,),
        detail=_told(breaches) if breaches else msg("rounds.check.kept", count=len(tests)),
        cites=_cites(case, [row for row in case.rows(RoundRule) if row.id == rule]),
    )


def _told(breaches: Sequence[Test]) -> Words:
    told = breaches[0].told
    for breach in breaches[1:_TOLD]:
        told = msg("rounds.check.and", first=told, second=breach.told)
    more = len(breaches) - _TOLD
    return msg("rounds.check.more", told=told, count=more) if more > 0 else told


def _cites(case: Case, rules: Sequence[RoundRule]) -> tuple[Citation, ...]:
    return tuple(cited for rule in rules for cited in case.cites(rule.line, rule.section))
