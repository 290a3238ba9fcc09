from cotejo.audit.check import Check, Verdict
from cotejo.audit.run import Audit, run_family
from cotejo.cases.load import load_case
from cotejo.messages import say
from cotejo.report.document import Table
from cotejo.report.parts.admission import parts
from support.admission import COMBINED, HYDRO, THERMAL, day, write_offer
from support.cases import bundled
from support.cli import run

WEAK_PEAK = day(peak=9, intermediate=6, valley=1)
ASSUMED_BANDS = "figures,origin,reason_en\nhourly_bands/*,assumed,Not in the text.\n"


def verdicts(path):
    found = run_family("admission", load_case(path))
    return {check.id: check.verdict for check in found if isinstance(check, Check)}


def test_an_admitted_offer_that_meets_the_rules_is_reproduced(tmp_path):
    found = verdicts(write_offer(tmp_path, HYDRO))
    assert set(found.values()) == {Verdict.REPRODUCED}
    assert {"admission.form.a", "admission.guarantee.a", "admission.peak_band.a"} < set(found)


def test_an_admitted_offer_that_breaks_rules_is_a_discrepancy_under_each(tmp_path):
    found = verdicts(write_offer(tmp_path, HYDRO, day=WEAK_PEAK, start="2027-01"))
    failed = {id for id, verdict in found.items() if verdict is Verdict.DISCREPANCY}
    assert failed == {"admission.form.a", "admission.peak_band.a"}


def test_assumed_bands_neither_reproduce_nor_accuse(tmp_path):
    path = write_offer(tmp_path, COMBINED, fuel_hours="19 20 21 22")
    (path / "assumptions.csv").write_text(ASSUMED_BANDS)
    found = verdicts(path)
    assert found["admission.peak_combined.a"] is Verdict.CONSISTENT
    assert found["admission.fuel_in_peak.a"] is Verdict.UNVERIFIABLE
    assert "with the hourly bands that we assume" in run("admit", path).out


def test_an_official_rejection_is_reproduced_by_a_breach_and_never_refuted(tmp_path):
    for contract, verdict in (("DCC", Verdict.REPRODUCED), ("OC", Verdict.UNVERIFIABLE)):
        path = write_offer(tmp_path, THERMAL, contract=contract)
        (path / "admissions.csv").write_text("offer,admitted\na,no\n")
        assert verdicts(path) == {"admission.rejected.a": verdict}


def test_rules_without_offers_name_what_is_missing():
    (check,) = run_family("admission", bundled("peg-4-2022"))
    assert (check.verdict, check.missing) == (Verdict.UNVERIFIABLE, ("technical_offers",))


def test_the_command_cites_the_clause_of_a_rejection(tmp_path):
    path = write_offer(tmp_path, THERMAL, amount="250000")
    assert run("admit", path).out.splitlines() == [
        "a  rejected",
        "    Section 4.4: the guarantee is worth US$250,000.00, "
        "and the maximum MW require US$300,000.00.",
        "",
        "1 rejected.",
    ]
    (offer,) = run("admit", path, "--json").json["offers"]
    assert [(b["rule"], b["section"], b["line"]) for b in offer["breaches"]] == [
        ("guarantee", "4.4", 87)
    ]


def test_the_command_says_which_table_it_lacks():
    result = run("admit", "peg-4-2022")
    assert (result.code, result.out) == (2, "")
    assert "has no offers" in result.err


def test_the_report_counts_who_breaks_each_rule_and_says_why(tmp_path):
    case = load_case(write_offer(tmp_path, HYDRO, day=WEAK_PEAK))
    found = run_family("admission", case)
    checks = tuple(item for item in found if isinstance(item, Check))
    (section,) = parts(Audit(case, checks, tuple(found)))
    tables = {block.id: block for block in section.blocks if isinstance(block, Table)}
    rules = [[say(cell, "es") for cell in row] for row in tables["admission-rules"].rows]
    assert [row[2] for row in rules if row[4] == "1"] == [
        "La potencia máxima en toda la banda de punta"
    ]
    (row,) = tables["admission-offers"].rows
    assert "has 9.00 MWh, in May 2026, and must carry all 10.00 MW" in say(row[3], "en")
