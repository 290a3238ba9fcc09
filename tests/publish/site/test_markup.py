import html
import re

import markdown
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cotejo.publish.site.markup import literal, mathml

PIECES = [*"\\`*_{}[]()<>&#|!-+=:~.$\"' a1\n", "1.", "    ", "```", "http://a", "&amp;", "\x02"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join))
def test_any_text_comes_out_of_markdown_as_one_paragraph_of_the_same_characters(text):
    words = " ".join(text.replace("\x02", " ").split())
    written = markdown.markdown(str(literal(words)), extensions=["extra", "admonition"])
    inside = written.removeprefix("<p>").removesuffix("</p>")
    assert "<" not in inside
    assert html.unescape(inside) == words


def test_a_line_break_in_a_name_starts_no_block():
    assert markdown.markdown(str(literal("Sol\n\n    uno\x02"))) == "<p>Sol uno </p>"


def test_a_fraction_is_typeset():
    assert re.search(r"<mfrac>.*<mi>a</mi>.*<mn>2</mn>.*</mfrac>", mathml(r"\frac{a}{2}"))


def test_aligned_equations_are_rows_of_a_table():
    assert mathml(r"\begin{aligned} a &= b \\ c &= d \end{aligned}").count("<mtr>") == 2


@pytest.mark.parametrize(
    "latex",
    [
        r"\text{<script>alert(1)</script>}",
        r"\text{&#x3c;script&#x3e;}",
        r"\href{javascript:alert(1)}{x}",
        r"\style{background:url(picture.png)}{x}",
        r'\color{red" onclick="alert(1)}{x}',
        r"\frac{<script>",
    ],
)
def test_a_formula_cannot_carry_a_script_a_link_or_a_style(latex):
    assert not re.search(r"<script|href=|style=|onclick=", mathml(latex))


def test_a_formula_that_does_not_parse_is_shown_as_written():
    assert html.unescape(mathml(r"\frac{")) == r"<code>\frac{</code>"
