"""The document model. It holds no markup and no language, so site and annex cannot disagree."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from cotejo.audit.check import Defect, Kind, Standing, Verdict
from cotejo.figures import Origin
from cotejo.messages import Words


@dataclass(frozen=True)
class Paragraph:
    words: Words


@dataclass(frozen=True)
class Note:
    """A paragraph set apart: a caveat, or the mark of synthetic data or of a draft."""

    words: Words
    kind: Literal["note", "caution", "synthetic", "draft"] = "note"


@dataclass(frozen=True)
class Bullets:
    items: tuple[Words, ...]


@dataclass(frozen=True)
class Equation:
    latex: str
    caption: Words | None = None


@dataclass(frozen=True)
class KeyFigure:
    value: Words
    label: Words
    unit: Words = ""


@dataclass(frozen=True)
class KeyFigures:
    items: tuple[KeyFigure, ...]


@dataclass(frozen=True)
class Link:
    """A place in the report: a page's path, such as `cases/x/checks`, and an anchor in it.

    Every block's `id` is an anchor. In an annex, a link works only if the anchor is in the annex.
    """

    page: str
    anchor: str = ""


@dataclass(frozen=True)
class File:
    """A file by its path from the site's root. `{language}` stands for the reader's."""

    path: str


@dataclass(frozen=True)
class Download:
    """A file that the downloads page lists: of one case, or of all if `case` is empty."""

    path: str
    title: Words
    about: Words
    case: str = ""


@dataclass(frozen=True)
class Action:
    """Words that lead somewhere."""

    words: Words
    target: Link | File
    about: Words | None = None


@dataclass(frozen=True)
class Actions:
    """A list of links, or a row of buttons of which the first is the main one."""

    items: tuple[Action, ...]
    buttons: bool = False


@dataclass(frozen=True)
class Cell:
    """A table cell with more to it than words. Numbers are already formatted."""

    words: Words
    recomputed: Words | None = None
    """Our value, shown beside the official one."""
    verdict: Standing | None = None
    origin: Origin | None = None
    link: Link | File | None = None


Row: TypeAlias = tuple[Cell | Words, ...]


@dataclass(frozen=True)
class Facts:
    """A short list of labels, each with its value."""

    items: tuple[tuple[Words, Cell | Words], ...]


@dataclass(frozen=True)
class Heading:
    """A table's column."""

    words: Words
    numeric: bool = False


@dataclass(frozen=True)
class Table:
    id: str
    title: Words
    columns: tuple[Heading, ...]
    rows: tuple[Row, ...]
    source: Words | None = None
    """Where the figures come from, and how to read them."""
    searchable: bool = False
    """The site lets the reader sort it, and filter it by text and by verdict."""


Role: TypeAlias = Literal[
    "official", "recomputed", "maximum", "minimum", "award", "demand", "virtual", "other"
]


@dataclass(frozen=True)
class Series:
    """Values of a chart. `x` holds numbers, or words for categories; `None` in `y` is a gap.

    On a numeric axis, a `step` holds each `y` from its `x` to the next.
    """

    name: Words
    mark: Literal["bar", "line", "step", "area", "point"]
    x: tuple[float | Words, ...]
    y: tuple[float | None, ...]
    role: Role = "other"
    """Fixes the colour; `other` takes the palette's next."""
    inferred: bool = False
    """Drawn hatched, dashed or hollow, because it was not published."""
    labels: tuple[Words, ...] = ()
    """A name for each point, for its tooltip and its table row."""
    verdict: Verdict | None = None
    """Takes this verdict's colour, and a marker of its own, instead of the role's."""
    slot: int | None = None
    """A place in the palette, so that one thing keeps its colour from chart to chart."""


@dataclass(frozen=True)
class Chart:
    """Described once, then drawn with Plotly for the web and as SVG for print."""

    id: str
    title: Words
    x_title: Words
    y_title: Words
    series: tuple[Series, ...]
    subtitle: Words | None = None
    source: Words | None = None
    stacked: bool = False
    """Bars and areas pile up; lines and points never do."""
    horizontal: bool = False
    """Categories run down the side, for long names."""
    log_axes: bool = False
    decimals: int = 2
    from_zero: bool = True
    """False lets a chart of lines and points fit its values, where they lie close together."""
    small: bool = False
    """One of many alike: two may stand side by side."""


@dataclass(frozen=True)
class VerdictCounts:
    """How many checks of each kind have each verdict, and where they are listed.

    The kinds that bear on an award lead. Arithmetic follows, and last the defects of our scan.
    """

    kinds: Mapping[Kind, Mapping[Standing, int]]
    link: Link | None = None

    @property
    def leading(self) -> dict[Kind, dict[Verdict, int]]:
        found = {kind: self._present(kind) for kind in Kind if kind is not Kind.ARITHMETIC}
        return {kind: counts for kind, counts in found.items() if counts}

    @property
    def arithmetic(self) -> dict[Verdict, int]:
        return self._present(Kind.ARITHMETIC)

    @property
    def scan_defects(self) -> int:
        return sum(counts.get(Defect.SCAN, 0) for counts in self.kinds.values())

    @property
    def verdicts(self) -> list[Verdict]:
        """Those that some check has."""
        return [v for v in Verdict if any(counts.get(v) for counts in self.kinds.values())]

    def _present(self, kind: Kind) -> dict[Verdict, int]:
        counts = self.kinds.get(kind, {})
        return {verdict: counts[verdict] for verdict in Verdict if counts.get(verdict)}


@dataclass(frozen=True)
class Formula:
    """Arithmetic in plain text, on lines that may wrap: in letters, then in numbers."""

    lines: tuple[Words, ...]


@dataclass(frozen=True)
class Finding:
    """A card for one discrepancy, or several with one cause. `link` leads to its full account."""

    id: str
    title: Words
    blocks: tuple[Block, ...]
    link: Link | None = None


@dataclass(frozen=True)
class Lead:
    """The question that opens a page, its answer, and beside that what the answer rests on."""

    id: str
    question: Words
    title: Words
    blocks: tuple[Block, ...]
    beside: tuple[Block, ...]


@dataclass(frozen=True)
class Working:
    """One check in full. Its id is the check's, and its permanent anchor. The site folds it."""

    id: str
    title: Words
    verdict: Standing
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Written:
    """A page of our own Markdown, `docs/NAME.LANGUAGE.md`. Only the site has these."""

    id: str
    name: str


@dataclass(frozen=True)
class Section:
    id: str
    title: Words
    blocks: tuple[Block, ...]
    number: str = ""


Block: TypeAlias = (
    Paragraph
    | Note
    | Bullets
    | Equation
    | Formula
    | KeyFigures
    | Facts
    | VerdictCounts
    | Actions
    | Table
    | Chart
    | Finding
    | Lead
    | Working
    | Written
    | Section
)


@dataclass(frozen=True)
class Page:
    """A page of the site. The home page's path is empty."""

    path: str
    title: Words
    blocks: tuple[Block, ...]
    menu: tuple[Words, ...] = ()
    """Its place in the navigation, from the top level to its own label. Empty if it has none."""
    description: Words = ""
    """One sentence, for search engines and link previews."""
    synthetic: bool = False
    """True if its figures are invented. Its first block then says so."""
    draft: Words | None = None
    """What its charts' data must say, if they draw on a draft."""


@dataclass(frozen=True)
class Annex:
    """A case's printed report: cover, conclusion, then the contents and the sections."""

    case: str
    title: Words
    subtitle: Words
    cover: Facts
    notice: Words
    """For the cover: who did not write it, and what a discrepancy does not mean."""
    conclusion: Section
    """Fits one page."""
    sections: tuple[Section, ...]
    date: datetime.date | None = None
    """The official text's."""
    synthetic: bool = False
    """True if its figures are invented. Every page must then say so."""
    draft: bool = False
    """True if the gate does not pass it. Every page must then say so."""


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    """Every block, and every block inside it, in reading order."""
    for block in blocks:
        yield block
        if isinstance(block, Section | Finding | Working):
            yield from walk(block.blocks)
        elif isinstance(block, Lead):
            yield from walk((*block.blocks, *block.beside))
