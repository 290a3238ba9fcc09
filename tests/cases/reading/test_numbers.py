import pytest

from cotejo.cases.load import load_case
from support.cases import refusal, write_case


def folder(tmp_path, cells, decimal=None, **more):
    rows = "".join(f"f{n};{cell}\n" for n, cell in enumerate(cells))
    header = {"numbers": {"decimal": decimal}} if decimal else {}
    return write_case(tmp_path, header, figures="id;value\n" + rows, **more)


def digits(path):
    return [figure.digits for figure in load_case(path).figures()]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["70.40", "1.385"], ["70.40", "1.385"]),
        (["70,40", "1,385"], ["70.40", "1.385"]),
        (["103 289", "103\u00a0289,5", "1 385"], ["103289", "103289.5", "1385"]),
        (["114,886", "103,289", "70.44"], ["114886", "103289", "70.44"]),
        (["114,886", "98000.5"], ["114886", "98000.5"]),
        (["114.886", "1.000,50"], ["114886", "1000.50"]),
        (["16,854,555.80", "1,385"], ["16854555.80", "1385"]),
        (["0,125", "1234,567"], ["0.125", "1234.567"]),
        (["US$ 7.50", "$7.50", "7.50 USD", "6.47%", "6.47 %"], ["7.50"] * 3 + ["6.47"] * 2),
        (["−5.0", "+5", ".5", "007"], ["-5.0", "5", "0.5", "7"]),
        (["1.50E+03", "2.5e-3"], ["1500", "0.0025"]),
    ],
)
def test_a_number_keeps_its_digits_however_it_is_written(tmp_path, cells, expected):
    assert digits(folder(tmp_path, cells)) == expected


@pytest.mark.parametrize(
    "cells", [["1,385"], ["1,385", "1,402"], ["1,385", "1.41", "1.5"], ["1,385", "1,5", "1.5"]]
)
def test_a_number_that_could_be_read_two_ways_names_the_setting(tmp_path, cells):
    message = refusal(folder(tmp_path, cells))
    assert "figures.csv, row 2, column value: '1,385' is ambiguous" in message
    assert "numbers.decimal" in message


@pytest.mark.parametrize(("decimal", "expected"), [(",", "1.385"), (".", "1385")])
def test_the_setting_settles_it(tmp_path, decimal, expected):
    assert digits(folder(tmp_path, ["1,385"], decimal)) == [expected]


def test_a_setting_that_the_file_contradicts_settles_nothing(tmp_path):
    assert "ambiguous" in refusal(folder(tmp_path, ["1,385", "70,44"], "."))


def test_files_saved_alike_share_their_decimal_mark(tmp_path):
    path = folder(tmp_path, ["1,385"], offers="id;max_mw\na;10,5\n")
    assert load_case(path).figure("figures/f0").digits == "1.385"


@pytest.mark.parametrize(
    "cell", ["1,2,3", "12 34", "1.2.3", "nan", "inf", "1e999", "5 MW", "٣", "9" * 400, "1_000"]
)
def test_anything_else_is_refused(tmp_path, cell):
    assert "figures.csv, row 2, column value" in refusal(folder(tmp_path, [cell, "1.5"]))


def test_a_percentage_is_refused_in_a_column_of_megawatts(tmp_path):
    assert "this column is in MW" in refusal(write_case(tmp_path, offers="id,max_mw\na,10%"))
