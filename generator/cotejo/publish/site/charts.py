"""A chart as a Plotly figure. The page adds its title, legend and source as HTML."""

import html
import textwrap
from typing import Any

from cotejo.audit.check import Verdict
from cotejo.messages import Language, Words, say
from cotejo.publish.palette import VERDICT_GLYPHS, Colour, series_colours
from cotejo.report.document import Chart, Series

Json = dict[str, Any]

INK = Colour("#48535f", "#b9c2cd")
GRID = Colour("#e4e7eb", "#313a46")
PAPER = Colour("#ffffff", "#161b22")

SYMBOLS = {
    None: "circle",
    Verdict.REPRODUCED: "circle",
    Verdict.CONSISTENT: "square",
    Verdict.DISCREPANCY: "x",
    Verdict.UNVERIFIABLE: "diamond",
}
_LABEL_WIDTH = 22
"""Characters in a line of a name at the side: what leaves room for the bars on a phone."""


def figure(chart: Chart, language: Language) -> Json:
    """Plotly's `data` and `layout` in light colours, and the `dark` twin of each colour."""
    colours = series_colours(chart)
    return {
        "data": [
            _trace(chart, series, colour.light, language)
            for series, colour in zip(chart.series, colours, strict=True)
        ],
        "layout": _layout(chart, language),
        "dark": dict([INK, GRID, PAPER, *colours]),
    }


def height(chart: Chart, language: Language) -> int:
    """In pixels. The page reserves it, so that nothing jumps when the chart is drawn."""
    if not chart.horizontal:
        return 240 if chart.small else 360
    names = _categories(chart, language)
    lines = max((name.count("<br>") + 1 for name in names), default=1)
    bars = 1 if chart.stacked else sum(series.mark == "bar" for series in chart.series)
    return (40 if chart.small else 70) + len(names) * max(28, 15 * lines + 6, 12 * bars + 10)


def is_faint(series: Series) -> bool:
    """What the virtual offer fills was never bought, and must not outweigh what was."""
    return series.role == "virtual" and series.mark in ("bar", "area")


def bar_sign(series: Series) -> str:
    """What is written on a verdict's bars, so that colour is not their only sign."""
    return VERDICT_GLYPHS[series.verdict] if series.verdict and series.mark == "bar" else ""


def _text(words: Words, language: Language) -> str:
    """Plotly reads a few HTML tags in labels, links among them."""
    return html.escape(say(words, language), quote=False)


def _category(chart: Chart, x: float | Words, language: Language) -> str:
    name = f"{x:g}" if isinstance(x, int | float) else say(x, language)
    lines = textwrap.wrap(name, _LABEL_WIDTH) if chart.horizontal else [name]
    return "<br>".join(_text(line, language) for line in lines)


def _is_numeric(chart: Chart) -> bool:
    return all(isinstance(x, int | float) for series in chart.series for x in series.x)


def _categories(chart: Chart, language: Language) -> list[str]:
    names = (_category(chart, x, language) for series in chart.series for x in series.x)
    return list(dict.fromkeys(names))


def _trace(chart: Chart, series: Series, colour: str, language: Language) -> Json:
    numeric = _is_numeric(chart)
    across, up = ("y", "x") if chart.horizontal else ("x", "y")
    place = f"%{{meta[0]}}: %{{{across}:,.7~r}}" if numeric else f"%{{{across}}}"
    digits = ",.7~r" if chart.log_axes else f",.{chart.decimals}f"
    point = "%{hovertext}<br>" if series.labels else ""
    trace: Json = {
        "name": _text(series.name, language),
        across: list(series.x) if numeric else [_category(chart, x, language) for x in series.x],
        up: [None if y is None else float(f"{y:.10g}") for y in series.y],
        "hovertemplate": f"<b>%{{fullData.name}}</b><br>{point}"
        f"{place}<br>%{{meta[1]}}: <b>%{{{up}:{digits}}}</b><extra></extra>",
        "meta": [_text(chart.x_title, language), _text(chart.y_title, language)],
    }
    if series.labels:
        wrapped = (textwrap.wrap(say(label, language), 40) for label in series.labels)
        trace["hovertext"] = ["<br>".join(_text(x, language) for x in lines) for lines in wrapped]
    if chart.horizontal:
        trace["orientation"] = "h"
    if is_faint(series):
        trace["opacity"] = 0.4
    return trace | _mark(chart, series, colour, numeric)


def _mark(chart: Chart, series: Series, colour: str, numeric: bool) -> Json:
    hatching = {"shape": "/", "size": 7, "solidity": 0.15}
    hatching |= {"fgcolor": PAPER.light, "bgcolor": colour}
    if series.mark == "bar":
        marker: Json = {"color": colour, "line": {"width": 0}}
        if series.inferred:
            marker["pattern"] = hatching
        sign = {"text": bar_sign(series), "textposition": "inside", "insidetextanchor": "middle"}
        lettering = {"textangle": 0, "textfont": {"color": PAPER.light}}
        return {"type": "bar", "marker": marker} | (sign | lettering if series.verdict else {})
    if series.mark == "point":
        symbol = SYMBOLS[series.verdict] + ("-open" if series.inferred else "")
        marker = {"color": colour, "symbol": symbol, "size": 9, "opacity": 0.85}
        return {"type": "scatter", "mode": "markers", "marker": marker, "cliponaxis": False}
    line: Json = {"color": colour, "width": 2.25, "dash": "dash" if series.inferred else "solid"}
    trace: Json = {"type": "scatter", "mode": "lines", "line": line}
    if series.mark == "step":
        line["shape"] = "hv" if numeric else "hvh"
    if series.mark == "area":
        line |= {"width": 1, "dash": "solid"}
        trace |= {"stackgroup": "areas"} if chart.stacked else {"fill": "tozeroy"}
        trace |= {"fillpattern": hatching} if series.inferred else {"fillcolor": colour}
    elif _has_lone_value(series):
        trace |= {"mode": "lines+markers", "marker": {"color": colour, "size": 6}}
    return trace


def _has_lone_value(series: Series) -> bool:
    """A value between two gaps has no line to show it."""
    padded = (None, *series.y, None)
    return any(
        before is None and value is not None and after is None
        for before, value, after in zip(padded, padded[1:], padded[2:], strict=False)
    )


def _layout(chart: Chart, language: Language) -> Json:
    axis = {"automargin": True, "fixedrange": True, "zeroline": False, "gridcolor": GRID.light}
    numbers: Json = {"type": "linear", "tickformat": ",~r", "nticks": 7}
    if chart.log_axes:
        numbers["type"] = "log"
    values = axis | numbers | {"ticklabelstandoff": 4}
    values["rangemode"] = "tozero" if chart.from_zero else "normal"
    places = axis | {"showgrid": chart.log_axes, "showline": True, "linecolor": INK.light}
    if _is_numeric(chart):
        places |= numbers
    else:
        places |= {"type": "category", "categoryarray": _categories(chart, language)}
    if chart.horizontal:
        places |= {"autorange": "reversed", "dtick": 1, "ticklabelstandoff": 6}
    else:
        places |= {"ticks": "outside", "ticklen": 4, "tickcolor": INK.light}
    return {
        "xaxis": values if chart.horizontal else places,
        "yaxis": places if chart.horizontal else values,
        "barmode": "relative" if chart.stacked else "group",
        "bargap": 0.25,
        "showlegend": False,
        "dragmode": False,
        "hovermode": "closest",
        "hoverlabel": {"bgcolor": PAPER.light, "font": {"color": INK.light}, "align": "left"},
        "margin": {"l": 8, "r": 16, "t": 10, "b": 8},
        "font": {"color": INK.light, "size": 12},
        "paper_bgcolor": PAPER.light,
        "plot_bgcolor": PAPER.light,
    }
