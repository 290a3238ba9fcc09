import pytest

from cotejo import api
from support.cases import write_case

DEMAND = "hour,all\n" + "".join(f"{hour},10\n" for hour in range(24))


def tender(tmp_path, wanted=10, **more):
    return write_case(
        tmp_path,
        offers="id,contract,fuel,min_mw,max_mw\ncheap,OC,renewable,1,6\ndear,OC,renewable,1,6\n",
        bids="offer,energy_price,om,capacity_price\ncheap,50,0,5\ndear,80,0,5\n",
        demand=DEMAND,
        limits=f"id,applies_to,sense,all\ncapacity,OC,equal,{wanted}\n",
        **more,
    )


def test_solving_gives_frames_of_the_award(tmp_path):
    award = api.solve(tender(tmp_path))
    # May and June have 1,464 hours.
    assert award.objective == pytest.approx(1464 * (6 * 50 + 4 * 80) + 2 * 10_000 * 5)
    assert award.offers.set_index("id").mean_mw.to_dict() == pytest.approx({"cheap": 6, "dear": 4})
    assert award.mw.loc["2026-06", "dear"] == pytest.approx(4)


def test_a_case_shows_its_tables_and_figures(tmp_path):
    case = api.load("test", data=tender(tmp_path).parent)
    assert case.tables["bids"].loc["dear", "energy_price"] == 80
    assert len(case.figures) == 4 + 6 + 24 + 1


def test_an_audit_counts_its_checks_and_lists_its_divergences(tmp_path):
    result = api.audit(tender(tmp_path, awards="offer,mean_mw\ncheap,4.0\ndear,6.0\n"))
    assert result.counts["discrepancy"] == (result.checks.verdict == "discrepancy").sum() > 0
    assert list(result.divergences.kind) == ["baseline"]


def test_failures_raise_the_public_errors(tmp_path):
    with pytest.raises(api.NoOptimumError):
        api.solve(tender(tmp_path, wanted=13))
    with pytest.raises(api.InputError) as caught:
        api.load(tender(tmp_path, wanted="many"))
    assert (caught.value.problems[0].row, caught.value.problems[0].column) == (2, "all")


def test_the_bundled_cases_are_listed():
    assert "la-1-2025-c" in [path.name for path in api.cases()]
