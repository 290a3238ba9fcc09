"""One page of the document model, in one language, as Markdown."""

import json
import re
from collections.abc import Iterable
from functools import cache

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from cotejo import bundle
from cotejo.audit.check import STANDINGS
from cotejo.messages import Words, msg, say
from cotejo.publish import palette
from cotejo.publish.site import charts, tables
from cotejo.publish.site.addresses import Place
from cotejo.publish.site.markup import literal, mathml, one_line
from cotejo.publish.site.navigation import Entry, Navigation
from cotejo.publish.site.terms import TermMarker
from cotejo.publish.site.written import written_text
from cotejo.report.chart_table import chart_table
from cotejo.report.document import Block, Cell, Chart, Link, Page


@cache
def templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(bundle.TEMPLATES / "site" / "pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    environment.globals |= {
        "palette": palette,
        "charts": charts,
        "verdicts": STANDINGS,
        "chart_table": chart_table,
        "chart_file": chart_file,
        "column_widths": tables.column_widths,
        "marks_in": tables.marks_in,
        "narrow_layout": tables.narrow_layout,
        "mathml": mathml,
        "msg": msg,
        "runs": _runs,
        "verdicts_in": tables.verdicts_in,
    }
    environment.filters |= {"kind": _kind, "script": _script, "anchor": _anchor}
    environment.tests["cell"] = lambda value: isinstance(value, Cell)
    return environment


def chart_file(chart: Chart) -> str:
    """The name of a chart's CSV, which lies beside its page."""
    return f"chart-{re.sub(r'[^A-Za-z0-9_.-]', '_', chart.id)}.csv"


def page_markdown(page: Page, place: Place) -> str:
    terms = TermMarker(place)
    language = place.language

    def text(words: Words) -> str:
        return one_line(say(words, language))

    return (
        templates()
        .get_template("page.md.jinja")
        .render(
            page=page,
            language=language,
            url=place.url,
            text=text,
            t=lambda key, **fields: text(msg(key, **fields)),
            markdown=lambda words: literal(text(words).strip()),
            prose=lambda words: terms.prose(text(words)),
            written=lambda block: Markup(written_text(block, language)),
        )
    )


def front_matter(
    page: Page, place: Place, navigation: Navigation, *, searched: bool, notice: str = ""
) -> str:
    """What the theme needs around a page's content. MkDocs prints `title` unescaped."""
    language = place.language

    def text(words: Words) -> str:
        return one_line(say(words, language))

    def links(entries: list[Entry]) -> list[dict[str, object]]:
        return [
            {"label": text(e.label), "url": place.url(Link(e.path)), "current": e.current}
            for e in entries
        ]

    group, neighbours = navigation.neighbours(page)
    other = place.translation
    facts = {
        "title": str(escape(text(page.title))),
        "description": str(escape(text(page.description or msg("site.tagline")))),
        "lang": language,
        "language_root": place.prefix,
        "home": place.url(Link("")),
        "translation": {
            "lang": other.language,
            "label": say(msg("site.language"), other.language),
            "url": place.url(other),
        },
        "sections": links(navigation.sections(page)),
        "group": text(group),
        "neighbours": links(neighbours),
        "words": {
            "tagline": text(msg("site.tagline")),
            "footer": text(msg("site.footer")),
            "skip": text(msg("site.skip")),
            "sections": text(msg("site.sections")),
            "contents": text(msg("site.contents")),
            "dark": text(msg("site.dark")),
            "light": text(msg("site.light")),
        },
        "search": {"exclude": not searched},
        "english_notice": notice,
    }
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return f"---\n{yaml.dump(facts, Dumper=dumper, allow_unicode=True, width=10_000)}---\n\n"


def _kind(block: Block) -> str:
    return type(block).__name__


def _runs(blocks: Iterable[Block]) -> list[tuple[str, list[Block]]]:
    """Blocks in order, with neighbours that share a frame gathered under the frame's name."""
    runs: list[tuple[str, list[Block]]] = []
    for block in blocks:
        frame = "small-charts" if isinstance(block, Chart) and block.small else ""
        frame = {"Working": "workings", "Finding": "findings"}.get(_kind(block), frame)
        if not runs or runs[-1][0] != frame:
            runs.append((frame, []))
        runs[-1][1].append(block)
    return runs


def _script(data: object) -> Markup:
    """JSON that cannot end its `script` element."""
    written = json.dumps(data, separators=(",", ":"), allow_nan=False)
    return Markup(written.replace("<", r"\u003c").replace("&", r"\u0026"))


def _anchor(name: str) -> str:
    """An id as Markdown's attribute lists can hold it."""
    return re.sub(r"[^\w.:/-]", "-", name)
