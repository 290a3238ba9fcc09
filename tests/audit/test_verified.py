"""A wrong award is planted in the solver, and no route may report it."""

from dataclasses import replace

import numpy as np
import pytest

from cotejo import api
from cotejo.audit import verified
from cotejo.audit.further import questioned
from cotejo.audit.run import Audit, run_family
from cotejo.audit.solved import Solved
from cotejo.award import solve as solving
from cotejo.award.allocate import priced
from cotejo.award.from_case import state_tender
from cotejo.award.whatifs import prices
from cotejo.cases.load import load_case
from cotejo.errors import NoOptimumError
from support.auction import write_auction
from support.cases import write_case
from support.cli import run
from support.reports import TENDER
from support.split import split_case
from support.tenders import offer, tender

REFUSED = "fails the independent check"


def short_of_energy(made, supply):
    """An award that adds up, and is cheaper than the optimum, since it meets half the demand."""
    return priced(made, {id: (mw, energy / 2) for id, (mw, energy) in supply.items()})


def understated(*arguments, **options):
    found = solving.cheapest(*arguments, **options)
    return found and replace(found, objective=found.objective - 100)


@pytest.fixture
def planted(monkeypatch):
    monkeypatch.setattr(solving, "priced", short_of_energy)


@pytest.fixture
def case(tmp_path):
    return write_case(tmp_path, **{name: csv.rstrip(" ") for name, csv in TENDER.items()})


@pytest.mark.parametrize("route", [verified.solve, verified.cheapest])
def test_the_refusal_names_the_broken_rule(planted, route):
    made = tender(offer("a", energy=50), need=10, demand=8)
    with pytest.raises(NoOptimumError, match=r"energy_balance in 2026-06 .*4 should be at least 8"):
        route(made)


@pytest.mark.parametrize("options", [[], ["--formulation", "hourly"]])
def test_the_solve_command_prints_no_wrong_award(planted, case, options):
    result = run("solve", case, "--json", *options)
    assert (result.code, result.json["status"], result.json["offers"]) == (3, "unsolved", [])
    assert REFUSED in result.err


def test_the_api_returns_no_wrong_award(planted, case):
    with pytest.raises(NoOptimumError, match=REFUSED):
        api.solve(case)


def test_the_rounds_command_prints_no_wrong_selection(planted, tmp_path):
    result = run("rounds", write_auction(tmp_path))
    assert (result.code, result.out) == (3, "")
    assert REFUSED in result.err


def test_no_check_of_the_rounds_rests_on_a_wrong_selection(planted, tmp_path):
    with pytest.raises(NoOptimumError, match=REFUSED):
        list(run_family("rounds", load_case(write_auction(tmp_path))))


@pytest.mark.parametrize("changes", [{}, {"awarded_mw": None}])
def test_the_split_command_divides_no_wrong_award(planted, tmp_path, changes):
    result = run("split", split_case(tmp_path, **changes))
    assert (result.code, result.out) == (3, "")
    assert REFUSED in result.err


def test_the_cost_of_an_announced_selection_is_verified_too(monkeypatch, tmp_path):
    def wrong_if_held(made, start):
        held = any(limit.id.startswith("selected") for limit in made.limits)
        return (understated if held else solving.cheapest)(made, start)

    monkeypatch.setattr("cotejo.award.rounds.selection.cheapest", wrong_if_held)
    assert run("rounds", write_auction(tmp_path / "ours")).code == 0
    other = write_auction(tmp_path / "other", last=1, rounds={1: {"selected": "a c"}})
    assert REFUSED in run("rounds", other).err


def test_no_what_if_rests_on_a_wrong_rival(monkeypatch, case):
    loaded = load_case(case)
    statement = state_tender(loaded)
    solved = Solved.of("run", "a run", statement, verified.solve(statement.tender), what_ifs=True)
    monkeypatch.setattr("cotejo.award.whatifs.offers.cheapest", understated)
    with pytest.raises(NoOptimumError, match=REFUSED):
        questioned(Audit(loaded, (), (solved,)))


def test_no_break_even_price_rests_on_a_wrong_rival(monkeypatch):
    """Without `a` the award costs 40,000 more. At twice its price, it still wins 5 MW."""
    rivals = offer("b", "SP", (0, 5), 6), offer("c", "SP", (0, 10), 10)
    made = tender(offer("a", "SP", (1, 10), 4), *rivals, need=10)
    optimum = verified.solve(made)
    monkeypatch.setattr(prices, "cheapest", understated)
    with pytest.raises(NoOptimumError, match=REFUSED):
        prices.price_rise(made, optimum, "a", 40_000, verified.verified)


def test_no_edge_of_a_fuels_price_rests_on_a_wrong_rival(monkeypatch):
    burning = offer("a", mw=(10, 10), energy=60, fuel_cost={"bunker": np.full((1, 24), 60.0)})
    made = tender(burning, offer("b", mw=(10, 10), energy=80), need=10, demand=10)
    optimum = verified.solve(made)
    monkeypatch.setattr(prices, "cheapest", understated)
    with pytest.raises(NoOptimumError, match=REFUSED):
        prices.fuel_ranges(made, optimum, verified.verified, singly=True)
