import numpy as np
import pytest

from cotejo.award.from_case import state_tender
from cotejo.award.solve import solve
from cotejo.cases.load import load_case
from cotejo.cases.tables.tender import Bid
from cotejo.errors import InputError
from cotejo.figures import Origin
from cotejo.messages import say
from support.cases import bundled, refusal, write_case


def hourly(header, cells, hours=range(24)):
    return header + "\n" + "".join(cells.format(h=hour) + "\n" for hour in hours)


TABLES = {
    "offers": """
        id,company,contract,fuel,min_mw,max_mw,resources,groups
        hydro,Río S.A.,OC,renewable,2,6,hydro,new
        oil,,OC,bunker,4,4,,
        """,
    "bids": """
        offer,ctung,om,energy_price,capacity_price
        hydro,,5,50,10
        oil,1.5,10,,4
        """,
    "parameters": "name,value\nbunker_price,60\n",
    "demand": hourly("hour,all", "{h},10"),
    "virtual_offers": "id,kind,capacity_price,energy_price\nov,decoupled,50,500\n",
    "limits": "id,applies_to,sense,all\ntotal,OC ov,equal,10\n",
}
PROFILE = hourly("offer,hour,may,all", "hydro,{h},6,3")


@pytest.fixture
def folder(tmp_path):
    return lambda header=None, **tables: write_case(tmp_path, header, **(TABLES | tables))


@pytest.fixture
def case(folder):
    return lambda header=None, **tables: load_case(folder(header, **tables))


def said(statement):
    return " ".join(say(words, "en") for words in statement.assumptions)


def test_a_complete_case_assumes_nothing_and_costs_what_a_hand_sum_gives(case):
    statement = state_tender(case())
    assert (statement.origin, statement.assumptions) == (Origin.PRINTED, ())
    assert statement.fuel_prices == {"bunker": 60}
    # Two months of 6 MW at 10 and 4 MW at 4; 61 days of 6 MW at 55 and 4 MW at 100.
    assert solve(statement.tender).objective == pytest.approx(2 * 76_000 + 61 * 24 * 730)


def test_an_offer_with_no_minimum_is_assumed_to_be_all_or_nothing(case):
    statement = state_tender(case(offers=TABLES["offers"].replace("4,4", ",4")))
    assert statement.tender.offers[1].min_mw.tolist() == [4, 4]
    assert statement.origin is Origin.ASSUMED
    assert said(statement) == (
        "The record has no minimum MW for offer oil, so it is taken as all or nothing."
    )


def test_the_fuels_part_of_a_price_is_kept_apart(case):
    hydro, oil = state_tender(case()).tender.offers
    assert not hydro.fuel_cost
    assert np.allclose(oil.fuel_cost["bunker"], 90)


def test_an_offer_is_absent_before_its_start_and_after_its_end(case):
    offers = (
        "id,contract,fuel,max_mw,start,end\nhydro,OC,renewable,6,2026-06,2026-07\noil,SP,,4,,\n"
    )
    late, capacity_only = state_tender(case({"end": "2026-08"}, offers=offers)).tender.offers
    assert late.max_mw.tolist() == late.profile[:, 0].tolist() == [0, 6, 6, 0]
    assert not capacity_only.profile.any()


def test_availability_overrides_the_limits_in_its_period(case):
    rows = "offer,period,min_mw,max_mw\nhydro,2026,,5\nhydro,jun,,0\nhydro,2026-07,1,3\n"
    hydro = state_tender(case({"end": "2026-07"}, availability=rows)).tender.offers[0]
    assert (hydro.min_mw.tolist(), hydro.max_mw.tolist()) == ([2, 0, 1], [5, 0, 3])


def test_the_most_specific_column_of_a_profile_applies(case):
    assert state_tender(case(profiles=PROFILE)).tender.offers[0].profile[:, 7].tolist() == [6, 3]


def test_a_price_follows_the_fuel_of_the_month_and_the_plant_of_the_hour(case):
    stated = case(
        offers="id,contract,fuel,max_mw,renewable_months,fuel_hours\noil,OC,bunker,4,jun,19\n",
        bids="offer,ctung,om,energy_price,om_renewable,capacity_price\noil,1.5,10,40,2,4\n",
        plants="offer,id,hours,months,energy_price\noil,sun,12,may,30\n",
    )
    price = state_tender(stated).tender.offers[0].energy_price
    assert price[:, [0, 12, 19]].tolist() == [[42, 30, 100], [42, 42, 42]]


def test_a_limit_counts_those_that_any_selector_names_and_only_in_its_periods(case):
    limits = """
        id,applies_to,sense,may
        a,new+hydro,at_most,5
        b,new+bunker ov,at_least,1
        c,bunker hydro,at_most,9
        """
    a, b, c = state_tender(case(limits=limits)).tender.limits
    assert (a.members, b.members, c.members) == ({"hydro"}, {"ov"}, {"hydro", "oil"})
    np.testing.assert_equal(a.mw, [5, np.nan])


def test_the_rules_and_load_factors_reach_the_model(case):
    rules = {
        "capacity_step": "year",
        "energy_balance": "equal",
        "surplus": "resold",
        "energy_within_mw": True,
    }
    factors = TABLES["parameters"] + "min_annual_load_factor,40\nmin_monthly_load_factor,16\n"
    tender = state_tender(case({"rules": rules}, parameters=factors)).tender
    assert {name: getattr(tender, name) for name in rules} == rules
    assert (tender.min_annual_load_factor, tender.min_monthly_load_factor) == (0.4, 0.16)


def test_a_monthly_energy_limit_is_kept_only_where_the_profile_exceeds_it(case):
    # The profile gives 6 MW × 744 h = 4,464 MWh in May and 2,160 in June.
    limited = case(profiles=PROFILE, monthly_energy="offer,may,jun\nhydro,4000,2160\n")
    assert state_tender(limited).tender.offers[0].monthly_energy.tolist() == [4000, np.inf]


def test_a_leap_day_does_not_break_a_limit_stated_for_every_february(case):
    header = {"start": "2028-02", "end": "2028-02"}
    leap = case(header, profiles=PROFILE, monthly_energy="offer,feb\nhydro,2016\n")
    assert state_tender(leap).tender.offers[0].monthly_energy is None


def test_demand_may_be_shares_of_a_monthly_energy(case):
    shared = case(
        {"rules": {"demand_tables": ["shape"], "demand_energy": "energy/{month}/total"}},
        tables="id,unit\nshape,%\nenergy,GWh\n",
        shape=hourly("hour,all", "{h},5", range(1, 25)),
        energy="month,total\nmay,6.2\njun,3\n",
    )
    # 5% of 6,200 MWh ÷ 31 days, and of 3,000 MWh ÷ 30 days.
    assert state_tender(shared).tender.demand[:, 23].tolist() == pytest.approx([10, 5])


def test_the_demands_of_several_buyers_add_up(case):
    rules = {"demand_tables": ["demand", "other"]}
    both = case({"rules": rules}, tables="id\nother\n", other=hourly("hour,all", "{h},2.5"))
    assert (state_tender(both).tender.demand == 12.5).all()


def test_a_given_value_replaces_a_cell_and_is_declared(case):
    statement = state_tender(case(), {"parameters/bunker_price": 40, "parameters/coal_price": 1})
    assert statement.tender.offers[1].energy_price[0, 0] == 70
    assert statement.origin is Origin.ASSUMED
    assert said(statement) == "This run takes parameters/bunker_price as 40."


def test_inferred_profiles_weaken_a_run_and_can_be_ignored(case):
    marks = "figures,origin,reason_en\nprofiles/*,inferred,From the totals.\n"
    inferred = case(profiles=PROFILE, assumptions=marks)
    statement = state_tender(inferred)
    assert (statement.origin, said(statement)) == (Origin.INFERRED, "Inferred: From the totals.")
    nominal = state_tender(inferred, published_only=True)
    assert (nominal.tender.offers[0].profile == 6).all()
    assert nominal.origin is Origin.ASSUMED
    assert "offer hydro was not published" in said(nominal)


@pytest.mark.parametrize(("contract", "words"), [("DCC", "no hourly profile"), ("", "not stated")])
def test_a_default_for_what_the_case_omits_is_an_assumption(case, contract, words):
    offers = f"id,contract,fuel,max_mw\nhydro,{contract},renewable,6\noil,OC,bunker,4\n"
    statement = state_tender(case(offers=offers))
    assert statement.origin is Origin.ASSUMED
    assert words in said(statement)


def test_an_offer_without_a_bid_is_left_out_and_named(case):
    whole = case()
    statement = state_tender(whole, bids={"oil": whole.by_key(Bid)["oil"]})
    assert [offer.id for offer in statement.tender.offers] == ["oil"]
    assert "Offer hydro has no final bid" in said(statement)


def test_an_offer_that_was_not_admitted_takes_no_part(case):
    tender = state_tender(case(admissions="offer,admitted\nhydro,no\n")).tender
    assert [offer.id for offer in tender.offers] == ["oil"]


def test_a_case_without_bids_says_that_there_is_nothing_to_solve():
    with pytest.raises(InputError, match=r"bids\.csv: PEG-4-2022 has no bids"):
        state_tender(bundled("peg-4-2022"))


def test_all_that_is_missing_is_reported_at_once(case):
    lacking = case(
        demand=TABLES["demand"].replace("\n5,10", "\n5,?"),
        profiles=hourly("offer,hour,may", "hydro,{h},6"),
        parameters="name,value\ncoal_price,1\n",
        virtual_offers="id,kind,capacity_price\nov,coupled,50\n",
    )
    with pytest.raises(InputError) as caught:
        state_tender(lacking)
    assert (caught.value.problems[0].row, caught.value.problems[0].column) == (7, "all")
    assert [problem.cause for problem in caught.value.problems] == [
        "The cell is illegible.",
        "Offer hydro has no value at hour 0 in 2026-06.",
        "There is no bunker_price, and an offer that burns bunker needs it.",
        "The cell is empty, and a virtual offer of the kind `coupled` needs it.",
    ]


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"demand": hourly("hour,all", "{h},10", range(23))}, "demand has no row for hour 23"),
        ({"demand": hourly("hour,may", "{h},10")}, "No column covers 2026-06"),
        ({"profiles": PROFILE.replace("hydro,7,6,3\n", "")}, "hydro has no row for hour 7"),
        ({"limits": "id,applies_to,sense,all\na,hyrdo,at_most,5\n"}, "Did you mean `hydro`?"),
        ({"limits": "id,applies_to,sense,2031\na,OC,at_most,5\n"}, "No column of a falls within"),
        ({"virtual_offers": "id,kind\nov,energy\noil,energy\n"}, "also named oil"),
        ({"offers": "id,start\nhydro,2027-05\noil,\n"}, "after the tender's last month"),
        ({"fuel_factors": "year,renewable\n2026,1\n"}, "renewable: This is not a fuel"),
        ({"parameters": "name,value\ncoal_heat_content,0\n"}, "must be above zero"),
        ({"bids": "offer,petcoke_share\noil,120\n"}, "120 is above 100%"),
        (
            {"plants": "offer,id,hours,energy_price\noil,a,9 10,1\noil,b,10 11,2\n"},
            "row 3, column hours: Plant a already supplies hour 10",
        ),
    ],
)
def test_tables_that_contradict_each_other_are_refused_on_loading(folder, tables, message):
    assert message in refusal(folder(**tables))


@pytest.mark.parametrize("case_id", ["la-1-2025-c", "energuate-1-2019", "corto-plazo-1-2013"])
def test_each_real_tender_with_bids_solves_and_says_what_it_assumes(case_id):
    statement = state_tender(bundled(case_id))
    assert solve(statement.tender).status == "optimal"
    assert not statement.origin.published
    assert all(say(words, "es") for words in statement.assumptions) and statement.assumptions


def test_capacity_has_its_price_in_every_seasonal_year(case):
    hydro = state_tender(case({"start": "2026-04"})).tender.offers[0]
    assert hydro.capacity_price.tolist() == [10, 10, 10]


@pytest.mark.parametrize(("mwh", "binds"), [(2157, False), (2156, True)])
def test_a_monthly_energy_within_the_rounding_of_the_profile_limits_nothing(case, mwh, binds):
    # June's 720 hours of 3 MW, each rounded by up to 0.005, give at least 2,156.4 MWh.
    limited = case(profiles=PROFILE, monthly_energy=f"offer,jun\nhydro,{mwh}\n")
    assert (state_tender(limited).tender.offers[0].monthly_energy is not None) is binds


@pytest.mark.parametrize("heading", ["hour", "row"])
def test_hours_numbered_from_1_to_24_are_those_that_end_then(case, heading):
    curve = hourly(f"{heading},all", "{h},{h}", range(1, 25))
    ending = case({"rules": {"demand_tables": ["curve"]}}, tables="id\ncurve\n", curve=curve)
    assert state_tender(ending).tender.demand[0].tolist() == list(range(1, 25))
