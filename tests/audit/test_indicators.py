import pytest

from cotejo.audit.indicators.active_months import fit_months
from cotejo.audit.run import run_family
from cotejo.cases.load import load_case
from cotejo.figures import Figure, Interval
from support.cases import audited, write_case

# May and June have 744 and 720 hours.
COMPLETE = {
    "offers": "id,contract,fuel\na,OC,renewable\ne,EG,renewable\ns,SP,\nt,SP,",
    "bids": "offer,energy_price,om,capacity_price\na,95,5,10\ne,80,,\ns,,,8\nt,,,5",
    "awards": """
        offer,mean_mw,energy_mwh
        a,10.000,12000.0
        e,5.000,3000.0
        s,20.000,
        t,10.000,
        """,
}
UNPUBLISHED = "id\ntechnical_offers"
MONTHLY = {"end": "2026-08", "rules": {"capacity_step": "month"}}


def checks(tmp_path, header=None, **tables):
    case = load_case(write_case(tmp_path, header, **tables))
    return {c.id.removeprefix("indicators."): c for c in run_family("indicators", case)}


def indicator(tmp_path, kind, applies_to, value, energy="", header=None, **tables):
    row = f"id,kind,applies_to,value,energy_mwh\nx,{kind},{applies_to},{value},{energy}"
    return checks(tmp_path, header, **(COMPLETE | tables), indicators=row)[f"{kind}.x"]


@pytest.mark.parametrize(
    ("kind", "applies_to", "right", "wrong"),
    [
        ("monomic", "OC EG", "109.33", "109.35"),  # (200,000 + 1,200,000 + 240,000) / 15,000
        ("monomic", "OC EG SP", "137.33", "137.36"),  # and 320,000 + 100,000 more
        ("plant_factor", "OC", "0.8197", "0.8199"),  # 12,000 / (10 × 1,464)
        ("plant_factor", "OC EG", "0.6831", "0.6833"),  # 15,000 / (15 × 1,464)
        ("capacity_price", "SP", "7.00", "6.50"),  # (20 × 8 + 10 × 5) / 30, not the plain mean
    ],
)
def test_a_complete_record_reproduces_or_refutes_an_indicator(
    tmp_path, kind, applies_to, right, wrong
):
    assert indicator(tmp_path, kind, applies_to, right).verdict == "reproduced"
    assert indicator(tmp_path, kind, applies_to, wrong).verdict == "discrepancy"


def test_each_month_weighs_by_its_own_mw_and_hours(tmp_path):
    check = indicator(
        tmp_path,
        "plant_factor",
        "a",
        "0.8264",
        header={"rules": {"capacity_step": "month"}},
        awarded_mw="offer,2026-05,2026-06\na,5.000,15.000",
    )
    assert float(check.computed) == pytest.approx(12_000 / (5 * 744 + 15 * 720))
    assert check.verdict == "reproduced"


def test_an_indexed_capacity_price_is_paid_year_by_year(tmp_path):
    header = {"start": "2027-04", "end": "2027-05", "rules": {"indexed": ["capacity"]}}
    growth = "name,value\nindex_growth,10"
    check = indicator(tmp_path, "capacity_price", "s", "8.40", header=header, parameters=growth)
    assert check.verdict == "reproduced"  # 8 in April, 8.8 in May


def test_a_winners_own_monomic_and_mean_follow_from_its_figures(tmp_path):
    found = checks(
        tmp_path,
        {"rules": {"capacity_step": "month"}},
        offers=COMPLETE["offers"],
        bids=COMPLETE["bids"],
        awards="offer,mean_mw,energy_mwh,monomic\na,11.0,10000.0,120.00",
        awarded_mw="offer,2026-05,2026-06\na,5.000,15.000",
    )
    assert found["offer_monomic.a"].verdict == "reproduced"  # 100 + 200,000 / 10,000
    assert found["mean_mw.a"].verdict == "discrepancy"


def test_a_monomic_without_each_offers_energy_only_implies_their_mean_price(tmp_path):
    awards = "offer,mean_mw\na,10.000\ne,15.000"  # either could give nearly all of it
    check = indicator(tmp_path, "monomic", "OC EG", "109.33", "15000.0", awards=awards)
    assert check.verdict == "unverifiable"
    assert check.implied[0].low == pytest.approx(96, abs=0.02)
    beyond = indicator(tmp_path, "monomic", "OC EG", "120.00", "15000.0", awards=awards)
    assert beyond.verdict == "discrepancy"  # all at the dearer price gives 113.33


@pytest.mark.parametrize("applies_to", ["OC", "SP", "geothermal"])
def test_an_indicator_with_no_energy_behind_it_is_unverifiable(tmp_path, applies_to):
    awards = "offer,mean_mw\na,10\ns,20"
    check = indicator(tmp_path, "monomic", applies_to, "130", awards=awards)
    assert check.verdict == "unverifiable"


def months_case(tmp_path, totals, **tables):
    return checks(
        tmp_path,
        MONTHLY,
        offers="id,contract\ns,SP\nt,SP",
        awards="offer,mean_mw,capacity_price\ns,10.00,8.00\nt,3.00,5.00",
        awarded_totals=f"id,applies_to,2026-05,2026-06,2026-07,2026-08\nSP,SP,{totals}",
        indicators="id,kind,applies_to,value\nx,capacity_price,SP,7.61",
        **tables,
    )


def test_monthly_totals_fix_the_months_behind_each_mean_and_so_the_average_price(tmp_path):
    found = months_case(tmp_path, "10.00,10.00,13.00,13.00", missing=UNPUBLISHED)
    assert [(i.low, i.high) for i in found["active_months.SP"].implied] == [(4, 4), (2, 2)]
    assert found["active_months.SP"].verdict == "consistent"
    assert found["capacity_price.x"].verdict == "consistent"  # (40 × 8 + 6 × 5) / 46


def test_totals_that_no_whole_months_give_are_a_discrepancy(tmp_path):
    found = months_case(tmp_path, "10.00,10.00,13.00,14.00", missing=UNPUBLISHED)
    assert found["active_months.SP"].verdict == "discrepancy"


def test_published_availability_reproduces_the_totals(tmp_path):
    availability = "offer,period,max_mw\nt,2026-05,0\nt,2026-06,0"
    found = months_case(tmp_path, "10.00,10.00,13.00,13.00", availability=availability)
    assert {check.verdict for check in found.values()} == {"reproduced"}


def test_two_equal_means_leave_their_months_open():
    means = [Figure("a", "5.00"), Figure("b", "5.00")]
    fit = fit_months(means, [range(1, 5)] * 2, Interval.of(30))
    assert fit.count == 3  # 2 + 4, 3 + 3, 4 + 2
    assert fit.months == (Interval.of(2, 4),) * 2


def test_too_many_combinations_are_left_untried():
    fit = fit_months([Figure("a", "5.00")] * 9, [range(1, 181)] * 9, Interval.of(4000))
    assert fit.count is None
    assert fit.months[0] == Interval.of(1, 180)


def test_in_2025_the_sp_offers_supply_for_eight_four_and_seven_months():
    audit = audited("la-1-2025-c")
    (months,) = audit.matching("indicators.active_months.SP")
    assert [(each.low, each.high) for each in months.implied] == [(8, 8), (4, 4), (7, 7)]
    (price,) = audit.matching("indicators.capacity_price.sp")
    by_hand = (88 * 7.56 + 47.5 * 7.65 + 96.502 * 7.39) / 232.002
    assert float(price.computed) == pytest.approx(by_hand)
    assert price.verdict == "consistent"


def test_in_2025_the_two_monomics_differ_by_the_cost_of_the_sp_contracts():
    (check,) = audited("la-1-2025-c").matching("indicators.monomic.with_sp")
    assert float(check.computed) == pytest.approx(130.675 + 1_741_805 / 432_837)
    assert check.verdict == "consistent"


def test_in_2025_the_plant_factor_fits_with_the_eg_capacity_counted():
    audit = audited("la-1-2025-c")
    assert "discrepancy" not in {c.verdict for c in audit.matching("indicators.plant_factor.*")}
    assert audit.matching("indicators.plant_factor.with_eg_and_sp")[0].verdict == "reproduced"


@pytest.mark.parametrize(
    ("kind", "unit", "base", "right", "wrong"),
    [
        ("monomic", "", "116.67", "151.67", "151.70"),  # 420,000 more for 12,000 MWh
        ("plant_factor", "", "0.8197", "0.2049", "0.2051"),  # 12,000 / (40 × 1,464)
        ("plant_factor", "%", "81.97", "20.49", "20.51"),
    ],
)
def test_an_indicator_with_sp_contracts_follows_from_the_one_without(
    tmp_path, kind, unit, base, right, wrong
):
    rows = f"base,{kind},OC,ref:figures/base,12000.0\nx,{kind},OC SP,ref:figures/x,"
    tables = COMPLETE | {
        "awards": "offer,mean_mw\na,10.000\ns,20.000\nt,10.000",
        "indicators": f"id,kind,applies_to,value,energy_mwh\n{rows}",
    }
    for value, verdict in ((right, "reproduced"), (wrong, "discrepancy")):
        figures = f"id,value,unit\nbase,{base},{unit}\nx,{value},{unit}"
        found = checks(tmp_path, **tables, figures=figures)
        assert found[f"{kind}.x"].verdict == verdict


def test_monthly_totals_stand_in_for_the_mw_of_the_winners_that_they_cover(tmp_path):
    tables = {
        "awards": "offer,mean_mw,energy_mwh\na,,12000.0\ne,5.000,3000.0",
        "awarded_totals": "id,applies_to,2026-05,2026-06\nOC,OC,5.000,15.000",
    }
    check = indicator(tmp_path, "plant_factor", "OC EG", "0.6868", **tables)
    assert float(check.computed) == pytest.approx(15_000 / (5 * 744 + 15 * 720 + 5 * 1_464))


def test_a_mean_is_over_the_months_with_mw_if_the_months_on_offer_are_not_published(tmp_path):
    found = checks(
        tmp_path,
        MONTHLY,
        offers="id,contract\ns,SP",
        awards="offer,mean_mw\ns,10.0",
        awarded_mw="offer,2026-05,2026-06,2026-07,2026-08\ns,,,5.0,15.0",
        missing=UNPUBLISHED,
    )
    assert found["mean_mw.s"].verdict == "reproduced"
