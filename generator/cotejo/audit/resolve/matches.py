"""Holds each published figure of the award against a solution of the model.

Where several awards cost the same, a figure that differs between them is neither a match nor a
miss, so nothing here depends on which of them the solver returned.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from cotejo.audit.record import Record, is_named, published
from cotejo.audit.solved import NOISE, around
from cotejo.award.solution import Allocation, Solution
from cotejo.award.tender import HOURS, KW_PER_MW, Tender
from cotejo.cases.periods import for_month
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.outcome import AwardedEnergy, AwardedMw, Indicator
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Interval
from cotejo.market.monomics import plant_factor, resulting_monomic


@dataclass(frozen=True, eq=False)
class Match:
    """Whether the solution gives one official result; None if tied awards differ on it."""

    subject: str
    agrees: bool | None
    official: Figure | None = None
    value: float | None = None


@dataclass(frozen=True, eq=False)
class Comparison:
    """An official award beside one solution."""

    record: Record
    tender: Tender
    solution: Solution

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
            unpaid = {offer.id for offer in self.tender.offers if offer.contract == "EG"}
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
        tied = {tie.offer for tie in self.solution.ties}
        ids = {each.id for each in members}
        # Other MW for one offer change the dispatch of all.
        if tied & ids or (of_energy and (tied or ids & set(self.solution.tied_energy))):
            return Match(subject, None, official)
        if value is None:
            return Match(subject, False, official)
        return Match(subject, official.range.overlaps(around(float(value))), official, float(value))
