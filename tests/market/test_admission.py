"""Technical offers against PEG-4's own rules. Each starts sound, and one thing is then changed."""

import datetime

import pytest

from cotejo.cases.load import load_case
from cotejo.market.admission import admit
from cotejo.market.admission.guarantee import whole_months
from cotejo.messages import LANGUAGES, say
from support.admission import COMBINED, HYDRO, SOLAR, THERMAL, TWO_FUELS, day, write_offer
from support.cases import refusal


def ruling(tmp_path, kind, **changes):
    (only,) = admit(load_case(write_offer(tmp_path, kind, **changes)))
    for finding in only.breaches + only.untested:
        assert all(finding.rule.section in say(finding.cited, code) for code in LANGUAGES)
    return only


def broken(tmp_path, kind, **changes):
    return [(b.rule.rule, b.rule.section) for b in ruling(tmp_path, kind, **changes).breaches]


@pytest.mark.parametrize("kind", [HYDRO, SOLAR, THERMAL, TWO_FUELS, COMBINED])
def test_a_sound_offer_of_each_technology_is_admitted(tmp_path, kind):
    assert ruling(tmp_path, kind).status == "admitted"


@pytest.mark.parametrize(
    ("kind", "resources", "open_to_it"),
    [
        (HYDRO, "hydro", "DCC OC"),
        (HYDRO, "geothermal", "DCC OC"),
        (HYDRO, "biomass", "DCC OC EG"),
        (HYDRO, "wind", "DCC OC EG"),
        (HYDRO, "solar", "DCC OC EG"),
        (HYDRO, "hydro distributed", "DCC OC EG"),
        (HYDRO, "hydro solar", "DCC OC"),
        (HYDRO, "wind solar", "DCC OC EG"),
        (THERMAL, "", "OC"),
        (TWO_FUELS, "biomass", "DCC OC"),
        (COMBINED, "solar", "DCC"),
    ],
)
def test_each_technology_has_its_own_contracts(tmp_path, kind, resources, open_to_it):
    for contract in ("DCC", "OC", "EG", "SP"):
        expected = [] if contract in open_to_it else [("contract", "4.3")]
        assert broken(tmp_path, kind, contract=contract, resources=resources) == expected


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("guarantee", {"amount": "299999.99"}),
        ("guarantee", {"amount": "2340000", "exchange_rate": "7.84"}),
        ("guarantee_months", {"expires": "2024-01-24"}),
        ("guarantee_form", {"form": "other"}),
    ],
)
def test_the_guarantee_is_30000_dollars_a_mw_for_six_months(tmp_path, rule, changes):
    assert broken(tmp_path, HYDRO, **changes) == [(rule, "4.4")]


def test_a_guarantee_may_be_in_quetzales_or_a_deposit_with_no_expiry(tmp_path):
    changes = {"amount": "2352000", "exchange_rate": "7.84", "form": "deposit", "expires": ""}
    assert ruling(tmp_path, HYDRO, **changes).status == "admitted"


@pytest.mark.parametrize(
    ("first", "last", "months"),
    [
        ("2023-08-31", "2024-02-29", 6),
        ("2023-08-31", "2024-02-28", 5),
        ("2023-07-01", "2023-12-31", 6),
        ("2023-07-01", "2023-12-30", 5),
        ("2023-07-26", "2023-01-26", 0),
    ],
)
def test_a_term_of_months_ends_on_the_eve_of_the_same_date(first, last, months):
    assert whole_months(*map(datetime.date.fromisoformat, (first, last))) == months


@pytest.mark.parametrize(
    ("rule", "kind", "changes"),
    [
        ("stated", SOLAR, {"resources": "", "contract": "DCC"}),
        ("stated", THERMAL, {"contract": ""}),
        ("fuel", THERMAL, {"fuel": "diesel"}),
        ("distance", THERMAL, {"distance_km": ""}),
        ("start", THERMAL, {"start": "2026-06"}),
        ("end", THERMAL, {"end": "2035-04"}),
        ("term", SOLAR, {"end": "2042-04"}),
        ("mw_decimals", THERMAL, {"min_mw": "2.505"}),
        ("energy_decimals", HYDRO, {"day": day(peak=10, intermediate=5.005, valley=1)}),
        ("no_energy_tables", THERMAL, {"day": day(peak=10, intermediate=10, valley=10)}),
        ("energy_tables", HYDRO, {"months": {"jun": ""}}),
        ("renewable_months", TWO_FUELS, {"renewable_months": "dec jan feb mar apr"}),
        # 40 + 12 × 4.65 = 95.8 MWh a day, of 240: 39.9%.
        ("annual_load_factor", HYDRO, {"day": day(peak=10, intermediate=4.65, valley=0)}),
        ("hourly_max", SOLAR, {"day": day(peak=0, intermediate=10.01, valley=0)}),
        ("peak_band", HYDRO, {"day": day(peak=9.99, intermediate=5, valley=1)}),
        ("peak_band", COMBINED, {"day": day(peak=9, intermediate=5, valley=0)}),
        ("peak_band", SOLAR, {"resources": "solar storage", "contract": "DCC"}),
        ("fuel_in_peak", COMBINED, {"fuel_hours": "18 19 20 21 22"}),
        # 40 MWh from fuel in a day of 99.88: 40.05%.
        ("fuel_share", COMBINED, {"day": day(peak=10, intermediate=4.99, valley=0)}),
    ],
)
def test_an_offer_that_breaks_one_rule_of_the_format_is_rejected(tmp_path, rule, kind, changes):
    assert broken(tmp_path, kind, **changes) == [(rule, "6.1.2")]
    assert ruling(tmp_path, kind, **changes).status == "rejected"


def test_seventy_per_cent_by_day_and_thirty_by_night_are_two_sides_of_one_limit(tmp_path):
    # Of 120 MWh outside the peak, 12 × 7 are 70% and 8 × 4.5 are 30%.
    assert broken(tmp_path, HYDRO, day=day(peak=10, intermediate=7, valley=4.5)) == []
    assert broken(tmp_path, HYDRO, day=day(peak=10, intermediate=7, valley=4.51)) == [
        ("intermediate_band", "6.1.2"),
        ("valley_band", "6.1.2"),
    ]


@pytest.mark.parametrize(
    ("rule", "constants"),
    [("valley_band", {",70,": ",60,"}), ("intermediate_band", {",30,": ",40,"})],
)
def test_each_band_has_its_own_constant(tmp_path, rule, constants):
    flat = day(peak=10, intermediate=10, valley=10)
    assert broken(tmp_path, HYDRO, day=flat, constants=constants) == [(rule, "6.1.2")]


def test_each_month_needs_16_per_cent_of_full_output(tmp_path):
    # June's full output is 7,200 MWh. With a typical day as well, the peak band alone is 16.7%.
    assert broken(tmp_path, HYDRO, day=None, months={"jun": "1152"}) == []
    low = broken(tmp_path, HYDRO, day=None, months={"jun": "1151.99"})
    assert low == [("monthly_load_factor", "6.1.2")]


def test_load_factors_and_bands_do_not_bind_energy_as_generated(tmp_path):
    assert broken(tmp_path, SOLAR, resources="biomass") == []


@pytest.mark.parametrize(
    ("rule", "kind", "changes"),
    [
        # 108 MWh a day make 3,240 in June, give or take 30 × 24 × 0.005.
        ("coherent_energy", HYDRO, {"months": {"jun": "3243.61"}}),
        ("full_output", TWO_FUELS, {"day": day(peak=10, intermediate=10, valley=9)}),
    ],
)
def test_tables_that_disagree_call_for_a_clarification(tmp_path, rule, kind, changes):
    assert broken(tmp_path, kind, **changes) == [(rule, "6.1.2")]
    assert ruling(tmp_path, kind, **changes).status == "to_clarify"


@pytest.mark.parametrize("months", [{"jun": "3243.60"}, {"feb": "3132"}])
def test_rounding_and_a_leap_february_are_no_disagreement(tmp_path, months):
    assert broken(tmp_path, HYDRO, months=months) == []


@pytest.mark.parametrize("table", ["guarantees", "hourly_bands", "profiles", "monthly_energy"])
def test_a_table_that_the_case_lacks_rejects_nobody(tmp_path, table):
    path = write_offer(tmp_path, HYDRO)
    (path / f"{table}.csv").unlink()
    assert [each.status for each in admit(load_case(path))] == ["incomplete"]


def test_an_offer_without_the_guarantee_that_others_gave_is_rejected(tmp_path):
    path = write_offer(tmp_path, THERMAL)
    (path / "offers.csv").write_text("id,contract,fuel,max_mw\na,OC,bunker,10\nb,OC,bunker,10\n")
    assert [each.status for each in admit(load_case(path))] == ["admitted", "rejected"]


@pytest.mark.parametrize(
    ("table", "text", "error"),
    [
        ("hourly_bands", "id,band,start,end\np,peak,18,22\nv,valley,21,18", "row 3: Hour 21 is in"),
        ("hourly_bands", "id,band,start,end\np,peak,18,22", "row 2: Hour 0 is in no band"),
        ("hourly_bands", "id,band,start,end\np,peak,18,25", "column end: 25 is not an hour"),
        ("admission_rules", "id,rule,section\ng,guarantee,4.4", "guarantee needs a constant"),
        ("admission_rules", "id,rule,allowed,section\ns,start,2026,6", "2026 is not a month"),
        ("admission_rules", "id,rule,allowed,section\nc,contract,DC,4", "DC is not known"),
        ("guarantees", "offer,amount,exchange_rate\na,5,0", "A rate cannot be zero"),
    ],
)
def test_bad_tables_are_refused_with_row_and_cause(tmp_path, table, text, error):
    path = write_offer(tmp_path, HYDRO)
    (path / f"{table}.csv").write_text(text)
    assert error in refusal(path)


@pytest.mark.parametrize(
    ("kind", "rules"),
    [
        (HYDRO, {"peak_band", "intermediate_band", "valley_band"}),
        (COMBINED, {"peak_band", "fuel_in_peak"}),
    ],
)
def test_without_hourly_bands_each_rule_on_them_is_left_untested(tmp_path, kind, rules):
    path = write_offer(tmp_path, kind)
    (path / "hourly_bands.csv").unlink()
    (only,) = admit(load_case(path))
    assert {finding.rule.rule for finding in only.untested} == rules


@pytest.mark.parametrize(
    ("cell", "rule"), [("expires", "guarantee_months"), ("form", "guarantee_form")]
)
def test_a_guarantee_is_not_judged_on_what_it_leaves_unstated(tmp_path, cell, rule):
    assert [each.rule.rule for each in ruling(tmp_path, THERMAL, **{cell: ""}).untested] == [rule]


def test_energy_as_generated_is_sold_for_180_months(tmp_path):
    assert broken(tmp_path, SOLAR, end="2041-04") == []


def test_a_month_s_energy_may_not_fall_short_of_its_hours_either(tmp_path):
    assert broken(tmp_path, HYDRO, months={"jun": "3236.40"}) == []
    assert broken(tmp_path, HYDRO, months={"jun": "3236.39"}) == [("coherent_energy", "6.1.2")]


@pytest.mark.parametrize(
    ("rule", "kind", "days", "most"),
    [
        ("hourly_max", SOLAR, {"sep": (0, 10.01, 0)}, "oct,10"),
        # September's peak is the lowest, but it is all that September offers.
        ("peak_band", HYDRO, {"sep": (5, 5, 1), "oct": (9.99, 5, 1)}, "sep,5"),
        # More energy in the second year, from twice the MW: 148 of 480 MWh a day, or 31%.
        ("annual_load_factor", HYDRO, {"2027": (20, 5, 1)}, "2027,20"),
        # Less fuel in the second year, but a greater share: 36 of 84 MWh a day, or 43%.
        ("fuel_share", COMBINED, {"2027": (9, 4, 0)}, "2027,9"),
    ],
)
def test_one_bad_month_or_year_among_sound_ones_breaks_a_rule(tmp_path, rule, kind, days, most):
    path = write_offer(tmp_path, kind, amount="600000")
    columns = [kind["day"], *(day(peak=p, intermediate=i, valley=v) for p, i, v in days.values())]
    rows = [",".join(map(str, ("a", *row))) for row in zip(range(24), *columns, strict=True)]
    (path / "profiles.csv").write_text("\n".join([f"offer,hour,all,{','.join(days)}", *rows]))
    (path / "availability.csv").write_text(f"offer,period,max_mw\na,{most}")
    (path / "monthly_energy.csv").unlink()
    (only,) = admit(load_case(path))
    assert [breach.rule.rule for breach in only.breaches] == [rule]


def test_a_contract_that_no_rule_allows_is_rejected_whatever_the_fuel(tmp_path):
    assert ("contract", "4.3") in broken(tmp_path, THERMAL, contract="SP", fuel="")
