"""The program behind every bound, on one or two variables whose answer can be read off."""

import math

import pytest

from cotejo.audit.cheapest import program
from cotejo.audit.cheapest.program import ONE, ZERO, Program, added, total

INF = math.inf


def reach(model, expression):
    return pytest.approx(
        (-model.maximise(expression * -1).bound, model.maximise(expression).bound), abs=1e-6
    )


def test_an_expression_knows_its_bounds():
    model = Program()
    x, y = model.variable(1, 2), model.variable(10, 30)
    assert model.bounds((x + 1) * 3 - (y + 4) - 5) == (6 - 34 - 5, 9 - 14 - 5)
    assert model.bounds(total([(x + 1, 2), (x, 3), (7.0, -2)])) == (5 + 2 - 14, 10 + 2 - 14)
    assert not (x + y - x - y).terms


@pytest.mark.parametrize(
    ("sense", "possible"), [("at_most", [1, 2]), ("at_least", [2, 3]), ("equal", [2])]
)
def test_a_row_with_no_variable_is_true_or_false(sense, possible):
    def holds(value):
        model = Program()
        model.require(ONE * value, sense, 2)
        return not model.maximise(ZERO).impossible

    assert list(filter(holds, (1, 2, 3))) == possible


def test_rows_bind_whatever_their_scale_and_a_solution_gives_its_values():
    model = Program()
    x, y = model.variable(), model.variable()
    assert model.maximise(x).bound == INF
    model.require(x * 4, "at_most", 12)
    model.require(x * 2, "at_least", 4)
    model.require(y * 5, "equal", x * 10 + 5)
    assert reach(model, y * 3 + 100) == (115, 121)
    found = model.maximise(y)
    assert (found.reached, found.value(x * 2 + 1)) == pytest.approx((7, 7))
    model.require(x + y, "at_least", 11)
    assert model.maximise(x).impossible


def test_tightening_leaves_each_variable_all_that_the_rows_allow():
    model = Program()
    x, y = model.variable(1, 100), model.variable(2, 3)
    model.require(x + y * 2, "at_most", 14)
    model.require(x + y * 4, "at_least", 17)
    model.tighten()
    low, high = model.bounds(x)
    assert (low, high) == pytest.approx((5, 10))
    assert low < 5 < 10 < high


@pytest.mark.parametrize(
    ("ends", "value", "exact", "expected"),
    [
        ((-2, 6), 2, True, (2, 2)),
        ((-2, 6), -1, True, (0, 0)),
        ((-2, 6), 2, False, (2, 3)),
        ((-2, 6), -1, False, (0, 0.75)),
        ((-2, INF), 3, True, (3, 5)),
        ((1, 6), 2, False, (2, 2)),
        ((-6, -1), -2, False, (0, 0)),
    ],
)
def test_a_positive_part_never_excludes_the_true_one(ends, value, exact, expected):
    model = Program()
    x = model.variable(*ends)
    model.require(x, "equal", value)
    assert reach(model, model.positive_part(x, exact=exact)) == expected


@pytest.mark.parametrize(("first", "second"), [(9, 3), (2, 7), (1, 2)])
@pytest.mark.parametrize("most", [8, 50])
def test_a_value_reaches_the_greatest_of_its_ceilings(first, second, most):
    model = Program()
    value, x, y = model.variable(0, most), model.variable(1, 9), model.variable(2, 7)
    model.require(x, "equal", first)
    model.require(y, "equal", second)
    model.at_most_one_of(value, [x, y, ONE])
    assert reach(model, value) == (0, min(most, max(first, second)))


def test_a_ceiling_far_below_zero_does_not_hold_a_value_under_another():
    model = Program()
    value, x, y = model.variable(0, 9), model.variable(-50, 9), model.variable(1, 7)
    model.require(x, "equal", -50)
    model.at_most_one_of(value, [x, y])
    assert reach(model, value) == (0, 7)


def test_a_ceiling_with_no_floor_still_bounds_by_its_top():
    model = Program()
    value = model.variable()
    model.at_most_one_of(value, [ONE, model.variable(-INF, 4)])
    assert reach(model, value) == (0, 4)


def test_binaries_are_whole_until_there_are_too_many():
    def most(effort):
        model = Program()
        chosen = added(model.binary(effort) for _ in range(2))
        model.require(chosen, "at_most", 1.5)
        return model.maximise(chosen * 10 + 3).bound

    assert (most(1), most(program._MOST_EFFORT)) == pytest.approx((13, 18))
