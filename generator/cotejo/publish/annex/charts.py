"""A chart as SVG for print: its frame, axes and legend. All lengths are in points.

Margins come from the font's metrics, because matplotlib's own layout draws a figure twice.
"""

import io
import math
import textwrap
import warnings
from functools import cache
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.font_manager import FontEntry, fontManager
from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator

from cotejo.award.tender import Array
from cotejo.messages import Language
from cotejo.publish.annex.fonts import REGULAR, SYMBOLS, TEXT_WIDTH, width
from cotejo.publish.annex.marks import draw_series
from cotejo.publish.printable import printable
from cotejo.report.document import Chart
from cotejo.report.wording import significant

SMALL_WIDTH = (TEXT_WIDTH - 18) / 2
_SIZE = 8.0
_LEADING = 11.5
_SAMPLE = 3.2 * _SIZE
"""What a legend's entry takes besides its words."""
_LONGEST_NAME = 46
_INK, _RULE = "#3d4753", "#e1e5ea"
_STYLE: dict[Any, Any] = {
    "font.family": [REGULAR.family, SYMBOLS.family],
    "font.size": _SIZE,
    "text.parse_math": False,  # a name may hold a dollar sign
    "text.color": _INK,
    "svg.fonttype": "none",
    "svg.hashsalt": "annex",
    "hatch.linewidth": 0.6,
    "axes.titley": 1.0,  # or matplotlib measures the axes to place a title that they lack
    "axes.axisbelow": True,
    "axes.edgecolor": "#8b949e",
    "axes.linewidth": 0.6,
    "axes.xmargin": 0.015,
    "axes.ymargin": 0.05,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.color": _RULE,
    "grid.linewidth": 0.5,
    "xtick.color": _INK,
    "ytick.color": _INK,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "xtick.major.pad": 4,
    "ytick.major.pad": 4,
    "legend.frameon": False,
    "legend.borderpad": 0,
    "legend.borderaxespad": 0,
    "legend.handletextpad": 0.5,
    "legend.handlelength": 1.7,
    "legend.columnspacing": 1.0,
    "legend.labelspacing": 0.4,
}


def chart_svg(chart: Chart, language: Language) -> str:
    """The chart without its title, which the page sets as text."""
    _register_fonts()
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        # A glyph that matplotlib lacks only affects its measuring: WeasyPrint sets the text.
        warnings.simplefilter("ignore", UserWarning)
        svg = io.StringIO()
        _figure(chart, language).savefig(svg, format="svg", metadata={"Date": None})
    return svg.getvalue()


@cache
def _register_fonts() -> None:
    for face in (REGULAR, SYMBOLS):
        fontManager.ttflist.append(
            FontEntry(fname=str(face.path), name=face.family, size="scalable")
        )


def _figure(chart: Chart, language: Language) -> Figure:
    page = SMALL_WIDTH if chart.small else TEXT_WIDTH
    figure = Figure(frameon=False)
    axes = figure.add_axes((0, 0, 1, 1), frame_on=True, facecolor="none")
    categories, positions = _positions(chart, language)
    samples = draw_series(axes, chart, positions, bool(categories))
    along, across = (axes.yaxis, axes.xaxis) if chart.horizontal else (axes.xaxis, axes.yaxis)
    _scale(axes, chart, bool(categories))
    for axis in (along, across):
        axis.set_label_coords(0, 0)  # or matplotlib measures every tick to place an empty label
    across.grid(True)
    axes.spines["bottom" if chart.horizontal else "left"].set_visible(False)
    _number_ticks(across, 5 if chart.small else 8)

    plot_height = 80.0 if chart.small else 150.0
    if categories and chart.horizontal:
        bars = 1 if chart.stacked else sum(series.mark == "bar" for series in chart.series)
        plot_height = min(max(len(categories) * max(12.0, 4.3 * bars), 36.0), 520.0)
        axes.set_ylim(len(categories) - 0.4, -0.6)
        _category_ticks(along, categories, math.ceil(len(categories) * 9 / plot_height))
    elif not categories:
        _number_ticks(along, 6 if chart.small else 10, np.concatenate([[], *positions]))
    left = 7 + _SIZE * max((width(t.get_text()) for t in axes.get_yticklabels()), default=0.0)
    plot_width = page - left - 12
    tick_height = _LEADING
    if categories and not chart.horizontal:
        axes.set_xlim(-0.6, len(categories) - 0.4)
        tick_height = _bottom_categories(along, categories, plot_width, _in_sequence(chart))

    titles = [printable(title, language) for title in (chart.x_title, chart.y_title)]
    below, above = reversed(titles) if chart.horizontal else titles
    names = [_shortened(printable(series.name, language)) for series in chart.series]
    legend = len(names) > 1 or any(series.inferred for series in chart.series)
    columns = _legend_columns(names, page)
    legend_height = math.ceil(len(names) / columns) * _LEADING + 3 if legend else 0.0
    bottom = legend_height + tick_height + 5 + (_LEADING if below else 0)
    height = bottom + plot_height + (_LEADING + 6 if above else 6)

    figure.set_size_inches(page / 72, height / 72)
    axes.set_position((left / page, bottom / height, plot_width / page, plot_height / height))
    figure.text(0, 1 - 9 / height, above)
    figure.text((left + plot_width / 2) / page, (legend_height + 4) / height, below, ha="center")
    if legend:
        figure.legend(samples, names, loc="lower left", ncols=columns)
    return figure


def _scale(axes: Axes, chart: Chart, categories: bool) -> None:
    along, across = "yx" if chart.horizontal else "xy"
    logarithmic = chart.log_axes and np.isfinite(axes.dataLim.minpos).all()  # if any is positive
    if logarithmic:
        axes.set(**{f"{name}scale": "log" for name in (across if categories else across + along)})
    elif chart.from_zero:
        axes.update_datalim([(0, 0)], updatex=chart.horizontal, updatey=not chart.horizontal)
    axes.autoscale_view()
    if not logarithmic and getattr(axes.dataLim, f"{across}0") == 0:
        axes.set(**{f"{across}lim": (0, None)})


def _positions(chart: Chart, language: Language) -> tuple[list[str], list[Array]]:
    """The categories, none on a numeric axis, and where each series' values stand."""
    if all(isinstance(x, int | float) for series in chart.series for x in series.x):
        return [], [np.array(series.x, dtype=float) for series in chart.series]
    named = [
        [f"{x:g}" if isinstance(x, int | float) else printable(x, language) for x in series.x]
        for series in chart.series
    ]
    order = {name: n for n, name in enumerate(dict.fromkeys(x for xs in named for x in xs))}
    return list(order), [np.array([order[x] for x in xs], dtype=float) for xs in named]


def _in_sequence(chart: Chart) -> bool:
    """Lines join hours or months, where a label may be skipped; a bar's name may not."""
    return any(series.mark in ("line", "step", "area") for series in chart.series)


def _number_ticks(axis: Axis, most: int, values: Array | None = None) -> None:
    low, high = sorted(axis.get_view_interval())
    whole = values is not None and bool((values == values.round()).all())
    locator = MaxNLocator(most, steps=[1, 2, 5, 10], integer=whole)
    ticks = (LogLocator() if axis.get_scale() == "log" else locator).tick_values(low, high)
    shown = [float(tick) for tick in ticks if low <= tick <= high]
    years = whole and 1900 < low < high < 2200
    axis.set_ticks(shown, [f"{t:.0f}" if years else significant(round(t, 9), 9) for t in shown])
    axis.set_minor_locator(NullLocator())


def _category_ticks(axis: Axis, names: list[str], step: int, **style: Any) -> None:
    axis.set_ticks(range(0, len(names), step), [_shortened(n) for n in names[::step]], **style)


def _bottom_categories(axis: Axis, names: list[str], room: float, sequence: bool) -> float:
    """Set the labels level if they fit, else thinned, wrapped or upright. Returns their height."""
    slot = room / len(names)
    widest = _SIZE * max(width(_shortened(name)) for name in names)
    if widest + 3 <= slot or sequence or slot < _SIZE + 1:
        needed = math.ceil((widest + (9 if sequence else 3)) / slot)
        # Hours and months read best in steps that divide a day or a year.
        step = next((n for n in (1, 2, 3, 4, 6) if n >= needed), 12 * math.ceil(needed / 12))
        _category_ticks(axis, names, step)
        return _LEADING
    wrapped = [textwrap.wrap(n, max(int(slot / 4), 1), break_long_words=False) for n in names]
    lines = max(map(len, wrapped))
    if lines <= 3 and all(_SIZE * width(line) + 3 <= slot for name in wrapped for line in name):
        axis.set_ticks(range(len(names)), ["\n".join(name) for name in wrapped])
        return lines * _LEADING
    _category_ticks(axis, names, 1, rotation=90)
    return widest + 4


def _legend_columns(names: list[str], room: float) -> int:
    for columns in range(len(names), 1, -1):
        stacks = np.array_split([_SAMPLE + _SIZE * width(name) for name in names], columns)
        if sum(stack.max() for stack in stacks) <= room + _SIZE:
            return columns
    return 1


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1].rstrip() + "…"
