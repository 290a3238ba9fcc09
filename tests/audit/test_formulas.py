import pytest

from cotejo.audit.run import run_family
from cotejo.cases.load import load_case
from cotejo.messages import say
from support.cases import refusal, write_case

UNITS = "PE=US$/MWh CTUNG=BTU/MWh CEM=US$/t CTE=US$/t PCAL=BTU/t CI=US$/MWh k=1"


def formula_case(tmp_path, terms, units=UNITS, needs=""):
    return write_case(tmp_path, formulas=f"id,terms,units,needs\ncoal,{terms},{units},{needs}\n")


def checks(tmp_path, terms, **columns):
    case = load_case(formula_case(tmp_path, terms, **columns))
    return {check.id: check for check in run_family("formulas", case)}


def test_heat_used_times_a_price_per_heat_is_a_price_of_energy(tmp_path):
    found = checks(tmp_path, "PE CTUNG*CEM*k/PCAL CTUNG*CTE/PCAL CI")
    assert {id: check.verdict for id, check in found.items()} == {
        "formulas.units.coal": "reproduced"
    }


def test_a_product_of_two_costs_is_no_price(tmp_path):
    check = checks(tmp_path, "PE CTUNG*CEM*CTE/PCAL CI")["formulas.units.coal"]
    assert (check.verdict, float(check.official), float(check.computed)) == ("discrepancy", 3, 2)
    assert "CTUNG × CEM × CTE/PCAL is in US$·US$/MWh/t" in say(check.detail, "en")


def test_a_conversion_factor_counts_as_a_symbol_with_its_unit(tmp_path):
    units = "C=US$/month MW=MW P=US$/kW/month 1000=kW/MW"
    verdicts = [
        checks(tmp_path, terms, units=units)["formulas.units.coal"].verdict
        for terms in ("C MW*P*1000", "C MW*P", "C MW*P/1000")
    ]
    assert verdicts == ["reproduced", "discrepancy", "discrepancy"]


@pytest.mark.parametrize(("rest", "verdict"), [(" CI", "reproduced"), ("", "discrepancy")])
def test_a_cost_that_the_report_defines_must_be_in_its_formula(tmp_path, rest, verdict):
    found = checks(tmp_path, f"PE CTUNG*CEM/PCAL{rest}", needs="CI")
    assert found["formulas.terms.coal"].verdict == verdict


@pytest.mark.parametrize(
    ("terms", "units", "message"),
    [
        ("PE", UNITS, "needs two sides"),
        ("PE CI**k", UNITS, "CI**k is not a product"),
        ("PE OyM", UNITS, "OyM has no readable unit"),
        ("PE CI", "PE=US$/MWh CI=US$/", "CI has no readable unit"),
    ],
)
def test_a_formula_that_cannot_be_read_is_refused_by_row(tmp_path, terms, units, message):
    refused = refusal(formula_case(tmp_path, terms, units))
    assert "formulas.csv, row 2" in refused
    assert message in refused
