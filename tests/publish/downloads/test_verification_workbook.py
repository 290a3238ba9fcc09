"""The workbook is recalculated by formualizer, an engine that shares nothing with Cotejo."""

import io
import zipfile

import formualizer
import openpyxl
import pytest

from cotejo import bundle
from cotejo.audit.check import Check, Implied
from cotejo.audit.run import Audit, audit
from cotejo.cases.load import load_case
from cotejo.figures import Computed, Figure, Interval, Unknown, greatest, least, total
from cotejo.publish.downloads.workbook import workbook_bytes
from support.cases import audited, write_case

OFFICIAL, RECOMPUTED, AGREES, LOW, HIGH = 6, 8, 10, 13, 14
A, B, C = Figure("t/r/a", "12.0"), Figure("t/r/b", "3.0"), Figure("t/r/c", "2.0")


@pytest.fixture
def workbook(tmp_path):
    def of(*checks, **header):
        return workbook_bytes(Audit(load_case(write_case(tmp_path, header)), checks))

    return of


def check(official, computed, **more):
    return Check("relations.x", "Title", Figure("t/r/official", official), computed, **more)


def engine(content):
    """The workbook without the results that were stored in it."""
    stripped = io.BytesIO()
    openpyxl.load_workbook(io.BytesIO(content)).save(stripped)
    return formualizer.Workbook.from_bytes(stripped.getvalue())


def result(book, column):
    book.evaluate_all()
    return book.get_value("relations", 3, column)


@pytest.mark.parametrize(
    ("formula", "by_hand"),
    [
        (A - (B - C), 11),
        (A / (B * C), 2),
        (A / B / C, 2),
        ((A + B) * C, 30),
        (A * (B / C), 18),
        ((1 + B / 100) ** 2, 1.0609),
        ((C**2) ** 3, 64),
        (C**-2, 0.25),
        (-1.5 * A - -2, -16),
        (greatest([A - B, least([B, C])]), 9),
        (least([A + n for n in range(300)]), 12),
        (A * 1e-7, 0.0000012),
    ],
)
def test_a_formula_keeps_the_order_of_its_arithmetic(workbook, formula, by_hand):
    book = engine(workbook(check("0", formula)))
    assert "figures!" in book.get_formula("relations", 3, RECOMPUTED)
    assert result(book, RECOMPUTED) == pytest.approx(by_hand)


def test_changing_a_figure_changes_the_result_and_breaks_the_agreement(workbook):
    book = engine(workbook(check("15.1", A + B)))
    assert [result(book, c) for c in (LOW, HIGH, AGREES)] == [14.9, 15.1, True]
    assert book.get_value("figures", 4, 1) == "t/r/a"
    book.set_value("figures", 4, 2, 11.9)
    assert [result(book, c) for c in (RECOMPUTED, AGREES)] == [14.9, False]


@pytest.mark.parametrize(
    ("official", "sense", "agrees"),
    [
        ("9", "at_most", True),
        ("16", "at_most", False),
        ("16", "at_least", True),
        ("9", "at_least", False),
    ],
)
def test_a_limit_binds_on_one_side_only(workbook, official, sense, agrees):
    assert result(engine(workbook(check(official, A + B, sense=sense))), AGREES) is agrees


def test_two_printings_that_only_touch_do_not_agree(workbook):
    assert result(engine(workbook(check("12.1", A))), AGREES) is False


def test_an_unpublished_input_takes_its_implied_value_or_else_gives_only_a_range(workbook):
    fuel = Unknown("fuel", "Fuel price", Interval.of(0, 100))
    implied = (Implied("fuel", "Fuel price", 9, 11),)
    book = engine(workbook(check("20", C * fuel, implied=implied)))
    assert (book.get_value("inputs", 3, 2), result(book, RECOMPUTED)) == (10, 20)
    book = engine(workbook(check("20", C * fuel)))
    assert [result(book, c) for c in (RECOMPUTED, LOW, HIGH, AGREES)] == [None, 0, 205, True]


@pytest.mark.parametrize(
    "computed", [Computed("Optimum", Interval.of(11999, 12001), (A,)), total([A] * 1000)]
)
def test_a_solvers_result_or_an_overlong_formula_is_a_plain_number(workbook, computed):
    sheet = openpyxl.load_workbook(io.BytesIO(workbook(check("12000", computed))))["relations"]
    assert sheet.cell(3, RECOMPUTED).value == 12000


@pytest.mark.parametrize("name", ["=1+1", "{=1+1}", "<r><t>x</t></r>", "mailto:x"])
def test_a_name_stays_text(workbook, name):
    book = openpyxl.load_workbook(io.BytesIO(workbook(Check("relations.x", name))))
    cell = book["relations"]["B3"]
    assert (cell.value.strip(), cell.data_type, cell.hyperlink) == (name, "s", None)


def test_every_sheet_of_a_synthetic_case_says_so(workbook):
    book = openpyxl.load_workbook(io.BytesIO(workbook(check("15", A + B), synthetic=True)))
    assert book.sheetnames == ["about", "relations", "figures"]
    assert all(sheet["A1"].value.startswith("SYNTHETIC") for sheet in book)


def test_the_file_holds_no_trace_of_the_clock(workbook, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    archive = zipfile.ZipFile(io.BytesIO(workbook(check("15", A + B))))
    assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
    assert archive.read("docProps/core.xml").count(b"2023-11-14T22:13:20Z") == 2


@pytest.mark.parametrize("case_id", sorted(p.parent.name for p in bundle.DATA.glob("*/case.yaml")))
def test_recalculating_a_bundled_workbook_agrees_with_every_check(case_id):
    audit = audited(case_id)
    book = engine(workbook_bytes(audit))
    book.evaluate_all()
    for family in {each.family for each in audit.checks}:
        for row, each in enumerate(audit.matching(f"{family}.*"), 3):
            assert book.get_value(family, row, 1) == each.id
            expected = None if each.shortfall is None else each.agrees
            assert book.get_value(family, row, AGREES) is expected, each.id
            if each.computed is not None and not each.computed.unknowns:
                ours = book.get_value(family, row, RECOMPUTED)
                assert ours == pytest.approx(float(each.computed), rel=1e-9, abs=1e-6), each.id


def test_a_row_gives_its_kind_and_calls_a_defect_of_our_scan_no_discrepancy(tmp_path):
    folder = write_case(
        tmp_path,
        figures="id,value\na,10\nb,70\n",
        relations="id,kind,official,terms\ntwice,same,figures/a,figures/b\n",
        explanations="id,checks,cause,changes_award,title_en,explanation_en\n"
        "seven,relations.twice,scan,no,A 1 read as 7,It is smudged.\n",
    )
    book = openpyxl.load_workbook(io.BytesIO(workbook_bytes(audit(load_case(folder)))))
    row = [cell.value for cell in book["relations"][3]]
    assert row[3].endswith("Scan defect / Defecto de escaneo")
    assert row[-1] == "Arithmetic / Aritmética"
