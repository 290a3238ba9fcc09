import pytest

from support.cli import run
from support.split import REQUESTS, curve, results, split_case

HOURLY = {
    "tables": "id,unit\nnorth,MW\nsouth,MW",
    "north": curve(12, 12),
    "south": curve(8, 8),
    "distributors": "id,curve\nnorth,north\nsouth,south",
    "distributor_requests": REQUESTS.partition("north,energy")[0],
}


def test_the_split_is_printed_with_the_official_figures_beside_it(tmp_path):
    path = split_case(tmp_path, distributor_results=results(capacity=("12.0", "8.0")))
    lines = [line.split() for line in run("split", path).out.splitlines()]
    assert ["2026-06", "North", "12.00", "(12.0)", "0.00", "8640", "80.00"] in lines
    assert ["b", "6.00", "4.00"] in lines


def test_json_gives_each_distributors_part_of_each_contract(tmp_path):
    found = run("split", split_case(tmp_path), "--json").json
    south = found["months"][0]["distributors"][1]
    assert (found["origin"], found["assumptions"]) == ("printed", [])
    assert (south["id"], south["capacity"], south["monomic"]) == ("south", 8, 80)
    assert south["contracts"][0] == {"offer": "a", "mw": 4, "mwh": 2880}


def test_with_no_official_award_the_optimum_is_split_and_that_is_said(tmp_path):
    result = run("split", split_case(tmp_path, awarded_mw=None))
    assert "8640" in result.out
    assert "the least-cost one is split" in result.out


def test_thirds_may_be_written_with_few_decimals(tmp_path):
    rows = "".join(f"{d},{item},%,33.3\n" for d in "xyz" for item in ("capacity", "energy"))
    path = split_case(
        tmp_path,
        distributors="id\nx\ny\nz",
        distributor_requests=f"distributor,item,unit,all\n{rows}",
    )
    (month,) = run("split", path, "--json").json["months"]
    assert [each["energy"] for each in month["distributors"]] == [4800] * 3


def test_the_tender_of_2025_is_split_as_its_report_says_and_marked_as_inferred():
    found = run("split", "la-1-2025-c", "--json").json
    eegsa, energuate = found["months"][4]["distributors"]
    assert found["origin"] == "assumed"
    assert [round(each["capacity"], 2) for each in (eegsa, energuate)] == [33.42, 26.93]
    assert eegsa["capacity_only"] == pytest.approx(46.1 * 15 / 55, abs=1e-4)
    assert max(month["gap"] for month in found["months"]) < 0.1


def requests(old, new):
    return {"distributor_requests": REQUESTS.replace(old, new)}


@pytest.mark.parametrize(
    ("tables", "told"),
    [
        (requests("south,energy", "suoth,energy"), "row 5, column distributor: 'suoth' is not in"),
        (requests("energy,%,40", "energy,%,41"), "row 4: The shares of energy add up to 101% in"),
        (requests("all", "2026-05"), "row 2: There is no request for 2026-06."),
        (requests("south,energy,%,40\n", ""), "There is no request for energy from south."),
        (requests("energy,%,40", "energy,MWh,40"), "row 5, column unit: Row 4 gives energy in %."),
        (requests("%,60\nsouth,capacity,%,40", "MW,0\nsouth,capacity,MW,0"), "any capacity in"),
        (requests("energy,%,40", "energy,%,-40"), "row 5, column all"),
        ({"distributor_requests": None}, "There is no request for capacity from north, south."),
        ({"distributors": None, "distributor_requests": None}, "names no distributors"),
        ({"distributor_results": "distributor,item,2027-01\nnorth,energy,1"}, "column 2027-01"),
        ({"bids": "offer,energy_price,capacity_price\na,50,7"}, "Offer b was awarded, and has no"),
        (HOURLY | {"distributor_requests": REQUESTS}, "curves already set the shares of energy"),
        (HOURLY | {"distributors": "id,curve\nnorth,north\nsouth,"}, "row 3, column curve"),
        (HOURLY | {"distributors": "id,curve\nnorth,north\nsouth,s"}, "There is no table s."),
        (HOURLY | {"tables": "id,unit\nnorth,MW\nsouth,%"}, "south holds percentages"),
        (HOURLY | {"south": curve(8, 8).replace("23,8\n", "")}, "no row for hour 23"),
        (HOURLY | {"south": curve(8, 8).replace("all", "2026-05")}, "No column covers 2026-06"),
        (HOURLY | {"north": curve(0, 0), "south": curve(0, 0)}, "asks for any energy in 2026-06"),
    ],
)
def test_bad_input_is_refused_with_its_place_and_cause(tmp_path, tables, told):
    result = run("split", split_case(tmp_path, **tables))
    assert (result.code, result.out) == (2, "")
    assert told in result.err


def test_official_mw_that_the_tender_does_not_allow_cannot_be_split(tmp_path):
    result = run("split", split_case(tmp_path, awarded_mw="offer,all\na,15.00\nb,5.00"))
    assert result.code == 3
    assert "do not meet the tender's requirements" in result.err
