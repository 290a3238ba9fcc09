"""A build of two small tenders: one accepted, and one whose bid changed since."""

import csv
import json
import shutil

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from cotejo.audit.gate.draft import why_a_draft
from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from support.browser import chromium, served, visiting
from support.cases import write_case
from support.cli import run
from support.pages import broken_links, pages_of
from support.reports import AWARD, TENDER

TABLES = {name: text.rstrip(" ") for name, text in TENDER.items()} | {
    "awards": AWARD,
    "retired_checks": "id,checks,replaced_by,why_en,why_es\n"
    "renamed,prices.old.*,prices.energy.a,It was renamed.,Cambió de nombre.\n"
    "ours,settlement.rule.*,,It was our own rule.,Era una regla nuestra.\n",
}
MARKS = {"en": "DRAFT: RESULTS NOT ACCEPTED", "es": "BORRADOR: RESULTADOS NO ACEPTADOS"}
ACROSS = ("", "cases/", "findings/", "downloads/", "requests/")
COMPARED = ("compare/prices/", "compare/companies/", "compare/verifiability/")


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


@pytest.fixture(scope="module")
def accepted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("accepted")
    for name in ("firm", "moved"):
        made = write_case(tmp_path_factory.mktemp(name), {"id": name, "name": name}, **TABLES)
        shutil.move(made, folder / name)
    assert run("check", "--data", folder, "--accept").code == 0
    return folder


@pytest.fixture
def data(accepted, tmp_path):
    return shutil.copytree(accepted, tmp_path / "data")


@pytest.fixture(scope="module")
def site(accepted, tmp_path_factory):
    data = shutil.copytree(accepted, tmp_path_factory.mktemp("draft") / "data")
    edit(data / "moved" / "bids.csv", "c,120", "c,121")
    result = run("build", "--data", data, "--out", data.parent / "site")
    assert result.code == 0, result.err
    assert "The case moved is a draft" in result.err
    assert "The case firm" not in result.err
    return data.parent / "site"


@pytest.mark.parametrize(("root", "word"), [("", "Draft. "), ("es/", "Borrador. ")])
def test_every_page_that_shows_a_draft_says_so_and_no_other(site, root, word):
    pages = pages_of(site)
    own = {address for address in pages if address.startswith(f"{root}cases/moved/")}
    assert len(own) > 5
    marked = {address for address, page in pages.items() if word in page.text}
    assert marked == own | {root + address for address in (*ACROSS, *COMPARED)}
    suffix = f"({word[:-2].lower()})"
    for address in ("", "cases/", "downloads/", *COMPARED):
        assert f"moved {suffix}" in pages[root + address].text, address
        assert f"firm {suffix}" not in pages[root + address].text, address
    assert broken_links(site) == []


@pytest.mark.parametrize("language", MARKS)
def test_every_page_of_a_drafts_annex_says_so(site, language):
    for name, draft in (("moved", True), ("firm", False)):
        pages = PdfReader(site / "annexes" / f"{name}-{language}.pdf").pages
        mark = MARKS[language].replace(" ", "")
        assert {mark in page.extract_text().replace(" ", "") for page in pages} == {draft}


@pytest.mark.parametrize(("name", "draft"), [("moved", True), ("firm", False)])
def test_every_download_of_a_draft_says_so(site, name, draft):
    folder = site / "downloads"
    book = openpyxl.load_workbook(folder / f"{name}-verification.xlsx")
    texts = [sheet["A1"].value for sheet in book]
    texts += [path.read_text().partition("\n")[0] for path in folder.glob(f"{name}-*.lp")]
    (release,) = json.loads((folder / f"{name}-ocds.json").read_text())["releases"]
    texts.append(release["tender"]["title"])
    assert {mark in text for text in texts for mark in MARKS.values()} == {draft}
    assert {path.suffix for path in folder.glob(f"{name}-*")} == {".xlsx", ".lp", ".json"}
    for table in ("checks", "figures", "cheapest"):
        rows = csv.DictReader((folder / f"{table}.csv").read_text().splitlines())
        assert {row["draft"] for row in rows if row["case"] == name} == {str(draft).lower()}
        records = json.loads((folder / f"{table}.json").read_text())[table]
        assert {record["draft"] for record in records if record["case"] == name} == {draft}
    charts = site.glob(f"cases/{name}/**/*.csv")
    assert {"Draft: results" in path.read_text() for path in charts} == {draft}


def test_a_strict_build_names_every_draft_and_writes_nothing(data, tmp_path):
    edit(data / "moved" / "bids.csv", "c,120", "c,121")
    (data / "firm" / "baseline.json").unlink()
    result = run("build", "--strict", "--data", data, "--out", tmp_path / "site")
    assert (result.code, result.out) == (1, "")
    assert "moved is a draft (divergences from its baseline" in result.err
    assert "firm is a draft (it has no baseline)" in result.err
    assert list(tmp_path.iterdir()) == [data]


def test_a_strict_build_refuses_a_folder_that_lost_a_case_until_that_is_accepted(data, tmp_path):
    shutil.rmtree(data / "moved")
    build = ("build", "--strict", "--data", data, "--out", tmp_path / "site")
    assert (run(*build).code, (tmp_path / "site").exists()) == (1, False)
    assert run("check", "--data", data, "--accept").code == 0
    assert run(*build).code == 0
    assert "Draft. " not in pages_of(tmp_path / "site")[""].text


@pytest.mark.parametrize(
    ("file", "old", "new", "why"),
    [
        ("awards.csv", "a,50.00", "a,55.00", "unexplained discrepancies"),
        ("baseline.json", '"checks"', "checks", "its baseline cannot be read"),
    ],
)
def test_what_else_makes_a_draft(data, file, old, new, why):
    edit(data / "firm" / file, old, new)
    assert why in why_a_draft(audit(load_case(data / "firm"))).cause


def test_a_correction_with_no_evidence_makes_a_draft(tmp_path):
    case = write_case(
        tmp_path,
        {"document": {"id": "report"}},
        figures="id,value,line\na,10.2,1\nb,99.9,2\n",
        corrections="figure,damaged,support,evidence_en\nfigures/a/value,1O.2,figures/b/value,O.\n",
    )
    assert "corrections without evidence: 1" in why_a_draft(audit(load_case(case))).cause


def test_a_notice_makes_no_draft(data):
    path = data / "firm" / "baseline.json"
    stored = json.loads(path.read_text())
    del stored["edition"], stored["cheapest"], stored["checks"]["prices.energy.a"]
    path.write_text(json.dumps(stored))
    assert why_a_draft(audit(load_case(data / "firm"))) is None


@pytest.mark.parametrize(
    ("link", "heading", "why"),
    [
        ("cases/firm/checks/prices/#prices.old.07", "Replaced: prices.old.*", "It was renamed."),
        (
            "es/cases/firm/checks/settlement/#settlement.rule.a.2018-01",
            "Retirada: settlement.rule.*",
            "Era una regla nuestra.",
        ),
    ],
)
def test_the_link_of_a_retired_check_leads_to_its_account(site, link, heading, why):
    with served(site) as root, chromium() as browser, visiting(browser, root, link) as visit:
        expect(visit.page.locator(":target")).to_contain_text(heading)
        expect(visit.page.locator(":target + p")).to_have_text(why)
        assert visit.errors == []


def test_the_account_of_a_replaced_check_links_to_its_successor(site):
    text = (site / "cases/firm/checks/prices/index.html").read_text()
    assert 'href="#prices.energy.a"' in text.partition('id="retired:prices.old.::"')[2]
