"""The range against tenders whose overcost is known by brute force. The benchmark tries more."""

import pytest

from support.cli import run
from support.disclosure import STAGES, Record, write_record
from support.ladders import NOISE_USD, every_record, faults, ranges
from support.planted import planted

SEEDS = range(15)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_range_holds_the_truth_and_closes_on_it_as_data_arrives(seed, tmp_path):
    """Each seed takes its turn at one record, the next stage, and the full record."""
    tender = planted(seed)
    partial = [each for each in every_record(tender) if each.blur or each.stage != STAGES[-1]]
    first = partial[3 * seed % len(partial)]
    later = [*STAGES[STAGES.index(first.stage) + 1 :][:1], STAGES[-1]]
    records = dict.fromkeys([first, *(Record(stage, first.energy) for stage in later)])
    assert faults(tender, ranges(tender, records, tmp_path)) == []


@pytest.mark.parametrize(
    ("seed", "energy", "stages"),
    [
        pytest.param(4, True, STAGES[1:3], id="the dearest virtual offer supplies energy"),
        pytest.param(11, True, STAGES[3:5], id="MWh by offer join MWh by month"),
        pytest.param(16, False, STAGES[3:5], id="MW by month join the totals"),
    ],
)
def test_the_range_holds_where_new_figures_change_its_proof(seed, energy, stages, tmp_path):
    tender, records = planted(seed), [Record(stage, energy) for stage in stages]
    assert faults(tender, ranges(tender, records, tmp_path)) == []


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
