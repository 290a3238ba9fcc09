from fractions import Fraction

import pytest

from cotejo.audit.check import Check, Verdict, tally
from cotejo.audit.provenance import Fit
from cotejo.figures import Computed, Figure, Interval, Origin, Unknown


def verdict(official, computed, **more):
    return Check("family.name", "title", official, computed, **more).verdict


def figure(digits, origin=Origin.PRINTED, **more):
    return Figure(f"t/{digits}/x", digits, declared=origin, **more)


def run(*inputs):
    return Computed("run", Interval.of(10), inputs, Origin.ASSUMED)


PARTS = figure("10.2") + figure("20.4") + figure("30.1")  # 60.55 to 60.85
FUEL = Unknown("fuel", "fuel", Interval.of(0, 100))


@pytest.mark.parametrize(
    ("total", "expected"),
    [
        ("60.4", Verdict.DISCREPANCY),
        ("60.5", Verdict.REPRODUCED),
        ("60.9", Verdict.REPRODUCED),
        ("61.0", Verdict.DISCREPANCY),
        ("60.86", Verdict.DISCREPANCY),
    ],
)
def test_figures_agree_only_where_their_intervals_overlap(total, expected):
    assert verdict(figure(total), PARTS) is expected


def test_a_discrepancy_measures_what_rounding_cannot_explain():
    assert Check("a.b", "", figure("61.0"), PARTS).shortfall == Fraction("0.1")


def test_a_ceiling_and_a_floor_fail_on_one_side_each():
    assert verdict(figure("50"), PARTS, sense="at_most") is Verdict.REPRODUCED
    assert verdict(figure("70"), PARTS, sense="at_most") is Verdict.DISCREPANCY
    assert verdict(figure("50"), PARTS, sense="at_least") is Verdict.DISCREPANCY
    assert verdict(figure("70"), PARTS, sense="at_least") is Verdict.REPRODUCED


def test_two_printings_of_one_precision_must_have_the_same_digits():
    assert verdict(figure("44.8"), figure("44.9")) is Verdict.DISCREPANCY
    assert verdict(figure("44.8"), figure("44.85")) is Verdict.REPRODUCED


def test_an_input_inferred_from_the_outcome_is_never_reproduced():
    inferred = figure("5", Origin.INFERRED)
    assert verdict(figure("10"), 2 * inferred) is Verdict.UNVERIFIABLE
    assert verdict(figure("10"), run(inferred)) is Verdict.UNVERIFIABLE
    fit = Fit("supply", frozenset([inferred]), (figure("20"),))
    assert verdict(figure("10"), run(inferred, fit)) is Verdict.CONSISTENT


def test_a_fit_that_nothing_bounds_is_bound_to_agree():
    assert verdict(figure("10"), run(Fit("supply"))) is Verdict.UNVERIFIABLE


def test_an_unknown_is_tested_only_if_other_figures_bound_it():
    own, other = figure("10"), figure("7")

    def bounded_by(*figures):
        return verdict(own, 2 * Unknown("fuel", "fuel", Interval.of(4, 6), "", figures))

    assert bounded_by(other) is Verdict.CONSISTENT
    assert bounded_by(own) is bounded_by(other, own) is Verdict.UNVERIFIABLE


def test_an_assumed_term_can_be_solved_for_but_an_assumed_input_of_a_model_cannot():
    assumed = figure("5", Origin.ASSUMED)
    assert verdict(figure("10"), 2 * assumed) is Verdict.UNVERIFIABLE
    assert verdict(assumed, figure("10"), sense="at_most") is Verdict.UNVERIFIABLE
    assert verdict(figure("10"), run(assumed)) is Verdict.CONSISTENT


def test_a_check_left_open_clears_nobody():
    check = Check("a.b", "", figure("60.7"), PARTS).left_open("why")
    assert check.verdict is Verdict.UNVERIFIABLE


def test_the_consistent_checks_of_one_fit_count_as_one():
    fitted = run(Fit("supply", bounded_by=(figure("20"),)))
    sides = [("10", fitted), ("10.0", fitted), ("11", fitted), ("12", fitted), ("10", run())]
    checks = [Check("a.b", "", figure(digits), ours) for digits, ours in sides]
    assert [check.shared_evidence for check in checks] == ["supply", "supply", None, None, None]
    assert list(tally(checks).values()) == [0, 2, 0, 2, 0]


def test_one_unknown_fitted_to_one_figure_is_unverifiable():
    assert verdict(figure("10"), 2 * FUEL) is Verdict.UNVERIFIABLE


def test_a_figure_that_no_admissible_value_reaches_is_a_discrepancy():
    assert verdict(figure("300"), 2 * FUEL) is Verdict.DISCREPANCY


def test_a_miss_on_an_assumed_input_accuses_nobody():
    assert verdict(figure("300"), 2 * figure("5", Origin.ASSUMED)) is Verdict.UNVERIFIABLE
    guess = Computed("run", Interval.of(10), (), at_best=Origin.ASSUMED)
    assert verdict(figure("300"), guess) is Verdict.UNVERIFIABLE


def test_a_check_does_not_reproduce_a_correction_that_rests_on_it_alone():
    alone = figure("60.7", Origin.CORRECTED, support=("family.name",))
    seconded = figure("60.7", Origin.CORRECTED, support=("family.name", "family.other"))
    assert verdict(alone, PARTS) is Verdict.UNVERIFIABLE
    assert verdict(seconded, PARTS) is Verdict.REPRODUCED


def test_a_check_with_nothing_to_compare_is_unverifiable():
    assert verdict(figure("1"), None) is Verdict.UNVERIFIABLE


def test_a_figure_that_is_too_low_has_a_negative_shortfall():
    assert Check("a.b", "", figure("60.4"), PARTS).shortfall == Fraction("-0.1")


def test_a_figure_worked_out_from_itself_is_not_reproduced():
    own, other = figure("10.0"), figure("3.0")
    assert verdict(own, own + other - other) is Verdict.UNVERIFIABLE
