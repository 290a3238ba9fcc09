"""Section 4.2 of the contract, on figures chosen to be worked by hand."""

import pytest

from cotejo.audit.check import Check, Verdict
from cotejo.audit.run import Audit, run_family
from cotejo.cases.load import load_case
from cotejo.cases.periods import months_between
from cotejo.cases.tables.tender import Offer
from cotejo.errors import InputError
from cotejo.market.contract_index import ContractIndex
from cotejo.market.contract_prices import ContractPrices
from cotejo.messages import say
from cotejo.report.document import Formula, walk
from cotejo.report.parts.invoices import parts
from support.cases import write_case
from support.cli import run


def monthly(first, last, cells):
    return "".join(f"{month},{cells}\n" for month in months_between(first, last))


# April 2026 is 200 and the year's mean 202: +1%. Then +10% and −10%, each held to 2%.
PPI = (
    "period,value\n"
    + monthly("2026-01", "2026-06", "200.000")
    + monthly("2026-07", "2026-12", "204.000")
    + monthly("2027-01", "2027-12", "222.200")
    + monthly("2028-01", "2028-12", "199.980")
)
QUOTES = (
    "month,bunker,gas_brent,gas_henry_hub,henry_hub_days\n"
    "2026-02,10.000,10.000,1.000,20\n2026-03,20.000,20.000,2.000,20\n"
    "2026-04,60.000,80.000,6.000,10\n" + monthly("2026-05", "2030-03", "70.000,90.000,3.000,20")
)
TABLES = {
    "offers": """
        id,contract,fuel,start,renewable_months,fuel_hours
        hydro,DCC,renewable,,,
        late,DCC,renewable,2027-05,,
        oil,OC,bunker,,,
        coal,OC,coal,,,
        blend,OC,petcoke,,,
        brent,OC,gas_brent,,,
        hub,OC,gas_henry_hub,,,
        late_gas,OC,gas_brent,2027-05,,
        mill,OC,bunker,,nov,
        hybrid,DCC,bunker,,,19
        """,
    "bids": """
        offer,ctung,om,ci,energy_price,om_renewable,fuel_adjustment,petcoke_share
        hydro,,100,,50,,,
        late,,100,,50,,,
        oil,1.5,10,7,,,,
        coal,10000,5,,,,,
        blend,10000,5,,,,,25
        brent,8000,5,2,,,0.15,
        hub,8000,5,2,,,7,
        late_gas,8000,0,2,,,0.1,
        mill,1.5,10,7,26,2.6,,
        hybrid,1.5,10,7,40,2,,
        """,
    "parameters": "name,value\nindex_cap,2\ngas_quote_years,3\ngas_quote_last_year,2029\n",
    "ppi": PPI,
    "fuel_quotes": QUOTES,
    "shipments": """
        offer,fuel,period,cost,transport,heat_content,gas_cost,ci
        coal,coal,2026,100.00,30.00,25.00,,6.00
        coal,coal,2026-06,110.00,30.00,20.00,,6.00
        blend,coal,2026,100.00,30.00,25.00,,
        blend,petcoke,2026,70.00,26.00,32.00,,4.00
        brent,gas,2029,,,,10.000,
        late_gas,gas,2029-06,,,,11.000,3.00
        """,
}


@pytest.fixture
def folder(tmp_path):
    return lambda **tables: write_case(tmp_path, {"end": "2031-04"}, **(TABLES | tables))


@pytest.fixture
def price(folder):
    def prices(offer, month, **tables):
        case = load_case(folder(**tables))
        schedule = ContractPrices(case).schedule(case.by_key(Offer)[offer], [month])
        return [each.price for each in schedule.prices]

    return prices


@pytest.mark.parametrize(
    ("month", "expected"),
    [
        ("2027-04", 150),  # the first year is not indexed
        ("2027-05", 151),  # × 1.01
        ("2028-05", 153.02),  # × 1.01 × 1.02
        ("2029-05", 150.96),  # × 1.01 × 1.02 × 0.98
    ],
)
def test_the_index_is_capped_each_year_and_accumulates(price, month, expected):
    assert price("hydro", month) == [expected]


def test_a_late_contract_is_indexed_from_its_own_first_april(price):
    # 2027 is flat, so its first step is 1; the next is the capped fall.
    assert (price("late", "2028-05"), price("late", "2029-05")) == ([150], [148])


def test_a_published_yearly_mean_stands_for_its_twelve_months(price):
    assert price("hydro", "2027-05", ppi="period,value\n2026-04,200.0\n2026,203.0\n") == [151.5]


@pytest.mark.parametrize(
    ("offer", "month", "expected"),
    [
        ("oil", "2026-05", [107]),  # April's quotation: 1.5 × 60 + 7 + 10
        ("oil", "2027-05", [122.1]),  # 1.5 × 70 + 7 + 10 × 1.01
        ("coal", "2026-05", [63]),  # 0.4 t/MWh × 130 + 6 + 5
        ("coal", "2026-06", [81]),  # the month's own shipment: 0.5 t/MWh × 140 + 6 + 5
        ("blend", "2026-05", [55.5]),  # 52 × 0.75 + 30 × 0.25 + 4 + 5
        ("brent", "2026-05", [103]),  # 8 MMBTU/MWh × 80 × 0.15 + 2 + 5
        ("hub", "2026-05", [82.2]),  # (20 + 40 + 60) ÷ 50 days = 2.4; 8 × (2.4 + 7) + 2 + 5
        ("brent", "2029-04", [115.15]),  # 8 × 90 × 0.15 + 2 + 5 × 1.0302
        ("brent", "2029-05", [87.05]),  # by shipment: 8 × 10 + 2 + 5 × 1.009596
        ("late_gas", "2029-05", [74]),  # in its third year, with no shipment: 8 × 9 + 2
        ("late_gas", "2029-06", [91]),  # and with one: 8 × 11 + 3
        ("mill", "2026-10", [122]),
        ("mill", "2026-11", [28.6]),
        ("hybrid", "2026-05", [42, 107]),
    ],
)
def test_each_fuel_follows_its_own_formula(price, offer, month, expected):
    assert price(offer, month) == expected


def test_half_a_cent_rounds_up(price):
    bids = "offer,energy_price,om\nhydro,50,0.5\n"
    assert price("hydro", "2027-05", bids=bids) == [50.51]


@pytest.mark.parametrize(
    ("offer", "tables", "message"),
    [
        (
            "hydro",
            {"ppi": PPI.replace("2027-03,222.200\n", "")},
            "ppi.csv, row 16: There is a gap before 2027-04: the index for 2027-03 is missing.",
        ),
        (
            "hydro",
            {"ppi": "period,value\n" + monthly("2026-06", "2027-12", "200.0")},
            "ppi.csv, row 2: There is a gap before 2026-06: the index for 2026-04 is missing.",
        ),
        (
            "oil",
            {"fuel_quotes": QUOTES.replace("2026-06,70.000,90.000,3.000,20\n", "")},
            "fuel_quotes.csv, row 6: There is a gap before 2026-07",
        ),
        (
            "oil",
            {"fuel_quotes": QUOTES.replace("2026-06,70.000", "2026-06,")},
            "fuel_quotes.csv, row 6, column bunker: The cell is empty",
        ),
        (
            "coal",
            {"shipments": "offer,fuel,period,cost,transport,heat_content\ncoal,coal,2026,1,1,25\n"},
            "shipments.csv, row 2, column ci: Neither this shipment nor the bid",
        ),
        ("hydro", {"ppi": "period,value\n2026-04,0\n"}, "row 2, column value: An index cannot be"),
        ("hidro", {}, "There is no offer hidro with a bid for energy. Did you mean"),
    ],
)
def test_a_gap_or_a_bad_cell_names_its_row(folder, offer, tables, message):
    result = run("price", folder(**tables), "--offer", offer)
    assert (result.code, result.out) == (2, "")
    assert message in result.err


def test_prices_run_until_a_table_ends_and_say_which(folder):
    hydro, *others = run("price", folder(), "--json").json["contracts"]
    assert [price["month"] for price in hydro["prices"]] == [*months_between("2026-05", "2030-04")]
    assert [step["factor"] for step in hydro["index"]] == pytest.approx([1.01, 1.02, 0.98])
    assert "ppi.csv: It lacks the index for 2029-01" in hydro["lacking"]
    assert len(others) == 9


def test_quotations_that_start_late_price_the_months_that_they_cover(folder):
    path = folder(fuel_quotes="month,bunker\n2027-01,40\n2027-02,50\n")
    (oil,) = run("price", path, "--offer", "oil", "--json").json["contracts"]
    assert {p["month"]: p["price"] for p in oil["prices"]} == {"2027-02": 77, "2027-03": 92}


def test_the_command_shows_the_index_the_formula_and_the_numbers(folder):
    out = run("price", folder(), "--offer", "oil", "--month", "2028-05").out
    assert "222.200 ÷ 202.000 = 1.100000, capped at 1.020000; Findex = 1.030200" in out
    assert "Price = CTUNG × F + CI + O&M × Findex" in out
    assert "2028-05   122.30 = 1.5 × 70.000 + 7 + 10 × 1.0302" in out


def test_the_symbols_of_a_blend_take_its_share_as_a_percentage_as_its_numbers_do(folder):
    found = run("price", folder(), "--offer", "blend", "--month", "2026-05", "--json").json
    (price,) = found["contracts"][0]["prices"]
    assert "× (1 − Pcp ÷ 100)" in price["formula"]
    assert "× (1 − 25 ÷ 100)" in price["working"]


def test_once_there_is_an_award_only_its_winners_are_priced(folder):
    contracts = run("price", folder(awards="offer\noil\n"), "--json").json["contracts"]
    assert [contract["offer"] for contract in contracts] == ["oil"]


@pytest.mark.parametrize(
    ("month", "message"),
    [
        ("2020-01", "Give a month from 2026-05 to 2031-04."),
        ("2031-01", "It lacks the index for 2029-01"),
        ("soon", "--month: "),
    ],
)
def test_a_month_that_cannot_be_priced_is_refused(folder, month, message):
    result = run("price", folder(), "--month", month)
    assert result.code == 2
    assert message in result.err


def test_a_case_with_no_index_or_fuel_costs_cannot_be_priced():
    assert "has no price index" in run("price", "peg-4-2022").err


def invoiced(folder, rows, **tables):
    case = load_case(folder(invoices="offer,month,energy,price\n" + rows, **tables))
    found = run_family("invoices", case)
    checks = tuple(item for item in found if isinstance(item, Check))
    return Audit(case, checks, tuple(item for item in found if item not in checks))


@pytest.mark.parametrize(
    ("row", "verdict"),
    [
        ("hydro,2028-05,renewable,153.02", Verdict.REPRODUCED),
        ("hydro,2028-05,renewable,153.04", Verdict.DISCREPANCY),
        ("hydro,2028-05,renewable,161.10", Verdict.DISCREPANCY),  # as if there were no cap
        ("hybrid,2026-05,fuel,107.00", Verdict.REPRODUCED),
        ("hydro,2030-05,renewable,150.00", Verdict.UNVERIFIABLE),
    ],
)
def test_an_invoice_is_held_against_the_contract(folder, row, verdict):
    assert [check.verdict for check in invoiced(folder, row).checks] == [verdict]


@pytest.mark.parametrize(
    ("digits", "verdict"), [("87.27", Verdict.CONSISTENT), ("82.20", Verdict.UNVERIFIABLE)]
)
def test_a_guess_at_the_days_quoted_accuses_nobody(folder, digits, verdict):
    # By calendar days the mean is (28 + 62 + 180) ÷ 89 = 3.034, so the price is 87.27.
    quotes = "month,gas_henry_hub\n2026-02,1.0\n2026-03,2.0\n2026-04,6.0\n"
    (check,) = invoiced(folder, f"hub,2026-05,fuel,{digits}", fuel_quotes=quotes).checks
    assert float(check.computed) == pytest.approx(87.27, abs=0.005)
    assert check.verdict is verdict


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("late,2026-05,renewable,1.00", "column month: Offer late does not supply in 2026-05"),
        ("mill,2026-11,fuel,1.00", "column energy: Offer mill sells no `fuel` energy in 2026-11"),
    ],
)
def test_an_invoice_for_what_was_not_sold_names_its_row(folder, row, message):
    with pytest.raises(InputError, match=f"row 2, {message}"):
        invoiced(folder, row)


def test_an_invoice_of_an_offer_with_no_bid_names_its_row(folder):
    offers = TABLES["offers"] + "silent,OC,bunker,,,\n"
    with pytest.raises(InputError, match="row 2, column offer: Offer silent has no bid"):
        invoiced(folder, "silent,2026-05,fuel,1.00", offers=offers)


def test_the_report_works_each_formula_once(folder):
    (section,) = parts(invoiced(folder, "oil,2026-05,fuel,107.00"))
    workings = [say(b.lines[1], "es") for b in walk(section.blocks) if isinstance(b, Formula)]
    assert len(workings) == 7
    assert "8000 × 1,000 ÷ 1,000,000 × 10.000 + 2 + 5 × 1.009596 = 87.05 US$/MWh" in workings


def test_a_year_s_index_is_the_same_whichever_years_were_asked_for_before(folder):
    index = ContractIndex(load_case(folder()))
    for year, expected in ((2027, 1.01), (2029, 1.01 * 1.02 * 0.98), (2028, 1.01 * 1.02)):
        assert float(index.steps(2026, year)[-1].accumulated) == pytest.approx(expected)


def test_pure_petcoke_needs_no_shipment_of_coal(price):
    bids = "offer,ctung,om,petcoke_share\nblend,10000,5,100\n"
    shipments = TABLES["shipments"].replace("blend,coal", "hydro,coal")
    assert price("blend", "2026-05", bids=bids, shipments=shipments) == [30 + 4 + 5]


def test_gas_follows_its_quotation_in_the_first_years_even_if_a_shipment_is_known(price):
    shipments = "offer,fuel,period,gas_cost\nbrent,gas,2026,10.000\n"
    assert price("brent", "2026-05", shipments=shipments) == [103]


@pytest.mark.parametrize(
    ("offer", "month", "table", "old", "new", "place"),
    [
        ("hydro", "2027-05", "ppi", "2026-08,204.000", "2026-08,?", "row 9, column value"),
        ("oil", "2026-05", "fuel_quotes", "04,60.000", "04,?", "row 4, column bunker"),
        ("hub", "2026-05", "fuel_quotes", "6.000,10", "6.000,?", "row 4, column henry_hub_days"),
        ("coal", "2026-05", "shipments", "25.00,,6.00", "25.00,,?", "row 2, column ci"),
        ("oil", "2026-05", "bids", "oil,1.5,10", "oil,1.5,?", "row 4, column om"),
    ],
)
def test_an_illegible_cell_prices_nothing(folder, offer, month, table, old, new, place):
    energy = "renewable" if offer == "hydro" else "fuel"
    invoices = f"offer,month,energy,price\n{offer},{month},{energy},1.00\n"
    path = folder(**{table: TABLES[table].replace(old, new)}, invoices=invoices)
    told = f"{table}.csv, {place}: The cell is illegible."
    assert told in run("price", path, "--offer", offer, "--month", month).err
    whole = run("price", path, "--offer", offer)
    assert told in whole.out + whole.err
    checks = run("check", path, "--json").json["checks"]
    assert [c["verdict"] for c in checks if c["family"] == "invoices"] == ["unverifiable"]
