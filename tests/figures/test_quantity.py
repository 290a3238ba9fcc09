import itertools
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cotejo.figures import Computed, Figure, Interval, Origin, Unknown, greatest, least, total
from cotejo.figures.ranges import implied_range


def test_a_figure_stands_for_everything_that_rounds_to_it():
    assert Figure("a", "70.44").range == Interval.of("70.435", "70.445")
    assert Figure("a", "70.440").range == Interval.of("70.4395", "70.4405")
    assert Figure("a", "-3").range == Interval.of("-3.5", "-2.5")


def test_an_exact_figure_is_one_point():
    assert Figure("a", "70.44", exact=True).range == Interval.of("70.44")


def test_a_figure_used_twice_takes_one_value():
    part, rest = Figure("a", "1"), Figure("b", "3")
    # The least share is 0.5 / (0.5 + 3.5), and the greatest is 1.5 / (1.5 + 2.5).
    assert (part / (part + rest)).range == Interval.of(Fraction(1, 8), Fraction(3, 8))


def test_a_result_inherits_its_weakest_origin():
    printed = Figure("a", "1")
    corrected = Figure("b", "1", declared=Origin.CORRECTED)
    assumed = Figure("c", "1", declared=Origin.ASSUMED)
    assert (printed * 2).origin is Origin.PRINTED
    assert (printed + corrected).origin is Origin.CORRECTED
    assert (corrected * Unknown("x", "x", Interval.of(0, 1))).origin is Origin.INFERRED
    assert Computed("solved", Interval.of(1), (printed, assumed)).origin is Origin.ASSUMED


def test_a_divisor_that_may_be_zero_gives_no_range():
    with pytest.raises(ZeroDivisionError):
        _ = (1 / Figure("a", "0")).range


def test_a_printed_price_implies_a_range_of_fuel_prices():
    fuel = Unknown("fuel", "fuel", Interval.of(0, 1000))
    found = implied_range(2 * fuel + 10, fuel, Interval.rounding_to("130.0"))
    assert (float(found.low), float(found.high)) == pytest.approx((59.975, 60.025))
    assert implied_range(2 * fuel + 10, fuel, Interval.rounding_to("9")) is None


FORMULAS = [
    lambda a, b, c: a * b / (a + c),
    lambda a, b, c: (a - b) * (a - c),
    lambda a, b, c: a**3 / b - c * a,
    lambda a, b, c: total([a * b, b * c]) / total([a, b]),
    lambda a, b, c: least([a, b]) - greatest([a, c]) + a,
]


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.sampled_from(FORMULAS), st.tuples(*[st.integers(1, 6)] * 3))
def test_a_range_holds_every_value_that_the_rounding_allows(formula, digits):
    span = formula(*(Figure(f"f{n}", str(d)) for n, d in enumerate(digits))).range
    for shifts in itertools.product((-0.5, 0.1, 0.5), repeat=3):
        point = [Figure("p", str(d + s), exact=True) for d, s in zip(digits, shifts, strict=True)]
        assert formula(*point).range.low in span


def test_an_interval_has_a_middle_and_a_width_and_meets_those_that_it_touches():
    span = Interval.of(2, 5)
    assert (span.middle, span.width) == (3.5, 3)
    others = [Interval.of(*ends) for ends in ((0, 1), (1, 2), (3, 4), (5, 6), (6, 7))]
    assert [span.overlaps(other) for other in others] == [False, True, True, True, False]
