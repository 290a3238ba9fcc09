import pytest

from cotejo.report.parts.fuel_factors import parts
from support.cases import audited
from support.reports import audit_of, block, rows

ASKED = {"outline": "id,shows,title_en\no,part:fuel-factors,Prices\n"}
TABLES = {
    "parameters": "name,value\nbunker_price,100\ncoal_price,100\n",
    "fuel_factors": "year,bunker,coal\n2025,0.5,?\n2026,1.2,1.2\n",
}


def test_both_readings_are_shown_for_each_fuel_whose_factors_are_all_legible(tmp_path):
    (section,) = parts(audit_of(tmp_path, **TABLES, **ASKED))
    assert [row[1:] for row in rows(block(section.blocks, "fuel-factors-means"))] == [
        ["120.00", "60.00", "−50.0%"]
    ]


def test_a_case_that_does_not_ask_gets_no_second_reading(tmp_path):
    assert not list(parts(audit_of(tmp_path, **TABLES)))


def test_peg_4s_henry_hub_price_starts_lower_if_the_factors_accumulate():
    (section,) = parts(audited("peg-4-2022"))
    level, chained = block(section.blocks, "fuel-factors-gas_henry_hub").series
    assert (level.x[0], level.x[-1]) == ("2026", "2040")
    assert level.y[0] == pytest.approx(2.15 * 0.875)
    assert chained.y[0] == pytest.approx(2.15 * 0.797 * 0.863 * 0.875)
