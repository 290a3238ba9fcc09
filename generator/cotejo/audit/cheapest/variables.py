"""The variables of an award under unknown inputs, and the rules on each source."""

import itertools
import math
from collections.abc import Mapping

from cotejo.audit.cheapest.program import ONE, Linear, Program
from cotejo.award import rules
from cotejo.award.rules import Award
from cotejo.award.terms import Source

_ON_OFFER = 15
"""Means over unknown months make a knapsack of them, which is slow to search."""


def on_offer(program: Program, source: Source) -> dict[int, Linear]:
    """By month, whether it is on offer: an unknown, where its maximum may be 0."""
    return {m: ONE if source.max_mw.low[m] else program.binary(_ON_OFFER) for m in source.months}


def declare_mw(
    program: Program, award: Award, source: Source, awarded: Linear, on: Mapping[int, Linear]
) -> None:
    """One yes or no for all its months, and the same MW in the months of a step."""
    if source.virtual:
        award.mw[source.id] = {m: program.variable() for m in source.months}
        return
    award.taken[source.id] = {m: _both(program, awarded, on[m]) for m in source.months}
    award.mw[source.id] = mw = {}
    for _, step in itertools.groupby(source.months, lambda m: rules.step_of(award.terms.rules, m)):
        months = list(step)
        most = float(source.max_mw.high[months].max())
        steady = program.variable(0, most)
        for m in months:
            if len(months) == 1 or not on[m].terms:
                mw[m] = steady
                continue
            mw[m] = program.variable(0, most)
            program.require(mw[m], "at_most", steady)
            if math.isfinite(most):
                program.require(mw[m], "at_least", steady - (ONE - on[m]) * most)
    program.keep(rules.mw_range(award, source))


def _both(program: Program, first: Linear, second: Linear) -> Linear:
    if not first.terms or not second.terms:
        return first if first.terms else second
    both = program.variable(0, 1)
    program.require(both, "at_most", first)
    program.require(both, "at_most", second)
    program.require(both, "at_least", first + second - 1)
    return both


def on_hand(program: Program, award: Award, source: Source, m: int, h: int) -> Linear:
    """The MW that its profile gives in that hour, at the MW awarded."""
    low, high = float(source.unit.low[m, h]), float(source.unit.high[m, h])
    mw: Linear = award.mw[source.id][m]
    if low == high:
        return mw * low
    least, most = program.bounds(mw)
    energy = program.variable(low * least, high * most if most else 0)
    program.require(energy, "at_least", mw * low)
    if math.isfinite(high):
        program.require(energy, "at_most", mw * high)
    return energy


def declare_energy(program: Program, award: Award, source: Source) -> None:
    """Any energy that the rules allow."""
    id, months = source.id, source.months * source.traits.sells_energy
    hours = [(m, h) for m in months for h in award.bands[m]]
    if source.traits.must_take:
        award.energy[id] = {at: on_hand(program, award, source, *at) for at in hours}
    else:
        most = {m: program.bounds(award.mw[id][m])[1] for m in months}
        units = {at: float(source.unit.high[at]) for at in hours}
        award.energy[id] = {
            at: program.variable(0, unit if math.isinf(unit) or not unit else unit * most[at[0]])
            for at, unit in units.items()
        }
    resells = award.terms.resells(source)
    award.resold[id] = {
        at: program.variable(0, program.bounds(bought)[1])
        for at, bought in award.energy[id].items()
        if resells
    }
    program.keep(rules.on_energy(award, source))
