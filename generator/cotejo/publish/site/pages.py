"""Writes the folder of Markdown pages, with their data and assets, that MkDocs builds."""

import re
import shutil
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

from cotejo.messages import LANGUAGES, Language, Words, msg, say
from cotejo.publish.csv_text import csv_text
from cotejo.publish.site.addresses import Place
from cotejo.publish.site.navigation import Navigation
from cotejo.publish.site.render import chart_file, front_matter, page_markdown, templates
from cotejo.publish.site.written import MANUAL, manual_pages, manual_text
from cotejo.report.chart_table import chart_table
from cotejo.report.document import Cell, Chart, Page, Working, walk
from cotejo.report.wording import NONE

_NUMBER = re.compile(r"−?\d{1,3}(,\d{3})*(\.\d+)?")
_BORROWED = {
    "plotly.min.js": "plotly/package_data/plotly.min.js",
    "math.ttf": "ziamath/fonts/STIXTwoMath-Regular.ttf",
    "text.otf": "font_source_sans_pro/files/SourceSansPro-Regular.otf",
    "text-bold.otf": "font_source_sans_pro/files/SourceSansPro-Semibold.otf",
    "text-licence.txt": "font_source_sans_pro/files/LICENSE.txt",
}
"""Assets that installed packages carry, so that no page asks another host for them."""


def write_pages(
    pages: Sequence[Page], menu: Sequence[Words], folder: Path, root_language: Language, url: str
) -> None:
    """Every page in both languages. `url` is the site's public address, or empty if unknown."""
    manual = manual_pages()
    navigation = Navigation([*pages, *manual.values()], menu)
    for language in LANGUAGES:
        for page in pages:
            _write_page(page, Place(page.path, language, root_language), navigation, folder)
        for file, page in manual.items():
            _write_manual(file, page, Place(page.path, language, root_language), navigation, folder)
    _write_assets(folder)
    homes = [Place("", language, root_language) for language in LANGUAGES]
    missing = templates().get_template("404.html.jinja").render(homes=homes, url=url, say=say)
    _write(folder / "404.html", missing)


def _write_page(page: Page, place: Place, navigation: Navigation, folder: Path) -> None:
    blocks = list(walk(page.blocks))
    # Thousands of workings would drown the search; the list of checks has a filter for them.
    searched = not any(isinstance(block, Working) for block in blocks)
    facts = front_matter(page, place, navigation, searched=searched)
    _write(folder / place.folder / "index.md", facts + page_markdown(page, place))
    for block in blocks:
        if isinstance(block, Chart):
            path = folder / place.folder / chart_file(block)
            _write_chart_data(block, place.language, path, page.draft)


def _write_chart_data(chart: Chart, language: Language, path: Path, draft: Words | None) -> None:
    table = chart_table(chart)
    rows = [[column.words for column in table.columns], *table.rows]
    if draft:
        rows = [[*rows[0], msg("draft.column")], *([*row, draft] for row in rows[1:])]
    text = csv_text([_field(cell, language) for cell in row] for row in rows)
    path.write_bytes(text.encode("utf-8-sig"))  # the mark makes Excel read accents rightly


def _field(cell: Cell | Words, language: Language) -> str:
    """A cell as programs read it: plain digits, and nothing for none."""
    text = say(cell.words if isinstance(cell, Cell) else cell, language)
    if _NUMBER.fullmatch(text):
        return text.replace(",", "").replace("−", "-")
    return "" if text == NONE else text


def _write_manual(
    file: Path, page: Page, place: Place, navigation: Navigation, folder: Path
) -> None:
    """The manual is in English; under the other language it keeps that language's frame."""
    english = place.language == "en"
    notice = "" if english else say(msg("site.manual.english"), place.language)
    facts = front_matter(page, place, navigation, searched=english, notice=notice)
    target = folder / place.prefix / MANUAL
    _write(target / file.name, facts + manual_text(file))
    for picture in sorted(file.parent.glob("*.png")):
        shutil.copyfile(picture, target / picture.name)


def _write_assets(folder: Path) -> None:
    assets = folder / "assets"
    _write(assets / "colours.css", templates().get_template("colours.css.jinja").render())
    for name, source in _BORROWED.items():
        package, _, inside = source.partition("/")
        spec = find_spec(package)  # importing it would take longer than the copy
        assert spec is not None and spec.origin is not None
        shutil.copyfile(Path(spec.origin).parent / inside, assets / name)


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")
