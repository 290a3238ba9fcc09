"""Explains an infeasible tender by the fewest requirements, and months, that cannot be met."""

import bisect
from dataclasses import replace

import numpy as np

from cotejo.award.fast.master import Master
from cotejo.award.fast.search import OutOfTimeError, search
from cotejo.award.solution import InfeasibleError
from cotejo.award.tender import Limit, Tender

_SENSES = {"equal": "exactly", "at_most": "at most", "at_least": "at least"}


def explain(tender: Tender, deadline: float) -> InfeasibleError:
    """Drops each requirement in turn, and keeps those without which an award would exist."""
    try:
        tender, conflict = _irreducible(tender, deadline)
        count = len(tender.months)

        def fails(start: int, end: int) -> bool:
            return not _feasible(_only_in(tender, start, end), deadline, slice(start, end))

        end = bisect.bisect_left(range(count), True, key=lambda last: fails(0, last + 1)) + 1
        start = bisect.bisect_left(range(end), True, key=lambda first: not fails(first, end)) - 1
    except OutOfTimeError:
        return InfeasibleError("No award is feasible. Raise the time limit to learn why.")

    months = tender.months[max(start, 0) : end]
    when = f"in {months[0]}" if len(months) == 1 else f"from {months[0]} to {months[-1]}"
    limits = {limit.id: limit for limit in _only_in(tender, max(start, 0), end).limits}
    lines = [
        f"  {name}: {_wanted(limits[name]) if name in limits else _rule(name, tender)}"
        for name in conflict
    ]
    what = "this requirement" if len(lines) == 1 else "these requirements together"
    head = (
        f"No award is feasible. Within their minimum and maximum MW, the offers cannot meet {what}"
    )
    remedy = "Ease a requirement, or add offers or a virtual offer that counts towards it."
    return InfeasibleError("\n".join([f"{head} {when}:", *lines, remedy]), conflict)


def _irreducible(tender: Tender, deadline: float) -> tuple[Tender, tuple[str, ...]]:
    conflict = []
    rules = ["monthly_energy", "min_monthly_load_factor", "min_annual_load_factor"]
    rules += ["energy_within_mw", "energy_balance"]
    steps = [(name, False) for name in rules] + sorted((limit.id, True) for limit in tender.limits)
    for name, is_limit in steps:
        if is_limit:
            eased = replace(tender, limits=tuple(x for x in tender.limits if x.id != name))
        else:
            eased = _without(tender, name)
        if _feasible(eased, deadline):
            conflict.append(name)
        else:
            tender = eased
    return tender, tuple(reversed(conflict))


def _without(tender: Tender, rule: str) -> Tender:
    match rule:
        case "monthly_energy":
            offers = tuple(replace(offer, monthly_energy=None) for offer in tender.offers)
            return replace(tender, offers=offers)
        case "min_monthly_load_factor":
            return replace(tender, min_monthly_load_factor=0.0)
        case "min_annual_load_factor":
            return replace(tender, min_annual_load_factor=0.0)
        case "energy_within_mw":
            return replace(tender, energy_within_mw=False)
    return replace(tender, demand=0 * tender.demand, energy_balance="at_least")


def _only_in(tender: Tender, start: int, end: int) -> Tender:
    """`tender` with its limits lifted outside those months."""
    inside = np.isin(np.arange(len(tender.months)), range(start, end))
    limits = tuple(replace(x, mw=np.where(inside, x.mw, np.nan)) for x in tender.limits)
    return replace(tender, limits=limits)


def _feasible(tender: Tender, deadline: float, months: slice = slice(None)) -> bool:
    """Whether any award keeps the limits, and the energy balance of `months`."""
    master = Master(tender, balanced=months)
    return search(master, deadline=deadline, any_award=True) is not None


def _wanted(limit: Limit) -> str:
    values = limit.mw[~np.isnan(limit.mw)]
    span = " to ".join(dict.fromkeys(f"{value:g}" for value in (values.min(), values.max())))
    members = sorted(limit.members)
    who = ", ".join(members) if 0 < len(members) <= 4 else f"{len(members)} offers"
    return f"{_SENSES[limit.sense]} {span} MW from {who}"


def _rule(name: str, tender: Tender) -> str:
    return {
        "monthly_energy": "no offer delivers more than its monthly energy",
        "min_monthly_load_factor": f"{tender.min_monthly_load_factor:.0%} for each DCC and month",
        "min_annual_load_factor": f"{tender.min_annual_load_factor:.0%} for each DCC and year",
        "energy_within_mw": "no offer delivers more in an hour than its MW",
        "energy_balance": f"{_SENSES[tender.energy_balance]} the demand of every hour",
    }[name]
