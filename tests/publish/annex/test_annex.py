import io
import os
import pickle
import re
import subprocess
import sys
from dataclasses import replace

import pypdf
import pytest
import weasyprint
from weasyprint.urls import FatalURLFetchingError

from cotejo.audit.check import Kind, Verdict
from cotejo.errors import InputError
from cotejo.figures import Origin
from cotejo.messages import Text
from cotejo.publish.annex import pdf, prepare, write_annex
from cotejo.report.document import (
    Action,
    Actions,
    Annex,
    Bullets,
    Cell,
    Chart,
    Equation,
    Facts,
    Finding,
    Formula,
    Heading,
    KeyFigure,
    KeyFigures,
    Link,
    Note,
    Paragraph,
    Section,
    Series,
    Table,
    VerdictCounts,
)

MARKUP = '<img src="x.png"> &amp; $a$ {{ 7*7 }}'
PRICES = Table(
    "prices",
    "Prices",
    (Heading("Offer"), Heading("Energy price", numeric=True)),
    (
        ("first", Cell("113.630", "113.590", Verdict.DISCREPANCY)),
        ("second", Cell("116.621", "116.622", Verdict.REPRODUCED, Origin.CORRECTED)),
        *((f"offer {n}", Cell("1.0", "1.0", Verdict.CONSISTENT)) for n in range(180)),
    ),
)
CHART = Chart(
    "award",
    "Award",
    "Month",
    "MW",
    (Series(MARKUP, "bar", ("May", "June"), (3, 4), inferred=True),),
)
ANNEX = Annex(
    "test",
    'Tender "1"',
    Text("Verification annex", "Anexo de verificación"),
    Facts((("Text", "CNEE-0-2000"),)),
    "Not official.",
    Section("conclusion", "Conclusion", (Paragraph(MARKUP),)),
    (
        Section("prices", "Bids", (PRICES,), "1"),
        Section(
            "model", "Model", (Section("cost", "Cost", (Equation(r"\sum_i x_i"),), "2.1"),), "2"
        ),
        Section("charts", "Charts", (CHART,), "A"),
    ),
)


def read(annex, folder, language="en"):
    return pypdf.PdfReader(write_annex(prepare(annex), language, folder))


def texts(reader):
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def structure(element):
    yield element
    for child in element.get("/K", ()):
        if isinstance(child := child.get_object(), dict):
            yield from structure(child)


@pytest.fixture(scope="module")
def reader(tmp_path_factory):
    return read(ANNEX, tmp_path_factory.mktemp("annex"))


def test_cover_conclusion_and_contents_take_the_first_three_pages(reader):
    cover, conclusion, contents, first, *_ = texts(reader)
    assert "CNEE-0-2000" in cover
    assert "Not official." in cover
    assert "Conclusion" in conclusion
    assert "Contents" in contents
    assert "1 Bids" in first


def test_contents_and_bookmarks_give_the_page_on_which_a_section_starts(reader):
    pages = texts(reader)
    page = next(n for n, text in enumerate(pages, 1) if n > 3 and "2.1 Cost" in text)
    assert re.search(rf"Cost[ .]+{page}\b", pages[2])
    (nested,) = next(entry for entry in reader.outline if isinstance(entry, list))
    assert nested.title == "2.1 Cost"
    assert reader.get_destination_page_number(nested) + 1 == page


def test_each_page_has_its_number_and_says_that_it_is_not_official(reader):
    pages = texts(reader)
    for number, text in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in text
        assert 'Tender "1"' in text
        assert "Not an official document" in text


def test_a_table_repeats_its_title_and_header_on_each_page(reader):
    with_rows = [text for text in texts(reader) if re.search(r"offer \d", text)]
    assert len(with_rows) >= 2
    assert all(
        re.search("Prices Offer Energy price.*official recomputed", text) for text in with_rows
    )


def test_a_verdict_has_a_sign_and_a_key_besides_its_colour(reader):
    text = " ".join(texts(reader))
    assert "first 113.630 ≠ 113.590" in text
    assert "second † 116.621 ✓ 116.622" in text
    assert "✓ reproduced ≈ consistent ≠ discrepancy † corrected" in text


def test_names_stay_text_in_prose_and_in_charts(reader):
    assert " ".join(texts(reader)).count(MARKUP) == 2


def test_the_annex_is_tagged_and_declares_pdf_a(reader):
    root = reader.trailer["/Root"]
    metadata = root["/Metadata"].get_data().decode()
    assert 'pdfaid:part="2"' in metadata
    assert 'pdfaid:conformance="A"' in metadata
    assert root["/Lang"] == "en"
    elements = list(structure(root["/StructTreeRoot"]))
    assert {"/H1", "/H2", "/Table", "/TH", "/TD"} <= {element.get("/S") for element in elements}
    equation, chart = (e["/Alt"] for e in elements if e.get("/S") == "/Figure")
    assert equation == r"\sum_i x_i"
    assert chart.startswith("Chart: Award.")


def test_charts_and_equations_are_vectors_and_no_font_is_the_machines(reader):
    assert not any(page.images for page in reader.pages)
    fonts = [f.get_object() for page in reader.pages for f in page["/Resources"]["/Font"].values()]
    assert {font["/BaseFont"].split("+")[1][:6] for font in fonts} == {"Annex-"}


def test_every_kind_of_block_is_printed(tmp_path):
    small = replace(CHART, small=True, title="words 8")
    blocks = (
        Note("words 1"),
        Bullets(("words 2",)),
        Formula(("words 3",)),
        KeyFigures((KeyFigure("12.5", "words 4", "MW"),)),
        Facts((("short", "words 5"), ("long", Cell("x" * 40, "words 6", Verdict.CONSISTENT)))),
        Actions((Action("to a page", Link("page")), Action("to the finding", Link("", "found")))),
        Finding(
            "found",
            "words 7",
            (VerdictCounts({Kind.PRICE: {Verdict.DISCREPANCY: 1234}}), small, small),
        ),
    )
    annex = replace(ANNEX, sections=(Section("all", "All", blocks),))
    text = " ".join(texts(read(annex, tmp_path)))
    assert set(re.findall(r"words (\d)", text)) == set("12345678")
    assert re.search(r"to the finding \(p\. [45]\)", text)
    assert "≠ 1,234 discrepancies" in text


def test_a_synthetic_annex_says_so_on_every_page_in_its_language(tmp_path):
    pages = texts(read(replace(ANNEX, synthetic=True), tmp_path, "es"))
    assert all("EJEMPLO SINTÉTICO" in text for text in pages)
    assert f"Página 2 de {len(pages)}" in pages[1]


def test_an_equation_that_is_not_latex_is_printed_as_text_with_a_warning(tmp_path, caplog):
    section = Section("model", "Model", (Equation(r"\frac{a"),))
    assert r"\frac{a" in texts(read(replace(ANNEX, sections=(section,)), tmp_path))[-1]
    assert "cannot be typeset" in caplog.text


def test_another_process_writes_the_same_bytes_dated_by_source_date_epoch(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    write_annex(prepare(ANNEX), "es", tmp_path)  # what a worker did before must not matter
    here = write_annex(prepare(ANNEX), "en", tmp_path).read_bytes()
    script = (
        "import pickle, sys, pathlib; from cotejo.publish.annex import prepare, write_annex;"
        "write_annex(prepare(pickle.load(sys.stdin.buffer)), 'en', pathlib.Path(sys.argv[1]))"
    )
    subprocess.run(
        [sys.executable, "-c", script, tmp_path / "other"],
        input=pickle.dumps(ANNEX),
        env=os.environ | {"PYTHONHASHSEED": "7", "TZ": "America/Guatemala"},
        check=True,
    )
    assert (tmp_path / "other/annexes/test-en.pdf").read_bytes() == here
    created = pypdf.PdfReader(io.BytesIO(here)).metadata.creation_date
    assert created.isoformat() == "2023-11-14T22:13:20+00:00"


def test_the_fetcher_serves_our_assets_and_refuses_a_file_that_exists(tmp_path):
    drawing = b'<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'
    (tmp_path / "other.svg").write_bytes(drawing)
    fetcher = pdf.asset_fetcher({"asset:0.svg": drawing})
    assert fetcher("asset:0.svg").read() == drawing
    page = f'<img src="{(tmp_path / "other.svg").as_uri()}">'
    with pytest.raises(FatalURLFetchingError):
        weasyprint.HTML(string=page, url_fetcher=fetcher).render()


def test_without_pango_the_message_names_the_package_to_install(tmp_path, monkeypatch, capsys):
    (tmp_path / "weasyprint.py").write_text("print('advice'); raise OSError('libpango')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint")
    with pytest.raises(InputError, match=r"apt install libpango-1\.0-0"):
        pdf.require_pango()
    assert capsys.readouterr().out == ""
