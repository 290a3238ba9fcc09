"""The range against tenders whose overcost is known by brute force. The benchmark tries more."""

import pytest

from support.cli import run
from support.disclosure import Record, write_record
from support.ladders import NOISE_USD, faults, ranges
from support.planted import planted

SEEDS = range(15)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_range_holds_the_truth_and_closes_on_it_as_data_arrives(seed, tmp_path):
    tender = planted(seed)
    assert faults(tender, ranges(tender, tmp_path)) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_the_brute_force_and_the_solver_find_the_same_least_cost(seed, tmp_path):
    folder = write_record(tmp_path / "case", planted(seed), Record("full record"))
    solved = run("solve", folder, "--json").json
    assert solved["objective"] == pytest.approx(planted(seed).optimum.cost, abs=NOISE_USD)


def test_the_seeds_cover_every_rule():
    drawn = [planted(seed) for seed in SEEDS]
    tenders = [each.tender for each in drawn]
    winners = [offer for each in drawn for offer in each.official.winners]
    used = {
        virtual.kind
        for each in drawn
        for virtual in each.tender.virtuals
        if each.official.paid([virtual]) > 1
    }

    def stated(rule):
        return {tender.rules[rule] for tender in tenders}

    assert {each.plant for each in drawn} == {"optimum", "winners", "mw", "dispatch"}
    assert stated("capacity_step") == {"month", "year", "contract"}
    assert stated("energy_balance") == {"equal", "at_least"}
    assert stated("surplus") == {"paid", "resold"}
    assert {offer.contract for offer in winners} == {"OC", "DCC", "EG", "SP"}
    assert used == {"coupled", "decoupled", "capacity", "energy"}
    senses = {limit.sense for tender in tenders for limit in tender.limits}
    assert senses == {"equal", "at_least", "at_most"}
    assert any("min_monthly_load_factor" in tender.parameters for tender in tenders)
    assert any(0 in offer.max_mw for offer in winners)
    assert any(len(set(day)) > 1 for offer in winners for day in offer.profile)
    assert any(offer.monthly_mwh for offer in winners)
    assert any("ctung" in offer.bid for offer in winners)
