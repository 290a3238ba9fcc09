import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from cotejo.audit.check import Check
from cotejo.audit.checker import violations
from cotejo.audit.record import Record
from cotejo.audit.resolve import dominance
from cotejo.audit.resolve.comparison import Comparison
from cotejo.audit.resolve.inferred import has_inferred_supply
from cotejo.audit.resolve.official import cheapest_reading, official_mw
from cotejo.audit.run import run_family
from cotejo.audit.solved import Solved
from cotejo.award import solve as solving
from cotejo.award.from_case import state_tender
from cotejo.award.solve import solve
from cotejo.cases.case import ILLEGIBLE
from cotejo.cases.load import load_case
from cotejo.cases.tables.auction import Round
from cotejo.errors import NoOptimumError
from cotejo.figures import Figure
from cotejo.report.outcome import published_mw
from support.cases import audited, bundled, copy_case, write_case

LA = "la-1-2025-c"
# 10 MW are wanted in May and June (1,464 hours). Offer `a` is the cheaper, and could give them all.
TENDER = {
    "offers": "id,contract,fuel,min_mw,max_mw\na,DCC,renewable,1,10\nb,OC,renewable,1,10",
    "bids": "offer,energy_price,capacity_price\na,50,5\nb,60,6",
    "demand": "hour,all\n" + "".join(f"{hour},10\n" for hour in range(24)),
    "limits": "id,applies_to,sense,all\nneed,DCC OC v,equal,10",
    "virtual_offers": "id,kind,capacity_price,energy_price\nv,coupled,10,100",
    "awards": "offer,mean_mw\na,10.00\nb,10.00",
}
ONE_MONTH_EACH = {
    "availability": "offer,period,max_mw\na,2026-06,0\nb,2026-05,0",
    "awarded_mw": "offer,2026-05,2026-06\na,10,0\nb,0,10",
    "assumptions": """
        figures,origin,reason_en
        availability/*,inferred,From the means.
        awarded_mw/*,inferred,From the means.
        """,
}


def resolve(tmp_path, **tables):
    path = write_case(tmp_path, {"rules": {"capacity_step": "month"}}, **(TENDER | tables))
    found = run_family("resolve", load_case(path))
    checks = {c.id.removeprefix("resolve."): c for c in found if isinstance(c, Check)}
    return checks, {run.id: run for run in found if isinstance(run, Solved)}


def verdicts(checks, start):
    return {check.verdict for id, check in checks.items() if id.startswith(start)}


def test_a_run_on_assumed_inputs_that_misses_the_award_is_no_discrepancy(tmp_path):
    checks, runs = resolve(tmp_path)
    assert runs["printed"].solution.winners == {"a"}
    assert float(checks["printed.winners"].computed) == 1
    assert verdicts(checks, "printed") == {"unverifiable"}


def test_a_run_on_assumed_inputs_that_meets_the_award_is_only_consistent(tmp_path):
    checks, _ = resolve(tmp_path, awards="offer,mean_mw\na,10.00")
    assert verdicts(checks, "printed") == {"consistent"}


def test_an_input_inferred_from_the_outcome_is_never_reproduced(tmp_path):
    checks, runs = resolve(tmp_path, **ONE_MONTH_EACH)
    assert verdicts(checks, "inferred") == {"consistent"}
    by_hand = 50_000 + 7_440 * 50 + 60_000 + 7_200 * 60
    assert float(checks["inferred.cost"].official) == pytest.approx(by_hand)
    assert [run.what_ifs for run in runs.values()] == [False, True]


def test_an_input_under_which_the_award_is_dearer_shows_the_gap_and_accuses_nobody(tmp_path):
    both_in_june = ONE_MONTH_EACH | {"availability": "offer,period,max_mw\nb,2026-05,0"}
    checks, runs = resolve(tmp_path, **both_in_june)
    # The official award needs at least a's minimum in June, so it is not even allowed.
    assert checks["inferred.cost"].official is None
    assert checks["inferred.cost"].verdict == "unverifiable"
    at_minimum = both_in_june | {"awarded_mw": "offer,2026-05,2026-06\na,10,1\nb,0,9"}
    checks, runs = resolve(tmp_path, **at_minimum)
    gap = float(checks["inferred.cost"].official) - runs["inferred"].solution.objective
    assert gap == pytest.approx(9 * 1_000 + 9 * 720 * 10)
    assert checks["inferred.cost"].verdict == "unverifiable"


@pytest.mark.parametrize("row", ["a,2026-05,,12", "a,2026-05,0.5,10"])
def test_an_input_beyond_the_printed_limits_makes_nothing_consistent(tmp_path, row):
    availability = f"offer,period,min_mw,max_mw\na,2026-06,,0\nb,2026-05,,0\n{row}"
    checks, _ = resolve(tmp_path, **(ONE_MONTH_EACH | {"availability": availability}))
    assert verdicts(checks, "inferred") == {"unverifiable"}


def test_a_tie_is_neither_a_match_nor_a_miss(tmp_path):
    twins = "id,contract,fuel,min_mw,max_mw\na,DCC,renewable,10,10\nb,DCC,renewable,10,10"
    bids = "offer,energy_price,capacity_price\na,50,5\nb,50,5"
    for winner in "ab":
        checks, _ = resolve(tmp_path, offers=twins, bids=bids, awards=f"offer,mean_mw\n{winner},10")
        agreeing = checks["printed.winners"].computed.range
        assert (agreeing.low, agreeing.high) == (0, 2)
        assert verdicts(checks, "printed") == {"unverifiable"}


def test_assumed_inputs_that_allow_no_award_are_unverifiable(tmp_path):
    checks, runs = resolve(tmp_path, limits="id,applies_to,sense,all\nneed,DCC OC,equal,30")
    assert not runs
    assert verdicts(checks, "printed") == {"unverifiable"}


def test_a_tender_with_every_input_published_is_left_to_the_test_of_optimality(tmp_path):
    assert resolve(tmp_path, offers=TENDER["offers"].replace("DCC", "OC")) == ({}, {})


def test_inferred_mw_are_read_only_on_request(tmp_path):
    header = {"rules": {"capacity_step": "month"}}
    record = Record(load_case(write_case(tmp_path, header, **TENDER | ONE_MONTH_EACH)))
    assert np.isnan(official_mw(record)["a"].mw).all()
    assert list(official_mw(record, inferred=True)["a"].mw) == [10, 0]
    assert published_mw(record.case, "a") is None


def test_an_illegible_month_is_not_shown_as_no_mw(tmp_path):
    tables = TENDER | {"awarded_mw": f"offer,2026-05,2026-06\na,10,{ILLEGIBLE}\nb,,10"}
    case = load_case(write_case(tmp_path, {"rules": {"capacity_step": "month"}}, **tables))
    assert [published_mw(case, offer) for offer in "ab"] == [None, [0, 10]]


def test_an_award_to_an_offer_with_no_bid_has_no_cost(tmp_path):
    tables = TENDER | {"bids": "offer,energy_price,capacity_price\na,50,5"}
    case = load_case(write_case(tmp_path, **tables))
    assert cheapest_reading(state_tender(case).tender, official_mw(Record(case))) is None


@pytest.mark.parametrize("step", ["solve", "cheapest"])
def test_a_solution_that_fails_the_independent_checker_is_not_reported(tmp_path, monkeypatch, step):
    sound = getattr(solving, step)
    monkeypatch.setattr(solving, step, lambda *a, **k: replace(sound(*a, **k), objective=1.0))
    with pytest.raises(NoOptimumError, match="independent check"):
        resolve(tmp_path, **ONE_MONTH_EACH)


def dear(tmp_path, bid="b,101,11", awards="offer,mean_mw\na,10.00", **tables):
    bids = f"offer,energy_price,capacity_price\na,50,5\n{bid}"
    return resolve(tmp_path, bids=bids, awards=awards, **tables)[0].get("loses.b")


def test_an_offer_dearer_than_a_virtual_one_in_both_prices_loses(tmp_path):
    assert dear(tmp_path).verdict == "reproduced"


def test_awarding_such_an_offer_is_a_discrepancy_under_any_availability(tmp_path):
    assert dear(tmp_path, awards=TENDER["awards"]).verdict == "discrepancy"


@pytest.mark.parametrize("bid", ["b,99,30", "b,300,9", "b,101,10"])
def test_one_price_at_or_below_the_virtual_ones_proves_nothing(tmp_path, bid):
    assert dear(tmp_path, bid) is None


@pytest.mark.parametrize("limit", ["quota,OC,at_least,2", "cap,v,at_most,2"])
def test_a_limit_that_the_virtual_offer_cannot_meet_in_its_place_voids_the_proof(tmp_path, limit):
    assert dear(tmp_path, limits=f"{TENDER['limits']}\n{limit}") is None


def test_a_profile_above_the_offers_mw_voids_the_proof(tmp_path):
    profiles = "offer,hour,all\n" + "".join(f"b,{hour},12\n" for hour in range(24))
    assert dear(tmp_path, profiles=profiles) is None


DCC = TENDER["offers"].replace("b,OC", "b,DCC")
DEAR = "offer,energy_price,capacity_price\na,50,5\nb,101,11"


def test_a_dcc_with_no_published_profile_only_loses_on_an_assumption(tmp_path):
    assert dear(tmp_path, offers=DCC).verdict == "consistent"
    assert dear(tmp_path, offers=DCC, awards=TENDER["awards"]).verdict == "unverifiable"


def test_a_published_profile_within_its_mw_completes_the_proof_for_a_dcc(tmp_path):
    profiles = "offer,hour,all\n" + "".join(f"b,{hour},10\n" for hour in range(24))
    assert dear(tmp_path, offers=DCC, profiles=profiles).verdict == "reproduced"


def test_a_dcc_dearer_in_both_prices_does_win_if_its_profile_tops_its_mw(tmp_path):
    # 11 MW of energy are wanted from 10 MW of capacity, which only `b` can give.
    _, runs = resolve(
        tmp_path,
        offers=DCC,
        bids=DEAR,
        demand=TENDER["demand"].replace(",10\n", ",11\n"),
        profiles="offer,hour,all\n" + "".join(f"b,{hour},20\n" for hour in range(24)),
    )
    assert runs["printed"].solution.of("b").mean_mw == pytest.approx(1)


def test_a_round_that_changed_the_virtual_prices_voids_the_proof(tmp_path):
    case = load_case(write_case(tmp_path, **TENDER | {"bids": DEAR}))
    raised = Round.model_construct(virtual_energy_price=Figure("rounds/1/price", "300"))
    assert list(dominance.checks(Record(case)))
    with_round = replace(case, typed={**case.typed, Round.table: (raised,)})
    assert not list(dominance.checks(Record(with_round)))


def test_an_eg_offer_whose_energy_may_all_be_resold_is_not_shown_to_lose(tmp_path):
    tables = TENDER | {
        "offers": TENDER["offers"].replace("b,OC", "b,EG"),
        "bids": DEAR,
        "virtual_offers": f"{TENDER['virtual_offers']}\nw,energy,,100",
    }
    for surplus, proofs in (("paid", 1), ("resold", 0)):
        case = load_case(write_case(tmp_path, {"rules": {"surplus": surplus}}, **tables))
        assert len(list(dominance.checks(Record(case)))) == proofs


def run_of(id):
    return next(run for run in audited(LA).results(Solved) if run.id == id)


def test_in_2025_the_printed_bids_alone_reject_four_official_winners():
    losers = {each.id for each in run_of("printed").solution.offers if not each.awarded}
    assert losers == {"04", "08", "09", "10", "12", "16"}


def test_in_2025_an_input_exists_under_which_the_official_award_is_the_only_optimum():
    assert {check.verdict for check in audited(LA).matching("resolve.inferred.*")} == {"consistent"}
    solved = run_of("inferred")
    assert not solved.solution.ties
    assert not violations(solved.tender, solved.solution)
    virtual = sum(each.mw for each in solved.solution.virtual_offers)
    printed = [81.74625, 73.5579, 73.2, 49.7, 69.55, 70.55, 72.05, 70.95]  # lines 881 to 888
    assert virtual == pytest.approx(printed, abs=5e-6)
    hourly = solve(solved.tender, formulation="hourly")
    (cost,) = audited(LA).matching("resolve.inferred.cost")
    assert hourly.objective == pytest.approx(float(cost.official), rel=1e-7)


def test_in_2025_the_search_for_such_an_input_can_be_repeated(tmp_path):
    path, search = copy_case(LA, tmp_path), Path(__file__).parents[1] / "tools/infer_profiles.py"
    (path / "profiles.csv").write_bytes(subprocess.check_output([sys.executable, search]))
    checks = [c for c in run_family("resolve", load_case(path)) if isinstance(c, Check)]
    assert {c.verdict for c in checks if c.id.startswith("resolve.inferred.")} == {"consistent"}


def test_in_2025_that_input_also_gives_the_monthly_monomics():
    case, solved = bundled(LA), run_of("inferred")
    pairs = zip(solved.tender.offers, solved.solution.offers, strict=True)
    usd = sum(
        1_000 * offer.capacity_price * got.mw
        + solved.tender.days * (offer.energy_price * got.energy).sum(axis=1)
        for offer, got in pairs
        if offer.contract != "SP"
    )
    for month, cost in zip(case.months, usd, strict=True):
        printed = sum(
            case.figure(f"split_monomics/{month}/{buyer}")
            * case.figure(f"split_energy/{month}/{buyer}")
            for buyer in ("eegsa", "energuate")
        )
        assert float(cost) in printed.range


@pytest.mark.parametrize(
    "given",
    [{"bids/08/om": 15.49}, {"bids/04/capacity_price": 9.45}, {"bids/04/capacity_price": 9.49}],
)
def test_in_2025_the_doubtful_digits_do_not_change_the_award(given):
    solution = solve(state_tender(bundled(LA), given).tender)
    for offer, own in official_mw(Record(bundled(LA)), inferred=True).items():
        assert solution.of(offer).mw == pytest.approx(own.mw, abs=1e-5)


def test_in_2025_an_unlimited_virtual_eg_offer_would_displace_most_firm_offers():
    tender = run_of("inferred").tender
    limits = tuple(limit for limit in tender.limits if limit.id != "virtual_eg")
    winners = solve(replace(tender, limits=limits)).winners
    # Against 8 US$/kW-month and 111 US$/MWh only offer 15 gains: 11 × 0.72 > 14 − 8.
    assert {o.id for o in tender.offers if o.contract in ("OC", "DCC")} & winners == {"15"}


@pytest.mark.parametrize("seed", range(5))
def test_in_2025_offers_12_and_16_lose_under_random_availability_and_profiles(seed):
    proofs = audited(LA).matching("resolve.loses.*")
    assert {c.id[-2:]: c.verdict for c in proofs} == {
        "03": "reproduced",
        "12": "reproduced",
        "16": "consistent",
    }
    rng, tender = np.random.default_rng(seed), run_of("printed").tender

    def redrawn(offer):
        on = rng.random(8) < (0.9 if offer.id in ("12", "16") else 0.3)
        profile = offer.profile * on[:, None] * rng.random((8, 24))
        return replace(offer, min_mw=offer.min_mw * on, max_mw=offer.max_mw * on, profile=profile)

    solution = solve(replace(tender, offers=tuple(map(redrawn, tender.offers))))
    assert solution.winners.isdisjoint({"12", "16"})


def test_the_mw_of_an_offer_that_should_have_lost_are_the_mean_of_its_months(tmp_path):
    check = dear(tmp_path, awards="offer\na\nb", awarded_mw="offer,2026-05,2026-06\nb,2,4")
    assert float(check.official) == 3


def test_every_kind_of_official_result_is_held_against_the_solution_net_of_resale(tmp_path):
    # `a` delivers 12 MW and 2 are resold. (100,000 + 14,640 × 50) ÷ 14,640 = 56.83.
    tables = TENDER | {
        "offers": TENDER["offers"].replace("DCC,renewable,1", "DCC,renewable,10"),
        "profiles": "offer,hour,all\n" + "".join(f"a,{hour},12\n" for hour in range(24)),
        "awards": "offer,mean_mw,energy_mwh\na,10.00,14640",
        "awarded_mw": "offer,all\na,10.00",
        "awarded_energy": "id,applies_to,2026-05,2026-06\nall,DCC,7440,7200",
        "indicators": "id,kind,applies_to,value\nm,monomic,a,56.83\n"
        "f,plant_factor,a,1.000\np,capacity_price,a,5.00",
    }
    case = load_case(write_case(tmp_path, {"rules": {"surplus": "resold"}}, **tables))
    found = Comparison.solving(Record(case), state_tender(case))
    kinds = found.mean_mw(), found.monthly_mw(), found.energy(), found.indicators()
    assert [[match.agrees for match in kind] for kind in kinds] == [
        [True] * n for n in (1, 2, 3, 3)
    ]


@pytest.mark.parametrize(("origin", "expected"), [("profiles/*", True), ("offers/*", False)])
def test_an_inferred_profile_alone_makes_the_supply_inferred(tmp_path, origin, expected):
    folder = write_case(
        tmp_path,
        offers="id,contract,fuel,max_mw\nriver,DCC,renewable,5\n",
        profiles="offer,hour,all\n" + "".join(f"river,{hour},4\n" for hour in range(24)),
        assumptions=f"figures,origin,reason_en\n{origin},inferred,Fitted\n",
    )
    assert has_inferred_supply(load_case(folder)) is expected
