"""The manual is held to the product: its tutorial runs, and its lists are complete."""

import doctest
import re
import shlex

import openpyxl
import pypdf
import typer

from cotejo import bundle
from cotejo.cli import application
from support import manual
from support.cli import run

MANUAL = bundle.DOCS / "manual"
STEP = re.compile(
    r"In the sheet `(?P<sheet>\w+)`[^\n]*\n\n(?P<table>(?:\|[^\n]*\n)+)"
    r"|```(?P<kind>sh|text)\n(?P<lines>.*?)```",
    re.DOTALL,
)


def page(name):
    return (MANUAL / name).read_text(encoding="utf-8")


def rows_of(table):
    header, _, *rows = (
        [cell.strip() for cell in line.strip("|").split("|")] for line in table.splitlines()
    )
    for first, *rest in rows:
        span = re.fullmatch(r"(\d+) … (\d+)", first)
        for key in map(str, range(int(span[1]), int(span[2]) + 1)) if span else [first]:
            yield dict(zip(header, [key, *rest], strict=True))


def type_into(path, name, table):
    book = openpyxl.load_workbook(path)
    sheet = book[name]
    for number, row in enumerate(rows_of(table), 2):
        if name == "case":
            (label,) = (cell for cell in sheet["A"] if cell.value == row["setting"])
            label.offset(column=1).value = row["value"]
            continue
        for heading, text in row.items():
            (top,) = (cell for cell in sheet[1] if cell.value == heading)
            as_text = sheet.column_dimensions[top.column_letter].number_format == "@"
            numeric = re.fullmatch(r"[\d.]+", text) and not as_text
            sheet.cell(number, top.column, float(text) if numeric else text)
    book.save(path)


def test_the_tutorial_turns_a_typed_workbook_into_a_site_and_annexes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for step in STEP.finditer(page("add-a-tender.md")):
        if step["sheet"]:
            type_into(tmp_path / "next.xlsx", step["sheet"], step["table"])
        for line in (step["lines"] or "").splitlines():
            if step["kind"] == "sh":
                result = run(*shlex.split(line)[1:])
                assert result.code == 0, result.out + result.err
            else:
                assert line in result.out
    checks = run("check", "next.xlsx", "--json").json["checks"]
    assert {c["id"]: c["verdict"] for c in checks if c["verdict"] != "reproduced"} == {
        "constraints.steady_mw.untested": "unverifiable",
        "constraints.energy_balance.untested": "unverifiable",
        "constraints.energy_within_mw.untested": "unverifiable",
    }
    assert "optimality" in {check["family"] for check in checks}
    home = (tmp_path / "site" / "index.html").read_text(encoding="utf-8")
    assert "Tender 1-2027" in home
    assert re.search(r"35\.0\sMW", home)
    for language in ("en", "es"):
        annex = pypdf.PdfReader(tmp_path / "site" / "annexes" / f"next-{language}.pdf")
        assert "Example Hydro" in " ".join(leaf.extract_text() for leaf in annex.pages)


def test_the_python_examples_run():
    outcome = doctest.testfile(str(MANUAL / "python.md"), module_relative=False)
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


def test_the_case_format_page_is_current():
    assert page("case-format.md") == manual.case_format(), "Run `make reference`."


def test_every_command_and_flag_is_in_the_manual():
    text = page("commands.md")
    for name, command in typer.main.get_command(application()).commands.items():
        (usage,) = re.findall(rf"^cotejo {name} .*(?:\n  .*)*", text, re.MULTILINE)
        flags = {flag for option in command.params for flag in option.opts if flag[0] == "-"}
        assert set(re.findall(r"--[a-z-]+", usage)) == flags, name
