"""The colours of charts and verdicts, shared by the site and the annex."""

import itertools
from typing import NamedTuple

from cotejo.audit.check import Defect, Standing, Verdict
from cotejo.figures import Origin
from cotejo.report.document import Chart, Role


class Colour(NamedTuple):
    """One colour as it is drawn on white, and on the site's dark background."""

    light: str
    dark: str


_BLUE = Colour("#2f5f9f", "#7fb0ec")
_ORANGE = Colour("#d4761a", "#f0a558")
_PURPLE = Colour("#7a4f9e", "#bb97dd")

ROLE_COLOURS: dict[Role, Colour] = {
    "official": _BLUE,
    "recomputed": _ORANGE,
    "maximum": Colour("#c4312b", "#f2807a"),
    "minimum": Colour("#2b8048", "#6cc88c"),
    "award": Colour("#9aa3ad", "#77818e"),
    "demand": Colour("#1c2733", "#e8ecf1"),
    "virtual": Colour("#9c2f62", "#e88ab5"),
}

CYCLE = (
    _BLUE,
    _ORANGE,
    Colour("#1f8a82", "#54c4ba"),
    _PURPLE,
    Colour("#b39312", "#dcc24f"),
    Colour("#5aa5d6", "#3f86b5"),
    Colour("#8a5a3c", "#c49474"),
    Colour("#6f9a35", "#a3cb6a"),
    Colour("#d9738f", "#c9607e"),
    Colour("#586574", "#a5b1bf"),
)
"""For series that have no role."""

VERDICT_COLOURS: dict[Standing, Colour] = {
    Verdict.REPRODUCED: Colour("#1a6b45", "#6fd0a0"),
    Verdict.CONSISTENT: Colour("#235a9e", "#8ab8f0"),
    Verdict.DISCREPANCY: Colour("#b3261e", "#ff9a90"),
    Verdict.UNVERIFIABLE: Colour("#5a6470", "#b0b9c4"),
    Defect.SCAN: Colour("#6f5f45", "#c9b99c"),
}
"""Dark enough for text."""

VERDICT_GLYPHS: dict[Standing, str] = {
    Verdict.REPRODUCED: "✓",
    Verdict.CONSISTENT: "≈",
    Verdict.DISCREPANCY: "≠",
    Verdict.UNVERIFIABLE: "?",
    Defect.SCAN: "¶",
}
"""Colour is never the only sign of a verdict."""

ORIGIN_MARKS = {Origin.CORRECTED: "†", Origin.INFERRED: "‡", Origin.ASSUMED: "*"}
"""Beside a figure that is not as it was printed."""


def series_colours(chart: Chart) -> list[Colour]:
    """Each series' colour: its verdict's, its role's, or else the next one that is free."""
    fixed = [
        VERDICT_COLOURS[series.verdict] if series.verdict else ROLE_COLOURS.get(series.role)
        for series in chart.series
    ]
    fixed = [
        colour if series.slot is None else CYCLE[series.slot % len(CYCLE)]
        for series, colour in zip(chart.series, fixed, strict=True)
    ]
    free = itertools.cycle([colour for colour in CYCLE if colour not in fixed])
    return [colour or next(free) for colour in fixed]
