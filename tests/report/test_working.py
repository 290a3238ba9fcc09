from types import SimpleNamespace

import pytest

from cotejo.audit.check import Check, Implied
from cotejo.audit.run import Audit
from cotejo.figures import Citation, Figure, Interval, Origin, Unknown, total
from cotejo.messages import Text, say
from cotejo.report import values
from cotejo.report.checks import check_cell, check_index, check_list
from cotejo.report.document import Facts, Formula, Link, Table
from cotejo.report.formula import written
from cotejo.report.working import working
from support.reports import audit_of, contents, rows, text


def figure(name, digits, line=None, **more):
    citation = Citation("text", line, "4.2") if line else None
    return Figure(f"prices/x/{name}", digits, "US$/MWh", citation=citation, **more)


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    header = {"document": {"id": "text", "reference": "CNEE-1-2030"}}
    return audit_of(tmp_path_factory.mktemp("case"), header).case


def shown(case, check):
    blocks = working(Audit(case, (check,)), check).blocks
    facts = next(contents(blocks, Facts)).items
    return SimpleNamespace(
        facts={say(label, "en"): text(getattr(value, "words", value)) for label, value in facts},
        formula=[text(line) for each in contents(blocks, Formula) for line in each.lines],
        inputs=[row for table in contents(blocks, Table) for row in rows(table)],
        text=text(blocks),
    )


def test_a_working_shows_the_formula_its_numbers_and_where_each_is_printed(case):
    om = figure("om", "4.41", 12, declared=Origin.CORRECTED, as_printed="4.4l", support=("z",))
    check = Check("prices.x", "x", figure("price", "55.87", 30), figure("bid", "51.46", 11) + om)
    seen = shown(case, check)
    assert seen.formula == ["a = b + c", "51.46 + 4.41 = 55.870"]
    assert seen.facts["Recomputed"] == "55.87 US$/MWh (rounding allows 55.860 to 55.880)"
    assert seen.facts["Where printed"] == "CNEE-1-2030, §4.2, lines 11–12, 30"
    assert [row[2:] for row in seen.inputs] == [
        ["55.87 US$/MWh", "printed", "§4.2, line 30"],
        ["51.46 US$/MWh", "printed", "§4.2, line 11"],
        ["4.41 US$/MWh", "corrected; the scan shows “4.4l”", "§4.2, line 12"],
    ]


def test_a_discrepancy_states_its_size_in_its_unit_and_as_a_share(case):
    check = Check("prices.x", "x", figure("price", "45.00"), figure("a", "30.00") + 20)
    assert shown(case, check).facts["Difference"] == "−5.00 US$/MWh (10%)"


def test_a_difference_of_percentages_is_in_points():
    official, computed = Figure("a", "55", "%"), Figure("b", "59", "%") * 1
    assert say(values.gap(Check("x.y", "x", official, computed)).words, "es") == (
        "−4 puntos porcentuales"
    )


def test_a_wrong_year_has_no_percentage_and_no_weight_for_its_size():
    gap = values.gap(Check("x.y", "x", Figure("a", "2030", exact=True), Figure("b", "2017")))
    assert (say(gap.size, "en"), gap.share) == ("2030 instead of 2017", 0)


def test_a_tiny_recomputed_value_is_not_shown_as_zero():
    check = Check(
        "x.y", "x", Figure("a", "4209000000", "t/BTU"), 1 / (Figure("b", "25.00") * 10**6)
    )
    assert values.computed_words(check) == "0.00000004"


def test_two_sides_that_disagree_never_read_the_same():
    check = Check("x.y", "x", Figure("a", "15", exact=True), Figure("b", "15.004", exact=True) + 0)
    assert (values.official_words(check), values.computed_words(check)) == ("15", "15.004")


def test_the_gap_from_a_range_is_measured_to_its_nearest_end():
    check = Check("x.y", "x", Figure("a", "50.0"), Unknown("u", "u", Interval.of(10, 40)) + 0)
    assert values.gap(check).words == "+10.0 (25%)"


def test_the_bounds_of_a_fitted_unknown_are_not_passed_off_as_a_recomputed_value(case):
    fuel = Unknown("fuel", "Fuel", Interval.of(0, 1000), "US$/barrel")
    implied = Implied("fuel", "Fuel", 40.441, 40.449, "US$/barrel")
    check = Check("prices.x", "x", figure("price", "60.67"), fuel * 1.5, implied=(implied,))
    seen = shown(case, check)
    assert "Recomputed" not in seen.facts
    assert seen.facts["Implied: Fuel"] == "40.441 to 40.449 US$/barrel"
    assert "proves nothing" in seen.text
    assert check_cell(Audit(case, (check,)), check).recomputed is None


def test_a_difference_on_an_assumed_input_is_said_to_be_no_discrepancy(case):
    guess = figure("om", "9.00", declared=Origin.ASSUMED, reason=Text("A usual value."))
    seen = shown(case, Check("prices.x", "x", figure("price", "55.87"), guess + 10))
    assert "is not a discrepancy" in seen.text
    assert seen.inputs[1][3:] == ["assumed", "A usual value."]


def test_hundreds_of_inputs_are_counted_by_table(case):
    terms = [figure(f"h{n}", "1.0", 100 + n) for n in range(200)]
    seen = shown(case, Check("prices.x", "x", figure("sum", "200.0", 400), total(terms)))
    assert len(seen.inputs) < 30
    assert seen.inputs[-1][1:] == ["175 figures", "printed", "§4.2, lines 125–299"]


@pytest.mark.parametrize(
    ("build", "expected"),
    [
        (lambda a, b, c: a - (b - c), "a − (b − c)"),
        (lambda a, b, c: a - b - c, "a − b − c"),
        (lambda a, b, c: a / (b / c), "a ÷ (b ÷ c)"),
        (lambda a, b, c: (a + b) ** 2 * c, "(a + b)^2 × c"),
        (lambda a, b, c: a * 1 + 0 + b * -2, "a + b × (−2)"),
        (lambda a, b, c: c * ((a + b) * 1), "c × (a + b)"),
        (lambda a, b, c: 1 / a - (0 - b), "1 ÷ a − (0 − b)"),
    ],
)
def test_a_formula_is_written_with_the_brackets_that_its_meaning_needs(build, expected):
    assert written(build(*(Figure(name, "2") for name in "abc")), lambda f: f.ref) == expected


def many_checks(case):
    def check(name, official):
        return Check(f"relations.{name}", name, Figure("a", official), Figure("b", "1.00") + 0)

    passing = [check(f"total.{n}", "1.00") for n in range(100)]
    failing = [check(f"total.bad{n}", "2.00") for n in range(3)]
    return Audit(case, (*passing, *failing))


def test_passing_checks_fold_into_one_row_and_discrepancies_never_do(case):
    audit = many_checks(case)
    listed = rows(check_list(audit, audit.checks, "list"))
    assert [row[-1] for row in listed] == ["Discrepancy"] * 3 + ["Reproduced"]
    assert listed[-1][0] == "total.0 (+99)"


def test_a_list_of_untested_checks_has_no_columns_for_values(case):
    untested = Check("constraints.cap", "The cap", None, None, missing=("award",))
    listed = check_list(Audit(case, (untested,)), [untested], "list")
    assert rows(listed) == [["The cap", "Unverifiable"]]
    assert len(listed.columns) == 2


def test_the_index_lists_every_check_with_its_permanent_link_and_discrepancies_first(case):
    index = check_index(many_checks(case))
    assert len(index.rows) == 103
    assert index.rows[0][1].link == Link("cases/test/checks/relations", "relations.total.bad0")
