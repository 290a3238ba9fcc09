"""A chart's values as a table, so that they survive without JavaScript and can be downloaded."""

from cotejo.messages import Words, msg, say
from cotejo.report import wording
from cotejo.report.document import Chart, Heading, Series, Table


def chart_table(chart: Chart) -> Table:
    """A column for each series; or a row for each point, where points have names of their own."""
    labelled = any(series.labels for series in chart.series)
    repeats = any(len({_key(x) for x in series.x}) < len(series.x) for series in chart.series)
    columns, rows = _by_point(chart, labelled) if labelled or repeats else _by_series(chart)
    return Table(f"{chart.id}-table", chart.title, columns, rows, chart.source)


_Grid = tuple[tuple[Heading, ...], tuple[tuple[Words, ...], ...]]


def _by_series(chart: Chart) -> _Grid:
    places = {_key(x): x for series in chart.series for x in series.x}
    order = list(places)
    if all(isinstance(key, float) for key in order):
        order.sort()
    lookups = [dict(zip(map(_key, series.x), series.y, strict=True)) for series in chart.series]
    heads = (wording.joined((_name(series), chart.y_title), ", ") for series in chart.series)
    columns = (Heading(chart.x_title), *(Heading(head, numeric=True) for head in heads))
    rows = ((_x(places[key]), *(_y(chart, ys.get(key)) for ys in lookups)) for key in order)
    return columns, tuple(rows)


def _by_point(chart: Chart, labelled: bool) -> _Grid:
    numeric = all(isinstance(x, int | float) for series in chart.series for x in series.x)
    columns = (
        Heading(msg("report.head.name")),
        Heading(msg("report.head.series")),
        Heading(chart.x_title, numeric),
        Heading(chart.y_title, numeric=True),
    )
    rows = [
        (series.labels[n] if series.labels else "", _name(series), _x(x), _y(chart, y))
        for series in chart.series
        # Among named points, a step without names only joins them up.
        if series.labels or series.mark != "step" or not labelled
        for n, (x, y) in enumerate(zip(series.x, series.y, strict=True))
        if y is not None
    ]
    start = 0 if labelled else 1
    return columns[start:], tuple(row[start:] for row in rows)


def _name(series: Series) -> Words:
    return msg("report.chart.unpublished", name=series.name) if series.inferred else series.name


def _key(x: float | Words) -> float | str:
    return float(x) if isinstance(x, int | float) else say(x, "en")


def _x(x: float | Words) -> Words:
    if not isinstance(x, int | float):
        return x
    return str(x) if isinstance(x, int) else wording.significant(x, 7)


def _y(chart: Chart, y: float | None) -> str:
    if y is None:
        return wording.NONE
    return wording.significant(y, 7) if chart.log_axes else wording.number(y, chart.decimals)
