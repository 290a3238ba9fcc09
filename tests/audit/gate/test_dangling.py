import pytest

from cotejo.audit.gate.dangling import dangling
from cotejo.audit.run import audit
from cotejo.cases.catalogue import find_cases
from cotejo.cases.load import load_case
from cotejo.cases.tables.review import OutlineSection
from cotejo.report.case_report import report_case
from cotejo.report.exhibits import exhibits
from support.cases import audited, refusal, write_case
from support.cli import run

BUNDLED = [path.name for path in find_cases(None)]


@pytest.mark.parametrize("case", BUNDLED)
def test_every_pattern_of_a_bundled_case_matches_something(case):
    assert [str(problem) for problem in dangling(audited(case))] == []


@pytest.mark.parametrize("case", BUNDLED)
def test_every_part_that_a_bundled_outline_shows_exists(case):
    shown = {item for row in audited(case).case.rows(OutlineSection) for item in row.shows}
    parts = {item.removeprefix("part:") for item in shown if item.startswith("part:")}
    assert not parts or parts <= {section.id for section in exhibits(audited(case)).all}


def test_a_pattern_that_matches_nothing_is_a_warning_with_its_row(tmp_path):
    path = write_case(
        tmp_path,
        figures="id,value\nfirst,5\nsecond,5",
        relations="id,kind,official,terms\ntwice,same,figures/first,figures/second",
        coverage="id,kind,checks,title_en\nx,table,relations.twice relation.*,A table",
        explanations="id,checks,cause,changes_award,title_en,explanation_en\n"
        "x,relations.twice,scan,no,A digit,It was mended.",
        outline="id,shows,title_en\nx,checks:prices.*,Prices",
    )
    result = run("check", path, "--accept")
    assert result.code == 0
    assert "coverage.csv, row 2, column checks: relation.* matches no check." in result.err
    assert "relations.twice matches no discrepancy." in result.err
    assert "outline.csv, row 2, column shows: prices.* matches no check." in result.err
    assert result.err.count("Warning: ") == 3


@pytest.mark.parametrize(
    ("item", "error"),
    [
        ("table:outlin", "The case has no table outlin. Did you mean outline?"),
        ("equation:1", "The case has no equation 1."),
        ("chart:supply", "chart:supply names nothing to show."),
    ],
)
def test_an_outline_that_shows_what_the_case_lacks_is_refused(tmp_path, item, error):
    assert error in refusal(write_case(tmp_path, outline=f"id,shows,title_en\nx,{item},A"))


def test_a_report_warns_of_a_part_that_the_case_does_not_give(tmp_path):
    path = write_case(tmp_path, outline="id,shows,title_en\nx,part:rounds,Rounds")
    (warning,) = report_case(audit(load_case(path))).warnings
    assert "outline.csv, row 2, column shows: There is no part rounds." in str(warning)


def test_a_key_figure_that_the_case_lacks_is_refused(tmp_path):
    path = write_case(tmp_path, highlights="id,figures,label_en\nx,figures/mw,Capacity")
    assert "column figures: figures/mw is no figure." in refusal(path)
