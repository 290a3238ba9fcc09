import openpyxl
import pytest

from cotejo.cases.catalogue import find_cases
from cotejo.cases.load import load_case
from cotejo.cases.tables.tender import Offer
from support.cases import bundled, write_case
from support.cli import run


def contents(case):
    """Everything that a case says, but where it was read from and how it spells numbers."""
    tables = {
        name: [
            (
                key,
                row.line,
                {c: v if isinstance(v, str) else vars_of(v) for c, v in row.cells.items()},
            )
            for key, row in table.rows.items()
        ]
        for name, table in case.tables.items()
    }
    return case.header.model_dump(exclude={"id", "numbers"}), tables


def vars_of(figure):
    return {name: value for name, value in vars(figure).items() if name != "range"}


@pytest.mark.parametrize("name", ["next", "next.xlsx"])
def test_an_empty_case_loads(tmp_path, name):
    assert run("new", tmp_path / name).code == 0
    case = load_case(tmp_path / name)
    assert (case.id, len(case.months), case.tables) == ("next", 12, {})


@pytest.mark.parametrize("case_id", [path.name for path in find_cases()])
def test_a_case_survives_the_trip_to_a_workbook_and_back(tmp_path, case_id):
    assert run("new", tmp_path / "book.xlsx", "--like", case_id).code == 0
    assert run("new", tmp_path / "back", "--like", tmp_path / "book.xlsx").code == 0
    assert contents(load_case(tmp_path / "back")) == contents(bundled(case_id))


def test_a_workbook_passes_the_gate_of_the_folder_that_it_copies(tmp_path):
    run("new", tmp_path / "la-1-2025-c.xlsx", "--like", "la-1-2025-c")
    result = run("check", tmp_path / "la-1-2025-c.xlsx")
    assert result.code == 0, result.out


def test_a_workbook_explains_its_headers_and_offers_lists(tmp_path):
    run("new", tmp_path / "next.xlsx")
    book = openpyxl.load_workbook(tmp_path / "next.xlsx")
    assert all(cell.comment.text for cell in book["offers"][1])
    lists = {name: book[name].data_validations.dataValidation for name in ("offers", "bids")}
    assert '"DCC,OC,EG,SP"' in [rule.formula1 for rule in lists["offers"]]
    assert lists["bids"][0].formula1.startswith("'offers'!$A$2")


def test_a_name_that_looks_like_a_formula_stays_text(tmp_path):
    run("new", tmp_path / "book.xlsx", "--like", write_case(tmp_path, offers="id,name\na,=1+1"))
    assert openpyxl.load_workbook(tmp_path / "book.xlsx")["offers"]["B2"].data_type == "s"
    assert load_case(tmp_path / "book.xlsx").rows(Offer)[0].name == "=1+1"


@pytest.mark.parametrize("name", ["mine.xlsx", "."])
def test_nothing_is_overwritten(tmp_path, name):
    (tmp_path / "mine.xlsx").write_text("mine")
    result = run("new", tmp_path / name)
    assert (result.code, "already exists" in result.err) == (2, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize("command", ["new", "example"])
@pytest.mark.parametrize("name", ["next.xls", "next.CSV"])
def test_a_name_of_another_spreadsheet_format_does_not_become_a_folder(tmp_path, command, name):
    result = run(command, tmp_path / name)
    assert (result.code, list(tmp_path.iterdir())) == (2, [])
    assert "End the name in .xlsx" in result.err


def test_a_workbook_named_without_its_ending_is_suggested(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "next.xlsx").touch()
    assert "Did you mean next.xlsx?" in run("solve", "next").err
