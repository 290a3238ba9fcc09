from fractions import Fraction

import pytest

from cotejo.audit.check import Check, Verdict
from cotejo.figures import Computed, Figure, Interval, Origin, Unknown


def verdict(official, computed, **more):
    return Check("family.name", "title", official, computed, **more).verdict


def figure(digits, origin=Origin.PRINTED, **more):
    return Figure(f"t/{digits}/x", digits, declared=origin, **more)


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
    assert verdict(figure("10"), 2 * inferred, could_fail=True) is Verdict.CONSISTENT


def test_one_unknown_fitted_to_one_figure_is_unverifiable():
    assert verdict(figure("10"), 2 * FUEL) is Verdict.UNVERIFIABLE


def test_a_figure_that_no_admissible_value_reaches_is_a_discrepancy():
    assert verdict(figure("300"), 2 * FUEL) is Verdict.DISCREPANCY


def test_a_miss_on_an_assumed_input_accuses_nobody():
    assert verdict(figure("300"), 2 * figure("5", Origin.ASSUMED)) is Verdict.UNVERIFIABLE
    guess = Computed("run", Interval.of(10), (), at_best=Origin.ASSUMED)
    assert verdict(figure("300"), guess, could_fail=True) is Verdict.UNVERIFIABLE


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
