"""Awards with one thing wrong or untold, through `cotejo check --json`. Amounts are by hand.

The tender wants 20 MW for June and July: 61 days, or 1,464 hours. Demand is 12 MW, and 16 in four
hours of the evening, so 17,568 MWh of base and 976 of peak.

    offer    MW     US$/kW-month  US$/MWh   in the optimum
    river    4-12    8             50       12 MW: 192,000 + 17,568 × 50 = 1,070,400
    turbine  2-8     5             90        4 MW:  40,000 +    976 × 90 =   127,840
    bagasse  2-6    15            110
    standby  1-6     4                       4 MW:                            32,000
    ceiling  any    20            180                                      1,230,240
"""

import pytest

from support.cases import copy_case, write_case
from support.cli import run

OPTIMUM = 1_230_240
ROUNDING = 4 * 0.005 * (2 * 20_000 + 1_464 * 180)
"""Half the last digit of four printed MW, at the dearest prices."""

OFFERS = """id,contract,fuel,min_mw,max_mw
river,OC,renewable,4,12
turbine,OC,bunker,2,8
bagasse,OC,renewable,2,6
standby,SP,,1,6
"""
BIDS = """offer,ctung,om,ci,energy_price,capacity_price
river,,2,,48,8
turbine,1.5,10,5,,5
bagasse,,10,,100,15
standby,,,,,4
"""
TOTALS = "id,applies_to,all\nunfilled,ceiling,0.00\n"
TABLES = {
    "offers": OFFERS,
    "bids": BIDS,
    "parameters": "name,value\nbunker_price,50\n",
    "demand": "hour,all\n" + "".join(f"{h},{16 if 18 <= h < 22 else 12}\n" for h in range(24)),
    "limits": "id,applies_to,sense,all\nwanted,OC SP ceiling,equal,20\n",
    "virtual_offers": "id,kind,capacity_price,energy_price\nceiling,coupled,20,180\n",
    "awards": "offer,mean_mw\nriver,12.00\nturbine,4.00\nstandby,4.00\n",
    "awarded_totals": TOTALS,
}
TO_BAGASSE = TABLES["awards"].replace("turbine", "bagasse")
BAGASSE_EXTRA = 4 * 2 * (15_000 - 5_000) + 976 * (110 - 90)


@pytest.fixture
def check(tmp_path):
    def checked(step="contract", **tables):
        header = {"start": "2027-06", "end": "2027-07", "rules": {"capacity_step": step}}
        return _checked(write_case(tmp_path, header, **TABLES | tables))

    return checked


def _checked(folder):
    """The case's answer, and its checks that found a discrepancy."""
    printed = run("check", folder, "--json").json
    (cheapest,) = printed["cheapest"]
    return cheapest, [each["id"] for each in printed["checks"] if each["verdict"] == "discrepancy"]


def assert_dearer_by(usd, cheapest):
    assert cheapest["answer"] == "no"
    assert usd - ROUNDING <= cheapest["low"] <= usd <= cheapest["high"] <= usd + ROUNDING


def assert_may_be_dearer_by(usd, cheapest):
    assert (cheapest["answer"], cheapest["low"]) == ("bounded", 0)
    assert cheapest["high"] >= usd


def test_the_optimum_on_a_full_record_was_the_cheapest(check):
    cheapest, discrepancies = check()
    keys = {"case", "answer", "low", "high", "share_high", "premises", "conditions", "narrows"}
    assert keys <= cheapest.keys()
    assert (cheapest["case"], cheapest["answer"], cheapest["low"]) == ("test", "yes", 0)
    assert 0 <= cheapest["high"] <= ROUNDING
    assert discrepancies == []


def test_a_dearer_winner_is_priced(check):
    cheapest, discrepancies = check(awards=TO_BAGASSE)
    assert_dearer_by(BAGASSE_EXTRA, cheapest)
    share = cheapest["high"] / (OPTIMUM + BAGASSE_EXTRA)
    assert cheapest["share_high"] == pytest.approx(share, rel=0.01)
    assert "optimality.cost" in discrepancies


def test_without_the_technical_offers_a_dearer_winner_is_bounded_and_not_accused(check):
    cheapest, discrepancies = check(awards=TO_BAGASSE, missing="id\ntechnical_offers\n")
    assert_may_be_dearer_by(BAGASSE_EXTRA, cheapest)
    assert any("turbine" in str(condition) for condition in cheapest["conditions"])
    assert discrepancies == []


def test_an_unknown_bid_cannot_excuse_a_dearer_winner(check):
    cheapest, _ = check(awards=TO_BAGASSE, offers=OFFERS + "absent,OC,renewable,2,6\n")
    assert cheapest["answer"] == "no"
    assert BAGASSE_EXTRA - ROUNDING <= cheapest["low"] <= BAGASSE_EXTRA
    assert cheapest["high"] is None or cheapest["high"] >= BAGASSE_EXTRA


def test_a_dear_dispatch_is_priced_though_the_mw_are_one_of_two_optima(check):
    """The turbine runs in every hour, so 4 × 1,464 − 976 MWh cost 90 in place of 50."""
    cheapest, _ = check(
        offers=OFFERS + "spare,SP,,1,6\n",
        bids=BIDS + "spare,,,,,4\n",
        awards="offer,mean_mw,energy_mwh\nriver,12.00,12688\nturbine,4.00,5856\nstandby,4.00,\n",
    )
    assert_dearer_by(4_880 * (90 - 50), cheapest)


def test_the_right_winners_without_their_mw_are_not_cleared(check):
    """The turbine may have 4 of the river's MW: cheaper capacity, and dearer energy all day."""
    cheapest, _ = check(awards="offer,capacity_price\nriver,8.00\nturbine,5.00\nstandby,4.00\n")
    assert_may_be_dearer_by(4 * (1_464 * (90 - 50) - 2 * (8_000 - 5_000)), cheapest)


def test_a_total_that_contradicts_the_means_is_a_discrepancy(check):
    cheapest, discrepancies = check("month", awarded_totals=TOTALS + "options,OC,13.00\n")
    assert cheapest["answer"] != "yes"
    assert discrepancies


def test_an_award_above_the_offer_is_a_discrepancy(check):
    cheapest, discrepancies = check("year", awards=TABLES["awards"].replace("12.00", "30.00"))
    assert cheapest["answer"] != "yes"
    assert discrepancies


def test_a_tender_declared_void_costs_what_the_virtual_offer_asks(check):
    cheapest, _ = check(awards="offer,mean_mw\n", awarded_totals=TOTALS.replace("0.00", "20.00"))
    assert_dearer_by(20 * 2 * 20_000 + (17_568 + 976) * 180 - OPTIMUM, cheapest)


def test_the_ceiling_covers_25_mw_moved_to_dearer_offers_in_la_1_2025(tmp_path):
    """Orazul's offers 09 and 10 take 15 and 10 MW of PAN-AM's 11 in November and December.

    Their means stay as printed, and PAN-AM's becomes (35 + 35 + 10 + 5) / 4. Under the stored
    profiles that costs some US$327,510 more: 50,000 in capacity, and the rest in energy.
    """
    folder = copy_case("la-1-2025-c", tmp_path)
    for table, old, new in (
        ("awards", "15.000,33.750", "15.000,21.250"),
        ("letter", "15.000,33.750", "15.000,21.250"),
        ("awarded_mw", "11,35.00,35.00,35.00,30.00", "11,35.00,35.00,10.00,5.00"),
        ("awarded_mw", "09,0.00,0.00,0.00,0.00", "09,0.00,0.00,15.00,15.00"),
        ("awarded_mw", "10,0.00,0.00,0.00,0.00", "10,0.00,0.00,10.00,10.00"),
        ("availability", "09,2025-11,0\n09,2025-12,0\n", ""),
        ("availability", "10,2025-11,0\n10,2025-12,0\n", ""),
    ):
        path = folder / f"{table}.csv"
        text = path.read_text(encoding="utf-8")
        assert text.count(old) == 1
        path.write_text(text.replace(old, new), encoding="utf-8")
    cheapest, _ = _checked(folder)
    assert cheapest["answer"] != "yes"
    assert cheapest["low"] <= 327_510 <= cheapest["high"]
