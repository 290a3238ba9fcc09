"""What users stored with a release opens in every later one. Never edit the numbered folders."""

from pathlib import Path

import pytest

from cotejo import api
from cotejo.audit.gate.baseline import baseline_path, read_baseline
from cotejo.audit.gate.roster import read_roster
from cotejo.cases.columns import field_specs
from cotejo.cases.reading.settings import known_settings
from cotejo.cases.tables import known_parameters, known_tables
from support.cli import run

FORMAT_1 = Path(__file__).parent / "1"


def names_known():
    return {
        *(f"setting {name}" for name in known_settings()),
        *(f"parameter {name}" for name in known_parameters()),
        *(
            " ".join([f"column {table}.{spec.name}", *choice])
            for table, model in known_tables().items()
            for spec in field_specs(model)
            for choice in [(), *((choice,) for choice in spec.choices)]
        ),
    }


@pytest.mark.parametrize("name", ["folder", "workbook.xlsx"])
def test_a_tender_of_format_1_still_solves_and_keeps_its_baseline(name):
    # The tutorial works this cost out by hand.
    assert api.solve(FORMAT_1 / name).objective == pytest.approx(15_140_880)
    baseline = read_baseline(baseline_path(FORMAT_1 / name))
    assert baseline.checks["optimality.cost"].verdict == "reproduced"
    assert set(baseline.checks) <= set(api.audit(FORMAT_1 / name).checks.id)


def test_a_folder_accepted_with_the_second_edition_keeps_passing():
    folder = FORMAT_1.with_name("1-edition-2")
    assert read_roster(folder) == {"folder", "workbook"}
    for name in ("folder", "workbook.xlsx"):
        baseline = read_baseline(baseline_path(folder / name))
        assert (baseline.edition, baseline.cheapest.answer) == (2, "yes")
    result = run("check", "--data", folder)
    assert result.code == 0, result.out


def test_no_setting_parameter_column_or_choice_of_format_1_is_gone():
    released = (FORMAT_1 / "names.txt").read_text(encoding="utf-8").splitlines()
    assert set(released) - names_known() == set()
