"""A case's requests, and an award's contracts, stated as the numbers that the split takes."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cotejo.award.solution import Solution
from cotejo.award.split.month import Contract, Month, Shares
from cotejo.award.tender import HOURS, Array, Tender
from cotejo.cases.case import Case
from cotejo.cases.periods import days_in, for_month
from cotejo.cases.tables.split import Distributor, Product, Request
from cotejo.errors import InputError, Problem
from cotejo.figures import Figure, Origin, Quantity, total
from cotejo.market.demand import day_column

_DECIMALS = 7
"""Below this, a solver's MW are noise."""


@dataclass(frozen=True, eq=False)
class Requests:
    """What the distributors asked for. Every list follows the order of `distributors`."""

    case: Case

    @cached_property
    def distributors(self) -> tuple[Distributor, ...]:
        if not (rows := self.case.rows(Distributor)):
            cause = f"{self.case.name} names no distributors, so there is nothing to split."
            remedy = f"List them, and give their shares in {self.case.file_of(Request.table)}."
            raise InputError(Problem(self.case.file_of(Distributor.table), cause, remedy))
        return rows

    @cached_property
    def curves(self) -> dict[str, list[list[Figure]]]:
        """By month, each distributor's 24 hours. Empty if energy is requested by the month."""
        if not self.distributors[0].curve:
            return {}
        found: dict[str, list[list[Figure]]] = {}
        for month in self.case.months:
            found[month] = [day_column(self.case, each.curve, month) for each in self.distributors]
            if not any(float(mw) for day in found[month] for mw in day):
                cause = f"No distributor's curve asks for any energy in {month}."
                raise InputError(self.distributors[0].problem("curve", cause, "Correct a curve."))
        return found

    @cached_property
    def figures(self) -> tuple[Figure, ...]:
        asked = [cell for row in self.case.rows(Request) for cell in row.values.values()]
        return (*asked, *(mw for days in self.curves.values() for day in days for mw in day))

    @property
    def origin(self) -> Origin:
        return Origin.weakest({figure.origin for figure in self.figures})

    def asked(self, item: Product, month: str) -> list[Quantity]:
        """Amounts in proportion to the shares. With no request of its own, SP follows capacity."""
        if item == "energy" and self.curves:
            return [total(day) for day in self.curves[month]]
        rows = (self._rows.get(f"{each.id}:{item}") for each in self.distributors)
        cells: list[Quantity] = [c for row in rows if row and (c := for_month(row.values, month))]
        if item == "capacity_only" and not any(map(float, cells)):
            return self.asked("capacity", month)
        return cells

    def shares(self, month: str) -> Shares:
        if self.curves:
            hours = np.array([list(map(float, day)) for day in self.curves[month]])
            # Energy in an hour for which nobody asked is shared as the whole day's is.
            energy = np.where(hours.any(axis=0), hours, hours.sum(axis=1, keepdims=True))
        else:
            energy = np.repeat(self._fractions("energy", month)[:, None], HOURS, axis=1)
        capacity, only = self._fractions("capacity", month), self._fractions("capacity_only", month)
        return Shares(capacity, only, energy / energy.sum(axis=0), bool(self.curves))

    @cached_property
    def _rows(self) -> dict[str, Request]:
        return self.case.by_key(Request)

    def _fractions(self, item: Product, month: str) -> Array:
        amounts = np.array(list(map(float, self.asked(item, month))))
        return np.asarray(amounts / amounts.sum())


def months_to_split(requests: Requests, tender: Tender, solution: Solution) -> Iterator[Month]:
    """The real offers' contracts. Energy that is resold is nobody's to take."""
    for at, month in enumerate(tender.months):
        contracts = (
            Contract(
                offer.id,
                offer.contract,
                round(float(got.mw[at]), _DECIMALS),
                float(offer.capacity_price[at]),
                (got.energy[at] - got.resold[at]).round(_DECIMALS).clip(0),
                offer.energy_price[at],
            )
            for offer, got in zip(tender.offers, solution.offers, strict=True)
        )
        active = tuple(each for each in contracts if each.mw > 0)
        yield Month(month, days_in(month), active, requests.shares(month))
