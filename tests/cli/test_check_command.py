import json
import os
from xml.etree import ElementTree

import pytest

from support.cases import SOURCES, write_case
from support.cli import run

FIGURES = "id,value,line\na,10.2,1\nb,20.4,2\ntotal,30.6,3\nspare,7,3\n"
RELATIONS = "id,kind,official,terms\ntotal,sum,figures/total,figures/a figures/b\n"
EXPLAINED = (
    "id,checks,cause,changes_award,title_en,explanation_en\n"
    "sum,relations.*,misprint,no,A wrong total,The parts add up to 30.6.\n"
)


@pytest.fixture
def case(tmp_path):
    header = {"document": {"id": "report"}}
    folder = write_case(tmp_path, header, figures=FIGURES, relations=RELATIONS)
    assert run("check", folder, "--accept").code == 0
    return folder


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def divergences(case, *flags):
    result = run("check", case, "--json", *flags)
    assert result.code == (1 if result.json["divergences"] else 0)
    return {found["id"]: found["kind"] for found in result.json["divergences"]}


def test_the_json_holds_each_check_with_its_range_and_sources(case):
    result = run("check", case, "--json").json
    assert (result["format"], result["divergences"]) == (1, [])
    assert (
        result["checks"][0].items()
        >= {
            "case": "test",
            "id": "relations.total",
            "family": "relations",
            "verdict": "reproduced",
            "official": "30.6",
            "low": 30.5,
            "high": 30.7,
            "sources": [{"document": "report", "line": line} for line in (3, 1, 2)],
            "implied": [],
        }.items()
    )


def test_a_changed_verdict_prints_the_check_both_values_and_the_citation(case):
    edit(case / "figures.csv", "10.2", "11.2")
    result = run("check", case)
    assert result.code == 1
    assert "relations.total: the verdict changed" in result.out
    assert "old: reproduced, official 30.6, computed 30.5 to 30.7" in result.out
    assert "new: discrepancy, official 30.6, computed 31.5 to 31.7" in result.out
    assert "report, line 3, 1, 2" in result.out


def test_a_value_that_moves_under_the_same_verdict_diverges(case):
    edit(case / "figures.csv", "10.2", "10.3")
    assert divergences(case) == {"relations.total": "value", "figures/a/value": "figure"}


def test_a_figure_that_no_check_uses_diverges_too(case):
    edit(case / "figures.csv", "spare,7", "spare,8")
    assert divergences(case) == {"figures/spare/value": "figure"}


def test_checks_that_appear_and_vanish_diverge(case):
    edit(case / "relations.csv", "total,sum", "renamed,sum")
    assert divergences(case) == {"relations.renamed": "appeared", "relations.total": "vanished"}


def test_a_lost_baseline_fails_the_gate(case):
    (case / "baseline.json").unlink()
    assert divergences(case) == {"baseline": "baseline"}


def test_a_discrepancy_is_accepted_only_with_an_explanation_and_then_passes(case):
    before = (case / "baseline.json").read_bytes()
    edit(case / "figures.csv", "30.6", "36.6")
    refused = run("check", case, "--accept")
    assert refused.code == 1
    assert "relations.total is a discrepancy with no explanation" in refused.err
    assert (case / "baseline.json").read_bytes() == before

    (case / "explanations.csv").write_text(EXPLAINED)
    assert run("check", case, "--accept").code == 0
    assert divergences(case) == {}

    edit(case / "figures.csv", "36.6", "30.6")
    assert divergences(case)["relations.total"] == "verdict"


def test_a_write_that_fails_leaves_the_old_baseline_whole(case, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    before = {path.name: path.read_bytes() for path in case.glob("*baseline*")}
    edit(case / "figures.csv", "10.2", "10.3")
    monkeypatch.setattr(os, "fsync", disk_full)
    result = run("check", case, "--accept")
    assert (result.code, "No space left" in result.err) == (2, True)
    assert {path.name: path.read_bytes() for path in case.glob("*baseline*")} == before


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<<<<<<< HEAD", "not valid JSON"),
        (json.dumps({"format": 1, "checks": []}), "not a baseline"),
        (json.dumps({"format": 2}), "in format 2"),
    ],
)
def test_a_damaged_or_newer_baseline_is_bad_input(case, text, cause):
    (case / "baseline.json").write_text(text)
    result = run("check", case)
    assert (result.code, cause in result.err) == (2, True)


def test_a_correction_with_no_second_evidence_fails_and_cannot_be_accepted(case):
    corrections = "figure,damaged,support,evidence_en\nfigures/a,1O.2,relations.total,It adds up\n"
    (case / "corrections.csv").write_text(corrections)
    assert divergences(case, "--accept")["figures/a/value"] == "evidence"

    edit(case / "figures.csv", "spare,7", "spare,10.2")
    edit(case / "corrections.csv", "relations.total", "figures/spare")
    assert divergences(case, "--accept") == {}


def test_sources_fail_the_gate_on_a_figure_that_is_not_on_its_line(case, tmp_path):
    (tmp_path / "report.txt").write_text("10.2\n20.9\n30.6 of 7\n")
    assert divergences(case, "--sources", tmp_path) == {"figures/b/value": "citation"}


def test_junit_fails_only_what_diverged(case, tmp_path):
    edit(case / "figures.csv", "spare,7", "spare,8")
    run("check", case, "--junit", tmp_path / "out" / "gate.xml")
    tests = ElementTree.parse(tmp_path / "out" / "gate.xml").iter("testcase")
    assert {test.get("name"): test.find("failure") is not None for test in tests} == {
        "relations.total": False,
        "figures/spare/value": True,
    }


def test_a_case_is_found_by_id_and_a_mistyped_one_gets_a_suggestion(case):
    assert run("check", "test", "--data", case.parent).code == 0
    result = run("check", "tset", "--data", case.parent)
    assert (result.code, result.err) == (2, "tset: There is no such case. Did you mean test?\n")


def test_a_folder_that_lost_its_settings_does_not_slip_out_of_the_gate(case):
    write_case(case.parent, {"id": "other"})
    (case / "case.yaml").unlink()
    assert run("check", "--data", case.parent).code == 2


@pytest.mark.skipif(not SOURCES.is_dir(), reason="the official texts are not beside the checkout")
def test_every_bundled_figure_stands_on_its_cited_line():
    result = run("check", "--sources", SOURCES)
    assert result.code == 0, result.out
