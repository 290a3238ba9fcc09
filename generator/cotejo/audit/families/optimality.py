"""A tender whose bids and profiles are all published, solved, and its award held to the optimum."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from cotejo.audit import lacking
from cotejo.audit.check import Check
from cotejo.audit.checker import Violation, violations
from cotejo.audit.constraints.record import Record
from cotejo.audit.official_award import OfficialMw, as_printed, cheapest_reading, official_mw
from cotejo.audit.optimality.rounding import within_rounding
from cotejo.audit.resolve.inferred import has_inferred_supply
from cotejo.audit.solved import PRECISION, Solved
from cotejo.award.from_case import Statement, state_tender
from cotejo.award.rounds.replay import final_statement
from cotejo.award.solution import InfeasibleError, Solution
from cotejo.award.solve import solve
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.pricing import FuelFactor
from cotejo.cases.tables.tender import Bid
from cotejo.errors import InputError, NoOptimumError
from cotejo.figures import Computed, Figure, Interval, Origin, Quantity, quantity
from cotejo.messages import Words, msg

_TOLD = 5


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
        yield from _Audit(record, statement, official_mw(record), optimum).checks()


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


@dataclass(frozen=True, eq=False)
class _Audit:
    record: Record
    statement: Statement
    official: dict[str, OfficialMw]
    optimum: Solution | None

    def checks(self) -> Iterator[Check]:
        tender, optimum = self.statement.tender, self.optimum
        reading = optimum and cheapest_reading(tender, self.official, optimum)
        cost, broken = (reading.objective, []) if reading else as_printed(tender, self.official)
        exact = all(mw.complete for mw in self.official.values())
        if exact or reading is None:
            yield self._feasible(cost, broken, feasible=reading is not None)
        if optimum is None:
            return
        check = self._cost(cost, optimum, exact=exact)
        amounts = list(self._means(optimum))
        if reading and check.agrees and not optimum.ties:
            amounts += self._energies(optimum)
        if reading:
            yield from within_rounding(self.statement, check, amounts)
        else:
            yield from (check, *amounts)

    def _feasible(self, cost: float, broken: list[Violation], *, feasible: bool) -> Check:
        told = [_told(violation) for violation in broken[:_TOLD]]
        key = "optimality.broken" if told else "optimality.infeasible"
        count = 0 if feasible else max(len(broken), 1)
        return Check(
            "optimality.feasible",
            msg("optimality.feasible"),
            quantity(0),
            self._result("optimality.count", Interval.of(count), self._printed_mw),
            detail=None if feasible else msg(key, broken=told, cost=cost),
        )

    def _cost(self, cost: float, optimum: Solution, *, exact: bool) -> Check:
        """Without all its MW, the award's cost is the least that its winners allow."""
        least = optimum.objective
        slack = max(optimum.gap, PRECISION) * least
        kind = "award" if exact else "winners"
        if abs(cost - least) <= slack:
            detail = msg("optimality.tied" if optimum.ties else "optimality.unique")
        else:
            differing = sorted(optimum.winners.symmetric_difference(self.official))
            how = msg("optimality.other_winners", offers=differing) if differing else None
            detail = msg(
                f"optimality.{kind}.dearer" if cost > least else "optimality.cheaper",
                cost=cost,
                difference=abs(cost - least),
                how=how or msg("optimality.same_winners"),
            )
        return Check(
            "optimality.cost",
            msg(f"optimality.{kind}"),
            Computed(
                msg("optimality.official_cost"), Interval.of(round(cost, 2)), self._printed_mw
            ),
            self._result("optimality.least_cost", _around(least, least, slack + 0.005), self._bids),
            unit="US$",
            detail=msg("optimality.taking", result=detail, premises=self._premises),
        )

    @property
    def _premises(self) -> list[Words]:
        """What is read into the case's silence."""
        case, tender = self.record.case, self.statement.tender
        years = len({seasonal_year(month) for month in case.months})
        absent = {
            "steady_mw": len(case.months) > 1
            and "capacity_step" not in case.header.rules.model_fields_set,
            "no_virtual": not tender.virtual_offers,
            "no_index": years > 1 and case.parameter("index_growth") is None,
            "no_forecast": years > 1 and self.statement.fuel_prices and not case.rows(FuelFactor),
        }
        return [
            msg("optimality.premise.offers", count=len(tender.offers)),
            *(msg(f"optimality.premise.{name}") for name, holds in absent.items() if holds),
        ]

    def _means(self, optimum: Solution) -> Iterator[Check]:
        """Each printed mean against the optimum's, or against its range among tied optima."""
        ties = {tie.offer: tie for tie in optimum.ties}
        means = [(o, mean) for o in self.record.winners if (mean := self.record.mean_mw(o))]
        # Each mean may lie in its own range and yet belong to no one optimum.
        shown_together = all(
            self.official[offer.id].complete or mean.range.overlaps(_amount(optimum, offer.id))
            for offer, mean in means
        )
        for offer, mean in means:
            tie, bounds = ties.get(offer.id), _amount(optimum, offer.id)
            if tie:
                bounds = _around(tie.low_mw, tie.high_mw, PRECISION * (1 + tie.high_mw))
            open_tie = tie and not shown_together and mean.range.overlaps(bounds)
            at_best = Origin.INFERRED if open_tie else self.statement.origin
            yield Check(
                f"optimality.mean_mw.{offer.id}",
                msg("optimality.mean_mw", offer=offer.label),
                mean,
                Computed(msg("optimality.solved_mw"), bounds, self._corrected, at_best),
                unit="MW",
                missing=(Need.AWARD,) if open_tie else (),
                detail=msg("optimality.open_tie") if open_tie else None,
            )

    def _energies(self, optimum: Solution) -> Iterator[Check]:
        """A report may count the energy that is resold, or leave it out."""
        for offer in self.record.winners:
            energy, got = self.record.energy_mwh(offer), optimum.of(offer.id)
            if energy and offer.id not in optimum.tied_energy:
                bought = float(self.statement.tender.days @ got.energy.sum(axis=1))
                nearer = min(got.energy_mwh, bought, key=lambda mwh: abs(mwh - float(energy)))
                bounds = _around(nearer, nearer, PRECISION * bought)
                yield Check(
                    f"optimality.energy.{offer.id}",
                    msg("optimality.energy", offer=offer.label),
                    energy,
                    self._result("optimality.solved_energy", bounds, ()),
                    unit="MWh",
                )

    def _result(self, label: str, bounds: Interval, inputs: tuple[Figure, ...]) -> Quantity:
        return Computed(msg(label), bounds, (*inputs, *self._corrected), self.statement.origin)

    @property
    def _printed_mw(self) -> tuple[Figure, ...]:
        return tuple(figure for mw in self.official.values() for figure in mw.figures)

    @property
    def _bids(self) -> tuple[Figure, ...]:
        """A working lists the bids; the profiles and the demand would be thousands of figures."""
        return tuple(f for f in self.statement.inputs if f.ref.startswith(f"{Bid.table}/"))

    @property
    def _corrected(self) -> tuple[Figure, ...]:
        return tuple(f for f in self.statement.inputs if f.origin is Origin.CORRECTED)


def _around(low: float, high: float, slack: float) -> Interval:
    return Interval.of(round(low - slack, 9), round(high + slack, 9))


def _amount(solution: Solution, offer: str) -> Interval:
    mw = solution.of(offer).mean_mw
    return _around(mw, mw, PRECISION * (1 + mw))


def _told(violation: Violation) -> Words:
    return msg(
        f"optimality.violation.{violation.sense}",
        rule=msg(f"optimality.rule.{violation.rule}", subject=violation.subject),
        month=violation.month,
        value=violation.value,
        bound=violation.bound,
    )
