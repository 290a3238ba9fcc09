"""What an official award that is not feasible costs, and which rules it breaks."""

from dataclasses import replace

import numpy as np

from cotejo.audit.checker import Violation, broken_rules, total_cost
from cotejo.audit.resolve.official import Official
from cotejo.award.rounds.selection import only
from cotejo.award.solve import solve
from cotejo.award.tender import KW_PER_MW, Array, Limit, Offer, Tender, VirtualOffer
from cotejo.messages import Words, msg


def as_printed(tender: Tender, official: Official) -> tuple[float, list[Violation]]:
    """Its cost, and what the independent checker finds.

    The MW are those printed. The dispatch and the virtual offers do their best with them.
    """
    awarded = only(tender, frozenset(official))
    solution = solve(_forgiving(awarded, official))
    own = {virtual.id for virtual in awarded.virtual_offers}
    solution = replace(
        solution, virtual_offers=tuple(v for v in solution.virtual_offers if v.id in own)
    )
    found = broken_rules(awarded, solution)
    beyond_rounding = [v for v in found if abs(v.value - v.bound) > _rounding(v, awarded, official)]
    return total_cost(awarded, solution), beyond_rounding or found


def told(violation: Violation) -> Words:
    return msg(
        f"optimality.violation.{violation.sense}",
        rule=msg(f"optimality.rule.{violation.rule}", subject=violation.subject),
        month=violation.month,
        value=violation.value,
        bound=violation.bound,
    )


def _forgiving(tender: Tender, official: Official) -> Tender:
    """A tender in which the printed MW are feasible: caps give way, and dear slack fills gaps."""
    offers = tuple(_fixed(offer, official[offer.id].mw) for offer in tender.offers)
    dearest = max(float(np.max(o.energy_price)) for o in tender.offers + tender.virtual_offers)
    for_capacity = max(float(np.max(o.capacity_price)) for o in offers + tender.virtual_offers)
    per_mwh, per_kw = _slack_prices(dearest, for_capacity)
    slack = [VirtualOffer("slack energy", "energy", energy_price=per_mwh)]
    limits = [Limit(f"official {o.id}", frozenset({o.id}), "at_least", o.min_mw) for o in offers]
    for limit in tender.limits:
        fixed = sum((o.min_mw for o in offers if o.id in limit.members), np.zeros(len(limit.mw)))
        if limit.sense != "at_most":
            slack.append(VirtualOffer(f"slack {limit.id}", "capacity", per_kw))
            limit = replace(limit, members=limit.members | {slack[-1].id})
        limits.append(replace(limit, mw=np.maximum(limit.mw, fixed)))
    return Tender(
        tender.months,
        tender.days,
        tender.demand,
        offers,
        tuple(limits),
        (*tender.virtual_offers, *slack),
        capacity_step="month",
        energy_balance="at_least",
        surplus=tender.surplus,
    )


def _slack_prices(energy_price: float, capacity_price: float) -> tuple[float, float]:
    """Prices above any offer's, even one whose MW are bought for one hour a day of February.

    >>> _slack_prices(100, 14)  # such an offer's MWh costs 100 + 14,000 ÷ 28
    (1201.0, 29)
    """
    return 2 * (energy_price + capacity_price * KW_PER_MW / 28) + 1, 2 * capacity_price + 1


def _fixed(offer: Offer, printed: Array) -> Offer:
    """The offer with no choice of MW where they are printed. Its profile keeps its proportion."""
    least = np.where(np.isnan(printed), offer.min_mw, printed)
    most = np.where(np.isnan(printed), offer.max_mw, printed)
    share = np.divide(most, offer.max_mw, out=np.zeros_like(most), where=offer.max_mw > 0)
    limit = offer.monthly_energy if offer.traits.dispatchable else None
    profile = offer.profile * share[:, None]
    return replace(offer, min_mw=least, max_mw=most, profile=profile, monthly_energy=limit)


def _rounding(violation: Violation, tender: Tender, official: Official) -> float:
    """How far the rounding of the printed MW could move the two sides of a constraint apart."""
    limits = {limit.id: limit.members for limit in tender.limits}
    if violation.rule == "limit":
        involved = limits[violation.subject] & official.keys()
    else:
        involved = frozenset({violation.subject}) if violation.subject else frozenset(official)
    return sum(float(official[id].rounding.max()) for id in involved if id in official)
