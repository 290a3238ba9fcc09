"""Worked by hand over May and June: 61 days, 1,464 hours, 244 of them at the evening peak.

Demand is 10 MW at the peak and 6 otherwise. The river gives 2 MW always, the virtual offer up to
5, and the dam its 3 MW at the peak alone.
"""

import pickle

import numpy as np
import pytest

from cotejo.audit.check import Check
from cotejo.audit.families.scenario import Scenario
from cotejo.audit.resolve.merit import slots
from cotejo.audit.run import Audit, run_family
from cotejo.audit.solved import Solved
from cotejo.cases.load import load_case
from cotejo.cases.periods import months_between
from cotejo.figures import Interval
from cotejo.messages import say
from cotejo.report.document import Note
from cotejo.report.parts.scenario import parts
from support.cases import write_case
from support.reports import text
from support.tenders import offer, tender

TABLES = {
    "offers": "id,contract,fuel,max_mw\nriver,DCC,renewable,2\ndam,OC,renewable,3\n",
    "bids": "offer,energy_price,capacity_price\nriver,40,5\ndam,81,4\n",
    "demand": "hour,all\n" + "".join(f"{h},{10 if 18 <= h <= 21 else 6}\n" for h in range(24)),
    "limits": "id,applies_to,sense,all\ncapacity,DCC OC cap,equal,10\n",
    "virtual_offers": "id,kind,capacity_price,energy_price\ncap,coupled,20,50\n",
    "assumptions": "figures,origin,reason_en\nvirtual_offers/*,assumed,It was sealed\n",
    "awards": "offer,mean_mw,energy_mwh,monomic\nriver,2.00,2928,46.83\ndam,3.00,732,113.79\n",
    "awarded_totals": "id,applies_to,all\nvirtual,cap,5.00\n",
}


def audit_of(tmp_path, change=("", ""), **tables):
    texts = {name: text.replace(*change) for name, text in (TABLES | tables).items() if text}
    case = load_case(write_case(tmp_path, {"rules": {"energy_balance": "equal"}}, **texts))
    found = run_family("scenario", case)
    checks = tuple(item for item in found if isinstance(item, Check))
    return Audit(case, checks, tuple(item for item in found if item not in checks))


def check(audit, name):
    (found,) = audit.matching(f"scenario.{name}")
    return found


def test_a_perfect_match_on_an_assumed_virtual_offer_is_still_unverifiable(tmp_path):
    found = audit_of(tmp_path).matching("*.optimal", "*.mw", "*.energy.*", "*.monomic.*")
    assert [(c.agrees, c.verdict) for c in found if "monomic" not in c.id] == [
        (True, "unverifiable")
    ] * 4


def test_the_re_solve_costs_what_the_dispatch_by_hand_does(tmp_path):
    audit = audit_of(tmp_path)
    capacity = 2_000 * (2 * 5 + 3 * 4 + 5 * 20)
    energy = 2_928 * 40 + 732 * 81 + (244 * 5 + 1_220 * 4) * 50
    assert float(check(audit, "optimal").computed) == pytest.approx(capacity + energy)
    assert float(check(audit, "monomic.dam").computed) == pytest.approx(81 + 24_000 / 732, abs=1e-4)


def test_each_range_ends_where_a_winner_would_lose_to_the_virtual_offer(tmp_path):
    ranges = {i.name: (i.low, i.high) for i in check(audit_of(tmp_path), "optimal").implied}
    assert ranges == {
        "cap_capacity_price": (7.79, None),  # the dam: 4 + (81 − 50) × 244 ÷ 2,000 = 7.782
        "cap_energy_price": (19.51, None),  # the river: 40 − (20 − 5) × 2,000 ÷ 1,464 = 19.508
    }


def test_dear_fuel_ends_the_range_of_a_thermal_winner(tmp_path):
    audit = audit_of(
        tmp_path,
        ("dam,OC,renewable", "dam,OC,bunker"),
        bids="offer,energy_price,ctung,capacity_price\nriver,40,,5\ndam,,2,4\n",
        parameters="name,value\nbunker_price,40.5\n",
        assumptions=TABLES["assumptions"] + "parameters/*,inferred,From its price\n",
    )
    bunker = check(audit, "optimal").implied[-1]
    # (50 + (20 − 4) × 2,000 ÷ 244) ÷ 2 barrels = 90.574
    assert (bunker.name, bunker.high) == ("bunker_price", 90.57)


def test_the_official_energy_puts_the_virtual_offer_before_the_dam(tmp_path):
    dispatch = check(audit_of(tmp_path), "dispatch.dam")
    bounds = dispatch.computed.range
    assert (dispatch.agrees, bounds.low, bounds.high) == (True, 732, 732 + 1_220)
    assert dispatch.verdict == "unverifiable"  # one price is fitted to one figure
    assert [(i.low, i.high) for i in dispatch.implied] == [(None, 81)]


def test_a_dam_that_always_runs_puts_the_virtual_offer_after_it(tmp_path):
    dispatch = check(audit_of(tmp_path, (",732,", ",4392,")), "dispatch.dam")
    assert [(i.low, i.high) for i in dispatch.implied] == [(81, None)]


def test_an_energy_that_no_order_gives_is_not_consistent(tmp_path):
    dispatch = check(audit_of(tmp_path, (",732,", ",3000,")), "dispatch.dam")
    assert (dispatch.verdict, dispatch.implied) == ("unverifiable", ())


def test_an_award_that_our_assumptions_beat_is_no_discrepancy(tmp_path):
    audit = audit_of(tmp_path, ("coupled,20", "coupled,7"))
    (scenario,) = audit.results(Scenario)
    assert scenario.extra_cost == pytest.approx(3 * (7.782 - 7) * 2_000)
    assert (scenario.ranges, float(check(audit, "mw").computed)) == ((), 0)
    assert audit.counts["discrepancy"] == 0


def test_invented_bids_get_no_ranges_and_no_what_ifs(tmp_path):
    audit = audit_of(tmp_path, assumptions=TABLES["assumptions"] + "bids/*,assumed,Ours\n")
    assert check(audit, "optimal").implied == ()
    assert [run.what_ifs for run in audit.results(Solved)] == [False]


def test_a_published_virtual_offer_needs_no_scenario(tmp_path):
    audit = audit_of(tmp_path, assumptions="")
    assert (audit.checks, audit.exhibits) == ((), ())


@pytest.mark.parametrize(
    ("tables", "reason"),
    [
        ({"bids": ""}, "cannot be solved"),
        ({"limits": "id,applies_to,sense,all\ncapacity,DCC OC cap,equal,9\n"}, "cannot be solved"),
        ({"awards": "offer,energy_mwh\nriver,2928\n"}, "cannot be priced"),
    ],
)
def test_a_tender_that_cannot_be_compared_says_why(tmp_path, tables, reason):
    (only,) = audit_of(tmp_path, **tables).checks
    assert only.verdict == "unverifiable"
    assert reason in say(only.detail, "en")


def test_the_report_opens_by_saying_that_the_record_cannot_answer(tmp_path):
    audit = audit_of(tmp_path, ("coupled,20", "coupled,7"))
    (section,) = parts(pickle.loads(pickle.dumps(audit)))
    assert isinstance(section.blocks[0], Note)
    assert "cannot answer" in say(section.blocks[0].words, "en")


def test_no_offer_is_named_for_what_it_gets_on_our_assumptions(tmp_path):
    audit = audit_of(tmp_path, ("coupled,20", "coupled,7"))  # the dam then loses its 3 MW
    (section,) = parts(audit)
    (farthest,) = audit.matching("scenario.mw")
    assert (float(farthest.official), float(farthest.computed)) == (3, 0)
    assert "gives the official MW in" in text(section)
    *results, _assumptions = section.blocks
    assert "dam" not in text(results) + say(farthest.detail, "en")


def test_an_option_sells_what_cheaper_ones_and_any_must_take_energy_leave():
    offers = offer("a", energy=50), offer("b", energy=60), offer("river", "DCC")
    mw = {"a": np.array([3.0]), "b": np.array([4.0]), "river": np.array([1.0])}
    first, *_ = slots(tender(*offers, demand=10), mw, virtual_mw=np.array([4.0]))
    # The virtual offer and `a` leave 3 of the 10 MW, and the river may take 1 of those.
    assert first.energy == {"a": Interval.of(3 * 720), "b": Interval.of(2 * 720, 3 * 720)}


def test_the_virtual_offer_keeps_its_place_in_the_merit_order_from_year_to_year():
    months = months_between("2026-05", "2027-05")
    rising = offer("a", energy=[[50]] * 12 + [[70]], months=13)
    made = tender(rising, offer("b", energy=60, months=13), months=months)
    found = slots(made, dict.fromkeys("ab", np.ones(13)), np.ones(13))
    assert [(slot.low, slot.high) for slot in found] == [(None, 50), (70, None)]


def test_two_options_energies_that_fit_one_order_are_consistent(tmp_path):
    tables = {
        "offers": TABLES["offers"].replace("renewable,3", "renewable,2\nmill,OC,renewable,1"),
        "bids": TABLES["bids"] + "mill,90,4\n",
        "awards": "offer,mean_mw,energy_mwh\nriver,2.00,2928\ndam,2.00,488\nmill,1.00,244\n",
    }
    found = audit_of(tmp_path, **tables).matching("scenario.dispatch.*")
    assert [each.verdict for each in found] == ["consistent"] * 2
