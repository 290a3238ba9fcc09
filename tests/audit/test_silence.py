"""Nothing passes because it was not looked at: properties of true records, one cell changed."""

import pytest

from support.silence import Trial


@pytest.fixture(scope="module", params=[0, 2, 3, 4, 6, 11])
def trial(request, tmp_path_factory):
    return Trial(request.param, tmp_path_factory.mktemp("true") / "case")


@pytest.mark.parametrize("mark", ["?", ""])
def test_withholding_a_figure_improves_no_verdict_and_narrows_no_range(trial, mark):
    assert trial.withholding(mark) == []


def test_adding_a_true_figure_brings_no_discrepancy(trial):
    assert trial.accusations(trial.whole) == []


def test_an_official_figure_that_is_far_off_changes_a_verdict_or_is_listed(trial):
    assert trial.moving() == []


def test_energy_net_of_resale_breaks_no_load_factor(tmp_path):
    trial = Trial(34, tmp_path / "case")
    (check,) = trial.whole.matching("constraints.monthly_load_factor.o2.total")
    assert (trial.truth.tender.rules["surplus"], check.verdict) == ("resold", "unverifiable")


def test_withholding_a_winners_fuel_use_does_not_improve_the_joint_monomic(tmp_path):
    trial = Trial(1, tmp_path / "case")
    assert trial.withholding("", "bids/o4/ctung") == []
