import pytest

from cotejo.audit.gate.citations import verify_citations
from cotejo.cases.load import load_case
from cotejo.errors import InputError
from support.cases import write_case


def faults(tmp_path, text, **tables):
    (tmp_path / "report.txt").write_text(text, encoding="utf-8")
    case = load_case(write_case(tmp_path, {"document": {"id": "report"}}, **tables))
    return [divergence.id for divergence in verify_citations(case, tmp_path)]


@pytest.mark.parametrize(
    ("digits", "line", "stands"),
    [
        ("103289", "Total 103 289 MWh", True),
        ("114886", "| 114,886 |", True),
        ("70.44", "US$70,44.", True),
        ("9", "09", True),
        ("70.44", "170.44", False),
        ("70.44", "70.445", False),
        ("70.40", "70.4", False),
        ("44", "70.44", False),
        ("70", "70.44", False),
        ("-5", "5", False),
    ],
)
def test_a_figure_must_stand_whole_on_its_line(tmp_path, digits, line, stands):
    found = faults(tmp_path, f"{digits}\x0c\n{line}\n", figures=f"id,value,line\nx,{digits},2")
    assert found == ([] if stands else ["figures/x/value"])


def test_a_value_that_a_row_repeats_must_be_repeated_in_the_text(tmp_path):
    tables = {"tables": "id\nt", "t": "row,a,b,c,line\nr,5.0,5.5,5.5,1"}
    assert faults(tmp_path, "5.0 5.0 5.5", **tables) == ["t/r/c"]
    assert faults(tmp_path, "5.0 5.5 5.5", **tables) == []


def test_a_correction_cites_the_damaged_text_and_not_the_reading(tmp_path):
    tables = {
        "figures": "id,value,line\nx,15.490,1",
        "corrections": "figure,damaged,support,evidence_en\nfigures/x,15.4S0,a.b,Why",
    }
    assert faults(tmp_path, "15.4S0", **tables) == []
    assert faults(tmp_path, "15.490", **tables) == ["figures/x/value"]


def test_a_printed_figure_needs_a_line_and_an_assumed_one_does_not(tmp_path):
    tables = {
        "figures": "id,value,spelled,line\nx,1,,\ny,2,,\nz,8,ocho,1",
        "assumptions": "figures,origin,reason_en\nfigures/y,assumed,Why",
    }
    assert faults(tmp_path, "Ocho meses", **tables) == ["figures/x/value"]


def test_a_missing_text_is_named(tmp_path):
    case = load_case(write_case(tmp_path, {"document": {"id": "absent"}}))
    with pytest.raises(InputError, match=r"absent\.txt: There is no such text"):
        list(verify_citations(case, tmp_path))
