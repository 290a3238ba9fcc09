"""A baseline of the first edition is made by ageing one of today's."""

import json

import pytest

from cotejo import api
from cotejo.audit.check import Verdict
from cotejo.audit.gate import revisions
from cotejo.audit.gate.revisions import Revision
from cotejo.audit.run import family_names
from cotejo.messages import Text
from support.cases import write_case
from support.cli import run

FIGURES = "id,value,line\na,10.2,1\nb,20.4,2\ntotal,30.6,3\nwrong,99.9,4\n"
RELATIONS = """
    id,kind,official,terms
    total,sum,figures/total,figures/a figures/b
    wrong,sum,figures/wrong,figures/a figures/b
"""
EXPLAINED = """
    id,checks,cause,changes_award,title_en,explanation_en
    sum,relations.wrong,misprint,no,A wrong total,The parts add up to 30.6.
"""
RETIRED = "id,checks,replaced_by,why_en\nown,relations.sum_*,relations.total,It was renamed.\n"
WHY = Text("It was our own rule.", "Era una regla nuestra.")
OPEN = {"verdict": "unverifiable"}
AGREED = {"verdict": "reproduced", "official": "30.6", "low": 30.4, "high": 30.8}


@pytest.fixture
def case(tmp_path, monkeypatch):
    folder = write_case(
        tmp_path,
        {"document": {"id": "report"}},
        figures=FIGURES,
        relations=RELATIONS,
        explanations=EXPLAINED,
        retired_checks=RETIRED,
    )
    assert run("check", folder, "--accept").code == 0
    declare(monkeypatch, Revision("relations.invented.*", "retired", WHY))
    return folder


def declare(monkeypatch, *entries):
    monkeypatch.setattr(revisions, "declared", lambda: entries)


def store(case, checks, aged=True):
    """Puts these entries in the baseline; None takes one out."""
    stored = json.loads((case / "baseline.json").read_text())
    stored["checks"] = {id: entry for id, entry in (stored["checks"] | checks).items() if entry}
    if aged:
        del stored["edition"], stored["cheapest"]
    (case / "baseline.json").write_text(json.dumps(stored))


def gate(case):
    result = run("check", case, "--json")
    assert result.code == bool(result.json["divergences"])
    return [{d["id"]: d["message"] for d in result.json[key]} for key in ("divergences", "notices")]


ADVANCES = [
    ("relations.total", None, "adds it"),
    ("relations.total", OPEN, "can test it, and it agrees"),
    ("relations.invented.01", AGREED, "withdrawn. It was our own rule."),
    ("relations.sum_of_parts", AGREED, "replaced by relations.total. It was renamed."),
]


@pytest.mark.parametrize(("id", "entry", "words"), ADVANCES)
def test_what_the_release_adds_or_retires_is_a_notice_until_accepted(case, id, entry, words):
    store(case, {id: entry})
    divergences, notices = gate(case)
    assert (divergences, list(notices)) == ({}, [id])
    assert words in notices[id]
    assert f"Notice: test: {id}: {notices[id]}" in run("check", case).out
    result = api.audit(case)
    assert (list(result.notices.id), len(result.divergences)) == ([id], 0)
    assert run("check", case, "--accept").code == 0
    assert gate(case) == [{}, {}]


@pytest.mark.parametrize(("id", "entry"), [each[:2] for each in ADVANCES])
def test_the_same_diverges_from_a_baseline_of_this_edition(case, id, entry):
    store(case, {id: entry}, aged=False)
    assert list(map(list, gate(case))) == [[id], []]


@pytest.mark.parametrize(
    ("id", "entry"),
    [
        ("relations.wrong", None),
        ("relations.wrong", OPEN),
        ("relations.wrong", AGREED),
        ("relations.total", AGREED),
        ("relations.total", AGREED | {"verdict": "discrepancy"}),
        ("relations.deleted", AGREED),
        ("relations.deleted", OPEN),
    ],
)
def test_a_new_discrepancy_and_an_undeclared_change_diverge_from_any_baseline(case, id, entry):
    store(case, {id: entry})
    assert list(map(list, gate(case))) == [[id], []]


def test_a_changed_figure_diverges_even_under_a_check_that_is_new(case):
    store(case, {"relations.total": None, "relations.wrong": None})
    (case / "figures.csv").write_text(FIGURES.replace("total,30.6", "total,30.5"))
    assert "figures/total/value" in gate(case)[0]


def test_a_corrected_verdict_diverges_and_says_why(case, monkeypatch):
    fix = Revision("relations.*", "corrected", WHY, was=(Verdict.DISCREPANCY,))
    declare(monkeypatch, fix)
    store(case, {"relations.total": AGREED | {"verdict": "discrepancy"}, "relations.wrong": AGREED})
    assert gate(case)[0] == {
        "relations.total": "this release corrects the verdict. It was our own rule.",
        "relations.wrong": "the verdict changed.",
    }
    (case / "figures.csv").write_text(FIGURES.replace("99.9", "99.8"))
    assert gate(case)[0]["relations.total"] == "the verdict changed."


@pytest.mark.parametrize("was", [OPEN, AGREED | {"verdict": "consistent"}])
def test_a_correction_that_only_strengthens_agreement_is_a_notice(case, monkeypatch, was):
    declare(monkeypatch, Revision("relations.*", "corrected", WHY))
    store(case, {"relations.total": was})
    assert list(map(list, gate(case))) == [[], ["relations.total"]]


def test_a_refinement_excuses_a_value_and_never_a_verdict(case, monkeypatch):
    declare(monkeypatch, Revision("relations.*", "refined", WHY))
    store(case, {"relations.total": AGREED, "relations.wrong": AGREED})
    assert list(map(list, gate(case))) == [["relations.wrong"], ["relations.total"]]


def test_each_declaration_names_a_family_and_says_why_in_both_languages():
    assert revisions.declared()
    for each in revisions.declared():
        assert each.why.en and each.why.es, each
        patterns = (each.checks, *each.replaced_by)
        assert {pattern.partition(".")[0] for pattern in patterns} <= set(family_names()), each


@pytest.mark.parametrize("id", ["optimality.feasible", "optimality.mean_mw.hydro"])
def test_a_check_that_needed_an_illegible_figure_says_why_it_is_gone(tmp_path, id):
    folder = write_case(tmp_path, {"document": {"id": "report"}}, figures=FIGURES)
    assert run("check", folder, "--accept").code == 0
    baseline = json.loads((folder / "baseline.json").read_text())
    del baseline["edition"]
    baseline["checks"][id] = AGREED
    (folder / "baseline.json").write_text(json.dumps(baseline))
    (found,) = run("check", folder, "--json").json["divergences"]
    assert found["id"] == id
    assert "an illegible figure read as none" in found["message"]
