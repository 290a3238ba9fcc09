"""Solves a tender again, and holds each published figure of the award against the solution.

Where several awards cost the same, a figure that differs between them is neither a match nor a
miss, so nothing here depends on which of them the solver returned.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from cotejo.audit.check import Check
from cotejo.audit.provenance import Fit
from cotejo.audit.record import Record, is_named, published
from cotejo.audit.solved import NOISE, Solved, around, slack
from cotejo.audit.verified import solve, verified
from cotejo.award.from_case import Statement, state_tender
from cotejo.award.rounds.replay import final_statement
from cotejo.award.solution import Allocation, Solution
from cotejo.award.tender import HOURS, KW_PER_MW, Array, Tender
from cotejo.cases.case import Case
from cotejo.cases.periods import for_month
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.outcome import AwardedEnergy, AwardedMw, Indicator
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.figures import Computed, Figure, Interval, Origin, Quantity
from cotejo.market.monomics import plant_factor, resulting_monomic
from cotejo.messages import Words, msg


def as_awarded(case: Case) -> Statement:
    """The tender at its final round, if one is logged. The log accounts for who has no bid."""
    final = final_statement(case, verified)
    return replace(final, left_out=()) if final else state_tender(case)


def bids_in(statement: Statement) -> tuple[Figure, ...]:
    """A working lists the bids; the profiles and the demand would be thousands of figures."""
    return tuple(f for f in statement.inputs if f.ref.startswith(f"{Bid.table}/"))


def ours(statement: Statement, label: str, bounds: Interval, *inputs: Quantity) -> Computed:
    """A solver's result. If it can reproduce or accuse, it shows the corrections behind it."""
    shown = statement.inputs if statement.origin.published else ()
    corrected = (figure for figure in shown if figure.origin is Origin.CORRECTED)
    return Computed(msg(label), bounds, (*inputs, *corrected), statement.origin)


def gives(solution: Solution, mw: Mapping[str, Array]) -> bool:
    """Whether each offer gets these MW, in the months for which they are not `nan`."""
    pairs = (pair for id in mw for pair in zip(solution.of(id).mw, mw[id], strict=True))
    return not any(abs(got - wanted) > slack(got) for got, wanted in pairs)


@dataclass(frozen=True, eq=False)
class Match:
    """Whether the solution gives one official result; None if tied awards differ on it."""

    subject: str
    agrees: bool | None
    official: Figure | None = None


def ties(matches: Iterable[Match]) -> tuple[Fit, ...]:
    """Among tied awards, one can be picked to agree."""
    return (Fit("tie"),) if any(match.agrees is None for match in matches) else ()


@dataclass(frozen=True, eq=False)
class Comparison:
    """An official award beside the optimum of one statement of its tender."""

    record: Record
    statement: Statement
    solution: Solution
    fits: tuple[Fit, ...] = ()
    """What in the statement was chosen with the official award in view."""

    @classmethod
    def solving(cls, record: Record, statement: Statement, *fits: Fit) -> "Comparison":
        """Raises `InfeasibleError` if the tender has no award."""
        return cls(record, statement, solve(statement.tender), fits)

    @property
    def tender(self) -> Tender:
        return self.statement.tender

    def solved(self, id: str, label: Words, *, what_ifs: bool = True) -> Solved:
        return Solved.of(id, label, self.statement, self.solution, what_ifs=what_ifs)

    def cost_check(
        self, id: str, title: Words, cost: float | None, *mw: Figure, decimals: int = 2
    ) -> Check:
        """The official award's `cost`, worked out from the printed `mw`, against the least."""
        least, stated = self.solution.objective, self.statement
        doubt = max(self.solution.gap * least, slack(least))
        bounds = Interval.of(round(least - doubt, decimals), round(least + doubt, decimals))
        official = None
        if cost is not None:
            usd = Interval.of(round(cost, decimals))
            official = Computed(msg("optimality.official_cost"), usd, mw, stated.origin)
        optimum = ours(stated, "optimality.least_cost", bounds, *bids_in(stated), *self.fits)
        return Check(id, title, official, optimum, unit="US$")

    def mean_check(self, id: str, title: Words, mean: Match) -> Check:
        """A printed mean against the optimum's, or against its range among tied optima."""
        fits = () if self.statement.origin.published else (*self.fits, *ties([mean]))
        bounds = self.mean_mw_range(mean.subject)
        solved = ours(self.statement, "optimality.solved_mw", bounds, *fits)
        return Check(f"{id}.mean_mw.{mean.subject}", title, mean.official, solved, unit="MW")

    def dispatched(self) -> Iterator[tuple[Offer, Allocation]]:
        """The official winners whose energy is the same in every optimum."""
        for offer in self.record.winners:
            own = self._members((offer.id,))
            if own and not self._tied(own, of_energy=True):
                yield offer, own[0]

    def mean_mw_range(self, offer: str) -> Interval:
        """What the offer gets in the least-cost awards."""
        tie = next((tie for tie in self.solution.ties if tie.offer == offer), None)
        return around(tie.low_mw, tie.high_mw) if tie else around(self.solution.of(offer).mean_mw)

    def winners(self) -> Iterator[Match]:
        official = {offer.id for offer in self.record.winners}
        solved = {each.id: each.awarded for each in self.solution.offers}
        open_ = {tie.offer for tie in self.solution.ties if tie.low_mw < NOISE}
        for id in sorted(solved.keys() | official):
            yield Match(id, None if id in open_ else solved.get(id, False) == (id in official))

    def mean_mw(self) -> Iterator[Match]:
        for offer in self.record.winners:
            if (mean := self.record.mean_mw(offer)) and (own := self._members((offer.id,))):
                yield self._match(offer.id, mean, own[0].mean_mw, own)

    def monthly_mw(self) -> Iterator[Match]:
        case = self.record.case
        rows = [(row.id, row.applies_to, row.values) for row in case.rows(AwardedTotal)]
        rows += [(row.offer, (row.offer,), row.values) for row in case.rows(AwardedMw)]
        for id, selectors, values in rows:
            members = self._members(selectors)
            for at, month in enumerate(case.months):
                if cell := published(for_month(values, month)):
                    yield self._match(id, cell, sum(each.mw[at] for each in members), members)

    def energy(self) -> Iterator[Match]:
        for row in self.record.case.rows(AwardedEnergy):
            members = self._members(row.applies_to)
            for at, month in enumerate(self.record.case.months):
                if cell := published(for_month(row.values, month)):
                    daily = sum((each.energy[at] - each.resold[at]).sum() for each in members)
                    mwh = daily * self.tender.days[at]
                    yield self._match(row.id, cell, mwh, members, of_energy=True)
        for offer in self.record.winners:
            if (whole := self.record.energy_mwh(offer)) and (own := self._members((offer.id,))):
                yield self._match(offer.id, whole, own[0].energy_mwh, own, of_energy=True)

    def indicators(self) -> Iterator[Match]:
        """A figure that the case reads in several ways matches if one reading does."""
        by_figure: dict[Figure, Match] = {}
        for row in self.record.case.rows(Indicator):
            members = self._members(row.applies_to)
            value = self._indicator(row.kind, members)
            of_energy = row.kind != "capacity_price"
            if row.value not in by_figure or not by_figure[row.value].agrees:
                by_figure[row.value] = self._match(row.id, row.value, value, members, of_energy)
        yield from by_figure.values()

    def _indicator(self, kind: str, members: list[Allocation]) -> float | None:
        mwh = sum(each.energy_mwh for each in members)
        capacity_usd = sum(each.capacity_cost for each in members)
        if kind == "capacity_price":
            unpaid = {offer.id for offer in self.tender.offers if not offer.traits.firm}
            kw = KW_PER_MW * sum(each.mw.sum() for each in members if each.id not in unpaid)
            return capacity_usd / kw if kw else None
        if not mwh:
            return None
        if kind == "monomic":
            energy_usd = sum(each.energy_cost for each in members)
            return float(resulting_monomic(capacity_usd, energy_usd, mwh))
        mw_hours = HOURS * sum(float(np.dot(each.mw, self.tender.days)) for each in members)
        return float(plant_factor(mwh, mw_hours)) if mw_hours else None

    def _members(self, selectors: tuple[str, ...]) -> list[Allocation]:
        offers = self.record.case.by_key(Offer)
        return [
            *(each for each in self.solution.offers if is_named(offers[each.id], selectors)),
            *(each for each in self.solution.virtual_offers if each.id in selectors),
        ]

    def _match(
        self,
        subject: str,
        official: Figure,
        value: float | None,
        members: Iterable[Allocation],
        of_energy: bool = False,
    ) -> Match:
        if self._tied(members, of_energy):
            return Match(subject, None, official)
        agrees = value is not None and official.range.overlaps(around(float(value)))
        return Match(subject, agrees, official)

    def _tied(self, members: Iterable[Allocation], of_energy: bool) -> bool:
        tied, ids = {tie.offer for tie in self.solution.ties}, {each.id for each in members}
        # Other MW for one offer change the dispatch of all.
        return bool(tied or ids & set(self.solution.tied_energy) if of_energy else tied & ids)
