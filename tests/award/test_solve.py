"""Each rule of the award model on a tender small enough to work by hand, in both formulations."""

import highspy
import numpy as np
import pytest

from cotejo.audit.checker import violations
from cotejo.award import hourly, solvers
from cotejo.award.solution import InfeasibleError
from cotejo.award.solve import cheapest, solve
from cotejo.award.tender import VirtualOffer
from cotejo.errors import InputError, NoOptimumError
from support.tenders import BACKSTOP, knapsack, limit, offer, tender

APRIL_TO_JUNE = ("2027-04", "2027-05", "2027-06")
HALF_DAY = np.repeat([1.0, 0.0], 12)


@pytest.fixture(params=["auto", "hourly"])
def award(request):
    def solved(tender):
        solution = solve(tender, formulation=request.param)
        assert solution.status == "optimal"
        assert solution.gap <= 1e-8
        assert violations(tender, solution) == []
        return solution

    return solved


def test_capacity_is_paid_by_the_kilowatt_and_energy_by_the_hours_of_the_month(award):
    solution = award(tender(offer("a", capacity=8, energy=100), need=10, demand=6))
    assert solution.objective == pytest.approx(10 * 8_000 + 6 * 720 * 100)
    assert solution.of("a").energy_mwh == pytest.approx(4_320)


def test_options_are_dispatched_cheapest_first(award):
    offers = offer("dear", energy=90), offer("cheap", energy=60)
    solution = award(tender(*offers, need=20, demand=8 + 6 * HALF_DAY))
    assert solution.of("cheap").energy_mwh == pytest.approx((10 + 8) * 360)
    assert solution.of("dear").energy_mwh == pytest.approx(4 * 360)


def test_must_take_energy_scales_with_the_awarded_share(award):
    solution = award(tender(offer("a", "DCC", energy=50, profile=8), need=5, demand=1))
    assert solution.of("a").energy == pytest.approx(np.full((1, 24), 4))
    assert solution.objective == pytest.approx(4 * 720 * 50)


def test_an_exact_balance_leaves_no_room_for_surplus(award):
    made = tender(offer("a", "DCC", energy=50, profile=8), need=5, demand=1, energy_balance="equal")
    assert award(made).of("a").mean_mw == pytest.approx(1.25)


def test_surplus_resold_at_cost_is_not_paid_for(award):
    dcc = offer("a", "DCC", energy=50, profile=8)
    solution = award(tender(dcc, need=5, demand=1, energy_balance="equal", surplus="resold"))
    assert solution.of("a").resold == pytest.approx(np.full((1, 24), 3))
    assert solution.objective == pytest.approx(720 * 50)


def test_an_offer_gets_its_minimum_or_nothing(award):
    offers = offer("big", "SP", (8, 10), capacity=5), offer("small", "SP", (1, 6), capacity=9)
    assert award(tender(*offers, need=6)).winners == {"small"}
    solution = award(tender(*offers, need=10.5))
    assert [each.mean_mw for each in solution.offers] == pytest.approx([9.5, 1])


def test_an_award_binds_in_every_month_of_the_offer(award):
    offers = offer("a", "SP", (4, 10), capacity=5, months=3), offer("b", "SP", capacity=9, months=3)
    made = tender(*offers, need=[10, 10, 3], months=APRIL_TO_JUNE, capacity_step="month")
    assert award(made).winners == {"b"}


@pytest.mark.parametrize(
    ("step", "mw"), [("month", [9, 7, 5]), ("year", [9, 5, 5]), ("contract", [5, 5, 5])]
)
def test_mw_stay_the_same_within_a_step_and_a_year_starts_in_may(award, step, mw):
    bid = offer("a", "SP", capacity=5, months=3)
    made = tender(bid, need=[9, 7, 5], months=APRIL_TO_JUNE, capacity_step=step)
    assert award(made).of("a").mw == pytest.approx(mw)


def test_the_virtual_offer_covers_the_months_before_a_late_start(award):
    late = offer("a", "SP", ([0, 4, 4], [0, 10, 10]), capacity=5, months=3)
    solution = award(tender(late, need=10, months=APRIL_TO_JUNE))
    assert solution.of("virtual").mw == pytest.approx([10, 0, 0])
    assert solution.of("a").mean_mw == pytest.approx(10)


def test_an_offer_whose_monthly_limits_share_no_value_cannot_win_steady_mw(award):
    bid = offer("a", "SP", ([8, 1, 1], [10, 5, 5]), months=3)
    assert not award(tender(bid, need=10, months=APRIL_TO_JUNE)).winners


def test_a_mixed_offer_runs_in_the_hours_of_its_cheap_source(award):
    offers = offer("mixed", energy=200 - 170 * HALF_DAY), offer("flat", energy=100)
    solution = award(tender(*offers, need=20, demand=10))
    assert solution.objective == pytest.approx(3_600 * 30 + 3_600 * 100)


def test_generated_energy_is_capped_and_brings_no_firm_capacity(award):
    sun = offer("sun", "EG", energy=40, profile=10 * HALF_DAY)
    solution = award(tender(sun, need=7, demand=7, limits=[limit("cap", "sun", "at_most", 4)]))
    assert solution.of("sun").energy_mwh == pytest.approx(4 * 360)
    assert solution.of("virtual").mean_mw == pytest.approx(7)


def test_a_quota_brings_in_a_dearer_offer(award):
    offers = offer("a", "SP", capacity=5), offer("b", "SP", capacity=9)
    solution = award(tender(*offers, need=10, limits=[limit("quota", "b", "at_least", 3)]))
    assert solution.objective == pytest.approx(7 * 5_000 + 3 * 9_000)


def test_a_coupled_virtual_offer_sells_energy_only_with_its_capacity(award):
    virtual = VirtualOffer("cap", "coupled", 10, 100), BACKSTOP
    solution = award(tender(offer("a", "SP", capacity=5), need=10, demand=4, virtual=virtual))
    assert solution.objective == pytest.approx(6 * 5_000 + 4 * 10_000 + 4 * 720 * 100)


def test_virtual_offers_of_one_product_cap_its_price(award):
    virtual = VirtualOffer("sp", "capacity", 8), VirtualOffer("eg", "energy", 0, 111), BACKSTOP
    offers = offer("a", "SP", capacity=8.5), offer("b", "EG", energy=112)
    limits = [limit("need", "a sp virtual", "at_least", 10)]
    solution = award(tender(*offers, demand=4, virtual=virtual, limits=limits))
    assert solution.objective == pytest.approx(80_000 + 4 * 720 * 111)
    limits.append(limit("cap", "eg", "at_most", 1))
    solution = award(tender(*offers, demand=4, virtual=virtual, limits=limits))
    assert solution.of("b").mean_mw == pytest.approx(3)


def test_limited_monthly_energy_is_kept_for_the_dearest_hours(award):
    hydro = offer("hydro", energy=20, monthly_energy=np.array([1_800.0]))
    made = tender(hydro, offer("oil", energy=100), need=20, demand=8 + 6 * HALF_DAY)
    # The peak takes 4 MW × 360 h of hydro from the virtual offer; the other 360 MWh replace oil.
    assert award(made).objective == pytest.approx(1_800 * 20 + (22 * 360 - 1_800) * 100)


def test_limited_monthly_energy_bounds_the_mw_of_a_fixed_profile(award):
    dcc = offer("a", "DCC", energy=20, profile=5, monthly_energy=np.array([1_440.0]))
    assert award(tender(dcc, need=10, demand=10)).of("a").mean_mw == pytest.approx(4)


@pytest.mark.parametrize("step", ["contract", "month"])
@pytest.mark.parametrize(
    ("profile", "rule", "wins"),
    [
        (4.0, {"min_annual_load_factor": 0.4}, True),
        (3.9, {"min_annual_load_factor": 0.4}, False),
        (1.6, {"min_monthly_load_factor": 0.16}, True),
        (1.5, {"min_monthly_load_factor": 0.16}, False),
        (11, {}, True),
        (11, {"energy_within_mw": True}, False),
    ],
)
def test_a_dcc_whose_profile_breaks_a_rule_cannot_win(award, step, profile, rule, wins):
    made = tender(offer("a", "DCC", profile=profile), need=10, capacity_step=step, **rule)
    assert award(made).of("a").awarded is wins


def test_energy_stays_within_awarded_mw_and_generated_energy_within_installed_mw(award):
    offers = offer("oc", energy=10, profile=15), offer("eg", "EG", energy=20, profile=12.5)
    solution = award(tender(*offers, need=4, demand=30, energy_within_mw=True))
    assert solution.of("oc").energy.max() == pytest.approx(4)
    assert solution.of("eg").mean_mw == pytest.approx(8)


def test_without_a_virtual_offer_the_peak_must_be_covered(award):
    offers = offer("a", capacity=5, energy=50), offer("b", capacity=9, energy=50.5)
    solution = award(tender(*offers, demand=8 + 6 * HALF_DAY, virtual=()))
    assert [each.mean_mw for each in solution.offers] == pytest.approx([10, 4])


def test_a_tender_that_wants_nothing_awards_nothing(award):
    solution = award(tender(offer("a", capacity=5, mw=(1, 10)), offer("never", mw=(0, 0))))
    assert (solution.objective, solution.winners) == (0, set())


def test_a_tender_with_no_offers_goes_to_the_virtual_one(award):
    assert award(tender(need=2, demand=1)).objective == pytest.approx(100_000 + 720 * 500)


def test_another_solver_falls_back_to_the_hourly_model_and_says_so():
    solution = solve(tender(offer("a", "SP", capacity=5), need=10), solver="scip")
    assert (solution.formulation, solution.solver[:4]) == ("hourly", "SCIP")
    assert "hourly model" in solution.notes[0]
    assert solution.objective == pytest.approx(50_000)


@pytest.mark.parametrize("solver", solvers.SOLVERS)
def test_no_solver_passes_an_infeasible_tender_for_an_optimum(solver):
    try:
        solvers.choose(solver)
    except InputError:
        pytest.skip(f"{solver} is not installed")
    offers = offer("a", "SP", (8, 10), capacity=5), offer("b", "SP", (8, 10), capacity=6)
    with pytest.raises(InfeasibleError):
        solve(tender(*offers, need=12, virtual=()), solver=solver, formulation="hourly")
    feasible = tender(*offers, need=17, virtual=())
    assert solve(feasible, solver=solver, formulation="hourly").objective == pytest.approx(93_000)


def test_an_unknown_solver_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match="highs, scip, cbc"):
        solve(tender(need=1), solver="gurobi")


def test_a_time_limit_gives_a_feasible_award_and_a_true_gap():
    made = knapsack()
    hurried, optimum = solve(made, time_limit=0), solve(made)
    assert hurried.status == "time_limit"
    assert violations(made, hurried) == []
    assert hurried.objective * (1 - hurried.gap) <= optimum.objective < hurried.objective


@pytest.mark.parametrize("solver", ["highs", "scip"])
def test_a_solver_that_runs_out_of_time_claims_no_optimum(solver):
    problem = hourly.build(knapsack()).problem
    try:
        assert solvers.run(problem, solver, seconds=1e-9).status == "time_limit"
    except NoOptimumError as error:
        assert "time limit" in str(error)


def test_a_search_can_require_an_offer_or_a_cost_to_beat():
    made = tender(offer("a", "SP", capacity=5), offer("b", "SP", (2, 10), capacity=9), need=10)
    assert cheapest(made, required="b").objective == pytest.approx(58_000)
    assert cheapest(made, below=50_001).objective == pytest.approx(50_000)
    assert cheapest(made, below=49_999) is None


def test_a_stalled_simplex_is_tried_again_and_never_taken_for_a_result(monkeypatch):
    made, real_run = tender(offer("a", "SP", capacity=5), need=10), highspy.Highs.run

    def stalls_unless_scaled(highs):
        return real_run(highs) if highs.getOptions().simplex_scale_strategy else None

    monkeypatch.setattr(highspy.Highs, "run", stalls_unless_scaled)
    assert solve(made).objective == pytest.approx(50_000)
    monkeypatch.setattr(highspy.Highs, "run", lambda highs: None)
    with pytest.raises(NoOptimumError, match="no result"):
        solve(made)


def test_offers_that_cover_the_demand_exactly_are_feasible(award):
    sizes = [1000.1, 2000.2, 333.3, 0.7]
    offers = [offer(f"o{k}", "DCC", (mw, mw), energy=50) for k, mw in enumerate(sizes)]
    made = tender(*offers, demand=3334.3, virtual=(), energy_balance="equal")
    assert len(award(made).winners) == 4


def test_a_late_start_with_the_new_year_leaves_the_year_before_to_the_virtual_offer(award):
    late = offer("a", "SP", ([0, 4, 4], [0, 10, 10]), capacity=5, months=3)
    made = tender(late, need=10, months=APRIL_TO_JUNE, capacity_step="year")
    assert award(made).of("virtual").mw == pytest.approx([10, 0, 0])


def test_a_requirement_of_one_month_buys_nothing_in_the_others(award):
    april = limit("need", "virtual", "at_least", [1, np.nan, np.nan], months=3)
    solution = award(tender(months=APRIL_TO_JUNE, limits=[april]))
    assert solution.of("virtual").mw == pytest.approx([1, 0, 0])


@pytest.mark.parametrize(
    ("mw", "terms", "rule"),
    [
        (1, {"profile": 0.6}, {"min_annual_load_factor": 0.6}),
        (1, {"profile": 0.4, "monthly_energy": np.array([288.0])}, {}),
        (0.3, {"profile": 0.1 + 0.2}, {"energy_within_mw": True}),
    ],
)
def test_a_profile_that_meets_a_rule_exactly_is_not_failed_by_a_float(award, mw, terms, rule):
    assert award(tender(offer("a", "DCC", (mw, mw), **terms), need=mw, **rule)).winners == {"a"}


def test_a_year_s_load_factor_counts_only_the_months_on_offer(award):
    june = offer("a", "DCC", (0, [0, 0, 10]), profile=[[0], [0], [4]], months=3)
    made = tender(june, need=10, months=APRIL_TO_JUNE, min_annual_load_factor=0.4)
    assert award(made).winners == {"a"}


def test_a_coupled_virtual_offer_follows_each_month_s_demand_if_bare_mw_cost_less(award):
    virtual = VirtualOffer("cap", "coupled", 10, 100), VirtualOffer("sp", "capacity", 5)
    made = tender(need=10, demand=[[2], [4], [6]], months=APRIL_TO_JUNE, virtual=virtual)
    assert award(made).of("cap").mw == pytest.approx([2, 4, 6])
