from dataclasses import replace

import pytest

from cotejo.audit.further import with_further_results
from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.award.from_case import state_tender
from cotejo.award.solve import solve
from cotejo.cases.load import load_case
from cotejo.figures import Origin
from cotejo.report.document import Cell
from cotejo.report.parts.whatifs import parts
from support.cases import write_case
from support.reports import TENDER, block, contents, rows, text

HOURS = 61 * 24


def sections(tmp_path, header=None, tables=None, **changes):
    tidy = {name: csv.rstrip(" ") for name, csv in (TENDER | (tables or {})).items()}
    case = load_case(write_case(tmp_path, header, **tidy))
    stated = state_tender(case)
    run = Solved("run", "a run", stated.tender, solve(stated.tender), stated.origin)
    changes = {"what_ifs": True, "fuel_prices": stated.fuel_prices} | changes
    return list(parts(with_further_results(Audit(case, (), (replace(run, **changes),)))))


def test_a_reader_learns_the_price_at_which_the_loser_would_have_won(tmp_path):
    found = sections(tmp_path)
    # A MW of Caña costs 2 × 14,600 + 70 × 1,464 = 131,680, and one of Loma 190,280.
    assert rows(block(found, "whatifs-losers")) == [
        ["Loma", "30.80%", "from 7.30 to 5.05", "from 120.00 to 83.04"]
    ]
    assert "The loser that came closest is Loma" in text(found)
    assert "le habría bastado bajar sus precios un 30.80%" in text(found, "es")


def test_a_winner_is_shown_with_what_the_award_would_cost_without_it(tmp_path):
    found = sections(tmp_path)
    cap = 2 * 7_300 + 110 * HOURS
    closest = rows(block(found, "whatifs-winners"))[0]
    assert closest[:3] == ["Caña", f"{cap / 131_680 - 1:.2%}", f"{5 * (cap - 131_680):,}"]
    assert [row[0] for row in rows(block(found, "whatifs-companies"))] == [
        "Hidro Azul, S.A.",
        "Ingenio Verde",
    ]


def test_a_fuel_range_is_given_in_the_fuel_s_own_price(tmp_path):
    tables = {
        "offers": "id,contract,fuel,min_mw,max_mw\na,OC,bunker,1,15\n",
        "bids": "offer,ctung,om,ci,capacity_price\na,2,0,0,7.30\n",
        "parameters": "name,value\nbunker_price,40\n",
    }
    (row,) = rows(block(sections(tmp_path, tables=tables), "whatifs-fuels"))
    assert row[:2] == ["Bunker", "All the way to zero"]
    assert row[2].startswith("37.5% (from 40.00 to 55.00 US$/")
    assert row[4] == "a drops out"


@pytest.mark.parametrize("origin", list(Origin))
def test_a_company_is_named_only_on_published_inputs(tmp_path, origin):
    found = sections(tmp_path, origin=origin, assumptions=("The profile is flat.",))
    published = origin in (Origin.PRINTED, Origin.CORRECTED)
    assert {cell.origin for cell in contents(found, Cell)} == ({origin} if published else set())
    assert ("Hidro Azul" in text(found)) is published
    assert ("The profile is flat." in text(found)) is published


def test_a_sample_of_offers_is_declared_and_claims_no_nearest_loser(tmp_path, monkeypatch):
    monkeypatch.setattr("cotejo.award.whatifs.offers.MOST_OFFERS", 2)
    said = text(sections(tmp_path))
    assert "an offer that is not listed may have come closer" in said
    assert "came closest" not in said
    assert "There is no second-best" not in said


def test_invented_bids_are_marked_as_such(tmp_path):
    assert "describe no real company" in text(sections(tmp_path, {"synthetic": True}))


def test_a_run_on_incomplete_bids_has_no_what_ifs(tmp_path):
    assert sections(tmp_path, what_ifs=False) == []


def test_no_saving_is_told_against_a_cap_that_we_chose(tmp_path):
    guessed = "figures,origin,reason_en\nvirtual_offers/*/*,assumed,It was sealed.\n"
    assert sections(tmp_path, tables={"assumptions": guessed}) == []


def test_a_margin_that_passes_an_idle_virtual_eg_offer_is_flagged(tmp_path):
    tables = {
        "offers": "id,name,contract,fuel,min_mw,max_mw\na,Sol,EG,renewable,1,5\n",
        "bids": "offer,energy_price\na,50\n",
        "profiles": "offer,hour,all\n" + "".join(f"a,{hour},5\n" for hour in range(24)),
        "limits": "id,applies_to,sense,all\nfirm,cap,equal,15\nidle,sun,equal,0\n",
        "virtual_offers": TENDER["virtual_offers"] + "sun,energy,,60\n",
    }
    # Sol only displaces energy at 110, so it could ask 110: more than the virtual EG price of 60.
    told = text(sections(tmp_path, tables=tables))
    assert "The rise shown for Sol passes the virtual EG offer's price, US$60.00" in told
