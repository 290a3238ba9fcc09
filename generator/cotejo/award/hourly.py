"""The award model hour by hour, in PuLP, with the rules of `rules.py`. It is the reference."""

import itertools
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pulp

from cotejo.award import rules
from cotejo.award.allocate import Supply
from cotejo.award.tender import HOURS, KW_PER_MW, Tender
from cotejo.award.terms import Source, Terms


@dataclass(frozen=True, eq=False)
class Model:
    """The PuLP problem, with its variables."""

    tender: Tender
    problem: Any
    award: rules.Award


def build(tender: Tender) -> Model:
    terms = Terms.of(tender)
    award = rules.Award(
        terms,
        [dict.fromkeys(range(HOURS), 1)] * len(tender.months),
        _sum,
        {(m, h): float(mw) for (m, h), mw in np.ndenumerate(tender.demand)},
        names=_safe_names([source.id for source in terms.sources]),
    )
    model = Model(tender, pulp.LpProblem("award", pulp.LpMinimize), award)
    for source in terms.sources:
        _declare(model, source)

    model.problem.setObjective(_sum(total_cost(award)))
    limit_names = _safe_names([quota.id for quota in terms.quotas])
    of_each = (rules.mw_range, rules.on_energy)
    for name, left, sense, right in itertools.chain(
        *(rules.mw_limit(award, quota, limit_names[quota.id]) for quota in terms.quotas),
        rules.energy_balance(award),
        *(rule(award, source) for source in terms.sources for rule in of_each),
    ):
        model.problem.addConstraint(_compare(left, sense, right), name)
    return model


def total_cost(award: rules.Award) -> Iterator[tuple[Any, float]]:
    """Σ PG × PPG + Σ EG × PEO, less what is resold at the same price."""
    days = award.terms.rules.days
    for source in award.terms.sources:
        for m, mw in award.mw[source.id].items():
            yield mw, KW_PER_MW * source.capacity_price.digits[m]
        for (m, h), energy in award.energy[source.id].items():
            yield energy, days[m] * source.energy_price.digits[m, h]
        for (m, h), resold in award.resold[source.id].items():
            yield resold, -days[m] * source.energy_price.digits[m, h]


def supply(model: Model) -> Supply:
    """The values of a solved model."""
    found, award = {}, model.award
    for source in award.names:
        mw, used = np.zeros(len(model.tender.months)), np.zeros(model.tender.demand.shape)
        for m, variable in award.mw[source].items():
            mw[m] = variable.varValue or 0.0
        for at, variable in award.energy[source].items():
            used[at] = variable.varValue or 0.0
        for at, variable in award.resold[source].items():
            used[at] -= variable.varValue or 0.0
        found[source] = np.maximum(mw, 0.0), np.maximum(used, 0.0)
    return found


def _declare(model: Model, source: Source) -> None:
    award, months, new = model.award, source.months, model.problem.add_variable
    name = award.names[source.id]
    if source.virtual:
        award.mw[source.id] = {m: new(f"mw_{award.label(source.id, m)}", 0) for m in months}
    else:
        if months:
            award.taken[source.id] = dict.fromkeys(months, new(f"awarded_{name}", cat="Binary"))
        award.mw[source.id] = {}
        for step, group in itertools.groupby(months, lambda m: rules.step_of(model.tender, m)):
            award.mw[source.id] |= dict.fromkeys(group, new(f"mw_{name}_{step}", 0))

    def hourly(what: str, wanted: bool) -> dict[tuple[int, int], Any]:
        return {
            (m, h): new(f"{what}_{award.label(source.id, m, h)}", 0)
            for m in months * wanted
            for h in range(HOURS)
        }

    award.energy[source.id] = hourly("energy", source.traits.sells_energy)
    award.resold[source.id] = hourly("resold", award.terms.resells(source))


def _sum(terms: Iterable[tuple[Any, float]]) -> Any:
    return pulp.lpSum(variable * float(coefficient) for variable, coefficient in terms)


def _compare(left: Any, sense: rules.Sense, right: Any) -> Any:
    if sense == "equal":
        return left == right
    return left <= right if sense == "at_most" else left >= right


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
