"""The document model. It holds no markup and no language, so site and annex cannot disagree."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

from cotejo.audit.check import Check, Verdict
from cotejo.figures import Origin
from cotejo.messages import Words


@dataclass(frozen=True)
class Paragraph:
    words: Words


@dataclass(frozen=True)
class Note:
    """A paragraph set apart: a caveat, or the mark of synthetic data."""

    words: Words
    kind: Literal["note", "caution", "synthetic"] = "note"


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
    """A place in the report: a page's path, such as `cases/x/checks`, and an anchor in it."""

    page: str
    anchor: str = ""


@dataclass(frozen=True)
class Cell:
    """A table cell with more to it than words. Numbers are already formatted."""

    words: Words
    recomputed: Words | None = None
    """Our value, shown beside the official one."""
    verdict: Verdict | None = None
    origin: Origin | None = None
    link: Link | None = None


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
    rows: tuple[tuple[Cell | Words, ...], ...]
    source: Words | None = None
    """Where the figures come from, and how to read them."""


Role: TypeAlias = Literal[
    "official", "recomputed", "maximum", "minimum", "award", "demand", "virtual", "other"
]


@dataclass(frozen=True)
class Series:
    """Values of a chart. `x` holds numbers, or words for categories; `None` in `y` is a gap."""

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


@dataclass(frozen=True)
class CheckList:
    """Checks of one case, each linked to its working."""

    case: str
    checks: tuple[Check, ...]


@dataclass(frozen=True)
class Section:
    id: str
    title: Words
    blocks: tuple[Block, ...]
    number: str = ""


Block: TypeAlias = (
    Paragraph | Note | Bullets | Equation | KeyFigures | Table | Chart | CheckList | Section
)
