import pytest

from cotejo.messages import say
from cotejo.report.case_report import report_case
from cotejo.report.findings import accounts, brief_table, in_full
from support.cases import audited
from support.reports import audit_of, block, page, rows, text

# Each total should be 100.0. They are off by 0.5%, 5%, 50%, 20% and 30%.
TABLES = {
    "tables": "id,unit,title_en\nsums,MW,Sums\n",
    "sums": """
        row,a,b,total
        good,60.0,40.0,100.0
        tiny,60.0,40.0,100.5
        slip,60.0,40.0,105.0
        scan1,60.0,40.0,150.0
        scan2,60.0,40.0,120.0
        new,60.0,40.0,130.0
    """,
    "relations": """
        id,kind,each,official,terms
        sum,sum,r=rows:sums,sums/{r}/total,"sums/{r}/a,b"
    """,
    "explanations": """
        id,checks,cause,changes_award,title_en,explanation_en
        scan,relations.sum.scan*,scan,no,Scanned,Two digits were misread.
        slip,relations.sum.slip,misprint,no,Slipped,A cell was copied.
        tiny,relations.sum.tiny,misprint,yes,Decisive,It changes a winner.
        stale,relations.sum.good,misprint,yes,Stale,It agrees now.
    """,
}


@pytest.fixture(scope="module")
def audit(tmp_path_factory):
    return audit_of(tmp_path_factory.mktemp("case"), **TABLES)


def test_findings_rank_by_effect_then_cause_then_size(audit):
    assert [(account.id, account.weight) for account in accounts(audit)] == [
        ("tiny", 20 + 3 + 0),
        ("relations.sum", 10 + 6 + 2),
        ("slip", 0 + 3 + 1),
        ("scan", 0 + 0 + 2),
    ]


def test_discrepancies_with_one_cause_are_one_finding_sized_by_the_largest(audit):
    scan = accounts(audit)[-1]
    assert scan.checks == ("relations.sum.scan1", "relations.sum.scan2")
    assert say(scan.size, "en") == "50.0 MW (50%), the largest of 2 differences"


def test_a_discrepancy_that_nobody_explained_is_not_called_harmless(audit):
    new = accounts(audit)[1]
    assert (new.checks, new.cause, new.effect) == (
        ("relations.sum.new",),
        "unexplained",
        "unassessed",
    )


def test_the_headline_of_an_unexplained_finding_does_not_assert_the_failed_claim(audit):
    assert say(accounts(audit)[1].title, "en").startswith("Does not hold: ")


def test_the_overview_says_how_many_findings_bear_on_the_award(audit):
    said = text(block(page(report_case(audit).pages, "cases/test").blocks, "standing"))
    assert "Of 6 checks, 1 is reproduced from published figures alone and 5 do not agree." in said
    assert "come down to 4 findings. One finding would change an award. For one, we cannot" in said


def test_an_official_table_shows_our_value_beside_each_tested_figure(audit):
    table = block(page(report_case(audit).pages, "cases/test/tables").blocks, "table-sums")
    assert say(table.title, "en") == "Sums (MW)"
    assert rows(table)[2] == ["slip", "60.0", "40.0", "105.0"]
    _, term, _, total = table.rows[2]
    assert (term.recomputed, term.verdict) == (None, None)
    assert (total.recomputed, total.verdict, total.link.anchor) == (
        "100.0",
        "discrepancy",
        "relations.sum.slip",
    )


def test_a_figure_that_passes_one_check_and_fails_another_shows_the_failure(tmp_path):
    relations = """
        id,kind,official,terms
        twice,same,sums/slip/total,figures/again
        sum,sum,sums/slip/total,"sums/slip/a,b"
    """
    more = {"relations": relations, "figures": "id,value,unit\nagain,105.0,MW\n"}
    audit = audit_of(tmp_path, tables=TABLES["tables"], sums=TABLES["sums"], **more)
    table = block(report_case(audit).annex.sections, "table-sums")
    assert table.rows[2][3].verdict == "discrepancy"


def test_figures_that_no_check_pins_down_are_listed(tmp_path):
    audit = audit_of(
        tmp_path, **TABLES, figures="id,value,unit,label_en\nlone,7.5,MW,A lone figure\n"
    )
    listed = block(page(report_case(audit).pages, "cases/test/record").blocks, "unpinned-table")
    assert ["A lone figure", "7.5 MW", ""] in rows(listed)


def test_a_settlements_finding_is_not_weighed_against_an_award():
    audit = audited("saldo-potencia-2018")
    found = accounts(audit)
    assert [row[1:] for row in rows(brief_table(found, "top", ""))] == [["Scanning error"]]
    _, facts = in_full(audit, found[0]).blocks
    heads = {say(head, "en") for head, _ in facts.items}
    assert "Probable cause" in heads
    assert not heads & {"Could it change the award?", "Weight"}
