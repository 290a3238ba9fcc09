import csv
import hashlib
import json
from dataclasses import replace

import frictionless
import highspy
import jsonschema
import pytest
import referencing

from cotejo.audit.cheapest.answer import Cheapest, Premise
from cotejo.audit.run import Audit, audit
from cotejo.audit.solved import Solved
from cotejo.award.solve import solve
from cotejo.cases.load import load_case
from cotejo.cases.periods import months_between
from cotejo.figures import Origin
from cotejo.publish import downloads
from cotejo.publish.downloads.ocds import release_package
from support import tenders
from support.cases import SOURCES, audited, bundled, write_case

SCHEMAS = SOURCES.parent / "ocds"
AWARDED = ["la-1-2025-c", "energuate-1-2019", "corto-plazo-1-2013"]


def small_case(folder, **header):
    path = write_case(
        folder,
        {"document": {"id": "text", "date": "2026-03-02"}, "buyers": ["Buyer"]} | header,
        offers="""
            id,company,contract,start,line
            a,Alfa,OC,2026-06,1
            b,Beta,SP,,2
            """,
        awards="""
            offer,energy_price,capacity_price,mean_mw,line
            a,70.40,8.5,12.0,3
            """,
        figures="""
            id,value,unit,line
            balance,-2.50,=1+1,4
            again,-2.50,=1+1,5
            """,
        relations="""
            id,kind,official,terms,title_en,title_es
            twice,same,figures/balance,figures/again,@SUM(A1),Dos veces
            """,
        assumptions="""
            figures,origin,reason_en
            awards/a/mean_mw,inferred,Worked back.
            """,
    )
    return audit(load_case(path))


def publish(site, *audits):
    downloads.write_open_data(audits, site)
    for each in audits:
        downloads.write_case_downloads(each, site)
    downloads.write_checksums(site)
    return site / "downloads"


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_the_listing_names_exactly_the_files_that_are_written(tmp_path):
    audits = [small_case(tmp_path), small_case(tmp_path, id="invented", synthetic=True)]
    written = {f"downloads/{path.name}" for path in publish(tmp_path / "site", *audits).iterdir()}
    assert written == {download.path for download in downloads.listing(audits)}
    assert "downloads/test-ocds.json" in written
    assert "downloads/invented-ocds.json" not in written


def test_a_figure_keeps_its_digits_and_line_and_a_name_cannot_become_a_formula(tmp_path):
    folder = publish(tmp_path / "site", small_case(tmp_path))
    figure = next(row for row in rows(folder / "figures.csv") if "balance" in row["ref"])
    assert (figure["value"], figure["line"], figure["unit"]) == ("-2.50", "4", "'=1+1")
    check = next(row for row in rows(folder / "checks.csv") if row["id"] == "relations.twice")
    assert check["message"].startswith("'@SUM(A1)")
    assert (check["verdict"], check["sources"]) == ("reproduced", "text:4 text:5")
    records = json.loads((folder / "checks.json").read_bytes())["checks"]
    assert next(r for r in records if r["id"] == check["id"])["message"].startswith("@SUM(A1)")


def test_the_answer_is_one_row_in_which_no_bound_is_empty(tmp_path):
    premises = (Premise("limits", "", 20_000), Premise("profiles", "", None))
    found = Cheapest(0, 12_000, cost=(120_000, 120_000), saved=(80e3, 80_000.2), premises=premises)
    audits = [
        replace(small_case(tmp_path, id=id), exhibits=(each,))
        for id, each in (("a", found), ("b", Cheapest(0, None, open=("bids", "demand"))))
    ]
    downloads.write_open_data(audits, tmp_path)
    assert (tmp_path / "downloads/cheapest.csv").read_text().splitlines()[1:] == [
        "a,bounded,0,12000,0.1,80000,80001,limits=20000 profiles=,,false,false,false",
        "b,unknown,0,,,,,,bids demand,false,false,false",
    ]
    assert frictionless.validate(tmp_path / "downloads/datapackage.json").valid


def test_invented_figures_stay_out_of_the_open_data(tmp_path):
    folder = publish(tmp_path / "site", small_case(tmp_path, synthetic=True))
    assert rows(folder / "figures.csv") == rows(folder / "checks.csv") == []
    assert frictionless.validate(folder / "datapackage.json").valid


def test_the_data_package_of_a_real_tender_is_valid_until_a_file_is_altered(tmp_path):
    downloads.write_open_data([audited("la-1-2025-c"), small_case(tmp_path)], tmp_path)
    package, checks = tmp_path / "downloads/datapackage.json", tmp_path / "downloads/checks.csv"
    assert frictionless.validate(package).flatten(["type", "note"]) == []
    checks.write_bytes(checks.read_bytes().replace(b"reproduced", b"consistent", 1))
    assert frictionless.validate(package).flatten(["type"]) == [["hash-count"]]


def test_checksums_cover_the_annexes_and_every_download_but_no_page(tmp_path):
    site = tmp_path / "site"
    for name in ("annexes/test-en.pdf", "downloads/index.html"):
        (site / name).parent.mkdir(parents=True)
        (site / name).write_bytes(b"abc")
    folder = publish(site, small_case(tmp_path))
    sums = dict(line.split("  ")[::-1] for line in (folder / "SHA256SUMS").read_text().splitlines())
    assert sums.pop("../annexes/test-en.pdf").startswith("ba7816bf8f01cfea")  # FIPS 180 example
    files = [path for path in folder.iterdir() if path.name not in ("index.html", "SHA256SUMS")]
    assert sums == {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in files}


def test_the_exported_model_solves_to_the_cost_worked_by_hand(tmp_path):
    tender = tenders.tender(tenders.offer("a", capacity=5, energy=50), need=4, demand=3)
    run = Solved("run", "Run", tender, solve(tender), Origin.PRINTED)
    case = load_case(write_case(tmp_path, {"synthetic": True}))
    model = publish(tmp_path / "site", Audit(case, (), (run,))) / "test-run.lp"
    assert "SYNTHETIC" in model.read_text().splitlines()[0]
    solver = highspy.Highs()
    solver.silent()
    solver.readModel(str(model))
    solver.run()
    assert solver.getObjectiveValue() == pytest.approx(4 * 5 * 1000 + 3 * 50 * 24 * 30)


def test_a_model_of_48_offers_over_15_years_is_not_offered_for_download(tmp_path):
    months = months_between("2026-05", "2041-04")
    offers = [tenders.offer(f"o{n}", months=180) for n in range(48)]
    run = Solved("run", "Run", tenders.tender(*offers, months=months), None, Origin.PRINTED)
    listed = downloads.listing([Audit(load_case(write_case(tmp_path)), (), (run,))])
    assert [d.path for d in listed if d.case] == ["downloads/test-verification.xlsx"]


def test_an_ocds_award_holds_published_figures_only(tmp_path):
    (release,) = release_package(small_case(tmp_path).case)["releases"]
    (award,) = release["awards"]
    assert award["suppliers"][0]["name"] == "Alfa"
    assert award["contractPeriod"] == {
        "startDate": "2026-06-01T00:00:00-06:00",
        "endDate": "2026-06-30T23:59:59-06:00",
    }
    prices = {item["id"]: item["unit"]["value"]["amount"] for item in award["items"]}
    assert prices == {"capacity": 8.5, "energy": 70.4}
    assert not any("quantity" in item for item in award["items"])
    roles = {party["name"]: party["roles"] for party in release["parties"]}
    assert roles == {"Buyer": ["buyer"], "Alfa": ["tenderer", "supplier"], "Beta": ["tenderer"]}


@pytest.mark.skipif(not SCHEMAS.is_dir(), reason="the OCDS schemas are not beside the checkout")
@pytest.mark.parametrize("case_id", AWARDED)
def test_each_official_award_is_a_valid_ocds_release(case_id):
    package, release = (
        json.loads((SCHEMAS / f"{name}-schema.json").read_bytes())
        for name in ("release-package", "release")
    )
    # A registry with no `retrieve` cannot fetch a schema.
    registry = referencing.Registry().with_contents([(release["id"], release)])
    validator = jsonschema.Draft4Validator(
        package, registry=registry, format_checker=jsonschema.FormatChecker()
    )
    published = release_package(bundled(case_id))
    assert [error.message for error in validator.iter_errors(published)] == []
    assert all(award["items"] for award in published["releases"][0]["awards"])
    published["releases"][0]["awards"][0]["status"] = "won"
    assert not validator.is_valid(published)
