import pytest

from cotejo.audit.run import run_family
from cotejo.cases.load import load_case
from support.cases import audited, write_case

OIL = "id,contract,fuel,max_mw\na,OC,bunker,10\nb,OC,bunker,10\nc,OC,bunker,10\n"
OIL_BIDS = "offer,ctung,om,ci\na,1.5,10,2\nb,1.4,20,1\nc,2,5,0\n"
# At US$60 a barrel: 90 + 12 = 102, 84 + 21 = 105 and 120 + 5 = 125.


def checks(tmp_path, header=None, **tables):
    case = load_case(write_case(tmp_path, header, **tables))
    return {check.id.removeprefix("prices."): check for check in run_family("prices", case)}


def oil(tmp_path, *prices, **tables):
    rows = "".join(f"{offer},{price}\n" for offer, price in zip("abc", prices, strict=False))
    return checks(
        tmp_path, offers=OIL, bids=OIL_BIDS, awards=f"offer,energy_price\n{rows}", **tables
    )


def verdicts(found):
    return {id: check.verdict for id, check in found.items()}


@pytest.mark.parametrize(
    ("printed", "verdict"), [("55.87", "reproduced"), ("55.88", "discrepancy")]
)
def test_a_renewable_price_is_the_bid_plus_om(tmp_path, printed, verdict):
    found = checks(
        tmp_path,
        offers="id,contract,fuel\na,EG,renewable",
        bids="offer,energy_price,om\na,51.46,4.41",
        awards=f"offer,energy_price\na,{printed}",
    )
    assert verdicts(found) == {"energy.a": verdict}


def test_an_illegible_cost_is_not_taken_for_zero(tmp_path):
    found = checks(
        tmp_path,
        offers="id,contract,fuel\na,EG,renewable",
        bids="offer,energy_price,om\na,51.46,?",
        awards="offer,energy_price\na,55.87",
    )
    assert verdicts(found) == {"energy.a": "unverifiable"}


def test_a_published_fuel_price_reproduces_or_refutes_each_offer(tmp_path):
    found = oil(tmp_path, "102.00", "105.00", "125.10", parameters="name,value\nbunker_price,60")
    assert list(verdicts(found).values()) == ["reproduced", "reproduced", "discrepancy"]


def test_offers_that_share_an_unpublished_fuel_price_are_consistent(tmp_path):
    found = oil(tmp_path, "102.00", "105.00", "125.00")
    assert set(verdicts(found).values()) == {"consistent"}
    (implied,) = found["energy.c"].implied
    assert (implied.low, implied.high) == pytest.approx((59.9975, 60.0025))


def test_an_inferred_fuel_price_is_not_taken_as_published(tmp_path):
    found = oil(
        tmp_path,
        "102.00",
        "105.00",
        parameters="name,value\nbunker_price,75",
        assumptions="figures,origin,reason_en\nparameters/*,inferred,A guess.",
    )
    assert set(verdicts(found).values()) == {"consistent"}


def test_the_one_offer_that_departs_from_the_others_is_the_discrepancy(tmp_path):
    found = oil(tmp_path, "102.00", "106.40", "125.00")
    assert list(verdicts(found).values()) == ["consistent", "discrepancy", "consistent"]
    assert found["energy.b"].implied[0].low == pytest.approx(61, abs=0.01)


def test_two_offers_that_disagree_make_one_discrepancy_and_neither_is_blamed(tmp_path):
    assert verdicts(oil(tmp_path, "102.00", "106.40")) == {
        "energy.a": "unverifiable",
        "energy.b": "unverifiable",
        "fuel.bunker.2026": "discrepancy",
    }


def test_one_fuel_price_fitted_to_one_offer_is_unverifiable(tmp_path):
    (check,) = oil(tmp_path, "102.00").values()
    assert check.verdict == "unverifiable"
    assert check.implied[0].low < 60 < check.implied[0].high


def test_a_price_below_the_bids_own_costs_fits_no_fuel_price(tmp_path):
    assert verdicts(oil(tmp_path, "11.00")) == {"energy.a": "discrepancy"}


def test_offers_that_start_in_different_years_need_not_share_a_fuel_price(tmp_path):
    found = checks(
        tmp_path,
        {"end": "2028-04"},
        offers="id,contract,fuel,start\na,OC,bunker,\nb,OC,bunker,2027-05\nc,OC,bunker,",
        bids=OIL_BIDS,
        awards="offer,energy_price\na,102.00\nb,119.00\nc,125.00",
    )
    assert verdicts(found) == {
        "energy.a": "consistent",
        "energy.b": "unverifiable",
        "energy.c": "consistent",
    }


def test_a_solid_fuel_with_no_parameters_implies_its_cost_at_the_plant(tmp_path):
    found = checks(
        tmp_path,
        offers="id,contract,fuel\na,OC,coal",
        bids="offer,ctung,om\na,10000,15",
        awards="offer,energy_price\na,55.00",
    )
    (implied,) = found["energy.a"].implied
    assert (implied.low, implied.high) == pytest.approx((3.9995, 4.0005))  # 40 over 10 MMBTU
    assert found["energy.a"].verdict == "unverifiable"


@pytest.mark.parametrize(("printed", "verdict"), [("80", "consistent"), ("110", "discrepancy")])
def test_one_printed_price_for_two_energies_must_lie_between_them(tmp_path, printed, verdict):
    found = checks(
        tmp_path,
        offers="id,contract,fuel,renewable_months\na,OC,bunker,jun",
        bids="offer,ctung,om,ci,energy_price,om_renewable\na,1.5,10,2,50,5",
        parameters="name,value\nbunker_price,60",
        awards=f"offer,energy_price\na,{printed}",
    )
    assert verdicts(found) == {"energy.a": verdict}  # 55 in June, 102 in May
    shares = [(each.low, each.high) for each in found["energy.a"].implied]
    assert all(low < (80 - 55) / (102 - 55) < high < low + 0.05 for low, high in shares)
    assert len(shares) == (verdict == "consistent")


def test_a_losers_printed_prices_are_tested_too(tmp_path):
    found = checks(
        tmp_path,
        offers="id,contract,fuel\na,DCC,renewable\nb,OC,diesel",
        bids="offer,energy_price,om,capacity_price\na,143.2,1,25",
        rejected="offer,energy_price,capacity_price\na,144.2,26\nb,145.78,14.65",
    )
    assert verdicts(found) == {
        "capacity.a": "discrepancy",
        "energy.a": "reproduced",
        "energy.b": "unverifiable",
    }


def test_a_result_that_only_refers_to_the_bid_is_no_test(tmp_path):
    assert not checks(
        tmp_path,
        offers="id,contract\na,SP",
        bids="offer,capacity_price\na,7.5",
        awards="offer,capacity_price\na,ref:bids/a/capacity_price",
    )


def test_in_2025_four_bunker_offers_share_a_price_and_offer_08_is_four_cents_off():
    found = {check.id[-2:]: check for check in audited("la-1-2025-c").matching("prices.energy.*")}
    assert {found[offer].verdict for offer in ("09", "10", "11", "12")} == {"consistent"}
    assert found["09"].implied[0].low == pytest.approx((116.6205 - 15 - 13.889) / 1.48)
    assert float(found["08"].shortfall) == pytest.approx(15.490 - 15.450, abs=0.001)


def test_a_bid_part_worked_back_from_the_price_does_not_reproduce_that_price():
    (check,) = audited("la-1-2025-c").matching("prices.energy.05")
    assert check.agrees
    assert check.verdict == "unverifiable"


@pytest.mark.parametrize(
    ("bid", "missing", "waits_on"),
    [
        ("1.5,10,2", "evaluation_inputs", ("fuel_factors",)),
        ("1.5,,2", "bids", ("bids/a/om",)),
        ("1.5,10,", "bids", ("bids/a/ci",)),
        ("1.5,10,2", "bids", ()),
        ("1.5,,2", "demand", ()),
    ],
)
def test_a_withheld_factor_or_cost_leaves_a_miss_open(tmp_path, bid, missing, waits_on):
    found = checks(
        tmp_path,
        offers=OIL,
        bids=f"offer,ctung,om,ci\na,{bid}\n",
        awards="offer,energy_price\na,111.00\n",
        parameters="name,value\nbunker_price,60.00\n",
        missing=f"id\n{missing}\n",
    )["energy.a"]
    assert found.verdict == ("unverifiable" if waits_on else "discrepancy")
    assert found.waits_on == waits_on
