"""`cotejo build` and `cotejo serve`, on one small tender whose every name is hostile."""

import csv
import gzip
import os
import shutil
import signal
import socket
import subprocess
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from cotejo import bundle
from cotejo.errors import InputError, Problem
from cotejo.publish import annex, build
from support.browser import chromium, served, visiting
from support.cases import write_case
from support.cli import run
from support.pages import broken_links, pages_of

NAME = (
    "=1+1 </script></title><img src=x onerror=window.hit=1> <a href='x'>*a*</a> [b](c) "
    "{{ 7*7 }} %{x} $$d$$ {: #e } &lt;"
)
FIRST_OF_MARCH_2026 = 1_772_323_200
COTEJO = [sys.executable, "-c", "from cotejo.cli import main; main()"]


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    return write_case(
        tmp_path_factory.mktemp("data"),
        header={
            "name": NAME,
            "summary": {"en": f"# {NAME}\n\n    {NAME}"},
            "buyers": [NAME],
            "document": {"id": "text", "reference": NAME, "date": "2026-03-01"},
        },
        offers=f"""
            id,name,company,contract,fuel,min_mw,max_mw,line
            a,{NAME},{NAME},OC,renewable,0,10,1
            b,Río,Río,OC,renewable,0,10,2
        """,
        bids="offer,energy_price,capacity_price,line\na,50,5,3\nb,70,9,4\n",
        demand="hour,2026,line\n" + "".join(f"{hour},8,5\n" for hour in range(24)),
        virtual_offers="id,kind,capacity_price,energy_price,line\nv,decoupled,50,500,6\n",
        awards="offer,energy_price,mean_mw,line\na,51.00,8.00,7\n",
        explanations=f"""
            id,checks,cause,changes_award,title_en,explanation_en
            all,*,misprint,no,{NAME},{NAME}
        """,
        missing=f"id,holder,what_en,settles_en\nm,{NAME},{NAME},{NAME}\n",
        equations=f"id,latex,caption_en\ne,\\text{{<img src=x>}},{NAME}\n",
        outline=f"id,numbering,shows,title_en,text_en\no,<i>,equation:e,{NAME},{NAME}\n",
    )


@pytest.fixture(scope="module")
def site(case, tmp_path_factory):
    """The case, built into the `site` folder of a copy of the checkout."""
    checkout = tmp_path_factory.mktemp("checkout")
    for name in ("docs/manual", "docs/method", "site_templates", "generator/cotejo/publish/site"):
        shutil.copytree(bundle.ROOT / name, checkout / name)
    shutil.copy(bundle.MKDOCS_CONFIG, checkout)
    out = checkout / "site"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(bundle, "ROOT", checkout)
        patch.setattr(bundle, "DOCS", checkout / "docs")
        patch.delenv("SOURCE_DATE_EPOCH", raising=False)
        result = run("build", case, "--out", out)
        assert "SOURCE_DATE_EPOCH" not in os.environ
    assert (result.code, result.out) == (0, f"{out / 'index.html'}\n"), result.err
    return out


@pytest.fixture
def previous(site, tmp_path):
    return shutil.copytree(site, tmp_path / "public" / "site")


def files(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def differing(first, second):
    first, second = files(first), files(second)
    return sorted(name for name in first | second if first.get(name) != second.get(name))


def test_a_site_holds_both_languages_the_annexes_and_the_downloads(site):
    expected = {
        "cases/test/index.html",
        "es/cases/test/index.html",
        "annexes/test-en.pdf",
        "annexes/test-es.pdf",
        "downloads/SHA256SUMS",
    }
    assert expected <= set(files(site))
    assert broken_links(site) == []


def test_mkdocs_has_no_warning_about_the_bundled_cases(built_site):
    assert built_site.with_suffix(".warnings").read_text("utf-8") == ""


def test_the_date_of_a_build_is_the_official_texts_and_not_the_clocks(site):
    with gzip.open(site / "sitemap.xml.gz") as sitemap:
        sitemap.read()
        assert sitemap.mtime == FIRST_OF_MARCH_2026


def test_a_build_elsewhere_with_another_hash_seed_and_time_zone_is_byte_identical(
    case, site, tmp_path
):
    shutil.copytree(case, tmp_path / "moved")
    environment = os.environ | {"PYTHONHASHSEED": "1", "TZ": "Pacific/Kiritimati", "LC_ALL": "C"}
    environment["SOURCE_DATE_EPOCH"] = str(FIRST_OF_MARCH_2026)
    subprocess.run([*COTEJO, "build", "moved"], cwd=tmp_path, env=environment, check=True)
    assert differing(site, tmp_path / "site") == []


def test_names_stay_text_in_every_page(site):
    for address, page in pages_of(site).items():
        planted = [tag for tag, given in page.tags if {"x", "c", "e"} & {*given.values()}]
        assert [tag for tag in planted if tag in ("img", "a", "p", "h1", "h2")] == [], address
    for address in ("", "cases/test/", "es/cases/test/tables/", "findings/", "requests/"):
        assert NAME in pages_of(site)[address].text, address


def test_names_stay_text_in_the_charts_data(site):
    tables = [path.read_text("utf-8-sig") for path in site.glob("cases/**/chart-*.csv")]
    cells = [cell for table in tables for row in csv.reader(table.splitlines()) for cell in row]
    assert any(NAME in cell for cell in cells)
    assert [cell for cell in cells if cell.startswith("=")] == []


def test_names_stay_text_in_charts_and_in_search_results(site):
    with (
        served(site) as root,
        chromium() as browser,
        visiting(browser, root, "cases/test/") as seen,
    ):
        assert seen.draw_charts()
        seen.page.evaluate("Plotly.Fx.hover(document.querySelector('.plot'), [{pointNumber: 0}])")
        assert seen.page.locator(".plot a").count() == 0
        assert seen.page.title() == f"{NAME} · Cotejo"
        seen.page.locator("[name=query]").press_sequentially("onerror")
        expect(seen.page.locator(".md-search-result__link").first).to_be_visible()
        assert seen.page.evaluate("window.hit") is None
        assert (seen.errors, seen.outside) == ([], [])


def test_bad_input_leaves_the_previous_site_and_names_every_case_at_fault(site, previous, tmp_path):
    for name in ("one", "two"):
        write_case(tmp_path / "data", header={"id": name}, offers="id,max_mw\na,many\n")
    result = run("build", "--data", tmp_path / "data", "--out", previous)
    assert result.code == 2
    assert "one/offers.csv" in result.err
    assert "two/offers.csv" in result.err
    assert differing(site, previous) == []


def test_a_failure_halfway_leaves_the_previous_site(case, site, previous, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(build, "run_mkdocs", full_disk)
    result = run("build", case, "--out", previous)
    assert (result.code, "No space left" in result.err) == (2, True)
    assert differing(site, previous) == []
    assert list(previous.parent.iterdir()) == [previous]


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_build_leaves_the_previous_site_and_no_worker(
    case, site, previous, tmp_path, stop
):
    script = f"""if True:
        import os
        from cotejo.cli import main
        from cotejo.publish import build
        build.write_pages = lambda *_: os.kill(os.getpid(), {int(stop)})
        main()"""
    (tmp_path / "scratch").mkdir()
    # The workers share the output's pipe, so this returns only once they have all gone.
    done = subprocess.run(
        [sys.executable, "-c", script, "build", case, "--out", previous],
        env=os.environ | {"TMPDIR": str(tmp_path / "scratch")},
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert differing(site, previous) == []
    if stop is not signal.SIGKILL:
        assert (done.returncode, "Traceback" in done.stderr) == (130, False), done.stderr
        assert list((tmp_path / "scratch").glob("cotejo-*")) == []


def test_a_folder_of_someone_elses_is_refused_before_any_work(case, tmp_path):
    (tmp_path / "thesis.txt").write_text("mine")
    result = run("build", case, "--out", tmp_path)
    assert (result.code, "did not write" in result.err) == (2, True)
    assert files(tmp_path) == {"thesis.txt": b"mine"}


def test_a_missing_pango_is_reported_before_any_work(tmp_path, monkeypatch):
    def missing():
        raise InputError(Problem("", "Pango is missing.", "Install it."))

    monkeypatch.setattr(annex, "require_pango", missing)
    result = run("build", tmp_path / "no" / "case", "--out", tmp_path / "site")
    assert (result.code, "Pango is missing." in result.err) == (2, True)


def test_two_cases_cannot_share_an_id(tmp_path):
    first = write_case(tmp_path / "1", header={"id": "same"})
    second = write_case(tmp_path / "2", header={"id": "SAME"})
    result = run("build", first, second, "--out", tmp_path / "site")
    assert (result.code, "id of its own" in result.err) == (2, True)


@pytest.mark.parametrize(
    ("name", "value"),
    [("COTEJO_ROOT_LANGUAGE", "fr"), ("COTEJO_SITE_URL", "nowhere"), ("SOURCE_DATE_EPOCH", "soon")],
)
def test_a_bad_setting_is_refused_by_name(case, tmp_path, monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    result = run("build", case, "--out", tmp_path / "site")
    assert (result.code, name in result.err) == (2, True)


def test_a_case_with_no_tables_is_served_on_localhost_with_spanish_at_the_root(tmp_path):
    command = [*COTEJO, "serve", write_case(tmp_path), "--port", "0"]
    environment = os.environ | {"COTEJO_ROOT_LANGUAGE": "es"}
    with subprocess.Popen(
        command, cwd=tmp_path, env=environment, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = urlsplit(next(line for line in server.stdout if "http" in line).strip())
            assert address.hostname == "127.0.0.1"
            for path, language in (("/cases/test/", "es"), ("/en/cases/test/", "en")):
                connection = HTTPConnection(address.netloc)
                connection.request("GET", path)
                assert f'<html lang="{language}"' in connection.getresponse().read().decode()
        finally:
            server.terminate()
    assert broken_links(tmp_path / "site") == []


def test_a_busy_port_is_reported_before_the_build(case, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        result = run("serve", case, "--out", tmp_path / "site", "--port", busy.getsockname()[1])
    assert (result.code, "--port" in result.err) == (2, True)
    assert not (tmp_path / "site").exists()


def test_plain_mkdocs_makes_the_same_site_after_a_build_in_a_checkout(site):
    plain = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", "plain"]
    environment = os.environ | {"SOURCE_DATE_EPOCH": str(FIRST_OF_MARCH_2026)}
    subprocess.run(plain, cwd=site.parent, env=environment, check=True)
    assert differing(site, site.parent / "plain") == []
