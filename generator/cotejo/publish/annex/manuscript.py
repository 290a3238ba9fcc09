"""An annex ready to print: the work that its languages share is done."""

from collections.abc import Mapping
from dataclasses import dataclass

from cotejo.publish.annex.equations import Line, typeset
from cotejo.report.document import Annex, Chart, Equation, Table, walk

_CELLS_IN_A_CHART = 50
"""A chart takes about as long to print as so many cells of a table."""


@dataclass(frozen=True)
class Manuscript:
    annex: Annex
    equations: Mapping[str, tuple[Line, ...]]
    """By their LaTeX."""
    effort: int
    """Roughly proportional to the time that printing takes."""


def prepare(annex: Annex) -> Manuscript:
    blocks = list(walk((annex.conclusion, *annex.sections)))
    equations = {b.latex: typeset(b.latex) for b in blocks if isinstance(b, Equation)}
    cells = sum(len(b.rows) * len(b.columns) for b in blocks if isinstance(b, Table))
    charts = sum(isinstance(b, Chart) for b in blocks)
    return Manuscript(annex, equations, cells + _CELLS_IN_A_CHART * charts)
