"""What must hold for any tender, tried on seeded random ones that use every rule."""

import itertools
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from cotejo.audit.checker import violations
from cotejo.award import hourly, solvers
from cotejo.award.allocate import priced
from cotejo.award.fast import search
from cotejo.award.solution import InfeasibleError
from cotejo.award.solve import cheapest, solve
from support.tenders import random_tender

SEEDS = range(36)


@cache
def drawn(seed):
    """A tender, every third of them full of ties, and the fast path's award or None."""
    tender = random_tender(seed, coarse=seed % 3 == 0)
    try:
        return tender, solve(tender)
    except InfeasibleError:
        return tender, None


def hour_by_hour(model, solver="highs"):
    """The hourly model's own award, which the fast path has not touched."""
    outcome = solvers.run(model.problem, solver)
    return priced(model.tender, hourly.supply(model)) if outcome.status == "optimal" else None


def cost(solution):
    return solution and pytest.approx(solution.objective, rel=1e-7)


def test_the_random_tenders_use_every_rule():
    solved = [drawn(seed) for seed in SEEDS if drawn(seed)[1]]
    assert 20 < len(solved) < len(SEEDS)
    for rule, values in {
        "capacity_step": 3,
        "energy_balance": 2,
        "surplus": 2,
        "energy_within_mw": 2,
        "min_annual_load_factor": 3,
        "min_monthly_load_factor": 3,
    }.items():
        assert len({getattr(tender, rule) for tender, _ in solved}) == values
    winners = [(t, o, s.of(o.id)) for t, s in solved for o in t.offers if o.id in s.winners]
    assert len({offer.contract for _, offer, _ in winners}) == 4
    assert len({v.id for _, s in solved for v in s.virtual_offers if v.awarded}) == 4
    assert any(offer.max_mw[0] == 0 for _, offer, _ in winners)
    assert any(np.ptp(offer.energy_price, axis=1).any() for _, offer, _ in winners)
    assert any(got.resold.any() for _, _, got in winners)
    assert any(
        np.isclose(tender.days * got.energy.sum(axis=1), offer.monthly_energy).any()
        for tender, offer, got in winners
        if offer.contract == "OC" and offer.monthly_energy is not None and offer.max_mw.all()
    )
    assert any(solution.ties for _, solution in solved)


@pytest.mark.parametrize("solver", ["highs", "scip"])
@pytest.mark.parametrize("seed", SEEDS)
def test_both_formulations_and_two_solvers_reach_one_cost_that_the_checker_accepts(seed, solver):
    tender, fast = drawn(seed)
    reference = hour_by_hour(hourly.build(tender), solver)
    assert (fast and fast.objective) == cost(reference)
    if fast:
        assert fast.gap <= 1e-9
        assert violations(tender, fast) == violations(tender, reference) == []


@pytest.mark.parametrize("seed", range(100, 110))
def test_no_choice_of_winners_beats_the_optimum(seed):
    tender = random_tender(seed, offers=4)
    model, costs = hourly.build(tender), []
    binaries = [next(iter(by_month.values())) for by_month in model.award.taken.values()]
    for choice in itertools.product((0, 1), repeat=len(binaries)):
        for binary, value in zip(binaries, choice, strict=True):
            binary.lowBound = binary.upBound = value
        if found := hour_by_hour(model):
            costs.append(found.objective)
    assert min(costs, default=None) == cost(cheapest(tender))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_order_of_the_offers_does_not_change_the_result(seed):
    tender, solution = drawn(seed)
    rng = np.random.default_rng(seed)
    shuffled = replace(
        tender,
        offers=tuple(rng.permutation(tender.offers)),
        limits=tender.limits[::-1],
        virtual_offers=tender.virtual_offers[::-1],
    )
    if solution is None:
        assert cheapest(shuffled) is None
        return
    other = solve(shuffled)
    assert (other.objective, other.ties) == (solution.objective, solution.ties)
    for got in solution.offers + solution.virtual_offers:
        assert np.array_equal(other.of(got.id).mw, got.mw)
        assert np.array_equal(other.of(got.id).energy, got.energy)


@pytest.mark.parametrize("seed", SEEDS)
def test_cuts_from_any_other_tender_do_not_change_the_award(seed):
    tender, solution = drawn(seed)
    stranger = next(drawn(other)[1] for other in range(seed + 1, 99) if drawn(other)[1])
    if solution is None:
        assert cheapest(tender, stranger) is None
        return
    warm = solve(tender, start=stranger)
    assert warm.objective == cost(solution)
    for got in solution.offers:
        assert warm.of(got.id).mw == pytest.approx(got.mw, abs=1e-4)


@pytest.mark.parametrize("seed", SEEDS)
def test_handing_a_long_search_over_to_highs_gives_the_same_cost(seed, monkeypatch):
    tender, solution = drawn(seed)
    monkeypatch.setattr(search, "_NODES", 1)
    handed = cheapest(tender)
    assert (handed and handed.objective) == cost(solution)
    assert handed is None or (handed.status, violations(tender, handed)) == ("optimal", [])


@pytest.mark.parametrize("seed", [seed for seed in SEEDS if seed % 3 == 0])
def test_ties_hold_every_offer_whose_mw_the_hourly_model_can_move_at_no_cost(seed):
    tender, solution = drawn(seed)
    if solution is None:
        return
    model = hourly.build(tender)
    model.problem.addConstraint(model.problem.objective / 1e3 <= solution.objective / 1e3 + 1e-6)
    ranges = {tie.offer: (tie.low_mw, tie.high_mw) for tie in solution.ties}
    for got in solution.offers:
        months, ends = list(model.award.mw[got.id].values()), []
        for sign in (1, -1):
            model.problem.setObjective(sign * sum(months))
            ends.append(hour_by_hour(model).of(got.id).mean_mw)
        assert ends == pytest.approx(ranges.get(got.id, [got.mean_mw] * 2), abs=2e-3)
