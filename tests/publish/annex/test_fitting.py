import re

import pytest
from weasyprint.formatting_structure import boxes

from cotejo.audit.check import Verdict
from cotejo.publish.annex import prepare
from cotejo.publish.annex.equations import typeset
from cotejo.publish.annex.fitting import fit
from cotejo.publish.annex.pdf import lay_out
from cotejo.report.document import Annex, Cell, Facts, Heading, Section, Table

CHECKED = Cell("12,345.67", "12,345.68", Verdict.REPRODUCED)
PROSE = "Distribuidora de Electricidad de Occidente, Sociedad Anónima. " * 4


def table(*rows, heading="Column"):
    columns = tuple(Heading(f"{heading} {n}", numeric=n > 0) for n in range(len(rows[0])))
    return Table("table", "Title", columns, rows)


def printed(part):
    return [[box.text.replace("\xa0", " ") for box in row] for row in part.grid.rows]


def test_a_recomputed_column_stands_beside_the_official_one():
    (part,) = fit(table(("a", CHECKED), ("b", CHECKED), ("c", "7")), "en")
    assert printed(part) == [
        ["a", "12,345.67", "✓ 12,345.68"],
        ["b", "12,345.67", "✓ 12,345.68"],
        ["c", "7", ""],
    ]


def test_a_recomputed_total_stands_under_the_official_one():
    (part,) = fit(table(("a", "1"), ("b", "2"), ("total", CHECKED)), "es")
    assert printed(part)[2:] == [["total", "12,345.67"], ["recalculado", "✓ 12,345.68"]]


def test_a_wide_table_is_split_and_each_part_keeps_the_row_names():
    values = [f"{n},000.00" for n in range(100, 136)]
    parts = fit(table(("row", *values)), "en")
    rows = [printed(part)[0] for part in parts]
    assert len(parts) > 1
    assert {row[0] for row in rows} == {"row"}
    assert [value for row in rows for value in row[1:]] == values


def test_a_long_narrow_table_is_set_in_runs_side_by_side():
    (part,) = fit(table(*((f"h{n}", str(n)) for n in range(23))), "en")
    assert printed(part)[0] == ["h0", "0", "", "h8", "8", "", "h16", "16"]
    assert printed(part)[-1] == ["h7", "7", "", "h15", "15", "", "", ""]


def test_a_long_equation_breaks_before_a_sign_and_never_inside_a_fraction():
    lines = typeset("x = " + " + ".join([r"\frac{PG_{i+1} + PPG_i}{1000 - a}"] * 12))
    assert len(lines) > 1
    assert all(line.latex.startswith(r"{}+ \frac") for line in lines[1:])
    assert sum(line.latex.count(r"\frac") for line in lines) == 12


def test_brackets_around_a_sum_are_about_as_tall_as_the_sum():
    bare, bracketed = (
        float(re.search(r'height="([\d.]+)"', typeset(latex)[0].svg)[1])
        for latex in (r"\sum_i x_i", r"\left( \sum_i x_i \right)")
    )
    assert bare <= bracketed < 2 * bare


def test_an_equation_nested_beyond_reason_is_left_as_text():
    assert typeset("{x" * 40 + "}" * 40) == ()


AWKWARD = {
    "many columns": table(("row", *[CHECKED] * 30)),
    "prose in every column": table((PROSE,) * 9),
    "a word wider than the page": table(("W" * 300, "1"), ("a", "9" * 200)),
    "long headings": table(("row", *["1"] * 12), heading=PROSE),
    "one column": table((PROSE * 3,)),
    "no rows": Table("table", "Title", (Heading("a"), Heading("b")), ()),
    "characters that the typeface lacks": table(("⇒∀∈⊂" * 9, *["⊕⊗⊕⊗"] * 14)),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_no_table_overflows_its_page_and_no_text_its_cell(name):
    section = Section("tables", "Tables", (AWKWARD[name],))
    annex = Annex("test", "Test", "", Facts(()), "", Section("first", "First", ()), (section,))
    cells = 0
    for page in lay_out(prepare(annex), "es").pages[3:]:
        frame = page._page_box
        for cell in frame.descendants():
            if isinstance(cell, boxes.TableCellBox):
                cells += 1
                edge = cell.border_box_x() + cell.border_width()
                assert edge <= frame.content_box_x() + frame.width + 1
                words = [box for box in cell.descendants() if isinstance(box, boxes.TextBox)]
                assert all(box.position_x + box.width <= edge for box in words)
    assert cells >= len(AWKWARD[name].columns)
