"""A `?` is an unknown: no result takes it for an empty cell, and whatever needs it names it."""

import csv

import openpyxl
import pytest

from cotejo.audit.run import audit
from cotejo.cases import write
from cotejo.cases.load import load_case
from cotejo.publish import downloads
from cotejo.report.case_report import report_case
from support import admission, settlement
from support.auction import write_auction
from support.cases import HEADER, refusal, write_case
from support.cli import run
from support.split import split_case

# Over 1,464 hours `a` is the cheapest, at 55 a MWh, then `b` at 1.5 × 40 + 10 = 70, then `c`.
TENDER = {
    "offers": """id,company,contract,fuel,min_mw,max_mw,start,end,groups,fuel_hours
a,Azul,OC,renewable,1,10,,,,
b,Verde,OC,bunker,1,8,,,,
c,Gris,OC,renewable,1,6,,,,
""",
    "bids": "offer,energy_price,ctung,om,capacity_price\na,50,,5,7\nb,,1.5,10,8\nc,120,,5,9\n",
    "parameters": "name,value\nbunker_price,40\nmin_annual_load_factor,40\n",
    "fuel_factors": "year,bunker\n2026,1\n",
    "demand": "hour,all,jun\n" + "".join(f"{hour},15,\n" for hour in range(24)),
    "limits": "id,applies_to,sense,all,jun\nfirm,OC cap,equal,15,\nnew,new,at_most,0,\n",
    "availability": "offer,period,min_mw,max_mw\nb,jun,1,8\n",
    "monthly_energy": "offer,all,jun\na,9000,\n",
    "virtual_offers": "id,kind,capacity_price,energy_price\ncap,coupled,20,200\n",
    "awards": "offer,mean_mw\na,10.00\nb,5.00\n",
}
TENDER["offers"] = TENDER["offers"].replace("6,,,,", "6,,,new,")
INPUTS = [
    ("bids", 2, "om"),
    ("bids", 3, "ctung"),
    ("parameters", 2, "value"),
    ("fuel_factors", 2, "bunker"),
    ("demand", 5, "jun"),
    ("limits", 2, "jun"),
    ("limits", 2, "sense"),
    ("limits", 2, "applies_to"),
    ("availability", 2, "max_mw"),
    ("monthly_energy", 2, "jun"),
    ("virtual_offers", 2, "kind"),
    *(("offers", 3, column) for column in ("contract", "fuel", "start", "end", "groups")),
    ("offers", 3, "fuel_hours"),
]


def blot(folder, table, row, column):
    """Writes `?` in a cell, whose row is counted as an editor does."""
    path = folder / f"{table}.csv"
    rows = list(csv.reader(path.read_text("utf-8").strip().splitlines()))
    rows[row - 1][rows[0].index(column)] = "?"
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return folder


def checks(folder):
    return {check.id: check for check in audit(load_case(folder)).checks}


def test_the_legible_tender_is_reproduced(tmp_path):
    assert checks(write_case(tmp_path, **TENDER))["optimality.cost"].verdict == "reproduced"


@pytest.mark.parametrize(("table", "row", "column"), INPUTS)
def test_solve_refuses_an_illegible_input_and_names_it(tmp_path, table, row, column):
    result = run("solve", blot(write_case(tmp_path, **TENDER), table, row, column))
    assert result.code == 2
    assert f"{table}.csv, row {row}, column {column}: The cell is illegible." in result.err


@pytest.mark.parametrize(("table", "row", "column"), INPUTS)
def test_an_illegible_input_reproduces_no_cost_and_is_still_published(tmp_path, table, row, column):
    found = audit(load_case(blot(write_case(tmp_path, **TENDER), table, row, column)))
    assert found.matching("optimality.cost")[0].verdict != "reproduced"
    assert "discrepancy" not in {check.verdict for check in found.checks}
    assert report_case(found).pages
    downloads.write_open_data([found], tmp_path / "out")


@pytest.mark.parametrize(
    ("cell", "ref"),
    [(("bids", 2, "om"), "bids/a/om"), (("fuel_factors", 2, "bunker"), "fuel_factors/2026/bunker")],
)
def test_the_cost_names_the_cell_that_it_waits_on(tmp_path, cell, ref):
    folder = blot(write_case(tmp_path, **TENDER), *cell)
    cost = checks(folder)["optimality.cost"]
    assert cost.verdict == "unverifiable"
    assert ref in cost.waits_on
    assert run("check", folder).code != 2


def test_a_cell_that_refers_to_an_illegible_one_is_illegible(tmp_path):
    bids = TENDER["bids"].replace("a,50,,5", "a,50,,ref:figures/om")
    folder = write_case(tmp_path, **TENDER | {"bids": bids}, figures="id,value\nom,?\n")
    assert "figures.csv, row 2, column value: The cell is illegible." in run("solve", folder).err


def test_a_workbook_is_read_alike(tmp_path):
    tables = {name: list(csv.reader(text.splitlines())) for name, text in TENDER.items()}
    tables["limits"][1][-1] = "?"
    write.write_case(path := tmp_path / "tender.xlsx", HEADER, tables)
    assert "?" in [cell.value for cell in openpyxl.load_workbook(path)["limits"][2]]
    assert "sheet limits, row 2, column jun: The cell is illegible." in run("solve", path).err


def test_two_illegible_companies_are_not_one(tmp_path):
    folder = blot(
        blot(write_case(tmp_path, **TENDER), "offers", 2, "company"), "offers", 3, "company"
    )
    assert [offer.company for offer in load_case(folder).typed["offers"]] == ["", "", "Gris"]
    assert checks(folder)["optimality.cost"].verdict == "reproduced"


def test_a_key_cannot_be_illegible(tmp_path):
    folder = blot(write_case(tmp_path, **TENDER), "availability", 2, "period")
    assert "row 2, column period: What tells a row from the others" in refusal(folder)


def test_an_offer_with_illegible_mw_is_not_taken_to_have_lost(tmp_path):
    tables = TENDER | {"awarded_mw": "offer,all\na,10.00\nb,?\n"}
    del tables["awards"]
    found = checks(write_case(tmp_path, **tables))
    assert "discrepancy" not in {check.verdict for check in found.values()}
    assert found["optimality.cost"].verdict != "reproduced"


@pytest.mark.parametrize("column", ["contract", "fuel", "min_mw", "max_mw", "resources", "expires"])
def test_an_offer_is_neither_admitted_nor_rejected_on_an_illegible_cell(tmp_path, column):
    folder = admission.write_offer(tmp_path, admission.HYDRO, **{column: "?"})
    (offer,) = run("admit", folder, "--json").json["offers"]
    assert offer["status"] == "incomplete"
    assert f"/a/{column} is illegible" in offer["untested"][0]["message"]


@pytest.mark.parametrize(
    ("command", "make", "cell", "family"),
    [
        ("rounds", write_auction, ("rounds", 3, "reduction"), "rounds"),
        ("rounds", write_auction, ("round_bids", 9, "om"), "rounds"),
        ("split", split_case, ("distributor_requests", 2, "all"), "split"),
        ("settle", settlement.small_case, ("hourly_generation", 9, "dam"), "settlement"),
        ("settle", settlement.small_case, ("option_prices", 2, "all"), "settlement"),
    ],
)
def test_other_commands_refuse_and_their_checks_stay_open(tmp_path, command, make, cell, family):
    folder = blot(make(tmp_path), *cell)
    result = run(command, folder)
    assert result.code == 2
    assert "{}.csv, row {}, column {}: The cell is illegible.".format(*cell) in result.err
    check = checks(folder)[f"{family}.illegible"]
    assert check.verdict == "unverifiable"
    assert [ref.split("/")[::2] for ref in check.waits_on] == [[cell[0], cell[2]]]
