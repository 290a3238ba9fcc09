"""Divides contracts so that every share is kept and the monómicos are as equal as they can be.

The shares fix each distributor's MWh, so its monómico is linear in what it gets. Three aims are
met in turn, each without giving up the one before:

1. the least energy beyond the MW that a distributor holds of the contract, normally none;
2. the least gap between the highest monómico and the lowest;
3. the least departure from giving every distributor its share of every contract.
"""

import math
from collections.abc import Sequence
from itertools import count
from typing import Any, NamedTuple

import numpy as np
import pulp

from cotejo.award import solvers
from cotejo.award.split.month import Contract, Division, Month
from cotejo.award.tender import HOURS, KW_PER_MW, Array
from cotejo.errors import NoOptimumError

_KEPT_WITHIN = 1e-7
"""How much of an earlier aim a later one may give up."""


def divide(month: Month) -> Division:
    """The month's split. It does not depend on the order of the contracts."""
    program = _Program([month])
    beyond = program.minimise(program.beyond)
    program.minimise(program.gap)
    program.minimise(program.departures)
    mw = np.zeros((len(month.contracts), len(month.shares.capacity)))
    energy = np.zeros((*mw.shape, HOURS))
    for at, contract in enumerate(month.contracts):
        for band in program.bands[month]:
            if parts := program.energy.get((contract, band)):
                energy[at][:, band] = _values(parts)[:, None]
        if contract in program.mw:
            mw[at] = _values(program.mw[contract])
        elif not contract.traits.sells_energy:
            mw[at] = contract.mw * month.shares.capacity_only
        else:  # equivalent MW follow the energy
            taken = energy[at] if energy[at].any() else month.shares.energy
            mw[at] = contract.mw * taken.sum(axis=1) / taken.sum()
    return Division(month, mw, energy, round(beyond * month.days, 3))


def least_gap(months: Sequence[Month]) -> float:
    """The least gap, in US$/MWh, between the distributors' monómicos over these months together."""
    program = _Program(months)
    program.minimise(program.beyond)
    return program.minimise(program.gap)


class _Part(NamedTuple):
    """A distributor's MW of one thing: those due to it pro rata, and the change that it gets."""

    due: float
    change: Any


class _Program:
    """The linear program. A share is kept where a distributor's changes cancel."""

    def __init__(self, months: Sequence[Month]) -> None:
        self._problem = pulp.LpProblem("split")
        self._serial = count()
        self.bands = {month: _bands(month) for month in months}
        self.mw: dict[Contract, list[_Part]] = {}
        self.energy: dict[tuple[Contract, tuple[int, ...]], list[_Part]] = {}
        self.beyond: list[Any] = []
        self.departures: list[Any] = []
        self._costs: list[list[Any]] = [[] for _ in months[0].shares.capacity]
        for month in months:
            contracts = sorted(month.contracts, key=lambda contract: contract.id)
            self._share_capacity(
                month, [each for each in contracts if each.traits.firm_energy and each.mw]
            )
            self._share_energy(month, contracts)
        self.gap = self._gap(np.sum([month.mwh for month in months], axis=0))

    def minimise(self, terms: list[Any]) -> float:
        """The least sum of `terms`, which then binds the later aims."""
        if not terms:
            return 0.0
        aim = pulp.lpSum(terms)
        self._problem.setObjective(aim)
        if solvers.run(self._problem, "highs").status != "optimal":
            raise NoOptimumError("The solver found no split of the contracts.")
        least = max(float(aim.value()), 0.0)
        self._problem += aim <= _loosened(least)
        return least

    def _share_capacity(self, month: Month, contracts: list[Contract]) -> None:
        for contract in contracts:
            self.mw[contract] = self._parts(contract.mw, month.shares.capacity, HOURS)
            self._charge(self.mw[contract], KW_PER_MW * contract.capacity_price)
        self._keep([(self.mw[contract], 1) for contract in contracts])

    def _share_energy(self, month: Month, contracts: list[Contract]) -> None:
        whole_day = []
        for band in self.bands[month]:
            hour, hours, rows = band[0], len(band), []
            for contract in (each for each in contracts if each.energy[hour] > 0):
                parts = self._parts(contract.energy[hour], month.shares.energy[:, hour], hours)
                self.energy[contract, band] = parts
                self._charge(parts, month.days * hours * contract.energy_price[hour])
                if contract in self.mw:
                    self._within_mw(contract, parts, hours)
                rows.append((parts, hours))
            if month.shares.hourly:
                self._keep(rows)
            else:
                whole_day += rows
        self._keep(whole_day)

    def _parts(self, whole: float, shares: Array, hours: int) -> list[_Part]:
        """A part for each distributor: none negative, and together the whole."""
        parts = []
        for share in shares:
            due = float(whole * share)
            gained, ceded = self._variable(None if share else 0), self._variable(due)
            self.departures.append(_weight(hours, len(self.departures)) * gained)
            parts.append(_Part(due, gained - ceded))
        self._problem += pulp.lpSum(part.change for part in parts) == 0
        return parts

    def _keep(self, rows: list[tuple[list[_Part], int]]) -> None:
        """Each distributor's weighted parts add up to what they would pro rata."""
        for at in range(len(self._costs) if rows else 0):
            self._problem += pulp.lpSum(weight * parts[at].change for parts, weight in rows) == 0

    def _within_mw(self, contract: Contract, parts: list[_Part], hours: int) -> None:
        per_mw = max(1.0, float(contract.energy.max() / contract.mw))  # a profile may top the MW
        for part, mw in zip(parts, self.mw[contract], strict=True):
            beyond = self._variable()
            self.beyond.append(hours * beyond)
            self._problem += part.change - per_mw * mw.change - beyond <= per_mw * mw.due - part.due

    def _charge(self, parts: list[_Part], usd: float) -> None:
        for costs, part in zip(self._costs, parts, strict=True):
            costs += [float(usd) * part.due, float(usd) * part.change]

    def _gap(self, mwh: Array) -> list[Any]:
        if not mwh.any():
            return []
        highest, lowest = self._variable(), self._variable()
        for costs, energy in zip(self._costs, mwh, strict=True):
            if energy:
                monomic = pulp.lpSum(costs) * (1 / float(energy))
                self._problem += monomic <= highest
                self._problem += monomic >= lowest
        return [highest - lowest]

    def _variable(self, most: float | None = None) -> Any:
        return self._problem.add_variable(f"x{next(self._serial)}", 0, most)


def _loosened(least: float) -> float:
    """An aim that has been met, as a bound that rounding leaves feasible.

    >>> round(_loosened(99), 9)
    99.00001
    """
    return least + _KEPT_WITHIN * (1 + least)


def _weight(hours: int, serial: int) -> float:
    """A part's hours, and up to a tenth more, which settles which of equal departures is made.

    >>> round(_weight(10, 2), 3)  # √(2 + 2π) = 2.878
    10.878
    """
    return hours * (1 + math.sqrt(2 + serial * math.pi) % 1 / 10)


def _bands(month: Month) -> list[tuple[int, ...]]:
    """The hours of the day, with those that are alike in everything taken together."""
    by_hour = [array for c in month.contracts for array in (c.energy, c.energy_price)]
    alike: dict[bytes, list[int]] = {}
    for hour, values in enumerate(np.vstack([month.shares.energy, *by_hour]).T):
        alike.setdefault(values.tobytes(), []).append(hour)
    return [tuple(hours) for hours in alike.values()]


def _values(parts: list[_Part]) -> Array:
    return np.array([max(part.due + part.change.value(), 0.0) for part in parts])
