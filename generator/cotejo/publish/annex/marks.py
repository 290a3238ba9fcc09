"""Draws a chart's series: bars, areas, lines, steps and points."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from cotejo.audit.check import Verdict
from cotejo.award.tender import Array
from cotejo.publish.palette import series_colours
from cotejo.report.document import Chart, Series

_MARKERS = {
    None: "o",
    Verdict.REPRODUCED: "o",
    Verdict.CONSISTENT: "s",
    Verdict.DISCREPANCY: "X",
    Verdict.UNVERIFIABLE: "D",
}
_WIDTHS = {"maximum": 2.0, "minimum": 0.9}
"""Where an offer's two limits are equal, both still show."""
_GROUP_WIDTH = 0.8


@dataclass(frozen=True)
class _Trace:
    series: Series
    colour: str
    x: Array
    y: Array
    """`nan` in a gap."""


def draw_series(axes: Axes, chart: Chart, positions: list[Array], categories: bool) -> list[Artist]:
    """Draw each series at its `positions`, and return its sample for the legend."""
    traces = [
        _Trace(series, colour.light, x, np.array(series.y, dtype=float))
        for series, colour, x in zip(chart.series, series_colours(chart), positions, strict=True)
    ]
    bars = [trace for trace in traces if trace.series.mark == "bar"]
    gaps = np.diff(np.unique(np.concatenate([[], *(bar.x for bar in bars)])))
    group = _GROUP_WIDTH * (1.0 if categories or not gaps.size else float(gaps.min()))
    slots = 1 if chart.stacked else max(len(bars), 1)
    piles: dict[tuple[str, float, bool], float] = {}
    samples: list[Artist] = []
    drawn = 0
    for trace in traces:
        if trace.series.mark not in ("bar", "area"):
            samples.append(_line(axes, trace, chart.horizontal, categories))
            continue
        base = _pile(trace, piles) if chart.stacked else np.zeros_like(trace.y)
        if trace.series.mark == "bar":
            left = trace.x - group / 2 + (drawn % slots) * group / slots
            outlines = _bars(left, group / slots, base, trace.y)
            drawn += 1
        else:
            outlines = _area(trace.x, base, np.nan_to_num(trace.y))
        samples.append(_fill(axes, trace, outlines, chart.horizontal))
    return samples


def _pile(trace: _Trace, piles: dict[tuple[str, float, bool], float]) -> Array:
    """Where each value starts, on top of the earlier ones of its sign. It adds to `piles`."""
    base = []
    for x, y in zip(trace.x, np.nan_to_num(trace.y), strict=True):
        place = (trace.series.mark, float(x), bool(y < 0))
        base.append(piles.get(place, 0.0))
        piles[place] = base[-1] + y
    return np.array(base)


def _bars(left: Array, width: float, base: Array, height: Array) -> list[Array]:
    return [
        np.array([(x, low), (x + width, low), (x + width, low + y), (x, low + y)])
        for x, low, y in zip(left, base, np.nan_to_num(height), strict=True)
        if y
    ]


def _area(x: Array, base: Array, height: Array) -> list[Array]:
    edges = [np.column_stack([x, base + height]), np.column_stack([x, base])[::-1]]
    return [np.concatenate(edges)] if height.any() else []


def _fill(axes: Axes, trace: _Trace, outlines: list[Array], horizontal: bool) -> Artist:
    """One path for the whole series: a patch for each bar takes ten times as long."""
    style: dict[str, Any] = {"facecolor": trace.colour, "linewidth": 0}
    if trace.series.inferred:
        tint = tuple(0.7 + 0.3 * channel for channel in to_rgb(trace.colour))
        style = {"facecolor": tint, "edgecolor": trace.colour, "hatch": "////", "linewidth": 0.4}
    if outlines:
        turned = [points[:, ::-1] if horizontal else points for points in outlines]
        closed = [Path(np.vstack([points, points[:1]]), closed=True) for points in turned]
        patch = PathPatch(Path.make_compound_path(*closed), **style)
        (patch.sticky_edges.x if horizontal else patch.sticky_edges.y).append(0)
        axes.add_artist(patch)
        axes.update_datalim(np.concatenate(turned))
    return Patch(**style)


def _line(axes: Axes, trace: _Trace, horizontal: bool, categories: bool) -> Artist:
    series, x, y = trace.series, trace.x, trace.y
    style: dict[str, Any] = {"color": trace.colour, "linewidth": _WIDTHS.get(series.role, 1.3)}
    style["linestyle"] = (
        (0, (4 / style["linewidth"], 2 / style["linewidth"])) if series.inferred else "solid"
    )
    if series.mark == "step" and categories:
        x, y = np.column_stack([x - 0.5, x + 0.5]).ravel(), y.repeat(2)
    elif series.mark == "step":
        x, y = x.repeat(2)[1:], y.repeat(2)[:-1]
    elif series.mark == "point" or _has_lone_point(y):
        style |= {"marker": _MARKERS[series.verdict], "markersize": 4, "markeredgewidth": 0.9}
        style["markerfacecolor"] = "white" if series.inferred else trace.colour
        if series.mark == "point":
            style |= {"linestyle": "none", "zorder": 3}
    axes.plot(*((y, x) if horizontal else (x, y)), **style)
    return Line2D([], [], **style)


def _has_lone_point(y: Array) -> bool:
    """A value with a gap on each side is invisible on a line."""
    known = np.pad(np.isfinite(y), 1)
    return bool((known[1:-1] & ~known[:-2] & ~known[2:]).any())
