import highspy
import pytest

from cotejo.award.solve import write_model
from cotejo.errors import InputError
from support.tenders import limit, offer, tender

NAMES = ["a-1", "a.1", "a_1", "1e5", "Tululá \\ End\nx >= 3", "ñ" * 300, "×", "a_1_2026_06"]


@pytest.mark.parametrize("suffix", [".lp", ".MPS"])
def test_another_solver_reads_the_file_and_finds_the_same_cost_whatever_the_names(tmp_path, suffix):
    offers = [offer(name, mw=(1, 2), capacity=k + 1, energy=50) for k, name in enumerate(NAMES)]
    made = tender(*offers, need=5, demand=3, limits=[limit("cap: <b>", "a-1", "at_most", 1.5)])
    write_model(made, tmp_path / f"model{suffix}")
    path = (tmp_path / f"model{suffix}").rename(tmp_path / f"read{suffix.lower()}")
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str(path))
    highs.run()
    assert highs.getObjectiveValue() == pytest.approx(1_500 + 4_000 + 4_500 + 3 * 720 * 50)
    rows = set(highs.getLp().row_names_)
    assert {"limit_cap_b_2026_06", "balance_2026_06_h23", "min_mw_a_1_2026_06"} <= rows


def test_a_model_is_written_only_as_lp_or_mps(tmp_path):
    with pytest.raises(InputError, match=r"\.lp or \.mps"):
        write_model(tender(need=1), tmp_path / "model.txt")
    assert not list(tmp_path.iterdir())
