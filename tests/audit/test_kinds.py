import pytest

from cotejo import api
from support.cases import audited, write_case
from support.cli import run

TABLES = {
    "offers": "id,contract,fuel,max_mw\nA,OC,renewable,10\n",
    "bids": "offer,capacity_price,energy_price,om\nA,7,50,5\n",
    "figures": "id,value\ncap,8\nagain,7\nsent,3\nreceived,4\npart,10\ntotal,80\nother,30\n",
    "relations": """
        id,kind,official,sense,terms
        capped,same,bids/A/capacity_price,at_most,figures/cap
        capping,same,figures/cap,at_least,bids/A/capacity_price
        twice,same,figures/again,,bids/A/capacity_price
        dates,same,figures/received,at_least,figures/sent
        smudged,sum,figures/total,,figures/part figures/part
        slip,sum,figures/other,,figures/part figures/part
    """,
    "explanations": """
        id,checks,cause,changes_award,title_en,explanation_en
        smudge,relations.smudged relations.twice,scan,no,A smudge,The scan reads 8 for 2.
        slip,relations.slip,misprint,no,A slip,The parts add up to 20.
    """,
}


@pytest.fixture
def case(tmp_path):
    return write_case(tmp_path, **TABLES)


def test_a_relation_is_a_constraint_only_if_it_holds_an_offer_within_a_limit(case):
    checks = api.audit(case).checks.set_index("id")
    assert dict(checks[checks.family == "relations"].kind) == {
        "relations.capped": "constraint",
        "relations.capping": "constraint",
        "relations.twice": "arithmetic",
        "relations.dates": "arithmetic",
        "relations.smudged": "arithmetic",
        "relations.slip": "arithmetic",
    }


@pytest.mark.parametrize(
    ("case_id", "pattern", "kind"),
    [
        ("la-1-2025-c", "prices.capacity.*", "arithmetic"),  # the bid's price, printed again
        ("la-1-2025-c", "prices.energy.09", "price"),  # from a heat rate and a fuel's price
        ("la-1-2025-c", "relations.sp_ceiling.*", "constraint"),
        ("la-1-2025-c", "relations.offer_01_within_sp.*", "arithmetic"),  # a part of a total
        ("la-1-2025-c", "resolve.loses.*", "optimality"),
        ("la-1-2025-c", "split.capacity.*", "constraint"),
        ("la-1-2025-c", "split.cost.*", "arithmetic"),  # a mean
        ("energuate-1-2019", "theoretical.monomic.*", "price"),
        ("energuate-1-2019", "theoretical.price.*.capacity", "arithmetic"),
        ("energuate-1-2019", "theoretical.price.*.repeated", "arithmetic"),
        ("energuate-1-2019", "theoretical.hours.*", "arithmetic"),
        ("energuate-1-2019", "constraints.*", "constraint"),
        ("energuate-1-2019", "optimality.cost", "optimality"),
        ("peg-4-2022", "formulas.units.*", "arithmetic"),
    ],
)
def test_the_kinds_of_the_published_cases(case_id, pattern, kind):
    assert {check.kind for check in audited(case_id).matching(pattern)} == {kind}


def test_a_program_keeps_its_verdicts_and_can_tell_a_defect_of_the_scan(case):
    result = api.audit(case)
    failing = result.checks[result.checks.verdict == "discrepancy"]
    assert list(failing.id) == ["relations.smudged", "relations.slip"]
    assert list(result.checks[result.checks.scan_defect].id) == ["relations.smudged"]
    assert list(result.counts) == ["reproduced", "consistent", "discrepancy", "unverifiable"]
    assert result.counts["discrepancy"] == 2
    assert result.kinds["arithmetic"] == {
        "reproduced": 2,
        "consistent": 0,
        "discrepancy": 1,
        "unverifiable": 0,
        "scan_defect": 1,
    }


def test_the_summary_puts_arithmetic_last_and_the_scan_apart(case):
    assert run("check", case, "--accept").out.splitlines()[1:4] == [
        "  constraint: 2 reproduced, 0 consistent, 0 discrepancy, 0 unverifiable",
        "  arithmetic: 2 reproduced, 0 consistent, 1 discrepancy, 0 unverifiable",
        "  Defects of our scan, not counted above: 1.",
    ]
