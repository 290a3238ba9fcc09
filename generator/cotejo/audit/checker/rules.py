"""The constraints of the official texts. "Equation N" is that of CNEE-102-2014, section 4.3."""

from collections.abc import Iterator

import numpy as np

from cotejo.audit.checker.violation import Judge, Violation
from cotejo.award.solution import Allocation, Solution
from cotejo.award.tender import Array, Offer, Tender, VirtualOffer

_MUST_TAKE = ("DCC", "EG")
_NO_MW = 1e-5


def broken_rules(tender: Tender, solution: Solution) -> list[Violation]:
    """Each constraint that the award's MW and hourly energy break, once for each subject."""
    given = {each.id: each for each in solution.offers + solution.virtual_offers}
    found = [*_limits(tender, given), *_energy_balance(tender, given)]
    for offer in tender.offers:
        judge, got = Judge(tender.months, offer.id), given[offer.id]
        found += _signs(judge, got)
        found += _capacity(judge, tender, offer, got)
        found += _energy(judge, tender, offer, got)
        found += _load_factors(judge, tender, got) if offer.contract == "DCC" else ()
    for virtual in tender.virtual_offers:
        judge, got = Judge(tender.months, virtual.id), given[virtual.id]
        found += _signs(judge, got)
        found += _virtual(judge, virtual, got)
    return found


def _limits(tender: Tender, given: dict[str, Allocation]) -> Iterator[Violation]:
    """Equations 1, 13 and 14, and any other cap or quota. Equation 10 is a limit's members."""
    for limit in tender.limits:
        mw = np.zeros(len(tender.months))
        for id in sorted(limit.members & given.keys()):
            mw = mw + given[id].mw
        yield from Judge(tender.months, limit.id).require("limit", mw, limit.sense, limit.mw)


def _energy_balance(tender: Tender, given: dict[str, Allocation]) -> Iterator[Violation]:
    """Equation 2; CNEE-275-2025, section 3.3.2, lets purchases exceed demand."""
    kept = np.zeros(tender.demand.shape)
    for each in tender.offers + tender.virtual_offers:
        kept = kept + given[each.id].energy - given[each.id].resold
    judge = Judge(tender.months)
    yield from judge.require("energy_balance", kept, tender.energy_balance, tender.demand)


def _signs(judge: Judge, got: Allocation) -> Iterator[Violation]:
    for values in (got.mw, got.energy, got.resold):
        yield from judge.require("negative", values, "at_least", 0.0)


def _capacity(judge: Judge, tender: Tender, offer: Offer, got: Allocation) -> Iterator[Violation]:
    """Equation 5, with one yes or no for all the offer's months."""
    on_offer = offer.max_mw > 0
    yield from judge.require("max_mw", got.mw, "at_most", offer.max_mw)
    if (got.mw[on_offer] > _NO_MW).any():
        yield from judge.require("min_mw", got.mw, "at_least", offer.min_mw * on_offer)
    if tender.capacity_step != "month":
        steps = _seasonal_years(tender) * (tender.capacity_step == "year")
        first = np.full(len(steps), np.nan)
        for step in np.unique(steps[on_offer]):
            months = on_offer & (steps == step)
            first[months] = got.mw[months][0]
        yield from judge.require("steady_mw", got.mw, "equal", first)


def _energy(judge: Judge, tender: Tender, offer: Offer, got: Allocation) -> Iterator[Violation]:
    on_offer = offer.max_mw > 0
    share = np.divide(got.mw, offer.max_mw, out=np.zeros(len(on_offer)), where=on_offer)
    curve = offer.profile * share[:, None]
    if offer.contract in _MUST_TAKE:
        # Equations 4 and 6. Equation 3 is equation 4 added up over a month.
        yield from judge.require("must_take", got.energy, "equal", curve)
    elif offer.contract == "OC":
        # CNEE-275-2025, section 3.4.4.2.
        yield from judge.require("energy_within_profile", got.energy, "at_most", curve)
    else:
        yield from judge.require("no_energy", got.energy, "at_most", 0.0)

    # Section 4.2 of CNEE-102-2014: only must-take energy has a surplus to resell.
    may_resell = tender.surplus == "resold" and offer.contract in _MUST_TAKE
    yield from judge.require("resale", got.resold, "at_most", got.energy.clip(0) * may_resell)

    if tender.energy_within_mw and offer.contract != "SP":
        # Equations 11 and 12; CNEE-146-2023, section 5.3.2, iv.
        mw = offer.max_mw if offer.contract == "EG" else got.mw
        yield from judge.require("energy_within_mw", got.energy, "at_most", mw[:, None])
    if offer.monthly_energy is not None:
        # CNEE-146-2023, section 5.3.2, iii. Compared as mean MW, the scale of the tolerance.
        hours = 24 * tender.days
        mean, most = got.energy.mean(axis=1), offer.monthly_energy / hours
        yield from judge.require("monthly_energy", mean, "at_most", most)


def _load_factors(judge: Judge, tender: Tender, got: Allocation) -> Iterator[Violation]:
    """Equations 7 and 8, with each side as mean MW. A year is named by its first month."""
    mean = got.energy.mean(axis=1)
    if tender.min_monthly_load_factor:
        least = tender.min_monthly_load_factor * got.mw
        yield from judge.require("monthly_load_factor", mean, "at_least", least)
    if tender.min_annual_load_factor:
        least = tender.min_annual_load_factor * _annual_mean(tender, got.mw)
        yield from judge.require(
            "annual_load_factor", _annual_mean(tender, mean), "at_least", least
        )


def _virtual(judge: Judge, virtual: VirtualOffer, got: Allocation) -> Iterator[Violation]:
    """CNEE-275-2025, section 3.5. One that sells only energy has equivalent MW, as an EG does."""
    yield from judge.require("resale", got.resold, "at_most", 0.0)
    if virtual.kind in ("coupled", "energy"):
        yield from judge.require("energy_within_mw", got.energy, "at_most", got.mw[:, None])
    elif virtual.kind == "capacity":
        yield from judge.require("no_energy", got.energy, "at_most", 0.0)


def _seasonal_years(tender: Tender) -> Array:
    """A seasonal year runs from May to April."""
    return np.array([int(month[:4]) - (month[5:] < "05") for month in tender.months], float)


def _annual_mean(tender: Tender, by_month: Array) -> Array:
    """For each month, the mean over the days of its seasonal year."""
    years = _seasonal_years(tender)
    days = (years[:, None] == years) * tender.days
    mean: Array = days @ by_month / days.sum(axis=1)
    return mean
