import pytest

from cotejo.cases.doubts import doubts
from cotejo.messages import say
from cotejo.report.case_report import report_case
from cotejo.report.document import Cell, Finding, Series, VerdictCounts, Working
from cotejo.report.findings import accounts, brief_table, in_full
from cotejo.report.site import site_pages
from support.cases import audited
from support.reports import audit_of, block, contents, page, rows, text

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
        id,checks,cause,changes_award,title_en,explanation_en,mechanism_en,size_en
        scan,relations.sum.scan*,scan,no,Scanned,Two digits were misread.,,
        slip,relations.sum.slip,misprint,no,Slipped,A cell was copied.,,
        tiny,relations.sum.tiny,misprint,yes,Decisive,It changes a winner.,B displaces A.,5 MW
        stale,relations.sum.good,misprint,yes,Stale,It agrees now.,,
    """,
}
AWARDED = {"offers": "id,contract\na,OC\n", "awards": "offer\na\n"}
HEAD = "id,checks,cause,changes_award,mechanism_en,size_en,title_en,explanation_en\n"


def claimed(tmp_path, cells, header=None, **tables):
    """The audit, and the one finding, of a case that puts every discrepancy down to `cells`."""
    claim = {"explanations": f"{HEAD}all,relations.*,{cells},Title,Text.\n"}
    audit = audit_of(tmp_path, header, **TABLES | claim | tables)
    (account,) = accounts(audit)
    return audit, account


def facts_of(audit, account):
    facts = in_full(audit, account).blocks[1]
    return {say(head, "en"): value for head, value in facts.items}


@pytest.fixture(scope="module")
def audit(tmp_path_factory):
    return audit_of(tmp_path_factory.mktemp("case"), **TABLES, **AWARDED)


def test_findings_rank_by_effect_then_cause_then_size(audit):
    assert [(account.id, account.weight) for account in accounts(audit)] == [
        ("tiny", 20 + 3 + 0),
        ("relations.sum", 10 + 6 + 2),
        ("slip", 0 + 3 + 1),
    ]


def test_discrepancies_with_one_cause_are_one_finding_sized_by_the_largest(tmp_path):
    _, account = claimed(tmp_path, "misprint,no,,")
    assert len(account.checks) == 5
    assert say(account.size, "en") == "50.0 MW (50%), the largest of 5 differences"


def test_a_defect_of_our_scan_is_told_apart_and_keeps_its_links(audit):
    report = report_case(audit)
    across = site_pages([report.summary], [])
    own = page(report.pages, "cases/test/findings").blocks
    for blocks in (own, report.annex.sections):
        apart = block(blocks, "scan-defects")
        assert [row[-1] for row in rows(block([apart], "finding-scan"))] == ["Scan defect"] * 2
        assert "Scanned" not in text(contents(blocks, Finding))
    assert block([block(page(across, "findings").blocks, "scan-defects")], "finding-test-scan")
    assert "There are 3," in text(page(across, "findings"))
    for first in (across[0], report.pages[0], report.annex.conclusion):
        (counts,) = contents(first, VerdictCounts)
        assert (counts.arithmetic, counts.scan_defects) == ({"reproduced": 1, "discrepancy": 3}, 2)
        assert "Scanned" not in text(first)
    assert "1 of 4 recomputed figures agree" in text(across[0])


def test_a_defect_of_our_scan_that_claims_an_effect_is_warned_of_and_is_no_finding(tmp_path):
    claim = f"{HEAD}all,relations.*,scan,possibly,B displaces A.,5 MW,Title,Text.\n"
    audit = audit_of(tmp_path, **TABLES | AWARDED | {"explanations": claim})
    assert accounts(audit) == ()
    assert "in our copy alone" in " ".join(map(str, doubts(audit.case)))


def test_a_case_whose_only_faults_are_the_scans_shows_no_discrepancy_anywhere(tmp_path):
    scanned = {"explanations": f"{HEAD}all,relations.*,scan,no,,,Title,Text.\n"}
    audit = audit_of(tmp_path, **TABLES | scanned)
    report = report_case(audit)
    everything = (report.pages, report.annex, site_pages([report.summary], []))
    marked = {each.verdict for each in contents(everything, Cell | Series | Working)}
    assert marked == {None, "reproduced", "scan_defect"}
    assert "No check shows a discrepancy." in text(report.annex.conclusion)
    assert audit.counts["discrepancy"] == 5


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
    assert "come down to 3 findings. One finding would change an award. For one, we cannot" in said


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


def test_the_record_lists_each_figure_that_no_check_reads(tmp_path):
    audit = audit_of(tmp_path, fuel_factors="year,coal\n2026,1.00\n2027,1.25\n")
    listed = block(page(report_case(audit).pages, "cases/test/record").blocks, "unread-table")
    assert [row[1] for row in rows(listed)] == ["2026: 1.00; 2027: 1.25"]


def test_a_settlements_finding_is_not_weighed_against_an_award(tmp_path):
    audit, account = claimed(tmp_path, "misprint,no,,", {"kind": "settlement"})
    assert [row[1:] for row in rows(brief_table([account], "top", ""))] == [["Misprint"]]
    heads = set(facts_of(audit, account))
    assert "Probable cause" in heads
    assert not heads & {"Could it change the award?", "Weight"}


@pytest.mark.parametrize("claim", ["possibly", "yes"])
def test_an_effect_on_the_award_is_shown_with_its_mechanism_and_size(tmp_path, claim):
    audit, account = claimed(tmp_path, f"misprint,{claim},B displaces A.,5 MW", **AWARDED)
    facts = facts_of(audit, account)
    assert account.effect == claim
    assert [say(facts[head], "en") for head in ("How", "By how much")] == ["B displaces A.", "5 MW"]
    assert not list(doubts(audit.case))


@pytest.mark.parametrize(
    ("cells", "tables", "warned"),
    [
        ("misprint,possibly,,", AWARDED, "states no mechanism and no size"),
        ("misprint,yes,B displaces A.,", AWARDED, "states no size"),
        ("unexplained,possibly,,5 MW", AWARDED, "states no mechanism."),
        ("misprint,possibly,B displaces A.,5 MW", {}, "holds no award"),
    ],
)
def test_an_unsupported_effect_loads_with_a_warning_as_not_assessed(
    tmp_path, cells, tables, warned
):
    audit, account = claimed(tmp_path, cells, **tables)
    (warning,) = doubts(audit.case)
    assert warned in warning.cause
    assert account.effect == "unassessed"
    assert not {"How", "By how much"} & set(facts_of(audit, account))


def test_an_effect_that_cannot_be_told_adds_no_weight_and_is_not_called_harmless(tmp_path):
    audit, account = claimed(tmp_path, "misprint,unknown,,")
    assert account.weight == 0 + 3 + 2
    said = text(block(page(report_case(audit).pages, "cases/test").blocks, "standing"))
    assert "does not show whether it bore on an award" in said
    assert "would not change" not in said


def test_a_withdrawn_finding_keeps_both_links_and_counts_nowhere():
    report = report_case(audited("saldo-potencia-2018"))
    assert report.summary.findings == ()
    own = page(report.pages, "cases/saldo-potencia-2018/findings")
    every = page(site_pages([report.summary], ()), "findings")
    for notice in (
        block(own.blocks, "finding-renace-price"),
        block(every.blocks, "finding-saldo-potencia-2018-renace-price"),
    ):
        (why,) = notice.blocks
        assert say(notice.title, "en").startswith("Withdrawn: ")
        assert say(notice.title, "es").startswith("Retirado: ")
        assert "a rule of our own" in say(why.words, "en")
        assert "una regla nuestra" in say(why.words, "es")


@pytest.mark.parametrize(
    ("case", "finding", "lines"),
    [
        ("la-1-2025-c", "oc-lower-bound", {653}),
        ("corto-plazo-1-2013", "formula-groups", {678, 680, 708}),
    ],
)
def test_a_defect_in_the_printed_formulas_is_a_finding_that_cites_its_lines(case, finding, lines):
    audit = audited(case)
    (account,) = [each for each in accounts(audit) if each.id == finding]
    (check,) = audit.matching(*account.checks)
    assert {source.line for source in check.sources} == lines
