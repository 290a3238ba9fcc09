"""What CNEE-146-2023 prints, against values worked by hand from its text."""

import re

import pytest

from cotejo.audit.check import Verdict
from cotejo.cases.tables.review import Coverage, Missing
from support.cases import SOURCES, audited, bundled

CASE = "peg-4-2022"


def check(check_id):
    (found,) = audited(CASE).matching(check_id)
    return found


@pytest.mark.parametrize(
    ("check_id", "computed"),
    [
        ("relations.period.months", 14 * 12),
        ("relations.period.years", 14),
        ("relations.day.nov", 101.10),
        ("relations.conversion.coal", 4.1999e-8),
        ("relations.conversion.petcoke", 3.3602e-8),
        ("relations.conversion.coal_digits", 4.1999),
    ],
)
def test_a_finding_has_the_size_that_its_explanation_gives(check_id, computed):
    found = check(check_id)
    assert found.verdict is Verdict.DISCREPANCY
    assert float(found.computed) == pytest.approx(computed, rel=1e-4)
    assert audited(CASE).explanation(found)


@pytest.mark.parametrize(
    ("check_id", "computed"),
    [
        ("relations.load_factor", 1_055_467 / (235 * 8_760)),
        ("relations.year_peak", 0.0634 * 114_886 / 31),
        ("relations.conversion.petcoke_digits", 100 / 29.76),
    ],
)
def test_a_constant_follows_from_the_tables(check_id, computed):
    assert check(check_id).verdict is Verdict.REPRODUCED
    assert float(check(check_id).computed) == pytest.approx(computed)


def test_no_price_or_monomic_formula_mixes_its_units():
    assert {c.verdict for c in audited(CASE).matching("formulas.*")} == {Verdict.REPRODUCED}


def test_whatever_cannot_be_verified_names_a_document_to_request():
    known = bundled(CASE).by_key(Missing)
    open_checks = [c for c in audited(CASE).checks if c.verdict is Verdict.UNVERIFIABLE]
    assert open_checks
    assert all(c.missing and set(c.missing) <= known.keys() for c in open_checks)


@pytest.mark.skipif(not SOURCES.is_dir(), reason="the official texts are not beside the checkout")
def test_every_table_and_equation_of_the_text_is_in_the_coverage_list():
    lines = (SOURCES / "cnee-146-2023.txt").read_text("utf-8").split("\n")
    rows = bundled(CASE).rows(Coverage)
    covered = {n for row in rows for n in range(row.line, row.last_line + 1)}
    # The index's two formulas are printed again under each fuel, and listed once.
    printed = [
        number
        for number, line in enumerate(lines, 1)
        if re.search(r"\t|\$\$|\$PEO_\{jk\} =", line) and not line.startswith("$$Findex")
    ]
    assert len(printed) > 250
    assert [number for number in printed if number not in covered] == []
