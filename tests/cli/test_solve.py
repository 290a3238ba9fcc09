import pytest

from support.cases import write_case
from support.cli import run

DEMAND = "hour,all\n" + "".join(f"{hour},6\n" for hour in range(24))
TABLES = {
    "offers": """
        id,company,contract,fuel,min_mw,max_mw
        a,Alfa,OC,renewable,1,8
        b,Beta,OC,renewable,4,8
        c,Gama,OC,renewable,1,8
    """,
    "bids": """
        offer,energy_price,om,capacity_price
        a,50,0,5
        b,60,0,6
        c,90,0,20
    """,
    "demand": DEMAND,
    "limits": "id,applies_to,sense,all\nneed,OC,equal,10\n",
}
COST = 2 * (6 * 5_000 + 4 * 6_000) + 6 * 24 * 61 * 50


def case(tmp_path, **changes):
    return write_case(tmp_path, **TABLES | changes)


@pytest.mark.parametrize("options", [[], ["--formulation", "hourly"], ["--solver", "SCIP"]])
def test_json_states_the_award_its_cost_and_its_gap(tmp_path, options):
    result = run("solve", case(tmp_path), "--json", *options)
    found = result.json
    assert (result.code, found["status"]) == (0, "optimal")
    assert found["objective"] == pytest.approx(COST)
    assert found["gap"] <= 1e-8 < found["seconds"]
    offers = [(each["id"], each["awarded"], each["mean_mw"]) for each in found["offers"]]
    assert offers == [("a", True, 6), ("b", True, 4), ("c", False, 0)]
    assert ("fast path runs on HiGHS alone" in result.err) == ("SCIP" in options)


def test_the_table_names_winners_losers_and_the_cost(tmp_path):
    out = run("solve", case(tmp_path)).out
    assert "6.000" in out
    assert "Not awarded: c." in out
    assert f"Optimal: US$ {COST:,}.00" in out


def test_a_tie_is_reported_with_the_rule_that_broke_it(tmp_path):
    path = case(tmp_path, bids="offer,energy_price,om,capacity_price\na,50,0,5\nb,50,0,5\n")
    out = run("solve", path).out
    assert "in the order of their ids" in out
    assert "a: 2.000 to 6.000 MW" in out
    assert run("solve", path, "--json").json["tied_energy"] == ["a", "b"]


def test_an_infeasible_tender_exits_3_and_names_the_conflict(tmp_path):
    path = case(tmp_path, limits=TABLES["limits"] + "cap,OC,at_most,9\n")
    result = run("solve", path, "--json")
    assert (result.code, result.json["status"], result.json["objective"]) == (3, "infeasible", None)
    assert "need: exactly 10 MW" in result.err
    assert "cap: at most 9 MW" in result.err


def test_a_time_limit_exits_3_with_the_best_award_and_its_gap(tmp_path):
    result = run("solve", case(tmp_path), "--json", "--time-limit", 0)
    found = result.json
    assert (result.code, found["status"]) == (3, "time_limit")
    assert found["objective"] * (1 - found["gap"]) - 0.01 <= COST <= found["objective"] + 0.01
    assert sum(each["mean_mw"] for each in found["offers"]) == pytest.approx(10)
    assert "time limit" in result.err


def test_the_model_is_written_even_if_it_is_infeasible(tmp_path):
    path = case(tmp_path, limits="id,applies_to,sense,all\nneed,OC,equal,99\n")
    assert run("solve", path, "--write-model", tmp_path / "model.lp").code == 3
    assert "limit_need_2026_05:" in (tmp_path / "model.lp").read_text()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--time-limit", "-1"], "zero or more"),
        (["--time-limit", "nan"], "zero or more"),
        (["--solver", "gurobi"], "highs, scip, cbc"),
        (["--formulation", "daily"], "hourly"),
        (["--write-model", "model.txt"], ".lp or .mps"),
        (["--write-model", "no/such/model.lp"], "model.lp"),
        (["--write-model", "no/such/model.mps"], "model.mps"),
    ],
)
def test_a_bad_option_exits_2_with_its_cause(tmp_path, monkeypatch, options, cause):
    monkeypatch.chdir(tmp_path)
    result = run("solve", case(tmp_path), *options)
    assert (result.code, result.out) == (2, "")
    assert cause in result.err
