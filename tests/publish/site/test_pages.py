"""Every page of the built site, as a reader without JavaScript gets it."""

import csv
import json
import re
from collections import Counter

from plotly.graph_objects import Figure

from cotejo.messages import catalogue
from support.pages import broken_links, pages_of, resolved


def test_every_link_and_anchor_leads_somewhere(built_site):
    assert broken_links(built_site) == []


def test_no_page_names_a_file_of_another_host(built_site):
    outside = [
        (address, link)
        for address, page in pages_of(built_site).items()
        for link in page.fetched
        if resolved(address, link) is None
    ]
    assert outside == []


def test_no_anchor_stands_twice_on_a_page(built_site):
    repeated = [
        (address, anchor)
        for address, page in pages_of(built_site).items()
        for anchor, times in Counter(page.ids).items()
        if times > 1
    ]
    assert repeated == []


def test_every_page_links_to_itself_in_the_other_language(built_site):
    for address, page in pages_of(built_site).items():
        spanish = address.startswith("es/")
        (switch,) = (given for _, given in page.tags if given.get("class") == "translation")
        twin = address.removeprefix("es/") if spanish else f"es/{address}"
        assert resolved(address, switch["href"]) == (twin, "")
        assert dict(page.tags)["html"]["lang"] == ("es" if spanish else "en")


def test_no_page_shows_a_key_a_field_or_a_python_object(built_site):
    leftover = re.compile(r"\{\w+(?::[^ }]+)?\}|\b(?:Message|Text|Cell)\(|\$\$|\bnan\b|\{#|&#?\w+;")
    shown = [
        (address, found)
        for address, page in pages_of(built_site).items()
        if "manual/" not in address
        for found in [*leftover.findall(page.text), *(catalogue().keys() & page.text.split())]
        if found not in page.ids
    ]
    assert shown == []


def test_no_english_sentence_of_the_catalogue_is_on_a_spanish_page(built_site):
    pages = pages_of(built_site).items()
    spanish = " ".join(p.text for a, p in pages if a.startswith("es/") and "manual/" not in a)
    pieces = {
        piece.strip()
        for entry in catalogue().values()
        if isinstance(entry["en"], str)
        for piece in re.split(r"\{.*?\}", entry["en"])
        if len(piece.split()) > 3 and piece not in entry["es"]
    }
    assert sorted(piece for piece in pieces if piece in spanish) == []


def test_every_formula_is_typeset(built_site):
    pages = pages_of(built_site).items()
    assert any(tag == "math" for tag, _ in pages_of(built_site)["method/"].tags)
    raw = [(a, re.findall(r"\\[a-z]{2,}", p.text)) for a, p in pages if "manual/" not in a]
    assert [(address, commands) for address, commands in raw if commands] == []


def test_a_company_that_only_a_table_names_can_be_searched_for(built_site):
    index = json.loads((built_site / "search" / "search_index.json").read_text(encoding="utf-8"))
    found = [entry["location"] for entry in index["docs"] if "Genepal" in entry["text"]]
    assert any(location.startswith("compare/companies/") for location in found)


def charts_of(site, address):
    text = (site / address / "index.html").read_text(encoding="utf-8")
    return re.findall(r'<figure class="chart".*?</figure>', text, re.S)


def test_every_chart_has_a_table_and_a_csv_with_as_many_rows(built_site):
    found = [(a, chart) for a in pages_of(built_site) for chart in charts_of(built_site, a)]
    assert found
    for address, chart in found:
        name = re.search(r'href="([^"]+\.csv)"', chart)[1]
        with (built_site / address / name).open(encoding="utf-8-sig", newline="") as file:
            assert len(list(csv.reader(file))) == chart.count("<tr>") > 1, (address, name)


def test_plotly_accepts_every_setting_of_the_charts(built_site):
    charts = charts_of(built_site, "cases/la-1-2025-c/") + charts_of(
        built_site, "cases/la-1-2025-c/offers/"
    )
    assert charts
    for chart in charts:
        written = json.loads(re.search(r'json">(.*?)</script>', chart)[1])
        assert len(Figure(written["data"], written["layout"]).data) == len(written["data"])
