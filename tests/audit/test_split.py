import pickle

import pytest

from cotejo.audit.check import Check
from cotejo.audit.run import run_family
from cotejo.audit.split.awarded import awarded
from cotejo.audit.split.official import Split
from cotejo.award.split.from_case import Requests
from cotejo.cases.load import load_case
from cotejo.messages import say
from support.cases import audited, bundled
from support.split import REQUESTS, curve, results, split_case

LA = "la-1-2025-c"
FAIR = {"capacity": ("12.00", "8.00"), "energy": (8640, 5760), "monomic": ("80.00", "80.00")}
UNEVEN = FAIR | {"monomic": ("78.00", "83.00")}  # 0.6 * 78 + 0.4 * 83 is still 80
TWO_MONTHS = {"end": "2026-07"}
INFERRED = {"assumptions": "figures,origin,reason_en\nawarded_mw/*,inferred,From the means."}
# North takes 10 of 20 MW by night and 15 of 25 by day: 5/9 of the demand. Only 20 MW are awarded,
# so hour by hour it gets 360 * (10 + 12) = 7,920 MWh, and not 5/9 of 14,400, which is 8,000.
CURVES = {
    "tables": "id,unit,exact\nnorth,MW,yes\nsouth,MW,yes",
    "north": curve(10, 15),
    "south": curve(10, 10),
    "demand": curve(20, 25),
    "limits": "id,applies_to,sense,all\nneed,OC v,equal,25",
    "distributors": "id,curve\nnorth,north\nsouth,south",
    "distributor_requests": "distributor,item,unit,all\nnorth,capacity,MW,15\nsouth,capacity,MW,10",
}


def verdicts(tmp_path, official, header=None, **tables):
    path = split_case(tmp_path, header, distributor_results=results(**official), **tables)
    checks = [c for c in run_family("split", load_case(path)) if isinstance(c, Check)]
    return {c.id.removeprefix("split.").removesuffix(".2026-06"): c.verdict for c in checks}


def but(found, verdict="reproduced"):
    """The checks with another verdict."""
    return {id: other for id, other in found.items() if other != verdict}


def test_a_case_with_no_distributors_has_no_split():
    assert run_family("split", bundled("energuate-1-2019")) == []


def test_a_fair_split_of_a_complete_award_is_reproduced(tmp_path):
    found = verdicts(tmp_path, FAIR)
    assert (len(found), but(found)) == (7, {})


def test_mw_that_are_not_the_share_requested_are_a_discrepancy(tmp_path):
    found = verdicts(tmp_path, FAIR | {"capacity": ("12.02", "8.00")})
    assert but(found) == {"capacity.north": "discrepancy"}


@pytest.mark.parametrize("energy", [(8650, 5750), (9000, 6000)])
def test_energy_off_its_share_or_off_the_awards_total_is_a_discrepancy(tmp_path, energy):
    found = verdicts(tmp_path, FAIR | {"energy": energy})
    assert but(found) == {"energy.north": "discrepancy", "energy.south": "discrepancy"}


def test_equal_monomics_that_do_not_pay_for_the_award_are_a_discrepancy(tmp_path):
    found = verdicts(tmp_path, FAIR | {"monomic": ("80.10", "80.10")})
    assert but(found) == {"cost": "discrepancy"}


def test_unequal_monomics_that_could_have_been_equal_are_a_discrepancy(tmp_path):
    assert but(verdicts(tmp_path, UNEVEN)) == {"gap": "discrepancy", "equal": "discrepancy"}


def test_unequal_monomics_are_no_discrepancy_where_the_awards_mw_are_inferred(tmp_path):
    found = verdicts(tmp_path, UNEVEN, **INFERRED)
    assert but(found) == {"cost": "consistent", "gap": "unverifiable", "equal": "unverifiable"}


def test_a_gap_that_no_split_can_close_is_reproduced(tmp_path):
    # One price, and half the energy: each pays 100 an hour for its MW, over 6 MW or over 4.
    found = verdicts(
        tmp_path,
        {"energy": (4320, 2880), "monomic": ("66.67", "75.00")},
        bids="offer,energy_price,capacity_price\na,50,7.2\nb,51,7.2",
        demand=curve(10, 10),
        distributor_requests=REQUESTS.replace("capacity,%,60", "capacity,%,50").replace(
            "capacity,%,40", "capacity,%,50"
        ),
    )
    assert (len(found), but(found)) == (5, {})


def test_monomics_equal_over_the_period_meet_the_rule_though_the_months_differ(tmp_path):
    # July's 744 hours give 65 + 216,000 / 14,880 = 79.516. North pays 2 less a MWh in June and
    # 2 * 720 / 744 more in July; South does the opposite, one and a half times over.
    found = verdicts(tmp_path, {"monomic": ("78.00,81.45", "83.00,76.61")}, TWO_MONTHS)
    assert but(found) == {"gap": "unverifiable", "gap.2026-07": "unverifiable"}
    assert found["equal"] == "reproduced"


@pytest.mark.parametrize(("step", "verdict"), [("month", "discrepancy"), ("year", "unverifiable")])
def test_a_fairer_split_by_month_proves_nothing_of_contracts_with_steady_mw(
    tmp_path, step, verdict
):
    header = TWO_MONTHS | {"rules": {"capacity_step": step}}
    found = verdicts(tmp_path, {"monomic": ("78.00,77.52", "83.00,82.52")}, header)
    assert but(found) == dict.fromkeys(["gap", "gap.2026-07", "equal"], verdict)


def test_an_uneven_month_proves_nothing_while_another_is_unpublished(tmp_path):
    assert but(verdicts(tmp_path, {"monomic": UNEVEN["monomic"]}, TWO_MONTHS)) == {
        "gap": "unverifiable"
    }


def test_a_fairer_split_that_needs_energy_beyond_the_mw_held_proves_nothing(tmp_path):
    requests = REQUESTS.replace("energy,%,60", "energy,%,50").replace("energy,%,40", "energy,%,50")
    found = verdicts(tmp_path, {"monomic": ("60.00", "100.00")}, distributor_requests=requests)
    assert but(found) == {"gap": "unverifiable", "equal": "unverifiable"}


def test_mw_printed_with_few_decimals_accuse_nobody(tmp_path):
    # The true award is 9.96 MW of `b`, printed as 10.0: 720 * 19.96 MWh at 1,596 / 19.96.
    official = {"energy": (8623, 5748), "monomic": ("79.96", "79.96")}
    assert but(verdicts(tmp_path, official, awarded_mw="offer,all\na,10.0\nb,10.0")) == {}


def test_a_dispatch_that_ties_with_a_virtual_offer_is_never_reproduced(tmp_path):
    found = verdicts(
        tmp_path,
        FAIR,
        virtual_offers="id,kind,capacity_price,energy_price\nv,decoupled,20,80",
    )
    assert found["cost"] in ("consistent", "unverifiable")


@pytest.mark.parametrize(
    ("energy", "verdict"),
    [((7920, 6480), "reproduced"), ((8000, 6400), "reproduced"), ((7960, 6440), "discrepancy")],
)
def test_with_curves_energy_is_shared_by_the_hour_or_by_the_month(tmp_path, energy, verdict):
    assert set(verdicts(tmp_path, {"energy": energy}, **CURVES).values()) == {verdict}


@pytest.mark.parametrize(
    ("energy", "verdict"),
    [((7930, 6470), "consistent"), ((8090, 6310), "consistent"), ((8110, 6290), "unverifiable")],
)
def test_without_the_dispatch_the_hourly_shares_only_bound_the_energy(tmp_path, energy, verdict):
    # All 9,000 MWh of the day and 5,400 of the night give North the most: 5,400 + 2,700.
    found = verdicts(tmp_path, {"energy": energy}, bids=None, **CURVES)
    assert set(found.values()) == {verdict}


def test_sp_contracts_are_held_to_their_own_shares(tmp_path):
    found = verdicts(
        tmp_path,
        {"capacity_only": ("2.00", "3.00")},
        offers="id,contract,max_mw\ns,SP,4",
        bids=None,
        awarded_mw="offer,all\ns,4.00",
        distributor_requests=f"{REQUESTS}north,capacity_only,MW,5\nsouth,capacity_only,MW,15",
    )
    assert found == {"capacity_only.north": "discrepancy", "capacity_only.south": "reproduced"}


def test_in_2025_the_capacity_follows_the_requested_peaks_but_for_one_digit():
    found = {check.id: check.verdict for check in audited(LA).matching("split.capacity.*")}
    assert (len(found), but(found)) == (16, {"split.capacity.eegsa.2026-04": "discrepancy"})


def test_in_2025_nothing_that_rests_on_the_inferred_input_is_reproduced_or_a_discrepancy():
    checks = audited(LA).matching("split.energy.*", "split.cost.*", "split.gap.*")
    assert {check.verdict for check in checks} == {"consistent", "unverifiable"}
    assert [check.verdict for check in audited(LA).matching("split.equal")] == ["reproduced"]


def test_in_2025_hourly_shares_come_closer_to_the_printed_energy_than_monthly_ones():
    (split,) = pickle.loads(pickle.dumps(audited(LA).results(Split)))
    printed = [25943, 27886, 27118, 26509, 17300, 14738, 15838, 14890]
    monthly_shares = [929.2 / 2405.2] * 2 + [929.2 / 2345.2] * 2 + [993.6 / 2475.6] * 4
    for month, mwh, share in zip(split.awarded.months, printed, monthly_shares, strict=True):
        assert abs(month.mwh[1] - mwh) < 31
        assert month.mwh.sum() * share - mwh > 60


COARSE = {"awarded_mw": "offer,all\na,10.0\nb,10.0"}


def test_a_tenth_of_a_mw_moves_its_own_energy_and_as_much_of_another_s(tmp_path):
    tables = COARSE | {
        "offers": "id,contract,fuel,min_mw,max_mw\na,DCC,renewable,1,10\nb,OC,renewable,1,10",
        "profiles": "offer,hour,all\n" + "".join(f"a,{hour},12\n" for hour in range(24)),
        "limits": "id,applies_to,sense,all\nneed,DCC OC v,equal,20",
    }
    (leeway,) = awarded(Requests(load_case(split_case(tmp_path, **tables)))).leeway
    # 0.12 and 0.1 MW for 720 hours. The monómico is 77, and the price farthest from it is 50.
    assert leeway.mwh == pytest.approx(86.4 + 72)
    assert leeway.usd == pytest.approx(720 + 1_440 + 2 * 158.4 * 27)


def test_the_award_s_monomic_and_the_official_gap_carry_their_rounding_both_ways(tmp_path):
    path = split_case(tmp_path, distributor_results=results(**UNEVEN), **COARSE)
    found = {c.id: c for c in run_family("split", load_case(path)) if isinstance(c, Check)}
    cost, gap = found["split.cost.2026-06"].computed.range, found["split.equal"].official.range
    # (720 + 1,440 + 2 × 144 × 30) ÷ 14,400 = 0.75
    assert (cost.low, cost.high) == pytest.approx((79.25, 80.75), abs=1e-4)
    assert gap.low <= 4.99 < 5.01 <= gap.high < 5.1


def test_a_distributor_smaller_than_the_rounding_of_the_award_still_has_a_monomic(tmp_path):
    requests = REQUESTS.replace("%,60", "%,0.5").replace("%,40", "%,99.5")
    found = verdicts(
        tmp_path, {"monomic": FAIR["monomic"]}, distributor_requests=requests, **COARSE
    )
    assert found["equal"] == "reproduced"


def test_an_assumed_request_is_declared_with_its_reason(tmp_path):
    marks = "figures,origin,reason_en\ndistributor_requests/*,assumed,Last year's."
    award = awarded(Requests(load_case(split_case(tmp_path, assumptions=marks))))
    assert [say(doubt, "en") for doubt in award.doubts] == ["Last year's."]
