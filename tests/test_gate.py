"""The gate, on the real figures of LA 1-2025."""

import pytest

from support.cases import SOURCES, copy_case
from support.cli import run

CASE = "la-1-2025-c"


@pytest.mark.skipif(not SOURCES.is_dir(), reason="the official texts are not at hand")
def test_the_transcription_stands_on_its_cited_lines_and_meets_its_baseline():
    result = run("check", CASE, "--sources", SOURCES)
    assert result.code == 0, result.out


@pytest.mark.parametrize(
    ("table", "old", "new", "check", "line"),
    [
        ("bids", "13,,10.750,,107.500", "13,,10.750,,107.600", "prices.energy.13", 800),
        ("bids", "11,1.390,25.000", "11,1.390,25.010", "prices.energy.11", 798),
        ("bids", "07,,,,,7.650", "07,,,,,7.660", "prices.capacity.07", 794),
        ("awards", "15.000,33.750", "15.000,33.760", "resolve.inferred.mean_mw.11", 831),
        ("awards", "17.730,14.432", "17.730,14.434", "relations.letter_mean_mw.08", 828),
    ],
)
def test_changing_one_bid_or_one_awarded_mw_fails_the_gate_and_names_the_check(
    tmp_path, table, old, new, check, line
):
    folder = copy_case(CASE, tmp_path)
    path = folder / f"{table}.csv"
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), encoding="utf-8")

    result = run("check", folder)

    assert result.code == 1
    report = result.out.partition(f"{CASE}: {check}:")[2].partition("\n\n")[0]
    assert str(line) in report
