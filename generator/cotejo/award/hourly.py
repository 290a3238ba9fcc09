"""The award model hour by hour, as the official reports write it. It is the reference.

Sources: CNEE-275-2025, sections 3.2 to 3.5; CNEE-114-2020, sections 3.2 to 3.4; CNEE-102-2014,
sections 4.2 and 4.3, whose equations are cited by number; CNEE-146-2023, section 5.3.2.
Equation 9, and any other change of fuel or technology, is in each offer's price by hour.
"""

import itertools
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
import pulp

from cotejo.award.allocate import Supply
from cotejo.award.tender import HOURS, KW_PER_MW, Limit, Offer, Tender, VirtualOffer
from cotejo.cases.periods import seasonal_year

Rows: TypeAlias = Iterator[tuple[str, Any]]
"""Named constraints."""


@dataclass(frozen=True, eq=False)
class Model:
    """The PuLP problem, with its variables by id, month number and hour."""

    tender: Tender
    problem: Any
    names: dict[str, str]
    awarded: dict[str, Any]
    mw: dict[str, dict[int, Any]]
    energy: dict[str, dict[tuple[int, int], Any]]
    resold: dict[str, dict[tuple[int, int], Any]]

    def label(self, source: str, month: int, hour: int | None = None) -> str:
        when = self.tender.months[month].replace("-", "_")
        return f"{self.names[source]}_{when}" + ("" if hour is None else f"_h{hour:02d}")

    def mwh(self, source: str, month: int) -> Any:
        """EG = Σ EGH × Días."""
        days = float(self.tender.days[month])
        return _sum((self.energy[source][month, hour], days) for hour in range(HOURS))


def build(tender: Tender) -> Model:
    offers = sorted(tender.offers, key=lambda offer: offer.id)
    virtuals = sorted(tender.virtual_offers, key=lambda virtual: virtual.id)
    limits = sorted(tender.limits, key=lambda limit: limit.id)
    names = _safe_names([each.id for each in offers] + [each.id for each in virtuals])
    model = Model(tender, pulp.LpProblem("award", pulp.LpMinimize), names, {}, {}, {}, {})
    for offer in offers:
        _declare_offer(model, offer)
    for virtual in virtuals:
        _declare_virtual(model, virtual)

    model.problem.setObjective(_sum(total_cost(model, offers, virtuals)))
    limit_names = _safe_names([limit.id for limit in limits])
    for name, constraint in itertools.chain(
        *(mw_limit(model, limit, limit_names[limit.id]) for limit in limits),
        energy_balance(model),
        *(rule(model, offer) for offer in offers for rule in _rules(offer, tender)),
        *(virtual_energy(model, virtual) for virtual in virtuals),
    ):
        model.problem.addConstraint(constraint, name)
    return model


def total_cost(
    model: Model, offers: list[Offer], virtuals: list[VirtualOffer]
) -> Iterator[tuple[Any, float]]:
    """Σ PG × PPG + Σ EG × PEO, less what is resold at the same price."""
    days = model.tender.days
    for offer in offers:
        for m, mw in model.mw[offer.id].items():
            yield mw, KW_PER_MW * offer.capacity_price[m]
        for (m, h), energy in model.energy[offer.id].items():
            yield energy, days[m] * offer.energy_price[m, h]
        for (m, h), resold in model.resold[offer.id].items():
            yield resold, -days[m] * offer.energy_price[m, h]
    for virtual in virtuals:
        for mw in model.mw[virtual.id].values():
            yield mw, 0 if virtual.kind == "energy" else KW_PER_MW * virtual.capacity_price
        for (m, _), energy in model.energy[virtual.id].items():
            yield energy, days[m] * virtual.energy_price


def mw_limit(model: Model, limit: Limit, name: str) -> Rows:
    """Σ PG against a requirement, cap or quota (equations 1, 10, 13 and 14)."""
    for m, month in enumerate(model.tender.months):
        if not np.isnan(bound := float(limit.mw[m])):
            members = (mw for source, mw in model.mw.items() if source in limit.members)
            total = _sum((mw[m], 1) for mw in members if m in mw)
            yield f"limit_{name}_{month.replace('-', '_')}", _compare(total, limit.sense, bound)


def energy_balance(model: Model) -> Rows:
    """Σ EGH + EnergíaOV covers each hour's demand (equation 2)."""
    for m, month in enumerate(model.tender.months):
        for h in range(HOURS):
            bought = [(hours[m, h], 1) for hours in model.energy.values() if (m, h) in hours]
            resold = [(hours[m, h], -1) for hours in model.resold.values() if (m, h) in hours]
            demand = float(model.tender.demand[m, h])
            row = _compare(_sum(bought + resold), model.tender.energy_balance, demand)
            yield f"balance_{month.replace('-', '_')}_h{h:02d}", row


def mw_range(model: Model, offer: Offer) -> Rows:
    """PGmin × VE ≤ PG ≤ PGmax × VE (equation 5)."""
    for m, mw in model.mw[offer.id].items():
        awarded = model.awarded[offer.id]
        yield f"max_mw_{model.label(offer.id, m)}", mw <= float(offer.max_mw[m]) * awarded
        yield f"min_mw_{model.label(offer.id, m)}", mw >= float(offer.min_mw[m]) * awarded


def must_take(model: Model, offer: Offer) -> Rows:
    """EGH = PG ÷ PGmax × profile, for DCC and EG (equations 3, 4 and 6)."""
    for (m, h), energy in model.energy[offer.id].items():
        share = float(offer.profile[m, h] / offer.max_mw[m])
        yield f"must_take_{model.label(offer.id, m, h)}", energy == share * model.mw[offer.id][m]


def option(model: Model, offer: Offer) -> Rows:
    """EGH ≤ PG ÷ PGmax × profile, for OC."""
    for (m, h), energy in model.energy[offer.id].items():
        share = float(offer.profile[m, h] / offer.max_mw[m])
        yield f"option_{model.label(offer.id, m, h)}", energy <= share * model.mw[offer.id][m]


def resale(model: Model, offer: Offer) -> Rows:
    """No more is resold than was bought (ExcRen in equation 2)."""
    for (m, h), resold in model.resold[offer.id].items():
        yield f"resale_{model.label(offer.id, m, h)}", resold <= model.energy[offer.id][m, h]


def energy_within_mw(model: Model, offer: Offer) -> Rows:
    """EC ≤ PC (equation 12), or EC ≤ PI for EG (equation 11), where the profile allows more."""
    for (m, h), energy in model.energy[offer.id].items():
        if offer.profile[m, h] > offer.max_mw[m]:
            most = float(offer.max_mw[m]) if offer.contract == "EG" else model.mw[offer.id][m]
            yield f"within_mw_{model.label(offer.id, m, h)}", energy <= most


def monthly_energy(model: Model, offer: Offer) -> Rows:
    """EG ≤ the energy offered for the month (CNEE-146-2023, condition iii)."""
    for m in model.mw[offer.id]:
        if offer.monthly_energy is not None and np.isfinite(most := float(offer.monthly_energy[m])):
            yield f"monthly_energy_{model.label(offer.id, m)}", model.mwh(offer.id, m) <= most


def annual_load_factor(model: Model, offer: Offer) -> Rows:
    """A DCC's energy in a seasonal year is at least a share of its MW in all hours (equation 7)."""
    tender, mw = model.tender, model.mw[offer.id]
    for year, group in itertools.groupby(mw, lambda m: seasonal_year(tender.months[m])):
        months = list(group)
        least = _sum(
            (mw[m], tender.min_annual_load_factor * HOURS * tender.days[m]) for m in months
        )
        energy = pulp.lpSum(model.mwh(offer.id, m) for m in months)
        yield f"annual_load_factor_{model.names[offer.id]}_{year}", energy >= least


def monthly_load_factor(model: Model, offer: Offer) -> Rows:
    """The same for each month (equation 8)."""
    for m, mw in model.mw[offer.id].items():
        least = float(model.tender.min_monthly_load_factor * HOURS * model.tender.days[m]) * mw
        yield f"monthly_load_factor_{model.label(offer.id, m)}", model.mwh(offer.id, m) >= least


def virtual_energy(model: Model, virtual: VirtualOffer) -> Rows:
    """A virtual offer whose energy is coupled to its MW works as an OC does."""
    if virtual.kind in ("coupled", "energy"):
        for (m, h), energy in model.energy[virtual.id].items():
            yield f"coupled_{model.label(virtual.id, m, h)}", energy <= model.mw[virtual.id][m]


def supply(model: Model) -> Supply:
    """The values of a solved model."""
    found = {}
    for source in model.names:
        mw, used = np.zeros(len(model.tender.months)), np.zeros(model.tender.demand.shape)
        for m, variable in model.mw[source].items():
            mw[m] = variable.varValue or 0.0
        for at, variable in model.energy[source].items():
            used[at] = variable.varValue or 0.0
        for at, variable in model.resold[source].items():
            used[at] -= variable.varValue or 0.0
        found[source] = np.maximum(mw, 0.0), np.maximum(used, 0.0)
    return found


def _rules(offer: Offer, tender: Tender) -> Iterator[Any]:
    yield mw_range
    if offer.contract != "SP":
        yield from (option if offer.contract == "OC" else must_take, resale, monthly_energy)
        if tender.energy_within_mw:
            yield energy_within_mw
    if offer.contract == "DCC" and tender.min_annual_load_factor:
        yield annual_load_factor
    if offer.contract == "DCC" and tender.min_monthly_load_factor:
        yield monthly_load_factor


def _declare_offer(model: Model, offer: Offer) -> None:
    tender, name = model.tender, model.names[offer.id]
    months = np.flatnonzero(offer.max_mw > 0).tolist()
    if months:
        model.awarded[offer.id] = model.problem.add_variable(f"awarded_{name}", cat="Binary")
    model.mw[offer.id] = {}
    for step, group in itertools.groupby(months, lambda m: _step(tender, tender.months[m])):
        model.mw[offer.id] |= dict.fromkeys(
            group, model.problem.add_variable(f"mw_{name}_{step}", 0)
        )
    resells = tender.surplus == "resold" and offer.contract in ("DCC", "EG")
    model.energy[offer.id] = _hourly(model, "energy", offer.id, months * (offer.contract != "SP"))
    model.resold[offer.id] = _hourly(model, "resold", offer.id, months * resells)


def _step(tender: Tender, month: str) -> str:
    """Months of the same step share one variable for an offer's MW."""
    steps = {"month": month.replace("-", "_"), "year": str(seasonal_year(month)), "contract": "all"}
    return steps[tender.capacity_step]


def _declare_virtual(model: Model, virtual: VirtualOffer) -> None:
    months = list(range(len(model.tender.months)))
    model.mw[virtual.id] = {
        m: model.problem.add_variable(f"mw_{model.label(virtual.id, m)}", 0) for m in months
    }
    sells_energy = virtual.kind != "capacity"
    model.energy[virtual.id] = _hourly(model, "energy", virtual.id, months * sells_energy)
    model.resold[virtual.id] = {}


def _hourly(model: Model, what: str, source: str, months: list[int]) -> dict[tuple[int, int], Any]:
    return {
        (m, h): model.problem.add_variable(f"{what}_{model.label(source, m, h)}", 0)
        for m in months
        for h in range(HOURS)
    }


def _sum(terms: Iterable[tuple[Any, float]]) -> Any:
    return pulp.lpSum(variable * float(coefficient) for variable, coefficient in terms)


def _compare(total: Any, sense: str, bound: float) -> Any:
    if sense == "equal":
        return total == bound
    return total <= bound if sense == "at_most" else total >= bound


def _safe_names(ids: list[str]) -> dict[str, str]:
    """A distinct name for each id, of the letters, digits and length that every LP reader takes."""
    names: dict[str, str] = {}
    uses: dict[str, int] = defaultdict(int)
    for each in ids:
        plain = unicodedata.normalize("NFKD", each).encode("ascii", "ignore").decode()
        name = re.sub(r"[^A-Za-z0-9]+", "_", plain)[:48].strip("_") or "id"
        uses[name] += 1
        # No name has two underscores in a row until it gets this suffix.
        names[each] = name if uses[name] == 1 else f"{name}__{uses[name]}"
    return names
