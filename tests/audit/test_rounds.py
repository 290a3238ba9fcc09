from cotejo.audit.check import Check, Verdict
from cotejo.audit.run import audit, run_family
from cotejo.cases.load import load_case
from cotejo.messages import say
from cotejo.report.document import Chart, Table
from cotejo.report.parts.rounds import parts
from support.auction import write_auction
from support.cases import bundled
from support.cli import run

SMALL_CUT = {(2, "d"): 66.51}
STALLED = {
    "ids": "ab",
    "last": 3,
    "bids": {(3, "b"): None},
    "parameters": {"competition_factor": 1},
}


def verdicts(path, family="rounds"):
    return {c.id: c.verdict for c in run_family(family, load_case(path)) if isinstance(c, Check)}


def test_a_rule_that_the_log_keeps_is_reproduced_and_one_it_breaks_is_a_discrepancy(tmp_path):
    found = verdicts(write_auction(tmp_path, bids=SMALL_CUT))
    assert found.pop("rounds.reduction") is Verdict.DISCREPANCY
    assert set(found.values()) == {Verdict.REPRODUCED}
    assert "rounds.stall" not in found


def test_the_1_5_per_cent_rule_accuses_only_on_the_announced_monomico(tmp_path):
    assert verdicts(write_auction(tmp_path, **STALLED))["rounds.stall"] is Verdict.UNVERIFIABLE
    announced = {1: {"monomic": "55.00"}, 2: {"monomic": "55.00"}}
    path = write_auction(tmp_path, **STALLED, rounds=announced)
    assert verdicts(path)["rounds.stall"] is Verdict.DISCREPANCY


def test_an_assumed_factor_neither_reproduces_nor_accuses(tmp_path):
    assumed = "figures,origin,reason_en\nparameters/competition_factor,assumed,It is secret."
    for factor, verdict in ((1.8, Verdict.CONSISTENT), (1.4, Verdict.UNVERIFIABLE)):
        path = write_auction(
            tmp_path, parameters={"competition_factor": factor}, assumptions=assumed
        )
        assert verdicts(path)["rounds.competition"] is verdict


def test_a_manual_without_a_log_names_what_is_missing():
    (check,) = run_family("rounds", bundled("peg-4-2022"))
    assert (check.verdict, check.missing) == (Verdict.UNVERIFIABLE, ("round_log",))


def test_an_auction_s_award_is_judged_under_the_mw_that_its_first_round_cut(tmp_path):
    # 25 MW on offer and a factor of 5 leave 5 MW to contract. All stay in until d leaves.
    path = write_auction(
        tmp_path,
        rounds={1: {"capacity": "5.00"}, 3: {"final": "yes"}},
        bids={(2, "b"): 57, (2, "d"): None, (3, "b"): None},
        parameters={"competition_factor": 5},
        last=3,
        virtual_offers="id,kind,capacity_price,energy_price\ncap,decoupled,1,200",
        awards="offer,mean_mw\na,5.00",
    )
    assert set(verdicts(path).values()) == {Verdict.REPRODUCED}
    assert verdicts(path, "optimality")["optimality.cost"] is Verdict.REPRODUCED


def test_the_command_lists_rounds_and_breaches_with_their_clause(tmp_path):
    path = write_auction(tmp_path, bids=SMALL_CUT)
    lines = run("rounds", path).out.splitlines()
    assert lines[5].split() == ["5", "4", "2", "2.000", "52.50", "768,600", "final"]
    assert lines[-2] == (
        "Round 2, offer d: it had to lower its monómico by 5%, from US$70.00 to US$66.50/MWh, "
        "and stayed in at US$66.51/MWh. [reduction; Manual, 9]"
    )
    result = run("rounds", path, "--json").json
    assert [(b["rule"], b["round"], b["offer"], b["line"]) for b in result["breaches"]] == [
        ("reduction", 2, "d", 1112)
    ]
    assert [each["competition_index"] for each in result["rounds"][:4]] == [2.5, 2.5, 2, 1.5]


def test_the_command_says_when_there_is_no_log_or_no_feasible_round(tmp_path):
    result = run("rounds", "peg-4-2022")
    assert (result.code, "logs no rounds" in result.err) == (2, True)
    limits = "id,applies_to,sense,all\ncapacity,OC,equal,10\nquota,t,at_least,5"
    result = run(
        "rounds",
        write_auction(tmp_path, limits=limits, last=4, bids={(3, "t"): {"withdraws": "yes"}}),
    )
    assert (result.code, result.err[:8]) == (3, "Round 3:")


def test_the_report_charts_price_and_competition_by_round(tmp_path):
    (section,) = parts(audit(load_case(write_auction(tmp_path, bids=SMALL_CUT))))
    blocks = {b.id: b for b in section.blocks if isinstance(b, Chart | Table)}
    joint = blocks["rounds-prices"].series[0]
    assert [round(price, 3) for price in joint.y] == [55, 54.45, 53.5, 52.975, 52.5]
    index, factor = blocks["rounds-competition"].series
    assert (index.y, factor.y) == ((2.5, 2.5, 2, 1.5), (1.8,) * 4)
    ((what, _, clause),) = blocks["rounds-breaches"].rows
    assert (say(what, "es")[:18], clause) == ("Ronda 2, oferta d:", "Manual, 9")
