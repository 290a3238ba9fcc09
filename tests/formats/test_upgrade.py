"""The cases and baselines of release 1.0.0, unchanged, under this release's gate."""

import hashlib
import json
import tarfile
from pathlib import Path

import pytest

from cotejo.audit.gate.baseline import read_baseline
from cotejo.audit.gate.revisions import revisions
from cotejo.bundle import DATA
from cotejo.cases.load import load_case
from cotejo.cases.tables.retired import RetiredCheck
from support.cli import run

HERE = Path(__file__).parent
ARCHIVE = HERE / "data-1.0.0.tar.xz"
"""`git archive 96c0acc data | xz`, kept here since a shallow clone lacks that commit."""
DIGEST = "036a8a68b2276e8bf0e90134504bf8d607679acb8407b0571a8aefab5308b59b"
CORRECTED = {
    "corto-plazo-1-2013": set(),
    "energuate-1-2019": set(),
    "la-1-2025-c": set(),
    "peg-4-2022": set(),
    "peg-4-example": set(),
    "saldo-potencia-2018": set(),
}
"""The checks of each case whose released verdict was wrong. Nothing else may fail."""


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    assert hashlib.sha256(ARCHIVE.read_bytes()).hexdigest() == DIGEST
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(ARCHIVE) as archive:
        archive.extractall(folder, filter="data")
    assert {path.name for path in (folder / "data").iterdir()} == set(CORRECTED)
    return folder / "data"


@pytest.mark.parametrize("case", CORRECTED)
def test_a_released_case_keeps_passing_and_every_id_is_accounted_for(released, case):
    result = run("check", released / case, "--json")
    divergences, notices = result.json["divergences"], result.json["notices"]
    assert {found["id"] for found in divergences} == CORRECTED[case]
    assert all("this release corrects the verdict" in found["message"] for found in divergences)
    assert result.code == bool(CORRECTED[case])
    before = set(json.loads((released / case / "baseline.json").read_text())["checks"])
    after = {check["id"] for check in result.json["checks"]}
    assert before ^ after <= {notice["id"] for notice in notices}


def test_a_folder_and_a_workbook_of_format_1_keep_passing():
    for name in ("folder", "workbook.xlsx"):
        result = run("check", HERE / "1" / name)
        assert result.code == 0, result.out


@pytest.mark.parametrize("case", CORRECTED)
def test_each_released_id_that_a_bundled_case_lost_is_declared_retired(released, case):
    before, after = (read_baseline(data / case / "baseline.json") for data in (released, DATA))
    loaded = load_case(DATA / case)
    families = {id.partition(".")[0] for id in after.checks}
    families |= {id.partition(".")[0] for row in loaded.rows(RetiredCheck) for id in row.checks}
    for id in before.checks.keys() - after.checks.keys():
        assert list(revisions(loaded, "retired", id)), id
        assert id.partition(".")[0] in families, f"{id} has no page for its link to land on"
