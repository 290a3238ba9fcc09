"""`cotejo settle`, on good and bad hourly tables."""

import csv
import json

import pytest
import yaml

from cotejo.cases import write
from support.cases import write_case
from support.cli import run
from support.settlement import CASE, CONTRACTS, drawn_case, hourly, small_case

DEMAND = hourly({"D": 66})


def settled(path):
    result = run("settle", path, "--json")
    assert result.code == 0, result.err
    return json.loads(result.out)


def test_a_month_of_like_hours_is_672_times_one(tmp_path):
    found = settled(small_case(tmp_path))
    (month,) = found["months"]
    hour = {"epla": 10, "dcla": 12, "eexla": 3, "eula": 3, "spla": 200, "cspla": 40}
    others = {"pecla": 40, "node_price": 50, "capacity_share": 0.75, "spot_share": 0.2}
    assert month["contracts"][0] == {"id": "big"} | others | {k: 672 * v for k, v in hour.items()}
    assert month["distributors"][0]["spot_share"] == 0.2
    assert month["rejected"]["2.6"]["total"]["eexla"] == 672 * 6
    assert not found["synthetic"]
    assert [each["id"] for each in found["assumptions"]] == ["use", "balance"]


def test_each_month_has_its_own_hours_and_option_price_in_any_order_of_rows(tmp_path):
    head, *february = DEMAND.splitlines()
    march = hourly({"D": 60}, ["2018-03"]).splitlines()[1:]
    path = small_case(
        tmp_path,
        {"end": "2018-03"},
        hourly_demand="\n".join([head, *march, *february]),
        option_prices="contract,all,2018-03\nsmall,0.06,0.07\n",
    )
    months = settled(path)["months"]
    assert [month["total"]["eexla"] for month in months] == [672 * 4, 744 * 10]
    assert [month["contracts"][1]["pecla"] for month in months] == [60, 70]


def test_a_spanish_spreadsheets_table_reads_the_same(tmp_path):
    rows = [f"{d:02d}/02/2018;{h};65,500" for d in range(1, 29) for h in range(1, 25)]
    rows[0] = rows[0].replace("65,500", "65,5")
    path = small_case(tmp_path, hourly_demand="\n".join(["Fecha;Hora;D (MWh)", *rows]))
    assert settled(path)["months"][0]["total"]["dcla"] == 672 * 15.5


def test_a_workbook_gives_what_its_folder_gives(tmp_path):
    folder = small_case(tmp_path, hourly_demand=hourly({"D": "66.125"}))
    tables = {f.stem: list(csv.reader(f.read_text().splitlines())) for f in folder.glob("*.csv")}
    header = yaml.safe_load((folder / "case.yaml").read_text())
    write.write_case(tmp_path / "book.xlsx", header, tables)
    assert settled(tmp_path / "book.xlsx") == settled(folder)


def test_the_bundled_month_says_that_it_is_synthetic_and_stars_what_is_assumed():
    lines = run("settle", CASE).out.splitlines()
    assert lines[0].startswith("Synthetic month.")
    assert "2018-01 (synthetic)" in lines
    heading = next(line for line in lines if line.startswith("Contract"))
    assert heading.split()[1:] == [
        "EPLA",
        "DCLA*",
        "EEXLA*",
        "EULA*",
        "PECLA",
        "Share*",
        "SPLA*",
        "CSPLA*",
    ]


def test_the_synthetic_month_tells_the_three_criteria_apart():
    (month,) = settled(CASE)["months"]
    by_contract, if_any = (month["rejected"][name]["total"]["eexla"] for name in ("2.6", "2.7"))
    assert 0 < month["total"]["eexla"] < if_any < by_contract


def test_hourly_tables_take_the_place_of_the_seed(tmp_path):
    drawn, written = settled(CASE), settled(drawn_case(tmp_path, "2018-01"))
    assert (drawn["synthetic"], drawn["seed"]) == (True, 1)
    assert (written["synthetic"], written["seed"]) == (False, None)
    assert written["months"] == drawn["months"]


def without(text, *starts):
    return "".join(line for line in text.splitlines(True) if not line.startswith(starts))


@pytest.mark.parametrize(
    ("tables", "told"),
    [
        (
            {"hourly_demand": without(DEMAND, "2018-02-01,5,")},
            "demand.csv, row 7, column hour: The hour from 2018-02-01 05:00 is missing before",
        ),
        (
            {"hourly_demand": without(DEMAND, "2018-02-28")},
            "row 649, column hour: The 24 hours from 2018-02-28 00:00 to 2018-02-28 23:00 are",
        ),
        (
            {"hourly_demand": DEMAND + "2018-02-01,5,66\n"},
            "row 674, column day: 2018-02-01:5 is already in row 7",
        ),
        (
            {"hourly_demand": DEMAND + "2018-03-01,0,66\n"},
            "row 674, column day: 2018-03-01 is outside",
        ),
        (
            {"hourly_demand": DEMAND.replace("01,1,66", "01,1,")},
            "row 3, column D: It has no value.",
        ),
        (
            {"hourly_demand": DEMAND.replace("01,1,66", "01,1,-6")},
            "row 3, column D: -6 is negative",
        ),
        (
            {"hourly_demand": DEMAND.replace("01,1,66", "01,1,nan")},
            "row 3, column D: 'nan' is not a number",
        ),
        (
            {"hourly_demand": DEMAND.replace("01,1,66", '01,1,"6\n6"')},
            "row 3, column D: '6\\n6' is not a number",
        ),
        ({"hourly_demand": hourly({"D": ""})}, "row 2: No row has a value."),
        ({"hourly_demand": None}, "hourly_demand.csv: The case has hourly tables"),
        ({"listed_contracts": None, "option_prices": None}, "listed_contracts.csv: The case has"),
        (
            {"hourly_generation": hourly({"dam": 1, "mil": 1})},
            "row 2, column mil: 'mil' is not a plant of listed_contracts. Did you mean mill?",
        ),
        ({"hourly_nodal_factors": hourly({"dam": 1})}, "It has no values for the node mill."),
        (
            {"hourly_term_market": hourly({"big": 1, "small": 1, "huge": 1})},
            "row 2, column huge: 'huge' is not a contract",
        ),
        ({"hourly_spot_prices": hourly({"a": 1, "b": 2})}, "an hour has one spot price"),
        (
            {"option_prices": None},
            "row 3, column contract: The call option small has no price for 2018-02",
        ),
        (
            {"option_prices": "contract,all\nsmall,1\ntiny,1\n"},
            "row 3, column contract: 'tiny' is not in",
        ),
        (
            {"option_prices": "contract,all\nsmall,1\nbig,1\n"},
            "row 3, column contract: big is not a call option",
        ),
        (
            {"listed_contracts": CONTRACTS.replace("0.04000", "")},
            "row 2, column energy_price: A DCC",
        ),
        (
            {"listed_contracts": CONTRACTS.replace(",,", ",0.1,")},
            "row 3, column energy_price: A call",
        ),
        ({"listed_contracts": CONTRACTS.replace("30000", "0")}, "row 2, column kw: A contract's"),
        (
            {"listed_contracts": CONTRACTS.replace("dam", "the dam")},
            "row 2, column plant: 'the dam' cannot",
        ),
        (
            {"settled": "month,level,id,epla\n2018-02,contract,D,1\n"},
            "row 2, column id: 'D' is not a contract",
        ),
        (
            {"settled": "month,level,id,epla\n2018-03,contract,big,1\n"},
            "row 2, column month: 2018-03 is outside",
        ),
        (
            {"settled": "month,level,id,epla\n2018-02,buyer,x,1\n"},
            "row 2, column epla: A buyer has no EPLA",
        ),
    ],
)
def test_bad_input_is_refused_with_its_row_and_cause(tmp_path, tables, told):
    result = run("settle", small_case(tmp_path, **tables))
    assert (result.code, result.out) == (2, "")
    assert told in result.err


def test_a_case_with_no_hours_and_no_seed_is_told_what_to_add(tmp_path):
    result = run("settle", write_case(tmp_path, listed_contracts=CONTRACTS))
    assert result.code == 2
    assert "It has nothing to settle. Add the tables hourly_generation, hourly_demand" in result.err
