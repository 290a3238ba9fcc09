"""Any award that is feasible under the same inputs as the official one."""

import math

from cotejo.audit.cheapest.official import Official
from cotejo.audit.cheapest.program import ONE, Linear, Program, total
from cotejo.audit.cheapest.variables import declare_energy, declare_mw, on_hand, on_offer
from cotejo.award import rules
from cotejo.award.rules import Award
from cotejo.award.terms import Source


def rival(official: Official) -> Award:
    program, own = official.program, official.award
    award = Award(own.terms, own.bands, total, own.demand)
    for source in award.terms.sources:
        on = official.on.get(source.id) or on_offer(program, source)
        declare_mw(program, award, source, ONE if source.virtual else program.binary(), on)
        declare_energy(program, award, source)
        for at in official.on_hand.get(source.id, ()):
            if source.unit.low[at] < source.unit.high[at]:
                _same_profile(official, award, source, at)
    for quota in award.terms.quotas:
        program.keep(rules.mw_limit(award, quota, quota.id))
    program.keep(rules.energy_balance(award))
    return award


def _same_profile(official: Official, award: Award, source: Source, at: tuple[int, int]) -> None:
    """Both awards' energy is one unknown share of their MW, relaxed by McCormick's envelope."""
    program, id, m = official.program, source.id, at[0]
    low, width = float(source.unit.low[at]), float(source.unit.high[at] - source.unit.low[at])
    if math.isinf(width) or math.isinf(program.bounds(award.mw[id][m])[1]):
        return
    theirs = award.energy[id][at]
    if source.traits.dispatchable:
        theirs = on_hand(program, award, source, *at)
        program.require(award.energy[id][at], "at_most", theirs)
    share, on = program.variable(0, width), official.on[id][m]
    program.require(share, "at_most", on * width)
    for side, energy in ((official.award, official.on_hand[id][at]), (award, theirs)):
        mw, taken = side.mw[id][m], side.taken[id][m]
        least, most = program.bounds(mw)
        limits = max(least, float(source.min_mw.low[m])), most
        # The share counts only while the offer is in that award.
        counted = program.variable(0, width)
        program.require(counted, "at_most", share)
        program.require(counted, "at_least", share - (on - taken) * width)
        _between(program, energy - mw * low, counted, limits)
        _between(program, mw * (low + width) - energy, taken * width - counted, limits)


def _between(program: Program, product: Linear, share: Linear, mw: tuple[float, float]) -> None:
    program.require(share, "at_least", 0)
    program.require(product, "at_least", share * mw[0])
    program.require(product, "at_most", share * mw[1])
