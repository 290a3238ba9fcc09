import re
from xml.etree import ElementTree

import pytest

from cotejo.publish.annex.charts import chart_svg
from cotejo.publish.palette import ROLE_COLOURS
from cotejo.report.document import Chart, Series

SVG = "{http://www.w3.org/2000/svg}"


def drawn(*series, **options):
    return chart_svg(Chart("chart", "Title", "across", "up", series, **options), "en")


def labels(svg):
    return [text.text for text in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def corners(svg, role):
    """The points of the first shape in the role's colour. In SVG, y grows downwards."""
    paths = ElementTree.fromstring(svg).iter(f"{SVG}path")
    path = next(p for p in paths if ROLE_COLOURS[role].light in p.get("style", ""))
    return [(float(x), float(y)) for x, y in re.findall(r"([\d.]+) ([\d.]+)", path.get("d"))]


def test_a_stacked_bar_starts_where_the_one_below_ends():
    svg = drawn(
        Series("a", "bar", ("May",), (10,), role="official"),
        Series("b", "bar", ("May",), (30,), role="award"),
        stacked=True,
    )
    lower, upper = (sorted({y for _, y in corners(svg, role)}) for role in ("official", "award"))
    assert upper[1] == lower[0]
    assert upper[1] - upper[0] == pytest.approx(3 * (lower[1] - lower[0]))
    assert {"0", "40"} <= set(labels(svg))


def test_a_step_holds_its_value_until_the_next_x():
    svg = drawn(Series("supply", "step", (0, 10, 30), (5, 8, 8), role="official"))
    start, before, after, *_ = corners(svg, "official")
    assert start[1] == before[1] > after[1]
    assert start[0] < before[0] == after[0]


@pytest.mark.parametrize(
    ("mark", "sign"),
    [("bar", "<pattern"), ("area", "<pattern"), ("line", "dasharray"), ("step", "dasharray")],
)
def test_an_inferred_series_is_hatched_or_dashed(mark, sign):
    assert sign in drawn(Series("a", mark, (1, 2), (3, 4), inferred=True))
    assert sign not in drawn(Series("a", mark, (1, 2), (3, 4)))


def test_an_axis_starts_at_zero_unless_the_chart_says_otherwise():
    prices = Series("a", "line", (5, 6), (110, 120))
    assert "0" in labels(drawn(prices))
    assert "0" not in labels(drawn(prices, from_zero=False))


def test_every_named_bar_keeps_its_label_however_many_there_are():
    names = tuple(f"Generadora {n}" for n in range(25))
    assert set(names) <= set(labels(drawn(Series("a", "bar", names, (1,) * 25))))


def test_years_have_no_separator_and_no_fraction():
    shown = labels(drawn(Series("a", "line", (2014, 2015, 2016), (1000, 1500, 2000))))
    assert shown[:3] == ["2014", "2015", "2016"]
    assert "2,000" in shown


@pytest.mark.parametrize("mark", ["bar", "area", "line", "step", "point"])
@pytest.mark.parametrize("log_axes", [False, True])
def test_a_series_with_no_values_still_gives_a_chart(mark, log_axes):
    empty, gaps = Series("_empty", mark, (), ()), Series("gaps\x0b", mark, (1, 2), (None, None))
    assert {"_empty", "gaps "} <= set(labels(drawn(empty, gaps, log_axes=log_axes)))
