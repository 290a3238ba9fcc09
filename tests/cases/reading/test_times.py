import datetime

import pytest

from cotejo.cases.load import load_case
from cotejo.cases.reading.times import read_day, read_hour, read_month
from cotejo.cases.tables.tender import Demand
from cotejo.errors import CellError
from support.cases import refusal, write_case


@pytest.mark.parametrize(
    "text",
    [
        *("sep-25", "Sept/2025", "SEPTIEMBRE 2025", "setiembre de 2025", "Sept. 2025", "2025/9"),
        *("09/2025", "01/09/2025", "9/1/2025", "30/09/2025", "2025-09-01 00:00:00"),
    ],
)
def test_a_month_has_many_spellings(text):
    assert read_month(text) == "2025-09"


@pytest.mark.parametrize("text", ["sep", "25-Sep", "2025-13", "2025-09-17", "sap-25", "45901"])
def test_what_is_not_surely_a_month_is_refused(text):
    with pytest.raises(CellError):
        read_month(text)


def test_a_date_follows_the_order_that_its_column_shows():
    assert read_day("03/04/2025", ["25/04/2025"]) == datetime.date(2025, 4, 3)
    assert read_day("03/04/2025", ["04/25/2025"]) == datetime.date(2025, 3, 4)
    with pytest.raises(CellError, match="day or the month first"):
        read_day("03/04/2025")


@pytest.mark.parametrize(
    "hour", ["{0}", "{1}", "{0:02d}:00 a {0:02d}:59", "{0}:00-{1}:00", "{0:02d}:00", "H{1}"]
)
def test_hours_count_from_zero_however_they_are_written(tmp_path, hour):
    rows = "".join(f"{hour.format(n, n + 1)},{100 + n}\n" for n in range(24))
    demand = load_case(write_case(tmp_path, demand="hour,all\n" + rows)).rows(Demand)
    assert [(row.hour, float(row.values["all"])) for row in demand] == [
        (n, 100 + n) for n in range(24)
    ]


def test_hours_that_show_no_start_name_the_setting(tmp_path):
    rows = "".join(f"{n},5\n" for n in range(1, 24))
    assert "numbers.first_hour" in refusal(write_case(tmp_path, demand="hour,all\n" + rows))


@pytest.mark.parametrize("text", ["1 Feb 2027", "01-feb-27", "1 de febrero de 2027"])
def test_a_date_may_name_its_month(text):
    assert (read_day(text).isoformat(), read_month(text)) == ("2027-02-01", "2027-02")


@pytest.mark.parametrize("read", [read_day, read_month])
def test_a_date_that_lost_its_format_is_named_as_such(read):
    with pytest.raises(CellError, match="Format the cell as a date"):
        read("46419")


def test_an_hour_may_carry_empty_decimals():
    assert [read_hour(text, 0) for text in ("7.0", "7,00")] == [7, 7]
