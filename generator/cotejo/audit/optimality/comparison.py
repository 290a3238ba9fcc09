"""The official award beside the optimum: feasible, as cheap, and with the same amounts."""

from collections.abc import Iterator
from dataclasses import dataclass

from cotejo.audit.check import Check
from cotejo.audit.checker import Violation
from cotejo.audit.optimality.official import OfficialMw, as_printed, cheapest_reading
from cotejo.audit.optimality.rounding import within_rounding
from cotejo.audit.record import Record
from cotejo.audit.solved import PRECISION
from cotejo.award.from_case import Statement
from cotejo.award.solution import Solution
from cotejo.cases.missing import Need
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.pricing import FuelFactor
from cotejo.cases.tables.tender import Bid
from cotejo.figures import Computed, Figure, Interval, Origin, Quantity, quantity
from cotejo.messages import Words, msg

_TOLD = 5


@dataclass(frozen=True, eq=False)
class Comparison:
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
