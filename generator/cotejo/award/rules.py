"""Each rule of an award, as the official reports write it, stated once.

The award model and the range both take their constraints from here. Where an input is an
interval, a rule says what holds under some value of it.

Sources: CNEE-275-2025, sections 3.2 to 3.5; CNEE-114-2020, sections 3.2 to 3.4; CNEE-102-2014,
sections 4.2 and 4.3, whose equations are cited by number; CNEE-146-2023, section 5.3.2.
Equation 9, and any other change of fuel or technology, is in each offer's price by hour.
"""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from cotejo.award.tender import HOURS, Tender
from cotejo.award.terms import Quota, Source, Terms
from cotejo.cases.periods import seasonal_year

Sense: TypeAlias = Literal["equal", "at_most", "at_least"]
Rows: TypeAlias = Iterator[tuple[str, Any, Sense, Any]]
"""Named constraints: the left side is equal to, at most or at least the right."""
Bands: TypeAlias = Sequence[Mapping[int, int]]
"""By month, the hours that stand for the day, each with the number of hours that are like it."""


@dataclass(frozen=True, eq=False)
class Award:
    """An award's variables, of any library, by id and then by month, or by month and hour."""

    terms: Terms
    bands: Bands
    total: Callable[[Iterable[tuple[Any, float]]], Any]
    """Adds up variables, each times its coefficient."""
    demand: Mapping[tuple[int, int], Any]
    taken: dict[str, dict[int, Any]] = field(default_factory=dict)
    """1 if a real offer is awarded and on offer that month (VE), or else 0."""
    mw: dict[str, dict[int, Any]] = field(default_factory=dict)
    energy: dict[str, dict[tuple[int, int], Any]] = field(default_factory=dict)
    resold: dict[str, dict[tuple[int, int], Any]] = field(default_factory=dict)
    names: Mapping[str, str] = field(default_factory=dict)
    """What constraints call a source, if not by its id."""

    def label(self, source: str, month: int, hour: int | None = None) -> str:
        when = self.terms.rules.months[month].replace("-", "_")
        return f"{self.names.get(source, source)}_{when}" + (
            "" if hour is None else f"_h{hour:02d}"
        )

    def mw_of(self, sources: Iterable[str], month: int) -> Any:
        """Σ PG. A source with no variable has none."""
        return self.total((mw[month], 1) for id in sorted(sources) if month in (mw := self._mw(id)))

    def mwh(self, source: str, month: int, *, net: bool = False) -> Any:
        """EG = Σ EGH × Días; if `net`, less what is resold."""
        days = float(self.terms.rules.days[month])
        sides = [(self.energy.get(source, {}), 1), (self.resold.get(source, {}) if net else {}, -1)]
        return self.total(
            (hours[month, hour], sign * count * days)
            for hours, sign in sides
            for hour, count in self.bands[month].items()
            if (month, hour) in hours
        )

    def _mw(self, source: str) -> dict[int, Any]:
        return self.mw.get(source, {})


def step_of(tender: Tender, month: int) -> str:
    """An offer's MW are the same in the months of one step in which it is on offer."""
    name = tender.months[month]
    steps = {"month": name.replace("-", "_"), "year": str(seasonal_year(name)), "contract": "all"}
    return steps[tender.capacity_step]


def mw_limit(award: Award, quota: Quota, name: str) -> Rows:
    """Σ PG against a requirement, cap or quota (equations 1, 10, 13 and 14)."""
    for m, month in enumerate(award.terms.rules.months):
        if quota.applies(m):
            label = f"limit_{name}_{month.replace('-', '_')}"
            low, high = float(quota.mw.low[m]), float(quota.mw.high[m])
            if low == high and not quota.doubtful:
                yield label, award.mw_of(quota.members, m), quota.sense, low
                continue
            if quota.sense != "at_most":
                yield label, award.mw_of(quota.members | quota.doubtful, m), "at_least", low
            if quota.sense != "at_least" and math.isfinite(high):
                yield label, award.mw_of(quota.members, m), "at_most", high


def energy_balance(award: Award) -> Rows:
    """Σ EGH + EnergíaOV covers each hour's demand (equation 2)."""
    tender = award.terms.rules
    for (m, h), demand in award.demand.items():
        bought = [(hours[m, h], 1) for hours in award.energy.values() if (m, h) in hours]
        resold = [(hours[m, h], -1) for hours in award.resold.values() if (m, h) in hours]
        name = f"balance_{tender.months[m].replace('-', '_')}_h{h:02d}"
        yield name, award.total(bought + resold), tender.energy_balance, demand


def mw_range(award: Award, offer: Source) -> Rows:
    """PGmin × VE ≤ PG ≤ PGmax × VE (equation 5)."""
    for m, taken in award.taken.get(offer.id, {}).items():
        mw, label = award.mw[offer.id][m], award.label(offer.id, m)
        if math.isfinite(most := float(offer.max_mw.high[m])):
            yield f"max_mw_{label}", mw, "at_most", most * taken
        yield f"min_mw_{label}", mw, "at_least", float(offer.min_mw.low[m]) * taken


def profile(award: Award, source: Source) -> Rows:
    """EGH = PG ÷ PGmax × profile if it must be taken (equations 3, 4 and 6), or else EGH ≤ that.

    A virtual offer whose energy is coupled to its MW works as an option does.
    """
    must_take = source.traits.must_take
    rule = "must_take" if must_take else "coupled" if source.virtual else "option"
    for (m, h), energy in award.energy[source.id].items():
        name, mw = f"{rule}_{award.label(source.id, m, h)}", award.mw[source.id][m]
        low, high = float(source.unit.low[m, h]), float(source.unit.high[m, h])
        if math.isfinite(high):
            yield name, energy, "equal" if must_take and low == high else "at_most", high * mw
        if must_take and 0 < low < high:
            yield name, energy, "at_least", low * mw


def resale(award: Award, offer: Source) -> Rows:
    """No more is resold than was bought (ExcRen in equation 2)."""
    for (m, h), resold in award.resold[offer.id].items():
        name = f"resale_{award.label(offer.id, m, h)}"
        yield name, resold, "at_most", award.energy[offer.id][m, h]


def energy_within_mw(award: Award, offer: Source) -> Rows:
    """EC ≤ PC (equation 12), or EC ≤ PI with no firm MW (11), where the profile allows more."""
    for (m, h), energy in award.energy[offer.id].items():
        installed = float(offer.max_mw.high[m])
        if offer.unit.high[m, h] > 1 and (offer.traits.firm or math.isfinite(installed)):
            most = award.mw[offer.id][m] if offer.traits.firm else installed
            yield f"within_mw_{award.label(offer.id, m, h)}", energy, "at_most", most


def monthly_energy(award: Award, offer: Source) -> Rows:
    """EG ≤ the energy offered for the month (CNEE-146-2023, condition iii)."""
    for m in award.mw[offer.id]:
        if math.isfinite(most := float(offer.monthly_energy.high[m])):
            name = f"monthly_energy_{award.label(offer.id, m)}"
            yield name, award.mwh(offer.id, m), "at_most", most


def annual_load_factor(award: Award, offer: Source) -> Rows:
    """A year's energy is at least a share of the MW in all its hours (equation 7)."""
    tender, mw = award.terms.rules, award.mw[offer.id]
    for year, group in itertools.groupby(mw, lambda m: seasonal_year(tender.months[m])):
        months = list(group)
        hours = tender.min_annual_load_factor * HOURS * tender.days
        least = award.total((mw[m], hours[m]) for m in months)
        energy = award.total((award.mwh(offer.id, m), 1) for m in months)
        name = f"annual_load_factor_{award.names.get(offer.id, offer.id)}_{year}"
        yield name, energy, "at_least", least


def monthly_load_factor(award: Award, offer: Source) -> Rows:
    """The same for each month (equation 8)."""
    tender = award.terms.rules
    for m, mw in award.mw[offer.id].items():
        least = float(tender.min_monthly_load_factor * HOURS * tender.days[m]) * mw
        name = f"monthly_load_factor_{award.label(offer.id, m)}"
        yield name, award.mwh(offer.id, m), "at_least", least


def on_energy(award: Award, source: Source) -> Rows:
    """Every rule on the energy of one source."""
    tender, traits = award.terms.rules, source.traits
    binding = {
        profile: True,
        resale: True,
        monthly_energy: traits.sells_energy,
        energy_within_mw: tender.energy_within_mw and not source.virtual,
        annual_load_factor: traits.load_curve and tender.min_annual_load_factor,
        monthly_load_factor: traits.load_curve and tender.min_monthly_load_factor,
    }
    for rule, binds in binding.items():
        if binds:
            yield from rule(award, source)
