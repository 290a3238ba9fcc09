"""The list of contracts added up, and official results against ours."""

import pickle
from collections import Counter

import pytest

from cotejo.audit.run import audit
from cotejo.audit.settlement.rounding import extremes
from cotejo.cases.load import load_case
from cotejo.cases.tables.settlement import ListedContract
from cotejo.market.settlement.from_case import recorded_months
from cotejo.market.settlement.statement import Settlement
from support.cases import audited, bundled, copy_case, write_case
from support.settlement import CASE, CONTRACTS, hourly, small_case

METERED = {
    "hourly_generation": hourly({"dam": "10.000", "mill": "10.000"}),
    "hourly_term_market": hourly({"big": "30.000", "small": "10.000"}),
    "hourly_demand": hourly({"D": "66.000"}),
    "hourly_other_contracts": hourly({"D": "50.000"}),
}


def verdicts(path, pattern="settlement.*"):
    return {c.id: c.verdict.value for c in audit(load_case(path)).matching(pattern)}


def verdict(tmp_path, who, name, value, **tables):
    settled = f"month,level,id,{name}\n2018-02,{who},{value}\n"
    (found,) = verdicts(small_case(tmp_path, settled=settled, **METERED | tables)).values()
    return found


def test_the_note_lists_57_contracts_of_14_plants():
    rows = bundled(CASE).rows(ListedContract)
    assert Counter(row.contract for row in rows) == {"DCC": 39, "OC": 18}
    assert len({row.plant for row in rows}) == 14


def test_the_lists_totals_are_ours_and_so_are_never_reproduced():
    capacity, payment = audited(CASE).matching("settlement.total.*")
    assert float(capacity.computed) == 631_546
    assert float(payment.computed) == pytest.approx(16_854_555.80, abs=0.005)
    assert {(c.official, c.verdict) for c in (capacity, payment)} == {(None, "unverifiable")}


@pytest.mark.parametrize("prices", ["0.04433 0.04438 0.04438", "0.04438 0.04438 0.04438"])
def test_one_plants_contracts_neither_confirm_nor_accuse_each_other(tmp_path, prices):
    rows = [f"{n},DCC,S,p,D,10,{price},8.90\n" for n, price in enumerate(prices.split())]
    head = "id,contract,seller,plant,distributor,kw,energy_price,capacity_price\n"
    assert verdicts(write_case(tmp_path, listed_contracts=head + "".join(rows))) == {}


def test_the_note_prints_no_price_or_result_that_can_be_tested():
    assert {check.verdict for check in audited(CASE).matching("settlement.*")} == {"unverifiable"}


@pytest.mark.parametrize(
    ("who", "name", "right", "agreeing", "disagreeing"),
    # 672 hours of 10 + 10 MWh produced and 16 to cover. Each balance is US$200 an hour.
    [
        ("contract,big", "epla", 6720, "reproduced", "discrepancy"),
        ("distributor,D", "dcla", 10752, "reproduced", "discrepancy"),
        ("contract,big", "eexla", 2016, "reproduced", "discrepancy"),
        ("contract,small", "pecla", 60, "reproduced", "discrepancy"),
        ("contract,small", "eula", 672, "consistent", "unverifiable"),
        ("contract,big", "spla", 134400, "consistent", "unverifiable"),
        ("distributor,D", "cspla", 53760, "consistent", "unverifiable"),
    ],
)
def test_a_result_that_rests_on_an_assumption_neither_confirms_nor_accuses(
    tmp_path, who, name, right, agreeing, disagreeing
):
    assert verdict(tmp_path / "a", who, name, f"{right}.0") == agreeing
    assert verdict(tmp_path / "b", who, name, f"{right * 1.01:.1f}") == disagreeing


@pytest.mark.parametrize(
    ("eexla", "expected"),
    # Four inputs, each within 0.0005 MWh, over 672 hours: 2688 ± 1.344.
    [
        ("2686.6", "discrepancy"),
        ("2686.7", "consistent"),
        ("2689.3", "consistent"),
        ("2689.4", "discrepancy"),
    ],
)
def test_what_only_the_rounding_of_hourly_values_explains_is_consistent(tmp_path, eexla, expected):
    assert verdict(tmp_path, "distributor,D", "eexla", eexla) == expected


def test_a_surplus_settled_by_a_rejected_criterion_is_a_discrepancy(tmp_path):
    assert verdict(tmp_path, "contract,small", "eexla", 6 * 672) == "discrepancy"


@pytest.mark.parametrize(
    "tables",
    [
        {"hourly_term_market": None},
        {"listed_contracts": CONTRACTS.replace("South", "North")},
        {
            "listed_contracts": CONTRACTS.replace("distributor,", "distributor,block,")
            .replace("dam,D,", "dam,D,social,")
            .replace("mill,D,", "mill,D,,")
        },
        {"assumptions": "figures,origin,reason_en\nlisted_contracts/big/kw,assumed,A guess.\n"},
    ],
)
def test_a_surplus_that_needs_a_reading_of_ours_is_at_best_consistent(tmp_path, tables):
    assert verdict(tmp_path / "a", "contract,big", "eexla", "2016.0", **tables) == "consistent"
    assert verdict(tmp_path / "b", "contract,big", "eexla", "3000.0", **tables) == "unverifiable"


def test_a_buyers_charge_needs_the_spot_purchases(tmp_path):
    purchases = hourly({"x": 30, "y": 10})
    assert verdict(tmp_path / "a", "buyer,x", "cspla", 40320) == "unverifiable"
    found = verdict(tmp_path / "b", "buyer,x", "cspla", 40320, hourly_spot_purchases=purchases)
    assert found == "consistent"


def test_an_official_result_is_never_held_against_the_synthetic_month(tmp_path):
    (synthetic,) = audited(CASE).results(Settlement)
    epla = synthetic.months[0].totals["cnee"].by["contract"]["01"]["epla"]
    path = copy_case(CASE, tmp_path)
    (path / "settled.csv").write_text(
        f"month,level,id,epla,pecla\n2018-01,contract,01,{epla:.1f},5.5\n2018-01,contract,05,1,40\n"
    )
    found = verdicts(path, "settlement.*.2018-01.*")
    assert found.pop("settlement.pecla.2018-01.contract.01") == "reproduced"
    assert list(found.values()) == ["unverifiable"] * 3


def test_the_seed_changes_no_check(tmp_path):
    settings = copy_case(CASE, tmp_path) / "case.yaml"
    settings.write_text(settings.read_text("utf-8").replace("example_seed: 1\n", ""), "utf-8")
    unseeded = audit(load_case(settings.parent))
    assert not unseeded.results(Settlement)
    assert [(c.id, c.verdict) for c in unseeded.checks] == [
        (c.id, c.verdict) for c in audited(CASE).checks
    ]


def test_a_settlement_can_pass_between_processes():
    (settlement,) = audited(CASE).results(Settlement)
    assert pickle.loads(pickle.dumps(settlement)).months[0].totals == settlement.months[0].totals


def settled_check(tmp_path, name, value, **tables):
    settled = f"month,level,id,{name}\n2018-02,contract,big,{value}\n"
    case = load_case(small_case(tmp_path, settled=settled, **METERED | tables))
    (found,) = audit(case).matching(f"settlement.{name}.*")
    return found


def test_a_sum_of_floats_is_given_room_for_their_error_on_both_sides(tmp_path):
    ours = settled_check(tmp_path, "epla", 6720).computed.range
    assert (6720 - ours.low, ours.high - 6720) == pytest.approx((6.72e-8, 6.72e-8), rel=1e-3)


def test_a_balance_rests_on_the_contract_s_prices(tmp_path):
    marks = "figures,origin,reason_en\nlisted_contracts/big/capacity_price,assumed,A guess.\n"
    check = settled_check(tmp_path, "spla", 134400, assumptions=marks)
    assert [figure.digits for figure in check.computed.figures] == ["6.72"]


def test_the_month_with_least_surplus_comes_before_the_one_with_most(tmp_path):
    case = load_case(small_case(tmp_path, **METERED))
    ((least, most),) = extremes(case, list(recorded_months(case)))
    assert (least.whole["eexla"], most.whole["eexla"]) == pytest.approx((2686.656, 2689.344))
