from functools import cache
from typing import get_args

import pytest

from cotejo import bundle
from cotejo.audit.checker import violations
from cotejo.award.example.tender import draw_tender
from cotejo.award.from_case import state_tender
from cotejo.award.solve import solve
from cotejo.cases.load import load_case
from cotejo.cases.tables.tender import Offer, Resource
from cotejo.market.admission import admit
from support.cases import bundled
from support.cli import run


@cache
def example_tender():
    return state_tender(bundled("peg-4-example")).tender


def written(path, *options):
    assert run("example", path, *options).code == 0
    return load_case(path)


def test_the_command_regenerates_the_bundled_example(tmp_path):
    def files(folder):
        return {f.name: f.read_text("utf-8") for f in folder.iterdir() if f.name != "baseline.json"}

    written(tmp_path / "peg-4-example", "--offers", 20)
    assert files(tmp_path / "peg-4-example") == files(bundle.DATA / "peg-4-example")


def test_another_seed_gives_other_bids_under_the_same_demand():
    (_, one), (_, other) = (draw_tender("a", 5, 2, seed) for seed in (1, -1))
    assert one["bids"] != other["bids"]
    assert one["demand_shares"] == other["demand_shares"]


def test_the_example_says_that_it_is_invented():
    case = bundled("peg-4-example")
    assert case.header.synthetic and case.header.document is None
    for offer in case.rows(Offer):
        assert offer.company.split()[1] in ("Ficticia", "Imaginaria", "Inventada")


def test_the_demand_is_the_printed_curve():
    tender = example_tender()
    assert len(tender.months) == 180
    # May's nineteenth hour: 6.34% of 114,886 MWh over 31 days.
    assert tender.demand.max() == tender.demand[0, 18] == pytest.approx(234.96, abs=0.005)
    # The twelve printed months add up to 1,055,467 MWh; November's shares add 0.08%.
    year = (tender.demand.sum(axis=1) * tender.days)[:12].sum()
    assert year == pytest.approx(1_055_467, rel=0.001)


def test_sixteen_offers_hold_every_contract_fuel_and_resource_of_the_rules():
    offers = bundled("peg-4-example").rows(Offer)[:16]
    fuels = {"renewable", "bunker", "coal", "petcoke", "gas_brent", "gas_henry_hub"}
    assert {offer.contract for offer in offers} == {"DCC", "OC", "EG"}
    assert {offer.fuel for offer in offers} == fuels
    assert {name for offer in offers for name in offer.resources} == set(get_args(Resource))
    assert any(o.renewable_months for o in offers) and any(o.fuel_hours for o in offers)


def test_the_award_covers_235_mw_within_both_caps():
    tender = example_tender()
    solution = solve(tender)
    offers = bundled("peg-4-example").by_key(Offer)

    def mw(selector):
        return sum(each.mw for each in solution.offers if offers[each.id].named_by(selector))

    assert not violations(tender, solution)
    assert mw("DCC") + mw("OC") + solution.of("virtual").mw == pytest.approx(235)
    assert max(mw("EG").max(), mw("geothermal").max()) <= 40 + 1e-6
    assert 3 < len(solution.winners) < len(offers)


def test_every_offer_of_a_large_example_is_admissible(tmp_path):
    rulings = admit(written(tmp_path / "large", "--offers", 128, "--seed", 7))
    assert [ruling.status for ruling in rulings] == ["admitted"] * 128


@pytest.mark.parametrize(
    ("name", "offers", "years"), [("one", 1, 1), ("año 40", 2, 40), ("book.xlsx", 4, 2)]
)
def test_an_example_of_any_size_solves_and_prices(tmp_path, name, offers, years):
    case = written(tmp_path / name, "--offers", offers, "--years", years)
    assert (len(case.rows(Offer)), len(case.months)) == (offers, 12 * years)
    assert run("solve", tmp_path / name, "--json").json["status"] == "optimal"
    assert len(run("price", tmp_path / name, "--json").json["contracts"]) == offers


@pytest.mark.parametrize("option", [("--offers", 0), ("--offers", 2001), ("--years", 41)])
def test_a_size_beyond_the_limits_writes_nothing(tmp_path, option):
    assert run("example", tmp_path / "new", *option).code == 2
    assert not list(tmp_path.iterdir())


def test_a_folder_in_use_is_left_alone(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    result = run("example", tmp_path)
    assert (result.code, [path.name for path in tmp_path.iterdir()]) == (2, ["notes.txt"])
    assert "already exists" in result.err
