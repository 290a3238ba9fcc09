"""Figures that no formula gives, against the range that the other printed figures leave."""

import pytest

from cotejo.audit.run import run_family
from cotejo.cases.load import load_case
from support.cases import audited, write_case
from support.disclosure import STAGES, Record, write_record
from support.planted import planted

# May and June have 744 and 720 hours. Offer a's 10 MW cost US$200,000 and give up to 14,640 MWh.
OFFERS = "id,contract,fuel\na,OC,renewable\ne,EG,renewable\ns,SP,\nt,SP,"
BIDS = "offer,energy_price,om,capacity_price\na,95,5,10\ne,80,,\ns,,,8.00\nt,,,5.00"
MONTHLY = {"rules": {"capacity_step": "month"}}


def checks(tmp_path, header=None, **tables):
    case = load_case(write_case(tmp_path, header, **({"offers": OFFERS, "bids": BIDS} | tables)))
    return {c.id.removeprefix("indicators."): c for c in run_family("indicators", case)}


@pytest.mark.parametrize(
    ("mw", "monomic", "verdict"),
    [
        ("10.000", "7.04", "discrepancy"),
        ("10.000", "113.60", "discrepancy"),  # at full output, 100 + 200,000 / 14,640 = 113.66
        ("10.000", "113.70", "unverifiable"),
        ("10.000", "900.00", "unverifiable"),  # it may hardly be dispatched
        ("", "113.00", "discrepancy"),  # whatever its MW, 100 + 10,000 / 744 = 113.44
        ("10.000", "0.00", "unverifiable"),  # a report's way to say that it sold nothing
    ],
)
def test_no_dispatch_brings_a_monomic_below_that_of_full_output(tmp_path, mw, monomic, verdict):
    found = checks(tmp_path, awards=f"offer,mean_mw,monomic\na,{mw},{monomic}")
    assert found["offer_monomic.a"].verdict == verdict


@pytest.mark.parametrize("growth", ["", "inferred"])
@pytest.mark.parametrize(("monomic", "accused"), [("108.00", True), ("110.00", False)])
def test_no_index_brings_a_monomic_below_the_prices_that_it_does_not_move(
    tmp_path, growth, monomic, accused
):
    # With no O&M at all, 95 + 240,000 / (731 × 24) = 108.68.
    tables = {"awards": f"offer,mean_mw,monomic\na,10.000,{monomic}"}
    if growth:
        tables["parameters"] = "name,value\nindex_growth,2"
        tables["assumptions"] = "figures,origin,reason_en\nparameters/index_growth*,inferred,x"
    found = checks(tmp_path, {"end": "2028-04", "rules": {"indexed": ["om"]}}, **tables)
    assert any(check.verdict == "discrepancy" for check in found.values()) is accused


@pytest.mark.parametrize(
    ("kind", "offers", "value", "verdict"),
    [
        ("plant_factor", "OC", "1.0500", "discrepancy"),
        ("plant_factor", "OC", "0.9500", "unverifiable"),
        ("plant_factor", "EG", "1.0500", "unverifiable"),  # no rule keeps a profile within its MW
        ("monomic", "OC EG", "79.00", "discrepancy"),
        ("monomic", "OC EG", "81.00", "unverifiable"),
        ("capacity_price", "SP", "8.10", "discrepancy"),
        ("capacity_price", "SP", "4.90", "discrepancy"),
        ("capacity_price", "SP", "7.00", "unverifiable"),
    ],
)
def test_prices_and_hours_bound_an_indicator_with_no_mw_or_energy(
    tmp_path, kind, offers, value, verdict
):
    row = f"id,kind,applies_to,value\nx,{kind},{offers},{value}"
    found = checks(tmp_path, awards="offer\na\ne\ns\nt", indicators=row)
    assert found[f"{kind}.x"].verdict == verdict


@pytest.mark.parametrize(
    ("monomic", "verdict"), [("127.32", "consistent"), ("127.40", "discrepancy")]
)
def test_a_plant_factor_gives_the_energy_behind_a_monomic(tmp_path, monomic, verdict):
    rows = f"id,kind,applies_to,value\nf,plant_factor,OC,0.5000\nx,monomic,OC,{monomic}"
    found = checks(tmp_path, awards="offer,mean_mw\na,10.000", indicators=rows)
    assert found["monomic.x"].verdict == verdict  # 100 + 200,000 / 7,320


@pytest.mark.parametrize(
    ("monomic", "verdict"),
    [("102.48", "consistent"), ("95.00", "unverifiable"), ("103.50", "discrepancy")],
)
def test_our_premises_can_clear_a_monomic_but_never_accuse_it(tmp_path, monomic, verdict):
    # Of 21,900 MWh, e gives at least 7,260, which makes 102.50; on our premise at most 7,320.
    row = f"id,kind,applies_to,value,energy_mwh\nx,monomic,OC EG,{monomic},21900.0"
    found = checks(tmp_path, awards="offer,mean_mw\na,10.000\ne,5.000", indicators=row)
    assert found["monomic.x"].verdict == verdict


@pytest.mark.parametrize(("price", "verdict"), [("8.00", "reproduced"), ("8.20", "discrepancy")])
def test_a_winners_resulting_capacity_price_is_read(tmp_path, price, verdict):
    found = checks(tmp_path, awards=f"offer,mean_mw,mean_capacity_price\ns,20.000,{price}")
    assert found["offer_capacity_price.s"].verdict == verdict


@pytest.mark.parametrize(("mwh", "verdict"), [("14600", "unverifiable"), ("14900", "discrepancy")])
def test_a_mean_mw_bounds_the_energy(tmp_path, mwh, verdict):
    found = checks(tmp_path, MONTHLY, awards=f"offer,mean_mw,energy_mwh\na,10.000,{mwh}")
    assert found["offer_energy.a"].verdict == verdict  # all in May gives 20 × 744 = 14,880


@pytest.mark.parametrize(
    ("may", "june", "verdict", "shown"),
    [
        (7000, 5000, "consistent", 12_000),
        (7000, 5100, "discrepancy", 5100),  # the award says 12,000 in all
        (4700, 7300, "discrepancy", 4700),  # June cannot give the rest
        (7500, 4500, "discrepancy", 7500),
    ],
)
def test_monthly_energies_keep_to_the_mw_and_to_the_total(tmp_path, may, june, verdict, shown):
    check = checks(
        tmp_path,
        awards="offer,mean_mw,energy_mwh\na,10.000,12000",
        awarded_energy=f"id,applies_to,2026-05,2026-06\nx,OC,{may},{june}",
    )["monthly_energy.x"]
    assert (check.verdict, float(check.official)) == (verdict, shown)


@pytest.mark.parametrize(
    ("surplus", "verdict"), [("paid", "discrepancy"), ("resold", "unverifiable")]
)
def test_two_energies_may_differ_only_by_a_surplus_that_is_resold(tmp_path, surplus, verdict):
    found = checks(
        tmp_path,
        {"rules": {"surplus": surplus}},
        awards="offer,mean_mw,energy_mwh\ne,5.000,3000",
        indicators="id,kind,applies_to,value,energy_mwh\nx,monomic,EG,80.00,2900",
    )
    assert found["energy.x"].verdict == verdict


@pytest.mark.parametrize(
    ("rule", "verdict"), [("equal", "discrepancy"), ("at_least", "unverifiable")]
)
def test_demand_bounds_the_energy_only_where_purchases_must_equal_it(tmp_path, rule, verdict):
    found = checks(
        tmp_path,
        {"rules": {"energy_balance": rule}},
        awards="offer,mean_mw\na,10.000",
        demand="hour,all\n" + "\n".join(f"{hour},5.00" for hour in range(24)),
        awarded_energy="id,applies_to,2026-05\nx,OC,3800",  # the demand is 3,720
    )
    assert found["monthly_energy.x"].verdict == verdict


@pytest.mark.parametrize(
    ("mean", "verdicts"),
    [("5.00", ("unverifiable", "consistent")), ("7.00", ("discrepancy", "discrepancy"))],
)
def test_a_month_with_no_mw_may_have_been_on_offer(tmp_path, mean, verdicts):
    months = "2026-05,2026-06"
    found = checks(
        tmp_path,
        MONTHLY,
        awards=f"offer,mean_mw\ns,{mean}",
        awarded_mw=f"offer,{months}\ns,0.00,10.00",
        awarded_totals=f"id,applies_to,{months}\nSP,SP,0.00,10.00",
        missing="id\ntechnical_offers",
    )
    assert (found["mean_mw.s"].verdict, found["active_months.SP"].verdict) == verdicts


@pytest.mark.parametrize(
    ("totals", "verdict", "months"),
    [
        ("10.0,10.0,5.0,5.0", "consistent", [2, 2]),  # not 1 month of s and 4 of t
        ("12.0,9.0,4.0,5.0", "unverifiable", None),  # beyond the minima, which are our premise
    ],
)
def test_limits_and_each_months_total_choose_among_the_months(tmp_path, totals, verdict, months):
    check = checks(
        tmp_path,
        MONTHLY | {"end": "2026-08"},
        offers="id,contract,min_mw,max_mw\ns,SP,10,10\nt,SP,5,5",
        bids="offer,capacity_price\ns,8\nt,5",
        awards="offer,mean_mw\ns,10.00\nt,5.00",
        awarded_totals=f"id,applies_to,2026-05,2026-06,2026-07,2026-08\nSP,SP,{totals}",
        missing="id\ntechnical_offers",
    )["active_months.SP"]
    assert check.verdict == verdict
    assert not months or [each.low for each in check.implied] == months


def test_in_2025_the_dcc_offers_supply_for_four_eight_four_and_seven_months():
    (check,) = audited("la-1-2025-c").matching("indicators.active_months.DCC")
    assert [(each.low, each.high) for each in check.implied] == [(4, 4), (8, 8), (4, 4), (7, 7)]
    assert check.verdict == "consistent"


def test_in_2025_the_monomic_with_energy_is_bounded_without_any_printed_monomic():
    (check,) = audited("la-1-2025-c").matching("indicators.monomic.with_energy")
    assert check.verdict == "consistent"
    assert 125 < check.computed.range.low < check.computed.range.high < 136
    assert not [figure for figure in check.computed.figures if "monomic" in figure.ref]


@pytest.mark.parametrize("seed", range(6))
def test_a_true_record_is_never_accused(tmp_path, seed):
    for at, stage in enumerate(STAGES):
        case = load_case(write_record(tmp_path / str(at), planted(seed), Record(stage, True)))
        found = run_family("indicators", case)
        assert found
        assert [check.id for check in found if check.verdict == "discrepancy"] == []


def test_in_a_long_tender_a_shared_total_is_still_a_ceiling(tmp_path):
    ids = [f"o{n}" for n in range(7)]
    found = checks(
        tmp_path,
        MONTHLY | {"end": "2031-04"},
        offers="id,contract,fuel\n" + "\n".join(f"{id},OC,renewable" for id in ids),
        bids="offer,energy_price,capacity_price\n" + "\n".join(f"{id},80,10" for id in ids),
        awards="offer,energy_mwh\no0,9000\no1,100\n" + "\n".join(f"{id}," for id in ids[2:]),
        indicators="id,kind,applies_to,value,energy_mwh\nx,plant_factor,OC,0.5,8000",
    )
    assert found["offer_energy.o0"].verdict == "discrepancy"
    assert found["offer_energy.o1"].verdict == "unverifiable"


@pytest.mark.parametrize("contract", ["DCC", "EG"])
@pytest.mark.parametrize(("mwh", "beyond"), [("9000000", True), ("14000", False)])
def test_an_energy_that_no_profile_bounds_is_still_held_to_its_mw(tmp_path, contract, mwh, beyond):
    check = checks(
        tmp_path,
        offers=f"id,contract,fuel\na,{contract},renewable",
        bids="offer,energy_price\na,95",
        awards=f"offer,energy_mwh\na,{mwh}",
        awarded_mw="offer,all\na,10.000",
    )["offer_energy.a"]
    assert check.verdict == "unverifiable"
    assert (check.detail.key == "indicators.beyond_its_mw") is beyond


def test_an_illegible_figure_leaves_the_other_offers_and_rows_their_checks(tmp_path):
    found = checks(
        tmp_path,
        awards="offer,mean_mw,monomic\ne,1.000,?\na,10.000,7.04\ns,1.000,",
        indicators="id,kind,applies_to,value\nx,monomic,e,?\ny,capacity_price,SP,2.00",
    )
    assert found["offer_monomic.e"].waits_on == ("awards/e/monomic",)
    assert found["monomic.x"].waits_on == ("indicators/x/value",)
    assert found["offer_monomic.a"].verdict == found["capacity_price.y"].verdict == "discrepancy"


def test_a_monomic_names_the_illegible_part_of_its_bid(tmp_path):
    bids, awards = BIDS.replace("95,5", "95,?"), "offer,mean_mw,monomic\na,10.000,120.00"
    assert "bids/a/om" in checks(tmp_path, bids=bids, awards=awards)["offer_monomic.a"].waits_on
