"""The least by which the official award is dearer than a rival, whatever was not published.

A floor accuses, so it rests on the record alone. Each rival is feasible under all of its inputs.
"""

import math
from collections.abc import Iterator

import numpy as np

from cotejo.audit.cheapest.official import Official, banded_for, official
from cotejo.audit.cheapest.program import Linear, total
from cotejo.audit.cheapest.purchases import greatest_excess, purchases
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.cheapest.tenders import least_favourable
from cotejo.audit.solved import NOISE, PRECISION
from cotejo.audit.verified import cheapest
from cotejo.award.rules import Award
from cotejo.award.solution import Solution
from cotejo.award.tender import HOURS, KW_PER_MW
from cotejo.award.terms import Source, Terms


def floor(statement: Statement, cost: float, noise: float) -> float:
    """`cost` is what some admitted award costs at its lowest prices."""
    if statement.hidden_rules:
        return 0.0  # what the case does not state may bar any rival
    return max([0.0, *_against_a_rival(statement, cost, noise), *_handed_over(statement, noise)])


def _against_a_rival(statement: Statement, cost: float, noise: float) -> Iterator[float]:
    terms = statement.terms
    tender = least_favourable(terms)
    rival = cheapest(tender) if tender and (tender.offers or tender.virtual_offers) else None
    if rival is None or not _sheds_demand(terms, rival):
        return
    given = {each.id: each for each in rival.offers + rival.virtual_offers}
    at_lowest = sum(
        KW_PER_MW * source.capacity_price.low @ got.mw
        + terms.rules.days @ (source.energy_price.low * (got.energy - got.resold)).sum(axis=1)
        for source in terms.sources
        if (got := given.get(source.id))
    )
    if cost - at_lowest <= noise:
        return
    own = official(statement, banded_for(statement), completed=False)
    hours = [dict.fromkeys(range(HOURS), 1)] * len(terms.rules.months)
    fixed = Award(terms, hours, total, {})
    for id, got in given.items():
        if got.awarded:
            fixed.mw[id] = {m: float(mw) for m, mw in enumerate(got.mw) if mw}
            kept = np.ndenumerate(got.energy - got.resold)
            fixed.energy[id] = {(m, h): float(mw) for (m, h), mw in kept if mw}
    excess = greatest_excess(own.program, purchases(fixed), purchases(own.award))
    if excess is not None:
        yield _least(own, excess * -1, noise)


def _sheds_demand(terms: Terms, rival: Solution) -> bool:
    """It meets the highest demand. If purchases must equal a lower one, its options give way."""
    if terms.rules.energy_balance != "equal" or terms.demand.exact:
        return True
    forced = {source.id for source in terms.sources if terms.forced(source)}
    taken = sum(each.energy for each in rival.offers if each.id in forced)
    return bool((taken <= terms.demand.low + NOISE).all())


def _least(own: Official, gain: Linear, noise: float) -> float:
    found = own.program.maximise(gain * -1, within=noise / 2, gap=PRECISION)
    return -found.bound if math.isfinite(found.bound) else 0.0


def _handed_over(statement: Statement, noise: float) -> Iterator[float]:
    """The rival is the official award itself, with some winners' MW and energy in other hands."""
    terms, official_ids = statement.terms, statement.winners | statement.undecided
    free = [source for source in terms.sources if source.id not in official_ids]
    pairs: list[tuple[Source, Source]] = []
    own = None
    for winner in (source for source in terms.sources if source.id in statement.winners):
        able = [s for s in free if _undercuts(terms, s, winner) and _can_stand_in(terms, s, winner)]
        if able:
            own = own or official(statement, banded_for(statement), completed=False)
            able = [source for source in able if source.virtual or _has_room(own, source, winner)]
        if able:
            best = min(able, key=lambda s: (s.energy_price.high.sum(), s.capacity_price.high.sum()))
            pairs.append((winner, best))
            free = [source for source in free if source.virtual or source is not best]
    if own and pairs:
        gain = total(part for pair in pairs for part in _gain(own.award, *pair))
        yield _least(own, gain, noise)


def _undercuts(terms: Terms, other: Source, winner: Source) -> bool:
    """In each month, even if the winner's energy were as much or as little as suits it."""
    months = winner.months
    capacity = (winner.capacity_price.low - other.capacity_price.high)[months]
    saving = KW_PER_MW * capacity
    if winner.traits.sells_energy:
        energy = (winner.energy_price.low - other.energy_price.high)[months]
        if not np.isfinite(energy).all():
            return False
        least = winner.unit.low[months] * terms.forced(winner)
        hours = np.where(energy < 0, winner.unit.high[months], least)
        saving = saving + terms.rules.days[months] * (energy * hours).sum(axis=1)
        if (energy > 0).any():
            return bool((saving >= 0).all())
    return bool((saving >= 0).all() and saving.any())


def _can_stand_in(terms: Terms, other: Source, offer: Source) -> bool:
    """Whether `other` could give the offer's energy from as many MW, and keep every limit."""
    months = offer.months
    if offer.traits.sells_energy:
        unit = offer.unit.high[months]
        if terms.rules.energy_within_mw and offer.traits.firm:
            unit = unit.clip(0, 1)
        own = other.unit.low[months]
        if terms.rules.energy_within_mw and not other.virtual:
            own = own.clip(0, 1)
        rationed = np.isfinite(other.monthly_energy.low[months]).any()
        if not other.traits.dispatchable or rationed or (unit > own).any():
            return False
    elif other.traits.must_take:
        return False
    return all(quota.survives(offer.id, other.id) for quota in terms.quotas)


def _has_room(own: Official, loser: Source, winner: Source) -> bool:
    """Whether every MW that the winner may have had are within the loser's limits."""
    mw = own.award.mw[winner.id]
    ends = {m: own.program.bounds(each) for m, each in mw.items()}
    return loser.months == winner.months and all(
        loser.min_mw.high[m] <= low + NOISE and high - NOISE <= loser.max_mw.low[m] and low > 0
        for m, (low, high) in ends.items()
    )


def _gain(award: Award, winner: Source, other: Source) -> Iterator[tuple[Linear, float]]:
    days = award.terms.rules.days
    for m, mw in award.mw[winner.id].items():
        yield mw, KW_PER_MW * (winner.capacity_price.low[m] - other.capacity_price.high[m])
    source, taker = ({each.id: each for each in award.terms.sources}[s.id] for s in (winner, other))
    for (m, h), energy in award.energy[winner.id].items():
        kept = energy - award.resold[winner.id].get((m, h), 0.0)
        # A band is alike in the winner's price, but need not be in the other's.
        saving = source.energy_price.low[m, h] - taker.energy_price.high[m].max()
        yield kept, saving * award.bands[m][h] * days[m]
