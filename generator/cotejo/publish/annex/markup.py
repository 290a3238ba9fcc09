"""The annex as HTML for print, with the fonts and drawings that the HTML refers to."""

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, partial
from typing import Any, TypeVar

import jinja2

from cotejo import bundle
from cotejo.messages import Language, msg
from cotejo.publish import palette
from cotejo.publish.annex import charts, fitting, fonts, grid
from cotejo.publish.annex.manuscript import Manuscript
from cotejo.publish.clock import build_time
from cotejo.publish.printable import printable
from cotejo.report.document import Block, Chart, Finding, Section

B = TypeVar("B", bound=Block)

_CONTENTS_DEPTH = 3


class _Assets:
    """Files held in memory, each under an address that only our fetcher answers."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}

    def add(self, content: str | bytes, suffix: str) -> str:
        address = f"asset:{len(self.files)}.{suffix}"
        self.files[address] = content.encode() if isinstance(content, str) else content
        return address


def compose(manuscript: Manuscript, language: Language) -> tuple[str, dict[str, bytes]]:
    """The HTML, and its assets by address."""
    annex, assets = manuscript.annex, _Assets()
    anchors: Counter[str] = Counter()
    sections = [_distinct(section, anchors) for section in (annex.conclusion, *annex.sections)]
    html = _template().render(
        annex=annex,
        language=language,
        created=build_time().isoformat(),
        contents=list(_contents(sections, 1)),
        faces=[(face, assets.add(face.path.read_bytes(), "ttf")) for face in fonts.FACES],
        conclusion=sections[0],
        sections=sections[1:],
        targets=anchors,
        equations=manuscript.equations,
        say=partial(printable, language=language),
        fit=partial(fitting.fit, language=language),
        boxes_of=partial(grid.boxes_of, language=language),
        key_to_marks=partial(grid.key_to_marks, language=language),
        chart_svg=partial(charts.chart_svg, language=language),
        embed=partial(assets.add, suffix="svg"),
    )
    return html, assets.files


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(bundle.TEMPLATES / "annex"),
        autoescape=True,
        extensions=["jinja2.ext.do"],
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        msg=msg,
        kind=lambda block: type(block).__name__,
        runs=_runs,
        palette=palette,
        type_sizes=fitting.TYPE_SIZES,
        text_width=fonts.TEXT_WIDTH,
        small_width=charts.SMALL_WIDTH,
    )
    return environment.get_template("annex.html.jinja")


def _distinct(block: B, seen: Counter[str]) -> B:
    """The block, with a number after each id that an earlier block has: ids are anchors."""
    changes: dict[str, Any] = {}
    if name := getattr(block, "id", ""):
        seen[name] += 1
        changes["id"] = name if seen[name] == 1 else f"{name}~{seen[name]}"
    if isinstance(block, Section | Finding):
        changes["blocks"] = tuple(_distinct(inner, seen) for inner in block.blocks)
    return replace(block, **changes)


def _contents(blocks: Iterable[Block], depth: int) -> Iterator[tuple[int, Section]]:
    for block in blocks:
        if isinstance(block, Section) and depth <= _CONTENTS_DEPTH:
            yield depth, block
            yield from _contents(block.blocks, depth + 1)


def _runs(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """Each block alone, but small charts two by two."""
    for small, group in itertools.groupby(blocks, lambda b: isinstance(b, Chart) and b.small):
        run, length = list(group), 2 if small else 1
        yield from (run[n : n + length] for n in range(0, len(run), length))
