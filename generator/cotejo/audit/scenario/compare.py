"""The re-solved award beside the official one. Its inputs are ours, so agreement proves little."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from cotejo.audit.check import Check
from cotejo.audit.record import Record, published
from cotejo.audit.scenario.official import OfficialMw
from cotejo.audit.solved import Solved
from cotejo.cases.missing import Need
from cotejo.cases.periods import seasonal_year
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Computed, Figure, Interval, Origin, Quantity
from cotejo.messages import msg

_DECIMALS = 4


@dataclass(frozen=True)
class YearMw:
    """An offer's mean MW in a seasonal year."""

    offer: Offer
    year: int
    official: float
    solved: float

    @property
    def gap(self) -> float:
        return round(abs(self.solved - self.official), _DECIMALS)


@dataclass(frozen=True, eq=False)
class Comparison:
    record: Record
    run: Solved
    official: OfficialMw
    missing: tuple[Need, ...]

    def result(self, name: str, value: float) -> Quantity:
        bounds = Interval.of(round(value, _DECIMALS))
        origin = Origin.weakest([Origin.INFERRED, self.run.origin])
        return Computed(msg(f"scenario.result.{name}"), bounds, (), origin)

    def yearly_mw(self) -> tuple[YearMw, ...]:
        years = np.array([seasonal_year(month) for month in self.run.tender.months])
        offers = self.record.case.by_key(Offer)
        found = (
            YearMw(
                offers[id],
                int(year),
                float(mw[years == year].mean()),
                float(self.run.solution.of(id).mw[years == year].mean()),
            )
            for id, mw in self.official.items()
            for year in np.unique(years)
        )
        return tuple(each for each in found if each.official or each.gap)

    def mw_check(self) -> Iterator[Check]:
        """One check stands for the whole table: the MW that the re-solve misses by most."""
        tied = {tie.offer for tie in self.run.solution.ties}
        unique = (each for each in self.yearly_mw() if each.offer.id not in tied)
        farthest = max(unique, key=lambda each: each.gap, default=None)
        if farthest is None:
            return
        name = farthest.offer.label
        yield Check(
            "scenario.mw",
            msg("scenario.mw"),
            self.result("official_mw", farthest.official),
            self.result("mw", farthest.solved),
            unit="MW",
            missing=self.missing,
            detail=msg(
                "scenario.mw.differ" if farthest.gap or tied else "scenario.mw.same",
                offer=name,
                year=str(farthest.year),
            ),
        )

    def energy_checks(self) -> Iterator[Check]:
        solution = self.run.solution
        for offer in self.record.winners:
            award = self.record.awards.get(offer.id)
            unique = not solution.ties and offer.id not in solution.tied_energy
            if award is None or offer.id not in self.official or not unique:
                continue
            got = solution.of(offer.id)
            if mwh := published(award.energy_mwh):
                yield self._check("energy", offer, mwh, got.energy_mwh)
            if (monomic := published(award.monomic)) and got.energy_mwh:
                yield self._check("monomic", offer, monomic, got.cost / got.energy_mwh)

    def _check(self, kind: str, offer: Offer, official: Figure, value: float) -> Check:
        return Check(
            f"scenario.{kind}.{offer.id}",
            msg(f"scenario.{kind}", offer=offer.label),
            official,
            self.result(kind, value),
            unit=official.unit,
            missing=self.missing,
            detail=msg("scenario.fitted"),
        )
