"""Facts of CNEE-102-2014 and CNEE-114-2020, each worked by hand from the official text."""

import pytest

from cotejo.audit.check import Verdict
from cotejo.audit.checker import violations
from cotejo.audit.indexation.renewable import OmShare
from cotejo.audit.indexation.thermal import FuelTrend
from cotejo.audit.run import run_family
from cotejo.audit.solved import Solved
from cotejo.cases.load import load_case
from cotejo.cases.tables.review import Coverage
from cotejo.cases.tables.tender import Offer
from support.cases import audited, bundled, copy_case

SHORT_TERM, ENERGUATE = "corto-plazo-1-2013", "energuate-1-2019"
both = pytest.mark.parametrize("case_id", [SHORT_TERM, ENERGUATE])


def check(case_id, id):
    (found,) = audited(case_id).matching(id)
    return found


def implied(case_id, id):
    return {each.name: each for each in check(case_id, id).implied}


@both
def test_the_coverage_list_and_the_checks_name_each_other(case_id):
    audit = audited(case_id)
    patterns = [pattern for row in audit.case.rows(Coverage) for pattern in row.checks]
    assert [pattern for pattern in patterns if not audit.matching(pattern)] == []
    assert set(audit.checks) == set(audit.matching(*patterns))


@both
def test_each_open_check_names_what_to_request(case_id):
    open_checks = [c for c in audited(case_id).checks if c.verdict is Verdict.UNVERIFIABLE]
    assert open_checks
    assert [c.id for c in open_checks if not c.missing] == []


@both
def test_optimality_is_unverifiable_and_the_re_solve_obeys_every_rule(case_id):
    (run,) = audited(case_id).results(Solved)
    assert check(case_id, "scenario.optimal").verdict is Verdict.UNVERIFIABLE
    assert violations(run.tender, run.solution) == []


def test_each_of_the_fourteen_constraints_has_a_check():
    assert all(audited(SHORT_TERM).matching(f"constraints.eq{n:02d}*") for n in range(1, 15))


def test_the_first_year_of_2014_is_113_mw_short():
    (rest,) = check(SHORT_TERM, "constraints.eq01.2014").implied
    assert rest.low < 335 - 222 < rest.high < 113.1


def test_the_dcc_cap_is_only_consistent_without_the_contract_types():
    verdicts = {c.verdict for c in audited(SHORT_TERM).matching("constraints.eq14.*")}
    # Inde, Genor and Duke may make 150 + 10 + 10 MW after 2014 (lines 821 to 826).
    assert verdicts == {Verdict.CONSISTENT}


def test_both_lists_of_winners_name_the_plants_of_the_tables_of_mw():
    tables = bundled(SHORT_TERM).tables
    opinion, report = (
        {key: row.cells["generation"] for key, row in tables[name].rows.items()}
        for name in ("letter_selected", "selected")
    )
    assert opinion == report
    assert {*report, "total"} == {*tables["with_energy"].rows, *tables["without_energy"].rows}


def test_the_winners_come_from_no_more_than_the_fourteen_offers():
    assert len({offer.company for offer in bundled(SHORT_TERM).rows(Offer)}) == 13


def test_the_om_of_inde_is_what_its_rise_of_36_cents_allows():
    shares = {share.series.offer.id: share for share in audited(SHORT_TERM).results(OmShare)}
    inde, rise = shares["inde_1"], 1.02276**2 - 1
    assert (inde.om.low, inde.om.high) == pytest.approx((0.35 / rise, 0.37 / rise))
    assert inde.most == pytest.approx(86.415 / 11)


def test_no_winner_follows_the_coal_formula_that_holds_the_fuel_cost_fixed():
    trends = audited(SHORT_TERM).results(FuelTrend)
    assert [trend.fixed_cost_fits for trend in trends] == [False] * 8


def test_one_bunker_price_fits_both_thermal_offers_of_2020():
    for offer, price in (("genor", (64.327 - 8.305) / 1.385), ("tulula", (148.243 - 0.2) / 3.66)):
        (bunker,) = check(ENERGUATE, f"theoretical.price.{offer}.fuel").implied
        assert bunker.low < price < bunker.high < bunker.low + 0.001
        assert check(ENERGUATE, f"theoretical.price.{offer}.fuel").verdict is Verdict.CONSISTENT


def test_one_mean_index_explains_the_resulting_prices_of_2020():
    index = implied(ENERGUATE, "indexation.mean.aer")["mean_index"]
    from_aer = (70.44 - 51.46) / (4.41 + 5.74 * 4.23 * 60_000 / 103_289)
    assert 1.02 < index.low < from_aer < index.high == pytest.approx(2.225 / 2.17)
    means = audited(ENERGUATE).matching("indexation.mean.*")
    assert [c.verdict for c in means] == [Verdict.CONSISTENT] * 4


def test_the_virtual_energy_price_lay_between_the_biomass_and_genor():
    (price,) = check(ENERGUATE, "scenario.dispatch.genor").implied
    assert (price.low, price.high) == pytest.approx((26 + 2.6 * 1.0124**4, 64.327), abs=0.001)


def test_the_virtual_price_of_capacity_alone_was_above_the_winning_mean_price():
    # 2.17 × 1.0251 = 2.2245, and ranges go by whole cents.
    assert implied(ENERGUATE, "scenario.optimal")["virtual_sp_capacity_price"].low == 2.23


def test_the_energy_of_tulula_was_not_fitted_and_comes_within_a_fifth_of_one_per_cent():
    solved = float(check(ENERGUATE, "scenario.energy.tulula").computed)
    assert solved == pytest.approx(147_190, rel=0.002)


@pytest.mark.parametrize(
    ("case_id", "table", "change", "failing"),
    [
        (SHORT_TERM, "renewable_prices", ("86.59", "86.69"), "indexation.renewable.inde_1.2016"),
        (SHORT_TERM, "with_energy", ("55.00", "56.00"), "relations.total_with_energy.2014"),
        (ENERGUATE, "final_bids", ("8.255", "8.355"), "theoretical.fuel.bunker"),
    ],
)
def test_a_changed_figure_becomes_a_discrepancy(tmp_path, case_id, table, change, failing):
    path = copy_case(case_id, tmp_path) / f"{table}.csv"
    path.write_text(path.read_text().replace(*change))
    found = run_family(failing.partition(".")[0], load_case(path.parent))
    assert [c.verdict for c in found if getattr(c, "id", "") == failing] == [Verdict.DISCREPANCY]
