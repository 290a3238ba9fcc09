import datetime
import zipfile

import openpyxl
import pytest

from cotejo.cases import limits
from cotejo.cases.load import load_case
from cotejo.cases.tables.tender import Offer
from support.cases import HEADER, refusal


def workbook(tmp_path, **sheets):
    """A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    book.active.title = "case"
    for row in HEADER.items():
        book.active.append(row)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                value, pattern = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.cell(number, column, value).number_format = pattern
    book.save(tmp_path / "book.xlsx")
    return tmp_path / "book.xlsx"


@pytest.mark.parametrize(
    ("cell", "digits"),
    [
        ((70.4, "0.00"), "70.40"),
        ((70.445, "0.00"), "70.45"),
        ((114886.4, "#,##0"), "114886"),
        ((7.5, '"US$" #,##0.000;[Red]-0'), "7.500"),
        ((7.5, '_-[$$-409]* #,##0.00_ ;_-* "-"??_ '), "7.50"),
        ((0.0647, "0.00%"), "6.47"),
        ((1.2, "0.0##"), "1.2"),
        (1.385, "1.385"),
        (0.1 + 0.2, "0.3"),
        (1200, "1200"),
        ("70,40", "70.40"),
    ],
)
def test_a_cell_has_the_precision_that_its_format_shows(tmp_path, cell, digits):
    path = workbook(tmp_path, figures=[["id", "value"], ["x", cell]])
    assert load_case(path).figure("figures/x").digits == digits


def test_an_exact_number_loses_no_digit_to_its_format(tmp_path):
    path = workbook(tmp_path, offers=[["id", "max_mw"], ["a", (10.125, "0.0")]])
    assert load_case(path).figure("offers/a/max_mw").digits == "10.125"


def test_titles_dates_and_padded_ids_read_as_they_look(tmp_path):
    june = (datetime.datetime(2026, 6, 1), "mmm-yy")
    rows = [["Ofertas técnicas"], [], ["ID", "Inicio"], [(1, "00"), june]]
    (offer,) = load_case(workbook(tmp_path, Offers=rows)).rows(Offer)
    assert (offer.id, offer.start) == ("01", "2026-06")


def test_a_month_that_the_spreadsheet_took_for_a_day_is_refused(tmp_path):
    rows = [["id", "start"], ["a", (datetime.datetime(2026, 9, 30), "d-mmm")]]
    message = refusal(workbook(tmp_path, offers=rows))
    assert "book.xlsx, sheet offers, row 2, column start: '30-Sep' is not a month" in message


def test_a_formula_with_no_stored_result_is_not_an_empty_cell(tmp_path):
    message = refusal(workbook(tmp_path, offers=[["id", "max_mw"], ["a", "=5*2"]]))
    assert "sheet offers, row 2, column B: This formula has no stored result" in message


def test_a_workbook_that_unpacks_beyond_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 2_000_000)
    path = workbook(tmp_path)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(3_000_000))
    assert "unpacks to over 2 MB" in refusal(path)


def test_a_file_that_is_no_workbook_is_refused(tmp_path):
    (tmp_path / "book.xlsx").write_text("id,max_mw")
    assert "cannot be read as an Excel workbook" in refusal(tmp_path / "book.xlsx")
