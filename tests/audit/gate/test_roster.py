import json
import shutil
from xml.etree import ElementTree

import pytest

from cotejo import bundle
from cotejo.audit.gate.roster import read_roster
from cotejo.cases.catalogue import find_cases
from support.cases import write_case
from support.cli import run


def add(data, name):
    made = write_case(
        data.parent / "made",
        {"id": name, "document": {"id": "report"}},
        figures="id,value,line\na,10.2,1\nb,10.2,2\n",
        relations="id,kind,official,terms\nsame,same,figures/a,figures/b\n",
    )
    return shutil.move(made, data / name)


@pytest.fixture
def data(tmp_path):
    folder = tmp_path / "data"
    folder.mkdir()
    for name in ("one", "two"):
        add(folder, name)
    assert run("check", "--data", folder, "--accept").code == 0
    return folder


def test_the_bundled_cases_are_all_listed():
    assert read_roster(bundle.DATA) == {path.name for path in find_cases()}


@pytest.mark.parametrize("bundled", [True, False])
def test_a_case_deleted_with_its_baseline_fails_until_accepted(data, monkeypatch, bundled):
    if bundled:
        monkeypatch.setattr(bundle, "DATA", data)
    check = ("check",) if bundled else ("check", "--data", data)
    shutil.rmtree(data / "two")
    report = data.parent / "junit.xml"
    result = run(*check, "--json", "--junit", report)
    assert result.code == 1
    assert [(d["case"], d["kind"]) for d in result.json["divergences"]] == [("two", "removed")]
    assert ElementTree.parse(report).find("testsuite[@name='two']//failure") is not None
    assert "without two" in run(*check, "--accept").err
    assert run(*check).code == 0


def test_accepting_one_case_lists_it_and_forgives_no_loss(data):
    shutil.rmtree(data / "two")
    assert run("check", add(data, "three"), "--accept").code == 0
    assert read_roster(data) == {"one", "two", "three"}
    assert run("check", "one", "--data", data).code == 0
    assert run("check", "--data", data).code == 1


def test_a_folder_with_no_list_keeps_passing(data):
    (data / "accepted.json").unlink()
    shutil.rmtree(data / "two")
    assert run("check", "--data", data).code == 0
    assert run("check", data / "one", "--accept").code == 0
    assert read_roster(data) is None
    assert run("check", "one", "--data", data, "--accept").code == 0
    assert read_roster(data) == {"one"}


def test_a_case_that_came_with_its_baseline_is_a_notice(data):
    (data / "accepted.json").write_text(json.dumps({"format": 1, "cases": ["one"]}))
    result = run("check", "--data", data, "--json")
    assert (result.code, [notice["case"] for notice in result.json["notices"]]) == (0, ["two"])


@pytest.mark.parametrize("text", ["{", "[]", '{"format": 1, "cases": "one"}', '{"format": 9}'])
def test_a_damaged_list_is_bad_input(data, text):
    (data / "accepted.json").write_text(text)
    result = run("check", "--data", data)
    assert result.code == 2
    assert "accepted.json" in result.err


def test_a_folder_with_no_list_is_told_that_a_deletion_would_go_unnoticed(data):
    (data / "accepted.json").unlink()
    result = run("check", "--data", data, "--json")
    (notice,) = result.json["notices"]
    assert result.code == 0
    assert "a deletion cannot be noticed until you run `check --accept`" in notice["message"]
