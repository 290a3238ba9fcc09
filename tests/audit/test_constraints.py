"""Official awards of May and June 2026: 61 days, or 1,464 hours."""

import pytest

from cotejo.audit.check import Verdict
from cotejo.audit.run import run_family
from cotejo.cases.load import load_case
from cotejo.messages import LANGUAGES, say
from support.cases import bundled, refusal, write_case

HOLDS, FAILS = Verdict.REPRODUCED, Verdict.DISCREPANCY
FITS, OPEN = Verdict.CONSISTENT, Verdict.UNVERIFIABLE
OFFERS = "id,contract,min_mw,max_mw\na,DCC,2,10\nb,OC,2,10\nloser,OC,2,10"
VIRTUAL = "id,kind\nov,decoupled"
BY_MONTH = {"capacity_step": "month"}


def write(tmp_path, rule, rules=None, end="2026-06", **tables):
    """`rule` is a row of `constraints`, from its second cell on."""
    cells = (rule + ",,,").split(",")[:4]
    defaults = {
        "offers": OFFERS,
        "constraints": f"id,rule,limit,applies_to,percent,missing\nx,{','.join(cells)},data",
        "missing": "id,holder,what_en,settles_en\ndata,CNEE,The data,The rule",
    }
    header = {
        "rules": {"capacity_step": "contract"} | (rules or {}),
        "numbers": {"decimal": "."},
        "end": end,
    }
    return write_case(tmp_path, header, **defaults | tables)


def checks(*arguments, **tables):
    found = run_family("constraints", load_case(write(*arguments, **tables)))
    assert all(say(check.title, language) for check in found for language in LANGUAGES)
    found = [check for check in found if check.id.startswith("constraints.x.")]
    assert all(check.missing == ("data",) for check in found if check.id.endswith("untested"))
    return {check.id.removeprefix("constraints.x."): check for check in found}


def verdicts(*arguments, **tables):
    return {id: check.verdict for id, check in checks(*arguments, **tables).items()}


def limit(members, sense, mw):
    return f"id,applies_to,sense,all\nl,{members},{sense},{mw}"


def profile(offer, may, june=None):
    rows = (f"{offer},{hour},{may},{june or may}" for hour in range(24))
    return "\n".join(["offer,hour,may,jun", *rows])


@pytest.mark.parametrize(
    ("sense", "mw", "verdict"),
    [
        ("equal", "10.1", HOLDS),
        ("equal", "10.11", FAILS),
        ("at_most", "9.9", HOLDS),
        ("at_most", "9.89", FAILS),
        ("at_least", "10.1", HOLDS),
        ("at_least", "10.11", FAILS),
    ],
)
def test_awarded_mw_meet_a_limit_within_their_rounding(tmp_path, sense, mw, verdict):
    tables = {"awards": "offer,mean_mw\na,6.0\nb,4.0", "limits": limit("DCC OC", sense, mw)}
    assert verdicts(tmp_path, "limit,l", **tables) == {"all": verdict}


def test_a_limit_is_tested_in_each_period_that_has_its_own_figures(tmp_path):
    tables = {
        "awarded_mw": "offer,2026-05,2026-06\na,6.0,9.0",
        "limits": limit("DCC", "at_most", 8),
    }
    assert verdicts(tmp_path, "limit,l", **tables) == {"2026-05": HOLDS, "2026-06": FAILS}


def test_unpublished_virtual_mw_fill_a_requirement_but_cannot_undo_an_excess(tmp_path):
    tables = {"awards": "offer,mean_mw\na,6.0\nb,4.0", "virtual_offers": VIRTUAL}
    check = checks(tmp_path, "limit,l", limits=limit("DCC OC ov", "equal", 15), **tables)["all"]
    assert (check.verdict, check.implied[0].low, check.implied[0].high) == (FITS, 4.9, 5.1)
    assert verdicts(tmp_path, "limit,l", limits=limit("DCC OC ov", "equal", 9), **tables) == {
        "all": FAILS
    }


def test_a_floor_that_unpublished_virtual_mw_always_meet_is_not_tested(tmp_path):
    tables = {"awards": "offer,mean_mw\na,6.0", "virtual_offers": VIRTUAL}
    found = verdicts(tmp_path, "limit,l", limits=limit("DCC ov", "at_least", 15), **tables)
    assert found == {"untested": OPEN}


@pytest.mark.parametrize(("virtual", "verdict"), [("5.00", HOLDS), ("4.00", FAILS)])
def test_published_totals_stand_in_for_each_offer_s_mw(tmp_path, virtual, verdict):
    found = verdicts(
        tmp_path,
        "limit,l",
        BY_MONTH,
        awards="offer,mean_mw\na,6.0\nb,4.0",
        awarded_totals=f"id,applies_to,all\nreal,DCC OC,10.00\nvirtual,ov,{virtual}",
        virtual_offers=VIRTUAL,
        limits=limit("DCC OC ov", "equal", 15),
    )
    assert found == {"all": verdict}


@pytest.mark.parametrize(("floor", "verdict"), [(7, FITS), (8, FAILS)])
def test_a_total_bounds_the_mw_of_a_part_of_it(tmp_path, floor, verdict):
    tables = {"awards": "offer\na\nb", "awarded_totals": "id,applies_to,all\nreal,DCC OC,7.00"}
    found = verdicts(tmp_path, "limit,l", limits=limit("DCC", "at_least", floor), **tables)
    assert found == {"all": verdict}


@pytest.mark.parametrize(
    ("contract", "cap", "expected"),
    [("DCC", 8, {"all": FITS}), ("DCC", 5, {"all": FAILS}), ("", 5, {"untested": OPEN})],
)
def test_an_offer_of_unknown_contract_may_or_may_not_count(tmp_path, contract, cap, expected):
    tables = {"offers": f"id,contract\na,{contract}\nb,", "awards": "offer,mean_mw\na,6.0\nb,4.0"}
    assert verdicts(tmp_path, "limit,l", limits=limit("DCC", "at_most", cap), **tables) == expected


@pytest.mark.parametrize(
    ("rule", "may", "june"), [("max_mw", HOLDS, FAILS), ("min_mw", FAILS, HOLDS)]
)
def test_each_period_s_mw_lie_within_the_offer_s_limits(tmp_path, rule, may, june):
    found = verdicts(tmp_path, rule, awarded_mw="offer,2026-05,2026-06\na,1.9,10.1")
    assert found == {"a.2026-05": may, "a.2026-06": june}


def test_a_winner_gets_its_minimum_in_every_month_on_offer_and_nothing_before(tmp_path):
    tables = {"awarded_mw": "offer,2026-05,2026-06\na,,5.0\nb,5.0,5.0"}
    assert verdicts(tmp_path, "min_mw,,a", **tables)["a.2026-05"] is FAILS
    late = "id,min_mw,max_mw,start\na,2,10,2026-06\nb,2,10,2026-06"
    assert verdicts(tmp_path, "min_mw,,a", offers=late, **tables) == {"a.2026-06": HOLDS}
    assert verdicts(tmp_path, "max_mw", offers=late, **tables)["b.2026-05"] is FAILS


def test_a_mean_tests_the_limits_only_in_part(tmp_path):
    found = verdicts(tmp_path, "max_mw", BY_MONTH, awards="offer,mean_mw\na,10.0\nb,10.1")
    assert found == {"a.mean": HOLDS, "b.mean": FAILS, "untested": OPEN}


def test_a_mean_is_held_against_the_mean_of_the_monthly_limits(tmp_path):
    tables = {"awards": "offer,mean_mw\na,7.1", "availability": "offer,period,max_mw\na,jun,4"}
    assert verdicts(tmp_path, "max_mw", BY_MONTH, **tables)["a.mean"] is FAILS


def test_a_total_cannot_pass_the_maxima_of_its_winners(tmp_path):
    totals = "id,applies_to,2026-05,2026-06\nOC,OC,10.0,10.1"
    found = verdicts(tmp_path, "max_mw", awards="offer\nb", awarded_totals=totals)
    assert (found["total.OC.2026-05"], found["total.OC.2026-06"]) == (HOLDS, FAILS)


@pytest.mark.parametrize(
    "tables",
    [
        {"assumptions": "figures,origin,reason_en\noffers/*,assumed,Not published."},
        {"assumptions": "figures,origin,reason_en\nawarded_mw/*,inferred,Worked back."},
        {"awarded_mw": "offer,all\na,?", "awards": "offer\na"},
    ],
)
def test_an_assumed_inferred_or_illegible_figure_tests_nothing(tmp_path, tables):
    tables = {"awarded_mw": "offer,all\na,5.0"} | tables
    assert verdicts(tmp_path, "max_mw", **tables) == {"untested": OPEN}


def test_mw_stay_the_same_through_the_contract(tmp_path):
    found = verdicts(
        tmp_path, "steady_mw", awarded_mw="offer,2026-05,2026-06\na,5.0,5.0\nb,5.0,5.1"
    )
    assert found == {"a.2026-06": HOLDS, "b.2026-06": FAILS}


def _no_capacity(tmp_path, guaranteed, **tables):
    row = f"id,rule,guaranteed,missing\nx,no_capacity,{guaranteed},data"
    return verdicts(tmp_path, "", BY_MONTH, constraints=row, **tables)


def test_an_eg_s_mw_are_its_size_unless_they_are_printed_as_guaranteed_capacity(tmp_path):
    tables = {
        "offers": "id,contract\na,EG\nb,EG",
        "awards": "offer\na\nb",
        "awarded_mw": "offer,all\na,\nb,1.0",
    }
    assert _no_capacity(tmp_path, "", **tables) == {"a.all": HOLDS, "untested": OPEN}
    assert _no_capacity(tmp_path, "awarded_mw", **tables) == {"a.all": HOLDS, "b.all": FAILS}


@pytest.mark.parametrize(
    ("whole", "part", "expected"),
    [
        ("6.00", "6.00", {"all": HOLDS}),
        ("8.00", "6.00", {"all": FAILS}),
        ("6.00", "?", {"untested": OPEN}),
    ],
)
def test_the_guaranteed_total_holds_nothing_of_an_eg(tmp_path, whole, part, expected):
    tables = {
        "offers": "id,contract\na,OC\nb,EG",
        "awards": "offer,mean_mw\na,6.00\nb,2.00",
        "awarded_totals": f"id,applies_to,all\nwhole,OC SP,{whole}\npart,OC,{part}",
    }
    assert _no_capacity(tmp_path, "whole", **tables) == expected


@pytest.mark.parametrize("selector", ["EG", "b", "renewable"])
def test_a_guaranteed_total_that_names_an_eg_is_refused(tmp_path, selector):
    tables = {
        "offers": "id,contract,fuel\na,OC,bunker\nb,EG,renewable",
        "awarded_totals": f"id,applies_to,all\nwhole,OC {selector},6.00",
        "constraints": "id,rule,guaranteed\nx,no_capacity,whole",
    }
    found = refusal(write(tmp_path, "", **tables))
    assert f"{selector} names a contract that guarantees none" in found
    assert "Name only contracts that guarantee MW" in found


def test_guaranteed_capacity_that_is_printed_nowhere_is_refused(tmp_path):
    row = "id,rule,guaranteed\nx,no_capacity,whole"
    assert "whole is no id in awarded_totals" in refusal(write(tmp_path, "", constraints=row))


@pytest.mark.parametrize(
    ("rule", "offer", "mwh", "verdict"),
    [
        # Half of the maximum, on a profile of 6 MW: 3 × 1,464 = 4,392 MWh.
        ("must_take", "a", 4392, HOLDS),
        ("must_take", "a", 4390, FAILS),
        ("energy_within_profile", "b", 4000, HOLDS),
        ("energy_within_profile", "b", 4394, FAILS),
        # 5 MW × 1,464 = 7,320 MWh.
        ("energy_within_mw", "b", 7320, HOLDS),
        ("energy_within_mw", "b", 7322, FAILS),
    ],
)
def test_total_energy_tests_an_hourly_rule_in_part(tmp_path, rule, offer, mwh, verdict):
    awards = f"offer,mean_mw,energy_mwh\n{offer},5.000,{mwh}"
    found = verdicts(tmp_path, rule, awards=awards, profiles=profile(offer, 6))
    assert found == {f"{offer}.total": verdict, "untested": OPEN}


@pytest.mark.parametrize(("mwh", "verdict"), [(4640, HOLDS), (4642, FAILS)])
def test_purchases_that_must_equal_demand_cannot_add_up_to_more(tmp_path, mwh, verdict):
    demand = "hour,all\n" + "\n".join(f"{hour},10" for hour in range(24))
    tables = {"awards": f"offer,energy_mwh\na,10000\nb,{mwh}", "demand": demand}
    found = verdicts(tmp_path, "energy_balance", {"energy_balance": "equal"}, **tables)
    assert found == {"total": verdict, "untested": OPEN}
    assert verdicts(tmp_path, "energy_balance", **tables) == {"untested": OPEN}


@pytest.mark.parametrize(
    ("rule", "may", "june", "verdict"),
    [
        ("annual_load_factor,,,40", 6.4, 1.6, HOLDS),
        ("annual_load_factor,,,40", 6.3, 1.6, FAILS),  # (31 × 63 + 30 × 16) ÷ 61 = 39.9
        ("monthly_load_factor,,,16", 6.4, 1.6, HOLDS),
        ("monthly_load_factor,,,16", 6.4, 1.59, FAILS),
    ],
)
def test_a_published_profile_tests_its_load_factors_in_full(tmp_path, rule, may, june, verdict):
    found = verdicts(tmp_path, rule, awards="offer\na", profiles=profile("a", may, june))
    assert found == {"a.lowest": verdict}


@pytest.mark.parametrize(("mwh", "verdict"), [(2928, HOLDS), (2926, FAILS)])
def test_without_a_profile_the_total_energy_must_reach_the_load_factor(tmp_path, mwh, verdict):
    found = verdicts(
        tmp_path, "annual_load_factor,,,40", awards=f"offer,mean_mw,energy_mwh\na,5.000,{mwh}"
    )
    assert found == {"a.total": verdict, "untested": OPEN}


def test_a_constraint_is_listed_as_untested_where_there_is_no_award(tmp_path):
    assert verdicts(tmp_path, "max_mw") == {"untested": OPEN}


def test_a_case_that_lists_no_constraints_gets_the_usual_ones(tmp_path):
    tables = {"awards": "offer,mean_mw\na,11.0", "limits": limit("DCC", "at_most", 12)}
    found = run_family("constraints", load_case(write_case(tmp_path, offers=OFFERS, **tables)))
    assert {check.id: check.verdict for check in found} == {
        "constraints.limit.l.all": HOLDS,
        "constraints.max_mw.a.all": FAILS,
        "constraints.min_mw.a.all": HOLDS,
        "constraints.energy_balance.untested": OPEN,
        "constraints.must_take.untested": OPEN,
    }


@pytest.mark.parametrize(
    ("rule", "error"), [("limit", "No limit is named"), ("annual_load_factor", "factor is missing")]
)
def test_a_constraint_without_its_constant_is_refused(tmp_path, rule, error):
    assert error in refusal(write(tmp_path, rule))


@pytest.mark.parametrize("case", ["la-1-2025-c", "energuate-1-2019", "corto-plazo-1-2013"])
def test_no_official_award_breaks_a_constraint_that_its_figures_can_test(case):
    found = {check.verdict for check in run_family("constraints", bundled(case))}
    assert HOLDS in found
    assert FAILS not in found


@pytest.mark.parametrize(("mean", "verdict"), [("8.0", HOLDS), ("8.1", FAILS)])
def test_the_mean_of_the_monthly_limits_counts_each_month(tmp_path, mean, verdict):
    # (10 + 4 + 10) ÷ 3 = 8 MW.
    tables = {"awards": f"offer,mean_mw\na,{mean}", "availability": "offer,period,max_mw\na,jun,4"}
    assert verdicts(tmp_path, "max_mw", BY_MONTH, "2026-07", **tables)["a.mean"] is verdict


def test_a_mean_is_held_against_the_nominal_limit_if_a_month_s_is_not_published(tmp_path):
    found = verdicts(
        tmp_path,
        "max_mw",
        BY_MONTH,
        awards="offer,mean_mw\na,7.0",
        availability="offer,period,max_mw\na,may,4\na,jun,10",
        assumptions="figures,origin,reason_en\navailability/a:jun/*,assumed,Not published.",
    )
    assert found["a.mean"] is HOLDS


@pytest.mark.parametrize(
    ("most", "expected"),
    [(4, {"a.all": FAILS}), (1, {"a.2026-05": FAILS, "untested": OPEN})],
)
def test_the_nominal_minimum_binds_only_in_months_whose_maximum_allows_it(tmp_path, most, expected):
    tables = {
        "awarded_mw": "offer,all\na,1.0",
        "availability": f"offer,period,max_mw\na,jun,{most}",
    }
    assert verdicts(tmp_path, "min_mw", **tables) == expected


@pytest.mark.parametrize(
    ("rule", "tables"),
    [
        ("steady_mw", {"awards": "offer\na\nb"}),
        ("steady_mw", {"awarded_mw": "offer,2026-05,2026-06\na,5.0,5.0\nb,5.0,?"}),
        ("no_capacity", {"awards": "offer\na\nb", "awarded_mw": "offer,2026-05,2026-06\na,,"}),
    ],
)
def test_a_rule_that_one_winner_s_figures_cannot_test_is_tested_only_in_part(
    tmp_path, rule, tables
):
    known = {"offers": "id,contract\na,EG\nb,EG", "awarded_mw": "offer,2026-05,2026-06\na,5.0,5.0"}
    found = verdicts(tmp_path, rule, **known | tables)
    assert found.pop("untested") is OPEN
    assert set(found.values()) == {HOLDS}


def test_a_profile_of_some_months_does_not_prove_the_load_factor_of_all(tmp_path):
    may_only = profile("a", 6, "?")
    for rule in ("monthly_load_factor,,,16", "annual_load_factor,,,40"):
        found = verdicts(tmp_path, rule, awards="offer\na", profiles=may_only)
        assert found == {"untested": OPEN}


def test_a_whole_set_s_total_is_used_before_that_of_a_part(tmp_path):
    totals = "id,applies_to,all\npart,DCC,6.00\nwhole,DCC OC,10.00"
    tables = {"awards": "offer\na\nb", "awarded_totals": totals}
    found = verdicts(tmp_path, "limit,l", limits=limit("DCC OC", "equal", 12), **tables)
    assert found == {"all": FAILS}


def every(tmp_path, rules=None, end="2026-06", **tables):
    """All the family's checks, in a case that sets only what is given."""
    header = {"rules": rules or {}, "numbers": {"decimal": "."}, "end": end}
    case = load_case(write_case(tmp_path, header, **{"offers": OFFERS} | tables))
    return {c.id.removeprefix("constraints."): c for c in run_family("constraints", case)}


def failing(*arguments, **tables):
    return {id for id, check in every(*arguments, **tables).items() if check.verdict is FAILS}


@pytest.mark.parametrize(
    ("row", "maximum"),
    [
        ("x,steady_mw,,", "max_mw"),
        ("x,max_mw,,a", "max_mw"),
        ("x,limit,m,", "max_mw"),
        ("x,energy_within_profile,,OC", "max_mw"),
        ("max_mw,max_mw,,DCC", "max_mw_rest"),
        ("x,max_mw,,OC", "x"),
    ],
)
def test_a_listed_constraint_turns_no_other_off(tmp_path, row, maximum):
    found = failing(
        tmp_path,
        {"capacity_step": "contract"},
        constraints=f"id,rule,limit,applies_to\n{row}",
        awards="offer,mean_mw,energy_mwh\na,5.0,\nb,45.0,9000000",
        limits=limit("OC", "at_most", 20) + "\nm,DCC,at_most,20",
    )
    assert found == {f"{maximum}.b.all", "energy_within_mw.b.total", "limit.l.all"}


def test_a_rule_that_no_figure_tests_is_unverifiable_and_names_the_cell(tmp_path):
    offers = "id,contract,min_mw,max_mw\na,SP,2,10\nb,SP,2,?"
    found = every(tmp_path, offers=offers, awards="offer,mean_mw\na,5.0\nb,5.0")
    assert {id: c.waits_on for id, c in found.items() if c.verdict is OPEN} == {
        "max_mw.untested": ("offers/b/max_mw",)
    }


def test_a_tender_with_no_award_gets_no_check_that_it_did_not_list(tmp_path):
    assert not every(tmp_path, limits=limit("DCC", "equal", 12))


def test_an_award_to_nobody_must_still_meet_the_requirement(tmp_path):
    tables = {"awards": "offer,mean_mw\na,0", "limits": limit("DCC", "equal", 12)}
    assert failing(tmp_path, **tables) == {"limit.l.all"}


def test_a_load_factor_among_the_parameters_binds_without_a_row(tmp_path):
    tables = {"awards": "offer\na", "parameters": "name,value\nmin_annual_load_factor,40"}
    assert failing(tmp_path, profiles=profile("a", 3), **tables) == {"annual_load_factor.a.lowest"}


@pytest.mark.parametrize(
    ("contract", "ruled", "bound"),
    [("OC", False, True), ("DCC", False, False), ("DCC", True, True), ("EG", False, False)],
)
def test_only_an_option_is_bound_by_its_mw_unless_the_case_says_so(
    tmp_path, contract, ruled, bound
):
    # 5 MW give 7,320 MWh.
    tables = {
        "offers": f"id,contract,min_mw,max_mw\na,{contract},2,10",
        "awards": "offer,mean_mw,energy_mwh\na,5.000,8000",
    }
    assert bool(failing(tmp_path, {"energy_within_mw": ruled}, **tables)) is bound


def test_the_default_capacity_step_accuses_nobody(tmp_path):
    offers = "id,contract,min_mw,max_mw\na,SP,0,10"
    stated = {"capacity_step": "contract"}
    paused = {"offers": offers, "awarded_mw": "offer,2026-05,2026-06\na,5.0,0.0"}
    assert not failing(tmp_path / "a", **paused)
    assert failing(tmp_path / "a", stated, **paused) == {"steady_mw.a.2026-06"}
    # 4 MW in May and 8 in June meet both limits, with a mean of 6.
    varying = {
        "offers": offers,
        "awards": "offer,mean_mw\na,6.0",
        "availability": "offer,period,max_mw\na,may,4",
        "limits": "id,applies_to,sense,may,jun\nl,SP,equal,4,8",
    }
    assert not failing(tmp_path, **varying)
    assert every(tmp_path, **varying)["limit.l.2026-05"].waits_on == ("case/rules.capacity_step",)
    assert len(failing(tmp_path, stated, **varying)) == 3


@pytest.mark.parametrize("rules", [{}, BY_MONTH])
@pytest.mark.parametrize(
    ("mwh", "fails"), [(1430, True), (1450, False), (4450, False), (4480, True)]
)
def test_no_spread_of_the_mean_gives_any_energy_at_all(tmp_path, rules, mwh, fails):
    # A MW gives 446.4 MWh in May and 144 in June, and the two months' MW add up to 10.
    tables = {"awards": f"offer,mean_mw,energy_mwh\na,5.000,{mwh}", "profiles": profile("a", 6, 2)}
    assert bool(failing(tmp_path, rules, **tables)) is fails


@pytest.mark.parametrize(("mwh", "fails"), [(3720, False), (3730, True)])
def test_a_month_s_printed_energy_is_within_the_mw_and_the_demand(tmp_path, mwh, fails):
    # 5 MW for 744 hours.
    found = failing(
        tmp_path,
        BY_MONTH | {"energy_balance": "equal"},
        awarded_mw="offer,all\nb,5.000",
        awarded_energy=f"id,applies_to,2026-05\ns,OC,{mwh}",
        demand="hour,all\n" + "\n".join(f"{hour},5" for hour in range(24)),
    )
    both = {"energy_within_mw.total.s.2026-05", "energy_balance.total.s.2026-05"}
    assert found == (both if fails else set())


@pytest.mark.parametrize("june", ["0.00", ""])
def test_a_month_with_no_mw_may_not_have_been_on_offer(tmp_path, june):
    rules, withheld = {"capacity_step": "year"}, "id\ntechnical_offers"
    tables = {"awarded_mw": f"offer,2026-05,2026-06\nb,5.00,{june}"}
    both = {"min_mw.b.2026-06", "steady_mw.b.2026-06"}
    assert failing(tmp_path, rules, **tables) == both
    assert not failing(tmp_path, rules, missing=withheld, **tables)
    assert every(tmp_path, rules, **tables)["min_mw.b.2026-06"].waits_on == ("availability/b",)
    assert failing(tmp_path, rules, availability="offer,period,max_mw\nb,jun,10", **tables) == both


def test_two_means_above_a_cap_may_be_of_different_months(tmp_path):
    rules = {"capacity_step": "contract"}
    tables = {"awards": "offer,mean_mw\na,6.0\nb,6.0", "missing": "id\ntechnical_offers"}
    assert not failing(tmp_path, rules, limits=limit("DCC OC", "at_most", 6), **tables)
    assert failing(tmp_path, rules, limits=limit("DCC OC", "at_most", 5), **tables)
    assert failing(tmp_path, rules, limits=limit("DCC OC", "at_least", 13), **tables)


@pytest.mark.parametrize(("cap", "expected"), [(10, {"all": HOLDS}), (9, {"untested": OPEN})])
def test_a_cap_holds_if_all_that_may_count_is_within_it(tmp_path, cap, expected):
    tables = {"offers": "id,contract\na,\nb,", "awards": "offer,mean_mw\na,6.0\nb,4.0"}
    assert verdicts(tmp_path, "limit,l", limits=limit("DCC", "at_most", cap), **tables) == expected


def test_the_dcc_cap_of_2014_s_report_and_the_eg_rule_of_2025_s_are_tested():
    """CNEE-102-2014, line 826; CNEE-275-2025, lines 881 to 888."""
    old = {c.id: c for c in run_family("constraints", bundled("corto-plazo-1-2013"))}
    for year in (2015, 2016):
        check = old[f"constraints.eq14.{year}"]
        assert (check.verdict, float(check.computed)) == ("consistent", 150)
    new = run_family("constraints", bundled("la-1-2025-c"))
    assert [c.verdict for c in new if ".eg_no_capacity." in c.id] == [HOLDS] * 8


def test_one_offer_s_illegible_cell_turns_off_no_test_of_another(tmp_path):
    tables = {
        "offers": "id,contract,min_mw,max_mw,start\na,OC,2,10,?\nb,OC,2,10,",
        "awards": "offer,mean_mw,energy_mwh\na,5.0,\nb,45.0,9000000",
    }
    assert failing(tmp_path, **tables) == {"max_mw.b.all", "energy_within_mw.b.total"}
    assert every(tmp_path, **tables)["max_mw.untested"].waits_on == ("offers/a/start",)


@pytest.mark.parametrize(("mw", "verdict"), [("10", "consistent"), ("18", "unverifiable")])
def test_a_cap_on_offers_that_we_deduce_neither_proves_nor_accuses(tmp_path, mw, verdict):
    folder = write_case(
        tmp_path,
        offers="id,groups\na,ren\nb,other",
        awarded_mw=f"offer,all\na,{mw}.0\nb,10.0",
        limits="id,applies_to,sense,all\ndcc,DCC,at_most,15",
        constraints="id,rule,limit,applies_to\ncap,limit,dcc,DCC+ren",
    )
    found = run_family("constraints", load_case(folder))
    assert [c.verdict for c in found if c.id.startswith("constraints.cap.")] == [verdict]
